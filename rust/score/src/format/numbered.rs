//! Numbered notation (jianpu) as it is typed. `docs/notation.md` describes it.

mod layout;
mod lines;
mod token;
mod write;

#[cfg(test)]
mod tests;

use tonebrush_messages as messages;

use self::layout::Layout;
use self::token::{Chord, MIDDLE_C, TICKS_PER_BEAT, Token};
pub use self::write::{name, write};
use super::changes;
use super::error::{Place, ReadError};
use super::reading::Reading;
use crate::composition::{Composition, check_note_count};
use crate::metre::Metre;
use crate::note::{InstrumentId, Note};
use crate::pitch::Pitch;
use crate::scale::Scale;
use crate::tempo::{TempoChange, TempoMap};
use crate::units::Beats;

/// Reads `text`. A part that names no instrument is played by `instrument`.
pub fn read(text: &str, instrument: &InstrumentId) -> Result<Reading, ReadError> {
    let sheet = lines::read(text)?;
    let mut reader = Reader::new(instrument);
    for part in sheet.tokens.split(|(_, token)| *token == Token::NextPart) {
        reader.read_part(part)?;
    }
    let mut reading = reader.finish(sheet.title)?;
    reading.warnings.extend(sheet.warning);
    Ok(reading)
}

/// Where `text` goes wrong, if it does at one place.
pub fn fault_in(text: &str) -> Option<Place> {
    match read(text, &"piano".into()) {
        Err(ReadError::Notation { place, .. }) => Some(place),
        _ => None,
    }
}

/// What a header sets. Each part begins with what held at the first note of the piece.
#[derive(Clone, Copy, Default)]
struct Signature {
    scale: Scale,
    metre: Option<Metre>,
}

/// Where a part has got to.
#[derive(Default)]
struct Cursor {
    signature: Signature,
    now: u64,
    bar_start: u64,
    /// The notes that a dash or a tie would lengthen. A rest has none.
    sounding: Option<Vec<usize>>,
    tie: Option<Place>,
    /// Where an open tuplet began, and how many notes it has in the time of fewer.
    tuplet: Option<(Place, u64)>,
    /// A bar that was too short or too long. It is no fault if it turns out to be the last.
    odd_bar: Option<OddBar>,
    layout: Layout,
}

impl Cursor {
    fn set_key(&mut self, scale: Scale) {
        self.signature.scale = scale;
        self.layout.keys.push((beats(self.now), scale));
    }

    /// A metre begins a bar, so the one before it may be cut short.
    fn set_metre(&mut self, metre: Metre) {
        self.signature.metre = Some(metre);
        self.layout.metres.push((beats(self.now), metre));
        self.odd_bar.take_if(|bar| bar.is_short);
    }

    /// Returns to what held at the start of a repeat.
    fn go_back_to(&mut self, signature: Signature) {
        self.set_key(signature.scale);
        if signature.metre != self.signature.metre {
            self.set_metre(signature.metre.unwrap_or_default());
        }
        self.signature = signature;
    }
}

struct OddBar {
    is_short: bool,
    warning: String,
}

struct Reader<'a> {
    usual_instrument: &'a InstrumentId,
    instrument: InstrumentId,
    opening: Option<Signature>,
    cursor: Cursor,
    tempos: Vec<TempoChange>,
    /// Each with where it is written, and the tick at which it starts.
    notes: Vec<(Place, u64, Note)>,
    first_odd_bar: Option<String>,
    /// That of each part that has been read.
    layouts: Vec<Layout>,
    /// The pickup that follows the opening metre, as in `4/4,8`.
    named_pickup: Option<Beats>,
}

impl<'a> Reader<'a> {
    fn new(instrument: &'a InstrumentId) -> Self {
        Self {
            usual_instrument: instrument,
            instrument: instrument.clone(),
            opening: None,
            cursor: Cursor::default(),
            tempos: Vec::new(),
            notes: Vec::new(),
            first_odd_bar: None,
            layouts: Vec::new(),
            named_pickup: None,
        }
    }

    fn read_part(&mut self, tokens: &[(Place, Token)]) -> Result<(), ReadError> {
        let signature = self.opening.unwrap_or(self.cursor.signature);
        self.cursor = Cursor {
            signature,
            ..Cursor::default()
        };
        self.instrument = self.usual_instrument.clone();

        let mut section = (0, signature);
        for (index, (place, token)) in tokens.iter().enumerate() {
            self.take(*place, token)?;
            if let Token::Bar { goes_back, opens } = *token {
                if goes_back {
                    self.cursor.go_back_to(section.1);
                    let again = &tokens[section.0..=index];
                    again
                        .iter()
                        .try_for_each(|(place, token)| self.take(*place, token))?;
                }
                if goes_back || opens {
                    section = (index + 1, self.cursor.signature);
                }
            }
        }
        let layout = std::mem::take(&mut self.cursor.layout);
        self.layouts
            .extend(layout.ending_at(beats(self.cursor.now)));
        match (self.cursor.tie, self.cursor.tuplet) {
            (Some(place), _) => Err(place.fault(messages::notation_expected_note_after_tie())),
            (_, Some((place, _))) => Err(place.fault(messages::notation_expected_group_end())),
            _ => Ok(()),
        }
    }

    fn take(&mut self, place: Place, token: &Token) -> Result<(), ReadError> {
        let cursor = &mut self.cursor;
        match *token {
            Token::Sound { chord, ticks } => return self.sound(place, chord, ticks),
            Token::Dash { ticks } => return self.hold(place, ticks),
            Token::Tie
                if cursor
                    .sounding
                    .as_ref()
                    .is_some_and(|notes| !notes.is_empty()) =>
            {
                cursor.tie = Some(place)
            }
            Token::Tie => return Err(place.fault(messages::notation_expected_note_before_tie())),
            Token::Tuplet(count) if cursor.tuplet.is_none() => cursor.tuplet = Some((place, count)),
            Token::Tuplet(_) => {
                return Err(place.fault(messages::notation_expected_group_end_first()));
            }
            Token::TupletEnd => {
                cursor
                    .tuplet
                    .take()
                    .ok_or_else(|| place.fault(messages::notation_expected_group_start()))?;
            }
            Token::Bar { .. } => self.close_bar(place),
            Token::Key(scale) => cursor.set_key(scale),
            Token::Metre(metre, pickup) => {
                cursor.set_metre(metre);
                if cursor.now == 0 {
                    self.named_pickup = self.named_pickup.or(pickup.map(beats));
                }
            }
            Token::Tempo(bpm) => self.tempos.push(TempoChange {
                beat: beats(cursor.now),
                bpm,
            }),
            Token::Instrument(ref id) => self.instrument = id.clone(),
            Token::NextPart => {}
        }
        Ok(())
    }

    fn sound(&mut self, place: Place, chord: Chord, ticks: u64) -> Result<(), ReadError> {
        let signature = self.cursor.signature;
        self.opening.get_or_insert(signature);
        let earlier = self.cursor.sounding.take().unwrap_or_default();
        let (tie, start) = (self.cursor.tie.take(), self.cursor.now);

        let (mut sounding, mut is_tied) = (Vec::new(), false);
        for semitones in chord.semitones() {
            let pitch =
                Pitch((MIDDLE_C + i32::from(signature.scale.major_tonic()) + semitones).into());
            let held = earlier
                .iter()
                .find(|&&index| tie.is_some() && self.notes[index].2.pitch == pitch);
            is_tied |= held.is_some();
            sounding.push(held.copied().unwrap_or(self.notes.len()));
            if held.is_none() {
                check_note_count(self.notes.len() + 1).map_err(|cause| place.fault(cause))?;
                let note = Note::new(self.instrument.clone(), beats(start), Beats(0.0), pitch);
                self.notes.push((place, start, note));
            }
        }
        if tie.is_some() && !is_tied {
            return Err(place.fault(messages::notation_expected_same_note()));
        }
        self.cursor.sounding = Some(sounding);
        self.hold(place, ticks)
    }

    fn hold(&mut self, place: Place, ticks: u64) -> Result<(), ReadError> {
        let cursor = &mut self.cursor;
        let sounding = cursor.sounding.as_ref();
        let sounding =
            sounding.ok_or_else(|| place.fault(messages::notation_expected_note_before_dash()))?;
        // Three take the time of two, and five, six or seven the time of four.
        cursor.now += cursor
            .tuplet
            .map_or(ticks, |(_, count)| (ticks << count.ilog2()) / count);
        for &index in sounding {
            let (_, start, note) = &mut self.notes[index];
            note.length = beats(cursor.now - *start);
        }
        let odd_bar = cursor.odd_bar.take().map(|bar| bar.warning);
        self.first_odd_bar = self.first_odd_bar.take().or(odd_bar);
        Ok(())
    }

    /// The first bar may be a pickup.
    fn close_bar(&mut self, place: Place) {
        let cursor = &mut self.cursor;
        let start = std::mem::replace(&mut cursor.bar_start, cursor.now);
        let length = beats(cursor.now - start).0;
        cursor.layout.add_bar_line(beats(cursor.now));
        if let Some(Beats(bar)) = cursor.signature.metre.map(Metre::bar)
            && start > 0
            && length > 0.0
            && (length - bar).abs() > 1e-3
        {
            let length = (length * 100.0).round() / 100.0;
            cursor.odd_bar = Some(OddBar {
                is_short: length < bar,
                warning: messages::notation_odd_bar(place.line, place.column, length, bar).into(),
            });
        }
    }

    fn finish(mut self, title: String) -> Result<Reading, ReadError> {
        let opening = self.opening.filter(|_| !self.notes.is_empty());
        let Signature { scale, metre } = opening
            .ok_or_else(|| ReadError::WrongKind(messages::file_kind_text().static_text()))?;
        self.tempos.insert(
            0,
            TempoChange {
                beat: Beats(0.0),
                bpm: TempoMap::default().opening_bpm(),
            },
        );
        let mut arrangement = layout::arrange(&self.layouts, scale, metre, self.named_pickup);
        let too_many_changes = changes::fit(&mut arrangement);
        let empty = Composition {
            title,
            tempo: TempoMap::new(self.tempos)?,
            metre: metre.unwrap_or_default(),
            scale,
            ..Composition::default()
        };
        for (place, _, note) in &self.notes {
            empty.check_note(note).map_err(|cause| place.fault(cause))?;
        }
        Ok(Reading {
            composition: empty
                .with_arrangement(arrangement)
                .with_notes(self.notes.into_iter().map(|(_, _, note)| note).collect())?,
            warnings: self
                .first_odd_bar
                .into_iter()
                .chain(too_many_changes)
                .collect(),
        })
    }
}

fn beats(ticks: u64) -> Beats {
    Beats(ticks as f64 / TICKS_PER_BEAT as f64)
}
