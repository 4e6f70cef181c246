//! Reads LBT's prefix syntax, such as `| F G "p0" G F "p1"`.

use super::spot::quoted;
use super::syntax::{Binary, Term, Unary, Written};
use crate::error::{Error, Place, Result};

enum Pending {
    Unary(Unary),
    /// With its left operand, once that is read.
    Binary(Binary, Option<usize>),
}

pub fn read(text: &str) -> Result<Written> {
    let (mut written, mut pending) = (Written::default(), Vec::new());
    let mut rest = text.trim_start();
    while !rest.is_empty() {
        let locate = |error: Error| error.at(Place::of(text, text.len() - rest.len()));
        if pending.is_empty() && !written.terms.is_empty() {
            return Err(locate(Error::input(
                "the formula is already complete; in LBT's syntax an operator comes before its operands",
            )));
        }
        let length = take(rest, &mut written, &mut pending).map_err(locate)?;
        rest = rest[length..].trim_start();
    }
    let message = match (pending.is_empty(), written.terms.is_empty()) {
        (true, false) => return Ok(written),
        (true, true) => "the formula is empty",
        (false, _) => "the formula ends where an operand must follow",
    };
    Err(Error::input(message).at(Place::of(text, text.trim_end().len())))
}

/// Takes the token that `text` starts with, and gives its length.
fn take(text: &str, written: &mut Written, pending: &mut Vec<Pending>) -> Result<usize> {
    let name_ends = text.find(|c: char| !c.is_alphanumeric() && c != '_').unwrap_or(text.len());
    let mut length = if text.starts_with(['!', '&', '|', '^']) { 1 } else { name_ends };
    if let Some(operator) = operator(&text[..length]) {
        pending.push(operator);
        return Ok(length);
    }
    let mut operand = match &text[..length] {
        "t" => written.add(Term::Constant(true))?,
        "f" => written.add(Term::Constant(false))?,
        "" if text.starts_with('"') => {
            let name;
            (name, length) = quoted(text)?;
            written.add_proposition(&name)?
        }
        name if name.starts_with(char::is_lowercase) => written.add_proposition(name)?,
        _ => {
            let found = text.split_whitespace().next().unwrap_or_default().escape_debug();
            return Err(Error::input(format!(
                "`{found}` is no operator of LBT's syntax; as a proposition it needs double quotes"
            )));
        }
    };
    while let Some(operator) = pending.pop() {
        operand = match operator {
            Pending::Unary(operator) => written.add(Term::Unary(operator, operand))?,
            Pending::Binary(operator, Some(left)) => {
                written.add(Term::Binary(operator, left, operand))?
            }
            Pending::Binary(operator, None) => {
                pending.push(Pending::Binary(operator, Some(operand)));
                break;
            }
        };
    }
    Ok(length)
}

fn operator(word: &str) -> Option<Pending> {
    let binary = |operator| Pending::Binary(operator, None);
    Some(match word {
        "!" => Pending::Unary(Unary::Not),
        "X" => Pending::Unary(Unary::Next),
        "F" => Pending::Unary(Unary::Eventually),
        "G" => Pending::Unary(Unary::Always),
        "&" => binary(Binary::And),
        "|" => binary(Binary::Or),
        "^" => binary(Binary::Xor),
        "i" => binary(Binary::Implies),
        "e" => binary(Binary::Equivalent),
        "U" => binary(Binary::Until),
        "V" | "R" => binary(Binary::Release),
        "W" => binary(Binary::WeakUntil),
        "M" => binary(Binary::StrongRelease),
        _ => return None,
    })
}
