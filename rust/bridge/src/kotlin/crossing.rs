//! What Kotlin calls each type that a function of the bridge can take or return.

use schemars::{JsonSchema, Schema, SchemaGenerator};
use tonebrush_stage::PlayerId;

use super::model::{Crossing, Function};
use super::schema::Reader;
use crate::context::{Application, WithBluetooth};
use crate::convert::Json;
use crate::frame::FrameBuffer;
use crate::handles::{Handle, StudioNumber};

/// A function whose JSON types are still schemas.
pub(crate) type Declaration = Function<Schema>;

pub(crate) trait Crosses {
    fn crossing(schemas: &mut SchemaGenerator) -> Crossing<Schema>;
}

impl<T: JsonSchema> Crosses for Json<T> {
    fn crossing(schemas: &mut SchemaGenerator) -> Crossing<Schema> {
        Crossing::Json(schemas.subschema_for::<T>())
    }
}

macro_rules! crosses {
    ($($kind:ty => $crossing:expr,)*) => {$(
        impl Crosses for $kind {
            fn crossing(_: &mut SchemaGenerator) -> Crossing<Schema> {
                use Crossing::*;
                $crossing
            }
        }
    )*};
}

crosses! {
    () => Direct("Unit"),
    bool => Direct("Boolean"),
    u8 => Direct("Int"),
    i32 => Direct("Int"),
    u32 => Direct("Int"),
    usize => Direct("Int"),
    PlayerId => Direct("Int"),
    i64 => Direct("Long"),
    f64 => Direct("Double"),
    String => Direct("String"),
    Option<String> => Direct("String?"),
    Vec<u8> => Direct("ByteArray"),
    Vec<i16> => Direct("ShortArray"),
    FrameBuffer => Direct("ByteBuffer"),
    Application => Direct("Application"),
    StudioNumber => Studio,
    Handle => Studio,
    WithBluetooth => Studio,
}

impl Declaration {
    /// The same function with Kotlin's types, whose classes `reader` collects.
    pub(super) fn resolve(self, reader: &mut Reader) -> Function {
        let mut resolve = |crossing: Crossing<Schema>| match crossing {
            Crossing::Direct(name) => Crossing::Direct(name),
            Crossing::Json(schema) => Crossing::Json(reader.type_of(schema.as_value())),
            Crossing::Studio => Crossing::Studio,
        };
        Function {
            name: self.name,
            doc: self.doc,
            result: resolve(self.result),
            arguments: self
                .arguments
                .into_iter()
                .map(|(name, it)| (name, resolve(it)))
                .collect(),
        }
    }
}
