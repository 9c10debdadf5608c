use std::sync::mpsc::Receiver;
use std::time::Instant;

use super::*;
use crate::{Callback, Stream};

const PATIENCE: Duration = Duration::from_secs(20);

/// Opens each of its rates in turn, or fails where the list says so, and hands out the callbacks.
struct Scripted {
    rates: std::vec::IntoIter<Option<u32>>,
    callbacks: Sender<Callback>,
}

struct Idle(u32);

impl Speaker for Scripted {
    fn open(&mut self, callback: Callback) -> Result<Box<dyn Stream>, DeviceError> {
        let rate = self
            .rates
            .next()
            .flatten()
            .ok_or_else(|| DeviceError::new("unplugged"))?;
        self.callbacks.send(callback).unwrap();
        Ok(Box::new(Idle(rate)))
    }
}

impl Stream for Idle {
    fn rate(&self) -> u32 {
        self.0
    }

    fn start(&mut self) -> Result<(), DeviceError> {
        Ok(())
    }
}

/// An opened supervisor, the callbacks of its speaker, and the rates that it connects at.
fn supervise(rates: Vec<Option<u32>>) -> (Supervisor, Receiver<Callback>, Receiver<u32>) {
    let ((callbacks, opened), (connections, connected)) = (channel(), channel());
    let connect = move |rate, _| {
        connections.send(rate).unwrap();
        Ok(Box::new(|out: &mut [f32]| out.fill(0.5)) as Render)
    };
    let supervisor = Supervisor::spawn(
        Box::new(Scripted {
            rates: rates.into_iter(),
            callbacks,
        }),
        connect,
    )
    .unwrap();
    supervisor.open();
    (supervisor, opened, connected)
}

fn wait_until(mut is_so: impl FnMut() -> bool) {
    let start = Instant::now();
    while !is_so() {
        assert!(start.elapsed() < PATIENCE, "it never happened");
        std::thread::sleep(Duration::from_millis(2));
    }
}

#[test]
fn a_lost_stream_is_reopened_at_the_new_rate() {
    let (_supervisor, opened, connected) = supervise(vec![Some(48_000), Some(44_100)]);
    opened.recv_timeout(PATIENCE).unwrap().loss_signal().raise();

    let mut second = opened.recv_timeout(PATIENCE).unwrap();
    assert_eq!(
        connected.iter().take(2).collect::<Vec<_>>(),
        [48_000, 44_100]
    );
    wait_until(|| {
        let mut frame = [0.0; 2];
        second.fill(&mut frame);
        frame == [0.5; 2]
    });
}

#[test]
fn a_stream_that_stops_calling_back_is_reopened() {
    let (_supervisor, _opened, connected) = supervise(vec![Some(8_000), Some(16_000)]);
    assert_eq!(
        [(); 2].map(|()| connected.recv_timeout(PATIENCE).unwrap()),
        [8_000, 16_000]
    );
}

#[test]
fn a_device_whose_streams_keep_dying_counts_as_none() {
    let (supervisor, opened, _connected) = supervise(vec![Some(48_000); 99]);
    wait_until(|| {
        opened
            .try_iter()
            .for_each(|callback| callback.loss_signal().raise());
        supervisor.status()
            == Status::Unavailable(DeviceError::new("the sound device keeps stopping"))
    });
}

#[test]
fn streams_that_played_before_they_died_are_always_replaced_at_once() {
    let (_supervisor, opened, connected) = supervise(vec![Some(8_000); 9]);
    for mut callback in opened.iter().take(8) {
        let mut second = [0.0; 16_000];
        wait_until(|| {
            callback.fill(&mut second);
            second[0] == 0.5
        });
        callback.loss_signal().raise();
    }
    assert_eq!(Vec::from_iter(connected.iter().take(9)), [8_000; 9]);
}

#[test]
fn without_a_device_it_says_why_and_keeps_time() {
    let (supervisor, _opened, connected) = supervise(vec![]);
    wait_until(|| supervisor.status() == Status::Unavailable(DeviceError::new("unplugged")));
    assert_eq!(connected.try_recv(), Ok(48_000));
}

#[test]
fn a_device_that_turns_up_later_is_taken() {
    let (supervisor, _opened, connected) = supervise(vec![None, None, Some(96_000)]);
    wait_until(|| supervisor.status() == Status::Open);
    assert_eq!(connected.try_iter().collect::<Vec<_>>(), [48_000, 96_000]);
}

#[test]
fn a_file_is_readable_as_it_grows_and_goes_on_after_a_pause() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("speaker.wav");
    let samples = || -> Vec<i16> {
        hound::WavReader::open(&path).map_or(vec![], |wav| wav.into_samples().flatten().collect())
    };
    let connect = |_, _| Ok(Box::new(|out: &mut [f32]| out.fill(0.5)) as Render);
    let supervisor = Supervisor::spawn(crate::speaker(Some(path.clone())), connect).unwrap();

    supervisor.open();
    wait_until(|| samples().len() > 4_800 && supervisor.status() == Status::Open);
    supervisor.close();
    wait_until(|| supervisor.status() == Status::Closed);
    let before = samples();
    assert_eq!(before[0], 16_384);

    supervisor.open();
    wait_until(|| samples().len() > before.len());
    assert!(samples().starts_with(&before));
}

#[test]
fn four_channels_are_asked_for_when_wanted_and_two_after_a_failure() {
    let (supervisor, opened, _connected) =
        supervise(vec![Some(48_000), Some(48_000), None, Some(48_000)]);
    let next = || opened.recv_timeout(PATIENCE).unwrap();
    assert!(!next().wants_four);
    supervisor.want_four(true);
    let second = next();
    assert!(second.wants_four);
    second.loss_signal().raise();
    assert!(!next().wants_four);
}
