//! Determinization of ω-automata with Cai and Zhang's reduced Safra trees (µSTS).

// Each front end uses only part of the core, so dead code shows when all of them are built.
#![cfg_attr(
    not(all(feature = "cli", feature = "web", feature = "js")),
    allow(dead_code, unused_imports)
)]
#![forbid(unsafe_code)]

mod error;
mod limits;

// A module imports only from those before it.
mod automaton;

mod format;

mod analysis;

mod tree;

mod determinize;

mod verify;

mod draw;

mod explorer;

pub use automaton::Automaton;
pub use error::{Error, ErrorKind, Place};
pub use limits::Limits;
