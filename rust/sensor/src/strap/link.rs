//! Keeps one strap connected, and carries its protocol's bytes to and fro.

use std::error::Error;
use std::pin::Pin;
use std::time::{Duration, Instant};

use btleplug::api::bleuuid::uuid_from_u16;
use btleplug::api::{
    Central, CentralEvent, CharPropFlags, Characteristic, ConnectionParameterPreset,
    Peripheral as _, ValueNotification, WriteType,
};
use btleplug::platform::{Adapter, Peripheral};
use futures::{Stream, StreamExt};
use tokio::sync::watch;
use tokio::task::JoinHandle;
use tokio::time::{MissedTickBehavior, interval, sleep, timeout};
use uuid::Uuid;

use super::profile::Profile;
use super::radio::{Event, LinkEvent, Listener};
use super::search::Search;
use super::{Harvest, Protocol};
use crate::{Sample, Senses, packet};

const BATTERY: Uuid = uuid_from_u16(0x2A19);
const POLL: Duration = Duration::from_millis(110);
const RETRY: Duration = Duration::from_millis(300);
/// Longer than the 30 s after which Android and BlueZ give up a connection by themselves.
const OPENING_PATIENCE: Duration = Duration::from_secs(40);
const CALL_PATIENCE: Duration = Duration::from_secs(3);
const FAREWELL_PATIENCE: Duration = Duration::from_secs(1);
/// A lost link is not always announced, and its notifications never end: silence is the sure sign.
const LONGEST_SILENCE: Duration = Duration::from_secs(5);
/// Some H10s drop an unpaired link soon after they are asked to stream. After so many links in a row
/// that were this brief, a Polar is asked for its heart rate alone.
const BRIEF_LINKS: u32 = 3;
const BRIEF: Duration = Duration::from_secs(4);

type Failure = Box<dyn Error + Send + Sync>;
type Events<T> = Pin<Box<dyn Stream<Item = T> + Send>>;

pub(super) struct Link {
    pub address: String,
    pub search: Search,
    /// Turns false, or closes, when the strap is to be let go.
    pub wanted: watch::Receiver<bool>,
    pub epoch: Instant,
    pub listener: Listener,
}

/// One connection.
struct Session {
    device: Peripheral,
    profile: Profile,
    protocol: Box<dyn Protocol>,
    notifications: Events<ValueNotification>,
    events: Events<CentralEvent>,
    subscribed: Vec<Characteristic>,
    /// What the listener was last told.
    senses: Option<Senses>,
    contact: Option<bool>,
}

impl Link {
    /// Runs until the strap is let go. `earlier` is the task that had the same strap before.
    pub(super) async fn keep_up(mut self, earlier: Option<JoinHandle<()>>) {
        if let Some(earlier) = earlier {
            earlier.await.ok();
        }
        let mut wanted = self.wanted.clone();
        let (mut _demand, mut brief_links) = (None, 0);
        while let Some((adapter, device)) =
            while_wanted(&mut wanted, self.search.find(&self.address)).await
        {
            let may_stream = brief_links < BRIEF_LINKS;
            let opening = timeout(
                OPENING_PATIENCE,
                Session::open(adapter, device.clone(), may_stream),
            );
            let opening = async { opening.await.unwrap_or(Err("it does not answer".into())) };
            let failure = match while_wanted(&mut wanted, opening).await {
                Some(Ok(mut session)) => {
                    _demand = None;
                    let began = Instant::now();
                    let failure = while_wanted(&mut wanted, self.listen(&mut session)).await;
                    if failure.is_none() {
                        timeout(FAREWELL_PATIENCE, self.take_leave(&mut session))
                            .await
                            .ok();
                    }
                    if may_stream {
                        brief_links = if began.elapsed() < BRIEF {
                            brief_links + 1
                        } else {
                            0
                        };
                    }
                    failure
                }
                Some(Err(error)) => {
                    // Only a scan shows whether Bluetooth is off, and renews what BlueZ knows.
                    _demand = Some(self.search.demand());
                    Some(error.to_string())
                }
                None => None,
            };

            if let Some(cause) = failure {
                self.tell(LinkEvent::Down(cause));
            }
            // Even a link that is down holds one of Android's few client slots until it is closed.
            timeout(FAREWELL_PATIENCE, device.disconnect()).await.ok();
            while_wanted(&mut wanted, sleep(RETRY)).await;
        }
    }

    /// Passes on what the strap sends until the link is lost, and returns why it was.
    async fn listen(&self, session: &mut Session) -> String {
        self.reap(session, Harvest::default()).await;
        if let Some(battery) = session.characteristic(BATTERY)
            && let Ok(Ok(level)) = timeout(CALL_PATIENCE, session.device.read(&battery)).await
        {
            let harvest = session.receive(BATTERY, &level, self.now());
            self.reap(session, harvest).await;
        }

        let mut polls = interval(POLL);
        polls.set_missed_tick_behavior(MissedTickBehavior::Delay);
        let mut last_heard = Instant::now();
        loop {
            let mut harvest = Harvest::default();
            tokio::select! {
                Some(note) = session.notifications.next() => {
                    last_heard = Instant::now();
                    harvest = session.receive(note.uuid, &note.value, self.now());
                }
                Some(event) = session.events.next() => {
                    if matches!(event, CentralEvent::DeviceDisconnected(id) if id == session.device.id()) {
                        return "it went out of reach, or was switched off".into();
                    }
                }
                _ = polls.tick() => {
                    if last_heard.elapsed() > LONGEST_SILENCE {
                        return "it sends nothing".into();
                    }
                    session.protocol.poll(self.now(), &mut harvest);
                }
            }
            self.reap(session, harvest).await;
        }
    }

    async fn take_leave(&self, session: &mut Session) {
        let mut harvest = Harvest::default();
        session.protocol.take_leave(self.now(), &mut harvest);
        session.write(harvest.writes).await;
        while session.protocol.is_busy()
            && let Some(note) = session.notifications.next().await
        {
            let harvest = session.receive(note.uuid, &note.value, self.now());
            session.write(harvest.writes).await;
        }
        for characteristic in &session.subscribed {
            session.device.unsubscribe(characteristic).await.ok();
        }
    }

    async fn reap(&self, session: &mut Session, harvest: Harvest) {
        let senses = session.protocol.senses();
        if session.senses.replace(senses) != Some(senses) {
            self.tell(LinkEvent::Up(session.profile, senses));
        }
        if let Some(contact) = harvest.contact
            && session.contact.replace(contact) != Some(contact)
        {
            self.tell(LinkEvent::Contact(contact));
        }
        if !harvest.samples.is_empty() {
            self.tell(LinkEvent::Samples(harvest.samples));
        }
        if harvest.dropped > 0 {
            self.tell(LinkEvent::Dropped(harvest.dropped));
        }
        session.write(harvest.writes).await;
    }

    fn tell(&self, event: LinkEvent) {
        (self.listener)(Event::Link(self.address.clone(), event));
    }

    fn now(&self) -> f64 {
        self.epoch.elapsed().as_secs_f64()
    }
}

impl Session {
    async fn open(adapter: Adapter, device: Peripheral, may_stream: bool) -> Result<Self, Failure> {
        // Android reports a refused MTU as a failed connection, though the link is up.
        if let Err(error) = device.connect().await
            && !device.is_connected().await?
        {
            return Err(error.into());
        }
        let events = adapter.events().await?;
        device.discover_services().await?;
        let services: Vec<Uuid> = device
            .services()
            .iter()
            .map(|service| service.uuid)
            .collect();
        let profile = match Profile::having(&services) {
            Some(Profile::PolarPmd) if !may_stream => Profile::HeartRate,
            profile => profile.ok_or("it is no kind of strap that is known here")?,
        };
        // The shortest interval between packets. Only Android and Windows can be asked.
        let quick =
            device.request_connection_parameters(ConnectionParameterPreset::ThroughputOptimized);
        quick.await.ok();

        let notifications = device.notifications().await?;
        let mut subscribed = Vec::new();
        // Makers swap a bridge's two characteristics, so whichever can notify is the one.
        for characteristic in device.characteristics() {
            let can_notify = CharPropFlags::NOTIFY | CharPropFlags::INDICATE;
            let is_ours = profile.services().contains(&characteristic.service_uuid);
            if (is_ours || characteristic.uuid == BATTERY)
                && characteristic.properties.intersects(can_notify)
                && device.subscribe(&characteristic).await.is_ok()
            {
                subscribed.push(characteristic);
            }
        }
        if subscribed.iter().all(|own| own.uuid == BATTERY) {
            return Err(
                "it refuses to send. Pair it once in the system's Bluetooth settings".into(),
            );
        }

        Ok(Self {
            device,
            profile,
            protocol: profile.protocol(),
            notifications,
            events,
            subscribed,
            senses: None,
            contact: None,
        })
    }

    fn receive(&mut self, characteristic: Uuid, bytes: &[u8], now: f64) -> Harvest {
        let mut harvest = Harvest::default();
        if characteristic != BATTERY {
            self.protocol
                .receive(characteristic, bytes, now, &mut harvest);
        } else if let Ok(percent) = packet::battery(bytes) {
            let sample = Sample::new(now, crate::Stream::BatteryPercent, [percent.into()]);
            harvest.samples.push(sample);
        } else {
            harvest.dropped += 1;
        }
        harvest
    }

    /// A write that fails is to its protocol a request that got no answer.
    async fn write(&mut self, writes: Vec<(Uuid, Vec<u8>)>) {
        for (uuid, bytes) in writes {
            let Some(characteristic) = self.characteristic(uuid) else {
                continue;
            };
            let manner = if characteristic.properties.contains(CharPropFlags::WRITE) {
                WriteType::WithResponse
            } else {
                WriteType::WithoutResponse
            };
            let write = self.device.write(&characteristic, &bytes, manner);
            timeout(CALL_PATIENCE, write).await.ok();
        }
    }

    fn characteristic(&self, uuid: Uuid) -> Option<Characteristic> {
        let all = self.device.characteristics();
        all.into_iter().find(|own| own.uuid == uuid)
    }
}

/// The result of `work`, unless the strap is let go first.
async fn while_wanted<T>(
    wanted: &mut watch::Receiver<bool>,
    work: impl Future<Output = T>,
) -> Option<T> {
    tokio::select! {
        biased;
        _ = wanted.wait_for(|is_wanted| !is_wanted) => None,
        result = work => Some(result),
    }
}
