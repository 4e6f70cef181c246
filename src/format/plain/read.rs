//! Reads the plain format. Lines may come in any order, so declarations are read first.

use super::acceptance::Conditions;
use super::states::States;
use super::syntax::{Mention, VERSION, expect_end, names};
use crate::automaton::{Acceptance, Alphabet, Automaton, Builder, Label, Marks, State};
use crate::error::{Error, Place, Result};
use crate::format::labels::Labels;
use crate::format::letters::{ARROWS, NameGrammar, name};
use crate::format::scanner::{Comments, DASHES, Scanner, shown};
use crate::limits::Limits;
use indexmap::IndexSet;

const START: [&str; 3] = ["start", "initial", "init"];

/// The words before a line's colon, in lower case, if it has that shape.
fn keyword(line: &mut Scanner) -> Option<String> {
    let words = line.peek_while(|next| next.is_alphanumeric() || " \t-".contains(next));
    line.rest()[words.len()..].starts_with(':').then(|| {
        line.advance(words.len() + 1);
        words.to_ascii_lowercase().split_whitespace().collect::<Vec<_>>().join(" ")
    })
}

fn version(line: &Scanner) -> Option<usize> {
    let mut line = line.clone();
    let is_ours = line.take_while(|next| next.is_ascii_alphabetic()).eq_ignore_ascii_case("musts");
    line.eat("v");
    // Every line is asked, and the error of a missing number would count all the lines before it.
    if !is_ours || !line.at_number() {
        return None;
    }
    line.number("").ok().filter(|_| line.at_end() || line.peek() == Some('.'))
}

pub fn is_version(line: &str) -> bool {
    version(&Scanner::new(line, Comments::Hash)).is_some()
}

/// Whether `line` is one that only this format has.
pub fn is_declaration(line: &str) -> bool {
    let line = &mut Scanner::new(line, Comments::Hash);
    version(line).is_some()
        || keyword(line)
            .is_some_and(|key| key.starts_with(char::is_alphabetic) && !line.rest().contains("->"))
}

/// Whether `line` has the shape of an edge, whatever its names are.
pub fn is_edge(line: &str) -> bool {
    let line = &mut Scanner::new(line, Comments::Hash);
    let has_letters = |line: &mut Scanner| {
        if line.eat("[") {
            line.take_while(|next| next != ']');
            return line.eat("]");
        }
        line.eat("*") || names(line).is_ok_and(|letters| !letters.is_empty())
    };
    source(line).is_ok() && has_letters(line) && line.eat_any(&ARROWS) && targets(line).is_ok()
}

pub fn gives_initial_states(line: &str) -> bool {
    keyword(&mut Scanner::new(line, Comments::Hash))
        .is_some_and(|key| START.contains(&key.as_str()))
}

#[derive(Default)]
struct Declarations {
    name: Option<String>,
    alphabet: Option<Alphabet>,
    controllable: Option<Vec<Mention>>,
    states: Option<IndexSet<String>>,
    initial: Option<Vec<Mention>>,
    conditions: Conditions,
}

pub fn read(text: &str, limits: &Limits, labels: &mut Labels) -> Result<Automaton> {
    let mut declared = Declarations::default();
    let mut letters_used = IndexSet::new();
    for line in Scanner::lines(text, Comments::Hash) {
        declared.read_line(line, &mut letters_used)?;
    }
    let edge_lines = || {
        let is_edge =
            |line: &Scanner| version(line).is_none() && keyword(&mut line.clone()).is_none();
        Scanner::lines(text, Comments::Hash).filter(is_edge)
    };
    let is_declared = declared.alphabet.is_some();
    let alphabet = declared.alphabet.unwrap_or(Alphabet::Named(letters_used.into_iter().collect()));
    Alphabet::check_size(alphabet.names().len())?;
    let mut states = States::new(text, limits, declared.states)?;
    let mut builder = Builder::new(alphabet.clone(), Acceptance::streett(0));
    builder.name = declared.name;
    builder.controllable =
        declared.controllable.map(|listed| controllable(text, &listed, &alphabet)).transpose()?;
    for initial in declared.initial.iter().flatten() {
        builder.add_initial(states.find_or_add(initial)?);
    }
    let mut grammar = NameGrammar::new(&alphabet, labels)?;
    for mut line in edge_lines() {
        let start = line.offset();
        let from = states.find_or_add(&source(&mut line)?)?;
        let label = edge_label(&mut line, &mut grammar, is_declared)?;
        for target in targets(&mut line)? {
            let ends = (from, states.find_or_add(&target)?);
            line.locate(
                start,
                grammar.labels.add_edge(&mut builder, ends, &label, &Marks::default()),
            )?;
        }
    }
    if declared.initial.is_none() {
        let message = "no initial state is given; add a line such as `start: q0`";
        return Err(Error::input(message).at(Place::of(text, 0)));
    }
    for (at, name) in states.names().enumerate() {
        builder.name_state(State::new(at), name.clone());
    }
    declared.conditions.apply(&mut builder, &states)?;
    Ok(builder.finish())
}

/// The listed propositions, in the alphabet's order.
fn controllable(text: &str, listed: &[Mention], alphabet: &Alphabet) -> Result<Vec<String>> {
    let propositions: IndexSet<&String> =
        alphabet.names().iter().filter(|_| !alphabet.is_named()).collect();
    if let Some((name, offset)) = listed.iter().find(|(name, _)| !propositions.contains(name)) {
        let message = format!("{} is not among the propositions of a `props:` line", shown(name));
        return Err(Error::input(message).at(Place::of(text, *offset)));
    }
    let listed: IndexSet<&String> = listed.iter().map(|(name, _)| name).collect();
    Ok(propositions.intersection(&listed).map(|name| name.to_string()).collect())
}

impl Declarations {
    /// Of an edge, only notes the letters.
    fn read_line(&mut self, mut line: Scanner, letters_used: &mut IndexSet<String>) -> Result<()> {
        let start = line.offset();
        if let Some(version) = version(&line) {
            let message = format!(
                "this is version {version} of the plain format, and this release reads only version {VERSION}"
            );
            return if version == VERSION { Ok(()) } else { Err(line.error(message)) };
        }
        let Some(key) = keyword(&mut line) else { return note_letters(line, letters_used) };
        let repeated = match key.as_str() {
            "name" => self.name.replace(title(&mut line)).is_some(),
            "letters" | "alphabet" => self.set_alphabet(Alphabet::Named, &mut line)?,
            "props" | "propositions" => self.set_alphabet(Alphabet::Propositions, &mut line)?,
            "states" => self.states.replace(distinct_names(&mut line)?).is_some(),
            "controllable" => self.controllable.replace(names(&mut line)?).is_some(),
            key if START.contains(&key) => {
                self.initial.get_or_insert_default().extend(names(&mut line)?);
                false
            }
            _ => self.conditions.read_line(&key, start, &mut line).map(|()| false)?,
        };
        if repeated {
            return Err(
                line.error_at(start, format!("`{key}:` gives again what an earlier line gave"))
            );
        }
        expect_end(&line)
    }

    fn set_alphabet(
        &mut self,
        kind: fn(Vec<String>) -> Alphabet,
        line: &mut Scanner,
    ) -> Result<bool> {
        Ok(self.alphabet.replace(kind(distinct_names(line)?.into_iter().collect())).is_some())
    }
}

/// The rest of the line: one quoted string, or free text.
fn title(line: &mut Scanner) -> String {
    let mut ahead = line.clone();
    if let Ok(Some(title)) = ahead.string()
        && ahead.at_end()
    {
        *line = ahead;
        return title;
    }
    line.take_while(|next| next != '#').trim_end().into()
}

fn distinct_names(line: &mut Scanner) -> Result<IndexSet<String>> {
    let mut distinct = IndexSet::new();
    for (name, offset) in names(line)? {
        if let Some(name) = distinct.replace(name) {
            return Err(line.error_at(offset, format!("{} is listed twice", shown(&name))));
        }
    }
    Ok(distinct)
}

fn source(line: &mut Scanner) -> Result<Mention> {
    let start = line.offset();
    let name = name(line)?.ok_or_else(|| {
        line.expected("an edge such as `q0 a -> q1`, or a line such as `start: q0`")
    })?;
    line.eat(",");
    Ok((name, start))
}

/// Checks the shape of an edge, and collects the names between its source and its arrow.
fn note_letters(mut line: Scanner, letters: &mut IndexSet<String>) -> Result<()> {
    let (start, whole) = (line.offset(), line.rest());
    source(&mut line)?;
    let written = line.rest();
    if line.clone().eat_any(&ARROWS) {
        return Err(line.error(
            "this edge has no letter; write it as `q0 a -> q1`, with `*` for every letter",
        ));
    }
    if written.starts_with(DASHES)
        && ARROWS.iter().any(|arrow| line.peek_while(|next| !next.is_whitespace()).contains(arrow))
    {
        return Err(line.error("the letter stands apart from the arrow, as in `q0 a -> q1`"));
    }
    while !line.eat_any(&ARROWS) {
        match (name(&mut line)?, line.peek()) {
            (Some(name), _) => drop(letters.insert(name)),
            (None, Some(next)) => line.advance(next.len_utf8()),
            (None, None) if whole.contains('#') && whole.contains("->") => {
                return Err(line.error_at(
                    start,
                    "`#` starts a comment here; as a letter it is written \"#\", in quotes",
                ));
            }
            (None, None) => {
                let message = "this line is neither an edge such as `q0 a -> q1` nor a declaration such as `start: q0`";
                return Err(line.error_at(start, message));
            }
        }
    }
    Ok(())
}

fn edge_label(line: &mut Scanner, grammar: &mut NameGrammar, is_declared: bool) -> Result<Label> {
    let (start, written) = (line.offset(), line.clone());
    let closing = [("[", "]"), ("{", "}")].into_iter().find(|(opening, _)| line.eat(opening));
    if closing.is_some_and(|(opening, _)| opening == "{") && !grammar.alphabet.is_named() {
        return Err(written.error("a formula over propositions stands in square brackets"));
    }
    let label = grammar.list(line)?;
    if !is_declared && has_operator(written, line.offset())? {
        return Err(
            line.error_at(start, "a formula needs its propositions declared, as in `props: p q`")
        );
    }
    if !is_declared && label.is_empty() {
        return Err(line.error_at(
            start,
            "`*` stands for every letter, but there is none; add a line such as `letters: a b`",
        ));
    }
    closing.map_or(Ok(()), |(_, closing)| line.expect(closing))?;
    if line.eat_any(&ARROWS) { Ok(label) } else { Err(line.expected("`->`")) }
}

fn has_operator(mut label: Scanner, end: usize) -> Result<bool> {
    while label.offset() < end {
        if name(&mut label)?.is_none() && !label.eat_any(&["[", "{", ",", "*", "|"]) {
            return Ok(true);
        }
    }
    Ok(false)
}

fn targets(line: &mut Scanner) -> Result<Vec<Mention>> {
    if line.at_end() {
        return Err(line.expected("a target state"));
    }
    let targets = names(line)?;
    line.eat(";");
    expect_end(line).map(|()| targets)
}
