//! The measurement of the Bluetooth Heart Rate Service.

use super::{Garbled, take, take_u16};

const WIDE_RATE: u8 = 0x01;
const ON_SKIN: u8 = 0x02;
const KNOWS_CONTACT: u8 = 0x04;
const HAS_ENERGY: u8 = 0x08;
const HAS_INTERVALS: u8 = 0x10;

/// What a strap reports about once a second.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Measurement {
    /// Beats a minute, or 0 for no reading.
    pub bpm: u16,
    /// Whether it touches skin. Many straps, the Polar H10 among them, do not say.
    pub contact: Option<bool>,
    /// Kilojoules spent.
    pub energy_kj: Option<u16>,
    /// The intervals between the latest beats, oldest first, in 1/1024 s.
    pub intervals: Vec<u16>,
}

/// Reads one notification.
pub fn decode(mut bytes: &[u8]) -> Result<Measurement, Garbled> {
    let bytes = &mut bytes;
    let [flags] = take(bytes)?;
    let has = |flag: u8| flags & flag != 0;

    let bpm = if has(WIDE_RATE) {
        take_u16(bytes)?
    } else {
        take::<1>(bytes)?[0].into()
    };
    let energy_kj = has(HAS_ENERGY).then(|| take_u16(bytes)).transpose()?;
    let mut intervals = Vec::new();
    while has(HAS_INTERVALS) && !bytes.is_empty() {
        intervals.push(take_u16(bytes)?);
    }
    Ok(Measurement {
        bpm,
        contact: has(KNOWS_CONTACT).then(|| has(ON_SKIN)),
        energy_kj,
        intervals,
    })
}
