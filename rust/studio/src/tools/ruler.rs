//! Moves the playhead and sets the loop, by the grid and the selection.

use tonebrush_score::Beats;

use super::Tools;

impl Tools<'_> {
    /// Moves the playhead and the cursor, to the grid and as far as a piece can reach.
    pub fn seek(&mut self, to: Beats) {
        let transport = self.document.transport();
        self.state.cursor.beat =
            transport.reachable(Beats(self.document.grid().beat(to.0, f64::round)));
        transport.engine().seek(self.state.cursor.beat);
    }

    /// Turns the loop on or off. It takes the bars of a selection that is more than one note, or else the span that
    /// was drawn last, or else the whole piece.
    pub fn set_looping(&mut self, is_on: bool) {
        let selection = &self.state.selection;
        let corners = selection
            .corners()
            .filter(|_| selection.only_note().is_none());
        let span = corners.map(|[from, to]| from.beat..to.beat);
        self.document.transport().set_looping(is_on, span);
    }

    /// Loops between two beats, in either order. An end within `reach` of a bar line goes to it, and
    /// any other to the grid. With no length, the loop is off.
    pub fn draw_loop(&mut self, from: Beats, to: Beats, reach: Beats) {
        let (grid, transport) = (self.document.grid(), self.document.transport());
        let bars = self.document.piece().bars();
        let [start, end] = [from.min(to), from.max(to)].map(|Beats(beat)| {
            let line = bars.nearest_line(Beats(beat)).0;
            let is_near_line = grid.snaps && (line - beat).abs() <= reach.0;
            let snapped = if is_near_line {
                line
            } else {
                grid.beat(beat, f64::round)
            };
            transport.reachable(Beats(snapped))
        });
        transport.set_drawn_loop((end - start >= grid.shortest()).then_some(start..end));
    }
}
