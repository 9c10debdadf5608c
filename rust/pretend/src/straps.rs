//! The pretend straps: what each advertises, and the characteristics that it has.

use crate::firmware::{self, Firmware};
use crate::gatt::{
    BATTERY, Characteristic, HEART, HEART_SERVICE, HM_10, HM_10_SERVICE, MYOWARE, MYOWARE_SERVICE,
    POLAR_CONTROL, POLAR_DATA, SPARKFUN, SPARKFUN_SERVICE, UART_IN, UART_OUT, UART_SERVICE,
    WIT_COMMANDS, WIT_DATA,
};

/// A pretend device.
pub struct Strap {
    /// As it advertises it.
    pub name: &'static str,
    pub(crate) advertised: &'static [&'static str],
    /// The one that sends its samples comes first.
    pub(crate) characteristics: Vec<Characteristic>,
    pub(crate) battery: u8,
    pub(crate) firmware: Firmware,
}

impl Strap {
    /// Those below, but for the unpaired one and the binary MyoWare.
    pub fn one_of_each() -> Vec<Self> {
        let kinds = [
            Self::heart_rate,
            Self::polar_h10,
            Self::verity_sense,
            Self::wit_motion,
            Self::myoware,
            Self::nordic_uart,
            Self::hm_10,
            Self::lamp,
        ];
        kinds.map(|make| make()).into()
    }

    /// `Pretend pulse`, a plain heart-rate strap.
    pub fn heart_rate() -> Self {
        Self::new(
            "Pretend pulse",
            &[HEART_SERVICE],
            &[HEART, BATTERY],
            firmware::heart_rate(),
        )
    }

    /// `Polar H10 pretend`.
    pub fn polar_h10() -> Self {
        let characteristics = [POLAR_DATA, POLAR_CONTROL, HEART, BATTERY];
        Self::new(
            "Polar H10 pretend",
            &[HEART_SERVICE],
            &characteristics,
            firmware::polar_h10(),
        )
    }

    /// The same, but it gives only its heart rate until it is paired.
    pub fn unpaired_polar_h10() -> Self {
        let mut strap = Self::polar_h10();
        strap.characteristics[0].flags = &["notify", "encrypt-read"];
        strap.characteristics[1].flags = &["write", "indicate", "encrypt-read"];
        strap
    }

    /// `Polar Sense pretend`, a Verity Sense.
    pub fn verity_sense() -> Self {
        Self {
            name: "Polar Sense pretend",
            firmware: firmware::verity_sense(),
            ..Self::polar_h10()
        }
    }

    /// `WT901 pretend`, which advertises no service.
    pub fn wit_motion() -> Self {
        Self::new(
            "WT901 pretend",
            &[],
            &[WIT_DATA, WIT_COMMANDS],
            firmware::wit_motion(),
        )
    }

    /// `MyoWare pretend`, which sends an envelope.
    pub fn myoware() -> Self {
        Self::new(
            "MyoWare pretend",
            &[MYOWARE_SERVICE],
            &[MYOWARE],
            firmware::envelope(MYOWARE.uuid, "", 1),
        )
    }

    /// `MyoWare binary pretend`, which sends each reading of an envelope as one byte.
    pub fn myoware_binary() -> Self {
        Self::new(
            "MyoWare binary pretend",
            &[SPARKFUN_SERVICE],
            &[SPARKFUN],
            firmware::binary_envelope(SPARKFUN.uuid),
        )
    }

    /// `UART pretend`, which sends a raw muscle signal at 1 kHz.
    pub fn nordic_uart() -> Self {
        Self::new(
            "UART pretend",
            &[UART_SERVICE],
            &[UART_OUT, UART_IN],
            firmware::raw_muscle(UART_OUT.uuid),
        )
    }

    /// `HM-10 pretend`, which sends lines of an envelope in pieces.
    pub fn hm_10() -> Self {
        Self::new(
            "HM-10 pretend",
            &[HM_10_SERVICE],
            &[HM_10],
            firmware::envelope(HM_10.uuid, "\r\n", 4),
        )
    }

    /// `Pretend lamp`, which is no strap.
    pub fn lamp() -> Self {
        Self::new("Pretend lamp", &[], &[BATTERY], Firmware::default())
    }

    /// The number of the first characteristic in the same service as that with `number`.
    pub(crate) fn service_of(&self, number: usize) -> usize {
        let service = self.characteristics[number].service;
        self.characteristics
            .iter()
            .position(|own| own.service == service)
            .unwrap_or(number)
    }

    fn new(
        name: &'static str,
        advertised: &'static [&'static str],
        characteristics: &[Characteristic],
        firmware: Firmware,
    ) -> Self {
        Self {
            name,
            advertised,
            characteristics: characteristics.into(),
            battery: 85,
            firmware,
        }
    }
}
