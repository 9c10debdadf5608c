//! Carries what each source sends through its tracker to the performance.

use tonebrush_messages::ToMessage;
use tonebrush_sensor::Sample;
use tonebrush_sensor::feature::{Controls, Feature};
use tonebrush_sensor::strap::{LinkUpdate, RadioEvent};

use super::Session;
use crate::stage::player::{Player, Source};
use crate::stage::view::{Notice, PlayerId, Status};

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

    pub(in crate::stage) fn touch(&mut self, finger: Option<[f64; 2]>, now: f64) {
        let pad = self
            .players
            .iter()
            .position(|player| matches!(player.source, Source::Pad));
        if let Some(place) = pad.filter(|_| self.is_open) {
            let finger = finger.filter(|place| place.iter().all(|axis| axis.is_finite()));
            self.features
                .push(Feature::Controls(Controls::of_finger(now, finger)));
            self.pass_on_features(place, now);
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
                self.players[place].readings.pass_to(now);
                if self.players[place].has_fallen_silent(now) {
                    self.release(place, now);
                }
            }
            self.performance.advance(now);
            self.report(now);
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
                self.keep_scene_playable(now);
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
        while let player @ Player {
            status: Status::Playing,
            ..
        } = &mut self.players[place]
            && let Source::Recording(recording) = &mut player.source
        {
            while let Some((scene, cue)) = recording.due_note(now) {
                self.performance.play_composed(scene, cue, now);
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
        match (player.tracker.take_verdict(), player.source.key()) {
            (Some(Ok(())), Some(key)) => {
                self.memory
                    .calibrations
                    .insert(key.into(), player.tracker.calibration().clone());
                self.notices.push(Notice::Calibrated(player.name().into()));
            }
            (Some(_), _) => self
                .notices
                .push(Notice::NotCalibrated(player.name().into())),
            (None, _) => {}
        }
        self.pass_on_features(place, now);
    }

    pub(super) fn pass_on_features(&mut self, place: usize, now: f64) {
        let player = &mut self.players[place];
        for feature in self.features.drain(..) {
            player.update_meters(&feature, now);
            if let (Some(sender), Some((event, strength))) = (&self.sender, feature.event()) {
                sender.announce(player.slot, event, strength);
            }
            // Off the skin, electrodes pick up noise that is nobody's heart.
            let is_noise =
                player.status == Status::OffSkin && matches!(feature, Feature::Beat { .. });
            if self.performance.setup().preset.suits(player.means()) && !is_noise {
                self.performance
                    .process(player.slot, &feature, player.beat_delay(), now);
            }
        }
    }

    /// Ends the notes and the calibration of a player who has stopped sending.
    fn release(&mut self, place: usize, now: f64) {
        let player = &mut self.players[place];
        if player.tracker.guidance().is_some() {
            player.tracker.stop_calibrating();
            self.notices
                .push(Notice::NotCalibrated(player.name().into()));
        }
        player.rest();
        player.readings.lose();
        self.performance.release(player.slot, now);
    }
}
