//! A live stage, given samples by hand and heard through its engine's mixer.

use std::path::Path;
use std::sync::Arc;
use std::time::{Duration, Instant};

use tonebrush_score::{Beats, Composition, Note, Pitch};
use tonebrush_sensor::strap::{Nearby, Profile};
use tonebrush_sensor::{Sample, Stream, generated};
use tonebrush_stage::{Memory, PlayerId, Scene, Stage, StageError, Status};
use tonebrush_synth::{Engine, Mixer, SampleRate};

struct Hall {
    stage: Stage,
    engine: Arc<Engine>,
    mixer: Mixer,
}

impl Hall {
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
    let mut hall = Hall::new(Memory::default());
    let id = hall.connect("arm", Profile::Witmotion).unwrap();
    hall.stage.choose(Scene::Glide).unwrap();
    hall.stage.start_take();
    let tilted = generated::motion(|time| if time < 1.0 { 0.0 } else { 60.0 }, vec![], 100.0, 1);
    hall.stage.hear(id, &tilted.take(200).collect::<Vec<_>>());

    wait_until(|| hall.stage.state().players[0].status == Status::Lost);
    assert!(!hall.sounds());
    let take = hall.stage.stop_take().unwrap();
    let note = take.composition().notes.first().unwrap().clone();
    assert!((Pitch(note.pitch.0 + note.bend.at(1.0).unwrap()).hertz().0 - 600.0).abs() < 1.0);
}

#[test]
fn the_signal_of_a_strap_that_is_disconnected_can_be_saved_until_the_next_take() {
    let (hall, file) = (
        Hall::new(Memory::default()),
        tempfile::NamedTempFile::new().unwrap(),
    );
    let [during, after] = ["a", "b"].map(|name| hall.connect(name, Profile::HeartRate).unwrap());
    let beat = |number: u32| Sample::new(f64::from(number), Stream::RrMs, [1_000.0]);
    hall.stage.start_take();
    hall.stage.hear(during, &[0, 1].map(beat));
    hall.stage.hear(after, &[0, 1, 2].map(beat));
    hall.stage.remove(during);
    hall.stage.stop_take();
    hall.stage.remove(after);

    let beats_of = |id| {
        hall.stage.save_signal(id, file.path())?;
        Ok::<_, StageError>(
            std::fs::read_to_string(file.path())?
                .matches(",rr_ms,")
                .count(),
        )
    };
    assert_eq!([during, after].map(|id| beats_of(id).unwrap()), [2, 3]);
    assert_eq!(hall.stage.state().departed.len(), 2);
    hall.stage.start_take();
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
        let mut hall = Hall::new(Memory::default());
        let pad = hall.stage.add_pad().unwrap();
        hall.stage.choose(Scene::Glide).unwrap();
        hall.stage.touch(Some([0.8, 0.5]));
        assert!(hall.sounds());
        end(&hall.stage, pad);
        assert!(!hall.sounds());
    }
}

#[test]
fn four_can_play_and_are_remembered_with_their_scene() {
    let hall = Hall::new(Memory::default());
    for address in ["a", "b", "c", "d", "a"] {
        hall.connect(address, Profile::HeartRate).unwrap();
    }
    assert!(matches!(hall.stage.add_pad(), Err(StageError::Full)));
    assert!(matches!(
        hall.stage.choose(Scene::Melody),
        Err(StageError::Unsuited { .. })
    ));

    let state = Hall::new(hall.stage.memory()).stage.state();
    assert_eq!(
        (state.players.len(), state.scene, state.offered),
        (4, Scene::Pulse, vec![Scene::Pulse])
    );
}

#[test]
fn a_heart_sets_the_pace_of_the_piece_until_the_stage_closes() {
    let mut hall = Hall::new(Memory::default());
    let notes = [Note::new("sine", Beats(0.0), Beats(1e4), Pitch(69.0))]
        .into_iter()
        .collect();
    hall.engine.follow(&Composition {
        notes,
        ..Composition::default()
    });
    let id = hall.connect("chest", Profile::HeartRate).unwrap();
    let beat = |number: u32| Sample::new(0.4 * f64::from(number), Stream::RrMs, [400.0]);
    hall.stage.hear(id, &(0..200).map(beat).collect::<Vec<_>>());
    wait_until(|| hall.engine.is_playing());

    // The playhead moves by a tick's worth of beats, whenever the ring has one to give.
    let mut step = || {
        let before = hall.engine.playhead();
        hall.mixer.fill(&mut [0.0; 128]);
        (hall.engine.playhead() - before).0
    };
    wait_until(|| (step() * 750.0 * 60.0 - 150.0).abs() < 0.01);
    hall.stage.close();
    assert!(!hall.engine.is_playing());
}
