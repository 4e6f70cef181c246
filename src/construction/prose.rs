//! Lists, sets and counts as sentences have them. `captions[q]` is what to call state q.

use super::Name;
use crate::automaton::{Bits, Set};
use std::fmt::Display;

/// `a, b, c`, with only a count of those past the first few.
pub fn list<T: Display>(members: impl IntoIterator<Item = T>) -> String {
    const MOST: usize = 12;
    let mut members = members.into_iter();
    let shown: Vec<String> = members.by_ref().take(MOST).map(|member| member.to_string()).collect();
    match members.count() {
        0 => shown.join(", "),
        more => format!("{} and {more} more", shown.join(", ")),
    }
}

/// `{a, b}` or `∅`.
pub fn set<T: Display>(members: impl IntoIterator<Item = T>) -> String {
    let members = list(members);
    if members.is_empty() { "∅".into() } else { format!("{{{members}}}") }
}

/// As [`set`], with every member, for a file.
pub fn whole_set<T: Display>(members: impl IntoIterator<Item = T>) -> String {
    let members: Vec<String> = members.into_iter().map(|member| member.to_string()).collect();
    if members.is_empty() { "∅".into() } else { format!("{{{}}}", members.join(", ")) }
}

pub fn state_set(states: &Bits, captions: &[String]) -> String {
    set(states.iter().map(|state| &captions[state]))
}

/// `state 1`, `states 1, 2`. Braces would read as acceptance marks.
pub fn numbered_states(states: &[usize]) -> String {
    match states {
        [] => "no state".into(),
        [state] => format!("state {state}"),
        _ => format!("states {}", list(states)),
    }
}

/// `1 node`, `2 nodes`.
pub fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}

pub fn capitalised(text: &str) -> String {
    let mut characters = text.chars();
    characters
        .next()
        .into_iter()
        .map(|first| first.to_ascii_uppercase())
        .chain(characters)
        .collect()
}

/// A name, with its tree if there are several.
pub fn name_in(name: Name, tree: usize, trees: usize) -> String {
    if trees > 1 { format!("{name} of tree {}", tree + 1) } else { name.to_string() }
}

/// `states` as the subject of a sentence, with the words that agree with it.
pub fn subject<T>(states: &Bits, captions: &[String], [one, several]: [T; 2]) -> (String, T) {
    (
        list(states.iter().map(|state| &captions[state])),
        if states.len() == 1 { one } else { several },
    )
}

/// `node 2 is new` or `nodes 2, 4 are new`, unless there are no names.
pub fn nodes(
    names: impl IntoIterator<Item = impl Display>,
    [one, several]: [&str; 2],
) -> Option<String> {
    match &Vec::from_iter(names)[..] {
        [] => None,
        [name] => Some(format!("node {name} {one}")),
        names => Some(format!("nodes {} {several}", list(names))),
    }
}

/// A user's text as it may stand among other text. Unicode's controls of direction would reverse
/// what follows it, so each is shown as �.
pub fn contained(text: impl Into<String>) -> String {
    let steers = |character| matches!(character, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    let text = text.into();
    if text.contains(steers) { text.replace(steers, "�") } else { text }
}
