//! The kinds of strap, and how each is told from the others.

use std::fmt;

use btleplug::api::bleuuid::uuid_from_u16;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use uuid::{Uuid, uuid};

use super::{Protocol, heart_rate, polar, serial, wit_motion};
use crate::Senses;

const HEART_RATE: Uuid = uuid_from_u16(0x180D);
const POLAR: Uuid = uuid!("fb005c80-02e7-f387-1cad-8acd2d8df0c8");
/// Note the `9a`, where the standard base has `9b`.
const WIT_MOTION: Uuid = uuid!("0000ffe5-0000-1000-8000-00805f9a34fb");
const MYOWARE: Uuid = uuid!("ec3af789-2154-49f4-a9fc-bc6c88e9e930");
/// Of SparkFun's MyoWare examples, and of many Arduino examples that are no strap.
const SPARKFUN: Uuid = uuid!("19b10000-e8f2-537e-4f6c-d104768a1214");
const NORDIC_UART: Uuid = uuid!("6e400001-b5a3-f393-e0a9-e50e24dcca9e");
const HM_10: Uuid = uuid_from_u16(0xFFE0);

/// A kind of strap.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Profile {
    /// A Polar H10 or Verity Sense.
    PolarPmd,
    /// Any other heart-rate strap.
    HeartRate,
    /// A WitMotion inertial sensor.
    Witmotion,
    /// A MyoWare shield that sends a number in each notification.
    Myoware,
    /// A MyoWare sensor that sends a byte for each channel.
    MyowareBinary,
    /// Lines of numbers over Nordic's UART service.
    NordicUart,
    /// Lines of numbers through an HM-10 module.
    Hm10,
}

use Profile::*;

impl Profile {
    /// Every kind. A strap that has the services of several is the first of them.
    pub const ALL: [Self; 7] = [
        PolarPmd,
        HeartRate,
        Witmotion,
        Myoware,
        MyowareBinary,
        NordicUart,
        Hm10,
    ];

    /// The services whose notifications it needs, the one that marks it out first.
    pub(super) fn services(self) -> &'static [Uuid] {
        match self {
            PolarPmd => &[POLAR, HEART_RATE],
            HeartRate => &[HEART_RATE],
            Witmotion => &[WIT_MOTION],
            Myoware => &[MYOWARE],
            MyowareBinary => &[SPARKFUN],
            NordicUart => &[NORDIC_UART],
            Hm10 => &[HM_10],
        }
    }

    /// What a connected device with `services` is.
    pub(super) fn having(services: &[Uuid]) -> Option<Self> {
        Self::ALL
            .into_iter()
            .find(|profile| services.contains(&profile.services()[0]))
    }

    /// What a device seems to be from its advertisement, which seldom lists all its services.
    pub(super) fn advertised(name: &str, services: &[Uuid]) -> Option<Self> {
        let name = name.to_ascii_uppercase();
        let is_named = |starts: &[&str]| starts.iter().any(|start| name.starts_with(start));
        match Self::having(services) {
            _ if is_named(&["POLAR H10", "POLAR SENSE", "POLAR VERITY", "POLAR OH1"]) => {
                Some(PolarPmd)
            }
            Some(MyowareBinary) => is_named(&["MYOWARE"]).then_some(MyowareBinary),
            Some(profile) => Some(profile),
            None if is_named(&["WT9", "BWT9", "HWT9", "WT-", "WTV"]) => Some(Witmotion),
            None if is_named(&["HMSOFT", "BT05", "MLT-BT05", "DSD TECH"]) => Some(Hm10),
            None => None,
        }
    }

    /// What such a strap can usually play by.
    pub fn senses(self) -> Senses {
        self.protocol().senses()
    }

    /// The longest that it sends nothing while all is well.
    pub fn longest_pause(self) -> f64 {
        match self {
            PolarPmd | HeartRate => 3.0,
            _ => 0.6,
        }
    }

    /// The start of a conversation with it.
    pub fn protocol(self) -> Box<dyn Protocol> {
        match self {
            PolarPmd => Box::<polar::Polar>::default(),
            HeartRate => Box::<heart_rate::HeartRate>::default(),
            Witmotion => Box::<wit_motion::WitMotion>::default(),
            Myoware => Box::new(serial::Serial::new(serial::Framing::Notification)),
            MyowareBinary => Box::new(serial::Serial::new(serial::Framing::Bytes)),
            NordicUart | Hm10 => Box::new(serial::Serial::new(serial::Framing::Lines)),
        }
    }
}

/// Its name in commands, which is its name in files.
impl fmt::Display for Profile {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.serialize(f)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_strap_is_known_by_its_advertisement_and_other_devices_are_not() {
        for (name, services, expected) in [
            ("TICKR 12AB", &[HEART_RATE][..], Some(HeartRate)),
            ("Polar H10 5535", &[HEART_RATE], Some(PolarPmd)),
            ("Polar H9 5535", &[HEART_RATE], Some(HeartRate)),
            ("WT901BLE67", &[], Some(Witmotion)),
            ("MyoW1", &[NORDIC_UART], Some(NordicUart)),
            ("MYOWARE1", &[SPARKFUN], Some(MyowareBinary)),
            ("LED", &[SPARKFUN], None),
            ("NEWTON TV", &[], None),
        ] {
            assert_eq!(Profile::advertised(name, services), expected, "{name}");
        }
    }
}
