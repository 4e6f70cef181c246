//! The automaton itself: flat tables, so that one type serves for input and for large output.

use super::partition::{are_disjoint, union_of_many};
use super::{Acceptance, Alphabet, Bits, Label, Letter, Marks, Notice, Notices, Set};
use crate::error::Result;
use serde::{Deserialize, Serialize};
use std::borrow::Cow;

macro_rules! number_type {
    ($(#[$doc:meta])* $name:ident) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
        pub struct $name(pub u32);

        impl $name {
            pub fn new(index: usize) -> Self {
                $name(index as u32)
            }

            pub fn index(self) -> usize {
                self.0 as usize
            }
        }
    };
}

number_type!(
    /// A state, numbered from 0 in the input's order.
    State
);
number_type!(
    /// One of an automaton's distinct labels.
    LabelId
);
number_type!(
    /// One of an automaton's distinct sets of marks. The default is the empty one.
    MarksId
);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Edge {
    pub label: LabelId,
    pub to: State,
    /// The edge's own marks. Those of its source state count as well.
    pub marks: MarksId,
}

/// An ω-automaton without alternation, with any acceptance condition.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Automaton {
    pub(crate) name: Option<String>,
    pub(crate) alphabet: Alphabet,
    /// The propositions that HOA's `controllable-AP` gives to the system, if the input had it.
    pub(crate) controllable: Option<Vec<String>>,
    pub(crate) acceptance: Acceptance,
    /// In increasing order.
    pub(crate) initial: Vec<State>,
    /// One distinct name for each state, or none at all.
    pub(crate) state_names: Vec<String>,
    pub(crate) state_marks: Vec<MarksId>,
    /// State `q` has `edges[edge_starts[q]..edge_starts[q + 1]]`.
    pub(crate) edge_starts: Vec<u32>,
    pub(crate) edges: Vec<Edge>,
    /// No edge has the empty label.
    pub(crate) labels: Vec<Label>,
    /// The first is empty.
    pub(crate) mark_sets: Vec<Marks>,
    pub(crate) notices: Notices,
}

impl Automaton {
    /// The number of states.
    pub fn state_count(&self) -> usize {
        self.state_marks.len()
    }

    /// The number of edges. One edge may carry many letters.
    pub fn edge_count(&self) -> usize {
        self.edges.len()
    }

    /// The name that its file gave it.
    pub fn name(&self) -> Option<&str> {
        self.name.as_deref()
    }

    /// What its reader has to tell the user. An automaton that is built from it has none.
    pub(crate) fn notices(&self) -> &[Notice] {
        &self.notices.0
    }

    pub(crate) fn notify(&mut self, notice: Notice) {
        self.notices.0.push(notice);
    }

    pub(crate) fn states(
        &self,
    ) -> impl DoubleEndedIterator<Item = State> + ExactSizeIterator + use<> {
        (0..self.state_count()).map(State::new)
    }

    pub(crate) fn initial_set<S: Set>(&self) -> S {
        S::of(self.initial.iter().map(|state| state.index()))
    }

    /// The state's name, or else its number.
    pub(crate) fn state_name(&self, state: State) -> Cow<'_, str> {
        match self.state_names.get(state.index()) {
            Some(name) => name.into(),
            None => state.0.to_string().into(),
        }
    }

    pub(crate) fn edges_from(&self, state: State) -> &[Edge] {
        let at = state.index();
        &self.edges[self.edge_starts[at] as usize..self.edge_starts[at + 1] as usize]
    }

    pub(crate) fn label(&self, label: LabelId) -> &Label {
        &self.labels[label.index()]
    }

    pub(crate) fn marks(&self, marks: MarksId) -> &Marks {
        &self.mark_sets[marks.index()]
    }

    pub(crate) fn marks_of_state(&self, state: State) -> &Marks {
        self.marks(self.state_marks[state.index()])
    }

    /// All the marks that a run collects by taking `edge` out of `from`.
    pub(crate) fn marks_on(&self, from: State, edge: &Edge) -> Marks {
        self.marks_of_state(from).union(self.marks(edge.marks))
    }

    pub(crate) fn edges_on<'a>(
        &'a self,
        state: State,
        letter: &'a Letter,
    ) -> impl Iterator<Item = &'a Edge> {
        self.edges_from(state).iter().filter(|edge| self.label(edge.label).contains(letter))
    }

    /// The distinct labels on the edges out of `states`.
    pub(crate) fn labels_from(&self, states: &impl Set) -> Bits {
        let edges = states.iter().flat_map(|state| self.edges_from(State::new(state)));
        edges.map(|edge| edge.label.index()).collect()
    }

    /// Whether there is at most one initial state, and at most one edge for any state and letter.
    pub(crate) fn is_deterministic(&self) -> Result<bool> {
        let disjoint = self.each_row_of_labels(are_disjoint);
        Ok(self.initial.len() <= 1 && disjoint?)
    }

    /// Whether there is an initial state, and an edge for every state and letter.
    pub(crate) fn is_complete(&self) -> Result<bool> {
        let everything = self.alphabet.everything()?;
        let covered = self.each_row_of_labels(|labels| {
            Ok(everything.and_not(&union_of_many(labels)?)?.is_empty())
        });
        Ok(!self.initial.is_empty() && covered?)
    }

    /// Whether the labels out of every state pass `test`. Most states repeat an earlier state's.
    fn each_row_of_labels(&self, test: impl Fn(&[&Label]) -> Result<bool>) -> Result<bool> {
        let mut passed = rustc_hash::FxHashSet::default();
        let mut row = Vec::new();
        for state in self.states() {
            row.clear();
            row.extend(self.edges_from(state).iter().map(|edge| edge.label));
            if !passed.contains(&row) {
                if !test(&row.iter().map(|&label| self.label(label)).collect::<Vec<_>>())? {
                    return Ok(false);
                }
                passed.insert(row.clone());
            }
        }
        Ok(true)
    }
}
