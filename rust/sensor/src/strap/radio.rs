//! The handle of the thread that does all the Bluetooth.

use std::collections::HashMap;
use std::io;
use std::sync::Arc;
use std::thread::JoinHandle;
use std::time::Instant;

use tokio::sync::{mpsc, watch};
use tokio::task;

use super::event::{Listener, RadioEvent};
use super::link::Link;
use super::search::{Demand, Search};

/// Tablets hold more links than this, but share their air time between them.
pub const MAX_STRAPS: usize = 4;

enum Command {
    Search(bool),
    Connect(String),
    Disconnect(String),
}

/// Bluetooth. No call waits; dropping it waits until every strap has been stopped and let go.
pub struct Radio {
    commands: Option<mpsc::UnboundedSender<Command>>,
    thread: Option<JoinHandle<()>>,
}

impl Radio {
    /// Starts the thread, on which `listener` is called. Samples are dated in seconds from `epoch`.
    pub fn start(
        epoch: Instant,
        listener: impl Fn(RadioEvent) + Send + Sync + 'static,
    ) -> io::Result<Self> {
        let runtime = tokio::runtime::Builder::new_current_thread()
            .enable_all()
            .build()?;
        let (commands, inbox) = mpsc::unbounded_channel();
        let thread = std::thread::Builder::new()
            .name("radio".into())
            .spawn(move || runtime.block_on(serve(inbox, epoch, Arc::new(listener))))?;
        Ok(Self {
            commands: Some(commands),
            thread: Some(thread),
        })
    }

    /// Starts or stops looking for straps. Looking takes air time from those that are connected.
    pub fn search(&self, is_on: bool) {
        self.send(Command::Search(is_on));
    }

    /// Connects the strap with `address`, now or whenever it appears, and again whenever it is lost.
    pub fn connect(&self, address: &str) {
        self.send(Command::Connect(address.into()));
    }

    /// Stops the strap's streams, and lets it go.
    pub fn disconnect(&self, address: &str) {
        self.send(Command::Disconnect(address.into()));
    }

    fn send(&self, command: Command) {
        // The thread ends only when the sender is dropped.
        self.commands
            .as_ref()
            .map(|commands| commands.send(command));
    }
}

impl Drop for Radio {
    fn drop(&mut self) {
        self.commands = None;
        self.thread.take().map(JoinHandle::join);
    }
}

async fn serve(mut commands: mpsc::UnboundedReceiver<Command>, epoch: Instant, listener: Listener) {
    let (search, scanner) = Search::start(listener.clone());
    let mut _browsing = None;
    // A strap's task stays here after it is told to disconnect, so that its next task can wait for it to end.
    let mut links: HashMap<String, (watch::Sender<bool>, task::JoinHandle<()>)> = HashMap::new();

    while let Some(command) = commands.recv().await {
        match command {
            Command::Search(is_on) => _browsing = is_on.then(|| search.demand(Demand::Browsing)),
            Command::Connect(address)
                if links.get(&address).is_none_or(|(on, _)| !*on.borrow()) =>
            {
                let earlier = links.remove(&address).map(|(_, task)| task);
                let (is_wanted, wanted) = watch::channel(true);
                let link = Link {
                    address: address.clone(),
                    search: search.clone(),
                    wanted,
                    epoch,
                    listener: listener.clone(),
                };
                links.insert(address, (is_wanted, task::spawn(link.run(earlier))));
            }
            Command::Connect(_) => {}
            Command::Disconnect(address) => {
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
