//! The plain text format, which a student can type from memory. docs/formats.md describes it.

mod acceptance;
mod read;
mod write;

pub(super) use read::{is_declaration, read};
pub use write::to_plain;

use super::letters::name;
use super::scanner::Scanner;
use crate::error::Result;

const VERSION: usize = 1;

/// A name, and its offset for errors.
type Mention = (String, usize);

/// Takes a list of names, with or without commas and braces. It stops before `name =`.
fn names(line: &mut Scanner) -> Result<Vec<Mention>> {
    let braced = line.eat("{");
    let mut names = Vec::new();
    line.eat("∅");
    loop {
        let mut ahead = line.clone();
        match name(&mut ahead)? {
            Some(name) if ahead.peek() != Some('=') => names.push((name, line.offset())),
            _ => break,
        }
        *line = ahead;
        line.eat(",");
    }
    if braced {
        line.expect("}")?;
    }
    Ok(names)
}

fn expect_end(line: &Scanner) -> Result<()> {
    if line.at_end() { Ok(()) } else { Err(line.expected("a name or the end of the line")) }
}
