//! A recording cut into blocks, whose powers pick degrees of the scale in a fixed rhythm, after Chen.

use tonebrush_messages as messages;
use tonebrush_score::{Pitch, Scale, Seconds};
use tonebrush_sensor::signal::{Signal, SignalError};
use tonebrush_synth::{Length, Sound};

use super::info::{Card, Generator, PieceUse, SceneInfo};
use super::input::Input;
use super::mapper::instrument;
use crate::cue::{Action, Cue};
use crate::parameter::Parameter;
use crate::route::Route;

/// It makes the scene as loud as the others.
const LOUDNESS: f64 = 0.76;
const BLOCK: f64 = 0.625;
/// In quarters of a second.
const RHYTHM: [u8; 16] = [1, 1, 2, 4, 2, 2, 1, 1, 4, 2, 1, 1, 2, 2, 2, 4];
/// The degrees over which a recording's own range is spread, and the most that a gain can reach.
const DEGREES: f64 = 8.0;
const HIGHEST_DEGREE: f64 = 22.0;
/// The share of the blocks at either end that is left out of that range, so that a spike does not set it.
const OUTLYING: f64 = 0.03;

const COMPASS: [Pitch; 2] = [Pitch(72.0), Pitch(84.0)];

pub(super) fn info() -> SceneInfo {
    let card = Card {
        name: messages::scene_blocks(),
        hint: messages::scene_blocks_hint(),
        icon: "icon_blocks",
    };
    let generator = Generator::Composer(compose);
    let routes = vec![
        Route::fixed(Parameter::Volume, 1.0),
        Route::fixed(Parameter::Transpose, 0.0),
    ];
    SceneInfo {
        piece_use: PieceUse::Key,
        compass: |_, music| {
            Some(COMPASS.map(|pitch| Scale::C_MAJOR.carry_to(music.opening_key(), pitch)))
        },
        ..SceneInfo::new("blocks", card, Input::Recording, generator, routes)
    }
}

/// With a `gain`, a block's degree is that many times its mean square in square millivolts, rounded up.
fn compose(signal: &Signal, gain: Option<f64>) -> Result<Vec<Cue>, SignalError> {
    let degrees = match gain {
        Some(gain) => signal
            .mean_squares(BLOCK)?
            .iter()
            .map(|power| (gain * power).ceil())
            .collect(),
        None => spread(signal.efforts(BLOCK)?),
    };

    let (mut time, mut cues) = (0.0, Vec::new());
    for (degree, quarters) in degrees.into_iter().zip(RHYTHM.into_iter().cycle()) {
        let length = Seconds(f64::from(quarters) / 4.0);
        // A block with no power, or no samples, is a rest.
        if degree >= 1.0 {
            let pitch = Scale::C_MAJOR.above(COMPASS[0], degree.min(HIGHEST_DEGREE) as usize - 1);
            let action = Action::Play(Sound {
                loudness: LOUDNESS,
                ..Sound::new(instrument("soft-flute"), pitch, Length::Natural(length))
            });
            cues.push(Cue { time, action });
        }
        time += length.0;
    }
    Ok(cues)
}

fn spread(efforts: Vec<f64>) -> Vec<f64> {
    let mut sorted: Vec<f64> = efforts
        .iter()
        .copied()
        .filter(|effort| !effort.is_nan())
        .collect();
    sorted.sort_by(f64::total_cmp);
    let outlying = (OUTLYING * sorted.len() as f64) as usize;
    let [low, high] = match sorted[outlying..sorted.len() - outlying] {
        // Where all blocks are much alike, their small differences are no tune.
        [low, .., high] => [low, high.max(low + 0.2 * low.abs()).max(low + 1e-9)],
        _ => [f64::MAX / 2.0, f64::MAX],
    };
    let degree_of =
        |effort: f64| 1.0 + ((effort - low) / (high - low)).clamp(0.0, 1.0) * (DEGREES - 1.0);
    efforts
        .into_iter()
        .map(|effort| degree_of(effort).round())
        .collect()
}
