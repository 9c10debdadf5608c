//! Keeps a few bytes of our own in a FLAC file, as an application block that other programs pass over.

const MARK: &[u8] = b"fLaC";
/// In the first byte of a block's header: that it is the last, and that it is an application's.
const IS_LAST: u8 = 0x80;
const APPLICATION: u8 = 2;
const OUR_ID: &[u8] = b"Tbru";

/// A block's kind and its contents.
type Block<'a> = (u8, &'a [u8]);

/// The note in `file`, if that is a FLAC file and has one.
pub(crate) fn of(file: &[u8]) -> Option<&[u8]> {
    split(file)?.0.iter().find_map(note_in)
}

/// `file` with `note` in the place of any that it has, unless it is no FLAC file. Its sound stays the same bytes.
pub(crate) fn replaced(file: &[u8], note: &[u8]) -> Option<Vec<u8>> {
    let (mut blocks, sound) = split(file)?;
    blocks.retain(|block| note_in(block).is_none());
    let ours = [OUR_ID, note].concat();

    let mut changed = MARK.to_vec();
    for (kind, contents) in blocks.into_iter().chain([(APPLICATION | IS_LAST, &*ours)]) {
        changed.push(kind);
        changed.extend(&(contents.len() as u32).to_be_bytes()[1..]);
        changed.extend(contents);
    }
    changed.extend(sound);
    Some(changed)
}

/// What follows the blocks at the start of `file`, if that is a FLAC file.
pub(super) fn sound_of(file: &[u8]) -> Option<&[u8]> {
    Some(split(file)?.1)
}

fn note_in<'a>(&(kind, contents): &Block<'a>) -> Option<&'a [u8]> {
    contents
        .strip_prefix(OUR_ID)
        .filter(|_| kind == APPLICATION)
}

/// The blocks at the start of `file`, and the sound after them.
fn split(file: &[u8]) -> Option<(Vec<Block<'_>>, &[u8])> {
    let (mut blocks, mut rest) = (Vec::new(), file.strip_prefix(MARK)?);
    loop {
        let (&[kind, high, middle, low], after) = rest.split_first_chunk()?;
        let contents;
        (contents, rest) =
            after.split_at_checked(u32::from_be_bytes([0, high, middle, low]) as usize)?;
        blocks.push((kind & !IS_LAST, contents));
        if kind & IS_LAST != 0 {
            return Some((blocks, rest));
        }
    }
}
