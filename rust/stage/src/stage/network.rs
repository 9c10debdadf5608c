//! Connects the stage to other programs, by OSC. Both directions are off until they are switched on.

use std::net::SocketAddr;
use std::sync::Arc;

use tonebrush_sensor::osc::{Listener, Sender};

use super::Stage;
use crate::error::StageError;
use crate::sync::lock;

impl Stage {
    /// Lets players join from `address`, or with `None` stops that and removes them.
    pub fn listen(&self, address: Option<SocketAddr>) -> Result<(), StageError> {
        // The listener's thread locks the session, so that lock must not be held while the thread is joined.
        let mut listener = lock(&self.listener);
        *listener = None;
        self.session().remove_remote_players(self.now());

        let (session, epoch) = (Arc::downgrade(&self.session), self.epoch);
        let receive = move |player, heard| {
            if let Some(session) = session.upgrade() {
                lock(&session).receive_remote(player, heard, epoch.elapsed().as_secs_f64());
            }
        };
        let spawn = |address| {
            Listener::spawn(address, epoch, receive)
                .map_err(|cause| StageError::Port(address, cause))
        };
        *listener = address.map(spawn).transpose()?;
        Ok(())
    }

    /// Sends every player's features to `address`, or with `None` stops that.
    pub fn send_to(&self, address: Option<SocketAddr>) -> Result<(), StageError> {
        let open = |address| Sender::to(address).map_err(|cause| StageError::Port(address, cause));
        self.session().sender = address.map(open).transpose()?;
        Ok(())
    }
}
