//! `musts its`.

use super::arguments;
use super::failure::Outcome;
use super::messages::warn;
use super::progress::{READING, stage};
use crate::automaton::StreettForm;
use crate::construction::musts::{Its, PathId};
use crate::error::{Error, Result};
use crate::limits::Limits;
use std::io::Write;

pub fn run(command: &arguments::Its, limits: &Limits, out: &mut impl Write) -> Outcome {
    let options = command.musts.options();
    let depth = command.depth.map_or(usize::MAX, |depth| depth as usize);
    warn(options.as_printed.warning());
    stage(READING);
    for (at, input) in command.source.load(limits)?.iter().enumerate() {
        stage("building the ITS");
        let form =
            StreettForm::of(&input.automaton, limits).map_err(|error| input.failure(error))?;
        if at > 0 {
            writeln!(out)?;
        }
        for pairs in &form.conditions {
            let line =
                notation(Its::new(pairs, options), depth).map_err(|error| input.failure(error))?;
            writeln!(out, "{line}")?;
        }
    }
    Ok(true)
}

/// The ITS on one line: `2 → {1 → 3, 4 → 1}, 4 → {2 → 1, 3 → 1}`. The root alone is `ε`.
fn notation(mut its: Its, depth: usize) -> Result<String> {
    const MOST_TEXT: usize = 8 << 20;
    const MOST_MEMORY: usize = 16 << 20;
    let mut text = String::new();
    // Each path that is open, with the number of its children that are written.
    let mut open = vec![(PathId::ROOT, 0)];
    while let Some((path, written)) = open.pop() {
        let braced = !open.is_empty() && its.mini(path).len() > 1;
        let Some(&index) = its.mini(path).get(written) else {
            text.extend(braced.then_some('}'));
            continue;
        };
        text += if written > 0 {
            ", "
        } else if braced {
            "{"
        } else {
            ""
        };
        text += &index.to_string();
        open.push((path, written + 1));
        let child = its.extend(path, index);
        match (its.mini(child).is_empty(), open.len() < depth) {
            (true, _) => {}
            (false, false) => text += " → …",
            (false, true) => {
                text += " → ";
                open.push((child, 0));
            }
        }
        if text.len() > MOST_TEXT || its.bytes() > MOST_MEMORY {
            return Err(Error::limit(
                "the ITS is too large to write out; show its top with --depth",
            ));
        }
    }
    Ok(if text.is_empty() { "ε".into() } else { text })
}
