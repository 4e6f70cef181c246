//! Which nodes hold a run, and where an infinite run stays for good (Theorem 7 of the proof).

use super::instance::Instance;
use crate::analysis::Run;
use crate::automaton::{Set, State, Word};
use crate::construction::{Colour, NodeId, Snapshot};
use serde::{Deserialize, Serialize};
use std::ops::Range;

/// Letters to look at, all of whose trees are in memory together.
const MOST_LETTERS: usize = 2000;

/// The deepest node that keeps a run for good.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Settled {
    pub node: NodeId,
    /// The letters read from when it holds the run.
    pub since: usize,
    /// Whether it turns green again and again, as it must in an exact construction.
    pub is_green: bool,
}

/// The run's state after this many letters.
pub fn state_at(run: &Run, letters: usize) -> State {
    let in_cycle = || run.cycle[(letters - run.prefix.len()) % run.cycle.len()];
    run.prefix.get(letters).copied().unwrap_or_else(in_cycle)
}

/// Where the nodes of `tree` that hold `state` are, from the root down. Before a horizontal merge
/// several siblings may hold it, and then this takes the leftmost.
pub fn holders(snapshot: &Snapshot, tree: usize, state: State) -> Vec<usize> {
    let mut chain: Vec<usize> = Vec::new();
    for (at, node) in snapshot.nodes.iter().enumerate() {
        if node.id.0 == tree
            && node.parent == chain.last().copied()
            && node.states.contains(state.index())
        {
            chain.push(at);
        }
    }
    chain
}

/// The trees repeat over the letters `repeating`. Once the run repeats too, a node that holds it for
/// one period of both holds it for ever. Of several trees, this prefers one whose node turns green.
pub fn settled(
    instance: &Instance,
    word: &Word,
    run: &Run,
    repeating: Range<usize>,
) -> Option<Settled> {
    let start = repeating.start.max(run.prefix.len());
    let most = MOST_LETTERS.min(instance.letters_at_once.saturating_mul(4));
    let multiples =
        (1..).map(|times| times * repeating.len()).take_while(|period| start + period <= most);
    let period = { multiples }.find(|period| period.is_multiple_of(run.cycle.len()))?;
    let snapshots = instance.trace.snapshots(word, 0..=start + period).ok()?;
    let holds = |id: NodeId, letters: usize| {
        snapshots[letters]
            .node(id)
            .is_some_and(|node| node.states.contains(state_at(run, letters).index()))
    };
    let last = &snapshots[start + period];
    let in_tree = |tree: usize| {
        let chain = holders(last, tree, state_at(run, start + period));
        let mut upwards = chain.into_iter().rev().map(|at| last.nodes[at].id);
        let node = upwards.find(|&id| (start..start + period).all(|letters| holds(id, letters)))?;
        let since =
            (0..start).rfind(|&letters| !holds(node, letters)).map_or(0, |letters| letters + 1);
        let mut colours = snapshots[start + 1..].iter().filter_map(|trees| trees.node(node));
        Some(Settled { node, since, is_green: colours.any(|node| node.colour == Colour::Green) })
    };
    (0..last.trees).filter_map(in_tree).min_by_key(|settled| !settled.is_green)
}
