//! Reads a score that is text: a composition in JSON, MusicXML, ABC or numbered notation.

use super::error::ReadError;
use super::limits::MAX_BYTES;
use super::reading::Reading;
use super::signature::unknown_kind;
use super::{abc, json, musicxml, numbered, text};

pub(super) fn read(bytes: &[u8]) -> Result<Reading, ReadError> {
    if bytes.len() > MAX_BYTES {
        return Err(ReadError::TooLarge);
    }
    let (text, warning) = text::decode(bytes);
    match text.trim_start().chars().next() {
        None => Err(ReadError::Empty),
        Some('{') => Ok(Reading {
            composition: json::read(&text)?,
            warnings: Vec::from_iter(warning),
        }),
        Some(_) if text.contains('\0') => Err(unknown_kind()),
        Some('<') if is_markup(&text) => musicxml::read(&text),
        Some(_) if abc::is_one(&text) => {
            let mut reading = abc::read(&text)?;
            reading.warnings.extend(warning);
            Ok(reading)
        }
        Some(_) => {
            let (text, warning) = text::decode_favouring_chinese(bytes);
            let mut reading =
                numbered::read(&text, &"piano".into()).map_err(|error| match error {
                    ReadError::Notation { .. } => ReadError::Text(error.into()),
                    other => other,
                })?;
            reading.warnings.extend(warning);
            Ok(reading)
        }
    }
}

/// Numbered notation may begin with a `<` too, but then no name follows it.
fn is_markup(text: &str) -> bool {
    matches!(
        text.trim_start().as_bytes(),
        [_, b'?' | b'!', ..] | [_, b'A'..=b'z', b'A'..=b'z', ..]
    )
}
