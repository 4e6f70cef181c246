//! How large an automaton may be for the page to read it without asking.

use crate::error::{Error, Limit};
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
const MOST_STATES_READ: usize = 10_000;
const MOST_STATES_BUILT: usize = 5000;
const MOST_EDGES_BUILT: usize = 100_000;
const MOST_STEPS: u64 = 10_000_000;

impl Wait {
    pub fn limits(self) -> Limits {
        match self {
            Wait::Short => Limits {
                input_bytes: MOST_MEGABYTES << 20,
                input_states: MOST_STATES_READ,
                states: MOST_STATES_BUILT,
                edges: Some(MOST_EDGES_BUILT),
                steps: Some(MOST_STEPS),
                ..Limits::default()
            },
            Wait::Long => Limits::default(),
        }
    }

    /// If a longer wait might avoid `error`, what is too large, as a clause.
    pub fn obstacle(self, error: &Error) -> Option<String> {
        match error.raisable_limit().filter(|_| self == Wait::Short)? {
            Limit::InputBytes => Some(format!("it is longer than {MOST_MEGABYTES} MB")),
            Limit::InputStates => Some(format!("it has more than {MOST_STATES_READ} states")),
            Limit::States => Some("the form in which the trees read it takes long to make".into()),
            Limit::Pairs => None,
        }
    }
}
