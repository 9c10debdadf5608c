//! How long a packet takes to become a queued voice. Given a path, it instead writes an hour of a
//! generated muscle at 1 kHz there, for `tonebrush sensor analyze` to be timed on.

use std::error::Error;
use std::fs::File;
use std::io::{BufWriter, Write};
use std::sync::Arc;
use std::time::{Duration, Instant};

use tonebrush_sensor::strap::{Nearby, Profile, ProtocolOutput};
use tonebrush_sensor::{Kind, Sample, generated};
use tonebrush_stage::{Memory, Scene, Stage};
use tonebrush_synth::{Engine, SampleRate};

/// Each demonstration is played this many times over.
const ROUNDS: u32 = 10;

fn main() -> Result<(), Box<dyn Error>> {
    if let Some(path) = std::env::args()
        .skip(1)
        .find(|word| !word.starts_with("--"))
    {
        return write_an_hour(&path);
    }
    let as_lines = |chunk: &[Sample]| {
        chunk
            .iter()
            .flat_map(|it| format!("{:.0}\n", 800.0 * it.values[0]).into_bytes())
            .collect()
    };
    let as_words = |chunk: &[Sample]| {
        let packet = |it: &Sample| {
            [
                0x6155,
                0,
                (it.values[1] * 2_048.0) as i16,
                (it.values[2] * 2_048.0) as i16,
                0,
                0,
                0,
                0,
                0,
                0,
            ]
        };
        chunk
            .iter()
            .flat_map(packet)
            .flat_map(i16::to_le_bytes)
            .collect()
    };

    println!("From a packet's bytes to its queued voice, in ms: median, 99th percentile, longest");
    time(Profile::NordicUart, Kind::Emg, 15, &as_lines, Scene::Melody)?;
    time(
        Profile::Witmotion,
        Kind::Motion,
        4,
        &as_words,
        Scene::Melody,
    )?;
    time(
        Profile::Witmotion,
        Kind::Motion,
        4,
        &as_words,
        Scene::AirDrum,
    )
}

fn time(
    profile: Profile,
    kind: Kind,
    samples_per_packet: usize,
    pack: &dyn Fn(&[Sample]) -> Vec<u8>,
    scene: Scene,
) -> Result<(), Box<dyn Error>> {
    let engine = Arc::new(Engine::new()?);
    let mut mixer = engine.connect(SampleRate::USUAL);
    let stage = Stage::new(engine, &Default::default(), Memory::default(), None)?;
    stage.open(false);
    let id = stage.connect(Nearby {
        name: "bench".into(),
        address: "bench".into(),
        profile,
    })?;
    stage.choose(scene)?;
    // A strap takes this long to connect, and meanwhile the instrument is decoded.
    std::thread::sleep(Duration::from_secs(1));

    let (samples, mut protocol) = (generated::demonstration(kind), profile.protocol());
    let (mut all, mut sounding) = (Vec::new(), Vec::new());
    for round in 0..ROUNDS {
        for chunk in samples.chunks(samples_per_packet) {
            let arrival =
                f64::from(round) * generated::DEMONSTRATION_SECONDS + chunk[chunk.len() - 1].time;
            let (bytes, notes, mut output) =
                (pack(chunk), stage.trail().len(), ProtocolOutput::default());

            let began = Instant::now();
            protocol.receive(Default::default(), &bytes, arrival, &mut output);
            stage.hear(id, &output.samples);
            all.push(began.elapsed());

            sounding.extend(all.last().filter(|_| stage.trail().len() > notes));
            mixer.fill(&mut [0.0; 2 * 1_024]);
        }
    }
    report(&format!("{profile}, {scene}, every packet"), all);
    report(
        &format!("{profile}, {scene}, those that start a note"),
        sounding,
    );
    Ok(())
}

fn report(name: &str, mut times: Vec<Duration>) {
    times.sort();
    let [median, most, longest] = [0.5, 0.99, 1.0]
        .map(|share| times[(share * (times.len() - 1) as f64) as usize].as_secs_f64() * 1e3);
    println!(
        "{name:<50} {median:6.3} {most:6.3} {longest:6.3}   of {}",
        times.len()
    );
}

fn write_an_hour(path: &str) -> Result<(), Box<dyn Error>> {
    let effort = |time: f64| {
        if time % 4.0 < 1.0 {
            0.0
        } else {
            0.1 * (1.0 + (time / 4.0).floor() % 5.0)
        }
    };
    let mut out = BufWriter::new(File::create(path)?);
    writeln!(out, "time_s,emg_mV")?;
    for sample in generated::muscle(effort, 1_000.0, 50.0, 1).take(3_600_000) {
        writeln!(out, "{:.3},{:.4}", sample.time, sample.values[0])?;
    }
    Ok(out.flush()?)
}
