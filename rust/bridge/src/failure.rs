//! The one place where errors and panics become Kotlin exceptions.

use std::any::Any;

use jni::errors::ErrorPolicy;
use jni::strings::JNIString;
use jni::{Env, jni_str};
use tonebrush_messages::{self as messages, Message, ToMessage};

#[derive(Debug, thiserror::Error)]
#[error("{}", self.to_message())]
pub(crate) enum Failure {
    Studio(#[from] tonebrush_studio::Error),
    Refused(#[from] tonebrush_studio::Refusal),
    Stage(#[from] tonebrush_stage::StageError),
    Closed,
    Jni(#[from] jni::errors::Error),
    Json(#[from] serde_json::Error),
}

impl ToMessage for Failure {
    fn to_message(&self) -> Message {
        match self {
            Self::Studio(cause) => cause.to_message(),
            Self::Refused(cause) => cause.to_message(),
            Self::Stage(cause) => cause.to_message(),
            Self::Closed => messages::studio_closed(),
            Self::Jni(cause) => messages::studio_bridge_fault(cause),
            Self::Json(cause) => messages::studio_bridge_fault(cause),
        }
    }
}

/// Throws a `StudioException`. Kotlin never sees the value that is returned beside it.
pub(crate) struct Throw;

impl<T: Default> ErrorPolicy<T, Failure> for Throw {
    type Captures<'local: 'call, 'call> = ();

    fn on_error<'local: 'call, 'call>(
        env: &mut Env<'local>,
        (): &mut (),
        failure: Failure,
    ) -> jni::errors::Result<T> {
        throw(env, &failure.to_message())
    }

    fn on_panic<'local: 'call, 'call>(
        env: &mut Env<'local>,
        (): &mut (),
        panic: Box<dyn Any + Send>,
    ) -> jni::errors::Result<T> {
        let cause = panic
            .downcast_ref::<String>()
            .map(String::as_str)
            .or_else(|| panic.downcast_ref::<&str>().copied());
        throw(env, &messages::studio_panic(cause.unwrap_or("?")))
    }
}

fn throw<T: Default>(env: &mut Env<'_>, message: &Message) -> jni::errors::Result<T> {
    if !env.exception_check() {
        // Throwing reports the pending exception as an error, which here is the point.
        env.throw_new(
            jni_str!("app/tonebrush/engine/StudioException"),
            JNIString::from(serde_json::to_string(message).unwrap_or_default()),
        )
        .ok();
    }
    Ok(T::default())
}
