//! Questions about automata that are answered on their graphs. Nothing here uses trees, so these
//! answers can check the construction's.

mod emptiness;
mod lasso;
mod membership;
mod product;
mod sccs;
mod words;

pub use membership::{Run, accepts, accepts_within, some_run};
pub use sccs::sccs;
pub use words::{accepted_word, common_word};

#[cfg(test)]
mod tests;
