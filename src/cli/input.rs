//! Automata from files, from standard input and from formulas.

use super::arguments::{FormulaFlags, Source};
use super::failure::Failure;
use super::messages::{say, warn};
use super::progress::without_line;
use crate::automaton::{Automaton, Notice, Word};
use crate::construction::Method;
use crate::error::Error;
use crate::format::{Format, decode, detect, encoding_warning, read, read_formulas, read_word};
use crate::limits::Limits;
use crate::ltl::{self, Parsed, Syntax, Translation};
use std::fs::File;
use std::io::{self, IsTerminal, Read};
use std::path::{Path, PathBuf};

pub struct Input {
    pub automaton: Automaton,
    /// What messages call it: its file, and its number there if that has several.
    pub origin: String,
    /// What each state stands for, if it was translated from a formula.
    pub obligations: Vec<String>,
}

impl Input {
    pub fn failure(&self, error: Error) -> Failure {
        Failure::about(&self.origin, &error)
    }

    pub fn note_conversion(&self, method: Method) {
        if method.converts(&self.automaton) {
            say(format_args!(
                "note: {}: this construction reads Büchi automata, so the input is first converted as by `musts convert --buchi`",
                self.origin
            ));
        }
    }

    pub fn word(&self, text: &str) -> Result<Word, Failure> {
        read_word(text, &self.automaton.alphabet).map_err(|error| {
            Failure::in_text(&format!("--word, for {}", self.origin), text, &error)
        })
    }
}

/// Where inputs come from. A file comes with a syntax if it is known to hold formulas.
#[derive(Clone, Copy)]
pub enum Origin<'a> {
    Formula(&'a str, Syntax),
    File(&'a Path, Option<Syntax>),
    StandardInput(Option<Syntax>),
}

/// The formulas, then the files. With neither, standard input.
pub fn origins<'a>(
    flags: &'a FormulaFlags,
    files: impl IntoIterator<Item = &'a PathBuf>,
) -> Vec<Origin<'a>> {
    let of_files = flags.syntax.filter(|_| flags.formulas.is_empty());
    let formula = |text: &'a String| Origin::Formula(text, flags.syntax.unwrap_or_default());
    let file = |path: &'a PathBuf| match path.to_str() {
        Some("-") => Origin::StandardInput(of_files),
        _ => Origin::File(path, of_files),
    };
    let given =
        Vec::from_iter(flags.formulas.iter().map(formula).chain(files.into_iter().map(file)));
    if given.is_empty() { vec![Origin::StandardInput(of_files)] } else { given }
}

impl Source {
    pub fn load(&self, limits: &Limits) -> Result<Vec<Input>, Failure> {
        let mut inputs = Vec::new();
        for origin in origins(&self.ltl, &self.file) {
            inputs.extend(origin.load(limits)?);
        }
        Ok(inputs)
    }
}

impl Origin<'_> {
    pub fn load(self, limits: &Limits) -> Result<Vec<Input>, Failure> {
        match self {
            Origin::Formula(text, syntax) => {
                let formula = ltl::parse(text, syntax)
                    .map_err(|error| Failure::in_text("--formula", text, &error))?;
                Ok(vec![translated(formula, quoted(text), limits)?])
            }
            Origin::File(path, syntax) => load_file(Some(path), syntax, limits),
            Origin::StandardInput(syntax) => load_file(None, syntax, limits),
        }
    }
}

/// What messages call a formula.
fn quoted(text: &str) -> String {
    const MOST_CHARACTERS: usize = 60;
    let mut characters = text.trim().chars().map(|c| if c.is_control() { ' ' } else { c });
    let start: String = characters.by_ref().take(MOST_CHARACTERS).collect();
    format!("the formula `{start}{}`", if characters.next().is_some() { "…" } else { "" })
}

fn translated(formula: Parsed, origin: String, limits: &Limits) -> Result<Input, Failure> {
    report(&formula.notices, &origin);
    let Translation { automaton, obligations } =
        formula.translate(limits).map_err(|error| Failure::about(&origin, &error))?;
    Ok(Input { automaton, origin, obligations })
}

fn report(notices: &[Notice], origin: &str) {
    for notice in notices {
        let level = if notice.is_warning() { "warning" } else { "note" };
        say(format_args!("{level}: {origin}: {notice}"));
    }
}

fn load_file(
    path: Option<&Path>,
    syntax: Option<Syntax>,
    limits: &Limits,
) -> Result<Vec<Input>, Failure> {
    let name = path.map_or("standard input".into(), |path| path.display().to_string());
    let bytes = bytes(path, &name, limits)?;
    let text = decode(&bytes, limits).map_err(|error| Failure::about(&name, &error))?;
    warn(encoding_warning(&bytes).map(|warning| format!("{name}: {warning}")));
    drop(bytes);
    let in_text = |error| Failure::in_text(&name, &text, &error);
    let origin = |what, number, count| match count {
        1 => name.clone(),
        _ => format!("{name}, {what} {number}"),
    };
    if syntax.is_some() || detect(&text) == Format::Ltl {
        let formulas = read_formulas(&text, syntax).map_err(in_text)?;
        let count = formulas.len();
        let input = |(at, formula)| translated(formula, origin("formula", at, count), limits);
        return (1..).zip(formulas).map(input).collect();
    }
    let automata = read(&text, limits).map_err(in_text)?;
    let count = automata.len();
    let input = |(number, automaton): (usize, Automaton)| {
        let origin = origin("automaton", number, count);
        report(automaton.notices(), &origin);
        Input { automaton, origin, obligations: Vec::new() }
    };
    Ok((1..).zip(automata).map(input).collect())
}

/// Reads at most one byte more than the limit, so that an endless input is refused too.
fn bytes(path: Option<&Path>, name: &str, limits: &Limits) -> Result<Vec<u8>, Failure> {
    let unreadable = |error: io::Error| Failure::usage(format!("cannot read {name}: {error}"));
    let source: Box<dyn Read> = match path {
        Some(path) => {
            let file = File::open(path).map_err(unreadable)?;
            let size =
                usize::try_from(file.metadata().map_err(unreadable)?.len()).unwrap_or(usize::MAX);
            limits.check_input_bytes(size).map_err(|error| Failure::about(name, &error))?;
            Box::new(file)
        }
        None => {
            if io::stdin().is_terminal() {
                say("Reading an automaton from standard input. End it with Ctrl-D.");
            }
            Box::new(io::stdin())
        }
    };
    let mut bytes = Vec::new();
    let read =
        || source.take((limits.input_bytes as u64).saturating_add(1)).read_to_end(&mut bytes);
    // Standard input comes from a person or a program that may be using the terminal too.
    if path.is_some() { read() } else { without_line(read) }.map_err(unreadable)?;
    Ok(bytes)
}
