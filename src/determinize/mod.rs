//! Exploration of all the states of a construction, to a whole automaton.

pub mod classes;
pub mod exploration;
#[cfg(test)]
mod fused_tests;
mod marks;
pub mod parity;
mod sink;
pub mod store;
mod successors;
#[cfg(test)]
mod tests;
pub mod transitions;

pub use exploration::Progress;
pub use sink::{Sink, complete_over_propositions};

use crate::automaton::{Automaton, Bits, MarksId, Set, Sparse, State, StreettForm};
use crate::construction::musts::Options;
use crate::construction::{Condition, Definition, Kind, Method, Name, Rules, Task};
use crate::error::Result;
use crate::limits::Limits;
use exploration::Exploration;
use serde::{Deserialize, Serialize};
use std::rc::Rc;
use store::Store;

/// The acceptance condition of the deterministic automaton.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Output {
    /// The paper's automaton: a state for each tree, and a Rabin pair for each name.
    #[default]
    Rabin,
    /// Trees with their nodes ranked by age, and a priority on each edge. It does not keep to the
    /// paper's bound on states, and so does not settle its open problem.
    Parity,
    /// The smallest parity automaton that can be found quickly. Its states are not trees.
    Compact,
    /// The states of [`Output::Compact`], with a Rabin pair for each even priority.
    CompactRabin,
}

/// What to build.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Settings {
    /// The acceptance condition of the result.
    pub output: Output,
    /// Accept exactly the words that the input rejects.
    pub complement: bool,
    /// Which trees to use.
    pub options: Options,
    /// When to give up.
    pub limits: Limits,
    /// The classic constructions have their own acceptance and no options, so with them `output`
    /// and `options` must stay at their defaults.
    #[serde(default)]
    pub construction: Kind,
}

impl Settings {
    pub(crate) fn method(&self) -> Method {
        let kind = match (self.construction, self.output) {
            (Kind::Musts, Output::Parity) => Kind::RankedMusts,
            (kind, _) => kind,
        };
        Method { kind, options: self.options }
    }
}

/// A state for each state of the construction.
pub fn plain(
    input: &Automaton,
    settings: &Settings,
    progress: &mut dyn FnMut(Progress),
) -> Result<Explored> {
    explore(input, settings.method().checked()?, settings.complement, &settings.limits, progress)
}

pub struct Explored {
    pub automaton: Automaton,
    /// Under a Rabin condition, the tree and the name of each pair.
    pub pair_names: Vec<(usize, Name)>,
    pub sink: Sink,
}

/// The whole automaton of any construction, over the alphabet of `input`. State 0 is the first.
pub fn explore(
    input: &Automaton,
    method: Method,
    complement: bool,
    limits: &Limits,
    progress: &mut dyn FnMut(Progress),
) -> Result<Explored> {
    method.apply(input, limits, Explore { complement, limits, progress })?
}

/// With more input states than this, a step that touched a word for every 64 of them would make a
/// large sparse input take quadratic time.
const MOST_DENSE: usize = 1024;

struct Explore<'a> {
    complement: bool,
    limits: &'a Limits,
    progress: &'a mut dyn FnMut(Progress),
}

impl Task for Explore<'_> {
    type Output = Result<Explored>;

    fn run(self, definition: impl Definition, form: Rc<StreettForm>) -> Result<Explored> {
        match form.automaton.state_count() {
            ..=64 => self.with_sets::<u64>(&definition, &form.automaton),
            65..=MOST_DENSE => self.with_sets::<Bits>(&definition, &form.automaton),
            _ => self.with_sets::<Sparse>(&definition, &form.automaton),
        }
    }
}

impl Explore<'_> {
    fn with_sets<S: Set>(
        self,
        definition: &impl Definition,
        input: &Automaton,
    ) -> Result<Explored> {
        let (mut rules, condition) = (definition.rules::<S>(), definition.condition());
        let has_priorities = condition == Condition::Parity;
        let Exploration { mut store, transitions, labels } =
            Exploration::run(&mut rules, input, has_priorities, self.limits, self.progress)?;
        if has_priorities {
            let automaton = parity::automaton(transitions, &labels, input, self.complement);
            let reached = empty_state(&mut rules, &mut store)?;
            let sink = reached.map_or(Sink::of_parity(self.complement), Sink::Reached);
            return Ok(Explored { automaton, pair_names: Vec::new(), sink });
        }
        let marks::Marked { marking, pair_names, of_empty_tree } =
            marks::of_states(&mut rules, &store, &condition, self.complement);
        let automaton = transitions.into_automaton(&labels, input, marking, |_| MarksId::default());
        let reached = empty_state(&mut rules, &mut store)?;
        let sink = reached.map_or(Sink::WithMarks(of_empty_tree), Sink::Reached);
        Ok(Explored { automaton, pair_names, sink })
    }
}

/// The explored state in which no run is left, if there is one. Otherwise `store` gains it.
fn empty_state<S: Set>(rules: &mut impl Rules<S>, store: &mut Store) -> Result<Option<State>> {
    let mut empty = rules.first();
    rules.advance(&mut empty, |_| S::default())?;
    let mut bytes = Vec::new();
    rules.encode(&empty, &mut bytes);
    let explored = store.len();
    Ok(Some(store.intern(&bytes)).filter(|state| state.index() < explored))
}
