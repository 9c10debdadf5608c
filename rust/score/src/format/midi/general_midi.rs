//! Reads from `assets/general_midi.json` the instrument of each program, and its place in the balance.

use std::sync::LazyLock;

use serde::Deserialize;

pub(super) static GENERAL_MIDI: LazyLock<GeneralMidi> = LazyLock::new(|| {
    let table: Table =
        serde_json::from_str(include_str!("../../../../../assets/general_midi.json"))
            .expect("the table of General MIDI is valid");
    let rows = table
        .groups
        .into_iter()
        .flat_map(|it| it.programs.into_iter().zip(it.balance_decibels));
    let program = |(Row::Id(id) | Row::Preset { id }, balance_decibels)| Program {
        id,
        balance_decibels,
    };
    GeneralMidi {
        programs: rows.map(program).collect(),
        drums_balance_decibels: table.drums_balance_decibels,
    }
});

pub(super) struct GeneralMidi {
    /// By their numbers.
    pub programs: Vec<Program>,
    pub drums_balance_decibels: f64,
}

pub(super) struct Program {
    pub id: String,
    /// By how much it is louder on a usual General MIDI synthesiser than here, where all instruments are equally loud.
    pub balance_decibels: f64,
}

impl GeneralMidi {
    /// The program of the instrument `id`, if it has one.
    pub(super) fn place_of(&self, id: &str) -> Option<usize> {
        let mut programs = self.programs.iter();
        programs.position(|it| it.id.eq_ignore_ascii_case(id))
    }
}

#[derive(Deserialize)]
struct Table {
    drums_balance_decibels: f64,
    groups: Vec<Group>,
}

#[derive(Deserialize)]
struct Group {
    balance_decibels: [f64; 8],
    programs: [Row; 8],
}

#[derive(Deserialize)]
#[serde(untagged)]
enum Row {
    Id(String),
    Preset { id: String },
}
