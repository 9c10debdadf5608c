//! One recording in memory. It is decoded a page at a time, when that is first read, so a short
//! note pays for little of it and one that is joined part-way starts at once.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, OnceLock};

use tonebrush_dsp::Signal;

use super::clip::Clip;
use super::tail::Tail;

pub(crate) struct Recording {
    clip: Arc<Clip>,
    pages: Box<[OnceLock<Box<[i16]>>]>,
    /// Of the pages that are decoded.
    bytes: AtomicUsize,
    tail: OnceLock<Tail>,
}

impl Recording {
    pub(crate) fn new(clip: Arc<Clip>) -> Self {
        Self {
            pages: vec![OnceLock::new(); clip.frames.div_ceil(clip.page_frames())].into(),
            bytes: AtomicUsize::new(0),
            tail: OnceLock::new(),
            clip,
        }
    }

    pub(crate) fn clip(&self) -> &Arc<Clip> {
        &self.clip
    }

    /// It is measured when it is first asked for, which allocates.
    pub(crate) fn tail(&self) -> Tail {
        *self.tail.get_or_init(|| Tail::of(self))
    }

    /// Decodes every page. After that, reading neither allocates nor waits.
    pub(crate) fn decode(&self) {
        for page in 0..self.pages.len() {
            self.page(page);
        }
    }

    pub(crate) fn bytes(&self) -> usize {
        self.bytes.load(Ordering::Relaxed)
    }

    /// Decodes the page, or waits for the thread that is doing so. Past the last there is an empty one.
    fn page(&self, page: usize) -> &[i16] {
        let decode = || {
            let samples = self.clip.read_page(page);
            self.bytes
                .fetch_add(size_of_val(&*samples), Ordering::Relaxed);
            samples
        };
        self.pages
            .get(page)
            .map_or(&[], |cell| cell.get_or_init(decode))
    }
}

impl Signal for Recording {
    fn read(&self, start: usize, mut out: &mut [f32]) {
        let length = self.clip.page_frames();
        let (mut page, mut within) = (start / length, start % length);
        while page + 1 < self.pages.len() && within + out.len() > length {
            let (now, later) = out.split_at_mut(length - within);
            self.page(page).read(within, now);
            (page, within, out) = (page + 1, 0, later);
        }
        self.page(page).read(within, out);
    }
}
