//! The subset construction under the trees, cached: many trees share one set of live states.

use super::classes::{Class, Classes};
use super::labels::Labels;
use crate::automaton::{Automaton, LabelId, Set, State};
use crate::error::Result;
use rustc_hash::FxHashMap;
use std::rc::Rc;

const TABLES: usize = 256;

pub struct Successors<'a, S> {
    input: &'a Automaton,
    /// Where each label of the input is in `labels`.
    numbers: Vec<LabelId>,
    pub labels: Labels,
    classes: Classes,
    by_live_states: FxHashMap<S, Rc<[Class]>>,
    /// For each state that is live, its successors on the class being read.
    of_state: Vec<S>,
    /// For a narrow input and the first classes, by their labels: the successors of each value of
    /// each byte of a set. With these the subset phase has no branch to mispredict.
    tables: Vec<Vec<[S; 256]>>,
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
            tables: vec![Vec::new(); if input.state_count() <= 64 { TABLES } else { 0 }],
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
        let Successors { input, numbers, labels, of_state, tables, .. } = self;
        let targets = |state, is_taken: &dyn Fn(LabelId) -> bool| {
            let edges = input.edges_from(State::new(state)).iter();
            S::of(edges.filter(|edge| is_taken(edge.label)).map(|edge| edge.to.index()))
        };
        let table = tables.get_mut(class.label.index()).map(|table| {
            if table.is_empty() {
                // Live states treat all the letters of their class alike, so any one will do.
                let letter = input.alphabet.representative(&labels[class.label]);
                let is_taken = |label| input.label(label).contains(&letter);
                (0..of_state.len()).for_each(|state| of_state[state] = targets(state, &is_taken));
                table.extend(of_state.chunks(8).map(unions));
            }
            &table[..]
        });
        if table.is_none() {
            let is_taken = |label: LabelId| class.enables(numbers[label.index()]);
            live.iter().for_each(|state| of_state[state] = targets(state, &is_taken));
        }
        move |states| {
            let mut union = S::default();
            match table {
                Some(table) => {
                    let bytes = states.convert::<u64>().to_le_bytes();
                    table
                        .iter()
                        .zip(bytes)
                        .for_each(|(row, byte)| union.union_with(&row[byte as usize]));
                }
                None => states.iter().for_each(|state| union.union_with(&of_state[state])),
            }
            union
        }
    }

    /// Roughly the memory that the caches take.
    pub fn bytes(&self) -> usize {
        self.bytes + self.classes.bytes() + self.labels.bytes()
    }
}

/// For each byte, the union of the `sets` that its bits select.
fn unions<S: Set>(sets: &[S]) -> [S; 256] {
    let mut unions = std::array::from_fn(|_| S::default());
    for byte in 1..1usize << sets.len() {
        unions[byte] = S::union(&unions[byte & (byte - 1)], &sets[byte.trailing_zeros() as usize]);
    }
    unions
}
