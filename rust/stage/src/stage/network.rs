//! The stage's way to other programs, by OSC. Both directions are off until they are switched on.

use std::net::SocketAddr;
use std::sync::Arc;

use tonebrush_sensor::osc::{Listener, Sender};

use super::{Stage, StageError, lock};

impl Stage {
    /// Lets players join from `address`, or with `None` stops that and removes them.
    pub fn listen(&self, address: Option<SocketAddr>) -> Result<(), StageError> {
        // The listener's thread takes the band, so it is ended without that being held.
        let mut listener = lock(&self.listener);
        *listener = None;
        self.band().remove_remote_players(self.now());

        let (band, epoch) = (Arc::downgrade(&self.band), self.epoch);
        let hear = move |player, heard| {
            if let Some(band) = band.upgrade() {
                lock(&band).hear_remote(player, heard, epoch.elapsed().as_secs_f64());
            }
        };
        let spawn = |address| {
            Listener::spawn(address, epoch, hear).map_err(|cause| StageError::Port(address, cause))
        };
        *listener = address.map(spawn).transpose()?;
        Ok(())
    }

    /// Sends every player's features to `address`, or with `None` stops that.
    pub fn send_to(&self, address: Option<SocketAddr>) -> Result<(), StageError> {
        let open = |address| Sender::to(address).map_err(|cause| StageError::Port(address, cause));
        self.band().sender = address.map(open).transpose()?;
        Ok(())
    }
}
