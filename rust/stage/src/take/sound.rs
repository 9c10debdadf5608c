//! A take of the wind, which is sound and no notes. It goes to its file as it is played.

use tonebrush_score::Seconds;
use tonebrush_synth::audio_file::WriteError;
use tonebrush_synth::{Bounce, Climate};

/// The sound of a take. Dropped unfinished, it leaves no file.
pub struct TakenSound {
    /// Or what has gone wrong with it.
    bounce: Result<Bounce, WriteError>,
    climate: Climate,
    seconds: f64,
    longest: f64,
}

impl TakenSound {
    /// One that takes in no more than `longest`.
    pub fn new(bounce: Bounce, longest: Seconds) -> Self {
        Self {
            bounce: Ok(bounce),
            climate: Climate::default(),
            seconds: 0.0,
            longest: longest.0,
        }
    }

    /// Writes on until `time`, from when things stand at `climate`. A full disk ends the file, and not the music.
    pub(crate) fn write(&mut self, time: f64, climate: &Climate) {
        self.seconds = time.min(self.longest);
        if let Ok(bounce) = &mut self.bounce
            && let Err(error) = bounce.write_until(Seconds(self.seconds), &self.climate)
        {
            self.bounce = Err(error);
        }
        self.climate.clone_from(climate);
    }

    /// Whether more was played than it takes in.
    pub fn is_cut_short(&self) -> bool {
        self.seconds >= self.longest
    }

    /// Lets it ring out, and puts its file in its place. Returns its length.
    pub fn finish(self) -> Result<Seconds, WriteError> {
        self.bounce?.finish(&self.climate)
    }
}
