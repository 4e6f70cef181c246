//! Standard error.

use super::progress::without_line;
use std::fmt::Display;
use std::io::{self, Write};

/// Writes a line to standard error. Unlike `eprintln!`, it does not panic when that is closed.
pub fn say(line: impl Display) {
    let _ = without_line(|| writeln!(io::stderr(), "{line}"));
}

pub fn warn(warning: Option<impl Display>) {
    if let Some(warning) = warning {
        say(format_args!("warning: {warning}"));
    }
}
