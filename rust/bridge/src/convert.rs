//! How values cross between Kotlin and Rust, and what the JVM calls their types.

use jni::Env;
use jni::objects::{JByteArray, JShortArray, JString};
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::Value;
use tonebrush_stage::PlayerId;

use crate::failure::Failure;

const STRING: &str = "Ljava/lang/String;";

/// Something that Kotlin can pass.
pub(crate) trait Argument: Sized {
    type Java<'call>;
    const DESCRIPTOR: &str;

    fn from_java(env: &mut Env<'_>, value: Self::Java<'_>) -> Result<Self, Failure>;
}

/// Something that Kotlin can be given back.
pub(crate) trait Returned {
    type Java<'call>: Default;
    const DESCRIPTOR: &str;

    fn into_java<'call>(self, env: &mut Env<'call>) -> Result<Self::Java<'call>, Failure>;
}

/// Crosses as JSON text. Not for what crosses on every frame.
pub(crate) struct Json<T>(pub T);

/// A variant of a plain enum, which crosses as its name.
pub(crate) struct Name<T>(pub T);

macro_rules! primitives {
    ($($kind:ty: $descriptor:literal),*) => {$(
        impl Argument for $kind {
            type Java<'call> = Self;
            const DESCRIPTOR: &str = $descriptor;

            fn from_java(_: &mut Env<'_>, value: Self) -> Result<Self, Failure> {
                Ok(value)
            }
        }

        impl Returned for $kind {
            type Java<'call> = Self;
            const DESCRIPTOR: &str = $descriptor;

            fn into_java(self, _: &mut Env<'_>) -> Result<Self, Failure> {
                Ok(self)
            }
        }
    )*};
}

primitives!((): "V", bool: "Z", i32: "I", i64: "J", f64: "D");

/// Kotlin has no small numbers to speak of. One that is too large stays too large for its range.
impl Argument for u8 {
    type Java<'call> = i32;
    const DESCRIPTOR: &str = "I";

    fn from_java(_: &mut Env<'_>, number: i32) -> Result<Self, Failure> {
        Ok(number.try_into().unwrap_or(Self::MAX))
    }
}

impl Argument for PlayerId {
    type Java<'call> = i32;
    const DESCRIPTOR: &str = "I";

    fn from_java(_: &mut Env<'_>, number: i32) -> Result<Self, Failure> {
        Ok(Self(number.cast_unsigned()))
    }
}

impl Argument for String {
    type Java<'call> = JString<'call>;
    const DESCRIPTOR: &str = STRING;

    fn from_java(env: &mut Env<'_>, text: JString<'_>) -> Result<Self, Failure> {
        Ok(text.try_to_string(env)?)
    }
}

impl Argument for Option<String> {
    type Java<'call> = JString<'call>;
    const DESCRIPTOR: &str = STRING;

    fn from_java(env: &mut Env<'_>, text: JString<'_>) -> Result<Self, Failure> {
        (!text.is_null())
            .then(|| String::from_java(env, text))
            .transpose()
    }
}

impl<T: DeserializeOwned> Argument for Name<T> {
    type Java<'call> = JString<'call>;
    const DESCRIPTOR: &str = STRING;

    fn from_java(env: &mut Env<'_>, name: JString<'_>) -> Result<Self, Failure> {
        Ok(Self(serde_json::from_value(Value::String(
            String::from_java(env, name)?,
        ))?))
    }
}

impl Argument for Vec<i16> {
    type Java<'call> = JShortArray<'call>;
    const DESCRIPTOR: &str = "[S";

    fn from_java(env: &mut Env<'_>, array: JShortArray<'_>) -> Result<Self, Failure> {
        let mut samples = vec![0; array.len(env)?];
        array.get_region(env, 0, &mut samples)?;
        Ok(samples)
    }
}

impl Returned for Vec<u8> {
    type Java<'call> = JByteArray<'call>;
    const DESCRIPTOR: &str = "[B";

    fn into_java<'call>(self, env: &mut Env<'call>) -> Result<JByteArray<'call>, Failure> {
        Ok(env.byte_array_from_slice(&self)?)
    }
}

impl<T: Serialize> Returned for Json<T> {
    type Java<'call> = JString<'call>;
    const DESCRIPTOR: &str = STRING;

    fn into_java<'call>(self, env: &mut Env<'call>) -> Result<JString<'call>, Failure> {
        Ok(env.new_string(serde_json::to_string(&self.0)?)?)
    }
}

impl<T: Serialize> Returned for Name<T> {
    type Java<'call> = JString<'call>;
    const DESCRIPTOR: &str = STRING;

    fn into_java<'call>(self, env: &mut Env<'call>) -> Result<JString<'call>, Failure> {
        Ok(
            env.new_string(serde_json::from_value::<String>(serde_json::to_value(
                self.0,
            )?)?)?,
        )
    }
}
