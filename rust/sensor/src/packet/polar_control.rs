//! Requests and replies of the control point of Polar Measurement Data.

use super::{Garbled, take, take_u16};

/// The request for the settings that a measurement offers.
pub const ASK_SETTINGS: u8 = 1;
/// The request to start a measurement.
pub const START: u8 = 2;
/// The request to stop one.
pub const STOP: u8 = 3;

/// The status of a request that was carried out.
pub const DONE: u8 = 0;
/// The status of a start while the measurement still runs from an earlier connection.
pub const ALREADY_SO: u8 = 6;

const REPLY: u8 = 0xF0;
/// The two highest bits of a measurement's number are flags.
pub(crate) const MEASUREMENT_MASK: u8 = 0x3F;

const RATE: u8 = 0;
const RESOLUTION: u8 = 1;
const RANGE: u8 = 2;
const WIDE_RANGE: u8 = 3;
const CHANNELS: u8 = 4;
const FACTOR: u8 = 5;

/// The answer to a request, or a part of it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Reply {
    /// What was asked.
    pub request: u8,
    /// Of which measurement.
    pub measurement: u8,
    /// [`DONE`], or why not.
    pub status: u8,
    /// Whether another reply carries on `parameters`.
    pub has_more: bool,
    /// Once whole, the bytes of [`Settings`].
    pub parameters: Vec<u8>,
}

impl Reply {
    /// Reads one notification of the control point.
    pub fn decode(mut bytes: &[u8]) -> Result<Self, Garbled> {
        let [REPLY, request, measurement, status] = take(&mut bytes)? else {
            return Err(Garbled);
        };
        let (&more, parameters) = bytes.split_first().unwrap_or((&0, &[]));
        Ok(Self {
            request,
            measurement: measurement & MEASUREMENT_MASK,
            status,
            has_more: status == DONE && more != 0,
            parameters: parameters.to_vec(),
        })
    }
}

/// The values that a measurement offers for each of its settings.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Settings {
    /// Samples a second.
    pub rates: Vec<u16>,
    /// Bits in a sample.
    pub resolutions: Vec<u16>,
    /// In g, or degrees a second.
    pub ranges: Vec<u16>,
    /// Numbers in a sample.
    pub channels: Vec<u8>,
    /// What the numbers of a compressed frame are multiplied by.
    pub factor: Option<f32>,
}

impl Settings {
    /// Reads the parameters of a whole reply.
    pub fn decode(mut bytes: &[u8]) -> Result<Self, Garbled> {
        let (bytes, mut settings) = (&mut bytes, Self::default());
        // The H10 ends its reply to a start with a spare byte.
        while let Ok([id, count]) = take(bytes) {
            for _ in 0..count {
                match id {
                    RATE => settings.rates.push(take_u16(bytes)?),
                    RESOLUTION => settings.resolutions.push(take_u16(bytes)?),
                    RANGE => settings.ranges.push(take_u16(bytes)?),
                    WIDE_RANGE => drop(take::<4>(bytes)?),
                    CHANNELS => settings.channels.push(take::<1>(bytes)?[0]),
                    FACTOR => settings.factor = Some(f32::from_le_bytes(take(bytes)?)),
                    _ => return Err(Garbled),
                }
            }
        }
        Ok(settings)
    }

    /// The request that starts `measurement` with the highest value of each setting. Frames are
    /// sent when they are full, so the highest rate is also the shortest delay.
    pub fn start_request(&self, measurement: u8) -> Vec<u8> {
        let mut request = vec![START, measurement];
        for (id, offered) in [
            (RATE, &self.rates),
            (RESOLUTION, &self.resolutions),
            (RANGE, &self.ranges),
        ] {
            if let Some(highest) = offered.iter().max() {
                request.extend([id, 1].into_iter().chain(highest.to_le_bytes()));
            }
        }
        if let Some(&channels) = self.channels.iter().max() {
            request.extend([CHANNELS, 1, channels]);
        }
        request
    }
}
