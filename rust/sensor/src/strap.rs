//! Bluetooth straps. The [`Radio`] finds them and keeps them connected. Each kind is one
//! [`StrapKind`] in [`kinds`], whose [`Protocol`] decodes its packets and does no input or output itself.

mod clock;
mod device;
mod event;
mod kind;
mod link;
mod protocol;
mod radio;
mod released;
mod retry;
mod search;
mod table;

pub use self::device::Strap;
pub use self::event::{LinkUpdate, RadioEvent, Trouble};
pub use self::kind::StrapKind;
pub use self::protocol::{Protocol, ProtocolOutput};
pub use self::radio::{MAX_STRAPS, Radio};
pub use self::released::{Event, Harvest, LinkEvent, Nearby, Profile};
pub use self::table::kinds;
