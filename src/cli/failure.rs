//! Why a command stopped, as a message and an exit code.

use super::say;
use crate::error::{Error, ErrorKind, Place};
use crate::format::clean;
use std::io;
use std::process::ExitCode;

pub enum Failure {
    /// Whoever read the output has stopped, as `head` does. That is no fault.
    ClosedPipe,
    Error {
        kind: ErrorKind,
        message: String,
    },
}

impl Failure {
    pub fn usage(message: impl Into<String>) -> Self {
        Failure::Error { kind: ErrorKind::Input, message: message.into() }
    }

    /// An error about the file or automaton called `origin`.
    pub fn about(origin: &str, error: &Error) -> Self {
        Failure::Error { kind: error.kind(), message: format!("{origin}: {error}") }
    }

    /// An error in `text`, with the offending line under it.
    pub fn in_text(origin: &str, text: &str, error: &Error) -> Self {
        let Some(place) = error.place() else { return Self::about(origin, error) };
        let message = format!("{origin}: {error}\n{}", snippet(&clean(text), place));
        Failure::Error { kind: error.kind(), message }
    }

    pub fn report(self) -> ExitCode {
        let Failure::Error { kind, message } = self else { return ExitCode::SUCCESS };
        say(format_args!("error: {message}"));
        ExitCode::from(if kind == ErrorKind::Limit { 3 } else { 2 })
    }
}

/// Errors of reading are described where they happen, so these are all of writing.
impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        match error.downcast::<Error>() {
            Ok(error) => Self::about("the output", &error),
            Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Failure::ClosedPipe,
            Err(error) => Self::usage(format!("cannot write the output: {error}")),
        }
    }
}

pub fn ignore_closed_pipe(error: io::Error) -> io::Result<()> {
    if error.kind() == io::ErrorKind::BrokenPipe { Ok(()) } else { Err(error) }
}

/// The line at `place`, cut to what is near the column, with a caret under that.
fn snippet(text: &str, place: Place) -> String {
    const BEFORE: usize = 50;
    const WIDTH: usize = 90;
    let line = text.split('\n').nth(place.line - 1).unwrap_or_default();
    let skipped = (place.column - 1).saturating_sub(BEFORE);
    let visible = |character: char| if character.is_control() { ' ' } else { character };
    let part: String = line.chars().skip(skipped).take(WIDTH).map(visible).collect();
    let before: String = part.chars().take(place.column - 1 - skipped).collect();
    let start = if skipped > 0 { "…" } else { "" };
    let end = if line.chars().nth(skipped + WIDTH).is_some() { "…" } else { "" };
    let number = place.line.to_string();
    let indent =
        " ".repeat(start.chars().count() + unicode_width::UnicodeWidthStr::width(&*before));
    format!(" {number} | {start}{part}{end}\n {} | {indent}^", " ".repeat(number.len()))
}
