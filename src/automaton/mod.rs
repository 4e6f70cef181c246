//! States, letters, acceptance and lasso words, and the reduction of any automaton to Streett form.

mod acceptance;
mod alphabet;
mod bits;
mod branches;
mod builder;
mod clauses;
mod families;
mod graph;
mod label;
mod letter;
mod minterms;
mod notice;
mod partition;
mod parts;
mod random;
mod renumbering;
mod sparse;
mod split;
mod streett;
mod word;

pub use acceptance::{Acceptance, Formula, MarkSet, Marks, ParityKind};
pub use alphabet::Alphabet;
pub use bits::{Bits, Set};
pub use builder::Builder;
pub use clauses::{Clause, Kind, single_condition, streett_conditions};
pub use families::{loding, michel};
pub use graph::{Automaton, Edge, LabelId, MarksId, State};
pub use label::{Cube, Label};
pub use letter::Letter;
pub use notice::{Notice, Notices};
pub use partition::{Partition, union_of_many};
pub use parts::{EdgePart, Parts, StatePart};
#[cfg(test)]
pub use random::arbitrary;
pub use random::{Recipe, random_streett};
pub use renumbering::Renumbering;
pub use sparse::Sparse;
pub use split::state_based;
pub use streett::{StreettForm, StreettPair};
pub use word::Word;
