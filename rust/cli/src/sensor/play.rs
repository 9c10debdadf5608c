//! `tonebrush sensor play`

use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use anyhow::{Context, Result, bail, ensure};
use tonebrush_sensor::feature::{Aim, TooAlike};
use tonebrush_stage::{MAX_PLAYERS, Memory, Notice, Origin, Recording, Stage, StageView, Status};
use tonebrush_studio::SpeakerStatus;
use tonebrush_synth::Orchestra;

use super::duration::duration_of;
use super::osc;
use super::search::{CONNECTION_TIMEOUT, Candidate, StrapSearch};
use super::take_file::TakeFile;
use super::warnings::{OFF_SKIN, printable, warn, warn_of_drops};
use crate::interrupt;
use crate::scene_options::{Accompaniment, SceneOptions, any_kind};
use crate::signal_in::{self, SignalOptions};
use crate::speaker::{self, Speaker};

/// Time for the last notes to be let go before the speaker closes.
const RING_OUT: Duration = Duration::from_millis(600);

#[derive(clap::Args)]
#[command(allow_negative_numbers = true, after_help = speaker::HELP)]
pub struct Options {
    /// Up to four: part of a strap's name or its address; one may be a recording or demo:KIND, and one osc:PORT, which listens on this machine alone, or osc:HOST:PORT
    #[arg(required = true, num_args = 1..=MAX_PLAYERS, value_name = "SOURCE")]
    sources: Vec<String>,
    #[command(flatten)]
    scene: SceneOptions,
    /// How long to play [default: until Ctrl-C, or to the end of a recording]
    #[arg(long)]
    seconds: Option<f64>,
    /// Keep the take: .tonebrush, .mid, .wav, .flac or .mp3
    #[arg(short, long, value_name = "OUT")]
    output: Option<PathBuf>,
    /// Send every player's features there by OSC
    #[arg(long, value_name = "HOST:PORT")]
    osc: Option<String>,
    /// Begin with five seconds of rest and five of effort, which set the range
    #[arg(long)]
    calibrate: bool,
    #[command(flatten)]
    hints: SignalOptions,
}

/// A stage, and the speaker that it is heard on.
struct LivePlay {
    stage: Stage,
    speaker: Speaker,
    /// Whether the take is kept, which is worth playing for even with no speaker.
    is_kept: bool,
}

pub fn run(options: &Options) -> Result<()> {
    let (scene, duration) = (&options.scene, duration_of(options.seconds)?);
    let settings = scene.settings()?;
    let (music, piece) = scene.music(settings.preset.scene_info())?;
    ensure!(
        !matches!(piece, Some(Accompaniment::LedByHeart(_))) || options.output.is_none(),
        "a take is of the heart's own beat, so leave out --score or -o"
    );
    if let Some(output) = &options.output {
        TakeFile::recover(scene, output)?;
        scene.check_output(output)?;
    }

    let ports: Vec<_> = options
        .sources
        .iter()
        .filter_map(|it| osc::source(it))
        .collect::<Result<_>>()?;
    ensure!(
        ports.len() <= 1,
        "only one port can be listened on. Up to four players can share it"
    );
    let destination = options.osc.as_deref().map(osc::address).transpose()?;
    let (files, straps): (Vec<&String>, Vec<&String>) = options
        .sources
        .iter()
        .filter(|source| osc::source(source).is_none())
        .partition(|source| signal_in::is_signal(Path::new(source)));
    ensure!(files.len() <= 1, "only one recording can play at a time");
    let read = |file: &&String| {
        let signal = options.hints.read(Path::new(file), any_kind(&settings))?;
        Recording::new(file, signal, settings.gain).with_context(|| file.to_string())
    };
    let recording = files.first().map(read).transpose()?;

    interrupt::catch();
    let claim = |output| TakeFile::claim(scene, settings.preset.scene_info(), output);
    let mut take_file = options.output.as_deref().map(claim).transpose()?;
    let speaker = Speaker::new()?;
    let engine = speaker.output.engine().clone();
    speaker.output.set_speakers(scene.channels);
    engine.set_reverb(!scene.dry);
    if let Some(Accompaniment::AsWritten(score) | Accompaniment::LedByHeart(score)) = &piece {
        engine.set_orchestra(&score.orchestra());
        engine.follow(&score.piece);
    }
    let mut live = LivePlay {
        stage: Stage::new(engine, &Orchestra::default(), Memory::default(), None)?,
        speaker,
        is_kept: options.output.is_some(),
    };
    live.stage.open(piece.is_some());
    live.stage.set_paused(true);
    live.stage.set_instrument(&settings.instrument)?;
    live.stage.set_music(music);
    live.stage.set_voice(settings.voice.clone());
    live.stage.send_to(destination)?;
    live.stage.listen(ports.first().copied())?;
    live.speaker.output.open();
    while !live.poll_speaker()? {}
    if live.speaker.output.status() != SpeakerStatus::Open {
        eprintln!("warning: no speaker was found, so the take is kept without being heard");
    }

    straps.iter().try_for_each(|strap| live.connect(strap))?;
    recording
        .map(|recording| live.stage.add_recording(recording))
        .transpose()?;
    live.stage.set_preset(settings.preset.clone())?;
    live.await_samples()?;
    if options.calibrate {
        live.calibrate()?;
    }
    for player in live
        .stage
        .view()
        .players
        .iter()
        .filter(|it| it.senses.muscle && it.wants_calibration)
    {
        warn(
            &player.name,
            "its range will grow with its strongest effort. With --calibrate it is fixed first",
        );
    }

    match &mut take_file {
        Some(file) => file.start(&live.stage)?,
        None => live.stage.start_music(),
    }
    live.stage.set_paused(false);
    if let Some(address) = live.stage.view().osc.listening {
        eprintln!("Listening for OSC on {address}");
    }
    let played = live.play(duration, take_file.as_mut());
    let take = live.stage.close();
    std::thread::sleep(RING_OUT);
    if let (Some(take), Some(file)) = (take, take_file) {
        file.finish(take, piece)?;
    }
    played
}

impl LivePlay {
    /// Waits a moment, and says whether the speaker is open or can be done without.
    fn poll_speaker(&mut self) -> Result<bool> {
        let polled = self.speaker.poll("sonify");
        polled.or_else(|error| if self.is_kept { Ok(true) } else { Err(error) })
    }

    /// Waits a moment, and returns the stage's view. Before the music begins, any trouble is an error.
    fn poll_before_start(&mut self) -> Result<StageView> {
        self.poll_speaker()?;
        ensure!(!interrupt::is_requested(), "stopped before the music began");
        let view = self.stage.view();
        view.trouble
            .clone()
            .map_or(Ok(view), |trouble| Err(trouble.into()))
    }

    fn connect(&mut self, wanted: &str) -> Result<()> {
        self.stage.allow_radio(true);
        self.stage.search(true);
        let mut search = StrapSearch::new(wanted);
        loop {
            let nearby = self.poll_before_start()?.nearby.into_iter();
            let nearby = Vec::from_iter(nearby.map(|it| Candidate {
                name: it.name,
                address: it.address,
            }));
            if let Some(strap) = search.choose_among(&nearby)? {
                self.stage.connect_nearby(&strap.address)?;
                return Ok(());
            }
        }
    }

    fn await_samples(&mut self) -> Result<()> {
        let began = Instant::now();
        let mut view = self.stage.view();
        while let Some(silent) = view
            .players
            .iter()
            .find(|player| player.status == Status::Seeking)
        {
            if began.elapsed() > CONNECTION_TIMEOUT {
                let cause = silent
                    .cause
                    .clone()
                    .map_or("it does not answer".into(), String::from);
                bail!(
                    "{}: it cannot be connected: {cause}",
                    printable(&silent.name)
                );
            }
            view = self.poll_before_start()?;
        }
        for player in view.players.iter().filter(|player| !player.is_suited) {
            warn(
                &player.name,
                format!("it cannot play “{}”, and is not heard", view.scene),
            );
        }
        Ok(())
    }

    fn calibrate(&mut self) -> Result<()> {
        ensure!(
            self.stage.view().can_calibrate,
            "there is nothing to calibrate for this source and scene"
        );
        self.stage.calibrate(true);
        let mut told = "";
        while let Some(guidance) = self.poll_before_start()?.guidance {
            let prompt = match (guidance.is_resting, guidance.aim) {
                (true, _) => "Rest, and keep still.",
                (false, Aim::Effort) => "Now tense or tilt as far as is comfortable, and hold it.",
                (false, Aim::Hits) => "Now strike the air a few times, as hard as is comfortable.",
            };
            if std::mem::replace(&mut told, prompt) != prompt {
                eprintln!("{prompt}");
            }
        }
        for notice in self.stage.take_notices() {
            if let Notice::NotCalibrated(name) = notice {
                bail!("{}: {TooAlike}", printable(&name));
            }
        }
        eprintln!("Calibrated. Play!");
        Ok(())
    }

    fn play(&mut self, duration: Duration, mut take_file: Option<&mut TakeFile>) -> Result<()> {
        let began = Instant::now();
        let mut view = self.stage.view();
        let mut told = [Status::Playing; MAX_PLAYERS];
        let is_over = |view: &StageView| {
            view.osc.listening.is_none()
                && view
                    .players
                    .iter()
                    .all(|player| player.status == Status::Ended)
        };
        while began.elapsed() < duration && !interrupt::is_requested() && !is_over(&view) {
            self.poll_speaker()?;
            view = self.stage.view();
            if take_file
                .as_mut()
                .is_some_and(|file| file.check(&view).is_break())
            {
                break;
            }
            for (player, told) in view.players.iter().zip(&mut told) {
                match (
                    std::mem::replace(told, player.status) != player.status,
                    player.status,
                    &player.cause,
                ) {
                    (true, Status::OffSkin, _) => warn(&player.name, OFF_SKIN),
                    (true, Status::Lost, _) if player.origin == Origin::Remote => {
                        warn(&player.name, "it has stopped sending")
                    }
                    (true, Status::Lost, _) => {
                        warn(&player.name, "the link is lost, and is being tried again")
                    }
                    (true, Status::Ended, Some(cause)) => warn(&player.name, cause),
                    _ => {}
                }
            }
        }
        view.players
            .iter()
            .for_each(|player| warn_of_drops(&player.name, player.dropped));
        if view.osc.dropped > 0 {
            warn(
                "OSC",
                format!(
                    "messages dropped as malformed, unknown or too many: {}",
                    view.osc.dropped
                ),
            );
        }
        Ok(())
    }
}
