//! Makes instruments of a user's own: from a recording, and from another instrument. All of it allocates.

mod level;
mod portrait;
mod sampler;
mod sampling;
mod scratches;
mod source;
mod take;

pub use self::level::design_of;
pub use self::portrait::Portrait;
pub use self::sampler::{Sampler, SamplerPicture, SamplerSettings};
pub use self::sampling::{Sampling, SamplingError};
pub use self::source::Source;
pub use self::take::{SLOW_SECONDS, Take, interpolate, smooth};
