//! What is open: a text or a formula, its automaton, and the ways to change it.

mod comments;
pub mod edit;
pub mod editor;
pub mod examples;
pub mod field;
pub mod letters;
pub mod places;
pub mod preview;
mod source;
mod splice;
pub mod version;
mod wait;

pub use source::{Document, Draft, Formulas, Source, is_formula};
pub use wait::{Wait, too_slow_to_prepare};
