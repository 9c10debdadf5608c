//! What the screen shows of the parts.

use std::ops::Range;

use schemars::JsonSchema;
use serde::Serialize;
use tonebrush_messages::Message;
use tonebrush_score::{Beats, Channel, Part, Pitch};
use tonebrush_synth::PartInks;

use super::Document;

/// One part on the palette and in the mixer.
#[derive(Debug, Serialize, JsonSchema)]
#[schemars(rename = "Part")]
pub(crate) struct PartDetails {
    /// What it is called.
    name: Message,
    /// The name that the user has given it, which may be empty.
    own_name: String,
    /// The place of its instrument among the legend's.
    instrument: usize,
    /// The number of its ink.
    ink: usize,
    channel: Channel,
    /// How much of it enters the hall. The usual amount is 1.
    reverb: f64,
    /// Whether it is muted, or another is soloed.
    is_silenced: bool,
    is_hidden: bool,
    is_locked: bool,
    note_count: usize,
}

impl Document {
    /// It costs the same however many notes there are.
    pub(crate) fn part_details(&self, parts: &[Part]) -> Vec<PartDetails> {
        let (piece, orchestra) = (self.piece(), self.orchestra());
        let (inks, is_any_soloed) = (PartInks::of(piece), piece.is_any_soloed());
        let mut counts = vec![0; parts.len()];
        for (instrument, tag, count) in piece.notes.counts().take(2 * Part::COUNT.high as usize) {
            if let Some(place) = Part::place_for(parts, instrument.as_str(), tag) {
                counts[place] += count;
            }
        }
        let details = |(place, part): (usize, &Part)| PartDetails {
            name: self.name_of(part),
            own_name: part.name.clone(),
            instrument: orchestra.place_of(&part.instrument),
            ink: inks
                .of_part(place)
                .unwrap_or(orchestra.playing(&part.instrument).ink()),
            channel: part.channel,
            reverb: part.reverb,
            is_silenced: part.channel.mute || (is_any_soloed && !part.channel.solo),
            is_hidden: part.is_hidden,
            is_locked: part.is_locked,
            note_count: counts[place],
        };
        parts.iter().enumerate().map(details).collect()
    }

    /// The lowest and highest row to show of the part at `place`, unless it is drums: those of its notes
    /// within `span`, or else of all its notes, or else the octave in the middle of its instrument's range.
    pub fn rows_of_part(&self, place: usize, span: Range<Beats>) -> Option<[f64; 2]> {
        let part = self
            .part_at(place)
            .ok()
            .filter(|it| !self.grid.is_kit(&it.instrument))?;
        let notes = Vec::from_iter(self.notes_of_part(place).map(|(_, note, _)| note));
        let near = notes
            .iter()
            .copied()
            .filter(|it| it.start < span.end && it.end() > span.start);
        let corners = self
            .grid
            .around(near)
            .or_else(|| self.grid.around(notes.iter().copied()));
        let [low, high] = self.orchestra().playing(&part.instrument).range;
        let range = [-6.0, 6.0].map(|side| Pitch((low.0 + high.0) / 2.0 + side));
        Some(
            corners.map_or(range.map(|it| self.grid.scale.row_of(it)), |it| {
                it.map(|corner| corner.row)
            }),
        )
    }
}
