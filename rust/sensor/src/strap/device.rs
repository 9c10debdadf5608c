//! One strap that has been seen.

use serde::de::Error as _;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::kind::StrapKind;

/// A strap that has been seen. It is stored as `{"name", "address", "profile"}`, the last being its kind's id.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Strap {
    /// The name that it advertises, or else its address.
    pub name: String,
    /// What tells it from every other.
    pub address: String,
    /// What it seems to be.
    #[serde(
        rename = "profile",
        serialize_with = "write_id",
        deserialize_with = "read_id"
    )]
    pub kind: &'static StrapKind,
}

fn write_id<S: Serializer>(kind: &StrapKind, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.serialize_str(kind.id)
}

fn read_id<'de, D: Deserializer<'de>>(deserializer: D) -> Result<&'static StrapKind, D::Error> {
    let id = String::deserialize(deserializer)?;
    StrapKind::named(&id).ok_or_else(|| D::Error::custom(format!("“{id}” is no kind of strap")))
}
