//! Each decoder on packets that are worked out here, on broken ones, and on arbitrary bytes.

use proptest::collection::vec;
use proptest::prelude::*;
use tonebrush_sensor::packet::polar_control::{Reply, Settings};
use tonebrush_sensor::packet::polar_frame::Frame;
use tonebrush_sensor::packet::wit_motion::{Motion, Packet};
use tonebrush_sensor::packet::{Garbled, battery, heart_rate, serial, wit_motion};

use crate::hex;

#[test]
fn a_heart_rate_has_the_fields_that_its_flags_promise() {
    let whole = hex("1f 2c01 1000 0002 0004");
    let read = heart_rate::decode(&whole).unwrap();
    assert_eq!(
        (read.bpm, read.contact, read.energy_kj),
        (300, Some(true), Some(16))
    );
    assert_eq!(read.intervals, [512, 1_024]);

    for length in [0, 1, 2, 4, 6, 8] {
        assert_eq!(
            heart_rate::decode(&whole[..length]),
            Err(Garbled),
            "{length}"
        );
    }
    let contact = |flags| heart_rate::decode(&[flags, 60]).unwrap().contact;
    assert_eq!(
        [0, 2, 4, 6].map(contact),
        [None, None, Some(false), Some(true)]
    );
    assert_eq!(
        [battery(&[100]), battery(&[101]), battery(&[])],
        [Ok(100), Err(Garbled), Err(Garbled)]
    );
}

#[test]
fn each_block_of_a_compressed_frame_starts_on_a_new_byte() {
    // From (10, -20, 1000): steps of 3 bits (1, -1, 3), then of 4 bits (-1, 5, -8).
    let bytes = hex("02 00ca9a3b00000000 81 0a00 ecff e803 0301 f900 0401 5f08");
    let frame = Frame::decode(&bytes).unwrap();
    assert_eq!(frame.raw, [10, -20, 1_000, 11, -21, 1_003, 10, -16, 995]);
    let last: Vec<f64> = frame.samples(1.0).last().unwrap().collect();
    assert_eq!(last, [0.01, -0.016, 0.995]);
    assert_eq!(Frame::decode(&bytes[..bytes.len() - 1]), Err(Garbled));
}

fn wit_packet(first: i16) -> Vec<u8> {
    // Its second number looks like the start of a packet.
    [0x6155, first, 0x6155, 0, 0, 0, 0, 0, 0, 0]
        .into_iter()
        .flat_map(i16::to_le_bytes)
        .collect()
}

fn firsts(packets: &[Packet]) -> Vec<i16> {
    let first = |packet: &Packet| {
        if let Packet::Motion(Motion(raw)) = packet {
            raw[0]
        } else {
            -1
        }
    };
    packets.iter().map(first).collect()
}

#[test]
fn a_wit_motion_stream_finds_its_place_again_and_counts_what_it_dropped() {
    let stump = wit_packet(9)[..4].to_vec();
    let stream = [
        vec![1, 2, 3],
        wit_packet(1),
        wit_packet(2),
        stump,
        wit_packet(3),
        wit_packet(4),
    ];
    let (packets, dropped) = wit_motion::Decoder::default().push(&stream.concat());
    assert_eq!((firsts(&packets), dropped), (vec![1, 2, 3, 4], 2));
}

#[test]
fn the_clock_of_a_wit_motion_with_a_memory_card_is_no_dropped_packet() {
    let mut decoder = wit_motion::Decoder::default();
    for first in 0..5 {
        let mut bytes = [wit_packet(first), vec![7; 8]].concat();
        bytes[4] = 0;
        let (packets, dropped) = decoder.push(&bytes);
        assert_eq!((firsts(&packets), dropped), (vec![first], 0));
    }
}

#[test]
fn serial_lines_are_read_across_notifications_and_bad_ones_are_counted() {
    let mut decoder = serial::Decoder::default();
    let mut read = |text: &str| {
        let (samples, dropped) = decoder.push(text.as_bytes());
        (
            samples
                .iter()
                .map(|values| values.to_vec())
                .collect::<Vec<_>>(),
            dropped,
        )
    };
    assert_eq!(read("2,7\r\n512,-3\r\n49"), (vec![vec![512.0, -3.0]], 0));
    assert_eq!(
        read("8\t1.5\nenv: 5 raw:6\n"),
        (vec![vec![498.0, 1.5], vec![5.0, 6.0]], 0)
    );
    assert_eq!(
        read("1,2,3\nnan,1\nready\n7;8\n"),
        (vec![vec![7.0, 8.0]], 3)
    );
    assert_eq!(
        read(&format!("{},1\n3,4\n", "1".repeat(5_000))),
        (vec![vec![3.0, 4.0]], 1)
    );
}

proptest! {
    #[test]
    fn no_bytes_upset_a_decoder(mut bytes in vec(any::<u8>(), 0..300), lead in 0_usize..6) {
        // Chance alone would seldom get past a header.
        let headers = ["", "f0010000", "00 0000000000000000 00", "02 0000000000000000 01", "02 0000000000000000 81", "5561"];
        bytes.splice(..0, hex(headers[lead]));

        prop_assert!(battery(&bytes).is_ok_and(|percent| percent <= 100) || battery(&bytes) == Err(Garbled));
        if let Ok(read) = heart_rate::decode(&bytes) {
            prop_assert!(2 * read.intervals.len() + 2 <= bytes.len());
        }
        if let Ok(frame) = Frame::decode(&bytes) {
            prop_assert!(frame.samples(1.0).flatten().count() == frame.raw.len() && !frame.raw.is_empty());
        }
        if let Ok(settings) = Reply::decode(&bytes).and_then(|reply| Settings::decode(&reply.parameters)) {
            prop_assert!(settings.start_request(0).len() <= 17);
        }
        prop_assert!(serial::numbers(&bytes).unwrap_or_default().iter().all(|value| value.is_finite()));
        prop_assert!(20 * wit_motion::Decoder::default().push(&bytes).0.len() <= bytes.len());
    }

    #[test]
    fn a_stream_gives_the_same_wherever_it_is_cut(values in vec(any::<i16>(), 1..40), size in 1_usize..50) {
        let (mut wit, mut lines) = (wit_motion::Decoder::default(), serial::Decoder::default());
        let packets: Vec<u8> = values.iter().flat_map(|&value| wit_packet(value)).collect();
        let packets: Vec<Packet> = packets.chunks(size).flat_map(|piece| wit.push(piece).0).collect();
        prop_assert_eq!(&firsts(&packets), &values);

        let text: String = values.iter().map(|value| format!("\r\n{value}")).chain(["\n".into()]).collect();
        let read = text.as_bytes().chunks(size).flat_map(|piece| lines.push(piece).0);
        prop_assert_eq!(read.map(|sample| sample[0] as i16).collect::<Vec<_>>(), values);
    }

    #[test]
    fn after_any_bytes_a_stream_finds_its_place_again(noise in vec(any::<u8>(), 0..100)) {
        let plain = |first| [&wit_packet(first)[..4], &[0; 16]].concat();
        let (packets, _) = wit_motion::Decoder::default().push(&[noise.clone(), plain(1), plain(2), plain(3)].concat());
        prop_assert!(firsts(&packets).ends_with(&[2, 3]));

        let (samples, _) = serial::Decoder::default().push(&[&noise[..], b"\n1\n2\n3\n"].concat());
        prop_assert_eq!(samples.last().map(|values| values[0]), Some(3.0));
    }
}
