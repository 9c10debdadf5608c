//! How far the sections of a piece reach.

use std::ops::Range;

use crate::composition::Composition;
use crate::units::Beats;

impl Composition {
    /// The name and the beats of the section that `beat` is in.
    pub fn section_at(&self, beat: Beats) -> Option<(&str, Range<Beats>)> {
        let ((_, name), span) = (self.arrangement().sections.at(beat)?, self.stretch_at(beat));
        (!name.is_empty() && beat < span.end).then_some((name, span))
    }

    /// The beats of that section, or else of the bars without a name around `beat`. The last ends with the piece's last bar.
    pub fn stretch_at(&self, beat: Beats) -> Range<Beats> {
        let sections = &self.arrangement().sections;
        let start = sections.at(beat).map_or(Beats(0.0), |(start, _)| start);
        let last_line = || {
            let bars = self.bars();
            bars.line_from(self.end()).max(bars.at(start).end)
        };
        start..sections.next_after(beat).unwrap_or_else(last_line)
    }
}
