//! Several recordings under one piece, and setting the piece to the beat of one.
//!
//! The one that is worked on is always the piece's backing, so all that edits a recording need know only of that.

use schemars::JsonSchema;
use serde::Serialize;
use tonebrush_score::{
    Backing, Beats, Channel, Edit, Operation, Pitch, Range, Scale, Seconds, TempoMap,
};
use tonebrush_synth::Track;

use super::{Control, Document, Trial};
use crate::error::{Error, Refusal};

/// A first beat that comes within this time of a beat of the piece is on it.
const NEAR: Seconds = Seconds(0.02);

/// One of the piece's recordings, as the mixer and the list of them show it.
#[derive(Debug, Serialize, JsonSchema)]
pub(super) struct RecordingStrip {
    pub name: String,
    pub channel: Channel,
}

/// How the backing goes, at the speed and the pitch at which it is played.
#[derive(Debug, Serialize, JsonSchema)]
pub(super) struct FoundBeat {
    bpm: f64,
    scale: Scale,
    /// The name of its tonic.
    tonic: &'static str,
    /// Whether the piece has that tempo and key, and its beats fall on the recording's.
    is_followed: bool,
    /// From where the backing begins to be heard to its next beat.
    #[serde(skip)]
    lead: Seconds,
}

impl Document {
    /// Lays `track` under the piece from the time `start` on, beside any other recordings, as one step.
    /// If the piece has it already, it stays where it is and becomes the one that is worked on.
    pub(crate) fn add_recording(
        &mut self,
        track: Track,
        name: &str,
        start: Seconds,
    ) -> Result<(), Error> {
        let piece = self.piece();
        if let Some(known) = self
            .backings_by_name()
            .iter()
            .position(|it| it.audio == *track.id())
        {
            self.transport.backing().set_decoded(track);
            return self.choose_recording(known);
        }

        let numbered = (2..).map(|number| format!("{name} {number}"));
        let mut names = [name.to_owned()].into_iter().chain(numbered);
        let name = names.find(|name| piece.backings().all(|it| it.name != *name));
        let mut new = track.as_backing(
            &name.unwrap_or_default(),
            piece.tempo.beat_at(start.max(Seconds(0.0))),
        );
        // What was recorded before the piece began is left out.
        new.from = Seconds(-start.0).clamp(Seconds(0.0), new.to - Backing::SHORTEST);

        let edits = self.with_backings([new].into_iter().chain(piece.backings().cloned()));
        self.commit();
        self.history.perform_all(edits)?;
        self.transport.backing().set_decoded(track);
        self.commit();
        Ok(())
    }

    /// Has the recording at `place` in the state's list be the one that is worked on, as one step.
    pub fn choose_recording(&mut self, place: usize) -> Result<(), Error> {
        let mut all = Vec::from_iter(self.backings_by_name().into_iter().cloned());
        if place < all.len() && self.piece().backing.as_ref() != Some(&all[place]) {
            all[..=place].rotate_right(1);
            self.step(self.with_backings(all.into_iter()))?;
        }
        Ok(())
    }

    /// Takes the backing from under the piece, as one step. Any other recordings stay.
    pub fn remove_backing(&mut self) -> Result<(), Error> {
        self.step(self.with_backings(self.piece().backings().skip(1).cloned()))
    }

    /// Gives the piece the tempo and the key of its backing, and moves that so that its first beat is on a bar line. It is one step.
    pub fn follow_recording(&mut self) -> Result<(), Error> {
        let (Some(found), Some(backing)) = (self.found_beat(), &self.piece().backing) else {
            return Ok(());
        };
        let (old, mut piece) = (self.piece(), self.piece().clone());
        piece.tempo = TempoMap::steady(found.bpm)?.with_swing(old.tempo.swing())?;
        let lead = Beats(found.lead.0 * found.bpm / 60.0);
        let near = Beats(NEAR.0 * found.bpm / 60.0);

        // With no notes to move, what comes before the first beat makes a pickup, so that no bar of silence is needed.
        let opens_piece = old.notes.is_empty() && backing.start < old.bars().numbered(1).end;
        if opens_piece {
            let mut arrangement = old.arrangement().clone();
            arrangement.pickup = Beats((lead - near).0.ceil().max(0.0) % old.metre.bar().0);
            piece = piece.with_arrangement(arrangement);
        }
        let earliest = if opens_piece {
            Beats(0.0)
        } else {
            backing.start
        };
        let line = piece.bars().line_from(earliest + lead - near);
        let start = piece
            .tempo
            .beat_at(piece.tempo.seconds_at(line) - found.lead)
            .max(Beats(0.0));

        // The other recordings keep their time against this one.
        let moved = |it: &Backing| {
            let time =
                piece.tempo.seconds_at(start) + old.tempo.seconds_between(backing.start, it.start);
            // What would come before the piece begins is trimmed off.
            let from = it.from + Seconds(-time.0.min(0.0) * it.speed);
            Backing {
                start: piece.tempo.beat_at(time.max(Seconds(0.0))),
                from: from.min(it.to - Backing::SHORTEST),
                ..it.clone()
            }
        };
        let mut arrangement = piece.arrangement().clone();
        arrangement.more_backings = old.backings().skip(1).map(moved).collect();
        let edits = [
            Edit::Tempo(piece.tempo.clone()),
            Edit::Scale(found.scale),
            Edit::Backing(Some(Backing {
                start,
                ..backing.clone()
            })),
        ];
        self.step(
            edits
                .into_iter()
                .map(Operation::from)
                .chain([arrangement.into()])
                .collect(),
        )
    }

    /// Takes a tap at `time` on any steady clock. From the third in a row on, the piece opens at their tempo.
    pub fn tap_tempo(&mut self, time: Seconds) -> Result<(), Refusal> {
        let Some(bpm) = self.taps.tap(time) else {
            return Ok(());
        };
        self.commit();
        self.try_step(
            Trial::Taps,
            matches!(self.trial(), Some(Trial::Taps)),
            |document| {
                let tempo = document.piece().tempo.opening_at(Range::TEMPO.clamp(bpm))?;
                Ok(vec![Edit::Tempo(tempo).into()])
            },
        )
    }

    /// Sets a control of the recording at `place` in the state's list, audibly, as part of the open step.
    pub fn slide_recording_control(
        &mut self,
        place: usize,
        control: Control,
        value: f64,
    ) -> Result<(), Error> {
        let wanted = self.backings_by_name().get(place).copied();
        let changed = self.piece().backings().map(|it| match Some(it) == wanted {
            true => Backing {
                channel: control.set_in(it.channel, value),
                ..it.clone()
            },
            false => it.clone(),
        });
        self.slide(self.with_backings(changed))
    }

    /// The piece's recordings by name, which is an order that working on them does not change.
    pub(super) fn backings_by_name(&self) -> Vec<&Backing> {
        let mut all = Vec::from_iter(self.piece().backings());
        all.sort_by_key(|it| (&it.name, &it.audio));
        all
    }

    /// It is `None` until the backing has been listened to, and if it has no beat.
    pub(super) fn found_beat(&self) -> Option<FoundBeat> {
        let (piece, backing) = (self.piece(), self.piece().backing.as_ref()?);
        let beat = self.transport.backing().find(&backing.audio)?.beat()?;
        let bpm = Range::TEMPO.clamp((100.0 * beat.bpm * backing.speed).round() / 100.0);
        let scale = beat.key.transposed(backing.semitones.round() as i32);
        let ahead = (beat.first_beat - backing.from).0 / backing.speed;
        let lead = Seconds(if ahead < 0.0 {
            ahead.rem_euclid(piece.metre.bar().0 * 60.0 / bpm)
        } else {
            ahead
        });

        let first = piece.tempo.seconds_at(backing.start) + lead;
        let line = piece
            .tempo
            .seconds_at(piece.bars().nearest_line(piece.tempo.beat_at(first)));
        let is_followed = piece.tempo.opening_bpm() == bpm
            && piece.scale == scale
            && (first - line).0.abs() <= NEAR.0;
        Some(FoundBeat {
            bpm,
            scale,
            tonic: scale.letter_of(Pitch(scale.tonic.into())),
            is_followed,
            lead,
        })
    }

    /// The edits that leave the piece with just `backings`, of which the first is worked on.
    fn with_backings(&self, mut backings: impl Iterator<Item = Backing>) -> Vec<Operation> {
        let (first, mut arrangement) = (backings.next(), self.piece().arrangement().clone());
        arrangement.more_backings = backings.collect();
        vec![Edit::Backing(first).into(), arrangement.into()]
    }
}
