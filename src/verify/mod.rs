//! Comparing languages, and finding where a construction goes wrong.

mod breakpoint;
mod compare;
mod cuts;
mod divergence;
mod letters;
mod misprints;
mod refute;
mod shrink;
#[cfg(test)]
mod tests;
mod trace;
mod written;

pub use breakpoint::{Breakpoint, Hit, Moment, run_until, shortest_word_to};
pub use compare::{Difference, align, compare, compare_with_progress};
pub use divergence::{Divergence, first_divergence};
pub use misprints::{MISPRINTS, Misprint};
pub use refute::{Refutation, refute};
pub use shrink::shrink;
pub use trace::{TraceCheck, check_trace};
