//! What the tests of the readers of notation share.

use crate::Composition;

/// Start and length in twelfths of a beat, and key.
pub(super) fn notes(piece: &Composition) -> Vec<[i64; 3]> {
    let notes = piece
        .notes
        .iter()
        .map(|(_, it)| [12.0 * it.start.0, 12.0 * it.length.0, it.pitch.0]);
    let mut notes = Vec::from_iter(notes.map(|it| it.map(|number| number.round() as i64)));
    notes.sort_unstable();
    notes
}
