//! Writes a recording as it is made.

use std::io::{self, BufWriter, Seek, SeekFrom, Write};
use std::path::Path;
use std::sync::Arc;

use hound::{SampleFormat, WavSpec, WavWriter};
use tonebrush_dsp::Quantizer;
use tonebrush_messages as messages;
use tonebrush_score::PendingFile;

use super::flac::FlacWriter;
use super::mp3::Mp3Writer;
use super::write_error::WriteError;
use crate::time::SampleRate;

/// A WAV file counts its bytes in 32 bits; this leaves room for the header.
const MAX_WAV_BYTES: u64 = u32::MAX as u64 - 1_024;
/// The disk is set to work after this many, which are 2 MB of a 16-bit WAV file.
const HURRY_SAMPLES: usize = 1 << 20;
/// A direct WAV file is brought up to date after this many, which are an eighth of a second at the lowest rate.
const FLUSH_SAMPLES: usize = 1 << 11;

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

impl Encoding {
    /// What the name of such a file ends in, after its dot.
    pub fn extension(self) -> &'static str {
        match self {
            Self::Wav | Self::FloatWav => "wav",
            Self::Flac => "flac",
            Self::Mp3 => "mp3",
        }
    }

    /// Refuses so many `samples`, of all channels together, if such a file could not hold them.
    pub fn check_room_for(self, samples: u64) -> Result<(), WriteError> {
        let bytes = match self {
            Self::Wav => samples.saturating_mul(2),
            Self::FloatWav => samples.saturating_mul(4),
            Self::Flac | Self::Mp3 => 0,
        };
        let too_large = || WriteError::Format(messages::write_wav_too_large().into());
        (bytes <= MAX_WAV_BYTES).then_some(()).ok_or_else(too_large)
    }
}

trait Output: Write + Seek + Send + Sync {}

impl<T: Write + Seek + Send + Sync> Output for T {}

type Buffered = BufWriter<Box<dyn Output>>;

enum Sink {
    Wav(WavWriter<Buffered>),
    FloatWav(WavWriter<Buffered>),
    Flac(Box<FlacWriter<Buffered>>),
    Mp3(Box<Mp3Writer<Buffered>>),
}

/// A recording being written.
pub struct Writer {
    sink: Sink,
    /// `None` for a direct writer.
    pending: Option<PendingFile>,
    quantizer: Quantizer,
    /// How many were written since the file was last hurried or flushed.
    recent_samples: usize,
}

impl Writer {
    /// Starts the file that will be at `path`. It appears only once it is whole, and a writer that
    /// is dropped unfinished leaves any old file as it was.
    pub fn create(
        path: &Path,
        encoding: Encoding,
        rate: SampleRate,
        channels: u16,
    ) -> Result<Self, WriteError> {
        let pending = PendingFile::new(path)?;
        let file = Arc::new(pending.file().try_clone()?);
        Ok(Self {
            pending: Some(pending),
            ..Self::new(file, 1 << 16, encoding, rate, channels)?
        })
    }

    /// Writes straight into `output`, whose clones must share one position, as those of an `Arc<File>` do.
    ///
    /// A WAV or FLAC file that is never finished can still be read, less at most its last 4,096 frames.
    /// That is not so for MP3, whose encoder keeps everything in memory until [`Self::finish`].
    pub fn direct(
        output: impl Write + Seek + Clone + Send + Sync + 'static,
        encoding: Encoding,
        rate: SampleRate,
        channels: u16,
    ) -> Result<Self, WriteError> {
        let buffer_bytes = match encoding {
            Encoding::Wav | Encoding::FloatWav => 2 * FLUSH_SAMPLES * size_of::<f32>(),
            // These encoders write whole blocks.
            Encoding::Flac | Encoding::Mp3 => 0,
        };
        Self::new(output, buffer_bytes, encoding, rate, channels)
    }

    fn new(
        mut output: impl Output + Clone + 'static,
        buffer_bytes: usize,
        encoding: Encoding,
        rate: SampleRate,
        channels: u16,
    ) -> Result<Self, WriteError> {
        let file: Buffered = BufWriter::with_capacity(buffer_bytes, Box::new(output.clone()));
        let spec = |bits_per_sample, sample_format| WavSpec {
            channels,
            sample_rate: rate.get(),
            bits_per_sample,
            sample_format,
        };
        let mut sink = match encoding {
            Encoding::Wav => Sink::Wav(WavWriter::new(file, spec(16, SampleFormat::Int))?),
            Encoding::FloatWav => {
                Sink::FloatWav(WavWriter::new(file, spec(32, SampleFormat::Float))?)
            }
            Encoding::Flac => Sink::Flac(Box::new(FlacWriter::new(file, rate, channels.into())?)),
            Encoding::Mp3 => Sink::Mp3(Box::new(Mp3Writer::new(file, rate, channels)?)),
        };
        if let Sink::Wav(wav) | Sink::FloatWav(wav) = &mut sink
            && channels == 4
        {
            wav.flush()?;
            name_corner_speakers(&mut output)?;
        }
        Ok(Self {
            sink,
            pending: None,
            quantizer: Quantizer::default(),
            recent_samples: 0,
        })
    }

    /// Appends whole frames, their channels interleaved.
    pub fn write(&mut self, samples: &[f32]) -> Result<(), WriteError> {
        if let Sink::Wav(wav) | Sink::FloatWav(wav) = &self.sink {
            let encoding = match wav.spec().sample_format {
                SampleFormat::Int => Encoding::Wav,
                SampleFormat::Float => Encoding::FloatWav,
            };
            encoding.check_room_for(u64::from(wav.len()) + samples.len() as u64)?;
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

        self.recent_samples += samples.len();
        match (&mut self.pending, &mut self.sink) {
            (Some(pending), _) if self.recent_samples >= HURRY_SAMPLES => pending.hurry()?,
            // This also writes the length so far into the header.
            (None, Sink::Wav(wav) | Sink::FloatWav(wav))
                if self.recent_samples >= FLUSH_SAMPLES =>
            {
                wav.flush()?
            }
            _ => return Ok(()),
        }
        self.recent_samples = 0;
        Ok(())
    }

    /// How many samples so far were too large for 16 bits.
    pub fn clipped(&self) -> usize {
        self.quantizer.clipped()
    }

    /// Completes the file and puts it in its place.
    pub fn finish(self) -> Result<(), WriteError> {
        match self.sink {
            Sink::Wav(wav) | Sink::FloatWav(wav) => wav.finalize()?,
            Sink::Flac(flac) => flac.finish()?,
            Sink::Mp3(mp3) => mp3.finish()?,
        }
        Ok(self.pending.map_or(Ok(()), PendingFile::finish)?)
    }
}

/// Corrects the header of a WAV file with four channels, and goes back to where `wav` was.
///
/// hound names the first four speakers of a cinema, which are three at the front and a subwoofer.
fn name_corner_speakers(wav: &mut impl Output) -> io::Result<()> {
    let end = wav.stream_position()?;
    wav.seek(SeekFrom::Start(MASK_OFFSET))?;
    wav.write_all(&CORNERS.to_le_bytes())?;
    wav.seek(SeekFrom::Start(end)).map(drop)
}
