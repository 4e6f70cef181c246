//! LTL formulas, and their automata. docs/formulas.md describes the method.
//!
//! | Stage | Modules |
//! |---|---|
//! | Reading | `reading` chooses a `dialect`, and calls `infix` or `lbt`, which give `syntax` |
//! | Tokens | `tokens` takes them from `spot` or `loose`, which has the others, from `words`, `expression` and `typeset`. |
//! | What is around a formula | `comments`, `property` |
//! | Telling the user | `complaints`, `slips`, `understood` |
//! | Simplifying | `formula`, `rewrite`, `implication` |
//! | Translating | `split`, which calls `tableau`, `guarantee` and `combine`, on `expansion` and `graph` |
//! | Reducing | `reduce`, `simulation`, `sets` |
//! | Writing | `finish`, `notation` |

mod combine;
mod comments;
mod complaints;
mod dialect;
mod expansion;
mod expression;
mod finish;
mod formula;
mod graph;
mod guarantee;
mod implication;
mod infix;
mod lbt;
mod loose;
mod names;
mod notation;
mod property;
mod reading;
mod reduce;
mod rewrite;
mod sets;
mod simulation;
mod slips;
mod split;
mod spot;
mod syntax;
mod tableau;
#[cfg(test)]
mod tests;
mod tokens;
mod typeset;
mod understood;
mod words;
mod work;

pub use comments::{blank_out, without_comments};
pub use dialect::Syntax;
pub use names::unspaced;
pub use property::{is_model, properties};
pub use reading::{Evidence, Parsed, parse, parse_as_spot, parse_property, temporal_evidence};

use crate::automaton::{Alphabet, Automaton};
use crate::error::Result;
use crate::limits::Limits;
use formula::{Formulas, Ltl};
use graph::State;
use work::Work;

/// A formula's automaton, and what its states stand for.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Translation {
    /// It is named by the formula, and its states are `q0`, `q1` and so on. Its
    /// [`remarks`](Automaton::remarks) say where the formula may have been meant otherwise.
    pub automaton: Automaton,
    /// For each state, the formula whose words are accepted from there. Where fairness is being
    /// followed, `; under way: …` lists what is left of the instances that have begun.
    pub obligations: Vec<String>,
}

pub fn translate(text: &str, syntax: Syntax, limits: &Limits) -> Result<Translation> {
    parse(text, syntax)?.translate(limits)
}

impl Parsed {
    pub fn translate(&self, limits: &Limits) -> Result<Translation> {
        let (formulas, work) = (&mut Formulas::new(), &mut Work::new(limits));
        let formula = formulas.read(&self.written)?;
        let mut graph = split::translate(formula, formulas, work)?;
        if graph.states.is_empty() {
            graph.states.push(State::new(Ltl::FALSE, Vec::new()));
            graph.initial.push(0);
        }
        let propositions = Vec::from_iter(self.written.propositions.iter().cloned());
        let write = |formula: &Ltl| notation::notation(*formula, formulas, &propositions);
        let describe = |state: &State| match Vec::from_iter(state.under_way.iter().map(write)) {
            instances if instances.is_empty() => write(&state.obligation),
            instances => {
                format!("{}; under way: {}", write(&state.obligation), instances.join(", "))
            }
        };
        let obligations = graph.states.iter().map(describe).collect();
        let alphabet = Alphabet::Propositions(propositions);
        let mut automaton = finish::finish(&graph, self.name.clone(), alphabet, work);
        for notice in &self.notices {
            automaton.notify(notice.clone());
        }
        Ok(Translation { automaton, obligations })
    }
}
