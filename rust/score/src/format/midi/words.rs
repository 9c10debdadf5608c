//! The words of a song: in lyric events, or in the text events of a karaoke file.
//!
//! A karaoke file has headings that begin with `@`, and a `/` or a `\` before each new line. Lyric events
//! end a word with a space, or else go on with it after a hyphen.

use std::collections::BTreeMap;

use midly::MetaMessage;

use super::events::Timeline;
use super::names::Names;
use crate::arrangement::Changes;
use crate::units::Beats;
use crate::words::Words;

/// Each syllable, from the one track that has the most. Others have the same words again, or another voice's.
pub(super) fn of(timeline: &Timeline, names: &Names) -> Changes<String> {
    let is_karaoke = headings(timeline).next().is_some();
    let mut tracks = BTreeMap::<(usize, bool), Vec<(Beats, &[u8])>>::new();
    for (event, meta) in timeline.metas() {
        let (is_lyric, text) = match meta {
            MetaMessage::Lyric(text) => (true, text),
            MetaMessage::Text(text) if is_karaoke && !text.starts_with(b"@") => (false, text),
            _ => continue,
        };
        let track = tracks.entry((event.track, is_lyric)).or_default();
        track.push((event.beat, text));
    }
    let fullest = tracks.into_values().rev().max_by_key(Vec::len);
    let decoded = |(beat, text)| (beat, names.text_of(text));
    let syllables = Vec::from_iter(fullest.into_iter().flatten().map(decoded));

    let is_spaced = |text: &String| text.starts_with(' ') || text.ends_with([' ', '\n']);
    let has_spaces = syllables.iter().any(|(_, text)| is_spaced(text));
    let mut words = Words::default();
    for (beat, text) in syllables {
        let text = match text.strip_prefix(['/', '\\']) {
            Some(rest) if is_karaoke => format!("\n{rest}"),
            _ => text.replace('\r', "\n"),
        };
        match text.strip_suffix('-') {
            _ if has_spaces => words.add(beat, &text),
            Some(syllable) => words.add(beat, syllable),
            None => words.add(beat, &format!("{text} ")),
        }
    }
    words.finish()
}

/// The title of a karaoke file.
pub(super) fn title(timeline: &Timeline, names: &Names) -> Option<String> {
    let title = headings(timeline).find_map(|text| text.strip_prefix(b"@T"))?;
    Some(names.decode(title)).filter(|title| !title.is_empty())
}

fn headings<'a>(timeline: &Timeline<'a>) -> impl Iterator<Item = &'a [u8]> {
    timeline.metas().filter_map(|(_, meta)| match meta {
        MetaMessage::Text(text @ [b'@', b'K' | b'L' | b'T', ..]) => Some(text),
        _ => None,
    })
}
