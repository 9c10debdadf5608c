//! Warnings about straps.

/// Removes control characters, since anyone nearby can choose a name that would command the terminal.
pub fn printable(name: &str) -> String {
    name.replace(char::is_control, " ")
}

pub fn warn(strap: &str, warning: impl std::fmt::Display) {
    eprintln!("warning: {}: {warning}", printable(strap));
}

pub fn warn_of_drops(strap: &str, count: u32) {
    match count {
        0 => {}
        1 => warn(strap, "1 packet was short or garbled, and was dropped"),
        _ => warn(
            strap,
            format!("{count} packets were short or garbled, and were dropped"),
        ),
    }
}

pub const OFF_SKIN: &str = "it is not touching skin. Moisten its pads, and tighten it";
