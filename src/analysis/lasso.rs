//! A short accepting lasso through a product.

use super::emptiness::{Component, accepting_component};
use super::product::{Arc, Product};
use crate::automaton::{Bits, Formula, MarkSet, Set};
use crate::error::Result;
use rustc_hash::FxHashMap;
use std::collections::VecDeque;

pub struct Lasso {
    pub prefix: Vec<Arc>,
    pub cycle: Vec<Arc>,
}

pub fn accepting_lasso(product: &Product, formula: &Formula) -> Result<Option<Lasso>> {
    /// The nearest node need not lie on a short cycle, so the search restarts from the cycle found.
    const ATTEMPTS: usize = 3;
    let Some(component) = accepting_component(product, formula)? else { return Ok(None) };
    let mut needed = Vec::new();
    collect_needed(formula, &component, &mut needed);
    let walker =
        Walker { product, allowed: component.arcs.iter().map(|&arc| arc as usize).collect() };
    let mut start = product.arc(component.arcs[0]).from;
    let attempt = |_| {
        let mut cycle = walker.cycle(start, needed.clone());
        let is_needed = |arc: &&Arc| needed.iter().any(|set| set.holds(product.marks_of(**arc)));
        start = cycle.iter().rfind(is_needed).unwrap_or(&cycle[cycle.len() - 1]).from;
        let nearest = (0..cycle.len()).min_by_key(|&at| cycle[at].from).unwrap_or(0);
        cycle.rotate_left(nearest);
        Lasso { prefix: product.path_to(cycle[0].from), cycle }
    };
    Ok((0..ATTEMPTS).map(attempt).min_by_key(|lasso| lasso.prefix.len() + lasso.cycle.len()))
}

/// Sets whose visits make `formula` true of any cycle in `component`, which satisfies it.
fn collect_needed(formula: &Formula, component: &Component, needed: &mut Vec<MarkSet>) {
    match formula {
        Formula::Constant(_) | Formula::Fin(_) => {}
        Formula::Inf(set) => needed.push(*set),
        Formula::And(parts) => {
            parts.iter().for_each(|part| collect_needed(part, component, needed))
        }
        Formula::Or(parts) => {
            let satisfied = parts.iter().filter(|part| part.holds(&|set| component.meets(set)));
            if let Some(part) = satisfied.min_by_key(|part| !matches!(part, Formula::Fin(_))) {
                collect_needed(part, component, needed);
            }
        }
    }
}

struct Walker<'a> {
    product: &'a Product,
    /// The arcs of one component.
    allowed: Bits,
}

impl Walker<'_> {
    /// A cycle through `start` that goes to the nearest set that is still needed, again and again.
    fn cycle(&self, start: u32, mut needed: Vec<MarkSet>) -> Vec<Arc> {
        let (mut cycle, mut here) = (Vec::new(), start);
        while !needed.is_empty() || here != start || cycle.is_empty() {
            let path = self.path(here, |arc| match needed.is_empty() {
                true => arc.to == start,
                false => needed.iter().any(|set| set.holds(self.product.marks_of(arc))),
            });
            for &arc in &path {
                needed.retain(|set| !set.holds(self.product.marks_of(arc)));
                here = arc.to;
            }
            cycle.extend(path);
        }
        cycle
    }

    /// A shortest path that ends with an arc that `is_goal`.
    fn path(&self, from: u32, is_goal: impl Fn(Arc) -> bool) -> Vec<Arc> {
        let mut reached_by = FxHashMap::from_iter([(from, None)]);
        let mut queue = VecDeque::from([from]);
        let last = loop {
            let node = queue.pop_front().expect("a component's arcs all reach one another");
            let arcs =
                self.product.arcs_from(node).filter(|&arc| self.allowed.contains(arc as usize));
            let arcs = arcs.map(|arc| self.product.arc(arc));
            if let Some(arc) =
                arcs.clone().filter(|&arc| is_goal(arc)).min_by_key(|arc| arc.to != from)
            {
                break arc;
            }
            for arc in arcs {
                reached_by.entry(arc.to).or_insert_with(|| {
                    queue.push_back(arc.to);
                    Some(arc)
                });
            }
        };
        let mut path: Vec<Arc> =
            std::iter::successors(Some(last), |arc| reached_by[&arc.from]).collect();
        path.reverse();
        path
    }
}
