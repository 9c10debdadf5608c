//! Finds a message again from its English.
//!
//! Some released errors and warnings hold their message as a `String`, and their types cannot change.
//! That text is made from the catalogue, so matching it against the catalogue gives back the id and
//! the arguments. New types hold a [`Message`], and have no need of this.

use crate::CATALOGUE;
use crate::message::{Entry, Message, ToMessage};
use crate::template::{self, COUNT};

/// No message has others nested in it more deeply than this.
const DEEPEST: usize = 8;

/// Text that matches no entry is verbatim. Either way, the message displays as exactly this text.
impl ToMessage for str {
    fn to_message(&self) -> Message {
        parse(self, DEEPEST)
    }
}

impl ToMessage for String {
    fn to_message(&self) -> Message {
        self.as_str().to_message()
    }
}

impl Message {
    /// The English of a message that has no arguments, for a released type that holds it as a `&'static str`.
    pub fn static_text(&self) -> &'static str {
        let entry = CATALOGUE.iter().find(|entry| Some(entry.id) == self.id());
        entry.map_or("", |entry| entry.english)
    }
}

/// What one form of an entry has in its slots, if it made some text.
struct Match<'a> {
    entry: &'static Entry,
    count: Option<usize>,
    /// Each slot's name, whether it holds a message, and its text.
    slots: Vec<(&'static str, bool, &'a str)>,
    /// Whether the text opens with the entry's own words, and how many bytes of it are such words.
    /// The outermost message is the one that opens the text, so that counts first.
    rank: (bool, usize),
}

fn parse(text: &str, depth: usize) -> Message {
    let forms = CATALOGUE.iter().flat_map(|entry| {
        let forms = entry.singular.into_iter().chain([entry.english]);
        forms.map(move |form| (entry, form))
    });
    let matches = forms.filter_map(|(entry, form)| match_form(entry, form, text));
    let best = matches.max_by_key(|found| found.rank);

    let message = best.filter(|_| depth > 0).map(|found| {
        let argument = |(name, is_message, text)| match is_message {
            true => (name, parse(text, depth - 1)),
            false => (name, Message::verbatim(text)),
        };
        let arguments = found.slots.into_iter().map(argument).collect();
        found.entry.fill(found.count, arguments)
    });
    message
        .filter(|message| message.to_string() == text)
        .unwrap_or_else(|| Message::verbatim(text))
}

fn match_form<'a>(entry: &'static Entry, form: &'static str, text: &'a str) -> Option<Match<'a>> {
    let (opening, slots) = template::split(form);
    let (mut rest, mut slots) = (text.strip_prefix(opening)?, slots.peekable());
    let mut found = Match {
        entry,
        // A singular may say “one” in words, and have no slot for the count.
        count: entry.singular.map(|_| 1),
        slots: Vec::new(),
        rank: (!opening.is_empty(), opening.len()),
    };
    while let Some(slot) = slots.next() {
        let (argument, after) = match slots.peek() {
            Some(_) => rest.split_once(slot.then)?,
            None => (rest.strip_suffix(slot.then)?, ""),
        };
        if slot.name == COUNT && entry.singular.is_some() {
            found.count = Some(argument.parse().ok()?);
        }
        found.slots.push((slot.name, slot.is_message, argument));
        found.rank.1 += slot.then.len();
        rest = after;
    }
    rest.is_empty().then_some(found)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_entry_is_found_again_from_its_english() {
        for entry in &CATALOGUE {
            for count in [1, 2] {
                let slots = template::split(entry.english).1;
                let arguments = slots.map(|slot| (slot.name, Message::verbatim("§")));
                let message = entry.fill(entry.singular.map(|_| count), arguments.collect());

                // Two entries may have the same English, such as the names of a scene and an instrument.
                let id = message.to_string().to_message().id();
                let found = CATALOGUE.iter().find(|other| Some(other.id) == id);
                assert_eq!(found.map(|it| it.english), Some(entry.english));
            }
        }
    }

    #[test]
    fn a_cause_is_found_again_and_a_name_that_reads_like_a_message_stays_text() {
        let message = crate::cannot_open(crate::cancelled(), crate::cancelled());
        let found = message.to_string().to_message();
        assert_eq!(found, message);
        assert_eq!(
            ["name", "cause"].map(|slot| found.argument(slot).unwrap().id()),
            [None, Some("cancelled")]
        );
    }

    #[test]
    fn text_that_the_catalogue_lacks_is_verbatim() {
        assert_eq!("Broken pipe".to_message(), Message::verbatim("Broken pipe"));
    }
}
