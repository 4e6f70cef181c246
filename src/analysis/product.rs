//! Two graphs that read the same word.

use super::graph::{Arc, ArcId, Graph};
use super::marked::{MarkedGraph, renumbered};
use super::work::Work;
use crate::automaton::{Bits, Formula, MarksId, Partition, Set, State};
use crate::error::Result;
use crate::limits::Limits;
use crate::order;
use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

/// A state is a pair of states, and an arc's value is the arcs that the two take.
pub type Product = Graph<[ArcId; 2]>;

/// Pairs are numbered breadth first, from the distinct `starts`. `arrive` gives the pair from which
/// to go on after two arcs, if any. `check` is told the numbers of pairs and of arcs as they grow.
pub fn product<L: Copy + Ord, R: Copy + Ord>(
    (left, right): (&Graph<L>, &Graph<R>),
    starts: impl IntoIterator<Item = [State; 2]>,
    arrive: impl Fn([ArcId; 2]) -> Option<[State; 2]>,
    check: impl Fn(usize, usize) -> Result<()>,
    work: &mut Work,
) -> Result<Product> {
    let (mut pairs, mut graph) = (IndexSet::<_, FxBuildHasher>::default(), Graph::new());
    for pair in starts {
        pairs.insert(pair);
        check(pairs.len(), 0)?;
    }
    let mut row = Vec::new();
    while let Some(&[here, there]) = pairs.get_index(graph.state_count()) {
        row.clear();
        row.extend(right.ids_from(there));
        let meeting = meeting(left.arcs_from(here), right.arcs_from(there), &row, work)?;
        for (at, ours) in left.ids_from(here).enumerate() {
            let candidates = meeting.as_ref().map_or(&row, |meeting| &meeting[at]);
            work.spend(2 + candidates.len())?;
            for &theirs in candidates {
                if let Some(pair) = arrive([ours, theirs])
                    && let Some(label) =
                        work.labels.intersection(left[ours].label, right[theirs].label)?
                {
                    graph.push(label, State::new(pairs.insert_full(pair).0), [ours, theirs]);
                }
            }
            check(pairs.len(), graph.arcs.len())?;
        }
        graph.end_state();
    }
    Ok(graph)
}

/// For each of `ours`, those of `theirs` that share a letter with it, in order and by their `ids`.
/// `None` if it is better to try every pair.
fn meeting<L, R>(
    ours: &[Arc<L>],
    theirs: &[Arc<R>],
    ids: &[ArcId],
    work: &mut Work,
) -> Result<Option<Vec<Vec<ArcId>>>> {
    const FEW_PAIRS: usize = 1 << 16;
    const MOST_LISTED: usize = 1 << 24;
    /// What following one label down costs, where trying a pair costs one.
    const STEPS_PER_LABEL: usize = 32;
    let count = ours.len() + theirs.len();
    let pairs = ours.len().saturating_mul(theirs.len());
    if pairs <= FEW_PAIRS.max(STEPS_PER_LABEL * count) {
        return Ok(None);
    }
    let labels = ours.iter().map(|arc| arc.label).chain(theirs.iter().map(|arc| arc.label));
    let labels = Vec::from_iter(labels);
    // The search may fail, so the most that it can take is paid for first.
    let size: usize = labels.iter().map(|&label| work.labels[label].size()).sum();
    work.spend(size.saturating_mul(Partition::STEPS_PER_NODE))?;
    let labels = Vec::from_iter(labels.iter().map(|&label| &work.labels[label]));
    let Some(partition) = Partition::of(&labels) else { return Ok(None) };

    let mut meeting = vec![Vec::new(); ours.len()];
    let mut pairs_left = pairs.min(MOST_LISTED);
    for holders in &partition.holders {
        let (left, right) = holders.split_at(holders.partition_point(|&at| at < ours.len()));
        // Labels that overlap meet in many classes, and each time is listed.
        let Some(rest) = pairs_left.checked_sub(left.len().saturating_mul(right.len())) else {
            return Ok(None);
        };
        pairs_left = rest;
        for &at in left {
            meeting[at].extend(right.iter().map(|&other| ids[other - ours.len()]));
        }
    }
    for arcs in &mut meeting {
        order::sort(arcs);
        arcs.dedup();
    }
    Ok(Some(meeting))
}

pub fn intersection(
    both: [&MarkedGraph; 2],
    limits: &Limits,
    work: &mut Work,
) -> Result<MarkedGraph> {
    side_by_side(both, Formula::all, limits, work)
}

/// Both must be complete.
pub fn union(both: [&MarkedGraph; 2], limits: &Limits, work: &mut Work) -> Result<MarkedGraph> {
    side_by_side(both, Formula::any, limits, work)
}

/// The right side's atoms are numbered after the left's.
fn side_by_side(
    [left, right]: [&MarkedGraph; 2],
    join: fn([Formula; 2]) -> Formula,
    limits: &Limits,
    work: &mut Work,
) -> Result<MarkedGraph> {
    let starts = left
        .initial
        .iter()
        .flat_map(|&ours| right.initial.iter().map(move |&theirs| [ours, theirs]));
    let arrive = |[ours, theirs]: [ArcId; 2]| Some([left.graph[ours].to, right.graph[theirs].to]);
    let check = |pairs, arcs| limits.check_states(pairs).and(limits.check_edges(arcs));
    let pairs = product((&left.graph, &right.graph), starts, arrive, check, work)?;

    let mut values = IndexSet::<_, FxBuildHasher>::default();
    let graph = pairs.map(|[ours, theirs]| {
        MarksId::new(values.insert_full([left.graph[ours].value, right.graph[theirs].value]).0)
    });
    let named = left.formula.sets().into_iter().map(|set| set.number as usize);
    let shift = 1 + left.atoms.iter().flat_map(Bits::iter).chain(named).max().unwrap_or(0);
    let atoms = |[ours, theirs]: [MarksId; 2]| {
        let theirs = right.atoms[theirs.index()].iter().map(|atom| atom + shift);
        left.atoms[ours.index()].iter().chain(theirs).collect()
    };
    let theirs = renumbered(&right.formula, |set| set.number as usize + shift);
    Ok(MarkedGraph {
        graph,
        initial: (0..left.initial.len() * right.initial.len()).map(State::new).collect(),
        atoms: values.into_iter().map(atoms).collect(),
        formula: join([left.formula.clone(), theirs]),
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::automaton::{Label, Letter};

    /// One state with 300 loops, each on one letter of 512 or on two.
    fn loops(rng: &mut fastrand::Rng, work: &mut Work) -> Graph<()> {
        let mut graph = Graph::new();
        for _ in 0..300 {
            let letter = Letter::numbered(rng.usize(..512));
            let cube = Vec::from_iter((rng.usize(..2)..9).map(|at| (at, letter.holds(at))));
            graph.push(work.labels.intern(Label::cube(&cube)), State(0), ());
        }
        graph.end_state();
        graph
    }

    #[test]
    fn arcs_meet_exactly_when_they_share_a_letter() -> Result<()> {
        let rng = &mut fastrand::Rng::with_seed(9);
        let work = &mut Work::new(&Limits::default());
        let left = loops(rng, work);
        let right = loops(rng, work);
        let ids = Vec::from_iter(right.arc_ids());
        let found = meeting(&left.arcs, &right.arcs, &ids, work)?.expect("there are many pairs");
        for (ours, found) in left.arcs.iter().zip(found) {
            let mut expected = Vec::new();
            for &theirs in &ids {
                if work.labels.intersection(ours.label, right[theirs].label)?.is_some() {
                    expected.push(theirs);
                }
            }
            assert_eq!(found, expected);
        }
        Ok(())
    }
}
