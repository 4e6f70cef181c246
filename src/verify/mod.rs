//! Comparing languages, and finding where a construction, or a student, goes wrong.

mod attempt;
mod breakpoint;
mod compare;
mod divergence;
mod failing_runs;
mod letters;
mod misprints;
mod notation;
mod refute;
mod shrink;
mod simplifications;
#[cfg(test)]
mod tests;
mod trace;

pub use attempt::{BrokenRule, first_broken_rule};
pub use breakpoint::{Breakpoint, Hit, Moment, run_until, shortest_word_to};
pub use compare::{Difference, compare, compare_with_progress, remark_on_letters};
pub use divergence::{Divergence, first_divergence};
pub use failing_runs::{FailingRun, failing_runs};
pub use misprints::{MISPRINTS, Misprint};
pub use refute::{Refutation, refute};
pub use shrink::shrink;
pub use trace::{TraceCheck, check_trace};
