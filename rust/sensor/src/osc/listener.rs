//! The thread that receives OSC. What is malformed, unknown or too much is dropped and counted.

use std::io;
use std::net::{SocketAddr, UdpSocket};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicU32, Ordering};
use std::thread::JoinHandle;
use std::time::{Duration, Instant};

use super::message::{self, Heard};

/// A larger packet is dropped unread, which also bounds how deep its bundles nest.
const LARGEST_PACKET: usize = 4_096;
/// Four players at 250 Hz with three messages each are half of this, and half a second's worth may come at once.
const MESSAGES_A_SECOND: f64 = 6_000.0;
const BURST: f64 = MESSAGES_A_SECOND / 2.0;
/// How soon the thread learns that it is to end.
const READ_TIMEOUT: Duration = Duration::from_millis(30);

#[derive(Default)]
struct Shared {
    is_stopped: AtomicBool,
    dropped: AtomicU32,
}

/// A port that is listened on. Dropping it waits for its thread, so it must not be dropped under a lock that `on_heard` takes.
pub struct Listener {
    address: SocketAddr,
    shared: Arc<Shared>,
    thread: Option<JoinHandle<()>>,
}

impl Listener {
    /// `on_heard` is told the player, from 0, and what came. Times are those of arrival, counted from `epoch`.
    pub fn spawn(
        address: SocketAddr,
        epoch: Instant,
        mut on_heard: impl FnMut(usize, Vec<Heard>) + Send + 'static,
    ) -> io::Result<Self> {
        let (socket, shared) = (UdpSocket::bind(address)?, Arc::<Shared>::default());
        socket.set_read_timeout(Some(READ_TIMEOUT))?;
        let (address, state) = (socket.local_addr()?, shared.clone());
        let serve = move || {
            let (mut buffer, mut limiter) = ([0; LARGEST_PACKET + 1], RateLimiter::default());
            while !state.is_stopped.load(Ordering::Relaxed) {
                match socket.recv(&mut buffer) {
                    Ok(length) => {
                        let dropped = limiter.admit(
                            &buffer[..length],
                            epoch.elapsed().as_secs_f64(),
                            &mut on_heard,
                        );
                        state.dropped.store(
                            state
                                .dropped
                                .load(Ordering::Relaxed)
                                .saturating_add(dropped),
                            Ordering::Relaxed,
                        );
                    }
                    Err(error)
                        if matches!(
                            error.kind(),
                            io::ErrorKind::WouldBlock | io::ErrorKind::TimedOut
                        ) => {}
                    // An error that lasts must not make it spin.
                    Err(_) => std::thread::sleep(READ_TIMEOUT),
                }
            }
        };
        Ok(Self {
            address,
            shared,
            thread: Some(
                std::thread::Builder::new()
                    .name("osc".into())
                    .spawn(serve)?,
            ),
        })
    }

    /// Where it listens.
    pub fn address(&self) -> SocketAddr {
        self.address
    }

    /// How many messages and packets it has dropped.
    pub fn dropped(&self) -> u32 {
        self.shared.dropped.load(Ordering::Relaxed)
    }
}

impl Drop for Listener {
    fn drop(&mut self) {
        self.shared.is_stopped.store(true, Ordering::Relaxed);
        self.thread.take().map(JoinHandle::join);
    }
}

/// A leaky bucket of messages.
#[derive(Default)]
struct RateLimiter {
    filled: f64,
    time: f64,
}

impl RateLimiter {
    /// Passes on what may pass of `packet`, and returns how much may not.
    fn admit(
        &mut self,
        packet: &[u8],
        time: f64,
        on_heard: &mut impl FnMut(usize, Vec<Heard>),
    ) -> u32 {
        self.filled = (self.filled
            - (time - std::mem::replace(&mut self.time, time)) * MESSAGES_A_SECOND)
            .max(0.0);
        if self.filled >= BURST || packet.len() > LARGEST_PACKET {
            return 1;
        }

        let mut dropped = 0;
        for message in message::read(packet, time) {
            match message {
                Some((player, heard)) => {
                    self.filled += 1.0;
                    on_heard(player, heard);
                }
                None => dropped += 1,
            }
        }
        dropped
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    /// As the specification lays it out: the address, the types, and a float of 0.5.
    const HALF: &[u8] = b"/tonebrush/2/height\0,f\0\0\x3f\0\0\0";

    fn passed_and_dropped(packets: impl IntoIterator<Item = (f64, Vec<u8>)>) -> (Vec<usize>, u32) {
        let (mut limiter, mut players) = (RateLimiter::default(), Vec::new());
        let dropped = packets
            .into_iter()
            .map(|(time, packet)| {
                limiter.admit(&packet, time, &mut |player, _| players.push(player))
            })
            .sum();
        (players, dropped)
    }

    #[test]
    fn what_is_malformed_unknown_or_no_number_is_dropped_and_counted() {
        let with = |place: usize, bytes: &[u8]| {
            [&HALF[..place], bytes, &HALF[place + bytes.len()..]].concat()
        };
        let packets = [
            HALF.into(),
            HALF[..26].into(),
            with(11, b"5"),
            with(13, b"w"),
            with(24, b"\x7f\xc0"),
            with(21, b"s"),
            vec![],
            vec![0; 5_000],
        ];
        assert_eq!(
            passed_and_dropped(packets.map(|packet| (0.0, packet))),
            (vec![1], 7)
        );
    }

    #[test]
    fn a_flood_is_cut_down_and_what_follows_it_passes() {
        let flood = (0..100_000).map(|place| (f64::from(place) / 1e5, HALF.into()));
        let (passed, dropped) = passed_and_dropped(flood.chain([(2.0, HALF.into())]));
        assert!(passed.len().abs_diff(9_001) <= 2 && passed.len() + dropped as usize == 100_001);
    }

    #[test]
    fn the_deepest_bundles_that_fit_are_opened() {
        let wrap = |inner: &Vec<u8>| {
            Some(
                [
                    b"#bundle\0\0\0\0\0\0\0\0\x01",
                    &(inner.len() as u32).to_be_bytes()[..],
                    inner,
                ]
                .concat(),
            )
        };
        let nested = std::iter::successors(Some(HALF.into()), wrap)
            .take_while(|it| it.len() <= LARGEST_PACKET)
            .last();
        assert_eq!(
            passed_and_dropped(nested.map(|packet| (0.0, packet))),
            (vec![1], 0)
        );
    }

    proptest! {
        #[test]
        fn any_damage_passes_one_message_or_is_counted(damage in prop::collection::vec((0..HALF.len(), any::<u8>()), 1..4)) {
            let mut packet = HALF.to_vec();
            damage.into_iter().for_each(|(place, byte)| packet[place] = byte);
            let (passed, dropped) = passed_and_dropped([(0.0, packet)]);
            prop_assert!(passed.len() + dropped as usize >= 1);
        }
    }
}
