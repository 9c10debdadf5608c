//! Text from Arduino's serial monitor. It may stamp each line, as in `12:00:01.123 -> 58`, and a sketch may label its values, as in `EMG:58`.

use memchr::memmem;
use tonebrush_messages as messages;

use crate::signal::SignalError;
use crate::signal::columns::{Column, Role};
use crate::signal::description::Description;
use crate::signal::head::Head;
use crate::signal::lines::text_of;

const ARROW: &[u8] = b" ->";

/// The first lines may be a sketch's greeting.
pub(super) fn recognises(lines: &[String]) -> bool {
    let later = &lines[lines.len() / 2..];
    let is_own = |line: &&String| {
        let (stamp, rest) = unstamped(line.as_bytes());
        stamp.is_some() || labelled(rest).is_some()
    };
    4 * later.iter().filter(is_own).count() > 3 * later.len()
}

pub(super) fn as_row(line: &[u8], row: &mut Vec<u8>) {
    let (stamp, rest) = unstamped(line);
    let values = match labelled(rest) {
        Some(pairs) => Vec::from_iter(pairs.into_iter().map(|(_, value)| value)),
        None => Vec::from_iter(rest.split(is_gap).filter(|it| !it.is_empty())),
    };
    for field in stamp.into_iter().chain(values) {
        row.extend(field);
        row.push(b'\t');
    }
}

pub(super) fn correct(head: &Head, file: &mut Description) -> Result<(), SignalError> {
    let later = &head.first_lines[head.first_lines.len() / 2..];
    let labels_of = |line: &Vec<u8>| {
        let pairs = labelled(unstamped(line).1)?;
        Some(Vec::from_iter(
            pairs.into_iter().map(|(label, _)| text_of(label)),
        ))
    };
    let labels = Vec::from_iter(later.iter().filter_map(labels_of));
    if 4 * labels.windows(2).filter(|it| it[0] != it[1]).count() > labels.len() {
        return Err(SignalError::header(messages::signal_labels_take_turns()));
    }

    let is_stamped = later.iter().any(|line| unstamped(line).0.is_some());
    if let Some(labels) = labels.get(labels.len() / 2) {
        file.columns.truncate(usize::from(is_stamped));
        file.columns
            .extend(labels.iter().map(|it| Column::named(it)));
    }
    if is_stamped && !file.columns.is_empty() {
        file.columns[0] = Column::named("time (s)");
        // A sketch may print its own clock too.
        for place in 1..file.columns.len() {
            let values = Vec::from_iter(file.first_values(place));
            if values.windows(2).all(|it| it[0] < it[1]) {
                file.columns[place].role = Role::Other;
            }
        }
    }
    Ok(())
}

fn is_gap(byte: &u8) -> bool {
    b" \t,;|".contains(byte)
}

/// The time of day before a line, and the rest of it.
fn unstamped(line: &[u8]) -> (Option<&[u8]>, &[u8]) {
    let is_clock =
        |text: &[u8]| text.contains(&b':') && text.iter().all(|it| b"0123456789:.".contains(it));
    match memmem::find(line, ARROW) {
        Some(end) if is_clock(&line[..end]) => {
            (Some(&line[..end]), line[end + ARROW.len()..].trim_ascii())
        }
        _ => (None, line),
    }
}

/// Each label of a line such as `raw:58, level = 3`, with its value.
fn labelled(line: &[u8]) -> Option<Vec<(&[u8], &[u8])>> {
    let mut pieces = line.split(|it| b":=".contains(it));
    let (mut label, mut pairs) = (pieces.next()?.trim_ascii(), Vec::new());
    for piece in pieces.map(<[u8]>::trim_ascii) {
        let (value, rest) = piece.split_at(piece.iter().position(is_gap).unwrap_or(piece.len()));
        if !label.first()?.is_ascii_alphabetic() || !value.iter().any(u8::is_ascii_digit) {
            return None;
        }
        pairs.push((label, value));
        label = &rest[rest.iter().take_while(|it| is_gap(it)).count()..];
    }
    Some(pairs).filter(|it| !it.is_empty() && !label.iter().any(u8::is_ascii_digit))
}
