//! From formulas to the document that the page opens.

use super::suggest::suggest;
use crate::automaton::{Automaton, Notice};
use crate::error::Result;
use crate::explorer::debugging::finding::{Destination, Finding, NewDocument};
use crate::explorer::document::Formulas;
use crate::explorer::wording::as_sentence;
use crate::format::{clean, read_formulas, to_hoa, to_plain, write_word};
use crate::limits::Limits;
use crate::ltl::{self, Syntax};

/// Plain text where that can say it, and otherwise HOA.
pub fn as_text(automaton: &Automaton) -> Result<String> {
    to_plain(automaton).or_else(|_| to_hoa(automaton))
}

/// With a `file`, whose name may be empty, each line is a formula. It opens on a word on which the
/// first has something to show.
pub fn translate(text: &str, file: Option<&str>, limits: Limits) -> Result<Finding> {
    let translations = if file.is_some() {
        let formulas = read_formulas(text, None)?;
        formulas.iter().map(|formula| formula.translate(&limits)).collect::<Result<_>>()?
    } else {
        vec![ltl::translate(&clean(text), Syntax::Infix, &limits)?]
    };
    let (automata, obligations): (Vec<_>, Vec<_>) = translations
        .into_iter()
        .map(|translation| (translation.automaton, translation.obligations))
        .unzip();
    let written = match &automata[..] {
        [only] => as_text(only)?,
        several => several.iter().map(to_hoa).collect::<Result<String>>()?,
    };
    let suggested = |first: &Automaton| {
        Some(write_word(&suggest(first, true, limits, &mut |_| {}).ok()??, &first.alphabet))
    };
    let document = NewDocument {
        text: written,
        formulas: Some(Formulas { text: text.into(), obligations }),
        file: file.filter(|name| !name.is_empty()).map(String::from),
        remarks: remarks(&automata),
        method: None,
    };
    let word = automata.first().and_then(suggested).unwrap_or_default();
    let destination = Destination { document: Some(document), ..Destination::start_of(word) };
    Ok(Finding::at(destination, "Its automaton is ready."))
}

/// Of several formulas, each remark says which it is about.
fn remarks(automata: &[Automaton]) -> Vec<String> {
    const MOST: usize = 4;
    let mut remarks = Vec::new();
    for (number, automaton) in (1..).zip(automata) {
        for notice in automaton.notices() {
            if automata.len() == 1 || *notice == Notice::ModelSkipped {
                remarks.push(as_sentence(notice));
            } else {
                remarks.push(format!("Formula {number}: {notice}."));
            }
        }
    }
    if remarks.len() > MOST + 1 {
        let more = remarks.split_off(MOST).len();
        remarks.push(format!("There are {more} more remarks of this kind."));
    }
    remarks
}
