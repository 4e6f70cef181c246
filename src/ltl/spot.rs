//! The tokens of Spot's infix syntax, with Spin's and the mathematical symbols.

use super::names::{command_name, leading_word, shown};
use super::syntax::{Binary, Unary, too_deep};
use super::work::MAX_DEPTH;
use crate::error::{Error, Result};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Token {
    Constant(bool),
    Proposition(String),
    /// A proposition such as `x > 3`.
    Expression(String),
    Unary(Unary),
    /// `X[n]`, `F[n:m]` or `G[n:m]`. Without a last position, it goes on for ever.
    Bounded(Unary, usize, Option<usize>),
    Binary(Binary),
    /// `=0` or `=1` after a proposition.
    Is(bool),
    Open,
    Close,
}

impl Token {
    pub fn starts_operand(&self) -> bool {
        !matches!(self, Token::Binary(_) | Token::Is(_) | Token::Close)
    }

    pub fn ends_operand(&self) -> bool {
        !matches!(self, Token::Unary(_) | Token::Bounded(..) | Token::Binary(_) | Token::Open)
    }

    pub fn is_temporal(&self) -> bool {
        match self {
            Token::Unary(operator) | Token::Bounded(operator, ..) => *operator != Unary::Not,
            Token::Binary(operator) => operator.is_temporal(),
            _ => false,
        }
    }
}

/// A longer spelling comes before those that it starts with.
const SPELLINGS: &[(&[&str], Token)] = &[
    (&["<-->", "<->", "<=>", "↔", "⇔"], Token::Binary(Binary::Equivalent)),
    (&["-->", "->", "=>", "→", "⟶", "⇒", "⟹"], Token::Binary(Binary::Implies)),
    (&["&&", "&", "/\\", "*", "∧", "∩"], Token::Binary(Binary::And)),
    (&["||", "|", "\\/", "+", "∨", "∪"], Token::Binary(Binary::Or)),
    (&["^", "⊕"], Token::Binary(Binary::Xor)),
    (&["!", "~", "¬"], Token::Unary(Unary::Not)),
    (&["X[!]", "()", "○", "◯"], Token::Unary(Unary::Next)),
    (&["<>", "◇", "◊", "⋄", "♢"], Token::Unary(Unary::Eventually)),
    (&["[]", "□", "◻", "⬜", "☐"], Token::Unary(Unary::Always)),
    (&["⊤"], Token::Constant(true)),
    (&["⊥"], Token::Constant(false)),
    (&["=0"], Token::Is(false)),
    (&["=1"], Token::Is(true)),
    (&["("], Token::Open),
    (&[")"], Token::Close),
];

const PSL: [&str; 11] =
    ["[]->", "[]=>", "<>->", "<>=>", "|->", "|=>", "[*", "[+", "[=", "[->", "{"];

/// The token that `text` starts with in Spot's syntax, and its length.
pub fn spots_token(text: &str, after_operand: bool) -> Result<(Token, usize)> {
    if let Some(operator) = PSL.iter().find(|operator| text.starts_with(*operator)) {
        return Err(Error::input(format!("`{operator}` belongs to PSL, and only LTL is read")));
    }
    for (spellings, token) in SPELLINGS {
        if let Some(spelling) = spellings.iter().find(|spelling| text.starts_with(*spelling)) {
            return Ok((token.clone(), spelling.len()));
        }
    }
    if text.starts_with('"') {
        return quoted(text).map(|(name, length)| (Token::Proposition(name), length));
    }
    let word = leading_word(text);
    let Some(first) = word.chars().next() else { return Err(unknown_sign(text)) };
    let is_name = word[first.len_utf8()..].starts_with(|c: char| c.is_ascii_digit());
    let token = match first {
        'X' if !is_name => return temporal(Unary::Next, text),
        'F' if !is_name && !word.eq_ignore_ascii_case("false") => {
            return temporal(Unary::Eventually, text);
        }
        'G' if !is_name => return temporal(Unary::Always, text),
        'U' if after_operand || word == "U" => Token::Binary(Binary::Until),
        'R' | 'V' if after_operand || word.len() == 1 => Token::Binary(Binary::Release),
        'W' if after_operand || word == "W" => Token::Binary(Binary::WeakUntil),
        'M' if after_operand || word == "M" => Token::Binary(Binary::StrongRelease),
        '0' | '1' if !is_name => Token::Constant(first == '1'),
        '0'..='9' => {
            return Err(Error::input(format!(
                "{} starts with a digit, so as a proposition it needs double quotes",
                shown(word)
            )));
        }
        _ if word == "xor" => return Ok((Token::Binary(Binary::Xor), word.len())),
        _ if word.eq_ignore_ascii_case("true") => return Ok((Token::Constant(true), word.len())),
        _ if word.eq_ignore_ascii_case("false") => return Ok((Token::Constant(false), word.len())),
        _ => return Ok((Token::Proposition(word.into()), word.len())),
    };
    Ok((token, 1))
}

fn unknown_sign(text: &str) -> Error {
    if text.starts_with("/*") {
        return Error::input("this comment is never closed");
    }
    if let Some(name) = command_name(text) {
        let command = shown(&format!("\\{name}"));
        return Error::input(format!("LaTeX's {command} is not known as an operator of LTL"));
    }
    let first = text.chars().next().unwrap_or_default();
    let first =
        if first.is_ascii_graphic() { first.into() } else { first.escape_debug().to_string() };
    Error::input(format!(
        "`{first}` is no operator of LTL; a proposition that has it needs double quotes"
    ))
}

/// Whether `name` reads back as that proposition without quotes.
pub fn is_bare(name: &str) -> bool {
    !name.is_empty()
        && spots_token(name, false) == Ok((Token::Proposition(name.into()), name.len()))
}

/// The name in the double quotes that `text` starts with, and their length.
pub fn quoted(text: &str) -> Result<(String, usize)> {
    let (mut name, mut characters) = (String::new(), text.char_indices().skip(1));
    while let Some((at, character)) = characters.next() {
        match character {
            '"' => return Ok((name, at + 1)),
            '\\' => name.extend(characters.next().map(|(_, escaped)| escaped)),
            _ => name.push(character),
        }
    }
    Err(Error::input("this double quote is never closed"))
}

/// `X`, `F` or `G`, with the bounds that may follow it.
fn temporal(operator: Unary, text: &str) -> Result<(Token, usize)> {
    let Some(inside) = text[1..].strip_prefix('[').filter(|inside| !inside.starts_with(']')) else {
        return Ok((Token::Unary(operator), 1));
    };
    let malformed = || Error::input("bounds are written as in `X[2] a`, `F[1:3] a` and `G[2:] a`");
    let (bounds, _) = inside.split_once(']').ok_or_else(malformed)?;
    let number = |digits: &str| match digits.trim().parse::<u128>() {
        Ok(number) if number > MAX_DEPTH as u128 => Err(too_deep()),
        Ok(number) => Ok(number as usize),
        Err(_) => Err(malformed()),
    };
    let inner = bounds.trim_end_matches('!');
    let range = ["..", ":", ","].iter().find_map(|separator| inner.split_once(separator));
    let (first, last) = match range {
        None if operator == Unary::Next => (number(inner)?, Some(number(inner)?)),
        Some((first, last)) if operator != Unary::Next => {
            let is_open = matches!(last.trim(), "" | "$");
            (number(first)?, if is_open { None } else { Some(number(last)?) })
        }
        _ => return Err(malformed()),
    };
    if last.is_some_and(|last| last < first) {
        return Err(Error::input("the first bound is greater than the second"));
    }
    Ok((Token::Bounded(operator, first, last), bounds.len() + "X[]".len()))
}
