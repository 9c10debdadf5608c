//! Finds the adapter and the straps around it, scanning only while someone needs that.

use std::sync::{Arc, Mutex, PoisonError, Weak};
use std::time::{Duration, Instant};

use btleplug::api::{Central, CentralState, Manager as _, Peripheral as _, ScanFilter};
use btleplug::platform::{Adapter, Manager, Peripheral, PeripheralId};
use tokio::sync::watch;
use tokio::task::JoinHandle;
use tokio::time::{sleep, timeout};
use tonebrush_messages as messages;

use super::device::Strap;
use super::event::{Listener, RadioEvent, Trouble};
use super::kind::StrapKind;
use super::retry::is_scan_due;

const ROUND: Duration = Duration::from_millis(200);
const RETRY: Duration = Duration::from_secs(1);
/// No call to the system should take this long, and leaving must not wait on one that does.
const CALL_TIMEOUT: Duration = Duration::from_secs(5);
/// Android ignores an app's sixth scan in 30 s without a word, so a scan is not stopped sooner.
const SHORTEST_SCAN: Duration = Duration::from_secs(7);
/// A scan can die unannounced, or be turned down for running long, so it is begun again this often.
const LONGEST_SCAN: Duration = Duration::from_secs(15);
/// Android's btleplug remembers a device until it is told to forget all. It is told this often, and a
/// strap that is not seen again in all of that time has gone. Straps advertise at least every two seconds.
const ROLL_CALL: Duration = Duration::from_secs(5);

#[derive(Clone, Default)]
struct Discovered {
    adapter: Option<Adapter>,
    /// Each strap that has been seen, by its address.
    devices: Vec<(String, PeripheralId)>,
}

/// A handle on the search. The search ends when the last is dropped.
#[derive(Clone)]
pub(super) struct Search {
    discovered: watch::Receiver<Discovered>,
    demands: Demands,
}

/// A reason to scan, which counts for as long as it is held.
pub(super) enum Demand {
    /// The user is looking for straps.
    Browsing,
    /// A strap has been missing since this moment.
    MissingSince(Instant),
}

#[derive(Clone, Default)]
struct Demands(Arc<Mutex<Vec<Weak<Demand>>>>);

impl Demands {
    fn add(&self, demand: Demand) -> Arc<Demand> {
        let demand = Arc::new(demand);
        let mut all = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        all.retain(|it| it.strong_count() > 0);
        all.push(Arc::downgrade(&demand));
        demand
    }

    fn call_for_a_scan(&self) -> bool {
        let all = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        all.iter().filter_map(Weak::upgrade).any(|it| match *it {
            Demand::Browsing => true,
            Demand::MissingSince(since) => is_scan_due(since.elapsed()),
        })
    }
}

impl Search {
    pub(super) fn start(listener: Listener) -> (Self, JoinHandle<()>) {
        let (discovered, found) = watch::channel(Discovered::default());
        let demands = Demands::default();
        let scanner = Scanner {
            discovered,
            demands: demands.clone(),
            listener: listener.clone(),
            scanning_since: None,
            roll_call_began: Instant::now(),
            seen_before: Vec::new(),
            nearby: Vec::new(),
            trouble: None,
        };
        let supervised = async move {
            // btleplug panics on Android if its Java half could not be loaded.
            if let Err(panic) = tokio::spawn(scanner.run()).await {
                listener(RadioEvent::Trouble(Some(Trouble::Failed(
                    panic.to_string(),
                ))));
            }
        };
        let search = Self {
            discovered: found,
            demands,
        };
        (search, tokio::spawn(supervised))
    }

    pub(super) fn demand(&self, demand: Demand) -> Arc<Demand> {
        self.demands.add(demand)
    }

    /// Waits for the device with `address`, and scans for it if it is not known.
    pub(super) async fn find(
        &mut self,
        address: &str,
        missing_since: Instant,
    ) -> (Adapter, Peripheral) {
        let mut _demand = None;
        loop {
            let Discovered { adapter, devices } = self.discovered.borrow_and_update().clone();
            let known = devices.iter().find(|(own, _)| own == address);
            if let (Some(adapter), Some((_, id))) = (adapter, known) {
                // Android forgets a device when its link drops, but can reach it again by its id.
                let device = match adapter.peripheral(id).await {
                    Err(_) => adapter.add_peripheral(id).await,
                    found => found,
                };
                if let Ok(device) = device {
                    return (adapter, device);
                }
            }
            _demand = Some(self.demand(Demand::MissingSince(missing_since)));
            sleep(ROUND).await;
        }
    }
}

struct Scanner {
    discovered: watch::Sender<Discovered>,
    demands: Demands,
    listener: Listener,
    scanning_since: Option<Instant>,
    roll_call_began: Instant,
    /// The straps that the last roll call found.
    seen_before: Vec<Strap>,
    /// What the listener was last told.
    nearby: Vec<Strap>,
    trouble: Option<Trouble>,
}

impl Scanner {
    async fn run(mut self) {
        let mut pause = Duration::from_millis(10);
        while timeout(pause, self.discovered.closed()).await.is_err() {
            let no_answer = Err(Trouble::Failed(messages::strap_no_answer().into()));
            let trouble = timeout(CALL_TIMEOUT, self.round())
                .await
                .unwrap_or(no_answer)
                .err();
            if trouble.is_some() {
                self.stop_scanning().await;
                self.discovered
                    .send_modify(|discovered| discovered.adapter = None);
            }
            pause = if trouble.is_some() { RETRY } else { ROUND };
            if trouble != self.trouble {
                trouble.iter().for_each(|cause| log::warn!("{cause}"));
                self.trouble.clone_from(&trouble);
                (self.listener)(RadioEvent::Trouble(trouble));
            }
        }
        self.stop_scanning().await;
    }

    async fn round(&mut self) -> Result<(), Trouble> {
        if !self.demands.call_for_a_scan() {
            if self
                .scanning_since
                .is_some_and(|since| since.elapsed() > SHORTEST_SCAN)
            {
                self.stop_scanning().await;
            }
            return Ok(());
        }

        let adapter = self.adapter().await?;
        // Asked first, since on Linux a scan would switch it on behind the user's back.
        if adapter.adapter_state().await.map_err(trouble_of)? == CentralState::PoweredOff {
            return Err(Trouble::Off);
        }
        // BlueZ forgets by itself, and on Apple's systems forgetting would disconnect every strap.
        let is_roll_call =
            cfg!(target_os = "android") && self.roll_call_began.elapsed() > ROLL_CALL;
        if self.scanning_since.is_none() || is_roll_call {
            self.seen_before = match self.scanning_since {
                Some(_) => self.straps_of(&adapter).await?,
                // What an earlier search saw may be gone.
                None => Vec::new(),
            };
            adapter.clear_peripherals().await.map_err(trouble_of)?;
            self.roll_call_began = Instant::now();
        }
        if self
            .scanning_since
            .is_none_or(|since| since.elapsed() > LONGEST_SCAN)
        {
            self.stop_scanning().await;
            // Some straps advertise no service, so there is nothing to filter by.
            let started = adapter.start_scan(ScanFilter::default()).await;
            started.map_err(trouble_of)?;
            self.scanning_since = Some(Instant::now());
        }
        self.report_nearby(&adapter).await
    }

    async fn adapter(&self) -> Result<Adapter, Trouble> {
        if let Some(adapter) = self.discovered.borrow().adapter.clone() {
            return Ok(adapter);
        }
        let missing = |error| match trouble_of(error) {
            Trouble::Failed(_) => Trouble::Missing,
            trouble => trouble,
        };
        let manager = Manager::new().await.map_err(missing)?;
        let adapters = manager.adapters().await.map_err(missing)?;
        let adapter = adapters.into_iter().next().ok_or(Trouble::Missing)?;
        self.discovered
            .send_modify(|discovered| discovered.adapter = Some(adapter.clone()));
        Ok(adapter)
    }

    /// Tells the listener of the straps that this roll call or the last has found, if they have changed.
    async fn report_nearby(&mut self, adapter: &Adapter) -> Result<(), Trouble> {
        let mut nearby = self.straps_of(adapter).await?;
        for strap in &self.seen_before {
            if nearby.iter().all(|seen| seen.address != strap.address) {
                nearby.push(strap.clone());
            }
        }

        nearby.sort_by(|a, b| (&a.name, &a.address).cmp(&(&b.name, &b.address)));
        if nearby != self.nearby {
            self.nearby.clone_from(&nearby);
            (self.listener)(RadioEvent::Nearby(nearby));
        }
        Ok(())
    }

    /// The straps among the devices that `adapter` knows. From now on a link can find each of them.
    async fn straps_of(&self, adapter: &Adapter) -> Result<Vec<Strap>, Trouble> {
        let mut straps = Vec::new();
        for device in adapter.peripherals().await.map_err(trouble_of)? {
            let Ok(Some(advertised)) = device.properties().await else {
                continue;
            };
            // Apple's systems hide the address, and give an id of their own.
            let address = match advertised.address {
                hidden if hidden == Default::default() => device.id().to_string(),
                address => address.to_string(),
            };
            let name = advertised.local_name.or(advertised.advertisement_name);
            let name = name.unwrap_or_else(|| address.clone());
            if let Some(kind) = StrapKind::advertised(&name, &advertised.services) {
                straps.push(Strap {
                    name,
                    address: address.clone(),
                    kind,
                });
                self.discovered.send_modify(|discovered| {
                    discovered.devices.retain(|(own, _)| *own != address);
                    discovered.devices.push((address, device.id()));
                });
            }
        }
        Ok(straps)
    }

    async fn stop_scanning(&mut self) {
        let adapter = self.discovered.borrow().adapter.clone();
        if let (Some(_), Some(adapter)) = (self.scanning_since.take(), adapter) {
            timeout(RETRY, adapter.stop_scan()).await.ok();
        }
    }
}

fn trouble_of(error: btleplug::Error) -> Trouble {
    let cause = error.to_string();
    match error {
        btleplug::Error::PermissionDenied => Trouble::Forbidden,
        // Android has no scanner while Bluetooth is off.
        btleplug::Error::NoAdapterAvailable => Trouble::Off,
        _ if cause.to_lowercase().contains("permission") => Trouble::Forbidden,
        _ => Trouble::Failed(cause),
    }
}
