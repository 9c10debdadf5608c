//! Every function that Kotlin can call, by what it works on.

#![allow(non_snake_case, reason = "the functions have their Kotlin names")]

pub(crate) mod app;
pub(crate) mod arrangement;
pub(crate) mod canvas;
pub(crate) mod document;
pub(crate) mod files;
pub(crate) mod song;
pub(crate) mod stage;
pub(crate) mod tools;
