//! Listens to the instruments and the engine from outside.

mod additive;
mod bells;
mod engine;
mod instruments;
mod loudness;
mod own;
mod strings;

#[global_allocator]
static ALLOCATOR: assert_no_alloc::AllocDisabler = assert_no_alloc::AllocDisabler;
