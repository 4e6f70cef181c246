//! Divide and conquer, after Li, Turrini, Feng, Vardi and Zhang. An accepting run ends in one
//! accepting cycle, so the language is a union with a part for each.
//!
//! One tree for all the parts also records the order in which their nodes were born, which
//! multiplies the states. Here each part is determinized and reduced by itself. Then it joins the
//! others by a product, whose acceptance the alternating cycle decomposition turns into parity.

use super::acd;
use super::context::Context;
use super::parity::Parity;
use super::reduce::reduce_for;
use super::trees::{StreettCycles, TreeSearch};
use crate::analysis::{ArcId, MarkedGraph, Work, some_satisfying, union};
use crate::automaton::{Bits, Formula, MarksId, Set};
use crate::error::{Error, Result};
use std::rc::Rc;

/// Each part costs a pass over the whole input.
const MOST_PARTS: usize = 64;

/// The runs that end in `arcs` and satisfy `formula`.
struct Part {
    arcs: Vec<ArcId>,
    formula: Formula,
}

pub struct Division {
    input: Rc<MarkedGraph>,
    waiting: Vec<Part>,
    /// For the last part that is waiting.
    search: Option<TreeSearch>,
    /// The union of the earlier parts, and perhaps one that has yet to join it.
    done: Vec<Parity>,
}

impl Division {
    pub fn new(input: &Rc<MarkedGraph>, work: &mut Work) -> Result<Self> {
        let (cycles, accepting) = StreettCycles::new(input.clone(), work)?;
        // Where every run accepts there is no order to record, so these cycles make one part.
        let (mut weak, mut in_weak, mut waiting) = (Vec::new(), Bits::default(), Vec::new());
        for cycle in accepting {
            let states = input.graph.sources(&cycle.arcs);
            let is_apart = states.iter().all(|state| !in_weak.contains(state.index()));
            if is_apart && cycles.rejecting_within(&cycle, work)?.is_empty() {
                states.iter().for_each(|state| in_weak.insert(state.index()));
                weak.extend(cycle.arcs);
            } else {
                waiting.push(Part { formula: cycles.formula(&cycle).clone(), arcs: cycle.arcs });
            }
        }
        waiting.sort_by_key(|part| part.arcs.len());
        if !weak.is_empty() {
            waiting.push(Part { arcs: weak, formula: Formula::all([]) });
        }
        if !(2..=MOST_PARTS).contains(&waiting.len()) {
            return Err(Error::limit("the automaton has too few or too many parts to divide"));
        }
        Ok(Division { input: input.clone(), waiting, search: None, done: Vec::new() })
    }

    /// If the work runs out, a later call goes on from the last stage that was finished.
    ///
    /// `original` is the input, or the automaton whose generalized Büchi form that is. The states
    /// that a word leads to in it decide what any union of parts accepts after that word.
    pub fn run(
        &mut self,
        original: &MarkedGraph,
        context: &mut Context,
        work: &mut Work,
    ) -> Result<Parity> {
        loop {
            if let [left, right] = &self.done[..] {
                if let Some(mut both) = united(left, right, context, work)? {
                    reduce_for(original, &mut both, context, work);
                    self.done[0] = both;
                }
                self.done.truncate(1);
            }
            let Some(part) = self.waiting.last() else { return Ok(self.done.remove(0)) };
            let search = match &mut self.search {
                Some(search) => search,
                none => none.insert(TreeSearch::new(
                    alone(part, &self.input),
                    context.techniques,
                    work,
                )?),
            };
            let mut parity = search.run(context, work)?;
            reduce_for(original, &mut parity, context, work);
            self.done.push(parity);
            self.waiting.pop();
            self.search = None;
        }
    }
}

/// An automaton for the words of both, unless `left` has them all already.
fn united(
    left: &Parity,
    right: &Parity,
    context: &mut Context,
    work: &mut Work,
) -> Result<Option<Parity>> {
    let left = left.to_marked()?;
    let both = union([&left, &right.to_marked()?], context.limits, work)?.joined(work)?;
    // The left side's atoms keep their numbers in the union.
    let only_right = Formula::all([left.formula.dual(), both.formula.clone()]);
    let arcs = Vec::from_iter(both.graph.arc_ids());
    if some_satisfying(&both, &arcs, &only_right, work)?.is_none() {
        return Ok(None);
    }
    acd::to_parity(&both, context, work).map(Some)
}

/// The input with only the accepting runs of `part`.
fn alone(part: &Part, input: &MarkedGraph) -> MarkedGraph {
    let named = part.formula.sets().into_iter().map(|set| set.number as usize);
    let outside = 1 + input.atoms.iter().flat_map(Bits::iter).chain(named).max().unwrap_or(0);
    let mut graph = input.graph.map(|_| MarksId::new(input.atoms.len()));
    part.arcs.iter().for_each(|&arc| graph.arcs[arc.index()].value = input.graph[arc].value);
    MarkedGraph {
        graph,
        initial: input.initial.clone(),
        atoms: input
            .atoms
            .iter()
            .cloned()
            .chain([Bits::of([crate::analysis::ALWAYS, outside])])
            .collect(),
        formula: Formula::all([Formula::fin(outside as u32), part.formula.clone()]),
    }
}
