//! The cost of the wind: four players at 250 Hz with every sound on, from their samples to four speakers.
//! Given a path, it instead writes an hour of a generated dancer there.

use std::error::Error;
use std::fs::File;
use std::io::{BufWriter, Write};
use std::sync::Arc;
use std::time::{Duration, Instant};

use tonebrush_sensor::feature::{Orientation, Quantity};
use tonebrush_sensor::strap::{Nearby, Profile};
use tonebrush_sensor::{Sample, generated, signal};
use tonebrush_stage::{Curve, Knobs, MAX_PLAYERS, Memory, Scene, Stage};
use tonebrush_synth::{Engine, GrainSource, Instrument, SampleRate, Speakers};

const SECONDS: u64 = 20;
const RATE: u64 = 250;
/// A callback comes for each sample: 192 frames.
const PERIOD: Duration = Duration::from_micros(1_000_000 / RATE);

fn dancer(seed: u64, rate: f64) -> impl Iterator<Item = Sample> {
    generated::dancer(
        |t| 1.5 + (t / 5.0).sin(),
        |t| 400.0 * (t / 2.0).sin(),
        Orientation::default(),
        rate,
        seed,
    )
}

fn main() -> Result<(), Box<dyn Error>> {
    if let Some(path) = std::env::args()
        .skip(1)
        .find(|word| !word.starts_with("--"))
    {
        let mut writer =
            signal::Writer::new(BufWriter::new(File::create(path)?), "a generated dancer")?;
        dancer(1, 100.0)
            .take_while(|it| it.time < 3_600.0)
            .try_for_each(|it| writer.write(&it))?;
        return Ok(writer.finish()?.flush()?);
    }

    let engine = Arc::new(Engine::new()?);
    let mut mixer = engine.connect_to(Speakers::Four, SampleRate::USUAL);
    let stage = Stage::new(engine, &Default::default(), Memory::default(), None)?;
    stage.open(false);
    let mut players = Vec::new();
    for seat in 0..MAX_PLAYERS {
        let strap = Nearby {
            name: String::new(),
            address: seat.to_string(),
            profile: Profile::Witmotion,
        };
        players.push((stage.connect(strap)?, dancer(seat as u64, RATE as f64)));
    }
    stage.choose(Scene::Wind)?;
    stage.set_voice(Instrument::named("cello").map(GrainSource::of));
    // Each step sets these off as well, so that they never rest.
    for to in ["pad.trigger", "voice.trigger"] {
        stage.adjust(Knobs {
            to: to.into(),
            from: Some(Quantity::Step),
            ends: [0.0, 1.0],
            curve: Curve::Straight,
        })?;
    }

    let (began, mut out, mut callbacks) = (Instant::now(), [0.0; 4 * 192], Vec::new());
    for place in 1..=SECONDS * RATE {
        for (id, samples) in &mut players {
            stage.hear(*id, &Vec::from_iter(samples.take(2)));
        }
        let called = Instant::now();
        mixer.fill(&mut out);
        callbacks.push(called.elapsed());
        std::thread::sleep(
            (began + PERIOD * place as u32).saturating_duration_since(Instant::now()),
        );
    }
    callbacks.sort();
    let share = |quantile: f64| {
        100.0 * callbacks[(quantile * callbacks.len() as f64) as usize].div_duration_f64(PERIOD)
    };
    println!(
        "A callback takes {:.1} % of its time, and {:.1} % at the 99th percentile",
        share(0.5),
        share(0.99)
    );
    Ok(())
}
