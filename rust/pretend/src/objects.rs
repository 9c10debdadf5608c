//! BlueZ's tree of objects: an adapter, its devices, and their services and characteristics.

use std::collections::{BTreeSet, HashMap};
use std::time::Instant;

use dbus::arg::{PropMap, RefArg, Variant};
use dbus::{Message, Path};

use crate::gatt::Characteristic;
use crate::straps::Strap;

const ADAPTER: &str = "/org/bluez/hci0";
const DEVICE_INTERFACE: &str = "org.bluez.Device1";
const CHARACTERISTIC_INTERFACE: &str = "org.bluez.GattCharacteristic1";

macro_rules! properties {
    ($($name:literal: $value:expr),* $(,)?) => {
        PropMap::from([$(($name.to_owned(), Variant(Box::new($value) as Box<dyn RefArg>))),*])
    };
}

pub(crate) struct Device {
    strap: Strap,
    is_in_reach: bool,
    /// Whether a scan has seen it. Until then BlueZ has no object for it.
    is_known: bool,
    connected_since: Option<Instant>,
    notifying: BTreeSet<&'static str>,
    pub log: Vec<String>,
}

pub(crate) struct ObjectTree {
    pub is_powered: bool,
    pub is_discovering: bool,
    devices: Vec<Device>,
    signals: Vec<Message>,
}

/// What a path names. A service has the number of its first characteristic.
#[derive(Clone, Copy)]
enum Object {
    Adapter,
    Device(usize),
    Service(usize, usize),
    Characteristic(usize, usize),
}

impl ObjectTree {
    pub(crate) fn new(straps: Vec<Strap>) -> Self {
        let device = |strap| Device {
            strap,
            is_in_reach: true,
            is_known: false,
            connected_since: None,
            notifying: BTreeSet::new(),
            log: Vec::new(),
        };
        Self {
            is_powered: true,
            is_discovering: false,
            devices: straps.into_iter().map(device).collect(),
            signals: Vec::new(),
        }
    }

    pub(crate) fn device_named(&self, name: &str) -> &Device {
        &self.devices[self.place_of(name)]
    }

    pub(crate) fn set_in_reach(&mut self, name: &str, is_in_reach: bool) {
        let place = self.place_of(name);
        self.devices[place].is_in_reach = is_in_reach;
        if !is_in_reach {
            self.set_connected(place, false);
        }
    }

    pub(crate) fn inject(&mut self, name: &str, bytes: &[u8]) {
        let place = self.place_of(name);
        self.notify(
            place,
            self.devices[place].strap.characteristics[0].uuid,
            bytes.to_vec(),
        );
    }

    /// All that is due to be signalled.
    pub(crate) fn take_signals(&mut self) -> Vec<Message> {
        for place in 0..self.devices.len() {
            let device = &mut self.devices[place];
            if let Some(since) = device.connected_since {
                for (uuid, bytes) in device
                    .strap
                    .firmware
                    .run_until(since.elapsed().as_secs_f64())
                {
                    self.notify(place, uuid, bytes);
                }
            } else if self.is_discovering && device.is_in_reach && !device.is_known {
                device.is_known = true;
                let (object, manager) =
                    (Object::Device(place), "org.freedesktop.DBus.ObjectManager");
                let added =
                    Message::signal(&"/".into(), &manager.into(), &"InterfacesAdded".into());
                self.signals
                    .push(added.append2(self.path_of(object), self.interfaces_of(object)));
            }
        }
        std::mem::take(&mut self.signals)
    }

    pub(crate) fn answer(&mut self, call: &Message) -> Result<Message, &'static str> {
        let (reply, member) = (call.method_return(), call.member().ok_or("no method")?);
        if &*member == "GetManagedObjects" {
            let entry = |object| (self.path_of(object), self.interfaces_of(object));
            return Ok(reply.append1(self.objects().map(entry).collect::<HashMap<_, _>>()));
        }

        let path = call.path().ok_or("no path")?;
        let object = self
            .objects()
            .find(|&object| self.path_of(object) == path)
            .ok_or("no such object")?;
        match (&*member, object) {
            ("GetAll", _) => return Ok(reply.append1(self.describe(object).1)),
            ("Get", _) => {
                let (_, name): (&str, &str) = call.read2().map_err(|_| "no name")?;
                return Ok(reply.append1(
                    self.describe(object)
                        .1
                        .remove(name)
                        .ok_or("no such property")?,
                ));
            }
            ("Introspect", _) => return Ok(reply.append1(self.children_of(&path))),
            ("Set", Object::Adapter) => self.is_powered = true,
            ("SetDiscoveryFilter", Object::Adapter) => {}
            ("StartDiscovery", Object::Adapter) => self.is_discovering = true,
            ("StopDiscovery", Object::Adapter) => self.is_discovering = false,
            ("Connect", Object::Device(place)) if self.devices[place].is_in_reach => {
                self.set_connected(place, true)
            }
            ("Connect", _) => return Err("le-connection-abort-by-local"),
            ("Disconnect", Object::Device(place)) => self.set_connected(place, false),
            (_, Object::Characteristic(place, number)) => {
                return self.use_characteristic(place, number, call);
            }
            _ => return Err("no such method"),
        }
        Ok(reply)
    }

    fn use_characteristic(
        &mut self,
        place: usize,
        number: usize,
        call: &Message,
    ) -> Result<Message, &'static str> {
        let device = &mut self.devices[place];
        let Characteristic { uuid, flags, .. } = device.strap.characteristics[number];
        let can = |verb: &str| flags.iter().any(|flag| flag.starts_with(verb));
        match call.member().as_deref() {
            _ if flags.contains(&"encrypt-read") => return Err("Not paired"),
            Some("StartNotify") if can("notify") || can("indicate") => {
                device.notifying.insert(uuid);
                device.log.push(format!("subscribe {}", &uuid[4..8]));
            }
            Some("StopNotify") => drop(device.notifying.remove(uuid)),
            Some("ReadValue") if can("read") => {
                return Ok(call.method_return().append1(vec![device.strap.battery]));
            }
            Some("WriteValue") if can("write") => {
                let bytes: Vec<u8> = call.read1().map_err(|_| "no bytes")?;
                let hex: Vec<String> = bytes.iter().map(|byte| format!("{byte:02x}")).collect();
                device.log.push(format!("write {}", hex.join(" ")));
                if let Some((uuid, answer)) = device.strap.firmware.receive(&bytes) {
                    self.notify(place, uuid, answer);
                }
            }
            _ => return Err("Operation is not supported"),
        }
        Ok(call.method_return())
    }

    fn set_connected(&mut self, place: usize, is_connected: bool) {
        let device = &mut self.devices[place];
        if device.connected_since.is_some() != is_connected {
            device.connected_since = is_connected.then(Instant::now);
            device.notifying.clear();
            device.strap.firmware.restart();
            device.log.push(
                if is_connected {
                    "connect"
                } else {
                    "disconnect"
                }
                .into(),
            );
            let changes = properties!("Connected": is_connected, "ServicesResolved": is_connected);
            self.announce(Object::Device(place), DEVICE_INTERFACE, changes);
        }
    }

    fn notify(&mut self, place: usize, uuid: &str, bytes: Vec<u8>) {
        let device = &self.devices[place];
        let number = device
            .strap
            .characteristics
            .iter()
            .position(|own| own.uuid == uuid);
        if let Some(number) = number.filter(|_| device.notifying.contains(uuid)) {
            self.announce(
                Object::Characteristic(place, number),
                CHARACTERISTIC_INTERFACE,
                properties!("Value": bytes),
            );
        }
    }

    fn announce(&mut self, object: Object, interface: &str, changes: PropMap) {
        let (sender, name) = (
            "org.freedesktop.DBus.Properties".into(),
            "PropertiesChanged".into(),
        );
        let signal = Message::signal(&self.path_of(object), &sender, &name);
        self.signals
            .push(signal.append3(interface, changes, Vec::<String>::new()));
    }

    /// A device has its services only while it is connected.
    fn objects(&self) -> impl Iterator<Item = Object> {
        let known = self
            .devices
            .iter()
            .enumerate()
            .filter(|(_, device)| device.is_known);
        let within = known.flat_map(|(place, device)| {
            let count = device
                .connected_since
                .map_or(0, |_| device.strap.characteristics.len());
            let firsts = (0..count).filter(|&number| device.strap.service_of(number) == number);
            let services = firsts.map(move |number| Object::Service(place, number));
            let characteristics =
                (0..count).map(move |number| Object::Characteristic(place, number));
            [Object::Device(place)]
                .into_iter()
                .chain(services)
                .chain(characteristics)
        });
        [Object::Adapter].into_iter().chain(within)
    }

    fn path_of(&self, object: Object) -> Path<'static> {
        Path::from(match object {
            Object::Adapter => ADAPTER.into(),
            Object::Device(place) => {
                format!("{ADAPTER}/dev_{}", address_of(place).replace(':', "_"))
            }
            Object::Service(place, number) => {
                format!("{}/service{number:04}", self.path_of(Object::Device(place)))
            }
            Object::Characteristic(place, number) => {
                let service = Object::Service(place, self.devices[place].strap.service_of(number));
                format!("{}/char{number:04}", self.path_of(service))
            }
        })
    }

    fn children_of(&self, parent: &str) -> String {
        let child = |object| {
            let path = self.path_of(object);
            let name = path
                .strip_prefix(parent)?
                .strip_prefix('/')
                .filter(|name| !name.contains('/'))?;
            Some(format!(r#"<node name="{name}"/>"#))
        };
        format!(
            "<node>{}</node>",
            self.objects().filter_map(child).collect::<String>()
        )
    }

    fn interfaces_of(&self, object: Object) -> HashMap<&'static str, PropMap> {
        HashMap::from([self.describe(object)])
    }

    #[rustfmt::skip]
    fn describe(&self, object: Object) -> (&'static str, PropMap) {
        let texts = |texts: &[&str]| texts.iter().map(|&text| text.to_owned()).collect::<Vec<_>>();
        let text = str::to_owned;
        match object {
            Object::Adapter => ("org.bluez.Adapter1", properties! {
                "Address": text("00:00:5E:00:53:FF"), "AddressType": text("public"),
                "Name": text("pretend"), "Alias": text("pretend"), "Modalias": text("usb:v1D6Bp0246d0542"),
                "Powered": self.is_powered, "Discovering": self.is_discovering,
            }),
            Object::Device(place) => {
                let Device { strap, connected_since, .. } = &self.devices[place];
                (DEVICE_INTERFACE, properties! {
                    "Address": address_of(place), "AddressType": text("public"), "RSSI": -60_i16,
                    "Name": text(strap.name), "Alias": text(strap.name), "UUIDs": texts(strap.advertised),
                    "Connected": connected_since.is_some(), "ServicesResolved": connected_since.is_some(),
                    "Paired": false, "Trusted": false, "Blocked": false, "LegacyPairing": false,
                })
            }
            Object::Service(place, number) => ("org.bluez.GattService1", properties! {
                "UUID": text(self.devices[place].strap.characteristics[number].service), "Primary": true,
            }),
            Object::Characteristic(place, number) => {
                let Characteristic { uuid, flags, .. } = self.devices[place].strap.characteristics[number];
                (CHARACTERISTIC_INTERFACE, properties!("UUID": text(uuid), "Flags": texts(flags)))
            }
        }
    }

    fn place_of(&self, name: &str) -> usize {
        let place = self
            .devices
            .iter()
            .position(|device| device.strap.name == name);
        place.unwrap_or_else(|| panic!("there is no pretend strap {name}"))
    }
}

/// From the range that is set aside for documentation.
fn address_of(place: usize) -> String {
    format!("00:00:5E:00:53:{place:02X}")
}
