//! Google's Oboe, for builds that have the NDK.

use std::time::Duration;

use oboe::{
    AudioOutputCallback, AudioOutputStreamSafe, AudioStream, AudioStreamAsync, AudioStreamBase,
    AudioStreamBuilder, AudioStreamSafe, ContentType, DataCallbackResult, Error, Output,
    PerformanceMode, SampleRateConversionQuality, SharingMode, Stereo, Usage,
};

use crate::backend::{DeviceError, Speaker, Stream, StreamDetails};
use crate::callback::Callback;
use crate::latency::LatencyTuner;

// Oboe's C++ needs this runtime, and `oboe-sys` does not ask for it.
#[allow(unsafe_code, reason = "the block declares nothing")]
#[link(name = "c++abi")]
unsafe extern "C" {}

/// Frames passed to the callback at a time.
const SCRATCH_FRAMES: usize = 256;

#[derive(Default)]
pub(crate) struct Oboe {}

impl Speaker for Oboe {
    fn open(&mut self, mut callback: Callback) -> Result<Box<dyn Stream>, DeviceError> {
        // The `oboe` crate has no frame of four channels.
        callback.adapt_to(2);
        // No conversion and no fixed callback size: the code for those crashes when a headset is
        // plugged in or out (google/oboe 2035).
        let mut stream = AudioStreamBuilder::default()
            .set_performance_mode(PerformanceMode::LowLatency)
            .set_sharing_mode(SharingMode::Exclusive)
            .set_usage(Usage::Media)
            .set_content_type(ContentType::Music)
            .set_channel_conversion_allowed(false)
            .set_format_conversion_allowed(false)
            .set_sample_rate_conversion_quality(SampleRateConversionQuality::None)
            .set_f32()
            .set_stereo()
            .set_callback(Adapter(callback))
            .open_stream()
            .map_err(DeviceError::new)?;

        let tuner = LatencyTuner::new(stream.get_frames_per_burst());
        stream.set_buffer_size_in_frames(tuner.buffer_frames()).ok();
        Ok(Box::new(Opened { stream, tuner }))
    }
}

struct Adapter(Callback);

impl AudioOutputCallback for Adapter {
    type FrameType = (f32, Stereo);

    fn on_audio_ready(
        &mut self,
        _: &mut dyn AudioOutputStreamSafe,
        frames: &mut [(f32, f32)],
    ) -> DataCallbackResult {
        let mut scratch = [0.0; 2 * SCRATCH_FRAMES];
        for frames in frames.chunks_mut(SCRATCH_FRAMES) {
            self.0.fill_device(&mut scratch[..2 * frames.len()]);
            frames
                .iter_mut()
                .zip(scratch.as_chunks().0)
                .for_each(|(frame, &[left, right])| *frame = (left, right));
        }
        DataCallbackResult::Continue
    }

    fn on_error_after_close(&mut self, _: &mut dyn AudioOutputStreamSafe, _: Error) {
        self.0.loss_signal().raise();
    }
}

struct Opened {
    stream: AudioStreamAsync<Output, Adapter>,
    tuner: LatencyTuner,
}

impl Stream for Opened {
    fn rate(&self) -> u32 {
        self.stream.get_sample_rate() as u32
    }

    fn start(&mut self) -> Result<(), DeviceError> {
        self.stream.request_start().map_err(DeviceError::new)
    }

    fn tend(&mut self) {
        if let Some(frames) = self
            .stream
            .get_xrun_count()
            .ok()
            .and_then(|underruns| self.tuner.after(underruns))
        {
            self.stream.set_buffer_size_in_frames(frames).ok();
        }
    }

    fn latency(&mut self) -> Option<Duration> {
        let milliseconds = self.stream.calculate_latency_millis().ok()?;
        Duration::try_from_secs_f64(milliseconds / 1e3).ok()
    }

    fn details(&mut self) -> Option<StreamDetails> {
        Some(StreamDetails {
            rate: self.rate(),
            channels: 2,
            burst_frames: self.stream.get_frames_per_burst() as u32,
            buffer_frames: self.stream.get_buffer_size_in_frames() as u32,
            underruns: self.stream.get_xrun_count().unwrap_or(0) as u32,
            is_low_latency: self.stream.get_performance_mode() == PerformanceMode::LowLatency,
            is_exclusive: self.stream.get_sharing_mode() == SharingMode::Exclusive,
        })
    }
}
