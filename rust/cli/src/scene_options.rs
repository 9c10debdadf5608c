//! The options that choose a scene, and the file in which its take is kept.

use std::cell::OnceCell;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail};
use tonebrush_score::format::EXTENSION;
use tonebrush_score::{Composition, Range};
use tonebrush_sensor::Kind;
use tonebrush_stage::{Scene, SonifySettings, Take};
use tonebrush_synth::{Articulation, ExportSettings, SampleRate};

use crate::audio_out::Destination;
use crate::instrument_in::{self, Own};
use crate::score_in::Score;
use crate::{convert, score_in};

#[derive(clap::Args)]
#[command(after_help = instrument_in::HELP)]
pub struct SceneOptions {
    /// melody, glide, quartet, pulse, air-drum or blocks
    #[arg(long)]
    pub scene: Scene,
    /// For melody: what plays it [default: flute]
    #[arg(long)]
    instrument: Option<String>,
    /// For blocks: degrees of the scale for each square millivolt [default: the recording's own range]
    #[arg(long, allow_negative_numbers = true)]
    gain: Option<f64>,
    /// For pulse: a composition or MIDI file to play at the heart's tempo, in place of a drum
    #[arg(long)]
    score: Option<PathBuf>,
    /// For audio: samples a second
    #[arg(long, default_value_t = SampleRate::USUAL.get())]
    rate: u32,
    /// For audio: leave out the reverb
    #[arg(long)]
    pub dry: bool,
    /// For WAV: write 32-bit floats instead of 16 bits
    #[arg(long)]
    float: bool,
    /// The instrument, once it is found.
    #[arg(skip)]
    own: OnceCell<Own>,
}

impl SceneOptions {
    pub fn settings(&self) -> Result<SonifySettings> {
        for (is_given, flag, scene) in [
            (self.instrument.is_some(), "--instrument", Scene::Melody),
            (self.gain.is_some(), "--gain", Scene::Blocks),
            (self.score.is_some(), "--score", Scene::Pulse),
        ] {
            if is_given && self.scene != scene {
                let conflict = format!("{flag} is for the scene “{scene}” only\n");
                clap::Error::raw(clap::error::ErrorKind::ArgumentConflict, conflict).exit();
            }
        }
        let own = self.instrument.as_deref().map(Own::find).transpose()?;
        let instrument = own.map(|own| self.own.get_or_init(|| own).instrument());
        if instrument
            .as_ref()
            .is_some_and(|it| it.articulation == Articulation::Drums)
        {
            bail!(tonebrush_stage::StageError::Unpitched);
        }
        let gains = Range {
            name: "gain",
            low: 1e-12,
            high: 1e12,
            unit: "",
        };
        Ok(SonifySettings {
            scene: self.scene,
            instrument: instrument.unwrap_or_else(|| Scene::usual_instrument().clone()),
            gain: self.gain.map(|gain| gains.check(gain)).transpose()?,
        })
    }

    /// Blocks are cut alike whatever a recording is of.
    pub fn any_kind(&self) -> Option<Kind> {
        (self.scene == Scene::Blocks).then_some(Kind::Emg)
    }

    /// The piece that a heart is to lead.
    pub fn piece(&self) -> Result<Option<Score>> {
        self.score.as_deref().map(score_in::read).transpose()
    }

    /// Refuses an output that could not be written, before anyone has played for nothing.
    pub fn check_output(&self, output: &Path) -> Result<()> {
        let name = || output.display().to_string();
        SampleRate::new(self.rate)?;
        let extension = output.extension().unwrap_or_default().to_ascii_lowercase();
        match extension.to_str() {
            _ if convert::is_score(output) => {}
            Some("wav" | "flac" | "mp3") => drop(Destination::new(output, self.float).encoding()?),
            _ => bail!(
                "{}: the name must end in .{EXTENSION}, .mid, .wav, .flac or .mp3",
                name()
            ),
        }
        tonebrush_score::PendingFile::new(output)
            .map(drop)
            .with_context(|| format!("{}: it cannot be written", name()))
    }

    /// Writes `take` as notes or as sound; or, given a `piece`, that at the tempo of the take's heart.
    pub fn write(&self, take: &Take, piece: Option<Score>, output: &Path) -> Result<()> {
        if take.is_cut_short() {
            score_in::warn(
                output,
                "more was played than a piece can hold, so the end is left out",
            );
        }
        let mut score = match (piece, take.heart_tempo()) {
            // A recording cannot follow a heart.
            (Some(Score { piece, files }), Some(tempo)) => Score {
                piece: Composition {
                    tempo,
                    backing: None,
                    ..piece
                },
                files,
            },
            (Some(_), None) => {
                bail!("no heartbeats were found, so the score has no tempo to follow")
            }
            (None, _) => take.composition().into(),
        };
        if let Some(own) = self.own.get() {
            score = score.with(own.clone());
        }
        let piece = &mut score.piece;
        if piece.notes.is_empty() {
            score_in::warn(output, "nothing was played, so it is empty");
        }
        let longest = Range {
            name: "length of the piece",
            ..Range::START
        };
        longest.check(piece.duration().0)?;

        if convert::is_score(output) {
            piece.title = output
                .file_stem()
                .unwrap_or_default()
                .to_string_lossy()
                .into();
            return convert::write_score(&score, output);
        }
        let settings = ExportSettings {
            rate: SampleRate::new(self.rate)?,
            threads: None,
            reverb: !self.dry,
        };
        Destination::new(output, self.float).export(&score, settings)
    }
}
