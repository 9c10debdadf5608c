//! A bounded room for pages of samples that are all one size.
//!
//! It takes its memory in large chunks, for which the system can use huge pages. Taking it from the allocator
//! a page at a time costs a tenth of a short piece's rendering, in page faults.

use std::sync::{Mutex, MutexGuard, PoisonError, RwLock};

use memmap2::MmapMut;

/// The samples in a page.
pub(super) const PAGE: usize = 4_096;
pub(super) type Page = [i16; PAGE];
/// A huge page's worth.
const PAGES_IN_A_CHUNK: usize = 256;

/// Where a page is kept.
#[derive(Clone, Copy)]
pub(super) struct Slot(u32);

pub(super) struct PageStore {
    /// Each is made when it is first written to.
    chunks: Box<[RwLock<Option<MmapMut>>]>,
    slots: Mutex<Slots>,
    capacity: usize,
}

#[derive(Default)]
struct Slots {
    /// So many have ever been given out, and these have come back.
    issued: usize,
    returned: Vec<Slot>,
}

impl PageStore {
    /// Room for so many `pages`.
    pub(super) fn new(pages: usize) -> Self {
        Self {
            chunks: (0..pages.div_ceil(PAGES_IN_A_CHUNK))
                .map(|_| RwLock::default())
                .collect(),
            slots: Mutex::default(),
            capacity: pages,
        }
    }

    /// The share of its room that is taken, from 0 to 1.
    pub(super) fn share_taken(&self) -> f64 {
        let slots = self.slots();
        (slots.issued - slots.returned.len()) as f64 / self.capacity.max(1) as f64
    }

    /// Keeps a copy of `page`, if there is room.
    pub(super) fn keep(&self, page: &Page) -> Option<Slot> {
        let slot = self.take_slot()?;
        let (chunk, place) = self.place_of(slot);
        let mut chunk = chunk.write().unwrap_or_else(PoisonError::into_inner);
        if chunk.is_none() {
            *chunk = new_chunk();
        }
        let kept = chunk
            .as_mut()
            .map(|it| bytemuck::cast_slice_mut(it).as_chunks_mut().0[place] = *page);
        drop(chunk);
        if kept.is_none() {
            self.free([slot]);
        }
        kept.map(|()| slot)
    }

    /// Copies the page that is kept at `slot`.
    pub(super) fn fetch(&self, slot: Slot, page: &mut Page) {
        let (chunk, place) = self.place_of(slot);
        if let Some(chunk) = &*chunk.read().unwrap_or_else(PoisonError::into_inner) {
            page.copy_from_slice(&bytemuck::cast_slice(chunk)[place * PAGE..][..PAGE]);
        }
    }

    /// Takes `slots` back.
    pub(super) fn free(&self, slots: impl IntoIterator<Item = Slot>) {
        self.slots().returned.extend(slots);
    }

    /// Gives the system back each chunk that keeps no page.
    pub(super) fn shrink(&self) {
        let slots = self.slots();
        let mut unused = vec![0; self.chunks.len()];
        let never_issued = slots.issued..self.chunks.len() * PAGES_IN_A_CHUNK;
        for number in slots
            .returned
            .iter()
            .map(|it| it.0 as usize)
            .chain(never_issued)
        {
            unused[number / PAGES_IN_A_CHUNK] += 1;
        }
        for (chunk, _) in self
            .chunks
            .iter()
            .zip(unused)
            .filter(|it| it.1 == PAGES_IN_A_CHUNK)
        {
            *chunk.write().unwrap_or_else(PoisonError::into_inner) = None;
        }
    }

    fn take_slot(&self) -> Option<Slot> {
        let mut slots = self.slots();
        slots.returned.pop().or_else(|| {
            let slot = (slots.issued < self.capacity).then_some(Slot(slots.issued as u32))?;
            slots.issued += 1;
            Some(slot)
        })
    }

    fn place_of(&self, Slot(number): Slot) -> (&RwLock<Option<MmapMut>>, usize) {
        let number = number as usize;
        (
            &self.chunks[number / PAGES_IN_A_CHUNK],
            number % PAGES_IN_A_CHUNK,
        )
    }

    fn slots(&self) -> MutexGuard<'_, Slots> {
        self.slots.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

fn new_chunk() -> Option<MmapMut> {
    let chunk = MmapMut::map_anon(PAGES_IN_A_CHUNK * size_of::<Page>()).ok()?;
    // It is only advice, and the chunk works without.
    #[cfg(target_os = "linux")]
    chunk.advise(memmap2::Advice::HugePage).ok();
    Some(chunk)
}
