//! One part of a piece by itself, for mixing elsewhere.

use std::collections::BTreeSet;

use tonebrush_score::{Composition, Part};

use crate::orchestra::Orchestra;

/// A file's name is cut to so many characters, which no file system refuses.
const LONGEST_NAME: usize = 50;

/// A part or a recording.
#[derive(Clone, Debug)]
pub struct Stem {
    /// Counted from 1.
    number: usize,
    name: String,
    source: Source,
}

/// A place among the piece's parts, or among its backings.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Source {
    Part(usize),
    Backing(usize),
}

impl Stem {
    /// Each part of `piece` that has notes and is not silenced, and then its recordings.
    pub(super) fn all_of(piece: &Composition, orchestra: &Orchestra) -> Vec<Self> {
        let parts = piece.parts();
        let heard = piece.notes.counts().filter_map(|(instrument, tag, _)| {
            let is_heard = piece.heard_in(tag, instrument.as_str()).gain() > 0.0;
            Part::place_for(&parts, instrument.as_str(), tag).filter(|_| is_heard)
        });
        let named = |place: usize| {
            let (name, instrument) = (
                &parts[place].name,
                &orchestra.playing(&parts[place].instrument).name,
            );
            // Some MIDI files only number their tracks.
            let says_anything = name.chars().any(|letter| !letter.is_ascii_digit());
            (
                if says_anything {
                    name.clone()
                } else {
                    format!("{instrument} {name}")
                },
                Source::Part(place),
            )
        };
        let backings = piece.backings().enumerate();
        let backings = backings.filter(|(_, it)| piece.heard_of(it).gain() > 0.0);
        let all = BTreeSet::from_iter(heard).into_iter().map(named);
        all.chain(backings.map(|(place, it)| (it.name.clone(), Source::Backing(place))))
            .zip(1..)
            .map(|((name, source), number)| Self {
                number,
                name,
                source,
            })
            .collect()
    }

    /// A name such as `02 Left hand.wav`, which is safe on any system and which no other stem of the piece has.
    pub fn file_name(&self, extension: &str) -> String {
        let safe = |letter: char| match letter {
            _ if letter.is_control() || r#"/\:*?"<>|"#.contains(letter) => '_',
            _ => letter,
        };
        let name = String::from_iter(self.name.chars().take(LONGEST_NAME).map(safe));
        format!("{:02} {}.{extension}", self.number, name.trim())
    }

    /// `piece` with nothing else to hear.
    pub(super) fn alone_in(&self, piece: &Composition) -> Composition {
        let (parts, mut arrangement) = (piece.parts(), piece.arrangement().clone());
        let (own_part, mut backing) = match self.source {
            Source::Part(place) => (Some(place), None),
            Source::Backing(place) => (None, piece.backings().nth(place).cloned()),
        };
        // A drum of another part may stop one of this, so it stays, muted.
        let is_drums = own_part.is_some_and(|place| piece.is_drums(&parts[place].instrument));
        let notes = piece.notes.only(|note, tags| {
            let is_own = own_part.is_some() && Part::place_of(&parts, note, tags) == own_part;
            is_own || (is_drums && piece.is_drums(&note.instrument))
        });

        arrangement.parts = parts.clone();
        for (place, part) in arrangement.parts.iter_mut().enumerate() {
            (part.channel.mute, part.channel.solo) = (Some(place) != own_part, false);
        }
        arrangement.more_backings.clear();
        backing.iter_mut().for_each(|it| it.channel.solo = false);
        let alone = Composition {
            // The parts' channels have those of their instruments counted in.
            mix: Default::default(),
            backing,
            notes,
            ..piece.clone()
        };
        alone.with_arrangement(arrangement)
    }
}
