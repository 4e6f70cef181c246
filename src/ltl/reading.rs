//! From a text to a [`Parsed`] formula: which dialect it is in, what it is called, and what the
//! user should be told about it.

use super::comments::without_comments;
use super::dialect::{Dialect, Syntax};
use super::names::{leading_word, only_operator_letters};
use super::property::{Property, properties};
use super::syntax::Written;
use super::tokens::{dialect_of, tokens};
use super::understood::understood;
use super::work::MAX_CHARACTERS;
use super::{infix, lbt, notation, slips, typeset};
use crate::automaton::Notice;
use crate::error::{Error, Place, Result};
use std::ops::Range;

/// A formula that has been read.
#[derive(Clone, Debug)]
pub struct Parsed {
    /// It reads back as the same formula.
    pub(super) name: String,
    pub(super) written: Written,
    pub notices: Vec<Notice>,
}

impl Parsed {
    /// With every operator apart from its operands, and every grouping in brackets.
    pub fn as_understood(&self) -> String {
        understood(&self.written, self.written.terms.len() - 1)
    }
}

/// Errors have their place in `text`.
pub fn parse(text: &str, syntax: Syntax) -> Result<Parsed> {
    check_length(text, 0..text.len())?;
    match syntax {
        // The other dialects read more, so theirs is the error that is left when all else is right.
        Syntax::Infix => parse_as_spot(text).or_else(|_| parse_in_another_dialect(text)),
        Syntax::Lbt => {
            // Infix reads better, and has no quotes that it does not need. Storm cannot read a name
            // that ends in one.
            let written = lbt::read(text)?;
            Ok(Parsed { name: notation::as_infix(&written), written, notices: Vec::new() })
        }
    }
}

/// In Spot's syntax and no other.
pub fn parse_as_spot(text: &str) -> Result<Parsed> {
    check_length(text, 0..text.len())?;
    read(text, 0, Dialect::Spot, text)
}

fn parse_in_another_dialect(text: &str) -> Result<Parsed> {
    let text = without_comments(text);
    if let Some(property) = properties(&text).first() {
        let before = text.len() - text.trim_start().len();
        let after = text.len() - text[property.whole.end..].trim_start_matches(is_padding).len();
        let parsed = parse_property(&text, property)?;
        if before < property.whole.start || after < text.len() {
            let stray = if before < property.whole.start { before } else { after };
            let message = "this is outside the property; to read several, give them as a file";
            return Err(Error::input(message).at(Place::of(&text, stray)));
        }
        return Ok(parsed);
    }
    let plain = typeset::without_markup(&text);
    let plain = plain.trim_end_matches(is_padding);
    let dialect = if typeset::is_latex(&text) { Dialect::Spelled } else { dialect_of(plain) };
    let mut parsed = read(plain, 0, dialect, &text)?;
    if typeset::is_latex(&text) && plain.contains('~') {
        let slip = "`~` is read as \"not\"; where it is LaTeX's space, leave it out";
        parsed.notices.insert(0, Notice::Slip(slip.into()));
    }
    Ok(parsed)
}

fn is_padding(character: char) -> bool {
    character.is_whitespace() || character == ';'
}

/// One of the [`properties`] of `text`.
pub fn parse_property(text: &str, property: &Property) -> Result<Parsed> {
    let Property { dialect, whole, formula, is_unclosed } = property.clone();
    if is_unclosed {
        let brace = Place::of(text, formula.start - 1);
        return Err(Error::input("this `{` is never closed").at(brace));
    }
    check_length(text, formula.clone())?;
    read(&text[..formula.end], formula.start, dialect, &text[whole])
}

fn read(text: &str, start: usize, dialect: Dialect, typed: &str) -> Result<Parsed> {
    let written = infix::read(text, start, dialect)?;
    let notices = slips::notices(text, start, dialect, &written);
    let name = Vec::from_iter(typed.trim().lines().map(str::trim)).join(" ");
    Ok(Parsed { name, written, notices })
}

fn check_length(text: &str, bytes: Range<usize>) -> Result<()> {
    let Some((offset, _)) = text[bytes.clone()].char_indices().nth(MAX_CHARACTERS) else {
        return Ok(());
    };
    let message = format!("the formula has more than {MAX_CHARACTERS} characters");
    Err(Error::limit(message).at(Place::of(text, bytes.start + offset)))
}

/// How plainly a text has a temporal operator, even if it is no formula.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Evidence {
    None,
    /// At the front of a word, as in `Free`.
    Glued,
    /// Such as `G`, which may be a state's name too.
    Letter,
    /// Such as `GF`, `[]` or `always`.
    Unmistakable,
}

pub fn temporal_evidence(text: &str) -> Evidence {
    // Only so much of a formula is ever read.
    let end = text.char_indices().nth(MAX_CHARACTERS).map_or(text.len(), |(at, _)| at);
    let text = &typeset::without_markup(&text[..end]);
    let mut evidence = Evidence::None;
    for dialect in [Dialect::Spot, Dialect::Loose] {
        for (_, bytes) in
            tokens(text, 0, dialect).flatten().filter(|(token, _)| token.is_temporal())
        {
            evidence = evidence.max(evidence_of(text, bytes));
        }
    }
    evidence
}

fn evidence_of(text: &str, operator: Range<usize>) -> Evidence {
    if operator.len() > 1 {
        return Evidence::Unmistakable;
    }
    let word = leading_word(&text[operator.start..]);
    if word.len() == 1 {
        Evidence::Letter
    } else if only_operator_letters(word) {
        Evidence::Unmistakable
    } else {
        Evidence::Glued
    }
}
