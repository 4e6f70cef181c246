//! Automata from files or from standard input.

use super::failure::Failure;
use super::{say, warn};
use crate::automaton::{Automaton, Word};
use crate::error::Error;
use crate::format::{decode, encoding_warning, read, read_word};
use crate::limits::Limits;
use std::fs::File;
use std::io::{self, IsTerminal, Read};
use std::path::Path;

pub struct Input {
    pub automaton: Automaton,
    /// What messages call it: its file, and its number there if that has several.
    pub origin: String,
}

impl Input {
    pub fn failure(&self, error: Error) -> Failure {
        Failure::about(&self.origin, &error)
    }

    pub fn word(&self, text: &str) -> Result<Word, Failure> {
        read_word(text, &self.automaton.alphabet).map_err(|error| {
            Failure::in_text(&format!("--word, for {}", self.origin), text, &error)
        })
    }
}

/// `None` if `path` means standard input.
pub fn file(path: Option<&Path>) -> Option<&Path> {
    path.filter(|path| *path != Path::new("-"))
}

pub fn load(path: Option<&Path>, limits: &Limits) -> Result<Vec<Input>, Failure> {
    let path = file(path);
    let name = path.map_or("standard input".into(), |path| path.display().to_string());
    let bytes = bytes(path, &name, limits)?;
    let text = decode(&bytes, limits).map_err(|error| Failure::about(&name, &error))?;
    warn(encoding_warning(&bytes).map(|warning| format!("{name}: {warning}")));
    drop(bytes);
    let automata = read(&text, limits).map_err(|error| Failure::in_text(&name, &text, &error))?;
    let is_alone = automata.len() == 1;
    let origin =
        |number| if is_alone { name.clone() } else { format!("{name}, automaton {number}") };
    Ok((1..)
        .zip(automata)
        .map(|(number, automaton)| Input { automaton, origin: origin(number) })
        .collect())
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
    source
        .take((limits.input_bytes as u64).saturating_add(1))
        .read_to_end(&mut bytes)
        .map_err(unreadable)?;
    Ok(bytes)
}
