//! Any acceptance as generalized Büchi. A run guesses which sets it will never visit again, and
//! moves to a copy of the cycles that avoid them.
//!
//! The formula is split within each SCC, and only as far as the cycles there make it necessary.
//! For determinization, the parts that `cycle_parts` finds without splitting are tried as well.

use super::cycle_parts::{Part, parts_by_cycles};
use super::cycles::{
    Cycle, cases_within, is_within, maximal_satisfying, some_satisfying, split, union_of, without,
};
use super::graph::{ArcId, Graph};
use super::marked::{ALWAYS, FIRST_ATOM, MarkedGraph};
use super::work::Work;
use crate::automaton::{Bits, Clause, Formula, MarksId, Set, State, single_condition};
use crate::error::Result;
use crate::limits::Limits;
use crate::order;
use indexmap::IndexSet;
use std::rc::Rc;

/// For dropping the parts of one SCC that others make needless, which takes quadratic time.
const PRUNING_STEPS: u64 = 4_000_000;
/// For reading the parts of one SCC off its cycles, and beyond that for each of its arcs. When they
/// run out, the formula is split instead.
const CYCLE_STEPS: u64 = 1_000_000;
const CYCLE_STEPS_PER_ARC: u64 = 256;

/// An automaton whose states are copies of another's.
pub struct Copies {
    pub automaton: MarkedGraph,
    pub origins: Vec<State>,
}

/// Which of the generalized Büchi automata for the language is built.
#[derive(Clone, Copy)]
pub enum BuchiForm {
    /// With few arcs into the copies. Released links step through it, so it must not change.
    Small,
    /// The same copies, for determinization. A run can enter one by any of its arcs, so which states
    /// of a copy are live mostly follows from which of the originals are.
    ByFormula,
    /// Likewise, with the copies that `cycle_parts` finds. Either kind can be exponentially many where
    /// the other is not. Splitting the formula repeats its cases when sets recur, while a disjunction
    /// of k conjunctions of two `Inf` has only k cases, but 2^k maximal rejecting cycles.
    ByCycles,
}

/// The formula of the result is a conjunction of `Inf`. The input's states keep their numbers.
pub fn remove_fin(
    input: &MarkedGraph,
    form: BuchiForm,
    limits: &Limits,
    work: &mut Work,
) -> Result<Copies> {
    let graph = &input.graph;
    let (mut in_place, mut copied) = (Vec::new(), Vec::new());
    for arcs in graph.all_cycles(work)? {
        let size = arcs.len();
        let mut parts = form.parts(input, Rc::new(Cycle::new(input, arcs)), limits, work)?;
        let whole = parts.iter().position(|part| part.arcs.len() == size);
        in_place.extend(whole.map(|at| parts.remove(at)));
        copied.extend(parts);
    }

    let sets = in_place.iter().chain(&copied).map(|part| part.sets.len()).fold(1, usize::max);
    let mut atoms = IndexSet::<_>::from_iter([Bits::of([ALWAYS])]);
    let mut value = |part: &Part, arc: ArcId| {
        let holds =
            |&set: &usize| part.sets.get(set).is_none_or(|set| set.binary_search(&arc).is_ok());
        let held = (0..sets).filter(holds).map(|set| FIRST_ATOM + set).chain([ALWAYS]);
        MarksId::new(atoms.insert_full(held.collect()).0)
    };
    let mut origins = Vec::from_iter(graph.states());
    let mut arcs = Vec::from_iter(
        graph.arc_ids().map(|arc| (graph[arc].from, arc, graph[arc].to, MarksId(0))),
    );
    for part in &in_place {
        part.arcs.iter().for_each(|&arc| arcs[arc.index()].3 = value(part, arc));
    }
    for part in &copied {
        let (first, states) = (origins.len(), graph.sources(&part.arcs));
        let copy = |state| State::new(first + states.partition_point(|&own| own < state));
        arcs.extend(
            part.arcs
                .iter()
                .map(|&arc| (copy(graph[arc].from), arc, copy(graph[arc].to), value(part, arc))),
        );
        arcs.extend(
            form.entries(part, graph)
                .into_iter()
                .map(|arc| (graph[arc].from, arc, copy(graph[arc].to), MarksId(0))),
        );
        origins.extend(states);
        limits.check_states(origins.len())?;
        limits.check_edges(arcs.len())?;
    }
    order::sort_by_key(&mut arcs, |&(from, ..)| from);
    let (mut result, mut arcs) = (Graph::new(), arcs.into_iter().peekable());
    for state in (0..origins.len()).map(State::new) {
        while let Some((_, arc, to, value)) = arcs.next_if(|&(from, ..)| from == state) {
            result.push(graph[arc].label, to, value);
        }
        result.end_state_joining(work)?;
    }
    let formula = Formula::all((0..sets).map(|set| Formula::inf((FIRST_ATOM + set) as u32)));
    let atoms = atoms.into_iter().collect();
    let mut automaton =
        MarkedGraph { graph: result, initial: input.initial.clone(), atoms, formula };
    // Only copies and the parts in place have marks, and each of them accepts as a whole.
    let in_place = in_place.iter().map(|part| graph[part.arcs[0]].from);
    let accepting = in_place.chain((graph.state_count()..origins.len()).map(State::new));
    automaton.retain_reaching(accepting);
    Ok(Copies { automaton, origins })
}

impl BuchiForm {
    /// A run that ends in `component` is accepting exactly when one of the parts accepts it.
    fn parts(
        self,
        input: &MarkedGraph,
        component: Rc<Cycle>,
        limits: &Limits,
        work: &mut Work,
    ) -> Result<Vec<Part>> {
        if let BuchiForm::ByCycles = self {
            let steps = CYCLE_STEPS + CYCLE_STEPS_PER_ARC * component.arcs.len() as u64;
            let by_cycles = |work: &mut Work| parts_by_cycles(input, &component, work);
            if let Some(parts) = work.attempt(steps, by_cycles) {
                return Ok(parts);
            }
        }
        parts_by_formula(input, component, limits, work)
    }

    /// The arcs by which a run can move to the copy of `part`. A run that the part accepts takes one
    /// of them infinitely often.
    fn entries(self, part: &Part, graph: &Graph<MarksId>) -> Vec<ArcId> {
        let leads_back = |&arc: &ArcId| graph[arc].to <= graph[arc].from;
        match (self, part.sets.iter().min_by_key(|set| set.len())) {
            (BuchiForm::Small, Some(fewest)) => fewest.clone(),
            (BuchiForm::Small, None) => part.arcs.iter().copied().filter(leads_back).collect(),
            (BuchiForm::ByFormula | BuchiForm::ByCycles, _) => part.arcs.clone(),
        }
    }
}

/// As [`parts_of`], without what other parts make needless.
fn parts_by_formula(
    input: &MarkedGraph,
    component: Rc<Cycle>,
    limits: &Limits,
    work: &mut Work,
) -> Result<Vec<Part>> {
    let graph = &input.graph;
    let mut parts = parts_of(input, component, limits, work)?;
    work.attempt(PRUNING_STEPS, |work| prune(&mut parts, graph, work));
    if let Some(narrow) = work.attempt(PRUNING_STEPS, |work| narrowed(&parts, graph, work)) {
        parts = narrow;
        work.attempt(PRUNING_STEPS, |work| prune(&mut parts, graph, work));
    }
    Ok(parts)
}

/// A run that ends in `component` is accepting exactly when one of the parts accepts it.
fn parts_of(
    input: &MarkedGraph,
    component: Rc<Cycle>,
    limits: &Limits,
    work: &mut Work,
) -> Result<Vec<Part>> {
    let (mut parts, mut arcs_in_parts) = (Vec::new(), 0);
    let mut pending = vec![(component, Rc::new(input.formula.clone()))];
    while let Some((cycle, formula)) = pending.pop() {
        let formula = cycle.restrict(&formula, work)?;
        let accepting = union_of(&maximal_satisfying(input, &cycle, &formula, work)?);
        if accepting.is_empty() {
            continue;
        }
        let rejecting = union_of(&maximal_satisfying(input, &cycle, &formula.dual(), work)?);
        let sets = if rejecting.is_empty() {
            Vec::new()
        } else if some_satisfying(input, &rejecting, &formula, work)?.is_none() {
            // The cycle is Büchi-type: every accepting run takes an arc that no rejecting one can.
            vec![without(&cycle.arcs, &rejecting)]
        } else if accepting.len() < cycle.arcs.len() {
            pending.extend(cases_within(input, &accepting, &Bits::default(), formula, work)?);
            continue;
        } else if let Some(clauses) = clauses(&formula) {
            let holds =
                |arc: ArcId, atoms: &Bits| input.atoms_of(&input.graph[arc]).intersects(atoms);
            let set = |atoms| cycle.arcs.iter().copied().filter(|&arc| holds(arc, atoms)).collect();
            needed(clauses.iter().map(set).collect(), &cycle.arcs, &input.graph, work)?
        } else {
            let is_open = |conjunct: &Formula| clauses(conjunct).is_none();
            pending.extend(split(input, cycle, formula, is_open, work)?);
            continue;
        };
        arcs_in_parts += cycle.arcs.len();
        limits.check_edges(arcs_in_parts)?;
        parts.push(Part { arcs: cycle.arcs.clone(), sets });
    }
    Ok(parts)
}

/// A formula without `Fin` as a conjunction of unions of atoms, unless that is longer than it.
fn clauses(formula: &Formula) -> Option<Vec<Bits>> {
    let pairs = single_condition(formula, formula.sets().len())?;
    let atoms = |pair: &Clause| pair.b.iter().map(|set| set.number as usize).collect();
    pairs.iter().map(|pair| pair.g.is_none().then(|| atoms(pair))).collect()
}

/// Drops each set that a run in `arcs` cannot avoid while it visits the others.
fn needed(
    mut sets: Vec<Vec<ArcId>>,
    arcs: &[ArcId],
    graph: &Graph<MarksId>,
    work: &mut Work,
) -> Result<Vec<Vec<ArcId>>> {
    for at in (0..sets.len()).rev() {
        let set = sets.remove(at);
        if can_avoid(arcs, &sets, &set, graph, work)? {
            sets.insert(at, set);
        }
    }
    Ok(sets)
}

/// Whether a cycle in `arcs` meets all of `sets`, and not `avoided`.
fn can_avoid(
    arcs: &[ArcId],
    sets: &[Vec<ArcId>],
    avoided: &[ArcId],
    graph: &Graph<MarksId>,
    work: &mut Work,
) -> Result<bool> {
    Ok(!avoiding(arcs, sets, avoided, graph, work)?.is_empty())
}

/// The maximal cycles in `arcs` that meet all of `sets`, and not `avoided`.
fn avoiding(
    arcs: &[ArcId],
    sets: &[Vec<ArcId>],
    avoided: &[ArcId],
    graph: &Graph<MarksId>,
    work: &mut Work,
) -> Result<Vec<Vec<ArcId>>> {
    work.spend(arcs.len() * sets.len())?;
    let mut cycles = graph.cycles(&without(arcs, avoided), |_| true, work)?;
    let meets =
        |cycle: &[ArcId], set: &[ArcId]| cycle.iter().any(|arc| set.binary_search(arc).is_ok());
    cycles.retain(|cycle| sets.iter().all(|set| meets(cycle, set)));
    Ok(cycles)
}

/// Cuts each part down to the arcs of the runs that the earlier parts around it reject. Every state
/// that a copy loses is one fewer for a deterministic automaton to follow.
fn narrowed(parts: &[Part], graph: &Graph<MarksId>, work: &mut Work) -> Result<Vec<Part>> {
    let mut kept: Vec<Part> = Vec::new();
    let mut pending = Vec::from_iter(parts.iter().rev().cloned());
    'parts: while let Some(part) = pending.pop() {
        work.spend(kept.len() * part.arcs.len())?;
        for outer in kept.iter().filter(|outer| is_within(&part.arcs, &outer.arcs)) {
            let mut left = Vec::new();
            for set in &outer.sets {
                left.extend(avoiding(&part.arcs, &part.sets, set, graph, work)?.concat());
            }
            order::sort(&mut left);
            left.dedup();
            if left.len() < part.arcs.len() {
                for arcs in graph.cycles(&left, |_| true, work)? {
                    let sets = part.sets.iter().map(|set| without(set, &without(set, &arcs)));
                    let sets = needed(sets.collect(), &arcs, graph, work)?;
                    pending.push(Part { arcs, sets });
                }
                continue 'parts;
            }
        }
        kept.push(part);
    }
    Ok(kept)
}

/// Drops each part whose runs another accepts too, or can be made to accept with few more sets.
/// `parts` accept the same runs wherever the work runs out.
fn prune(parts: &mut Vec<Part>, graph: &Graph<MarksId>, work: &mut Work) -> Result<()> {
    order::sort_by_key(parts, |part| (std::cmp::Reverse(part.arcs.len()), part.sets.len()));
    for at in (1..parts.len()).rev() {
        for other in 0..at {
            work.spend(parts[at].arcs.len())?;
            if let Some(sets) = sets_for_both(&parts[other], &parts[at], graph, work)? {
                parts[other].sets = sets;
                parts.remove(at);
                break;
            }
        }
    }
    Ok(())
}

/// Sets with which `outer` accepts the runs of both parts, if they are no more than both have.
fn sets_for_both(
    outer: &Part,
    inner: &Part,
    graph: &Graph<MarksId>,
    work: &mut Work,
) -> Result<Option<Vec<Vec<ArcId>>>> {
    if !is_within(&inner.arcs, &outer.arcs) {
        return Ok(None);
    }
    if inner.arcs.len() < outer.arcs.len() {
        for set in &outer.sets {
            if can_avoid(&inner.arcs, &inner.sets, set, graph, work)? {
                return Ok(None);
            }
        }
        return Ok(Some(outer.sets.clone()));
    }
    let either = |one: &[ArcId], other: &[ArcId]| {
        without(&outer.arcs, &without(&without(&outer.arcs, one), other))
    };
    work.spend(3 * outer.arcs.len() * outer.sets.len() * inner.sets.len())?;
    let sets =
        outer.sets.iter().flat_map(|one| inner.sets.iter().map(move |other| either(one, other)));
    let sets = needed(sets.collect(), &outer.arcs, graph, work)?;
    Ok((sets.len() <= outer.sets.len() + inner.sets.len()).then_some(sets))
}
