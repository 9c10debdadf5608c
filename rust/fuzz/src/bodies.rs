//! What comes from a sensor, and the presets that steer it.

use std::path::Path;

use tonebrush_score::format;
use tonebrush_sensor::feature::{Calibration, Tracker};
use tonebrush_sensor::osc::{self, Heard};
use tonebrush_sensor::signal::{Hints, Signal};
use tonebrush_sensor::strap::{self, ProtocolOutput, StrapKind};
use tonebrush_sensor::{Kind, Sample, Stream};
use tonebrush_stage::{Preset, Take};
use tonebrush_synth::Orchestra;
use uuid::{Uuid, uuid};

use crate::folder::Folder;

/// The heart rate's, and Polar's control point and data.
const CHARACTERISTICS: [Uuid; 3] = [
    uuid!("00002a37-0000-1000-8000-00805f9b34fb"),
    uuid!("fb005c81-02e7-f387-1cad-8acd2d8df0c8"),
    uuid!("fb005c82-02e7-f387-1cad-8acd2d8df0c8"),
];

pub(crate) fn preset(input: &[u8]) -> bool {
    let preset = Preset::read(&format::decode_text(input).0);
    preset
        .map(|preset| assert_eq!(Preset::read(&preset.write()).unwrap(), preset))
        .is_ok()
}

/// Whatever is recovered is a piece that can be saved and opened again.
pub(crate) fn journal(input: &[u8]) -> bool {
    let Ok(take) = Take::recover(input, &Orchestra::default()) else {
        return false;
    };
    let saved = format::write(&take.composition());
    assert_eq!(
        format::read(&saved).unwrap().composition.notes.len(),
        take.played().len()
    );
    take.heart_tempo();
    !take.played().is_empty()
}

pub(crate) fn table(input: &[u8]) -> bool {
    signal(&Folder::new().holding("in.csv", input), input.len())
}

/// The header, a zero, and the data.
pub(crate) fn wfdb(input: &[u8]) -> bool {
    let (folder, mut parts) = (Folder::new(), input.splitn(2, |&byte| byte == 0));
    let header = folder.holding("in.hea", parts.next().unwrap_or_default());
    folder.holding("in.dat", parts.next().unwrap_or_default());
    signal(&header, input.len())
}

/// If the file does not tell what it is, `choice` does.
fn signal(path: &Path, choice: usize) -> bool {
    let told = Hints {
        kind: Some(Kind::ALL[choice % Kind::ALL.len()]),
        rate: Some(100.0),
    };
    let Ok(signal) = Signal::open(path, Hints::default()).or_else(|_| Signal::open(path, told))
    else {
        return false;
    };
    assert!(signal.seconds().is_finite() && signal.rate() > 0.0);
    Signal::open_channel(path, told, Some("2")).ok();
    track(
        signal.samples().unwrap().map(Result::unwrap),
        signal.tracker(),
    );
    true
}

/// Notifications, each after a byte for its characteristic and its delay, and a byte for its length.
pub(crate) fn strap(input: &[u8]) -> bool {
    let count_for = |kind: &StrapKind| {
        let (mut protocol, mut output) = (kind.protocol(), ProtocolOutput::default());
        let (mut rest, mut now) = (input, 0.0);
        while let [lead, length, after @ ..] = rest {
            let bytes;
            (bytes, rest) = after.split_at(after.len().min((*length).into()));
            now += f64::from(lead / 3) / 100.0;
            protocol.poll(now, &mut output);
            protocol.receive(
                CHARACTERISTICS[usize::from(lead % 3)],
                bytes,
                now,
                &mut output,
            );
        }
        track(
            output.samples.into_iter(),
            Tracker::live(Calibration::default()),
        )
    };
    strap::kinds().iter().map(count_for).sum::<usize>() > 0
}

pub(crate) fn osc(input: &[u8]) -> bool {
    let messages = osc::read(input, 0.0);
    let samples = messages
        .iter()
        .flatten()
        .flat_map(|(_, heard)| heard)
        .filter_map(|heard| match heard {
            Heard::Sample(sample) => Some(sample.clone()),
            Heard::Feature(_) => None,
        });
    track(samples, Tracker::live(Calibration::default()));
    messages.iter().any(Option::is_some)
}

/// Samples are sound, and in order within their stream. Returns how many there are.
fn track(samples: impl Iterator<Item = Sample>, mut tracker: Tracker) -> usize {
    let (mut latest, mut count) = ([f64::MIN; Stream::ALL.len()], 0);
    for sample in samples {
        let before = std::mem::replace(&mut latest[sample.stream as usize], sample.time);
        assert!(
            sample.is_sound() && before <= sample.time + 1e-9,
            "{sample:?} after {before}"
        );
        tracker.push(&sample, &mut Vec::new());
        count += 1;
    }
    tracker.finish(&mut Vec::new());
    count
}
