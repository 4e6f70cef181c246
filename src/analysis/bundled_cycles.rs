//! The emptiness check on [bundles](super::bundles).
//!
//! It splits the formula as [`cycles`](super::cycles) does. But where that removes the arcs that
//! have an atom, this removes the letters that have it, and an arc goes only with its last letter.

use super::bundles::{Bundle, BundledGraph};
use super::cycles::{STEPS_PER_ATOM, Subcase, subcases};
use super::graph::{ArcId, Graph};
use super::marked::MarkedGraph;
use super::work::Work;
use crate::automaton::{Bits, Formula, LabelId, MarksId, Set};
use crate::error::Result;
use crate::order;
use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashMap};
use std::collections::hash_map::Entry;
use std::rc::Rc;

/// Arcs that are strongly connected by the letters that avoid some atoms.
struct Cycle {
    /// In increasing order.
    arcs: Vec<ArcId>,
    avoided: Bits,
    /// The atoms on those letters. A run can visit them all, by taking every letter in turn.
    atoms: Bits,
}

/// The runs that end in a cycle and satisfy a formula.
type Case = (Rc<Cycle>, Formula);

/// If `input` accepts a word: an ordinary graph with its states, which accepts some of its words.
pub fn accepting_part(input: &BundledGraph, work: &mut Work) -> Result<Option<MarkedGraph>> {
    let arcs = Vec::from_iter(input.graph.arc_ids());
    let mut pending = cases_within(input, &arcs, Bits::default(), &input.formula, work)?;
    while let Some((cycle, formula)) = pending.pop() {
        let formula = cycle.restrict(&formula, work)?;
        if cycle.satisfies(&formula) {
            return unbundled(input, &cycle, work).map(Some);
        }
        pending.extend(split(input, cycle, formula, work)?);
    }
    Ok(None)
}

impl Cycle {
    fn satisfies(&self, formula: &Formula) -> bool {
        formula.holds(&|set| self.atoms.contains(set.number as usize))
    }

    /// What `formula` still asks of a run that stays in here.
    fn restrict(&self, formula: &Formula, work: &mut Work) -> Result<Formula> {
        work.spend(STEPS_PER_ATOM * formula.sets().len())?;
        Ok(formula.map_atoms(&|part| match *part {
            Formula::Inf(set) | Formula::Fin(set) if !self.atoms.contains(set.number as usize) => {
                Formula::Constant(self.satisfies(part))
            }
            _ => part.clone(),
        }))
    }
}

/// A case for each maximal cycle of `arcs` without the letters that have an atom of `avoided`. The
/// one that is nearest to the start comes last, and so is the first to come off a stack.
fn cases_within(
    input: &BundledGraph,
    arcs: &[ArcId],
    avoided: Bits,
    formula: &Formula,
    work: &mut Work,
) -> Result<Vec<Case>> {
    // For each bundle, the atoms of the letters that it has left, if it has any.
    let mut left = FxHashMap::default();
    for &arc in arcs {
        let place = input.graph[arc].value;
        if let Entry::Vacant(entry) = left.entry(place) {
            let bundle = &input.bundles[place];
            let letters = bundle.avoiding(&avoided, work)?;
            entry.insert(letters.map(|letters| bundle.atoms_on(letters, work)).transpose()?);
        }
    }
    let mut cycles = input.graph.cycles(arcs, |arc| left[&arc.value].is_some(), work)?;
    order::sort_by_key(&mut cycles, |arcs| std::cmp::Reverse(arcs[0]));
    let mut cases = Vec::new();
    for arcs in cycles {
        let mut atoms = Bits::default();
        for own in arcs.iter().flat_map(|&arc| &left[&input.graph[arc].value]) {
            atoms.union_with(own);
        }
        let cycle = Cycle { arcs, avoided: avoided.clone(), atoms };
        let formula = cycle.restrict(formula, work)?;
        cases.push((Rc::new(cycle), formula));
    }
    Ok(cases)
}

/// Simpler cases with the same runs. `formula` is restricted to `cycle`, and false of it.
fn split(
    input: &BundledGraph,
    cycle: Rc<Cycle>,
    formula: Formula,
    work: &mut Work,
) -> Result<Vec<Case>> {
    let mut cases = Vec::new();
    for subcase in subcases(formula, |conjunct| !cycle.satisfies(conjunct)) {
        match subcase {
            Subcase::Here(formula) => cases.push((Rc::clone(&cycle), formula)),
            Subcase::Avoiding(atoms, formula) => {
                let avoided = cycle.avoided.union(&atoms);
                cases.extend(cases_within(input, &cycle.arcs, avoided, &formula, work)?);
            }
        }
    }
    Ok(cases)
}

/// An ordinary graph whose accepting runs are some of those of `input` that end in `cycle`, which
/// satisfies the formula.
///
/// Its arcs list only atoms that their letters are sure to have. So its formula counts on no `Fin`
/// but those that hold of the whole cycle, and keeps the run from taking other arcs for ever.
fn unbundled(input: &BundledGraph, cycle: &Cycle, work: &mut Work) -> Result<MarkedGraph> {
    let to_visit = cycle.restrict(&input.formula, work)?.map_atoms(&|part| match part {
        Formula::Fin(_) => Formula::Constant(false),
        _ => part.clone(),
    });
    let wanted = Bits::of(to_visit.sets().iter().map(|set| set.number as usize));
    let outside = input.atom_count();

    let mut atoms = IndexSet::<_, FxBuildHasher>::from_iter([Bits::of([outside])]);
    let mut strands_of = FxHashMap::default();
    let mut graph = Graph::new();
    for state in input.graph.states() {
        for id in input.graph.ids_from(state) {
            let arc = input.graph[id];
            if cycle.arcs.binary_search(&id).is_err() {
                graph.push(arc.label, arc.to, MarksId(0));
                continue;
            }
            if let Entry::Vacant(entry) = strands_of.entry(arc.value) {
                entry.insert(strands(&input.bundles[arc.value], &cycle.avoided, &wanted, work)?);
            }
            for (letters, own) in &strands_of[&arc.value] {
                graph.push(*letters, arc.to, MarksId::new(atoms.insert_full(own.clone()).0));
            }
        }
        graph.end_state();
    }
    Ok(MarkedGraph {
        graph,
        initial: input.initial.clone(),
        atoms: atoms.into_iter().collect(),
        formula: Formula::all([to_visit, Formula::fin(outside as u32)]),
    })
}

/// A few sets of the letters of `bundle` that avoid some atoms, each with atoms that all its letters
/// have. Together they have each `wanted` atom that such letters can have. Each takes as many as it
/// can, which keeps words short.
fn strands(
    bundle: &Bundle,
    avoided: &Bits,
    wanted: &Bits,
    work: &mut Work,
) -> Result<Vec<(LabelId, Bits)>> {
    let Some(allowed) = bundle.avoiding(avoided, work)? else { return Ok(Vec::new()) };
    let mut missing = bundle.atoms_on(allowed, work)?.intersection(wanted);
    let mut strands = Vec::new();
    loop {
        let mut letters = allowed;
        let mut atoms = bundle.always.clone();
        for &(atom, with_atom) in &bundle.sometimes {
            if missing.contains(atom)
                && let Some(narrower) = work.labels.intersection(letters, with_atom)?
            {
                letters = narrower;
                atoms.insert(atom);
            }
        }
        // The first missing atom always finds a letter, so this ends.
        missing.subtract(&atoms);
        strands.push((letters, atoms));
        if missing.is_empty() {
            return Ok(strands);
        }
    }
}
