//! Expressions over a model's variables, such as `level > 4` or `train[0]@Crossed`. Each is one
//! proposition, so all that matters is where it ends.
//!
//! Each function here takes a text, and gives what is left of it after the part that it names.
//! An operator that no operand follows ends the expression. That is how `->`, `<>` and `&&` are
//! told from `-`, `<` and `&`.

use super::dialect::Dialect;
use super::names::{leading_word, only_operator_letters};
use super::words::is_reserved;

/// Brackets inside one expression. Every `(` of a formula is tried as the start of one, so this
/// also bounds how often a character is looked at.
const DEEPEST: usize = 16;

/// In each list, a longer spelling comes before those that it starts with.
const RELATIONS: [&str; 17] = [
    "==", "!=", "<=", ">=", "/=", "=", "<", ">", "≤", "≥", "≠", "\\leq", "\\geq", "\\neq", "\\le ",
    "\\ge ", "\\ne ",
];
const ARITHMETIC: [&str; 8] = ["<<", ">>", "+", "-", "−", "*", "/", "%"];
const BITWISE: [&str; 3] = ["&", "|", "^"];
const ONLY_IN_BRACKETS: [&str; 3] = ["&&", "||", ","];

#[derive(Clone, Copy, PartialEq)]
enum Operator {
    Relation,
    Other,
}

/// The length of the expression that `text` starts with, unless that is only a name or is logic.
pub fn length(text: &str, dialect: Dialect) -> Option<usize> {
    let is_negated = text.starts_with(['!', '~']);
    // To a model checker `!x == y` is `(!x) == y`. To a person `!x > 3` is `!(x > 3)`.
    if is_negated && !dialect.is_a_model_checkers() {
        return None;
    }
    let after_first = operand(text, dialect, 0)?;
    let (after_all, has_relation) = more_operands(after_first, dialect, 0);
    let has_operator = after_all.len() < after_first.len();
    // Without a relation, `+` and `*` are Spot's "or" and "and".
    let rest = if has_relation || has_operator && dialect.is_a_model_checkers() {
        after_all
    } else if is_qualified_name(&text[..text.len() - after_first.len()], dialect) {
        after_first
    } else {
        return None;
    };
    let length = text.len() - rest.len();
    text[..length].contains(char::is_alphabetic).then_some(length)
}

/// `busy[1]` and `P@CS` are. `Alwys(p)` is more likely a slip than a call, except in Promela.
fn is_qualified_name(operand: &str, dialect: Dialect) -> bool {
    let name = leading_word(operand);
    let after_name = &operand[name.len()..];
    let is_call = after_name.starts_with('(');
    !name.is_empty() && !after_name.is_empty() && (!is_call || dialect == Dialect::Promela)
}

/// Passes over each further operator with its operand, and says whether a relation was among them.
fn more_operands(mut text: &str, dialect: Dialect, depth: usize) -> (&str, bool) {
    let mut has_relation = false;
    while let Some((kind, after_operator)) = operator(text.trim_start(), dialect, depth)
        && let Some(rest) = operand(after_operator, dialect, depth)
    {
        has_relation |= kind == Operator::Relation;
        text = rest;
    }
    (text, has_relation)
}

fn operator(text: &str, dialect: Dialect, depth: usize) -> Option<(Operator, &str)> {
    let after = |spellings: &[&str]| spellings.iter().find_map(|sign| text.strip_prefix(sign));
    let is_left_arrow = text
        .strip_prefix("<-")
        .is_some_and(|rest| !rest.starts_with(|next: char| next.is_ascii_digit()));
    if is_left_arrow {
        return None;
    }
    if depth > 0
        && let Some(rest) = after(&ONLY_IN_BRACKETS)
    {
        return Some((Operator::Other, rest));
    }
    if (depth > 0 || dialect == Dialect::Promela)
        && let Some(rest) = after(&BITWISE)
    {
        return Some((Operator::Other, rest));
    }
    if !text.starts_with("/=")
        && let Some(rest) = after(&ARITHMETIC)
    {
        return Some((Operator::Other, rest));
    }
    match leading_word(text) {
        word @ "mod" => Some((Operator::Other, &text[word.len()..])),
        word @ "in" if dialect == Dialect::Smv => Some((Operator::Relation, &text[word.len()..])),
        _ => after(&RELATIONS).map(|rest| (Operator::Relation, rest)),
    }
}

fn operand(text: &str, dialect: Dialect, depth: usize) -> Option<&str> {
    const MOST_SIGNS: usize = 4;
    let mut text = text.trim_start();
    for _ in 0..MOST_SIGNS {
        text = text.strip_prefix(['-', '−', '!', '~']).map_or(text, str::trim_start);
    }
    if text.starts_with('(') || text.starts_with('{') && dialect == Dialect::Smv {
        return bracketed(text, dialect, depth);
    }
    let name = leading_word(text);
    let mut rest = &text[name.len()..];
    let is_applied_operator = only_operator_letters(name) && rest.trim_start().starts_with('(');
    if name.is_empty() || is_reserved(name) || is_applied_operator {
        return None;
    }
    while let Some(after) = qualifier(rest, dialect, depth) {
        rest = after;
    }
    Some(rest)
}

/// What may follow a name with no blank: an index, arguments, a field, a prime, a place in a
/// process, or a look into a channel.
fn qualifier(text: &str, dialect: Dialect, depth: usize) -> Option<&str> {
    let after_sign = text.get(1..).unwrap_or_default();
    match text.chars().next()? {
        '[' | '(' | '{' => bracketed(text, dialect, depth),
        '?' => {
            let poll = after_sign.strip_prefix('?').unwrap_or(after_sign);
            bracketed(poll, dialect, depth).filter(|_| poll.starts_with('['))
        }
        '\'' => Some(after_sign),
        ':' if dialect != Dialect::Promela => None,
        '@' | '.' | ':' => {
            let name = leading_word(after_sign);
            (!name.is_empty()).then(|| &after_sign[name.len()..])
        }
        _ => None,
    }
}

fn bracketed(text: &str, dialect: Dialect, depth: usize) -> Option<&str> {
    let closing = match text.chars().next()? {
        '(' => ')',
        '[' => ']',
        '{' => '}',
        _ => return None,
    };
    if depth == DEEPEST {
        return None;
    }
    let after_first = operand(&text[1..], dialect, depth + 1)?;
    let (rest, _) = more_operands(after_first, dialect, depth + 1);
    rest.trim_start().strip_prefix(closing)
}
