//! Questions about automata that are answered on their graphs. Nothing here uses trees, so these
//! answers can check the construction's.

mod alternation;
mod buchi;
mod bundled_cycles;
mod bundles;
mod cycle_parts;
mod cycles;
mod degeneralize;
mod fin_removal;
mod graph;
mod labels;
mod lasso;
mod marked;
mod membership;
mod product;
mod sccs;
mod simulation;
mod truth_table;
mod words;
mod work;

pub use alternation::{Alternating, Branching, remove_alternation};
pub use buchi::to_buchi;
pub use cycles::{
    Case, Cycle, cases_within, maximal_satisfying, some_satisfying, split, trim, union_of,
};
pub use fin_removal::{BuchiForm, remove_fin};
pub use graph::{Arc, ArcId, Graph};
pub use labels::Labels;
pub use marked::{ALWAYS, MarkedGraph};
pub use membership::{Run, accepts, accepts_within, some_run};
pub use product::{Product, product, union};
pub use sccs::{Sccs, sccs};
pub use simulation::Simulation;
pub use words::{accepted_word, common_word, is_empty};
pub use work::Work;

#[cfg(test)]
mod tests;
