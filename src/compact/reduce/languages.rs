//! Finds the states of a parity automaton that accept the same words.

use super::partition::Partition;
use super::product::{cycles_with, square};
use crate::analysis::Work;
use crate::analysis::{Graph, MarkedGraph};
use crate::automaton::{Alphabet, Letter, State};
use crate::compact::parity::{Parity, Priority, accepts};
use crate::error::Result;
use fastrand::Rng;
use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashMap};
use std::collections::BTreeSet;

/// States that are known to be equivalent, as a union-find structure.
struct Known(Vec<State>);

impl Known {
    fn find(&mut self, mut state: State) -> State {
        while self.0[state.index()] != state {
            self.0[state.index()] = self.0[self.0[state.index()].index()];
            state = self.0[state.index()];
        }
        state
    }
}

/// Records that the states of each pair are equivalent, and so their successors on any letter.
fn unite(parity: &mut Parity, mut pairs: Vec<[State; 2]>, work: &mut Work) -> Result<()> {
    let (graph, partition) = (&parity.graph, Partition::by(&parity.languages));
    work.spend(4 * graph.state_count())?;
    let first = partition.first_states();
    let mut known = Known(graph.states().map(|state| first[partition.block(state)]).collect());
    for &[left, right] in &pairs {
        let [left, right] = [known.find(left), known.find(right)];
        known.0[left.index()] = right;
    }
    while let Some([left, right]) = pairs.pop() {
        work.spend(graph.arcs_from(left).len() * graph.arcs_from(right).len())?;
        for own in graph.arcs_from(left) {
            for other in graph.arcs_from(right) {
                let [left, right] = [known.find(own.to), known.find(other.to)];
                if left != right && work.labels.intersection(own.label, other.label)?.is_some() {
                    known.0[left.index()] = right;
                    pairs.push([own.to, other.to]);
                }
            }
        }
    }
    parity.languages = graph.states().map(|state| known.find(state).0).collect();
    Ok(())
}

fn unite_blocks(parity: &mut Parity, partition: &Partition, work: &mut Work) -> Result<()> {
    let first = partition.first_states();
    let pairs = parity.graph.states().map(|state| [state, first[partition.block(state)]]);
    unite(parity, pairs.filter(|[state, first]| state != first).collect(), work)
}

/// Draws the consequences of what is known, which refinement would otherwise split apart again.
pub fn close(parity: &mut Parity, work: &mut Work) -> Result<()> {
    unite_blocks(parity, &Partition::by(&parity.languages), work)
}

/// Records that states are equivalent if words that lead to them lead to the same states of `input`.
/// The language must be that of the runs of `input` that end in some given cycles.
pub fn add_subsets(
    parity: &mut Parity,
    input: &MarkedGraph,
    alphabet: &Alphabet,
    work: &mut Work,
) -> Result<()> {
    // As bits, a few states far apart would take memory for all those between them.
    let mut subsets = IndexSet::<BTreeSet<State>, FxBuildHasher>::default();
    subsets.insert(input.initial.iter().copied().collect());
    let (mut subset_of, mut after) = (vec![None; parity.state_count()], FxHashMap::default());
    subset_of[0] = Some(0);
    // States are numbered breadth first, so the source of each arc has its subset.
    for arc in &parity.graph.arcs {
        let (Some(from), None) = (subset_of[arc.from.index()], subset_of[arc.to.index()]) else {
            continue;
        };
        let mut spent = 1;
        subset_of[arc.to.index()] = Some(*after.entry((from, arc.label)).or_insert_with(|| {
            let letter = alphabet.representative(&work.labels[arc.label]);
            let arcs = subsets[from].iter().flat_map(|&state| input.graph.arcs_from(state));
            let taken =
                arcs.inspect(|_| spent += 2).filter(|arc| work.labels[arc.label].contains(&letter));
            let subset = taken.map(|arc| arc.to).collect();
            subsets.insert_full(subset).0
        }));
        work.spend(spent)?;
    }
    let key = |(state, subset): (usize, Option<usize>)| subset.ok_or(state);
    unite_blocks(parity, &Partition::by(subset_of.into_iter().enumerate().map(key)), work)
}

/// Records that states are equivalent if every word gives them the same priorities.
pub fn add_bisimilar(parity: &mut Parity, work: &mut Work) -> Result<()> {
    let mut partition = Partition::by(parity.graph.states().map(|_| ()));
    partition.refine(&parity.graph, Priority::MAX, work)?;
    unite_blocks(parity, &partition, work)
}

/// Makes `parity.languages` exact. A few words tell most languages apart, and the pairs that are
/// left are decided on the product. What was proved stays when the work runs out.
pub fn complete(parity: &mut Parity, alphabet: &Alphabet, work: &mut Work) -> Result<()> {
    let on_words = verdicts(&parity.graph, alphabet, work)?;
    // Over a large alphabet most words have the same verdict everywhere.
    let some_accepted = has_word_with(true, &parity.graph, work)?;
    let some_rejected = has_word_with(false, &parity.graph, work)?;
    let mut alike = Partition::by(on_words.into_iter().zip(some_accepted).zip(some_rejected));
    alike.refine(&parity.graph, 0, work)?;
    let mut open = Partition::by(&parity.languages).first_states();
    // One pair often settles many more, so the first products start from few.
    let mut batch = 4;
    while !open.is_empty() {
        let mut leaders = FxHashMap::default();
        let with_leader = |state| [state, *leaders.entry(alike.block(state)).or_insert(state)];
        let mut waiting = Vec::from_iter(open.drain(..).map(with_leader));
        loop {
            waiting.retain(|&pair| !parity.are_known_equal(pair));
            if waiting.is_empty() {
                break;
            }
            let pairs = waiting.split_off(waiting.len().saturating_sub(batch));
            let mut equal = Vec::new();
            for (&pair, differs) in pairs.iter().zip(differ(parity, &pairs, work)?) {
                if differs { open.push(pair[0]) } else { equal.push(pair) }
            }
            if !equal.is_empty() {
                unite(parity, equal, work)?;
            }
            batch = batch.saturating_mul(8);
        }
    }
    Ok(())
}

/// For each of the distinct `pairs`, whether one state accepts a word that the other rejects.
fn differ(parity: &Parity, pairs: &[[State; 2]], work: &mut Work) -> Result<Vec<bool>> {
    let arrive = |pair| (!parity.are_known_equal(pair)).then_some(pair);
    let product = square(&parity.graph, pairs.iter().copied(), arrive, work)?;
    let (cycles, mut witnesses) = (product.all_cycles(work)?, Vec::new());
    for verdict in [false, true] {
        let verdicts = [Some(verdict), Some(!verdict)];
        let found = cycles_with(verdicts, cycles.clone(), (&parity.graph, &product), work)?;
        witnesses.extend(found.iter().map(|cycle| product[cycle[0]].from));
    }
    Ok(product.reversed().reached_from(witnesses))
}

/// For each state, whether it gives some word `verdict`.
fn has_word_with(verdict: bool, graph: &Graph<Priority>, work: &mut Work) -> Result<Vec<bool>> {
    let (mut pending, mut witnesses) = (graph.all_cycles(work)?, Vec::new());
    while let Some(cycle) = pending.pop() {
        let priorities = || cycle.iter().map(|&arc| graph[arc].value);
        let Some(least) = priorities().filter(|&own| accepts(own) == verdict).min() else {
            continue;
        };
        if priorities().any(|own| own < least) {
            pending.extend(graph.cycles(&cycle, |arc| arc.value >= least, work)?);
        } else {
            witnesses.push(graph[cycle[0]].from);
        }
    }
    Ok(graph.reversed().reached_from(witnesses))
}

/// For each state, a bit for each of some words u^ω that says whether it is accepted.
fn verdicts(graph: &Graph<Priority>, alphabet: &Alphabet, work: &mut Work) -> Result<Vec<u32>> {
    const LETTERS: usize = 8;
    const WORDS: usize = 16;
    const LONGEST: usize = 4;
    // Only the time taken depends on the choice of words.
    let mut rng = Rng::with_seed(0);
    let mut below = |bound: usize| rng.u32(..bound as u32) as usize;
    let letter =
        |_| alphabet.representative(&work.labels[graph.arcs[below(graph.arcs.len())].label]);
    let mut letters: Vec<Letter> = (0..LETTERS).map(letter).collect();
    letters.sort_unstable();
    letters.dedup();
    work.spend(letters.len() * graph.arcs.len() + WORDS * LONGEST * graph.state_count())?;
    let moves = |letter: &Letter| {
        let taken = graph.arcs.iter().filter(|arc| work.labels[arc.label].contains(letter));
        taken.map(|arc| (arc.to.index(), arc.value)).collect::<Vec<_>>()
    };
    let moves = Vec::from_iter(letters.iter().map(moves));

    let mut verdicts = vec![0; graph.state_count()];
    for word in 0..WORDS {
        let mut rounds = moves[below(moves.len())].clone();
        for _ in 0..word % LONGEST {
            let next = &moves[below(moves.len())];
            rounds
                .iter_mut()
                .for_each(|(to, least)| (*to, *least) = (next[*to].0, next[*to].1.min(*least)));
        }
        for (bits, accepted) in verdicts.iter_mut().zip(accepted_for_ever(&rounds)) {
            *bits |= u32::from(accepted == Some(true)) << word;
        }
    }
    Ok(verdicts)
}

/// For each state, the verdict on repeating a word that takes it to `rounds[state]`: a state, and
/// the least priority on the way.
fn accepted_for_ever(rounds: &[(usize, Priority)]) -> Vec<Option<bool>> {
    let (mut verdicts, mut is_seen) = (vec![None; rounds.len()], vec![false; rounds.len()]);
    let mut path = Vec::new();
    for mut state in 0..rounds.len() {
        while !std::mem::replace(&mut is_seen[state], true) {
            path.push(state);
            state = rounds[state].0;
        }
        let verdict = verdicts[state].or_else(|| {
            let cycle = path.iter().skip_while(|&&earlier| earlier != state);
            cycle.map(|&state| rounds[state].1).min().map(accepts)
        });
        path.drain(..).for_each(|state| verdicts[state] = verdict);
    }
    verdicts
}
