//! Comparing languages, and finding where a construction goes wrong.

mod compare;

pub use compare::{Difference, align, compare, compare_with_progress};
