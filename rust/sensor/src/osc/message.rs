//! What messages mean.

use rosc::{OscMessage, OscPacket, OscType};

use crate::strap::MAX_STRAPS;
use crate::tracking::{Feature, Movement, Orientation, Quantity};
use crate::{Sample, Stream};

const ROOT: &str = "/tonebrush/";
const MILLI: f64 = 1_000.0;
/// No angle, rate or acceleration is larger.
const LARGEST: f64 = 1e6;

/// What has come from a player.
#[derive(Clone, Debug, PartialEq)]
pub enum Heard {
    /// What a sensor has read.
    Sample(Sample),
    /// A feature, ready made.
    Feature(Feature),
}

/// For each message in `packet`: the player that it is from, counted from 0, and what it says at `time`.
/// One that is none of ours is `None`, and so is whatever cannot be decoded.
pub fn read(packet: &[u8], time: f64) -> Vec<Option<(usize, Vec<Heard>)>> {
    let Ok((rest, packet)) = rosc::decoder::decode_udp(packet) else {
        return vec![None];
    };
    let mut messages = Vec::new();
    flatten(packet, &mut messages);
    let meanings = messages.iter().map(|message| meaning_of(message, time));
    meanings.chain((!rest.is_empty()).then_some(None)).collect()
}

fn flatten(packet: OscPacket, messages: &mut Vec<OscMessage>) {
    match packet {
        OscPacket::Message(message) => messages.push(message),
        OscPacket::Bundle(bundle) => bundle
            .content
            .into_iter()
            .for_each(|inner| flatten(inner, messages)),
    }
}

fn meaning_of(message: &OscMessage, time: f64) -> Option<(usize, Vec<Heard>)> {
    let address = message.addr.strip_prefix(ROOT)?;
    let (number, name) = address.split_once('/').unwrap_or(("1", address));
    let player = number
        .parse::<usize>()
        .ok()?
        .checked_sub(1)
        .filter(|&player| player < MAX_STRAPS)?;
    let numbers: Vec<f64> = message.args.iter().map(number_in).collect::<Option<_>>()?;

    let sample = |stream, values: [f64; 3]| Heard::Sample(Sample::new(time, stream, values));
    let posed = |pose: Orientation, acceleration| {
        vec![
            sample(Stream::AngleDeg, pose.angles()),
            sample(Stream::AccG, acceleration),
        ]
    };
    let heard = match (name, &numbers[..]) {
        ("orientation", &[yaw, pitch, roll, x, y, z]) => posed(
            Orientation::from_angles([roll, pitch, yaw]),
            [x, y, z].map(|it| it / MILLI),
        ),
        ("orientation", &[yaw, pitch, roll]) => vec![sample(Stream::AngleDeg, [roll, pitch, yaw])],
        ("matrix", _) => vec![sample(
            Stream::AngleDeg,
            Orientation::from_matrix(numbers.try_into().ok()?)?.angles(),
        )],
        ("acceleration", &[x, y, z]) => vec![sample(Stream::AccG, [x, y, z])],
        ("gyroscope", &[x, y, z]) => vec![sample(Stream::GyroDps, [x, y, z])],
        _ => {
            let quantity = Quantity::named(name)?;
            let value = match numbers[..] {
                [value] => value.clamp(0.0, 1.0),
                [] if quantity.is_event() => 1.0,
                _ => return None,
            };
            vec![Heard::Feature(Feature::Told {
                time,
                quantity,
                value,
            })]
        }
    };
    Some((player, heard))
}

/// Pure Data sends every number as a float, and Max a whole one as an integer, so any kind will do.
fn number_in(argument: &OscType) -> Option<f64> {
    let number = match *argument {
        OscType::Float(number) => number.into(),
        OscType::Int(number) => number.into(),
        OscType::Double(number) => number,
        OscType::Long(number) => number as f64,
        OscType::Bool(is_true) => is_true.into(),
        _ => return None,
    };
    (number.abs() <= LARGEST).then_some(number)
}

pub(super) fn pose(player: usize, movement: &Movement) -> [OscMessage; 2] {
    let [roll, pitch, yaw] = movement.orientation.angles().map(float);
    let acceleration = movement
        .acceleration
        .map(|g| OscType::Int((MILLI * g).round() as i32));
    [
        message(
            player,
            "orientation",
            [[yaw, pitch, roll], acceleration].concat(),
        ),
        message(
            player,
            "matrix",
            movement.orientation.matrix().map(float).into(),
        ),
    ]
}

pub(super) fn feature(player: usize, quantity: Quantity, value: f64) -> OscMessage {
    message(player, &quantity.to_string(), vec![float(value)])
}

fn message(player: usize, name: &str, args: Vec<OscType>) -> OscMessage {
    OscMessage {
        addr: format!("{ROOT}{}/{name}", player + 1),
        args,
    }
}

fn float(value: f64) -> OscType {
    OscType::Float(value as f32)
}
