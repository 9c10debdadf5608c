//! A WitMotion sensor. It streams as soon as it is subscribed to, but from the factory at 10 Hz only.

use uuid::{Uuid, uuid};

use crate::packet::wit_motion::{Decoder, Packet};
use crate::strap::clock::Clock;
use crate::strap::protocol::{Protocol, ProtocolOutput};
use crate::{Sample, Senses, Stream};

const COMMANDS: Uuid = uuid!("0000ffe9-0000-1000-8000-00805f9a34fb");
/// The register that holds the cell's voltage, in hundredths of a volt.
const VOLTAGE: u8 = 0x64;
const READ_VOLTAGE: [u8; 3] = [0x27, VOLTAGE, 0x00];
/// Each a register and its value. None is stored, so the sensor is as it was once switched off.
const SET_UP: [[u8; 3]; 4] = [
    // Unlock.
    [0x69, 0x88, 0xB5],
    // Packets hold acceleration, turning and angle, whatever another app has chosen.
    [0x96, 0x00, 0x00],
    // 100 Hz.
    [0x03, 0x09, 0x00],
    READ_VOLTAGE,
];
/// The sensor misses a command that follows another sooner.
const COMMAND_GAP: f64 = 0.1;
const BATTERY_GAP: f64 = 60.0;
/// Volts and the charge that they stand for.
const DISCHARGE: [(f64, f64); 3] = [(3.40, 0.0), (3.80, 50.0), (3.96, 100.0)];

pub(super) struct WitMotion {
    decoder: Decoder,
    clock: Clock,
    commands_sent: usize,
    next_command_at: f64,
}

impl Default for WitMotion {
    fn default() -> Self {
        Self {
            decoder: Decoder::default(),
            clock: Clock::new(100.0),
            commands_sent: 0,
            next_command_at: f64::NEG_INFINITY,
        }
    }
}

impl Protocol for WitMotion {
    fn senses(&self) -> Senses {
        Senses::of(&[Stream::AccG])
    }

    fn receive(&mut self, _: Uuid, bytes: &[u8], now: f64, output: &mut ProtocolOutput) {
        let (packets, dropped) = self.decoder.push(bytes);
        output.dropped += dropped;

        let mut motions = Vec::new();
        for packet in packets {
            match packet {
                Packet::Motion(motion) => motions.push(motion),
                Packet::Registers { first, values } if first == u16::from(VOLTAGE) => {
                    let percent = charge_at(f64::from(values[0]) / 100.0);
                    let sample = Sample::new(now, Stream::BatteryPercent, [percent]);
                    output.samples.push(sample);
                }
                Packet::Registers { .. } => {}
            }
        }
        for (time, motion) in self.clock.stamp(motions.len(), now).zip(motions) {
            output.samples.extend([
                Sample::new(time, Stream::AccG, motion.acceleration_g()),
                Sample::new(time, Stream::GyroDps, motion.turning_dps()),
                Sample::new(time, Stream::AngleDeg, motion.angles_deg()),
            ]);
        }
    }

    fn poll(&mut self, now: f64, output: &mut ProtocolOutput) {
        if now < self.next_command_at {
            return;
        }
        let command = SET_UP.get(self.commands_sent).unwrap_or(&READ_VOLTAGE);
        output
            .writes
            .push((COMMANDS, [&[0xFF, 0xAA], &command[..]].concat()));

        self.commands_sent += 1;
        let is_set_up = self.commands_sent >= SET_UP.len();
        self.next_command_at = now + if is_set_up { BATTERY_GAP } else { COMMAND_GAP };
    }
}

fn charge_at(volts: f64) -> f64 {
    let [empty, half, full] = DISCHARGE;
    let (low, high) = if volts < half.0 {
        (empty, half)
    } else {
        (half, full)
    };
    let share = ((volts - low.0) / (high.0 - low.0)).clamp(0.0, 1.0);
    (low.1 + share * (high.1 - low.1)).round()
}
