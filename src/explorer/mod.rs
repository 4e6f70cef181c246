//! What the user has open and where they are in it: one state, [`Explorer`], and one reducer,
//! [`Explorer::apply`]. Nothing here knows of the browser.
//!
//! Only the files of the last group know the whole state. A feature's folder takes the document and
//! the current frame, and imports only from those before it.

mod answered;
mod hash;
pub mod screen;
pub mod wording;

pub mod document;

pub mod stepping;

pub mod debugging;
pub mod teaching;

pub mod jobs;

mod action;
mod answers;
pub mod arrival;
mod comparing;
mod findings;
mod held;
pub mod keeper;
mod opening;
mod reducer;
mod resuming;
pub mod session;
pub mod shelf;
mod state;
#[cfg(test)]
mod tests;
mod waiting;

pub use action::{Action, Check, Opening};
pub use answers::{News, Status};
pub use findings::THE_FORMULA;
pub use state::{Explorer, Unsent};
