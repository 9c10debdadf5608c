//! The instruments. A bundled one is a row of a table, and a user's own is built from a design.

mod builder;
mod credits;
mod family;
mod general_midi;
mod ink;
mod source;
mod strings;
mod table;

use std::sync::{Arc, LazyLock};

use tonebrush_messages::Message;
use tonebrush_score::{Design, InstrumentId, Pitch, Seconds, Timbre};

pub(crate) use self::builder::InstrumentBuilder;
pub use self::credits::credits;
pub use self::family::{Articulation, Family};
use self::general_midi::{PRESETS, PresetRow};
pub use self::ink::{Ink, PartInks, ink_of};
pub(crate) use self::source::Source;
pub use self::strings::StringError;
pub(crate) use self::table::RELEASED_ROWS;
use self::table::{Row, TABLE, USUAL_RELEASE};
use crate::additive::Envelope;

/// Something that plays notes.
#[derive(Clone, Debug)]
pub struct Instrument {
    /// Its name in files and commands.
    pub id: InstrumentId,
    /// Its name in English, or as its maker typed it.
    pub name: String,
    /// The group that it is listed under.
    pub family: Family,
    /// How its sound goes on.
    pub articulation: Articulation,
    /// The lowest and highest note of the real instrument. Ours plays beyond them, less truly.
    pub range: [Pitch; 2],
    /// The open pitches of the strings that a note may name, from the lowest.
    pub strings: &'static [Pitch],
    /// What a user's own was built from.
    pub design: Option<Arc<Design>>,
    /// Why another instrument plays its notes, if one does.
    pub problem: Option<String>,
    pub(crate) source: Source,
    /// Brings it to the loudness of the others.
    pub(crate) level: f32,
    /// How long a note rings after it is let go.
    pub(crate) release: Seconds,
    /// Its place in the stereo field, from -1 (left) to 1 (right).
    pan: f32,
    /// How far to either side of that place the ends of its range sound.
    width: f32,
}

impl Instrument {
    /// All that come with Tonebrush, in the order of their table, and then the rest of General MIDI by program.
    pub fn bundled() -> &'static [Arc<Self>] {
        static ALL: LazyLock<Vec<Arc<Instrument>>> = LazyLock::new(|| {
            let rows = TABLE.instruments.iter().map(Instrument::from_row);
            let presets = PRESETS
                .iter()
                .map(|(program, row)| Instrument::from_preset(*program, row));
            rows.chain(presets).map(Arc::new).collect()
        });
        &ALL
    }

    fn from_row(row: &'static Row) -> Self {
        Self {
            id: row.id.as_str().into(),
            name: TABLE.name_of(&row.id).map(String::from).unwrap_or_default(),
            family: row.family,
            articulation: row.articulation,
            range: row.range,
            strings: &row.strings,
            design: None,
            problem: None,
            source: row.build_source(),
            level: row.level.unwrap_or(1.0),
            release: row.release_seconds.map_or(USUAL_RELEASE, Seconds),
            pan: row.pan,
            width: row.width,
        }
    }

    fn from_preset(program: u16, row: &PresetRow) -> Self {
        let look = TABLE.place_of(&row.looks_like);
        let look = &TABLE.instruments[look.expect("a preset looks like a row of the table")];
        let source = Source::GeneralMidi { bank: 0, program };
        Self {
            id: row.id.as_str().into(),
            name: TABLE.name_of(&row.id).map(String::from).unwrap_or_default(),
            family: look.family,
            level: row.level,
            pan: look.pan,
            width: look.width,
            ..Self::unnamed(source, row.articulation, row.range.map(|end| end.0))
        }
    }

    /// A user's own, before it has an id, a name or a level.
    fn unnamed(source: Source, articulation: Articulation, range: [f64; 2]) -> Self {
        Self {
            id: "".into(),
            name: String::new(),
            family: Family::Own,
            articulation,
            range: range.map(Pitch),
            strings: &[],
            design: None,
            problem: None,
            source,
            level: 1.0,
            release: USUAL_RELEASE,
            pan: 0.0,
            width: 0.0,
        }
    }

    /// Plays the notes of an instrument that is missing.
    pub fn stand_in() -> &'static Arc<Self> {
        &Self::bundled()[0]
    }

    /// The bundled one with that id, in any letter case.
    pub fn named(id: &str) -> Option<&'static Arc<Self>> {
        Self::bundled().iter().find(|it| it.id.is(id))
    }

    /// Its name, ready for translation. A user's own keeps the name that they typed.
    pub fn name(&self) -> Message {
        let bundled = TABLE.name_of(self.id.as_str());
        bundled
            .filter(|_| self.design.is_none())
            .unwrap_or_else(|| Message::verbatim(&self.name))
    }

    /// The name of its group in General MIDI, if it is one of the many that are listed only there.
    pub fn group(&self) -> Option<Message> {
        let place = general_midi::place_of(self.id.as_str()).filter(|_| self.design.is_none())?;
        Some(general_midi::group_of(PRESETS[place].0))
    }

    /// The name of its picture. For most, that is their id.
    pub fn picture(&self) -> &str {
        let preset = general_midi::place_of(self.id.as_str()).map(|place| &PRESETS[place].1);
        preset.map_or(self.id.as_str(), |row| {
            row.picture.as_ref().unwrap_or(&row.looks_like)
        })
    }

    /// The number of its [`Ink`].
    pub fn ink(&self) -> usize {
        ink::ink_number(&self.id, self.design.as_deref())
    }

    /// How it makes its sound: `recorded`, `drums`, `additive`, `fm`, `string`, `noise` or `soundfont`.
    pub fn kind(&self) -> &'static str {
        match self.source {
            Source::Recorded(_) | Source::Sampled(_) => "recorded",
            Source::Kit => "drums",
            Source::Additive(_) => "additive",
            Source::Fm(_) | Source::Pad => "fm",
            Source::Wind => "noise",
            Source::String(_) => "string",
            Source::Font(_) | Source::GeneralMidi { .. } => "soundfont",
        }
    }

    /// The same under another envelope, if it is additive.
    pub fn under(&self, envelope: Envelope) -> Option<Self> {
        let Source::Additive(recipe) = self.source else {
            return None;
        };
        let source = Source::Additive(recipe.under(envelope));
        Some(Self {
            source,
            ..self.clone()
        })
    }

    /// The timbre to start from in making one like it, if it is additive or a bell.
    pub fn likeness(&self) -> Option<Timbre> {
        match (&self.source, &self.design) {
            (Source::Additive(_) | Source::Fm(_), Some(design)) => Some(design.timbre.clone()),
            (Source::Additive(recipe), None) => Some(recipe.timbre()),
            (Source::Fm(bell), None) => Some(bell.timbre()),
            _ => None,
        }
    }

    /// The key in the middle of its range. A recording of a user's sounds there much as it was made.
    pub fn middle(&self) -> Pitch {
        Pitch(((self.range[0].0 + self.range[1].0) / 2.0).round())
    }

    /// Where a note of `pitch` sounds, from -1 (left) to 1 (right).
    pub(crate) fn pan_for(&self, pitch: Pitch) -> f32 {
        let [low, high] = self.range;
        let height = (2.0 * (pitch.0 - low.0) / (high.0 - low.0).max(1.0) - 1.0).clamp(-1.0, 1.0);
        self.pan + self.width * height as f32
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_bundled_instrument_has_its_name_from_the_catalogue() {
        let guitar = Instrument::named("String-Guitar").unwrap();
        assert_eq!(guitar.name().id(), Some("instrument_string_guitar"));
        assert_eq!((&*guitar.name, guitar.ink()), ("Model guitar", 21));
    }
}
