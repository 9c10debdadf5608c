//! A finger on several selected notes: it moves them, or by the handle on their right stretches them.

use tonebrush_score::{Beats, History, NoteId, OutOfRange};

use crate::canvas::{Grid, Point};
use crate::tools::selection::Group;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Grip {
    Note(NoteId),
    /// The empty canvas between the notes.
    Box,
    Handle,
}

pub(crate) struct Carrying {
    pub grip: Grip,
    group: Group,
    from: Point,
    /// The beats and rows by which the notes have gone. A large group is edited only when they change.
    gone: (Beats, f64),
}

impl Carrying {
    pub(super) fn new(group: Group, grip: Grip, from: Point) -> Self {
        Self {
            grip,
            group,
            from,
            gone: (Beats(0.0), 0.0),
        }
    }

    pub(super) fn drag(
        &mut self,
        to: Point,
        grid: &Grid,
        history: &mut History,
    ) -> Result<(), OutOfRange> {
        let (group, beats, rows) = (
            &self.group,
            (to.beat - self.from.beat).0,
            to.row - self.from.row,
        );
        let gone = if self.grip == Grip::Handle {
            let end = grid
                .shifted(group.end, beats)
                .max(group.start + grid.shortest().min(group.length()));
            (end - group.end, 0.0)
        } else {
            let rows = if grid.snaps_to_rows() {
                rows.round()
            } else {
                rows
            };
            (Beats(grid.beat(beats, f64::round)), rows)
        };
        if gone == self.gone {
            return Ok(());
        }

        let edits = if self.grip == Grip::Handle {
            group.stretched((group.length() + gone.0).0 / group.length().0)
        } else {
            group.moved(gone.0, gone.1, grid)
        };
        history.apply_all(edits)?;
        self.gone = gone;
        Ok(())
    }
}
