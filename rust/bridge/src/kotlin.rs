//! Generates the Kotlin side of the bridge, and tests that the committed files are up to date.

mod crossing;
mod functions;
mod model;
mod records;
mod schema;
mod text;

use std::fs;

use schemars::generate::SchemaSettings;

pub(crate) use self::crossing::{Crosses, Declaration};
use self::schema::Reader;
use crate::natives::{app, arrangement, canvas, document, files, song, stage, tools};

const FOLDER: &str = "../../android/src/main/kotlin/app/tonebrush/engine/generated";
/// When this variable is set, the test writes the files instead of comparing them.
const UPDATE: &str = "TONEBRUSH_UPDATE_BRIDGE";
const HEAD: &str = "// Generated from rust/bridge by `./run bridge`. Do not edit.\n\npackage app.tonebrush.engine\n";

/// The name and the text of each file.
fn generate() -> [(&'static str, String); 5] {
    let mut schemas = SchemaSettings::default().for_serialize().into_generator();
    let modules = [
        app::declarations,
        canvas::declarations,
        document::declarations,
        arrangement::declarations,
        song::declarations,
        tools::declarations,
        files::declarations,
        stage::declarations,
    ];
    let declarations = Vec::from_iter(modules.iter().flat_map(|declare| declare(&mut schemas)));

    let mut reader = Reader::new(schemas.take_definitions(true));
    let functions = Vec::from_iter(declarations.into_iter().map(|it| it.resolve(&mut reader)));
    let definitions = reader.finish();
    let files = [
        ("Studio.kt", functions::studio(&functions)),
        ("Natives.kt", functions::natives(&functions)),
        ("Records.kt", records::classes(&definitions)),
        ("Readers.kt", records::readers(&definitions, &functions)),
        ("Writers.kt", records::writers(&definitions, &functions)),
    ];
    files.map(|(name, text)| (name, format!("{HEAD}\n{text}")))
}

#[test]
fn the_generated_kotlin_is_up_to_date() {
    for (name, text) in generate() {
        let path = format!("{FOLDER}/{name}");
        if std::env::var_os(UPDATE).is_some() {
            fs::write(&path, &text).unwrap();
        }
        let is_current = fs::read_to_string(&path).is_ok_and(|committed| committed == text);
        assert!(is_current, "{name} is out of date. Run ./run bridge");
    }
}
