//! Files in the shapes in which other programs and devices save them. `tests/samples` has one of each.

mod audio;
mod midi;
mod notation;
mod signals;

use std::path::Path;

use crate::Desk;

/// A desk on which the folders of `tests/samples` lie.
pub fn desk() -> Desk {
    let (desk, samples) = (
        Desk::new(),
        Path::new(env!("CARGO_MANIFEST_DIR")).join("../../tests/samples"),
    );
    for folder in ["audio", "heavy", "midi", "notation", "signals"] {
        std::os::unix::fs::symlink(samples.join(folder), desk.path(folder)).unwrap();
    }
    desk
}

/// What a command prints besides its result.
pub fn said_by(desk: &Desk, words: &str) -> String {
    String::from_utf8(desk.try_to(words).stderr).unwrap()
}

/// The score that the file `name` is.
fn piece_in(desk: &Desk, name: &str) -> tonebrush_score::Composition {
    desk.run(&format!("convert {name} -o out.tonebrush"));
    tonebrush_score::format::read(&desk.read("out.tonebrush"))
        .unwrap()
        .composition
}
