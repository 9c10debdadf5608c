//! A finger on several selected notes or on a drawing: it moves them, or by a handle of their box stretches them.

use tonebrush_score::{Beats, History, OutOfRange};

use crate::canvas::{Grid, Item, Point};
use crate::tools::group::Group;

/// Nothing is squeezed flatter than so many rows, from which it could not be stretched again.
const FLATTEST: f64 = 0.5;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Grip {
    Item(Item),
    /// The empty canvas within the box.
    Box,
    /// The handle on the right of the box.
    Side,
    /// The handle on top of a box that has a drawing in it.
    Top,
}

pub(crate) struct Carrying {
    pub grip: Grip,
    group: Group,
    from: Point,
    /// The beats and rows by which the grip has gone. A large group is edited only when they change.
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
        let (group, piece) = (&self.group, history.composition());
        let (beats, rows) = ((to.beat - self.from.beat).0, to.row - self.from.row);
        let whole_rows = if grid.snaps_to_rows() {
            rows.round()
        } else {
            rows
        };
        let gone = match self.grip {
            Grip::Side => {
                let end = grid.shifted(group.end, beats);
                (
                    end.max(group.start + grid.shortest().min(group.length())) - group.end,
                    0.0,
                )
            }
            Grip::Top => (Beats(0.0), whole_rows),
            Grip::Item(_) | Grip::Box => (Beats(grid.beat(beats, f64::round)), whole_rows),
        };
        if gone == self.gone {
            return Ok(());
        }

        let operations = match self.grip {
            Grip::Side => {
                let length = group.length().max(Beats::HAIR);
                group.stretched((length + gone.0).0 / length.0, piece)
            }
            Grip::Top => {
                let [low, high] = group.rows(grid);
                let height = (high - low).max(FLATTEST);
                group.heightened((height + gone.1).max(FLATTEST) / height, piece, grid)
            }
            Grip::Item(_) | Grip::Box => group.moved(gone.0, gone.1, piece, grid),
        };
        history.perform_all(operations)?;
        self.gone = gone;
        Ok(())
    }
}
