//! Why nothing could be made of a recording or a piece.

use tonebrush_messages::{self as messages, Message, ToMessage};

/// What went wrong, in words that tell the user what to try.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{}", self.to_message())]
#[non_exhaustive]
pub enum Error {
    /// The recording holds nothing to hear.
    Silence,
    /// It has no pitch, and no claps either.
    Noise,
    /// It has claps or other hits, and no pitch.
    OnlyHits,
    /// Its pitch never rests on a note.
    Speech,
    /// It has more than one pitch at a time.
    SeveralVoices,
    /// Drums were asked for, and it has no hits.
    NoHits,
    /// It is too short or too even to have a tempo.
    NoBeat,
    /// The piece has no pitched notes.
    NoMelody,
    /// The piece has more than so many bars, counted in its own metre or in 4/4.
    TooLong(u32),
}

impl ToMessage for Error {
    fn to_message(&self) -> Message {
        match *self {
            Self::Silence => messages::compose_silence(),
            Self::Noise => messages::compose_noise(),
            Self::OnlyHits => messages::compose_only_hits(),
            Self::Speech => messages::compose_speech(),
            Self::SeveralVoices => messages::compose_several_voices(),
            Self::NoHits => messages::compose_no_hits(),
            Self::NoBeat => messages::compose_no_beat(),
            Self::NoMelody => messages::compose_no_melody(),
            Self::TooLong(bars) => messages::compose_too_long(bars),
        }
    }
}
