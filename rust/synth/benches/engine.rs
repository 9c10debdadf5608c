//! Plays the engine as a device would: how soon it answers, how long its callbacks take, and how it bears too much.

use std::error::Error;
use std::sync::atomic::{AtomicBool, Ordering};
use std::thread;
use std::time::{Duration, Instant};

use tonebrush_dsp::{Noise, peak, rms};
use tonebrush_score::{Beats, Composition, Note, Pitch, Seconds, TempoMap};
use tonebrush_synth::{Engine, Instrument, Length, LiveNote, Mixer, SampleRate, Sound};

/// Of 192 frames.
const PERIOD: Duration = Duration::from_millis(4);
const RECORDED: [&str; 7] = [
    "piano", "guitar", "bass", "violin", "cello", "flute", "trumpet",
];

type Outcome = Result<(), Box<dyn Error>>;

struct Device {
    engine: Engine,
    mixer: Mixer,
    buffer: [f32; 2 * 192],
    due: Instant,
}

impl Device {
    fn new(has_reverb: bool) -> std::io::Result<Self> {
        let engine = Engine::new()?;
        engine.set_reverb(has_reverb);
        Ok(Self {
            mixer: engine.connect(SampleRate::USUAL),
            engine,
            buffer: [0.0; _],
            due: Instant::now(),
        })
    }

    /// Waits for the next callback's time, and returns how long the callback takes.
    fn call_back(&mut self) -> Duration {
        self.due = Instant::now().max(self.due + PERIOD);
        thread::sleep(self.due.saturating_duration_since(Instant::now()));
        let start = Instant::now();
        self.mixer.fill(&mut self.buffer);
        start.elapsed()
    }

    /// The peak of a callback that comes at once.
    fn listen(&mut self) -> f32 {
        self.mixer.fill(&mut self.buffer);
        peak(&self.buffer)
    }
}

/// From 0 to 1.
fn chance(noise: &mut Noise) -> f64 {
    f64::from(noise.white() + 1.0) / 2.0
}

/// A held note anywhere in the range of a recorded instrument.
fn some_sound(noise: &mut Noise) -> Sound {
    let id = RECORDED[(chance(noise) * RECORDED.len() as f64) as usize % RECORDED.len()];
    let instrument = Instrument::named(id).expect("it is built in");
    let [low, high] = instrument.range;
    let key = (low.0 + chance(noise) * (high.0 - low.0)).round();
    Sound::new(instrument, Pitch(key), Length::Held)
}

/// Notes of these starts and lengths, in seconds.
fn piece(
    places: impl Iterator<Item = (f64, f64)>,
    fit: bool,
) -> Result<Composition, Box<dyn Error>> {
    let mut noise = Noise::new(3);
    let notes = places.map(|(start, length)| {
        let sound = some_sound(&mut noise);
        Note {
            fit,
            loudness: 0.1 + 0.2 * chance(&mut noise),
            ..Note::new(
                sound.instrument.id.as_str(),
                Beats(start),
                Beats(length),
                sound.pitch,
            )
        }
    });
    Ok(Composition {
        tempo: TempoMap::steady(60.0)?,
        notes: notes.collect(),
        ..Composition::default()
    })
}

fn report(name: &str, mut times: Vec<Duration>) {
    times.sort();
    let at =
        |share: f64| times[((times.len() - 1) as f64 * share).ceil() as usize].as_secs_f64() * 1e3;
    println!(
        "{name}: of {}, median {:.3} ms, 99.9 % within {:.3} ms, worst {:.3} ms",
        times.len(),
        at(0.5),
        at(0.999),
        at(1.0)
    );
}

/// Every key of every recorded instrument and formula, once they are prepared.
fn touches() -> Outcome {
    let mut device = Device::new(false)?;
    Instrument::built_in()
        .iter()
        .for_each(|it| device.engine.prepare(it));
    thread::sleep(Duration::from_secs(3));

    let (mut times, mut late) = (Vec::new(), 0);
    for instrument in Instrument::built_in() {
        let [low, high] = instrument.range.map(|pitch| pitch.0 as u8);
        for key in low..=high {
            let start = Instant::now();
            let note =
                device
                    .engine
                    .strike(Sound::new(instrument, Pitch(key.into()), Length::Held));
            times.push(start.elapsed());
            late += usize::from(device.listen() == 0.0);
            note.cancel();
            while device.listen() > 0.0 {}
        }
    }
    report("From a touch to its voice", times);
    println!("Touches that the next callback did not play: {late}");
    Ok(())
}

/// Each time with a new engine, which has decoded nothing.
fn starts() -> Outcome {
    let length_of = |number: u32| if number.is_multiple_of(20) { 15.0 } else { 1.0 };
    let hour = piece(
        (0..40_000).map(|number| (f64::from(number) * 0.09, length_of(number))),
        false,
    )?;
    let (mut noise, mut times) = (Noise::new(5), Vec::new());
    for _ in 0..200 {
        let mut device = Device::new(true)?;
        device.engine.follow(&hour);
        device.engine.seek(Beats(3_590.0 * chance(&mut noise)));

        let start = Instant::now();
        device.engine.play();
        while device.listen() == 0.0 {
            thread::sleep(Duration::from_micros(100));
        }
        times.push(start.elapsed());
    }
    report(
        "From Play to the first sample, in an hour of 40,000 notes",
        times,
    );
    Ok(())
}

fn callbacks() -> Outcome {
    callbacks_with(0)?;
    callbacks_with(64)
}

/// Each of 256 fingers strikes anew every second. The notes of so many of them are `stretched` or squeezed.
fn callbacks_with(stretched: usize) -> Outcome {
    let (mut device, mut noise) = (Device::new(true)?, Noise::new(7));
    let mut fingers: [LiveNote; 256] = std::array::from_fn(|_| LiveNote::default());
    let mut times = Vec::new();
    for number in 0..15_256 {
        let finger = number % fingers.len();
        let length = match finger * stretched % fingers.len() < stretched {
            true => Length::Fit(Seconds(2.0 + 10.0 * chance(&mut noise))),
            false => Length::Natural(Seconds(1.1)),
        };
        std::mem::take(&mut fingers[finger]).cancel();
        fingers[finger] = device.engine.strike(Sound {
            length,
            ..some_sound(&mut noise)
        });
        times.push(device.call_back());
    }
    report(
        &format!("Callbacks of 4 ms with 256 live voices, {stretched} of them stretched"),
        times.split_off(256),
    );
    Ok(())
}

/// Holds 400 stretched notes, while for a time busy threads take most of the processor.
fn overload() -> Outcome {
    let mut device = Device::new(false)?;
    device.engine.follow(&piece(
        (0..400).map(|number| (f64::from(number) / 200.0, 600.0)),
        true,
    )?);
    device.engine.play();
    let mut listen_for = |name: &str, seconds: usize| {
        let levels = Vec::from_iter((0..250 * seconds).map(|_| {
            device.call_back();
            rms(&device.buffer)
        }));
        let silent = levels.iter().filter(|&&level| level == 0.0).count();
        let level = 20.0 * rms(&levels[levels.len() - 250..]).log10();
        println!(
            "{name}: {silent} of {} callbacks silent, ending at {level:.1} dB",
            levels.len()
        );
    };

    listen_for("400 stretched voices", 4);
    let (is_busy, rivals) = (
        AtomicBool::new(true),
        7 * thread::available_parallelism()?.get(),
    );
    thread::scope(|scope| {
        for number in 0..rivals {
            let is_busy = &is_busy;
            scope.spawn(move || {
                thread::sleep(Duration::from_secs(2).mul_f64(number as f64 / rivals as f64));
                while is_busy.load(Ordering::Relaxed) {}
            });
        }
        listen_for("The same beside seven busy threads a core", 8);
        is_busy.store(false, Ordering::Relaxed);
    });
    listen_for("The same after those have ended", 3);
    Ok(())
}

/// Plays a piece of 30 s in which every instrument has twelve notes, across its range and at three loudnesses, while the first palette is kept ready.
fn memory() -> Outcome {
    let mut device = Device::new(true)?;
    Instrument::built_in()
        .iter()
        .for_each(|it| device.engine.prepare(it));
    let all = Instrument::bundled();
    let notes = (0..12 * all.len()).map(|number| {
        let (instrument, step) = (&all[number % all.len()], number / all.len());
        let [low, high] = instrument.range.map(|pitch| pitch.0);
        let pitch = Pitch((low + (high - low) * step as f64 / 11.0).round());
        let start = Beats(30.0 * number as f64 / (12 * all.len()) as f64);
        Note {
            loudness: [0.4, 0.75, 0.9][step % 3],
            ..Note::new(instrument.id.as_str(), start, Beats(1.0), pitch)
        }
    });
    device.engine.follow(&Composition {
        tempo: TempoMap::steady(60.0)?,
        notes: notes.collect(),
        ..Composition::default()
    });
    device.engine.play();
    for _ in 0..30 * 250 {
        device.call_back();
    }

    let status = std::fs::read_to_string("/proc/self/status")?;
    let line = status.lines().find_map(|line| line.strip_prefix("VmHWM:"));
    let kilobytes: f64 = line
        .unwrap_or_default()
        .trim_end_matches("kB")
        .trim()
        .parse()?;
    println!(
        "Peak memory while playing all instruments: {:.0} MB",
        kilobytes * 1.024e-3
    );
    Ok(())
}

/// Runs the parts that the arguments name, or else all.
fn main() -> Outcome {
    let wanted = Vec::from_iter(std::env::args().skip(1).filter(|word| word != "--bench"));
    // Memory comes first, since the process's peak never falls.
    let parts = [
        ("memory", memory as fn() -> Outcome),
        ("touches", touches),
        ("starts", starts),
        ("callbacks", callbacks),
        ("overload", overload),
    ];
    parts
        .into_iter()
        .filter(|(name, _)| wanted.is_empty() || wanted.iter().any(|word| word == name))
        .try_for_each(|(_, part)| part())
}
