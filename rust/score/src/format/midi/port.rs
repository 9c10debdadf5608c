//! The sixteen channels of one port, and what ties them together: which are drums, and MPE's zones.

use std::ops::Range;

use midly::MidiMessage;

use super::channel::{Channel, DRUM_CHANNEL, Struck};
use super::sounding::Played;
use crate::units::Beats;

/// The range of the wheel on the members of an MPE zone, in semitones.
const MEMBER_RANGE: u8 = 48;

pub(super) struct Port {
    channels: [Channel; 16],
    /// Whether XG is switched on, whose banks for drums are pitched ones in GS.
    is_xg: bool,
    /// Whether each channel is drums, if a system-exclusive message has said.
    told_drums: [Option<bool>; 16],
    /// How many members MPE's lower and upper zone have. Their managers are the first and the last channel.
    zones: [u8; 2],
}

impl Default for Port {
    fn default() -> Self {
        Self {
            channels: std::array::from_fn(|_| Channel::default()),
            is_xg: false,
            told_drums: [None; 16],
            zones: [0; 2],
        }
    }
}

impl Port {
    /// Takes a system-exclusive message, without its first byte.
    pub(super) fn configure(&mut self, message: &[u8]) {
        let mut reset = |is_xg| (self.is_xg, self.told_drums) = (is_xg, [None; 16]);
        match *message {
            [0x7e, _, 9, 1 | 3, ..] | [0x41, _, 0x42, 0x12, 0x40 | 0, 0, 0x7f, ..] => reset(false),
            [0x43, _, 0x4c, 0, 0, 0x7e, ..] => reset(true),
            // GS counts the drum channel first.
            [0x41, _, 0x42, 0x12, 0x40, block @ 0x10..0x20, 0x15, map, ..] => {
                let channel = match block & 15 {
                    0 => DRUM_CHANNEL,
                    early @ 1..=DRUM_CHANNEL => early - 1,
                    late => late,
                };
                self.told_drums[usize::from(channel)] = Some(map != 0);
            }
            [0x43, _, 0x4c, 8, channel @ ..16, 7, mode, ..] => {
                self.told_drums[usize::from(channel)] = Some(mode != 0);
            }
            _ => {}
        }
    }

    /// Takes a message to `channel`, from `track`.
    pub(super) fn receive(
        &mut self,
        channel: u8,
        message: MidiMessage,
        (now, track): (Beats, usize),
        played: &mut Played,
    ) {
        let (is_drums, members) = (self.is_drums(channel), self.members_of(channel));
        let own = &mut self.channels[usize::from(channel)];
        if let MidiMessage::NoteOn { key, vel } = message
            && vel > 0
        {
            let struck = Struck {
                key: key.as_int(),
                velocity: vel.as_int(),
                track,
                is_drum: is_drums,
            };
            return own.strike(struck, now, played);
        }

        let range = own.wheel().range();
        own.receive(message, now, track, played);
        let (wheel, new_range) = (own.wheel().semitones(), own.wheel().range());
        if let Some(count) = own.wheel().zone_set_by(message) {
            return self.set_zone(channel, count, now, played);
        }
        for member in members {
            self.channels[usize::from(member)].follow(message, wheel, now, played);
        }
        // One member's range is that of all.
        if new_range != range && self.manager_of(channel) != channel {
            self.set_ranges(self.manager_of(channel), new_range, now, played);
        }
    }

    /// The channel that stands for the instrument which `channel` plays.
    pub(super) fn manager_of(&self, channel: u8) -> u8 {
        let manages = |manager: &u8| self.members_of(*manager).contains(&channel);
        [0, 15].into_iter().find(manages).unwrap_or(channel)
    }

    /// Ends every note that still sounds.
    pub(super) fn release_all(&mut self, now: Beats, played: &mut Played) {
        for channel in &mut self.channels {
            channel.release_all(now, played);
        }
    }

    /// GM2's bank 120 is drums, and its 121 is not. Many files select bank 0 on the drum channel, and still mean drums.
    fn is_drums(&self, channel: u8) -> bool {
        let place = usize::from(channel);
        match (self.is_xg, self.channels[place].bank) {
            _ if self.manager_of(channel) != channel => false,
            (_, 120) | (true, 126 | 127) => true,
            (_, 121) => false,
            _ => self.told_drums[place].unwrap_or(channel == DRUM_CHANNEL),
        }
    }

    fn members_of(&self, manager: u8) -> Range<u8> {
        match manager {
            0 => 1..1 + self.zones[0],
            15 => 15 - self.zones[1]..15,
            _ => 0..0,
        }
    }

    /// The other zone gives way.
    fn set_zone(&mut self, manager: u8, members: u8, now: Beats, played: &mut Played) {
        let Some(zone) = [0, 15].iter().position(|&it| it == manager) else {
            return;
        };
        self.zones[zone] = members.min(15);
        if members > 0 {
            self.zones[1 - zone] = self.zones[1 - zone].min(14_u8.saturating_sub(members));
        }
        self.set_ranges(manager, [MEMBER_RANGE, 0], now, played);
    }

    fn set_ranges(&mut self, manager: u8, range: [u8; 2], now: Beats, played: &mut Played) {
        for member in self.members_of(manager) {
            self.channels[usize::from(member)].turn_wheel(now, played, |it| it.set_range(range));
        }
    }
}
