//! How values cross between Kotlin and Rust.

use jni::Env;
use jni::objects::{JByteArray, JShortArray, JString};
use serde::Serialize;
use serde::de::DeserializeOwned;
use tonebrush_score::Beats;
use tonebrush_stage::PlayerId;
use tonebrush_studio::Point;

use crate::failure::Failure;

/// Something that Kotlin can pass.
pub(crate) trait Argument: Sized {
    type Java<'call>;

    fn from_java(env: &mut Env<'_>, value: Self::Java<'_>) -> Result<Self, Failure>;
}

/// Something that Kotlin can be given back.
pub(crate) trait Returned {
    type Java<'call>: Default;

    fn into_java<'call>(self, env: &mut Env<'call>) -> Result<Self::Java<'call>, Failure>;
}

/// Crosses as JSON text. Not for what crosses on every frame.
pub(crate) struct Json<T>(pub T);

macro_rules! primitives {
    ($($kind:ty),*) => {$(
        impl Argument for $kind {
            type Java<'call> = Self;

            fn from_java(_: &mut Env<'_>, value: Self) -> Result<Self, Failure> {
                Ok(value)
            }
        }

        impl Returned for $kind {
            type Java<'call> = Self;

            fn into_java(self, _: &mut Env<'_>) -> Result<Self, Failure> {
                Ok(self)
            }
        }
    )*};
}

primitives!((), bool, i32, i64, f64);

/// Kotlin passes an `Int`. One that does not fit becomes 255, which every range check refuses.
impl Argument for u8 {
    type Java<'call> = i32;

    fn from_java(_: &mut Env<'_>, number: i32) -> Result<Self, Failure> {
        Ok(number.try_into().unwrap_or(Self::MAX))
    }
}

/// A size or an index. A negative one is 0.
impl Argument for usize {
    type Java<'call> = i32;

    fn from_java(_: &mut Env<'_>, number: i32) -> Result<Self, Failure> {
        Ok(number.try_into().unwrap_or(0))
    }
}

/// A count or the number of a bar. A negative one is 0.
impl Argument for u32 {
    type Java<'call> = i32;

    fn from_java(_: &mut Env<'_>, number: i32) -> Result<Self, Failure> {
        Ok(number.try_into().unwrap_or(0))
    }
}

impl Argument for PlayerId {
    type Java<'call> = i32;

    fn from_java(_: &mut Env<'_>, number: i32) -> Result<Self, Failure> {
        Ok(Self(number.cast_unsigned()))
    }
}

impl Argument for String {
    type Java<'call> = JString<'call>;

    fn from_java(env: &mut Env<'_>, text: JString<'_>) -> Result<Self, Failure> {
        Ok(text.try_to_string(env)?)
    }
}

impl Argument for Option<String> {
    type Java<'call> = JString<'call>;

    fn from_java(env: &mut Env<'_>, text: JString<'_>) -> Result<Self, Failure> {
        (!text.is_null())
            .then(|| String::from_java(env, text))
            .transpose()
    }
}

impl<T: DeserializeOwned> Argument for Json<T> {
    type Java<'call> = JString<'call>;

    fn from_java(env: &mut Env<'_>, text: JString<'_>) -> Result<Self, Failure> {
        Ok(Self(serde_json::from_str(&String::from_java(env, text)?)?))
    }
}

impl Argument for Vec<i16> {
    type Java<'call> = JShortArray<'call>;

    fn from_java(env: &mut Env<'_>, array: JShortArray<'_>) -> Result<Self, Failure> {
        let mut samples = vec![0; array.len(env)?];
        array.get_region(env, 0, &mut samples)?;
        Ok(samples)
    }
}

impl Argument for Vec<u8> {
    type Java<'call> = JByteArray<'call>;

    fn from_java(env: &mut Env<'_>, array: JByteArray<'_>) -> Result<Self, Failure> {
        Ok(env.convert_byte_array(&array)?)
    }
}

impl Returned for Vec<u8> {
    type Java<'call> = JByteArray<'call>;

    fn into_java<'call>(self, env: &mut Env<'call>) -> Result<JByteArray<'call>, Failure> {
        Ok(env.byte_array_from_slice(&self)?)
    }
}

impl<T: Serialize> Returned for Json<T> {
    type Java<'call> = JString<'call>;

    fn into_java<'call>(self, env: &mut Env<'call>) -> Result<JString<'call>, Failure> {
        Ok(env.new_string(serde_json::to_string(&self.0)?)?)
    }
}

/// A place on the canvas, which crosses as two numbers.
pub(crate) fn point(beat: f64, row: f64) -> Point {
    Point {
        beat: Beats(beat),
        row,
    }
}
