//! The one kind of graph that analyses work on: automata and their products differ only in what an
//! arc carries.

use super::sccs::sccs;
use super::work::Work;
use crate::automaton::{LabelId, State};
use crate::error::Result;
use crate::order;
use std::cell::RefCell;
use std::ops::{Index, Range};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct ArcId(u32);

impl ArcId {
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Arc<T> {
    pub from: State,
    pub to: State,
    pub label: LabelId,
    pub value: T,
}

/// It is built a state at a time, so arcs are in order of their source. Every list of arcs keeps
/// that order.
#[derive(Clone, Debug)]
pub struct Graph<T> {
    pub starts: Vec<u32>,
    pub arcs: Vec<Arc<T>>,
    /// Scratch for `cycles`, which must not pay for the states that it does not touch.
    rows: RefCell<Vec<u32>>,
}

impl<T> Index<ArcId> for Graph<T> {
    type Output = Arc<T>;

    fn index(&self, arc: ArcId) -> &Arc<T> {
        &self.arcs[arc.index()]
    }
}

impl<T: Copy + Ord> Graph<T> {
    pub fn new() -> Self {
        Graph { starts: vec![0], arcs: Vec::new(), rows: RefCell::default() }
    }

    pub fn state_count(&self) -> usize {
        self.starts.len() - 1
    }

    pub fn states(&self) -> impl DoubleEndedIterator<Item = State> + use<T> {
        (0..self.state_count()).map(State::new)
    }

    pub fn arc_ids(&self) -> impl Iterator<Item = ArcId> + use<T> {
        (0..self.arcs.len() as u32).map(ArcId)
    }

    pub fn ids_from(&self, state: State) -> impl Iterator<Item = ArcId> + use<T> {
        self.range(state).map(|at| ArcId(at as u32))
    }

    pub fn arcs_from(&self, state: State) -> &[Arc<T>] {
        &self.arcs[self.range(state)]
    }

    fn range(&self, state: State) -> Range<usize> {
        self.starts[state.index()] as usize..self.starts[state.index() + 1] as usize
    }

    /// Adds an arc out of the state that is being built.
    pub fn push(&mut self, label: LabelId, to: State, value: T) {
        self.arcs.push(Arc { from: State::new(self.state_count()), to, label, value });
    }

    pub fn end_state(&mut self) {
        self.starts.push(self.arcs.len() as u32);
    }

    /// Forgets the arcs of the state that is being built.
    pub fn restart_state(&mut self) {
        self.arcs.truncate(self.starts[self.state_count()] as usize);
    }

    /// As [`Graph::end_state`], leaving one arc for each target and value.
    pub fn end_state_joining(&mut self, work: &mut Work) -> Result<()> {
        let first = self.starts[self.state_count()] as usize;
        let key = |arc: &Arc<T>| (arc.to, arc.value);
        order::sort_by_key(&mut self.arcs[first..], key);
        let mut end = first;
        let mut next = first;
        while let Some(&arc) = self.arcs.get(next) {
            let count =
                self.arcs[next..].iter().take_while(|other| key(other) == key(&arc)).count();
            let alike = &self.arcs[next..next + count];
            let label = work.labels.union_of(alike.iter().map(|arc| arc.label))?;
            self.arcs[end] = Arc { label, ..arc };
            end += 1;
            next += count;
        }
        self.arcs.truncate(end);
        self.end_state();
        work.spend(end - first + 1)
    }

    /// Sends every arc to `target` of where it led, and keeps what the distinct `starts` reach,
    /// numbered breadth first. Also gives the old number of each state.
    pub fn redirected(
        &self,
        starts: &[State],
        target: impl Fn(State) -> State,
    ) -> (Self, Vec<State>) {
        let (mut origins, mut numbers) = (starts.to_vec(), vec![None; self.state_count()]);
        (0..).zip(starts).for_each(|(number, start)| numbers[start.index()] = Some(State(number)));
        let mut graph = Graph::new();
        graph.arcs.reserve(self.arcs.len());
        while let Some(&origin) = origins.get(graph.state_count()) {
            for arc in self.arcs_from(origin) {
                let to = target(arc.to);
                let number = numbers[to.index()].get_or_insert_with(|| {
                    origins.push(to);
                    State::new(origins.len() - 1)
                });
                graph.push(arc.label, *number, arc.value);
            }
            graph.end_state();
        }
        (graph, origins)
    }

    /// With one arc for each source, target and value.
    pub fn joined(&self, work: &mut Work) -> Result<Self> {
        let mut graph = Graph::new();
        graph.arcs.reserve(self.arcs.len());
        for state in self.states() {
            graph.arcs.extend_from_slice(self.arcs_from(state));
            graph.end_state_joining(work)?;
        }
        Ok(graph)
    }

    /// The same states, with the arcs that pass `keep`.
    pub fn filtered(&self, keep: impl Fn(&Arc<T>) -> bool) -> Self {
        let mut graph = Graph::new();
        for state in self.states() {
            graph.arcs.extend(self.arcs_from(state).iter().filter(|arc| keep(arc)));
            graph.end_state();
        }
        graph
    }

    /// The same arcs with other values.
    pub fn map<U>(&self, mut value: impl FnMut(T) -> U) -> Graph<U> {
        let arc = |arc: &Arc<T>| Arc {
            from: arc.from,
            to: arc.to,
            label: arc.label,
            value: value(arc.value),
        };
        Graph {
            starts: self.starts.clone(),
            arcs: self.arcs.iter().map(arc).collect(),
            rows: RefCell::default(),
        }
    }

    /// The states that `arcs` leave, in increasing order.
    pub fn sources(&self, arcs: &[ArcId]) -> Vec<State> {
        let rows = arcs.chunk_by(|&a, &b| self[a].from == self[b].from);
        rows.map(|row| self[row[0]].from).collect()
    }

    /// The graph with every arc turned round.
    pub fn reversed(&self) -> Self {
        let mut starts = vec![0; self.starts.len()];
        self.arcs.iter().for_each(|arc| starts[arc.to.index()] += 1);
        (1..starts.len()).for_each(|at| starts[at] += starts[at - 1]);
        let mut arcs = self.arcs.clone();
        for arc in &self.arcs {
            starts[arc.to.index()] -= 1;
            arcs[starts[arc.to.index()] as usize] = Arc { from: arc.to, to: arc.from, ..*arc };
        }
        Graph { starts, arcs, rows: RefCell::default() }
    }

    /// For each state, whether a path leads to it from `sources`.
    pub fn reached_from(&self, sources: impl IntoIterator<Item = State>) -> Vec<bool> {
        let mut reached = vec![false; self.state_count()];
        let mut pending = Vec::from_iter(sources);
        while let Some(state) = pending.pop() {
            if !std::mem::replace(&mut reached[state.index()], true) {
                pending.extend(self.arcs_from(state).iter().map(|arc| arc.to));
            }
        }
        reached
    }

    /// The maximal cycles among those of `arcs` that pass `keep`. A cycle is a strongly connected
    /// set of arcs: what a run can take infinitely often.
    pub fn cycles(
        &self,
        arcs: &[ArcId],
        keep: impl Fn(&Arc<T>) -> bool,
        work: &mut Work,
    ) -> Result<Vec<Vec<ArcId>>> {
        work.spend(4 * arcs.len() + 16)?;
        let mut kept = Vec::with_capacity(arcs.len());
        kept.extend(arcs.iter().copied().filter(|&arc| keep(&self[arc])));
        let mut rows = Vec::with_capacity(kept.len());
        rows.extend(kept.chunk_by(|&a, &b| self[a].from == self[b].from));
        let mut row_of = self.rows.borrow_mut();
        row_of.resize(self.state_count(), 0);
        (0..).zip(&rows).for_each(|(at, row)| row_of[self[row[0]].from.index()] = at);
        // `row_of` is stale for a state that has no arc here.
        let target = |&arc: &ArcId| {
            let at = row_of[self[arc].to.index()] as usize;
            rows.get(at).filter(|row| self[row[0]].from == self[arc].to).map(|_| at)
        };
        let found = sccs(rows.len(), |at| rows[at].iter().filter_map(target));
        let mut cycles = vec![Vec::new(); found.count];
        for (row, &own) in rows.iter().zip(&found.component) {
            let stays = |arc: &&ArcId| target(arc).is_some_and(|at| found.component[at] == own);
            cycles[own as usize].extend(row.iter().filter(stays));
        }
        cycles.retain(|cycle| !cycle.is_empty());
        Ok(cycles)
    }

    pub fn all_cycles(&self, work: &mut Work) -> Result<Vec<Vec<ArcId>>> {
        self.cycles(&Vec::from_iter(self.arc_ids()), |_| true, work)
    }
}
