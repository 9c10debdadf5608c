//! Brings the words of a song into the form that [`crate::Arrangement::words`] has.

use crate::arrangement::{Changes, MOST_CHANGES};
use crate::units::Beats;

/// In characters. Some files have a whole line in the place of a syllable.
const LONGEST_SYLLABLE: usize = 200;

/// The syllables so far, which come in order.
#[derive(Default)]
pub(crate) struct Words(Vec<(Beats, String)>);

impl Words {
    /// Adds what is sung at `beat`. A space or a line break on either side of `text` parts it from its neighbour.
    pub(crate) fn add(&mut self, beat: Beats, text: &str) {
        let syllable = text.trim();
        let (before, after) = text.split_once(syllable).unwrap_or_default();
        self.part_with(before);
        // One more than a piece can hold shows that there were too many.
        if !syllable.is_empty() && self.0.len() <= MOST_CHANGES {
            if self.0.last().is_none_or(|last| last.0 + Beats::HAIR < beat) {
                self.0.push((beat, String::new()));
            }
            if let Some((_, last)) = self.0.last_mut() {
                let room = LONGEST_SYLLABLE.saturating_sub(last.chars().count());
                let printed = syllable.chars().filter(|it| !it.is_control());
                last.extend(printed.take(room));
            }
        }
        self.part_with(after);
    }

    pub(crate) fn finish(mut self) -> Changes<String> {
        self.part_with("\n");
        self.0.into_iter().collect()
    }

    /// Ends the last syllable with a line break if `gap` has one, and else with a space if it has anything.
    fn part_with(&mut self, gap: &str) {
        if let Some((_, last)) = self.0.last_mut().filter(|_| !gap.is_empty()) {
            let ends_line = gap.contains('\n') || last.ends_with('\n');
            last.truncate(last.trim_end().len());
            last.push(if ends_line { '\n' } else { ' ' });
        }
    }
}
