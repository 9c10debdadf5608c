//! Carries what each sensor sends through its tracker to the performance.

use tonebrush_messages::{self as messages, Message, ToMessage};
use tonebrush_sensor::Sample;
use tonebrush_sensor::feature::Feature;
use tonebrush_sensor::strap::{LinkUpdate, RadioEvent};

use super::Session;
use crate::role::Role;
use crate::scene::SceneInfo;
use crate::stage::player::Player;
use crate::stage::source::Source;
use crate::stage::view::{Notice, PlayerId, Status, Verdict};

impl Session {
    pub(in crate::stage) fn receive_radio(&mut self, event: RadioEvent, now: f64) {
        match event {
            RadioEvent::Trouble(trouble) => self.trouble = trouble,
            RadioEvent::Nearby(nearby) => self.nearby = nearby,
            RadioEvent::Link(address, event) => {
                let is_its = |player: &Player| player.source.key() == Some(&address);
                if let Some(place) = self
                    .players
                    .iter()
                    .position(is_its)
                    .filter(|_| self.is_open)
                {
                    self.receive_link(place, event, now);
                }
            }
            _ => {}
        }
    }

    pub(in crate::stage) fn receive_samples(&mut self, id: PlayerId, samples: &[Sample], now: f64) {
        if let Some(place) = self
            .players
            .iter()
            .position(|player| self.is_open && player.id == id)
        {
            samples
                .iter()
                .for_each(|sample| self.receive_sample(place, sample, now));
        }
    }

    pub(in crate::stage) fn receive_motion(&mut self, mut sample: Sample, now: f64) {
        for place in 0..self.players.len() {
            if let (true, Source::Tablet { offset }) =
                (self.is_open, &mut self.players[place].source)
            {
                sample.time += *offset.get_or_insert(now - sample.time);
                self.receive_sample(place, &sample, now);
            }
        }
    }

    /// Returns whether it is open, and so must be advanced again soon.
    pub(in crate::stage) fn advance(&mut self, now: f64) -> bool {
        if self.is_open {
            if let Some(origin) = self.performance.follow_engine(now) {
                let is_recording = |it: &&mut Player| matches!(it.source, Source::Recording(_));
                let recordings = self.players.iter_mut().filter(is_recording);
                recordings.for_each(|player| player.begin(origin));
            }
            for place in 0..self.players.len() {
                self.play_recording(place, now);
                self.pass_on_presses(place, now);
                self.players[place].readings.pass_to(now);
                if self.players[place].has_fallen_silent(now) {
                    self.release(place, now);
                }
            }
            self.performance.advance(now);
            self.report(now);
            self.record_sittings_now_and_then(now);
        }
        self.is_open
    }

    fn receive_link(&mut self, place: usize, event: LinkUpdate, now: f64) {
        let player = &mut self.players[place];
        match event {
            LinkUpdate::Up(kind, senses) => {
                if let Source::Strap(strap) = &mut player.source {
                    strap.kind = kind;
                }
                player.senses = senses;
                self.keep_scenes_playable(now);
            }
            LinkUpdate::Samples(samples) => samples
                .iter()
                .for_each(|sample| self.receive_sample(place, sample, now)),
            LinkUpdate::Dropped(count) => player.dropped = player.dropped.saturating_add(count),
            LinkUpdate::Contact(true) if player.status == Status::OffSkin => {
                player.status = Status::Seeking
            }
            LinkUpdate::Contact(true) => {}
            LinkUpdate::Contact(false) => player.status = Status::OffSkin,
            LinkUpdate::Down(cause) => {
                if player.status != Status::Seeking {
                    player.status = Status::Lost;
                }
                player.cause = Some(cause);
                self.release(place, now);
            }
            _ => {}
        }
    }

    fn play_recording(&mut self, place: usize, now: f64) {
        // It begins again with the piece.
        if self.performance.is_starting() {
            return;
        }
        while let player @ Player {
            status: Status::Playing,
            ..
        } = &mut self.players[place]
            && let Source::Recording(recording) = &mut player.source
        {
            while let Some((scene, cue)) = recording.due_note(now) {
                self.performance.play_composed(player.slot, scene, cue, now);
            }
            match recording.due_sample(now) {
                Ok(Some(sample)) => self.receive_sample(place, &sample, now),
                Ok(None) if !recording.is_over(now) => return,
                Ok(None) if recording.is_looping => player.begin(now),
                ending => {
                    player.status = Status::Ended;
                    player.cause = ending.err().map(|error| error.to_message());
                    self.release(place, now);
                }
            }
        }
    }

    pub(super) fn receive_sample(&mut self, place: usize, sample: &Sample, now: f64) {
        if !sample.is_sound() {
            return;
        }
        let player = &mut self.players[place];
        if let Some(recorder) = &self.performance.recorder {
            recorder.write_sample(player.id, sample);
        }
        player.receive_sample(sample, now, &mut self.features);
        if let Some(outcome) = player.tracker.take_outcome() {
            self.conclude_calibration(place, outcome.err().map(|fault| fault.to_message()));
        }
        self.pass_on_features(place, now);
    }

    pub(super) fn pass_on_features(&mut self, place: usize, now: f64) {
        let player = &mut self.players[place];
        let role = self.performance.role(player.slot);
        let scene = role
            .filter(|role| role.preset.suits(player.means()))
            .map(Role::scene);
        let counts = scene
            .filter(|_| !self.performance.setup().is_paused)
            .map(SceneInfo::input);
        for mut feature in self.features.drain(..) {
            player.assist(&mut feature, counts);
            player.update_meters(&feature, now);
            if let (Some(sender), Some((event, strength))) = (&self.sender, feature.event()) {
                sender.announce(player.slot, event, strength);
            }
            // Off the skin, electrodes pick up noise that is nobody's heart.
            let is_noise =
                player.status == Status::OffSkin && matches!(feature, Feature::Beat { .. });
            if scene.is_some() && !is_noise {
                self.performance
                    .process(player.slot, &feature, None, player.beat_delay(), now);
            }
        }
    }

    /// Ends the notes and the calibration of a player who has stopped sending.
    pub(super) fn release(&mut self, place: usize, now: f64) {
        if self.players[place].tracker.guidance().is_some() {
            self.players[place].tracker.stop_calibrating();
            self.conclude_calibration(place, Some(messages::calibration_lost()));
        }
        let player = &mut self.players[place];
        player.rest();
        player.readings.lose();
        self.performance.release(player.slot, now);
    }

    /// Tells how a calibration went, and remembers it unless it has a `fault`.
    fn conclude_calibration(&mut self, place: usize, fault: Option<Message>) {
        let player = &mut self.players[place];
        let notice = match (&fault, player.source.key()) {
            (None, Some(key)) => {
                let own = player.profile.as_mut().map(|it| &mut it.calibrations);
                let calibrations = own.unwrap_or(&mut self.memory.calibrations);
                calibrations.insert(key.into(), player.tracker.calibration().clone());
                Notice::Calibrated
            }
            _ => Notice::NotCalibrated,
        };
        self.notices.push(notice(player.name().into()));
        player.verdict = Some(Verdict { fault });
    }
}
