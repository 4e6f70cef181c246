//! Files in which HOA, DSTAR, LBTT automata and never claims follow one another.

use super::detect::starts_dstar;
use super::labels::Labels;
use super::scanner::{Comments, DASHES, Scanner, shown};
use super::{dstar, hoa, lbtt, never, plain};
use crate::automaton::{Automaton, Notice};
use crate::error::{Error, Result};
use crate::limits::Limits;

type Reader = fn(&mut Scanner, &Limits, &mut Labels) -> Result<Automaton>;

pub fn read(text: &str, limits: &Limits, labels: &mut Labels) -> Result<Vec<Automaton>> {
    let scanner = &mut Scanner::new(text, Comments::Nested);
    let (mut automata, mut states) = (Vec::<Automaton>::new(), 0usize);
    let mut skipped = Skipped { text, counted: 0, line: 1, notices: Vec::new() };
    let may_abort = text.contains("ABORT");
    let may_be_hoa = text.contains("HOA") || text.contains("-BODY-") || !text.contains("never");
    let mut may_skip = true;
    while !scanner.at_end() {
        let (start, rest) = (scanner.offset(), scanner.rest());
        if may_skip && skipped.skip(scanner, !automata.is_empty()) {
            continue;
        }
        // Only after an automaton that marks its end can other text be told from more of it.
        let (reader, marks_its_end): (Reader, _) = if starts_dstar(rest) {
            (dstar::read, false)
        } else if never::starts(rest) {
            (never::read, true)
        } else if lbtt::starts(rest) {
            (lbtt::read, false)
        } else if may_abort && hoa::skip_aborted(scanner) {
            continue;
        } else if !may_be_hoa {
            return Err(scanner.error(
                "this is outside any never claim, and may be a piece of one; give only the claim",
            ));
        } else {
            (hoa::read, true)
        };
        may_skip = marks_its_end;
        let mut automaton = reader(scanner, limits, labels)?;
        // A header alone can claim a million states, and a small file can repeat it.
        states += automaton.state_count();
        scanner.locate(start, limits.check_input_states(states.saturating_sub(text.len())))?;
        automaton.notices.0.splice(..0, skipped.notices.drain(..));
        automata.push(automaton);
    }
    let last = automata.last_mut().ok_or_else(|| {
        Error::input("the input holds no automaton, only comments or aborted ones")
    })?;
    last.notices.0.append(&mut skipped.notices);
    Ok(automata)
}

fn starts_automaton(text: &str) -> bool {
    text.starts_with("HOA:") || starts_dstar(text) || never::starts(text)
}

/// Lines that a tool prints around its automata, such as Strix's `REALIZABLE`.
struct Skipped<'a> {
    text: &'a str,
    /// An offset and its line, so that a long file is counted through once.
    counted: usize,
    line: usize,
    notices: Vec<Notice>,
}

impl Skipped<'_> {
    /// Passes over the lines before the next automaton, unless one of them may be a piece of a
    /// damaged automaton. That is left for a reader to refuse.
    fn skip(&mut self, scanner: &mut Scanner, may_reach_end: bool) -> bool {
        let mut ahead = scanner.clone();
        let mut count = 0;
        while !ahead.at_end() && !starts_automaton(ahead.rest()) {
            let line = ahead.peek_while(|next| next != '\n');
            if is_part_of_automaton(line) {
                return false;
            }
            ahead.advance(line.len());
            count += 1;
        }
        let skips = count > 0 && (may_reach_end || !ahead.at_end());
        if skips {
            self.line += self.text[self.counted..scanner.offset()].matches('\n').count();
            self.counted = scanner.offset();
            let first = shown(scanner.peek_while(|next| next != '\n').trim_end());
            self.notices.push(Notice::SkippedLines { line: self.line, count, first });
            *scanner = ahead;
        }
        skips
    }
}

fn is_part_of_automaton(line: &str) -> bool {
    const STARTS: [&str; 9] =
        ["States:", "Start:", "AP:", "Alias:", "Acceptance:", "State:", "::", "/*", "}"];
    const PARTS: [&str; 4] = ["HOA:", "-BODY-", "-END-", "-ABORT-"];
    let hyphenated = line.replace(DASHES, "-");
    let is_edge = line.split_once(']').is_some_and(|(label, target)| {
        label.starts_with('[')
            && target.split('{').next().is_some_and(|to| to.trim().parse::<u32>().is_ok())
    });
    is_edge
        || line.split_whitespace().any(|word| word == lbtt::END)
        || STARTS.iter().any(|start| line.starts_with(start))
        || PARTS.iter().any(|part| hyphenated.contains(part))
        || plain::gives_initial_states(line)
}
