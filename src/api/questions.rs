//! Membership and equivalence, with their evidence.

use crate::analysis::accepts_within;
use crate::automaton::{Automaton, Bits, Set, State, StreettForm, StreettPair};
use crate::error::{Error, ErrorKind, Result};
use crate::format::{read_word, write_word};
use crate::limits::Limits;
use crate::verify;
use serde::Serialize;

/// An accepting run, by the names of its states. State `i` is the one before letter `i`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Run {
    /// The states before the cycle.
    pub prefix: Vec<String>,
    /// The states that repeat for ever. They may span several rounds of the word's cycle.
    pub cycle: Vec<String>,
    /// The Streett pairs, counted from 1, whose B the run visits infinitely often. It visits the G
    /// of the others only finitely often. Missing if the automaton's Streett form passes a limit.
    pub witness_set: Option<Vec<usize>>,
    /// The tree that has those pairs, counted from 1. Missing unless there are several.
    pub tree: Option<usize>,
}

/// An accepting run on a lasso word such as `p; cycle{!p; p}` or `a (a b)^w`, or `None` if the word
/// is rejected. The check uses no trees. An error's place is in `word`.
pub fn accepts(automaton: &Automaton, word: &str, limits: &Limits) -> Result<Option<Run>, Error> {
    let word = read_word(word, &automaton.alphabet)?;
    let Some(run) = accepts_within(automaton, &word, limits)? else { return Ok(None) };
    let described = |prefix: &[State], cycle: &[State], origin: &dyn Fn(State) -> State| {
        let names = |states: &[State]| {
            states.iter().map(|&state| automaton.state_name(origin(state)).into()).collect()
        };
        Run { prefix: names(prefix), cycle: names(cycle), witness_set: None, tree: None }
    };
    // Pairs are sets of states only once the states are split, so the run is found again there.
    let in_streett_form = StreettForm::of(automaton, limits).and_then(|form| {
        Ok(accepts_within(&form.automaton, &word, limits)?.map(|run| (form, run)))
    });
    let (form, run) = match in_streett_form {
        Ok(Some(found)) => found,
        Err(error) if error.kind() != ErrorKind::Limit => return Err(error),
        _ => return Ok(Some(described(&run.prefix, &run.cycle, &|state| state))),
    };
    let recurring: Bits = run.cycle.iter().map(|state| state.index()).collect();
    let is_met =
        |pair: &StreettPair| pair.b.intersects(&recurring) || !pair.g.intersects(&recurring);
    let tree = form.conditions.iter().position(|pairs| pairs.iter().all(is_met));
    let witness_set = tree.map(|tree| {
        let pairs = (1..).zip(&form.conditions[tree]);
        pairs.filter(|(_, pair)| pair.b.intersects(&recurring)).map(|(index, _)| index).collect()
    });
    let tree = tree.filter(|_| form.conditions.len() > 1).map(|tree| tree + 1);
    Ok(Some(Run {
        witness_set,
        tree,
        ..described(&run.prefix, &run.cycle, &|state| form.origin[state.index()])
    }))
}

/// One of the two automata that were compared.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Side {
    /// The first.
    Left,
    /// The second.
    Right,
}

/// A word that tells two automata apart. It was checked directly on both.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Difference {
    /// In Spot's syntax.
    pub word: String,
    /// The only one that accepts it.
    pub accepted_by: Side,
}

impl Difference {
    pub(crate) fn of(found: &verify::Difference) -> Self {
        let accepted_by = if found.left_accepts { Side::Left } else { Side::Right };
        Difference { word: write_word(&found.word, &found.alphabet), accepted_by }
    }
}

/// A short word that only one of the automata accepts, or `None` if they are equivalent.
///
/// Propositions and letters are matched by name. If only one automaton has named letters, the
/// comparison is on those, and the other reads each as the valuation in which it alone is true.
pub fn compare(
    left: &Automaton,
    right: &Automaton,
    limits: &Limits,
) -> Result<Option<Difference>, Error> {
    Ok(verify::compare(left, right, limits)?.as_ref().map(Difference::of))
}
