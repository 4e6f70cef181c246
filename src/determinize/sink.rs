//! From named letters to HOA's propositions, with every state under the number that it had.
//!
//! Each letter becomes the valuation in which it alone is true. The other valuations are no letter.
//! A complete automaton needs edges for them too, and they lead to a state in which no run is left.

use crate::automaton::{
    Acceptance, Automaton, Edge, LabelId, Marks, MarksId, Notice, ParityKind, State,
};
use crate::error::Result;
use crate::format::{valuations_that_are_no_letter, with_propositions};
use crate::limits::Limits;

/// The state of a deterministic automaton in which no run of the input is left.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Sink {
    /// Some word leads there.
    Reached(State),
    /// No word does. It would have these marks.
    WithMarks(Marks),
    /// No word does, and acceptance is parity, min even. Its loop would have this priority.
    WithPriority(u32),
}

impl Sink {
    /// The one that a parity automaton would need. Only a complement accepts there.
    pub fn of_parity(complement: bool) -> Self {
        Sink::WithPriority(if complement { 0 } else { 1 })
    }

    /// For a parity automaton whose states are not trees: any state that it never leaves, and in
    /// which it has a sink's verdict on every word.
    pub fn found_in(parity: &Automaton, complement: bool) -> Self {
        let is_sink = |&state: &State| {
            parity.edges_from(state).iter().all(|edge| {
                let marks = parity.marks_on(state, edge);
                let accepts = parity.acceptance.formula.holds(&|set| set.holds(&marks));
                edge.to == state && accepts == complement
            })
        };
        parity.states().find(is_sink).map_or(Sink::of_parity(complement), Sink::Reached)
    }
}

/// `automaton`, which is deterministic and complete, over propositions and complete over those. If
/// that takes another state, it comes last, and a notice says so.
pub fn complete_over_propositions(
    automaton: &Automaton,
    sink: &Sink,
    limits: &Limits,
) -> Result<Automaton> {
    let mut result = with_propositions(automaton)?.into_owned();
    if !automaton.alphabet.is_named() {
        return Ok(result);
    }
    let (to, marks) = match sink {
        Sink::Reached(state) => {
            let on_its_loop = result.edges_from(*state).first().map(|edge| edge.marks);
            (*state, on_its_loop.unwrap_or_default())
        }
        Sink::WithMarks(marks) => (add_state(&mut result, marks), MarksId::default()),
        Sink::WithPriority(priority) => {
            let sets = result.acceptance.sets.max(priority + 1);
            result.acceptance = Acceptance::parity(ParityKind::MinEven, sets);
            let on_its_loop = marks_id(&mut result, &Marks::from_iter([*priority]));
            (add_state(&mut result, &Marks::default()), on_its_loop)
        }
    };
    limits.check_states(result.state_count())?;

    let no_letter = valuations_that_are_no_letter(&automaton.alphabet);
    let [of_no_letter, of_all] = [0, 1].map(|later| LabelId::new(result.labels.len() + later));
    result.labels.extend([no_letter, result.alphabet.everything()?]);
    let mut edges = Vec::with_capacity(result.edge_count() + result.state_count());
    let mut edge_starts = vec![0];
    for state in result.states() {
        if state == to && !matches!(sink, Sink::Reached(_)) {
            edges.push(Edge { label: of_all, to, marks });
        } else {
            edges.extend_from_slice(result.edges_from(state));
            edges.push(Edge { label: of_no_letter, to, marks });
        }
        edge_starts.push(edges.len() as u32);
    }
    Ok(Automaton { edges, edge_starts, ..result })
}

/// It has no edges yet.
fn add_state(automaton: &mut Automaton, marks: &Marks) -> State {
    let state = State::new(automaton.state_count());
    let marks = marks_id(automaton, marks);
    automaton.state_marks.push(marks);
    automaton.edge_starts.push(automaton.edge_count() as u32);
    automaton.notify(Notice::SinkAdded { state: state.index() });
    state
}

fn marks_id(automaton: &mut Automaton, marks: &Marks) -> MarksId {
    let known = automaton.mark_sets.iter().position(|other| other == marks);
    MarksId::new(known.unwrap_or_else(|| {
        automaton.mark_sets.push(marks.clone());
        automaton.mark_sets.len() - 1
    }))
}
