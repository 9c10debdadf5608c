//! Cuts the tokens of one part at its repeat signs, endings and jumps.

use std::ops::Range;

use super::token::Token;
use crate::format::repeats::Signs;

/// The tokens of each stretch, and the signs at its ends.
pub(super) fn of<'a>(
    tokens: impl ExactSizeIterator<Item = &'a Token>,
) -> Vec<(Range<usize>, Signs)> {
    let count = tokens.len();
    let mut cuts = Cuts {
        all: vec![(0..count, Signs::default())],
    };
    // The number of the ending that is being read.
    let mut ending = None::<u32>;
    for (token, after) in tokens.zip(1..) {
        match (token, ending) {
            (Token::Bar { .. }, Some(pass)) => {
                cuts.last().closes_repeat = Some(2);
                cuts.cut(after).endings = Signs::ending(pass + 1);
                ending = Some(pass + 1);
            }
            (&Token::Bar { goes_back, opens }, None) if goes_back || opens => {
                cuts.last().closes_repeat = goes_back.then_some(2);
                cuts.cut(after).opens_repeat = opens;
            }
            (Token::Repeat(None), None) => cuts.cut(after).opens_repeat = true,
            (Token::BraceEnd, _) => {
                cuts.last().closes_repeat = ending.take().is_none().then_some(2);
                cuts.cut(after);
            }
            (Token::Endings, None) => {
                // The repeat goes back from its endings, and not from the brace before them.
                if let [.., (_, closed), _] = &mut cuts.all[..] {
                    closed.closes_repeat = None;
                }
                cuts.cut(after).endings = Signs::ending(1);
                ending = Some(1);
            }
            (Token::Sign(signs), _) => {
                let endings = cuts.last().endings;
                *cuts.last() = cuts.last().with(Signs {
                    has_segno: false,
                    ..*signs
                });
                let next = cuts.cut(after);
                (next.has_segno, next.endings) = (signs.has_segno, endings);
            }
            _ => {}
        }
    }
    cuts.all
}

struct Cuts {
    all: Vec<(Range<usize>, Signs)>,
}

impl Cuts {
    fn last(&mut self) -> &mut Signs {
        let last = self.all.len() - 1;
        &mut self.all[last].1
    }

    /// Ends the last stretch before the token at `place`, and returns the signs of the next.
    fn cut(&mut self, place: usize) -> &mut Signs {
        let last = self.all.len() - 1;
        let end = std::mem::replace(&mut self.all[last].0.end, place);
        self.all.push((place..end, Signs::default()));
        self.last()
    }
}
