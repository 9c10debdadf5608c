//! What a screen needs in order to label the canvas.

use serde::Serialize;
use tonebrush_score::{Pitch, Range, Scale};
use tonebrush_synth::{Articulation, Instrument};

use super::Grid;

/// The part that never changes.
#[derive(Debug, Serialize)]
pub struct Legend {
    instruments: Vec<LegendInstrument>,
    /// The stage plays in C major, whatever the piece's key.
    stage_rows: RowLegend,
}

#[derive(Debug, Serialize)]
struct LegendInstrument {
    id: &'static str,
    swells: bool,
    is_drums: bool,
}

impl Default for Legend {
    fn default() -> Self {
        let describe = |instrument: &Instrument| LegendInstrument {
            id: instrument.id,
            swells: instrument.articulation == Articulation::Sustained,
            is_drums: instrument.articulation == Articulation::Drums,
        };
        Self {
            instruments: Instrument::ALL.iter().map(describe).collect(),
            stage_rows: RowLegend::of(Scale::C_MAJOR),
        }
    }
}

/// The part that goes with a scale.
#[derive(Debug, Serialize)]
pub struct RowLegend {
    /// Each row's label from row 0: the letter, and on a tonic the octave too.
    labels: Vec<String>,
    per_octave: usize,
    /// The lowest and highest row of a new canvas. The kit lies on them from the lowest up.
    home: [f64; 2],
    key_names: Vec<String>,
    /// What each of the twelve tonics is called in this kind of scale.
    tonics: Vec<&'static str>,
}

impl RowLegend {
    /// The labels for `scale`.
    pub fn of(scale: Scale) -> Self {
        let label = |row: usize| {
            let pitch = scale.pitch_at(row as f64);
            if row.is_multiple_of(scale.rows_per_octave()) {
                scale.name_of(pitch)
            } else {
                scale.letter_of(pitch).into()
            }
        };
        let tonic_name = |tonic: u8| Scale { tonic, ..scale }.letter_of(Pitch(tonic.into()));
        Self {
            labels: (0..=scale.row_of(Pitch(Range::KEY.high)) as usize)
                .map(label)
                .collect(),
            per_octave: scale.rows_per_octave(),
            home: Grid::of(scale).home(),
            key_names: (0..=Range::KEY.high as u8)
                .map(|key| scale.name_of(Pitch(key.into())))
                .collect(),
            tonics: (0..12).map(tonic_name).collect(),
        }
    }
}
