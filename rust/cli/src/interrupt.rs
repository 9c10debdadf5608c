//! Ctrl-C, as a request to stop. Being killed would leave a partial file, or a strap streaming.

use std::sync::atomic::{AtomicBool, Ordering};

static IS_REQUESTED: AtomicBool = AtomicBool::new(false);

/// From now on, Ctrl-C does not end the process. An earlier request is forgotten.
pub fn catch() {
    IS_REQUESTED.store(false, Ordering::Relaxed);
    // Only the first call can set the handler, which serves the later ones too.
    ctrlc::set_handler(|| IS_REQUESTED.store(true, Ordering::Relaxed)).ok();
}

pub fn is_requested() -> bool {
    IS_REQUESTED.load(Ordering::Relaxed)
}
