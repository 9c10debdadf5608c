//! Reads a recording a block at a time, with all the checks that reading it whole makes.

use std::path::Path;

use symphonia::core::audio::conv::ConvertibleSample;
use tonebrush_messages as messages;

use super::read_error::ReadError;
use super::reader::{self, Reader};
use crate::time::SampleRate;

/// Memory stays flat, however long the recording is.
pub struct Blocks {
    reader: Reader,
    /// How many have been read, and of how many channels.
    frames: u64,
    channels: Option<usize>,
}

impl Blocks {
    /// Opens the recording at `path`, unless it is past the limits of [`super::read`].
    pub fn open(path: &Path) -> Result<Self, ReadError> {
        reader::check_size::<f32>(path)?;
        Self::of_any_length(path)
    }

    /// The same, but it is refused only once more has been read than the limits allow.
    pub(super) fn of_any_length(path: &Path) -> Result<Self, ReadError> {
        Ok(Self {
            reader: Reader::open(path)?,
            frames: 0,
            channels: None,
        })
    }

    /// Its frames a second.
    pub fn rate(&self) -> SampleRate {
        self.reader.rate()
    }

    /// How many frames its header promises, if it says.
    pub fn promised_frames(&self) -> Option<u64> {
        self.reader.promised_frames()
    }

    /// Whether the file has ended before its header says that it does.
    pub fn is_cut_short(&self) -> bool {
        self.reader.is_cut_short_at(self.frames)
    }

    /// Puts the next samples of each channel in the place of `block`. Returns false at the end.
    pub fn read(&mut self, block: &mut Vec<Vec<f32>>) -> Result<bool, ReadError> {
        let first = self.frames as usize;
        let goes_on = self.read_as(block)?;
        if goes_on {
            check_samples(block, first)?;
        }
        Ok(goes_on)
    }

    /// The same in any kind of sample, and with the samples unchecked.
    pub(super) fn read_as<Sample: ConvertibleSample>(
        &mut self,
        block: &mut Vec<Vec<Sample>>,
    ) -> Result<bool, ReadError> {
        if !self
            .reader
            .with_next_block(|it| it.copy_to_vecs_planar(block))?
        {
            return (self.frames > 0).then_some(false).ok_or(ReadError::Empty);
        }
        if *self.channels.get_or_insert(block.len()) != block.len() {
            return Err(ReadError::Damaged(messages::audio_channels_change().into()));
        }
        self.frames += block.first().map_or(0, Vec::len) as u64;
        reader::check_frames::<Sample>(self.frames, block.len(), self.rate())?;
        Ok(true)
    }
}

/// Float files may go past full scale, but not so far that their spectra would overflow. `channels` begin at the frame `first`.
pub(super) fn check_samples(channels: &[Vec<f32>], first: usize) -> Result<(), ReadError> {
    let is_unreal = |sample: &f32| sample.is_nan() | (sample.abs() > 1e6);
    // Looking at all of them at once is vector code, which looking for the first is not.
    let has_any = |it: &&Vec<f32>| it.iter().fold(false, |any, it| any | is_unreal(it));
    match channels
        .iter()
        .find(has_any)
        .and_then(|it| it.iter().position(is_unreal))
    {
        Some(frame) => Err(ReadError::Damaged(
            messages::audio_bad_frame(first + frame).into(),
        )),
        None => Ok(()),
    }
}
