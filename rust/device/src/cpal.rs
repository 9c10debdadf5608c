//! The desktop's default output, through cpal.

use cpal::traits::{DeviceTrait, HostTrait, StreamTrait};
use cpal::{
    BufferSize, ErrorKind, FromSample, SampleFormat, SizedSample, StreamConfig, SupportedBufferSize,
};

use crate::{Callback, DeviceError, Speaker, Stream};

/// About 10 ms. A host's own choice can be ten times that, which a finger notices.
const BUFFER_FRAMES: u32 = 512;
/// Frames passed to the callback at a time.
const SCRATCH_FRAMES: usize = 256;

#[derive(Default)]
pub(crate) struct Cpal {
    /// Some devices claim a buffer size and then refuse it, so after a failure the host chooses.
    last_open_failed: bool,
}

impl Speaker for Cpal {
    fn open(&mut self, callback: Callback) -> Result<Box<dyn Stream>, DeviceError> {
        // Without a device, ALSA would print eight lines on every try. This thread's go to a buffer.
        #[cfg(target_os = "linux")]
        alsa::Output::local_error_handler().ok();

        let device = cpal::default_host()
            .default_output_device()
            .ok_or_else(|| DeviceError::new("there is no sound device"))?;
        let supported = device.default_output_config().map_err(DeviceError::new)?;
        let mut config = supported.config();
        if let (&SupportedBufferSize::Range { min, max }, false) =
            (supported.buffer_size(), self.last_open_failed)
        {
            config.buffer_size = BufferSize::Fixed(BUFFER_FRAMES.min(max).max(min));
        }

        let rate = config.sample_rate;
        let stream = match supported.sample_format() {
            SampleFormat::I16 => build::<i16>(&device, config, callback),
            SampleFormat::I32 => build::<i32>(&device, config, callback),
            _ => build::<f32>(&device, config, callback),
        };
        self.last_open_failed = stream.is_err();
        Ok(Box::new(Opened {
            stream: stream.map_err(DeviceError::new)?,
            rate,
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
        let mut scratch = [0.0; 2 * SCRATCH_FRAMES];
        for out in out.chunks_mut(channels * SCRATCH_FRAMES) {
            callback.fill(&mut scratch[..2 * (out.len() / channels)]);
            out.chunks_mut(channels)
                .zip(scratch.as_chunks().0)
                .for_each(|(frame, &stereo)| spread(stereo, frame));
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

/// Puts a stereo frame on however many channels the device has.
fn spread<Sample: SizedSample + FromSample<f32>>([left, right]: [f32; 2], frame: &mut [Sample]) {
    frame.fill(Sample::EQUILIBRIUM);
    match frame {
        [only] => *only = Sample::from_sample((left + right) / 2.0),
        [first, second, ..] => {
            (*first, *second) = (Sample::from_sample(left), Sample::from_sample(right))
        }
        [] => {}
    }
}

struct Opened {
    stream: cpal::Stream,
    rate: u32,
}

impl Stream for Opened {
    fn rate(&self) -> u32 {
        self.rate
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
        spread([0.5, 0.25], &mut mono);
        spread([0.5, 0.25], &mut surround);
        assert_eq!((mono, surround), ([0.375], [16_384, 8_192, 0, 0]));
    }
}
