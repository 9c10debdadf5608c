//! Traditional tunes in numbered notation, each with the chord of each whole bar that song books usually give it.
//! The chords are model-labelled. A bar with two has them joined by a slash.

use tonebrush_score::{Composition, format};

pub struct Tune {
    pub notation: &'static str,
    pub chords: &'static str,
}

impl Tune {
    pub fn piece(&self) -> Composition {
        format::read(self.notation.as_bytes()).unwrap().composition
    }
}

pub const HAPPY_BIRTHDAY: Tune = Tune {
    notation: "1=F 3/4 4=108\nq5,. s5, | 6, 5, 1 | 7, - q5,. s5, | 6, 5, 2 | 1 - q5,. s5, | 5 3 1 | 7, 6, q4. s4 | 3 1 2 | 1 - 0 |",
    chords: "F C C F F B♭ F/C F",
};

pub const TWINKLE: Tune = Tune {
    notation: "1=C 4/4 4=100\n1 1 5 5 | 6 6 5 - | 4 4 3 3 | 2 2 1 - | 5 5 4 4 | 3 3 2 - | 5 5 4 4 | 3 3 2 - | 1 1 5 5 | 6 6 5 - | 4 4 3 3 | 2 2 1 - |",
    chords: "C F/C F/C G/C C/F C/G C/F C/G C F/C F/C G/C",
};

pub const ALL: [Tune; 8] = [
    HAPPY_BIRTHDAY,
    TWINKLE,
    // Ode to Joy
    Tune {
        notation: "1=D 4/4 4=112\n3 3 4 5 | 5 4 3 2 | 1 1 2 3 | 3. q2 2 - | 3 3 4 5 | 5 4 3 2 | 1 1 2 3 | 2. q1 1 - |",
        chords: "D A D D/A D A D A/D",
    },
    // Amazing Grace
    Tune {
        notation: "1=G 3/4 4=84\n5, | 1 - q3 q1 | 3 - 2 | 1 - 6, | 5, - 5, | 1 - q3 q1 | 3 - 2 | 5 - - | 5 - 3 | 5 - q3 q1 | 3 - 2 | 1 - 6, | 5, - 5, | 1 - q3 q1 | 3 - 2 | 1 - 0 |",
        chords: "G G C G G G D D G G C G G D G",
    },
    // London Bridge
    Tune {
        notation: "1=E 4/4 4=120\n5. q6 5 4 | 3 4 5 - | 2 3 4 - | 3 4 5 - | 5. q6 5 4 | 3 4 5 - | 2 - 5 - | 3 1 - 0 |",
        chords: "E E B E E E B E",
    },
    // Oh! Susanna
    Tune {
        notation: "1=D 4/4 4=126\nq1 q2 | 3 5 5. q6 | 5 3 1. q2 | 3 3 2 1 | 2 - - q1 q2 | 3 5 5. q6 | 5 3 1. q2 | 3 3 2 2 | 1 - - 0 | 4 - 4 - | 6 6 - 6 | 5 5 3 1 | 2 - - q1 q2 | 3 5 5. q6 | 5 3 1. q2 | 3 3 2 2 | 1 - - 0 |",
        chords: "D D D A D D D/A D G G D A D D D/A D",
    },
    // Korobeiniki
    Tune {
        notation: "6=A 4/4 4=116\n3 q7, q1 2 q1 q7, | 6, q6, q1 3 q2 q1 | 7,. q1 2 3 | 1 6, 6, - | 2. q4 6 q5 q4 | 3. q1 3 q2 q1 | 7, q7, q1 2 3 | 1 6, 6, - |",
        chords: "E Am E Am Dm Am E Am",
    },
    // Frère Jacques
    Tune {
        notation: "1=F 4/4 4=104\n1 2 3 1 | 1 2 3 1 | 3 4 5 - | 3 4 5 - | q5 q6 q5 q4 3 1 | q5 q6 q5 q4 3 1 | 1 5, 1 - | 1 5, 1 - |",
        chords: "F F F F F F F F",
    },
];
