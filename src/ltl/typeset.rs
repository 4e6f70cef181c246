//! What a formula has in it when it is pasted from a slide, a paper or LaTeX source.

use super::names::{BINARY_LETTERS, UNARY_LETTERS, is_binary_letter, is_in_name};
use super::names::{command_name, leading_word, only_operator_letters};
use super::spot::{Token, quoted};
use super::syntax::{Binary, Unary};
use super::words;
use unicode_normalization::char::decompose_compatible;

/// A longer spelling comes before those that it starts with.
const SIGNS: &[(&[&str], Token)] = &[
    (&["<–>", "<—>", "<−>", "<‑>", "<==>", "⟷", "⟺", "≡"], Token::Binary(Binary::Equivalent)),
    (&["–>", "—>", "−>", "‑>", "==>", "⊃", "➔", "\u{f0e0}"], Token::Binary(Binary::Implies)),
    (&["⋀"], Token::Binary(Binary::And)),
    (&["⋁"], Token::Binary(Binary::Or)),
    (&["∼", "￢"], Token::Unary(Unary::Not)),
    (&["⚪", "◦"], Token::Unary(Unary::Next)),
    (&["♦", "⬦", "◆", "⬨"], Token::Unary(Unary::Eventually)),
    (&["▢", "⃞", "■"], Token::Unary(Unary::Always)),
];

/// LaTeX's, without their backslash.
const COMMANDS: &[(&[&str], Token)] = &[
    (&["leftrightarrow", "Leftrightarrow", "iff", "equiv"], Token::Binary(Binary::Equivalent)),
    (&["longleftrightarrow", "Longleftrightarrow"], Token::Binary(Binary::Equivalent)),
    (&["to", "rightarrow", "Rightarrow", "implies"], Token::Binary(Binary::Implies)),
    (&["longrightarrow", "Longrightarrow"], Token::Binary(Binary::Implies)),
    (&["land", "wedge"], Token::Binary(Binary::And)),
    (&["lor", "vee"], Token::Binary(Binary::Or)),
    (&["oplus"], Token::Binary(Binary::Xor)),
    (&["neg", "lnot"], Token::Unary(Unary::Not)),
    (&["bigcirc", "circ", "ocircle", "Circle"], Token::Unary(Unary::Next)),
    (&["Diamond", "diamond", "lozenge", "diamondsuit"], Token::Unary(Unary::Eventually)),
    (&["Box", "square"], Token::Unary(Unary::Always)),
    (&["top"], Token::Constant(true)),
    (&["bot"], Token::Constant(false)),
];

/// Commands that only space or size what is around them.
const SPACING: [&str; 10] =
    ["left", "right", "big", "Big", "bigl", "bigr", "Bigl", "Bigr", "quad", "qquad"];

const CURLY_QUOTES: [char; 5] = ['“', '”', '„', '«', '»'];

/// The sign, command or name in curly quotes that `text` starts with, and its length.
pub fn token(text: &str) -> Option<(Token, usize)> {
    for (signs, token) in SIGNS {
        if let Some(sign) = signs.iter().find(|sign| text.starts_with(*sign)) {
            return Some((token.clone(), sign.len()));
        }
    }
    if let Some(inside) = text.strip_prefix(CURLY_QUOTES) {
        let (name, rest) = inside.split_once(|next| next == '"' || CURLY_QUOTES.contains(&next))?;
        return Some((Token::Proposition(name.into()), text.len() - rest.len()));
    }
    let name = command_name(text)?;
    let (_, token) = COMMANDS.iter().find(|(names, _)| names.contains(&name))?;
    Some((token.clone(), 1 + name.len()))
}

/// Whether `text` has a command of LaTeX. The backslash of `/\` starts none.
pub fn is_latex(text: &str) -> bool {
    let starts_command =
        |at: usize| !text[..at].ends_with('/') && command_name(&text[at..]).is_some();
    text.match_indices('\\').any(|(at, _)| starts_command(at))
}

/// The plain letter or digit, if `character` is a bold, italic, script or wide one such as 𝐆.
pub fn unstyled(character: char) -> Option<char> {
    let is_styled = matches!(character, '\u{2100}'..='\u{214f}' | '\u{ff10}'..='\u{ff5a}' | '\u{1d400}'..='\u{1d7ff}');
    if !is_styled {
        return None;
    }
    let mut parts = Vec::new();
    decompose_compatible(character, |part| parts.push(part));
    match parts[..] {
        [plain] if plain.is_ascii_alphanumeric() => Some(plain),
        _ => None,
    }
}

pub fn is_styled_operator(character: char) -> bool {
    unstyled(character)
        .is_some_and(|plain| UNARY_LETTERS.contains(&plain) || BINARY_LETTERS.contains(&plain))
}

/// `text` with a blank in place of each character that only sets it in type: the dollars around
/// it, LaTeX's spaces and fonts, and invisible characters. Lines and columns stay as they are.
pub fn without_markup(text: &str) -> String {
    let trimmed = text.trim();
    let is_in_dollars = trimmed.starts_with('$') && trimmed.ends_with('$');
    let blanks = |markup: &str| " ".repeat(markup.chars().count());
    let mut plain = String::new();
    let mut rest = text;
    while let Some(next) = rest.chars().next() {
        let mut length = next.len_utf8();
        if next == '"' {
            length = quoted(rest).map_or(rest.len(), |(_, length)| length);
            plain += &rest[..length];
        } else if rest.starts_with("/\\") {
            length = "/\\".len();
            plain += &rest[..length];
        } else if let Some((opening, word)) = word_in_a_font(rest) {
            length = opening.len() + word.len() + "}".len();
            plain += &format!("{}{word} ", blanks(opening));
        } else if let Some(markup) = spacing(rest) {
            length = markup.len();
            plain += &blanks(markup);
        } else if next == '$' && is_in_dollars || is_invisible(next) {
            plain.push(' ');
        } else {
            plain.push(next);
        }
        rest = &rest[length..];
    }
    plain
}

fn is_invisible(character: char) -> bool {
    matches!(character, '\u{200b}'..='\u{200f}' | '\u{2060}'..='\u{2064}' | '\u{fe0e}' | '\u{fe0f}')
}

/// For `\mathbf{G}`, the `\mathbf{` and the `G`.
fn word_in_a_font(text: &str) -> Option<(&str, &str)> {
    let name = command_name(text)?;
    let is_font = name.starts_with("math") || name.starts_with("text") || name == "operatorname";
    let inside = text[1 + name.len()..].strip_prefix('{').filter(|_| is_font)?;
    let word = &inside[..inside.find(|next| !is_in_name(next) && next != ' ')?];
    inside[word.len()..].starts_with('}').then(|| (&text[..text.len() - inside.len()], word))
}

/// The spacing that `text` starts with. Authors define macros such as `\G` and `\until`, and those
/// read well without their backslash.
fn spacing(text: &str) -> Option<&str> {
    let after_backslash = text.strip_prefix('\\')?;
    if after_backslash.starts_with([',', ';', ':', '!', ' ', '(', ')', '[', ']']) {
        return Some(&text[..2]);
    }
    let name = command_name(text)?;
    if SPACING.contains(&name) {
        return Some(&text[..1 + name.len()]);
    }
    let word = leading_word(after_backslash);
    let is_operator = only_operator_letters(word)
        || is_binary_letter(word)
        || words::unary(word).is_some()
        || words::binary(word).is_some();
    is_operator.then(|| &text[..1])
}
