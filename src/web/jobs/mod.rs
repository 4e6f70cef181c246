//! The workers, and what is built in them.

mod automaton;
mod news;
mod outcome;
mod panels;
mod worker;

pub use automaton::WholeAutomaton;
pub use news::news_band;
pub use outcome::{Limit, Outcome};
pub use panels::{Conditions, Search, Sizes, StateDetails};
pub use worker::use_workers;
