//! The studio for Kotlin, through JNI. It holds no logic of its own.
//!
//! Each function is declared once, under `natives`. Records and enums cross as JSON, and are declared
//! by deriving `JsonSchema` where they are defined. `./run bridge` generates the Kotlin side from
//! both, and a test fails when that is out of date. Every error and panic becomes a `StudioException`.

#![allow(
    unsafe_code,
    reason = "exporting a symbol and writing to a direct buffer need it"
)]

mod context;
mod convert;
mod declare;
mod failure;
mod frame;
mod handles;
#[cfg(test)]
mod kotlin;
mod natives;
