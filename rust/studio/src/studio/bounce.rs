//! Mixes a take of the wind into the recording that a piece already has, so that any number of takes can be layered.

use std::path::Path;
use std::sync::Arc;

use tonebrush_score::{Backing, Beats, Channel, Composition, Seconds};
use tonebrush_synth::audio_file::{Encoding, Writer};
use tonebrush_synth::{Export, ExportSettings, Orchestra, SampleRate, Track};

use super::Studio;
use crate::error::Error;

impl Studio {
    /// Keeps a recording of the two as they are heard together in `piece`, and returns it as a backing. It reads and writes the disk.
    /// There is none if it would be longer than `longest`.
    pub(super) fn mix_backings(
        &self,
        piece: &Composition,
        pair: [&Backing; 2],
        longest: Seconds,
    ) -> Result<Option<Backing>, Error> {
        let start = pair[0].start.min(pair[1].start);
        let delays = pair.map(|it| piece.tempo.seconds_between(start, it.start));
        let length = Seconds(
            (delays[0] + pair[0].length())
                .0
                .max((delays[1] + pair[1].length()).0),
        );
        if length > longest {
            return Ok(None);
        }

        let scratch = self.library.audio_scratch().map_err(Error::Unkept)?;
        write_sum(
            [
                self.export_of(pair[0], delays[0])?,
                self.export_of(pair[1], delays[1])?,
            ],
            &scratch,
        )?;
        let audio = self.keep_file(&scratch);
        std::fs::remove_file(scratch).ok();
        Ok(Some(Backing::whole(audio?, &pair[0].name, start, length)))
    }

    /// `backing` alone at its own speed, pitch and level, after `delay`.
    fn export_of(&self, backing: &Backing, delay: Seconds) -> Result<Export, Error> {
        let inaudible = |cause| Error::Inaudible {
            name: backing.name.clone(),
            cause,
        };
        let track = Track::open(
            backing.audio.clone(),
            &self.library.audio_path(&backing.audio),
        );
        let mut alone = Composition::default();
        alone.backing = Some(Backing {
            start: alone.tempo.beat_at(delay).max(Beats(0.0)),
            channel: Channel {
                mute: false,
                ..backing.channel
            },
            ..backing.clone()
        });
        let settings = ExportSettings {
            rate: SampleRate::USUAL,
            threads: Some(std::num::NonZeroUsize::MIN),
            reverb: false,
        };
        let export =
            Export::new(alone, Orchestra::default(), settings).map_err(std::io::Error::other)?;
        Ok(export.over(Some(Arc::new(track.map_err(inaudible)?))))
    }
}

/// Both give blocks of the same lengths until one of them ends.
fn write_sum([mut first, mut second]: [Export; 2], path: &Path) -> Result<(), Error> {
    let mut writer = Writer::create(path, Encoding::Flac, SampleRate::USUAL, 2)?;
    loop {
        let (a, b) = (
            first.next_frames().unwrap_or_default(),
            second.next_frames().unwrap_or_default(),
        );
        let at = |block: &[f32], place| block.get(place).copied().unwrap_or(0.0);
        let sum =
            Vec::from_iter((0..a.len().max(b.len())).map(|place| at(a, place) + at(b, place)));
        if sum.is_empty() {
            return Ok(writer.finish()?);
        }
        writer.write(&sum)?;
    }
}
