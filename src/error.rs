//! The one error type: bad input or a limit, with its place in the text when it has one.

use serde::{Deserialize, Serialize};
use std::fmt;

pub(crate) type Result<T, E = Error> = std::result::Result<T, E>;

/// Why an operation stopped.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum ErrorKind {
    /// The input is malformed, or asks for something that is not supported.
    Input,
    /// The input may be fine, but the work would pass a limit.
    Limit,
}

/// One of the [`Limits`](crate::Limits) that a caller can raise.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Limit {
    InputBytes,
    InputStates,
    Pairs,
    States,
}

impl Limit {
    pub fn flag(self) -> &'static str {
        match self {
            Limit::InputBytes => "--max-input-bytes",
            Limit::InputStates => "--max-input-states",
            Limit::Pairs => "--max-pairs",
            Limit::States => "--max-states",
        }
    }

    /// Whether compact mode may stay within this limit where the paper's construction passes it:
    /// it does not split the formula in full, and builds far fewer states.
    pub fn compact_may_avoid(self) -> bool {
        matches!(self, Limit::Pairs | Limit::States)
    }

    /// What [`Error::message`] has after the cause.
    fn advice(self) -> String {
        format!("; raise the limit with {}", self.flag())
    }
}

/// A position in a text. Both numbers start at 1, and columns count characters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Place {
    /// The line.
    pub line: usize,
    /// The column.
    pub column: usize,
}

impl Place {
    /// The place of the byte at `offset`.
    pub(crate) fn of(text: &str, offset: usize) -> Self {
        let mut place = Place { line: 1, column: 1 };
        for (_, character) in text.char_indices().take_while(|&(at, _)| at < offset) {
            if character == '\n' {
                place.line += 1;
                place.column = 1;
            } else {
                place.column += 1;
            }
        }
        place
    }
}

/// Bad input, or a limit that was reached.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, thiserror::Error)]
pub struct Error {
    kind: ErrorKind,
    message: String,
    place: Option<Place>,
    limit: Option<Limit>,
}

impl Error {
    pub(crate) fn input(message: impl Into<String>) -> Self {
        Error { kind: ErrorKind::Input, message: message.into(), place: None, limit: None }
    }

    /// A fixed limit was passed.
    pub(crate) fn limit(message: impl Into<String>) -> Self {
        Error { kind: ErrorKind::Limit, message: message.into(), place: None, limit: None }
    }

    /// A limit that the caller can raise was passed.
    pub(crate) fn past(limit: Limit, cause: impl Into<String>) -> Self {
        Error { limit: Some(limit), ..Error::limit(cause.into() + &limit.advice()) }
    }

    /// The limit to raise, if that would help.
    pub(crate) fn raisable_limit(&self) -> Option<Limit> {
        self.limit
    }

    /// The message without its advice on how to raise a limit.
    pub(crate) fn cause(&self) -> &str {
        let advice = self.limit.map(Limit::advice).unwrap_or_default();
        self.message.strip_suffix(&advice).unwrap_or(&self.message)
    }

    /// As it is displayed, for a front end that has its own words for how to raise a limit.
    pub(crate) fn worded(&self, advice: impl FnOnce(Limit) -> String) -> String {
        let text = self.to_string();
        let Some(limit) = self.limit else { return text };
        format!("{}; {}", text.strip_suffix(&limit.advice()).unwrap_or(&text), advice(limit))
    }

    /// Gives the error a place, unless it already has one.
    pub(crate) fn at(mut self, place: Place) -> Self {
        self.place.get_or_insert(place);
        self
    }

    /// An error in one line by itself, as an error in the text that has the line.
    pub(crate) fn on_line(self, line: usize) -> Self {
        let column = self.place.map_or(1, |place| place.column);
        Error { place: Some(Place { line, column }), ..self }
    }

    /// Whether the input was bad or a limit was reached.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// The cause, without the place.
    pub fn message(&self) -> &str {
        &self.message
    }

    /// Where in the text the fault is, for an error that comes from reading one.
    pub fn place(&self) -> Option<Place> {
        self.place
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(Place { line, column }) = self.place {
            write!(f, "line {line}, column {column}: ")?;
        }
        f.write_str(&self.message)
    }
}
