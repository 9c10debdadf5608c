//! Numbers as people type them.

/// Reads a number with a decimal point or comma, and perhaps `unit` (in lower case) after it.
pub fn typed_number(text: &str, unit: &str) -> Option<f64> {
    let text = text.trim().to_lowercase().replace(',', ".");
    let number = text.strip_suffix(unit).unwrap_or(&text).trim_end();
    number
        .parse()
        .ok()
        .filter(|number: &f64| number.is_finite())
}
