//! Every bound on work and memory, so that no input can hang the program or exhaust it.

use crate::error::{Error, Limit, Result};
use serde::{Deserialize, Serialize};

/// Atomic propositions or named letters of one automaton.
pub(crate) const MAX_PROPOSITIONS: usize = 4096;
/// Alternations of `&` and `|` in an acceptance formula. Formulas are walked recursively, and this
/// many frames fit WebAssembly's stack.
pub(crate) const MAX_NESTING: usize = 500;
/// Brackets that are open at once. Reading them takes no stack.
pub(crate) const MAX_BRACKETS: usize = 10_000;
/// Acceptance sets that an automaton declares.
pub(crate) const MAX_ACCEPTANCE_SETS: usize = 1 << 16;
/// Nodes in the decision diagram of one label.
pub(crate) const MAX_LABEL_NODES: usize = 200_000;
/// Classes of letters that the edges out of one set of states tell apart.
pub(crate) const MAX_LETTER_CLASSES: usize = 1 << 16;

/// The limits that a caller can raise. Passing one gives an error of kind
/// [`Limit`](crate::ErrorKind::Limit).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Limits {
    /// Bytes of one input file.
    pub input_bytes: usize,
    /// States of an automaton that is read.
    pub input_states: usize,
    /// Streett pairs over all trees, once the acceptance formula is split.
    pub pairs: usize,
    /// States of an automaton that is built.
    pub states: usize,
    /// Edges of an automaton that is built, where they are not to follow from `states`.
    #[serde(skip)]
    pub(crate) edges: Option<usize>,
    /// Likewise for the steps of an analysis.
    #[serde(skip)]
    pub(crate) steps: Option<u64>,
}

impl Default for Limits {
    /// As many states may be read as may be built, so that output reads back.
    fn default() -> Self {
        Limits {
            input_bytes: 256 << 20,
            input_states: 2_000_000,
            pairs: 1024,
            states: 2_000_000,
            edges: None,
            steps: None,
        }
    }
}

impl Limits {
    /// Edges allowed for each state that is allowed. It bounds memory on large alphabets.
    const EDGES_PER_STATE: usize = 16;
    const LEAST_EDGES: usize = 1 << 20;

    pub(crate) fn check_input_bytes(&self, bytes: usize) -> Result<()> {
        check(bytes, self.input_bytes, "the input has", "bytes", Limit::InputBytes)
    }

    pub(crate) fn check_input_states(&self, states: usize) -> Result<()> {
        check(states, self.input_states, "the input has", "states", Limit::InputStates)
    }

    pub(crate) fn check_pairs(&self, pairs: usize) -> Result<()> {
        check(
            pairs,
            self.pairs,
            "the acceptance formula splits into",
            "Streett pairs",
            Limit::Pairs,
        )
    }

    pub(crate) fn check_states(&self, states: usize) -> Result<()> {
        check(states, self.states, "the automaton being built has", "states", Limit::States)
    }

    pub(crate) fn check_edges(&self, edges: usize) -> Result<()> {
        let in_proportion = self.states.saturating_mul(Self::EDGES_PER_STATE);
        let most = self.edges.unwrap_or(in_proportion.max(Self::LEAST_EDGES));
        check(edges, most, "the automaton being built has", "edges", Limit::States)
    }
}

#[inline]
fn check(count: usize, most: usize, subject: &str, unit: &str, limit: Limit) -> Result<()> {
    // Everything counted here is numbered with 32 bits.
    let most = most.min(i32::MAX as usize);
    if count <= most {
        return Ok(());
    }
    Err(Error::past(limit, format!("{subject} more than {most} {unit}")))
}
