//! The whole deterministic automaton, which stays in the worker and answers questions there.

mod built;
mod excerpt;
mod files;
mod summary;

pub use built::{Build, Deterministic, MOST_WITH_TREES};
pub use excerpt::{Excerpt, Query, TableRow};
pub use summary::{Condition, Summary};
