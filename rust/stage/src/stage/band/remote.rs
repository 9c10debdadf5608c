//! Players who come by OSC, and what is sent of all players by it.

use tonebrush_sensor::feature::{Orientation, Quantity};
use tonebrush_sensor::osc::Heard;
use tonebrush_sensor::{Sample, Stream};

use super::Band;
use crate::stage::player::{Player, Source};
use crate::stage::state::Status;

/// Fifty times a second.
const REPORT_PERIOD: f64 = 0.02;
/// A sender that has told no acceleration for this long has none to tell.
const UNFELT: f64 = 1.0;

impl Band {
    /// A player joins with their first message, if there is a seat.
    pub(in crate::stage) fn hear_remote(&mut self, number: usize, heard: Vec<Heard>, now: f64) {
        let joined = self
            .is_open
            .then(|| {
                self.add(
                    Source::Remote {
                        number,
                        felt_at: f64::NEG_INFINITY,
                    },
                    now,
                )
                .ok()
            })
            .flatten();
        let Some(place) = self
            .players
            .iter()
            .position(|player| Some(player.id) == joined)
        else {
            self.unseated = self.unseated.saturating_add(self.is_open.into());
            return;
        };
        let is_felt = heard
            .iter()
            .any(|it| matches!(it, Heard::Sample(sample) if sample.stream == Stream::AccG));
        let Source::Remote { felt_at, .. } = &mut self.players[place].source else {
            return;
        };
        if is_felt {
            *felt_at = now;
        }
        let is_pose_alone = now - *felt_at > UNFELT;

        for heard in heard {
            match heard {
                Heard::Sample(sample) => {
                    self.sense(place, &sample, now);
                    if let (Stream::AngleDeg, &[roll, pitch, yaw], true) =
                        (sample.stream, &sample.values[..], is_pose_alone)
                    {
                        self.sense(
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
                    self.players[place].be_heard(now);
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
        self.unseated = 0;
    }

    pub(super) fn report(&mut self, now: f64) {
        let Some(sender) = self
            .sender
            .as_ref()
            .filter(|_| now - self.reported_at >= REPORT_PERIOD)
        else {
            return;
        };
        // One who is lost is still told of, so that others learn that they are away.
        for player @ Player { seat, readings, .. } in self
            .players
            .iter()
            .filter(|player| player.status != Status::Seeking)
        {
            let means = player.means();
            sender.report(
                *seat,
                readings,
                Quantity::ALL
                    .into_iter()
                    .filter(|it| it.is_given_by(means.senses, means.is_finger)),
            );
        }
        self.reported_at = now;
    }
}
