//! What all kinds of notation have in common besides their notes: metres, dynamics, chord symbols and grace notes.

use crate::arrangement::{Arrangement, Changes};
use crate::chord::{Chord, Quality};
use crate::metre::Metre;
use crate::note::Note;
use crate::pitch::Pitch;
use crate::tempo::TempoChange;
use crate::units::Beats;

/// The length of a grace note. It is played before its beat.
pub(super) const GRACE: Beats = Beats(1.0 / 8.0);

/// The metre of a time signature. `counts` such as `3+2` are added up.
pub(super) fn metre_of(counts: &str, unit: u8) -> Option<Metre> {
    let mut counts = counts.split('+');
    let count = counts.try_fold(0_u8, |sum, it| sum.checked_add(it.trim().parse().ok()?))?;
    Metre { count, unit }.check().ok()
}

/// The loudness that a mark such as `mp` asks for.
pub(super) fn loudness_of(mark: &str) -> Option<f64> {
    Some(match mark {
        "pppp" | "ppp" => 0.35,
        "pp" => 0.45,
        "p" => 0.55,
        "mp" => 0.65,
        "mf" => Note::USUAL_LOUDNESS,
        "f" => 0.85,
        "ff" => 0.93,
        "fff" | "ffff" => 1.0,
        _ => return None,
    })
}

/// The nearest chord that a piece can hold to a symbol such as `F#m7` or `Bb9/D`. A bass note is left out.
pub(super) fn chord_named(symbol: &str) -> Option<Chord> {
    let symbol = symbol.replace('♯', "#").replace('♭', "b");
    let name = symbol.split('/').next()?.replace(['(', ')'], "");
    let signs = name.strip_prefix(|it| matches!(it, 'A'..='G'))?;
    let (root, kind) = name.split_at(1 + usize::from(signs.starts_with(['#', 'b'])));

    let (stem, rest) = kind.split_at(
        kind.find(|it: char| it.is_ascii_digit())
            .unwrap_or(kind.len()),
    );
    let has_seventh = ["7", "9", "11", "13"].iter().any(|it| rest.starts_with(it));
    let quality = match stem {
        "" if rest.contains("sus") => Quality::Suspended,
        "" if has_seventh => Quality::Seventh,
        "m" | "min" | "-" if rest.contains("b5") => Quality::Diminished,
        "m" | "min" | "-" if has_seventh => Quality::MinorSeventh,
        "m" | "min" | "-" | "madd" | "mM" | "mmaj" => Quality::Minor,
        "M" | "maj" | "Maj" | "Δ" if has_seventh => Quality::MajorSeventh,
        "" | "M" | "maj" | "Maj" | "add" => Quality::Major,
        "dim" | "d" | "o" | "°" | "ø" => Quality::Diminished,
        "aug" | "a" | "+" => Quality::Augmented,
        "sus" => Quality::Suspended,
        _ => return None,
    };
    Some(Chord::new(Pitch::from_name(&format!("{root}4"))?, quality))
}

/// Puts everything off by as much as grace notes begin before the first beat, and adds that to the pickup.
pub(super) fn make_room_for_graces(
    notes: &mut [Note],
    tempos: &mut [TempoChange],
    arrangement: &mut Arrangement,
) {
    fn delay<T: Clone>(changes: &mut Changes<T>, by: Beats) {
        *changes = changes.iter().map(|it| (it.0 + by, it.1.clone())).collect();
    }

    let earliest = notes.iter().map(|it| it.start).min().unwrap_or_default();
    let lead = Beats(0.0) - earliest;
    if lead > Beats(0.0) {
        notes.iter_mut().for_each(|it| it.start = it.start + lead);
        let later = tempos.iter_mut().filter(|it| it.beat > Beats(0.0));
        later.for_each(|it| it.beat = it.beat + lead);
        arrangement.pickup = arrangement.pickup + lead;
        delay(&mut arrangement.metres, lead);
        delay(&mut arrangement.keys, lead);
        delay(&mut arrangement.sections, lead);
        delay(&mut arrangement.chords, lead);
        delay(&mut arrangement.words, lead);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Scale;

    #[test]
    fn a_symbol_gives_the_nearest_chord_and_a_word_gives_none() {
        let named = |symbol| Some(chord_named(symbol)?.name_in(Scale::C_MAJOR));
        for (symbol, name) in [
            ("G", "G"),
            ("Am7/G", "Am7"),
            ("F♯maj7", "F♯maj7"),
            ("D9", "D7"),
            ("E7sus4", "Esus4"),
            ("Bm7(b5)", "Bdim"),
            ("Dm6", "Dm"),
            ("Cadd9", "C"),
            ("C+", "Caug"),
        ] {
            assert_eq!(named(symbol).as_deref(), Some(name), "{symbol}");
        }
        for word in ["Fine", "D.C.", "Coda", "slow", "", "Chorus"] {
            assert_eq!(named(word), None, "{word}");
        }
    }
}
