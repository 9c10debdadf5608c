//! The way from what each source sends to the performance.

use tonebrush_sensor::Sample;
use tonebrush_sensor::feature::{Controls, Feature};
use tonebrush_sensor::strap::{Event, LinkEvent};

use super::Band;
use crate::stage::player::{Player, PlayerId, Source};
use crate::stage::state::{Notice, Status};

impl Band {
    pub(in crate::stage) fn hear_radio(&mut self, event: Event, now: f64) {
        match event {
            Event::Trouble(trouble) => self.trouble = trouble,
            Event::Nearby(nearby) => self.nearby = nearby,
            Event::Link(address, event) => {
                let is_its = |player: &Player| player.source.key() == Some(&address);
                if let Some(place) = self
                    .players
                    .iter()
                    .position(is_its)
                    .filter(|_| self.is_open)
                {
                    self.hear_link(place, event, now);
                }
            }
        }
    }

    pub(in crate::stage) fn hear(&mut self, id: PlayerId, samples: &[Sample], now: f64) {
        if let Some(place) = self
            .players
            .iter()
            .position(|player| self.is_open && player.id == id)
        {
            samples
                .iter()
                .for_each(|sample| self.sense(place, sample, now));
        }
    }

    pub(in crate::stage) fn feel(&mut self, mut sample: Sample, now: f64) {
        for place in 0..self.players.len() {
            if let (true, Source::Tablet { offset }) =
                (self.is_open, &mut self.players[place].source)
            {
                sample.time += *offset.get_or_insert(now - sample.time);
                self.sense(place, &sample, now);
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
            for place in 0..self.players.len() {
                self.play_recording(place, now);
                self.players[place].readings.pass_to(now);
                if self.players[place].has_fallen_silent(now) {
                    self.lose(place, now);
                }
            }
            self.performance.advance(now);
            self.report(now);
        }
        self.is_open
    }

    fn hear_link(&mut self, place: usize, event: LinkEvent, now: f64) {
        let player = &mut self.players[place];
        match event {
            LinkEvent::Up(profile, senses) => {
                if let Source::Strap(strap) = &mut player.source {
                    strap.profile = profile;
                }
                player.senses = senses;
                self.keep_scene_playable(now);
            }
            LinkEvent::Samples(samples) => samples
                .iter()
                .for_each(|sample| self.sense(place, sample, now)),
            LinkEvent::Dropped(count) => player.dropped = player.dropped.saturating_add(count),
            LinkEvent::Contact(true) if player.status == Status::OffSkin => {
                player.status = Status::Seeking
            }
            LinkEvent::Contact(true) => {}
            LinkEvent::Contact(false) => player.status = Status::OffSkin,
            LinkEvent::Down(cause) => {
                if player.status != Status::Seeking {
                    player.status = Status::Lost;
                }
                player.cause = Some(cause);
                self.lose(place, now);
            }
        }
    }

    fn play_recording(&mut self, place: usize, now: f64) {
        while let player @ Player {
            status: Status::Playing,
            ..
        } = &mut self.players[place]
            && let Source::Recording(recording) = &mut player.source
        {
            if let Some(cue) = recording.due_block(now) {
                self.performance.hear_block(cue, now);
            }
            match recording.due_sample(now) {
                Ok(Some(sample)) => self.sense(place, &sample, now),
                Ok(None) if !recording.is_over(now) => return,
                Ok(None) if recording.goes_round => player.begin(now),
                ending => {
                    player.status = Status::Ended;
                    player.cause = ending.err().map(|error| error.to_string());
                    self.lose(place, now);
                }
            }
        }
    }

    pub(super) fn sense(&mut self, place: usize, sample: &Sample, now: f64) {
        let player = &mut self.players[place];
        player.sense(sample, now, &mut self.features);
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
            player.note(&feature, now);
            if let (Some(sender), Some((event, strength))) = (&self.sender, feature.event()) {
                sender.announce(player.seat, event, strength);
            }
            // Off the skin, electrodes pick up noise that is nobody's heart.
            let is_noise =
                player.status == Status::OffSkin && matches!(feature, Feature::Beat { .. });
            if self.performance.plan().preset.suits(player.means()) && !is_noise {
                self.performance
                    .hear(player.seat, &feature, player.beat_delay(), now);
            }
        }
    }

    fn lose(&mut self, place: usize, now: f64) {
        let player = &mut self.players[place];
        if player.tracker.guidance().is_some() {
            player.tracker.stop_calibrating();
            self.notices
                .push(Notice::NotCalibrated(player.name().into()));
        }
        player.rest();
        player.readings.lose();
        self.performance.lose(player.seat, now);
    }
}
