//! Writes the sound of the open piece: as it is heard, or finished for release.

use std::fs::{self, File};
use std::io::{self, BufWriter, Read, Seek, Write};
use std::path::Path;

use schemars::JsonSchema;
use serde::Deserialize;
use tonebrush_messages as messages;
use tonebrush_score::{Composition, PendingFile};
use tonebrush_synth::audio_file::{Encoding, WriteError, Writer};
use tonebrush_synth::{ExportSettings, Mixdown, SampleRate};
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipWriter};

use super::Studio;
use super::export::Destination;
use crate::error::Error;
use crate::storage::MemoryFile;

const RATE: SampleRate = SampleRate::USUAL;

/// How an export of the sound is finished. The default is the piece as it is heard.
#[derive(Clone, Copy, Debug, Default, PartialEq, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Finish {
    /// The loudness that it is turned up or down to, by ITU-R BS.1770.
    pub lufs: Option<f64>,
    /// Whether it is one lap that repeats without a seam: of the loop if that is on, or else of the whole piece.
    pub is_loop: bool,
    /// Whether it is a ZIP archive with a file for each part.
    pub has_stems: bool,
}

/// The share of the whole export that one of its steps begins at, and the share that it takes.
type Step = [f64; 2];

impl Studio {
    pub(super) fn export_sound(
        &self,
        piece: Composition,
        encoding: Encoding,
        finish: Finish,
        destination: Destination,
    ) -> Result<(), Error> {
        let mut mixdown = self.mixdown_of(piece);
        if finish.is_loop {
            mixdown = mixdown.looping(self.transport.looped());
        }
        let mut rest = [0.0, 1.0];
        if let Some(lufs) = finish.lufs.map(|it| Mixdown::LOUDNESS.clamp(it)) {
            let reached;
            (mixdown, reached) =
                mixdown.at_loudness(lufs, |share| self.report([0.0, 0.4], share))?;
            self.notify(Mixdown::shortfall(lufs, reached).map(messages::export_finished_but));
            rest = [0.4, 0.6];
        }

        match destination {
            _ if !finish.has_stems => self.write_sound(&mixdown, encoding, &destination, rest),
            Destination::Memory(file) => self.write_stems(&mixdown, encoding, file, None, rest),
            Destination::File(path) => {
                let (pending, scratch) = (
                    PendingFile::new(path).map_err(WriteError::Io)?,
                    path.with_extension("stem"),
                );
                let out = BufWriter::new(pending.file());
                let written = self.write_stems(&mixdown, encoding, out, Some(&scratch), rest);
                fs::remove_file(scratch).ok();
                written?;
                Ok(pending.finish().map_err(WriteError::Io)?)
            }
        }
    }

    fn mixdown_of(&self, piece: Composition) -> Mixdown {
        let tracks = Vec::from_iter(piece.backings().filter_map(|backing| {
            let track = self.transport.backing().wait_for(&backing.audio);
            let tell = |cause: &_| self.notify([messages::left_out(&backing.name, cause)]);
            track.inspect_err(tell).ok()
        }));
        let settings = ExportSettings {
            rate: RATE,
            threads: None,
            reverb: self.settings.get().reverb,
        };
        Mixdown::new(piece, self.orchestra(), tracks, settings)
    }

    fn write_sound(
        &self,
        mixdown: &Mixdown,
        encoding: Encoding,
        destination: &Destination,
        step: Step,
    ) -> Result<(), Error> {
        let mut writer = match destination {
            Destination::File(path) => Writer::create(path, encoding, RATE, 2)?,
            Destination::Memory(file) => Writer::direct(file.clone(), encoding, RATE, 2)?,
        };
        let mut export = mixdown.export()?;
        while let Some(frames) = export.next_frames() {
            writer.write(frames)?;
            self.report(step, export.share_done())?;
        }
        self.notify(export.warning());
        Ok(writer.finish()?)
    }

    /// Each stem is written whole before it goes into the archive: at `scratch`, or with none in memory.
    fn write_stems(
        &self,
        mixdown: &Mixdown,
        encoding: Encoding,
        out: impl Write + Seek,
        scratch: Option<&Path>,
        [start, length]: Step,
    ) -> Result<(), Error> {
        let each = length / (mixdown.stem_count() + 1) as f64;
        let frames = mixdown
            .measure(|share| self.report([start, each], share))?
            .frames;
        let mut archive = ZipWriter::new(out);
        for ((stem, alone), number) in mixdown.stems(frames).zip(1..) {
            let destination = scratch.map_or(
                Destination::Memory(MemoryFile::default()),
                Destination::File,
            );
            self.write_sound(
                &alone,
                encoding,
                &destination,
                [start + each * f64::from(number), each],
            )?;
            add_to(
                &mut archive,
                &stem.file_name(encoding.extension()),
                destination,
            )
            .map_err(WriteError::Io)?;
        }
        let finished = archive
            .finish()
            .map_err(io::Error::from)
            .and_then(|mut out| out.flush());
        Ok(finished.map_err(WriteError::Io)?)
    }

    fn report(&self, [start, length]: Step, share: f64) -> Result<(), Error> {
        self.progress.report(start + length * share)
    }
}

fn add_to(
    archive: &mut ZipWriter<impl Write + Seek>,
    name: &str,
    written: Destination,
) -> io::Result<()> {
    let mut file: Box<dyn Read> = match written {
        Destination::File(path) => Box::new(File::open(path)?),
        Destination::Memory(mut file) => {
            file.rewind()?;
            Box::new(file)
        }
    };
    let as_it_is = SimpleFileOptions::default().compression_method(CompressionMethod::Stored);
    archive.start_file(name, as_it_is)?;
    io::copy(&mut file, archive).map(drop)
}
