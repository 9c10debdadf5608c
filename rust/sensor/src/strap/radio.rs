//! The handle of the thread that does all the Bluetooth.

use std::collections::HashMap;
use std::io;
use std::sync::Arc;
use std::thread::JoinHandle;
use std::time::Instant;

use schemars::JsonSchema;
use serde::Serialize;
use tokio::sync::{mpsc, watch};
use tokio::task;

use super::link::Link;
use super::profile::Profile;
use super::search::{Nearby, Search};
use crate::{Sample, Senses};

/// Tablets hold more links than this, but share their air time between them.
pub const MAX_STRAPS: usize = 4;

/// Why no strap can be reached.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, thiserror::Error, JsonSchema)]
#[serde(rename_all = "SCREAMING_SNAKE_CASE", tag = "kind", content = "cause")]
pub enum Trouble {
    /// There is no adapter, or no service to run one.
    #[error("no Bluetooth was found. Plug in an adapter, and see that the Bluetooth service runs")]
    Missing,
    /// It is switched off.
    #[error("Bluetooth is off. Switch it on in the system's settings")]
    Off,
    /// The system will not let us use it.
    #[error("Bluetooth may not be used. Allow it in the system's settings")]
    Forbidden,
    /// Anything else, in the system's words.
    #[error("Bluetooth failed ({0}). Switch it off and on again")]
    Failed(String),
}

/// What the radio has to tell.
#[derive(Clone, Debug, PartialEq)]
pub enum Event {
    /// Bluetooth has stopped working, or with `None` works again.
    Trouble(Option<Trouble>),
    /// Every strap that has been seen, whenever that changes.
    Nearby(Vec<Nearby>),
    /// News of the strap with this address.
    Link(String, LinkEvent),
}

/// News of one strap.
#[derive(Clone, Debug, PartialEq)]
pub enum LinkEvent {
    /// It is connected. This comes again if its senses turn out to be fewer.
    Up(Profile, Senses),
    /// What a notification held. Times count from the radio's epoch.
    Samples(Vec<Sample>),
    /// So many packets were short or garbled.
    Dropped(u32),
    /// It has come onto skin, or off it.
    Contact(bool),
    /// The link is lost or could not be made, for this reason. It is being tried again.
    Down(String),
}

pub(super) type Listener = Arc<dyn Fn(Event) + Send + Sync>;

enum Order {
    Search(bool),
    Connect(String),
    Disconnect(String),
}

/// Bluetooth. No call waits; dropping it waits until every strap has been stopped and let go.
pub struct Radio {
    orders: Option<mpsc::UnboundedSender<Order>>,
    thread: Option<JoinHandle<()>>,
}

impl Radio {
    /// Starts the thread, on which `listener` is called. Samples are dated in seconds from `epoch`.
    pub fn spawn(
        epoch: Instant,
        listener: impl Fn(Event) + Send + Sync + 'static,
    ) -> io::Result<Self> {
        let runtime = tokio::runtime::Builder::new_current_thread()
            .enable_all()
            .build()?;
        let (orders, inbox) = mpsc::unbounded_channel();
        let thread = std::thread::Builder::new()
            .name("radio".into())
            .spawn(move || runtime.block_on(serve(inbox, epoch, Arc::new(listener))))?;
        Ok(Self {
            orders: Some(orders),
            thread: Some(thread),
        })
    }

    /// Starts or stops looking for straps. Looking takes air time from those that are connected.
    pub fn search(&self, is_on: bool) {
        self.send(Order::Search(is_on));
    }

    /// Connects the strap with `address`, now or whenever it appears, and again whenever it is lost.
    pub fn connect(&self, address: &str) {
        self.send(Order::Connect(address.into()));
    }

    /// Stops the strap's streams, and lets it go.
    pub fn disconnect(&self, address: &str) {
        self.send(Order::Disconnect(address.into()));
    }

    fn send(&self, order: Order) {
        // The thread ends only when the sender is dropped.
        self.orders.as_ref().map(|orders| orders.send(order));
    }
}

impl Drop for Radio {
    fn drop(&mut self) {
        self.orders = None;
        self.thread.take().map(JoinHandle::join);
    }
}

async fn serve(mut orders: mpsc::UnboundedReceiver<Order>, epoch: Instant, listener: Listener) {
    let (search, scanner) = Search::start(listener.clone());
    let mut _browsing = None;
    // A strap's task stays here after it is dismissed, so that the next waits for its farewell.
    let mut links: HashMap<String, (watch::Sender<bool>, task::JoinHandle<()>)> = HashMap::new();

    while let Some(order) = orders.recv().await {
        match order {
            Order::Search(is_on) => _browsing = is_on.then(|| search.demand()),
            Order::Connect(address) if links.get(&address).is_none_or(|(on, _)| !*on.borrow()) => {
                let earlier = links.remove(&address).map(|(_, task)| task);
                let (is_wanted, wanted) = watch::channel(true);
                let link = Link {
                    address: address.clone(),
                    search: search.clone(),
                    wanted,
                    epoch,
                    listener: listener.clone(),
                };
                links.insert(address, (is_wanted, task::spawn(link.keep_up(earlier))));
            }
            Order::Connect(_) => {}
            Order::Disconnect(address) => {
                links.get(&address).map(|(on, _)| on.send_replace(false));
            }
        }
    }

    let tasks: Vec<_> = links.into_values().map(|(_, task)| task).collect();
    for task in tasks {
        task.await.ok();
    }
    drop((search, _browsing));
    scanner.await.ok();
}
