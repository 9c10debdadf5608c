//! Cuts a track into its events, and forgives what players forgive.
//!
//! The standard is stricter than the programs that write files. Many let a running status outlive a meta
//! event, or put a value over 127 into a data byte.

use midly::live::LiveEvent;
use midly::{EventIter, TrackEventKind};

const NOTE_OFF: u8 = 0x8;
const KEY_PRESSURE: u8 = 0xa;
const CONTROLLER: u8 = 0xb;
const PROGRAM: u8 = 0xc;
const CHANNEL_PRESSURE: u8 = 0xd;
const META: u8 = 0xff;
const EXCLUSIVE: u8 = 0xf0;
const ESCAPE: u8 = 0xf7;

pub(super) struct Track<'a> {
    unread: &'a [u8],
    /// That of the last message to a channel, which the next may leave out.
    status: Option<u8>,
    /// Whether a data byte has been over 127.
    pub has_excess: bool,
}

impl<'a> Track<'a> {
    pub(super) fn new(events: &'a [u8]) -> Self {
        Self {
            unread: events,
            status: None,
            has_excess: false,
        }
    }

    pub(super) fn is_over(&self) -> bool {
        self.unread.is_empty()
    }

    /// The ticks until the next event, and that event unless it means nothing. `None` if it cannot be read.
    pub(super) fn next(&mut self) -> Option<(u32, Option<TrackEventKind<'a>>)> {
        let start = self.unread;
        let ticks = self.number()?;
        let status = match *self.unread.first()? {
            0x80.. => self.bytes(1)?[0],
            _ => self.status?,
        };
        let event = match status {
            ..EXCLUSIVE => self.channel_message(status)?,
            META | EXCLUSIVE | ESCAPE => {
                self.bytes(usize::from(status == META))?;
                let length = self.number()?;
                self.bytes(length as usize)?;
                let whole = &start[..start.len() - self.unread.len()];
                EventIter::new(whole).flatten().next().map(|it| it.kind)
            }
            // These belong on a cable. Some sequencers record them all the same.
            0xf6 | 0xf8.. => None,
            0xf1 | 0xf3 => self.bytes(1).map(|_| None)?,
            0xf2 => self.bytes(2).map(|_| None)?,
            _ => return None,
        };
        Some((ticks, event))
    }

    /// An amount that is over 127 is as much as can be. A key or a program loses its top bit, as it does in most players.
    fn channel_message(&mut self, status: u8) -> Option<Option<TrackEventKind<'a>>> {
        self.status = Some(status);
        let kind = status >> 4;
        let data = self.bytes(2 - usize::from(matches!(kind, PROGRAM | CHANNEL_PRESSURE)))?;
        self.has_excess |= !data.is_ascii();

        let first = match kind {
            CONTROLLER if data[0] > 127 => return Some(None),
            NOTE_OFF..=KEY_PRESSURE | PROGRAM => data[0] & 127,
            _ => data[0].min(127),
        };
        let message = [status, first, data[data.len() - 1].min(127)];
        Some(match LiveEvent::parse(&message[..=data.len()]) {
            Ok(LiveEvent::Midi { channel, message }) => {
                Some(TrackEventKind::Midi { channel, message })
            }
            _ => None,
        })
    }

    /// A number of up to four bytes, with seven bits in each.
    fn number(&mut self) -> Option<u32> {
        let last = self.unread.iter().take(4).position(u8::is_ascii)?;
        let add = |number: u32, byte: &u8| number << 7 | u32::from(byte & 127);
        Some(self.bytes(last + 1)?.iter().fold(0, add))
    }

    fn bytes(&mut self, count: usize) -> Option<&'a [u8]> {
        self.unread.split_off(..count)
    }
}
