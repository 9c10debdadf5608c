//! What six players over a running piece cost: the processor time of all threads, as a share of one core.
//!
//! It runs in real time, with a thread in the place of the speaker. Two players have a raw muscle at 1 kHz,
//! one a motion sensor, and the others a switch, a MIDI keyboard and three fingers.

use std::error::Error;
use std::iter::Peekable;
use std::sync::Arc;
use std::time::{Duration, Instant};

use tonebrush_score::{Beats, format};
use tonebrush_sensor::strap::{Nearby, Profile};
use tonebrush_sensor::{Kind, Sample, generated};
use tonebrush_stage::{Memory, Music, PlayerId, Stage, StageError};
use tonebrush_synth::{Engine, Mixer, SampleRate};

const PIECE: &[u8] = include_bytes!("../../../assets/examples/frere-jacques.tonebrush");
const BURST_FRAMES: usize = 192;
const BURST: Duration = Duration::from_millis(4);
/// Straps send, and the screen asks for each card, about this often.
const BURSTS_IN_A_FRAME: u32 = 4;
const RUN: Duration = Duration::from_secs(15);
/// Linux counts processor time in hundredths of a second.
const TICKS_A_SECOND: f64 = 100.0;

type Samples = Box<dyn Iterator<Item = Sample>>;
type Outcome<T> = Result<T, Box<dyn Error>>;

struct Band {
    stage: Stage,
    mixer: Mixer,
    straps: Vec<(PlayerId, Peekable<Samples>)>,
    fingers: PlayerId,
    bursts: u32,
    began: Instant,
}

fn main() -> Outcome<()> {
    let mut band = Band::new()?;
    // The instruments are decoded meanwhile.
    band.play(Duration::from_secs(4));
    println!("Six players, recording over a looped piece with a click, in percent of one core");
    for run in 1..=3 {
        let before = processor_seconds()?;
        band.play(RUN);
        println!(
            "run {run}: {:.1}",
            100.0 * (processor_seconds()? - before) / RUN.as_secs_f64()
        );
    }
    let notes = band.stage.stop_take().map_or(0, |take| take.played().len());
    println!("They played {notes} notes");
    Ok(())
}

impl Band {
    fn new() -> Outcome<Self> {
        let (engine, piece) = (Arc::new(Engine::new()?), format::read(PIECE)?.composition);
        let mixer = engine.connect(SampleRate::USUAL);
        let began = Instant::now();
        let stage = Stage::new(engine.clone(), &Default::default(), Memory::default(), None)?;
        stage.set_music(Music::of(&piece).accompanied(&Default::default()));
        stage.open(true);

        let mut straps = Vec::new();
        for (kind, profile, scene) in [
            (Kind::Emg, Profile::NordicUart, "melody"),
            (Kind::Emg, Profile::NordicUart, "chords"),
            (Kind::Motion, Profile::Witmotion, "drums"),
        ] {
            let (name, address) = (scene.into(), scene.into());
            let id = seat(&stage, scene, || {
                stage.connect(Nearby {
                    name,
                    address,
                    profile,
                })
            })?;
            straps.push((id, endless(kind).peekable()));
        }
        seat(&stage, "tune", || stage.add_switches())?;
        seat(&stage, "melody", || stage.add_midi(""))?;
        let fingers = seat(&stage, "melody", || stage.add_pad())?;

        let mut options = stage.view().options;
        (options.has_click, options.grid) = (true, Some(0.5));
        stage.set_options(options);
        engine.set_loop(Some(Beats(0.0)..piece.end()));
        stage.start_overdub(None, None);
        Ok(Self {
            stage,
            mixer,
            straps,
            fingers,
            bursts: 0,
            began,
        })
    }

    fn play(&mut self, length: Duration) {
        for _ in 0..length.div_duration_f64(BURST) as u32 {
            self.bursts += 1;
            std::thread::sleep(
                (self.began + self.bursts * BURST).saturating_duration_since(Instant::now()),
            );
            self.mixer.fill(&mut [0.0; 2 * BURST_FRAMES]);
            if self.bursts.is_multiple_of(BURSTS_IN_A_FRAME) {
                self.play_a_frame(self.bursts / BURSTS_IN_A_FRAME);
            }
        }
    }

    /// Those who press do so twice a second.
    fn play_a_frame(&mut self, frame: u32) {
        let (stage, now) = (&self.stage, self.began.elapsed().as_secs_f64());
        for (id, samples) in &mut self.straps {
            stage.hear(
                *id,
                &Vec::from_iter(std::iter::from_fn(|| samples.next_if(|it| it.time <= now))),
            );
        }
        if frame.is_multiple_of(16) {
            let (is_down, turn) = (frame.is_multiple_of(32), frame / 32);
            stage.press_switch("space", is_down);
            stage.receive_midi("", &[0x90, 60 + (turn % 12) as u8, 90 * u8::from(is_down)]);
            for finger in 0..3 {
                stage.touch_card(
                    self.fingers,
                    finger,
                    is_down.then_some([0.5, f64::from(finger) / 2.0]),
                );
            }
        }
        for id in 1..=6 {
            std::hint::black_box(stage.preview(PlayerId(id)));
        }
        if frame.is_multiple_of(6) {
            std::hint::black_box((stage.view(), stage.memory()));
        }
    }
}

fn seat(
    stage: &Stage,
    scene: &str,
    add_source: impl FnOnce() -> Result<PlayerId, StageError>,
) -> Outcome<PlayerId> {
    stage.select(Some(stage.add_player(None)?));
    let id = add_source()?;
    stage.choose_scene(scene)?;
    stage.select(None);
    Ok(id)
}

/// An effort or a tilt of one second in every two.
fn endless(kind: Kind) -> Samples {
    let effort = |time: f64| f64::from(time % 2.0 > 1.0) * (0.4 + 0.2 * (time / 2.0 % 3.0).floor());
    match kind {
        Kind::Motion => Box::new(generated::motion(
            move |time| 60.0 * effort(time),
            Vec::new(),
            100.0,
            1,
        )),
        _ => Box::new(generated::muscle(effort, 1_000.0, 50.0, 1)),
    }
}

/// Of all threads of this process so far, in user and system mode.
fn processor_seconds() -> Outcome<f64> {
    let stat = std::fs::read_to_string("/proc/self/stat")?;
    let after_name = stat.rsplit(')').next().unwrap_or_default();
    let ticks = after_name
        .split_whitespace()
        .skip(11)
        .take(2)
        .map(str::parse::<f64>);
    Ok(ticks.sum::<Result<f64, _>>()? / TICKS_A_SECOND)
}
