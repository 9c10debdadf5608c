//! Everything that the libraries tell the user, as a [`Message`]: an id and its arguments.
//!
//! The catalogue is `assets/messages/values`. Its files are Android string resources, so the app shows
//! them directly and a translation is a folder beside them. The build script makes a function of each
//! entry, which gives the Rust its English:
//!
//! ```
//! use tonebrush_messages as messages;
//!
//! let message = messages::cannot_open("Song", messages::cancelled());
//! assert_eq!(message.id(), Some("cannot_open"));
//! assert_eq!(message.to_string(), "“Song” cannot be opened, because it was cancelled");
//! ```

mod message;
mod released;
mod template;

use message::Entry;
pub use message::{Message, ToMessage};

include!(concat!(env!("OUT_DIR"), "/catalogue.rs"));
