//! Released items that have been superseded. Each forwards to what replaced it.

use std::time::Instant;
use std::{fmt, io};

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::device::Strap;
use super::event::{LinkUpdate, RadioEvent, Trouble};
use super::kind::StrapKind;
use super::protocol::Protocol;
pub use super::protocol::ProtocolOutput as Harvest;
use super::radio::Radio;
use crate::{Sample, Senses};

/// One of the seven kinds of strap that were released. [`kinds`](crate::strap::kinds) has every kind.
///
/// A later kind has no variant, and is reported as the first of these whose senses are most like its own.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Profile {
    /// A Polar H10 or Verity Sense.
    PolarPmd,
    /// Any other heart-rate strap.
    HeartRate,
    /// A WitMotion inertial sensor.
    Witmotion,
    /// A MyoWare shield that sends a number in each notification.
    Myoware,
    /// A MyoWare sensor that sends a byte for each channel.
    MyowareBinary,
    /// Lines of numbers over Nordic's UART service.
    NordicUart,
    /// Lines of numbers through an HM-10 module.
    Hm10,
}

impl Profile {
    /// Every variant. A strap that has the services of several is the first of them.
    pub const ALL: [Self; 7] = [
        Self::PolarPmd,
        Self::HeartRate,
        Self::Witmotion,
        Self::Myoware,
        Self::MyowareBinary,
        Self::NordicUart,
        Self::Hm10,
    ];

    /// What such a strap can usually play by.
    pub fn senses(self) -> Senses {
        self.kind().senses()
    }

    /// The longest that it sends nothing while all is well.
    pub fn longest_pause(self) -> f64 {
        self.kind().longest_pause()
    }

    /// Starts its protocol for a new connection.
    pub fn protocol(self) -> Box<dyn Protocol> {
        self.kind().protocol()
    }

    fn kind(self) -> &'static StrapKind {
        StrapKind::named(&self.to_string()).expect("a released kind stays in the table")
    }

    fn nearest_to(kind: &StrapKind) -> Self {
        let flags = |it: Senses| [it.muscle, it.heart, it.tilt, it.hits];
        let distance = |profile: &Self| {
            let pairs = flags(profile.senses())
                .into_iter()
                .zip(flags(kind.senses()));
            (
                profile.kind() != kind,
                pairs.filter(|(a, b)| a != b).count(),
            )
        };
        Self::ALL
            .into_iter()
            .min_by_key(distance)
            .unwrap_or(Self::HeartRate)
    }
}

/// Its name in commands, which is its name in files.
impl fmt::Display for Profile {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.serialize(f)
    }
}

/// A strap that has been seen. [`Strap`] can also be of a later kind.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
pub struct Nearby {
    /// As it advertises it, or else its address.
    pub name: String,
    /// What tells it from every other.
    pub address: String,
    /// What it seems to be.
    pub profile: Profile,
}

impl From<Nearby> for Strap {
    fn from(
        Nearby {
            name,
            address,
            profile,
        }: Nearby,
    ) -> Self {
        Self {
            name,
            address,
            kind: profile.kind(),
        }
    }
}

impl From<Strap> for Nearby {
    fn from(
        Strap {
            name,
            address,
            kind,
        }: Strap,
    ) -> Self {
        Self {
            name,
            address,
            profile: Profile::nearest_to(kind),
        }
    }
}

/// A [`RadioEvent`], with each kind of strap as a [`Profile`].
#[derive(Clone, Debug, PartialEq)]
pub enum Event {
    /// Bluetooth has stopped working, or with `None` works again.
    Trouble(Option<Trouble>),
    /// Every strap that has been seen, whenever that changes.
    Nearby(Vec<Nearby>),
    /// News of the strap with this address.
    Link(String, LinkEvent),
}

/// A [`LinkUpdate`], with the kind of strap as a [`Profile`].
#[derive(Clone, Debug, PartialEq)]
pub enum LinkEvent {
    /// It is connected. This comes again if its senses turn out to be fewer.
    Up(Profile, Senses),
    /// What a notification held. Times count from the radio's epoch.
    Samples(Vec<Sample>),
    /// So many packets were short or garbled.
    Dropped(u32),
    /// It has come onto skin, or off it.
    Contact(bool),
    /// The link is lost or could not be made, for this reason. It is being tried again.
    Down(String),
}

impl Radio {
    /// As [`Self::start`], for a listener of [`Event`]s.
    pub fn spawn(
        epoch: Instant,
        listener: impl Fn(Event) + Send + Sync + 'static,
    ) -> io::Result<Self> {
        Self::start(epoch, move |event| {
            listener(match event {
                RadioEvent::Trouble(trouble) => Event::Trouble(trouble),
                RadioEvent::Nearby(straps) => {
                    Event::Nearby(straps.into_iter().map(Nearby::from).collect())
                }
                RadioEvent::Link(address, update) => Event::Link(address, link_event(update)),
            })
        })
    }
}

fn link_event(update: LinkUpdate) -> LinkEvent {
    match update {
        LinkUpdate::Up(kind, senses) => LinkEvent::Up(Profile::nearest_to(kind), senses),
        LinkUpdate::Samples(samples) => LinkEvent::Samples(samples),
        LinkUpdate::Dropped(count) => LinkEvent::Dropped(count),
        LinkUpdate::Contact(is_on_skin) => LinkEvent::Contact(is_on_skin),
        LinkUpdate::Down(cause) => LinkEvent::Down(cause.into()),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_released_kind_keeps_its_variant_and_its_json() {
        for profile in Profile::ALL {
            let nearby = Nearby {
                name: "arm".into(),
                address: "00:11".into(),
                profile,
            };
            let strap = Strap::from(nearby.clone());
            let json = serde_json::to_string(&nearby).unwrap();

            assert_eq!(serde_json::to_string(&strap).unwrap(), json);
            assert_eq!(serde_json::from_str::<Strap>(&json).unwrap(), strap);
            assert_eq!(Nearby::from(strap), nearby);
        }
    }
}
