//! The finger on the canvas, and the note that sounds under it.

use tonebrush_score::{NoteId, Pitch};

use super::selection::Selection;
use super::state::Touch;
use super::stroke::{Grip, Outcome, Press, Stroke, Tool};
use super::{Tools, audition};
use crate::canvas::{Point, Reach};
use crate::document::Document;
use crate::error::Error;

/// With snapping off, a note that is being moved is struck again after this many semitones.
const AUDIBLE_MOVE: f64 = 0.5;
/// The loudness of the lightest touch of a stylus.
const LIGHTEST: f64 = 0.25;

impl Tools<'_> {
    /// A finger comes down. Whatever it lands on or paints sounds until it leaves.
    pub fn press(&mut self, tool: Tool, at: Point, reach: Reach) -> Result<(), Error> {
        self.edit(Document::commit);
        let (grid, brush) = (self.document.grid().clone(), self.canvas().brush().clone());
        let press = Press {
            at,
            reach,
            tool,
            instrument: &brush,
            selected: &self.state.selection,
            recording: self.document.length_of_recording(),
        };
        let stroke = Stroke::begin(&press, &grid, self.document.open_step())?;

        let selection_before = self.state.selection.clone();
        match stroke {
            Stroke::Carrying(_) | Stroke::Placing(_) => {}
            Stroke::Holding { id, .. } => self.select([id]),
            _ => self.select([]),
        }
        self.state.touch = Some(Touch {
            tool,
            stroke,
            selection_before,
            has_pressure: false,
            sounding: None,
        });
        self.sound_touched_note();
        Ok(())
    }

    /// The finger moves. At a limit of the piece, what it holds stays where it last could be.
    pub fn drag(&mut self, to: Point) {
        if let Some(touch) = &mut self.state.touch {
            let grid = self.document.grid().clone();
            touch.stroke.drag(to, &grid, self.document.open_step()).ok();
            self.state.refresh_selection(self.document);
            self.sound_touched_note();
        }
    }

    /// Tells how hard a stylus presses, from 0 to 1. Call it before each drag.
    pub fn set_pressure(&mut self, pressure: f64) {
        if let Some(touch) = self.state.touch.as_mut().filter(|_| pressure.is_finite()) {
            let loudness = LIGHTEST + (1.0 - LIGHTEST) * pressure.clamp(0.0, 1.0);
            let loudness = (1e3 * loudness).round() / 1e3;
            let is_first = !std::mem::replace(&mut touch.has_pressure, true);
            touch
                .stroke
                .set_loudness(loudness, is_first, self.document.open_step())
                .ok();
            self.sound_touched_note();
        }
    }

    /// The finger leaves, and all that it did becomes one step.
    pub fn lift(&mut self) -> Outcome {
        let Some(touch) = self.state.touch.take() else {
            return Outcome::Nothing;
        };
        let Touch {
            stroke,
            tool,
            selection_before,
            ..
        } = touch;
        drop(touch.sounding);

        let has_changed = self.edit(Document::commit);
        if !has_changed && let Some(ids) = self.selected_by(&stroke, tool, &selection_before) {
            self.select(ids);
        }
        stroke.outcome(has_changed)
    }

    /// Takes back the touch, which leaves no note and no sound.
    pub fn cancel_touch(&mut self) {
        let Some(touch) = self.state.touch.take() else {
            return;
        };
        self.document.open_step().cancel();
        self.state.selection = touch.selection_before;
        if let Some((_, _, live)) = touch.sounding {
            live.cancel();
        }
    }

    /// What a stroke that changed no note selects, if it changes the selection.
    /// With the Select tool, a tap adds a note to those that are selected, or takes it from them.
    fn selected_by(&self, stroke: &Stroke, tool: Tool, before: &Selection) -> Option<Vec<NoteId>> {
        let is_selecting = tool == Tool::Select;
        match stroke {
            Stroke::Lassoing(lasso) => {
                Some(lasso.caught(&self.document.piece().notes, self.document.grid()))
            }
            Stroke::Holding { id, .. } if is_selecting => Some(before.ids().chain([*id]).collect()),
            Stroke::Carrying(carrying) => match carrying.grip {
                Grip::Note(id) if is_selecting => {
                    Some(before.ids().filter(|&other| other != id).collect())
                }
                Grip::Note(id) => Some(vec![id]),
                Grip::Box => Some(Vec::new()),
                Grip::Handle => None,
            },
            _ => None,
        }
    }

    /// Starts the note under the finger if it is not heard yet, and steers it along a glide or by a stylus's pressure.
    fn sound_touched_note(&mut self) {
        let Some(touch) = &mut self.state.touch else {
            return;
        };
        let notes = &self.document.piece().notes;
        let Some((id, note)) = touch
            .stroke
            .note()
            .and_then(|id| Some((id, notes.get(id)?)))
        else {
            return;
        };

        let glide = touch.stroke.glide_position(self.document.grid());
        let is_heard = |&(heard, pitch, _): &(NoteId, Pitch, _)| {
            heard == id && (glide.is_some() || (pitch.0 - note.pitch.0).abs() < AUDIBLE_MOVE)
        };
        if !touch.sounding.as_ref().is_some_and(is_heard) {
            let live = audition::hold_note(self.document, note);
            if let Some((_, _, earlier)) = touch.sounding.replace((id, note.pitch, live))
                && !note.bend.is_none()
            {
                earlier.cancel();
            }
        }

        let is_steered = (glide.is_some() || touch.has_pressure)
            && matches!(touch.stroke, Stroke::Painting(_) | Stroke::Gliding(_));
        if is_steered && let Some((_, struck, live)) = &touch.sounding {
            let (pitch, loudness) = glide.unwrap_or((*struck, note.loudness));
            live.steer(pitch, loudness);
        }
    }
}
