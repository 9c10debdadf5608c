//! The wire formats of straps: bytes in, numbers out. Every number on the wire is little-endian.
//!
//! No input makes a decoder panic, or grow without bound.

pub mod heart_rate;
pub mod polar_control;
pub mod polar_frame;
pub mod serial;
pub mod wit_motion;

/// A packet is too short, or holds what its format does not allow.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Garbled;

/// The charge that the Battery Service's level gives, in percent.
pub fn battery(bytes: &[u8]) -> Result<u8, Garbled> {
    match *bytes {
        [percent @ 0..=100] => Ok(percent),
        _ => Err(Garbled),
    }
}

/// Takes `N` bytes off the front.
fn take<const N: usize>(bytes: &mut &[u8]) -> Result<[u8; N], Garbled> {
    let (first, rest) = bytes.split_first_chunk().ok_or(Garbled)?;
    *bytes = rest;
    Ok(*first)
}

fn take_u16(bytes: &mut &[u8]) -> Result<u16, Garbled> {
    take(bytes).map(u16::from_le_bytes)
}
