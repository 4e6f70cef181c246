//! Whether an automaton accepts a lasso word, checked directly on its runs.

use super::lasso::{Lasso, accepting_lasso};
use super::product::{Arc, Product};
use crate::automaton::{Automaton, Formula, Marks, State, Word};
use crate::error::{Error, Result};
use crate::limits::Limits;

/// A run on a lasso word. State `i` is the one before letter `i`. The cycle may span several rounds
/// of the word's, and may start in the middle of one.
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
    let product = runs(automaton, word, limits)?;
    Ok(accepting_lasso(&product, &automaton.acceptance.formula)?.map(|lasso| run(&product, &lasso)))
}

/// Some infinite run, whatever marks it collects. On a rejected word, it shows how runs fail.
pub fn some_run(automaton: &Automaton, word: &Word) -> Result<Option<Run>> {
    let product = runs(automaton, word, &Limits::default())?;
    Ok(accepting_lasso(&product, &Formula::all([]))?.map(|lasso| run(&product, &lasso)))
}

fn runs(automaton: &Automaton, word: &Word, limits: &Limits) -> Result<Product> {
    if !word.is_lasso() {
        return Err(Error::input(
            "only an infinite word is accepted or rejected; end it with a cycle, as in `a; cycle{b}` or `a (b)^w`",
        ));
    }
    let letters: Vec<_> = word.written().collect();
    let initial = automaton.initial.iter().map(|&state| (state, 0));
    Product::explore(initial, limits, |product, (state, place)| {
        let next =
            if place as usize + 1 < letters.len() { place + 1 } else { word.prefix.len() as u32 };
        for edge in automaton.edges_on(state, letters[place as usize]) {
            let marks = product.intern(automaton.marks_on(state, edge));
            product.add_arc((edge.to, next), marks, place);
        }
        Ok(())
    })
}

fn run(product: &Product, lasso: &Lasso) -> Run {
    let states = |arcs: &[Arc]| arcs.iter().map(|arc| product.nodes[arc.from as usize].0).collect();
    Run {
        prefix: states(&lasso.prefix),
        cycle: states(&lasso.cycle),
        cycle_marks: lasso.cycle.iter().map(|&arc| product.marks_of(arc).clone()).collect(),
    }
}
