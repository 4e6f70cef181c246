//! The letters worth trying in a search through words.

use crate::automaton::{Automaton, Bits, Letter, Set, State};
use crate::error::Result;
use rustc_hash::FxHashMap;
use std::rc::Rc;

/// One letter from each class that the edges out of a set of states tell apart.
pub struct Letters<'a> {
    automaton: &'a Automaton,
    by_labels: FxHashMap<Bits, Rc<[Letter]>>,
}

impl<'a> Letters<'a> {
    pub fn new(automaton: &'a Automaton) -> Self {
        Letters { automaton, by_labels: FxHashMap::default() }
    }

    pub fn from(&mut self, live: &Bits) -> Result<Rc<[Letter]>> {
        let Automaton { alphabet, labels, .. } = self.automaton;
        let in_use = self.automaton.labels_from(live);
        if let Some(known) = self.by_labels.get(&in_use) {
            return Ok(Rc::clone(known));
        }
        let classes = alphabet.classes(in_use.iter().map(|label| &labels[label]))?;
        let letters: Rc<[Letter]> =
            classes.iter().map(|class| alphabet.representative(class)).collect();
        self.by_labels.insert(in_use, Rc::clone(&letters));
        Ok(letters)
    }

    pub fn successors(&self, live: &Bits, letter: &Letter) -> Bits {
        let edges =
            live.iter().flat_map(|state| self.automaton.edges_on(State::new(state), letter));
        edges.map(|edge| edge.to.index()).collect()
    }
}
