//! The classes of letters that some labels tell apart. Classes over the whole automaton can number
//! 2^AP, so they are only ever computed for the labels out of the live states.

use crate::analysis::Labels;
use crate::automaton::{Alphabet, Bits, LabelId, Set};
use crate::error::Result;
use crate::limits::MAX_LETTER_CLASSES;
use rustc_hash::FxHashMap;
use std::rc::Rc;

/// `L` is a set of labels.
pub struct Class<L = Bits> {
    /// Its letters.
    pub label: LabelId,
    /// Those of the given labels that hold its letters.
    enabled: L,
}

impl<L: Set> Class<L> {
    #[inline]
    pub fn enables(&self, label: LabelId) -> bool {
        self.enabled.contains(label.index())
    }

    pub fn enabled(&self) -> impl Iterator<Item = LabelId> {
        self.enabled.iter().map(LabelId::new)
    }
}

#[derive(Default)]
pub struct Classes<L = Bits> {
    known: FxHashMap<L, Rc<[Class<L>]>>,
    bytes: usize,
}

impl<L: Set> Classes<L> {
    pub fn of(
        &mut self,
        given: L,
        alphabet: &Alphabet,
        labels: &mut Labels,
    ) -> Result<Rc<[Class<L>]>> {
        if let Some(known) = self.known.get(&given) {
            return Ok(Rc::clone(known));
        }
        let classes: Rc<[Class<L>]> = classes_of(&given, alphabet, labels)?.into();
        self.bytes +=
            (classes.len() + 1) * (size_of::<Class<L>>() + 8 * given.placed_words().len());
        self.known.insert(given, Rc::clone(&classes));
        Ok(classes)
    }

    /// Roughly the memory taken.
    pub fn bytes(&self) -> usize {
        self.bytes
    }
}

fn classes_of<L: Set>(
    given: &L,
    alphabet: &Alphabet,
    labels: &mut Labels,
) -> Result<Vec<Class<L>>> {
    /// Up to this many labels, it costs little to try each on every class.
    const FEW: usize = 64;
    let given = Vec::from_iter(given.iter().map(LabelId::new));
    let mut classes = Vec::new();
    if given.len() > FEW {
        let diagrams = Vec::from_iter(given.iter().map(|&label| &labels[label]));
        if let Some(held) = alphabet.classes_of_many(&diagrams, MAX_LETTER_CLASSES)? {
            for (class, holders) in held {
                let enabled = L::of(holders.iter().map(|&at| given[at].index()));
                classes.push(Class { label: labels.intern(class), enabled });
            }
            return Ok(classes);
        }
    }
    for label in labels.classes(&given, alphabet)? {
        let letter = alphabet.representative(&labels[label]);
        let holders = given.iter().filter(|&&other| labels[other].contains(&letter));
        classes.push(Class { label, enabled: L::of(holders.map(|other| other.index())) });
    }
    Ok(classes)
}
