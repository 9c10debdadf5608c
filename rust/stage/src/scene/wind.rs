//! The wind: each player's routes set their weather, which a soundscape plays.
//!
//! A score cannot hold that, so it gets a sketch: the wind brush for the wind, and a note for each of the pad's and each step.

use tonebrush_score::{Drum, Hertz, Pitch, Seconds};
use tonebrush_sensor::feature::{Feature, Quantity, Readings};
use tonebrush_synth::{Fader, Layer, Length, Sound, Weather};

use super::{Seat, drum, instrument};
use crate::MAX_PLAYERS;
use crate::cue::{Act, Cue};
use crate::preset::{Parameter, Preset, Trigger};

/// Each player's wind has a pitch of its own: the first's, a tone up, a minor third down and a fourth up.
const VOICES: [f64; MAX_PLAYERS] = [1.0, 1.122, 0.841, 1.335];
/// In the order of [`Weather::counts`].
const STARTED: [Layer; 3] = [Layer::Pad, Layer::Voice, Layer::Step];
/// The sketch follows the wind this often, and from this level on.
const SKETCH_PERIOD: f64 = 0.1;
const SKETCHED_LEVEL: f32 = 0.3;

#[derive(Default)]
pub(crate) struct Winds([Blowing; MAX_PLAYERS]);

#[derive(Default)]
struct Blowing {
    weather: Weather,
    triggers: [Trigger; STARTED.len()],
    is_here: bool,
    /// When the sketch's held note was last written, if it has one.
    sketched_at: Option<f64>,
}

impl Winds {
    pub(crate) fn weather(&self) -> [Weather; MAX_PLAYERS] {
        self.0.each_ref().map(|blowing| blowing.weather)
    }

    /// `readings` have taken in `feature` already.
    pub(crate) fn hear(
        &mut self,
        seat: Seat,
        preset: &Preset,
        readings: &Readings,
        feature: &Feature,
        cues: &mut Vec<Cue>,
    ) {
        let blowing = &mut self.0[seat];
        blowing.is_here = true;
        blowing.follow(seat, preset, readings);
        let started = blowing.start(preset, readings, feature.event().map(|event| event.0));
        blowing.sketch(seat, started, feature.time(), cues);
    }

    /// Events fall away, and routes may have been changed.
    pub(crate) fn advance(&mut self, seat: Seat, preset: &Preset, readings: &Readings) {
        if self.0[seat].is_here {
            self.0[seat].follow(seat, preset, readings);
        }
    }

    /// The player's winds drop. What their leaving sets off is still heard.
    pub(crate) fn lose(
        &mut self,
        seat: Seat,
        preset: &Preset,
        readings: &Readings,
        now: f64,
        cues: &mut Vec<Cue>,
    ) {
        let blowing = &mut self.0[seat];
        if std::mem::take(&mut blowing.is_here) {
            [Layer::Wind, Layer::Air]
                .into_iter()
                .for_each(|layer| blowing.weather.faders[layer as usize].level = 0.0);
            let started = blowing.start(preset, readings, None);
            blowing.sketch(seat, started, now, cues);
        }
    }
}

impl Blowing {
    fn follow(&mut self, seat: Seat, preset: &Preset, readings: &Readings) {
        use Parameter::*;
        let value = |parameter| preset.value(parameter, readings) as f32;
        self.weather = Weather {
            faders: Layer::ALL.map(|layer| Fader {
                level: value(Level(layer)),
                hall: value(Hall(layer)),
                echo: value(Echo(layer)),
            }),
            hz: value(Hertz) * VOICES[seat] as f32,
            ratio: value(Ratio),
            direction: value(Direction),
            height: value(Height),
            blend: value(Blend),
            position: [value(Across), value(Forward)],
            counts: self.weather.counts,
        };
    }

    /// Returns which of the layers are set off.
    fn start(
        &mut self,
        preset: &Preset,
        readings: &Readings,
        event: Option<Quantity>,
    ) -> [bool; STARTED.len()] {
        std::array::from_fn(|place| {
            let fires = self.triggers[place].fires(
                preset.route(Parameter::Start(STARTED[place])),
                readings,
                event,
            );
            self.weather.counts[place] += u32::from(fires);
            fires
        })
    }

    fn sketch(&mut self, seat: Seat, [pad, _, step]: [bool; 3], time: f64, cues: &mut Vec<Cue>) {
        let mut cue = |act| cues.push(Cue { time, act });
        let level_of = |layer: Layer| self.weather.faders[layer as usize].level;
        if pad {
            // Going round by fifths comes to each of the twelve keys.
            let key = Pitch(f64::from(60 + self.weather.counts[0] % 12 * 7 % 12));
            cue(Act::Play(Sound {
                loudness: level_of(Layer::Pad).into(),
                ..Sound::new(instrument("pad"), key, Length::Natural(Seconds(2.0)))
            }));
        }
        if step {
            cue(Act::Play(drum(Drum::Tom1, level_of(Layer::Step).into())));
        }

        let (level, pitch) = (
            level_of(Layer::Wind),
            Pitch::from_hertz(Hertz(self.weather.hz.into())).unwrap_or(Pitch(60.0)),
        );
        let act = match self.sketched_at {
            None if level > 1.1 * SKETCHED_LEVEL => Act::Hold(
                seat,
                Sound {
                    loudness: level.into(),
                    ..Sound::new(instrument("wind"), pitch, Length::Held)
                },
            ),
            Some(_) if level < SKETCHED_LEVEL => Act::Release(seat),
            Some(then) if time - then >= SKETCH_PERIOD => Act::Steer(seat, pitch, level.into()),
            _ => return,
        };
        self.sketched_at = (level >= SKETCHED_LEVEL).then_some(time);
        cue(act);
    }
}
