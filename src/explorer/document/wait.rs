//! How large an automaton may be for the page to read it without asking.

use crate::automaton::{Automaton, StreettForm};
use crate::error::{Error, Limit, Result};
use crate::format::read_automata;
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
    /// Runs a task that reads or converts an automaton. What it refuses within any wait, it refuses
    /// in its own words.
    pub fn run<T>(self, task: impl FnOnce(&Limits) -> Result<T>) -> Result<T> {
        if self == Wait::Long {
            return task(&Limits::default());
        }
        let limits = Limits {
            states: MOST_STATES,
            edges: Some(MOST_EDGES_BUILT),
            steps: Some(MOST_STEPS),
            ..Limits::default()
        };
        task(&limits).map_err(|error| match error.raisable_limit() {
            Some(Limit::States) => too_slow_to_prepare(),
            _ => error,
        })
    }

    pub fn read(self, text: &str) -> Result<Vec<Automaton>> {
        self.check_length(text.len())?;
        self.run(|limits| read_automata(text, limits))
    }

    pub fn check_length(self, bytes: usize) -> Result<()> {
        // What is too long for any wait is left to the reader to refuse.
        let is_long = bytes > MOST_MEGABYTES << 20 && bytes <= Limits::default().input_bytes;
        self.check(is_long, format!("it is longer than {MOST_MEGABYTES} MB"))
    }

    pub fn form_of(self, input: &Automaton) -> Result<StreettForm> {
        let has_many_states = input.state_count() > MOST_STATES;
        self.check(has_many_states, format!("it has more than {MOST_STATES} states"))?;
        let form = self.run(|limits| StreettForm::of(input, limits))?;
        let states = form.automaton.state_count();
        if self == Wait::Short && states > MOST_STATES {
            return Err(too_slow_to_prepare());
        }
        let pairs: usize = form.conditions.iter().map(Vec::len).sum();
        self.check(pairs > MOST_PAIRS, format!("it has more than {MOST_PAIRS} Streett pairs"))?;
        let nodes: usize =
            (0..form.conditions.len()).map(|tree| states * (form.mu(tree) + 1)).sum();
        self.check(nodes > MOST_NODES, format!("its trees can have more than {MOST_NODES} nodes"))?;
        Ok(form)
    }

    fn check(self, is_too_large: bool, cause: String) -> Result<()> {
        if is_too_large && self == Wait::Short {
            return Err(Error::past(Limit::States, cause));
        }
        Ok(())
    }

    /// If a longer wait might avoid `error`, its cause, as a clause about the automaton.
    pub fn obstacle(self, error: &Error) -> Option<&str> {
        let may_help = self == Wait::Short && error.raisable_limit() == Some(Limit::States);
        may_help.then(|| error.cause())
    }
}

pub fn too_slow_to_prepare() -> Error {
    Error::past(Limit::States, "it takes long to prepare for the trees")
}
