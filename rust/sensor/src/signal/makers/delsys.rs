//! The exports of Delsys's EMGworks and Trigno Discover.
//!
//! Each channel has its own rate, and usually its own column of times before it. So a slower one ends further up the table.

use crate::signal::SignalError;
use crate::signal::columns::{Column, Role};
use crate::signal::description::Description;
use crate::signal::fields::split;
use crate::signal::head::Head;
use crate::signal::lines::text_of;
use crate::signal::stated::number_after;

pub(super) fn is_own(line: &str) -> bool {
    line.contains("trigno discover")
        || line.matches("x[s]").count() + line.matches("x [s]").count() > 1
        || is_label(line)
}

/// Trigno Discover ends its heading with a line of rates and one of intervals.
pub(super) fn is_heading(line: &str) -> bool {
    let cells = || {
        line.split([',', ';', '\t'])
            .map(|it| it.trim_matches([' ', '"']))
    };
    let has_number = cells().any(|it| it.parse::<f64>().is_ok());
    !has_number || cells().any(|it| it.ends_with(" hz") || it.ends_with(" s"))
}

/// EMGworks describes each channel in such a line.
fn is_label(line: &str) -> bool {
    line.contains("label:") && line.contains("sampling frequency:")
}

pub(super) fn correct(head: &Head, file: &mut Description) -> Result<(), SignalError> {
    let cells = |line: &String| {
        Vec::from_iter(
            split(line.as_bytes(), head.delimiter)
                .iter()
                .map(|it| text_of(it)),
        )
    };
    let last_with = |parts: &[&str]| {
        let line = head
            .preamble
            .iter()
            .rev()
            .find(|line| parts.iter().any(|it| line.to_lowercase().contains(it)));
        line.map(cells).unwrap_or_default()
    };
    let (names, rates) = (
        last_with(&["emg", "acc", "x[s]", "x [s]"]),
        last_with(&[" hz"]),
    );
    let heading = head.heading();
    let labels = Vec::from_iter(heading.lines().filter(|line| is_label(line)));

    let mut times = None;
    file.columns.clear();
    for (place, name) in names.iter().enumerate() {
        let lowered = name.to_lowercase();
        if lowered.replace(' ', "") == "x[s]" || lowered.contains("time series") {
            times = Some(place);
            file.columns.push(Column::new(Role::Other));
            continue;
        }
        let own = format!("label: {lowered} sampling");
        let label = labels.iter().find(|it| it.contains(&own)).unwrap_or(&"");
        let unit = label
            .split_once("unit:")
            .and_then(|it| it.1.split_whitespace().next());
        let in_heading = rates.get(place).and_then(|it| number_after(it, ""));
        let rate = number_after(label, "sampling frequency").or(in_heading);
        file.columns.push(Column {
            name: name.clone(),
            rate: rate.or_else(|| rate_of(file, times?)),
            rows: number_after(label, "number of points").map(|count| count as usize),
            ..Column::named(&format!("{name} {}", unit.unwrap_or_default()))
        });
    }
    (file.rate, file.title, file.is_ragged) = (None, None, true);
    Ok(())
}

/// From the column of times at `place`, as far as they rise.
fn rate_of(file: &Description, place: usize) -> Option<f64> {
    let times = Vec::from_iter(file.first_values(place));
    let steps = times.windows(2).take_while(|it| it[0] < it[1]).count();
    (steps > 0).then(|| steps as f64 / (times[steps] - times[0]))
}
