//! Whether an automaton accepts a lasso word, checked directly on its runs.

use super::graph::{ArcId, Graph};
use super::lasso::accepting_lasso;
use super::marked::MarkedGraph;
use crate::automaton::{Automaton, Formula, Marks, MarksId, State, Word};
use crate::error::{Error, Result};
use crate::limits::Limits;
use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;
use serde::{Deserialize, Serialize};

/// A run on a lasso word. State `i` is the one before letter `i`. The cycle may span several rounds
/// of the word's, and may start in the middle of one.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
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
    run_satisfying(&automaton.acceptance.formula, automaton, word, limits)
}

/// Some infinite run, whatever marks it collects. On a rejected word, it shows how runs fail.
pub fn some_run(automaton: &Automaton, word: &Word) -> Result<Option<Run>> {
    run_satisfying(&Formula::all([]), automaton, word, &Limits::default())
}

fn run_satisfying(
    formula: &Formula,
    automaton: &Automaton,
    word: &Word,
    limits: &Limits,
) -> Result<Option<Run>> {
    if !word.is_lasso() {
        return Err(Error::input(
            "only an infinite word is accepted or rejected; end it with a cycle, as in `a; cycle{b}` or `a (b)^w`",
        ));
    }
    let letters: Vec<_> = word.written().collect();
    // Each state with each place in the word at which a run can be in it.
    let mut nodes: IndexSet<_, FxBuildHasher> =
        automaton.initial.iter().map(|&state| (state, 0)).collect();
    let initial = (0..nodes.len()).map(State::new).collect();
    let (mut graph, mut marks) = (Graph::new(), IndexSet::<_, FxBuildHasher>::default());
    while let Some(&(state, place)) = nodes.get_index(graph.state_count()) {
        let next = if place + 1 < letters.len() { place + 1 } else { word.prefix.len() };
        for edge in automaton.edges_on(state, letters[place]) {
            let value = MarksId::new(marks.insert_full(automaton.marks_on(state, edge)).0);
            graph.push(edge.label, State::new(nodes.insert_full((edge.to, next)).0), value);
        }
        graph.end_state();
        limits.check_states(nodes.len())?;
        limits.check_edges(graph.arcs.len())?;
    }
    let runs = MarkedGraph::with_marks(graph, initial, marks.iter().cloned(), formula);
    let states =
        |arcs: &[ArcId]| arcs.iter().map(|&arc| nodes[runs.graph[arc].from.index()].0).collect();
    Ok(accepting_lasso(&runs)?.map(|lasso| Run {
        prefix: states(&lasso.prefix),
        cycle: states(&lasso.cycle),
        cycle_marks: lasso
            .cycle
            .iter()
            .map(|&arc| marks[runs.graph[arc].value.index()].clone())
            .collect(),
    }))
}
