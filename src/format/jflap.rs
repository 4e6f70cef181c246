//! JFLAP's finite automata, with the final states as a Büchi set. Version 8 has a format of its own.

use super::labels::Labels;
use super::scanner::shown;
use super::xml::{self, Ids, child, children, content, error};
use crate::automaton::{Acceptance, Alphabet, Automaton, Builder, Letter, Marks, Notice, State};
use crate::error::{Error, Result};
use crate::limits::Limits;
use crate::order;
use indexmap::IndexSet;
use roxmltree::Node;

/// What textbooks write for the empty word. JFLAP shows it so, but takes a typed one for a letter.
const EMPTY_WORD: [&str; 4] = ["ε", "λ", "ϵ", "Λ"];

/// What both versions say.
#[derive(Default)]
struct Machine {
    names: Vec<String>,
    initial: Vec<usize>,
    accepting: Vec<usize>,
    /// A source, the letters that are read in turn, and a target.
    transitions: Vec<(usize, Vec<String>, usize)>,
}

/// Whether XML is JFLAP's rather than GOAL's.
pub fn is_jflap(text: &str) -> bool {
    let is_version_8 = text.contains("transition_set") || text.contains("editor_panel");
    (text.contains("<type>") || is_version_8) && !text.contains(" sid=")
}

pub fn read(text: &str, limits: &Limits, labels: &mut Labels) -> Result<Automaton> {
    let machine = xml::read(text, |root| {
        let is_version_8 = children(root, &["type"]).next().is_none() && root.has_attribute("type");
        if is_version_8 { read_version_8(root, limits) } else { read_version_7(root, limits) }
    })?;
    machine.into_automaton(limits, labels)
}

fn unsupported(node: Node, kind: &str, supported: &str) -> Error {
    let kind = shown(kind);
    let message = format!(
        "JFLAP files of type {kind} are not supported, only finite automata (`{supported}`)"
    );
    error(node, message)
}

fn read_version_7(root: Node, limits: &Limits) -> Result<Machine> {
    let kind = child(root, &["type"])?;
    if content(kind) != "fa" {
        return Err(unsupported(kind, &content(kind), "fa"));
    }
    // Early versions have no <automaton> element.
    let body = children(root, &["automaton"]).next().unwrap_or(root);
    let states: Vec<Node> = children(body, &["state"]).collect();
    limits.check_input_states(states.len())?;
    let ids = Ids::of(&states, "state", "id")?;
    let mut machine = Machine::default();
    for node in children(body, &["transition"]) {
        let end = |tag| ids.find(child(node, &[tag])?);
        machine.transitions.push((end("from")?, characters(child(node, &["read"])?)?, end("to")?));
    }
    for (number, (&node, id)) in states.iter().zip(ids.names()).enumerate() {
        machine.names.push(node.attribute("name").map_or(format!("q{id}"), String::from));
        if children(node, &["initial"]).next().is_some() {
            machine.initial.push(number);
        }
        if children(node, &["final"]).next().is_some() {
            machine.accepting.push(number);
        }
    }
    if machine.initial.is_empty() {
        return Err(error(body, "no state is marked as initial"));
    }
    Ok(machine)
}

/// Every part is a `<structure>` with a type, and a state is named in full wherever it is used.
fn read_version_8(root: Node, limits: &Limits) -> Result<Machine> {
    let body = root.descendants().find(|node| node.attribute("type") == Some("fsa"));
    let Some(body) = body else {
        let is_wrapping = |kind: &&str| matches!(*kind, "editor_panel" | "transition_graph");
        let mut kinds = root.descendants().filter_map(|node| node.attribute("type"));
        return Err(unsupported(root, kinds.find(|kind| !is_wrapping(kind)).unwrap_or(""), "fsa"));
    };
    let entries = |kind: &'static str, tag: &'static str| -> Result<Vec<Node>> {
        let parts = children(body, &["structure"]);
        let parts = parts.filter(|part| part.attribute("type") == Some(kind));
        let lists = parts.map(|part| xml::only_children(part, tag));
        Ok(lists.collect::<Result<Vec<_>>>()?.concat())
    };
    let mut machine = Machine::default();
    let mut ids = IndexSet::new();
    for state in entries("state_set", "state")? {
        let id = content(child(state, &["id"])?);
        if !ids.insert(id.clone()) {
            return Err(error(state, format!("the state {} is defined twice", shown(&id))));
        }
        limits.check_input_states(ids.len())?;
        machine.names.push(children(state, &["name"]).next().map_or(format!("q{id}"), content));
    }
    let number = |state: Node| {
        let id = content(child(state, &["id"])?);
        ids.get_index_of(&id)
            .ok_or_else(|| error(state, format!("there is no state {}", shown(&id))))
    };
    for state in entries("start_state", "state")? {
        machine.initial.push(number(state)?);
    }
    if machine.initial.is_empty() {
        return Err(error(body, "no state is marked as initial"));
    }
    for state in entries("final_states", "state")? {
        machine.accepting.push(number(state)?);
    }
    let symbols =
        IndexSet::<_>::from_iter(entries("input_alph", "symbol")?.into_iter().map(content));
    for node in entries("transition_set", "fsa_trans")? {
        let from = number(child(node, &["from"])?)?;
        let to = number(child(node, &["to"])?)?;
        machine.transitions.push((from, symbols_read(child(node, &["input"])?, &symbols)?, to));
    }
    Ok(machine)
}

/// In version 8 a symbol may be a word, and then blanks part those of one transition.
fn symbols_read(node: Node, symbols: &IndexSet<String>) -> Result<Vec<String>> {
    let words = Vec::from_iter(content(node).split_whitespace().map(String::from));
    let are_symbols = !words.is_empty() && words.iter().all(|word| symbols.contains(word));
    if are_symbols { Ok(words) } else { characters(node) }
}

fn characters(node: Node) -> Result<Vec<String>> {
    let read = content(node);
    if read.is_empty() {
        return Err(error(
            node,
            "this transition reads nothing, and λ-transitions are not supported",
        ));
    }
    // People write `a, b` for a choice, which to JFLAP is four letters in a row.
    if read.chars().nth(1).is_some() && read.contains([',', ' ', '[', '|']) {
        let message = format!(
            "{} may be a choice of letters or several in a row; give each letter a transition of its own",
            shown(&read)
        );
        return Err(error(node, message));
    }
    Ok(read.chars().map(String::from).collect())
}

impl Machine {
    fn into_automaton(self, limits: &Limits, labels: &mut Labels) -> Result<Automaton> {
        let mut letters = Vec::from_iter(self.transitions.iter().flat_map(|(_, read, _)| read));
        order::sort(&mut letters);
        let letters = IndexSet::<&String>::from_iter(letters);
        Alphabet::check_size(letters.len())?;

        let alphabet = Alphabet::Named(letters.iter().copied().cloned().collect());
        let mut builder = Builder::new(alphabet, Acceptance::buchi());
        for name in self.names {
            builder.add_named_state(name);
        }
        for state in self.initial {
            builder.add_initial(State::new(state));
        }
        for state in self.accepting {
            builder.mark_state(State::new(state), &Marks::from_iter([0]));
        }
        // JFLAP reads the letters of one transition in turn, so new states go between them.
        for (source, read, target) in &self.transitions {
            let mut from = State::new(*source);
            let numbers = read.iter().filter_map(|letter| letters.get_index_of(&letter));
            for (count, letter) in (1..).zip(numbers) {
                let is_last = count == read.len();
                let to = State::new(if is_last { *target } else { builder.state_count() });
                limits.check_input_states(to.index() + 1)?;
                let label = builder.alphabet.label_of(&Letter::numbered(letter));
                labels.add_edge(&mut builder, (from, to), &label, &Marks::default())?;
                from = to;
            }
        }
        let mut automaton = builder.finish();
        automaton.notify(Notice::FiniteAutomatonAsBuchi);
        for letter in letters.iter().filter(|letter| EMPTY_WORD.contains(&letter.as_str())) {
            automaton.notify(Notice::Slip(format!(
                "the typed `{letter}` is read as a letter, as in JFLAP, and not as the empty word; \
                 for that, remove the empty transitions in JFLAP first"
            )));
        }
        Ok(automaton)
    }
}
