//! Reads and writes recordings.

mod blocks;
mod container;
mod flac;
mod flac_blocks;
pub(crate) mod flac_note;
mod mp3;
mod mp4_edits;
mod opus;
mod read_error;
mod reader;
pub(crate) mod vorbis;
mod wav_header;
mod write_error;
mod writer;

pub use self::blocks::Blocks;
pub(crate) use self::flac::BLOCK_FRAMES as FLAC_BLOCK_FRAMES;
pub(crate) use self::flac_blocks::FlacBlocks;
pub use self::read_error::ReadError;
pub use self::reader::{Audio, Reader, read};
pub(crate) use self::reader::{read_as, read_start, title_of};
pub use self::write_error::WriteError;
pub use self::writer::{Encoding, Writer};

#[cfg(test)]
mod tests {
    use std::sync::Arc;

    use super::*;
    use crate::SampleRate;

    fn round_trip(encoding: Encoding, samples: &[f32]) -> Audio {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("sound");
        let mut writer = Writer::create(&path, encoding, SampleRate::USUAL, 2).unwrap();
        samples
            .chunks(1_000)
            .for_each(|chunk| writer.write(chunk).unwrap());
        writer.finish().unwrap();
        read(&path).unwrap()
    }

    #[test]
    fn every_encoding_gives_back_what_was_written() {
        // Three frames more than two FLAC blocks, so that the last block is a very short one.
        let samples: Vec<f32> = (0..2 * 8_195)
            .map(|i| (i as f32 * 0.01).sin() * 0.9)
            .collect();
        let [float, wav, flac] = [Encoding::FloatWav, Encoding::Wav, Encoding::Flac]
            .map(|encoding| round_trip(encoding, &samples));

        let right: Vec<f32> = samples.iter().copied().skip(1).step_by(2).collect();
        assert_eq!(
            (float.rate, &float.channels[1]),
            (SampleRate::USUAL, &right)
        );
        assert!(
            wav.channels[1]
                .iter()
                .zip(&right)
                .all(|(a, b)| (a - b).abs() <= 1.5 / 32_768.0)
        );
        assert!(wav.channels == flac.channels);
    }

    #[test]
    fn a_direct_file_that_is_never_finished_lacks_only_its_end() {
        for encoding in [Encoding::Wav, Encoding::FloatWav, Encoding::Flac] {
            let (file, path) = tempfile::NamedTempFile::new().unwrap().into_parts();
            let mut writer =
                Writer::direct(Arc::new(file), encoding, SampleRate::USUAL, 4).unwrap();
            for _ in 0..1_000 {
                writer.write(&[0.5, 0.25, 0.0, -0.5].repeat(10)).unwrap();
            }

            let mut reader = Reader::open(&path).unwrap();
            let (mut samples, mut block) = (Vec::new(), Vec::new());
            while reader.read_block(&mut block).unwrap() {
                samples.extend_from_slice(&block);
            }
            assert!(samples.len() / 4 >= 10_000 - 4_096, "{encoding:?}");
            let mut pairs = samples.iter().zip([0.5, 0.25, 0.0, -0.5].iter().cycle());
            assert!(pairs.all(|(found, written)| (found - written).abs() < 1e-4));

            if encoding != Encoding::Flac {
                // Other programs believe the header.
                let promised = hound::WavReader::open(&path).unwrap().len();
                assert_eq!(promised as usize, samples.len());
                assert_eq!(std::fs::read(&path).unwrap()[40], 0x33);
            }
        }
    }

    #[test]
    fn silence_gets_no_dither() {
        assert_eq!(
            round_trip(Encoding::Wav, &[0.0; 200]).channels,
            [[0.0; 100]; 2]
        );
    }
}
