//! The packets of WitMotion's Bluetooth sensors. They have no checksum, counter or time, and one
//! notification may hold several, or part of one.

const LENGTH: usize = 20;
const MARK: u8 = 0x55;
const MOTION: u8 = 0x61;
const REGISTERS: u8 = 0x71;
/// The model with a memory card follows each packet with this many bytes of its clock.
const CLOCK_LENGTH: usize = 8;

/// One packet.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Packet {
    /// A sample.
    Motion(Motion),
    /// The answer to a read.
    Registers {
        /// The number of the first.
        first: u16,
        /// Its value and those of the next seven.
        values: [i16; 8],
    },
}

/// Acceleration, turning and angle, each for x, y and z, as sent.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Motion(pub [i16; 9]);

impl Motion {
    /// With gravity.
    pub fn acceleration_g(self) -> [f64; 3] {
        self.scaled(0, 16.0)
    }

    /// In degrees a second.
    pub fn turning_dps(self) -> [f64; 3] {
        self.scaled(3, 2_000.0)
    }

    /// Roll, pitch and yaw.
    pub fn angles_deg(self) -> [f64; 3] {
        self.scaled(6, 180.0)
    }

    fn scaled(self, first: usize, full_scale: f64) -> [f64; 3] {
        [0, 1, 2].map(|axis| f64::from(self.0[first + axis]) * full_scale / 32_768.0)
    }
}

/// Finds the packets in a stream of notifications.
#[derive(Debug, Default)]
pub struct Decoder {
    queue: Vec<u8>,
    /// Bytes passed over since the last packet.
    skipped: usize,
    has_clock: bool,
}

impl Decoder {
    /// Returns the packets that `bytes` complete, and how many stretches of bytes were no packet.
    pub fn push(&mut self, bytes: &[u8]) -> (Vec<Packet>, u32) {
        self.queue.extend(bytes);
        let (mut packets, mut dropped) = (Vec::new(), 0);
        let mut rest = self.queue.as_slice();
        while let Some((packet, after)) = rest.split_first_chunk::<LENGTH>() {
            if starts_packet(packet) && !was_cut_short(rest, self.has_clock) {
                self.has_clock = self.skipped == CLOCK_LENGTH;
                dropped += u32::from(self.skipped > 0 && !self.has_clock);
                packets.push(read(packet));
                (rest, self.skipped) = (after, 0);
            } else {
                (rest, self.skipped) = (&rest[1..], self.skipped + 1);
            }
        }
        self.queue = rest.to_vec();
        (packets, dropped)
    }
}

fn starts_packet(bytes: &[u8]) -> bool {
    matches!(bytes, [MARK, MOTION | REGISTERS, ..])
}

/// Whether `bytes` start with the stump of a packet, whose length the next one would fill out with
/// nonsense. Data may hold a packet's mark too, so one counts only if none is where it should be.
fn was_cut_short(bytes: &[u8], has_clock: bool) -> bool {
    let may_follow = |at: usize| {
        let next = bytes.get(at..).unwrap_or_default();
        matches!(next, [] | [MARK]) || starts_packet(next)
    };
    let is_in_step = may_follow(LENGTH) || (has_clock && may_follow(LENGTH + CLOCK_LENGTH));
    !is_in_step && (1..LENGTH).any(|at| starts_packet(&bytes[at..]))
}

fn read(packet: &[u8; LENGTH]) -> Packet {
    let word = |place: usize| i16::from_le_bytes([packet[2 + 2 * place], packet[3 + 2 * place]]);
    if packet[1] == MOTION {
        Packet::Motion(Motion(std::array::from_fn(word)))
    } else {
        Packet::Registers {
            first: word(0).cast_unsigned(),
            values: std::array::from_fn(|place| word(place + 1)),
        }
    }
}
