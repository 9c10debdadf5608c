//! The mixer's meters.

use schemars::JsonSchema;
use serde::Serialize;
use tonebrush_score::Part;

use super::Studio;

/// The peaks of what is being heard of the piece, before the hall and the limiter. Full scale is 1.
#[derive(Debug, PartialEq, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct Meters {
    /// For each part of the palette.
    pub parts: Vec<f32>,
    /// Of the backing.
    pub backing: f32,
    /// Of all together.
    pub master: f32,
}

impl Studio {
    /// They are all at 0 while the piece stands still.
    pub fn meters(&self) -> Meters {
        let levels = self.engine().levels().unwrap_or_default();
        let editor = self.editor();
        let in_piece = editor.document().piece().parts();
        let level_of = |part: &Part| {
            let place = in_piece.iter().position(|it| it.id == part.id);
            place
                .and_then(|it| levels.parts.get(it).copied())
                .unwrap_or(0.0)
        };
        Meters {
            parts: editor.document().parts().iter().map(level_of).collect(),
            backing: levels.backing,
            master: levels.master,
        }
    }
}
