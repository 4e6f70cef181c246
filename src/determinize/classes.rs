//! The classes of letters that the edges out of a set of states tell apart. Classes over the whole
//! automaton can number 2^AP, so they are only ever computed for the live states.

use crate::automaton::{Automaton, Bits, Label, LabelId, Set, State};
use crate::error::Result;
use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashMap};
use std::rc::Rc;

pub struct Class {
    /// Its letters, among the labels of the output.
    pub label: LabelId,
    /// The labels of the input, on edges out of the live states, that hold its letters.
    enabled: Bits,
}

impl Class {
    pub fn successors<S: Set>(&self, input: &Automaton, state: State) -> S {
        let edges =
            input.edges_from(state).iter().filter(|edge| self.enabled.contains(edge.label.index()));
        S::of(edges.map(|edge| edge.to.index()))
    }
}

#[derive(Default)]
pub struct Classes<S> {
    by_states: FxHashMap<S, Rc<[Class]>>,
    by_labels: FxHashMap<Bits, Rc<[Class]>>,
    unions: FxHashMap<(LabelId, LabelId), LabelId>,
    /// The labels of the output.
    labels: IndexSet<Label, FxBuildHasher>,
    bytes: usize,
}

impl<S: Set> Classes<S> {
    pub fn of(&mut self, input: &Automaton, live: &S) -> Result<Rc<[Class]>> {
        if let Some(known) = self.by_states.get(live) {
            return Ok(Rc::clone(known));
        }
        let labels = input.labels_from(live);
        if !self.by_labels.contains_key(&labels) {
            let partition =
                input.alphabet.classes(labels.iter().map(|label| &input.labels[label]))?;
            self.bytes += partition.len() * size_of::<Class>();
            let class = |label: Label| {
                let letter = input.alphabet.representative(&label);
                let enabled =
                    labels.iter().filter(|&label| input.labels[label].contains(&letter)).collect();
                Class { label: self.intern(label), enabled }
            };
            let classes = partition.into_iter().map(class).collect();
            self.by_labels.insert(labels.clone(), classes);
        }
        let classes = Rc::clone(&self.by_labels[&labels]);
        self.bytes += size_of_val(live.words());
        self.by_states.insert(live.clone(), Rc::clone(&classes));
        Ok(classes)
    }

    pub fn union(&mut self, left: LabelId, right: LabelId) -> Result<LabelId> {
        if let Some(&known) = self.unions.get(&(left, right)) {
            return Ok(known);
        }
        let union = self.intern(self.labels[left.index()].or(&self.labels[right.index()])?);
        self.unions.insert((left, right), union);
        Ok(union)
    }

    fn intern(&mut self, label: Label) -> LabelId {
        let bytes = 12 * label.size() + 64;
        let (at, is_new) = self.labels.insert_full(label);
        self.bytes += if is_new { bytes } else { 0 };
        LabelId::new(at)
    }

    /// Roughly the memory that the caches take.
    pub fn bytes(&self) -> usize {
        self.bytes
    }

    pub fn into_labels(self) -> Vec<Label> {
        self.labels.into_iter().collect()
    }
}
