//! Decodes text files, in whichever encoding they were saved.

use std::borrow::Cow;

use encoding_rs::{Encoding, GBK, UTF_8, UTF_16BE, UTF_16LE};
use tonebrush_messages as messages;

/// Decodes a text file in any common encoding. Also returns a warning if that had to be guessed.
pub fn decode(bytes: &[u8]) -> (Cow<'_, str>, Option<String>) {
    decode_or(bytes, guess)
}

/// The same for numbered notation, which is mostly Chinese, and has too few letters to be told from Korean.
pub(super) fn decode_favouring_chinese(bytes: &[u8]) -> (Cow<'_, str>, Option<String>) {
    let mut foreign = bytes.split(u8::is_ascii);
    let is_in_pairs = foreign.all(|run| run.len().is_multiple_of(2));
    decode_or(bytes, if is_in_pairs { |_| GBK } else { guess })
}

/// `text` as the name of a piece, a part or a section: on one line, and no longer than 200 characters.
pub(super) fn name_from(text: &str) -> String {
    let words = text.split(|it: char| it.is_whitespace() || it.is_control());
    let words = Vec::from_iter(words.filter(|it| !it.is_empty()));
    words.join(" ").chars().take(200).collect()
}

/// Whether a file with this `start` may be text.
pub(super) fn begins(start: &[u8]) -> bool {
    /// Hardly any other file goes so far without a control character.
    const TELLING_BYTES: usize = 64;
    let (text, _) = decode(&start[..start.len().min(TELLING_BYTES)]);
    !text.contains(|c: char| c.is_ascii_control() && !c.is_whitespace())
}

/// Only UTF-16 has zeros beside its line ends, its spaces and its first brace or digit.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let pairs = bytes.as_chunks::<2>().0;
    let by = |pair: &[u8; 2], is_telling: fn(u8) -> bool| match *pair {
        [sign, 0] if is_telling(sign) => Some(UTF_16LE),
        [0, sign] if is_telling(sign) => Some(UTF_16BE),
        _ => None,
    };
    // A stray zero far into a file says nothing.
    let by_gap = pairs
        .iter()
        .take(64)
        .find_map(|pair| by(pair, |sign| b"\r\n ".contains(&sign)));
    by_gap.or_else(|| by(pairs.first()?, |sign| sign > 0))
}

/// The legacy code page that `bytes` are most likely in.
pub(super) fn guess(bytes: &[u8]) -> &'static Encoding {
    /// More would tell no more, and the detector is slow.
    const ENOUGH_BYTES: usize = 1 << 16;
    let telling = &bytes[Encoding::ascii_valid_up_to(bytes).saturating_sub(ENOUGH_BYTES / 2)..];
    let mut detector = chardetng::EncodingDetector::new();
    detector.feed(
        &telling[..telling.len().min(ENOUGH_BYTES)],
        telling.len() <= ENOUGH_BYTES,
    );
    detector.guess(None, false)
}

fn decode_or(
    bytes: &[u8],
    guess: fn(&[u8]) -> &'static Encoding,
) -> (Cow<'_, str>, Option<String>) {
    let evident = match (Encoding::for_bom(bytes), unmarked_utf16(bytes)) {
        (Some((marked, _)), _) | (None, Some(marked)) => Some(marked),
        _ => str::from_utf8(bytes).is_ok().then_some(UTF_8),
    };
    let encoding = evident.unwrap_or_else(|| guess(bytes));

    let (text, _, is_damaged) = encoding.decode(bytes);
    let warning = (evident.is_none() || is_damaged)
        .then(|| messages::read_encoding_guessed(encoding.name()).into());
    (text, warning)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn unicode_is_read_with_or_without_its_mark() {
        let little: Vec<u8> = "{é}".encode_utf16().flat_map(u16::to_le_bytes).collect();
        let big: Vec<u8> = "\u{feff}{é}"
            .encode_utf16()
            .flat_map(u16::to_be_bytes)
            .collect();
        for bytes in ["{é}".as_bytes(), "\u{feff}{é}".as_bytes(), &little, &big] {
            assert_eq!(decode(bytes), ("{é}".into(), None));
        }
    }

    #[test]
    fn a_code_page_is_guessed_aloud() {
        let (text, warning) = decode(b"Fr\xe8re Jacques, \xe0 la claire fontaine");
        assert_eq!(text, "Frère Jacques, à la claire fontaine");
        assert!(warning.unwrap().contains("windows-1252"));
    }
}
