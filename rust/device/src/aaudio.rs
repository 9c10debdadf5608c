//! Android's AAudio.

use std::panic::{AssertUnwindSafe, catch_unwind};

use ndk::audio::{
    AudioCallbackResult, AudioContentType, AudioDirection, AudioFormat, AudioPerformanceMode,
    AudioSharingMode, AudioStream, AudioStreamBuilder, AudioUsage,
};
use tonebrush_messages as messages;

use crate::backend::{DeviceError, Speaker, Stream};
use crate::callback::Callback;
use crate::latency::LatencyTuner;

#[derive(Default)]
pub(crate) struct AAudio {}

impl Speaker for AAudio {
    #[allow(unsafe_code, reason = "AAudio hands over its buffer as a pointer")]
    fn open(&mut self, mut callback: Callback) -> Result<Box<dyn Stream>, DeviceError> {
        let has_four = callback.wants_four;
        let (loss, channels) = (callback.loss_signal(), if has_four { 4 } else { 2 });
        let stream = AudioStreamBuilder::new()
            .map_err(DeviceError::new)?
            .direction(AudioDirection::Output)
            .performance_mode(AudioPerformanceMode::LowLatency)
            .sharing_mode(AudioSharingMode::Exclusive)
            .usage(AudioUsage::Media)
            .content_type(AudioContentType::Music)
            .format(AudioFormat::PCM_Float)
            .channel_count(channels)
            .data_callback(Box::new(move |_, buffer, frames| {
                // SAFETY: the buffer holds `frames` frames and is ours until we return. The stream is
                // started only after the check below has shown them to be so many floats each.
                callback.fill(unsafe {
                    std::slice::from_raw_parts_mut(buffer.cast(), (frames * channels) as usize)
                });
                AudioCallbackResult::Continue
            }))
            .error_callback(Box::new(move |_, _| loss.raise()))
            .open_stream()
            .map_err(DeviceError::new)?;

        let is_as_asked =
            stream.format() == AudioFormat::PCM_Float && stream.channel_count() == channels;
        let tuner = LatencyTuner::new(stream.frames_per_burst());
        stream.set_buffer_size_in_frames(tuner.buffer_frames()).ok();
        let opened = Opened {
            rate: stream.sample_rate() as u32,
            stream: Some(stream),
            tuner,
            has_four,
        };
        if is_as_asked {
            Ok(Box::new(opened))
        } else {
            Err(DeviceError::new(messages::speaker_no_floats()))
        }
    }
}

struct Opened {
    rate: u32,
    /// Present until it is dropped.
    stream: Option<AudioStream>,
    tuner: LatencyTuner,
    has_four: bool,
}

impl Stream for Opened {
    fn rate(&self) -> u32 {
        self.rate
    }

    fn has_four(&self) -> bool {
        self.has_four
    }

    fn start(&mut self) -> Result<(), DeviceError> {
        self.stream
            .iter()
            .try_for_each(AudioStream::request_start)
            .map_err(DeviceError::new)
    }

    fn tend(&mut self) {
        if let Some(stream) = &self.stream
            && let Some(frames) = self.tuner.after(stream.x_run_count())
        {
            stream.set_buffer_size_in_frames(frames).ok();
        }
    }
}

impl Drop for Opened {
    fn drop(&mut self) {
        let Some(stream) = self.stream.take() else {
            return;
        };
        stream.request_stop().ok();
        // Up to Android 11 a callback may still be running after the stop. Oboe waits 10 ms here too.
        std::thread::sleep(std::time::Duration::from_millis(10));
        // `ndk` 0.9 unwraps the result of closing, which a lost device may fail.
        catch_unwind(AssertUnwindSafe(|| drop(stream))).ok();
    }
}
