//! Sends what the players play as MIDI. Each has the channel of their number, and drums have channel 10.

use std::collections::BTreeMap;
use std::sync::mpsc::SyncSender;

use tonebrush_score::Pitch;
use tonebrush_synth::{Articulation, Length, Sound};

use crate::cue::{Action, Cue};
use crate::slot::{Slot, VoiceId};

const NOTE_OFF: u8 = 0x80;
const NOTE_ON: u8 = 0x90;
const DRUM_CHANNEL: u8 = 9;

/// A channel and a key.
type Note = (u8, u8);

/// Dropping it ends every note that it has begun.
pub(super) struct MidiOut {
    sender: SyncSender<[u8; 3]>,
    /// Cues that are not due yet, each with its player.
    waiting: Vec<(Slot, Cue)>,
    held: BTreeMap<VoiceId, Note>,
    /// Notes of known length, and when each ends.
    ringing: Vec<(f64, Note)>,
}

impl MidiOut {
    pub(super) fn new(sender: SyncSender<[u8; 3]>) -> Self {
        Self {
            sender,
            waiting: Vec::new(),
            held: BTreeMap::new(),
            ringing: Vec::new(),
        }
    }

    /// Sends `cue` at its time, or at once if that has come.
    pub(super) fn write(&mut self, slot: Slot, cue: Cue, now: f64) {
        self.advance(now);
        if let Action::Hold(voice, _) | Action::Release(voice) = cue.action {
            // What this voice was to do later is overtaken: a release that was held back, or a note whose line never came.
            self.waiting.retain(|(_, it)| {
                it.time <= cue.time
                    || !matches!(it.action, Action::Hold(own, _) | Action::Release(own) if own == voice)
            });
        }
        self.waiting.push((slot, cue));
        self.advance(now);
    }

    pub(super) fn advance(&mut self, now: f64) {
        for (_, note) in Vec::from_iter(self.ringing.extract_if(.., |it| it.0 <= now)) {
            self.end(note);
        }
        for (slot, cue) in Vec::from_iter(self.waiting.extract_if(.., |it| it.1.time <= now)) {
            self.send(slot, cue.action, now);
        }
    }

    fn send(&mut self, slot: Slot, action: Action, now: f64) {
        match action {
            Action::Play(sound) => {
                if let Length::Natural(length) | Length::Fit(length) = sound.length {
                    let note = note_of(slot, &sound);
                    if self.ringing.extract_if(.., |it| it.1 == note).count() > 0 {
                        self.end(note);
                    }
                    self.begin(note, sound.loudness);
                    self.ringing.push((now + length.0, note));
                }
            }
            Action::Hold(voice, sound) => self.hold(voice, note_of(slot, &sound), sound.loudness),
            // A slide goes from key to key.
            Action::Steer(voice, pitch, loudness) => {
                if let Some(&(channel, _)) =
                    self.held.get(&voice).filter(|it| it.1 != key_of(pitch))
                {
                    self.hold(voice, (channel, key_of(pitch)), loudness);
                }
            }
            Action::Release(voice) => self.release(voice),
            Action::Tempo(_) => {}
        }
    }

    fn hold(&mut self, voice: VoiceId, note: Note, loudness: f64) {
        self.release(voice);
        self.held.insert(voice, note);
        self.begin(note, loudness);
    }

    fn release(&mut self, voice: VoiceId) {
        if let Some(note) = self.held.remove(&voice) {
            self.end(note);
        }
    }

    fn begin(&self, (channel, key): Note, loudness: f64) {
        let velocity = (127.0 * loudness).round().clamp(1.0, 127.0) as u8;
        // The channel is full only if nobody reads it.
        self.sender
            .try_send([NOTE_ON | channel, key, velocity])
            .ok();
    }

    fn end(&self, (channel, key): Note) {
        self.sender.try_send([NOTE_OFF | channel, key, 0]).ok();
    }
}

impl Drop for MidiOut {
    fn drop(&mut self) {
        let ringing = self.ringing.iter().map(|it| it.1);
        self.held
            .values()
            .copied()
            .chain(ringing)
            .for_each(|note| self.end(note));
    }
}

fn note_of(slot: Slot, sound: &Sound) -> Note {
    let is_drum = sound.instrument.articulation == Articulation::Drums;
    (
        if is_drum { DRUM_CHANNEL } else { slot as u8 },
        key_of(sound.pitch),
    )
}

fn key_of(pitch: Pitch) -> u8 {
    pitch.0.round().clamp(0.0, 127.0) as u8
}
