//! Each effort or press plays the piece's chord, and holds it. A finger strums its strings.
//!
//! While the piece stands still, each plays the next chord in turn. Several switches are a chord each,
//! and a MIDI key plays the key's triad on it.

use tonebrush_messages as messages;
use tonebrush_score::{Chord, Pitch, Seconds};
use tonebrush_sensor::feature::{Feature, Quantity};
use tonebrush_synth::Length;

use super::info::{Card, Face, Generator, PieceUse, SceneInfo};
use super::input::Input;
use super::mapper::{Context, Mapper, Preview};
use super::onsets::{Edge, Onsets};
use crate::cue::{Action, Cue};
use crate::parameter::Parameter;
use crate::press::{Press, Target};
use crate::route::Route;
use crate::slot::{MAX_FINGERS, MAX_ON_STAGE, Slot, voice_of};

const STRINGS: usize = 5;
/// How many of them a held chord has.
const HELD_STRINGS: usize = 4;
/// How long a string rings that has been strummed.
const RING: Seconds = Seconds(1.0);
/// Of each note, so that a chord is about as loud as a note of another scene.
const LOUDNESS: f64 = 0.6;
/// The step of the key whose triad each switch plays: I, IV, V, vi, ii and iii.
const SWITCHES: [usize; 6] = [0, 3, 4, 5, 1, 2];

pub(super) fn info() -> SceneInfo {
    let card = Card {
        name: messages::scene_chords(),
        hint: messages::scene_chords_hint(),
        icon: "icon_chords",
    };
    let generator = Generator::Mapper(|| Box::<Chords>::default());
    let routes = vec![
        Route::steered(Parameter::Trigger, Quantity::Effort, [0.0, 1.0]),
        Route::fixed(Parameter::Volume, 1.0),
        Route::fixed(Parameter::Transpose, 0.0),
    ];
    SceneInfo {
        has_instrument_choice: true,
        face: Face::Strings,
        piece_use: PieceUse::Accompaniment,
        compass: |role, music| {
            let tonic = role.tonic_in(music.opening_key());
            Some([-5.0, 22.0].map(|by| Pitch(tonic.0 + by)))
        },
        ..SceneInfo::new("chords", card, Input::Triggers, generator, routes)
    }
}

#[derive(Default)]
struct Player {
    onsets: Onsets,
    /// How many chords they have played while the piece stood still.
    turn: usize,
    held: Option<Chord>,
    /// The string that each finger is on.
    strings: [Option<usize>; MAX_FINGERS],
}

#[derive(Default)]
struct Chords([Player; MAX_ON_STAGE]);

impl Player {
    fn next_chord(&self, context: &Context) -> Chord {
        let triads = Chord::triads_of(context.key());
        match context.target() {
            Some(Target::Switch { number, of }) if of > 1 => {
                triads[SWITCHES[number % SWITCHES.len()]]
            }
            Some(Target::Key { key, .. }) => {
                let rooted_on = |key: u8| triads.into_iter().find(|it| it.root == key % 12);
                rooted_on(key).or(rooted_on(key + 1)).unwrap_or(triads[0])
            }
            _ if context.is_still || context.music.is_blank() => {
                context.music.chord_in_turn(self.turn)
            }
            _ => context.chord(),
        }
    }

    /// Plucks each string that a finger has come to, on its way to `across` the pad.
    fn strum(&mut self, press: Press, across: f64, context: &Context) -> Vec<Action> {
        let string = ((across * STRINGS as f64) as usize).min(STRINGS - 1);
        let before = std::mem::replace(
            &mut self.strings[press.finger],
            press.is_down.then_some(string),
        );
        let crossed = match before {
            _ if !press.is_down => {
                self.turn += usize::from(self.strings.iter().all(Option::is_none));
                0..0
            }
            None => string..string + 1,
            Some(before) if before <= string => before + 1..string + 1,
            Some(before) => string..before,
        };
        let pitches = strings_of(self.next_chord(context), context);
        let pluck = |&pitch| Action::Play(context.sound(pitch, LOUDNESS, Length::Natural(RING)));
        pitches[crossed].iter().map(pluck).collect()
    }

    fn hold(&mut self, context: &Context) -> Vec<Action> {
        let chord = self.next_chord(context);
        (self.held, self.turn) = (Some(chord), self.turn + 1);
        let loudness = LOUDNESS * context.loudness_or(1.0).sqrt();
        let hold = |(string, pitch)| {
            Action::Hold(
                voice_of(context.slot, string),
                context.sound(pitch, loudness, Length::Held),
            )
        };
        (0..HELD_STRINGS)
            .zip(strings_of(chord, context))
            .map(hold)
            .collect()
    }

    fn let_go(&mut self, slot: Slot, time: f64, cues: &mut Vec<Cue>) {
        let strings = self.held.take().map_or(0, |_| HELD_STRINGS);
        let releases = (0..strings).map(|string| Action::Release(voice_of(slot, string)));
        cues.extend(releases.map(|action| Cue { time, action }));
    }
}

impl Mapper for Chords {
    fn process(&mut self, context: &Context, feature: &Feature, cues: &mut Vec<Cue>) {
        let time = feature.time();
        self.advance(time, cues);
        let player = &mut self.0[context.slot];
        let actions = match context.press.zip(context.target()) {
            Some((press, Target::Place([across, _]))) => player.strum(press, across, context),
            _ => match player.onsets.follow(feature, context.finger()) {
                Some(Edge::Start) => player.hold(context),
                Some(Edge::End) => return player.let_go(context.slot, time, cues),
                None => return,
            },
        };
        cues.extend(actions.into_iter().map(|action| Cue { time, action }));
    }

    fn preview(&self, context: &Context) -> Preview {
        let player = &self.0[context.slot];
        let chord = player.held.unwrap_or_else(|| player.next_chord(context));
        let held = player.held.map_or(0, |_| (1 << HELD_STRINGS) - 1);
        Preview {
            pitches: strings_of(chord, context),
            sounding: player
                .strings
                .iter()
                .flatten()
                .fold(held, |bits, it| bits | 1 << it),
            chord: Some(chord),
            ..Preview::default()
        }
    }

    fn advance(&mut self, now: f64, cues: &mut Vec<Cue>) {
        for (slot, player) in self.0.iter_mut().enumerate() {
            if let Some(time) = player.onsets.end_hit(now) {
                player.let_go(slot, time, cues);
            }
        }
    }

    fn release(&mut self, slot: Slot, now: f64, cues: &mut Vec<Cue>) {
        std::mem::take(&mut self.0[slot]).let_go(slot, now, cues);
    }
}

fn strings_of(chord: Chord, context: &Context) -> Vec<Pitch> {
    let tonic = context.role.tonic_in(context.key());
    chord.pitches_around(tonic).take(STRINGS).collect()
}
