//! The priority of threads that render sound ahead of the callback.

/// Puts the calling thread before the screen's, so that drawing never starves the sound. Only Android allows that.
pub fn raise_thread_priority() {
    #[cfg(target_os = "android")]
    {
        /// Android's `THREAD_PRIORITY_AUDIO`. The threads that draw the app in front have -10.
        const AUDIO: libc::c_int = -16;

        #[allow(unsafe_code, reason = "the standard library cannot set a priority")]
        // SAFETY: it takes no pointer. On Linux, process 0 means the calling thread alone.
        if unsafe { libc::setpriority(libc::PRIO_PROCESS, 0, AUDIO) } != 0 {
            let cause = std::io::Error::last_os_error();
            log::warn!("a render thread keeps its usual priority: {cause}");
        }
    }
}
