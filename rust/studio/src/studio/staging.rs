//! The studio's side of the stage: what it remembers, what is drawn of it, and where its takes go.

use std::path::Path;

use serde::Serialize;
use tonebrush_score::{Beats, Scale, TempoMap, format};
use tonebrush_sensor::Kind;
use tonebrush_sensor::signal::{Hints, Signal, SignalError};
use tonebrush_stage::{Notice, Recording, Scene, Stage, StageState, Take};

use super::Studio;
use crate::canvas::{Grid, Mark};
use crate::error::Error;

/// All that the controls around the stage show.
#[derive(Debug, Serialize)]
pub struct StageReport {
    #[serde(flatten)]
    state: StageState,
    /// The lowest and highest row of the canvas on which the scene plays.
    rows: [f64; 2],
    notices: Vec<Notice>,
}

/// Where a take has gone on the canvas.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
pub struct Kept {
    /// How many notes it has. One of the wind has none: it is a recording.
    pub notes: usize,
    /// The beat and the row of the first.
    pub opening: [f64; 2],
}

/// What a recording does not tell, and the user must.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "SCREAMING_SNAKE_CASE")]
pub enum Question {
    /// Nothing: it is playing.
    None,
    /// What it is of.
    Kind,
    /// Its samples a second.
    Rate,
}

impl Studio {
    /// The stage. Its threads start when it is first asked for.
    pub fn stage(&self) -> Result<&Stage, Error> {
        if let Some(stage) = self.stage.get() {
            return Ok(stage);
        }
        // What another version stored may not be understood, and then the stage starts afresh.
        let memory = serde_json::from_value(self.easel().settings().stage.clone());
        let orchestra = self.easel().orchestra().clone();
        let stage = Stage::new(
            self.output.engine().clone(),
            &orchestra,
            memory.unwrap_or_default(),
            Some(&self.home),
        )?;
        Ok(self.stage.get_or_init(|| stage))
    }

    /// Pauses the piece, and takes up the sources that were playing last.
    pub fn open_stage(&self) -> Result<(), Error> {
        let has_notes = !self.easel().piece().notes.is_empty();
        self.engine().pause();
        // An instrument of the user's own may have been changed or deleted since.
        let (stage, orchestra) = (self.stage()?, self.easel().orchestra().clone());
        let lead = orchestra.named(stage.state().instrument.as_str());
        stage.set_instrument(lead.unwrap_or(Scene::usual_instrument()))?;
        self.load_voice()?;
        stage.open(has_notes);
        Ok(())
    }

    /// Lets the straps go. A take that was being recorded goes onto the canvas.
    pub fn close_stage(&self) -> Result<Option<Kept>, Error> {
        let Some(stage) = self.stage.get() else {
            return Ok(None);
        };
        let take = stage.close();
        self.remember(stage);
        self.keep(take)
    }

    /// Stops recording, and puts what was played after the piece's last bar, as one step.
    pub fn stop_take(&self) -> Result<Option<Kept>, Error> {
        self.keep(self.stage()?.stop_take())
    }

    /// How the stage stands. Each notice is in one report only.
    pub fn stage_report(&self) -> Result<StageReport, Error> {
        let stage = self.stage()?;
        self.remember(stage);
        let (state, grid) = (stage.state(), Grid::of(Scale::C_MAJOR));
        Ok(StageReport {
            rows: state.compass.map_or(grid.home(), |pitches| {
                pitches.map(|pitch| grid.scale.row_of(pitch))
            }),
            notices: stage.take_notices(),
            state,
        })
    }

    /// What the stage has played of late. Its beats are seconds, and now is 0.
    pub fn trail(&self) -> Result<impl Iterator<Item = Mark> + use<>, Error> {
        let (in_seconds, grid) = (TempoMap::steady(60.0)?, Grid::of(Scale::C_MAJOR));
        let orchestra = self.easel().orchestra().clone();
        Ok(self.stage()?.trail().into_iter().map(move |played| Mark {
            is_sounding: played.start + played.seconds >= 0.0,
            ..Mark::of(&played.to_note(&in_seconds, 0.0), &grid, &orchestra)
        }))
    }

    /// Changes what plays the stage's melody.
    pub fn set_stage_instrument(&self, id: &str) -> Result<(), Error> {
        let instrument = self.easel().orchestra().playing(&id.into()).clone();
        Ok(self.stage()?.set_instrument(&instrument)?)
    }

    /// Plays the recording at `path` on the stage, unless there is something to ask first. Reads all of it.
    pub fn add_recording(
        &self,
        path: &Path,
        kind: Option<Kind>,
        typed_rate: Option<&str>,
    ) -> Result<Question, Error> {
        let rate_of = |text: &str| {
            format::typed_number(text, "hz").ok_or_else(|| Error::NotANumber(text.into()))
        };
        let hints = Hints {
            kind,
            rate: typed_rate.map(rate_of).transpose()?,
        };
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        let signal = match Signal::open(path, hints) {
            Err(SignalError::UnknownKind) => return Ok(Question::Kind),
            Err(SignalError::UnknownRate) => return Ok(Question::Rate),
            opened => opened.map_err(unplayable(&name))?,
        };

        let notices: Vec<String> = signal
            .warnings()
            .iter()
            .map(|it| format!("“{name}” is playing, but {it}"))
            .collect();
        let recording = Recording::new(&name, signal, None).map_err(unplayable(&name))?;
        self.stage()?.add_recording(recording.going_round())?;
        self.notify(notices);
        Ok(Question::None)
    }

    /// Plays a generated signal of `kind` on the stage.
    pub fn add_demonstration(&self, kind: Kind) -> Result<(), Error> {
        let name = kind.to_string();
        let recording =
            Signal::demonstration(kind).and_then(|signal| Recording::new(&name, signal, None));
        let recording = recording.map_err(unplayable(&name))?;
        self.stage()?
            .add_recording(recording.as_demonstration().going_round())?;
        Ok(())
    }

    fn remember(&self, stage: &Stage) {
        if let Ok(memory) = serde_json::to_value(stage.memory()) {
            self.easel()
                .change_settings(|settings| settings.stage = memory);
        }
    }

    fn keep(&self, mut take: Option<Take>) -> Result<Option<Kept>, Error> {
        if let Some(sound) = take.as_mut().and_then(|take| take.sound.take()) {
            return self.keep_sound(sound).map(Some);
        }
        let Some(take) = take.filter(|take| !take.played().is_empty()) else {
            return Ok(None);
        };
        let added = self.easel().add_take(take.played());
        let opening = added.or_else(|_| {
            self.notify(["the painting has no room for the take, so it is in a new one".into()]);
            self.new_piece();
            self.easel().add_take(take.played())
        })?;
        if take.is_cut_short() {
            self.notify([
                "the take was longer than a painting can be, so its end is left out".into(),
            ]);
        }
        self.engine().seek(Beats(opening[0]));
        Ok(Some(Kept {
            notes: take.played().len(),
            opening,
        }))
    }
}

fn unplayable(name: &str) -> impl FnOnce(SignalError) -> Error {
    move |cause| Error::Unplayable {
        name: name.into(),
        cause,
    }
}
