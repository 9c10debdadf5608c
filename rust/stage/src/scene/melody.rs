//! Effort or tilt picks a step of the scale, and holds it. Rest is silence.
//!
//! A note starts as soon as there is effort, before its strength can be known. For a moment it may
//! be corrected; after that it moves only when the effort is clearly, and lastingly, elsewhere.
//! So the note that is heard may stay one step off. The note that is written is the mean of the whole hold.

use std::sync::Arc;

use tonebrush_messages as messages;
use tonebrush_score::{Pitch, Scale};
use tonebrush_sensor::feature::{Control, Controls, Feature, Quantity};
use tonebrush_synth::{Instrument, Length, Sound};

use super::info::{Card, Generator, SceneInfo};
use super::input::Input;
use super::mapper::{Mapper, instrument};
use crate::cue::{Action, Cue};
use crate::parameter::Parameter;
use crate::route::Route;
use crate::slot::{MAX_PLAYERS, Slot};

/// An octave and a third: as many as an effort can pick between with certainty.
const STEPS: usize = 10;
/// During its onset a note moves to the nearest step until the effort has been steady for this long, but is
/// struck no more than once in `CORRECTION_GAP`.
const SETTLING: f64 = 0.28;
const CORRECTION_GAP: f64 = 0.045;
/// How long a note's onset lasts, which is as long as an effort takes to be measured well.
const ONSET: f64 = 0.8;
/// A note moves when the effort is this many steps away, and `DOUBT` standard errors more.
const MARGIN: f64 = 0.55;
const DOUBT: f64 = 1.5;
/// After its onset a note moves only if the effort has itself moved, by this many standard errors, or by
/// `LARGEST_DOUBT` steps if that is less: however rough the signal, a note cannot stick.
const CHANGE: f64 = 4.0;
const LARGEST_DOUBT: f64 = 2.5;
/// How long it must be there. Letting go passes every lower step, so downwards it must stay longer,
/// and have stopped falling.
const DWELL_UP: f64 = 0.04;
const DWELL_DOWN: f64 = 0.16;
/// A note is written at another step if its hold, on average, lay more than this many steps away.
const MISTAKE: f64 = 0.65;

pub(super) fn info() -> SceneInfo {
    let card = Card {
        name: messages::scene_melody(),
        hint: messages::scene_melody_hint(),
        icon: "icon_notes",
    };
    let generator = Generator::Mapper(|lead| Box::new(Melody::new(lead)));
    let routes = vec![
        Route::steered(Parameter::Pitch, Quantity::Effort, [0.0, 1.0]),
        Route::fixed(Parameter::Volume, 1.0),
        Route::fixed(Parameter::Transpose, 0.0),
    ];
    SceneInfo {
        has_instrument_choice: true,
        compass: |lead| Some(compass(lead)),
        ..SceneInfo::new("melody", card, Input::Effort, generator, routes)
    }
}

#[derive(Clone, Copy)]
struct Held {
    step: usize,
    began: f64,
    struck: f64,
    /// Where the effort stood at the end of the note's onset.
    meant: f64,
    /// The weighted sum of where it has stood while it was steady, and the sum of the weights.
    steady: (f64, f64),
    /// Since when the effort has been on one side of the step, and whether that is above it.
    away: Option<(f64, bool)>,
}

struct Melody {
    lead: Arc<Instrument>,
    held: [Option<Held>; MAX_PLAYERS],
}

impl Melody {
    fn new(lead: &Arc<Instrument>) -> Self {
        Self {
            lead: lead.clone(),
            held: Default::default(),
        }
    }

    fn follow(&mut self, slot: Slot, controls: &Controls, mut cue: impl FnMut(Action)) {
        let (time, control) = (controls.time, controls.lead());
        let instrument = instrument_at(slot, &self.lead);
        let pitch_of = |step| Scale::C_MAJOR.above(compass(instrument)[0], step);
        let held = &mut self.held[slot];
        let stays = match held {
            None => !control.is_active,
            Some(_) if !control.is_active => false,
            Some(held) if controls.are_a_finger => held.distance_to(control).abs() <= MARGIN,
            Some(held) => !held.should_move(time, control),
        };
        if stays {
            return;
        }

        let is_correction = |held: &Held| {
            control.is_active && !controls.are_a_finger && held.is_mistaken(time, control)
        };
        let corrected = held.filter(is_correction);
        if let Some(step) = held
            .take()
            .filter(|_| corrected.is_none())
            .and_then(Held::meant_step)
        {
            cue(Action::Amend(slot, pitch_of(step)));
        }
        if !control.is_active {
            return cue(Action::Release(slot));
        }

        let step = wanted(control).round() as usize;
        *held = Some(Held {
            step,
            began: corrected.map_or(time, |held| held.began),
            struck: time,
            meant: wanted(control),
            steady: (0.0, 0.0),
            away: None,
        });
        let sound = Sound {
            loudness: 0.7 + 0.2 * step as f64 / (STEPS - 1) as f64,
            ..Sound::new(instrument, pitch_of(step), Length::Held)
        };
        let action = if corrected.is_some() {
            Action::Correct
        } else {
            Action::Hold
        };
        cue(action(slot, sound));
    }
}

impl Held {
    fn distance_to(self, control: Control) -> f64 {
        wanted(control) - self.step as f64
    }

    fn should_move(&mut self, time: f64, control: Control) -> bool {
        let (age, distance) = (time - self.began, self.distance_to(control));
        if age < ONSET {
            self.meant = wanted(control);
        }
        if control.steady_for > SETTLING {
            // An estimate counts for as much as the stretch that it was made from.
            self.steady = (
                self.steady.0 + control.steady_for * wanted(control),
                self.steady.1 + control.steady_for,
            );
        }
        let may_be_letting_go = distance < if age > SETTLING { 0.0 } else { -2.5 };
        if age < ONSET && control.steady_for <= SETTLING && !may_be_letting_go {
            return distance.abs() > MARGIN && time - self.struck >= CORRECTION_GAP;
        }

        // At the top the effort is cut off, and with it the room for a margin.
        let doubt = control.doubt * (STEPS - 1) as f64;
        let is_away = distance.abs() > (MARGIN + DOUBT * doubt).min(LARGEST_DOUBT)
            || (control.position >= 1.0 && distance > 0.0);
        let has_moved = age < ONSET
            || (wanted(control) - self.meant).abs() > (CHANGE * doubt).min(LARGEST_DOUBT);
        let is_up = distance > 0.0;
        let since = self
            .away
            .filter(|away| away.1 == is_up)
            .map_or(time, |away| away.0);
        self.away = (is_away && has_moved).then_some((since, is_up));

        let dwelt = self.away.map_or(0.0, |_| time - since);
        if is_up {
            dwelt >= DWELL_UP
        } else {
            dwelt.min(control.steady_for) >= DWELL_DOWN
        }
    }

    /// The step that the whole hold stood for, if that is clearly not the one that was heard.
    fn meant_step(self) -> Option<usize> {
        let mean = self.steady.0 / self.steady.1;
        ((mean - self.step as f64).abs() > MISTAKE).then(|| mean.round() as usize)
    }

    /// Whether the player meant the new step all along: it is only known better, or the effort had
    /// not come to rest.
    fn is_mistaken(self, time: f64, control: Control) -> bool {
        let is_near = self.distance_to(control).abs() < 2.0;
        let is_same_effort = is_near && control.steady_for >= time - self.struck - SETTLING;
        time - self.began < ONSET + DWELL_DOWN && (time - self.struck <= SETTLING || is_same_effort)
    }
}

impl Mapper for Melody {
    fn process(&mut self, slot: Slot, feature: &Feature, cues: &mut Vec<Cue>) {
        if let Feature::Controls(controls) = feature {
            let time = controls.time;
            self.follow(slot, controls, |action| cues.push(Cue { time, action }));
        }
    }

    fn release(&mut self, slot: Slot, time: f64, cues: &mut Vec<Cue>) {
        let action = Action::Release(slot);
        cues.extend(self.held[slot].take().map(|_| Cue { time, action }));
    }

    fn instrument(&self, slot: Slot) -> Option<&Arc<Instrument>> {
        Some(instrument_at(slot, &self.lead))
    }
}

/// The step that `control` stands at, as a real number.
fn wanted(control: Control) -> f64 {
    control.position * (STEPS - 1) as f64
}

/// Each player has an instrument of their own.
fn instrument_at(slot: Slot, lead: &Arc<Instrument>) -> &Arc<Instrument> {
    let others = ["cello", "violin", "trumpet", "flute"].map(instrument);
    let others = others.into_iter().filter(|other| other.id != lead.id);
    std::iter::once(lead)
        .chain(others)
        .nth(slot)
        .unwrap_or(lead)
}

/// From middle C, or from the nearest C that leaves the instrument room above the scale.
fn compass(instrument: &Instrument) -> [Pitch; 2] {
    let [low, high] = instrument.range;
    let fits = |c: &f64| low.0 <= *c && c + 24.0 <= high.0;
    let lowest = Pitch([60.0, 48.0, 72.0].into_iter().find(fits).unwrap_or(60.0));
    [lowest, Scale::C_MAJOR.above(lowest, STEPS - 1)]
}

#[cfg(test)]
mod tests;
