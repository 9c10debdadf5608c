//! Names for the parts of the tuples in the studio's JSON. The bridge makes a Kotlin class of each.

#![expect(dead_code, reason = "only their schemas are used")]

use schemars::JsonSchema;
use tonebrush_score::Beats;

/// A dab of ink in a thumbnail. Its measures run from 0 to 1.
#[derive(JsonSchema)]
#[schemars(extend("x-fields" = ["left", "right", "height", "ink"]))]
pub(crate) struct Dab(f32, f32, f32, usize);

/// A stretch of time, in beats.
#[derive(JsonSchema)]
#[schemars(extend("x-fields" = ["start", "end"]))]
pub(crate) struct Span(Beats, Beats);

/// The lowest and the highest of some rows.
#[derive(JsonSchema)]
#[schemars(extend("x-fields" = ["low", "high"]))]
pub(crate) struct Rows(f32, f32);
