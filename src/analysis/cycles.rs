//! The cycles of a graph that satisfy an Emerson-Lei formula.
//!
//! A run through all of a cycle sees every mark in it. If that fails the formula, a conjunct is
//! false. A false `Fin` forces its arcs out, and the rest falls into smaller cycles. Only when no
//! arc is forced out is a false disjunction split. So Streett conditions never split, Rabin and
//! parity conditions split once for each pair or priority, and a conjunction of a few of these
//! stays polynomial. The general problem is NP-complete, hence the bound on work.

use super::graph::ArcId;
use super::marked::MarkedGraph;
use super::work::Work;
use crate::automaton::{Bits, Formula, MarkSet, Set};
use crate::error::Result;
use crate::order;
use std::rc::Rc;

/// What an atom of a formula costs, where an arc costs one.
pub const STEPS_PER_ATOM: usize = 16;

/// Strongly connected arcs: what a run can take infinitely often.
#[derive(Clone)]
pub struct Cycle {
    /// In increasing order.
    pub arcs: Vec<ArcId>,
    /// The atoms on some arc.
    pub atoms: Bits,
    on_all: Bits,
}

impl Cycle {
    pub fn new(input: &MarkedGraph, arcs: Vec<ArcId>) -> Self {
        let distinct = Bits::of(arcs.iter().map(|&arc| input.graph[arc].value.index()));
        let each = || distinct.iter().map(|atoms| &input.atoms[atoms]);
        let mut atoms = Bits::default();
        each().for_each(|own| atoms.union_with(own));
        Cycle { arcs, on_all: each().fold(atoms.clone(), |all, own| all.intersection(own)), atoms }
    }

    /// The maximal cycles among the `arcs` that have no atom of `avoided`.
    pub fn within(
        input: &MarkedGraph,
        arcs: &[ArcId],
        avoided: &Bits,
        work: &mut Work,
    ) -> Result<Vec<Self>> {
        let found =
            input.graph.cycles(arcs, |arc| !input.atoms_of(arc).intersects(avoided), work)?;
        Ok(found.into_iter().map(|arcs| Cycle::new(input, arcs)).collect())
    }

    pub fn satisfies(&self, formula: &Formula) -> bool {
        formula.holds(&|set| self.atoms.contains(set.number as usize))
    }

    /// What `formula` still asks of a run that stays in here. An atom that is on no arc or on
    /// every arc is a constant.
    pub fn restrict(&self, formula: &Formula, work: &mut Work) -> Result<Formula> {
        let count = std::cell::Cell::new(0);
        let is_constant = |atom| self.on_all.contains(atom) == self.atoms.contains(atom);
        let restricted = formula.map_atoms(&|atom| {
            count.set(count.get() + 1);
            match *atom {
                Formula::Inf(set) | Formula::Fin(set) if is_constant(set.number as usize) => {
                    Formula::Constant(self.satisfies(atom))
                }
                _ => atom.clone(),
            }
        });
        work.spend(STEPS_PER_ATOM * count.get()).map(|()| restricted)
    }
}

/// Whether `inner` lies within `outer`. Both are in increasing order.
pub fn is_within(inner: &[ArcId], outer: &[ArcId]) -> bool {
    let mut rest = outer.iter();
    inner.len() <= outer.len() && inner.iter().all(|arc| rest.find(|own| *own >= arc) == Some(arc))
}

/// The arcs that are not in `removed`. Both are in increasing order.
pub fn without(arcs: &[ArcId], removed: &[ArcId]) -> Vec<ArcId> {
    arcs.iter().copied().filter(|arc| removed.binary_search(arc).is_err()).collect()
}

/// The arcs of all the cycles, in increasing order.
pub fn union_of(cycles: &[Rc<Cycle>]) -> Vec<ArcId> {
    let mut arcs = Vec::from_iter(cycles.iter().flat_map(|cycle| &cycle.arcs).copied());
    order::sort(&mut arcs);
    arcs.dedup();
    arcs
}

/// The runs that end in a cycle and satisfy a formula.
pub type Case = (Rc<Cycle>, Rc<Formula>);

/// A case for each maximal cycle among the `arcs` that avoid some atoms. The cycle with the first
/// arc comes last, and so is the first to come off a stack.
pub fn cases_within(
    input: &MarkedGraph,
    arcs: &[ArcId],
    avoided: &Bits,
    formula: Formula,
    work: &mut Work,
) -> Result<Vec<Case>> {
    let (mut cycles, formula) = (Cycle::within(input, arcs, avoided, work)?, Rc::new(formula));
    order::sort_by_key(&mut cycles, |cycle| std::cmp::Reverse(cycle.arcs[0]));
    Ok(cycles.into_iter().map(|cycle| (Rc::new(cycle), formula.clone())).collect())
}

/// Simpler cases with the same runs, by way of a conjunct that `is_open`. `formula` must be
/// restricted to `cycle`.
pub fn split(
    input: &MarkedGraph,
    cycle: Rc<Cycle>,
    formula: Formula,
    is_open: impl Fn(&Formula) -> bool,
    work: &mut Work,
) -> Result<Vec<Case>> {
    let mut cases = Vec::new();
    for subcase in subcases(formula, is_open) {
        match subcase {
            Subcase::Here(formula) => cases.push((Rc::clone(&cycle), Rc::new(formula))),
            Subcase::Avoiding(atoms, formula) => {
                cases.extend(cases_within(input, &cycle.arcs, &atoms, formula, work)?);
            }
        }
    }
    Ok(cases)
}

/// Some of the runs that end in a cycle and satisfy a formula.
pub enum Subcase {
    /// Those that satisfy this formula.
    Here(Formula),
    /// Those that also avoid these atoms, and so end in smaller cycles.
    Avoiding(Bits, Formula),
}

/// The part of [`split`] that depends on the formula alone.
pub fn subcases(formula: Formula, is_open: impl Fn(&Formula) -> bool) -> Vec<Subcase> {
    let fin = |part: &Formula| if let Formula::Fin(set) = part { Some(*set) } else { None };
    let atom = |set: MarkSet| set.number as usize;
    let mut conjuncts = if let Formula::And(parts) = formula { parts } else { vec![formula] };
    let forced_out = Bits::of(conjuncts.iter().filter_map(fin).map(atom));
    if !forced_out.is_empty() {
        return vec![Subcase::Avoiding(forced_out, Formula::all(conjuncts))];
    }
    let width = |(at, conjunct): (usize, &Formula)| match conjunct {
        Formula::Or(disjuncts) if is_open(conjunct) => Some((disjuncts.len(), at)),
        _ => None,
    };
    let narrowest = conjuncts.iter().enumerate().filter_map(width).min();
    let Some(Formula::Or(mut first)) = narrowest.map(|(_, at)| conjuncts.swap_remove(at)) else {
        return Vec::new();
    };
    let with = |half| Formula::all(conjuncts.iter().cloned().chain([Formula::any(half)]));
    if let Some(set) = first.iter().find_map(fin) {
        // A run that avoids the set is in the later case, so the first can drop every `Fin` of it.
        let visited = with(first).map_atoms(&|part| match fin(part) == Some(set) {
            true => Formula::Constant(false),
            false => part.clone(),
        });
        let avoided = Bits::of([atom(set)]);
        return vec![Subcase::Here(visited), Subcase::Avoiding(avoided, Formula::all(conjuncts))];
    }
    // Halving keeps few formulas pending, however wide the disjunction is.
    let second = first.split_off(first.len() / 2);
    vec![Subcase::Here(with(second)), Subcase::Here(with(first))]
}

/// Cycles that satisfy a formula, such that every other one lies within one of them.
struct Search<'a> {
    input: &'a MarkedGraph,
    pending: Vec<Case>,
}

impl Search<'_> {
    /// The next cycle that satisfies the formula and lies within none of `known`.
    fn next(&mut self, known: &[Rc<Cycle>], work: &mut Work) -> Result<Option<Rc<Cycle>>> {
        while let Some((cycle, formula)) = self.pending.pop() {
            work.spend(4 * known.len())?;
            let holds = |other: &Rc<Cycle>| {
                cycle.atoms.is_subset(&other.atoms) && is_within(&cycle.arcs, &other.arcs)
            };
            if known.iter().any(holds) {
                continue;
            }
            let formula = cycle.restrict(&formula, work)?;
            if cycle.satisfies(&formula) {
                return Ok(Some(cycle));
            }
            let is_false = |conjunct: &Formula| !cycle.satisfies(conjunct);
            self.pending.extend(split(self.input, cycle.clone(), formula, is_false, work)?);
        }
        Ok(None)
    }
}

/// A cycle among `arcs` that satisfies `formula`. Those with early arcs are tried first.
pub fn some_satisfying(
    input: &MarkedGraph,
    arcs: &[ArcId],
    formula: &Formula,
    work: &mut Work,
) -> Result<Option<Rc<Cycle>>> {
    let pending = cases_within(input, arcs, &Bits::default(), formula.clone(), work)?;
    Search { input, pending }.next(&[], work)
}

/// The maximal cycles within `cycle` that satisfy `formula`.
pub fn maximal_satisfying(
    input: &MarkedGraph,
    cycle: &Rc<Cycle>,
    formula: &Formula,
    work: &mut Work,
) -> Result<Vec<Rc<Cycle>>> {
    let mut search = Search { input, pending: vec![(cycle.clone(), Rc::new(formula.clone()))] };
    let mut found: Vec<Rc<Cycle>> = Vec::new();
    while let Some(next) = search.next(&found, work)? {
        found.retain(|other| !is_within(&other.arcs, &next.arcs));
        found.push(next);
    }
    Ok(found)
}

/// Removes the arcs of the states that reach no accepting cycle, and so are on no accepting run.
pub fn trim(input: &mut MarkedGraph, work: &mut Work) -> Result<()> {
    let mut accepting = Vec::new();
    for arcs in input.graph.all_cycles(work)? {
        let pending = vec![(Rc::new(Cycle::new(input, arcs)), Rc::new(input.formula.clone()))];
        let found = Search { input, pending }.next(&[], work)?;
        accepting.extend(found.map(|cycle| input.graph[cycle.arcs[0]].from));
    }
    input.retain_reaching(accepting);
    Ok(())
}
