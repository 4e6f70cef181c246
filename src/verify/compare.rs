//! Whether two automata have the same language, and a word that shows it if not.

use crate::analysis::{accepted_word, accepts_within, common_word};
use crate::automaton::{
    Acceptance, Alphabet, Automaton, Builder, Formula, Letter, Marks, State, Word, union_of_many,
};
use crate::construction::prose::list;
use crate::determinize::{Output, Progress, Settings};
use crate::error::{Error, ErrorKind, Result};
use crate::format::{on_letters, over_alphabet, same_letter, write_word};
use crate::limits::Limits;
use crate::output::determinize;
use indexmap::IndexSet;
use std::borrow::Cow;

/// A word that exactly one of two automata accepts.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Difference {
    pub word: Word,
    /// The word's alphabet: the [`common_alphabet`].
    pub alphabet: Alphabet,
    pub left_accepts: bool,
}

/// What two automata are compared on: the letters or propositions of both, with the left's first.
/// If only one has named letters, those.
fn common_alphabet(left: &Alphabet, right: &Alphabet) -> Alphabet {
    let names: IndexSet<&String> = left.names().iter().chain(right.names()).collect();
    let names = names.into_iter().cloned().collect();
    match (left.is_named(), right.is_named()) {
        (true, true) => Alphabet::Named(names),
        (false, false) => Alphabet::Propositions(names),
        (true, false) => left.clone(),
        (false, true) => right.clone(),
    }
}

/// If a comparison leaves out some valuations, a remark that says so, with no capital or full stop.
pub fn remark_on_letters(left: &Alphabet, right: &Alphabet) -> Option<String> {
    (left.is_named() != right.is_named()).then(|| {
        format!(
            "only one side has named letters, so the comparison is on those ({}); \
             the other side reads each as the valuation in which it alone is true",
            list(common_alphabet(left, right).names())
        )
    })
}

/// Both automata over their [`common_alphabet`].
fn align<'a>(left: &'a Automaton, right: &'a Automaton) -> Result<[Cow<'a, Automaton>; 2]> {
    let alphabet = common_alphabet(&left.alphabet, &right.alphabet);
    let over_it = |side: &'a Automaton| {
        if alphabet.is_named() && !side.alphabet.is_named() {
            on_letters(side, &alphabet).map(Cow::Owned)
        } else {
            over_alphabet(side, &alphabet)
        }
    };
    Ok([over_it(left)?, over_it(right)?])
}

/// `None` only after a complete search in both directions.
pub fn compare(left: &Automaton, right: &Automaton, limits: &Limits) -> Result<Option<Difference>> {
    compare_with_progress(left, right, limits, &mut |_| {})
}

pub fn compare_with_progress(
    left: &Automaton,
    right: &Automaton,
    limits: &Limits,
    progress: &mut dyn FnMut(Progress),
) -> Result<Option<Difference>> {
    let sides = align(left, right)?;
    let Some((word, accepting)) = search(&sides, limits, progress)? else { return Ok(None) };
    let difference =
        Difference { word, alphabet: sides[0].alphabet.clone(), left_accepts: accepting == 0 };
    let verdicts =
        [difference.is_accepted_by(left, limits)?, difference.is_accepted_by(right, limits)?];
    if verdicts != [difference.left_accepts, !difference.left_accepts] {
        let word = write_word(&difference.word, &difference.alphabet);
        return Err(Error::input(format!(
            "internal error: `{word}` should tell the automata apart, and does not; please report this with both files"
        )));
    }
    Ok(Some(difference))
}

/// A word, and the number of the only side that accepts it. Cheap searches come first.
fn search(
    sides: &[Cow<Automaton>; 2],
    limits: &Limits,
    progress: &mut dyn FnMut(Progress),
) -> Result<Option<(Word, usize)>> {
    let mut open = Vec::new();
    for accepting in [0, 1] {
        let Some(word) = accepted_word(&sides[accepting])? else { continue };
        let other = &sides[1 - accepting];
        if accepts_within(other, &word, limits)?.is_none() {
            return Ok(Some((word, accepting)));
        }
        open.push((other.is_deterministic()?, accepting));
    }
    open.sort_by_key(|&(is_deterministic, accepting)| {
        (!is_deterministic, sides[1 - accepting].state_count())
    });
    let mut outcome = Ok(None);
    for (is_deterministic, accepting) in open {
        let other = &sides[1 - accepting];
        let complement =
            if is_deterministic { dual(other) } else { complement(other, limits, progress) };
        match complement.and_then(|complement| common_word(&sides[accepting], &complement, limits))
        {
            Ok(Some(word)) => return Ok(Some((word, accepting))),
            Ok(None) => {}
            // The other direction may still settle it.
            Err(error) => outcome = Err(error),
        }
    }
    outcome
}

/// The plain construction where it is small, so that a comparison can check compact mode.
fn complement(
    automaton: &Automaton,
    limits: &Limits,
    progress: &mut dyn FnMut(Progress),
) -> Result<Automaton> {
    const MOST_PLAIN_STATES: usize = 50_000;
    let settings = Settings {
        output: Output::Compact,
        complement: true,
        limits: *limits,
        ..Settings::default()
    };
    let small = Limits { states: limits.states.min(MOST_PLAIN_STATES), ..*limits };
    match determinize(
        automaton,
        &Settings { output: Output::Parity, limits: small, ..settings },
        progress,
    ) {
        Err(error) if error.kind() == ErrorKind::Limit => {
            determinize(automaton, &settings, progress)
        }
        result => result,
    }
}

/// The complement of a deterministic automaton. Words without a run go to an accepting sink.
fn dual(automaton: &Automaton) -> Result<Automaton> {
    let (sets, formula) = (automaton.acceptance.sets, automaton.acceptance.formula.dual());
    if automaton.is_complete()? {
        return Ok(Automaton { acceptance: Acceptance::new(sets, formula), ..automaton.clone() });
    }
    let acceptance = Acceptance::new(sets + 1, Formula::any([Formula::inf(sets), formula]));
    let mut builder = Builder::new(automaton.alphabet.clone(), acceptance);
    let (sink, everything) =
        (State::new(automaton.state_count()), automaton.alphabet.everything()?);
    builder.add_initial(automaton.initial.first().copied().unwrap_or(sink));
    builder.add_edge(sink, &everything, sink, &Marks::from_iter([sets]));
    for state in automaton.states() {
        let edges = automaton.edges_from(state);
        for edge in edges {
            builder.add_edge(
                state,
                automaton.label(edge.label),
                edge.to,
                &automaton.marks_on(state, edge),
            );
        }
        let labels = Vec::from_iter(edges.iter().map(|edge| automaton.label(edge.label)));
        let covered = union_of_many(&labels)?;
        builder.add_edge(state, &everything.and_not(&covered)?, sink, &Marks::default());
    }
    Ok(builder.finish())
}

impl Difference {
    /// Runs `input` as it was given, so that a fault in aligning it would show too.
    fn is_accepted_by(&self, input: &Automaton, limits: &Limits) -> Result<bool> {
        let own_letters = |letters: &[Letter]| -> Option<Vec<Letter>> {
            letters
                .iter()
                .map(|letter| same_letter(letter, &self.alphabet, &input.alphabet))
                .collect()
        };
        let (Some(prefix), Some(cycle)) =
            (own_letters(&self.word.prefix), own_letters(&self.word.cycle))
        else {
            return Ok(false);
        };
        Ok(accepts_within(input, &Word { prefix, cycle }, limits)?.is_some())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::analysis::accepts;
    use crate::automaton::arbitrary::{self, MarksOn};
    use crate::format::read;

    /// The word, and whether the left accepts it.
    fn difference(left: &str, right: &str) -> Option<(String, bool)> {
        let limits = &Limits::default();
        let [left, right] =
            [left, right].map(|text| read(&text.replace('/', "\n"), limits).unwrap().remove(0));
        let difference = compare(&left, &right, limits).unwrap()?;
        Some((write_word(&difference.word, &difference.alphabet), difference.left_accepts))
    }

    #[test]
    fn alphabets_are_matched_by_name() {
        let found = |word: &str, left_accepts| Some((word.to_string(), left_accepts));
        assert_eq!(
            difference("props: p q/start: s/s p -> s", "props: q p/start: s/s p -> s"),
            None
        );
        assert_eq!(difference("props: p/start: s/s p -> s", "props: q p/start: s/s p -> s"), None);
        assert_eq!(difference("letters: a b/start: s/s b -> s", "start: s/s b -> s"), None);
        assert_eq!(
            difference("start: s/s a -> s", "start: s/s b a -> s"),
            found("cycle{b}", false)
        );
        assert_eq!(difference("start: s/s a -> s", "props: b a/start: s/s [a & !b] -> s"), None);
    }

    #[test]
    fn against_named_letters_no_other_valuation_counts() {
        assert_eq!(difference("props: b a/start: s/s a -> s", "start: s/s a -> s"), None);
        assert_eq!(
            difference("letters: a b/start: s/s a b -> s", "props: a b/start: s/s [1] -> s"),
            None
        );
        assert_eq!(
            difference("letters: a b/start: s/s a -> s", "props: a/start: s/s [1] -> s"),
            Some(("cycle{b}".into(), false))
        );
    }

    #[test]
    fn a_difference_is_found_whenever_a_word_shows_one() {
        let (mut rng, mut equivalent) = (fastrand::Rng::with_seed(4), 0);
        for _ in 0..400 {
            let [left, right] =
                [(Acceptance::streett(2), MarksOn::States), (Acceptance::rabin(1), MarksOn::Edges)]
                    .map(|(acceptance, marks_on)| {
                        arbitrary::automaton(&mut rng, 3, acceptance, marks_on)
                    });
            assert_eq!(compare(&left, &left, &Limits::default()), Ok(None));
            if compare(&left, &right, &Limits::default()).unwrap().is_none() {
                equivalent += 1;
                for word in (0..30).map(|_| arbitrary::lasso(&mut rng, &left.alphabet, 4)) {
                    assert_eq!(
                        accepts(&left, &word).unwrap().is_some(),
                        accepts(&right, &word).unwrap().is_some()
                    );
                }
            }
        }
        assert!((10..200).contains(&equivalent), "{equivalent} pairs were equivalent");
    }
}
