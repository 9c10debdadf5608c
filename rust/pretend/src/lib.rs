//! Pretend straps behind a pretend BlueZ, on a D-Bus of their own. A program that is given its
//! [`Bluez::address`] runs the real btleplug against them. They send the generated demonstrations.
//!
//! They are written from the makers' documents, and share no code with the decoders that they test.

mod bus;
mod firmware;
mod gatt;
mod objects;
mod pipe;
mod straps;

use std::io::{BufRead, BufReader};
use std::process::{Child, Command, Stdio};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use anyhow::{Context, Result, ensure};
use tempfile::TempDir;

use self::objects::ObjectTree;
pub use self::pipe::{connect_strap, describe_straps};
pub use self::straps::Strap;

/// The variable that tells a program where the system's bus is.
pub const BUS_VARIABLE: &str = "DBUS_SYSTEM_BUS_ADDRESS";

/// A running pretend BlueZ. Dropping it ends its bus.
pub struct Bluez {
    daemon: Child,
    address: String,
    tree: Arc<Mutex<ObjectTree>>,
    _folder: TempDir,
}

impl Bluez {
    /// Starts a `dbus-daemon`, and serves `straps` on it.
    pub fn start(straps: Vec<Strap>) -> Result<Self> {
        let folder = tempfile::tempdir()?;
        let config = folder.path().join("bus.conf");
        let rules = format!(
            r#"<busconfig><listen>unix:dir={}</listen><policy context="default">
            <allow send_destination="*"/><allow receive_sender="*"/><allow own="*"/>
            </policy></busconfig>"#,
            folder.path().display()
        );
        std::fs::write(&config, rules)?;
        let daemon = Command::new("dbus-daemon")
            .args(["--nofork", "--print-address", "--config-file"])
            .arg(config)
            .stdout(Stdio::piped())
            .stderr(Stdio::null())
            .spawn()
            .context("dbus-daemon cannot be started. Install the package of that name")?;
        let mut bluez = Self {
            daemon,
            address: String::new(),
            tree: Arc::new(Mutex::new(ObjectTree::new(straps))),
            _folder: folder,
        };

        let output = bluez
            .daemon
            .stdout
            .take()
            .context("dbus-daemon has no output")?;
        bluez.address = BufReader::new(output)
            .lines()
            .next()
            .transpose()?
            .unwrap_or_default();
        ensure!(!bluez.address.is_empty(), "dbus-daemon ended at once");
        bus::serve(&bluez.address, bluez.tree.clone())?;
        Ok(bluez)
    }

    /// The value for [`BUS_VARIABLE`].
    pub fn address(&self) -> &str {
        &self.address
    }

    /// Switches the adapter on or off.
    pub fn set_powered(&self, is_on: bool) {
        self.tree().is_powered = is_on;
    }

    /// Takes a strap out of reach, which drops its link, or brings it back.
    pub fn set_in_reach(&self, name: &str, is_in_reach: bool) {
        self.tree().set_in_reach(name, is_in_reach);
    }

    /// Has a strap send `bytes` where it sends its samples.
    pub fn inject(&self, name: &str, bytes: &[u8]) {
        self.tree().inject(name, bytes);
    }

    /// What has been done to a strap, such as `connect`, `subscribe 2a37` and `write 03 00`.
    pub fn log(&self, name: &str) -> Vec<String> {
        self.tree().device_named(name).log.clone()
    }

    /// Whether anyone is scanning.
    pub fn is_scanning(&self) -> bool {
        self.tree().is_discovering
    }

    fn tree(&self) -> MutexGuard<'_, ObjectTree> {
        self.tree.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Drop for Bluez {
    fn drop(&mut self) {
        self.daemon.kill().ok();
        self.daemon.wait().ok();
    }
}
