//! Counts a person's efforts while they play, and writes their sittings as a table.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use time::OffsetDateTime;

use crate::effort::Gate;
use crate::scene::SceneInfo;

const COLUMNS: [&str; 10] = [
    "player",
    "date",
    "time",
    "way",
    "minutes",
    "efforts",
    "mean_seconds",
    "longest_seconds",
    "mean_strength_percent",
    "greatest_strength_percent",
];
/// A spreadsheet would run a cell that begins with one of these.
const FORMULA_SIGNS: [char; 4] = ['=', '+', '-', '@'];

/// What one person did on the stage without a long break.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
#[non_exhaustive]
pub struct Sitting {
    /// When their first effort began, in seconds since 1970.
    pub began: i64,
    /// From then until their last effort ended.
    pub seconds: f64,
    /// The id of the scene that they played last.
    pub scene: String,
    /// How many efforts, presses or hits they made.
    pub efforts: u32,
    /// How long an effort lasted on average.
    pub mean_seconds: f64,
    /// How long the longest did.
    pub longest_seconds: f64,
    /// The mean of each effort's peak, as a share of their calibrated range before any assistance. A switch and a finger have none.
    pub mean_strength: Option<f64>,
    /// The highest of those peaks.
    pub greatest_strength: Option<f64>,
}

/// The efforts of a sitting that is going on. Its times are the stage's.
#[derive(Default)]
pub(crate) struct Tally {
    gate: Gate,
    /// When the effort that is being made began and was last measured, and its peak so far.
    rising: Option<([f64; 2], f64)>,
    /// When the first effort began, and when the last ended.
    span: Option<[f64; 2]>,
    lengths: Sum,
    strengths: Sum,
}

#[derive(Default)]
struct Sum {
    count: u32,
    total: f64,
    greatest: f64,
}

impl Sum {
    fn add(&mut self, value: f64) {
        self.count += 1;
        self.total += value;
        self.greatest = self.greatest.max(value);
    }

    fn mean(&self) -> Option<f64> {
        (self.count > 0).then(|| self.total / f64::from(self.count))
    }
}

impl Tally {
    /// Takes a measured level as the scene gets it, and the `strength` that it had before any assistance.
    pub(crate) fn follow(&mut self, time: f64, level: f64, strength: f64) {
        if self.gate.push(time, level) {
            let ([_, latest], peak) = self.rising.get_or_insert(([time; 2], 0.0));
            (*latest, *peak) = (time, peak.max(strength));
        } else if let Some(([start, _], peak)) = self.rising.take() {
            self.add([start, time], Some(peak));
        }
    }

    /// Levels have stopped coming, so an effort that is being made ends where it was last measured.
    pub(crate) fn interrupt(&mut self) {
        self.gate = Gate::default();
        if let Some((span, peak)) = self.rising.take() {
            self.add(span, Some(peak));
        }
    }

    /// Counts one effort that has ended.
    pub(crate) fn add(&mut self, [start, end]: [f64; 2], strength: Option<f64>) {
        self.span = Some([self.span.map_or(start, |span| span[0]), end]);
        self.lengths.add(end - start);
        strength.into_iter().for_each(|it| self.strengths.add(it));
    }

    /// The sitting so far, once there has been an effort. `epoch` is the stage's time 0 in seconds since 1970.
    pub(crate) fn sitting(&self, epoch: f64, scene: &str) -> Option<Sitting> {
        let [first, last] = self.span?;
        let rounded = |value: f64| (100.0 * value).round() / 100.0;
        Some(Sitting {
            began: (epoch + first) as i64,
            seconds: rounded(last - first),
            scene: scene.into(),
            efforts: self.lengths.count,
            mean_seconds: rounded(self.lengths.mean()?),
            longest_seconds: rounded(self.lengths.greatest),
            mean_strength: self.strengths.mean().map(rounded),
            greatest_strength: self
                .strengths
                .mean()
                .map(|_| rounded(self.strengths.greatest)),
        })
    }
}

/// A CSV file with a row for each of the `sittings` of `name`. Its clock is `utc_offset` seconds ahead of UTC.
pub(crate) fn table_of(name: &str, sittings: &[Sitting], utc_offset: i32) -> csv::Result<Vec<u8>> {
    // Without this mark, Excel takes the file for another encoding and garbles the name.
    let mut table = csv::Writer::from_writer(Vec::from("\u{feff}"));
    table.write_record(COLUMNS)?;
    let as_text = |text: &str| match text.starts_with(FORMULA_SIGNS) {
        true => format!("'{text}"),
        false => text.into(),
    };
    let percent = |share: Option<f64>| {
        share
            .map(|it| format!("{:.0}", 100.0 * it))
            .unwrap_or_default()
    };
    for sitting in sittings {
        let began =
            OffsetDateTime::from_unix_timestamp(sitting.began.saturating_add(utc_offset.into()));
        let began = began.unwrap_or(OffsetDateTime::UNIX_EPOCH);
        let way = SceneInfo::named(&sitting.scene).map(|it| it.name().to_string());
        table.write_record([
            as_text(name),
            began.date().to_string(),
            format!("{:02}:{:02}", began.hour(), began.minute()),
            as_text(&way.unwrap_or_else(|| sitting.scene.clone())),
            format!("{:.1}", sitting.seconds / 60.0),
            sitting.efforts.to_string(),
            format!("{:.2}", sitting.mean_seconds),
            format!("{:.2}", sitting.longest_seconds),
            percent(sitting.mean_strength),
            percent(sitting.greatest_strength),
        ])?;
    }
    table.into_inner().map_err(|it| it.into_error().into())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_effort_does_not_go_on_through_a_lost_link() {
        let mut tally = Tally::default();
        let hold = |tally: &mut Tally, from: u32, level| {
            (from..from + 100).for_each(|step| tally.follow(f64::from(step) / 100.0, level, level));
        };
        hold(&mut tally, 0, 0.0);
        hold(&mut tally, 100, 0.8);
        tally.interrupt();
        hold(&mut tally, 12_000, 0.0);
        let sitting = tally.sitting(0.0, "tune").unwrap();
        assert!(sitting.efforts == 1 && (0.9..=1.0).contains(&sitting.longest_seconds));
    }

    #[test]
    fn the_table_has_local_times_and_keeps_a_name_as_text() {
        let mut tally = Tally::default();
        tally.add([30.0, 31.0], Some(0.4));
        tally.add([118.0, 120.0], Some(0.8));
        let sitting = tally.sitting(1_700_000_000.0, "tune").unwrap();
        let table = table_of("=Zoë, \"Z\"", &[sitting], 7_200).unwrap();
        assert_eq!(
            String::from_utf8(table).unwrap().lines().nth(1).unwrap(),
            "\"'=Zoë, \"\"Z\"\"\",2023-11-15,00:13,The tune,1.5,2,1.50,2.00,60,80"
        );
    }
}
