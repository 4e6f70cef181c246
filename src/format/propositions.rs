//! Moves an automaton to another alphabet, matching letters and propositions by name.

use super::labels::union;
use crate::automaton::{Alphabet, Automaton, Label, Letter};
use crate::error::{Error, Result};
use rustc_hash::FxHashMap;
use std::borrow::Cow;

/// The automaton with one proposition for each named letter. A valuation that is no letter has no
/// edge, so convert before determinizing: that sends those valuations to the empty tree.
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
