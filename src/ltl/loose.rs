//! The tokens that the other dialects have beyond Spot's.

use super::dialect::Dialect;
use super::names::{BINARY_LETTERS, UNARY_LETTERS, is_binary_letter, is_constant, leading_word};
use super::names::{looks_like_a_name, only_operator_letters};
use super::spot::{Token, spots_token};
use super::{expression, typeset, words};
use crate::error::Result;

/// What a token comes after.
#[derive(Clone, Copy)]
pub struct Position {
    pub follows_operand: bool,
    /// As the `F` of `GFready` is.
    pub is_inside_word: bool,
}

/// The token that `text` starts with, and its length.
pub fn token(text: &str, position: Position, dialect: Dialect) -> Result<(Token, usize)> {
    if let Some(found) = typeset::token(text) {
        return Ok(found);
    }
    let word = leading_word(text);
    if word.contains(|next| typeset::unstyled(next).is_some()) {
        return styled_token(text, word, position);
    }
    let found = if position.follows_operand {
        operator_after_operand(word, dialect)
    } else {
        start_of_operand(text, word, position, dialect)
    };
    match found {
        Some(found) => Ok(found),
        None => spots_token(text, position.follows_operand),
    }
}

fn operator_after_operand(word: &str, dialect: Dialect) -> Option<(Token, usize)> {
    if let Some(operator) = words::binary(word) {
        return Some((Token::Binary(operator), word.len()));
    }
    // A name cannot stand here. Kept whole, `Wait` is reported as that and is not `W ait`.
    let is_name =
        word.len() > 2 && word.starts_with(BINARY_LETTERS) || dialect.is_a_model_checkers();
    (is_name && word.len() > 1).then(|| (Token::Proposition(word.into()), word.len()))
}

/// Gives nothing where Spot's reading is the right one.
fn start_of_operand(
    text: &str,
    word: &str,
    position: Position,
    dialect: Dialect,
) -> Option<(Token, usize)> {
    let rest = &text[word.len()..];
    let name = Some((Token::Proposition(word.into()), word.len()));
    let expression = || {
        let length = expression::length(text, dialect)?;
        let on_one_line = Vec::from_iter(text[..length].split_whitespace()).join(" ");
        Some((Token::Expression(on_one_line), length))
    };
    if only_operator_letters(word) {
        let has_bounds = rest.starts_with('[') && dialect != Dialect::Promela;
        if has_bounds || operand_follows(rest) {
            return None;
        }
        // A lone `F` is more likely an unfinished formula than a name, except in a model's terms.
        return expression().or(name.filter(|_| dialect.is_a_model_checkers()));
    }
    if let Some(operator) = words::unary(word) {
        // NuSMV's `next(x) = y` compares values.
        let is_next_value = text.starts_with("next(") && dialect != Dialect::Promela;
        if let Some(found) = expression().filter(|_| dialect == Dialect::Smv || is_next_value) {
            return Some(found);
        }
        if words::is_reserved(word) || operand_follows(rest) {
            return Some((Token::Unary(operator), word.len()));
        }
    }
    if let Some(operator) = words::binary(word).filter(|_| words::is_reserved(word)) {
        return Some((Token::Binary(operator), word.len()));
    }
    let starts_with_operator = word.starts_with(UNARY_LETTERS) && !is_constant(word);
    let has_digit_second = word.chars().nth(1).is_some_and(|second| second.is_ascii_digit());
    let is_whole = dialect.is_a_model_checkers()
        || has_digit_second
        || looks_like_a_name(word) && !position.is_inside_word;
    if starts_with_operator && !is_whole {
        return None;
    }
    if let Some(found) = expression() {
        return Some(found);
    }
    let is_name = if is_binary_letter(word) {
        !operand_follows(rest)
    } else {
        starts_with_operator && dialect != Dialect::Loose
    };
    name.filter(|_| is_name)
}

/// Whether an operand starts here, and not a binary operator or the end of something.
pub fn operand_follows(text: &str) -> bool {
    let text = text.trim_start();
    let word = leading_word(text);
    if is_binary_letter(word) {
        // In `next U p` it is an operator, and in `next R` it is a name.
        let rest = text[word.len()..].trim_start();
        return !starts_operand(rest) || is_binary_letter(leading_word(rest));
    }
    starts_operand(text)
}

fn starts_operand(text: &str) -> bool {
    let word = leading_word(text);
    if !word.is_empty() {
        return words::binary(word).is_none() || !words::is_reserved(word);
    }
    if text.starts_with("!=") {
        return false;
    }
    let is_negative = text.strip_prefix('-').is_some_and(|rest| !leading_word(rest).is_empty());
    let next = typeset::token(text).or_else(|| spots_token(text, false).ok());
    is_negative || next.is_some_and(|(token, _)| token.starts_operand())
}

/// In a word with bold or italic letters, a change of style parts an operator from its operands, as
/// in `𝐆𝐅ready` and `p𝐔q`. A word in one style, such as `𝐺𝐹𝑎`, is read as if it were plain.
fn styled_token(text: &str, word: &str, position: Position) -> Result<(Token, usize)> {
    let letters = Vec::from_iter(word.chars());
    let is_operator = |letter: &char| typeset::is_styled_operator(*letter);
    let operators = letters.iter().take_while(|letter| is_operator(letter)).count();
    let count = if operators > 0 && letters.get(operators).is_none_or(char::is_ascii) {
        1
    } else {
        let starts_operator = |pair: &[char]| pair[0].is_ascii() && is_operator(&pair[1]);
        letters.windows(2).position(starts_operator).map_or(letters.len(), |before| before + 1)
    };
    let plain: String =
        letters[..count].iter().map(|&own| typeset::unstyled(own).unwrap_or(own)).collect();
    let bytes = |count: usize| letters[..count].iter().map(|letter| letter.len_utf8()).sum();

    let is_name = plain.starts_with(UNARY_LETTERS) && looks_like_a_name(&plain);
    let is_lone_name = is_binary_letter(&plain) && !operand_follows(&text[bytes(count)..]);
    if !position.follows_operand && (is_name && !position.is_inside_word || is_lone_name) {
        return Ok((Token::Proposition(plain), bytes(count)));
    }
    let (token, length) = spots_token(&plain, position.follows_operand)?;
    Ok((token, bytes(plain[..length].chars().count())))
}
