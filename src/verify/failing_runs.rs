//! Why a rejected word has no accepting run: each way to run for ever, with a pair that it fails.

use crate::analysis::{Run, sccs};
use crate::automaton::{Bits, Set, State, StreettForm, StreettPair, Word};
use crate::construction::Index;
use crate::error::{Error, Result};
use crate::limits::Limits;
use crate::order;
use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};
use serde::{Deserialize, Serialize};
use std::collections::VecDeque;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct FailingRun {
    pub run: Run,
    /// For each tree, a pair whose G the cycle visits and whose B it does not.
    pub pairs: Vec<(usize, Index)>,
}

/// At most `most` runs on the lasso `word`, and none if every run dies. There is one for each
/// region that a run can stay in, and it does its best there: it visits every B of the region. A
/// run could also keep out of the G that fails it, and the regions that are then left follow.
pub fn failing_runs(form: &StreettForm, word: &Word, most: usize) -> Result<Vec<FailingRun>> {
    let runs = Runs::of(form, word)?;
    let everywhere = runs.regions(&Vec::from_iter(0..runs.nodes.len()));
    let trees = 0..form.conditions.len();
    let in_each_tree = |region: Vec<usize>| trees.clone().map(move |tree| (tree, region.clone()));
    let mut pending: VecDeque<(usize, Vec<usize>)> =
        everywhere.into_iter().flat_map(in_each_tree).collect();
    let (mut found, mut shown) = (Vec::new(), FxHashSet::default());
    while let Some((tree, region)) = pending.pop_front().filter(|_| found.len() < most) {
        let pairs = &form.conditions[tree];
        let Some(failed) = failed_pair(pairs, &runs.states_of(&region)) else { continue };
        let g = &pairs[failed.pair()].g;
        let cycle = runs.cycle(&region, pairs.iter().map(|pair| &pair.b).chain([g]));
        let visited = runs.states_of(&cycle);
        let in_tree = |other: usize| {
            let pair = if other == tree {
                failed
            } else {
                failed_pair(&form.conditions[other], &visited)?
            };
            Some((other, pair))
        };
        if let Some(pairs) = trees.clone().map(in_tree).collect()
            && shown.insert(cycle.iter().copied().collect::<Bits>())
        {
            found.push(FailingRun { run: runs.run(form, &cycle), pairs });
        }
        let outside_g = region.into_iter().filter(|&node| !g.contains(runs.state(node).index()));
        pending
            .extend(runs.regions(&Vec::from_iter(outside_g)).into_iter().map(|rest| (tree, rest)));
    }
    Ok(found)
}

fn failed_pair(pairs: &[StreettPair], visited: &Bits) -> Option<Index> {
    let fails = |pair: &StreettPair| pair.g.intersects(visited) && !pair.b.intersects(visited);
    pairs.iter().position(fails).map(Index::of_pair)
}

/// The graph of all runs. A node is a state at a place in the word. They are numbered breadth first.
struct Runs {
    nodes: IndexSet<(State, usize), FxBuildHasher>,
    successors: Vec<Vec<usize>>,
    reached_from: Vec<Option<usize>>,
}

impl Runs {
    fn of(form: &StreettForm, word: &Word) -> Result<Self> {
        if !word.is_lasso() {
            return Err(Error::input("the word has no cycle, so no run goes on for ever"));
        }
        let letters = Vec::from_iter(word.written());
        let nodes = IndexSet::from_iter(form.automaton.initial.iter().map(|&state| (state, 0)));
        let mut runs =
            Runs { reached_from: vec![None; nodes.len()], successors: Vec::new(), nodes };
        let mut arcs = 0;
        while let Some(&(state, place)) = runs.nodes.get_index(runs.successors.len()) {
            let next = if place + 1 < letters.len() { place + 1 } else { word.prefix.len() };
            let edges = form.automaton.edges_on(state, letters[place]);
            let targets =
                Vec::from_iter(edges.map(|edge| runs.nodes.insert_full((edge.to, next)).0));
            runs.reached_from.resize(runs.nodes.len(), Some(runs.successors.len()));
            arcs += targets.len();
            runs.successors.push(targets);
            Limits::default().check_states(runs.nodes.len())?;
            Limits::default().check_edges(arcs)?;
        }
        Ok(runs)
    }

    fn state(&self, node: usize) -> State {
        self.nodes[node].0
    }

    fn states_of(&self, nodes: &[usize]) -> Bits {
        nodes.iter().map(|&node| self.state(node).index()).collect()
    }

    /// The components of `within` that have a cycle, the nearest first. All lists are in order.
    fn regions(&self, within: &[usize]) -> Vec<Vec<usize>> {
        let successors = |at: usize| {
            self.successors[within[at]].iter().filter_map(|to| within.binary_search(to).ok())
        };
        let components = sccs(within.len(), successors);
        let mut regions = vec![Vec::new(); components.count];
        for (at, &component) in components.component.iter().enumerate() {
            if successors(at).any(|to| components.component[to] == component) {
                regions[component as usize].push(within[at]);
            }
        }
        regions.retain(|region| !region.is_empty());
        order::sort_by_key(&mut regions, |region| region[0]);
        regions
    }

    /// A cycle from the first node of `region` through each of the `sets` that the region meets.
    fn cycle<'a>(&self, region: &[usize], sets: impl Iterator<Item = &'a Bits>) -> Vec<usize> {
        let mut cycle = vec![region[0]];
        for set in sets {
            let is_inside = |node: usize| set.contains(self.state(node).index());
            if !cycle.iter().any(|&node| is_inside(node)) {
                cycle.extend(self.path(region, cycle[cycle.len() - 1], &is_inside));
            }
        }
        cycle.extend(self.path(region, cycle[cycle.len() - 1], &|node| node == region[0]));
        cycle.pop();
        cycle
    }

    /// The nodes after `from` on a shortest path in `region` to a goal, or none if there is no goal.
    fn path(&self, region: &[usize], from: usize, is_goal: &dyn Fn(usize) -> bool) -> Vec<usize> {
        let (mut before, mut queue) = (FxHashMap::default(), VecDeque::from([from]));
        while let Some(node) = queue.pop_front() {
            for &next in
                self.successors[node].iter().filter(|next| region.binary_search(next).is_ok())
            {
                if is_goal(next) {
                    let back = std::iter::successors(Some(node), |node| before.get(node).copied());
                    let mut path = Vec::from_iter(back.take_while(|&node| node != from));
                    path.reverse();
                    path.push(next);
                    return path;
                }
                before.entry(next).or_insert_with(|| {
                    queue.push_back(next);
                    node
                });
            }
        }
        Vec::new()
    }

    fn run(&self, form: &StreettForm, cycle: &[usize]) -> Run {
        let back =
            std::iter::successors(self.reached_from[cycle[0]], |&node| self.reached_from[node]);
        let mut prefix = Vec::from_iter(back.map(|node| self.state(node)));
        prefix.reverse();
        let cycle = Vec::from_iter(cycle.iter().map(|&node| self.state(node)));
        let marks = cycle.iter().map(|&state| form.automaton.marks_of_state(state).clone());
        Run { prefix, cycle_marks: marks.collect(), cycle }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::analysis::{accepts, some_run};
    use crate::automaton::Acceptance;
    use crate::automaton::arbitrary::{self, MarksOn};

    #[test]
    fn each_is_a_real_run_that_fails_its_pairs() {
        let (mut rng, mut several) = (fastrand::Rng::with_seed(12), 0);
        for case in 0..600 {
            let acceptance =
                if case % 3 == 0 { Acceptance::rabin(2) } else { Acceptance::streett(3) };
            let input = arbitrary::automaton(&mut rng, 5, acceptance, MarksOn::States);
            let word = arbitrary::lasso(&mut rng, &input.alphabet, 3);
            if accepts(&input, &word).unwrap().is_some() {
                continue;
            }
            let form = StreettForm::of(&input, &Limits::default()).unwrap();
            let found = failing_runs(&form, &word, 4).unwrap();
            assert_eq!(found.is_empty(), some_run(&input, &word).unwrap().is_none());
            assert!(found.len() <= 4);
            several += usize::from(found.len() > 1);
            for FailingRun { run, pairs } in found {
                let states =
                    Vec::from_iter(run.prefix.iter().chain(run.cycle.iter().cycle()).take(200));
                assert!(input.initial.contains(states[0]));
                for (position, ends) in states.windows(2).enumerate() {
                    let mut edges = input.edges_on(*ends[0], word.letter(position).unwrap());
                    assert!(edges.any(|edge| edge.to == *ends[1]), "{run:?} {word:?}");
                }
                let visited: Bits = run.cycle.iter().map(|state| state.index()).collect();
                assert!(pairs.iter().map(|pair| pair.0).eq(0..form.conditions.len()));
                for (tree, index) in pairs {
                    let pair = &form.conditions[tree][index.pair()];
                    assert!(pair.g.intersects(&visited) && !pair.b.intersects(&visited));
                }
            }
        }
        assert!(several >= 10, "only {several} words had several ways to fail");
    }
}
