//! A made-up singer, with the flaws of real ones. It shares no code with what listens to it.

use std::f64::consts::{PI, TAU};

use tonebrush_score::Composition;

pub const RATE: f64 = 22_050.0;

/// The first three formants of an adult's a, e, i, o and u, in hertz.
const VOWELS: [[f64; 3]; 5] = [
    [750.0, 1_200.0, 2_600.0],
    [480.0, 1_900.0, 2_550.0],
    [310.0, 2_250.0, 2_950.0],
    [480.0, 850.0, 2_550.0],
    [330.0, 800.0, 2_350.0],
];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Sound {
    Words,
    Hum,
    Whistle,
}

#[derive(Clone, Copy, Debug)]
pub struct Singer {
    pub sound: Sound,
    /// Semitones above the written tune. It need not be whole.
    pub shift: f64,
    /// A factor on the formants, which is larger for a child.
    pub smallness: f64,
    /// In semitones: to either side of the pitch, from below a note at its start, flat by the end, and astray on each note.
    pub vibrato: f64,
    pub scoop: f64,
    pub drift: f64,
    pub miss: f64,
    /// The share of the breath in the voice.
    pub breath: f64,
}

const WOMAN: Singer = Singer {
    sound: Sound::Words,
    shift: 0.0,
    smallness: 1.1,
    vibrato: 0.15,
    scoop: 1.0,
    drift: 0.2,
    miss: 0.15,
    breath: 0.05,
};

pub const SINGERS: [(&str, Singer); 7] = [
    ("a woman", WOMAN),
    (
        "a man who scoops",
        Singer {
            shift: -14.3,
            smallness: 1.0,
            scoop: 3.0,
            ..WOMAN
        },
    ),
    (
        "a breathy child",
        Singer {
            shift: 4.4,
            smallness: 1.3,
            vibrato: 0.0,
            miss: 0.25,
            breath: 0.25,
            ..WOMAN
        },
    ),
    (
        "a wide vibrato",
        Singer {
            shift: 2.0,
            vibrato: 0.8,
            ..WOMAN
        },
    ),
    (
        "one who drifts flat",
        Singer {
            shift: -3.0,
            drift: 1.5,
            ..WOMAN
        },
    ),
    (
        "a hum",
        Singer {
            sound: Sound::Hum,
            shift: -9.0,
            ..WOMAN
        },
    ),
    (
        "a whistle",
        Singer {
            sound: Sound::Whistle,
            shift: 22.0,
            breath: 0.02,
            ..WOMAN
        },
    ),
];

/// A note as it was really sung, in seconds and semitones.
#[derive(Clone, Copy, Debug)]
pub struct Sung {
    pub start: f64,
    pub end: f64,
    pub pitch: f64,
}

/// Repeatable numbers.
pub struct Random(pub u64);

impl Random {
    /// From -1 to 1.
    pub fn next(&mut self) -> f64 {
        self.0 = self
            .0
            .wrapping_mul(6_364_136_223_846_793_005)
            .wrapping_add(1_442_695_040_888_963_407);
        (self.0 >> 40) as f64 / f64::from(1 << 23) - 1.0
    }

    fn below(&mut self, count: usize) -> usize {
        ((self.next() + 1.0) / 2.0 * count as f64) as usize
    }
}

/// What comes before a note's vowel.
#[derive(Clone, Copy, PartialEq)]
enum Consonant {
    None,
    Stop,
    Hiss,
    Nasal,
}

/// A formant.
#[derive(Clone, Copy, Default)]
struct Resonator([f64; 2]);

impl Resonator {
    fn ring(&mut self, input: f64, hz: f64, width: f64) -> f64 {
        let radius = (-PI * width / RATE).exp();
        let (first, second) = (2.0 * radius * (TAU * hz / RATE).cos(), -radius * radius);
        let output = (1.0 - first - second) * input + first * self.0[0] + second * self.0[1];
        self.0 = [output, self.0[0]];
        output
    }
}

impl Singer {
    /// The samples of `piece`, and its notes as they came out. The tempo wanders by 6 %, and each note is up to 25 ms off.
    pub fn sing(self, piece: &Composition, seed: u64) -> (Vec<f32>, Vec<Sung>) {
        let (mut random, length) = (Random(seed), piece.duration().0);
        let time = |beat| {
            let steady = piece.tempo.seconds_at(beat).0;
            0.7 + steady + 0.06 * (0.9 * steady).sin() / 0.9
        };
        let mut notes = Vec::from_iter(piece.notes.in_start_order().iter().map(|note| Sung {
            start: time(note.start) + 0.025 * random.next(),
            end: time(note.end()),
            pitch: note.pitch.0 + self.shift + self.miss * random.next()
                - self.drift * time(note.start) / length,
        }));
        for place in 1..notes.len() {
            let (next, note) = (notes[place].start, &mut notes[place - 1]);
            let takes_breath = note.end - note.start > 0.9;
            note.end = if takes_breath {
                note.end - 0.25
            } else if next - note.end < 0.05 {
                next
            } else {
                note.end
            };
        }
        (self.voice(&notes, &mut random), notes)
    }

    /// The sound of `notes`.
    pub fn voice(self, notes: &[Sung], random: &mut Random) -> Vec<f32> {
        let syllables = Vec::from_iter((0..notes.len()).map(|place| {
            let must_part = place == 0 || (notes[place].pitch - notes[place - 1].pitch).abs() < 0.6;
            let consonant = match (self.sound, random.below(4)) {
                (Sound::Words, 0) if !must_part => Consonant::None,
                (Sound::Words, 1) => Consonant::Hiss,
                (Sound::Words, 2) => Consonant::Nasal,
                (Sound::Hum | Sound::Whistle, 1..) if !must_part => Consonant::None,
                _ => Consonant::Stop,
            };
            (
                consonant,
                VOWELS[random.below(5)],
                1.0 + 0.3 * random.next(),
                random.next().abs(),
            )
        }));

        let (mut phase, mut pitch, mut level, mut muffle, mut wobble) =
            (0.0, notes[0].pitch, 0.0, 0.0, 0.0);
        let (mut formants, mut resonators, mut place) = (VOWELS[0], [Resonator::default(); 4], 0);
        let (mut last_flow, mut last_noise) = (0.0, 0.0);
        let sample = |frame: usize| {
            let now = frame as f64 / RATE;
            place += usize::from(notes.get(place + 1).is_some_and(|next| now >= next.start));
            let (note, (consonant, vowel, loudness, scoop)) = (notes[place], syllables[place]);
            let next = notes.get(place + 1).map(|it| (it, syllables[place + 1].0));
            let lead = 0.06_f64.min((note.end - note.start) / 3.0);
            let coming = next
                .filter(|(it, _)| now > it.start - lead)
                .map_or(Consonant::None, |it| it.1);

            let age = now - note.start;
            let scoop = if consonant == Consonant::None {
                0.0
            } else {
                self.scoop * scoop * (-age.max(0.0) / 0.035).exp()
            };
            let vibrato =
                self.vibrato * ((age - 0.1) / 0.15).clamp(0.0, 1.0) * (TAU * 5.6 * now).sin();
            let aim = next
                .filter(|(it, _)| now > it.start - 0.02)
                .map_or(note.pitch - scoop, |it| it.0.pitch);
            let follow = |value: &mut f64, goal: f64, seconds: f64| {
                *value += (goal - *value) / (seconds * RATE)
            };
            follow(&mut pitch, aim, 0.022);
            follow(&mut wobble, 5.0 * random.next(), 0.05);
            let is_voiced = (note.start..note.end).contains(&now)
                && !matches!(coming, Consonant::Stop | Consonant::Hiss);
            follow(&mut level, if is_voiced { loudness } else { 0.0 }, 0.012);
            follow(
                &mut muffle,
                f64::from(self.sound == Sound::Hum || coming == Consonant::Nasal),
                0.01,
            );

            let hz = 440.0 * ((pitch + vibrato + wobble - 69.0) / 12.0).exp2();
            phase = (phase + hz / RATE) % 1.0;
            let noise = random.next();
            let hiss = if coming == Consonant::Hiss {
                0.1 * (noise - last_noise)
            } else {
                0.0
            };
            last_noise = noise;
            if self.sound == Sound::Whistle {
                return (0.2 * level * ((TAU * phase).sin() + self.breath * noise)) as f32;
            }

            // The folds are open for two thirds of each period, and shut sharply.
            let open = (1.5 * phase).min(1.0);
            let flow = open * open * (1.0 - open);
            let source = level
                * ((flow - std::mem::replace(&mut last_flow, flow)) * RATE / hz
                    + self.breath * noise);
            let mut mouth = source;
            for (number, resonator) in resonators[..3].iter_mut().enumerate() {
                follow(&mut formants[number], vowel[number], 0.02);
                mouth = resonator.ring(mouth, formants[number] * self.smallness, 110.0 + 0.3 * hz);
            }
            let nose = resonators[3].ring(source, 250.0, 250.0);
            (0.15 * ((1.0 - muffle) * mouth + 0.6 * muffle * nose + hiss)) as f32
        };
        (0..((notes[notes.len() - 1].end + 0.5) * RATE) as usize)
            .map(sample)
            .collect()
    }
}

/// `samples` with the echoes of a room, and its noise so many `decibels` under them: a hiss, a rumble and the hum of the mains.
pub fn in_a_room(samples: &[f32], decibels: f64, seed: u64) -> Vec<f32> {
    let (mut random, mut rumble) = (Random(seed), 0.0);
    let noise = Vec::from_iter((0..samples.len()).map(|frame| {
        rumble += 0.1 * (random.next() - rumble);
        0.5 * random.next() + 3.0 * rumble + 0.3 * (TAU * 100.0 * frame as f64 / RATE).sin()
    }));
    let power: f64 = samples.iter().map(|&it| f64::from(it * it)).sum();
    let gain = (power / noise.iter().map(|it| it * it).sum::<f64>()).sqrt()
        * 10_f64.powf(-decibels / 20.0);

    let echoes = Vec::from_iter((0..24).map(|it| {
        let delay = 0.006 * f64::from(it + 1) + 0.003 * random.next();
        (
            (delay * RATE) as usize,
            (0.12 * random.next().signum() * (-delay / 0.06).exp()) as f32,
        )
    }));
    let heard = |frame: usize| {
        let echoed = echoes
            .iter()
            .filter_map(|(delay, gain)| Some(gain * samples[frame.checked_sub(*delay)?]));
        samples[frame] + echoed.sum::<f32>() + (gain * noise[frame]) as f32
    };
    (0..samples.len()).map(heard).collect()
}
