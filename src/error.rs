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
}

impl Error {
    pub(crate) fn input(message: impl Into<String>) -> Self {
        Error { kind: ErrorKind::Input, message: message.into(), place: None }
    }

    pub(crate) fn limit(message: impl Into<String>) -> Self {
        Error { kind: ErrorKind::Limit, message: message.into(), place: None }
    }

    /// Gives the error a place, unless it already has one.
    pub(crate) fn at(mut self, place: Place) -> Self {
        self.place.get_or_insert(place);
        self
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
