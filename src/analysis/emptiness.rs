//! Finds a strongly connected set of arcs that satisfies an Emerson-Lei formula.
//!
//! A run through all of a component sees every mark in it. If that fails the formula, a conjunct
//! is false. A false `Fin` forces its arcs out, and the rest falls into smaller components. Only
//! when no arc is forced out is a false disjunction split. So Streett conditions never split,
//! Rabin and parity conditions split once for each pair or priority, and a conjunction of a few of
//! these stays polynomial. The general problem is NP-complete, hence the budget.

use super::product::Product;
use super::sccs;
use crate::automaton::{Bits, Formula, MarkSet, Set};
use crate::error::{Error, Result};
use crate::order::sort_by_number;
use std::rc::Rc;

/// Strongly connected arcs.
pub struct Component {
    /// In increasing order.
    pub arcs: Vec<u32>,
    on_some: Bits,
    on_all: Bits,
}

impl Component {
    /// Whether some arc is in `set`.
    pub fn meets(&self, set: MarkSet) -> bool {
        let number = set.number as usize;
        if set.negated { !self.on_all.contains(number) } else { self.on_some.contains(number) }
    }

    /// What `formula` still asks of a run that stays in here.
    fn restrict(&self, formula: &Formula) -> Formula {
        formula.map_atoms(&|atom| match *atom {
            Formula::Inf(set) | Formula::Fin(set)
                if !self.meets(set) || !self.meets(MarkSet { negated: !set.negated, ..set }) =>
            {
                Formula::Constant(self.satisfies(atom))
            }
            _ => atom.clone(),
        })
    }

    fn satisfies(&self, formula: &Formula) -> bool {
        formula.holds(&|set| self.meets(set))
    }
}

struct Search<'a> {
    product: &'a Product,
    pending: Vec<(Rc<Component>, Rc<Formula>)>,
    /// Scratch: each node's number within the arcs being decomposed.
    local: Vec<u32>,
    steps_left: u64,
}

/// A component that satisfies `formula` as a whole. Those near the start are tried first.
pub fn accepting_component(product: &Product, formula: &Formula) -> Result<Option<Rc<Component>>> {
    const LEAST_STEPS: u64 = 200_000_000;
    const STEPS_PER_ARC: u64 = 1024;
    /// What an atom of a formula costs, where an arc costs one.
    const STEPS_PER_ATOM: usize = 8;
    let steps_left = LEAST_STEPS + STEPS_PER_ARC * product.arcs.len() as u64;
    let mut search =
        Search { product, pending: Vec::new(), local: vec![0; product.nodes.len()], steps_left };
    search.decompose((0..product.arcs.len() as u32).collect(), formula.clone());
    while let Some((component, formula)) = search.pending.pop() {
        search.spend(STEPS_PER_ATOM * formula.sets().len())?;
        match component.restrict(&formula) {
            formula if component.satisfies(&formula) => return Ok(Some(component)),
            Formula::Constant(_) => {}
            Formula::And(conjuncts) => search.refine(component, conjuncts)?,
            formula => search.refine(component, vec![formula])?,
        }
    }
    Ok(None)
}

impl Search<'_> {
    fn spend(&mut self, steps: usize) -> Result<()> {
        self.steps_left = self.steps_left.checked_sub(steps as u64).ok_or_else(|| {
            Error::limit("the acceptance formula leaves too many cases for the emptiness check")
        })?;
        Ok(())
    }

    /// Queues the smaller problems that remain when `component` as a whole fails `conjuncts`.
    fn refine(&mut self, component: Rc<Component>, mut conjuncts: Vec<Formula>) -> Result<()> {
        let forbidden =
            |conjunct: &Formula| if let Formula::Fin(set) = conjunct { Some(*set) } else { None };
        let forbidden: Vec<MarkSet> = conjuncts.iter().filter_map(forbidden).collect();
        if !forbidden.is_empty() {
            self.spend(component.arcs.len())?;
            let is_allowed = |&arc: &u32| {
                let marks = self.product.marks_of(self.product.arc(arc));
                !forbidden.iter().any(|set| set.holds(marks))
            };
            self.decompose(
                component.arcs.iter().copied().filter(is_allowed).collect(),
                Formula::all(conjuncts),
            );
            return Ok(());
        }
        let width = |(at, conjunct): (usize, &Formula)| match conjunct {
            Formula::Or(disjuncts) if !component.satisfies(conjunct) => Some((disjuncts.len(), at)),
            _ => None,
        };
        let narrowest = conjuncts.iter().enumerate().filter_map(width).min();
        if let Some(Formula::Or(mut first)) = narrowest.map(|(_, at)| conjuncts.swap_remove(at)) {
            // Halving keeps few formulas pending, however wide the disjunction is.
            let second = first.split_off(first.len() / 2);
            for half in [second, first] {
                let formula = Formula::all(conjuncts.iter().cloned().chain([Formula::any(half)]));
                self.pending.push((component.clone(), Rc::new(formula)));
            }
        }
        Ok(())
    }

    /// Queues the components of `arcs`, which are in increasing order.
    fn decompose(&mut self, arcs: Vec<u32>, formula: Formula) {
        let product = self.product;
        let rows: Vec<&[u32]> =
            arcs.chunk_by(|&a, &b| product.arc(a).from == product.arc(b).from).collect();
        let source = |row: &[u32]| product.arc(row[0]).from;
        for (at, row) in rows.iter().enumerate() {
            self.local[source(row) as usize] = at as u32;
        }
        // `local` holds stale numbers for nodes that have no arc here.
        let target = |&arc: &u32| {
            let to = product.arc(arc).to;
            let at = self.local[to as usize] as usize;
            rows.get(at).filter(|row| source(row) == to).map(|_| at)
        };
        let found = sccs(rows.len(), |at| rows[at].iter().filter_map(target));
        let mut inner = vec![Vec::new(); found.count];
        for (row, &own) in rows.iter().zip(&found.component) {
            let stays = |arc: &&u32| target(arc).is_some_and(|at| found.component[at] == own);
            inner[own as usize].extend(row.iter().filter(stays));
        }
        inner.retain(|arcs| !arcs.is_empty());
        sort_by_number(&mut inner, |arcs: &Vec<u32>| (u32::MAX - arcs[0]).into());
        let formula = Rc::new(formula);
        self.pending.extend(
            inner.into_iter().map(|arcs| (Rc::new(component(product, arcs)), formula.clone())),
        );
    }
}

fn component(product: &Product, arcs: Vec<u32>) -> Component {
    let distinct: Bits = arcs.iter().map(|&arc| product.arc(arc).marks as usize).collect();
    let (mut on_some, mut on_all) = (Bits::default(), None::<Bits>);
    for marks in distinct.iter() {
        let marks: Bits = product.marks[marks].iter().map(|set| set as usize).collect();
        on_some.union_with(&marks);
        on_all = Some(on_all.map_or(marks.clone(), |on_all| on_all.intersection(&marks)));
    }
    Component { arcs, on_some, on_all: on_all.unwrap_or_default() }
}
