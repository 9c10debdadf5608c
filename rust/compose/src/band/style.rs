//! The styles that a band can play in. Each is one row of [`STYLES`].

use tonebrush_messages::{self as messages, Message};
use tonebrush_score::{BandLine, InstrumentId};

use super::pattern::Pattern;
use crate::drum_keys::*;

/// A way of playing chords, bass and drums.
pub struct Style {
    id: &'static str,
    name: fn() -> Message,
    /// The step of the scale on which each bar's chord stands, from 1, for a piece that has no melody.
    progression: &'static str,
    pub(super) chords: Line,
    pub(super) bass: Line,
    pub(super) drums: Kit,
}

/// What a pitched part plays.
pub(super) struct Line {
    instrument: &'static str,
    /// The key in the middle of the chords, or the bass's lowest root.
    pub register: u8,
    pub loudness: f64,
    pub pattern: Pattern,
}

/// What the drums play.
pub(super) struct Kit {
    /// The first drum also plays the last hit.
    pub rows: &'static [Row],
    /// A word for each pulse of a fill, whose hits go through `fill_keys` in order.
    pub fill: &'static str,
    pub fill_keys: &'static [u8],
    pub fill_loudness: f64,
    pub cymbal: u8,
}

/// What one drum plays.
pub(super) struct Row {
    pub key: u8,
    pub loudness: f64,
    pub pattern: Pattern,
}

impl Style {
    /// From the gentlest on.
    pub fn all() -> &'static [Self] {
        STYLES
    }

    /// The one with this id. Letter case, spaces and hyphens make no difference.
    pub fn named(id: &str) -> Option<&'static Self> {
        let letters = |it: &str| it.to_ascii_lowercase().replace([' ', '-', '_'], "");
        STYLES.iter().find(|style| letters(style.id) == letters(id))
    }

    /// What files and the command call it.
    pub fn id(&self) -> &'static str {
        self.id
    }

    /// What the user calls it.
    pub fn name(&self) -> Message {
        (self.name)()
    }

    /// The id of the instrument that plays `line`.
    pub fn instrument(&self, line: BandLine) -> &'static str {
        match line {
            BandLine::Chords => self.chords.instrument,
            BandLine::Bass => self.bass.instrument,
            _ => InstrumentId::DRUMS,
        }
    }

    /// The steps of its progression of chords, from 0. The triad on the second step of a minor key is diminished, so the fourth stands in.
    pub(super) fn progression(&self, is_minor: bool) -> impl Iterator<Item = usize> {
        self.progression.bytes().map(move |digit| match digit {
            b'2' if is_minor => 3,
            _ => usize::from(digit - b'1'),
        })
    }
}

const fn line(
    instrument: &'static str,
    register: u8,
    loudness: f64,
    [in_four, in_three]: [&'static str; 2],
) -> Line {
    Line {
        instrument,
        register,
        loudness,
        pattern: Pattern { in_four, in_three },
    }
}

const fn row(key: u8, loudness: f64, [in_four, in_three]: [&'static str; 2]) -> Row {
    Row {
        key,
        loudness,
        pattern: Pattern { in_four, in_three },
    }
}

const STYLES: &[Style] = &[
    Style {
        id: "lullaby",
        name: messages::style_lullaby,
        progression: "14151451",
        chords: line("harp", 62, 0.51, ["aa aa aa aa", "aa aa aa"]),
        bass: line("cello", 41, 0.5, ["1 - 5 -", "1 - -"]),
        drums: Kit {
            rows: &[row(SHAKER, 0.6, ["x o x o", "x o o"])],
            fill: "oo",
            fill_keys: &[SHAKER],
            fill_loudness: 0.55,
            cymbal: TRIANGLE,
        },
    },
    Style {
        id: "waltz",
        name: messages::style_waltz,
        progression: "11551451",
        chords: line("accordion", 62, 0.53, [". x. x. x.", ". x. x."]),
        bass: line("upright-bass", 33, 0.65, ["1 - 5 .", "1 . . 5 . ."]),
        drums: Kit {
            rows: &[
                row(KICK, 0.5, ["x . o .", "x . ."]),
                row(STICK, 0.48, [". x o x", ". x x"]),
            ],
            fill: "oo",
            fill_keys: &[SNARE],
            fill_loudness: 0.48,
            cymbal: RIDE,
        },
    },
    Style {
        id: "march",
        name: messages::style_march,
        progression: "11514151",
        chords: line(
            "brass-section",
            58,
            0.78,
            ["..x. ..x. ..x. ..x.", "..x. ..x. ..x."],
        ),
        bass: line("tuba", 34, 0.72, ["1. 5. 1. 5.", "1. 5. 5."]),
        drums: Kit {
            rows: &[
                row(KICK, 0.6, ["x x x x", "x . ."]),
                row(SNARE, 0.52, ["x.oo x.x. x.oo X...", "x.oo x.x. x.x."]),
            ],
            fill: "xxxx",
            fill_keys: &[SNARE],
            fill_loudness: 0.55,
            cymbal: CRASH,
        },
    },
    Style {
        id: "folk",
        name: messages::style_folk,
        progression: "14151451",
        chords: line("steel-guitar", 59, 0.5, ["d du -u du", "d du du"]),
        bass: line("upright-bass", 33, 0.65, ["1 . 5 . 1 . 5 w", "1 - . 5 - ."]),
        drums: Kit {
            rows: &[
                row(KICK, 0.52, ["x . x .", "x . ."]),
                row(TAMBOURINE, 0.5, [". x . x", ". x x"]),
            ],
            fill: "xx",
            fill_keys: &[TAMBOURINE, LOW_TOM],
            fill_loudness: 0.52,
            cymbal: SPLASH,
        },
    },
    Style {
        id: "pop",
        name: messages::style_pop,
        progression: "15641541",
        chords: line("bright-piano", 60, 0.5, ["x --x- - x", "x --x- x"]),
        bass: line("picked-bass", 33, 0.63, ["1 --1- 1 --5-", "1 --1- 5"]),
        drums: Kit {
            rows: &[
                row(KICK, 0.68, ["x ..x. x .", "x ..x. ."]),
                row(SNARE, 0.62, [". x . x", ". . x"]),
                row(CLOSED_HAT, 0.5, ["xx xx xx xx", "xx xx xx"]),
            ],
            fill: "x.xx",
            fill_keys: &[SNARE, HIGH_TOM, LOW_TOM],
            fill_loudness: 0.62,
            cymbal: CRASH,
        },
    },
    Style {
        id: "rock",
        name: messages::style_rock,
        progression: "11441541",
        chords: line("overdriven-guitar", 55, 0.55, ["x- xx x- xx", "x- xx xx"]),
        bass: line("picked-bass", 33, 0.63, ["11 11 11 11", "11 11 11"]),
        drums: Kit {
            rows: &[
                row(KICK, 0.68, ["x . x.x. .", "x ..x. ."]),
                row(SNARE, 0.62, [". X . X", ". . X"]),
                row(OPEN_HAT, 0.42, ["x x x x", "x x x"]),
            ],
            fill: "xxxx",
            fill_keys: &[SNARE, HIGH_TOM, MID_TOM, LOW_TOM],
            fill_loudness: 0.68,
            cymbal: CRASH,
        },
    },
    Style {
        id: "blues",
        name: messages::style_blues,
        progression: "111144115411",
        chords: line("drawbar-organ", 60, 0.53, ["x-. ..x - .", "x-. ..x -"]),
        bass: line("upright-bass", 33, 0.65, ["1 3 5 w", "1 5 w"]),
        drums: Kit {
            rows: &[
                row(KICK, 0.58, ["x . x .", "x . ."]),
                row(SNARE, 0.56, [". x . x.o", ". . x"]),
                row(RIDE, 0.5, ["x.o x.o x.o x.o", "x.o x.o x.o"]),
            ],
            fill: "xxx",
            fill_keys: &[SNARE, MID_TOM, LOW_TOM],
            fill_loudness: 0.58,
            cymbal: CRASH,
        },
    },
    Style {
        id: "bossa",
        name: messages::style_bossa,
        progression: "16251451",
        chords: line(
            "guitar",
            59,
            0.55,
            ["x --x- - x- ..x- - x --x-", "x --x- -"],
        ),
        bass: line("upright-bass", 33, 0.65, ["1 --1- 5 --5-", "1 --1- 5"]),
        drums: Kit {
            rows: &[
                row(KICK, 0.5, ["x ..o. x ..o.", "x ..o. x"]),
                row(STICK, 0.56, ["x ..x. . x . x ..x. .", "x ..x. . . x ..x."]),
                row(SHAKER, 0.46, ["xo xo xo xo", "xo xo xo"]),
            ],
            fill: "x.xx",
            fill_keys: &[HIGH_CONGA, LOW_CONGA],
            fill_loudness: 0.55,
            cymbal: RIDE,
        },
    },
    Style {
        id: "reggae",
        name: messages::style_reggae,
        progression: "14141541",
        chords: line(
            "percussive-organ",
            64,
            0.58,
            ["..x. ..x. ..x. ..x.", "..x. ..x. ..x."],
        ),
        bass: line("fretless-bass", 33, 0.67, ["1-.1 3.5. 1 .", "1-.1 5 ."]),
        drums: Kit {
            rows: &[
                row(KICK, 0.68, [". x . x", ". . x"]),
                row(STICK, 0.62, [". x . x", ". . x"]),
                row(CLOSED_HAT, 0.48, ["o.x. o.xo o.x. o.xo", "o.x. o.xo o.x."]),
            ],
            fill: "x.xx",
            fill_keys: &[HIGH_TOM, SNARE],
            fill_loudness: 0.6,
            cymbal: SPLASH,
        },
    },
    Style {
        id: "hip-hop",
        name: messages::style_hip_hop,
        progression: "16451641",
        chords: line("electric-piano-1", 60, 0.47, ["x - ---x -", "x - --x-"]),
        bass: line(
            "synth-bass-1",
            33,
            0.65,
            ["1 -..1 1-.. ..8.", "1 -..1 5-.."],
        ),
        drums: Kit {
            rows: &[
                row(DEEP_KICK, 0.68, ["x ...x x.x. .", "x ...x ."]),
                row(CLAP, 0.6, [". x . x", ". . x"]),
                row(CLOSED_HAT, 0.48, ["xoxo xoxo xoxo xoxx", "xoxo xoxo xoxx"]),
            ],
            fill: "x.xx",
            fill_keys: &[TIGHT_SNARE],
            fill_loudness: 0.6,
            cymbal: OPEN_HAT,
        },
    },
];
