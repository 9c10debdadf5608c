//! Reads `assets/general_midi.json`, which names the instrument for each of General MIDI's 128 programs.
//!
//! A program is either the id of a row of the instrument table, or an instrument that the bundled SoundFont plays.

use std::sync::LazyLock;

use serde::Deserialize;
use tonebrush_messages::Message;
use tonebrush_score::Pitch;

use super::family::Articulation;

/// Each group's name in the catalogue. The build script writes this list.
const GROUP_NAMES: &[fn() -> Message] =
    include!(concat!(env!("OUT_DIR"), "/instrument_group_names.rs"));
const PROGRAMS_IN_A_GROUP: usize = 8;

/// The programs that the SoundFont plays, each with its number.
pub(super) static PRESETS: LazyLock<Vec<(u16, PresetRow)>> = LazyLock::new(|| {
    let table: Table = serde_json::from_str(include_str!("../../../../assets/general_midi.json"))
        .expect("the table of General MIDI is valid");
    let programs = table.groups.into_iter().flat_map(|group| group.programs);
    let preset = |(number, program)| match program {
        Program::Preset(row) => Some((number, row)),
        Program::Other(_) => None,
    };
    (0..).zip(programs).filter_map(preset).collect()
});

#[derive(Deserialize)]
struct Table {
    groups: Vec<Group>,
}

#[derive(Deserialize)]
struct Group {
    programs: [Program; PROGRAMS_IN_A_GROUP],
}

#[derive(Deserialize)]
#[serde(untagged)]
enum Program {
    Preset(PresetRow),
    Other(#[expect(dead_code, reason = "`tonebrush-score` reads the id")] String),
}

/// The fields that `Instrument` has too are explained there.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct PresetRow {
    pub id: String,
    pub articulation: Articulation,
    pub range: [Pitch; 2],
    pub level: f32,
    /// The row of the instrument table whose ink, picture and family it has.
    pub looks_like: String,
    /// The name of another picture, where that one would mislead.
    pub picture: Option<String>,
}

/// The name of the group that `program` is in.
pub(super) fn group_of(program: u16) -> Message {
    GROUP_NAMES[usize::from(program) / PROGRAMS_IN_A_GROUP]()
}

/// The place among [`PRESETS`] of the one with `id`, in any letter case.
pub(super) fn place_of(id: &str) -> Option<usize> {
    let mut rows = PRESETS.iter();
    rows.position(|(_, row)| row.id.eq_ignore_ascii_case(id))
}
