//! From an automaton, or a part of one, to the graph that is drawn.

use super::model::{Arrow, Graph, Look, Vertex};
use crate::automaton::{
    Alphabet, Automaton, Bits, Formula, Label, Marks, Set, State, union_of_many,
};
use crate::error::{Error, Result};
use crate::format::write_whole_label;
use crate::order;

const MOST_STATES: usize = 500;
const MOST_ARROWS: usize = 3000;
/// The page waits for the layout of these, and then has to paint them.
const MOST_STATES_ON_THE_PAGE: usize = 150;
const MOST_ARROWS_ON_THE_PAGE: usize = 600;

/// How the acceptance marks of states are drawn. Those of edges always follow their labels.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum StateMarks {
    /// A double ring under Büchi acceptance, and otherwise nothing.
    RingsOnly,
    /// A double ring under Büchi acceptance, and otherwise the sets, as in `{0 2}`.
    All,
}

impl StateMarks {
    /// Whether `state` has a double ring, and the note under its name.
    pub fn of(self, automaton: &Automaton, state: State) -> (bool, String) {
        let marks = automaton.marks_of_state(state);
        let is_buchi = automaton.acceptance.formula == Formula::inf(0);
        let note = if self == StateMarks::All && !is_buchi { braces(marks) } else { String::new() };
        (is_buchi && marks.contains(0), note)
    }
}

impl Graph {
    /// The whole automaton, or an error of kind `Limit` if it is too large to draw.
    pub fn of(automaton: &Automaton, marks: StateMarks) -> Result<Self> {
        let states: Vec<State> = automaton.states().take(MOST_STATES + 1).collect();
        Self::part(automaton, &states, marks)
    }

    /// As [`Graph::of`], with the lower limits of what is drawn on the page's own thread.
    pub fn for_the_page(automaton: &Automaton, marks: StateMarks) -> Result<Self> {
        let states: Vec<State> = automaton.states().collect();
        if states.len() > MOST_STATES_ON_THE_PAGE
            || arrows_among(automaton, &states) > MOST_ARROWS_ON_THE_PAGE
        {
            return Err(Error::limit(format!(
                "the page draws up to {MOST_STATES_ON_THE_PAGE} states and {MOST_ARROWS_ON_THE_PAGE} arrows; \
                 a figure under Export holds {MOST_STATES} and {MOST_ARROWS}"
            )));
        }
        Ok(Self::among(automaton, &states, marks))
    }

    /// Only `states`, which are in increasing order, and the edges among them.
    pub fn part(automaton: &Automaton, states: &[State], marks: StateMarks) -> Result<Self> {
        check(states.len(), MOST_STATES, "states")?;
        check(arrows_among(automaton, states), MOST_ARROWS, "arrows")?;
        Ok(Self::among(automaton, states, marks))
    }

    /// As [`Graph::part`], for states that are known to be few.
    pub(super) fn among(automaton: &Automaton, states: &[State], marks: StateMarks) -> Self {
        let mut graph = Graph::default();
        for (from, &state) in states.iter().enumerate() {
            let mut leads_out = false;
            for (to, label) in arrows_from(automaton, state) {
                match states.binary_search(&to) {
                    Ok(to) => graph.arrows.push(Arrow::new(from, to, label)),
                    Err(_) => leads_out = true,
                }
            }
            let (ringed, note) = marks.of(automaton, state);
            graph.states.push(Vertex {
                number: state.index(),
                name: automaton.state_name(state).into(),
                note,
                initial: automaton.initial.binary_search(&state).is_ok(),
                ringed,
                leads_out,
                look: Look::Usual,
            });
        }
        graph
    }
}

fn arrows_among(automaton: &Automaton, states: &[State]) -> usize {
    let arrows_from = |&state: &State| {
        let targets = automaton.edges_from(state).iter().map(|edge| edge.to);
        let shown = targets.filter_map(|to| states.binary_search(&to).ok());
        shown.collect::<Bits>().len()
    };
    states.iter().map(arrows_from).sum()
}

fn check(count: usize, most: usize, unit: &str) -> Result<()> {
    if count <= most {
        return Ok(());
    }
    Err(Error::limit(format!(
        "a figure holds at most {most} {unit}; DOT and HOA have no such limit"
    )))
}

/// All the edges from one state to another that have the same marks: a row in a table.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Transition {
    pub from: usize,
    pub to: usize,
    pub letters: String,
    /// The edges' own marks, without those of the state.
    pub marks: Vec<u32>,
}

/// The transitions out of each of `states`, in increasing order of their targets.
pub fn transitions(
    automaton: &Automaton,
    states: impl IntoIterator<Item = State>,
) -> Vec<Transition> {
    let from = |state| transitions_from(automaton, state, &automaton.alphabet);
    states.into_iter().flat_map(from).collect()
}

fn transitions_from(automaton: &Automaton, state: State, alphabet: &Alphabet) -> Vec<Transition> {
    let edges = automaton.edges_from(state).iter();
    let mut edges: Vec<_> = edges.map(|edge| (edge.to, edge.marks, edge.label)).collect();
    order::sort_by_cached_key(&mut edges, |&(to, marks, _)| {
        u64::from(to.0) << 32 | u64::from(marks.0)
    });
    let mut rows = Vec::new();
    for alike in edges.chunk_by(|one, next| (one.0, one.1) == (next.0, next.1)) {
        let (to, marks, first) = alike[0];
        let labels = Vec::from_iter(alike.iter().map(|edge| automaton.label(edge.2)));
        let letters = match alike {
            [_] => letters(alphabet, automaton.label(first)),
            // A union that is too large to compute would be too long to read.
            _ => match union_of_many(&labels) {
                Ok(union) => letters(alphabet, &union),
                Err(_) => letters(alphabet, automaton.label(first)) + " | …",
            },
        };
        let marks = automaton.marks(marks).iter().collect();
        rows.push(Transition { from: state.index(), to: to.index(), letters, marks });
    }
    rows
}

/// Each successor of `state`, in increasing order, with one label for all the edges to it.
pub fn arrows_from(automaton: &Automaton, state: State) -> Vec<(State, String)> {
    arrows_in(&automaton.alphabet, automaton, state)
}

/// As [`arrows_from`], with the names that `alphabet` has in place of the automaton's own.
pub fn arrows_in(alphabet: &Alphabet, automaton: &Automaton, state: State) -> Vec<(State, String)> {
    let mut arrows: Vec<(State, String)> = Vec::new();
    for Transition { to, mut letters, marks, .. } in transitions_from(automaton, state, alphabet) {
        if !marks.is_empty() {
            letters.extend([" ", &braces(&marks.into_iter().collect())]);
        }
        match arrows.last_mut() {
            Some((last, label)) if last.index() == to => label.extend(["; ", &letters]),
            _ => arrows.push((State::new(to), letters)),
        }
    }
    arrows
}

/// A long alphabet of named letters is Σ, as in books.
fn letters(alphabet: &Alphabet, label: &Label) -> String {
    let names = alphabet.names();
    let is_everything = alphabet.is_named() && alphabet.named_in(label).count() == names.len();
    if is_everything && names.len() > 2 && !names.iter().any(|name| name == "Σ") {
        return "Σ".into();
    }
    write_whole_label(label, alphabet)
}

fn braces(marks: &Marks) -> String {
    let sets: Vec<String> = marks.iter().map(|set| set.to_string()).collect();
    if sets.is_empty() { String::new() } else { format!("{{{}}}", sets.join(" ")) }
}

/// At most `most` states around `centre`, in increasing order.
pub fn neighbourhood(automaton: &Automaton, centre: State, most: usize) -> Vec<State> {
    around(automaton, &[centre], most)
}

/// At most `most` states, in increasing order: `centres`, their successors, a few of their
/// predecessors, and then what lies further ahead.
pub fn around(automaton: &Automaton, centres: &[State], most: usize) -> Vec<State> {
    let successors = |state| automaton.edges_from(state).iter().map(|edge| edge.to);
    let add = |near: &mut Vec<State>, state| {
        if near.len() < most && !near.contains(&state) {
            near.push(state);
        }
    };
    let mut near = Vec::new();
    centres.iter().for_each(|&centre| add(&mut near, centre));
    let (centres, mut expanded) = (near.clone(), 0);
    let precedes = |&state: &State| successors(state).any(|to| centres.contains(&to));
    while let Some(&state) = near.get(expanded) {
        successors(state).for_each(|to| add(&mut near, to));
        expanded += 1;
        if expanded == centres.len() && near.len() < most {
            let predecessors = automaton.states().filter(precedes).take(most / 3);
            predecessors.for_each(|from| add(&mut near, from));
        }
    }
    order::sort(&mut near);
    near
}
