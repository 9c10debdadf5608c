//! What was played is kept when the disk fills up or the command is killed.

use std::fs;
use std::io::{Lines, Write};
use std::path::{Path, PathBuf};
use std::process::{ChildStderr, Command};

use tonebrush_synth::audio_file;

use super::*;

/// A disk of 512 KB. A process of its own holds the mount, and others reach it through that process's root.
struct SmallDisk {
    holder: Child,
    folder: PathBuf,
}

impl SmallDisk {
    fn mount(desk: &Desk) -> Option<Self> {
        const SCRIPT: &str = r#"mount -t tmpfs -o size=512k disk "$0" && echo mounted && exec cat"#;
        let mount_point = desk.path("small");
        fs::create_dir(&mount_point).unwrap();
        let holder = Command::new("unshare")
            .args(["--map-root-user", "--mount", "sh", "-c", SCRIPT])
            .arg(&mount_point)
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn();
        let disk = holder.ok().and_then(|holder| {
            let folder = format!("/proc/{}/root{}", holder.id(), mount_point.display()).into();
            let mut disk = Self { holder, folder };
            BufReader::new(disk.holder.stdout.take()?)
                .lines()
                .next()
                .map(|_| disk)
        });
        if disk.is_none() {
            writeln!(
                std::io::stderr(),
                "skipped: this system lets no process mount a disk of its own"
            )
            .ok();
        }
        disk
    }

    fn path(&self, name: &str) -> String {
        self.folder.join(name).display().to_string()
    }

    fn fill(&self) {
        fs::write(self.path("film"), vec![0; 1 << 20]).unwrap_err();
    }
}

impl Drop for SmallDisk {
    /// Waiting closes the holder's input, which ends it.
    fn drop(&mut self) {
        self.holder.wait().ok();
    }
}

fn warnings_of(child: &mut Child) -> Lines<BufReader<ChildStderr>> {
    BufReader::new(child.stderr.take().unwrap()).lines()
}

/// Waits for a line that holds `words`, and returns what follows them.
fn await_words(lines: &mut Lines<BufReader<ChildStderr>>, words: &str) -> String {
    let mut rests = lines.filter_map(|line| Some(line.unwrap().split_once(words)?.1.to_owned()));
    rests
        .next()
        .unwrap_or_else(|| panic!("it never said “{words}”"))
}

fn await_a_note_in(journal: impl AsRef<Path>) {
    wait_until(|| fs::read_to_string(&journal).is_ok_and(|it| it.contains("\"hold\"")));
}

fn count_notes(room: &Room, piece: &str) -> usize {
    let piece: Value = serde_json::from_slice(&room.desk.read(piece)).unwrap();
    piece["notes"].as_array().unwrap().len()
}

/// The file to which a run says that it has recovered a take.
fn recovered_in(stderr: &[u8]) -> &str {
    let said = str::from_utf8(stderr).unwrap();
    let (_, rest) = said
        .split_once("an earlier take was cut off. It is now in ")
        .expect(said);
    rest.lines().next().unwrap()
}

fn await_bytes_in(path: PathBuf, count: u64) {
    wait_until(|| path.metadata().is_ok_and(|it| it.len() > count));
}

fn kill(mut child: Child) {
    child.kill().unwrap();
    child.wait().unwrap();
}

/// Starts a take of notes, fills the disk under it, and waits for the warning.
fn play_until_full(room: &Room, disk: &SmallDisk) -> (Child, Lines<BufReader<ChildStderr>>) {
    let mut child = room.start(&format!(
        "sensor play demo:emg --scene glide -o {}",
        disk.path("take.tonebrush")
    ));
    let mut warnings = warnings_of(&mut child);
    await_a_note_in(disk.path("take.tonebrush.journal"));
    disk.fill();
    await_words(
        &mut warnings,
        "because the device is full. It goes on in memory",
    );
    assert!(child.try_wait().unwrap().is_none());
    (child, warnings)
}

#[test]
fn a_full_disk_is_told_of_while_notes_are_played_and_making_room_saves_them() {
    let room = Room::with(vec![]);
    let Some(disk) = SmallDisk::mount(&room.desk) else {
        return;
    };
    let (child, mut warnings) = play_until_full(&room, &disk);

    let late = format!(
        "sensor play demo:emg --scene glide -o {}",
        disk.path("late.mid")
    );
    assert!(
        room.complaint(&late)
            .contains("late.mid: it cannot be written")
    );

    fs::remove_file(disk.path("film")).unwrap();
    await_words(&mut warnings, "the take is being saved again");
    interrupt(child);
    assert!(count_notes(&room, &disk.path("take.tonebrush")) > 0);
    assert_eq!(fs::read_dir(&disk.folder).unwrap().count(), 1);
}

#[test]
fn notes_that_find_no_room_in_the_end_are_kept_elsewhere() {
    let room = Room::with(vec![]);
    let Some(disk) = SmallDisk::mount(&room.desk) else {
        return;
    };
    let (mut child, mut warnings) = play_until_full(&room, &disk);

    send_interrupt(&child);
    let advice = await_words(&mut warnings, "take.tonebrush.journal holds the take");
    let (_, copy) = advice.split_once("which a restart may empty: ").unwrap();
    assert_eq!(child.wait().unwrap().code(), Some(1));
    assert!(count_notes(&room, copy) > 0);
    fs::remove_file(copy).unwrap();

    // The journal outlasts a run that cannot save its notes beside it.
    let again = format!(
        "sensor play demo:emg --scene glide --seconds 0 -o {}",
        disk.path("take.tonebrush")
    );
    let complaint = room.complaint(&again);
    assert!(
        complaint.contains("journal: it holds an earlier take"),
        "{complaint}"
    );
    fs::remove_file(disk.path("film")).unwrap();
    let said = succeeded(room.start(&again)).stderr;
    assert!(count_notes(&room, recovered_in(&said)) > 0);
}

#[test]
fn the_wind_stops_at_a_full_disk_and_its_file_holds_what_was_played() {
    let room = Room::with(vec![Strap::wit_motion()]);
    let Some(disk) = SmallDisk::mount(&room.desk) else {
        return;
    };
    let output = disk.path("wind.wav");

    // A strap never ends, so only the disk can stop this.
    let complaint = room.complaint(&format!("sensor play WT9 --scene wind -o {output}"));
    assert!(
        complaint.contains("What was played until then is kept in it"),
        "{complaint}"
    );
    let (_, samples) = room.desk.wav(&output);
    assert!(samples.len() > 250_000 && peak(&samples) > 0.0);
}

#[test]
fn wind_that_finds_no_room_for_its_mp3_file_stays_as_flac() {
    let room = Room::with(vec![Strap::wit_motion()]);
    let Some(disk) = SmallDisk::mount(&room.desk) else {
        return;
    };
    let output = disk.path("wind.mp3");

    let complaint = room.complaint(&format!("sensor play WT9 --scene wind -o {output}"));
    assert!(
        complaint.contains("because the device is full")
            && complaint.contains("wind.mp3.unfinished.flac holds the take"),
        "{complaint}"
    );
    let kept = audio_file::read(Path::new(&disk.path("wind.mp3.unfinished.flac"))).unwrap();
    assert!(kept.channels[0].len() > 48_000 && peak(&kept.channels[0]) > 0.0);
}

#[test]
fn a_watch_stops_at_a_full_disk_and_its_file_holds_whole_rows() {
    let room = Room::with(vec![Strap::wit_motion()]);
    let Some(disk) = SmallDisk::mount(&room.desk) else {
        return;
    };
    let output = disk.path("arm.csv");
    fs::write(disk.path("film"), vec![0; 496 << 10]).unwrap();

    let complaint = room.complaint(&format!("sensor watch WT9 -o {output}"));
    assert!(
        complaint.contains("it cannot be written any further"),
        "{complaint}"
    );
    let rows = fs::read_to_string(&output).unwrap();
    assert!(rows.len() > 16_000 && rows.ends_with('\n'));
}

#[test]
fn notes_that_are_killed_are_recovered_by_the_next_run_whatever_it_plays() {
    let room = Room::with(vec![]);
    let words = "sensor play demo:emg --scene glide -o take.wav";
    let wind = "sensor play demo:motion --scene wind --seconds 0 -o take.wav";
    let killed = room.start(words);
    await_a_note_in(room.desk.path("take.wav.journal"));
    for second in [words, wind] {
        assert!(
            room.complaint(second)
                .contains("another command is recording to it")
        );
    }
    kill(killed);

    let said = succeeded(room.start(wind)).stderr;
    assert!(count_notes(&room, recovered_in(&said)) > 0);
    assert!(!room.desk.path("take.wav.journal").exists());
}

#[test]
fn wind_that_is_killed_is_recovered_even_by_a_run_that_finds_no_strap() {
    let room = Room::with(vec![Strap::wit_motion()]);
    for (options, draft, rate, channels) in [
        ("-o a.mp3", "a.mp3.unfinished.flac", 48_000, 2),
        (
            "-o b.flac --channels 4",
            "b.flac.unfinished.flac",
            48_000,
            4,
        ),
        (
            "-o c.wav --float --rate 192000",
            "c.wav.unfinished.wav",
            192_000,
            2,
        ),
    ] {
        let killed = room.start(&format!("sensor play WT9 --scene wind {options}"));
        wait_until(|| {
            audio_file::read(&room.desk.path(draft)).is_ok_and(|it| peak(&it.channels[0]) > 0.01)
        });
        kill(killed);

        // This run has no Bluetooth.
        let next = room
            .desk
            .try_to(&format!("sensor play WT9 --scene glide {options}"));
        assert_eq!(next.status.code(), Some(1));
        let kept = audio_file::read(&room.desk.path(recovered_in(&next.stderr))).unwrap();
        assert_eq!((kept.rate.get(), kept.channels.len()), (rate, channels));
        assert!(peak(&kept.channels[0]) > 0.01);
    }
    // The three takes, the duet and the speaker.
    assert_eq!(fs::read_dir(room.desk.path("")).unwrap().count(), 5);
}

#[test]
fn wind_that_cannot_be_put_in_its_place_is_kept_and_named() {
    let room = Room::with(vec![Strap::wit_motion()]);
    let mut child = room.start("sensor play WT9 --scene wind -o wind.wav");
    await_bytes_in(room.desk.path("wind.wav.unfinished.wav"), 20_000);
    fs::create_dir(room.desk.path("wind.wav")).unwrap();

    send_interrupt(&child);
    await_words(
        &mut warnings_of(&mut child),
        "wind.wav.unfinished.wav holds the take",
    );
    assert_eq!(child.wait().unwrap().code(), Some(1));
    assert!(room.desk.wav("wind.wav.unfinished.wav").1.len() > 10_000);
}

#[test]
fn wind_becomes_an_mp3_file_and_leaves_no_other() {
    let room = Room::with(vec![Strap::wit_motion()]);
    let words = "sensor play WT9 --scene wind --seconds 1 -o wind.mp3";
    assert!(
        room.complaint(&format!("{words} --channels 4"))
            .contains("MP3")
    );
    room.run(words);

    let wind = audio_file::read(&room.desk.path("wind.mp3")).unwrap();
    assert!(wind.channels[0].len() > 48_000 && peak(&wind.channels[0]) > 0.01);
    // The take, the duet and the speaker.
    assert_eq!(fs::read_dir(room.desk.path("")).unwrap().count(), 3);
}

#[test]
fn a_journal_stays_locked_while_its_notes_are_rendered() {
    let room = Room::with(vec![]);
    let child = room.start("sensor play demo:emg --scene glide -o take.wav");
    let path = room.desk.path("take.wav.journal");
    await_a_note_in(&path);
    let journal = fs::File::open(&path).unwrap();

    send_interrupt(&child);
    journal.lock().unwrap();
    assert!(room.desk.path("take.wav").exists() && !path.exists());
    succeeded(child);
}
