//! Android's AAudio. Each workaround for a fault of Android's names its source. The one for late callbacks is in [`crate::registry`].
//!
//! It calls the C functions itself. The `ndk` crate frees a stream's callbacks when it closes the
//! stream, which is too soon, and cannot set a channel mask.

#![allow(unsafe_code, reason = "AAudio is a C library")]

use std::ffi::{CStr, c_void};
use std::ptr::{self, NonNull};
use std::time::Duration;

use ndk_sys as sys;
use tonebrush_messages as messages;

use crate::backend::{DeviceError, Speaker, Stream, StreamDetails};
use crate::callback::Callback;
use crate::latency::LatencyTuner;
use crate::registry::{self, Registration};

#[derive(Default)]
pub(crate) struct AAudio {}

impl Speaker for AAudio {
    fn open(&mut self, callback: Callback) -> Result<Box<dyn Stream>, DeviceError> {
        let wants_four = callback.wants_four;
        let registration = Registration::new(callback)
            .ok_or_else(|| DeviceError::new(messages::speaker_too_many_streams()))?;
        let stream = Builder::new()?.open(wants_four, &registration)?;

        let channels = stream.call(sys::AAudioStream_getChannelCount);
        if channels < 1 || stream.call(sys::AAudioStream_getFormat) != sys::AAUDIO_FORMAT_PCM_FLOAT
        {
            return Err(DeviceError::new(messages::speaker_no_floats()));
        }
        let has_four = registration.change(|callback| callback.adapt_to(channels as usize));

        let tuner = LatencyTuner::new(stream.call(sys::AAudioStream_getFramesPerBurst));
        stream.set_buffer_frames(tuner.buffer_frames());
        Ok(Box::new(Opened {
            stream,
            _registration: registration,
            tuner,
            has_four: has_four == Some(true),
        }))
    }
}

struct Opened {
    /// It comes before the registration, so that it is closed first. Until then its callbacks must
    /// not ask to stop, which Android 11 handles badly (google/oboe 1230).
    stream: RawStream,
    _registration: Registration,
    tuner: LatencyTuner,
    has_four: bool,
}

impl Stream for Opened {
    fn rate(&self) -> u32 {
        self.stream.call(sys::AAudioStream_getSampleRate) as u32
    }

    fn has_four(&self) -> bool {
        self.has_four
    }

    fn start(&mut self) -> Result<(), DeviceError> {
        check(self.stream.call(sys::AAudioStream_requestStart))
    }

    fn tend(&mut self) {
        let underruns = self.stream.call(sys::AAudioStream_getXRunCount);
        if let Some(frames) = self.tuner.after(underruns) {
            self.stream.set_buffer_frames(frames);
        }
    }

    fn latency(&mut self) -> Option<Duration> {
        let (heard_frame, heard_at) = self.stream.timestamp()?;
        let written = self.stream.call(sys::AAudioStream_getFramesWritten);
        let queued = (written - heard_frame) as f64 / f64::from(self.rate());
        let since = (monotonic_nanoseconds() - heard_at) as f64 / 1e9;
        Duration::try_from_secs_f64(queued - since).ok()
    }

    fn details(&mut self) -> Option<StreamDetails> {
        let get = |getter| self.stream.call::<i32>(getter).max(0) as u32;
        Some(StreamDetails {
            rate: self.rate(),
            channels: get(sys::AAudioStream_getChannelCount),
            burst_frames: get(sys::AAudioStream_getFramesPerBurst),
            buffer_frames: get(sys::AAudioStream_getBufferSizeInFrames),
            underruns: get(sys::AAudioStream_getXRunCount),
            is_low_latency: get(sys::AAudioStream_getPerformanceMode)
                == sys::AAUDIO_PERFORMANCE_MODE_LOW_LATENCY,
            is_exclusive: get(sys::AAudioStream_getSharingMode)
                == sys::AAUDIO_SHARING_MODE_EXCLUSIVE,
        })
    }
}

/// AAudio calls this on its audio thread, with the number of a [`Registration`].
unsafe extern "C" fn on_data(
    _: *mut sys::AAudioStream,
    number: *mut c_void,
    buffer: *mut c_void,
    frames: i32,
) -> sys::aaudio_data_callback_result_t {
    let is_open = registry::with_callback(number.addr(), |callback| {
        let samples = frames.max(0) as usize * callback.device_channels();
        // SAFETY: the buffer holds `frames` frames and is ours until we return. A stream is started
        // only once its frames are known to be floats, and the callback has been told how many.
        callback.fill_device(unsafe { std::slice::from_raw_parts_mut(buffer.cast(), samples) });
    });
    match is_open {
        true => sys::AAUDIO_CALLBACK_RESULT_CONTINUE as i32,
        false => sys::AAUDIO_CALLBACK_RESULT_STOP as i32,
    }
}

/// Any error counts as a loss. Android 11 reports a headset's being plugged in as a timeout (b/173928197).
unsafe extern "C" fn on_error(_: *mut sys::AAudioStream, number: *mut c_void, _: i32) {
    registry::report_loss(number.addr());
}

struct Builder(NonNull<sys::AAudioStreamBuilder>);

impl Builder {
    fn new() -> Result<Self, DeviceError> {
        // SAFETY: it only writes the pointer.
        created(|builder| unsafe { sys::AAudio_createStreamBuilder(builder) }).map(Self)
    }

    /// Asks for an exclusive, low-latency stream of floats at the device's own rate.
    fn open(self, wants_four: bool, registration: &Registration) -> Result<RawStream, DeviceError> {
        let builder = self.0.as_ptr();
        let number = ptr::without_provenance_mut(registration.number());
        // SAFETY: the builder lives until `self` is dropped, and the callbacks never follow `number` as a pointer.
        unsafe {
            sys::AAudioStreamBuilder_setDirection(builder, sys::AAUDIO_DIRECTION_OUTPUT as i32);
            sys::AAudioStreamBuilder_setPerformanceMode(
                builder,
                sys::AAUDIO_PERFORMANCE_MODE_LOW_LATENCY as i32,
            );
            sys::AAudioStreamBuilder_setSharingMode(
                builder,
                sys::AAUDIO_SHARING_MODE_EXCLUSIVE as i32,
            );
            sys::AAudioStreamBuilder_setUsage(builder, sys::AAUDIO_USAGE_MEDIA as i32);
            sys::AAudioStreamBuilder_setContentType(builder, sys::AAUDIO_CONTENT_TYPE_MUSIC as i32);
            sys::AAudioStreamBuilder_setFormat(builder, sys::AAUDIO_FORMAT_PCM_FLOAT);
            sys::AAudioStreamBuilder_setDataCallback(builder, Some(on_data), number);
            sys::AAudioStreamBuilder_setErrorCallback(builder, Some(on_error), number);
            match channel_mask_setter().filter(|_| wants_four) {
                Some(set_mask) => set_mask(builder, sys::AAUDIO_CHANNEL_QUAD as u32),
                None => sys::AAudioStreamBuilder_setChannelCount(
                    builder,
                    if wants_four { 4 } else { 2 },
                ),
            }
            created(|stream| sys::AAudioStreamBuilder_openStream(builder, stream)).map(RawStream)
        }
    }
}

impl Drop for Builder {
    fn drop(&mut self) {
        // SAFETY: this is the only owner.
        unsafe { sys::AAudioStreamBuilder_delete(self.0.as_ptr()) };
    }
}

type SetChannelMask = unsafe extern "C" fn(*mut sys::AAudioStreamBuilder, u32);

/// `AAudioStreamBuilder_setChannelMask`, which exists from Android 12L on. A bare count of four means
/// the device's first four channels, and on a surround system the last two of those are not the rear.
fn channel_mask_setter() -> Option<SetChannelMask> {
    // SAFETY: both names end in a zero, and the function has this signature in `AAudio.h`. It outlives
    // the handle, since we are linked against its library.
    unsafe {
        let library = NonNull::new(libc::dlopen(c"libaaudio.so".as_ptr(), libc::RTLD_NOW))?;
        let name = c"AAudioStreamBuilder_setChannelMask";
        let function = libc::dlsym(library.as_ptr(), name.as_ptr());
        libc::dlclose(library.as_ptr());
        std::mem::transmute::<*mut c_void, Option<SetChannelMask>>(function)
    }
}

/// An open stream, which is closed when this is dropped.
struct RawStream(NonNull<sys::AAudioStream>);

impl RawStream {
    /// Calls a function that takes the stream alone. It must not be the one that closes it.
    fn call<T>(&self, function: unsafe extern "C" fn(*mut sys::AAudioStream) -> T) -> T {
        // SAFETY: the stream is open.
        unsafe { function(self.0.as_ptr()) }
    }

    /// The device holds it within its capacity.
    fn set_buffer_frames(&self, frames: i32) {
        // SAFETY: the stream is open.
        unsafe { sys::AAudioStream_setBufferSizeInFrames(self.0.as_ptr(), frames) };
    }

    /// A frame, and the monotonic nanosecond at which it is heard. There is none just after the start.
    fn timestamp(&self) -> Option<(i64, i64)> {
        let (stream, mut frame, mut time) = (self.0.as_ptr(), 0, 0);
        // SAFETY: the stream is open, and the two numbers outlive the call.
        let result = unsafe {
            sys::AAudioStream_getTimestamp(stream, libc::CLOCK_MONOTONIC, &mut frame, &mut time)
        };
        (result == sys::AAUDIO_OK).then_some((frame, time))
    }
}

impl Drop for RawStream {
    fn drop(&mut self) {
        // A lost device may fail to stop or to close, and nothing more can be done about it.
        self.call(sys::AAudioStream_requestStop);

        // A callback may still be running after the stop, and closing under it crashes AAudio itself.
        // Oboe's `sleepBeforeClose` waits as long.
        let burst = self.call(sys::AAudioStream_getFramesPerBurst);
        let rate = self.call(sys::AAudioStream_getSampleRate).max(1);
        let milliseconds = (1 + burst.saturating_mul(1_000) / rate).clamp(10, 100);
        std::thread::sleep(Duration::from_millis(milliseconds as u64));

        // SAFETY: this is the only owner, and it does not use the stream again.
        unsafe { sys::AAudioStream_close(self.0.as_ptr()) };
    }
}

/// The object that `create` writes to its argument.
fn created<T>(create: impl FnOnce(*mut *mut T) -> i32) -> Result<NonNull<T>, DeviceError> {
    let mut object = ptr::null_mut();
    check(create(&mut object))?;
    NonNull::new(object).ok_or_else(|| DeviceError::new(messages::speaker_missing()))
}

/// Errors should be negative, but opening can fail with a positive number too (b/267531411).
fn check(result: sys::aaudio_result_t) -> Result<(), DeviceError> {
    if result == sys::AAUDIO_OK {
        return Ok(());
    }
    // SAFETY: for any number, it returns a static string.
    let name = unsafe { CStr::from_ptr(sys::AAudio_convertResultToText(result)) };
    Err(DeviceError::new(name.to_string_lossy()))
}

fn monotonic_nanoseconds() -> i64 {
    let mut now = libc::timespec {
        tv_sec: 0,
        tv_nsec: 0,
    };
    // SAFETY: it only writes `now`.
    unsafe { libc::clock_gettime(libc::CLOCK_MONOTONIC, &mut now) };
    now.tv_sec * 1_000_000_000 + now.tv_nsec
}
