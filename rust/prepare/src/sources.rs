//! Which files of which packages become recordings.

use std::fs;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use anyhow::{Context, Result};
use tonebrush_score::{InstrumentId, Pitch};
use tonebrush_synth::Instrument;

/// Instrument, the folder of its notes, their level in decibels, and their longest length in seconds.
/// Notes that die away are set higher than those that hold, so that both seem as loud.
const PITCHED: [(&str, &str, f32, f64); 8] = [
    ("piano", "piano/audio", -13.0, 8.0),
    ("guitar", "guitar", -14.0, 5.5),
    ("bass", "bass", -11.0, 6.0),
    ("violin", "violin", -17.0, 5.0),
    ("cello", "cello", -16.0, 6.0),
    ("flute", "flute", -17.0, 5.0),
    ("trumpet", "trumpet", -18.0, 4.5),
    ("xylophone", "xylophone", -16.0, 4.0),
];

/// Takes that their neighbours replace. The piano's is nearly all hammer, and the cello's have a
/// far wider vibrato than the notes around them.
const LEFT_OUT: [(&str, &str); 4] = [
    ("piano", "C8"),
    ("cello", "B3"),
    ("cello", "Ds4"),
    ("cello", "F4"),
];

/// Our name, the take, and its level in decibels.
const DRUMS: [(&str, &str, f32); 13] = [
    ("kick", "drumkit/samples/kick_vl4_rr1", -11.0),
    ("snare", "drumkit/samples/snare_vl5_rr1", -16.0),
    ("stick", "drumkit/samples/sidestick_vl3_rr1", -23.0),
    ("low-tom", "drumkit/samples/tomlo_vl3_rr1", -14.0),
    ("high-tom", "drumkit/samples/tomhi_vl3_rr1", -15.0),
    ("closed-hat", "drumkit/samples/hhc_vl3_rr1", -26.0),
    ("pedal-hat", "drumkit/samples/hhp_vl3_rr1", -28.0),
    ("open-hat", "drumkit/samples/hho_vl3_rr1", -23.0),
    ("ride", "drumkit/samples/ride_vl3_rr1", -24.0),
    ("bell", "drumkit/samples/ridebell_vl3_rr1", -22.0),
    ("crash", "drumkit2/samples/crash_vl3_rr1", -19.0),
    ("splash", "drumkit2/samples/splash_vl1_rr1", -21.0),
    ("china", "drumkit2/samples/china_vl4_rr1", -20.0),
];

pub struct Source {
    pub instrument: &'static Arc<Instrument>,
    pub path: PathBuf,
    pub name: String,
    /// The note that the file's name claims. Some are wrong.
    pub label: Option<Pitch>,
    /// Of its loudest fifth of a second, at full loudness.
    pub level_decibels: f32,
    pub longest_seconds: f64,
}

/// Every source under `packages`, by instrument and then from the lowest.
pub fn find(packages: &Path) -> Result<Vec<Source>> {
    let named =
        |id: &str| Instrument::named(id).with_context(|| format!("there is no instrument {id}"));
    let mut sources = Vec::new();

    for (id, folder, level_decibels, longest_seconds) in PITCHED {
        let mut notes = Vec::new();
        for entry in
            fs::read_dir(packages.join(folder)).with_context(|| format!("the package for {id}"))?
        {
            let path = entry?.path();
            let name = path
                .file_stem()
                .unwrap_or_default()
                .to_string_lossy()
                .trim_end_matches("v10")
                .to_owned();
            // Second takes, such as `F2 v2`, have no such name.
            notes
                .extend(Pitch::from_name(&name.replace('s', "#")).map(|label| (label, name, path)));
        }
        notes.retain(|(_, name, _)| !LEFT_OUT.contains(&(id, name)));
        notes.sort_by(|a, b| a.0.0.total_cmp(&b.0.0));
        for (label, name, path) in notes {
            sources.push(Source {
                instrument: named(id)?,
                path,
                name,
                label: Some(label),
                level_decibels,
                longest_seconds,
            });
        }
    }

    for (name, take, level_decibels) in DRUMS {
        let (instrument, path) = (
            named(InstrumentId::DRUMS)?,
            packages.join(take).with_extension("flac"),
        );
        sources.push(Source {
            instrument,
            path,
            name: name.into(),
            label: None,
            level_decibels,
            longest_seconds: 4.0,
        });
    }
    Ok(sources)
}
