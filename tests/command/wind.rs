//! The wind scene, presets, and OSC against Debian's `liblo-tools`, on loopback.

use std::f64::consts::TAU;
use std::io::{BufRead, BufReader, Read};
use std::net::UdpSocket;
use std::process::{Child, Stdio};
use std::time::{Duration, Instant};

use tonebrush_dsp::rms;

use super::*;

/// `seconds` at 100 Hz of a sensor that lies flat and faces `heading(t)` degrees to the right.
fn turning(desk: &Desk, name: &str, seconds: u32, heading: impl Fn(f64) -> f64) {
    let row = |t: f64| {
        format!(
            "{t},0,0,1,0,0,{}\n",
            (180.0 - heading(t)).rem_euclid(360.0) - 180.0
        )
    };
    desk.write(
        name,
        "time_s,ax,ay,az,roll,pitch,yaw\n".to_owned()
            + &String::from_iter((0..100 * seconds).map(|step| row(f64::from(step) / 100.0))),
    );
}

fn channels(desk: &Desk, name: &str) -> Vec<Vec<f32>> {
    let (spec, samples) = desk.wav(name);
    (0..spec.channels.into())
        .map(|channel| {
            samples
                .iter()
                .copied()
                .skip(channel)
                .step_by(spec.channels.into())
                .collect()
        })
        .collect()
}

fn part(samples: &[f32], from: f64, to: f64) -> &[f32] {
    &samples[(from * 48e3) as usize..(to * 48e3) as usize]
}

fn decibels(channels: &[Vec<f32>], from: f64, to: f64) -> f32 {
    10.0 * channels
        .iter()
        .map(|it| rms(part(it, from, to)).powi(2))
        .sum::<f32>()
        .log10()
}

/// The mean power at `hz` in half seconds, in decibels.
fn power_at(samples: &[f32], hz: f64) -> f64 {
    let weights = Vec::from_iter((0..24_000).map(f64::from).map(|i| {
        (
            1.0 - (TAU * i / 24e3).cos(),
            (TAU * hz * i / 48e3).sin_cos(),
        )
    }));
    let power = |frame: &[f32]| {
        let add = |sum: (f64, f64), (&x, &(weight, (sin, cos))): (&f32, _)| {
            (
                sum.0 + f64::from(x) * weight * cos,
                sum.1 + f64::from(x) * weight * sin,
            )
        };
        let (real, imaginary) = frame.iter().zip(&weights).fold((0.0, 0.0), add);
        real * real + imaginary * imaginary
    };
    10.0 * samples
        .windows(24_000)
        .step_by(12_000)
        .map(power)
        .sum::<f64>()
        .log10()
}

#[test]
fn the_twelve_resonances_lie_where_the_state_puts_them() {
    let desk = Desk::new();
    for (degrees_a_second, lowest, ratio) in [
        (8.0, 160.0, 1.15),
        (45.0, 240.0, 1.2),
        (130.0, 320.0, 1.25),
        (300.0, 400.0, 1.3_f64),
    ] {
        turning(&desk, "turn.csv", 22, |t| degrees_a_second * t);
        desk.run("sonify turn.csv --scene wind --float -o wind.wav");
        let heard = channels(&desk, "wind.wav");
        let at = |place: f64| power_at(part(&heard[0], 2.0, 22.0), lowest * ratio.powf(place));
        let least = (0..12)
            .map(f64::from)
            .map(|place| at(place) - at(place - 0.5).max(at(place + 0.5)))
            .fold(f64::MAX, f64::min);
        println!("from {lowest} Hz by {ratio}: each stands out by {least:.1} dB or more");
        assert!(least > 6.0 && at(11.0) - at(12.0) > 10.0);
    }
}

#[test]
fn a_full_turn_goes_through_all_four_speakers_at_level_power_and_stillness_is_quiet() {
    let desk = Desk::new();
    turning(&desk, "turn.csv", 26, |t| 90.0 * t.min(18.0));
    for count in [4, 2] {
        desk.run(&format!(
            "sonify turn.csv --scene wind --channels {count} --float -o {count}.wav"
        ));
        let heard = channels(&desk, &format!("{count}.wav"));
        // Each second is a quarter turn, around one speaker. Four turns are taken together, since noise has no level of its own.
        let quarter = |channels: &[Vec<f32>], first: u32| {
            let powers = (0..4)
                .map(|turn| f64::from(first + 4 * turn))
                .map(|from| 10_f32.powf(decibels(channels, from, from + 1.0) / 10.0));
            10.0 * (powers.sum::<f32>() / 4.0).log10()
        };
        let loudest = |first| {
            (0..count)
                .max_by(|&a, &b| {
                    quarter(&heard[a..=a], first).total_cmp(&quarter(&heard[b..=b], first))
                })
                .unwrap()
        };
        assert_eq!(
            [2, 3, 4, 5].map(|first| loudest(first - 1)),
            if count == 4 {
                [3, 2, 0, 1]
            } else {
                [1, 0, 0, 1]
            }
        );

        let levels = [1, 2, 3, 4].map(|first| quarter(&heard, first));
        let spread = levels.into_iter().fold(f32::MIN, f32::max)
            - levels.into_iter().fold(f32::MAX, f32::min);
        let [settling, still] =
            [(19.0, 23.0), (24.0, 26.0)].map(|(from, to)| levels[0] - decibels(&heard, from, to));
        println!(
            "{count} speakers: {:.1} dB, within {spread:.1}; stillness is {settling:.1} dB quieter, and then {still:.1}",
            levels[0]
        );
        assert!(spread < 1.5 && settling > 6.0 && still > 12.0);
    }
    assert_eq!(
        desk.read("4.wav")[40],
        0x33,
        "the header names the four corners"
    );
}

#[test]
fn yaw_passing_behind_a_hole_and_a_jump_in_time_make_no_click() {
    let desk = Desk::new();
    turning(&desk, "turn.csv", 12, |t| 90.0 * t);
    let spoilt = |(place, line): (usize, &str)| match place {
        500 => "4.99,NaN,0,1,0,0,inf\n".into(),
        700..900 => String::new(),
        _ => format!("{line}\n"),
    };
    desk.write(
        "spoilt.csv",
        String::from_utf8(desk.read("turn.csv"))
            .unwrap()
            .lines()
            .enumerate()
            .map(spoilt)
            .collect::<String>(),
    );
    desk.run("sonify spoilt.csv --scene wind --channels 4 --dry --float -o wind.wav");

    // The wind falls away above 4 kHz, so its sixth difference is small, and a step's is twenty times the step.
    let sixth = |run: &[f32]| {
        [1.0, -6.0, 15.0, -20.0, 15.0, -6.0, 1.0]
            .iter()
            .zip(run)
            .map(|(weight, x)| weight * x)
            .sum::<f32>()
    };
    let heard = channels(&desk, "wind.wav");
    let roughest = |from, to| {
        heard
            .iter()
            .map(|it| peak(&Vec::from_iter(part(it, from, to).windows(7).map(sixth))))
            .fold(0.0, f32::max)
    };
    assert!(
        heard.concat().iter().all(|sample| sample.is_finite())
            && roughest(0.0, 12.0) < 1.5 * roughest(2.3, 4.8)
    );
    assert!(decibels(&heard, 7.5, 8.9) < decibels(&heard, 3.0, 5.0) - 6.0);
}

#[test]
fn the_voice_is_heard_at_its_own_pitch_once_the_player_has_left() {
    let desk = Desk::new();
    turning(&desk, "turn.csv", 3, |t| 90.0 * t);
    desk.run("note sine --hz 2140 --seconds 1 -o voice.wav");
    desk.run("sonify turn.csv --scene wind --voice voice.wav -o wind.wav");
    let heard = &channels(&desk, "wind.wav")[0];
    assert!(
        power_at(part(heard, 4.5, 7.0), 2_140.0) > power_at(part(heard, 0.4, 2.9), 2_140.0) + 30.0
    );
}

#[test]
fn a_preset_reroutes_a_scene_and_a_bad_one_names_its_route() {
    let desk = Desk::new();
    turning(&desk, "turn.csv", 4, |t| 88.0 * t.min(2.0));
    let melody = String::from_utf8(desk.run("preset melody")).unwrap();
    desk.write(
        "compass.json",
        melody
            .replace("effort", "heading")
            .replace("\"value\":0.0", "\"value\":-12"),
    );
    desk.run("sonify turn.csv --preset compass.json -o take.tonebrush");
    // From the front to 176 degrees is from the middle of the ten steps to the top, an octave down.
    let keys = desk
        .rows("notes take.tonebrush --json")
        .into_iter()
        .map(|it| (69.0 + 12.0 * (it["hz"].as_f64().unwrap() / 440.0).log2()).round());
    assert_eq!(Vec::from_iter(keys), [57.0, 59.0, 60.0, 62.0, 64.0]);

    desk.write("bad.json", melody.replace("\"value\":1.0", "\"value\":3"));
    let output = desk.try_to("sonify turn.csv --preset bad.json -o take.tonebrush");
    assert_eq!(
        (
            output.status.code(),
            String::from_utf8(output.stderr).unwrap()
        ),
        (
            Some(1),
            "error: bad.json: in route 2, to “volume”, the value is 3, but must be from 0 to 1\n"
                .into()
        )
    );
}

#[test]
fn a_score_of_the_wind_is_a_sketch_on_its_brushes() {
    let desk = Desk::new();
    turning(&desk, "turn.csv", 8, |t| 200.0 * t.min(3.0));
    desk.run("sonify turn.csv --scene wind -o take.tonebrush");
    assert_eq!(
        Vec::from_iter(
            desk.rows("notes take.tonebrush --json")
                .iter()
                .map(|it| it["instrument"].clone())
        ),
        ["wind", "pad"]
    );
}

/// Ends its process, whatever becomes of the test.
struct Running(Child);

impl Drop for Running {
    fn drop(&mut self) {
        self.0.kill().and_then(|()| self.0.wait()).ok();
    }
}

#[test]
fn another_program_drives_the_wind_and_reads_what_we_send() {
    let (desk, free) = (
        Desk::new(),
        UdpSocket::bind("127.0.0.1:0")
            .unwrap()
            .local_addr()
            .unwrap()
            .port(),
    );
    let dump = Command::new("oscdump")
        .args(["-L", &free.to_string()])
        .stdout(std::fs::File::create(desk.path("dump")).unwrap())
        .spawn();
    let _dump = Running(dump.expect("`./run test` installs liblo-tools"));
    let words = format!(
        "sensor play osc:0 --scene wind --channels 4 --osc 127.0.0.1:{free} --seconds 60 -o take.wav"
    );
    let mut ours = Running(desk.command(&words).stderr(Stdio::piped()).spawn().unwrap());
    let (mut said, mut line) = (BufReader::new(ours.0.stderr.take().unwrap()), String::new());
    said.read_line(&mut line).unwrap();
    let port = line
        .trim()
        .strip_prefix("Listening for OSC on 127.0.0.1:")
        .expect(&line);

    let send = |message: &str| {
        assert!(
            Command::new("oscsend")
                .args(["127.0.0.1", port])
                .args(message.split(' '))
                .status()
                .unwrap()
                .success()
        )
    };
    let has = |wanted: &str| String::from_utf8_lossy(&desk.read("dump")).contains(wanted);
    send("/tonebrush/1/orientation s north");
    send("/tonebrush/1/orientation fffiii 0 0 0 0 0 1000");
    let began = Instant::now();
    while !(has("/tonebrush/1/heading f 0.875") && has("/tonebrush/2/step f 1.0"))
        || began.elapsed() < Duration::from_secs(2)
    {
        assert!(
            began.elapsed() < Duration::from_secs(50),
            "{}",
            String::from_utf8_lossy(&desk.read("dump"))
        );
        [
            "/tonebrush/1/orientation fffiii -135 0 0 0 0 1000",
            "/tonebrush/1/activity f 1",
            "/tonebrush/2/step f 1",
        ]
        .into_iter()
        .for_each(send);
    }
    assert!(
        has("/tonebrush/1/orientation fffiii -135.0")
            && has(" 0 0 1000")
            && has("/tonebrush/1/matrix fffffffff -0.7071")
    );

    assert!(
        Command::new("sh")
            .args(["-c", &format!("kill -INT {}", ours.0.id())])
            .status()
            .unwrap()
            .success()
    );
    said.read_to_string(&mut line).unwrap();
    assert!(
        ours.0.wait().unwrap().success() && line.contains("unknown or too many: 1\n"),
        "{line}"
    );
    for name in ["take.wav", "speaker.wav"] {
        let levels = Vec::from_iter(channels(&desk, name).iter().map(|it| rms(it)));
        assert!(
            levels[..3].iter().all(|&other| levels[3] > 1.5 * other),
            "{name}: {levels:?}"
        );
    }
}
