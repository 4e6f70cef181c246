//! Moves an automaton to another alphabet, matching letters and propositions by name.

use super::labels::union;
use crate::automaton::{Alphabet, Automaton, Builder, Label, Letter, Set};
use crate::error::{Error, Result};
use rustc_hash::FxHashMap;
use std::borrow::Cow;

/// The automaton with one proposition for each named letter. A valuation that is no letter has no
/// edge.
pub fn with_propositions(automaton: &Automaton) -> Result<Cow<'_, Automaton>> {
    over_alphabet(automaton, &Alphabet::Propositions(automaton.alphabet.names().to_vec()))
}

/// The automaton over `alphabet`, which must have all its names. A named letter becomes the letter
/// of that name, or the valuation in which only it is true.
pub fn over_alphabet<'a>(
    automaton: &'a Automaton,
    alphabet: &Alphabet,
) -> Result<Cow<'a, Automaton>> {
    let own = &automaton.alphabet;
    if own == alphabet {
        return Ok(Cow::Borrowed(automaton));
    }
    Alphabet::check_size(alphabet.names().len())?;
    let positions: FxHashMap<&String, usize> = alphabet.names().iter().zip(0..).collect();
    let moved: Option<Vec<usize>> =
        own.names().iter().map(|name| positions.get(name).copied()).collect();
    let moved = moved
        .filter(|_| own.is_named() || !alphabet.is_named())
        .ok_or_else(|| Error::input("the automaton has letters that the other alphabet lacks"))?;
    let letter = |at: usize| match alphabet {
        Alphabet::Named(_) => Letter::numbered(moved[at]),
        Alphabet::Propositions(_) => Letter::valuation([moved[at]].into_iter().collect()),
    };
    let keeps_numbers = moved.iter().copied().eq(0..moved.len());
    let convert = |label: &Label| match own {
        Alphabet::Named(_) => union(own.named_in(label).map(|at| alphabet.label_of(&letter(at)))),
        Alphabet::Propositions(_) if keeps_numbers => Ok(label.clone()),
        Alphabet::Propositions(_) => label.renumber(|at| moved[at]),
    };
    let labels = automaton.labels.iter().map(convert).collect::<Result<_>>()?;
    Ok(Cow::Owned(Automaton { alphabet: alphabet.clone(), labels, ..automaton.clone() }))
}

/// Of the propositions that stand for `letters`, the valuations in which not exactly one is true.
pub fn valuations_that_are_no_letter(letters: &Alphabet) -> Result<Label> {
    let propositions = Alphabet::Propositions(letters.names().to_vec());
    let alone = |at: usize| propositions.label_of(&Letter::valuation([at].into_iter().collect()));
    Ok(union((0..letters.names().len()).map(alone))?.not())
}

/// An automaton over propositions, on the named `letters` only. Each is the valuation in which at
/// most the proposition of its name is true.
pub fn on_letters(automaton: &Automaton, letters: &Alphabet) -> Result<Automaton> {
    let own_letters: Vec<(Letter, Letter)> = (0..letters.names().len())
        .map(Letter::numbered)
        .filter_map(|letter| Some((same_letter(&letter, letters, &automaton.alphabet)?, letter)))
        .collect();
    let convert = |label: &Label| {
        let inside = own_letters.iter().filter(|(valuation, _)| label.contains(valuation));
        union(inside.map(|(_, letter)| letters.label_of(letter)))
    };
    let labels: Vec<Label> = automaton.labels.iter().map(convert).collect::<Result<_>>()?;

    let mut builder = Builder::new(letters.clone(), automaton.acceptance.clone());
    for &state in &automaton.initial {
        builder.add_initial(state);
    }
    for state in automaton.states() {
        builder.mark_state(state, automaton.marks_of_state(state));
        for edge in automaton.edges_from(state) {
            let label = &labels[edge.label.index()];
            builder.add_edge(state, label, edge.to, automaton.marks(edge.marks));
        }
    }
    Ok(builder.finish())
}

/// A letter of `from` as a letter of `to`, matched by name, if `to` has it. Propositions that `to`
/// lacks are ignored, and those that `from` lacks are false.
pub fn same_letter(letter: &Letter, from: &Alphabet, to: &Alphabet) -> Option<Letter> {
    let named: Vec<usize> = if from.is_named() {
        vec![letter.number()]
    } else {
        letter.true_propositions().iter().collect()
    };
    let position = |&at: &usize| to.names().iter().position(|name| *name == from.names()[at]);
    match (to, &named[..]) {
        (Alphabet::Propositions(_), _) => {
            Some(Letter::valuation(named.iter().filter_map(position).collect()))
        }
        (Alphabet::Named(_), [only]) => position(only).map(Letter::numbered),
        (Alphabet::Named(_), _) => None,
    }
}
