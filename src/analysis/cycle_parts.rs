//! Generalized Büchi parts for an SCC, read off its cycles. They depend only on which cycles accept,
//! so a formula in which sets recur gives no more of them than its simplest equivalent does.
//!
//! Take an accepting cycle, and its maximal rejecting cycles. A run that ends in the first and in
//! none of the others is accepting. That is a generalized Büchi condition, with a set for the arcs
//! outside each rejecting cycle, and no such condition on these arcs can accept more. The accepting
//! runs that it misses end in smaller accepting cycles, which get parts in the same way.

use super::cycles::{Cycle, is_within, maximal_satisfying, without};
use super::graph::{ArcId, Graph};
use super::marked::MarkedGraph;
use super::work::Work;
use crate::automaton::{Bits, MarksId};
use crate::error::Result;
use crate::order;
use rustc_hash::FxHashSet;
use std::collections::BTreeSet;
use std::rc::Rc;

/// A cycle with a generalized Büchi condition. All lists of arcs are in increasing order.
#[derive(Clone)]
pub struct Part {
    pub arcs: Vec<ArcId>,
    pub sets: Vec<Vec<ArcId>>,
}

impl Part {
    /// The part on an accepting cycle that accepts the most runs, and no rejecting one.
    fn on(arcs: Vec<ArcId>, input: &MarkedGraph, work: &mut Work) -> Result<Self> {
        let cycle = Rc::new(Cycle::new(input, arcs));
        let mut sets = Vec::new();
        for rejecting in maximal_satisfying(input, &cycle, &input.formula.dual(), work)? {
            work.spend(cycle.arcs.len())?;
            sets.push(without(&cycle.arcs, &rejecting.arcs));
        }
        order::sort_by_key(&mut sets, Vec::len);
        Ok(Part { arcs: cycle.arcs.clone(), sets })
    }

    /// Whether it accepts the runs that take just the arcs of `cycle` infinitely often.
    fn accepts(&self, cycle: &[ArcId]) -> bool {
        let is_met = |set: &Vec<ArcId>| cycle.iter().any(|arc| set.binary_search(arc).is_ok());
        is_within(cycle, &self.arcs) && self.sets.iter().all(is_met)
    }
}

/// A run that ends in `component` is accepting exactly when one of the parts accepts it.
pub fn parts_by_cycles(
    input: &MarkedGraph,
    component: &Rc<Cycle>,
    work: &mut Work,
) -> Result<Vec<Part>> {
    let mut parts = covering_parts(input, component, work)?;
    // Each part is cut down to the runs that no other accepts, and goes if there are none. What is
    // left of it has no new rejecting cycles, so it still accepts those runs.
    for at in (0..parts.len()).rev() {
        let part = parts.remove(at);
        let needed = arcs_needed(&part, &parts, &input.graph, work)?;
        for arcs in input.graph.cycles(&needed, |_| true, work)? {
            parts.insert(at, Part::on(arcs, input, work)?);
        }
    }
    Ok(parts)
}

/// Parts that accept every accepting cycle, the largest first.
///
/// Each accepting cycle is accepted by a part already, or lies within a pending one. Large cycles go
/// first, because their parts often accept the smaller ones, which then need none of their own.
fn covering_parts(
    input: &MarkedGraph,
    component: &Rc<Cycle>,
    work: &mut Work,
) -> Result<Vec<Part>> {
    let mut parts = Vec::new();
    let mut pending = BTreeSet::new();
    for cycle in maximal_satisfying(input, component, &input.formula, work)? {
        pending.insert((cycle.arcs.len(), cycle.arcs.clone()));
    }
    while let Some((_, arcs)) = pending.pop_last() {
        if accepting_part(&arcs, &parts, work)?.is_none() {
            parts.push(Part::on(arcs.clone(), input, work)?);
        }
        let part = accepting_part(&arcs, &parts, work)?.expect("a part accepts its own cycle");
        // The cycles in here that the part rejects are those that avoid one of its sets.
        for set in &part.sets {
            for missed in Cycle::within(input, &without(&arcs, set), &Bits::default(), work)? {
                for cycle in maximal_satisfying(input, &Rc::new(missed), &input.formula, work)? {
                    pending.insert((cycle.arcs.len(), cycle.arcs.clone()));
                }
            }
        }
    }
    Ok(parts)
}

/// Of the parts that accept `cycle`, the one with the fewest sets: it leaves the least to search.
fn accepting_part<'p>(
    cycle: &[ArcId],
    parts: &'p [Part],
    work: &mut Work,
) -> Result<Option<&'p Part>> {
    work.spend(cycle.len() * parts.len())?;
    Ok(parts.iter().filter(|part| part.accepts(cycle)).min_by_key(|part| part.sets.len()))
}

/// The arcs of the cycles that `part` accepts and none of `others` does, in increasing order.
fn arcs_needed(
    part: &Part,
    others: &[Part],
    graph: &Graph<MarksId>,
    work: &mut Work,
) -> Result<Vec<ArcId>> {
    let mut needed = Vec::new();
    let mut seen = FxHashSet::default();
    let mut pending = vec![part.arcs.clone()];
    while let Some(cycle) = pending.pop() {
        work.spend(cycle.len() + part.sets.len())?;
        // A cycle that misses one of the part's sets holds no cycle that meets them all.
        if !part.accepts(&cycle) || !seen.insert(cycle.clone()) {
            continue;
        }
        if let Some(other) = accepting_part(&cycle, others, work)? {
            for set in &other.sets {
                pending.extend(graph.cycles(&without(&cycle, set), |_| true, work)?);
            }
        } else {
            needed.extend(cycle);
        }
    }
    order::sort(&mut needed);
    needed.dedup();
    Ok(needed)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::automaton::{Formula, Label, Marks, State};
    use fastrand::Rng;

    const STATES: u32 = 3;
    const ARCS_PER_STATE: u32 = 3;
    const SETS: u32 = 5;

    fn formula(rng: &mut Rng, depth: usize) -> Formula {
        match depth {
            0 if rng.bool() => Formula::inf(rng.u32(..SETS)),
            0 => Formula::fin(rng.u32(..SETS)),
            1 | 3 => Formula::any([formula(rng, depth - 1), formula(rng, depth - 1)]),
            _ => Formula::all([formula(rng, depth - 1), formula(rng, depth - 1)]),
        }
    }

    /// Each arc has marks of its own.
    fn random_graph(rng: &mut Rng, formula: &Formula, work: &mut Work) -> MarkedGraph {
        let label = work.labels.intern(Label::all());
        let mut graph = Graph::new();
        let mut marks: Vec<Marks> = Vec::new();
        for _ in 0..STATES {
            for _ in 0..ARCS_PER_STATE {
                graph.push(label, State(rng.u32(..STATES)), MarksId::new(marks.len()));
                marks.push((0..SETS).filter(|_| rng.u32(..4) == 0).collect());
            }
            graph.end_state();
        }
        MarkedGraph::with_marks(graph, vec![State(0)], marks.into_iter(), formula)
    }

    fn all_parts(input: &MarkedGraph, work: &mut Work) -> Vec<Part> {
        let mut parts = Vec::new();
        for arcs in input.graph.all_cycles(work).unwrap() {
            let component = Rc::new(Cycle::new(input, arcs));
            parts.extend(parts_by_cycles(input, &component, work).unwrap());
        }
        parts
    }

    /// Every strongly connected set of arcs.
    fn every_cycle(graph: &Graph<MarksId>, work: &mut Work) -> Vec<Vec<ArcId>> {
        let mut cycles = Vec::new();
        for chosen in 1..1u32 << graph.arcs.len() {
            let arcs = Vec::from_iter(graph.arc_ids().filter(|arc| chosen >> arc.index() & 1 == 1));
            if graph.cycles(&arcs, |_| true, work).unwrap().contains(&arcs) {
                cycles.push(arcs);
            }
        }
        cycles
    }

    #[test]
    fn the_parts_accept_just_the_accepting_cycles() {
        let mut rng = Rng::with_seed(1);
        let mut with_several_parts = 0;
        for _ in 0..200 {
            let work = &mut Work::with_steps(u64::MAX);
            let formula = formula(&mut rng, 4);
            let input = random_graph(&mut rng, &formula, work);
            let parts = all_parts(&input, work);
            for arcs in every_cycle(&input.graph, work) {
                let is_accepted = parts.iter().any(|part| part.accepts(&arcs));
                let cycle = Cycle::new(&input, arcs);
                assert_eq!(is_accepted, cycle.satisfies(&input.formula), "{formula:?}");
            }
            with_several_parts += usize::from(parts.len() > 1);
        }
        assert!(with_several_parts > 40, "only {with_several_parts} had several parts");
    }

    #[test]
    fn an_equivalent_formula_gives_as_many_parts() {
        let mut rng = Rng::with_seed(2);
        for _ in 0..200 {
            let work = &mut Work::with_steps(u64::MAX);
            let plain = formula(&mut rng, 3);
            let other = formula(&mut rng, 2);
            let cases = [other.dual(), other].map(|case| Formula::all([case, plain.clone()]));
            let [few, many] = [plain, Formula::any(cases)]
                .map(|formula| random_graph(&mut rng.clone(), &formula, work));
            assert_eq!(all_parts(&few, work).len(), all_parts(&many, work).len());
        }
    }
}
