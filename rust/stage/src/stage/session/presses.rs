//! Carries touches, switches and MIDI keys to the players whose they are, and on to the performance.

use midly::MidiMessage;
use midly::live::LiveEvent;
use tonebrush_sensor::feature::Feature;

use super::Session;
use crate::press::Target;
use crate::stage::fingers::Change;
use crate::stage::player::Player;
use crate::stage::source::Source;
use crate::stage::view::PlayerId;

/// A player has no more steps to give a switch to.
const MOST_SWITCHES: usize = 15;
/// Above the numbers that a touch screen gives its fingers, which a switch's player can use too.
const FIRST_SWITCH_ID: u32 = 1 << 16;
/// MIDI's controllers.
const SUSTAIN: u8 = 64;
const ALL_SOUND_OFF: u8 = 120;
const ALL_NOTES_OFF: u8 = 123;

impl Session {
    /// A finger on the card of `player`, or else on the first pad. For a player with switches, the card is one more.
    pub(in crate::stage) fn touch(
        &mut self,
        player: Option<PlayerId>,
        finger: u32,
        at: Option<[f64; 2]>,
        now: f64,
    ) {
        let is_touched = |it: &Player| match it.source {
            Source::Pad => player.is_none_or(|id| id == it.id),
            Source::Switches { .. } | Source::Midi(_) => player == Some(it.id),
            _ => false,
        };
        if let Some(place) = self.players.iter().position(is_touched) {
            let at = at.filter(|at| at.iter().all(|axis| axis.is_finite()));
            // The numbers below are those of MIDI keys.
            self.press(
                place,
                finger.saturating_add(128),
                at.map(Target::Place),
                now,
            );
        }
    }

    /// Returns whether `key` is some player's switch.
    pub(in crate::stage) fn press_switch(&mut self, key: &str, is_down: bool, now: f64) -> bool {
        let learner = self.players.iter().position(|it| {
            matches!(
                it.source,
                Source::Switches {
                    is_learning: true,
                    ..
                }
            )
        });
        if let (Some(place), true) = (learner, is_down) {
            self.give_switch(place, key, now);
        }

        let switches = self
            .players
            .iter()
            .enumerate()
            .filter_map(|(place, it)| match &it.source {
                Source::Switches { keys, .. } => Some((place, keys)),
                _ => None,
            });
        let number_in = |keys: &[String]| keys.iter().position(|own| own == key);
        let owner = switches
            .clone()
            .find_map(|(place, keys)| Some((place, number_in(keys)?, keys.len())));
        let anyone = || Some((switches.clone().find(|it| it.1.is_empty())?.0, 0, 1));
        let Some((place, number, of)) = owner.or_else(anyone) else {
            return false;
        };
        let target = is_down.then_some(Target::Switch { number, of });
        self.press(place, FIRST_SWITCH_ID + number as u32, target, now);
        true
    }

    /// Starting forgets the player's switches, so that each that is pressed next is added in its order.
    pub(in crate::stage) fn learn_switches(&mut self, id: PlayerId, is_on: bool, now: f64) {
        for place in 0..self.players.len() {
            let player = &mut self.players[place];
            if let Source::Switches { keys, is_learning } = &mut player.source {
                *is_learning = is_on && player.id == id;
                if *is_learning {
                    keys.clear();
                    player.remember_source();
                    self.release(place, now);
                }
            }
        }
    }

    /// Takes bytes from the MIDI `device`. A message may be split anywhere.
    pub(in crate::stage) fn receive_midi(&mut self, device: &str, bytes: &[u8], now: f64) {
        let mut messages = Vec::new();
        self.midi_streams
            .entry(device.into())
            .or_default()
            .feed(bytes, |event| {
                if let LiveEvent::Midi { message, .. } = event {
                    messages.push(message);
                }
            });
        if let Some(place) = self.midi_player(device) {
            messages
                .into_iter()
                .for_each(|it| self.receive_message(place, it, now));
        }
    }

    /// Ends the notes of a MIDI device that has gone.
    pub(in crate::stage) fn lose_midi(&mut self, device: &str, now: f64) {
        if let (Some(_), Some(place)) = (self.midi_streams.remove(device), self.midi_player(device))
        {
            self.release(place, now);
        }
    }

    /// Plays what has become due of a player's presses.
    pub(super) fn pass_on_presses(&mut self, place: usize, now: f64) {
        let assistance = self.players[place].assistance();
        while let Some(change) = self.players[place].fingers.next_due(assistance, now) {
            self.play_change(place, change, now);
        }
    }

    fn midi_player(&self, device: &str) -> Option<usize> {
        let with = |name: &str| {
            self.players
                .iter()
                .position(|it| matches!(&it.source, Source::Midi(own) if own == name))
        };
        with(device).or_else(|| with(""))
    }

    fn receive_message(&mut self, place: usize, message: MidiMessage, now: f64) {
        match message {
            MidiMessage::NoteOn { key, vel } if vel > 0 => {
                let (key, strength) = (key.as_int(), f64::from(vel.as_int()) / 127.0);
                if let Some(ended) = self.players[place].fingers.make_way_for(key.into()) {
                    self.play_change(place, ended, now);
                }
                self.press(place, key.into(), Some(Target::Key { key, strength }), now);
            }
            MidiMessage::NoteOn { key, .. } | MidiMessage::NoteOff { key, .. } => {
                self.press(place, key.as_int().into(), None, now);
            }
            MidiMessage::Controller { controller, value } => match controller.as_int() {
                SUSTAIN => {
                    self.players[place].fingers.is_sustained = value >= 64;
                    self.pass_on_presses(place, now);
                }
                ALL_SOUND_OFF | ALL_NOTES_OFF => self.release(place, now),
                _ => {}
            },
            _ => {}
        }
    }

    /// A key is one player's at most. They get a step for each of their keys.
    fn give_switch(&mut self, learner: usize, key: &str, now: f64) {
        for (place, player) in self.players.iter_mut().enumerate() {
            if let Source::Switches { keys, .. } = &mut player.source {
                if place != learner {
                    keys.retain(|own| own != key);
                } else if keys.len() < MOST_SWITCHES && !keys.iter().any(|own| own == key) {
                    keys.push(key.into());
                }
                if let Some(profile) = player.profile.as_mut().filter(|_| place == learner) {
                    profile.choices.steps = profile.choices.steps.max(keys.len());
                }
                player.remember_source();
            }
        }
        self.assign_roles(now);
    }

    fn press(&mut self, place: usize, id: u32, target: Option<Target>, now: f64) {
        let fingers = &mut self.players[place].fingers;
        match target.filter(|_| self.is_open) {
            Some(target) => fingers.press(id, target, now),
            None => fingers.lift(id, now),
        }
        self.pass_on_presses(place, now);
    }

    fn play_change(&mut self, place: usize, change: Change, now: f64) {
        let Change {
            mut press,
            landed,
            lifted,
        } = change;
        let player = &mut self.players[place];
        if !press.is_down && !self.performance.setup().is_paused {
            let strength = match press.target {
                Target::Key { strength, .. } => Some(strength),
                Target::Place(_) | Target::Switch { .. } => None,
            };
            player.tally.add([landed, lifted.unwrap_or(now)], strength);
        }
        let role = self.performance.role(player.slot);
        if !role.is_some_and(|it| it.scene().has_many_fingers()) {
            press = player.fingers.latest().unwrap_or(press);
        }

        let feature = Feature::Controls(press.controls(now));
        player.update_meters(&feature, now);
        if role.is_some_and(|it| it.preset.suits(player.means())) {
            self.performance
                .process(player.slot, &feature, Some(press), 0.0, now);
        }
    }
}
