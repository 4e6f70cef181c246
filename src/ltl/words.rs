//! Operators that are written as words, in any case.

use super::syntax::{Binary, Unary};

const UNARY: [(&str, Unary); 6] = [
    ("always", Unary::Always),
    ("globally", Unary::Always),
    ("eventually", Unary::Eventually),
    ("finally", Unary::Eventually),
    ("next", Unary::Next),
    ("not", Unary::Not),
];

const BINARY: [(&str, Binary); 10] = [
    ("until", Binary::Until),
    ("stronguntil", Binary::Until),
    ("weakuntil", Binary::WeakUntil),
    ("release", Binary::Release),
    ("and", Binary::And),
    ("or", Binary::Or),
    ("xor", Binary::Xor),
    ("implies", Binary::Implies),
    ("equivalent", Binary::Equivalent),
    ("iff", Binary::Equivalent),
];

/// These are good names for propositions too, so their place decides what they are.
const ALSO_NAMES: [&str; 3] = ["next", "release", "equivalent"];

pub fn unary(word: &str) -> Option<Unary> {
    find(&UNARY, word)
}

pub fn binary(word: &str) -> Option<Binary> {
    find(&BINARY, word)
}

fn find<T: Copy>(operators: &[(&str, T)], word: &str) -> Option<T> {
    let found = operators.iter().find(|(spelling, _)| spelling.eq_ignore_ascii_case(word));
    found.map(|&(_, operator)| operator)
}

/// Whether nobody means `word` as a name.
pub fn is_reserved(word: &str) -> bool {
    let is_operator = unary(word).is_some() || binary(word).is_some();
    is_operator && !ALSO_NAMES.iter().any(|name| name.eq_ignore_ascii_case(word))
}

/// The operator that `word` is probably a misspelling of.
pub fn misspelled(word: &str) -> Option<&'static str> {
    // Shorter ones are one slip away from too many names.
    const SHORTEST: usize = 5;
    let spellings = UNARY.iter().map(|(word, _)| *word).chain(BINARY.iter().map(|(word, _)| *word));
    let typed = word.to_ascii_lowercase();
    let mut long = spellings.filter(|spelling| spelling.len() >= SHORTEST);
    long.find(|spelling| strsim::osa_distance(spelling, &typed) == 1)
}
