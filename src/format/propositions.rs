//! Moves an automaton to another alphabet, matching letters and propositions by name.

use super::labels::union;
use crate::automaton::{Alphabet, Automaton, Bits, Builder, Label, Letter, Renumbering, Set};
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
    let keeps_numbers = moved.iter().copied().eq(0..moved.len());
    let mut renumbering = Renumbering::new(&moved);
    let convert = |label: &Label| {
        if !own.is_named() {
            return if keeps_numbers { Ok(label.clone()) } else { renumbering.of(label) };
        }
        let members = own.named_in(label).map(|at| moved[at]);
        match alphabet {
            Alphabet::Named(_) => named_label(members, alphabet),
            Alphabet::Propositions(names) => Ok(one_alone(&members.collect(), names.len())),
        }
    };
    let labels = automaton.labels.iter().map(convert).collect::<Result<_>>()?;
    Ok(Cow::Owned(Automaton { alphabet: alphabet.clone(), labels, ..automaton.clone() }))
}

/// Of the propositions that stand for `letters`, the valuations in which not exactly one is true.
pub fn valuations_that_are_no_letter(letters: &Alphabet) -> Label {
    let count = letters.names().len();
    one_alone(&(0..count).collect(), count).not()
}

fn named_label(members: impl Iterator<Item = usize>, letters: &Alphabet) -> Result<Label> {
    union(members.map(|at| letters.label_of(&Letter::numbered(at))))
}

/// Of the valuations of `count` propositions, those in which one of `chosen` is true, and no other.
fn one_alone(chosen: &Bits, count: usize) -> Label {
    let (Some(first), Some(last)) = (chosen.iter().next(), chosen.iter().last()) else {
        return Label::none();
    };
    // The diagram has two chains. Nodes 0 and 1 are false and true, so a branch's number is one more
    // than the count once it is pushed. The chain of "no later one is true" comes first, since the
    // first high side leads to it.
    let mut branches = Vec::with_capacity(2 * count);
    let mut none_after = vec![1; count];
    for proposition in (first + 1..count).rev() {
        branches.push((proposition, [none_after[proposition], 0]));
        none_after[proposition - 1] = branches.len() + 1;
    }
    // The chain of "a chosen one is still to come".
    let mut still_to_come = 0;
    for proposition in (0..=last).rev() {
        let if_true = if chosen.contains(proposition) { none_after[proposition] } else { 0 };
        branches.push((proposition, [still_to_come, if_true]));
        still_to_come = branches.len() + 1;
    }
    Label::from_branches(branches)
}

/// An automaton over propositions, on the named `letters` only. Each is the valuation in which at
/// most the proposition of its name is true.
pub fn on_letters(automaton: &Automaton, letters: &Alphabet) -> Result<Automaton> {
    let positions: FxHashMap<&String, usize> = letters.names().iter().zip(0..).collect();
    let names = automaton.alphabet.names();
    let letter_of = Vec::from_iter(names.iter().map(|name| positions.get(name).copied()));
    let everything = letters.everything()?;
    // A letter goes the way of the valuation in which nothing is true, unless it is an exception.
    let convert = |label: &Label| {
        let exceptions = label.deciding_alone().into_iter().filter_map(|at| letter_of[at]);
        let exceptions = named_label(exceptions, letters)?;
        if label.contains(&Letter::default()) {
            everything.and_not(&exceptions)
        } else {
            Ok(exceptions)
        }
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::automaton::{Acceptance, Marks, State, arbitrary};

    fn names(text: &str) -> Vec<String> {
        text.split(' ').map(String::from).collect()
    }

    #[test]
    fn a_set_of_letters_is_the_union_of_their_valuations() -> Result<()> {
        let propositions = Alphabet::Propositions(names("a b c d e"));
        for chosen in 0..32u64 {
            let alone = |at| propositions.label_of(&Letter::valuation(Bits::of([at])));
            assert_eq!(one_alone(&chosen.convert(), 5), union(chosen.iter().map(alone))?);
        }
        Ok(())
    }

    #[test]
    fn an_edge_keeps_the_letters_whose_valuations_it_had() -> Result<()> {
        let rng = &mut fastrand::Rng::with_seed(6);
        let propositions = Alphabet::Propositions(names("a b c d"));
        let letters = Alphabet::Named(names("d x a c y"));
        for _ in 0..200 {
            let label = arbitrary::label(rng, 4);
            let mut builder = Builder::new(propositions.clone(), Acceptance::buchi());
            builder.add_edge(State(0), &label, State(0), &Marks::default());
            let named = on_letters(&builder.finish(), &letters)?;
            for letter in (0..5).map(Letter::numbered) {
                let valuation = same_letter(&letter, &letters, &propositions).unwrap();
                assert_eq!(
                    named.edges_on(State(0), &letter).count() == 1,
                    label.contains(&valuation)
                );
            }
        }
        Ok(())
    }
}
