//! Reads XML one element at a time, so that a long file is never a tree as a whole.
//!
//! No DTD is read, and no entity is expanded: only numbered characters and XML's own five names are understood.

use std::borrow::Cow;
use std::str::FromStr;

use quick_xml::escape::resolve_xml_entity;
use quick_xml::events::{BytesStart, Event};
use tonebrush_messages::{self as messages, Message};

use super::error::ReadError;

/// MusicXML needs eight levels.
const DEEPEST: usize = 32;
/// In the tree of one element, such as a bar.
const MOST_ELEMENTS: usize = 200_000;

pub(super) struct Reader<'a> {
    text: &'a str,
    events: quick_xml::Reader<&'a [u8]>,
}

pub(super) struct Element<'a> {
    tag: BytesStart<'a>,
    text: String,
    children: Vec<Element<'a>>,
}

impl<'a> Reader<'a> {
    pub(super) fn new(text: &'a str) -> Self {
        let mut events = quick_xml::Reader::from_str(text);
        let config = events.config_mut();
        (config.expand_empty_elements, config.allow_dangling_amp) = (true, true);
        Self { text, events }
    }

    /// Enters the next element inside the present one, and returns it without its contents. At the present one's end, leaves it.
    pub(super) fn enter(&mut self) -> Result<Option<Element<'a>>, ReadError> {
        loop {
            match self.next()? {
                Event::Start(tag) => return Ok(Some(Element::new(tag))),
                Event::End(_) => return Ok(None),
                _ => {}
            }
        }
    }

    /// Reads the contents of `entered`, and leaves it.
    pub(super) fn fill(&mut self, entered: Element<'a>) -> Result<Element<'a>, ReadError> {
        let (mut open, mut outer, mut count) = (entered, Vec::new(), 0);
        loop {
            match self.next()? {
                Event::Start(_) if outer.len() == DEEPEST || count == MOST_ELEMENTS => {
                    return Err(self.fault(messages::xml_too_deep()));
                }
                Event::Start(tag) => {
                    outer.push(std::mem::replace(&mut open, Element::new(tag)));
                    count += 1;
                }
                Event::End(_) => match outer.pop() {
                    Some(parent) => {
                        let child = std::mem::replace(&mut open, parent);
                        open.children.push(child);
                    }
                    None => return Ok(open),
                },
                // What only indents is not worth the memory.
                Event::Text(text) if open.text.is_empty() => open.text += text.trim_start(),
                Event::Text(text) => open.text += &text,
                Event::CData(text) => open.text += &text,
                Event::GeneralRef(name) => match name.resolve_char_ref() {
                    Ok(Some(character)) => open.text.push(character),
                    _ => open.text += resolve_xml_entity(&name).unwrap_or_default(),
                },
                _ => {}
            }
        }
    }

    /// The error for something that is wrong just before the place that has been reached.
    pub(super) fn fault(&self, cause: Message) -> ReadError {
        let read = self
            .text
            .bytes()
            .take(self.events.buffer_position() as usize);
        let line = 1 + read.filter(|&byte| byte == b'\n').count();
        ReadError::Damaged(messages::xml_fault_at(line, cause).into())
    }

    fn next(&mut self) -> Result<Event<'a>, ReadError> {
        match self.events.read_event() {
            Ok(Event::Eof) => Err(self.fault(messages::xml_cut_short())),
            Ok(event) => Ok(event),
            Err(cause) => Err(self.fault(messages::xml_malformed(cause))),
        }
    }
}

impl<'a> Element<'a> {
    fn new(tag: BytesStart<'a>) -> Self {
        Self {
            tag,
            text: String::new(),
            children: Vec::new(),
        }
    }

    /// Without the prefix of its namespace.
    pub(super) fn name(&self) -> &str {
        self.tag.local_name().into_inner()
    }

    pub(super) fn attribute(&self, name: &str) -> Option<Cow<'_, str>> {
        let mut attributes = self.tag.attributes();
        let mut attributes = attributes.with_checks(false).map_while(Result::ok);
        let value = attributes.find(|it| it.key.0 == name)?.value;
        Some(match quick_xml::escape::unescape(&value) {
            Ok(Cow::Owned(plain)) => plain.into(),
            _ => value,
        })
    }

    pub(super) fn text(&self) -> &str {
        self.text.trim()
    }

    pub(super) fn children(&self) -> &[Self] {
        &self.children
    }

    /// Its children that have this name.
    pub(super) fn all(&self, name: &str) -> impl Iterator<Item = &Self> {
        self.children.iter().filter(move |it| it.name() == name)
    }

    /// The first element at `path`, such as `pitch/step`.
    pub(super) fn find(&self, path: &str) -> Option<&Self> {
        let (name, rest) = path.split_once('/').unwrap_or((path, ""));
        let mut named = self.children.iter().filter(|it| it.name() == name);
        named.find_map(|it| {
            if rest.is_empty() {
                Some(it)
            } else {
                it.find(rest)
            }
        })
    }

    pub(super) fn has(&self, path: &str) -> bool {
        self.find(path).is_some()
    }

    /// The text at `path`, if it is a `T`.
    pub(super) fn value<T: FromStr>(&self, path: &str) -> Option<T> {
        self.find(path)?.text().parse().ok()
    }

    /// The text at `path`, if it is a finite number.
    pub(super) fn number(&self, path: &str) -> Option<f64> {
        self.value(path).filter(|it: &f64| it.is_finite())
    }
}
