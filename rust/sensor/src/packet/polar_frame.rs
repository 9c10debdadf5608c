//! The data frames of Polar Measurement Data.

use super::polar_control::MEASUREMENT_MASK;
use super::{Garbled, take};
use crate::Stream;

/// The number of the electrocardiogram among the measurements.
pub const ECG: u8 = 0;
/// That of acceleration.
pub const ACCELERATION: u8 = 2;
/// That of the gyroscope.
pub const GYROSCOPE: u8 = 5;

const AXES: usize = 3;

/// Samples of one measurement, sent when there were enough to fill a notification.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Frame {
    /// [`ECG`], [`ACCELERATION`] or [`GYROSCOPE`].
    pub measurement: u8,
    /// When its last sample was taken, by a clock that is often unset.
    pub nanoseconds: u64,
    /// How the samples were packed.
    pub packing: u8,
    /// The samples' numbers one after another, as sent.
    pub raw: Vec<i32>,
}

impl Frame {
    /// Reads one notification. A kind of frame that these straps do not send counts as garbled.
    pub fn decode(mut bytes: &[u8]) -> Result<Self, Garbled> {
        let [measurement] = take(&mut bytes)?;
        let nanoseconds = u64::from_le_bytes(take(&mut bytes)?);
        let [packing] = take(&mut bytes)?;

        let measurement = measurement & MEASUREMENT_MASK;
        let raw = match (measurement, packing) {
            (ECG, 0) => plain(bytes, 3, 1),
            (ACCELERATION, 0..=2) => plain(bytes, usize::from(packing) + 1, AXES),
            (ACCELERATION, 0x80 | 0x81) | (GYROSCOPE, 0x80) => compressed(bytes),
            _ => Err(Garbled),
        }?;
        Ok(Self {
            measurement,
            nanoseconds,
            packing,
            raw,
        })
    }

    /// The stream that it belongs to.
    pub fn stream(&self) -> Stream {
        match self.measurement {
            ECG => Stream::EcgUv,
            ACCELERATION => Stream::AccG,
            _ => Stream::GyroDps,
        }
    }

    /// The numbers of each sample, in the unit of its stream. `factor` came with the reply to the start.
    pub fn samples(&self, factor: f64) -> impl ExactSizeIterator<Item = impl Iterator<Item = f64>> {
        let (factor, units) = match (self.measurement, self.packing) {
            (ECG, _) => (1.0, 1.0),
            (_, 0x80) => (factor, 1.0),
            (_, 0x81) => (factor, 1_000.0),
            _ => (1.0, 1_000.0),
        };
        self.raw
            .chunks_exact(self.stream().least_values())
            .map(move |sample| {
                sample
                    .iter()
                    .map(move |&raw| f64::from(raw) * factor / units)
            })
    }
}

fn plain(bytes: &[u8], width: usize, channels: usize) -> Result<Vec<i32>, Garbled> {
    if bytes.is_empty() || !bytes.len().is_multiple_of(width * channels) {
        return Err(Garbled);
    }
    Ok((0..bytes.len() / width)
        .map(|place| signed(bytes, place, 8 * width))
        .collect())
}

/// A whole sample, then blocks of steps. Each block has its own width and starts on a new byte.
fn compressed(mut bytes: &[u8]) -> Result<Vec<i32>, Garbled> {
    let mut raw = plain(&take::<{ 2 * AXES }>(&mut bytes)?, 2, AXES)?;
    while !bytes.is_empty() {
        let [bits @ 0..=32, count] = take(&mut bytes)?.map(usize::from) else {
            return Err(Garbled);
        };
        let block = bytes
            .split_off(..(count * AXES * bits).div_ceil(8))
            .ok_or(Garbled)?;
        for place in 0..count * AXES {
            let next = raw[raw.len() - AXES].checked_add(signed(block, place, bits));
            raw.push(next.ok_or(Garbled)?);
        }
    }
    Ok(raw)
}

/// The number at `place` in a string of two's complement numbers of `bits` each, lowest bit first.
fn signed(bytes: &[u8], place: usize, bits: usize) -> i32 {
    let bit_at = |bit: usize| i32::from(bytes[bit / 8] >> (bit % 8) & 1);
    let mut from_highest = (place * bits..(place + 1) * bits).rev().map(bit_at);
    let sign = -from_highest.next().unwrap_or(0);
    from_highest.fold(sign, |value, bit| value << 1 | bit)
}
