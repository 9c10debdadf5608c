//! The drum lane: a row for each drum, apart from the rows of the pitches.

use std::sync::Arc;

use tonebrush_score::{Drum, InstrumentId, Note, Pitch};

/// The row of the lane's lowest drum. It is far below every pitch, so that a row tells which of the two it is in.
pub const LOWEST_DRUM_ROW: f64 = -1_000.0;

/// The General MIDI key of every drum, from the lane's lowest row up. The most used come first, where they are always in sight.
const ORDER: [u8; 47] = [
    36, 38, 42, 46, 49, 51, 41, 43, 45, 47, 48, 50, 37, 40, 35, 44, 53, 56, 55, 57, 59, 52, 39, 54,
    70, 69, 60, 61, 62, 63, 64, 65, 66, 67, 68, 75, 76, 77, 80, 81, 73, 74, 71, 72, 78, 79, 58,
];
/// A lane always has so many of those: the kick, the snare and the hi-hat.
const FEWEST_ROWS: usize = 3;

/// Whether `row` is one of the lane's.
pub(crate) fn is_in_lane(row: f64) -> bool {
    row < LOWEST_DRUM_ROW / 2.0
}

/// Which drums have a row.
#[derive(Clone, Debug, Default)]
pub(crate) struct Lane {
    /// A bit for each key that the piece has played since it was opened.
    used: u128,
    /// A bit for each key that the kit on the brush offers.
    offered: u128,
    /// The instruments that are kits of a SoundFont.
    font_kits: Arc<[InstrumentId]>,
}

impl Lane {
    /// Learns which instruments are kits of a SoundFont, and opens a row for every drum of `brush` if that is a kit.
    pub(crate) fn set_kits(&mut self, font_kits: Arc<[InstrumentId]>, brush: &InstrumentId) {
        self.font_kits = font_kits;
        self.offered = if self.is_kit(brush) {
            bits_of(ORDER)
        } else {
            0
        };
    }

    /// Forgets the drums of the last piece.
    pub(crate) fn clear(&mut self) {
        self.used = 0;
    }

    /// Makes sure that the drum of `note` has a row.
    pub(crate) fn take_in(&mut self, note: &Note) {
        self.used |= 1 << key_of(note);
    }

    pub(crate) fn is_kit(&self, instrument: &InstrumentId) -> bool {
        instrument.is_drums() || self.font_kits.iter().any(|it| it.is(instrument.as_str()))
    }

    /// The keys of its rows, from the lowest up.
    pub(crate) fn keys(&self) -> impl Iterator<Item = u8> + use<> {
        let shown = self.used | self.offered | bits_of(ORDER.into_iter().take(FEWEST_ROWS));
        ORDER.into_iter().filter(move |key| shown >> key & 1 == 1)
    }

    /// Its lowest and its highest row.
    pub(crate) fn rows(&self) -> [f64; 2] {
        [
            LOWEST_DRUM_ROW,
            LOWEST_DRUM_ROW + (self.keys().count() - 1) as f64,
        ]
    }

    /// The row on which the drum of `note` is drawn.
    pub(crate) fn row_of(&self, note: &Note) -> f64 {
        let wanted = key_of(note);
        LOWEST_DRUM_ROW + self.keys().position(|key| key == wanted).unwrap_or(0) as f64
    }

    /// The pitch that plays the drum of the row nearest to `row`.
    pub(crate) fn pitch_at(&self, row: f64) -> Pitch {
        let below = (row - LOWEST_DRUM_ROW).round() as usize;
        let key = self.keys().take(below.saturating_add(1)).last();
        Pitch(key.unwrap_or(ORDER[0]).into())
    }
}

/// The key of the drum that `note` plays. A key that has no row counts as the drum most like it.
pub(crate) fn key_of(note: &Note) -> u8 {
    let key = note.pitch.0.round() as u8;
    if ORDER.contains(&key) {
        key
    } else {
        Drum::for_pitch(note.pitch) as u8
    }
}

fn bits_of(keys: impl IntoIterator<Item = u8>) -> u128 {
    keys.into_iter().fold(0, |bits, key| bits | 1 << key)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_drum_of_general_midi_has_one_place() {
        let mut keys = ORDER;
        keys.sort_unstable();
        assert!(keys.into_iter().eq(35..=81));
    }
}
