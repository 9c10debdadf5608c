//! The people on a stage: their profiles, their switches and MIDI devices, and what their cards show.

use std::io;
use std::sync::mpsc::SyncSender;

use tonebrush_synth::Orchestra;

use super::Stage;
use super::midi_out::MidiOut;
use super::source::Source;
use super::view::PlayerId;
use crate::error::StageError;
use crate::profile::{Choices, table_of};
use crate::scene::Preview;
use crate::take::Played;

impl Stage {
    /// Brings back those who played last, gives every player a profile, and with nobody there adds one who plays by touch.
    /// Their instruments are found in `orchestra`.
    pub fn seat_players(&self, orchestra: &Orchestra) {
        self.change(|session, now| session.seat_players(orchestra, now));
    }

    /// Adds the person with that `name`, or with `None` a new one who plays by touch. Whoever has their sensor leaves.
    pub fn add_player(&self, name: Option<&str>) -> Result<PlayerId, StageError> {
        self.change(|session, now| session.add_player(name, now))
    }

    /// Picks the player who is being set up.
    ///
    /// While one is selected, a source that is added becomes theirs, and [`Self::scene`] and the preset are theirs too.
    pub fn select(&self, id: Option<PlayerId>) {
        let mut session = self.session();
        session.selected = id;
        session.record_sittings();
    }

    /// Changes how a player plays. One who has no profile gets one.
    pub fn set_choices(&self, id: PlayerId, choices: Choices) -> Result<(), StageError> {
        self.session().set_choices(id, choices, self.now())
    }

    /// Removes a player, and forgets their profile and their sittings.
    pub fn forget_player(&self, id: PlayerId) {
        self.change(|session, now| session.forget(id, now));
    }

    /// Brings back the last player who was forgotten.
    pub fn restore_player(&self) -> Result<PlayerId, StageError> {
        self.change(|session, now| session.restore_forgotten(now))
    }

    /// Starts one player's guided calibration, or stops it and dismisses its verdict.
    pub fn calibrate_player(&self, id: PlayerId, is_on: bool) {
        self.session().calibrate_player(id, is_on, self.now());
    }

    /// A CSV file of a player's sittings, for a clock that is `utc_offset` seconds ahead of UTC.
    pub fn sittings_table(&self, id: PlayerId, utc_offset: i32) -> Result<Vec<u8>, StageError> {
        let (name, sittings) = self.session().sittings_of(id)?;
        Ok(table_of(&name, &sittings, utc_offset).map_err(io::Error::from)?)
    }

    /// What a player's card shows now.
    pub fn preview(&self, id: PlayerId) -> Option<Preview> {
        self.session().preview(id, self.now())
    }

    /// One player's part of [`Self::trail`].
    pub fn trail_of(&self, id: PlayerId) -> Vec<Played> {
        self.session().trail(Some(id), self.now())
    }

    /// One of the fingers on a player's card, with x and y from 0 to 1, or none once it has lifted.
    /// It plays for anyone who does not play by a sensor.
    pub fn touch_card(&self, id: PlayerId, finger: u32, place: Option<[f64; 2]>) {
        self.session().touch(Some(id), finger, place, self.now());
    }

    /// Adds switches, keys and game controllers, which [`Self::press_switch`] plays.
    pub fn add_switches(&self) -> Result<PlayerId, StageError> {
        self.change(|session, now| session.add(Source::switches(Vec::new()), now))
    }

    /// While it is on, each switch that is pressed becomes the player's, in that order. Their earlier ones are dropped.
    pub fn learn_switches(&self, id: PlayerId, is_on: bool) {
        self.session().learn_switches(id, is_on, self.now());
    }

    /// A switch goes down or up. `key` must tell it from every other, also next week. Returns whether it is some player's.
    pub fn press_switch(&self, key: &str, is_down: bool) -> bool {
        self.session().press_switch(key, is_down, self.now())
    }

    /// Adds the MIDI device of that name, or with an empty one, every device that is nobody else's.
    pub fn add_midi(&self, device: &str) -> Result<PlayerId, StageError> {
        self.change(|session, now| session.add(Source::Midi(device.into()), now))
    }

    /// Plays bytes from a MIDI device. A message may be split anywhere.
    pub fn receive_midi(&self, device: &str, bytes: &[u8]) {
        self.session().receive_midi(device, bytes, self.now());
    }

    /// Ends the notes of a MIDI device that has been unplugged.
    pub fn lose_midi(&self, device: &str) {
        self.session().lose_midi(device, self.now());
    }

    /// Sends each note that is played to `sender` as MIDI, until that is replaced or the stage closes.
    /// A message that finds no room is dropped.
    pub fn send_midi_to(&self, sender: Option<SyncSender<[u8; 3]>>) {
        self.session().performance.midi_out = sender.map(MidiOut::new);
    }
}
