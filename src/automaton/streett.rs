//! The form that the construction reads: marks on states, and one Streett condition for each tree.

use super::clauses::{Clause, Kind, kind, streett_conditions};
use super::split::state_based;
use super::{Automaton, Bits, MarkSet, Set, State};
use crate::error::Result;
use crate::limits::Limits;

/// A run that visits `g` infinitely often must visit `b` infinitely often.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct StreettPair<S = Bits> {
    pub g: S,
    pub b: S,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct StreettForm {
    /// The input with its marks on states. It has the input's language.
    pub automaton: Automaton,
    /// A run is accepting when it meets all the pairs of one of these. There is at least one.
    pub conditions: Vec<Vec<StreettPair>>,
    pub kind: Kind,
    /// For each state, the input state that it is a copy of.
    pub origin: Vec<State>,
    by_incoming_marks: bool,
}

impl StreettForm {
    pub fn of(input: &Automaton, limits: &Limits) -> Result<Self> {
        let formula = &input.acceptance.formula;
        let clauses = streett_conditions(formula, limits)?;
        let split = state_based(input, limits)?;
        let automaton = split.automaton;
        let states_in = |sets: Option<&[MarkSet]>| -> Bits {
            let holds = |marks| sets.is_none_or(|sets| sets.iter().any(|set| set.holds(marks)));
            let inside: Vec<bool> = automaton.mark_sets.iter().map(holds).collect();
            (0..automaton.state_count())
                .filter(|&state| inside[automaton.state_marks[state].index()])
                .collect()
        };
        let pair = |clause: &Clause| StreettPair {
            g: states_in(clause.g.as_deref()),
            b: states_in(Some(&clause.b)),
        };
        Ok(StreettForm {
            conditions: clauses
                .iter()
                .map(|condition| condition.iter().map(pair).collect())
                .collect(),
            kind: kind(formula),
            origin: split.origin,
            by_incoming_marks: split.by_incoming_marks,
            automaton,
        })
    }

    /// The paper's µ for one tree: the most non-zero indices on a path. An empty B takes a place
    /// on a spine without watching a state.
    pub fn mu(&self, tree: usize) -> usize {
        let pairs = &self.conditions[tree];
        let some_empty = pairs.iter().any(|pair| pair.b.is_empty());
        pairs.len().min(self.automaton.state_count() + usize::from(some_empty))
    }

    /// How the input's acceptance became Streett pairs, in a sentence.
    pub fn explain_pairs(&self) -> String {
        let trees = self.conditions.len();
        match self.kind {
            Kind::Constant(true) => "Every infinite run is accepting, so there are no pairs.".into(),
            Kind::Constant(false) => "No run is accepting, which is the pair (Q, ∅).".into(),
            Kind::Buchi => "The Büchi set F became the Streett pair (Q, F).".into(),
            Kind::GeneralizedBuchi => "Each generalized Büchi set F became a Streett pair (Q, F).".into(),
            Kind::CoBuchi => "The co-Büchi set F became the Streett pair (F, ∅).".into(),
            Kind::Streett => "Streett acceptance: a run that visits G(i) infinitely often must visit B(i) infinitely often.".into(),
            Kind::Parity => "Each rejecting parity colour became a Streett pair: B holds the more significant colours, and G adds that one.".into(),
            Kind::Rabin if trees == 1 => "The Rabin pair, Inf(I) and Fin(F), became the Streett pairs (Q, I) and (F, ∅).".into(),
            Kind::Rabin => format!("Each of the {trees} Rabin pairs, Inf(I) and Fin(F), got a tree with the Streett pairs (Q, I) and (F, ∅)."),
            Kind::EmersonLei if trees == 1 => "The Emerson-Lei formula became one Streett condition.".into(),
            Kind::EmersonLei => format!("The Emerson-Lei formula became a choice among {trees} Streett conditions, with a tree for each."),
        }
    }

    /// Which states were split, in a sentence, if the marks had to move onto target states.
    pub fn explain_split(&self, input: &Automaton) -> Option<String> {
        const LISTED: usize = 8;
        if !self.by_incoming_marks {
            return None;
        }
        let split: Vec<_> =
            self.origin.chunk_by(|a, b| a == b).filter(|copies| copies.len() > 1).collect();
        let mut names: Vec<_> =
            split.iter().take(LISTED).map(|copies| input.state_name(copies[0])).collect();
        if split.len() > LISTED {
            names.push(format!("and {} more", split.len() - LISTED).into());
        }
        let names = names.join(", ");
        Some(match split.len() {
            0 => "The marks on edges moved onto their target states; none had to be split.".into(),
            1 => format!(
                "Marks were on edges, so state {names} was split by the marks of its incoming edges."
            ),
            _ => format!(
                "Marks were on edges, so states {names} were split by the marks of their incoming edges."
            ),
        })
    }
}
