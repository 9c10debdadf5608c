//! A live stage, given samples by hand and heard through its engine's mixer.

mod assistance;
mod efforts;
mod listening;
mod memory;
mod music;
mod presses;
mod profiles;
mod takes;
mod together;

use std::path::Path;
use std::sync::Arc;
use std::time::{Duration, Instant};

use tonebrush_messages::ToMessage;
use tonebrush_score::{Beats, Composition, Note, Pitch};
use tonebrush_sensor::strap::{Nearby, Profile};
use tonebrush_sensor::{Sample, Stream, generated};
use tonebrush_stage::{Choices, Memory, Options, PlayerId, Scene, Stage, StageError, Status};
use tonebrush_synth::{Engine, Mixer, SampleRate};

struct Rig {
    stage: Stage,
    engine: Arc<Engine>,
    mixer: Mixer,
}

impl Rig {
    /// Its radio is never allowed, so its straps are only names.
    fn new(memory: Memory) -> Self {
        let engine = Arc::new(Engine::new().unwrap());
        engine.set_reverb(false);
        let scratch = Some(Path::new(env!("CARGO_TARGET_TMPDIR")));
        let stage = Stage::new(engine.clone(), &Default::default(), memory, scratch).unwrap();
        stage.open(true);
        Self {
            stage,
            mixer: engine.connect(SampleRate::USUAL),
            engine,
        }
    }

    fn connect(&self, address: &str, profile: Profile) -> Result<PlayerId, StageError> {
        self.stage.connect(Nearby {
            name: address.into(),
            address: address.into(),
            profile,
        })
    }

    /// Adds a player who has `source`, plays a sine unless `choose` says otherwise, and is not left selected.
    fn seat(
        &self,
        source: impl FnOnce(&Stage) -> Result<PlayerId, StageError>,
        choose: impl FnOnce(&mut Choices),
    ) -> PlayerId {
        let id = self.stage.add_player(None).unwrap();
        self.stage.select(Some(id));
        source(&self.stage).unwrap();
        self.stage.select(None);
        self.choose(id, |choices| {
            choices.instrument = "sine".into();
            choose(choices);
        });
        id
    }

    fn choose(&self, id: PlayerId, choose: impl FnOnce(&mut Choices)) {
        let mut players = self.stage.view().players.into_iter();
        let mut choices = players.find(|it| it.id == id).unwrap().choices;
        choose(&mut choices);
        self.stage.set_choices(id, choices).unwrap();
    }

    fn set_options(&self, change: impl FnOnce(&mut Options)) {
        let mut options = self.stage.view().options;
        change(&mut options);
        self.stage.set_options(options);
    }

    /// The keys of all that `play` plays, in order.
    fn keys_of(&self, play: impl FnOnce(&Stage)) -> Vec<f64> {
        self.stage.start_take();
        play(&self.stage);
        efforts::keys(self.stage.stop_take().unwrap().played())
    }

    /// Whether there is sound at the end of the next half second.
    fn sounds(&mut self) -> bool {
        let mut frames = vec![0.0; 48_000];
        self.mixer.fill(&mut frames);
        tonebrush_dsp::peak(&frames[47_000..]) > 1e-3
    }
}

fn wait_until(mut is_so: impl FnMut() -> bool) {
    let began = Instant::now();
    while !is_so() {
        assert!(
            began.elapsed() < Duration::from_secs(60),
            "it never happened"
        );
        std::thread::sleep(Duration::from_millis(10));
    }
}

#[test]
fn a_strap_that_falls_silent_without_a_word_leaves_no_note_hanging_and_its_take_is_kept() {
    let mut rig = Rig::new(Memory::default());
    let id = rig.connect("arm", Profile::Witmotion).unwrap();
    rig.stage.choose(Scene::Glide).unwrap();
    rig.stage.start_take();
    let tilted = generated::motion(|time| if time < 1.0 { 0.0 } else { 60.0 }, vec![], 100.0, 1);
    rig.stage.hear(id, &tilted.take(200).collect::<Vec<_>>());

    wait_until(|| rig.stage.state().players[0].status == Status::Lost);
    assert!(!rig.sounds());
    let take = rig.stage.stop_take().unwrap();
    let note = take.composition().notes.first().unwrap().clone();
    assert!((Pitch(note.pitch.0 + note.bend.at(1.0).unwrap()).hertz().0 - 600.0).abs() < 1.0);
}

#[test]
fn the_signal_of_a_strap_that_is_disconnected_can_be_saved_until_the_next_take() {
    let (rig, file) = (
        Rig::new(Memory::default()),
        tempfile::NamedTempFile::new().unwrap(),
    );
    let [during, after] = ["a", "b"].map(|name| rig.connect(name, Profile::HeartRate).unwrap());
    let beat = |number: u32| Sample::new(f64::from(number), Stream::RrMs, [1_000.0]);
    rig.stage.start_take();
    rig.stage.hear(during, &[0, 1].map(beat));
    rig.stage.hear(after, &[0, 1, 2].map(beat));
    rig.stage.remove(during);
    rig.stage.stop_take();
    rig.stage.remove(after);

    let beats_of = |id| {
        rig.stage.save_signal(id, file.path())?;
        Ok::<_, StageError>(
            std::fs::read_to_string(file.path())?
                .matches(",rr_ms,")
                .count(),
        )
    };
    assert_eq!([during, after].map(|id| beats_of(id).unwrap()), [2, 3]);
    assert_eq!(rig.stage.state().departed.len(), 2);
    rig.stage.start_take();
    assert!(matches!(beats_of(after), Err(StageError::NoSignal)));
}

#[test]
fn a_finger_s_note_ends_with_a_pause_a_new_scene_its_removal_and_the_closing() {
    let endings: [fn(&Stage, PlayerId); 4] = [
        |stage, _| stage.set_paused(true),
        |stage, _| stage.choose(Scene::Melody).unwrap(),
        |stage, pad| stage.remove(pad),
        |stage, _| drop(stage.close()),
    ];
    for end in endings {
        let mut rig = Rig::new(Memory::default());
        let pad = rig.stage.add_pad().unwrap();
        rig.stage.choose(Scene::Glide).unwrap();
        rig.stage.touch(Some([0.8, 0.5]));
        assert!(rig.sounds());
        end(&rig.stage, pad);
        assert!(!rig.sounds());
    }
}

#[test]
fn four_can_play_and_are_remembered_with_their_scene() {
    let rig = Rig::new(Memory::default());
    for address in ["a", "b", "c", "d", "a"] {
        rig.connect(address, Profile::HeartRate).unwrap();
    }
    assert!(matches!(rig.stage.add_pad(), Err(StageError::Full)));
    assert!(matches!(
        rig.stage.choose(Scene::Melody),
        Err(StageError::Unsuited { .. })
    ));

    let state = Rig::new(rig.stage.memory()).stage.state();
    assert_eq!(
        (state.players.len(), state.scene, state.offered),
        (4, Scene::Pulse, vec![Scene::Pulse])
    );
}

#[test]
fn a_heart_sets_the_pace_of_the_piece_until_the_stage_closes() {
    let mut rig = Rig::new(Memory::default());
    let notes = [Note::new("sine", Beats(0.0), Beats(1e4), Pitch(69.0))]
        .into_iter()
        .collect();
    rig.engine.follow(&Composition {
        notes,
        ..Composition::default()
    });
    let id = rig.connect("chest", Profile::HeartRate).unwrap();
    let beat = |number: u32| Sample::new(0.4 * f64::from(number), Stream::RrMs, [400.0]);
    rig.stage.hear(id, &(0..200).map(beat).collect::<Vec<_>>());
    wait_until(|| rig.engine.is_playing());

    // The playhead moves by a tick's worth of beats, whenever the ring has one to give.
    let mut step = || {
        let before = rig.engine.playhead();
        rig.mixer.fill(&mut [0.0; 128]);
        (rig.engine.playhead() - before).0
    };
    wait_until(|| (step() * 750.0 * 60.0 - 150.0).abs() < 0.01);
    rig.stage.close();
    assert!(!rig.engine.is_playing());
}

#[test]
fn a_scene_is_chosen_by_its_id_and_an_unknown_scene_or_strap_is_refused() {
    let stage = Rig::new(Memory::default()).stage;
    stage.add_pad().unwrap();
    stage.choose_scene("quartet").unwrap();
    assert_eq!(
        (stage.scene().id(), stage.state().scene),
        ("quartet", Scene::Quartet)
    );
    assert!(stage.view().offered.contains(&"glide".into()));

    let refusal = |error: StageError| error.to_message().id();
    assert_eq!(
        refusal(stage.choose_scene("opera").unwrap_err()),
        Some("stage_no_such_scene")
    );
    assert_eq!(
        refusal(stage.choose_scene("pulse").unwrap_err()),
        Some("stage_unsuited")
    );
    assert_eq!(
        refusal(stage.connect_nearby("00:11").unwrap_err()),
        Some("stage_strap_gone")
    );
}
