//! Listens to the instruments and the engine from outside.

mod additive;
mod bells;
mod engine;
mod instruments;
mod loudness;
mod own;
mod strings;

use tonebrush_score::Composition;
use tonebrush_synth::{Export, ExportSettings, SampleRate};

#[global_allocator]
static ALLOCATOR: assert_no_alloc::AllocDisabler = assert_no_alloc::AllocDisabler;

/// An export of `piece` on the built-in instruments, without the hall.
fn dry_export(piece: Composition) -> Export {
    let settings = ExportSettings {
        rate: SampleRate::USUAL,
        threads: None,
        reverb: false,
    };
    Export::new(piece, Default::default(), settings).unwrap()
}
