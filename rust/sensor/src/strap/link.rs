//! Keeps one strap connected, and carries its protocol's bytes in both directions.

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
use tonebrush_messages::{self as messages, Message};
use uuid::Uuid;

use super::event::{LinkUpdate, Listener, RadioEvent};
use super::kind::StrapKind;
use super::protocol::{Protocol, ProtocolOutput};
use super::retry::{Backoff, Ending};
use super::search::{Demand, Search};
use crate::{Sample, Senses, packet};

const BATTERY: Uuid = uuid_from_u16(0x2A19);
const POLL: Duration = Duration::from_millis(110);
/// Longer than the 30 s after which Android and BlueZ give up a connection by themselves.
const OPENING_TIMEOUT: Duration = Duration::from_secs(40);
const CALL_TIMEOUT: Duration = Duration::from_secs(3);
const CLOSING_TIMEOUT: Duration = Duration::from_secs(1);
/// A lost link is not always announced, and its notifications never end: silence is the sure sign.
const LONGEST_SILENCE: Duration = Duration::from_secs(5);
/// After so many links in a row that were this brief, a strap is treated as its kind's fallback.
const BRIEF_LINKS: u32 = 3;
const BRIEF: Duration = Duration::from_secs(4);

/// How a try at a strap ended, and what its player is told of that.
type Failure = (Ending, Message);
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
struct Connection {
    device: Peripheral,
    kind: &'static StrapKind,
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
    pub(super) async fn run(mut self, earlier: Option<JoinHandle<()>>) {
        if let Some(earlier) = earlier {
            earlier.await.ok();
        }
        let mut wanted = self.wanted.clone();
        let (mut _demand, mut brief_links, mut backoff) = (None, 0, Backoff::default());
        let (mut missing_since, mut last_cause) = (Instant::now(), None);
        while let Some((adapter, device)) =
            while_wanted(&mut wanted, self.search.find(&self.address, missing_since)).await
        {
            let may_stream = brief_links < BRIEF_LINKS;
            let opening = Connection::open(adapter, device.clone(), may_stream);
            let failure = match while_wanted(&mut wanted, opening).await {
                Some(Ok(connection)) => {
                    _demand = None;
                    let failure = self.hold(connection).await;
                    missing_since = Instant::now();
                    if may_stream {
                        let was_brief = matches!(failure, Some((Ending::Failed, _)));
                        brief_links = if was_brief { brief_links + 1 } else { 0 };
                    }
                    failure
                }
                Some(Err((ending, cause))) => {
                    // Only a scan shows whether Bluetooth is off, and renews what BlueZ knows.
                    let missing = Demand::MissingSince(missing_since);
                    _demand = (ending != Ending::Refused).then(|| self.search.demand(missing));
                    Some((ending, cause))
                }
                None => None,
            };

            let mut wait = Duration::ZERO;
            if let Some((ending, cause)) = failure {
                if last_cause.replace(cause.clone()).as_ref() != Some(&cause) {
                    log::warn!("a strap's link is down: {cause}");
                }
                self.report(LinkUpdate::Down(cause));
                wait = backoff.wait_after(ending);
            }
            // Even a link that is down holds one of Android's few client slots until it is closed.
            timeout(CLOSING_TIMEOUT, device.disconnect()).await.ok();
            while_wanted(&mut wanted, sleep(wait)).await;
        }
    }

    /// Listens until the link is lost, and returns how. If the strap is let go first, it is told to stop.
    async fn hold(&self, mut connection: Connection) -> Option<Failure> {
        let began = Instant::now();
        let cause = while_wanted(&mut self.wanted.clone(), self.listen(&mut connection)).await;
        if cause.is_none() {
            let stopping = self.stop_streams(&mut connection);
            timeout(CLOSING_TIMEOUT, stopping).await.ok();
        }
        let ending = match began.elapsed() < BRIEF {
            true => Ending::Failed,
            false => Ending::Lost,
        };
        Some((ending, cause?))
    }

    /// Passes on what the strap sends until the link is lost, and returns why it was.
    async fn listen(&self, connection: &mut Connection) -> Message {
        self.pass_on(connection, ProtocolOutput::default()).await;
        if let Some(battery) = connection.characteristic(BATTERY)
            && let Ok(Ok(level)) = timeout(CALL_TIMEOUT, connection.device.read(&battery)).await
        {
            let output = connection.receive(BATTERY, &level, self.now());
            self.pass_on(connection, output).await;
        }

        let mut polls = interval(POLL);
        polls.set_missed_tick_behavior(MissedTickBehavior::Delay);
        let mut last_heard = Instant::now();
        loop {
            let mut output = ProtocolOutput::default();
            tokio::select! {
                Some(note) = connection.notifications.next() => {
                    last_heard = Instant::now();
                    output = connection.receive(note.uuid, &note.value, self.now());
                }
                Some(event) = connection.events.next() => {
                    if matches!(event, CentralEvent::DeviceDisconnected(id) if id == connection.device.id()) {
                        return messages::strap_out_of_reach();
                    }
                }
                _ = polls.tick() => {
                    if last_heard.elapsed() > LONGEST_SILENCE {
                        return messages::strap_silent();
                    }
                    connection.protocol.poll(self.now(), &mut output);
                }
            }
            self.pass_on(connection, output).await;
        }
    }

    /// Tells the strap to stop sending, and waits for its answers.
    async fn stop_streams(&self, connection: &mut Connection) {
        let mut output = ProtocolOutput::default();
        connection.protocol.take_leave(self.now(), &mut output);
        connection.write(output.writes).await;
        while connection.protocol.is_busy()
            && let Some(note) = connection.notifications.next().await
        {
            let output = connection.receive(note.uuid, &note.value, self.now());
            connection.write(output.writes).await;
        }
        for characteristic in &connection.subscribed {
            connection.device.unsubscribe(characteristic).await.ok();
        }
    }

    async fn pass_on(&self, connection: &mut Connection, output: ProtocolOutput) {
        let senses = connection.protocol.senses();
        if connection.senses.replace(senses) != Some(senses) {
            self.report(LinkUpdate::Up(connection.kind, senses));
        }
        if let Some(contact) = output.contact
            && connection.contact.replace(contact) != Some(contact)
        {
            self.report(LinkUpdate::Contact(contact));
        }
        if !output.samples.is_empty() {
            self.report(LinkUpdate::Samples(output.samples));
        }
        if output.dropped > 0 {
            self.report(LinkUpdate::Dropped(output.dropped));
        }
        connection.write(output.writes).await;
    }

    fn report(&self, event: LinkUpdate) {
        (self.listener)(RadioEvent::Link(self.address.clone(), event));
    }

    fn now(&self) -> f64 {
        self.epoch.elapsed().as_secs_f64()
    }
}

impl Connection {
    async fn open(adapter: Adapter, device: Peripheral, may_stream: bool) -> Result<Self, Failure> {
        let opening = timeout(
            OPENING_TIMEOUT,
            Self::subscribe(adapter, device, may_stream),
        );
        let no_answer = |_| Err((Ending::Failed, messages::strap_no_answer()));
        opening.await.unwrap_or_else(no_answer)
    }

    async fn subscribe(
        adapter: Adapter,
        device: Peripheral,
        may_stream: bool,
    ) -> Result<Self, Failure> {
        let failed = |error| (Ending::Failed, Message::verbatim(error));
        // Android reports a refused MTU as a failed connection, though the link is up.
        if let Err(error) = device.connect().await
            && !device.is_connected().await.map_err(failed)?
        {
            return Err(failed(error));
        }
        let events = adapter.events().await.map_err(failed)?;
        device.discover_services().await.map_err(failed)?;
        let services: Vec<Uuid> = device
            .services()
            .iter()
            .map(|service| service.uuid)
            .collect();
        let kind = StrapKind::having(&services)
            .ok_or_else(|| (Ending::Refused, messages::strap_unknown_kind()))?;
        let fallback = kind.fallback.filter(|_| !may_stream);
        let kind = fallback.and_then(StrapKind::named).unwrap_or(kind);
        // The shortest interval between packets. Only Android and Windows can be asked.
        let quick =
            device.request_connection_parameters(ConnectionParameterPreset::ThroughputOptimized);
        quick.await.ok();

        let notifications = device.notifications().await.map_err(failed)?;
        let mut subscribed = Vec::new();
        // Makers swap a bridge's two characteristics, so whichever can notify is the one.
        for characteristic in device.characteristics() {
            let can_notify = CharPropFlags::NOTIFY | CharPropFlags::INDICATE;
            let is_ours = kind.services.contains(&characteristic.service_uuid);
            if (is_ours || characteristic.uuid == BATTERY)
                && characteristic.properties.intersects(can_notify)
                && device.subscribe(&characteristic).await.is_ok()
            {
                subscribed.push(characteristic);
            }
        }
        if subscribed.iter().all(|own| own.uuid == BATTERY) {
            // Subscribing also fails if the strap has gone out of reach just now.
            return Err(match device.is_connected().await {
                Ok(true) => (Ending::Refused, messages::strap_refuses()),
                _ => (Ending::Failed, messages::strap_out_of_reach()),
            });
        }

        Ok(Self {
            device,
            kind,
            protocol: kind.protocol(),
            notifications,
            events,
            subscribed,
            senses: None,
            contact: None,
        })
    }

    fn receive(&mut self, characteristic: Uuid, bytes: &[u8], now: f64) -> ProtocolOutput {
        let mut output = ProtocolOutput::default();
        if characteristic != BATTERY {
            self.protocol
                .receive(characteristic, bytes, now, &mut output);
        } else if let Ok(percent) = packet::battery(bytes) {
            let sample = Sample::new(now, crate::Stream::BatteryPercent, [percent.into()]);
            output.samples.push(sample);
        } else {
            output.dropped += 1;
        }
        output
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
            timeout(CALL_TIMEOUT, write).await.ok();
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
