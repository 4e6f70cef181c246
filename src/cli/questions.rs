//! The commands that answer yes or no.

use super::arguments::{Accepts, Compare, Refute};
use super::failure::{Failure, Outcome, ignore_closed_pipe};
use super::input::{Origin, origins};
use super::messages::{say, warn};
use super::progress::{READING, report_states, stage};
use crate::api::{self, Difference, Run, Side};
use crate::automaton::Automaton;
use crate::construction::Method;
use crate::error::Result;
use crate::format::{to_hoa, write_word};
use crate::limits::Limits;
use crate::verify::{self, Refutation, compare_with_progress, remark_on_letters};
use std::io::{self, Write};

/// The exit code carries the answer, so the work goes on if nobody reads the line.
fn answer(out: &mut impl Write, line: &str) -> io::Result<()> {
    writeln!(out, "{line}").and_then(|()| out.flush()).or_else(ignore_closed_pipe)
}

pub fn accepts(command: &Accepts, limits: &Limits, out: &mut impl Write) -> Outcome {
    let mut all_accept = true;
    stage(READING);
    for input in command.source.load(limits)? {
        stage("looking for an accepting run");
        // Read here first, so that a fault in the word is shown in the word.
        input.word(&command.word)?;
        let run = api::accepts(&input.automaton, &command.word, limits)
            .map_err(|error| input.failure(error))?;
        answer(out, if run.is_some() { "accept" } else { "reject" })?;
        match run {
            Some(run) if command.run => answer(out, &describe(&run))?,
            Some(run) => say(describe(&run)),
            None => all_accept = false,
        }
    }
    Ok(all_accept)
}

fn describe(run: &Run) -> String {
    let prefix: String = run.prefix.iter().flat_map(|state| [state, "; "]).collect();
    let mut text = format!("run: {prefix}cycle{{{}}}", run.cycle.join("; "));
    if let Some(pairs) = &run.witness_set {
        let pairs: Vec<String> = pairs.iter().map(usize::to_string).collect();
        text += &format!("\nwitness set: {{{}}}", pairs.join(","));
    }
    text.extend(run.tree.map(|tree| format!(" in tree {tree}")));
    text
}

/// Files of several automata are compared in order, or each with the other file's only one.
pub fn compare(command: &Compare, limits: &Limits, out: &mut impl Write) -> Outcome {
    let files = [&command.left, &command.right].into_iter().flatten();
    let (left, right) = match origins(&command.ltl, files)[..] {
        [left] => (left, Origin::StandardInput(None)),
        [left, right] => (left, right),
        _ => return Err(Failure::usage("compare takes two inputs, each a file or a formula")),
    };
    if let (Origin::StandardInput(_), Origin::StandardInput(_)) = (left, right) {
        return Err(Failure::usage("only one of LEFT and RIGHT can be standard input"));
    }
    stage(READING);
    let (left, right) = (left.load(limits)?, right.load(limits)?);
    if left.len() != right.len() && left.len().min(right.len()) > 1 {
        let (left, right) = (left.len(), right.len());
        return Err(Failure::usage(format!(
            "LEFT has {left} automata and RIGHT has {right}, so they cannot be paired"
        )));
    }
    let mut all_equivalent = true;
    for (left, right) in
        left.iter().cycle().zip(right.iter().cycle()).take(left.len().max(right.len()))
    {
        if let Some(remark) = remark_on_letters(&left.automaton.alphabet, &right.automaton.alphabet)
        {
            say(format_args!("note: {remark}"));
        }
        stage("comparing");
        let found =
            compare_with_progress(&left.automaton, &right.automaton, limits, &mut report_states);
        let found = found.map_err(|error| {
            Failure::about(&format!("{} against {}", left.origin, right.origin), &error)
        })?;
        all_equivalent &= found.is_none();
        let line = match found.as_ref().map(Difference::of) {
            None => "equivalent".into(),
            Some(Difference { word, accepted_by: Side::Left }) => {
                format!("{word}\nonly left accepts it: {}", left.origin)
            }
            Some(Difference { word, accepted_by: Side::Right }) => {
                format!("{word}\nonly right accepts it: {}", right.origin)
            }
        };
        answer(out, &line)?;
    }
    Ok(all_equivalent)
}

pub fn refute(command: &Refute, limits: &Limits, out: &mut impl Write) -> Outcome {
    let method = command.construction.method(None)?;
    let subject = if method.kind.takes_options() { "this reading" } else { "this construction" };
    let mut all_right = true;
    stage(READING);
    for input in command.source.load(limits)? {
        stage("looking for a wrong word");
        input.note_conversion(method);
        let found = wrong_word(command, method, subject, &input.automaton, limits)
            .map_err(|error| input.failure(error))?;
        all_right &= found.is_none();
        answer(
            out,
            &found.unwrap_or_else(|| format!("none: there is no word that {subject} gets wrong")),
        )?;
    }
    Ok(all_right)
}

fn wrong_word(
    command: &Refute,
    method: Method,
    subject: &str,
    input: &Automaton,
    limits: &Limits,
) -> Result<Option<String>> {
    let lines = |found: &Refutation, automaton: &Automaton| {
        let (right, wrong) =
            if found.input_accepts { ("accepts", "rejects") } else { ("rejects", "accepts") };
        let word = write_word(&found.word, &automaton.alphabet);
        format!("{word}\nthe input {right} it, and {subject} {wrong} it")
    };
    if !command.shrink {
        let found = verify::refute(input, method, limits, &mut report_states)?;
        return Ok(found.map(|found| lines(&found, input)));
    }
    let Some(shrunk) = verify::shrink(input, method, limits, &mut report_states)? else {
        return Ok(None);
    };
    warn(
        (!shrunk.is_minimal)
            .then_some("a limit was met while shrinking, so a smaller automaton may fail too"),
    );
    let automaton = to_hoa(&shrunk.automaton)?;
    Ok(Some(format!("{}\n{}", lines(&shrunk.refutation, &shrunk.automaton), automaton.trim_end())))
}
