//! Cuts an infix formula into tokens, in any dialect.

use super::dialect::Dialect;
use super::loose::{self, Position};
use super::names::{is_in_name, leading_word};
use super::spot::{Token, spots_token};
use crate::error::{Error, Result};
use std::ops::Range;

/// An error, and the offset that it is about.
pub type Fault = (Error, usize);

/// Each token from `start` on, with its bytes in `text`. After a fault it goes on one word further.
pub fn tokens(
    text: &str,
    start: usize,
    dialect: Dialect,
) -> impl Iterator<Item = Result<(Token, Range<usize>), Fault>> {
    let mut at = start;
    let mut follows_operand = false;
    std::iter::from_fn(move || {
        let rest = skip_blanks(&text[at..]);
        let first = rest.chars().next()?;
        let start = text.len() - rest.len();
        let found = if dialect == Dialect::Spot {
            spots_token(rest, follows_operand)
        } else {
            let is_inside_word = text[..start].ends_with(is_in_name);
            loose::token(rest, Position { follows_operand, is_inside_word }, dialect)
        };
        follows_operand = found.as_ref().is_ok_and(|(token, _)| token.ends_operand());
        at = start
            + match &found {
                Ok((_, length)) => *length,
                Err(_) => leading_word(rest).len().max(first.len_utf8()),
            };
        Some(found.map(|(token, _)| (token, start..at)).map_err(|error| (error, start)))
    })
}

fn skip_blanks(mut text: &str) -> &str {
    loop {
        text = text.trim_start_matches(|c: char| c.is_whitespace() || c == '\u{feff}');
        match text.strip_prefix("/*").and_then(|comment| comment.split_once("*/")) {
            Some((_, rest)) => text = rest,
            None => return text,
        }
    }
}

/// The dialect of a formula that is not in Spot's syntax, and in no model checker's wrapping.
pub fn dialect_of(text: &str) -> Dialect {
    let is_spelled = tokens(text, 0, Dialect::Loose).flatten().any(|(token, bytes)| {
        let is_letter = bytes.len() == 1 || matches!(token, Token::Bounded(..));
        token.is_temporal() && !is_letter
    });
    if is_spelled { Dialect::Spelled } else { Dialect::Loose }
}
