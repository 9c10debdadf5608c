//! All that the controls around the canvas show. Taking it costs the same however large the piece is.

use serde::Serialize;
use tonebrush_device::Status;
use tonebrush_score::{Beats, Metre, Scale};

use super::Studio;
use super::taping::TapeMeter;
use crate::canvas::Point;
use crate::easel::{BackingDetails, Label, NoteDetails, OwnDetails};
use crate::settings::Settings;

/// How things stand.
#[derive(Debug, Serialize)]
pub struct State {
    /// The key under which the open piece is in the library, or will be once it is edited.
    key: String,
    /// Changes whenever the piece does.
    revision: u64,
    title: String,
    /// Whether it is an example that has not been changed.
    is_example: bool,
    note_count: usize,
    /// Where the first note lies.
    opening: Option<Point>,
    end: Beats,
    bpm: f64,
    metre: Metre,
    bar_beats: Beats,
    scale: Scale,
    offers_to_carry: bool,
    rows: [f64; 2],
    can_undo: bool,
    can_redo: bool,
    can_paste: bool,
    is_playing: bool,
    looped: Option<[Beats; 2]>,
    is_any_muted: bool,
    is_saving: bool,
    save_failure: Option<String>,
    speaker_failure: Option<String>,
    /// Changes whenever the legend does.
    legend_revision: u64,
    brush: usize,
    /// Of the instrument on the brush, if it is the user's own.
    own: Option<OwnDetails>,
    settings: Settings,
    selected_count: usize,
    selected_corners: Option<[Point; 2]>,
    /// Of the selected note, if there is just one.
    selection: Option<NoteDetails>,
    /// The note that would be added at the cursor.
    cursor: Label,
    backing: Option<BackingDetails>,
    tape: Option<TapeMeter>,
}

impl Studio {
    /// How things stand.
    pub fn state(&self) -> State {
        let (tape, speaker, easel) = (self.tape_meter(), self.output.status(), self.easel());
        let (piece, grid) = (easel.piece(), easel.grid());
        let channels = piece.mix.channels().map(|(_, channel)| channel);
        let mut channels = channels.chain(piece.backing.as_ref().map(|backing| backing.channel));
        State {
            key: easel.id().to_string(),
            revision: easel.revision(),
            title: piece.title.clone(),
            is_example: easel.is_example(),
            note_count: piece.notes.len(),
            opening: piece.notes.first().map(|note| grid.point_at(note, 0.0)),
            end: piece.end(),
            bpm: piece.tempo.opening_bpm(),
            metre: piece.metre,
            bar_beats: piece.metre.bar(),
            scale: piece.scale,
            offers_to_carry: easel.offers_to_carry(),
            rows: [*grid.rows.start(), *grid.rows.end()],
            can_undo: easel.history().can_undo(),
            can_redo: easel.history().can_redo(),
            can_paste: easel.can_paste(),
            is_playing: self.engine().is_playing(),
            looped: easel.looped().map(|span| [span.start, span.end]),
            is_any_muted: channels.any(|channel| channel.mute || channel.solo),
            is_saving: self.autosave.is_saving(),
            save_failure: self.autosave.failure(),
            speaker_failure: match speaker {
                Status::Unavailable(cause) => Some(cause.to_string()),
                _ => None,
            },
            legend_revision: easel.legend_revision(),
            brush: easel.orchestra().place_of(&easel.instrument().id),
            own: easel.own_details(),
            settings: easel.settings().clone(),
            selected_count: easel.selected().len(),
            selected_corners: easel.selected().corners(),
            selection: easel.details(),
            cursor: easel.cursor_label(),
            backing: easel.backing_details(),
            tape,
        }
    }
}
