//! A take is on the disk as it is played, and is offered again if it never reaches a piece.

use std::io::{BufRead, BufReader};
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};
use std::{env, thread};

use tonebrush_dsp::Noise;
use tonebrush_sensor::Kind;
use tonebrush_studio::{TakeKind, Taping};

use super::processes::{HOME, alone};
use super::*;

const RATE: u32 = 44_100;
const STEP: Duration = Duration::from_millis(20);

/// A fiftieth of a second of a tone at 200 Hz.
pub(super) fn hum() -> Vec<i16> {
    let sample = |frame: u32| {
        8_000.0 * (std::f64::consts::TAU * 200.0 * f64::from(frame) / f64::from(RATE)).sin()
    };
    (0..RATE / 50).map(|frame| sample(frame) as i16).collect()
}

pub(super) fn record_hum(studio: &Studio, purpose: Taping, seconds: u32) {
    studio.start_microphone_take(purpose, RATE).unwrap();
    for _ in 0..50 * seconds {
        studio.record_microphone(&hum()).unwrap();
    }
}

/// Records a take of `kind` until it is killed, and keeps saying how many seconds it has recorded.
fn record_until_killed(kind: TakeKind, home: &Path) -> ! {
    let studio = open(home);
    let stage = studio.stage().unwrap();
    if kind == TakeKind::Backing {
        studio.start_microphone_take(Taping::Backing, RATE).unwrap();
    } else {
        studio.open_stage().unwrap();
        if kind == TakeKind::Wind {
            studio.add_demonstration(Kind::Motion).unwrap();
            stage.choose_scene("wind").unwrap();
        } else {
            stage.add_pad().unwrap();
        }
        studio.start_take().unwrap();
    }

    let start = Instant::now();
    for step in 1_u32.. {
        let seconds = match kind {
            TakeKind::Backing => {
                studio.record_microphone(&hum()).unwrap();
                (step * STEP).as_secs_f64()
            }
            _ => {
                // Three short notes, and then one that is held until the end.
                let place = f64::from((step / 10).min(3)) / 4.0;
                stage.touch(Some([place; 2]));
                start.elapsed().as_secs_f64()
            }
        };
        println!("\nrecorded {seconds}");
        // The microphone's samples carry their own time, so they need not wait for the clock.
        thread::sleep(if kind == TakeKind::Backing {
            STEP / 20
        } else {
            STEP
        });
    }
    unreachable!()
}

/// Kills a recording once it has lasted for `moment`. Returns the seconds that it had recorded, and those that come back.
fn kill_at(moment: f64, kind: TakeKind, test: &str) -> (f64, f64) {
    let (home, [program, words @ ..]) = (tempdir().unwrap(), alone(test));
    let mut command = Command::new(program);
    let mut victim = command
        .args(words)
        .env(HOME, home.path())
        .stdout(Stdio::piped())
        .spawn()
        .unwrap();
    let lines = BufReader::new(victim.stdout.take().unwrap())
        .lines()
        .map(Result::unwrap);
    let mut reports = lines.filter_map(|line| line.strip_prefix("recorded ")?.parse::<f64>().ok());
    let at_kill = reports.find(|&seconds| seconds >= moment).unwrap();
    victim.kill().and_then(|()| victim.wait()).unwrap();
    let recorded = reports.last().unwrap_or(at_kill);

    let studio = open(home.path());
    let takes = studio.interrupted_takes();
    assert_eq!(Vec::from_iter(takes.iter().map(|take| take.kind)), [kind]);
    studio.keep_interrupted_take(&takes[0].key, "Take").unwrap();
    drop(studio);

    let studio = open(home.path());
    assert_eq!(
        (studio.interrupted_takes(), studio.take_messages()),
        (vec![], vec![])
    );
    (recorded, studio.snapshot().duration().0)
}

fn comes_back_from_50_kills(kind: TakeKind, test: &str) {
    if let Some(home) = env::var_os(HOME) {
        record_until_killed(kind, home.as_ref());
    }
    let mut chance = Noise::new(kind as u32 + 1);
    // Some takes are long, so that a writer which stops after a while is found out.
    let longest = |number: u32| if number.is_multiple_of(10) { 8.0 } else { 2.0 };
    let moment = |number| longest(number) * (0.75 + 0.25 * f64::from(chance.white()));
    let moments = Vec::from_iter((0..50).map(moment));
    // The victims mostly wait for the clock, so several run at once.
    let outcomes = thread::scope(|scope| {
        let kill_each =
            |moments: &[f64]| Vec::from_iter(moments.iter().map(|&at| kill_at(at, kind, test)));
        let killers = Vec::from_iter(
            moments
                .chunks(17)
                .map(|chunk| scope.spawn(move || kill_each(chunk))),
        );
        Vec::from_iter(
            killers
                .into_iter()
                .flat_map(|killer| killer.join().unwrap()),
        )
    });

    let mut losses = Vec::from_iter(outcomes.iter().map(|(recorded, kept)| recorded - kept));
    losses.sort_by(f64::total_cmp);
    println!(
        "{kind:?}: lost from {:.2} to {:.2} s",
        losses[0], losses[49]
    );
    assert!(losses[49] <= 1.0 && losses[0] > -1.0, "{outcomes:?}");
}

#[test]
fn a_take_of_notes_comes_back_from_50_kills() {
    comes_back_from_50_kills(
        TakeKind::Notes,
        "takes::a_take_of_notes_comes_back_from_50_kills",
    );
}

#[test]
fn a_take_of_the_wind_comes_back_from_50_kills() {
    comes_back_from_50_kills(
        TakeKind::Wind,
        "takes::a_take_of_the_wind_comes_back_from_50_kills",
    );
}

#[test]
fn a_take_of_the_microphone_comes_back_from_50_kills() {
    comes_back_from_50_kills(
        TakeKind::Backing,
        "takes::a_take_of_the_microphone_comes_back_from_50_kills",
    );
}

#[test]
fn a_take_is_not_offered_while_another_window_records_it_or_once_it_is_saved() {
    let (studio, home) = new_studio();
    record_hum(&studio, Taping::Backing, 1);
    assert_eq!(open(home.path()).interrupted_takes(), []);

    studio.finish_microphone_take("Me").unwrap();
    studio.sleep();
    assert_eq!(fs::read_dir(home.path().join("takes")).unwrap().count(), 0);
}

#[test]
fn a_take_whose_piece_was_never_saved_is_offered_again_where_it_began() {
    let (studio, home) = new_studio();
    fs::write(
        home.path().join("library"),
        "a file where the folder should be",
    )
    .unwrap();
    studio.editor().tools().seek(Beats(2.5));
    record_hum(&studio, Taping::Backing, 1);
    studio.finish_microphone_take("Me").unwrap();
    drop(studio);

    fs::remove_file(home.path().join("library")).unwrap();
    let studio = open(home.path());
    let kept = studio.keep_interrupted_take(&studio.interrupted_takes()[0].key, "Me");
    assert_eq!(kept.unwrap().unwrap().opening[0], 2.5);
    assert_eq!(studio.snapshot().backing.unwrap().to.0, 1.0);
}

#[test]
fn an_interrupted_recording_replaces_no_other() {
    let (studio, home) = new_studio();
    record_hum(&studio, Taping::Backing, 1);
    studio.finish_microphone_take("First").unwrap();
    record_hum(&studio, Taping::Backing, 2);
    drop(studio);

    let studio = open(home.path());
    studio
        .keep_interrupted_take(&studio.interrupted_takes()[0].key, "Second")
        .unwrap();
    let names = Vec::from_iter(studio.snapshot().backings().map(|it| it.name.clone()));
    assert_eq!(names, ["Second", "First"]);
}

#[test]
fn an_interrupted_sound_becomes_an_instrument() {
    let (studio, home) = new_studio();
    record_hum(&studio, Taping::Instrument, 2);
    drop(studio);

    let studio = open(home.path());
    let key = studio.interrupted_takes().remove(0).key;
    assert_eq!(studio.keep_interrupted_take(&key, "Hum").unwrap(), None);
    let brush = studio.editor().canvas().brush().clone();
    // 200 Hz is nearest to G3.
    assert_eq!((brush.name.as_str(), brush.middle().0), ("Hum", 55.0));
}

#[test]
fn an_interrupted_take_stays_from_start_to_start_until_it_is_deleted_for_good() {
    let (studio, home) = new_studio();
    record_hum(&studio, Taping::Backing, 1);
    drop(studio);
    assert_eq!(open(home.path()).interrupted_takes().len(), 1);

    let studio = open(home.path());
    let take = studio.space_uses().unwrap().remove(0);
    studio.delete_for_good(take.kind, &take.key).unwrap();
    assert_eq!(fs::read_dir(home.path().join("takes")).unwrap().count(), 0);
}

#[test]
fn a_take_with_nothing_in_it_is_removed_and_a_file_that_is_no_take_is_left_alone() {
    let (studio, home) = new_studio();
    let takes = home.path().join("takes");
    fs::create_dir(&takes).unwrap();
    for name in [
        "a@0.notes",
        "b@16.5.backing",
        "c@0.wind",
        "d@0.of-a-later-version",
    ] {
        fs::write(takes.join(name), "").unwrap();
    }
    assert_eq!(studio.interrupted_takes(), []);
    assert_eq!(fs::read_dir(takes).unwrap().count(), 1);
}
