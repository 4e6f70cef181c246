//! Merges states with equal languages wherever the result can carry a parity condition.
//!
//! That is not always so, and finding the fewest states is NP-hard. But whether one structure can is
//! decided exactly on its product with the automaton, so each merge is proved as it is made.

use super::partition::Partition;
use super::priorities::assign;
use super::product::{cycles_with, square};
use crate::analysis::Work;
use crate::automaton::{Bits, Set, State};
use crate::compact::parity::Parity;
use crate::error::Result;
use crate::order;
use rustc_hash::FxHashSet;
use std::cmp::Reverse;

/// A spell is how long pairs are tried without a success. A try costs more where states have more
/// arcs, so this is for each arc of the average state, up to `MOST_SPELL_STEPS`.
const SPELL_STEPS: u64 = 50_000;
const MOST_SPELL_STEPS: u64 = 500_000;

/// What may be spent on pairs of states, all of which would take cubic time.
#[derive(Clone, Copy)]
pub struct Effort {
    /// Beyond this the steps would run out after a handful of tries.
    most_states: usize,
    /// For all the pairs, however many succeed.
    spells: u64,
}

impl Effort {
    pub const BRIEF: Effort = Effort { most_states: 128, spells: 4 };
    pub const THOROUGH: Effort = Effort { most_states: 512, spells: 16 };
}

/// Tries one state for each language, which would be the least possible.
pub fn merge_all(parity: &mut Parity, work: &mut Work) -> Result<()> {
    let partition = Partition::by(&parity.languages);
    let first = partition.first_states();
    if !partition.is_discrete() {
        merge(parity, |state| first[partition.block(state)], work)?;
    }
    Ok(())
}

/// Replaces one state by another, for as long as a pair that allows it is soon found.
pub fn merge_pairs(parity: &mut Parity, effort: Effort, work: &mut Work) {
    if parity.state_count() > effort.most_states {
        return;
    }
    let arcs = parity.graph.arcs.len() as u64;
    let spell = MOST_SPELL_STEPS.min(SPELL_STEPS * arcs / parity.state_count() as u64);
    let deadline = work.spent() + effort.spells * spell;
    let mut pairs = Pairs { names: parity.graph.states().collect(), failed: FxHashSet::default() };
    while work.spent() < deadline {
        let steps = spell.min(deadline - work.spent());
        if work.attempt(steps, |work| pairs.merge_one(parity, work)) != Some(true) {
            break;
        }
    }
}

/// The search for pairs to merge, which tries each only once.
struct Pairs {
    /// Every merge renumbers the states, so `failed` knows them by the numbers that they had at first.
    names: Vec<State>,
    failed: FxHashSet<[State; 2]>,
}

impl Pairs {
    /// Says whether a pair was merged. `parity` is correct wherever the work runs out.
    fn merge_one(&mut self, parity: &mut Parity, work: &mut Work) -> Result<bool> {
        for [state, other] in likeliest_first(parity, work)? {
            let names = [state, other].map(|own| self.names[own.index()]);
            if self.failed.contains(&names) {
                continue;
            }
            let target = |own| if own == state { other } else { own };
            if let Some(origins) = merge(parity, target, work)? {
                self.names = origins.iter().map(|origin| self.names[origin.index()]).collect();
                return Ok(true);
            }
            self.failed.insert(names);
        }
        Ok(false)
    }
}

/// Each state with each other of its language. The fewer successors two states differ in, the sooner
/// a redirected run rejoins the true one, and the likelier it is that priorities can be found.
fn likeliest_first(parity: &Parity, work: &mut Work) -> Result<Vec<[State; 2]>> {
    let graph = &parity.graph;
    work.spend(graph.arcs.len())?;
    let successors = |state| Bits::of(graph.arcs_from(state).iter().map(|arc| arc.to.index()));
    let successors = Vec::from_iter(graph.states().map(successors));
    let language = |state: &State| parity.languages[state.index()];
    let mut states = Vec::from_iter(graph.states());
    order::sort_by_key(&mut states, language);
    let mut pairs = Vec::new();
    for equivalent in states.chunk_by(|one, other| language(one) == language(other)) {
        work.spend(2 * equivalent.len() * equivalent.len())?;
        for &state in equivalent {
            for &other in equivalent.iter().filter(|&&other| other != state) {
                let theirs = &successors[other.index()];
                let differences = successors[state.index()].difference(theirs).len();
                pairs.push((differences, Reverse(state), other));
            }
        }
    }
    order::sort(&mut pairs);
    Ok(pairs.into_iter().map(|(_, Reverse(state), other)| [state, other]).collect())
}

/// Redirects the arcs by `target`, if that structure has priorities for the same language. Then it
/// gives the old number of each state.
fn merge(
    parity: &mut Parity,
    target: impl Fn(State) -> State,
    work: &mut Work,
) -> Result<Option<Vec<State>>> {
    let graph = &parity.graph;
    // The first run is redirected, and the second says whether the word is accepted.
    let arrive = |[left, right]: [State; 2]| Some([target(left), right]);
    let product = square(graph, arrive([State(0); 2]), arrive, work)?;
    let mut arcs = Vec::from_iter(product.arc_ids());
    let on_cycles = |left: &[bool], verdict| {
        let cycles = product.cycles(&arcs, |arc| left[arc.value[0].index()], work)?;
        arcs = cycles.concat();
        arcs.sort_unstable();
        let mut found = vec![false; left.len()];
        for arc in cycles_with([None, Some(verdict)], cycles, (graph, &product), work)?.concat() {
            found[product[arc].value[0].index()] = true;
        }
        Ok(found)
    };
    let Some(priorities) = assign(graph.arcs.len(), on_cycles)? else { return Ok(None) };
    let mut recoloured = parity.clone();
    recoloured
        .graph
        .arcs
        .iter_mut()
        .zip(priorities)
        .for_each(|(arc, priority)| arc.value = priority);
    let (merged, origins) = recoloured.redirected(target, work)?;
    *parity = merged;
    Ok(Some(origins))
}
