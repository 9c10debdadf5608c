//! Changes that are made at a bar: its metre, key and tempo, its section, and inserting or deleting it.
//!
//! A bar is named by its number. Each change is one step.

use std::ops::Range as Span;

use tonebrush_score::{
    Arrangement, Bar, Beats, Draft, Edit, Metre, Note, Range, Scale, Splice, TempoChange,
};

use super::Document;
use super::signature::typed_tempo;
use crate::error::{Error, Refusal};

const BAR_COUNT: Range = Range::new("number of bars", 1.0, 1_000.0, "");

impl Document {
    /// Begins the piece with a short bar of `length`, or with 0 with a whole one. No note moves.
    pub fn set_pickup(&mut self, length: Beats) -> Result<(), Error> {
        let bar = self.piece().metre.bar();
        Range::new("pickup", 0.0, bar.0, " beats").admit(length.0)?;
        self.rearrange(|it| it.pickup = if length == bar { Beats(0.0) } else { length })
    }

    /// Sets the metre from a bar on, until the next change.
    pub fn set_metre_at(&mut self, number: u32, metre: Metre) -> Result<(), Error> {
        if number <= 1 {
            return self.set_metre(metre);
        }
        let (start, before) = (self.bar(number).start, self.bar(number - 1));
        let is_needed = metre != before.metre || before.length() + Beats::HAIR < metre.bar();
        self.rearrange(|it| it.metres.set(start, is_needed.then_some(metre)))
    }

    /// Sets the key from a bar on, until the next change. No note changes.
    pub fn set_key_at(&mut self, number: u32, key: Scale) -> Result<(), Error> {
        let start = self.start_for_changes(number);
        if start == Beats(0.0) && self.piece().key_at(start) == self.piece().scale {
            return self.set_scale(key);
        }
        let mut keys = self.piece().arrangement().keys.clone();
        keys.set(start, None);
        let before = keys.at(start).map_or(self.piece().scale, |(_, key)| *key);
        keys.set(start, (key != before).then_some(key));
        self.rearrange(|it| it.keys = keys)
    }

    /// Sets the tempo from a bar on, until the next change, from typed text.
    pub fn type_tempo_at(&mut self, number: u32, text: &str) -> Result<(), Error> {
        let change = TempoChange {
            beat: self.start_for_changes(number),
            bpm: typed_tempo(text)?,
        };
        let tempo = &self.piece().tempo;
        let tempo = tempo.with_changes(tempo.changes().chain([change]).collect())?;
        self.step(vec![Edit::Tempo(tempo)])
    }

    /// Removes the changes of tempo within a bar, so that the tempo before it goes on.
    pub fn remove_tempo_changes_in(&mut self, number: u32) -> Result<(), Error> {
        let (bar, tempo) = (self.bar(number), &self.piece().tempo);
        let stays = |it: &TempoChange| {
            it.beat == Beats(0.0) || !(bar.start..bar.end).contains(&(it.beat + Beats::HAIR))
        };
        let tempo = tempo.with_changes(tempo.changes().filter(stays).collect())?;
        self.step(vec![Edit::Tempo(tempo)])
    }

    /// Inserts empty bars before a bar, in its metre. A pickup stays at the start.
    pub fn insert_bars(&mut self, number: u32, count: u32) -> Result<(), Error> {
        let bar = self.bar(number.max(1));
        let length = Beats(BAR_COUNT.check(count.into())? * bar.metre.bar().0);
        self.splice(&Splice::insert(bar.start, length))
    }

    /// Deletes bars with all that is in them, and closes the gap.
    pub fn delete_bars(&mut self, number: u32, count: u32) -> Result<(), Refusal> {
        BAR_COUNT.admit(count.into())?;
        let first = self.bar(number);
        let span = first.start..self.bar(first.number.saturating_add(count)).start;
        for (_, note, tags) in self.piece().notes.tagged_sounding_in(span.clone()) {
            self.refuse_if_locked(&super::PartRef::of(note, tags))?;
        }
        Ok(self.splice(&Splice::delete(span))?)
    }

    /// Begins a section at a bar, or renames the one that begins there. With no name, none begins there.
    pub fn name_section(&mut self, number: u32, name: &str) -> Result<(), Error> {
        let (start, name) = (self.bar(number).start, name.trim());
        self.rearrange(|it| {
            it.sections
                .set(start, (!name.is_empty()).then(|| name.into()))
        })
    }

    /// Plays the section that a bar is in once more, right after it. Its pickup goes into the end of its last bar, if that is free.
    pub fn repeat_section(&mut self, number: u32) -> Result<(), Refusal> {
        self.commit();
        let (before, span) = (self.piece().clone(), self.section_at(number)?);
        let (name, whole) = before.section_at(span.start).ok_or(Refusal::NoSection)?;
        self.history
            .perform_all(Splice::repeat(span.clone()).operations(&before)?)?;

        let (mut draft, mut arrangement) =
            (Draft::new(self.piece()), self.piece().arrangement().clone());
        arrangement.sections.set(span.end, Some(name.into()));
        draft.push(arrangement);
        let (pickup, shift) = (whole.start..span.start, span.end - span.start);
        if before
            .notes
            .starting_in(pickup.start + shift..span.end)
            .next()
            .is_none()
        {
            for (_, note, tags) in before
                .notes
                .tagged_sounding_in(pickup)
                .filter(|it| it.2.drawing.is_none() && it.1.start >= whole.start)
            {
                draft.add_note(
                    Note {
                        start: note.start + shift,
                        ..note.clone()
                    },
                    tags.part,
                );
            }
        }
        self.history
            .perform_all(draft.finish())
            .inspect_err(|_| self.history.cancel())?;
        self.commit();
        Ok(())
    }

    /// Swaps the section that a bar is in with what comes before or after it. Returns the bar at which it begins then.
    pub fn move_section(&mut self, number: u32, is_later: bool) -> Result<u32, Refusal> {
        let (piece, span) = (self.piece(), self.section_at(number)?);
        let is_last = span.end >= piece.end() && piece.section_at(span.end).is_none();
        let (splice, start) = match is_later {
            true if !is_last => {
                let until = piece.stretch_at(span.end).end;
                (
                    Splice::swap(span.clone(), until),
                    span.start + (until - span.end),
                )
            }
            false if span.start > piece.arrangement().pickup + Beats::HAIR => {
                let before = piece
                    .stretch_at(span.start - Beats(2.0 * Beats::HAIR.0))
                    .start;
                let before = before.max(piece.arrangement().pickup);
                (Splice::swap(before..span.start, span.end), before)
            }
            _ => return Err(Refusal::SectionAtTheEdge),
        };
        self.splice(&splice)?;
        Ok(self.piece().bars().at(start).number)
    }

    fn bar(&self, number: u32) -> Bar {
        self.piece().bars().numbered(number)
    }

    /// A change at the first whole bar is meant for its pickup too.
    fn start_for_changes(&self, number: u32) -> Beats {
        if number <= 1 {
            Beats(0.0)
        } else {
            self.bar(number).start
        }
    }

    /// The whole bars of the section that a bar is in. A pickup stays at the start, or it would break the metre.
    fn section_at(&self, number: u32) -> Result<Span<Beats>, Refusal> {
        let section = self.piece().section_at(self.bar(number).start);
        let (_, span) = section.ok_or(Refusal::NoSection)?;
        let whole_bars = span.start.max(self.piece().arrangement().pickup)..span.end;
        (!whole_bars.is_empty())
            .then_some(whole_bars)
            .ok_or(Refusal::NoSection)
    }

    fn rearrange(&mut self, change: impl FnOnce(&mut Arrangement)) -> Result<(), Error> {
        let mut arrangement = self.piece().arrangement().clone();
        change(&mut arrangement);
        self.step(vec![arrangement])
    }

    fn splice(&mut self, splice: &Splice) -> Result<(), Error> {
        self.commit();
        self.step(splice.operations(self.piece())?)
    }
}
