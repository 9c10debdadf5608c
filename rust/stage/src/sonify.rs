//! Plays a whole recording through a preset, as fast as it can be read.

use std::sync::Arc;

use tonebrush_messages::{self as messages, Message, ToMessage};
use tonebrush_score::Seconds;
use tonebrush_sensor::feature::Feature;
use tonebrush_sensor::signal::{Signal, SignalError};
use tonebrush_synth::audio_file::WriteError;
use tonebrush_synth::{Bounce, GrainSource, Instrument, SoundscapeParameters};

use crate::cue::Cue;
use crate::music::Music;
use crate::preset::Preset;
use crate::role::Role;
use crate::router::Router;
use crate::scene::{Means, SceneInfo, Unsuited, usual_instrument};
use crate::take::{Placement, Take};
use crate::timebase::Timebase;

/// A pause in the controls this much longer than their usual step is a lost link.
const GAP: f64 = 0.6;
/// The wind's sound is written at most this far at a time.
const STRIDE: f64 = 1.0;

/// How to play a recording.
#[derive(Clone, Debug)]
pub struct SonifySettings {
    /// Through what.
    pub preset: Arc<Preset>,
    /// What plays a melody.
    pub instrument: Arc<Instrument>,
    /// What the wind's grains are cut from.
    pub voice: Option<GrainSource>,
    /// For the scene `blocks`, degrees for each square millivolt. `None` takes the recording's own range.
    pub gain: Option<f64>,
}

impl SonifySettings {
    /// The scene's built-in preset, with the usual instrument.
    pub fn for_scene(scene: &SceneInfo) -> Self {
        Self {
            preset: scene.built_in_preset().clone(),
            instrument: usual_instrument().clone(),
            voice: None,
            gain: None,
        }
    }
}

/// Why a recording was not played. Each message is a clause to follow its name.
#[derive(Debug, thiserror::Error)]
#[error("{}", self.to_message())]
pub enum SonifyError {
    /// It cannot be read.
    #[error(transparent)]
    Signal(#[from] SignalError),
    /// It is of the wrong kind.
    #[error(transparent)]
    Unsuited(#[from] Unsuited),
    /// Its sound found no room.
    Unwritable(#[from] WriteError),
    /// The caller said so.
    Stopped,
}

impl ToMessage for SonifyError {
    fn to_message(&self) -> Message {
        match self {
            Self::Signal(cause) => cause.to_message(),
            Self::Unsuited(cause) => cause.to_message(),
            Self::Unwritable(cause) => messages::sonify_unwritable(cause),
            Self::Stopped => messages::sonify_stopped(),
        }
    }
}

/// The notes that `signal` plays.
pub fn sonify(signal: &Signal, settings: &SonifySettings) -> Result<Take, SonifyError> {
    sonify_in(&Music::default(), signal, settings)
}

/// The notes that `signal` plays in `music`, whose piece begins when the signal does.
pub fn sonify_in(
    music: &Music,
    signal: &Signal,
    settings: &SonifySettings,
) -> Result<Take, SonifyError> {
    let mut take = Take::default();
    let composed = settings
        .preset
        .scene_info()
        .compose(signal, settings.gain)?;
    let mut composed = composed.into_iter().peekable();
    play_through(music, signal, settings, |until, router, cues| {
        while let Some(mut due) = composed.next_if(|cue| cue.time <= until) {
            router.shape(std::slice::from_mut(&mut due));
            take.write(due, Placement::default());
        }
        cues.drain(..)
            .for_each(|cue| take.write(cue, Placement::default()));
        Ok(())
    })?;
    Ok(take.close(signal.seconds()))
}

/// Writes the wind that `signal` raises, and finishes the file. `goes_on` is told how many seconds are done.
pub fn sonify_wind(
    signal: &Signal,
    settings: &SonifySettings,
    mut bounce: Bounce,
    mut goes_on: impl FnMut(f64) -> bool,
) -> Result<(), SonifyError> {
    let (mut soundscape, mut done) = (
        SoundscapeParameters {
            voice: settings.voice.clone(),
            ..SoundscapeParameters::default()
        },
        0.0,
    );
    play_through(
        &Music::default(),
        signal,
        settings,
        |until, router, cues| {
            cues.clear();
            soundscape.players = router.winds().parameters();
            while done < until.min(signal.seconds()) {
                done = until.min(signal.seconds()).min(done + STRIDE);
                bounce.write_until(Seconds(done), &soundscape)?;
                goes_on(done).then_some(()).ok_or(SonifyError::Stopped)?;
            }
            Ok(())
        },
    )?;
    Ok(bounce.finish(&soundscape).map(drop)?)
}

/// Routes all of `signal`. Before each feature, calls `pass` with its time, the router, and the cues so far.
/// The last call has an infinite time.
fn play_through(
    music: &Music,
    signal: &Signal,
    settings: &SonifySettings,
    mut pass: impl FnMut(f64, &Router, &mut Vec<Cue>) -> Result<(), SonifyError>,
) -> Result<(), SonifyError> {
    let means = Means::of_recording(signal);
    if !settings.preset.suits(means) {
        settings.preset.scene_info().check(means)?;
    }
    let role = Role::shared(0, &settings.preset, &settings.instrument, music);
    let from_the_start = Timebase::Running {
        origin: 0.0,
        looped: None,
    };
    let (mut router, mut cues, mut last_received) = (
        Router::new(&settings.preset, music, from_the_start),
        Vec::new(),
        0.0,
    );
    let mut process = |feature: Feature| {
        if let Feature::Controls(_) | Feature::Movement(_) = feature {
            if feature.time() - last_received > GAP + signal.rate().recip() {
                router.release(0, last_received, &mut cues);
            }
            last_received = feature.time();
        }
        pass(feature.time(), &router, &mut cues)
            .map(|()| router.process((0, &role), &feature, None, &mut cues))
    };

    let (mut tracker, mut features) = (signal.tracker(), Vec::new());
    for sample in signal.samples()? {
        tracker.push(&sample?, &mut features);
        features.drain(..).try_for_each(&mut process)?;
    }
    tracker.finish(&mut features);
    features.into_iter().try_for_each(process)?;

    pass(signal.seconds(), &router, &mut cues)?;
    router.release(0, signal.seconds(), &mut cues);
    pass(f64::INFINITY, &router, &mut cues)
}

impl Means {
    pub(crate) fn of_recording(signal: &Signal) -> Self {
        Self {
            senses: signal.senses(),
            is_finger: false,
            is_recording: true,
        }
    }
}
