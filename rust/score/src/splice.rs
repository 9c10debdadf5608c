//! Inserts, deletes, repeats and moves stretches of a piece, with all that lies in them.
//!
//! Each of these is the old piece cut up and joined again in another order. A note goes with the
//! stretch in which it starts, and a drawing is cut where it crosses from one to another.

use std::ops::Range;

use crate::arrangement::{Arrangement, Changes};
use crate::backing::Backing;
use crate::bars::needed_metres;
use crate::composition::Composition;
use crate::draft::Draft;
use crate::drawing::{Drawing, DrawingId};
use crate::edit::Edit;
use crate::limits::OutOfRange;
use crate::note::Note;
use crate::operation::Operation;
use crate::tempo::TempoChange;
use crate::units::Beats;

const START: Beats = Beats(0.0);
const END: Beats = Beats(f64::INFINITY);

/// Ink that reaches no further than this over a cut is not cut, since the sliver would be a note of its own.
const OVERHANG: Beats = Beats(0.25);

/// A stretch of the old piece, and where it lies in the new one.
#[derive(Clone, Debug)]
struct Slice {
    span: Range<Beats>,
    /// What is added to each of its beats.
    shift: Beats,
}

impl Slice {
    fn holds(&self, beat: Beats) -> bool {
        self.span.contains(&(beat + Beats::HAIR))
    }

    fn moved(&self, beat: Beats) -> Beats {
        (beat + self.shift).max(START)
    }
}

/// A way to cut a piece up and join it again. Its beats should be bar lines.
#[derive(Clone, Debug)]
pub struct Splice {
    /// In their new order. None is empty.
    slices: Vec<Slice>,
}

impl Splice {
    /// Opens `length` of silence at `beat`, in the tempo, metre and key that hold there.
    pub fn insert(beat: Beats, length: Beats) -> Self {
        let slices = [(START..beat, START), (beat..END, length)];
        Self::of(slices.map(|(span, shift)| Slice { span, shift }))
    }

    /// Takes `span` out, and closes the gap.
    pub fn delete(span: Range<Beats>) -> Self {
        Self::joining([START..span.start, span.end..END])
    }

    /// Plays `span` twice.
    pub fn repeat(span: Range<Beats>) -> Self {
        Self::joining([START..span.end, span.clone(), span.end..END])
    }

    /// Swaps `span` with what follows it as far as `until`.
    pub fn swap(span: Range<Beats>, until: Beats) -> Self {
        Self::joining([START..span.start, span.end..until, span, until..END])
    }

    /// The operations that splice `piece`.
    pub fn operations(&self, piece: &Composition) -> Result<Vec<Operation>, OutOfRange> {
        let tempos = piece.tempo.changes().map(|it| (it.beat, it.bpm)).collect();
        let tempos = self.carried(&tempos).without_repeats(None);
        let tempos = tempos.iter().map(|(beat, &bpm)| TempoChange { beat, bpm });
        let tempo = piece.tempo.with_changes(tempos.collect())?;

        let mut draft = Draft::new(piece);
        self.carry_notes(&mut draft);
        for (id, drawing) in piece.notes.drawings() {
            self.carry_drawing(id, drawing, &mut draft);
        }
        draft.push(Edit::Backing(
            piece.backing.clone().map(|it| self.carried_backing(it)),
        ));
        draft.push(Edit::Tempo(tempo));
        self.carry_arrangement(&mut draft);
        Ok(draft.finish())
    }

    fn joining<const N: usize>(spans: [Range<Beats>; N]) -> Self {
        let mut reached = START;
        Self::of(spans.map(|span| {
            let shift = reached - span.start;
            reached = span.end + shift;
            Slice { span, shift }
        }))
    }

    fn of(slices: impl IntoIterator<Item = Slice>) -> Self {
        let slices = slices.into_iter().filter(|it| !it.span.is_empty());
        Self {
            slices: slices.collect(),
        }
    }

    /// Each slice, with the beat of the new piece from which its tempo, metre and key hold: the end of the slice before it.
    fn with_beginnings(&self) -> impl Iterator<Item = (Beats, &Slice)> {
        let ends = self.slices.iter().map(|it| it.moved(it.span.end));
        std::iter::once(START).chain(ends).zip(&self.slices)
    }

    fn carry_notes(&self, draft: &mut Draft) {
        let free = draft
            .piece()
            .notes
            .iter_tagged()
            .filter(|it| it.2.drawing.is_none());
        for (id, note, tags) in free {
            let slices = self.slices.iter().filter(|it| it.holds(note.start));
            let mut copies = slices.map(|slice| Note {
                start: slice.moved(note.start),
                length: note.length - self.deleted_within(note.start..note.end()),
                ..note.clone()
            });
            match copies.next() {
                Some(first) if first == *note => {}
                Some(first) => draft.set_note(id, first, tags.part),
                None => draft.remove_note(id),
            }
            copies.for_each(|copy| _ = draft.add_note(copy, tags.part));
        }
    }

    /// How much of `span` is in no slice.
    fn deleted_within(&self, span: Range<Beats>) -> Beats {
        let is_kept = |beat: Beats| self.slices.iter().any(|it| it.holds(beat));
        let gap_starts = self.slices.iter().map(|it| it.span.end);
        let gaps = gap_starts
            .filter(|&it| span.contains(&it) && !is_kept(it))
            .map(|start| {
                let later = self
                    .slices
                    .iter()
                    .map(|it| it.span.start)
                    .filter(|&it| it > start);
                (later.min().unwrap_or(END).min(span.end) - start).0
            });
        Beats(gaps.sum())
    }

    fn carry_drawing(&self, id: DrawingId, drawing: &Drawing, draft: &mut Draft) {
        let (piece, mut unused_id) = (draft.piece(), Some(id));
        let Some((_, model, tags)) = piece.notes.of_drawing(id).next() else {
            return;
        };
        let span = drawing.span();
        let overhang = OVERHANG.min(Beats((span.end - span.start).0 / 2.0));
        let (first, last) = (span.start + overhang, span.end - overhang);
        let is_reached = |slice: &&Slice| {
            slice.holds(first) || (first < slice.span.start && slice.span.start < last)
        };
        for slice in self.slices.iter().filter(is_reached) {
            let lines = if slice.holds(first) && last <= slice.span.end {
                let notes = piece.notes.of_drawing(id).map(|(_, note, _)| note.clone());
                vec![(drawing.clone(), notes.collect())]
            } else {
                let played = |it: Drawing| (it.clone(), it.notes(&model.instrument, piece));
                drawing
                    .within(piece.scale, &slice.span)
                    .into_iter()
                    .map(played)
                    .collect()
            };
            for (line, mut notes) in lines {
                for note in &mut notes {
                    note.start = slice.moved(note.start);
                }
                let id = unused_id.take().unwrap_or_else(|| draft.new_drawing_id());
                draft.set_drawing_with(id, line.shifted(slice.shift), notes, tags.part);
            }
        }
        if let Some(id) = unused_id {
            draft.remove_drawing(id);
        }
    }

    /// A recording is not cut. It goes with its start, or to where that was deleted.
    fn carried_backing(&self, backing: Backing) -> Backing {
        let home = self.slices.iter().find(|it| it.holds(backing.start));
        let next = || self.slices.iter().find(|it| it.span.start > backing.start);
        let start = home
            .or_else(next)
            .map(|it| it.moved(backing.start.max(it.span.start)));
        Backing {
            start: start.unwrap_or(backing.start),
            ..backing
        }
    }

    /// Each slice begins with the value that held at its start, and brings the changes within it.
    fn carried<T: Clone>(&self, changes: &Changes<T>) -> Changes<T> {
        let of_slice = |(beginning, slice): (Beats, &Slice)| {
            let first = changes
                .at(slice.span.start)
                .map(|(_, it)| (beginning, it.clone()));
            let within = changes
                .iter()
                .filter(|it| it.0 > slice.span.start + Beats::HAIR && slice.holds(it.0));
            let within = within.map(|(beat, it)| (slice.moved(beat), it.clone()));
            Vec::from_iter(first.into_iter().chain(within))
        };
        self.with_beginnings().flat_map(of_slice).collect()
    }

    /// A syllable goes with its stretch, as a note does.
    fn carried_words(&self, words: &Changes<String>) -> Changes<String> {
        let of_slice = |slice: &Slice| {
            let within = words.iter().filter(|it| slice.holds(it.0));
            Vec::from_iter(within.map(|(beat, it)| (slice.moved(beat), it.clone())))
        };
        self.slices.iter().flat_map(of_slice).collect()
    }

    fn carry_arrangement(&self, draft: &mut Draft) {
        let (piece, old) = (draft.piece(), draft.piece().arrangement());
        let keeps_pickup = self.slices[0].span.start == START && self.slices[0].shift == START;
        let pickup = if keeps_pickup { old.pickup } else { START };

        // Every slice begins a bar, and so does the end of a pickup that is no longer at the start.
        let bars = piece.bars();
        let mut metres = self.carried(&bars.runs().iter().map(|it| (it.start, it.metre)).collect());
        for slice in &self.slices {
            metres.set(
                slice.moved(slice.span.start),
                Some(bars.at(slice.span.start).metre),
            );
        }
        let opening = metres.at(START).map_or(piece.metre, |(_, it)| *it);

        // The opening key gives the canvas its rows, so it stays even if another comes first now.
        let mut keys = old.keys.clone();
        keys.set(START, Some(piece.key_at(START)));

        let mut chords = old.chords.clone();
        chords.set(START, Some(piece.chord_at(START)));

        let mut found = old.found_chords.clone();
        found.set(START, Some(old.is_chord_found(START)));
        let found = self.carried(&found).without_repeats(Some(&false));

        // Among found chords, a sign that repeats the one before it still says that its chord is the user's own, or is not.
        let mut chords = self.carried(&chords);
        if found.is_empty() {
            chords = chords.without_repeats(Some(&None));
        }

        draft.push(Edit::Metre(opening));
        draft.push(Arrangement {
            pickup,
            metres: needed_metres(opening, pickup, &metres),
            keys: self.carried(&keys).without_repeats(Some(&piece.scale)),
            sections: self.carried_sections(piece),
            chords,
            found_chords: found,
            words: self.carried_words(&old.words),
            more_backings: old
                .more_backings
                .iter()
                .map(|it| self.carried_backing(it.clone()))
                .collect(),
            ..old.clone()
        });
    }

    /// A section begins again where its own start has gone, or where a piece of it follows another section.
    fn carried_sections(&self, piece: &Composition) -> Changes<String> {
        let mut named = piece.arrangement().sections.clone();
        // The last section ends with the piece, so it needs an end of its own if another may take its place.
        if !self.slices.is_sorted_by_key(|slice| slice.span.start) {
            named.set(piece.stretch_at(END).end, Some(String::new()));
        }
        if named.at(START).is_none() {
            named.set(START, Some(String::new()));
        }
        let starts = self.carried(&named.iter().map(|(beat, _)| (beat, beat)).collect());

        let (mut kept, mut before) = (Changes::default(), None);
        for (beat, &old_start) in starts.iter() {
            let name = named.at(old_start).map_or("", |(_, name)| name);
            let is_own_start = self.with_beginnings().any(|(beginning, slice)| {
                beginning == beat && (slice.span.start - old_start).0.abs() <= Beats::HAIR.0
            });
            let is_new = before.replace(old_start) != Some(old_start) || is_own_start;
            let is_in_section = kept
                .at(beat)
                .is_some_and(|(_, it): (_, &String)| !it.is_empty());
            if is_new && (is_in_section || !name.is_empty()) {
                kept.set(beat, Some(name.to_owned()));
            }
        }
        kept
    }
}

#[cfg(test)]
mod tests;
