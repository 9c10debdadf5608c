//! Maps General MIDI programs to the bundled instruments and back. Programs count from 0.
//!
//! `assets/general_midi.json` has the instrument that plays each program. The `midi` entry of each row of
//! `assets/instruments.json` has the program that it is written with, and those that it can stand in for.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use serde::Deserialize;

use super::general_midi::GENERAL_MIDI;
use crate::design::{Designs, Timbre};
use crate::note::Note;

static TABLE: LazyLock<Table> = LazyLock::new(|| {
    serde_json::from_str(include_str!("../../../../../assets/instruments.json"))
        .expect("the instrument table is valid")
});

#[derive(Deserialize)]
struct Table {
    instruments: Vec<Row>,
}

#[derive(Deserialize)]
struct Row {
    id: String,
    midi: Programs,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Programs {
    /// The program that the instrument's notes are written with.
    program: u8,
    /// The programs that it stands in for, in groups whose names only describe them.
    #[serde(default)]
    stands_for: BTreeMap<String, Vec<u8>>,
}

impl Table {
    /// The last row that stands for `program`, so that a new row can take one over from an older.
    /// The first row plays those that none stands for, such as the sound effects.
    fn instrument_for(&self, program: u8) -> &str {
        let stands_for_it = |row: &&Row| {
            let mut groups = row.midi.stands_for.values();
            groups.any(|group| group.contains(&program))
        };
        let found = self.instruments.iter().rfind(stands_for_it);
        &found.unwrap_or(&self.instruments[0]).id
    }
}

/// The id of the recorded instrument that is most like a General MIDI `program`, which counts from 0.
pub fn stand_in_for(program: u8) -> &'static str {
    TABLE.instrument_for(program)
}

/// The id of the bundled instrument that plays a General MIDI `program`, which counts from 0.
pub(crate) fn instrument_for(program: u8) -> &'static str {
    let programs = &GENERAL_MIDI.programs;
    &programs
        .get(usize::from(program))
        .unwrap_or(&programs[0])
        .id
}

/// The program that is most like the instrument with `id`. That of an unknown one is the piano.
fn usual_program_of(id: &str) -> u8 {
    match TABLE
        .instruments
        .iter()
        .find(|row| row.id.eq_ignore_ascii_case(id))
    {
        Some(row) => row.midi.program,
        None => GENERAL_MIDI.place_of(id).unwrap_or(0) as u8,
    }
}

/// The General MIDI program of a pitched `note`: the one that it came in with, unless it has been given to another instrument since.
pub fn program_for(note: &Note, designs: &Designs) -> u8 {
    match designs.get(&note.instrument).map(|design| &design.timbre) {
        Some(&Timbre::SoundFont {
            bank: ..128,
            program: program @ ..128,
            ..
        }) => return program as u8,
        Some(Timbre::Fm { .. }) => return usual_program_of("bell-1"),
        Some(Timbre::String { .. }) => return usual_program_of("guitar"),
        _ => {}
    }
    let id = note.instrument.as_str();
    let is_still_its_own = |&program: &u8| stand_in_for(program).eq_ignore_ascii_case(id);
    note.program
        .filter(is_still_its_own)
        .unwrap_or_else(|| usual_program_of(id))
}

/// The program on the drum channel that picks the kit of `note`. That of the standard kit is 0.
pub fn kit_for(note: &Note, designs: &Designs) -> u8 {
    match designs.get(&note.instrument).map(|design| &design.timbre) {
        Some(&Timbre::SoundFont {
            program: program @ ..128,
            ..
        }) => program as u8,
        _ => note.program.unwrap_or(0),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_later_row_takes_a_program_over_and_the_first_row_plays_the_rest() {
        let table: Table = serde_json::from_str(
            r#"{"instruments": [
                {"id": "piano", "midi": {"program": 0}},
                {"id": "flute", "midi": {"program": 73, "stands_for": {"pipes": [19, 73]}}},
                {"id": "organ", "midi": {"program": 19, "stands_for": {"organs": [19]}}}
            ]}"#,
        )
        .unwrap();
        assert_eq!(
            [19, 73, 127].map(|program| table.instrument_for(program)),
            ["organ", "flute", "piano"]
        );
    }

    #[test]
    fn each_program_has_an_instrument_of_its_own_that_is_written_with_it() {
        assert_eq!(GENERAL_MIDI.programs.len(), 128);
        for program in 0..128 {
            assert_eq!(usual_program_of(instrument_for(program)), program);
        }
    }

    #[test]
    fn every_program_in_the_table_is_one_of_general_midis() {
        for Row { id, midi } in &TABLE.instruments {
            let mut programs = midi.stands_for.values().flatten().chain([&midi.program]);
            assert!(programs.all(|&program| program < 128), "{id}");
        }
    }
}
