//! Recognises a format from the content.

use super::encoding::clean;
use super::scanner::{Comments, Scanner};
use super::{ba, formulas, jflap, lbtt, never, plain};
use crate::error::{Error, Result};

/// The formats that are read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    Hoa,
    Plain,
    Dstar,
    Ba,
    Gff,
    Jflap,
    Never,
    Lbtt,
    /// A formula on each line.
    Ltl,
}

impl Format {
    /// The usual ending of a file's name.
    pub fn extension(self) -> &'static str {
        match self {
            Format::Hoa => "hoa",
            Format::Plain => "musts",
            Format::Dstar => "dstar",
            Format::Ba => "ba",
            Format::Gff => "gff",
            Format::Jflap => "jff",
            Format::Never => "never",
            Format::Lbtt => "lbtt",
            Format::Ltl => "ltl",
        }
    }
}

/// Text that is in no other format counts as plain, whose errors suit someone who is typing.
pub fn detect(text: &str) -> Format {
    let text = clean(text);
    let text = text.trim_start();
    let lines = || text.lines().map(str::trim).filter(|line| !line.is_empty());
    // In plain text, `--BODY--` is a name like any other.
    let says_plain = lines().next().is_some_and(plain::is_version);
    let is_hoa =
        |line: &str| line.starts_with("HOA:") || !says_plain && line.starts_with("--BODY--");
    let after_comments = Scanner::new(text, Comments::Nested).rest();
    if starts_dstar(after_comments) {
        Format::Dstar
    } else if never::starts(after_macros(after_comments)) {
        Format::Never
    } else if lbtt::is_lbtt(text)
        && !lines().any(|line| is_hoa(line) || plain::gives_initial_states(line))
    {
        Format::Lbtt
    } else if text.starts_with("--ABORT--")
        || text.starts_with("/*") && text.contains("HOA:")
        || lines().any(is_hoa)
    {
        Format::Hoa
    } else if formulas::has_properties(text) && !starts_xml(text) {
        Format::Ltl
    } else if has_claim_after_a_banner(text) {
        Format::Never
    } else if text.starts_with("/*") {
        if formulas::has_formulas(text) { Format::Ltl } else { Format::Hoa }
    } else if starts_xml(text) && !lines().take(2).any(ba::is_typical) {
        if jflap::is_jflap(text) { Format::Jflap } else { Format::Gff }
    } else if !lines().any(plain::gives_initial_states) && ba::is_ba(text, plain::is_declaration) {
        Format::Ba
    } else if formulas::has_formulas(text) {
        Format::Ltl
    } else {
        Format::Plain
    }
}

/// `<>` starts a formula.
fn starts_xml(text: &str) -> bool {
    text.strip_prefix('<').is_some_and(|tag| {
        tag.starts_with(|next: char| next.is_alphabetic() || "?!".contains(next))
    })
}

/// Spin prints the formula before its claim.
fn has_claim_after_a_banner(text: &str) -> bool {
    let mut rest = text;
    for line in text.split_inclusive('\n') {
        if plain::is_version(line) || plain::gives_initial_states(line) {
            return false;
        }
        if line.trim_start().starts_with("never") && never::starts(rest) && !plain::is_edge(line) {
            return true;
        }
        rest = &rest[line.len()..];
    }
    false
}

/// A never claim often follows the `#define` lines for its propositions.
fn after_macros(text: &str) -> &str {
    let scanner = &mut Scanner::new(text, Comments::Nested);
    while scanner.rest().starts_with("#define") {
        scanner.take_while(|next| next != '\n');
    }
    scanner.rest()
}

pub(super) fn starts_dstar(text: &str) -> bool {
    let version = text.strip_prefix("DRA").or(text.strip_prefix("DSA")).map(str::trim_start);
    matches!(version.map(str::as_bytes), Some([b'v', b'0'..=b'9', ..]))
}

/// Names what people may well bring, but is not read.
pub(super) fn refuse_foreign(text: &str) -> Result<()> {
    let first_line = text.trim_start().lines().next().unwrap_or_default();
    if first_line.is_empty() {
        Err(Error::input("the input is empty"))
    } else if first_line.starts_with("digraph ") && !first_line.contains("->") {
        Err(Error::input(
            "the input is a DOT drawing; the formats that are read are HOA, plain text, DSTAR, BA, GFF, \
             JFLAP, never claims, LBTT and LTL formulas",
        ))
    } else {
        Ok(())
    }
}
