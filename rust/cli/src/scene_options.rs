//! The options that choose a scene, and the file in which its take is kept.

use std::cell::OnceCell;
use std::fs::File;
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use anyhow::{Context, Result, bail, ensure};
use clap::builder::{PossibleValuesParser, TypedValueParser};
use tonebrush_score::format::EXTENSION;
use tonebrush_score::{Beats, Composition, Range, Seconds};
use tonebrush_sensor::Kind;
use tonebrush_stage::{
    Input, Music, Parameter, PieceUse, Preset, Route, SceneInfo, SonifySettings, Take,
    usual_instrument,
};
use tonebrush_synth::audio_file::{Encoding, Reader, Writer};
use tonebrush_synth::{
    Articulation, Bounce, ExportSettings, GrainSource, Instrument, Orchestra, SampleRate, Speakers,
};

use crate::audio_out::Destination;
use crate::instrument_in::{self, Own};
use crate::score_in::Score;
use crate::{convert, score_in};

#[derive(clap::Args)]
#[command(after_help = instrument_in::HELP)]
pub struct SceneOptions {
    /// The way of playing
    #[arg(long, required_unless_present = "preset", value_parser = scene_names(), ignore_case = true)]
    scene: Option<&'static SceneInfo>,
    /// A preset's file, which names its own scene. `tonebrush preset SCENE` prints one to start from
    #[arg(long, value_name = "FILE")]
    preset: Option<PathBuf>,
    /// For wind: the recording, or other INSTRUMENT, that is heard in grains when a player leaves
    #[arg(long, value_name = "AUDIO")]
    voice: Option<String>,
    /// Speakers: with 4, front left and right, then rear left and right. Notes sound at the front
    #[arg(long, default_value = "2", value_parser = PossibleValuesParser::new(["2", "4"]).map(|it| if it == "4" { Speakers::Four } else { Speakers::Two }))]
    pub channels: Speakers,
    /// For melody, tune and chords: what plays it [default: flute]
    #[arg(long)]
    instrument: Option<String>,
    /// For blocks: degrees of the scale for each square millivolt [default: the recording's own range]
    #[arg(long, allow_negative_numbers = true)]
    gain: Option<f64>,
    /// A composition or MIDI file. Melody, chords and drums play along with it, in its key; tune plays its melody [default: Twinkle]; pulse plays it at the heart's tempo
    #[arg(long)]
    score: Option<PathBuf>,
    /// For melody: how many steps of the scale an effort picks among, from 2 to 15. Three are easy to hit [default: 10]
    #[arg(long, value_name = "N")]
    steps: Option<usize>,
    /// For melody: the steps are the notes of the score's present chord, and not of its scale
    #[arg(long, requires = "score")]
    in_chords: bool,
    /// For melody, tune, chords and drums: hold each note back until the next multiple of so many beats, such as 0.5
    #[arg(
        long,
        visible_alias = "quantize",
        value_name = "BEATS",
        allow_negative_numbers = true
    )]
    quantise: Option<f64>,
    /// For audio: samples a second
    #[arg(long, default_value_t = SampleRate::USUAL.get())]
    rate: u32,
    /// For audio: leave out the reverb, and the wind's echo
    #[arg(long)]
    pub dry: bool,
    /// For WAV: write 32-bit floats instead of 16 bits
    #[arg(long)]
    float: bool,
    /// The instrument, once it is found.
    #[arg(skip)]
    own: OnceCell<Own>,
}

/// A piece that is heard with the players, and is written with their take.
pub enum Accompaniment {
    AsWritten(Score),
    LedByHeart(Score),
}

/// Reads a scene, and lets the help and the shell list them.
pub fn scene_names() -> impl TypedValueParser<Value = &'static SceneInfo> {
    PossibleValuesParser::new(SceneInfo::listed().map(SceneInfo::id))
        .try_map(|id| SceneInfo::named(&id).ok_or("there is no such scene"))
}

/// Ends the command as a usage error if `flag` is of no use to `scene`.
fn check_flag(flag: &str, scene: &SceneInfo, is_for: fn(&SceneInfo) -> bool) {
    if !is_for(scene) {
        let suited = SceneInfo::listed().filter(|it| is_for(it));
        let suited = Vec::from_iter(suited.map(|it| format!("“{it}”"))).join(" or ");
        let conflict = format!("{flag} is for the scene {suited} only\n");
        clap::Error::raw(clap::error::ErrorKind::ArgumentConflict, conflict).exit();
    }
}

impl SceneOptions {
    pub fn settings(&self) -> Result<SonifySettings> {
        let preset = self.preset()?;
        let scene = preset.scene_info();
        if self.voice.is_some() {
            check_flag("--voice", scene, SceneInfo::is_sound);
        }
        if self.instrument.is_some() {
            check_flag("--instrument", scene, SceneInfo::has_instrument_choice);
        }
        if self.gain.is_some() {
            check_flag("--gain", scene, |it| it.input() == Input::Recording);
        }
        if self.score.is_some() {
            check_flag("--score", scene, |it| {
                !matches!(it.piece_use(), PieceUse::None | PieceUse::Key)
            });
        }
        if self.steps.is_some() {
            check_flag("--steps", scene, SceneInfo::has_steps);
        }
        if self.in_chords {
            check_flag("--in-chords", scene, SceneInfo::can_follow_chords);
        }
        if self.quantise.is_some() {
            check_flag("--quantise", scene, SceneInfo::can_be_quantised);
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
        let voice = match (&self.voice, preset.voice()) {
            (Some(name), _) => Some(GrainSource::of(&Own::find(name)?.instrument())),
            (None, Some(id)) => Instrument::named(id).map(GrainSource::of).or_else(|| {
                eprintln!("warning: the preset's voice is an instrument of the app's. Give its recording with --voice");
                None
            }),
            (None, None) => None,
        };
        Ok(SonifySettings {
            preset: if self.dry {
                without_sends(&preset)
            } else {
                preset
            },
            voice,
            instrument: instrument.unwrap_or_else(|| usual_instrument().clone()),
            gain: self.gain.map(|gain| gains.check(gain)).transpose()?,
        })
    }

    fn preset(&self) -> Result<Arc<Preset>> {
        let Some(path) = &self.preset else {
            return Ok(self
                .scene
                .context("a scene is needed")?
                .built_in_preset()
                .clone());
        };
        let preset = Preset::open(path).with_context(|| path.display().to_string())?;
        let is_as_asked = self.scene.is_none_or(|scene| scene == preset.scene_info());
        ensure!(
            is_as_asked,
            "{}: it is for the scene “{}”, so leave out --scene",
            path.display(),
            preset.scene_info()
        );
        Ok(preset.into())
    }

    /// Whether `output` is to hold the scene's own sound, and not its notes or their rendering.
    pub fn writes_sound(&self, scene: &SceneInfo, output: &Path) -> bool {
        scene.is_sound() && !convert::is_score(output)
    }

    /// The format of the audio file `output`.
    pub fn encoding(&self, output: &Path) -> Result<Encoding> {
        Destination::new(output, self.float).encoding()
    }

    /// Starts to write the wind straight into `file`.
    pub fn bounce_into(&self, file: File, encoding: Encoding) -> Result<Bounce> {
        let rate = SampleRate::new(self.rate)?;
        let writer = Writer::direct(Arc::new(file), encoding, rate, self.channels as u16)?;
        Ok(Bounce::new(writer, rate, self.channels))
    }

    /// Writes `output` from `source`, a file that [`Self::bounce_into`] wrote and that lasts about `length`.
    pub fn transcode(&self, source: &Path, length: Seconds, output: &Path) -> Result<()> {
        let name = || source.display().to_string();
        let mut reader = Reader::open(source).with_context(name)?;
        let destination = Destination::new(output, self.float);
        let mut out =
            destination.create(SampleRate::new(self.rate)?, self.channels as u16, length)?;
        let mut samples = Vec::new();
        while reader.read_block(&mut samples).with_context(name)? {
            out.write(&samples)?;
        }
        out.finish()
    }

    /// The file for the wind's own sound, if `output` is to have that.
    pub fn bounce(&self, scene: &SceneInfo, output: &Path) -> Result<Option<Bounce>> {
        if !self.writes_sound(scene, output) {
            return Ok(None);
        }
        let encoding = self.encoding(output)?;
        let bounce = Bounce::create(output, encoding, SampleRate::new(self.rate)?, self.channels);
        Ok(Some(bounce.with_context(|| output.display().to_string())?))
    }

    /// What `scene` is played in, and the piece that is heard with it.
    pub fn music(&self, scene: &SceneInfo) -> Result<(Music, Option<Accompaniment>)> {
        let score = self.score.as_deref().map(score_in::read).transpose()?;
        let mut music = score
            .as_ref()
            .map_or_else(Music::default, |it| Music::of(&it.piece));
        music = music.with_steps(self.steps.unwrap_or(Music::USUAL_STEPS))?;
        if self.in_chords {
            music = music.in_chords();
        }
        if let Some(beats) = self.quantise {
            music = music.quantised(Beats(beats))?;
        }

        Ok(
            match (score.zip(self.score.as_deref()), scene.piece_use()) {
                (Some((score, _)), PieceUse::Tempo) => {
                    (music, Some(Accompaniment::LedByHeart(score)))
                }
                (Some((score, _)), PieceUse::Accompaniment) => (
                    music.accompanied(&score.orchestra()),
                    Some(Accompaniment::AsWritten(score)),
                ),
                (Some((Score { piece, .. }, path)), _) => {
                    let has_melody = piece.notes.counts().any(|(id, ..)| !piece.is_drums(id));
                    ensure!(
                        has_melody,
                        "{}: it has no pitched notes, so it has no tune to play",
                        path.display()
                    );
                    (music, None)
                }
                (None, _) => (music, None),
            },
        )
    }

    /// Refuses an output that could not be written, before anyone has played for nothing.
    pub fn check_output(&self, output: &Path) -> Result<()> {
        let name = || output.display().to_string();
        let rate = SampleRate::new(self.rate)?;
        let extension = output.extension().unwrap_or_default().to_ascii_lowercase();
        match extension.to_str() {
            _ if convert::is_score(output) => {}
            Some("wav" | "flac" | "mp3") => {
                // Not every format holds every rate and number of channels.
                Writer::direct(
                    io::empty(),
                    self.encoding(output)?,
                    rate,
                    self.channels as u16,
                )
                .with_context(name)?;
            }
            _ => bail!(
                "{}: the name must end in .{EXTENSION}, .mid, .wav, .flac or .mp3",
                name()
            ),
        }
        // An empty file needs no space, so a byte is written to find a full disk.
        tonebrush_score::PendingFile::new(output)
            .and_then(|probe| probe.file().write_all(&[0]))
            .with_context(|| format!("{}: it cannot be written", name()))
    }

    /// Adds the instrument of `--instrument` to `score`, if that is the user's own.
    pub fn with_own_instrument(&self, score: Score) -> Score {
        match self.own.get() {
            Some(own) => score.with(own.clone()),
            None => score,
        }
    }

    /// The built-in instruments, and that of `--instrument`.
    pub fn orchestra(&self) -> Orchestra {
        self.with_own_instrument(Composition::default().into())
            .orchestra()
    }

    /// Writes `take` as notes or as sound: alone, over its accompaniment, or as the tempo of that.
    pub fn write(&self, take: &Take, piece: Option<Accompaniment>, output: &Path) -> Result<()> {
        if take.is_cut_short() {
            score_in::warn(
                output,
                "more was played than a piece can hold, so the end is left out",
            );
        }
        let mut score = match (piece, take.heart_tempo()) {
            (Some(Accompaniment::AsWritten(Score { piece, files })), _) => Score {
                piece: take.over(&piece, "Player")?,
                files,
            },
            // A recording cannot follow a heart.
            (Some(Accompaniment::LedByHeart(Score { piece, files })), Some(tempo)) => Score {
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
        score = self.with_own_instrument(score);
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
        Destination::new(output, self.float)
            .on(self.channels)
            .export(&score, settings)
    }
}

/// Blocks are cut alike whatever a recording is of.
pub fn any_kind(settings: &SonifySettings) -> Option<Kind> {
    (settings.preset.scene_info().input() == Input::Recording).then_some(Kind::Emg)
}

fn without_sends(preset: &Preset) -> Arc<Preset> {
    let mut dry = preset.clone();
    for &route in preset
        .routes()
        .iter()
        .filter(|it| matches!(it.to, Parameter::Hall(_) | Parameter::Echo(_)))
    {
        dry.set(Route {
            from: None,
            range: [0.0; 2],
            ..route
        })
        .expect("a send may be closed");
    }
    dry.into()
}
