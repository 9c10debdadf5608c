//! Kotlin knows a studio by a number, never by a pointer, so a stale one is an error and no crash.

use std::collections::BTreeMap;
use std::sync::atomic::{AtomicI64, Ordering};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use jni::objects::JObject;
use jni::{Env, jni_sig, jni_str};
use tonebrush_studio::Studio;

use crate::convert::Argument;
use crate::failure::Failure;

/// Keeps its studio alive through a call, even if another thread closes it meanwhile.
pub(crate) type Handle = Arc<Studio>;

/// The `handle` field of the Kotlin object that a call is made on.
pub(crate) struct Number(i64);

fn studios() -> MutexGuard<'static, BTreeMap<i64, Handle>> {
    static STUDIOS: Mutex<BTreeMap<i64, Handle>> = Mutex::new(BTreeMap::new());
    STUDIOS.lock().unwrap_or_else(PoisonError::into_inner)
}

pub(crate) fn register(studio: Studio) -> i64 {
    static NEXT: AtomicI64 = AtomicI64::new(1);
    let number = NEXT.fetch_add(1, Ordering::Relaxed);
    studios().insert(number, Arc::new(studio));
    number
}

pub(crate) fn close(Number(number): Number) -> Result<(), Failure> {
    // Closing saves, so it waits until the table is unlocked.
    let studio = studios().remove(&number);
    studio.map(drop).ok_or(Failure::Closed)
}

impl Argument for Number {
    type Java<'call> = JObject<'call>;
    /// The object that a call is made on is no part of the call's descriptor.
    const DESCRIPTOR: &str = "";

    fn from_java(env: &mut Env<'_>, this: JObject<'_>) -> Result<Self, Failure> {
        Ok(Self(
            env.get_field(this, jni_str!("handle"), jni_sig!("J"))?
                .j()?,
        ))
    }
}

impl Argument for Handle {
    type Java<'call> = JObject<'call>;
    const DESCRIPTOR: &str = Number::DESCRIPTOR;

    fn from_java(env: &mut Env<'_>, this: JObject<'_>) -> Result<Self, Failure> {
        let Number(number) = Number::from_java(env, this)?;
        studios().get(&number).cloned().ok_or(Failure::Closed)
    }
}
