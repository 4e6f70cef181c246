//! A cursor over text, shared by the readers. It always rests on a token, never on blanks.

use crate::error::{Error, Place, Result};

const CURLY_QUOTES: [char; 5] = ['“', '”', '„', '«', '»'];
/// What word processors make of a hyphen.
pub const DASHES: [char; 5] = ['-', '–', '—', '−', '‑'];

#[derive(Clone, Copy, PartialEq)]
pub enum Comments {
    None,
    /// `/* … */` as in HOA, and `//` to the end of the line as in DSTAR.
    Nested,
    /// From `#` on. The scanner is then given one line.
    Hash,
}

#[derive(Clone)]
pub struct Scanner<'a> {
    text: &'a str,
    at: usize,
    comments: Comments,
}

impl<'a> Scanner<'a> {
    pub fn new(text: &'a str, comments: Comments) -> Self {
        Self::starting_at(text, 0, comments)
    }

    fn starting_at(text: &'a str, at: usize, comments: Comments) -> Self {
        let mut scanner = Scanner { text, at, comments };
        scanner.advance(0);
        scanner
    }

    /// A scanner for each line that has a token. Their places are those in the whole text.
    pub fn lines(text: &'a str, comments: Comments) -> impl Iterator<Item = Self> {
        let scanners = text.split('\n').scan(0, move |start, line| {
            let scanner = Self::starting_at(&text[..*start + line.len()], *start, comments);
            *start += line.len() + 1;
            Some(scanner)
        });
        scanners.filter(|scanner| !scanner.at_end())
    }

    pub fn offset(&self) -> usize {
        self.at
    }

    pub fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    pub fn at_end(&self) -> bool {
        self.at == self.text.len()
    }

    pub fn has_hash_comments(&self) -> bool {
        self.comments == Comments::Hash
    }

    pub fn peek(&self) -> Option<char> {
        self.rest().chars().next()
    }

    /// Moves over `bytes`, and the blanks and comments after them.
    pub fn advance(&mut self, bytes: usize) {
        self.at += bytes;
        loop {
            let rest = self.rest().trim_start();
            self.at = self.text.len() - rest.len();
            let comment = match self.comments {
                Comments::Nested if rest.starts_with("/*") => nested_comment_length(rest),
                Comments::Nested if rest.starts_with("//") => rest.split('\n').next().map(str::len),
                Comments::Hash if rest.starts_with('#') => Some(rest.len()),
                _ => None,
            };
            let Some(length) = comment else { return };
            self.at += length;
        }
    }

    pub fn eat(&mut self, token: &str) -> bool {
        let found = self.rest().starts_with(token);
        if found {
            self.advance(token.len());
        }
        found
    }

    pub fn eat_any(&mut self, tokens: &[&str]) -> bool {
        tokens.iter().any(|token| self.eat(token))
    }

    pub fn expect(&mut self, token: &str) -> Result<()> {
        if self.eat(token) { Ok(()) } else { Err(self.expected(&format!("`{token}`"))) }
    }

    pub fn peek_while(&self, belongs: impl Fn(char) -> bool) -> &'a str {
        let rest = self.rest();
        &rest[..rest.find(|character| !belongs(character)).unwrap_or(rest.len())]
    }

    pub fn take_while(&mut self, belongs: impl Fn(char) -> bool) -> &'a str {
        let token = self.peek_while(belongs);
        self.advance(token.len());
        token
    }

    pub fn at_number(&self) -> bool {
        self.peek().is_some_and(|character| character.is_ascii_digit())
    }

    /// A number that is too large for the machine becomes the largest, which passes every limit.
    pub fn number(&mut self, what: &str) -> Result<usize> {
        let digits = self.peek_while(|character| character.is_ascii_digit());
        if digits.is_empty() {
            return Err(self.expected(what));
        }
        if digits.len() > 1 && digits.starts_with('0') {
            return Err(self.error(format!("the number {} starts with a zero", shown(digits))));
        }
        self.advance(digits.len());
        Ok(digits.parse().unwrap_or(usize::MAX))
    }

    pub fn at_string(&self) -> bool {
        self.peek().is_some_and(is_quote)
    }

    /// The quoted string that is next, if one is.
    pub fn string(&mut self) -> Result<Option<String>> {
        let mut characters = self.rest().char_indices();
        let Some((_, opening)) = characters.next().filter(|&(_, first)| is_quote(first)) else {
            return Ok(None);
        };
        let mut string = String::new();
        while let Some((at, character)) = characters.next() {
            // Between straight quotes, curly ones are part of the name.
            if character == '"' || (opening != '"' && is_quote(character)) {
                self.advance(at + character.len_utf8());
                return Ok(Some(string));
            }
            string.extend(match character {
                '\\' => characters.next().map(|(_, escaped)| match escaped {
                    'n' if self.comments != Comments::Nested => '\n',
                    _ => escaped,
                }),
                _ => Some(character),
            });
        }
        Err(self.error("this quote is never closed"))
    }

    pub fn error(&self, message: impl Into<String>) -> Error {
        self.error_at(self.at, message)
    }

    pub fn error_at(&self, offset: usize, message: impl Into<String>) -> Error {
        Error::input(message).at(Place::of(self.text, offset))
    }

    /// Gives the place of `offset` to an error that has none.
    pub fn locate<T>(&self, offset: usize, result: Result<T>) -> Result<T> {
        result.map_err(|error| error.at(Place::of(self.text, offset)))
    }

    pub fn expected(&self, what: &str) -> Error {
        let found = match self.comments {
            Comments::Hash if self.at_end() => "the end of the line".into(),
            _ if self.at_end() => "the end of the input".into(),
            Comments::Nested if self.rest().starts_with("/*") => {
                "a comment that is never closed".into()
            }
            _ => shown(self.peek_while(|character| !character.is_whitespace())),
        };
        // At the end, point just after the last token rather than at a blank line below it.
        let offset = if self.at_end() { self.text.trim_end().len() } else { self.at };
        self.error_at(offset, format!("expected {what}, found {found}"))
    }
}

pub fn is_quote(character: char) -> bool {
    character == '"' || CURLY_QUOTES.contains(&character)
}

fn nested_comment_length(text: &str) -> Option<usize> {
    let (mut at, mut depth) = (0, 0usize);
    loop {
        match text.as_bytes().get(at..at + 2)? {
            b"/*" => (at, depth) = (at + 2, depth + 1),
            b"*/" if depth == 1 => return Some(at + 2),
            b"*/" => (at, depth) = (at + 2, depth - 1),
            _ => at += 1,
        }
    }
}

/// A piece of the input as a message shows it: short, and without control characters.
pub fn shown(text: &str) -> String {
    const LONGEST: usize = 40;
    let visible = |character: char| if character.is_control() { '\u{fffd}' } else { character };
    let start: String = text.chars().take(LONGEST).map(visible).collect();
    format!("`{start}{}`", if text.chars().nth(LONGEST).is_some() { "…" } else { "" })
}

/// The first few of `names`, for a message that says what would have been right.
pub fn listed<S: AsRef<str>>(names: impl IntoIterator<Item = S>) -> String {
    const MOST: usize = 8;
    let mut names = names.into_iter();
    let mut list: Vec<_> = names.by_ref().take(MOST).map(|name| shown(name.as_ref())).collect();
    list.extend(names.next().map(|_| "…".to_string()));
    if list.is_empty() { "none".into() } else { list.join(", ") }
}

/// The inverse of [`Scanner::string`] for words and the plain format.
pub fn quoted(name: &str) -> String {
    format!("\"{}\"", name.replace('\\', "\\\\").replace('"', "\\\"").replace('\n', "\\n"))
}
