//! RABIT's BA format: initial states, `letter,from->to` lines, then accepting states.

use super::labels::Labels;
use super::scanner::{Comments, Scanner};
use crate::automaton::{Acceptance, Alphabet, Automaton, Builder, Letter, Marks, State};
use crate::error::Result;
use crate::limits::Limits;
use indexmap::IndexSet;

fn split_edge(line: &str) -> Option<[&str; 3]> {
    let (letter, ends) = line.split_once(',')?;
    let (from, to) = ["->", "→", "–>"].into_iter().find_map(|arrow| ends.split_once(arrow))?;
    Some([letter, from, to].map(str::trim))
        .filter(|parts| !parts.contains(&"") && !to.contains("->"))
}

fn is_bracketed(name: &str) -> bool {
    name.starts_with('[') && name.ends_with(']')
}

/// Whether `line` is BA, and not an edge of the plain format with a comma in it.
pub fn is_typical(line: &str) -> bool {
    match split_edge(line) {
        Some([_, from, to]) => {
            (is_bracketed(from) && is_bracketed(to)) || !line.contains(char::is_whitespace)
        }
        None => is_bracketed(line),
    }
}

pub fn read(text: &str, limits: &Limits, labels: &mut Labels) -> Result<Automaton> {
    let (mut states, mut letters) = (IndexSet::new(), IndexSet::new());
    let (mut initial, mut edges, mut accepting) = (Vec::new(), Vec::new(), Vec::new());
    for line in Scanner::lines(text, Comments::None) {
        let content = line.rest().trim_end();
        let mut state = |name| State::new(states.insert_full(name).0);
        if let Some([letter, from, to]) = split_edge(content) {
            if !accepting.is_empty() {
                return Err(line.error("in BA, all edges come before the accepting states"));
            }
            edges.push((state(from), letters.insert_full(letter).0, state(to)));
        } else if content.contains("->")
            || (!is_bracketed(content) && content.contains([',', '[', ' ']))
        {
            return Err(line.expected("a BA edge such as `a,[0]->[1]`, or one state"));
        } else if edges.is_empty() {
            initial.push(state(content));
        } else {
            accepting.push(state(content));
        }
        line.locate(line.offset(), limits.check_input_states(states.len()))?;
        line.locate(line.offset(), Alphabet::check_size(letters.len()))?;
    }
    if initial.is_empty() {
        initial.extend(edges.first().map(|&(from, ..)| from));
    } else if edges.is_empty() {
        accepting = initial.split_off(1);
    }
    if accepting.is_empty() {
        accepting.extend((0..states.len()).map(State::new));
    }

    let alphabet = Alphabet::Named(letters.into_iter().map(String::from).collect());
    let mut builder = Builder::new(alphabet, Acceptance::buchi());
    for name in states {
        let inner = name.strip_prefix('[').and_then(|rest| rest.strip_suffix(']'));
        builder.add_named_state(inner.filter(|inner| !inner.contains(']')).unwrap_or(name));
    }
    initial.into_iter().for_each(|state| builder.add_initial(state));
    accepting.into_iter().for_each(|state| builder.mark_state(state, &Marks::from_iter([0])));
    for (from, letter, to) in edges {
        let label = builder.alphabet.label_of(&Letter::numbered(letter));
        labels.add_edge(&mut builder, (from, to), &label, &Marks::default())?;
    }
    Ok(builder.finish())
}
