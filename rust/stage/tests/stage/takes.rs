//! A take reaches its files as it is played, and no file holds up the music.

use std::fs::{self, File};
use std::io::{self, Seek, SeekFrom, Write};
use std::sync::Mutex;

use tempfile::NamedTempFile;
use tonebrush_score::Seconds;
use tonebrush_sensor::Kind;
use tonebrush_sensor::signal::{self, Hints, Signal};
use tonebrush_stage::{Recording, Take, TakenSound};
use tonebrush_synth::audio_file::{Encoding, Writer};
use tonebrush_synth::{Bounce, Speakers};

use super::*;

fn recover(journal: &NamedTempFile) -> Take {
    Take::recover(File::open(journal).unwrap(), &Default::default()).unwrap()
}

/// A disk that takes writes only while nobody holds its lock, and only if that says that it has room.
#[derive(Clone)]
struct Disk {
    file: Arc<File>,
    has_room: Arc<Mutex<bool>>,
}

impl Write for Disk {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        match *self.has_room.lock().unwrap() {
            true => self.file.write(bytes),
            false => Err(io::ErrorKind::StorageFull.into()),
        }
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

impl Seek for Disk {
    fn seek(&mut self, to: SeekFrom) -> io::Result<u64> {
        self.file.seek(to)
    }
}

impl Disk {
    /// Starts a take of the wind, as a 16-bit WAV file.
    fn recording(stage: &Stage) -> Self {
        let disk = Self {
            file: tempfile::tempfile().unwrap().into(),
            has_room: Arc::new(Mutex::new(true)),
        };
        let writer = Writer::direct(disk.clone(), Encoding::Wav, SampleRate::USUAL, 2).unwrap();
        let bounce = Bounce::new(writer, SampleRate::USUAL, Speakers::Two);
        stage.choose(Scene::Wind).unwrap();
        stage.start_take_of(Some(TakenSound::new(bounce, Seconds(600.0))));
        disk
    }

    fn seconds(&self) -> f64 {
        self.file.metadata().unwrap().len() as f64 / 4.0 / 48e3
    }
}

#[test]
fn a_journal_gives_the_very_notes_of_the_live_take_in_every_live_scene() {
    for (scene, profile, kind) in [
        (Scene::Melody, Profile::Myoware, Kind::Emg),
        (Scene::Glide, Profile::Myoware, Kind::Emg),
        (Scene::Quartet, Profile::Myoware, Kind::Emg),
        (Scene::AirDrum, Profile::Witmotion, Kind::Motion),
        (Scene::Wind, Profile::Witmotion, Kind::Motion),
    ] {
        let (rig, journal) = (Rig::new(Memory::default()), NamedTempFile::new().unwrap());
        let id = rig.connect("arm", profile).unwrap();
        rig.stage.choose(scene).unwrap();
        rig.stage.start_journaled_take(journal.reopen().unwrap());
        rig.stage.hear(id, &generated::demonstration(kind));

        let live = rig.stage.stop_take().unwrap().composition();
        assert!(!live.notes.is_empty(), "{scene}");
        assert_eq!(recover(&journal).composition(), live, "{scene}");
    }
}

#[test]
fn a_note_that_is_still_held_and_sliding_is_in_the_journal_and_grows_there() {
    let (rig, journal) = (Rig::new(Memory::default()), NamedTempFile::new().unwrap());
    rig.stage.add_pad().unwrap();
    rig.stage.choose(Scene::Glide).unwrap();
    rig.stage.start_journaled_take(journal.reopen().unwrap());
    rig.stage.touch(Some([0.8, 0.0]));
    rig.stage.touch(Some([0.8, 1.0]));

    wait_until(|| recover(&journal).played().iter().any(|it| it.seconds > 0.4));
    let piece = recover(&journal).composition();
    // From 300 Hz to 600 Hz.
    assert_eq!(piece.notes.first().unwrap().bend.at(1.0), Some(12.0));
}

#[test]
fn a_journal_that_cannot_be_written_is_reported_and_the_take_goes_on() {
    let (mut rig, journal) = (Rig::new(Memory::default()), NamedTempFile::new().unwrap());
    rig.stage.add_pad().unwrap();
    rig.stage.choose(Scene::Glide).unwrap();
    let read_only = File::open(&journal).unwrap();
    rig.stage.start_journaled_take(read_only);
    wait_until(|| rig.stage.view().take_failure.is_some());
    assert_eq!(
        rig.stage.view().take_failure.unwrap().id(),
        Some("take_notes_unwritten")
    );

    rig.stage.touch(Some([0.8, 0.5]));
    assert!(rig.sounds());
    assert_eq!(rig.stage.stop_take().unwrap().played().len(), 1);
    assert_eq!(rig.stage.view().take_failure, None);
}

#[test]
fn the_wind_reaches_its_file_as_it_is_played_and_a_stalled_disk_holds_nothing_up() {
    let stage = Rig::new(Memory::default()).stage;
    let disk = Disk::recording(&stage);
    wait_until(|| disk.seconds() > 0.1);

    let stalled = disk.has_room.lock().unwrap();
    wait_until(|| stage.view().take_seconds >= Some(1));
    drop(stalled);

    let sound = stage.stop_take().unwrap().sound.unwrap();
    // Its last few frames wait in a buffer until it is finished.
    assert!(disk.seconds() > 0.9);
    assert!(sound.finish().unwrap().0 >= 1.0);
}

#[test]
fn a_full_disk_under_the_wind_is_reported_while_it_plays() {
    let stage = Rig::new(Memory::default()).stage;
    *Disk::recording(&stage).has_room.lock().unwrap() = false;
    wait_until(|| stage.view().take_failure.is_some());
    assert_eq!(
        stage.view().take_failure.unwrap().to_string(),
        "the rest of the take is not recorded, because the device is full"
    );
    assert!(stage.stop_take().unwrap().sound.unwrap().finish().is_err());
}

#[test]
fn a_recording_whose_file_has_gone_ends_with_the_reason() {
    let (stage, file) = (
        Rig::new(Memory::default()).stage,
        NamedTempFile::new().unwrap(),
    );
    let mut writer = signal::Writer::new(file.as_file(), "a heart").unwrap();
    for sample in generated::demonstration(Kind::Heart) {
        writer.write(&sample).unwrap();
    }
    let signal = Signal::open(file.path(), Hints::default()).unwrap();
    let recording = Recording::new("heart", signal, None).unwrap();
    fs::remove_file(&file).unwrap();

    stage.add_recording(recording).unwrap();
    wait_until(|| stage.view().players[0].status == Status::Ended);
    let cause = stage.view().players[0].cause.clone().unwrap();
    assert!(
        cause.to_string().starts_with("it cannot be read"),
        "{cause}"
    );
}
