//! The fingers on the canvas, and the note that sounds under each.
//!
//! Each finger edits within an open step of its own, so that it is undone or taken back by itself.

use tonebrush_score::{Edit, History, Note, NoteId, OutOfRange, Pitch};

use super::selection::Selection;
use super::state::Touch;
use super::stroke::{self, CanvasTool, Grip, Outcome, Press, Stroke};
use super::{Tools, audition};
use crate::canvas::{Grid, Item, LOWEST_DRUM_ROW, Point, Reach};
use crate::document::Document;
use crate::error::Refusal;

/// With snapping off, a note that is being moved is struck again after this many semitones.
const AUDIBLE_MOVE: f64 = 0.5;
/// The loudness of the lightest touch of a stylus.
const LIGHTEST: f64 = 0.25;

/// How a finger or a stylus comes down.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Contact {
    /// What it holds.
    pub tool: CanvasTool,
    /// Where it is.
    pub at: Point,
    /// The size of a touch target there.
    pub reach: Reach,
    /// How many reaches it may move and still be a tap.
    pub slop: f64,
    /// Whether it comes quickly after a tap.
    pub follows_a_tap: bool,
    /// Where the pitches meet the drum lane on the screen: as a row of pitch, and as a row of the lane.
    pub seam: [f64; 2],
    /// Set for the released `Easel::press`, where a selected note takes a whole touch target and any note is resized by its end.
    pub(crate) is_generous: bool,
}

impl Contact {
    /// A touch by itself, with every row in sight.
    pub fn new(tool: CanvasTool, at: Point, reach: Reach) -> Self {
        Self {
            tool,
            at,
            reach,
            // 10 dp, which is a little more than Android's own 8, for hands that tremble.
            slop: 10.0 / 24.0,
            follows_a_tap: false,
            seam: [LOWEST_DRUM_ROW / 4.0, LOWEST_DRUM_ROW * 0.75],
            is_generous: false,
        }
    }
}

impl Tools<'_> {
    /// The finger with the number `pointer` comes down. Whatever it lands on or paints sounds until it leaves.
    ///
    /// Returns whether it may cross between the pitches and the drum lane. If not, keep it on its side.
    pub fn press(&mut self, pointer: u8, contact: Contact) -> Result<bool, Refusal> {
        self.cancel_touch(pointer);
        self.document.commit();
        self.state.follow(self.document);

        let part = self.document.part_to_paint_at(contact.at);
        let press = Press {
            at: contact.at,
            reach: contact.reach,
            tool: contact.tool,
            seam: contact.seam,
            is_generous: contact.is_generous,
            just_added: self
                .state
                .just_added
                .take()
                .filter(|_| contact.follows_a_tap),
            part: &part,
            glides: self.document.settings().get().glides,
            selected: &self.state.selection,
            recording: self.document.length_of_recording(),
        };
        let readying = self.document.ready_to_paint([part.clone()]);
        let stroke = in_step_of(pointer, self.document, |grid, history| {
            let stroke = match press.take_hold(grid, history)? {
                Some(stroke) => stroke,
                None => {
                    history.perform_all(readying?)?;
                    press
                        .paint(grid, history)
                        .inspect_err(|_| history.cancel())?
                }
            };
            Ok::<_, Refusal>(stroke)
        })?;

        let (selection_before, crosses_lanes) =
            (self.state.selection.clone(), stroke.crosses_lanes());
        match &stroke {
            Stroke::Carrying(carrying) => match carrying.grip {
                Grip::Item(item) if !selection_before.contains(item) => {
                    self.state.select([item], self.document)
                }
                _ => {}
            },
            Stroke::Placing(_) => {}
            Stroke::Holding(holding) => self.state.select([Item::Note(holding.id)], self.document),
            _ => self.state.select([], self.document),
        }
        if let Stroke::Chording(chording) = &stroke {
            chording
                .upper()
                .for_each(|note| _ = audition::play_note(self.document, note, part.tag));
        }
        let touch = Touch {
            contact,
            stroke,
            selection_before,
            has_moved: false,
            has_pressure: false,
            sounding: None,
        };
        self.state.touches.insert(pointer, touch);
        self.sound_touched_note(pointer);
        Ok(crosses_lanes)
    }

    /// The finger moves. At a limit of the piece, what it holds stays where it last could be.
    pub fn drag(&mut self, pointer: u8, to: Point) {
        let Some(touch) = self.state.touches.get_mut(&pointer) else {
            return;
        };
        let Contact {
            at, reach, slop, ..
        } = touch.contact;
        touch.has_moved |= reach.between(at, to) >= slop;
        if !touch.has_moved {
            return touch.stroke.waver(to, self.document.grid());
        }

        in_step_of(pointer, self.document, |grid, history| {
            touch.stroke.drag(to, grid, history)
        })
        .ok();
        self.state.refresh_selection(self.document);
        self.sound_touched_note(pointer);
    }

    /// Tells how hard a stylus presses, from 0 to 1. Call it before each drag.
    pub fn set_pressure(&mut self, pointer: u8, pressure: f64) {
        if let Some(touch) = self
            .state
            .touches
            .get_mut(&pointer)
            .filter(|_| pressure.is_finite())
        {
            let loudness = LIGHTEST + (1.0 - LIGHTEST) * pressure.clamp(0.0, 1.0);
            let loudness = (1e3 * loudness).round() / 1e3;
            let is_first = !std::mem::replace(&mut touch.has_pressure, true);
            in_step_of(pointer, self.document, |_, history| {
                touch.stroke.set_loudness(loudness, is_first, history)
            })
            .ok();
            self.sound_touched_note(pointer);
        }
    }

    /// The finger leaves, and all that it did becomes one step.
    pub fn lift(&mut self, pointer: u8) -> Result<Outcome, Refusal> {
        let Some(mut touch) = self.state.touches.remove(&pointer) else {
            return Ok(Outcome::Nothing);
        };
        touch.sounding = None;

        let next_id = self.document.piece().notes.unused_id();
        let finished = match &touch.stroke {
            Stroke::Holding(holding) if holding.adds_if_tapped => {
                self.tap_beside(pointer, holding.id, holding.from)
            }
            stroke => in_step_of(pointer, self.document, |grid, history| {
                Ok(stroke.finish(grid, history)?)
            }),
        };
        self.document.open_step().switch_to(step_of(pointer));
        let has_changed = self.document.commit();
        self.document.open_step().switch_to(0);
        self.state.follow(self.document);
        finished?;

        if !has_changed && let Some(items) = self.selected_by(&touch) {
            self.state.select(items, self.document);
            if self.state.selection.last_drawing().is_some() && !touch.stroke.paints() {
                self.canvas().audition();
            }
        }
        let outcome = touch.stroke.outcome(has_changed);
        let added = touch.stroke.note_id().filter(|_| touch.stroke.paints());
        self.state.just_added = (outcome == Outcome::Added).then(|| added.unwrap_or(next_id));
        Ok(outcome)
    }

    /// Takes back the touch of one finger, which leaves no note and no sound.
    pub fn cancel_touch(&mut self, pointer: u8) {
        let Some(touch) = self.state.touches.remove(&pointer) else {
            return;
        };
        in_step_of(pointer, self.document, |_, history| history.cancel());
        self.state
            .select(touch.selection_before.items(), self.document);
        if let Some((_, _, live)) = touch.sounding {
            live.cancel();
        }
    }

    /// The same for every finger.
    pub fn cancel_touches(&mut self) {
        while let Some(&pointer) = self.state.touches.keys().next_back() {
            self.cancel_touch(pointer);
        }
    }

    /// Adds the note of a tap that has landed on the handle or the tail of the note `held`, which makes room for it.
    fn tap_beside(&mut self, pointer: u8, held: NoteId, at: Point) -> Result<(), Refusal> {
        let part = self.document.part_to_paint_at(at);
        let readying = self.document.ready_to_paint([part.clone()])?;
        let note = in_step_of(pointer, self.document, |grid, history| {
            history.perform_all(readying)?;
            let (_, new) = stroke::tap_at(at, &part, grid, history)?;
            let is_in_the_way = |it: &&Note| {
                it.pitch == new.pitch
                    && it.start + grid.shortest() <= new.start
                    && new.start < it.end()
            };
            if let Some(old) = history.composition().notes.get(held).filter(is_in_the_way) {
                let shorter = Note {
                    length: new.start - old.start,
                    ..old.clone()
                };
                history.apply(Edit::Note(held, Some(shorter)))?;
            }
            Ok::<_, OutOfRange>(new)
        })?;
        self.state.selection = Selection::default();
        audition::play_note(self.document, &note, part.tag);
        Ok(())
    }

    /// What a touch that changed nothing selects, if it changes the selection.
    /// With the Select tool, a tap adds something to what is selected, or takes it from that.
    fn selected_by(&self, touch: &Touch) -> Option<Vec<Item>> {
        let (before, is_selecting) = (
            &touch.selection_before,
            touch.contact.tool == CanvasTool::Select,
        );
        let with = |item: Item| before.items().chain([item]).collect();
        match &touch.stroke {
            Stroke::Lassoing(lasso) => {
                Some(lasso.caught(self.document.piece(), self.document.grid()))
            }
            Stroke::Sketching(sketching) => sketching.on_drawing.map(|id| vec![Item::Drawing(id)]),
            Stroke::Holding(holding) if is_selecting => Some(with(Item::Note(holding.id))),
            Stroke::Carrying(carrying) => match carrying.grip {
                Grip::Item(item) if !is_selecting || before.only() == Some(item) => {
                    Some(vec![item])
                }
                Grip::Item(item) if before.contains(item) => {
                    Some(before.items().filter(|&it| it != item).collect())
                }
                Grip::Item(item) => Some(with(item)),
                Grip::Box => Some(Vec::new()),
                Grip::Side | Grip::Top => None,
            },
            _ => None,
        }
    }

    /// Starts the note under the finger if it is not heard yet, and steers it along a glide or by a stylus's pressure.
    fn sound_touched_note(&mut self, pointer: u8) {
        let Some(touch) = self.state.touches.get_mut(&pointer) else {
            return;
        };
        let is_undecided = matches!(&touch.stroke, Stroke::Holding(it) if it.adds_if_tapped);
        let Some((id, note, tags)) = touch
            .stroke
            .note(&self.document.piece().notes)
            .filter(|_| !is_undecided)
        else {
            return;
        };

        let glide = touch.stroke.glide_position(self.document.grid());
        let is_heard = |&(heard, pitch, _): &(NoteId, Pitch, _)| {
            heard == id && (glide.is_some() || (pitch.0 - note.pitch.0).abs() < AUDIBLE_MOVE)
        };
        if !touch.sounding.as_ref().is_some_and(is_heard) {
            let live = audition::hold_note(self.document, note, tags.part);
            if let Some((_, _, earlier)) = touch.sounding.replace((id, note.pitch, live))
                && !note.bend.is_none()
            {
                earlier.cancel();
            }
        }

        let is_steered = (glide.is_some() || touch.has_pressure) && touch.stroke.paints();
        if is_steered && let Some((_, struck, live)) = &touch.sounding {
            let (pitch, loudness) = glide.unwrap_or((*struck, note.loudness));
            live.steer(pitch, loudness);
        }
    }
}

/// The number of a finger's open step. Step 0 is that of the panels and the keyboard.
fn step_of(pointer: u8) -> u32 {
    u32::from(pointer) + 1
}

fn in_step_of<T>(
    pointer: u8,
    document: &mut Document,
    edit: impl FnOnce(&Grid, &mut History) -> T,
) -> T {
    let grid = document.grid().clone();
    let history = document.open_step();
    history.switch_to(step_of(pointer));
    let result = edit(&grid, history);
    history.switch_to(0);
    result
}
