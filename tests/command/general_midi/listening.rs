//! Plays a MIDI file on Tonebrush or on FluidSynth, dry, and measures what comes out.

use std::f64::consts::TAU;
use std::process::Command;

use midly::{Format, Header, MetaMessage, MidiMessage, Smf, Timing, TrackEvent, TrackEventKind};
use rustfft::FftPlanner;
use rustfft::num_complex::Complex;

use crate::Desk;

pub const FONT: &str = "/usr/share/sounds/sf2/FluidR3_GM.sf2";
pub const RATE: f64 = 48_000.0;
/// The program that stands for the drum channel.
pub const DRUMS: u8 = 128;

/// A note of a MIDI file. Times are in seconds.
#[derive(Clone, Copy)]
pub struct Played {
    pub program: u8,
    pub key: u8,
    pub velocity: u8,
    pub start: f64,
    pub length: f64,
}

impl Played {
    /// Middle C for a second, at once.
    pub fn on(program: u8) -> Self {
        Self {
            program,
            key: 60,
            velocity: 100,
            start: 0.0,
            length: 1.0,
        }
    }
}

/// `notes` must come one after another. The file lasts until `end`.
pub fn midi_file(notes: impl IntoIterator<Item = Played>, end: f64) -> Vec<u8> {
    let mut events = Vec::new();
    for Played {
        program,
        key,
        velocity,
        start,
        length,
    } in notes
    {
        let (channel, key) = (if program == DRUMS { 9 } else { 0 }.into(), key.into());
        let program = (program % DRUMS).into();
        let midi = |message| TrackEventKind::Midi { channel, message };
        events.push((start, midi(MidiMessage::ProgramChange { program })));
        events.push((
            start,
            midi(MidiMessage::NoteOn {
                key,
                vel: velocity.into(),
            }),
        ));
        events.push((
            start + length,
            midi(MidiMessage::NoteOff { key, vel: 0.into() }),
        ));
    }
    events.push((end, TrackEventKind::Meta(MetaMessage::EndOfTrack)));

    // At MIDI's own tempo, a tick is a millisecond.
    let (mut file, mut now) = (
        Smf::new(Header::new(
            Format::SingleTrack,
            Timing::Metrical(500.into()),
        )),
        0,
    );
    let timed = |(seconds, kind): (f64, _)| {
        let tick = (1e3 * seconds).round() as u32;
        TrackEvent {
            delta: (tick - std::mem::replace(&mut now, tick)).into(),
            kind,
        }
    };
    file.tracks.push(events.into_iter().map(timed).collect());
    let mut bytes = Vec::new();
    file.write_std(&mut bytes).unwrap();
    bytes
}

#[derive(Clone, Copy, PartialEq)]
pub enum Player {
    Tonebrush,
    TonebrushWithTheFont,
    FluidSynth,
}

impl Player {
    pub fn play(self, midi: &[u8]) -> Sound {
        let desk = Desk::new();
        desk.write("in.mid", midi);
        let ours = "render in.mid --dry --float -o out.wav";
        match self {
            Self::Tonebrush => drop(desk.run(ours)),
            Self::TonebrushWithTheFont => drop(desk.run(&format!("{ours} --soundfont {FONT}"))),
            Self::FluidSynth => {
                let words = format!("-ni -q -R 0 -C 0 -r 48000 -O float -F out.wav {FONT} in.mid");
                let mut command = Command::new("fluidsynth");
                let output = command
                    .args(words.split(' '))
                    .current_dir(desk.path(""))
                    .output();
                assert!(
                    output
                        .expect("`./run test` installs fluidsynth")
                        .status
                        .success()
                );
            }
        }
        Sound(desk.wav("out.wav").1)
    }
}

/// Left and right, interleaved.
pub struct Sound(pub Vec<f32>);

impl Sound {
    /// Both channels between two times. After its end they are silent.
    pub fn between(&self, from: f64, to: f64) -> [Vec<f32>; 2] {
        let frames = (from * RATE).round() as usize..(to * RATE).round() as usize;
        let sample = |place: usize| self.0.get(place).copied().unwrap_or(0.0);
        [0, 1].map(|side| {
            frames
                .clone()
                .map(|frame| sample(2 * frame + side))
                .collect()
        })
    }

    /// The power of both channels between two times, in decibels.
    pub fn decibels(&self, from: f64, to: f64) -> f64 {
        let power: f64 = self
            .between(from, to)
            .iter()
            .map(|it| product(it, it) / it.len() as f64)
            .sum();
        10.0 * power.log10()
    }

    /// The frequency and the power of each bin between two times, for both channels together. The attack counts in full.
    pub fn spectrum(&self, from: f64, to: f64) -> Vec<(f64, f64)> {
        let channels = self.between(from, to);
        let length = channels[0].len();
        let (fft, mut powers) = (
            FftPlanner::new().plan_fft_forward(length),
            vec![0.0; length / 2],
        );
        for channel in channels {
            let faded = |(i, sample): (usize, f32)| {
                let from_an_end = (i as f64 / 96.0).min((length - i) as f64 / 960.0).min(1.0);
                Complex::from(f64::from(sample) * (1.0 - (TAU * from_an_end / 2.0).cos()) / 2.0)
            };
            let mut bins = Vec::from_iter(channel.into_iter().enumerate().map(faded));
            fft.process(&mut bins);
            powers
                .iter_mut()
                .zip(bins)
                .for_each(|(power, bin)| *power += bin.norm_sqr());
        }
        (0..)
            .map(|bin| f64::from(bin) * RATE / length as f64)
            .zip(powers)
            .collect()
    }

    /// The power in bands of `octaves` each, from 44 Hz to 11 kHz, in decibels.
    pub fn bands(&self, from: f64, to: f64, octaves: f64) -> Vec<f64> {
        let mut bands = vec![1e-20; (8.0 / octaves).round() as usize];
        for (hz, power) in self.spectrum(from, to) {
            let place = (hz / 44.2).log2() / octaves;
            if let Some(band) = bands.get_mut(place as usize).filter(|_| place >= 0.0) {
                *band += power;
            }
        }
        bands.iter().map(|power| 10.0 * power.log10()).collect()
    }
}

pub fn product(a: &[f32], b: &[f32]) -> f64 {
    a.iter()
        .zip(b)
        .map(|(&a, &b)| f64::from(a) * f64::from(b))
        .sum()
}

pub fn highest(values: impl IntoIterator<Item = f64>) -> f64 {
    values.into_iter().fold(f64::NEG_INFINITY, f64::max)
}
