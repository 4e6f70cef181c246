//! A word may space a proposition such as `n == 0` in another way than its automaton does.
//!
//! Stored words for never claims can even have both spellings in one letter, as in
//! `!"n == 0" & "n==0"`, from when claims took them for two propositions. So each spelling
//! is read as a proposition of its own, and then the real one holds where any of its spellings does.

use super::scanner::Scanner;
use crate::automaton::{Alphabet, Letter, Set, Word};
use crate::error::Result;
use crate::ltl::unspaced;
use indexmap::IndexMap;
use rustc_hash::{FxHashMap, FxHashSet};
use std::borrow::Cow;

pub struct Respellings<'a> {
    /// The automaton's names, and after them the other spellings.
    alphabet: Cow<'a, Alphabet>,
    /// For each of those, the proposition that it spells.
    meant: Vec<usize>,
}

impl<'a> Respellings<'a> {
    pub fn in_word(mut word: Scanner, alphabet: &'a Alphabet) -> Result<Self> {
        let mut this = Respellings { alphabet: Cow::Borrowed(alphabet), meant: Vec::new() };
        if alphabet.is_named() {
            return Ok(this);
        }
        let names = alphabet.names();
        let exact = FxHashSet::from_iter(names.iter().map(String::as_str));
        // From the last, so that of two names that differ only in blanks the first is meant.
        let loosely = names.iter().enumerate().rev().map(|(at, name)| (unspaced(name), at));
        let loosely = FxHashMap::from_iter(loosely);
        let mut others = IndexMap::new();
        while let Some(next) = word.peek() {
            let Some(spelling) = word.string()? else {
                word.advance(next.len_utf8());
                continue;
            };
            if !exact.contains(spelling.as_str())
                && let Some(&meant) = loosely.get(&unspaced(&spelling))
            {
                others.insert(spelling, meant);
            }
        }
        if !others.is_empty() {
            Alphabet::check_size(names.len() + others.len())?;
            this.meant = others.values().copied().collect();
            let all = names.iter().cloned().chain(others.into_keys());
            this.alphabet = Cow::Owned(Alphabet::Propositions(all.collect()));
        }
        Ok(this)
    }

    /// To read the word with.
    pub fn alphabet(&self) -> &Alphabet {
        &self.alphabet
    }

    /// The word that was read, over the automaton's own propositions.
    pub fn merged(&self, mut word: Word) -> Word {
        if self.meant.is_empty() {
            return word;
        }
        let own = self.alphabet.names().len() - self.meant.len();
        let real = |at: usize| if at < own { at } else { self.meant[at - own] };
        for letter in word.prefix.iter_mut().chain(&mut word.cycle) {
            *letter = Letter::valuation(letter.true_propositions().iter().map(real).collect());
        }
        word
    }
}
