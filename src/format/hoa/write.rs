//! Writes HOA straight from the flat tables. Each label and set of marks is formatted once.

use super::parity;
use crate::automaton::{Automaton, Cube, Formula, Label, MarkSet, Marks, MarksId, Notice};
use crate::error::{Error, Result};
use crate::format::propositions::with_propositions;
use indexmap::IndexSet;
use std::io::{self, Write};

#[derive(Clone, Copy, Default)]
pub struct HoaOptions<'a> {
    /// Goes into a header of its own.
    pub warning: Option<&'a str>,
    /// Every label is a disjunction of cubes, however long, as PRISM needs it.
    pub no_aliases: bool,
}

/// Named letters become propositions. An [`Error`] is wrapped in the I/O error, and comes before
/// anything is written.
pub fn write_hoa_with(
    automaton: &Automaton,
    options: HoaOptions,
    out: &mut impl Write,
) -> io::Result<()> {
    const CHUNK: usize = 1 << 16;
    let properties = properties(automaton);
    let automaton = &*with_propositions(automaton).map_err(io::Error::other)?;
    let mut aliases = IndexSet::new();
    let labels = match options.no_aliases {
        true => automaton.labels.iter().map(label_without_aliases).collect(),
        false => label_texts(automaton, &mut aliases),
    };
    let labels = labels.map_err(io::Error::other)?;
    let marks: Vec<String> = automaton.mark_sets.iter().map(marks_and_line_end).collect();

    let mut buffer = Vec::with_capacity(2 * CHUNK);
    write_header(automaton, options.warning, &mut buffer)?;
    writeln!(buffer, "properties: {}", properties.join(" "))?;
    for (number, definition) in aliases.iter().enumerate() {
        writeln!(buffer, "Alias: @n{number} {definition}")?;
    }
    buffer.extend(b"--BODY--\n");
    for state in automaton.states() {
        buffer.extend(b"State: ");
        push_number(&mut buffer, state.0);
        if let Some(name) = automaton.state_names.get(state.index()) {
            write!(buffer, " {}", string(name))?;
        }
        buffer.extend(marks[automaton.state_marks[state.index()].index()].as_bytes());
        for edge in automaton.edges_from(state) {
            buffer.extend(labels[edge.label.index()].as_bytes());
            push_number(&mut buffer, edge.to.0);
            buffer.extend(marks[edge.marks.index()].as_bytes());
        }
        if buffer.len() >= CHUNK {
            out.write_all(&buffer)?;
            buffer.clear();
        }
    }
    buffer.extend(b"--END--\n");
    out.write_all(&buffer)
}

pub fn to_hoa(automaton: &Automaton) -> Result<String> {
    to_hoa_with_warning(automaton, None)
}

pub fn to_hoa_with_warning(automaton: &Automaton, warning: Option<&str>) -> Result<String> {
    to_hoa_with(automaton, HoaOptions { warning, no_aliases: false })
}

pub fn to_hoa_with(automaton: &Automaton, options: HoaOptions) -> Result<String> {
    let mut bytes = Vec::new();
    write_hoa_with(automaton, options, &mut bytes).map_err(|error| {
        error.downcast().unwrap_or_else(|error| Error::input(error.to_string()))
    })?;
    Ok(String::from_utf8(bytes).expect("only text was written"))
}

fn write_header(automaton: &Automaton, warning: Option<&str>, out: &mut Vec<u8>) -> io::Result<()> {
    writeln!(out, "HOA: v1")?;
    for (key, value) in [("name", automaton.name()), ("warning", warning)] {
        if let Some(value) = value {
            writeln!(out, "{key}: {}", string(value))?;
        }
    }
    for notice in automaton.notices() {
        if matches!(notice, Notice::SinkAdded { .. }) {
            writeln!(out, "/* {notice} */")?;
        }
    }
    writeln!(out, "States: {}", automaton.state_count())?;
    for state in &automaton.initial {
        writeln!(out, "Start: {}", state.0)?;
    }
    let names = automaton.alphabet.names();
    write!(out, "AP: {}", names.len())?;
    names.iter().try_for_each(|name| write!(out, " {}", string(name)))?;
    if let Some(controllable) = &automaton.controllable {
        write!(out, "\ncontrollable-AP:")?;
        let mut numbers = (0..names.len()).filter(|&at| controllable.contains(&names[at]));
        numbers.try_for_each(|number| write!(out, " {number}"))?;
    }
    let acceptance = &automaton.acceptance;
    if let Some(name) = acceptance.name() {
        write!(out, "\nacc-name: {name}")?;
    }
    let formula =
        parity::write_deep(acceptance).unwrap_or_else(|| write_formula(&acceptance.formula));
    writeln!(out, "\nAcceptance: {} {formula}", acceptance.sets)
}

/// Those of the automaton as it is written. They are found before named letters become propositions,
/// whose labels are far larger. A property that would cost too much to establish is left out, which
/// is never false.
fn properties(automaton: &Automaton) -> Vec<&'static str> {
    let unmarked = |marks: MarksId| automaton.marks(marks).is_empty();
    let single: Vec<bool> =
        automaton.mark_sets.iter().map(|marks| marks.iter().count() == 1).collect();
    let mut edge_marks = automaton.edges.iter().map(|edge| edge.marks);
    let mut state_marks = automaton.state_marks.iter().copied();
    let on_states = edge_marks.clone().all(unmarked);
    let on_edges = !on_states && state_marks.clone().all(unmarked);
    let coloured = (on_states && state_marks.all(|marks| single[marks.index()]))
        || (on_edges && edge_marks.all(|marks| single[marks.index()]));
    let properties = [
        ("trans-labels explicit-labels", true),
        ("state-acc", on_states),
        ("trans-acc", on_edges),
        ("colored", coloured),
        ("deterministic", automaton.is_deterministic() == Ok(true)),
        // The valuation in which nothing is true is no named letter, and so has no edge.
        ("complete", !automaton.alphabet.is_named() && automaton.is_complete() == Ok(true)),
    ];
    properties.into_iter().filter_map(|(name, holds)| holds.then_some(name)).collect()
}

/// An acceptance formula as HOA spells it.
pub fn write_formula(formula: &Formula) -> String {
    let set = |set: &MarkSet| format!("({}{})", if set.negated { "!" } else { "" }, set.number);
    let (parts, operator) = match formula {
        Formula::Constant(value) => return if *value { "t" } else { "f" }.into(),
        Formula::Inf(inner) => return format!("Inf{}", set(inner)),
        Formula::Fin(inner) => return format!("Fin{}", set(inner)),
        Formula::And(parts) => (parts, " & "),
        Formula::Or(parts) => (parts, " | "),
    };
    let mut written = Vec::new();
    for part in parts {
        let (text, is_compound) =
            (write_formula(part), matches!(part, Formula::And(_) | Formula::Or(_)));
        written.push(if is_compound { format!("({text})") } else { text });
    }
    written.join(operator)
}

/// Each label as it starts an edge's line. One that would fill a megabyte by being repeated gets an
/// alias, so that large output stays small enough to read back.
fn label_texts(automaton: &Automaton, aliases: &mut IndexSet<String>) -> Result<Vec<String>> {
    const SHORT: usize = 16;
    const MOST_REPEATED_BYTES: usize = 1 << 20;
    let mut uses = vec![0usize; automaton.labels.len()];
    automaton.edges.iter().for_each(|edge| uses[edge.label.index()] += 1);
    let written = |(label, uses): (&Label, usize)| {
        let text = label_text(label, aliases)?;
        Ok(match text.len() > SHORT && text.len().saturating_mul(uses) > MOST_REPEATED_BYTES {
            true => format!("[@n{}] ", aliases.insert_full(text).0),
            false => format!("[{text}] "),
        })
    };
    automaton.labels.iter().zip(uses).map(written).collect()
}

/// A disjunction of cubes while that is short. Otherwise each node of the decision diagram becomes
/// an alias, which keeps the text linear in the diagram.
fn label_text(label: &Label, aliases: &mut IndexSet<String>) -> Result<String> {
    if let Some(cubes) = short_cover(label) {
        return Ok(disjunction(&cubes));
    }
    label.fold(["f".to_string(), "t".to_string()], |proposition, low, high| {
        let branches = [("!", low), ("", high)].into_iter().filter(|(_, rest)| *rest != "f");
        let branches = branches.map(|(sign, rest)| match rest.as_str() {
            "t" => format!("{sign}{proposition}"),
            _ => format!("{sign}{proposition}&{rest}"),
        });
        Ok(format!("@n{}", aliases.insert_full(branches.collect::<Vec<_>>().join(" | ")).0))
    })
}

fn label_without_aliases(label: &Label) -> Result<String> {
    let cubes = short_cover(label).or_else(|| label.prime_cover()).ok_or_else(|| {
        Error::limit(
            "a label is too long in disjunctive form, and can be written only with aliases",
        )
    })?;
    Ok(format!("[{}] ", disjunction(&cubes)))
}

fn short_cover(label: &Label) -> Option<Vec<Cube>> {
    const MOST_CUBES: usize = 256;
    const MOST_LITERALS: usize = 4096;
    // They are counted first, since a cover that is too long can be far larger than the diagram.
    if label.path_literals() <= MOST_LITERALS { label.cubes(MOST_CUBES) } else { None }
}

fn disjunction(cubes: &[Cube]) -> String {
    match cubes {
        [] => "f".into(),
        [only] if only.is_empty() => "t".into(),
        _ => cubes.iter().map(conjunction).collect::<Vec<_>>().join(" | "),
    }
}

fn conjunction(cube: &Cube) -> String {
    let mut text = Vec::new();
    for &(number, holds) in cube {
        if !text.is_empty() {
            text.push(b'&');
        }
        if !holds {
            text.push(b'!');
        }
        push_number(&mut text, number as u32);
    }
    String::from_utf8(text).expect("only text was written")
}

fn marks_and_line_end(marks: &Marks) -> String {
    let numbers: Vec<String> = marks.iter().map(|set| set.to_string()).collect();
    if numbers.is_empty() { "\n".into() } else { format!(" {{{}}}\n", numbers.join(" ")) }
}

fn string(text: &str) -> String {
    format!("\"{}\"", text.replace('\\', "\\\\").replace('"', "\\\""))
}

/// `write!` would take most of the time of writing a large automaton.
fn push_number(buffer: &mut Vec<u8>, mut number: u32) {
    let (mut digits, mut first) = ([0; 10], 10);
    while number > 0 || first == digits.len() {
        first -= 1;
        digits[first] = b'0' + (number % 10) as u8;
        number /= 10;
    }
    buffer.extend_from_slice(&digits[first..]);
}
