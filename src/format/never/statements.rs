//! The statements of a never claim that has been read, and the automaton that they make.

use crate::automaton::{Acceptance, Alphabet, Automaton, Builder, Label, Marks, State};
use crate::error::Result;
use crate::format::scanner::{Scanner, shown};
use rustc_hash::FxHashMap;

/// What translators call the state that accepts every word.
const ACCEPT_ALL: &str = "accept_all";

#[derive(Clone, Copy)]
pub enum Target<'text> {
    /// The statement with this position. The one after the last is the end of the claim.
    Statement(usize),
    /// A label, and where it stands.
    Goto(&'text str, usize),
    End,
}

pub struct Statement<'text> {
    pub labels: Vec<&'text str>,
    /// For a `goto` that takes no letter, and so is no state.
    pub passes_to: Option<Target<'text>>,
}

#[derive(Default)]
pub struct Statements<'text> {
    pub list: Vec<Statement<'text>>,
    /// The statement that has each label.
    pub positions: FxHashMap<&'text str, usize>,
    pub edges: Vec<(usize, Label, Target<'text>)>,
}

impl Statements<'_> {
    /// `scanner` gives errors their places.
    pub fn into_automaton(self, alphabet: Alphabet, scanner: &Scanner) -> Result<Automaton> {
        let states = self.states(scanner)?;
        let end = states[self.list.len()];
        let accepting = Marks::from_iter([0]);
        let unmarked = Marks::default();
        let mut builder = Builder::new(alphabet, Acceptance::buchi());
        for (statement, &state) in self.list.iter().zip(&states) {
            if statement.passes_to.is_some() {
                continue;
            }
            let has_accept_label = statement.labels.iter().any(|label| label.starts_with("accept"));
            let accepts = has_accept_label || state == end;
            builder.mark_state(state, if accepts { &accepting } else { &unmarked });
            if let Some(label) = statement.labels.first() {
                builder.name_state(state, label.to_string());
            }
        }
        let statement_states = builder.state_count();
        builder.add_initial(states[0]);
        for (from, label, target) in &self.edges {
            let to = states[self.position(*target, scanner)?];
            if !label.is_empty() {
                builder.add_edge(states[*from], label, to, &unmarked);
            }
        }
        if builder.state_count() > statement_states {
            builder.mark_state(end, &accepting);
            builder.add_edge(end, &Label::all(), end, &unmarked);
            if !self.positions.contains_key(ACCEPT_ALL) {
                builder.name_state(end, ACCEPT_ALL.into());
            }
        }
        Ok(builder.finish())
    }

    /// The state of each statement, and after them that of the claim's end.
    fn states(&self, scanner: &Scanner) -> Result<Vec<State>> {
        let mut count = 0;
        let mut states = Vec::new();
        for statement in &self.list {
            let is_state = statement.passes_to.is_none();
            states.push(is_state.then(|| State::new(count)));
            count += usize::from(is_state);
        }
        let end = if self.last_is_the_end() { count - 1 } else { count };
        states.push(Some(State::new(end)));

        for first in 0..self.list.len() {
            let mut passed = Vec::new();
            let mut at = first;
            while states[at].is_none()
                && let Some(target) = self.list[at].passes_to
            {
                if let Target::Goto(_, offset) = target
                    && passed.len() > self.list.len()
                {
                    return Err(
                        scanner.error_at(offset, "this `goto` is in a loop that reads nothing")
                    );
                }
                passed.push(at);
                at = self.position(target, scanner)?;
            }
            for goto in passed {
                states[goto] = states[at];
            }
        }
        Ok(states.into_iter().flatten().collect())
    }

    /// A last `skip` accepts every word already, so it can stand for the end.
    fn last_is_the_end(&self) -> bool {
        let count = self.list.len();
        let is_end = |target: Target| match target {
            Target::End => true,
            Target::Statement(at) => at == count,
            Target::Goto(..) => false,
        };
        let mut last =
            self.edges.iter().filter(|(from, label, _)| from + 1 == count && !label.is_empty());
        last.clone().all(|&(_, _, target)| is_end(target))
            && last.any(|(_, label, _)| label.is_all())
    }

    fn position(&self, target: Target, scanner: &Scanner) -> Result<usize> {
        match target {
            Target::Statement(at) => Ok(at),
            Target::End => Ok(self.list.len()),
            Target::Goto(name, offset) => self.positions.get(name).copied().ok_or_else(|| {
                scanner.error_at(offset, format!("there is no label {}", shown(name)))
            }),
        }
    }
}
