//! Gives every note of a MIDI file to the presets of SoundFonts, as a synthesiser would play it.

use std::collections::BTreeMap;
use std::path::Path;

use tonebrush_score::format::{midi_kit_of, midi_program_of};
use tonebrush_score::{AudioId, Composition, Design, InstrumentId, Note, Part, Timbre};
use tonebrush_synth::PresetName;

use crate::score_in::warn;

const KIT_BANK: u16 = 128;
/// A preset at this level is as loud as FluidSynth makes it by default, so a font keeps the balance that its maker gave it.
const LEVEL: f64 = 0.1475;

/// A SoundFont that has been opened.
pub struct OpenFont<'a> {
    pub path: &'a Path,
    pub id: AudioId,
    pub presets: Vec<PresetName>,
}

/// `piece`, which is from the MIDI file at `path`, on `fonts`. Of those that have a preset, the last counts.
pub fn played_on(piece: &Composition, path: &Path, fonts: &[OpenFont]) -> Composition {
    let wanted_by = |note: &Note| match piece.is_drums(&note.instrument) {
        true => (KIT_BANK, midi_kit_of(note, &piece.instruments).into()),
        false => (0, midi_program_of(note, &piece.instruments).into()),
    };
    let (mut changed, mut ids) = (piece.clone(), BTreeMap::new());
    // A part has one instrument, so a drum part keeps the kit of its first note.
    let mut arrangement = piece.arrangement().clone();
    let mut of_parts = BTreeMap::new();
    for (_, note, tags) in piece.notes.iter_tagged() {
        let wanted = wanted_by(note);
        let id = ids.entry(wanted).or_insert_with(|| {
            let (id, design) = design_for(wanted, path, fonts)?;
            changed.instruments = changed.instruments.with(&id, Some(design.into()));
            Some(id)
        });
        if let Some(place) = Part::place_of(&arrangement.parts, note, tags) {
            of_parts.entry(place).or_insert_with(|| id.clone());
        }
    }

    changed.notes = piece.notes.map_tagged(|note, tags| {
        let place = Part::place_of(&arrangement.parts, note, tags);
        match place.map_or(&ids[&wanted_by(note)], |place| &of_parts[&place]) {
            Some(id) => Note {
                instrument: id.clone(),
                program: None,
                ..note.clone()
            },
            None => note.clone(),
        }
    });
    for (place, id) in of_parts {
        let part = &mut arrangement.parts[place];
        part.instrument = id.unwrap_or(part.instrument.clone());
    }
    (changed.mix, arrangement.master_decibels) = (Default::default(), 0.0);
    changed.with_arrangement(arrangement)
}

/// The preset with that bank and program, or with a warning the nearest of its kind. `None` if there is none of its kind.
fn design_for(
    (bank, program): (u16, u16),
    path: &Path,
    fonts: &[OpenFont],
) -> Option<(InstrumentId, Design)> {
    let presets = fonts
        .iter()
        .rev()
        .flat_map(|font| font.presets.iter().map(move |it| (font, it)));
    let of_its_kind = presets.filter(|(_, it)| (it.bank == KIT_BANK) == (bank == KIT_BANK));
    // Programs come in families of eight, and the first of all is the most general.
    let found = of_its_kind.min_by_key(|(_, it)| {
        (
            it.program != program,
            it.program / 8 != program / 8,
            it.bank,
            it.program,
        )
    });

    let kind = if bank == KIT_BANK { "kit" } else { "program" };
    match found {
        Some((_, preset)) if preset.program == program => {}
        Some((_, PresetName { name, .. })) => warn(
            path,
            format!("no SoundFont has its {kind} {program}, so “{name}” plays that"),
        ),
        None => warn(
            path,
            format!("no SoundFont has its {kind} {program}, so the built-in one plays that"),
        ),
    }
    let (font, preset) = found?;
    let design = Design {
        name: preset.name.clone(),
        ink: (program % u16::from(Design::INKS)) as u8,
        level: LEVEL,
        timbre: Timbre::SoundFont {
            font: font.id.clone(),
            file: font
                .path
                .file_name()
                .unwrap_or_default()
                .to_string_lossy()
                .into(),
            bank: preset.bank,
            program: preset.program,
        },
    };
    Some((format!("my-{kind}-{program}").as_str().into(), design))
}
