//! The notes of a piece that chords have to fit, and the key that they are in.

use std::ops::Range;

use tonebrush_score::{Beats, Composition, Mode, Part, Pitch, Scale};

use crate::key;
use crate::statistics::best_by;

/// The key that the piece names wins a close race by this much. It is often only the default.
const NAMED_KEY_SCORE: f64 = 1.5;
/// A long tune counts as this many notes, so that its ending still has a say.
const MOST_EVIDENCE: f64 = 40.0;

/// A pitch that is heard for some time.
#[derive(Clone, Debug)]
pub(crate) struct Tone {
    pub span: Range<Beats>,
    pub pitch: Pitch,
}

impl Tone {
    pub(crate) fn length(&self) -> f64 {
        (self.span.end - self.span.start).0
    }
}

/// All that is heard of `piece` but for drums and a band, by start. Of notes that start together the lowest comes last.
pub(crate) fn tones_of(piece: &Composition) -> Vec<Tone> {
    let parts = &piece.arrangement().parts;
    let counts = piece.notes.iter_tagged().filter(|&(_, note, tags)| {
        let part = Part::place_of(parts, note, tags).map(|place| &parts[place]);
        !piece.is_drums(&note.instrument)
            && !piece.mix.channel(note.instrument.as_str()).mute
            && part.is_none_or(|it| it.band.is_none() && !it.channel.mute)
    });
    let mut tones = Vec::from_iter(counts.map(|(_, note, _)| Tone {
        span: note.start..note.end(),
        pitch: Pitch(note.pitch.0 + note.bend.at(0.5).unwrap_or(0.0)),
    }));
    tones.sort_by(|a, b| (a.span.start.cmp(&b.span.start)).then(b.pitch.0.total_cmp(&a.pitch.0)));
    tones
}

/// The major or minor key of `tones`, in a piece that says it is in `named`.
pub(crate) fn key_of(tones: &[Tone], named: Scale) -> Scale {
    let mode = if named.is_minor() {
        Mode::Minor
    } else {
        Mode::Major
    };
    let named = Scale { mode, ..named };
    let (Some(first), Some(last)) = (tones.first(), tones.last()) else {
        return named;
    };

    let mut weights = [0.0; 12];
    for tone in tones {
        weights[usize::from(tone.pitch.class())] += tone.length().min(4.0).sqrt();
    }
    let scale = (tones.len() as f64).min(MOST_EVIDENCE) / weights.iter().sum::<f64>();
    let score = |&key: &Scale| {
        let degree = |class| key::degree_in(key, class);
        let share = |class| key::share_of(degree(class), key.is_minor()).ln();
        let notes: f64 = (0..12).map(|it| weights[usize::from(it)] * share(it)).sum();
        scale * notes
            + share(first.pitch.class())
            + key::ending_score(degree(last.pitch.class()), key.is_minor())
            + if key == named { NAMED_KEY_SCORE } else { 0.0 }
    };
    best_by(key::all_keys(), score).unwrap_or(named)
}
