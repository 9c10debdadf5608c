//! The one place where errors and panics become Kotlin exceptions.

use std::any::Any;

use jni::errors::ErrorPolicy;
use jni::strings::JNIString;
use jni::{Env, jni_str};

#[derive(Debug, thiserror::Error)]
pub(crate) enum Failure {
    #[error(transparent)]
    Studio(#[from] tonebrush_studio::Error),
    #[error(transparent)]
    Stage(#[from] tonebrush_stage::StageError),
    #[error("the studio is closed")]
    Closed,
    #[error("the app and its sound library disagree: {0}")]
    Jni(#[from] jni::errors::Error),
    #[error("the app and its sound library disagree: {0}")]
    Json(#[from] serde_json::Error),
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
        throw(env, &failure.to_string())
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
        throw(
            env,
            &format!(
                "something went wrong inside Tonebrush ({})",
                cause.unwrap_or("no cause was given")
            ),
        )
    }
}

fn throw<T: Default>(env: &mut Env<'_>, message: &str) -> jni::errors::Result<T> {
    if !env.exception_check() {
        // Throwing reports the pending exception as an error, which here is the point.
        env.throw_new(
            jni_str!("app/tonebrush/engine/StudioException"),
            JNIString::from(message),
        )
        .ok();
    }
    Ok(T::default())
}
