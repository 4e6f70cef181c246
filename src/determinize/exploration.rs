//! Breadth-first search through the states that a construction reaches.
//!
//! It decodes each tree and calls the step that the explorer shows. A step from stored bytes to
//! stored bytes would be quicker, but it would be a second construction to keep right.

use super::store::Store;
use super::successors::Successors;
use super::transitions::{Transition, Transitions};
use crate::analysis::Labels;
use crate::automaton::{Automaton, Set, State};
use crate::construction::{Priority, Rules};
use crate::error::{Error, Limit, Result};
use crate::limits::Limits;
use serde::{Deserialize, Serialize};

/// How far a long run has come.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Progress {
    /// States found so far.
    pub found: usize,
    /// Those of them whose edges are built.
    pub explored: usize,
}

/// Steps between two reports of progress.
pub const REPORT_EVERY: usize = 4096;
/// Memory for trees and caches that each allowed state brings. It stops a run whose trees are huge.
const BYTES_PER_STATE: usize = 384;
const LEAST_BYTES: usize = 256 << 20;

/// Every reachable state, and the edges between them.
pub(super) struct Exploration {
    pub store: Store,
    pub transitions: Transitions,
    pub labels: Labels,
}

impl Exploration {
    pub fn run<S: Set>(
        rules: &mut impl Rules<S>,
        input: &Automaton,
        has_priorities: bool,
        limits: &Limits,
        progress: &mut dyn FnMut(Progress),
    ) -> Result<Self> {
        let (mut store, mut successors) = (Store::new(), Successors::new(input));
        let (mut edge_starts, mut edges, mut row) = (vec![0], Vec::new(), Vec::new());
        let mut bytes = Vec::new();
        let mut source = rules.first();
        let mut target = source.clone();
        rules.encode(&source, &mut bytes);
        store.intern(&bytes);

        let mut steps = 0;
        let mut explored = 0;
        while explored < store.len() {
            limits.check_states(store.len())?;
            rules.decode(store.get(State::new(explored)), &mut source);
            row.clear();
            let live = rules.live_states(&source);
            let classes = successors.classes(&live)?;
            for (at, class) in classes.iter().enumerate() {
                if at + 1 == classes.len() {
                    std::mem::swap(&mut source, &mut target);
                } else {
                    target.clone_from(&source);
                }
                let priority = rules.advance(&mut target, successors.on(&live, class))?;
                bytes.clear();
                rules.encode(&target, &mut bytes);
                let priority = if has_priorities { priority } else { Priority::NO_CHANGE };
                row.push(Transition { label: class.label, to: store.intern(&bytes), priority });
                steps += 1;
                if steps % REPORT_EVERY == 0 {
                    progress(Progress { found: store.len(), explored });
                }
            }
            join_parallel_edges(&mut row, &mut successors.labels, &mut edges)?;
            edge_starts.push(edges.len() as u32);
            explored += 1;
            limits.check_edges(edges.len())?;
            check_memory(store.bytes() + successors.bytes() + rules.bytes(), limits)?;
        }
        let transitions = Transitions { starts: edge_starts, all: edges };
        Ok(Exploration { store, transitions, labels: successors.labels })
    }
}

/// Appends the edges of `row` to `edges`, one for each target and priority.
fn join_parallel_edges(
    row: &mut [Transition],
    labels: &mut Labels,
    edges: &mut Vec<Transition>,
) -> Result<()> {
    row.sort_by_key(|edge| (edge.to, edge.priority));
    for parallel in row.chunk_by(|a, b| (a.to, a.priority) == (b.to, b.priority)) {
        let label = labels.union_of(parallel.iter().map(|edge| edge.label))?;
        edges.push(Transition { label, ..parallel[0] });
    }
    Ok(())
}

pub fn check_memory(bytes: usize, limits: &Limits) -> Result<()> {
    let most = limits.states.saturating_mul(BYTES_PER_STATE).max(LEAST_BYTES);
    if bytes > most {
        let megabytes = most >> 20;
        return Err(Error::past(
            Limit::States,
            format!("the trees take more than {megabytes} MiB"),
        ));
    }
    Ok(())
}
