//! What a column holds, as far as its name tells.

use super::unit::{Quantity, Unit};
use super::words::Words;
use crate::Stream;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Role {
    Time,
    /// The name of the stream that its row belongs to.
    StreamName,
    /// One value of a stream's samples. For motion, of this axis.
    Value(Stream, usize),
    /// A voltage of the body that may be of the muscles, the heart or the brain.
    Voltage,
    /// A magnetometer, which is named if it is all that there is.
    Magnetic,
    /// A counter, a marker, or another sensor that is not played by.
    Other,
    Unknown,
}

#[derive(Clone, Debug)]
pub(super) struct Column {
    pub name: String,
    pub role: Role,
    /// The symbol of its unit, if that is known.
    pub unit: Option<&'static str>,
    /// What turns its numbers into seconds, millivolts, g, degrees or milliseconds, if that is known.
    pub scale: Option<f64>,
    /// The number that stands for nothing.
    pub zero: f64,
    /// Of several times, the one with the highest rank is the most exact.
    pub rank: u8,
    /// Its samples a second and how many it has, in a file whose columns differ in these.
    pub rate: Option<f64>,
    pub rows: Option<usize>,
}

impl Column {
    pub(super) const fn new(role: Role) -> Self {
        Self {
            name: String::new(),
            role,
            unit: None,
            scale: None,
            zero: 0.0,
            rank: 0,
            rate: None,
            rows: None,
        }
    }

    pub(super) fn named(name: &str) -> Self {
        let words = Words::of(name);
        let role = words.role();
        let quantity = match role {
            Role::Time | Role::Value(Stream::RrMs, _) => Quantity::Time,
            Role::Value(Stream::AccG, _) => Quantity::Acceleration,
            Role::Value(Stream::GyroDps | Stream::AngleDeg, _) => Quantity::Angle,
            _ => Quantity::Voltage,
        };
        let unit = Unit::among(&words, quantity);
        let scale = unit.map(|unit| unit.size);
        Self {
            name: name.into(),
            unit: unit.map(|unit| unit.symbol),
            scale: match role {
                Role::Value(Stream::RrMs, _) => scale.map(|seconds| seconds * 1_000.0),
                _ => scale,
            },
            rank: 2 * u8::from(scale.is_some()) + u8::from(words.has(&["sensor", "elapsed"])),
            ..Self::new(role)
        }
    }

    /// An axis with neither a unit nor a sensor in its name is of the sensor that the file is named after.
    pub(super) fn follow_file_name(&mut self, file_name: &str) {
        let file_name = file_name.to_lowercase();
        let is_bare = self.name.len() == 1 && !file_name.contains("acc");
        match self.role {
            Role::Value(Stream::AccG, axis) if is_bare && file_name.contains("gyro") => {
                self.role = Role::Value(Stream::GyroDps, axis)
            }
            Role::Value(Stream::AccG, _) if is_bare && file_name.contains("magn") => {
                self.role = Role::Magnetic
            }
            _ => {}
        }
    }
}

const TIMES: &[&str] = &[
    "time",
    "timestamp",
    "timestamps",
    "timestampsync",
    "t",
    "seconds",
    "sec",
    "elapsed",
    "millis",
    "micros",
    "zeit",
    "temps",
    "tiempo",
    "datetime",
];
const OTHERS: &[&str] = &[
    "index",
    "idx",
    "sample",
    "samples",
    "nseq",
    "seq",
    "counter",
    "marker",
    "label",
    "step",
    "steps",
    "gyro",
    "gyr",
    "gyroscope",
    "rad",
    "dps",
    "deg",
    "angle",
    "absolute",
    "gx",
    "gy",
    "gz",
    "wx",
    "wy",
    "wz",
    "gravity",
    "orientation",
];
const MAGNETIC: &[&str] = &["mag", "magn", "magnetic", "magnetometer", "ut", "gauss"];
const LEADS: &[&str] = &[
    "mlii", "mliii", "lead", "ii", "iii", "avr", "avl", "avf", "v1", "v2", "v3", "v4", "v5", "v6",
];
const ACCELERATIONS: &[&str] = &[
    "",
    "a",
    "ac",
    "acc",
    "accel",
    "acceleration",
    "accelerometer",
];

const GYROSCOPES: &[&str] = &["g", "w", "as", "gyr", "gyro", "gyroscope", "rotationrate"];

/// What the words of a name say of a column.
impl Words {
    /// The stream that they name outright, as a file's name or its title may too.
    pub(super) fn stream(&self) -> Option<Stream> {
        let named: [(&[&str], Stream); 5] = [
            (
                &["emg", "semg", "muscle", "myoware", "envelope"],
                Stream::Level,
            ),
            (&["ecg", "ekg", "mlii"], Stream::EcgUv),
            (&["rr", "rri", "ibi", "ppi", "pp"], Stream::RrMs),
            (&["hr", "bpm", "heartrate", "pulse"], Stream::HeartBpm),
            (&ACCELERATIONS[3..], Stream::AccG),
        ];
        let is_heart_rate = self.has(&["heart"]) && self.has(&["rate"]);
        let found = named.into_iter().find(|(names, _)| self.has(names));
        found
            .map(|(_, stream)| stream)
            .or(is_heart_rate.then_some(Stream::HeartBpm))
    }

    /// The axis that they name after one of `stems`, in one word or in two.
    fn axis_of(&self, stems: &[&str], is_enough: bool) -> Option<usize> {
        ["x", "y", "z"].into_iter().position(|axis| {
            let is_joined = |word: &String| {
                word.strip_suffix(axis)
                    .is_some_and(|stem| stems.contains(&stem))
            };
            self.iter().any(is_joined) || (is_enough && self.has(&[axis]))
        })
    }

    /// A column of turning or of orientation. `gFx` and `X (g)` are accelerations, and `gx` a gyroscope's.
    fn turning(&self) -> Option<Role> {
        let is_a_speed =
            self.has(&["dps"]) || (self.has(&["rad", "deg"]) && self.has(&["s", "sec"]));
        let is_gyroscope = self.has(&GYROSCOPES[3..]) || is_a_speed;
        let named = ["roll", "pitch", "yaw"]
            .into_iter()
            .position(|name| self.iter().any(|word| word.ends_with(name)));
        match (
            self.axis_of(GYROSCOPES, is_gyroscope),
            named.or(self.axis_of(&["angle"], self.has(&["angle"]))),
        ) {
            (Some(axis), _) => Some(Role::Value(Stream::GyroDps, axis)),
            (_, Some(axis)) if is_gyroscope || self.has(&["rate"]) => {
                Some(Role::Value(Stream::GyroDps, axis))
            }
            (_, axis) => axis.map(|axis| Role::Value(Stream::AngleDeg, axis)),
        }
    }

    fn role(&self) -> Role {
        if let Some(role) = self.turning().filter(|_| self.stream().is_none()) {
            return role;
        }
        let axis = self.axis_of(ACCELERATIONS, false);
        match (self.stream(), axis) {
            // A chip's status is often named after what the chip measures.
            _ if self.has(&["status"]) => Role::Other,
            (Some(Stream::AccG), None) => Role::Other,
            (Some(stream), None) => Role::Value(stream, 0),
            _ if self.has(TIMES) => Role::Time,
            _ if self.has(MAGNETIC) => Role::Magnetic,
            _ if self.has(OTHERS) => Role::Other,
            (Some(Stream::AccG) | None, Some(axis)) => Role::Value(Stream::AccG, axis),
            (Some(stream), _) => Role::Value(stream, 0),
            _ if self.has(LEADS) => Role::Value(Stream::EcgUv, 0),
            _ if self.has(&["exg", "eeg"]) => Role::Voltage,
            _ if self.iter().eq(["stream"]) => Role::StreamName,
            _ if self.iter().eq(["ms"]) || self.iter().eq(["s"]) => Role::Time,
            _ => Role::Unknown,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::signal::unit::STANDARD_GRAVITY;

    #[test]
    fn a_name_gives_its_role_and_its_unit() {
        let per_g = Some(1.0 / STANDARD_GRAVITY);
        for (name, role, scale) in [
            ("sensor timestamp [ns]", Role::Time, Some(1e-9)),
            ("'Elapsed time' 'hh:mm:ss.mmm'", Role::Time, Some(1.0)),
            ("Phone timestamp", Role::Time, None),
            ("ECG [µV]", Role::Value(Stream::EcgUv, 0), Some(1e-3)),
            ("'V5' 'mV'", Role::Value(Stream::EcgUv, 0), Some(1.0)),
            ("emg2", Role::Value(Stream::Level, 0), None),
            ("RR-interval [ms]", Role::Value(Stream::RrMs, 0), Some(1.0)),
            (
                "Linear Acceleration y (m/s^2)",
                Role::Value(Stream::AccG, 1),
                per_g,
            ),
            ("AccZ(g)", Role::Value(Stream::AccG, 2), Some(1.0)),
            (
                "Gyroscope x (rad/s)",
                Role::Value(Stream::GyroDps, 0),
                Some(1_f64.to_degrees()),
            ),
            ("AsZ(°/s)", Role::Value(Stream::GyroDps, 2), Some(1.0)),
            ("AngleY(°)", Role::Value(Stream::AngleDeg, 1), Some(1.0)),
            ("yaw_deg", Role::Value(Stream::AngleDeg, 2), Some(1.0)),
            (
                "motionYaw(rad)",
                Role::Value(Stream::AngleDeg, 2),
                Some(1_f64.to_degrees()),
            ),
            ("TimestampSync_Unix_CAL ms", Role::Time, Some(1e-3)),
            ("AcZ", Role::Value(Stream::AccG, 2), None),
            ("mag_x", Role::Magnetic, None),
            ("max", Role::Unknown, None),
        ] {
            let column = Column::named(name);
            assert_eq!((column.role, column.scale), (role, scale), "{name}");
        }
    }
}
