//! Gives a WAV file a plain, true header, since the decoder refuses many that programs really write:
//! wrong or unfinished sizes, RF64, big-endian RIFX, and bit depths such as 12 or 20.

use std::collections::VecDeque;
use std::io::{self, Cursor, Read, Seek, SeekFrom};

use tonebrush_messages as messages;
use tonebrush_score::MAX_AUDIO_BYTES;

use super::read_error::ReadError;

const EXTENSIBLE: u16 = 0xfffe;
/// What a recorder leaves as the size until it has finished, and what RF64 always has there.
const UNFINISHED: [u32; 2] = [0, u32::MAX];
/// Microsoft's ADPCM and the IMA's, whose format chunks are passed on as they are.
const ADPCM: [u16; 2] = [0x02, 0x11];
/// Of the longest format chunk that matters, which is Microsoft's for ADPCM.
const FORMAT_BYTES: usize = 50;
/// No more of the tags before the samples, or of all that follows them, is searched for a title.
const TAG_BYTES: u64 = 1 << 16;

/// A WAV file whose header has been replaced.
pub(super) struct Tidied {
    pub bytes: Box<dyn Read + Send + Sync>,
    pub is_cut_short: bool,
    pub title: Option<String>,
}

struct Format {
    tag: u16,
    channels: u16,
    rate: u32,
    /// For ADPCM, those of a block.
    frame_bytes: u16,
    fields: Vec<u8>,
}

/// Whether `file` is a WAV, perhaps behind an ID3 tag. It is left at that header, or else at its start.
pub(super) fn find(file: &mut (impl Read + Seek)) -> io::Result<bool> {
    let mut twelve_at = |place| {
        let mut bytes = Vec::new();
        file.seek(SeekFrom::Start(place))?;
        file.by_ref()
            .take(12)
            .read_to_end(&mut bytes)
            .map(|_| bytes)
    };
    let start = match twelve_at(0)?.as_slice() {
        // The tag's size has seven bits to a byte, and leaves out its own header.
        [b'I', b'D', b'3', _, _, _, size @ .., _, _] => {
            10 + size
                .iter()
                .fold(0, |size, &byte| size << 7 | u64::from(byte))
        }
        _ => 0,
    };
    let header = twelve_at(start)?;
    let is_wav = header.get(8..) == Some(b"WAVE")
        && [b"RIFF", b"RIFX", b"RF64"]
            .iter()
            .any(|mark| header.starts_with(*mark));
    file.seek(SeekFrom::Start(if is_wav { start } else { 0 }))?;
    Ok(is_wav)
}

/// `file` must be where [`find`] has found a header.
pub(super) fn tidy(
    mut file: impl Read + Seek + Send + Sync + 'static,
) -> Result<Tidied, ReadError> {
    let header_start = file.stream_position()?;
    let length = file.seek(SeekFrom::End(0))?;
    file.seek(SeekFrom::Start(header_start))?;
    let is_big_endian = read::<12>(&mut file)?.starts_with(b"RIFX");
    let number = |bytes: &[u8]| {
        let shift_in = |number: u64, &byte: &u8| number << 8 | u64::from(byte);
        if is_big_endian {
            bytes.iter().fold(0, shift_in)
        } else {
            bytes.iter().rev().fold(0, shift_in)
        }
    };

    let (mut format, mut long_size, mut tags) = (None, None, Vec::new());
    let promised = loop {
        let chunk = read::<8>(&mut file)?;
        let (start, size) = (file.stream_position()?, number(&chunk[4..]));
        match &chunk[..4] {
            b"data" if UNFINISHED.contains(&(size as u32)) => break long_size,
            b"data" => break Some(size),
            b"ds64" => long_size = Some(number(&read::<16>(&mut file)?[8..])),
            b"LIST" if tags.is_empty() => {
                _ = file
                    .by_ref()
                    .take(size.min(TAG_BYTES))
                    .read_to_end(&mut tags)?
            }
            b"fmt " => {
                let mut fields = Vec::new();
                file.by_ref()
                    .take(size)
                    .take(FORMAT_BYTES as u64)
                    .read_to_end(&mut fields)?;
                fields.resize(FORMAT_BYTES, 0);
                let tag = number(&fields[..2]) as u16;
                format = Some(Format {
                    tag: if tag == EXTENSIBLE {
                        number(&fields[24..28]) as u16
                    } else {
                        tag
                    },
                    channels: number(&fields[2..4]) as u16,
                    rate: number(&fields[4..8]) as u32,
                    frame_bytes: number(&fields[12..14]) as u16,
                    fields,
                });
            }
            _ => {}
        }
        file.seek(SeekFrom::Start(start + size + size % 2))?;
    };

    let format = format.ok_or_else(|| ReadError::Damaged(messages::audio_no_format().into()))?;
    let is_adpcm = format.is_adpcm() && !is_big_endian;
    if !is_adpcm && !format.has_plain_samples() {
        return Err(ReadError::Unsupported(
            messages::audio_compressed_wav().static_text(),
        ));
    }
    let present = length.saturating_sub(file.stream_position()?);
    let size = promised.unwrap_or(present).min(present);
    if size > MAX_AUDIO_BYTES {
        return Err(ReadError::TooLarge);
    }
    let samples_start = file.stream_position()?;
    file.seek(SeekFrom::Start(samples_start + size))?;
    file.by_ref().take(TAG_BYTES).read_to_end(&mut tags)?;
    file.seek(SeekFrom::Start(samples_start))?;
    let size = (size - size % u64::from(format.frame_bytes)) as u32;

    let (header, samples) = (Cursor::new(format.header(size)), file.take(size.into()));
    let bytes: Box<dyn Read + Send + Sync> = if is_big_endian {
        Box::new(header.chain(Swapped {
            samples,
            sample_bytes: format.sample_bytes(),
            ready: VecDeque::new(),
        }))
    } else {
        Box::new(header.chain(samples))
    };
    Ok(Tidied {
        bytes,
        is_cut_short: promised.is_some_and(|promised| promised > present),
        title: title_in(&tags),
    })
}

/// The text of the chunk `INAM`.
fn title_in(tags: &[u8]) -> Option<String> {
    let chunk = &tags[tags.windows(4).position(|it| it == b"INAM")? + 4..];
    let (size, rest) = chunk.split_first_chunk()?;
    let text = rest
        .get(..u32::from_le_bytes(*size) as usize)?
        .split(|&it| it == 0)
        .next()?;
    Some(tonebrush_score::format::decode_text(text).0.into())
}

/// Big-endian samples, read as little-endian ones.
struct Swapped<R> {
    samples: R,
    sample_bytes: u16,
    ready: VecDeque<u8>,
}

impl<R: Read> Read for Swapped<R> {
    fn read(&mut self, out: &mut [u8]) -> io::Result<usize> {
        const SAMPLES_AT_A_TIME: u64 = 1 << 14;
        if self.ready.is_empty() {
            let mut bytes = Vec::new();
            self.samples
                .by_ref()
                .take(SAMPLES_AT_A_TIME * u64::from(self.sample_bytes))
                .read_to_end(&mut bytes)?;
            bytes
                .chunks_mut(self.sample_bytes.into())
                .for_each(<[u8]>::reverse);
            self.ready = bytes.into();
        }
        self.ready.read(out)
    }
}

impl Format {
    fn is_adpcm(&self) -> bool {
        ADPCM.contains(&self.tag) && matches!(self.channels, 1 | 2) && self.frame_bytes >= 16
    }

    fn has_plain_samples(&self) -> bool {
        self.channels > 0
            && self.frame_bytes.is_multiple_of(self.channels)
            && (1..=8).contains(&self.sample_bytes())
    }

    /// Odd depths lie at the top of their bytes, so they read as the whole bytes do.
    fn sample_bytes(&self) -> u16 {
        self.frame_bytes / self.channels
    }

    fn header(&self, size: u32) -> Vec<u8> {
        let bytes_a_second = self.rate.saturating_mul(self.frame_bytes.into());
        let fields = if self.is_adpcm() {
            let extra = usize::from(u16::from_le_bytes([self.fields[16], self.fields[17]]));
            self.fields[..FORMAT_BYTES.min(18 + extra / 2 * 2)].to_vec()
        } else {
            [
                &self.tag.to_le_bytes()[..],
                &self.channels.to_le_bytes(),
                &self.rate.to_le_bytes(),
                &bytes_a_second.to_le_bytes(),
                &self.frame_bytes.to_le_bytes(),
                &(8 * self.sample_bytes()).to_le_bytes(),
                b"\0\0",
            ]
            .concat()
        };
        let length = fields.len() as u32;
        [
            &b"RIFF"[..],
            &(20 + length + size + size % 2).to_le_bytes(),
            b"WAVEfmt ",
            &length.to_le_bytes(),
            &fields,
            b"data",
            &size.to_le_bytes(),
        ]
        .concat()
    }
}

fn read<const COUNT: usize>(file: &mut impl Read) -> io::Result<[u8; COUNT]> {
    let mut bytes = [0; COUNT];
    file.read_exact(&mut bytes)?;
    Ok(bytes)
}

#[cfg(test)]
mod tests {
    use crate::audio_file::{Audio, ReadError, read};

    /// Mono, 8 kHz, 12 bits in two bytes.
    const FORMAT: &[u8] = b"fmt \x10\0\0\0\x01\0\x01\0\x40\x1f\0\0\x80\x3e\0\0\x02\0\x0c\0";
    const BIG_FORMAT: &[u8] = b"fmt \0\0\0\x10\0\x01\0\x01\0\0\x1f\x40\0\0\x3e\x80\0\x02\0\x0c";
    /// A half, and minus a quarter.
    const SAMPLES: &[u8] = b"\0\x40\0\xe0";

    fn open(parts: &[&[u8]]) -> Result<Audio, ReadError> {
        let file = tempfile::NamedTempFile::new().unwrap();
        std::fs::write(&file, parts.concat()).unwrap();
        read(file.path())
    }

    #[test]
    fn untidy_headers_give_the_samples_of_a_clean_one() {
        let sizes = b"ds64\x10\0\0\0\0\0\0\0\0\0\0\0\x04\0\0\0\0\0\0\0";
        let files: [&[&[u8]]; 5] = [
            &[
                b"ID3\x03\0\0\0\0\x01\x01",
                &[0; 129],
                b"RIFF\0\0\0\0WAVE",
                FORMAT,
                b"data\0\0\0\0",
                SAMPLES,
            ],
            &[
                b"RIFF\x01\0\0\0WAVEodd \x01\0\0\0x\0",
                FORMAT,
                b"data\x04\0\0\0",
                SAMPLES,
                b"LIST",
            ],
            &[b"RIFF\0\0\0\0WAVE", FORMAT, b"data\0\0\0\0", SAMPLES],
            &[
                b"RF64\xff\xff\xff\xffWAVE",
                sizes,
                FORMAT,
                b"data\xff\xff\xff\xff",
                SAMPLES,
                b"LIST",
            ],
            &[
                b"RIFX\0\0\0\x28WAVE",
                BIG_FORMAT,
                b"data\0\0\0\x04\x40\0\xe0\0",
            ],
        ];
        for parts in files {
            let audio = open(parts).unwrap();
            assert_eq!(
                (audio.rate.get(), audio.channels, audio.is_cut_short),
                (8_000, vec![vec![0.5, -0.25]], false)
            );
        }
    }

    #[test]
    fn a_file_that_is_cut_short_gives_its_whole_frames_and_says_so() {
        let audio = open(&[
            b"RIFF\0\0\0\0WAVE",
            FORMAT,
            b"data\x40\0\0\0",
            &SAMPLES[..3],
        ])
        .unwrap();
        assert_eq!(
            (audio.channels, audio.is_cut_short),
            (vec![vec![0.5]], true)
        );
    }

    #[test]
    fn a_file_without_a_format_or_samples_is_damaged() {
        let refusal = |parts| open(parts).unwrap_err().to_string();
        assert_eq!(refusal(&[]), "it holds no sound");
        assert_eq!(
            refusal(&[b"RIFF\0\0\0\0WAVEdata\x04\0\0\0", SAMPLES]),
            "it is damaged: its header gives no format"
        );
        assert_eq!(
            refusal(&[b"RIFF\0\0\0\0WAVE", FORMAT]),
            "it is damaged: it is cut short"
        );
    }
}
