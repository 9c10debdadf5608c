//! The finger on the canvas, and the note that sounds under it.

use std::sync::Arc;

use tonebrush_score::{Drum, NoteId, Pitch, Seconds};
use tonebrush_synth::{Articulation, Gesture, Instrument, Length, LiveNote, Sound};

use super::Easel;
use super::mixing::unmuted;
use crate::canvas::{Point, Reach};
use crate::error::Error;
use crate::selection::Selection;
use crate::stroke::{Grip, Outcome, Press, Stroke, Tool};

/// With snapping off, a note that is being moved is struck again after this many semitones.
const AUDIBLE_MOVE: f64 = 0.5;
/// A glide that is touched is heard for this long at most.
pub(super) const LONGEST_GLIDE: Seconds = Seconds(3.0);
/// The loudness of the lightest touch of a stylus.
const LIGHTEST: f64 = 0.25;

pub(super) struct Finger {
    stroke: Stroke,
    tool: Tool,
    selected_before: Selection,
    has_leant: bool,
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
        let instrument = self.instrument().clone();
        let press = Press {
            at,
            reach,
            tool,
            instrument: &instrument,
            selected: &self.selected,
            recording: self.length_of_recording(),
        };
        let stroke = Stroke::begin(&press, &self.grid, &mut self.history)?;

        let selected_before = self.selected.clone();
        match stroke {
            Stroke::Carrying(_) | Stroke::Placing(_) => {}
            Stroke::Holding { id, .. } => self.select([id]),
            _ => self.select([]),
        }
        self.finger = Some(Finger {
            tool,
            stroke,
            selected_before,
            has_leant: false,
            sounding: None,
        });
        self.sound_under_finger();
        Ok(())
    }

    /// The finger moves. At a limit of the piece, what it holds stays where it last could be.
    pub fn drag(&mut self, to: Point) {
        if let Some(finger) = &mut self.finger {
            finger.stroke.drag(to, &self.grid, &mut self.history).ok();
            self.refresh_selection();
            self.sound_under_finger();
        }
    }

    /// The corners of the lasso that is being drawn.
    pub fn lasso(&self) -> &[Point] {
        match self.finger.as_ref().map(|finger| &finger.stroke) {
            Some(Stroke::Lassoing(lasso)) => lasso.outline(),
            _ => &[],
        }
    }

    /// The finger is a stylus, and presses this hard, from 0 to 1. Call it before each drag.
    pub fn lean(&mut self, pressure: f64) {
        if let Some(finger) = self.finger.as_mut().filter(|_| pressure.is_finite()) {
            let loudness =
                (1e3 * (LIGHTEST + (1.0 - LIGHTEST) * pressure.clamp(0.0, 1.0))).round() / 1e3;
            let is_first = !std::mem::replace(&mut finger.has_leant, true);
            finger
                .stroke
                .lean(loudness, is_first, &mut self.history)
                .ok();
            self.sound_under_finger();
        }
    }

    /// The finger leaves, and all that it did becomes one step.
    pub fn lift(&mut self) -> Outcome {
        let Some(Finger {
            stroke,
            tool,
            selected_before: before,
            ..
        }) = self.finger.take()
        else {
            return Outcome::Nothing;
        };
        let has_changed = self.commit();
        // With the Select tool, a tap adds a note to those that are selected, or takes it from them.
        let selected: Option<Vec<NoteId>> = match &stroke {
            _ if has_changed => None,
            Stroke::Lassoing(lasso) => Some(lasso.caught(&self.piece().notes, &self.grid)),
            Stroke::Holding { id, .. } if tool == Tool::Select => {
                Some(before.ids().chain([*id]).collect())
            }
            Stroke::Carrying(carrying) => match carrying.grip {
                Grip::Note(id) if tool == Tool::Select => {
                    Some(before.ids().filter(|&other| other != id).collect())
                }
                Grip::Note(id) => Some(vec![id]),
                Grip::Box => Some(Vec::new()),
                Grip::Handle => None,
            },
            _ => None,
        };
        if let Some(ids) = selected {
            self.select(ids);
        }
        stroke.outcome(has_changed)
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
    pub(crate) fn introduce(&self, instrument: &Arc<Instrument>) {
        let (pitch, seconds) = match (instrument.articulation, &instrument.design) {
            (Articulation::Drums, _) => (Drum::Snare.pitch(), 0.4),
            // Its maker wants to hear how it goes on.
            (_, Some(_)) => (instrument.middle(), 1.0),
            (_, None) => (
                Pitch(((instrument.range[0].0 + instrument.range[1].0) / 24.0).round() * 12.0),
                0.4,
            ),
        };
        self.engine.strike(Sound::new(
            instrument,
            pitch,
            Length::Natural(Seconds(seconds)),
        ));
    }

    fn sound_under_finger(&mut self) {
        let Some(finger) = &mut self.finger else {
            return;
        };
        let (piece, orchestra) = (self.history.composition(), self.cabinet.orchestra());
        let Some((id, note)) = finger
            .note()
            .and_then(|id| Some((id, piece.notes.get(id)?)))
        else {
            return;
        };

        let course = finger.stroke.course(&self.grid);
        let is_heard = |&(heard, pitch, _): &(NoteId, Pitch, _)| {
            heard == id && (course.is_some() || (pitch.0 - note.pitch.0).abs() < AUDIBLE_MOVE)
        };
        if !finger.sounding.as_ref().is_some_and(is_heard) {
            // A glide that is touched plays itself through, since its first pitch would say little.
            let gesture = if note.bend.is_none() {
                Gesture::from(Sound {
                    length: Length::Held,
                    ..Sound::of(note, &piece.tempo, orchestra)
                })
            } else {
                Gesture::of(note, &piece.tempo, orchestra).no_longer_than(LONGEST_GLIDE)
            };
            let live = self.engine.strike(unmuted(gesture, piece, note, orchestra));
            if let Some((_, _, earlier)) = finger.sounding.replace((id, note.pitch, live))
                && !note.bend.is_none()
            {
                earlier.cancel();
            }
        }
        if let Some((_, struck, live)) = finger
            .sounding
            .as_ref()
            .filter(|_| course.is_some() || finger.has_leant)
            && matches!(finger.stroke, Stroke::Painting(_) | Stroke::Gliding(_))
        {
            let (pitch, loudness) = course.unwrap_or((*struck, note.loudness));
            live.steer(pitch, loudness);
        }
    }
}
