//! The desktop's default output, through cpal.

use cpal::traits::{DeviceTrait, HostTrait, StreamTrait};
use cpal::{
    BufferSize, ErrorKind, FromSample, SampleFormat, SizedSample, StreamConfig, SupportedBufferSize,
};
use tonebrush_messages as messages;

use crate::backend::{DeviceError, Speaker, Stream};
use crate::callback::Callback;

/// About 10 ms. A host's own choice can be ten times that, which a finger notices.
const BUFFER_FRAMES: u32 = 512;
/// Frames passed to the callback at a time.
const SCRATCH_FRAMES: usize = 256;

#[derive(Default)]
pub(crate) struct Cpal {
    /// Some devices claim a buffer size or four channels and then refuse them, so after a failure the host chooses.
    last_open_failed: bool,
}

impl Speaker for Cpal {
    fn open(&mut self, callback: Callback) -> Result<Box<dyn Stream>, DeviceError> {
        // Without a device, ALSA would print eight lines on every try. This thread's go to a buffer.
        #[cfg(target_os = "linux")]
        alsa::Output::local_error_handler().ok();

        let device = cpal::default_host()
            .default_output_device()
            .ok_or_else(|| DeviceError::new(messages::speaker_missing()))?;
        let supported = device.default_output_config().map_err(DeviceError::new)?;
        let mut config = supported.config();
        if let (&SupportedBufferSize::Range { min, max }, false) =
            (supported.buffer_size(), self.last_open_failed)
        {
            config.buffer_size = BufferSize::Fixed(BUFFER_FRAMES.min(max).max(min));
        }

        let (rate, has_four) = (config.sample_rate, callback.wants_four);
        if has_four {
            config.channels = 4;
        }
        let stream = match supported.sample_format() {
            SampleFormat::I16 => build::<i16>(&device, config, callback),
            SampleFormat::I32 => build::<i32>(&device, config, callback),
            _ => build::<f32>(&device, config, callback),
        };
        self.last_open_failed = stream.is_err();
        Ok(Box::new(Opened {
            stream: stream.map_err(DeviceError::new)?,
            rate,
            has_four,
        }))
    }
}

fn build<Sample: SizedSample + FromSample<f32>>(
    device: &cpal::Device,
    config: StreamConfig,
    mut callback: Callback,
) -> Result<cpal::Stream, cpal::Error> {
    let (channels, loss) = (usize::from(config.channels), callback.loss_signal());
    let on_data = move |out: &mut [Sample], _: &_| {
        let (mut scratch, ours) = (
            [0.0; 4 * SCRATCH_FRAMES],
            if callback.wants_four { 4 } else { 2 },
        );
        for out in out.chunks_mut(channels * SCRATCH_FRAMES) {
            callback.fill(&mut scratch[..ours * (out.len() / channels)]);
            out.chunks_mut(channels)
                .zip(scratch.chunks(ours))
                .for_each(|(frame, ours)| spread(ours, frame));
        }
    };
    let on_error = move |error: cpal::Error| {
        if !matches!(
            error.kind(),
            ErrorKind::Xrun | ErrorKind::DeviceChanged | ErrorKind::RealtimeDenied
        ) {
            loss.raise();
        }
    };
    device.build_output_stream(config, on_data, on_error, None)
}

/// Puts one of our frames on however many channels the device has.
fn spread<Sample: SizedSample + FromSample<f32>>(ours: &[f32], frame: &mut [Sample]) {
    frame.fill(Sample::EQUILIBRIUM);
    match frame {
        [only] => *only = Sample::from_sample((ours[0] + ours[1]) / 2.0),
        _ => frame
            .iter_mut()
            .zip(ours)
            .for_each(|(sample, &ours)| *sample = Sample::from_sample(ours)),
    }
}

struct Opened {
    stream: cpal::Stream,
    rate: u32,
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
        self.stream.play().map_err(DeviceError::new)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn stereo_folds_to_one_channel_and_leaves_further_ones_silent() {
        let (mut mono, mut surround) = ([9.0f32], [9i16; 4]);
        spread(&[0.5, 0.25], &mut mono);
        spread(&[0.5, 0.25], &mut surround);
        assert_eq!((mono, surround), ([0.375], [16_384, 8_192, 0, 0]));
    }
}
