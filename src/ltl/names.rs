//! Words of a formula, and when one that starts with an operator's letter is a name.

/// The operators that Spot's syntax cuts off the front of a word.
pub const UNARY_LETTERS: [char; 3] = ['X', 'F', 'G'];
pub const BINARY_LETTERS: [char; 5] = ['U', 'R', 'V', 'W', 'M'];

pub fn is_in_name(character: char) -> bool {
    character.is_alphanumeric() || character == '_' || character == '.'
}

pub fn leading_word(text: &str) -> &str {
    &text[..text.find(|next| !is_in_name(next)).unwrap_or(text.len())]
}

/// Such as `G` or `GF`.
pub fn only_operator_letters(word: &str) -> bool {
    !word.is_empty() && word.trim_start_matches(UNARY_LETTERS).is_empty()
}

pub fn is_binary_letter(word: &str) -> bool {
    word.len() == 1 && word.starts_with(BINARY_LETTERS)
}

pub fn is_constant(word: &str) -> bool {
    word.eq_ignore_ascii_case("true") || word.eq_ignore_ascii_case("false")
}

/// A name as textbooks have them: `a`, `p0`, `q_1`.
pub fn is_short(name: &str) -> bool {
    let mut characters = name.chars();
    characters.next().is_some_and(char::is_alphanumeric)
        && characters.all(|next| next.is_numeric() || next == '_')
}

/// Whether a word that starts with X, F or G is more likely a name, as `Grant` is, than operators
/// and their operand, as `Fa` and `GFready` are.
pub fn looks_like_a_name(word: &str) -> bool {
    let operand = word.trim_start_matches(UNARY_LETTERS);
    let operators = word.len() - operand.len();
    if operand.is_empty() || is_constant(word) || is_constant(operand) {
        return false;
    }
    if is_short(operand) {
        return word.eq_ignore_ascii_case("go");
    }
    operators == 1 || !operand.starts_with(char::is_lowercase)
}

/// Whether a word that [looks like a name](looks_like_a_name) is spelled as no name is, and so is an
/// operator and its operand as Spot prints them: `Fgrant`, `Xreq`, `Gidle`.
pub fn is_plainly_glued(word: &str) -> bool {
    const USUAL_OPERANDS: [&str; 12] = [
        "ack", "active", "alarm", "empty", "end", "error", "idle", "init", "ok", "ready",
        "request", "response",
    ];
    let (operator, operand) = word.split_at(1);
    let is_vowel = |letter: char| "aeiouy".contains(letter);
    if !operand.starts_with(char::is_lowercase) || !operand.contains(is_vowel) {
        return false;
    }
    if operator == "X" {
        return !["fer", "mit", "ray", "or", "pos"].iter().any(|rest| operand.starts_with(rest));
    }
    let could_be_a_word = operand.starts_with(|next| is_vowel(next) || "hlnr".contains(next));
    let could_be_an_acronym = operand.len() <= 3;
    USUAL_OPERANDS.contains(&operand) || !(could_be_a_word || could_be_an_acronym)
}

/// What the spellings of one expression have in common: blanks count only between two words.
pub fn unspaced(expression: &str) -> String {
    let mut joined = String::new();
    for part in expression.split_whitespace() {
        if joined.ends_with(is_in_name) && part.starts_with(is_in_name) {
            joined.push(' ');
        }
        joined += part;
    }
    joined
}

/// The letters after the backslash that `text` starts with.
pub fn command_name(text: &str) -> Option<&str> {
    let rest = text.strip_prefix('\\')?;
    let length = rest.find(|next: char| !next.is_ascii_alphabetic()).unwrap_or(rest.len());
    Some(&rest[..length]).filter(|name| !name.is_empty())
}

/// A piece of a formula as a message shows it.
pub fn shown(text: &str) -> String {
    const LONGEST: usize = 120;
    let visible = |next: char| if next.is_control() { ' ' } else { next };
    let start: String = text.chars().take(LONGEST).map(visible).collect();
    let is_cut = text.chars().nth(LONGEST).is_some();
    format!("`{start}{}`", if is_cut { "…" } else { "" })
}
