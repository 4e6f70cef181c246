//! Any automaton as a Büchi automaton with marks on states.

use super::degeneralize::{ACCEPTING, degeneralize};
use super::fin_removal::{BuchiForm, remove_fin};
use super::marked::MarkedGraph;
use super::work::Work;
use crate::automaton::{Acceptance, Automaton, Builder, Formula, Marks, State};
use crate::error::Result;
use crate::limits::Limits;
use crate::order;
use rustc_hash::FxHashSet;

/// Whether the accepting states are those in set 0, and nothing else counts.
pub fn is_state_based_buchi(automaton: &Automaton) -> bool {
    automaton.acceptance.formula == Formula::inf(0)
        && automaton.edges.iter().all(|edge| !automaton.marks(edge.marks).contains(0))
}

/// The same language under `Inf(0)`, with marks on states only. An input of that kind comes back
/// as it is. Otherwise useless states go, and the copies of a state q are named q, q′, q″, q/4, ….
pub fn to_buchi(input: &Automaton, limits: &Limits) -> Result<Automaton> {
    if is_state_based_buchi(input) {
        return Ok(input.clone());
    }
    let work = &mut Work::new(limits);
    let generalized =
        remove_fin(&MarkedGraph::new(input, work).joined(work)?, BuchiForm::Small, limits, work)?;
    let buchi = degeneralize(&generalized.automaton, limits, work)?;
    let graph = &buchi.automaton.graph;
    let copied = |state: State| buchi.origins[state.index()];
    let origin = |state: State| generalized.origins[copied(state).index()];
    let mut order = Vec::from_iter(graph.states());
    order::sort_by_key(&mut order, |&state| (origin(state), copied(state)));
    let mut numbers = vec![State(0); order.len()];
    (0..).zip(&order).for_each(|(number, state)| numbers[state.index()] = State(number));

    let mut builder = Builder::derived_from(input, Acceptance::buchi());
    let mut origins = Vec::from_iter(order.iter().map(|&state| origin(state)));
    let mut initial =
        Vec::from_iter(buchi.automaton.initial.iter().map(|state| numbers[state.index()]));
    if let (true, Some(&first)) = (order.is_empty(), input.initial.first()) {
        // The language is empty, but most formats and drawings need a state.
        origins.push(first);
        initial.push(State(0));
    }
    for name in names(input, &origins) {
        builder.add_named_state(name);
    }
    initial.into_iter().for_each(|state| builder.add_initial(state));
    for arc in &graph.arcs {
        let [from, to] = [arc.from, arc.to].map(|state| numbers[state.index()]);
        builder.add_edge(from, &work.labels[arc.label], to, &Marks::default());
        if arc.value == ACCEPTING {
            builder.mark_state(from, &Marks::from_iter([0]));
        }
    }
    Ok(builder.finish())
}

/// A distinct name for each of `origins`, which are in order.
fn names(input: &Automaton, origins: &[State]) -> Vec<String> {
    let mut taken: FxHashSet<String> = input.state_names.iter().cloned().collect();
    let mut names = Vec::new();
    for copies in origins.chunk_by(|a, b| a == b) {
        let own = input.state_name(copies[0]);
        let candidate = |number| match number {
            2 => format!("{own}′"),
            3 => format!("{own}″"),
            _ => format!("{own}/{number}"),
        };
        names.push(own.to_string());
        let free = (2..).map(candidate).filter(|name| taken.insert(name.clone()));
        names.extend(free.take(copies.len() - 1));
    }
    names
}
