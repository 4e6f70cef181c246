//! Comments around formulas, in the styles of the tools that formulas come from.

/// `text` with a blank in place of each character of a comment. Lines and columns stay as they are.
pub fn without_comments(text: &str) -> String {
    let mut kept = String::with_capacity(text.len());
    let mut rest = text;
    let mut starts_line = true;
    // Without this, each `/*` that is never closed would be a search to the end.
    let last_closing = text.rfind("*/").map_or(usize::MAX, |at| text.len() - at);
    while let Some(next) = rest.chars().next() {
        let follows_blank = kept.is_empty() || kept.ends_with(char::is_whitespace);
        let length = if rest.starts_with("/*") && rest.len() >= last_closing.saturating_add(2) {
            blank_out(&mut kept, block_comment(rest))
        } else if starts_line_comment(rest, follows_blank, starts_line) {
            blank_out(&mut kept, first_line(rest))
        } else {
            let length = uninterrupted(rest, next);
            kept += &rest[..length];
            length
        };
        starts_line = next == '\n' || starts_line && next.is_whitespace();
        rest = &rest[length..];
    }
    kept
}

fn starts_line_comment(text: &str, follows_blank: bool, starts_line: bool) -> bool {
    // NuSMV's `--` must not take an arrow with it.
    let is_dashes = text.starts_with("--")
        && !text.trim_start_matches('-').trim_start_matches(' ').starts_with('>');
    text.starts_with("//")
        || follows_blank && (text.starts_with('#') || is_dashes)
        || starts_line && text.starts_with('%')
}

fn first_line(text: &str) -> &str {
    text.split('\n').next().unwrap_or_default()
}

fn block_comment(text: &str) -> &str {
    let end = text["/*".len()..].find("*/").map_or(text.len(), |at| at + "/**/".len());
    &text[..end]
}

/// Adds blanks with the lines and columns of `text`, and gives its length.
pub fn blank_out(kept: &mut String, text: &str) -> usize {
    kept.extend(text.chars().map(|own| if own == '\n' { own } else { ' ' }));
    text.len()
}

/// The length of what no comment can start in: a quoted name, an operator, or the one character.
fn uninterrupted(text: &str, first: char) -> usize {
    if first == '"' {
        // A quote that is never closed ends with its line.
        quoted_length(text)
    } else if text.starts_with("\\/") {
        "\\/".len()
    } else if first == '-' {
        text.len() - text.trim_start_matches('-').len()
    } else {
        first.len_utf8()
    }
}

fn quoted_length(text: &str) -> usize {
    let mut is_escaped = false;
    for (at, character) in text.char_indices().skip(1) {
        match character {
            '\n' => return at,
            '"' if !is_escaped => return at + 1,
            _ => is_escaped = character == '\\' && !is_escaped,
        }
    }
    text.len()
}
