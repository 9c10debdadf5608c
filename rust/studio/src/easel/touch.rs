//! The finger on the canvas, and the note that sounds under it.

use tonebrush_score::{Drum, NoteId, Pitch, Seconds};
use tonebrush_synth::{Articulation, Instrument, Length, LiveNote, Sound};

use super::Easel;
use crate::canvas::{Point, Reach};
use crate::error::Error;
use crate::stroke::{Outcome, Press, Stroke, Tool};

/// With snapping off, a note that is being moved is struck again after this many semitones.
const AUDIBLE_MOVE: f64 = 0.5;

pub(super) struct Finger {
    stroke: Stroke,
    selected_before: Option<NoteId>,
    sounding: Option<(NoteId, Pitch, LiveNote)>,
}

impl Finger {
    pub(super) fn note(&self) -> Option<NoteId> {
        self.stroke.note()
    }
}

impl Easel {
    /// A finger comes down. Whatever it lands on or paints sounds until it leaves.
    pub fn press(&mut self, tool: Tool, at: Point, reach: Reach) -> Result<(), Error> {
        self.end_slide();
        let press = Press {
            at,
            reach,
            tool,
            instrument: self.instrument(),
            selected: self.selected,
        };
        let stroke = Stroke::begin(&press, &self.grid, &mut self.history)?;

        let held = stroke
            .note()
            .filter(|_| matches!(stroke, Stroke::Holding { .. }));
        let selected_before = std::mem::replace(&mut self.selected, held);
        self.finger = Some(Finger {
            stroke,
            selected_before,
            sounding: None,
        });
        self.sound_under_finger();
        Ok(())
    }

    /// The finger moves. At a limit of the piece, what it holds stays where it last could be.
    pub fn drag(&mut self, to: Point) {
        if let Some(finger) = &mut self.finger {
            finger.stroke.drag(to, &self.grid, &mut self.history).ok();
            self.sound_under_finger();
        }
    }

    /// The finger leaves, and all that it did becomes one step.
    pub fn lift(&mut self) -> Outcome {
        match self.finger.take() {
            Some(finger) => finger.stroke.outcome(self.commit()),
            None => Outcome::Nothing,
        }
    }

    /// The touch was no finger after all: it leaves no note and no sound.
    pub fn cancel_touch(&mut self) {
        let Some(finger) = self.finger.take() else {
            return;
        };
        self.history.cancel();
        self.selected = finger.selected_before;
        if let Some((_, _, live)) = finger.sounding {
            live.cancel();
        }
    }

    /// Plays a short note from the middle of what `instrument` is known for.
    pub(super) fn introduce(&self, instrument: &'static Instrument) {
        let [low, high] = instrument.range;
        let middle_c = Pitch(((low.0 + high.0) / 24.0).round() * 12.0);
        let pitch = if instrument.articulation == Articulation::Drums {
            Drum::Snare.pitch()
        } else {
            middle_c
        };
        self.engine
            .strike(Sound::new(instrument, pitch, Length::Natural(Seconds(0.4))));
    }

    fn sound_under_finger(&mut self) {
        let Some(finger) = &mut self.finger else {
            return;
        };
        let piece = self.history.composition();
        let Some((id, note)) = finger
            .note()
            .and_then(|id| Some((id, piece.notes.get(id)?)))
        else {
            return;
        };

        let is_heard = |&(heard, pitch, _): &(NoteId, Pitch, _)| {
            heard == id && (pitch.0 - note.pitch.0).abs() < AUDIBLE_MOVE
        };
        if !finger.sounding.as_ref().is_some_and(is_heard) {
            let live = self.engine.strike(Sound {
                length: Length::Held,
                ..Sound::of(note, &piece.tempo)
            });
            finger.sounding = Some((id, note.pitch, live));
        }
    }
}
