//! Automata and words as text: one reader or writer per file.

mod ba;
mod boolean;
mod detect;
mod dstar;
mod encoding;
mod formulas;
mod gff;
mod hoa;
mod jflap;
mod labels;
mod lbtt;
mod letters;
mod never;
mod plain;
mod propositions;
mod respellings;
mod scanner;
mod snippet;
mod stream;
mod word;
mod xml;

pub use detect::{Format, detect};
pub use encoding::{clean, decode, encoding_warning};
pub use formulas::read_formulas;
pub use hoa::{
    HoaOptions, to_hoa, to_hoa_with, to_hoa_with_warning, write_formula, write_hoa_with,
};
pub use letters::{read_label, write_label, write_letter, write_whole_label};
pub use plain::to_plain;
pub use propositions::{
    on_letters, over_alphabet, same_letter, valuations_that_are_no_letter, with_propositions,
};
pub use snippet::Snippet;
pub use word::{read_word, write_word};

use crate::analysis::is_empty;
use crate::automaton::{Automaton, Notice};
use crate::error::{Error, Result};
use crate::limits::Limits;
use labels::Labels;

/// Every automaton in `text`, of which there is at least one.
pub fn read(text: &str, limits: &Limits) -> Result<Vec<Automaton>> {
    read_with(text, limits, formulas::read)
}

/// The same, but formulas are refused. The page leaves them, and the translator, to its worker.
pub fn read_automata(text: &str, limits: &Limits) -> Result<Vec<Automaton>> {
    read_with(text, limits, |_, _| {
        Err(Error::input("this is a formula, not an automaton: give it to Open"))
    })
}

fn read_with(
    text: &str,
    limits: &Limits,
    read_formulas: fn(&str, &Limits) -> Result<Vec<Automaton>>,
) -> Result<Vec<Automaton>> {
    limits.check_input_bytes(text.len())?;
    let text = &*clean(text);
    detect::refuse_foreign(text)?;
    let labels = &mut Labels::for_text(text);
    match detect(text) {
        Format::Hoa | Format::Dstar | Format::Never | Format::Lbtt => {
            stream::read(text, limits, labels)
        }
        Format::Jflap => Ok(vec![warn_if_empty(jflap::read(text, limits, labels)?)]),
        Format::Plain => Ok(vec![warn_if_empty(plain::read(text, limits, labels)?)]),
        Format::Ba => Ok(vec![warn_if_empty(ba::read(text, limits, labels)?)]),
        Format::Ltl => read_formulas(text, limits),
        Format::Gff => Ok(vec![gff::read(text, limits, labels)?]),
    }
}

/// In a format where a mistyped name is simply another state, an empty language is usually a slip.
fn warn_if_empty(mut automaton: Automaton) -> Automaton {
    if is_empty(&automaton) == Ok(true) {
        automaton.notify(Notice::NoAcceptingRun);
    }
    automaton
}

#[cfg(test)]
mod tests;
