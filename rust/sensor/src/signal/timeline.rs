//! Turns rows into samples whose times start at 0 and never go back, and notes what it had to skip.

use std::io;

use tonebrush_messages::{self as messages, Message};

use super::layout::{Layout, Timing, ValueColumn};
use crate::tracking::Orientation;
use crate::{Sample, Stream};

/// After this many rows in a row from the past, the clock is taken to have been set back.
const RESTART_ROWS: usize = 3;
/// A step longer than this many usual ones is a gap, and no part of the rate. Times that are rounded
/// or come in bursts stand still and then leap, so after a standstill it must pass `LEAST_GAP` too.
const GAP_STEPS: f64 = 4.5;
const LEAST_GAP: f64 = 0.25;
/// Anything else is no time between two heartbeats.
const INTERVALS_MS: std::ops::Range<f64> = 50.0..10_000.0;
const DAY: f64 = 86_400.0;
const LISTED: usize = 10;

/// The numbers of one line.
#[derive(Default)]
pub(super) struct Row {
    pub line: usize,
    pub stream: Option<Stream>,
    /// Up to the last that is filled. One that is left out is NaN, and one that cannot be read is not finite.
    pub cells: Vec<f64>,
}

/// What a warning calls a row.
#[derive(Clone, Copy)]
pub(super) enum RowKind {
    Line,
    Sample,
}

impl RowKind {
    /// Says that the rows with the `listed` numbers were skipped, and `unlisted` more.
    fn damage(self, listed: &[usize], unlisted: usize) -> Option<Message> {
        let list =
            |numbers: &[usize]| Vec::from_iter(numbers.iter().map(usize::to_string)).join(", ");
        let (last, others) = listed.split_last()?;
        Some(match (self, others, unlisted) {
            (Self::Line, [], 0) => messages::signal_damaged_line(last),
            (Self::Line, _, 0) => messages::signal_damaged_lines(list(others), last),
            (Self::Line, ..) => messages::signal_damaged_lines_and_more(unlisted, list(listed)),
            (Self::Sample, [], 0) => messages::signal_damaged_sample(last),
            (Self::Sample, _, 0) => messages::signal_damaged_samples(list(others), last),
            (Self::Sample, ..) => messages::signal_damaged_samples_and_more(unlisted, list(listed)),
        })
    }
}

pub(super) trait Rows: Send {
    /// Returns false at the end.
    fn next_into(&mut self, row: &mut Row) -> io::Result<bool>;

    fn row_kind(&self) -> RowKind {
        RowKind::Line
    }

    /// What else was amiss, once the end is reached.
    fn warning(&self) -> Option<Message> {
        None
    }
}

/// Keeps one stream's samples in order. Each is held back until the next shows that its time is plausible.
#[derive(Default)]
struct Reorderer {
    held: Option<(usize, Sample)>,
    released: Option<f64>,
    rows_from_the_past: usize,
    /// Added to the file's times since its clock was set back.
    shift: f64,
}

pub(super) struct Timeline {
    rows: Box<dyn Rows>,
    row: Row,
    layout: Layout,
    row_count: f64,
    elapsed: f64,
    reorderers: [Reorderer; Stream::ALL.len()],
    /// The acceleration of a row whose turning has been given.
    waiting: Option<Sample>,
    origin: Option<f64>,
    /// Of the main stream: its last time, and the count and the sum of its steps.
    last_time: Option<f64>,
    steps: (f64, f64),
    skips_to_count: f64,
    stands_still: bool,
    damaged: Vec<usize>,
    damaged_count: usize,
    gaps: usize,
    restarts: usize,
}

impl Timeline {
    pub(super) fn new(rows: Box<dyn Rows>, layout: &Layout) -> Self {
        Self {
            rows,
            row: Row::default(),
            layout: layout.clone(),
            row_count: 0.0,
            elapsed: 0.0,
            reorderers: Default::default(),
            waiting: None,
            origin: None,
            last_time: None,
            steps: (0.0, 0.0),
            skips_to_count: 0.0,
            stands_still: false,
            damaged: Vec::new(),
            damaged_count: 0,
            gaps: 0,
            restarts: 0,
        }
    }

    pub(super) fn next(&mut self) -> io::Result<Option<Sample>> {
        if self.waiting.is_some() {
            return Ok(self.waiting.take());
        }
        let (mut sample, turning) = (self.next_row()?, self.layout.turning);
        let whole = sample.take_if(|sample| turning.is_some() && sample.values.len() == 6);
        let Some((Sample { time, values, .. }, stream)) = whole.zip(turning) else {
            return Ok(sample);
        };
        let [acceleration, turn] = [0, 3].map(|first| [0, 1, 2].map(|axis| values[first + axis]));
        let is_measured = self.layout.value_columns[..3]
            .iter()
            .any(|column| column.place.is_some());
        let acceleration = if is_measured {
            acceleration
        } else {
            Orientation::from_angles(turn).gravity()
        };
        self.waiting = Some(Sample::new(time, Stream::AccG, acceleration));
        Ok(Some(Sample::new(time, stream, turn)))
    }

    /// All that the next row holds, as one sample.
    fn next_row(&mut self) -> io::Result<Option<Sample>> {
        while self.rows.next_into(&mut self.row)? {
            match self.sample_of_row().filter(Sample::is_sound) {
                Some(sample) => {
                    if let Some(earlier) = self.put_in_order(sample) {
                        return Ok(Some(self.release(earlier)));
                    }
                }
                None => self.skip(self.row.line),
            }
        }
        let held = self
            .reorderers
            .iter_mut()
            .find_map(|reorderer| reorderer.held.take());
        Ok(held.map(|(_, sample)| self.release(sample)))
    }

    /// Of the main stream so far, if it has had two samples.
    pub(super) fn rate(&self) -> Option<f64> {
        let (count, seconds) = self.steps;
        (seconds > 0.0).then(|| match self.layout.timing {
            Timing::Rate(rate) => rate,
            _ => count / seconds,
        })
    }

    /// Of the main stream so far.
    pub(super) fn seconds_without_gaps(&self) -> f64 {
        self.steps.1
    }

    /// What was skipped or mended so far.
    pub(super) fn warnings(&self) -> impl Iterator<Item = Message> + use<> {
        let unlisted = self.damaged_count - self.damaged.len();
        let damage = self.rows.row_kind().damage(&self.damaged, unlisted);
        let gaps = (self.gaps > 0).then(|| messages::signal_gaps(self.gaps));
        let restarts = (self.restarts > 0).then(|| messages::signal_clock_set_back(self.restarts));
        [damage, gaps, restarts, self.rows.warning()]
            .into_iter()
            .flatten()
    }

    fn sample_of_row(&mut self) -> Option<Sample> {
        let cell = |place: usize| self.row.cells.get(place).copied();
        let read = |column: &ValueColumn| match column.place {
            Some(place) => cell(place).map(|value| (value - column.zero) * column.scale),
            None => Some(0.0),
        };
        let value_columns = self.layout.value_columns.iter();
        let mut sample = match self.layout.stream_column {
            Some(_) => Sample::new(0.0, self.row.stream?, value_columns.map_while(read)),
            None => {
                let values = value_columns.map(|column| read(column).unwrap_or(f64::NAN));
                Sample::new(0.0, self.layout.main_stream, values)
            }
        };

        // A logger may leave a slower sensor's cells empty.
        if self.layout.turning.is_some()
            && self.layout.value_columns[0].place.is_some()
            && sample.values[3..].iter().any(|value| value.is_nan())
        {
            sample.values.truncate(3);
        }

        // A damaged row still took its time.
        self.row_count += 1.0;
        sample.time = match self.layout.timing {
            Timing::Rate(rate) => (self.row_count - 1.0) / rate,
            Timing::Column { place, scale } => cell(place)? * scale,
            Timing::Intervals => {
                let interval = sample.values.first_mut()?;
                // No heart beats again within 10 ms: this is in seconds, or has its thousands marked.
                if *interval < 10.0 {
                    *interval *= 1_000.0;
                }
                self.elapsed += Some(*interval).filter(|ms| INTERVALS_MS.contains(ms))? / 1_000.0;
                self.elapsed
            }
        };
        Some(sample)
    }

    /// Holds `sample`, and returns the one that it shows to be in order.
    fn put_in_order(&mut self, mut sample: Sample) -> Option<Sample> {
        let reorderer = &mut self.reorderers[sample.stream as usize];
        sample.time += reorderer.shift;
        let (held_line, held_time) = match &reorderer.held {
            Some((line, held)) => (*line, held.time),
            None => (0, sample.time),
        };

        // A time of day begins again at midnight.
        if (0.0..600.0).contains(&(sample.time + DAY - held_time)) {
            (reorderer.shift, sample.time) = (reorderer.shift + DAY, sample.time + DAY);
        }
        if sample.time < held_time {
            if reorderer
                .released
                .is_none_or(|released| sample.time >= released)
            {
                reorderer.held = Some((self.row.line, sample));
                self.skip(held_line);
                return None;
            }
            reorderer.rows_from_the_past += 1;
            if reorderer.rows_from_the_past < RESTART_ROWS {
                self.skip(self.row.line);
                return None;
            }
            let resumed = held_time + RESTART_ROWS as f64 / self.layout.rough_rate;
            reorderer.shift += resumed - sample.time;
            sample.time = resumed;
            self.restarts += 1;
        }
        reorderer.rows_from_the_past = 0;
        let (_, earlier) = reorderer.held.replace((self.row.line, sample))?;
        reorderer.released = Some(earlier.time);
        Some(earlier)
    }

    fn release(&mut self, mut sample: Sample) -> Sample {
        sample.time = (sample.time - *self.origin.get_or_insert(sample.time)).max(0.0);
        if sample.stream == self.layout.main_stream
            && let Some(last) = self.last_time.replace(sample.time)
        {
            let step = sample.time - last;
            let steps = step * self.layout.rough_rate;
            let stood_still = std::mem::replace(&mut self.stands_still, steps < 0.5);
            if steps > GAP_STEPS && (step > LEAST_GAP || !stood_still) {
                self.gaps += usize::from(step > LEAST_GAP);
            } else {
                // A skipped row leaves a double step, which is no slower rate.
                let spanned = steps.round().max(1.0) - 1.0;
                let skipped = spanned.min(self.skips_to_count);
                self.skips_to_count -= skipped;
                self.steps = (self.steps.0 + 1.0 + skipped, self.steps.1 + step);
            }
        }
        sample
    }

    fn skip(&mut self, line: usize) {
        self.damaged_count += 1;
        self.skips_to_count += 1.0;
        if self.damaged.len() < LISTED {
            self.damaged.push(line);
        }
    }
}
