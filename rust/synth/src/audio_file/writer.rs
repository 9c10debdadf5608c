//! Writes a recording as it is made. The file appears only once it is whole.

use std::fs::File;
use std::io::{self, BufWriter, Seek, SeekFrom, Write};
use std::path::Path;

use hound::{SampleFormat, WavSpec, WavWriter};
use tonebrush_dsp::Quantizer;
use tonebrush_score::PendingFile;

use super::flac::FlacWriter;
use super::mp3::Mp3Writer;
use crate::time::SampleRate;

/// A WAV file counts its bytes in 32 bits; this leaves room for the header.
const MAX_WAV_BYTES: u64 = u32::MAX as u64 - 1_024;
/// The disk is set to work after this many, which are 2 MB of a 16-bit WAV file.
const HURRY_SAMPLES: usize = 1 << 20;

/// Where an extensible WAV header names its speakers, and its bits for the four corners of a room.
const MASK_OFFSET: u64 = 40;
const CORNERS: u32 = 0x33;

/// The kind of file to write.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Encoding {
    /// 16 bits, dithered.
    Wav,
    /// 32-bit floats, exact.
    FloatWav,
    /// The same samples as [`Self::Wav`], compressed.
    Flac,
    /// A tenth of the size of [`Self::Wav`], and not quite the same.
    Mp3,
}

/// Why a recording cannot be written. The message is to follow the file's name.
#[derive(Debug, thiserror::Error)]
pub enum WriteError {
    /// The system refused.
    #[error("it cannot be written: {0}")]
    Io(io::Error),
    /// The format cannot hold this sound.
    #[error("it cannot be written: {0}")]
    Format(String),
}

impl From<io::Error> for WriteError {
    fn from(error: io::Error) -> Self {
        Self::Io(error)
    }
}

impl From<hound::Error> for WriteError {
    fn from(error: hound::Error) -> Self {
        match error {
            hound::Error::IoError(error) => Self::Io(error),
            other => Self::Format(other.to_string()),
        }
    }
}

enum Sink {
    Wav(WavWriter<BufWriter<File>>),
    FloatWav(WavWriter<BufWriter<File>>),
    Flac(Box<FlacWriter>),
    Mp3(Box<Mp3Writer>),
}

/// A recording being written. Dropped unfinished, it leaves any old file as it was.
pub struct Writer {
    sink: Sink,
    pending: PendingFile,
    quantizer: Quantizer,
    unhurried_samples: usize,
}

impl Writer {
    /// Starts the file that will be at `path`.
    pub fn create(
        path: &Path,
        encoding: Encoding,
        rate: SampleRate,
        channels: u16,
    ) -> Result<Self, WriteError> {
        let pending = PendingFile::new(path)?;
        let file = BufWriter::with_capacity(1 << 16, pending.file().try_clone()?);
        let spec = |bits_per_sample, sample_format| WavSpec {
            channels,
            sample_rate: rate.get(),
            bits_per_sample,
            sample_format,
        };
        let sink = match encoding {
            Encoding::Wav => Sink::Wav(WavWriter::new(file, spec(16, SampleFormat::Int))?),
            Encoding::FloatWav => {
                Sink::FloatWav(WavWriter::new(file, spec(32, SampleFormat::Float))?)
            }
            Encoding::Flac => Sink::Flac(Box::new(FlacWriter::new(file, rate, channels.into())?)),
            Encoding::Mp3 => Sink::Mp3(Box::new(Mp3Writer::new(file, rate, channels)?)),
        };
        Ok(Self {
            sink,
            pending,
            quantizer: Quantizer::default(),
            unhurried_samples: 0,
        })
    }

    /// Appends whole frames, their channels interleaved.
    pub fn write(&mut self, samples: &[f32]) -> Result<(), WriteError> {
        if let Sink::Wav(wav) | Sink::FloatWav(wav) = &self.sink {
            let bytes = (u64::from(wav.len()) + samples.len() as u64)
                * u64::from(wav.spec().bits_per_sample / 8);
            if bytes > MAX_WAV_BYTES {
                return Err(WriteError::Format(
                    "a WAV file holds 4 GB at most, so choose FLAC or a lower rate".into(),
                ));
            }
        }

        match &mut self.sink {
            Sink::FloatWav(wav) => samples
                .iter()
                .try_for_each(|&sample| wav.write_sample(sample))?,
            Sink::Flac(flac) => flac.write(self.quantizer.quantize(samples))?,
            Sink::Mp3(mp3) => mp3.write(samples)?,
            Sink::Wav(wav) => {
                let mut block = wav.get_i16_writer(samples.len() as u32);
                for &sample in self.quantizer.quantize(samples) {
                    block.write_sample(sample);
                }
                block.flush()?;
            }
        }

        self.unhurried_samples += samples.len();
        if self.unhurried_samples >= HURRY_SAMPLES {
            self.unhurried_samples = 0;
            self.pending.hurry()?;
        }
        Ok(())
    }

    /// How many samples so far were too large for 16 bits.
    pub fn clipped(&self) -> usize {
        self.quantizer.clipped()
    }

    /// Completes the file and puts it in its place.
    pub fn finish(self) -> Result<(), WriteError> {
        match self.sink {
            Sink::Wav(wav) | Sink::FloatWav(wav) => {
                let channels = wav.spec().channels;
                wav.finalize()?;
                if channels == 4 {
                    // hound names the first four speakers of a cinema, which are three at the front and a subwoofer.
                    self.pending.file().seek(SeekFrom::Start(MASK_OFFSET))?;
                    self.pending.file().write_all(&CORNERS.to_le_bytes())?;
                }
            }
            Sink::Flac(flac) => flac.finish()?,
            Sink::Mp3(mp3) => mp3.finish()?,
        }
        Ok(self.pending.finish()?)
    }
}
