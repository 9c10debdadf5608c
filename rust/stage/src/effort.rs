//! Finds the efforts in a measured control, and the level that each was meant to have.
//!
//! A real effort takes 0.3 to 1.5 s to rise, wobbles by a fifth while it is held, sags as the muscle tires,
//! and may leave some tension behind. None of that is meant, so none of it may be heard.
//! A level runs from 0, which is rest, to 1.

mod assistance;
mod gate;
mod history;
mod level;

pub use self::assistance::Assistance;
pub(crate) use self::assistance::Assistant;
pub(crate) use self::gate::Gate;
pub(crate) use self::level::LevelFinder;
