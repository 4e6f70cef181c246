//! Hunting a fault: another program's automaton or trace, a misprint, a breakpoint.

pub mod breakpoints;
pub mod candidate;
pub mod finding;
pub mod stops;
pub mod trace;
