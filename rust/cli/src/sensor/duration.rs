//! The `--seconds` of the sensor commands.

use std::time::Duration;

use anyhow::Result;
use tonebrush_score::Range;

/// How long `--seconds` says. Without it, until Ctrl-C.
pub fn duration_of(seconds: Option<f64>) -> Result<Duration> {
    let range = Range {
        name: "time",
        low: 0.0,
        high: 86_400.0,
        unit: " s",
    };
    let seconds = seconds.map(|seconds| range.check(seconds)).transpose()?;
    Ok(seconds.map_or(Duration::MAX, Duration::from_secs_f64))
}
