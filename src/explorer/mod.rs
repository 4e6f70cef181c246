//! What the user has open and where they are in it: one state, [`Explorer`], and one reducer,
//! [`Explorer::apply`]. Nothing here knows of the browser.

mod action;
pub mod bench;
pub mod cursor;
mod document;
pub mod edit;
pub mod editor;
pub mod examples;
pub mod explain;
pub mod export;
mod findings;
mod inspect;
pub mod job;
pub mod lessons;
pub mod letters;
pub mod measure;
pub mod pictures;
pub mod player;
pub mod practice;
pub mod rival;
mod screen;
pub mod session;
mod spotlight;
mod state;
#[cfg(test)]
mod tests;
pub mod timeline;
pub mod tour;
mod trace;
pub mod verdict;
pub mod whole;

pub use action::{Action, in_page_terms};
pub use cursor::{Cursor, Grain, Moment};
pub use document::Document;
pub use export::Medium;
pub use screen::{Panel, Screen, View};
pub use state::{Beside, Draft, Explorer};
pub use trace::{Frame, Trace};
pub use verdict::Verdict;
