//! Files of LTL formulas: one on each line, or wrapped as a model checker has them.

use super::encoding::clean;
use super::plain;
use crate::automaton::{Automaton, Notice};
use crate::error::{Error, Place, Result};
use crate::limits::Limits;
use crate::ltl::{self, Evidence, Parsed, Syntax};
use crate::order;

/// A line that is neither blank nor a comment.
struct Line<'a> {
    number: usize,
    typed: &'a str,
    uncommented: &'a str,
}

/// `uncommented` is `typed` with blanks for whatever is not to be read.
fn lines<'a>(typed: &'a str, uncommented: &'a str) -> impl Iterator<Item = Line<'a>> {
    let both = typed.split('\n').zip(uncommented.split('\n'));
    let all =
        (1..).zip(both).map(|(number, (typed, uncommented))| Line { number, typed, uncommented });
    all.filter(|line| !line.uncommented.trim_matches([' ', '\t', ';']).is_empty())
}

/// Whether `text` has a model checker's `ltl { … }` or `LTLSPEC`.
pub fn has_properties(text: &str) -> bool {
    let may_have = text.contains("ltl") || text.contains("LTLSPEC");
    // In plain text, `ltl {a, b} -> q` is an edge.
    let is_edge = |line: &str| line.trim_start().starts_with("ltl") && plain::is_edge(line);
    if !may_have || text.lines().any(is_edge) {
        return false;
    }
    let uncommented = ltl::without_comments(text);
    !ltl::properties(&uncommented).is_empty()
        && (ltl::is_model(&uncommented) || !text.lines().any(plain::gives_initial_states))
}

/// Whether `text`, which is in no other format, is formulas rather than plain text with a slip.
/// Either may have a mistake in it, so its lines vote, and the error is one that fits the rest.
pub fn has_formulas(text: &str) -> bool {
    let uncommented = ltl::without_comments(text);
    let is_only_plain = |line| plain::is_version(line) || plain::gives_initial_states(line);
    if uncommented.lines().any(is_only_plain) {
        return false;
    }
    let mut formulas = 0;
    let mut doubtful_formulas = 0;
    let mut plain_lines = 0;
    for line in lines(text, &uncommented) {
        match line.looks_like() {
            Looks::Formula => formulas += 1,
            Looks::DoubtfulFormula => doubtful_formulas += 1,
            Looks::Plain => plain_lines += 1,
            Looks::Either => {}
        }
    }
    if plain_lines == 0 { formulas + doubtful_formulas > 0 } else { formulas >= plain_lines }
}

enum Looks {
    Formula,
    /// It has a temporal operator, but does not read, or could be an edge as well.
    DoubtfulFormula,
    /// As a declaration or an edge of the plain format does.
    Plain,
    Either,
}

impl Line<'_> {
    fn looks_like(&self) -> Looks {
        let text = self.uncommented;
        if plain::is_declaration(text) {
            return Looks::Plain;
        }
        let evidence = ltl::temporal_evidence(text);
        let is_edge = plain::is_edge(text);
        if evidence == Evidence::None && !is_edge || joins_two_states(text) {
            return Looks::Either;
        }
        if evidence == Evidence::Unmistakable {
            return Looks::Formula;
        }
        // `Free[a] -> Good` is a formula only by the widest reading.
        let reads = if evidence == Evidence::Letter || !is_edge {
            self.parse(None).is_ok()
        } else {
            ltl::parse_as_spot(text).is_ok()
        };
        let may_be_edge = is_edge && !has_operator_after_arrow(text);
        match (reads, may_be_edge) {
            (true, _) if evidence == Evidence::None => Looks::Either,
            (true, false) => Looks::Formula,
            (false, true) => Looks::Plain,
            (true, true) | (false, false) => Looks::DoubtfulFormula,
        }
    }

    /// Without a syntax, a line is in Spot's if it can be, then in prefix form, and then in any other.
    fn parse(&self, syntax: Option<Syntax>) -> Result<Parsed> {
        let as_prefix = || ltl::parse(self.uncommented, Syntax::Lbt);
        if syntax == Some(Syntax::Lbt) {
            return as_prefix();
        }
        if let Ok(parsed) = ltl::parse_as_spot(self.typed) {
            return Ok(parsed);
        }
        let as_infix = || ltl::parse(self.uncommented, Syntax::Infix);
        if syntax == Some(Syntax::Infix) {
            return as_infix();
        }
        let first = self.uncommented.split_whitespace().next().unwrap_or_default();
        let looks_prefix = ["&", "|", "^", "i", "e", "U", "V", "W", "M"].contains(&first);
        as_prefix()
            .or_else(|prefix| as_infix().map_err(|infix| if looks_prefix { prefix } else { infix }))
    }
}

/// As `G a -> F b c` has. In an edge, a state named by one capital would rather stand alone there.
fn has_operator_after_arrow(line: &str) -> bool {
    let Some((source, targets)) = line.split_once("->") else { return false };
    let starts_with_operator = |side: &str| {
        let words = Vec::from_iter(side.split_whitespace());
        matches!(words[..], ["X" | "F" | "G", operand, ..] if operand.starts_with(char::is_lowercase))
    };
    starts_with_operator(source) && starts_with_operator(targets)
}

/// `Free -> Good` can be read as `F ree -> G ood`, but is more likely an edge without its letter.
fn joins_two_states(line: &str) -> bool {
    let Some((from, to)) = line.split_once("->") else { return false };
    let ends = [from, to].map(str::trim);
    let is_word = |end: &str| end.chars().all(|next| next.is_alphanumeric() || next == '_');
    let is_name = |end: &str| {
        ltl::temporal_evidence(end) == Evidence::None
            || end.chars().skip(1).take(2).filter(|next| next.is_lowercase()).count() == 2
    };
    ends.into_iter().all(is_word)
        && (ends.into_iter().all(is_name) || ltl::parse_as_spot(line).is_err())
}

/// Every formula, of which there is at least one.
pub fn read_formulas(text: &str, syntax: Option<Syntax>) -> Result<Vec<Parsed>> {
    Ok(with_lines(&clean(text), syntax)?.into_iter().map(|(_, formula)| formula).collect())
}

/// Every formula, after the number of the line on which it starts.
fn with_lines(text: &str, syntax: Option<Syntax>) -> Result<Vec<(usize, Parsed)>> {
    let uncommented = ltl::without_comments(text);
    let properties = match syntax {
        Some(Syntax::Lbt) => Vec::new(),
        _ => ltl::properties(&uncommented),
    };
    let mut found = Vec::new();
    // What is outside the properties, on the same lines and in the same columns.
    let mut outside = String::new();
    let mut line = 1;
    let mut done = 0;
    for property in &properties {
        let before = &uncommented[done..property.whole.start];
        let whole = &uncommented[property.whole.clone()];
        line += before.matches('\n').count();
        found.push((line, ltl::parse_property(&uncommented, property)?));
        line += whole.matches('\n').count();
        outside += before;
        ltl::blank_out(&mut outside, whole);
        done = property.whole.end;
    }
    outside += &uncommented[done..];

    if let Some((_, first)) = found.first_mut().filter(|_| ltl::is_model(&outside)) {
        first.notices.push(Notice::ModelSkipped);
        return Ok(found);
    }
    for line in lines(text, &outside) {
        let formula = line.parse(syntax).map_err(|error| error.on_line(line.number))?;
        found.push((line.number, formula));
    }
    if found.is_empty() {
        return Err(Error::input("the input has no formula"));
    }
    order::sort_by_key(&mut found, |&(line, _)| line);
    Ok(found)
}

/// One automaton for each formula.
pub fn read(text: &str, limits: &Limits) -> Result<Vec<Automaton>> {
    let mut automata = Vec::new();
    let mut states = 0;
    for (line, formula) in with_lines(text, None)? {
        let on_line = |error: Error| error.at(Place { line, column: 1 });
        let automaton = formula.translate(limits).map_err(on_line)?.automaton;
        states += automaton.state_count();
        limits.check_input_states(states).map_err(on_line)?;
        automata.push(automaton);
    }
    Ok(automata)
}
