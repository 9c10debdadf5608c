//! Keeps what the resampler makes of a recording at a steady pitch, since music comes back to the same notes.
//!
//! A page is the same whichever note first asks for it, and whether or not there is room to keep it.
//! So what is kept changes the time that a piece takes, and none of its samples.

use std::collections::HashMap;
use std::ops::Range;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, Mutex, MutexGuard, OnceLock, PoisonError};

use tonebrush_dsp::{Resampler, TICK, Tick, read_ramped, to_16_bits};

use super::page_store::{PAGE, Page, PageStore, Slot};
use super::region::Region;

/// Room is made when more than the second share of the pages or of these is taken, until it is the first.
const MOST_TRANSPOSITIONS: usize = 4_096;
const SHARES_TAKEN: [f64; 2] = [0.9, 0.97];
const PAGE_TICKS: usize = PAGE / TICK;
/// No more of one note is kept: eight seconds at 48 kHz.
const KEPT_PAGES: usize = 96;
/// A page is stored at this gain, since a resampled wave may peak above its samples.
const HEADROOM: f32 = 0.7;
/// At a larger step a page would read much of a recording for very little sound.
const LARGEST_STEP: f64 = 4.0;

/// Tells one transposition from all others.
#[derive(Clone, PartialEq, Eq, Hash)]
struct Key {
    clip: u64,
    span: Range<usize>,
    repeat: Option<Range<usize>>,
    step_bits: u64,
}

/// The pages of one region at one step.
struct Pages {
    slots: [OnceLock<Slot>; KEPT_PAGES],
    store: Arc<PageStore>,
}

impl Drop for Pages {
    fn drop(&mut self) {
        self.store
            .free(self.slots.iter_mut().filter_map(OnceLock::take));
    }
}

/// All that are kept. Any thread but the audio callback may use them.
pub(crate) struct Transpositions {
    /// Each with the number of the request that last asked for it.
    kept: Mutex<HashMap<Key, (Arc<Pages>, usize)>>,
    requests: AtomicUsize,
    store: Arc<PageStore>,
}

impl Transpositions {
    /// With room for so many `bytes`. A minute of sound takes under 6 MB.
    pub(crate) fn with_budget(bytes: usize) -> Self {
        Self::with_room_for(bytes / size_of::<Page>())
    }

    fn with_room_for(pages: usize) -> Self {
        Self {
            kept: Mutex::default(),
            requests: AtomicUsize::new(0),
            store: PageStore::new(pages).into(),
        }
    }

    /// A reader of `region` at all but exactly `step`, from the tick in which `place` falls. `None` if that step is not worth keeping.
    pub(crate) fn reader(&self, region: &Region, step: f64, place: f64) -> Option<Transposition> {
        if step <= 0.0 || step > LARGEST_STEP {
            return None;
        }
        let step = Resampler::quick_step_near(step);
        let key = Key {
            clip: region.recording.clip().serial(),
            span: region.span.clone(),
            repeat: region.repeat.clone(),
            step_bits: step.to_bits(),
        };
        Some(Transposition {
            pages: self.pages_of(key),
            region: region.clone(),
            step,
            tick: (place / step) as usize / TICK,
            page: None,
        })
    }

    /// Drops those that are not sounding.
    pub(crate) fn free_idle(&self) {
        self.lock()
            .retain(|_, (pages, _)| Arc::strong_count(pages) > 1);
        self.store.shrink();
    }

    fn pages_of(&self, key: Key) -> Arc<Pages> {
        let mut kept = self.lock();
        let (pages, last_use) = kept.entry(key).or_insert_with(|| {
            let (slots, store) = ([const { OnceLock::new() }; _], self.store.clone());
            (Arc::new(Pages { slots, store }), 0)
        });
        *last_use = self.requests.fetch_add(1, Ordering::Relaxed);
        let pages = pages.clone();
        if self.share_taken(kept.len()) > SHARES_TAKEN[1] {
            self.make_room(&mut kept);
        }
        pages
    }

    /// Drops the idle ones that were least recently used.
    fn make_room(&self, kept: &mut HashMap<Key, (Arc<Pages>, usize)>) {
        let idle = kept.iter().filter(|(_, it)| Arc::strong_count(&it.0) == 1);
        let mut idle = Vec::from_iter(idle.map(|(key, (_, last_use))| (*last_use, key.clone())));
        idle.sort_unstable_by_key(|(last_use, _)| *last_use);
        for (_, key) in idle {
            if self.share_taken(kept.len()) <= SHARES_TAKEN[0] {
                break;
            }
            kept.remove(&key);
        }
    }

    fn share_taken(&self, transpositions: usize) -> f64 {
        self.store
            .share_taken()
            .max(transpositions as f64 / MOST_TRANSPOSITIONS as f64)
    }

    fn lock(&self) -> MutexGuard<'_, HashMap<Key, (Arc<Pages>, usize)>> {
        self.kept.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// Reads a region at a steady step. It allocates, and takes locks.
pub(crate) struct Transposition {
    region: Region,
    step: f64,
    pages: Arc<Pages>,
    /// The number of the next tick.
    tick: usize,
    /// A copy of the page that is being read. One run of copying fetches it from memory far sooner than reading it tick by tick would.
    page: Option<Box<Page>>,
}

impl Transposition {
    pub(crate) fn step(&self) -> f64 {
        self.step
    }

    /// Where in the region the next tick begins.
    pub(crate) fn place(&self) -> f64 {
        (self.tick * TICK) as f64 * self.step
    }

    /// Writes the next tick, while the gain moves from the first of `gains` to the second.
    pub(crate) fn read(&mut self, gains: [f32; 2], out: &mut Tick) {
        let (within, is_first) = (self.tick % PAGE_TICKS, self.page.is_none());
        let page = self.page.get_or_insert_with(|| Box::new([0; PAGE]));
        if within == 0 || is_first {
            self.pages
                .fill(page, self.tick / PAGE_TICKS, &self.region, self.step);
        }
        self.tick += 1;
        let [from, to] = gains.map(|gain| gain * const { 1.0 / HEADROOM });
        read_ramped(&page.as_chunks().0[within], from, to, out);
    }
}

impl Pages {
    /// Writes the page with that `number` of `region` at `step`: from the store, or else afresh and into the store too.
    #[cold]
    fn fill(&self, page: &mut Page, number: usize, region: &Region, step: f64) {
        let cell = self.slots.get(number);
        if let Some(&slot) = cell.and_then(OnceLock::get) {
            return self.store.fetch(slot, page);
        }
        let mut ticks = [[0.0; TICK]; PAGE_TICKS];
        Resampler::read_at(region, step, number * PAGE, &mut ticks);
        to_16_bits(ticks.as_flattened(), HEADROOM, page);

        // Another thread may have made the same page meanwhile.
        let spare = cell.and_then(|cell| cell.set(self.store.keep(page)?).err());
        self.store.free(spare);
    }
}

#[cfg(test)]
mod tests {
    use tonebrush_score::Hertz;

    use super::*;
    use crate::recorded::{Recording, bundled};

    fn region() -> Region {
        let clip = bundled::note("cello", Hertz(110.0), 0.75).clip.clone();
        Region::whole(Recording::new(clip).into())
    }

    fn ticks_of(kept: &Transpositions, region: &Region, step: f64) -> Vec<Tick> {
        let mut reader = kept.reader(region, step, 0.0).unwrap();
        let mut ticks = vec![[0.0; TICK]; 10 * PAGE_TICKS];
        ticks.iter_mut().for_each(|it| reader.read([1.0; 2], it));
        ticks
    }

    #[test]
    fn a_note_is_the_same_whether_it_is_new_or_kept_or_has_no_room() {
        let (region, [ample, full]) = (region(), [99, 0].map(Transpositions::with_room_for));
        let new = ticks_of(&ample, &region, 1.03);
        assert!(new == ticks_of(&ample, &region, 1.03) && new == ticks_of(&full, &region, 1.03));

        let mut exact = vec![[0.0; TICK]; new.len()];
        Resampler::read_at(&region, 1.03, 0, &mut exact);
        let errors = (new.as_flattened().iter().zip(exact.as_flattened())).map(|(a, b)| a - b);
        assert!(tonebrush_dsp::peak(&Vec::from_iter(errors)) < 1.0 / 32_768.0);
    }

    #[test]
    fn ever_new_pitches_stay_within_the_budget_and_all_memory_comes_back() {
        let (region, kept) = (region(), Transpositions::with_room_for(25));
        for cents in 0..40 {
            let step = 1.0 + f64::from(cents) / 1_700.0;
            let (new, again) = (
                ticks_of(&kept, &region, step),
                ticks_of(&kept, &region, step),
            );
            assert!(new == again && kept.store.share_taken() >= 0.4 && kept.lock().len() < 6);
        }
        kept.free_idle();
        assert_eq!(kept.store.share_taken(), 0.0);
        assert!(ticks_of(&kept, &region, 1.03) == ticks_of(&kept, &region, 1.03));
    }
}
