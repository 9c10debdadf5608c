//! Recordings: where their samples are, how those are decoded into memory, and what is kept of them at other pitches.

pub(crate) mod bundled;
mod clip;
mod container;
mod page_store;
mod recording;
mod region;
mod shape;
mod tail;
mod transposition;

pub use self::bundled::RecordingInfo;
pub(crate) use self::clip::{Clip, Encoded};
pub(crate) use self::container::Container;
pub(crate) use self::recording::Recording;
pub(crate) use self::region::Region;
pub use self::shape::Adsr;
pub(crate) use self::shape::Shape;
pub(crate) use self::tail::Tail;
pub(crate) use self::transposition::{Transposition, Transpositions};
