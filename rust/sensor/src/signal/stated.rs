//! The numbers that the lines above a table state.

use super::fields;

/// From a line such as `Sample Rate = 250 Hz`, or PhysioNet's `sample interval` with `0.004 sec` below it.
pub(super) fn rate(preamble: &str) -> Option<f64> {
    let labels = [
        "sample rate",
        "sampling rate",
        "sampling frequency",
        "sample_rate",
        "samplerate",
        "fs=",
        "fs =",
        "fs:",
    ];
    let interval = preamble
        .split_once("sample interval")
        .and_then(|(_, rest)| {
            let units = rest.lines().nth(1).filter(|line| line.contains("sec"))?;
            number_after(units, "")
        });
    let rate = labels.iter().find_map(|label| {
        let in_kilohertz = preamble
            .lines()
            .any(|line| line.contains(label) && line.contains("khz"));
        Some(number_after(preamble, label)? * if in_kilohertz { 1_000.0 } else { 1.0 })
    });
    rate.or(interval.map(f64::recip))
}

/// The first number that follows `label` on its line.
pub(super) fn number_after(text: &str, label: &str) -> Option<f64> {
    let rest = text.split_once(label)?.1.lines().next()?;
    let first_digit = rest.find(|c: char| c.is_ascii_digit())?;
    let rest = &rest[first_digit - usize::from(rest[..first_digit].ends_with('.'))..];
    let run = rest
        .split(|c: char| !c.is_ascii_digit() && !".,eE+-".contains(c))
        .next()?;
    // It may run on into the next cell, or into a word.
    let mut starts = (1..=run.len().min(32)).rev().map(|end| &run[..end]);
    starts.find_map(|it| {
        fields::number(it.as_bytes()).filter(|_| it.ends_with(|c: char| c.is_ascii_digit()))
    })
}
