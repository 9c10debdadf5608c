//! A preset: every zone that it plays, with the settings of its instruments worked in.

use std::collections::BTreeMap;
use std::sync::Arc;

use tonebrush_messages as messages;

use super::KIT_BANK;
use super::envelope::Stages;
use super::error::{FontError, damaged};
use super::generator::{Amounts, Generator};
use super::modulator::{self, Modulator};
use super::tables::{RawBag, Tables};
use super::zone::{Bag, Zone};
use crate::recorded::{Clip, Container};

/// A piano with a sample for each key, side and of sixteen velocities has 2,816.
const MAX_PAIRINGS: usize = 200_000;
/// No more zones sound for one note.
const MAX_LAYERS: usize = 16;
/// A volume that falls by less than this share of 100 dB is heard as held.
const HELD_DEPTH: f64 = 0.25;

/// It has at least one zone.
#[derive(Debug)]
pub(crate) struct Preset {
    zones: Vec<Zone>,
    is_kit: bool,
}

impl Preset {
    /// The preset at `place` among those of `tables`. `None` if it would be silent.
    pub(super) fn of(
        place: usize,
        tables: &Tables,
        container: &Container,
    ) -> Result<Option<Self>, FontError> {
        let (name, bags) = &tables.presets[place];
        let (mut zones, mut clips, mut pairings) = (Vec::new(), BTreeMap::new(), 0);
        for (outer, index) in zones_in(bags, Generator::Instrument, &[]) {
            let instrument = tables
                .instruments
                .get(index)
                .ok_or_else(|| damaged(messages::soundfont_instrument_missing()))?;
            let size = |bag: &RawBag| 1 + bag.settings.len() + bag.modulators.len();
            pairings += instrument.iter().map(size).sum::<usize>();
            if pairings > MAX_PAIRINGS {
                return Err(damaged(messages::soundfont_too_many_zones()));
            }
            for (inner, index) in zones_in(instrument, Generator::Sample, &modulator::DEFAULTS) {
                let Some(sample) = tables
                    .samples
                    .get(index)
                    .ok_or_else(|| damaged(messages::soundfont_sample_missing()))?
                else {
                    continue;
                };
                let new = || {
                    Clip::within(container, sample.bytes.clone(), sample.encoded, sample.rate)
                        .map(Arc::new)
                };
                zones.extend(Zone::of(&outer, &inner, sample, || {
                    clips.entry(index).or_insert_with(new).clone()
                }));
            }
        }
        let is_kit = name.bank == KIT_BANK;
        Ok((!zones.is_empty()).then_some(Self { zones, is_kit }))
    }

    /// Whether its keys name drums.
    pub(crate) fn is_kit(&self) -> bool {
        self.is_kit
    }

    /// Whether some zone is meant for `key`.
    pub(crate) fn has_key(&self, key: u8) -> bool {
        self.zones.iter().any(|zone| zone.keys.contains(&key))
    }

    /// The zones that sound for a note. Where there are none, the nearest are stretched to reach it.
    pub(crate) fn layers(&self, key: u8, velocity: u8) -> impl Iterator<Item = &Zone> {
        let nearest = move |zone: &Zone| {
            (
                key.clamp(*zone.keys.start(), *zone.keys.end()),
                velocity.clamp(*zone.velocities.start(), *zone.velocities.end()),
            )
        };
        let reached = self
            .zones
            .iter()
            .map(nearest)
            .min_by_key(|near| (near.0.abs_diff(key), near.1.abs_diff(velocity)));
        let (key, velocity) = reached.unwrap_or((key, velocity));
        self.zones
            .iter()
            .filter(move |zone| zone.keys.contains(&key) && zone.velocities.contains(&velocity))
            .take(MAX_LAYERS)
    }

    /// The samples of its notes at `velocity`, from the middle of the keyboard outwards. One may come many times.
    pub(crate) fn clips(&self, velocity: u8) -> impl Iterator<Item = &Arc<Clip>> {
        let keys = (0..64).flat_map(|step| [63 - step, 64 + step]);
        keys.flat_map(move |key| self.layers(key, velocity))
            .map(|zone| &zone.clip)
    }

    /// Whether a note in the middle of its range goes on for as long as it is held.
    pub(crate) fn holds(&self) -> bool {
        let key = (self.range().iter().sum::<f64>() / 2.0) as u8;
        let holds = |zone: &Zone| {
            let volume = Stages::of(&zone.settings(key, 100), Generator::Volume);
            zone.repeat.is_some() && volume.depth < HELD_DEPTH
        };
        self.layers(key, 100).any(holds)
    }

    /// Its lowest and highest key. Most presets claim all there are, so it is kept to the four octaves around middle C if it can be.
    pub(crate) fn range(&self) -> [f64; 2] {
        let low = self
            .zones
            .iter()
            .map(|zone| *zone.keys.start())
            .min()
            .unwrap_or(0);
        let high = self
            .zones
            .iter()
            .map(|zone| *zone.keys.end())
            .max()
            .unwrap_or(127);
        [36, 84].map(|key: u8| key.clamp(low, high).into())
    }
}

/// The MIDI velocity, from 1 to 127, of a `loudness` from 0 to 1.
pub(crate) fn velocity_of(loudness: f64) -> u8 {
    (127.0 * loudness).round().clamp(1.0, 127.0) as u8
}

/// The zones that name a `target`, each with its index. A first one that names none holds what the others share.
fn zones_in(
    bags: &[RawBag],
    target: Generator,
    defaults: &[Modulator],
) -> impl Iterator<Item = (Bag, usize)> {
    let under = |earlier: &Bag, bag: &RawBag| Bag {
        amounts: earlier.amounts.under(&bag.settings),
        modulators: modulator::overridden(&earlier.modulators, &bag.modulators),
    };
    let bare = Bag {
        amounts: Amounts::NONE,
        modulators: defaults.into(),
    };
    let first = bags.first().map(|bag| under(&bare, bag));
    let shared = first
        .filter(|first| first.amounts.index(target).is_none())
        .unwrap_or(bare);
    bags.iter().filter_map(move |bag| {
        let zone = under(&shared, bag);
        zone.amounts.index(target).map(|index| (zone, index))
    })
}
