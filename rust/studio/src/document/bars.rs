//! Changes that are made at a bar: its metre, key and tempo, its section, and inserting or deleting it.
//!
//! A bar is named by its number. Each change is one step.

use std::ops::Range as Span;

use tonebrush_score::{
    Arrangement, Bar, Beats, Composition, Edit, Metre, Range, Scale, Splice, TempoChange,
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

    /// Plays the section that a bar is in once more, right after it.
    pub fn repeat_section(&mut self, number: u32) -> Result<(), Refusal> {
        let span = self.section_at(number)?;
        Ok(self.splice(&Splice::repeat(span))?)
    }

    /// Swaps the section that a bar is in with what comes before or after it. Returns the bar at which it begins then.
    pub fn move_section(&mut self, number: u32, is_later: bool) -> Result<u32, Refusal> {
        let (piece, span) = (self.piece(), self.section_at(number)?);
        let (splice, start) = if is_later {
            let is_last = span.end >= piece.bars().line_from(piece.end())
                && section_name(piece, span.end).is_none();
            let next = (!is_last)
                .then(|| stretch_at(piece, span.end))
                .ok_or(Refusal::SectionAtTheEdge)?;
            (
                Splice::swap(span.clone(), next.end),
                span.start + (next.end - span.end),
            )
        } else {
            let is_first = span.start == Beats(0.0);
            let before = piece.bars().at(span.start - Beats(1e-3)).start;
            let before = (!is_first)
                .then(|| stretch_at(piece, before))
                .ok_or(Refusal::SectionAtTheEdge)?;
            (
                Splice::swap(before.start..span.start, span.end),
                before.start,
            )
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

    fn section_at(&self, number: u32) -> Result<Span<Beats>, Refusal> {
        let start = self.bar(number).start;
        section_name(self.piece(), start).ok_or(Refusal::NoSection)?;
        Ok(stretch_at(self.piece(), start))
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

/// The name of the section that `beat` is in.
pub(super) fn section_name(piece: &Composition, beat: Beats) -> Option<&str> {
    let (_, name) = piece.arrangement().sections.at(beat)?;
    Some(name.as_str()).filter(|name| !name.is_empty() && beat < stretch_at(piece, beat).end)
}

/// The section that `beat` is in, or the stretch between two sections. The last ends with the piece's last bar.
pub(super) fn stretch_at(piece: &Composition, beat: Beats) -> Span<Beats> {
    let sections = &piece.arrangement().sections;
    let start = sections.at(beat).map_or(Beats(0.0), |(start, _)| start);
    let last_line = || {
        let bars = piece.bars();
        bars.line_from(piece.end()).max(bars.at(start).end)
    };
    start..sections.next_after(beat).unwrap_or_else(last_line)
}
