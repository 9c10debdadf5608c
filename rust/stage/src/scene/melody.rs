//! Effort or tilt picks a step of the scale, and holds it. Rest is silence.
//!
//! A note starts as soon as there is effort, before its strength can be known. For a moment it may
//! be corrected; after that it moves only when the effort is clearly, and lastingly, elsewhere.

use tonebrush_score::{Pitch, Scale};
use tonebrush_sensor::feature::{Control, Controls, Feature};
use tonebrush_synth::{Instrument, Length, Sound};

use super::{Part, Seat, instrument};
use crate::MAX_PLAYERS;
use crate::cue::{Act, Cue};

/// An octave and a third: as many as an effort can pick between with certainty.
const STEPS: usize = 10;
/// A young note follows to the nearest step until the effort has been steady for this long, but is
/// struck no more than once in `CORRECTION_GAP`.
const SETTLING: f64 = 0.28;
const CORRECTION_GAP: f64 = 0.045;
/// A note is young for this long, which is as long as an effort takes to be known well.
const YOUTH: f64 = 0.8;
/// A note moves when the effort is this many steps away, and `DOUBT` standard errors more.
const MARGIN: f64 = 0.55;
const DOUBT: f64 = 1.5;
/// An older note moves only if the effort has itself moved, by this many standard errors.
const CHANGE: f64 = 4.0;
/// How long it must be there. Letting go passes every lower step, so downwards it must stay longer,
/// and have stopped falling.
const DWELL_UP: f64 = 0.04;
const DWELL_DOWN: f64 = 0.16;

#[derive(Clone, Copy)]
struct Held {
    step: usize,
    began: f64,
    struck: f64,
    /// Where the effort stood at the end of the note's youth.
    meant: f64,
    /// Since when the effort has been on one side of the step, and whether that is above it.
    away: Option<(f64, bool)>,
}

pub(super) struct Melody {
    lead: &'static Instrument,
    held: [Option<Held>; MAX_PLAYERS],
}

impl Melody {
    pub(super) fn new(lead: &'static Instrument) -> Self {
        Self {
            lead,
            held: Default::default(),
        }
    }

    fn follow(&mut self, seat: Seat, controls: &Controls) -> Option<Act> {
        let (time, control) = (controls.time, controls.lead());
        if !control.is_active {
            return self.held[seat].take().map(|_| Act::Release(seat));
        }

        let step = wanted(control).round() as usize;
        let correcting = match &mut self.held[seat] {
            None => None,
            Some(held) if controls.are_a_finger => {
                (held.distance_to(control).abs() > MARGIN).then_some(None)?
            }
            Some(held) => {
                held.should_move(time, control).then_some(())?;
                held.is_mistaken(time, control).then_some(held.began)
            }
        };
        self.held[seat] = Some(Held {
            step,
            began: correcting.unwrap_or(time),
            struck: time,
            meant: wanted(control),
            away: None,
        });

        let instrument = instrument_at(seat, self.lead);
        let pitch = Scale::C_MAJOR.above(compass(instrument)[0], step);
        let sound = Sound {
            loudness: 0.7 + 0.2 * step as f64 / (STEPS - 1) as f64,
            ..Sound::new(instrument, pitch, Length::Held)
        };
        Some(if correcting.is_some() {
            Act::Correct(seat, sound)
        } else {
            Act::Hold(seat, sound)
        })
    }
}

impl Held {
    fn distance_to(self, control: Control) -> f64 {
        wanted(control) - self.step as f64
    }

    fn should_move(&mut self, time: f64, control: Control) -> bool {
        let (age, distance) = (time - self.began, self.distance_to(control));
        if age < YOUTH {
            self.meant = wanted(control);
        }
        let may_be_letting_go = distance < if age > SETTLING { 0.0 } else { -2.5 };
        if age < YOUTH && control.steady_for <= SETTLING && !may_be_letting_go {
            return distance.abs() > MARGIN && time - self.struck >= CORRECTION_GAP;
        }

        // At the top the effort is cut off, and with it the room for a margin.
        let doubt = control.doubt * (STEPS - 1) as f64;
        let is_away =
            distance.abs() > MARGIN + DOUBT * doubt || (control.position >= 1.0 && distance > 0.0);
        let has_moved = age < YOUTH || (wanted(control) - self.meant).abs() > CHANGE * doubt;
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

    /// Whether the player meant the new step all along: it is only known better, or the effort had
    /// not come to rest.
    fn is_mistaken(self, time: f64, control: Control) -> bool {
        let is_near = self.distance_to(control).abs() < 2.0;
        let is_same_effort = is_near && control.steady_for >= time - self.struck - SETTLING;
        time - self.began < YOUTH + DWELL_DOWN && (time - self.struck <= SETTLING || is_same_effort)
    }
}

impl Part for Melody {
    fn hear(&mut self, seat: Seat, feature: &Feature, cues: &mut Vec<Cue>) {
        if let Feature::Controls(controls) = feature {
            let time = controls.time;
            cues.extend(self.follow(seat, controls).map(|act| Cue { time, act }));
        }
    }

    fn lose(&mut self, seat: Seat, time: f64, cues: &mut Vec<Cue>) {
        let act = Act::Release(seat);
        cues.extend(self.held[seat].take().map(|_| Cue { time, act }));
    }
}

/// The step that `control` stands at, as a real number.
fn wanted(control: Control) -> f64 {
    control.position * (STEPS - 1) as f64
}

/// Each player has an instrument of their own.
pub(super) fn instrument_at(seat: Seat, lead: &'static Instrument) -> &'static Instrument {
    let others = ["cello", "violin", "trumpet", "flute"].map(instrument);
    let others = others.into_iter().filter(|other| other.id != lead.id);
    std::iter::once(lead)
        .chain(others)
        .nth(seat)
        .unwrap_or(lead)
}

/// From middle C, or from the nearest C that leaves the instrument room above the scale.
pub(super) fn compass(instrument: &Instrument) -> [Pitch; 2] {
    let [low, high] = instrument.range;
    let fits = |c: &f64| low.0 <= *c && c + 24.0 <= high.0;
    let lowest = Pitch([60.0, 48.0, 72.0].into_iter().find(fits).unwrap_or(60.0));
    [lowest, Scale::C_MAJOR.above(lowest, STEPS - 1)]
}

#[cfg(test)]
mod tests;
