//! The text of a catalogue's entry, in which `{name}` stands for plain text and `{name:message}` for another message.

/// The slot that holds the number by which a plural form is chosen.
pub(crate) const COUNT: &str = "count";

/// A place for an argument.
pub(crate) struct Slot<'a> {
    pub name: &'a str,
    /// Whether the argument is a message, which is translated too. Any other is shown as it is.
    pub is_message: bool,
    /// The fixed text up to the next slot.
    #[allow(dead_code, reason = "the build script needs only the names")]
    pub then: &'a str,
}

/// Returns the fixed text before the first slot, and the slots.
pub(crate) fn split(template: &str) -> (&str, impl Iterator<Item = Slot<'_>>) {
    let mut parts = template.split('{');
    let opening = parts.next().unwrap_or_default();
    let slots = parts.map(|part| {
        let (slot, then) = part.split_once('}').expect("every slot is closed");
        let message = slot.strip_suffix(":message");
        Slot {
            name: message.unwrap_or(slot),
            is_message: message.is_some(),
            then,
        }
    });
    (opening, slots)
}
