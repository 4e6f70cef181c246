//! How large an automaton may be for the page to read it without asking.

use crate::automaton::StreettForm;
use crate::error::{Error, Limit, Result};
use crate::limits::Limits;

/// How long the page may stop responding while it reads an automaton, or converts one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Wait {
    /// Under a second.
    #[default]
    Short,
    /// The user has agreed to it, or the work is a worker's.
    Long,
}

const MOST_MEGABYTES: usize = 1;
const MOST_STATES: usize = 5000;
const MOST_PAIRS: usize = 128;
const MOST_NODES: usize = 20_000;
const MOST_EDGES_BUILT: usize = 100_000;
const MOST_STEPS: u64 = 10_000_000;

impl Wait {
    pub fn limits(self) -> Limits {
        match self {
            Wait::Short => Limits {
                input_bytes: MOST_MEGABYTES << 20,
                input_states: MOST_STATES,
                pairs: MOST_PAIRS,
                states: MOST_STATES,
                edges: Some(MOST_EDGES_BUILT),
                steps: Some(MOST_STEPS),
            },
            Wait::Long => Limits::default(),
        }
    }

    /// Each step computes the trees in view, so they must be small enough too.
    pub fn check_trees(self, form: &StreettForm) -> Result<()> {
        let nodes_of_a_state: usize =
            (0..form.conditions.len()).map(|tree| form.mu(tree) + 1).sum();
        if self == Wait::Short && form.automaton.state_count() * nodes_of_a_state > MOST_NODES {
            let cause = format!("its trees can have more than {MOST_NODES} nodes");
            return Err(Error::past(Limit::InputStates, cause));
        }
        Ok(())
    }

    /// If a longer wait might avoid `error`, what is too large, as a clause.
    pub fn obstacle(self, error: &Error) -> Option<String> {
        match error.raisable_limit().filter(|_| self == Wait::Short)? {
            Limit::InputBytes => Some(format!("it is longer than {MOST_MEGABYTES} MB")),
            Limit::InputStates | Limit::Pairs => Some(error.cause().into()),
            Limit::States => Some("it takes long to prepare for the trees".into()),
        }
    }
}
