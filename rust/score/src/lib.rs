//! The composition: its notes and tempo, the edits that change it, the files that hold it and the
//! library that keeps them. Nothing here makes a sound.

mod backing;
mod composition;
mod curve;
mod design;
mod drum;
mod edit;
pub mod format;
mod history;
mod library;
mod limits;
mod mix;
mod note;
mod notes;
mod number;
mod pending_file;
mod periodic_sync;
mod pitch;
mod scale;
mod tempo;
mod units;

pub use backing::{AudioId, Backing, MAX_AUDIO_BYTES};
pub use composition::{Composition, Metre};
pub use curve::Curve;
pub use design::{Body, Contour, Design, Designs, Harmonic, StringModel, StringNote, Timbre};
pub use drum::Drum;
pub use edit::Edit;
pub use history::History;
pub use library::{
    KEPT_IN_TRASH, Library, LibraryError, PieceId, Portion, Restored, Revision, Stored, Version,
};
pub use limits::{MAX_NOTES, MAX_SECONDS, OutOfRange, Range};
pub use mix::{Channel, Mix};
pub use note::{InstrumentId, Note};
pub use notes::{NoteId, Notes};
pub use pending_file::PendingFile;
pub use periodic_sync::PeriodicSync;
pub use pitch::{Pitch, PitchError};
pub use scale::{Mode, Scale};
pub use tempo::{TempoChange, TempoMap};
pub use units::{Beats, Hertz, Seconds};
