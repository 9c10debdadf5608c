//! The chords of the piece, as the strip above the canvas shows and sets them.

use schemars::JsonSchema;
use serde::Serialize;
use tonebrush_score::{Beats, Chord, Composition, Pitch, Seconds};
use tonebrush_synth::{Instrument, Length, Sound};

use super::Document;
use crate::error::{Error, Refusal};

/// A chord that is chosen is played around this pitch, for this long and this softly.
const AROUND: Pitch = Pitch(60.0);
const HEARD_FOR: Seconds = Seconds(0.8);
const LOUDNESS: f64 = 0.6;
/// So many chords are offered as fitting the melody.
const MOST_FITTING: usize = 4;

/// A chord, and the beat from which it holds.
#[derive(Debug, Serialize, JsonSchema)]
pub(super) struct ChordSign {
    beat: Beats,
    /// Empty where a chord only ends.
    name: String,
}

/// What can be chosen at one beat.
#[derive(Debug, Serialize, JsonSchema)]
pub struct ChordChoices {
    /// What holds there now.
    chosen: Option<NamedChord>,
    /// Those that suit the melody there, the best first.
    fitting: Vec<NamedChord>,
    /// The triad on each step of the key.
    in_key: Vec<NamedChord>,
    /// The name of each root, from C up.
    roots: [&'static str; 12],
}

#[derive(Debug, Serialize, JsonSchema)]
struct NamedChord {
    chord: Chord,
    name: String,
}

impl Document {
    /// Those for `beat`.
    pub fn chord_choices(&self, beat: Beats) -> ChordChoices {
        let key = self.piece().key_at(beat);
        let named = |chord: Chord| NamedChord {
            chord,
            name: chord.name_in(key),
        };
        ChordChoices {
            chosen: self.piece().chord_at(beat).map(named),
            fitting: tonebrush_compose::fitting_chords(self.piece(), beat, MOST_FITTING)
                .into_iter()
                .map(named)
                .collect(),
            in_key: Chord::triads_of(key).map(named).into(),
            roots: std::array::from_fn(|root| key.letter_of(Pitch(root as f64))),
        }
    }

    /// Finds chords for the whole melody, around those that the user has set, as one step.
    pub fn find_chords(&mut self) -> Result<(), Refusal> {
        Ok(self.step(vec![tonebrush_compose::with_found_chords(self.piece())?])?)
    }

    /// Sets the chord from `beat` until the next, as one step, and plays it. With `None`, there is none from there on.
    pub fn set_chord(&mut self, beat: Beats, chord: Option<Chord>) -> Result<(), Error> {
        let mut arrangement = self.piece().arrangement().clone();
        arrangement.chords.set(beat, None);
        let before = arrangement.chords.at(beat).and_then(|(_, chord)| *chord);
        // A bar that was given its chord keeps it when an earlier one changes.
        let begins_bar = beat - self.piece().bars().at(beat).start <= Beats::HAIR;
        if chord != before || (begins_bar && chord.is_some()) {
            arrangement.chords.set(beat, Some(chord));
            let next = arrangement.chords.next_after(beat);
            arrangement.mark_chords(
                beat..next.unwrap_or(self.piece().bars().at(beat).end),
                false,
            );
        }
        self.step(vec![arrangement])?;

        for pitch in chord
            .iter()
            .flat_map(|it| it.pitches_around(AROUND).take(4))
        {
            let plain = Sound::new(Instrument::stand_in(), pitch, Length::Natural(HEARD_FOR));
            let loudness = LOUDNESS;
            self.transport()
                .engine()
                .strike(Sound { loudness, ..plain });
        }
        Ok(())
    }
}

/// Each change of chord in `piece`, in order.
pub(super) fn signs_of(piece: &Composition) -> impl Iterator<Item = ChordSign> {
    piece
        .arrangement()
        .chords
        .iter()
        .map(|(beat, chord)| ChordSign {
            beat,
            name: chord
                .map(|it| it.name_in(piece.key_at(beat)))
                .unwrap_or_default(),
        })
}
