//! The `sensor` commands, running the real btleplug against a pretend BlueZ on a private bus.

mod mishaps;

use std::io::{BufRead, BufReader};
use std::process::{Child, Output, Stdio};
use std::time::{Duration, Instant};

use serde_json::Value;
use tonebrush_pretend::{BUS_VARIABLE, Bluez, Strap};

use crate::{Desk, peak};

/// A desk among straps.
struct Room {
    desk: Desk,
    bluez: Bluez,
}

impl Room {
    fn with(straps: Vec<Strap>) -> Self {
        Self {
            desk: Desk::new(),
            bluez: Bluez::start(straps).unwrap(),
        }
    }

    fn start(&self, words: &str) -> Child {
        let mut command = self.desk.command(words);
        command
            .env(BUS_VARIABLE, self.bluez.address())
            .stdout(Stdio::piped())
            .stderr(Stdio::piped());
        command.spawn().unwrap()
    }

    /// The standard output of a command that must succeed.
    fn run(&self, words: &str) -> String {
        String::from_utf8(succeeded(self.start(words)).stdout).unwrap()
    }

    fn complaint(&self, words: &str) -> String {
        let output = self.start(words).wait_with_output().unwrap();
        assert_eq!(output.status.code(), Some(1), "{words}");
        String::from_utf8(output.stderr).unwrap()
    }

    /// The loudest sample among the speaker's latest `seconds`.
    fn latest_peak(&self, seconds: f64) -> f32 {
        let bytes = std::fs::read(self.desk.path("speaker.wav")).unwrap_or_default();
        let samples = bytes
            .get(44..)
            .unwrap_or_default()
            .as_chunks()
            .0
            .iter()
            .rev();
        let latest = samples
            .take((seconds * 96e3) as usize)
            .map(|&pair| f32::from(i16::from_le_bytes(pair)) / 32_768.0);
        peak(&latest.collect::<Vec<_>>())
    }
}

fn succeeded(child: Child) -> Output {
    let output = child.wait_with_output().unwrap();
    assert!(
        output.status.success(),
        "{}",
        String::from_utf8_lossy(&output.stderr)
    );
    output
}

fn send_interrupt(child: &Child) {
    let sent = std::process::Command::new("sh")
        .args(["-c", &format!("kill -INT {}", child.id())])
        .status();
    assert!(sent.unwrap().success());
}

fn interrupt(child: Child) -> Output {
    send_interrupt(&child);
    succeeded(child)
}

fn wait_until(is_so: impl Fn() -> bool) {
    let began = Instant::now();
    while !is_so() {
        assert!(
            began.elapsed() < Duration::from_secs(60),
            "it never happened"
        );
        std::thread::sleep(Duration::from_millis(20));
    }
}

/// The values of each line of `stream`.
fn values_of(lines: &str, stream: &str) -> Vec<Vec<f64>> {
    let lines = lines
        .lines()
        .map(|line| serde_json::from_str::<Value>(line).unwrap());
    let own = lines.filter(|line| line["stream"] == stream && line["t"].is_f64());
    own.map(|line| serde_json::from_value(line["values"].clone()).unwrap())
        .collect()
}

#[test]
fn a_scan_names_each_kind_of_strap_and_nothing_else() {
    let room = Room::with(Strap::one_of_each());
    let found: Vec<Value> =
        serde_json::from_str(&room.run("sensor scan --seconds 3 --json")).unwrap();
    let mut found: Vec<String> = found
        .iter()
        .map(|it| format!("{} {} {}", it["address"], it["name"], it["profile"]))
        .collect();
    found.sort();
    let expected = [
        ("Pretend pulse", "heart_rate"),
        ("Polar H10 pretend", "polar_pmd"),
        ("Polar Sense pretend", "polar_pmd"),
        ("WT901 pretend", "witmotion"),
        ("MyoWare pretend", "myoware"),
        ("UART pretend", "nordic_uart"),
        ("HM-10 pretend", "hm10"),
    ];
    let row =
        |(place, (name, profile))| format!(r#""00:00:5E:00:53:0{place}" "{name}" "{profile}""#);
    assert_eq!(found, (0..).zip(expected).map(row).collect::<Vec<_>>());
    assert!(!room.bluez.is_scanning());
}

fn assert_plays(strap: Strap, words: &str, instrument: &str) {
    let room = Room::with(vec![Strap::lamp(), strap]);
    let playing = room.start(&format!("sensor play {words} -o take.tonebrush"));
    wait_until(|| room.latest_peak(0.1) > 0.01);
    interrupt(playing);
    assert!(!room.desk.notes_of("take.tonebrush", instrument).is_empty());
}

#[test]
fn a_heart_rate_strap_goes_from_scan_to_sound() {
    assert_plays(Strap::heart_rate(), "pulse --scene pulse", "drums");
}

#[test]
fn a_polar_h10_goes_from_scan_to_sound_paired_or_not() {
    assert_plays(Strap::polar_h10(), "h10 --scene melody", "flute");
    assert_plays(Strap::unpaired_polar_h10(), "h10 --scene pulse", "drums");
}

#[test]
fn a_verity_sense_goes_from_scan_to_sound() {
    assert_plays(Strap::verity_sense(), "sense --scene glide", "sine");
}

#[test]
fn a_wit_motion_goes_from_scan_to_sound() {
    assert_plays(
        Strap::wit_motion(),
        "00:00:5e:00:53:01 --scene air-drum",
        "drums",
    );
}

#[test]
fn a_myoware_goes_from_scan_to_sound() {
    assert_plays(Strap::myoware(), "myo --scene melody", "flute");
}

#[test]
fn each_serial_bridge_goes_from_scan_to_sound() {
    assert_plays(Strap::nordic_uart(), "uart --scene melody", "flute");
    assert_plays(Strap::hm_10(), "hm-10 --scene quartet", "low-piano-1");
}

#[test]
fn a_polar_is_subscribed_to_then_started_and_at_the_end_stopped() {
    let room = Room::with(vec![Strap::polar_h10()]);
    let lines = room.run("sensor watch H10 --seconds 9 -o chest.csv");
    let expected = [
        "connect",
        "subscribe 2a19",
        "subscribe 2a37",
        "subscribe 5c81",
        "subscribe 5c82",
        "write 01 00",
        "write 02 00 00 01 82 00 01 01 0e 00",
        "write 01 02",
        "write 02 02 00 01 c8 00 01 01 10 00 02 01 08 00",
        "write 03 00",
        "write 03 02",
        "disconnect",
    ];
    assert_eq!(room.bluez.log("Polar H10 pretend"), expected);

    assert_eq!(values_of(&lines, "battery_percent"), [[85.0]]);
    assert!(
        values_of(&lines, "ecg_uv")
            .iter()
            .any(|uv| (1_000.0..1_200.0).contains(&uv[0]))
    );
    assert!(
        values_of(&lines, "rr_ms")
            .iter()
            .all(|ms| (600.0..950.0).contains(&ms[0]))
    );
    let recorded = room.desk.analysis("chest.csv");
    assert!(
        recorded["kind"] == "ecg" && recorded["beats"].as_array().unwrap().len() >= 4,
        "{recorded}"
    );
}

#[test]
fn motion_comes_in_g_and_a_wit_motion_is_set_to_100_hz() {
    let room = Room::with(vec![Strap::wit_motion(), Strap::verity_sense()]);
    let [wit, verity] =
        ["WT901", "Sense"].map(|name| room.run(&format!("sensor watch {name} --seconds 3")));
    for accelerations in [&wit, &verity].map(|lines| values_of(lines, "acc_g")) {
        let is_gravity = |g: &Vec<f64>| (g[0].hypot(g[1]).hypot(g[2]) - 1.0).abs() < 0.02;
        assert!(!accelerations.is_empty() && accelerations.iter().all(is_gravity));
    }
    assert_eq!(values_of(&wit, "battery_percent"), [[75.0]]);
    let writes = [
        "write ff aa 69 88 b5",
        "write ff aa 96 00 00",
        "write ff aa 03 09 00",
        "write ff aa 27 64 00",
    ];
    assert_eq!(room.bluez.log("WT901 pretend")[2..6], writes);
}

#[test]
fn a_link_that_drops_is_back_within_three_seconds_and_garbled_packets_are_counted() {
    let (room, name) = (Room::with(vec![Strap::polar_h10()]), "Polar H10 pretend");
    let mut watching = room.start("sensor watch H10");
    let lines = BufReader::new(watching.stdout.take().unwrap()).lines();
    let lines = lines.map(|line| serde_json::from_str::<Value>(&line.unwrap()).unwrap());
    let mut times = lines
        .filter(|line| line["stream"] == "acc_g")
        .map(|line| line["t"].as_f64().unwrap());

    let mut last = times.next().unwrap();
    room.bluez.inject(name, &[2, 1, 2, 3]);
    room.bluez.inject(name, &[0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 7]);
    times.by_ref().take(100).for_each(|time| last = time);
    room.bluez.set_in_reach(name, false);
    std::thread::sleep(Duration::from_millis(500));
    room.bluez.set_in_reach(name, true);

    let gap = times
        .by_ref()
        .map(|time| time - std::mem::replace(&mut last, time))
        .find(|&step| step > 0.3)
        .unwrap();
    println!("the samples stopped for {gap:.2} s, of which the strap was away for 0.5");
    assert!(gap < 3.5);
    // The stream was still running, and had to be stopped before it could be started.
    let starts = || {
        room.bluez
            .log(name)
            .iter()
            .filter(|entry| entry.starts_with("write 02 02"))
            .count()
    };
    wait_until(|| starts() == 3);
    let drain = std::thread::spawn(|| times.count());
    let warnings = String::from_utf8(interrupt(watching).stderr).unwrap();
    drain.join().unwrap();
    assert!(
        warnings.contains("the link is lost")
            && warnings.contains("2 packets were short or garbled"),
        "{warnings}"
    );
}

#[test]
fn a_polar_that_keeps_dropping_its_link_is_asked_for_its_heart_rate_alone() {
    let (room, name) = (Room::with(vec![Strap::polar_h10()]), "Polar H10 pretend");
    let watching = room.start("sensor watch H10");
    let count = |wanted: &str| {
        room.bluez
            .log(name)
            .iter()
            .filter(|entry| *entry == wanted)
            .count()
    };
    for link in 1..=3 {
        wait_until(|| count("write 01 00") == link);
        room.bluez.set_in_reach(name, false);
        room.bluez.set_in_reach(name, true);
    }
    wait_until(|| count("subscribe 2a37") == 4);
    interrupt(watching);
    assert_eq!(count("subscribe 5c82"), 3);
}

#[test]
fn a_lost_link_ends_its_note_and_the_take_is_kept() {
    let room = Room::with(vec![Strap::myoware()]);
    let playing = room.start("sensor play myo --scene glide --dry -o take.tonebrush");
    wait_until(|| room.latest_peak(0.05) > 0.01);
    room.bluez.set_in_reach("MyoWare pretend", false);
    wait_until(|| room.latest_peak(1.0) == 0.0);
    interrupt(playing);
    assert!(!room.desk.notes_of("take.tonebrush", "sine").is_empty());
}

#[test]
fn two_straps_play_at_once_each_with_its_own_instrument() {
    let room = Room::with(vec![Strap::myoware(), Strap::wit_motion()]);
    room.run("sensor play myo wt9 --scene melody --seconds 7 -o take.tonebrush");
    let [muscle, tilt] =
        ["flute", "cello"].map(|instrument| room.desk.notes_of("take.tonebrush", instrument));
    let overlap = |a: &[f64; 4], b: &[f64; 4]| a[0] < b[0] + b[1] && b[0] < a[0] + a[1];
    assert!(
        muscle.iter().any(|a| tilt.iter().any(|b| overlap(a, b))),
        "{muscle:?} {tilt:?}"
    );
    assert!(
        ["MyoWare pretend", "WT901 pretend"].iter().all(|name| room
            .bluez
            .log(name)
            .last()
            .unwrap()
            == "disconnect")
    );
}

#[test]
fn each_trouble_says_what_to_do() {
    let room = Room::with(vec![
        Strap::polar_h10(),
        Strap::verity_sense(),
        Strap::heart_rate(),
    ]);
    assert!(
        room.desk
            .complaint("sensor scan")
            .contains("no Bluetooth was found")
    );
    assert!(
        room.complaint("sensor watch polar")
            .contains("Give its address")
    );
    assert!(
        room.complaint("sensor play h10 --scene air-drum")
            .contains("needs motion that arrives without delay")
    );

    let watching = room.start("sensor watch pulse --seconds 3");
    wait_until(|| {
        room.bluez
            .log("Pretend pulse")
            .contains(&"subscribe 2a37".into())
    });
    room.bluez.inject("Pretend pulse", &[0x04, 0]);
    assert!(
        String::from_utf8(succeeded(watching).stderr)
            .unwrap()
            .contains("Moisten its pads")
    );

    room.bluez.set_powered(false);
    assert!(
        room.complaint("sensor scan")
            .contains("Bluetooth is off. Switch it on")
    );
}
