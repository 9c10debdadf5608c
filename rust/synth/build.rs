//! Ties each row of the instrument tables to its name in the catalogue, so that a row without a name
//! does not compile. Also rebuilds the crate when the assets inside it change.

use std::error::Error;
use std::path::Path;
use std::{env, fs};

use serde_json::Value;

const TABLE: &str = "../../assets/instruments.json";
const GENERAL_MIDI: &str = "../../assets/general_midi.json";

fn main() -> Result<(), Box<dyn Error>> {
    for path in [TABLE, GENERAL_MIDI, "../../assets/strings"] {
        println!("cargo::rerun-if-changed={path}");
    }

    let (table, general_midi) = (read(TABLE)?, read(GENERAL_MIDI)?);
    let groups = || list(&general_midi["groups"]);
    let programs = groups().flat_map(|group| list(&group["programs"]));
    let instruments = list(&table["instruments"]).chain(programs.filter(|it| it.is_object()));
    write_names("instrument", instruments)?;
    write_names("instrument_group", groups())
}

fn read(path: &str) -> Result<Value, Box<dyn Error>> {
    let text = fs::read_to_string(path)?;
    Ok(serde_json::from_str(&text).map_err(|cause| format!("{path}: {cause}"))?)
}

fn list(value: &Value) -> impl Iterator<Item = &Value> {
    value.as_array().into_iter().flatten()
}

/// Writes `KIND_names.rs`: for each of `rows`, the catalogue's function `KIND_ID`.
fn write_names<'a>(
    kind: &str,
    rows: impl Iterator<Item = &'a Value>,
) -> Result<(), Box<dyn Error>> {
    let mut names = String::new();
    for row in rows {
        let id = row["id"].as_str().ok_or("a row has no id")?;
        names += &format!("tonebrush_messages::{kind}_{},\n", id.replace('-', "_"));
    }
    let out = Path::new(&env::var("OUT_DIR")?).join(format!("{kind}_names.rs"));
    Ok(fs::write(out, format!("&[\n{names}]"))?)
}
