//! Nothing is lost when the app is killed, the disk is full or read-only, a file is damaged, or two windows meet.

use std::io::{BufRead, BufReader};
use std::process::{Command, Stdio};
use std::time::Duration;
use std::{env, thread};

use tonebrush_dsp::Noise;
use tonebrush_score::{Composition, Note, Pitch, format};

use super::processes::{HOME, alone, shell, small_disk};
use super::*;

const CUT_OFF: &str =
    "Tonebrush was stopped before it had finished saving, so your last changes may be missing";

/// The notes of a piece that is painted one beat after another.
fn run_of(count: usize) -> Vec<(f64, f64, f64)> {
    (0..count)
        .map(|beat| (beat as f64, 1.0, [60.0, 64.0][beat % 2]))
        .collect()
}

fn paint_on(studio: &Studio) -> usize {
    let count = studio.snapshot().notes.len();
    paint(studio, &[(count as f64 + 0.1, [0.0, 2.0][count % 2])]);
    count + 1
}

/// One whose saves take a while.
fn long_piece_in(home: &Path) -> Studio {
    let note = |(start, length, key)| Note::new("piano", Beats(start), Beats(length), Pitch(key));
    let piece = Composition {
        notes: run_of(1_000).into_iter().map(note).collect(),
        ..Composition::default()
    };
    let (file, studio) = (tempfile::NamedTempFile::new().unwrap(), open(home));
    fs::write(&file, format::write(&piece)).unwrap();
    studio.import("Run.tonebrush", file.path()).unwrap();
    studio.sleep();
    studio
}

/// Says what it finds, and then paints and saves until it is killed.
fn be_the_victim(home: &Path) -> ! {
    let studio = open(home);
    let found = notes(&studio);
    assert_eq!(found, run_of(found.len()));
    println!(
        "\nopened {} {}",
        found.len(),
        studio.take_notices().join(" ")
    );
    loop {
        let count = paint_on(&studio);
        println!("painted {count}");
        thread::sleep(Duration::from_millis(1));
        if count.is_multiple_of(2) {
            studio.sleep();
            println!("saved {count}");
        }
    }
}

#[test]
fn killed_200_times_it_opens_whole_with_all_that_it_had_saved() {
    if let Some(home) = env::var_os(HOME) {
        be_the_victim(home.as_ref());
    }
    let (home, mut chance) = (tempdir().unwrap(), Noise::new(9));
    drop(long_piece_in(home.path()));
    let [mut saved, mut painted, mut warned] = [1_000, 1_000, 0];

    for round in 0..=200 {
        let [program, words @ ..] =
            alone("mishaps::killed_200_times_it_opens_whole_with_all_that_it_had_saved");
        let mut victim = Command::new(program)
            .args(words)
            .env(HOME, home.path())
            .stdout(Stdio::piped())
            .spawn()
            .unwrap();
        let mut lines = BufReader::new(victim.stdout.take().unwrap())
            .lines()
            .map(Result::unwrap);
        let opened = lines.find_map(|line| line.strip_prefix("opened ").map(String::from));
        // On a busy machine no victim might get as far as saving, so a few are given the time.
        let mut early = Vec::new();
        while round % 50 == 0
            && !early
                .last()
                .is_some_and(|line: &String| line.starts_with("saved"))
        {
            early.push(lines.next().unwrap());
        }
        thread::sleep(Duration::from_millis(10).mul_f32(1.0 + chance.white()));
        victim.kill().and_then(|()| victim.wait()).unwrap();

        let (found, notices) = opened
            .as_ref()
            .and_then(|line| line.split_once(' '))
            .unwrap();
        let found: usize = found.parse().unwrap();
        // A note may be painted, and not yet reported.
        assert!(
            (saved..=painted + 1).contains(&found),
            "{found} notes, of {saved} saved and {painted} painted"
        );
        assert!(["", CUT_OFF].contains(&notices), "{notices}");
        warned += usize::from(notices == CUT_OFF);

        [saved, painted] = [found; 2];
        for line in early.into_iter().chain(lines) {
            match line.split_once(' ').unwrap() {
                ("saved", count) => saved = count.parse().unwrap(),
                (_, count) => painted = count.parse().unwrap(),
            }
        }
    }
    assert!(saved > 1_000 && warned > 0);
    assert_eq!(
        open(home.path())
            .cards()
            .unwrap()
            .iter()
            .filter(|card| card.saved_at.is_some())
            .count(),
        1
    );
}

/// While the disk is spoilt the user is told and the old file is safe. Once it is mended, nobody need ask for the save.
fn survives(home: &Path, [spoil, mend]: [&str; 2], cause: &str) {
    let studio = long_piece_in(home);
    assert!(shell(spoil, home));
    paint_on(&studio);
    studio.sleep();
    assert_eq!(
        state(&studio)["save_failure"],
        format!("the piece cannot be saved: {cause}")
    );
    assert_eq!(notes(&open(home)), run_of(1_000));

    assert!(shell(mend, home));
    let is_saved = |_| {
        thread::sleep(Duration::from_millis(100));
        state(&studio)["is_saving"] == false
    };
    assert!((0..600).any(is_saved));
    drop(studio);
    let studio = open(home);
    assert_eq!(
        (notes(&studio), studio.take_notices()),
        (run_of(1_001), vec![])
    );
}

#[test]
fn a_full_disk_loses_nothing() {
    let Some(home) = small_disk("mishaps::a_full_disk_loses_nothing") else {
        return;
    };
    let filling = [r#"! cat /dev/zero >"$home/film""#, r#"rm "$home/film""#];
    survives(&home, filling, "the device is full");

    let studio = open(&home);
    assert!(shell(filling[0], &home));
    paint_on(&studio);
    drop(studio);
    let studio = open(&home);
    assert_eq!(
        (notes(&studio), studio.take_notices()),
        (run_of(1_001), vec![CUT_OFF.into()])
    );
}

#[test]
fn a_read_only_folder_loses_nothing() {
    let Some(home) = small_disk("mishaps::a_read_only_folder_loses_nothing") else {
        return;
    };
    let locking = [
        r#"mount --bind -o ro "$home" "$home""#,
        r#"umount --lazy "$home""#,
    ];
    survives(&home, locking, "the folder is read-only or locked");
}

#[test]
fn however_the_newest_file_is_damaged_the_version_before_opens_and_the_user_is_told() {
    let damages: [fn(&mut Vec<u8>); 4] = [
        Vec::clear,
        |file| file.truncate(40_000),
        |file| file.fill(0),
        |file| file[4_096..8_192].fill(0xff),
    ];
    for (number, damage) in damages.into_iter().enumerate() {
        let home = tempdir().unwrap();
        let studio = long_piece_in(home.path());
        paint_on(&studio);
        let key = state(&studio)["key"].as_str().unwrap().to_owned();
        let was_open = number % 2 == 0;
        if !was_open {
            studio.new_piece();
        }
        drop(studio);

        let path = home.path().join(format!("library/{key}.tonebrush"));
        let mut file = fs::read(&path).unwrap();
        damage(&mut file);
        fs::write(&path, &file).unwrap();

        let studio = open(home.path());
        if !was_open {
            studio.open_piece(&key).unwrap();
        }
        let notice = studio.take_notices().concat();
        assert!(
            notice.starts_with("“Run” cannot be opened")
                && notice.ends_with("a copy of the version before it"),
            "{notice}"
        );
        assert_eq!(notes(&studio), run_of(1_000));
        drop(studio);
        assert!(fs::read(path).unwrap() == file);
    }
}

#[test]
fn damaged_settings_are_reported_and_the_latest_piece_opens() {
    let home = tempdir().unwrap();
    drop(long_piece_in(home.path()));
    fs::write(home.path().join("settings.json"), [0; 300]).unwrap();
    let studio = open(home.path());
    assert!(studio.take_notices()[0].starts_with("the settings were damaged"));
    assert_eq!(notes(&studio), run_of(1_000));
}

#[test]
fn two_windows_on_one_piece_each_keep_their_work_in_one_piece_of_their_own() {
    let (first, home) = new_studio();
    paint(&first, &[(0.1, 0.0)]);
    first.sleep();
    let second = open(home.path());
    for beat in [1.1, 2.1] {
        for (window, row) in [(&first, 1.0), (&second, 2.0)] {
            paint(window, &[(beat, row)]);
            window.sleep();
        }
    }
    assert_eq!(
        [&first, &second].map(|window| window.take_notices().len()),
        [0, 1]
    );

    let third = open(home.path());
    assert_eq!(notes(&third), notes(&second));
    for (window, key) in [(&first, 62.0), (&second, 64.0)] {
        third
            .open_piece(state(window)["key"].as_str().unwrap())
            .unwrap();
        assert_eq!(
            notes(&third),
            [(0.0, 1.0, 60.0), (1.0, 1.0, key), (2.0, 1.0, key)]
        );
    }
    assert_eq!(
        fs::read_dir(home.path().join("library")).unwrap().count(),
        2
    );
}
