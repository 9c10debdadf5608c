//! The speaker of a command that plays.

use std::path::PathBuf;
use std::time::Duration;

use anyhow::{Result, bail};
use tonebrush_studio::{Output, SpeakerStatus};

pub const HELP: &str =
    "With TONEBRUSH_AUDIO set to a WAV path, that file stands in for the speaker.";
const POLL: Duration = Duration::from_millis(20);
/// A device that is being plugged or unplugged gets this many polls to come back.
const POLLS_WITHOUT_A_DEVICE: u32 = 25;

pub struct Speaker {
    pub output: Output,
    silent_polls: u32,
}

impl Speaker {
    /// Starts closed.
    pub fn new() -> Result<Self> {
        let stand_in = std::env::var_os("TONEBRUSH_AUDIO").filter(|path| !path.is_empty());
        Ok(Self {
            output: Output::new(stand_in.map(PathBuf::from))?,
            silent_polls: 0,
        })
    }

    /// Waits a moment, and says whether it is open. If it is gone for good, the error names `other_command`.
    pub fn poll(&mut self, other_command: &str) -> Result<bool> {
        std::thread::sleep(POLL);
        let status = self.output.status();
        match &status {
            SpeakerStatus::Unavailable(cause) if self.silent_polls == POLLS_WITHOUT_A_DEVICE => {
                bail!(
                    "no sound can be played ({cause}). Connect a speaker, or write a file with `tonebrush {other_command}`"
                )
            }
            SpeakerStatus::Unavailable(_) => self.silent_polls += 1,
            _ => self.silent_polls = 0,
        }
        Ok(status == SpeakerStatus::Open)
    }
}
