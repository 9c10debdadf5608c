//! Ties each row of the instrument table to its name in the catalogue, so that a row without a name
//! does not compile. Also rebuilds the crate when the assets inside it change.

use std::error::Error;
use std::path::Path;
use std::{env, fs};

use serde_json::Value;

const TABLE: &str = "../../assets/instruments.json";

fn main() -> Result<(), Box<dyn Error>> {
    for path in [TABLE, "../../assets/recordings", "../../assets/strings"] {
        println!("cargo::rerun-if-changed={path}");
    }

    let table: Value = serde_json::from_str(&fs::read_to_string(TABLE)?)
        .map_err(|cause| format!("{TABLE}: {cause}"))?;
    let mut names = String::new();
    for row in table["instruments"].as_array().ok_or("no instruments")? {
        let id = row["id"].as_str().ok_or("an instrument has no id")?;
        names += &format!("tonebrush_messages::instrument_{},\n", id.replace('-', "_"));
    }
    let out = Path::new(&env::var("OUT_DIR")?).join("instrument_names.rs");
    Ok(fs::write(out, format!("&[\n{names}]"))?)
}
