//! Receives the players who join by OSC, and sends every player's features by it.

use tonebrush_sensor::feature::{Orientation, Quantity};
use tonebrush_sensor::osc::Heard;
use tonebrush_sensor::{Sample, Stream};

use super::Session;
use crate::stage::player::Player;
use crate::stage::source::Source;
use crate::stage::view::Status;

/// Fifty times a second.
const REPORT_PERIOD: f64 = 0.02;
/// If a sender has sent no acceleration for this long, gravity is derived from its angles.
const ACCELERATION_TIMEOUT: f64 = 1.0;

impl Session {
    /// A player joins with their first message, if a slot is free.
    pub(in crate::stage) fn receive_remote(&mut self, number: usize, heard: Vec<Heard>, now: f64) {
        let joined = self
            .is_open
            .then(|| self.join_remote(number, now))
            .flatten();
        let Some(place) = self
            .players
            .iter()
            .position(|player| Some(player.id) == joined)
        else {
            self.refused_messages = self.refused_messages.saturating_add(self.is_open.into());
            return;
        };
        let has_acceleration = heard
            .iter()
            .any(|it| matches!(it, Heard::Sample(sample) if sample.stream == Stream::AccG));
        let Source::Remote {
            acceleration_at, ..
        } = &mut self.players[place].source
        else {
            return;
        };
        if has_acceleration {
            *acceleration_at = now;
        }
        let is_pose_alone = now - *acceleration_at > ACCELERATION_TIMEOUT;

        for heard in heard {
            match heard {
                Heard::Sample(sample) => {
                    self.receive_sample(place, &sample, now);
                    if let (Stream::AngleDeg, &[roll, pitch, yaw], true) =
                        (sample.stream, &sample.values[..], is_pose_alone)
                    {
                        self.receive_sample(
                            place,
                            &Sample::new(
                                sample.time,
                                Stream::AccG,
                                Orientation::from_angles([roll, pitch, yaw]).gravity(),
                            ),
                            now,
                        );
                    }
                }
                Heard::Feature(feature) => {
                    self.players[place].mark_active(now);
                    self.features.push(feature);
                    self.pass_on_features(place, now);
                }
            }
        }
    }

    pub(in crate::stage) fn remove_remote_players(&mut self, now: f64) {
        let remote = self
            .players
            .iter()
            .filter(|player| matches!(player.source, Source::Remote { .. }));
        Vec::from_iter(remote.map(|player| player.id))
            .into_iter()
            .for_each(|id| self.remove(id, now));
        self.refused_messages = 0;
    }

    pub(super) fn report(&mut self, now: f64) {
        let Some(sender) = self
            .sender
            .as_ref()
            .filter(|_| now - self.reported_at >= REPORT_PERIOD)
        else {
            return;
        };
        // A lost player is still reported, so that the other program learns that they are away.
        for player @ Player { slot, readings, .. } in self
            .players
            .iter()
            .filter(|player| player.status != Status::Seeking)
        {
            let means = player.means();
            sender.report(
                *slot,
                readings,
                Quantity::ALL
                    .into_iter()
                    .filter(|it| it.is_given_by(means.senses, means.is_finger)),
            );
        }
        self.reported_at = now;
    }
}
