//! A take of the wind, which is sound and not notes. It goes to its file as it is played.

use tonebrush_messages::{self as messages, Message, ToMessage};
use tonebrush_score::Seconds;
use tonebrush_synth::audio_file::WriteError;
use tonebrush_synth::{Bounce, SoundscapeParameters};

/// The sound of a take. Dropping it unfinished drops its [`Bounce`], so one from [`Bounce::create`] leaves no file.
pub struct TakenSound {
    /// An error ends the file, and is kept for [`Self::finish`].
    bounce: Result<Bounce, WriteError>,
    soundscape: SoundscapeParameters,
    seconds: f64,
    longest: f64,
}

impl TakenSound {
    /// Records into `bounce` for no longer than `longest`.
    pub fn new(bounce: Bounce, longest: Seconds) -> Self {
        Self {
            bounce: Ok(bounce),
            soundscape: SoundscapeParameters::default(),
            seconds: 0.0,
            longest: longest.0,
        }
    }

    /// Renders up to `time` with the earlier parameters, and then switches to `soundscape`.
    pub(crate) fn write(&mut self, time: f64, soundscape: &SoundscapeParameters) {
        self.seconds = time.min(self.longest);
        if let Ok(bounce) = &mut self.bounce
            && let Err(error) = bounce.write_until(Seconds(self.seconds), &self.soundscape)
        {
            self.bounce = Err(error);
        }
        self.soundscape.clone_from(soundscape);
    }

    /// Why its file has ended early, if it has.
    pub(crate) fn failure(&self) -> Option<Message> {
        self.bounce.as_ref().err().map(|error| match error {
            WriteError::Io(cause) => messages::disk_problem(cause),
            WriteError::Format(cause) => cause.to_message(),
        })
    }

    /// Whether more was played than it may record.
    pub fn is_cut_short(&self) -> bool {
        self.seconds >= self.longest
    }

    /// Lets it ring out, and puts its file in its place. Returns its length.
    pub fn finish(self) -> Result<Seconds, WriteError> {
        self.bounce?.finish(&self.soundscape)
    }
}
