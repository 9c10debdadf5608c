//! Plays a preset: brings each player's features to its scene by its routes. It reads no clock.

use std::sync::Arc;

use tonebrush_score::{Range, Scale};
use tonebrush_sensor::feature::{Control, Controls, Feature, Quantity, Readings};

use crate::cue::{Action, Cue};
use crate::music::Music;
use crate::parameter::Parameter;
use crate::preset::Preset;
use crate::press::Press;
use crate::quantiser::Quantiser;
use crate::role::Role;
use crate::route::{Route, Trigger, route_to, value_of};
use crate::scene::{Context, Generator, Input, Mapper, PieceUse, Preview, SceneInfo, Winds};
use crate::slot::{MAX_ON_STAGE, Slot, slot_of};
use crate::timebase::Timebase;

/// How hard a drum is struck by something that has no strength of its own.
const PLAIN_STRENGTH: f64 = 0.6;
/// A note that comes this long before a change of key or chord is meant for it.
const ANTICIPATION: f64 = 0.06;

/// All who play one scene share one router.
pub(crate) struct Router {
    preset: Arc<Preset>,
    /// `None` for a scene whose music is composed beforehand, or is a soundscape.
    mapper: Option<Box<dyn Mapper>>,
    winds: Winds,
    music: Music,
    timebase: Timebase,
    quantiser: Quantiser,
    /// For each slot that has sent a feature.
    readings: [Option<Readings>; MAX_ON_STAGE],
    triggers: [Trigger; MAX_ON_STAGE],
    /// The slot that sent the last feature. Its readings set the volume and transposition of notes that no feature caused.
    latest: Slot,
}

impl Router {
    pub(crate) fn new(preset: &Arc<Preset>, music: &Music, timebase: Timebase) -> Self {
        Self {
            mapper: match preset.scene_info().generator {
                Generator::Mapper(start) => Some(start()),
                Generator::Composer(_) | Generator::Soundscape => None,
            },
            preset: preset.clone(),
            winds: Winds::default(),
            music: music.clone(),
            timebase,
            quantiser: Quantiser::default(),
            readings: Default::default(),
            triggers: Default::default(),
            latest: 0,
        }
    }

    pub(crate) fn scene(&self) -> &'static SceneInfo {
        self.preset.scene_info()
    }

    /// The slot that sent the last feature.
    pub(crate) fn latest(&self) -> Slot {
        self.latest
    }

    /// Switches to another preset of the same scene, without ending any note.
    pub(crate) fn reroute(&mut self, preset: &Arc<Preset>) {
        self.preset = preset.clone();
    }

    pub(crate) fn set_timebase(&mut self, timebase: Timebase) {
        self.timebase = timebase;
    }

    /// Whether its notes are being held back for the grid.
    pub(crate) fn is_quantising(&self) -> bool {
        self.scene().can_be_quantised() && self.timebase.keeps_grid_of(&self.music)
    }

    /// The place in the melody of the next note of `slot`.
    pub(crate) fn place(&self, slot: Slot) -> usize {
        self.mapper.as_ref().map_or(0, |mapper| mapper.place(slot))
    }

    pub(crate) fn set_place(&mut self, slot: Slot, place: usize) {
        if let Some(mapper) = &mut self.mapper {
            mapper.set_place(slot, place);
        }
    }

    /// The players' winds. They are silent unless the scene is the wind.
    pub(crate) fn winds(&self) -> &Winds {
        &self.winds
    }

    /// What the card of `slot` shows at `now`.
    pub(crate) fn preview(&self, slot: Slot, role: &Role, now: f64) -> Preview {
        let context = context_at(now, slot, role, &self.music, self.timebase);
        let preview = self.mapper.as_ref().map(|mapper| mapper.preview(&context));
        preview.unwrap_or_default()
    }

    /// `press` is what caused `feature`, unless a sensor did.
    pub(crate) fn process(
        &mut self,
        (slot, role): (Slot, &Role),
        feature: &Feature,
        press: Option<Press>,
        cues: &mut Vec<Cue>,
    ) {
        let (readings, first) = (self.readings[slot].get_or_insert_default(), cues.len());
        readings.hear(feature);
        self.latest = slot;
        if self.preset.scene_info().is_sound() {
            return self
                .winds
                .process(slot, self.preset.routes(), readings, feature, cues);
        }
        if let Some(mapper) = &mut self.mapper
            && let Some(routed) = routed(&self.preset, feature, readings, &mut self.triggers[slot])
        {
            let context = context_at(feature.time(), slot, role, &self.music, self.timebase);
            mapper.process(&Context { press, ..context }, &routed, cues);
        }
        self.finish(cues, first);
    }

    /// Adds the cues that are due by `now`, whether or not a feature has come.
    pub(crate) fn advance(&mut self, now: f64, cues: &mut Vec<Cue>) {
        let first = cues.len();
        for (slot, readings) in self.readings.iter_mut().enumerate() {
            if let Some(readings) = readings {
                readings.pass_to(now);
                self.winds.advance(slot, self.preset.routes(), readings);
            }
        }
        if let Some(mapper) = &mut self.mapper {
            mapper.advance(now, cues);
        }
        self.finish(cues, first);
    }

    /// Ends the notes and the wind of `slot`, since nothing more comes from it for now.
    pub(crate) fn release(&mut self, slot: Slot, now: f64, cues: &mut Vec<Cue>) {
        let first = cues.len();
        if let Some(mapper) = &mut self.mapper {
            mapper.release(slot, now, cues);
        }
        self.finish(cues, first);
        if let Some(readings) = &mut self.readings[slot] {
            readings.lose();
            self.winds
                .release(slot, self.preset.routes(), readings, now, cues);
        }
    }

    /// Quantises and shapes the cues from the `first` on.
    fn finish(&mut self, cues: &mut Vec<Cue>, first: usize) {
        if self.is_quantising() {
            let is_refused = |cue: &mut Cue| {
                let line = self.timebase.onset_for(cue.time, &self.music);
                !self.quantiser.admits(self.latest, cue, line)
            };
            for refused in cues.extract_if(first.., is_refused) {
                if let (Action::Hold(voice, _), Some(mapper)) = (refused.action, &mut self.mapper) {
                    let slot = slot_of(voice);
                    mapper.set_place(slot, mapper.place(slot).saturating_sub(1));
                }
            }
        }
        self.shape(&mut cues[first..]);
    }

    /// Applies the key, and the preset's present volume and transposition, to `cues`.
    pub(crate) fn shape(&self, cues: &mut [Cue]) {
        if cues.is_empty() {
            return;
        }
        let at_rest = Readings::default();
        let readings = self.readings[self.latest].as_ref().unwrap_or(&at_rest);
        let [volume, semitones] = [Parameter::Volume, Parameter::Transpose]
            .map(|it| value_of(self.preset.routes(), it, readings));
        let follows_key = self.preset.scene_info().piece_use() == PieceUse::Key;
        for cue in cues {
            let (pitch, loudness) = match &mut cue.action {
                Action::Play(sound) | Action::Hold(_, sound) => {
                    (&mut sound.pitch, &mut sound.loudness)
                }
                Action::Steer(_, pitch, loudness) => (pitch, loudness),
                Action::Release(_) | Action::Tempo(_) => continue,
            };
            if follows_key {
                let beat = self.music.beat_at(self.timebase.position_at(cue.time));
                *pitch = Scale::C_MAJOR.carry_to(self.music.key_at(beat), *pitch);
            }
            pitch.0 = Range::KEY.clamp(pitch.0 + semitones.round());
            *loudness *= volume;
        }
    }
}

/// That of a note which is played at `time`.
fn context_at<'a>(
    time: f64,
    slot: Slot,
    role: &'a Role,
    music: &'a Music,
    timebase: Timebase,
) -> Context<'a> {
    let onset = timebase.onset_for(time, music);
    Context {
        slot,
        role,
        music,
        beat: music.beat_at(timebase.position_at(onset + ANTICIPATION)),
        is_still: timebase.is_still(),
        press: None,
    }
}

/// Passes `feature` through the preset's routes, and returns the feature that the scene's mapper should get.
fn routed(
    preset: &Preset,
    feature: &Feature,
    readings: &Readings,
    trigger: &mut Trigger,
) -> Option<Feature> {
    let (time, event) = (feature.time(), feature.event());
    let [pitch, x, y, striking] = [
        Parameter::Pitch,
        Parameter::X,
        Parameter::Y,
        Parameter::Trigger,
    ]
    .map(|it| route_to(preset.routes(), it));
    if let Some(routes) = pitch.or(x).zip(pitch.or(y)) {
        return controls_for(routes.into(), feature, readings).map(Feature::Controls);
    }
    let is_its_own = striking
        .and_then(|route| route.from)
        .is_some_and(Quantity::is_event);
    // A trigger that is no event can be held. Where that is an effort, a hit will do as well.
    let held = striking.filter(|_| preset.scene_info().input == Input::Triggers && !is_its_own);
    let fires = match (held, event) {
        (Some(route), Some((Quantity::Hit, _))) => route.from == Some(Quantity::Effort),
        (Some(route), _) => {
            return controls_for([route; 2], feature, readings).map(Feature::Controls);
        }
        (None, _) => trigger.fires(striking, readings, event.map(|event| event.0)),
    };
    if !fires {
        return None;
    }
    Some(match (preset.scene_info().input, feature) {
        (Input::Heartbeats, Feature::Beat { .. }) | (Input::Hits, Feature::Hit { .. })
            if is_its_own =>
        {
            feature.clone()
        }
        (Input::Triggers, Feature::Hit { .. }) => feature.clone(),
        (Input::Heartbeats, _) => Feature::Beat { time, bpm: None },
        _ => Feature::Hit {
            time,
            strength: event.map_or(PLAIN_STRENGTH, |event| event.1),
            axis: 2,
        },
    })
}

/// The two controls that `routes` give, and any further channels as they are. `None` if `feature` has no bearing on them.
fn controls_for(routes: [&Route; 2], feature: &Feature, readings: &Readings) -> Option<Controls> {
    let is_measured = |route: &&Route| {
        route
            .from
            .is_some_and(|from| readings.is_measured_effort(from))
    };
    let are_measured = routes.iter().all(is_measured);
    if are_measured && !matches!(feature, Feature::Controls(_)) {
        return None;
    }

    let control = |route: &Route| {
        let steady = Control {
            is_active: true,
            ..Control::default()
        };
        let raw = route.from.map_or(steady, |from| readings.control(from));
        Control {
            position: route.value_at(raw.position),
            doubt: raw.doubt * (route.range[1] - route.range[0]).abs(),
            ..raw
        }
    };
    let measured = readings.controls();
    Some(Controls {
        time: feature.time(),
        channels: routes
            .map(control)
            .into_iter()
            .chain(measured.channels.iter().skip(2).copied())
            .collect(),
        // Only a measured effort needs steadying.
        are_a_finger: measured.are_a_finger || !routes.iter().any(is_measured),
    })
}
