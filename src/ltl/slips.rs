//! Where a formula reads, but probably not as it was meant. Each remark says how it was read, and
//! how to write the other reading. An ordinary formula gets none.

use super::dialect::Dialect;
use super::names::{BINARY_LETTERS, UNARY_LETTERS, is_binary_letter, is_in_name, is_short};
use super::names::{is_plainly_glued, leading_word, looks_like_a_name, shown};
use super::spot::Token;
use super::syntax::{Binary, Term, Written};
use super::tokens::tokens;
use super::understood::{grouped_left, understood};
use super::{typeset, words};
use crate::automaton::Notice;
use indexmap::IndexSet;
use rustc_hash::FxHashSet;
use std::ops::Range;

/// More would bury the result, and the next ones show when these are mended.
const MOST_SLIPS: usize = 5;
const MOST_EXPRESSIONS: usize = 4;

struct Reading<'a> {
    text: &'a str,
    tokens: Vec<(Token, Range<usize>)>,
    /// The propositions that are somewhere a word by themselves.
    standing_alone: FxHashSet<&'a str>,
}

/// About the formula that starts at `start` and ends with `text`, which was read as `written`.
pub fn notices(text: &str, start: usize, dialect: Dialect, written: &Written) -> Vec<Notice> {
    let tokens = Vec::from_iter(tokens(text, start, dialect).flatten());
    let mut standing_alone = FxHashSet::default();
    for (token, bytes) in &tokens {
        if matches!(token, Token::Proposition(_)) && !text[..bytes.start].ends_with(is_in_name) {
            standing_alone.insert(text[bytes.clone()].trim_matches('"'));
        }
    }
    let reading = Reading { text, tokens, standing_alone };

    let mut slips = IndexSet::<String>::new();
    if !dialect.is_a_model_checkers() {
        slips.extend((0..reading.tokens.len()).filter_map(|at| reading.slip_at(at)));
        let chains = written.chains.iter().take(MOST_SLIPS);
        slips.extend(chains.map(|chain| about_chain(written, chain)));
    }
    let mut notices = Vec::from_iter(slips.into_iter().take(MOST_SLIPS).map(Notice::Slip));
    if !written.expressions.is_empty() {
        let names = written.expressions.values();
        notices.push(Notice::Expressions {
            names: names.take(MOST_EXPRESSIONS).map(|name| shown(name)).collect(),
            count: written.expressions.len(),
        });
    }
    notices
}

impl Reading<'_> {
    fn slip_at(&self, at: usize) -> Option<String> {
        let (token, bytes) = &self.tokens[at];
        let typed = &self.text[bytes.clone()];
        match (token, typed) {
            (Token::Proposition(name), _) if name == typed => self.about_proposition(name),
            (Token::Is(value), _) => self.about_value(at, *value),
            (_, "^") => Some(
                "`^` is read as exclusive or; for \"and\" write `&`, and for exclusive or `xor`"
                    .into(),
            ),
            (_, "∪") => {
                Some("`∪` is read as \"or\"; for until write `U`, and for \"or\" `|`".into())
            }
            (Token::Unary(_) | Token::Binary(_), _) if typed.len() == 1 => self.about_cut_word(at),
            _ => None,
        }
    }

    /// `Grant` as `G rant`, and `Wait` after an operand as `W ait`.
    fn about_cut_word(&self, at: usize) -> Option<String> {
        let start = self.tokens[at].1.start;
        let word = leading_word(&self.text[start..]);
        if word.len() < 2 || self.text[..start].ends_with(is_in_name) {
            return None;
        }
        let parts =
            self.tokens[at..].iter().take_while(|(_, bytes)| bytes.end <= start + word.len());
        let parts = Vec::from_iter(parts.map(|(_, bytes)| &self.text[bytes.clone()]));
        let operand = parts.last()?;
        let is_suspect = if word.starts_with(UNARY_LETTERS) {
            looks_like_a_name(word) && !is_plainly_glued(word)
        } else {
            operand.len() > 1 && !is_short(operand)
        };
        if !is_suspect || self.standing_alone.contains(operand) {
            return None;
        }
        let reading = shown(&parts.join(" "));
        let other = if word.starts_with(UNARY_LETTERS) {
            format!("for a proposition of that name write {}", shown(&format!("\"{word}\"")))
        } else {
            "a proposition of that name would need an operator before it".into()
        };
        Some(format!(
            "{} is read as {reading}, since {} is an operator; {other}",
            shown(word),
            parts[0]
        ))
    }

    fn about_proposition(&self, name: &str) -> Option<String> {
        let quoted = shown(&format!("\"{name}\""));
        let other = match name {
            "tt" => "for the constant write `true`".into(),
            "ff" => "for the constant write `false`".into(),
            _ if is_binary_letter(name) => {
                format!("it is an operator too, so other tools need {quoted}")
            }
            _ if is_glued_ctl(name) => {
                "CTL's operators are not read, and in LTL `A` is left out".into()
            }
            _ if words::is_reserved(name) => "as an operator it needs its operands".into(),
            _ if name.contains(typeset::is_styled_operator) => {
                "for an operator write the plain letter, or put a blank after it".into()
            }
            _ => format!("for the operator write {}", shown(&self.with_operator_apart(name)?)),
        };
        Some(format!("{} is read as one proposition; {other}", shown(name)))
    }

    /// `w U d` for `wUd`, but nothing for `linkUp` or `dataReady`.
    fn with_operator_apart(&self, name: &str) -> Option<String> {
        let (at, operator) = name.match_indices(BINARY_LETTERS).find(|&(at, _)| at > 0)?;
        let left = &name[..at];
        let right = &name[at + 1..];
        let is_operand = |side: &str| {
            let side = side.trim_start_matches(UNARY_LETTERS);
            self.standing_alone.contains(side)
                || is_short(side) && side.starts_with(char::is_lowercase)
        };
        // English words that start with a U go on in few ways.
        let is_no_word = operator == "U"
            && left.ends_with(|last: char| last.is_lowercase() || last.is_ascii_digit())
            && right.starts_with(|next: char| next.is_lowercase() && !"ilmnprst".contains(next));
        (is_operand(left) && is_operand(right) || is_no_word)
            .then(|| format!("{left} {operator} {right}"))
    }

    /// `n=0`, which in Spot's syntax is `!n`.
    fn about_value(&self, at: usize, value: bool) -> Option<String> {
        let before = &self.tokens[at.checked_sub(1)?].1;
        let name = &self.text[before.clone()];
        let typed = &self.text[before.start..self.tokens[at].1.end];
        Some(format!(
            "{} is read as {}; for a comparison write {}",
            shown(typed),
            shown(&format!("{}{name}", if value { "" } else { "!" })),
            shown(&format!("{name} == {}", u8::from(value))),
        ))
    }
}

/// Such as `AGp` and `AGEFp`.
fn is_glued_ctl(name: &str) -> bool {
    let mut rest = name;
    while let Some(operand) =
        rest.strip_prefix(['A', 'E']).and_then(|rest| rest.strip_prefix(UNARY_LETTERS))
    {
        rest = operand;
    }
    rest.len() < name.len() && rest.starts_with(char::is_lowercase)
}

/// `a U b U c`, on which tools differ. `chain` has its operators' terms, from the left.
fn about_chain(written: &Written, chain: &[usize]) -> String {
    let is_temporal =
        matches!(written.terms[chain[0]], Term::Binary(operator, ..) if operator.is_temporal());
    format!(
        "operators without brackets are grouped to the right, as {}; {} would take {}",
        shown(&understood(written, chain[0])),
        if is_temporal { "Spin and NuSMV" } else { "Spin" },
        shown(&grouped_left(written, chain)),
    )
}

/// Whether `a first b second c` has two meanings, by how it is grouped.
pub fn is_ambiguous(first: Binary, second: Binary) -> bool {
    let is_arrow = |operator| matches!(operator, Binary::Implies | Binary::Equivalent);
    let has_implication = first == Binary::Implies || second == Binary::Implies;
    first.is_temporal() && second.is_temporal()
        || is_arrow(first) && is_arrow(second) && has_implication
}
