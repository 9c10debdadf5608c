//! The header of the files that OpenSignals writes for PLUX and BITalino devices: a line of JSON.

use std::collections::BTreeMap;

use serde::Deserialize;
use tonebrush_messages as messages;

use crate::Stream;
use crate::signal::SignalError;
use crate::signal::columns::{Column, Role};
use crate::signal::description::Description;
use crate::signal::head::Head;
use crate::signal::words::Words;

#[derive(Deserialize)]
struct Device {
    #[serde(default)]
    device: String,
    #[serde(default)]
    position: usize,
    #[serde(rename = "sampling rate")]
    rate: f64,
    /// Every column. Those of the sensors come last.
    column: Vec<String>,
    #[serde(default)]
    sensor: Vec<String>,
    /// Bits, for the last so many columns.
    #[serde(default)]
    resolution: Vec<u8>,
    #[serde(default, rename = "convertedValues")]
    is_converted: u8,
}

pub(super) fn correct(head: &Head, file: &mut Description) -> Result<(), SignalError> {
    let json = head
        .preamble
        .iter()
        .find_map(|line| line.get(line.find('{')?..=line.rfind('}')?));
    // A spreadsheet quotes the line, and doubles the quotes in it.
    let json = json.unwrap_or_default();
    let devices: BTreeMap<String, Device> = serde_json::from_str(json)
        .or_else(|error| serde_json::from_str(&json.replace("\"\"", "\"")).map_err(|_| error))
        .map_err(|error| SignalError::header(messages::signal_open_signals_damaged(error)))?;

    let mut devices: Vec<Device> = devices.into_values().collect();
    devices.sort_by_key(|device| device.position);
    if let Some(first) = devices.first() {
        file.columns = devices.iter().flat_map(Device::columns).collect();
        (file.rate, file.is_raw, file.title) = (Some(first.rate), true, None);
    }
    Ok(())
}

impl Device {
    fn columns(&self) -> Vec<Column> {
        let others = self.column.len().saturating_sub(self.sensor.len());
        let mut columns = vec![Column::new(Role::Other); others];
        let mut axes = 0;
        for (sensor, from_last) in self.sensor.iter().zip((0..self.sensor.len()).rev()) {
            // Names run on into the model, as in `EMGBITREV`.
            let role = match Words::of(sensor.get(..3).unwrap_or_default()).stream() {
                Some(Stream::AccG) | None if sensor.starts_with(['A', 'X']) => {
                    axes += 1;
                    Role::Value(Stream::AccG, axes - 1)
                }
                Some(stream) => Role::Value(stream, 0),
                None if sensor.starts_with("EEG") => Role::Voltage,
                None if sensor.starts_with("RAW") || sensor.starts_with("CUSTOM") => Role::Unknown,
                None => Role::Other,
            };
            let bits = self.resolution.iter().rev().nth(from_last);
            let label = self.column.get(columns.len()).map_or("", String::as_str);
            columns.push(Column {
                name: format!("{label} {sensor}"),
                ..self.column_for(role, bits.copied())
            });
        }
        columns
    }

    fn column_for(&self, role: Role, bits: Option<u8>) -> Column {
        let Some(steps) = bits
            .filter(|_| self.is_converted == 0)
            .map(|b| f64::from(b).exp2())
        else {
            return Column::new(role);
        };
        // The converter's span in volts and the sensor's gain, from the makers' data sheets.
        let is_bitalino = self.device.starts_with("bitalino");
        let (volts, gain) = match (role, is_bitalino) {
            (Role::Value(Stream::EcgUv, _), true) => (3.3, 1_100.0),
            (_, true) => (3.3, 1_009.0),
            (_, false) => (3.0, 1_000.0),
        };
        let is_voltage = matches!(role, Role::Value(Stream::EcgUv | Stream::Level, _));
        Column {
            scale: is_voltage.then(|| 1_000.0 * volts / gain / steps),
            unit: is_voltage.then_some("mV"),
            zero: steps / 2.0,
            ..Column::new(role)
        }
    }
}
