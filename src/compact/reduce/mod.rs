//! The reductions after the construction, in order. Each gets a number of steps and is dropped
//! when they run out, so that together they take time linear in the automaton.

mod languages;
mod merge;
mod partition;
mod priorities;
mod product;
mod skip;

use super::context::Context;
use super::parity::{Parity, Priority};
use super::technique::{Technique, Techniques};
use crate::analysis::{MarkedGraph, Work};
use crate::automaton::State;
use merge::{Effort, merge_all, merge_pairs};
use partition::Partition;
use skip::skip_ahead;

/// What a reduction may spend on any automaton, and beyond that on each arc.
const LEAST_STEPS: u64 = 400_000;
const STEPS_PER_ARC: u64 = 256;

fn steps(parity: &Parity) -> u64 {
    LEAST_STEPS + STEPS_PER_ARC * parity.graph.arcs.len() as u64
}

pub fn reduce(parity: &mut Parity, context: &Context, work: &mut Work) {
    work.attempt(steps(parity), |work| languages::close(parity, work));
    let is_exact = find_languages(parity, context, work);
    merge_equivalent(parity, is_exact, context.techniques, work);
}

/// As [`reduce`], for an automaton with the language of `input`, or of some of its accepting cycles.
/// Its construction may have followed copies of the input's states, or made a product, and so not
/// know which of its own states have the same live ones.
pub fn reduce_for(input: &MarkedGraph, parity: &mut Parity, context: &Context, work: &mut Work) {
    work.attempt(steps(parity), |work| {
        languages::add_subsets(parity, input, context.alphabet, work)
    });
    reduce(parity, context, work);
}

/// As [`reduce`], for the result of the alternating cycle decomposition. If the states that it copied
/// all have different languages, no parity automaton is smaller.
pub fn reduce_copies(parity: &mut Parity, context: &Context, work: &mut Work) {
    let copied = parity.language_count();
    let is_exact = copied == 1 || find_languages(parity, context, work);
    if !is_exact || parity.language_count() < copied {
        merge_equivalent(parity, is_exact, context.techniques, work);
    }
}

/// Goes on merging the states of a reduced automaton. That is too slow for each that is built, and so
/// is for the one that is kept.
pub fn merge_further(parity: &mut Parity, techniques: Techniques, work: &mut Work) {
    if techniques.has(Technique::Merge) {
        let before = parity.state_count();
        merge_pairs(parity, Effort::THOROUGH, work);
        if parity.state_count() < before {
            settle(parity, techniques, work);
        }
    }
}

/// Merges the states of a deterministic automaton that every word gives the same marks.
pub fn bisimulation_quotient(
    input: MarkedGraph,
    techniques: Techniques,
    work: &mut Work,
) -> MarkedGraph {
    let quotient = |work: &mut Work| {
        let mut partition = Partition::by(input.graph.states().map(|_| ()));
        partition.refine(&input.graph.map(|value| value.0), Priority::MAX, work)?;
        let first = partition.first_states();
        let target = |state| first[partition.block(state)];
        input.graph.redirected(&[target(input.initial[0])], target).0.joined(work)
    };
    let steps = LEAST_STEPS + STEPS_PER_ARC * input.graph.arcs.len() as u64;
    match techniques.has(Technique::Refine).then(|| work.attempt(steps, quotient)).flatten() {
        Some(graph) => MarkedGraph { graph, initial: vec![State(0)], ..input },
        None => input,
    }
}

/// Says whether it found them all.
fn find_languages(parity: &mut Parity, context: &Context, work: &mut Work) -> bool {
    let steps = steps(parity);
    let find = |work: &mut Work| languages::complete(parity, context.alphabet, work);
    context.techniques.has(Technique::Languages) && work.attempt(steps, find).is_some()
}

fn merge_equivalent(parity: &mut Parity, is_exact: bool, techniques: Techniques, work: &mut Work) {
    // The construction's own priorities go first: they have more levels, and so skip further.
    repeat(parity, |parity| skip(parity, techniques, work));
    if !is_exact && techniques.has(Technique::Refine) {
        minimise_priorities(parity, techniques, work);
        work.attempt(steps(parity), |work| languages::add_bisimilar(parity, work));
    }
    settle(parity, techniques, work);
    if techniques.has(Technique::Merge) {
        let before = parity.state_count();
        work.attempt(steps(parity), |work| merge_all(parity, work));
        merge_pairs(parity, Effort::BRIEF, work);
        if parity.state_count() < before {
            settle(parity, techniques, work);
        }
    }
}

/// Fewer priorities let more states be skipped, and the other way round.
fn settle(parity: &mut Parity, techniques: Techniques, work: &mut Work) {
    repeat(parity, |parity| {
        minimise_priorities(parity, techniques, work);
        skip(parity, techniques, work);
    });
}

/// Leaves the fewest priorities, and no parallel arcs that could be one.
pub fn finish(parity: &mut Parity, techniques: Techniques, work: &mut Work) {
    minimise_priorities(parity, techniques, work);
    if let Some((joined, _)) =
        work.attempt(steps(parity), |work| parity.redirected(State::from, work))
    {
        *parity = joined;
    }
}

fn skip(parity: &mut Parity, techniques: Techniques, work: &mut Work) {
    work.attempt(steps(parity), |work| skip_ahead(parity, techniques, work));
}

fn minimise_priorities(parity: &mut Parity, techniques: Techniques, work: &mut Work) {
    if techniques.has(Technique::Priorities) {
        work.attempt(steps(parity), |work| priorities::minimise(&mut parity.graph, work));
    }
}

/// Repeats `round` while it takes away more than a sixteenth of the states.
fn repeat(parity: &mut Parity, mut round: impl FnMut(&mut Parity)) {
    while !parity.is_minimal() {
        let before = parity.state_count();
        round(parity);
        if parity.state_count() + before / 16 >= before {
            break;
        }
    }
}
