//! The subset construction under the trees, cached: many trees share one set of live states.

use super::classes::{Class, Classes};
use super::labels::Labels;
use crate::automaton::{Automaton, LabelId, Set, State};
use crate::error::Result;
use rustc_hash::FxHashMap;
use std::rc::Rc;

pub struct Successors<'a, S> {
    input: &'a Automaton,
    /// Where each label of the input is in `labels`.
    numbers: Vec<LabelId>,
    pub labels: Labels,
    classes: Classes,
    by_live_states: FxHashMap<S, Rc<[Class]>>,
    /// For each state that is live, its successors on the class being read.
    of_state: Vec<S>,
    bytes: usize,
}

impl<'a, S: Set> Successors<'a, S> {
    pub fn new(input: &'a Automaton) -> Self {
        let mut labels = Labels::default();
        Successors {
            input,
            numbers: input.labels.iter().map(|label| labels.intern(label.clone())).collect(),
            labels,
            classes: Classes::default(),
            by_live_states: FxHashMap::default(),
            of_state: vec![S::default(); input.state_count()],
            bytes: 0,
        }
    }

    /// The classes of letters that the edges out of `live` tell apart.
    pub fn classes(&mut self, live: &S) -> Result<Rc<[Class]>> {
        if let Some(known) = self.by_live_states.get(live) {
            return Ok(Rc::clone(known));
        }
        let given = self.input.labels_from(live);
        let given = given.iter().map(|label| self.numbers[label].index()).collect();
        let classes = self.classes.of(given, &self.input.alphabet, &mut self.labels)?;
        self.bytes += size_of_val(live.words());
        self.by_live_states.insert(live.clone(), Rc::clone(&classes));
        Ok(classes)
    }

    /// The function from a subset of `live` to its successors on `class`.
    pub fn on(&mut self, live: &S, class: &Class) -> impl Fn(&S) -> S {
        let Successors { input, numbers, of_state, .. } = self;
        let targets = |state| {
            let edges = input.edges_from(State::new(state)).iter();
            let taken = edges.filter(|edge| class.enables(numbers[edge.label.index()]));
            taken.map(|edge| edge.to.index())
        };
        live.iter().for_each(|state| of_state[state] = S::of(targets(state)));
        |states| {
            let mut union = S::default();
            states.iter().for_each(|state| union.union_with(&of_state[state]));
            union
        }
    }

    /// Roughly the memory that the caches take.
    pub fn bytes(&self) -> usize {
        self.bytes + self.classes.bytes() + self.labels.bytes()
    }
}
