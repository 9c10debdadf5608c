//! Reads a SoundFont's tables, and checks that each entry points at something that is there.

use std::collections::BTreeMap;
use std::io::{Read, Seek, SeekFrom};
use std::ops::Range;

use serde::Serialize;
use tonebrush_messages as messages;

use super::error::{FontError, damaged};
use super::modulator::Modulator;
use crate::recorded::Encoded;

/// Tables are indexed by 16 bits, so all of them together are far smaller.
const MAX_TABLE_BYTES: u64 = 16 << 20;
const COMPRESSED: u16 = 0x10;
const IN_ROM: u16 = 0x8000;

/// A generator's number and its amount.
pub(super) type Setting = (u16, [u8; 2]);

/// One zone as the file has it.
#[derive(Clone)]
pub(super) struct RawBag {
    pub settings: Vec<Setting>,
    pub modulators: Vec<Modulator>,
}

/// What a preset is listed as.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
pub struct PresetName {
    /// Bank 128 holds drum kits.
    pub bank: u16,
    /// Counted from 0.
    pub program: u16,
    /// What its maker calls it.
    pub name: String,
}

pub(super) struct Tables {
    pub presets: Vec<(PresetName, Vec<RawBag>)>,
    pub instruments: Vec<Vec<RawBag>>,
    /// `None` for one that cannot be played: it is empty, outside the file, or in a sound card's memory.
    pub samples: Vec<Option<Sample>>,
}

pub(super) struct Sample {
    /// Where it is in the file.
    pub bytes: Range<u64>,
    pub encoded: Encoded,
    /// In samples from its start. It may lie anywhere.
    pub repeat: [i64; 2],
    pub rate: u32,
    pub key: u8,
    pub cents: i8,
}

type ChunkId = [u8; 4];
/// Where the contents of each chunk lie in the file.
type Chunks = BTreeMap<ChunkId, Range<u64>>;

pub(super) fn is_marked(start: &[u8; 12]) -> bool {
    start.starts_with(b"RIFF") && start.ends_with(b"sfbk")
}

impl Tables {
    /// Reads a `file` of `length` bytes.
    pub(super) fn read(mut file: impl Read + Seek, length: u64) -> Result<Self, FontError> {
        let mut start = [0; 12];
        if length < 12 || !file.read_exact(&mut start).map(|()| is_marked(&start))? {
            return Err(FontError::WrongKind);
        }
        // Whatever follows the size that the file gives itself is not part of it.
        let end = length.min(8 + u64::from(long(&start, 4)));
        let mut chunks = Chunks::new();
        for list in chunks_in(&mut file, 12..end)?
            .into_iter()
            .filter(|(id, _)| id == b"LIST")
        {
            chunks.extend(chunks_in(&mut file, list.1.start + 4..list.1.end)?);
        }

        let sound = chunks
            .get(b"smpl")
            .ok_or_else(|| damaged(messages::soundfont_no_samples()))?;
        let mut file = Records {
            file,
            chunks: &chunks,
        };
        let headers = file.of::<38>(b"phdr")?;
        let names = headers.iter().map(|header| PresetName {
            name: name(header),
            program: word(header, 20),
            bank: word(header, 22),
        });
        let bags = file.bags(b"pbag", b"pgen", b"pmod")?;
        let presets = Vec::from_iter(names.zip(divided(
            &bags,
            headers.iter().map(|header| word(header, 24)),
        )?));
        if presets.is_empty() {
            return Err(damaged(messages::soundfont_no_presets()));
        }

        let bags = file.bags(b"ibag", b"igen", b"imod")?;
        let instruments = divided(
            &bags,
            file.of::<22>(b"inst")?
                .iter()
                .map(|header| word(header, 20)),
        )?;
        let mut headers = file.of::<46>(b"shdr")?;
        headers.pop();
        let samples = headers
            .iter()
            .map(|header| Sample::of(header, sound))
            .collect();
        Ok(Self {
            presets,
            instruments,
            samples,
        })
    }
}

impl Sample {
    /// `sound` is where the file has all its samples.
    fn of(header: &[u8; 46], sound: &Range<u64>) -> Option<Self> {
        let [start, end, from, to, rate] = [20, 24, 28, 32, 36].map(|at| long(header, at));
        let kind = word(header, 44);
        // A compressed sample is placed in bytes, and its loop is counted from its own start.
        let (encoded, unit, loop_origin) = match kind & COMPRESSED {
            0 => (Encoded::Plain, 2, start),
            _ => (Encoded::Vorbis, 1, 0),
        };
        let bytes = sound.start + unit * u64::from(start)..sound.start + unit * u64::from(end);
        let can_be_played = kind & IN_ROM == 0 && start < end && rate > 0 && bytes.end <= sound.end;
        can_be_played.then(|| Self {
            bytes,
            encoded,
            repeat: [from.min(to), from.max(to)].map(|it| i64::from(it) - i64::from(loop_origin)),
            rate,
            // An unpitched sample has 255.
            key: if header[40] < 128 { header[40] } else { 60 },
            cents: header[41].cast_signed(),
        })
    }
}

struct Records<'a, File> {
    file: File,
    chunks: &'a Chunks,
}

impl<File: Read + Seek> Records<'_, File> {
    /// The records of the table `id`. The last one only marks the end.
    fn of<const SIZE: usize>(&mut self, id: &ChunkId) -> Result<Vec<[u8; SIZE]>, FontError> {
        let missing = || damaged(messages::soundfont_table_missing(id.escape_ascii()));
        let span = self.chunks.get(id).ok_or_else(missing)?;
        let bytes = span.end - span.start;
        if bytes > MAX_TABLE_BYTES || !bytes.is_multiple_of(SIZE as u64) {
            return Err(damaged(messages::soundfont_table_size(id.escape_ascii())));
        }
        let mut records = vec![[0; SIZE]; bytes as usize / SIZE];
        self.file.seek(SeekFrom::Start(span.start))?;
        self.file.read_exact(records.as_flattened_mut())?;
        Ok(records)
    }

    /// Modulators that are missing or do not add up are left out, since a font plays well enough without them.
    fn bags(
        &mut self,
        starts: &ChunkId,
        settings: &ChunkId,
        modulators: &ChunkId,
    ) -> Result<Vec<RawBag>, FontError> {
        let setting = |it: &[u8; 4]| (word(it, 0), [it[2], it[3]]);
        let modulator = |it: &[u8; 10]| Modulator {
            source: word(it, 0),
            generator: word(it, 2),
            amount: word(it, 4).cast_signed(),
            amount_source: word(it, 6),
            transform: word(it, 8),
        };
        let settings = Vec::from_iter(self.of(settings)?.iter().map(setting));
        let modulators = Vec::from_iter(self.of(modulators).iter().flatten().map(modulator));
        let starts = self.of::<4>(starts)?;

        let settings = divided(&settings, starts.iter().map(|bag| word(bag, 0)))?;
        let modulators = divided(&modulators, starts.iter().map(|bag| word(bag, 2)));
        let mut modulators = modulators.unwrap_or_default().into_iter();
        let bag = |settings| RawBag {
            settings,
            modulators: modulators.next().unwrap_or_default(),
        };
        Ok(settings.into_iter().map(bag).collect())
    }
}

/// The runs of `items` from each of `starts` to the next.
fn divided<T: Clone>(
    items: &[T],
    starts: impl Iterator<Item = u16>,
) -> Result<Vec<Vec<T>>, FontError> {
    let starts = Vec::from_iter(starts.map(usize::from));
    let runs = starts
        .windows(2)
        .map(|pair| items.get(pair[0]..pair[1]).map(<[T]>::to_vec));
    runs.collect::<Option<_>>()
        .ok_or_else(|| damaged(messages::soundfont_tables_disagree()))
}

/// The id and the contents of each chunk in `span`.
fn chunks_in(
    file: &mut (impl Read + Seek),
    span: Range<u64>,
) -> Result<Vec<(ChunkId, Range<u64>)>, FontError> {
    /// The specification names a dozen kinds for a list.
    const MOST: usize = 64;
    let (mut chunks, mut at) = (Vec::new(), span.start);
    while at + 8 <= span.end && chunks.len() < MOST {
        let mut header = [0; 8];
        file.seek(SeekFrom::Start(at))?;
        file.read_exact(&mut header)?;
        // A chunk of odd size should be followed by a zero, and not every editor writes it.
        if header[0] == 0 && at % 2 == 1 {
            at += 1;
            continue;
        }
        let contents = at + 8..at + 8 + u64::from(long(&header, 4));
        if contents.end > span.end {
            return Err(damaged(messages::audio_cut_short()));
        }
        at = contents.end;
        chunks.push(([header[0], header[1], header[2], header[3]], contents));
    }
    Ok(chunks)
}

fn word(record: &[u8], at: usize) -> u16 {
    u16::from_le_bytes([record[at], record[at + 1]])
}

fn long(record: &[u8], at: usize) -> u32 {
    u32::from(word(record, at)) | u32::from(word(record, at + 2)) << 16
}

/// The first twenty bytes of a header. They should be ASCII, and are in whatever its maker typed.
fn name(header: &[u8]) -> String {
    let bytes = header[..20]
        .split(|&byte| byte == 0)
        .next()
        .unwrap_or_default();
    tonebrush_score::format::decode_text(bytes).0.trim().into()
}
