//! The constructions, behind one interface.
//!
//! Front ends pick a [`Method`] and know only the [`Construction`] that it gives. A construction
//! implements [`Definition`], and has a line in `method.rs`.

// A file imports only from the groups before its own.
mod bytes;
mod numbers;
pub mod prose;
mod snapshot;

mod event;
mod notation;
mod terms;

mod definition;

mod breakpoint;
pub mod musts;
mod safra;
mod subset;

mod method;

mod interface;
mod lasso;

mod adapter;
mod trace;

mod segments;

#[cfg(test)]
mod tests;

pub use bytes::{put, take};
pub use definition::{Condition, Definition, Invariant, Obligations, Rules};
pub use event::{Event, EventKind, Label};
pub use interface::{Construction, Fate, Loop, Macrostate, Step};
pub use method::{Kind, Method, Task};
pub use notation::{Colouring, Notation, state_list};
pub use numbers::{Bucket, Colour, Identity, Index, Name, Priority};
pub use segments::{SegmentFinder, Segments};
pub use snapshot::{NodeId, ShownNode, Snapshot};
pub use terms::{PhaseTerms, Terms};
pub use trace::Trace;
