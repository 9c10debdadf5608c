//! Draws a voice on the canvas while it sings, and makes notes of it afterwards.

use tonebrush_compose::{Listener, Setting};
use tonebrush_score::{Beats, Composition, Seconds};
use tonebrush_synth::SampleRate;

use super::along::Along;
use crate::canvas::Point;
use crate::document::{Document, PartRef};
use crate::error::Refusal;
use crate::studio::{Kept, Studio};

pub(super) struct Singer {
    listener: Listener,
    is_drums: bool,
    part: PartRef,
    /// As it was at the start, for its tempo and its rows.
    piece: Composition,
    /// Where the notes go, unless the piece plays along.
    from: Beats,
    /// How many steps of ink have been given.
    inked: usize,
}

impl Singer {
    pub(super) fn new(document: &Document, is_drums: bool, rate: SampleRate) -> Self {
        let (piece, part) = (document.piece().clone(), document.part_to_sing_in(is_drums));
        Self {
            listener: Listener::new(rate.get().into()),
            is_drums,
            from: if is_blank(&piece) {
                Beats(0.0)
            } else {
                document.place_to_sing_in(&part)
            },
            part,
            piece,
            inked: 0,
        }
    }

    /// Takes the next samples, and returns the ink that they add.
    pub(super) fn hear(&mut self, samples: &[f32], along: Option<&Along>) -> Vec<Option<Point>> {
        self.listener.hear(samples);
        let began = along.map_or(self.piece.tempo.seconds_at(self.from), Along::began);
        let ink = Vec::from_iter(self.listener.ink(self.inked).zip(self.inked..).map(
            |(pitch, step)| {
                let time = began + Seconds(step as f64 * Listener::INK_STEP.0);
                Some(Point {
                    beat: self.piece.tempo.beat_at(time.max(Seconds(0.0))),
                    row: self.piece.scale.row_of(pitch.filter(|_| !self.is_drums)?),
                })
            },
        ));
        self.inked += ink.len();
        ink
    }
}

impl Studio {
    /// A blank piece takes the tempo and the key of what was sung. Any other keeps its own.
    pub(super) fn add_singing(
        &self,
        mut singer: Singer,
        along: Option<&Along>,
    ) -> Result<Kept, Refusal> {
        let piece = self.snapshot();
        let setting = match along {
            Some(along) => Setting::Over(&piece, along.began()),
            None if is_blank(&piece) => Setting::Alone,
            None => Setting::Into(&piece, singer.from),
        };
        let sung = match singer.is_drums {
            true => singer.listener.drums(setting)?,
            false => singer.listener.tune(setting)?,
        };
        self.edit(|document| {
            let notes = document.add_sung(sung, singer.part)?;
            let first = &notes[0];
            self.engine()
                .seek(document.piece().bars().at(first.start).start);
            Ok(Kept {
                notes: notes.len(),
                opening: [first.start.0, document.grid().row_of(first)],
            })
        })
    }
}

/// Whether `piece` has nothing to hear, and no chord that the user has set.
fn is_blank(piece: &Composition) -> bool {
    let arrangement = piece.arrangement();
    piece.is_empty()
        && arrangement
            .chords
            .iter()
            .all(|(beat, _)| arrangement.is_chord_found(beat))
}
