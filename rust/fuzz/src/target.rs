//! The target for `cargo fuzz`. `TONEBRUSH_PARSER` names the parser, and `./run fuzz` sets it.

#![no_main]

use std::sync::LazyLock;

use tonebrush_fuzz::{Check, PARSERS};

static CHECK: LazyLock<Check> = LazyLock::new(|| {
    // libFuzzer's hook would end the run at a panic of Symphonia's, which the reader catches. One that gets out still ends it.
    let fuzzers_hook = std::panic::take_hook();
    std::panic::set_hook(Box::new(move |panic| {
        if !panic
            .location()
            .is_some_and(|it| it.file().contains("symphonia"))
        {
            fuzzers_hook(panic);
        }
    }));

    let wanted = std::env::var("TONEBRUSH_PARSER").unwrap_or_default();
    let parser = PARSERS.iter().find(|(name, _)| *name == wanted);
    parser
        .expect("TONEBRUSH_PARSER names a folder of rust/fuzz/seeds")
        .1
});

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    CHECK(input);
});
