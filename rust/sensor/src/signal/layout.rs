//! Decides, from what a file says and what the user says, which columns are read and as what.

mod timing;

use tonebrush_messages::{self as messages, Message};

pub(super) use self::timing::{Timing, column_of as time_column_of};
use super::columns::Role;
use super::description::{Description, Hints};
use super::error::SignalError;
use super::words::Words;
use crate::tracking::quantile;
use crate::{Kind, MAX_VALUES, Stream};

/// The size of gravity in g, in metres a second squared and in thousandths of g.
const GRAVITIES: [f64; 3] = [1.0, 9.806_65, 1_000.0];

/// Where one value of a sample stands, and how it is brought to the unit of its stream.
#[derive(Clone, Copy, Debug)]
pub(super) struct ValueColumn {
    /// `None` for an axis that was not recorded.
    pub place: Option<usize>,
    pub zero: f64,
    pub scale: f64,
}

#[derive(Clone)]
pub(super) struct Layout {
    pub kind: Kind,
    pub main_stream: Stream,
    pub value_columns: Vec<ValueColumn>,
    /// The stream of the three columns that follow those of an acceleration, if any do.
    pub turning: Option<Stream>,
    /// The column in which each row names its stream, if rows do.
    pub stream_column: Option<usize>,
    pub timing: Timing,
    /// Samples a second in the first rows.
    pub rough_rate: f64,
    /// How many rows its columns have, if they end before the table does.
    pub rows: Option<usize>,
    pub is_raw: bool,
    pub warnings: Vec<Message>,
}

impl Layout {
    pub(super) fn decide(
        file: &Description,
        name: &str,
        hints: Hints,
    ) -> Result<Self, SignalError> {
        file.check_sensors()?;
        let mut warnings = file.warnings.clone();
        let time_column = timing::column_of(file);
        let unnamed = file.places(|role| matches!(role, Role::Unknown | Role::Voltage));
        let unnamed: Vec<usize> = unnamed
            .into_iter()
            .filter(|&it| Some(it) != time_column)
            .collect();

        let held = |kind: Kind| kind.streams().iter().copied().find(|&own| file.holds(own));
        let told = hints
            .kind
            .or(Kind::ALL.into_iter().find(|&kind| held(kind).is_some()));
        let kind = match told {
            Some(kind) => kind,
            None => infer_kind(file, name, &unnamed, &mut warnings)?,
        };

        let stream_column = file
            .find(Role::StreamName)
            .filter(|_| file.first_streams.iter().any(Option::is_some));
        let (main_stream, mut places) = match (held(kind), stream_column) {
            (Some(stream), Some(_)) => (stream, unnamed.into_iter().map(Some).collect()),
            (None, Some(_)) => return Err(SignalError::Lacks(kind)),
            (Some(stream), None) => (stream, named_places(file, stream)),
            (None, None) => unnamed_places(file, kind, unnamed)?,
        };
        let lacking = places.iter().position(Option::is_none);
        if let Some(axis) =
            lacking.filter(|_| !file.is_raw && file.turning() != Some(Stream::AngleDeg))
        {
            return Err(SignalError::header(messages::signal_lacks_axis(
                ["x", "y", "z"][axis],
            )));
        }
        // Columns at another rate than the first cannot be read along with it.
        let first = places
            .iter()
            .flatten()
            .next()
            .map(|&place| &file.columns[place]);
        let (own_rate, rows) = first.map_or((None, None), |it| (it.rate, it.rows));
        let keeps_pace =
            |place: &Option<usize>| place.is_none_or(|it| file.columns[it].rate == own_rate);
        if main_stream == Stream::Level && !places.iter().all(keeps_pace) {
            places.retain(keeps_pace);
            warnings.push(messages::signal_other_rates());
        }

        let mut value_columns = match stream_column {
            Some(_) => places
                .into_iter()
                .map(|place| ValueColumn {
                    place,
                    zero: 0.0,
                    scale: 1.0,
                })
                .collect(),
            None => value_columns_for(file, main_stream, &places, &mut warnings),
        };

        let turning = file
            .turning()
            .filter(|_| main_stream == Stream::AccG && stream_column.is_none())
            .filter(|&stream| named_places(file, stream).iter().all(keeps_pace));
        if let Some(stream) = turning {
            value_columns.extend(value_columns_for(
                file,
                stream,
                &named_places(file, stream),
                &mut warnings,
            ));
        }

        let (timing, rough_rate) = match (main_stream, stream_column) {
            (Stream::RrMs, None) => (Timing::Intervals, 1.0),
            _ => timing::decide(
                file,
                time_column,
                main_stream,
                hints.rate.or(own_rate),
                &mut warnings,
            )?,
        };
        Ok(Self {
            kind,
            main_stream,
            value_columns,
            turning,
            stream_column,
            timing,
            rough_rate,
            rows,
            is_raw: file.is_raw,
            warnings,
        })
    }

    /// For each column up to the last that is read, whether it is.
    pub(super) fn wanted_columns(&self) -> Vec<bool> {
        let time = match self.timing {
            Timing::Column { place, .. } => Some(place),
            _ => None,
        };
        let wanted: Vec<usize> = self
            .value_columns
            .iter()
            .filter_map(|column| column.place)
            .chain(time)
            .collect();
        let count = wanted.iter().max().map_or(0, |last| last + 1);
        (0..count).map(|place| wanted.contains(&place)).collect()
    }
}

/// The kind that some evidence points to, if any, and the warning that names that evidence.
type Clue = (Option<Kind>, fn(Kind) -> Message);

fn infer_kind(
    file: &Description,
    name: &str,
    unnamed: &[usize],
    warnings: &mut Vec<Message>,
) -> Result<Kind, SignalError> {
    let kind_of = |stream| {
        Kind::ALL
            .into_iter()
            .find(|kind| kind.streams().contains(&stream))
    };
    let shows_gravity = || {
        let size = gravity_in(
            file,
            &unnamed
                .get(..3)?
                .iter()
                .copied()
                .map(Some)
                .collect::<Vec<_>>(),
        )?;
        GRAVITIES[..2]
            .iter()
            .any(|gravity| (size / gravity - 1.0).abs() < 0.2)
            .then_some(Kind::Motion)
    };
    let clues: [Clue; 4] = [
        (
            file.title.and_then(kind_of),
            messages::signal_kind_from_title,
        ),
        (
            Words::of(name).stream().and_then(kind_of),
            messages::signal_kind_from_name,
        ),
        (
            file.find(Role::Voltage).map(|_| Kind::Emg),
            messages::signal_kind_from_voltages,
        ),
        (shows_gravity(), messages::signal_kind_from_gravity),
    ];
    let found = clues.into_iter().find_map(|(kind, why)| Some((kind?, why)));
    let (kind, why) = found.ok_or(SignalError::UnknownKind)?;
    warnings.push(why(kind));
    Ok(kind)
}

fn named_places(file: &Description, stream: Stream) -> Vec<Option<usize>> {
    let place_of = |axis| file.find(Role::Value(stream, axis));
    match stream {
        Stream::AccG | Stream::GyroDps | Stream::AngleDeg => (0..3).map(place_of).collect(),
        Stream::Level => {
            let places = file.places(|role| role == Role::Value(stream, 0));
            places.into_iter().take(MAX_VALUES).map(Some).collect()
        }
        _ => vec![place_of(0)],
    }
}

/// The user's word counts for more than a column's name, if no column is left without one.
fn unnamed_places(
    file: &Description,
    kind: Kind,
    mut places: Vec<usize>,
) -> Result<(Stream, Vec<Option<usize>>), SignalError> {
    if places.is_empty() {
        let is_turning = |stream| matches!(stream, Stream::GyroDps | Stream::AngleDeg);
        places = file.places(|role| matches!(role, Role::Value(stream, _) if !is_turning(stream)));
    }
    let (stream, counts) = match (kind, places.first()) {
        (Kind::Heart, Some(&first)) => {
            // No heart beats 250 times a minute, nor once in 250 ms; and none only 3 times.
            let is_rate = (3.0..250.0).contains(&quantile(file.first_values(first), 0.5));
            (
                if is_rate {
                    Stream::HeartBpm
                } else {
                    Stream::RrMs
                },
                [1, 1],
            )
        }
        (Kind::Emg, _) => (Stream::Level, [1, MAX_VALUES]),
        (Kind::Motion, _) => (Stream::AccG, [3, 3]),
        (Kind::Ecg | Kind::Heart, _) => (Stream::EcgUv, [1, 1]),
    };
    if places.len() < counts[0] {
        return Err(SignalError::Lacks(kind));
    }
    Ok((
        stream,
        places.into_iter().take(counts[1]).map(Some).collect(),
    ))
}

fn value_columns_for(
    file: &Description,
    stream: Stream,
    places: &[Option<usize>],
    warnings: &mut Vec<Message>,
) -> Vec<ValueColumn> {
    let column_at = |place: &Option<usize>| place.map(|place| &file.columns[place]);
    let has_unit = places
        .iter()
        .filter_map(column_at)
        .all(|column| column.scale.is_some());
    let unstated = match stream {
        Stream::AccG if !has_unit => acceleration_scale(gravity_in(file, places), warnings),
        Stream::GyroDps if !has_unit => {
            warnings.push(messages::signal_gyroscope_unit());
            1.0
        }
        _ => 1.0,
    };

    let column = |&place: &Option<usize>| {
        let (zero, scale) = column_at(&place).map_or((0.0, None), |own| (own.zero, own.scale));
        let to_microvolts = if stream == Stream::EcgUv {
            1_000.0
        } else {
            1.0
        };
        let scale = scale.map_or(unstated, |scale| scale * to_microvolts);
        ValueColumn { place, zero, scale }
    };
    places.iter().map(column).collect()
}

/// The usual size of the acceleration in the first rows, unless it has no steady direction.
fn gravity_in(file: &Description, places: &[Option<usize>]) -> Option<f64> {
    let vector_in = |row: &Vec<f64>| -> Vec<f64> {
        let value_at = |place: usize| Some(row.get(place)? - file.columns[place].zero);
        places
            .iter()
            .map(|place| place.and_then(value_at).unwrap_or(0.0))
            .collect()
    };
    let size_of = |vector: &[f64]| vector.iter().map(|value| value * value).sum::<f64>().sqrt();
    let vectors: Vec<Vec<f64>> = file.first_rows.iter().map(vector_in).collect();
    let middle = |axis: usize| quantile(vectors.iter().map(|vector| vector[axis]), 0.5);

    let size = quantile(vectors.iter().map(|vector| size_of(vector)), 0.5);
    let steady = size_of(&(0..places.len()).map(middle).collect::<Vec<_>>());
    (steady > 0.5 * size).then_some(size)
}

fn acceleration_scale(gravity: Option<f64>, warnings: &mut Vec<Message>) -> f64 {
    let Some(size) = gravity else {
        warnings.push(messages::signal_acceleration_unit());
        return GRAVITIES[1].recip();
    };
    let known = GRAVITIES
        .into_iter()
        .find(|known| (size / known - 1.0).abs() < 0.3);
    known.unwrap_or(size).recip()
}
