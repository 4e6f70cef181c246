//! One construction on one word: where the user is, and the pictures and sentences of that place.

pub mod acceptance;
pub mod chosen_run;
pub mod compared;
mod cursor;
pub mod follow;
mod frame;
pub mod input;
mod instance;
pub mod its;
pub mod journey;
pub mod player;
pub mod runs;
pub mod settling;
pub mod spotlight;
pub mod tree;
pub mod verdict;
pub mod why;
mod why_green;

pub use cursor::{Cursor, Grain, Moment};
pub use frame::Frame;
pub use instance::Instance;
#[cfg(test)]
pub use instance::MOST_LETTERS;
