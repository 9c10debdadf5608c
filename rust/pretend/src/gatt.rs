//! The pretend straps' services and characteristics.

pub(crate) const HEART_SERVICE: &str = "0000180d-0000-1000-8000-00805f9b34fb";
pub(crate) const POLAR_SERVICE: &str = "fb005c80-02e7-f387-1cad-8acd2d8df0c8";
pub(crate) const WIT_SERVICE: &str = "0000ffe5-0000-1000-8000-00805f9a34fb";
pub(crate) const MYOWARE_SERVICE: &str = "ec3af789-2154-49f4-a9fc-bc6c88e9e930";
pub(crate) const SPARKFUN_SERVICE: &str = "19b10000-e8f2-537e-4f6c-d104768a1214";
pub(crate) const UART_SERVICE: &str = "6e400001-b5a3-f393-e0a9-e50e24dcca9e";
pub(crate) const HM_10_SERVICE: &str = "0000ffe0-0000-1000-8000-00805f9b34fb";

#[derive(Clone, Copy)]
pub(crate) struct Characteristic {
    pub service: &'static str,
    pub uuid: &'static str,
    pub flags: &'static [&'static str],
}

const fn of(
    service: &'static str,
    uuid: &'static str,
    flags: &'static [&'static str],
) -> Characteristic {
    Characteristic {
        service,
        uuid,
        flags,
    }
}

pub(crate) const HEART: Characteristic = of(
    HEART_SERVICE,
    "00002a37-0000-1000-8000-00805f9b34fb",
    &["notify"],
);
pub(crate) const POLAR_CONTROL: Characteristic = of(
    POLAR_SERVICE,
    "fb005c81-02e7-f387-1cad-8acd2d8df0c8",
    &["write", "indicate"],
);
pub(crate) const POLAR_DATA: Characteristic = of(
    POLAR_SERVICE,
    "fb005c82-02e7-f387-1cad-8acd2d8df0c8",
    &["notify"],
);
pub(crate) const WIT_DATA: Characteristic = of(
    WIT_SERVICE,
    "0000ffe4-0000-1000-8000-00805f9a34fb",
    &["notify"],
);
pub(crate) const WIT_COMMANDS: Characteristic = of(
    WIT_SERVICE,
    "0000ffe9-0000-1000-8000-00805f9a34fb",
    &["write-without-response"],
);
pub(crate) const MYOWARE: Characteristic = of(
    MYOWARE_SERVICE,
    "f3a56edf-8f1e-4533-93bf-5601b2e91308",
    &["notify"],
);
pub(crate) const SPARKFUN: Characteristic = of(
    SPARKFUN_SERVICE,
    "19b10001-e8f2-537e-4f6c-d104768a1214",
    &["read", "notify"],
);
pub(crate) const UART_OUT: Characteristic = of(
    UART_SERVICE,
    "6e400003-b5a3-f393-e0a9-e50e24dcca9e",
    &["notify"],
);
pub(crate) const UART_IN: Characteristic = of(
    UART_SERVICE,
    "6e400002-b5a3-f393-e0a9-e50e24dcca9e",
    &["write"],
);
pub(crate) const HM_10: Characteristic = of(
    HM_10_SERVICE,
    "0000ffe1-0000-1000-8000-00805f9b34fb",
    &["notify", "write-without-response"],
);
pub(crate) const BATTERY: Characteristic = of(
    "0000180f-0000-1000-8000-00805f9b34fb",
    "00002a19-0000-1000-8000-00805f9b34fb",
    &["read", "notify"],
);
