//! Notes that were heard, both as they were made and as they were meant.

use tonebrush_score::{
    Beats, Composition, Edit, InstrumentId, Metre, Note, Operation, Pitch, Scale, Seconds, TempoMap,
};

use super::Heard;
use super::rhythm::{self, Rhythm};
use super::tuning::{self, Known};
use crate::statistics::quantile;

/// The loud notes of a recording get this loudness, and none gets less than the other.
const LOUD: f64 = 0.85;
const SOFTEST: f64 = 0.4;
/// A note that fills this much of the time to the next was meant to reach it.
const LEGATO: f64 = 0.6;
const SHORTEST: f64 = 0.25;

/// What a recording has to do with a piece.
#[derive(Clone, Copy)]
#[non_exhaustive]
pub enum Setting<'a> {
    /// It is to be a piece of its own, whose tempo, metre and key are found.
    Alone,
    /// It was made freely, and is to go into the piece's time and key from this bar line on.
    Into(&'a Composition, Beats),
    /// It was made along with the piece, and began at this time of that.
    Over(&'a Composition, Seconds),
}

/// A note's start and length in beats, and its pitch.
type Placed = [f64; 3];

struct FoundNote {
    as_sung: Placed,
    tidy: Placed,
    loudness: f64,
}

/// What was found of a recording that is a piece of its own.
struct Signature {
    bpm: f64,
    metre: Metre,
    pickup: Beats,
    /// The beat at which the recording began. It is below 0 if silence came before the first note.
    recording_start: f64,
}

/// The notes of one recording. There is at least one.
pub struct Transcription {
    notes: Vec<FoundNote>,
    signature: Option<Signature>,
    key: Option<Scale>,
}

impl Transcription {
    pub(super) fn of_tune(notes: &[Heard], setting: Setting) -> Self {
        let (key, pitches) = tuning::find(
            notes,
            match setting {
                Setting::Alone => Known::Nothing,
                Setting::Into(piece, beat) => Known::Wanted(piece.key_at(beat)),
                Setting::Over(piece, time) => Known::Heard(piece.key_at(piece.tempo.beat_at(time))),
            },
        );
        let mut transcription = Self::placed(notes, setting, true);
        // A tune that is moved to another key is moved there as it was sung, too.
        let moved = match setting {
            Setting::Into(..) => quantile(
                notes.iter().zip(&pitches).map(|(note, it)| it - note.pitch),
                0.5,
            ),
            _ => 0.0,
        };
        for (found, pitch) in transcription.notes.iter_mut().zip(pitches) {
            (found.as_sung[2], found.tidy[2]) = (found.as_sung[2] + moved, pitch);
        }
        Self {
            key: Some(key),
            ..transcription
        }
    }

    pub(super) fn of_drums(hits: &[Heard], setting: Setting) -> Self {
        // A beat begins on the bar line.
        let mut transcription = Self::placed(hits, setting, false);
        transcription
            .notes
            .iter_mut()
            .for_each(|it| it.tidy[1] = SHORTEST);
        transcription
    }

    /// Whether its pitches name drums.
    pub fn is_drums(&self) -> bool {
        self.key.is_none()
    }

    /// Its notes for `instrument`, from as they were sung at a `tidiness` of 0 to on the beat and in tune at 1.
    pub fn notes(&self, tidiness: f64, instrument: &InstrumentId) -> Vec<Note> {
        let share = tidiness.clamp(0.0, 1.0);
        let note = |found: &FoundNote| {
            let between = |it: usize| (1.0 - share) * found.as_sung[it] + share * found.tidy[it];
            let [start, length, pitch] = [0, 1, 2].map(|it| (1e4 * between(it)).round() / 1e4);
            Note {
                loudness: found.loudness,
                ..Note::new(
                    instrument,
                    Beats(start.max(0.0)),
                    Beats(length),
                    Pitch(pitch),
                )
            }
        };
        self.notes.iter().map(note).collect()
    }

    /// The edits that give `piece` the tempo, metre, pickup and key that were found, and clear its chords.
    /// There are none unless the recording was made alone.
    pub fn signature_for(&self, piece: &Composition) -> Vec<Operation> {
        let Some(signature) = &self.signature else {
            return Vec::new();
        };
        let mut arrangement = piece.arrangement().clone();
        arrangement.pickup = signature.pickup;
        (arrangement.chords, arrangement.found_chords) = Default::default();
        let tempo = TempoMap::steady(signature.bpm).ok().map(Edit::Tempo);
        let edits = [
            tempo,
            Some(Edit::Metre(signature.metre)),
            self.key.map(Edit::Scale),
        ];
        edits
            .into_iter()
            .flatten()
            .map(Operation::from)
            .chain([arrangement.into()])
            .collect()
    }

    /// Puts back the silence before the first note, so that the notes as sung keep the recording's own times.
    pub fn in_recorded_time(mut self) -> Self {
        if let Some(signature) = &mut self.signature {
            let lead = -std::mem::take(&mut signature.recording_start);
            signature.pickup =
                Beats((signature.pickup.0 + lead).rem_euclid(signature.metre.bar().0));
            for found in &mut self.notes {
                found.as_sung[0] += lead;
                found.tidy[0] += lead;
            }
        }
        self
    }

    /// `notes` with their times, and with their pitches as they are.
    fn placed(notes: &[Heard], setting: Setting, may_have_pickup: bool) -> Self {
        let starts = Vec::from_iter(notes.iter().map(|note| note.start));
        let (piece, first_line) = match setting {
            Setting::Alone => (None, Beats(0.0)),
            Setting::Into(piece, beat) => (Some(piece), beat),
            Setting::Over(piece, time) => {
                let beats =
                    rhythm::lay_on(piece, &Vec::from_iter(starts.iter().map(|it| it + time.0)));
                let beat_at =
                    |seconds: f64| piece.tempo.beat_at(Seconds((seconds + time.0).max(0.0))).0;
                return Self::of(notes, &beats, beat_at, None);
            }
        };

        let Rhythm {
            metre,
            mut beats,
            bpm,
        } = rhythm::find(
            &starts,
            piece.map(|it| it.bars().at(first_line).metre),
            may_have_pickup,
        );
        // A piece of its own begins with the beat of its first note, which makes that bar a pickup.
        let (unit, bar) = (4.0 / f64::from(metre.unit), metre.bar().0);
        let left_out = if piece.is_none() {
            (beats[0] / unit).floor() * unit
        } else {
            0.0
        };
        beats
            .iter_mut()
            .for_each(|beat| *beat += first_line.0 - left_out);

        let beat_at = |seconds: f64| beats[0] + (seconds - starts[0]) * bpm / 60.0;
        let signature = piece.is_none().then(|| Signature {
            bpm,
            metre,
            pickup: Beats((bar - left_out) % bar),
            recording_start: beat_at(0.0),
        });
        Self::of(notes, &beats, beat_at, signature)
    }

    /// `beats` are where the notes were meant, and `beat_at` gives the beat of a time in the recording.
    fn of(
        notes: &[Heard],
        beats: &[f64],
        beat_at: impl Fn(f64) -> f64,
        signature: Option<Signature>,
    ) -> Self {
        let loud = quantile(notes.iter().map(|note| note.decibels), 0.9);
        let found = |(place, note): (usize, &Heard)| {
            let (start, length) = (
                beat_at(note.start),
                (beat_at(note.end) - beat_at(note.start)).max(0.01),
            );
            let rounded = if length < 1.25 {
                (2.0 * length).round().max(1.0) / 2.0
            } else {
                (length + 0.2).round()
            };
            let tidy_length = match beats.get(place + 1).map(|next| next - beats[place]) {
                Some(room) if length > LEGATO * room && room - length < 1.0 => room,
                room => rounded.min(room.unwrap_or(rounded)),
            };
            // A loudness is the square root of an amplitude, and half of a voice's range is enough.
            let loudness = (LOUD * 10_f64.powf((note.decibels - loud) / 80.0)).clamp(SOFTEST, 1.0);
            FoundNote {
                as_sung: [start, length, note.pitch],
                tidy: [beats[place], tidy_length, note.pitch],
                loudness: (100.0 * loudness).round() / 100.0,
            }
        };
        let notes = notes.iter().enumerate().map(found).collect();
        Self {
            notes,
            signature,
            key: None,
        }
    }
}
