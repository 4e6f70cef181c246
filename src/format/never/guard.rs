//! The conditions of a never claim. A Promela expression that is not Boolean, such as `x > 2`, is
//! one proposition with that text as its name.
//!
//! Only `&&` and `||` bind less tightly than a comparison. So `!p == q` and `flags & 4` are one
//! expression each.

use crate::automaton::{Label, Notice};
use crate::error::Result;
use crate::format::boolean::{Grammar, Operator};
use crate::format::labels::{Labels, Propositions};
use crate::format::scanner::{Scanner, is_quote, shown};
use crate::ltl::unspaced;
use rustc_hash::FxHashMap;

/// Words of Promela that no condition has.
const KEYWORDS: [&str; 13] = [
    "if", "fi", "do", "od", "goto", "break", "else", "assert", "atomic", "d_step", "unless",
    "printf", "never",
];
const ENDS: [&str; 6] = ["->", "–>", "→", "::", "/*", "//"];
/// What the operators of comparisons and of arithmetic are made of, but for the `!` of `!=`.
const SIGNS: [char; 11] = ['<', '>', '=', '+', '-', '*', '/', '%', '&', '|', '^'];
/// Brackets inside one expression. Every `(` of a condition is tried as the start of one, so this
/// also bounds how often a character is looked at.
const DEEPEST: usize = 32;

pub fn is_word_character(character: char) -> bool {
    character.is_alphanumeric() || character == '_'
}

pub struct GuardGrammar<'a> {
    pub labels: &'a mut Labels,
    pub propositions: Propositions,
    /// The name of each proposition, by what its spellings have in common.
    names: FxHashMap<String, String>,
    /// About the first expression that someone may have meant as logic.
    pub slip: Option<Notice>,
}

impl<'a> GuardGrammar<'a> {
    pub fn new(labels: &'a mut Labels) -> Self {
        let propositions = Propositions::default();
        GuardGrammar { labels, propositions, names: FxHashMap::default(), slip: None }
    }

    fn proposition(&mut self, spelling: &str) -> Result<Label> {
        let on_one_line = || Vec::from_iter(spelling.lines().map(str::trim)).join(" ");
        let name = self.names.entry(unspaced(spelling)).or_insert_with(on_one_line).clone();
        if self.slip.is_none() && is_bitwise_on_names(&name) {
            self.slip = Some(Notice::Slip(format!(
                "{} is read as one proposition, since in Promela `&` and `|` work on bits; \
                 for \"and\" and \"or\" write `&&` and `||`",
                shown(&name)
            )));
        }
        self.propositions.literal(name)
    }
}

/// `p & !q` is, and `flags & 4` is not.
fn is_bitwise_on_names(expression: &str) -> bool {
    let is_name = |operand: &str| {
        let operand = operand.trim_matches([' ', '!', '(', ')']);
        operand.starts_with(char::is_alphabetic) && operand.chars().all(is_word_character)
    };
    expression.contains(['&', '|']) && expression.split(['&', '|']).all(is_name)
}

struct Expression<'a> {
    text: &'a str,
    /// Whether it has a binary operator outside its brackets.
    has_operator: bool,
}

/// The expression at the start of `text`, up to whatever cannot be inside a proposition.
fn expression(text: &str) -> Option<Expression<'_>> {
    let mut depth = 0usize;
    let mut at = 0;
    let mut has_operator = false;
    while let Some(next) = text[at..].chars().next() {
        let rest = &text[at..];
        let word = &rest[..rest.find(|next| !is_word_character(next)).unwrap_or(rest.len())];
        let blanks = &rest[..rest.len() - rest.trim_start().len()];
        let is_logic = rest.starts_with("&&") || rest.starts_with("||");
        let ends = KEYWORDS.contains(&word) || ENDS.iter().any(|end| rest.starts_with(end));
        match next {
            _ if ends => break,
            _ if depth == 0 && starts_quoted_operand(rest) => break,
            ';' | '{' | '}' => break,
            _ if depth == 0 && (next == ')' || is_logic) => break,
            _ if depth == 0 && blanks.contains('\n') && !goes_on(&text[..at], rest) => break,
            '(' | '[' if depth == DEEPEST => return None,
            '(' | '[' => depth += 1,
            ')' | ']' => depth = depth.saturating_sub(1),
            _ => has_operator |= depth == 0 && SIGNS.contains(&next),
        }
        at += word.len().max(blanks.len()).max(next.len_utf8());
    }
    let text = text[..at].trim_end();
    (depth == 0 && !text.ends_with(SIGNS)).then_some(Expression { text, has_operator })
}

/// Whether `text` starts with a name in quotes, or with an `&` or `|` before one.
fn starts_quoted_operand(text: &str) -> bool {
    let operand =
        text.strip_prefix(['&', '|']).map_or(text, |rest| rest.trim_start_matches([' ', '!']));
    operand.starts_with(is_quote)
}

/// Whether an operator joins the two sides of a line break.
fn goes_on(before: &str, after: &str) -> bool {
    let after = after.trim_start();
    before.ends_with(SIGNS) || after.starts_with(SIGNS) || after.starts_with("!=")
}

impl Grammar for GuardGrammar<'_> {
    type Value = Label;
    // The single ones are left only after a name in quotes, which is no Promela.
    const AND: &'static [&'static str] = &["&&", "&"];
    const OR: &'static [&'static str] = &["||", "|"];

    fn starts_inside_atom(text: &str) -> bool {
        text.starts_with(['!', '(']) && expression(text).is_some_and(|found| found.has_operator)
    }

    fn atom(&mut self, scanner: &mut Scanner) -> Result<Label> {
        if let Some(name) = scanner.string()? {
            return self.propositions.literal(name);
        }
        let text = expression(scanner.rest()).map_or("", |found| found.text);
        let label = match text {
            "1" | "true" | "skip" => Label::all(),
            "0" | "false" => Label::none(),
            _ if text.contains(|next: char| next.is_alphabetic() || next == '_') => {
                self.proposition(text)?
            }
            _ => return Err(scanner.expected("a condition such as `(p && !q)`")),
        };
        scanner.advance(text.len());
        Ok(label)
    }

    fn negate(&mut self, label: Label) -> Result<Label> {
        self.labels.negate(&label)
    }

    fn join(&mut self, operator: Operator, parts: [Label; 2]) -> Result<Label> {
        self.labels.join(operator, parts)
    }
}
