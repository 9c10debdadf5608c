//! The stage as the Perform screen uses it: people with profiles, playing over the open piece.

use std::sync::Mutex;
use std::sync::mpsc::{Receiver, SyncSender, sync_channel};
use std::time::Duration;

use tonebrush_stage::{Music, Stage};

use super::Studio;
use crate::error::Error;
use crate::sync::lock;

/// Several seconds of the busiest playing.
const MOST_UNSENT_MESSAGES: usize = 1_024;
/// Whoever waits for MIDI can look up this often, to see whether they should stop.
const MIDI_WAIT: Duration = Duration::from_millis(100);

/// What the studio keeps for the Perform screen.
pub(super) struct Performing {
    /// While that is open: the revision of the piece that the stage has been given.
    revision: Mutex<Option<u64>>,
    midi_sender: SyncSender<[u8; 3]>,
    midi_receiver: Mutex<Receiver<[u8; 3]>>,
}

impl Default for Performing {
    fn default() -> Self {
        let (midi_sender, receiver) = sync_channel(MOST_UNSENT_MESSAGES);
        Self {
            revision: Mutex::default(),
            midi_sender,
            midi_receiver: Mutex::new(receiver),
        }
    }
}

impl Studio {
    /// Opens the stage over the piece, with the people who played last or else one who plays by touch.
    /// [`Self::close_stage`] closes it.
    pub fn open_perform(&self) -> Result<(), Error> {
        let stage = self.stage()?;
        if lock(&self.performing.revision).is_none() {
            self.engine().pause();
            stage.seat_players(&self.orchestra());
            self.load_voice()?;
            self.give_piece_to(stage)?;
        }
        Ok(())
    }

    /// Starts or stops queueing what is played for [`Self::next_midi`]. Closing the stage stops it.
    pub fn send_midi(&self, is_on: bool) -> Result<(), Error> {
        let sender = is_on.then(|| self.performing.midi_sender.clone());
        self.stage()?.send_midi_to(sender);
        Ok(())
    }

    /// Waits a moment for MIDI to send, and returns all that there is.
    pub fn next_midi(&self) -> Vec<u8> {
        let receiver = lock(&self.performing.midi_receiver);
        let first = receiver.recv_timeout(MIDI_WAIT).ok();
        first
            .into_iter()
            .chain(receiver.try_iter())
            .flatten()
            .collect()
    }

    /// Gives the stage the piece again if that has changed under it, as it does with each take.
    pub(super) fn keep_perform_current(&self) -> Result<(), Error> {
        let given = *lock(&self.performing.revision);
        match given.is_some_and(|given| given != self.editor().document().revision()) {
            true => self.give_piece_to(self.stage()?),
            false => Ok(()),
        }
    }

    /// The stage has closed. It may have left the engine with a piece that has changed since.
    pub(super) fn end_perform(&self) {
        if lock(&self.performing.revision).take().is_some() {
            self.engine().follow(&self.snapshot());
        }
    }

    fn give_piece_to(&self, stage: &Stage) -> Result<(), Error> {
        let revision = self.editor().document().revision();
        let (piece, view) = (self.snapshot(), stage.view());
        let seated = view.players.into_iter().map(|it| it.choices.name);
        let names = seated.chain(view.profiles.into_iter().map(|it| it.choices.name));
        let names = Vec::from_iter(names.filter(|name| !name.is_empty()));

        let music = Music::with_takes_of(&piece, &names).accompanied(&self.orchestra());
        stage.set_music(music.with_steps(view.steps)?);
        stage.open(!piece.notes.is_empty());
        *lock(&self.performing.revision) = Some(revision);
        Ok(())
    }
}
