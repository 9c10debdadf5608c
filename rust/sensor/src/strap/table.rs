//! The table of the kinds of strap, and how a device is matched against it.

mod heart_rate;
mod polar;
mod serial;
mod wit_motion;

use btleplug::api::bleuuid::uuid_from_u16;
use tonebrush_messages as messages;
use uuid::{Uuid, uuid};

use self::serial::{Framing, Serial};
use super::kind::Advertises::{NameFirst, ServiceAndName, ServiceOrName};
use super::kind::StrapKind;

const HEART_RATE: Uuid = uuid_from_u16(0x180D);
const POLAR: Uuid = uuid!("fb005c80-02e7-f387-1cad-8acd2d8df0c8");
/// Note the `9a`, where the standard base has `9b`.
const WIT_MOTION: Uuid = uuid!("0000ffe5-0000-1000-8000-00805f9a34fb");
const MYOWARE: Uuid = uuid!("ec3af789-2154-49f4-a9fc-bc6c88e9e930");
/// Of SparkFun's MyoWare examples, and of many Arduino examples that are no strap.
const SPARKFUN: Uuid = uuid!("19b10000-e8f2-537e-4f6c-d104768a1214");
const NORDIC_UART: Uuid = uuid!("6e400001-b5a3-f393-e0a9-e50e24dcca9e");
const HM_10: Uuid = uuid_from_u16(0xFFE0);

/// The longest pause of a strap that reports about once a second, and of one that streams.
const REPORTING_PAUSE: f64 = 3.0;
const STREAMING_PAUSE: f64 = 0.6;

static KINDS: &[StrapKind] = &[
    // A Polar H10 or Verity Sense. Some H10s drop an unpaired link soon after they are asked to stream.
    StrapKind {
        id: "polar_pmd",
        services: &[POLAR, HEART_RATE],
        advertises: NameFirst(&["POLAR H10", "POLAR SENSE", "POLAR VERITY", "POLAR OH1"]),
        description: messages::strap_senses_heart_and_motion,
        longest_pause: REPORTING_PAUSE,
        protocol: || Box::<polar::Polar>::default(),
        fallback: Some("heart_rate"),
    },
    StrapKind {
        id: "heart_rate",
        services: &[HEART_RATE],
        advertises: ServiceOrName(&[]),
        description: messages::strap_senses_heart,
        longest_pause: REPORTING_PAUSE,
        protocol: || Box::<heart_rate::HeartRate>::default(),
        fallback: None,
    },
    StrapKind {
        id: "witmotion",
        services: &[WIT_MOTION],
        advertises: ServiceOrName(&["WT9", "BWT9", "HWT9", "WT-", "WTV"]),
        description: messages::strap_senses_motion,
        longest_pause: STREAMING_PAUSE,
        protocol: || Box::<wit_motion::WitMotion>::default(),
        fallback: None,
    },
    StrapKind {
        id: "myoware",
        services: &[MYOWARE],
        advertises: ServiceOrName(&[]),
        description: messages::strap_senses_muscle,
        longest_pause: STREAMING_PAUSE,
        protocol: || Box::new(Serial::new(Framing::Notification)),
        fallback: None,
    },
    StrapKind {
        id: "myoware_binary",
        services: &[SPARKFUN],
        advertises: ServiceAndName(&["MYOWARE"]),
        description: messages::strap_senses_muscle,
        longest_pause: STREAMING_PAUSE,
        protocol: || Box::new(Serial::new(Framing::Bytes)),
        fallback: None,
    },
    StrapKind {
        id: "nordic_uart",
        services: &[NORDIC_UART],
        advertises: ServiceOrName(&[]),
        description: messages::strap_senses_muscle,
        longest_pause: STREAMING_PAUSE,
        protocol: || Box::new(Serial::new(Framing::Lines)),
        fallback: None,
    },
    StrapKind {
        id: "hm10",
        services: &[HM_10],
        advertises: ServiceOrName(&["HMSOFT", "BT05", "MLT-BT05", "DSD TECH"]),
        description: messages::strap_senses_muscle,
        longest_pause: STREAMING_PAUSE,
        protocol: || Box::new(Serial::new(Framing::Lines)),
        fallback: None,
    },
];

/// Every kind of strap. A device that has the services of several is taken for the first of them.
pub fn kinds() -> &'static [StrapKind] {
    KINDS
}

impl StrapKind {
    /// The kind with this id.
    pub(crate) fn named(id: &str) -> Option<&'static Self> {
        KINDS.iter().find(|kind| kind.id == id)
    }

    /// The kind of a connected device that has `services`.
    pub(super) fn having(services: &[Uuid]) -> Option<&'static Self> {
        KINDS
            .iter()
            .find(|kind| services.contains(&kind.services[0]))
    }

    /// The kind that a device seems to be from its advertisement.
    pub(super) fn advertised(name: &str, services: &[Uuid]) -> Option<&'static Self> {
        let name = name.to_ascii_uppercase();
        let is_named = |prefixes: &[&str]| prefixes.iter().any(|prefix| name.starts_with(prefix));

        let decided = KINDS
            .iter()
            .find(|kind| matches!(kind.advertises, NameFirst(names) if is_named(names)));
        decided.or_else(|| match Self::having(services) {
            Some(kind) => match kind.advertises {
                ServiceAndName(names) => is_named(names).then_some(kind),
                ServiceOrName(_) | NameFirst(_) => Some(kind),
            },
            None => KINDS
                .iter()
                .find(|kind| matches!(kind.advertises, ServiceOrName(names) if is_named(names))),
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_strap_is_known_by_its_advertisement_and_other_devices_are_not() {
        for (name, services, expected) in [
            ("TICKR 12AB", &[HEART_RATE][..], Some("heart_rate")),
            ("Polar H10 5535", &[HEART_RATE], Some("polar_pmd")),
            ("Polar H9 5535", &[HEART_RATE], Some("heart_rate")),
            ("WT901BLE67", &[], Some("witmotion")),
            ("MyoW1", &[NORDIC_UART], Some("nordic_uart")),
            ("MYOWARE1", &[SPARKFUN], Some("myoware_binary")),
            ("LED", &[SPARKFUN], None),
            ("NEWTON TV", &[], None),
        ] {
            assert_eq!(
                StrapKind::advertised(name, services).map(StrapKind::id),
                expected,
                "{name}"
            );
        }
    }

    #[test]
    fn each_kind_is_found_by_its_id_and_its_services_and_its_fallback_exists() {
        for kind in KINDS {
            assert!(std::ptr::eq(StrapKind::named(kind.id).unwrap(), kind));
            assert_eq!(StrapKind::having(kind.services), Some(kind));
            assert_eq!(
                kind.fallback.and_then(StrapKind::named).map(StrapKind::id),
                kind.fallback
            );
        }
    }
}
