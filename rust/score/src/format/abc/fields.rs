//! The fields of an ABC tune that say how its notes are read: metre, unit, key, tempo, clef and instrument.

use unicode_normalization::char::compose;

use super::key::Key;
use crate::format::marks;
use crate::format::midi::instrument_for;
use crate::metre::Metre;
use crate::note::InstrumentId;
use crate::units::Beats;

/// How far an accidental holds, until the end of its bar.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum Reach {
    OneNote,
    OneOctave,
    #[default]
    AllOctaves,
}

/// What holds in one voice.
#[derive(Clone, Default)]
pub(super) struct Setting {
    pub metre: Metre,
    pub key: Key,
    pub reach: Reach,
    pub instrument: Option<InstrumentId>,
    /// The length of a note without a number.
    unit: Option<Beats>,
    /// What the clef, the option `octave`, and a transposition each add, in semitones.
    by_clef: f64,
    by_octave: f64,
    by_transpose: f64,
}

impl Setting {
    /// A metre of under three quarters counts in sixteenths, and any other in eighths.
    pub(super) fn unit(&self) -> Beats {
        let usual = if self.metre.bar() < Beats(3.0) {
            0.25
        } else {
            0.5
        };
        self.unit.unwrap_or(Beats(usual))
    }

    /// After the heading, a new metre brings no new unit.
    pub(super) fn fix_unit(&mut self) {
        self.unit = Some(self.unit());
    }

    /// The semitones from what is written to what sounds.
    pub(super) fn transposition(&self) -> f64 {
        self.by_clef + self.by_octave + self.by_transpose
    }

    /// Takes the field with this `letter`. One that it does not know, or cannot read, changes nothing.
    pub(super) fn take(&mut self, letter: char, value: &str) {
        match letter {
            'M' => self.metre = metre(value).unwrap_or(self.metre),
            'L' => self.unit = fraction(value).or(self.unit),
            'K' => {
                self.key = Key::named(value).unwrap_or(self.key);
                self.take_options(value);
            }
            'I' => self.take_directive(value),
            _ => {}
        }
    }

    /// Takes the options of a key or a voice, such as `clef=treble-8` or `transpose=-2`.
    pub(super) fn take_options(&mut self, options: &str) {
        for word in options.split_whitespace() {
            let (name, value) = word.split_once('=').unwrap_or(("clef", word));
            let is_clef = ["treble", "alto", "tenor", "bass", "G2", "F4"]
                .iter()
                .any(|it| value.starts_with(it));
            match (name, value.parse::<i8>().map(f64::from)) {
                ("clef", _) if is_clef && value.ends_with("-8") => self.by_clef = -12.0,
                ("clef", _) if is_clef && value.ends_with("+8") => self.by_clef = 12.0,
                ("clef", _) if is_clef => self.by_clef = 0.0,
                ("octave", Ok(octaves)) => self.by_octave = 12.0 * octaves,
                ("transpose" | "t", Ok(semitones)) => self.by_transpose = semitones,
                _ => {}
            }
        }
    }

    fn take_directive(&mut self, directive: &str) {
        let words = directive
            .split([' ', '\t', '='])
            .filter(|it| !it.is_empty());
        match Vec::from_iter(words.take(4))[..] {
            ["MIDI", "channel", "10"] => self.instrument = Some(InstrumentId::DRUMS.into()),
            ["MIDI", "program", .., last]
                if !self.instrument.as_ref().is_some_and(InstrumentId::is_drums) =>
            {
                let named = last.parse().ok().map(|it| instrument_for(it).into());
                self.instrument = named.or(self.instrument.take());
            }
            ["MIDI", "transpose", semitones] => self.take_options(&format!("t={semitones}")),
            ["propagate-accidentals", "not"] => self.reach = Reach::OneNote,
            ["propagate-accidentals", "octave"] => self.reach = Reach::OneOctave,
            ["propagate-accidentals", "pitch"] => self.reach = Reach::AllOctaves,
            _ => {}
        }
    }
}

/// Such as `6/8`, `C|` or `(2+3)/8`.
fn metre(field: &str) -> Option<Metre> {
    let (count, unit) = match field {
        "C" => ("4", "4"),
        "C|" => ("2", "2"),
        _ => field.split_once('/')?,
    };
    marks::metre_of(count.trim_matches(['(', ')']), unit.trim().parse().ok()?)
}

/// The length of such a share of a whole note as `1/8`.
fn fraction(text: &str) -> Option<Beats> {
    let (above, below) = text.split_once('/').unwrap_or((text, "1"));
    let [above, below] =
        [above, below].map(|it| it.trim().parse::<u16>().ok().filter(|&it| it > 0));
    Some(Beats(4.0 * f64::from(above?) / f64::from(below?)))
}

/// In quarter notes a minute, from such a field as `"Lively" 3/8=60`. Old files give only a number, which counts the `unit`.
pub(super) fn tempo(field: &str, unit: Beats) -> Option<f64> {
    let unquoted = String::from_iter(field.split('"').step_by(2));
    let (beat, count) = match unquoted.split_once('=') {
        Some((beat, count)) => {
            let lengths = beat
                .split_whitespace()
                .map(|it| fraction(it).unwrap_or(unit).0);
            (lengths.sum(), count)
        }
        None => (unit.0, &*unquoted),
    };
    let bpm = beat * count.trim().parse::<f64>().ok()?;
    (bpm > 0.0).then_some(bpm)
}

/// `text` with the letters that ABC spells after a backslash, such as `\'e` and `\ss`, as themselves.
pub(super) fn plain(text: &str) -> String {
    const ACCENTS: [(char, char); 10] = [
        ('`', '\u{300}'),
        ('\'', '\u{301}'),
        ('^', '\u{302}'),
        ('~', '\u{303}'),
        ('u', '\u{306}'),
        ('"', '\u{308}'),
        ('o', '\u{30a}'),
        ('H', '\u{30b}'),
        ('v', '\u{30c}'),
        ('c', '\u{327}'),
    ];
    const OTHERS: [(&str, char); 9] = [
        ("ss", 'ß'),
        ("aa", 'å'),
        ("AA", 'Å'),
        ("ae", 'æ'),
        ("AE", 'Æ'),
        ("oe", 'œ'),
        ("/o", 'ø'),
        ("/O", 'Ø'),
        ("%", '%'),
    ];
    let letter_after = |escape: &str| {
        let other = OTHERS.into_iter().find(|it| escape.starts_with(it.0));
        other
            .map(|(name, letter)| (letter, name.len()))
            .or_else(|| {
                let mut signs = escape.chars();
                let (sign, letter) = (signs.next()?, signs.next().filter(char::is_ascii)?);
                let accent = ACCENTS.into_iter().find(|it| it.0 == sign)?.1;
                Some((compose(letter, accent)?, 2))
            })
    };

    let mut pieces = text.split('\\');
    let mut plain = String::from(pieces.next().unwrap_or_default());
    for escape in pieces {
        let (letter, length) = letter_after(escape).unwrap_or(('\\', 0));
        plain.push(letter);
        plain += &escape[length..];
    }
    plain
}
