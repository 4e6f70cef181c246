//! Short words in the language of one automaton, or of two at once.

use super::accepts_within;
use super::lasso::accepting_lasso;
use super::product::{Arc, Product};
use crate::automaton::{Automaton, Formula, LabelId, Letter, MarkSet, State, Word};
use crate::error::{Error, Result};
use crate::limits::Limits;
use rustc_hash::FxHashMap;

/// A short word that `automaton` accepts, or none if its language is empty.
pub fn accepted_word(automaton: &Automaton) -> Result<Option<Word>> {
    // The graph is no larger than the automaton, which is already there.
    let limits = Limits { states: usize::MAX, ..Limits::default() };
    let initial = automaton.initial.iter().map(|&state| (state, 0));
    let product = Product::explore(initial, &limits, |product, (state, _)| {
        for edge in automaton.edges_from(state) {
            let marks = product.intern(automaton.marks_on(state, edge));
            product.add_arc((edge.to, 0), marks, edge.label.0);
        }
        Ok(())
    })?;
    let letter = |label| automaton.alphabet.representative(automaton.label(LabelId(label)));
    let word = word_of(&product, &automaton.acceptance.formula, letter)?;
    Ok(word.map(|word| shorten(word, &[automaton])))
}

/// A short word that both accept. They must have the same alphabet.
pub fn common_word(left: &Automaton, right: &Automaton, limits: &Limits) -> Result<Option<Word>> {
    if left.alphabet != right.alphabet {
        return Err(Error::input("the two automata have different alphabets"));
    }
    // The right side's acceptance sets are numbered after the left's.
    let shift = left.acceptance.sets;
    let mut shared =
        SharedLetters { left, right, limits, letters: Vec::new(), known: FxHashMap::default() };
    let mut joint_marks = FxHashMap::default();
    let initial = left
        .initial
        .iter()
        .flat_map(|&ours| right.initial.iter().map(move |theirs| (ours, theirs.0)));
    let product = Product::explore(initial, limits, |product, (here, there)| {
        let there = State(there);
        let state_marks = (left.state_marks[here.index()], right.state_marks[there.index()]);
        for ours in left.edges_from(here) {
            for theirs in right.edges_from(there) {
                let Some(letter) = shared.letter(ours.label, theirs.label)? else { continue };
                let marks = *joint_marks
                    .entry((state_marks, ours.marks, theirs.marks))
                    .or_insert_with(|| {
                        let (ours, theirs) =
                            (left.marks_on(here, ours), right.marks_on(there, theirs));
                        product.intern(
                            ours.iter().chain(theirs.iter().map(|set| set + shift)).collect(),
                        )
                    });
                product.add_arc((ours.to, theirs.to.0), marks, letter);
            }
            product.check(limits)?;
        }
        Ok(())
    })?;
    let shifted = |set: MarkSet| MarkSet { number: set.number + shift, ..set };
    let theirs = right.acceptance.formula.map_atoms(&|atom| match *atom {
        Formula::Inf(set) => Formula::Inf(shifted(set)),
        Formula::Fin(set) => Formula::Fin(shifted(set)),
        _ => atom.clone(),
    });
    let formula = Formula::all([left.acceptance.formula.clone(), theirs]);
    let word = word_of(&product, &formula, |letter| shared.letters[letter as usize].clone())?;
    Ok(word.map(|word| shorten(word, &[left, right])))
}

/// A letter for each pair of labels that have one in common.
struct SharedLetters<'a> {
    left: &'a Automaton,
    right: &'a Automaton,
    limits: &'a Limits,
    letters: Vec<Letter>,
    known: FxHashMap<(LabelId, LabelId), Option<u32>>,
}

impl SharedLetters<'_> {
    /// A position in `letters`.
    fn letter(&mut self, ours: LabelId, theirs: LabelId) -> Result<Option<u32>> {
        if let Some(&known) = self.known.get(&(ours, theirs)) {
            return Ok(known);
        }
        let both = self.left.label(ours).and(self.right.label(theirs))?;
        let position = (!both.is_empty()).then_some(self.letters.len() as u32);
        self.letters.extend(position.map(|_| self.left.alphabet.representative(&both)));
        self.known.insert((ours, theirs), position);
        self.limits.check_edges(self.known.len()).map(|()| position)
    }
}

fn word_of(
    product: &Product,
    formula: &Formula,
    letter: impl Fn(u32) -> Letter,
) -> Result<Option<Word>> {
    let letters = |arcs: &[Arc]| arcs.iter().map(|arc| letter(arc.letter)).collect();
    let lasso = accepting_lasso(product, formula)?;
    Ok(lasso.map(|lasso| {
        Word { prefix: letters(&lasso.prefix), cycle: letters(&lasso.cycle) }.shortest()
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
        let shorter = cuts(&word).zip(&mut trials).map(|(word, _)| word).find(is_accepted);
        match shorter {
            Some(shorter) => word = shorter.shortest(),
            None => return word,
        }
    }
}

/// The word without one stretch of its prefix or cycle, longest stretches first. Last, its prefix
/// as the cycle.
fn cuts(word: &Word) -> impl Iterator<Item = Word> {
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
