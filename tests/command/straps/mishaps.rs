//! What was played is kept when the disk fills up or the command is killed.

use std::fs;
use std::io::{Lines, Write};
use std::path::{Path, PathBuf};
use std::process::{ChildStderr, Command};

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
    let kept = await_words(&mut warnings, "Its notes are kept in ");
    assert_eq!(child.wait().unwrap().code(), Some(1));
    assert!(count_notes(&room, &kept) > 0);
    fs::remove_file(kept).unwrap();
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
fn the_wind_stops_while_its_mp3_file_still_has_room() {
    let room = Room::with(vec![Strap::wit_motion()]);
    let Some(disk) = SmallDisk::mount(&room.desk) else {
        return;
    };
    let output = disk.path("wind.mp3");

    let complaint = room.complaint(&format!("sensor play WT9 --scene wind -o {output}"));
    assert!(
        complaint.contains("because the device is full") && complaint.contains("it ends early"),
        "{complaint}"
    );
    // More than a second, at 160 kilobits a second.
    assert!(room.desk.read(&output).len() > 20_000);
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
fn a_take_that_is_killed_is_recovered_by_the_next() {
    let room = Room::with(vec![]);
    let words = "sensor play demo:emg --scene glide -o take.mid";
    let mut killed = room.start(words);
    await_a_note_in(room.desk.path("take.mid.journal"));
    assert!(
        room.complaint(words)
            .contains("another command is recording to it")
    );
    killed.kill().unwrap();
    killed.wait().unwrap();

    let mut next = room.start(&format!("{words} --seconds 0"));
    let mut warnings = warnings_of(&mut next);
    let kept = await_words(
        &mut warnings,
        "an earlier take was cut off. Its notes are now in ",
    );
    assert!(next.wait().unwrap().success());
    assert!(count_notes(&room, &kept) > 0);
    assert!(!room.desk.path("take.mid.journal").exists());
}
