//! Short words in the language of one automaton, or of two at once.

use super::bundled_cycles::accepting_part;
use super::bundles::{BundledGraph, is_worth_bundling};
use super::graph::ArcId;
use super::lasso::{accepting_cycle, accepting_lasso};
use super::marked::MarkedGraph;
use super::membership::accepts_within;
use super::product::intersection;
use super::work::Work;
use crate::automaton::{Automaton, Letter, State, Word};
use crate::error::{Error, Result};
use crate::limits::Limits;

/// Enough for the product of two fairness formulas of six pairs over the same propositions.
const SMALL_PRODUCT_STEPS: u64 = 8_000_000;

pub fn is_empty(automaton: &Automaton) -> Result<bool> {
    Ok(accepting_cycle(&reachable(automaton, &mut Work::with_steps(0)))?.is_none())
}

/// A short word that `automaton` accepts, or none if its language is empty.
pub fn accepted_word(automaton: &Automaton) -> Result<Option<Word>> {
    let work = &mut Work::with_steps(0);
    word_of(&reachable(automaton, work), &[automaton], work)
}

/// A short word that both accept. They must have the same alphabet.
pub fn common_word(left: &Automaton, right: &Automaton, limits: &Limits) -> Result<Option<Word>> {
    if left.alphabet != right.alphabet {
        return Err(Error::input("the two automata have different alphabets"));
    }
    let work = &mut Work::new(limits);
    let [ours, theirs] = [left, right].map(|side| MarkedGraph::new(side, work));
    let whole_product = |work: &mut Work| intersection([&ours, &theirs], limits, work);
    if !is_worth_bundling(&ours) && !is_worth_bundling(&theirs) {
        return word_of(&whole_product(work)?, &[left, right], work);
    }
    let Some(part) = common_part_by_bundles([&ours, &theirs], limits, work)? else {
        return Ok(None);
    };
    // Scripts may record the word, so it comes from the whole product wherever that is small.
    if let Some(whole) = work.attempt(SMALL_PRODUCT_STEPS, whole_product)
        && let Ok(word) = word_of(&whole, &[left, right], work)
    {
        return Ok(word);
    }
    word_of(&part, &[left, right], work)
}

/// A graph that accepts some of the words that both accept, unless there are none.
fn common_part_by_bundles(
    [left, right]: [&MarkedGraph; 2],
    limits: &Limits,
    work: &mut Work,
) -> Result<Option<MarkedGraph>> {
    let left = BundledGraph::new(left, work)?;
    let right = BundledGraph::new(right, work)?;
    accepting_part(&left.intersection(&right, limits, work)?, work)
}

/// With its states numbered breadth first.
fn reachable(automaton: &Automaton, work: &mut Work) -> MarkedGraph {
    let whole = MarkedGraph::new(automaton, work);
    let (graph, _) = whole.graph.redirected(&whole.initial, |state| state);
    MarkedGraph { graph, initial: (0..whole.initial.len()).map(State::new).collect(), ..whole }
}

/// `input` accepts the words that all of `automata` accept.
fn word_of(input: &MarkedGraph, automata: &[&Automaton], work: &Work) -> Result<Option<Word>> {
    let letter =
        |&arc: &ArcId| automata[0].alphabet.representative(&work.labels[input.graph[arc].label]);
    Ok(accepting_lasso(input)?.map(|lasso| {
        let [prefix, cycle] =
            [lasso.prefix, lasso.cycle].map(|arcs| arcs.iter().map(letter).collect());
        shorten(Word { prefix, cycle }.shortest(), automata)
    }))
}

/// Cuts stretches out of `word` while all of `automata` still accept it. A run needs letters to
/// reach its cycle and to close it that the word alone can often do without.
fn shorten(mut word: Word, automata: &[&Automaton]) -> Word {
    const MOST_TRIALS: usize = 300;
    let quick = Limits { states: 20_000, ..Limits::default() };
    let is_accepted = |word: &Word| {
        automata
            .iter()
            .all(|automaton| matches!(accepts_within(automaton, word, &quick), Ok(Some(_))))
    };
    let mut trials = 0..MOST_TRIALS;
    loop {
        let shorter = shortenings(&word).zip(&mut trials).map(|(word, _)| word).find(is_accepted);
        match shorter {
            Some(shorter) => word = shorter.shortest(),
            None => return word,
        }
    }
}

/// The word without one stretch of its prefix or cycle, longest stretches first. Last, its prefix
/// as the cycle.
fn shortenings(word: &Word) -> impl Iterator<Item = Word> {
    fn without_stretch(letters: &[Letter], longest: usize) -> impl Iterator<Item = Vec<Letter>> {
        let halved =
            |&length: &usize| Some(if length > 4 { length / 2 } else { length.saturating_sub(1) });
        let lengths = std::iter::successors(Some(longest), halved).take_while(|&length| length > 0);
        lengths.flat_map(move |length| {
            let starts = (0..=letters.len() - length).step_by(length.div_ceil(4));
            starts.map(move |start| [&letters[..start], &letters[start + length..]].concat())
        })
    }
    let Word { prefix, cycle } = word;
    let prefixes =
        without_stretch(prefix, prefix.len()).map(|prefix| Word { prefix, cycle: cycle.clone() });
    let cycles =
        without_stretch(cycle, cycle.len() - 1).map(|cycle| Word { prefix: prefix.clone(), cycle });
    let prefix_alone =
        Some(Word { prefix: Vec::new(), cycle: prefix.clone() }).filter(Word::is_lasso);
    prefixes.chain(cycles).chain(prefix_alone)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::analysis::accepts;
    use crate::automaton::{Acceptance, Alphabet, Builder, Formula, Label, MarkSet, Marks};
    use fastrand::Rng;

    const SETS: u32 = 4;

    fn formula(rng: &mut Rng, depth: usize) -> Formula {
        let set = MarkSet { number: rng.u32(..SETS), negated: rng.u32(..8) == 0 };
        if depth == 0 {
            return if rng.bool() { Formula::Inf(set) } else { Formula::Fin(set) };
        }
        let mut parts = Vec::new();
        for _ in 0..rng.u32(2..4) {
            let depth = rng.usize(..depth);
            parts.push(formula(rng, depth));
        }
        if rng.bool() { Formula::all(parts) } else { Formula::any(parts) }
    }

    /// Most letters have one edge out of a state, some have none, and some have two.
    fn with_parallel_edges(rng: &mut Rng) -> Automaton {
        let alphabet = Alphabet::Propositions(["p", "q", "r"].map(String::from).into());
        let mut builder = Builder::new(alphabet.clone(), Acceptance::new(SETS, formula(rng, 3)));
        let states = rng.u32(1..4);
        builder.add_initial(State(0));
        builder.add_initial(State(rng.u32(..states)));
        for from in (0..states).map(State) {
            for letter in (0..8).map(Letter::numbered) {
                let label: Label = alphabet.label_of(&letter);
                for _ in 0..[0, 1, 1, 1, 1, 1, 1, 2][rng.usize(..8)] {
                    let marks: Marks = (0..SETS).filter(|_| rng.bool()).collect();
                    builder.add_edge(from, &label, State(rng.u32(..states)), &marks);
                }
            }
        }
        builder.finish()
    }

    #[test]
    fn bundles_find_a_common_word_exactly_when_single_arcs_do() -> Result<()> {
        let rng = &mut Rng::with_seed(5);
        let limits = &Limits::default();
        let mut empty = 0;
        for _ in 0..1500 {
            let left = with_parallel_edges(rng);
            let right = with_parallel_edges(rng);
            let work = &mut Work::new(limits);
            let [ours, theirs] = [&left, &right].map(|side| MarkedGraph::new(side, work));
            let part = common_part_by_bundles([&ours, &theirs], limits, work)?;
            assert_eq!(part.is_some(), common_word(&left, &right, limits)?.is_some());
            let Some(part) = part else {
                empty += 1;
                continue;
            };
            let word = word_of(&part, &[&left, &right], work)?.expect("the part accepts a word");
            assert!(accepts(&left, &word)?.is_some() && accepts(&right, &word)?.is_some());
        }
        assert!((300..1200).contains(&empty), "{empty} intersections were empty");
        Ok(())
    }
}
