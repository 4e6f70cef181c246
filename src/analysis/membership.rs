//! Whether an automaton accepts a lasso word, checked directly on its runs.

use super::lasso::accepting_lasso;
use super::product::{Arc, Product};
use crate::automaton::{Automaton, Marks, State, Word};
use crate::error::{Error, Result};
use crate::limits::Limits;

/// An accepting run. State `i` is the one before letter `i`. The cycle may span several rounds of
/// the word's, and may start in the middle of one.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Run {
    pub prefix: Vec<State>,
    pub cycle: Vec<State>,
    /// The marks that the run collects on leaving each state of the cycle.
    pub cycle_marks: Vec<Marks>,
}

pub fn accepts(automaton: &Automaton, word: &Word) -> Result<Option<Run>> {
    accepts_within(automaton, word, &Limits::default())
}

pub fn accepts_within(automaton: &Automaton, word: &Word, limits: &Limits) -> Result<Option<Run>> {
    if !word.is_lasso() {
        return Err(Error::input(
            "only an infinite word is accepted or rejected; end it with a cycle, as in `a; cycle{b}` or `a (b)^w`",
        ));
    }
    let letters: Vec<_> = word.written().collect();
    let initial = automaton.initial.iter().map(|&state| (state, 0));
    let product = Product::explore(initial, limits, |product, (state, place)| {
        let next =
            if place as usize + 1 < letters.len() { place + 1 } else { word.prefix.len() as u32 };
        for edge in automaton.edges_on(state, letters[place as usize]) {
            let marks = product.intern(automaton.marks_on(state, edge));
            product.add_arc((edge.to, next), marks, place);
        }
        Ok(())
    })?;
    let states = |arcs: &[Arc]| arcs.iter().map(|arc| product.nodes[arc.from as usize].0).collect();
    Ok(accepting_lasso(&product, &automaton.acceptance.formula)?.map(|lasso| Run {
        prefix: states(&lasso.prefix),
        cycle: states(&lasso.cycle),
        cycle_marks: lasso.cycle.iter().map(|&arc| product.marks_of(arc).clone()).collect(),
    }))
}
