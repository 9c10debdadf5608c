//! Kotlin knows a studio by a number, never by a pointer, so a stale one is an error and no crash.

use std::collections::BTreeMap;
use std::sync::atomic::{AtomicI64, Ordering};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use jni::Env;
use tonebrush_studio::Studio;

use crate::convert::{Argument, Returned};
use crate::failure::Failure;

/// Keeps its studio alive through a call, even if another thread closes it meanwhile.
pub(crate) type Handle = Arc<Studio>;

/// Names a studio, which may have been closed.
pub(crate) struct StudioNumber(i64);

fn studios() -> MutexGuard<'static, BTreeMap<i64, Handle>> {
    static STUDIOS: Mutex<BTreeMap<i64, Handle>> = Mutex::new(BTreeMap::new());
    STUDIOS.lock().unwrap_or_else(PoisonError::into_inner)
}

pub(crate) fn register(studio: Studio) -> StudioNumber {
    static NEXT: AtomicI64 = AtomicI64::new(1);
    let number = NEXT.fetch_add(1, Ordering::Relaxed);
    studios().insert(number, Arc::new(studio));
    StudioNumber(number)
}

pub(crate) fn close(StudioNumber(number): StudioNumber) -> Result<(), Failure> {
    // Closing saves, so it waits until the table is unlocked.
    let studio = studios().remove(&number);
    studio.map(drop).ok_or(Failure::Closed)
}

impl Argument for StudioNumber {
    type Java<'call> = i64;

    fn from_java(_: &mut Env<'_>, number: i64) -> Result<Self, Failure> {
        Ok(Self(number))
    }
}

impl Returned for StudioNumber {
    type Java<'call> = i64;

    fn into_java(self, _: &mut Env<'_>) -> Result<i64, Failure> {
        Ok(self.0)
    }
}

impl Argument for Handle {
    type Java<'call> = i64;

    fn from_java(_: &mut Env<'_>, number: i64) -> Result<Self, Failure> {
        studios().get(&number).cloned().ok_or(Failure::Closed)
    }
}
