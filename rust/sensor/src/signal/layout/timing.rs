//! Decides how the rows of a file are dated.

use tonebrush_messages::{self as messages, Message};

use crate::Stream;
use crate::signal::SignalError;
use crate::signal::columns::Role;
use crate::signal::description::Description;
use crate::tracking::quantile;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(in crate::signal) enum Timing {
    /// So many rows make a second.
    Rate(f64),
    /// By a column, whose unit is `scale` seconds.
    Column { place: usize, scale: f64 },
    /// Each row is the time from one heartbeat to the next.
    Intervals,
}

/// The column that is named as the time, or else a first one without a name that only ever rises.
pub(in crate::signal) fn column_of(file: &Description) -> Option<usize> {
    let named = file.places(|role| role == Role::Time).into_iter().rev();
    named
        .max_by_key(|&place| file.columns[place].rank)
        .or_else(|| {
            let is_candidate = file.columns.len() > 1 && file.columns[0].role == Role::Unknown;
            let steps = steps_in(file, 0, None);
            let rises = quantile(steps.iter().copied(), 0.02) >= 0.0 && usual_step(&steps) > 0.0;
            (is_candidate && rises).then_some(0)
        })
}

/// The timing, and the rate of the first rows. A rate that is given or stated counts before a column.
pub(super) fn decide(
    file: &Description,
    column: Option<usize>,
    stream: Stream,
    given_rate: Option<f64>,
    warnings: &mut Vec<Message>,
) -> Result<(Timing, f64), SignalError> {
    let has_several_streams = file.first_streams.iter().any(Option::is_some);
    if let Some(rate) = given_rate.or(file.rate).filter(|_| !has_several_streams) {
        return Ok((Timing::Rate(rate), rate));
    }

    let place = column.ok_or(SignalError::UnknownRate)?;
    let steps = steps_in(file, place, has_several_streams.then_some(stream));
    let step = usual_step(&steps);
    if steps.is_empty() {
        return Err(SignalError::NoSamples);
    }
    let scale = match file.columns[place].scale {
        _ if step <= 0.0 => return Err(SignalError::UnknownRate),
        Some(scale) => scale,
        None => unit_of(step, stream, warnings)?,
    };
    Ok((Timing::Column { place, scale }, (step * scale).recip()))
}

/// The unit, in seconds, in which `step` gives a rate that such a stream may have.
fn unit_of(step: f64, stream: Stream, warnings: &mut Vec<Message>) -> Result<f64, SignalError> {
    let in_heartbeats = if stream == Stream::HeartBpm {
        step / 400.0
    } else {
        step
    };
    let (scale, warning): (f64, fn(f64) -> Message) = match in_heartbeats {
        ..0.2 => return Ok(1.0),
        // Steps of one may be milliseconds, or only a count of the rows.
        ..1.5 => return Err(SignalError::UnknownRate),
        ..=200.0 => (1e-3, messages::signal_times_in_milliseconds),
        ..=200_000.0 => (1e-6, messages::signal_times_in_microseconds),
        _ => (1e-9, messages::signal_times_in_nanoseconds),
    };
    warnings.push(warning((step * scale).recip().round_ties_even()));
    Ok(scale)
}

fn steps_in(file: &Description, place: usize, stream: Option<Stream>) -> Vec<f64> {
    let is_wanted = |row: usize| stream.is_none() || file.first_streams[row] == stream;
    let rows = (0..file.first_rows.len()).filter(|&row| is_wanted(row));
    let times = rows.filter_map(|row| file.first_rows[row].get(place).copied());
    let times: Vec<f64> = times.filter(|time| time.is_finite()).collect();
    times.windows(2).map(|pair| pair[1] - pair[0]).collect()
}

/// Times may be rounded or come in bursts, so it is a median of means.
fn usual_step(steps: &[f64]) -> f64 {
    let runs = steps.chunks((steps.len() / 9).max(1));
    quantile(
        runs.map(|run| run.iter().sum::<f64>() / run.len() as f64),
        0.5,
    )
}
