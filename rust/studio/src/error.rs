//! What can go wrong in a studio, in words fit to show.

use std::io;

use tonebrush_score::format::ReadError;
use tonebrush_score::{LibraryError, OutOfRange, PitchError};
use tonebrush_sensor::signal::SignalError;
use tonebrush_stage::{PresetError, StageError};
use tonebrush_synth::StringError;
use tonebrush_synth::audio_file::{self, WriteError};

/// Why something was not done. Nothing has changed when one is returned.
#[derive(Debug, thiserror::Error)]
pub enum Error {
    /// A file cannot be opened.
    #[error("“{name}” cannot be opened, because {cause}")]
    Unreadable {
        /// The file.
        name: String,
        /// What is wrong with it.
        cause: ReadError,
    },
    /// Typed notation cannot be read.
    #[error(transparent)]
    Notation(ReadError),
    /// A recording of a sensor cannot be played.
    #[error("“{name}” cannot be played, because {cause}")]
    Unplayable {
        /// The file.
        name: String,
        /// What is wrong with it.
        cause: SignalError,
    },
    /// A recording of sound cannot be played.
    #[error("“{name}” cannot be opened, because {cause}")]
    Inaudible {
        /// The file.
        name: String,
        /// What is wrong with it.
        cause: audio_file::ReadError,
    },
    /// A recording or a SoundFont gives no instrument.
    #[error("“{name}” cannot be an instrument, because {cause}")]
    NoInstrument {
        /// The file.
        name: String,
        /// What is wrong with it.
        cause: String,
    },
    /// The instrument on the brush is built in, or of another kind.
    #[error("that cannot be done with the instrument on the brush")]
    NotOwn,
    /// An instrument that was to be deleted has notes.
    #[error(
        "“{0}” plays in this piece. Erase its notes, or give them to another instrument, and then delete it"
    )]
    InUse(String),
    /// A SoundFont was opened as a piece.
    #[error("“{0}” is a SoundFont. To paint with it, choose Sounds and then Open file")]
    FontAsPiece(String),
    /// A sensor's recording was opened as a piece.
    #[error("“{0}” is a recording of a sensor. To play it, choose Strap and then A recording")]
    SignalAsPiece(String),
    /// The library has no room for a recording or a SoundFont.
    #[error("the sound cannot be kept: {0}. Free some space and try again")]
    Unkept(io::Error),
    /// The microphone gave nothing.
    #[error(
        "the microphone heard nothing. Check that it is switched on, and that no other app is using it"
    )]
    SilentTape,
    /// A file cannot be made.
    #[error("the file is not made, because {0}")]
    Unwritable(#[from] WriteError),
    /// The user stopped an export.
    #[error("it was cancelled")]
    Cancelled,
    /// Notes are as far as they can go.
    #[error("the notes cannot go any {0}")]
    AtTheEdge(&'static str),
    /// There is no note to go on to.
    #[error("there are no more notes that way")]
    NoMoreNotes,
    /// A preset cannot be read.
    #[error("“{name}” cannot be opened, because {cause}")]
    BadPreset {
        /// The file.
        name: String,
        /// What is wrong with it.
        cause: PresetError,
    },
    /// A preset was to be saved without a name.
    #[error("type a name for the preset first")]
    Unnamed,
    /// Typed text is no port.
    #[error("“{0}” is not a port. Type a number from 1024 to 65535")]
    NoPort(String),
    /// Typed text is no address.
    #[error("“{0}” is not an address. Type one such as 192.168.1.20:9000")]
    NoAddress(String),
    /// The stage refused.
    #[error(transparent)]
    Stage(#[from] StageError),
    /// Typed text is no number.
    #[error("“{0}” is not a number")]
    NotANumber(String),
    /// A name is not one of the choices.
    #[error("there is no {kind} “{name}”")]
    Unknown {
        /// What was to be chosen.
        kind: &'static str,
        /// What was asked for.
        name: String,
    },
    /// The system would not start a thread.
    #[error("the sound engine cannot start: {0}")]
    Start(#[from] io::Error),
    /// A value is too large or too small.
    #[error(transparent)]
    OutOfRange(#[from] OutOfRange),
    /// Typed text is no pitch.
    #[error(transparent)]
    Pitch(#[from] PitchError),
    /// A string cannot play a note.
    #[error(transparent)]
    String(#[from] StringError),
    /// The library's folder refused.
    #[error(transparent)]
    Library(#[from] LibraryError),
}
