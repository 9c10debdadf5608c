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
    callback.adapt_to(config.channels.into());
    let loss = callback.loss_signal();
    let mut scratch = vec![0.0; callback.device_channels() * SCRATCH_FRAMES];
    let on_data = move |out: &mut [Sample], _: &_| {
        for out in out.chunks_mut(scratch.len()) {
            callback.fill_device(&mut scratch[..out.len()]);
            out.iter_mut()
                .zip(&scratch)
                .for_each(|(sample, &ours)| *sample = Sample::from_sample(ours));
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
