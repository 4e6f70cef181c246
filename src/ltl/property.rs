//! Formulas as model checkers wrap them: Promela's `ltl name { … }` and NuSMV's `LTLSPEC …`.

use super::dialect::Dialect;
use super::loose::operand_follows;
use super::names::{is_in_name, leading_word};
use std::ops::Range;

/// The words that end an `LTLSPEC`, since they start something else.
const SMV_SECTIONS: [&str; 18] = [
    "MODULE",
    "VAR",
    "IVAR",
    "FROZENVAR",
    "DEFINE",
    "CONSTANTS",
    "ASSIGN",
    "INIT",
    "TRANS",
    "INVAR",
    "FAIRNESS",
    "JUSTICE",
    "COMPASSION",
    "SPEC",
    "CTLSPEC",
    "LTLSPEC",
    "INVARSPEC",
    "PSLSPEC",
];

/// All offsets are in the text where it was found.
#[derive(Clone, Debug, PartialEq)]
pub struct Property {
    pub dialect: Dialect,
    /// With its keyword and its name.
    pub whole: Range<usize>,
    pub formula: Range<usize>,
    /// Whether it lacks the `}` for the `{` before its formula.
    pub is_unclosed: bool,
}

/// Every property in `text`, which has no comments.
pub fn properties(text: &str) -> Vec<Property> {
    let mut found: Vec<Property> = Vec::new();
    for (start, word) in words(text, 0) {
        let is_inside_last = found.last().is_some_and(|last| start < last.whole.end);
        match word {
            _ if is_inside_last => {}
            "ltl" => found.extend(promela_block(text, start)),
            "LTLSPEC" => found.extend(smv_specification(text, start)),
            _ => {}
        }
    }
    found
}

/// Whether `text`, which has no comments, is a whole model in Promela or SMV.
pub fn is_model(text: &str) -> bool {
    words(text, 0).any(|(start, word)| {
        let rest = text[start + word.len()..].trim_start();
        matches!(word, "proctype" | "MODULE") || word == "init" && rest.starts_with('{')
    })
}

/// Each word from `start` on, with its offset.
fn words(text: &str, start: usize) -> impl Iterator<Item = (usize, &str)> {
    let mut at = start;
    std::iter::from_fn(move || {
        let start = at + text[at..].find(is_in_name)?;
        let word = leading_word(&text[start..]);
        at = start + word.len();
        Some((start, word))
    })
}

fn promela_block(text: &str, start: usize) -> Option<Property> {
    let after_keyword = text[start + "ltl".len()..].trim_start();
    let after_name = after_keyword[leading_word(after_keyword).len()..].trim_start();
    let inside = after_name.strip_prefix('{')?;
    let first = text.len() - inside.len();
    // Promela's formulas have no braces, so another `{` belongs to whatever comes next.
    let length = inside.find(['{', '}']).unwrap_or(inside.len());
    let is_unclosed = !inside[length..].starts_with('}');
    let formula = first..first + length;
    let whole = start..formula.end + usize::from(!is_unclosed);
    Some(Property { dialect: Dialect::Promela, whole, formula, is_unclosed })
}

fn smv_specification(text: &str, start: usize) -> Option<Property> {
    let mut rest = &text[start + "LTLSPEC".len()..];
    if let Some(named) = rest.trim_start().strip_prefix("NAME ").map(str::trim_start) {
        rest = named[leading_word(named).len()..].trim_start().strip_prefix(":=").unwrap_or(rest);
    }
    // Otherwise the word is a proposition's name.
    if !operand_follows(rest) && !rest.trim_start().is_empty() {
        return None;
    }
    let first = text.len() - rest.len();
    let section = words(text, first).find(|(_, word)| SMV_SECTIONS.contains(word));
    let section = section.map_or(text.len(), |(at, _)| at);
    let semicolon = text[first..section].find(';').map(|at| first + at);
    let formula = first..semicolon.unwrap_or(section);
    let whole = start..semicolon.map_or(section, |at| at + 1);
    Some(Property { dialect: Dialect::Smv, whole, formula, is_unclosed: false })
}
