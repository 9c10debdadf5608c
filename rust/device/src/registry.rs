//! Lets a system's callbacks find their stream by a number, and never by a pointer.
//!
//! AAudio may call back after its stream has been closed, and nothing says how long after. A pointer
//! would dangle by then. A number is never used twice, so a late callback finds nothing and does nothing.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Mutex, MutexGuard, PoisonError};

use crate::callback::{Callback, LossSignal};

/// The most streams that can be open at once. A studio has one, and two for a moment.
const SLOTS: usize = 8;
const FREE: usize = 0;

static REGISTRY: [Slot; SLOTS] = [const { Slot::new() }; SLOTS];
static NEXT_NUMBER: AtomicUsize = AtomicUsize::new(FREE + 1);

struct Slot {
    number: AtomicUsize,
    callback: Mutex<Option<Callback>>,
    /// It has a lock of its own, so that reporting a loss never keeps the audio thread from its buffer.
    loss: Mutex<Option<LossSignal>>,
}

impl Slot {
    const fn new() -> Self {
        Self {
            number: AtomicUsize::new(FREE),
            callback: Mutex::new(None),
            loss: Mutex::new(None),
        }
    }

    fn of(number: usize) -> &'static Self {
        &REGISTRY[number % SLOTS]
    }

    fn holds(&self, number: usize) -> bool {
        self.number.load(Ordering::Acquire) == number
    }
}

/// Keeps a [`Callback`] within reach of its number. Dropping it waits for a callback that is running.
pub(crate) struct Registration(usize);

impl Registration {
    /// Returns `None` if too many streams are open.
    pub(crate) fn new(callback: Callback) -> Option<Self> {
        let claim = |&number: &usize| {
            let held = &Slot::of(number).number;
            held.compare_exchange(FREE, number, Ordering::AcqRel, Ordering::Relaxed)
                .is_ok()
        };
        let first = NEXT_NUMBER.fetch_add(SLOTS, Ordering::Relaxed);
        let number = (first..first + SLOTS).find(claim)?;

        let slot = Slot::of(number);
        *lock(&slot.loss) = Some(callback.loss_signal());
        *lock(&slot.callback) = Some(callback);
        Some(Self(number))
    }

    /// What to give the system as the callbacks' user data.
    pub(crate) fn number(&self) -> usize {
        self.0
    }

    /// Changes the callback. Call it only before the stream starts, or the audio thread would miss a buffer.
    pub(crate) fn change<T>(&self, change: impl FnOnce(&mut Callback) -> T) -> Option<T> {
        lock(&Slot::of(self.0).callback).as_mut().map(change)
    }
}

impl Drop for Registration {
    fn drop(&mut self) {
        let slot = Slot::of(self.0);
        lock(&slot.callback).take();
        lock(&slot.loss).take();
        slot.number.store(FREE, Ordering::Release);
    }
}

/// Runs `fill` on the callback of stream `number`, and returns whether that still exists. Never waits.
pub(crate) fn with_callback(number: usize, fill: impl FnOnce(&mut Callback)) -> bool {
    let slot = Slot::of(number);
    // The first check keeps a late callback off the lock that the slot's next stream needs.
    slot.holds(number)
        && slot.callback.try_lock().is_ok_and(|mut callback| {
            let own = callback.as_mut().filter(|_| slot.holds(number));
            own.map(fill).is_some()
        })
}

/// Reports that stream `number` has died, unless it has been closed already.
pub(crate) fn report_loss(number: usize) {
    let slot = Slot::of(number);
    if let Some(loss) = lock(&slot.loss).as_ref().filter(|_| slot.holds(number)) {
        loss.raise();
    }
}

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::callback::CallbackHandle;

    /// One test, since the registry is the whole process's.
    #[test]
    fn a_late_callback_never_reaches_the_stream_that_took_its_slot() {
        let register = || {
            let (handle, callback) = CallbackHandle::new();
            Some((handle, Registration::new(callback)?))
        };
        let late = register().unwrap().1.number();
        let streams = Vec::from_iter(std::iter::from_fn(register));
        assert_eq!(streams.len(), SLOTS);

        report_loss(late);
        assert!(!with_callback(late, |_| panic!("it was closed")));
        assert!(streams.iter().all(|(handle, _)| !handle.is_lost()));

        let (handle, registration) = &streams[0];
        assert_eq!(registration.change(|it| it.wants_four), Some(false));
        assert!(with_callback(registration.number(), |it| it.fill(&mut [])));
        report_loss(registration.number());
        assert!(handle.has_run() && handle.is_lost());
    }
}
