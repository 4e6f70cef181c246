//! Spin's never claims. Each statement is a state, and takes one letter. A claim accepts when it
//! passes `accept…` labels infinitely often, reaches its end, or fails an assertion.
//!
//! As in Spin, a `goto` that is a statement takes no letter, unless its label has a meaning.

mod guard;
mod statements;

use super::boolean::{self, Operator};
use super::labels::{Labels, union};
use super::letters::ARROWS;
use super::scanner::{Comments, Scanner, shown};
use crate::automaton::{Automaton, Label};
use crate::error::Result;
use crate::limits::Limits;
use guard::{GuardGrammar, is_word_character};
use statements::{Statement, Statements, Target};

/// How the labels start that mean something to Spin.
const SPECIAL_LABELS: [&str; 3] = ["accept", "progress", "end"];

/// Whether `text` starts a never claim, and not a plain edge such as `never {a, b} -> q`.
pub fn starts(text: &str) -> bool {
    let scanner = &mut Scanner::new(text, Comments::Nested);
    if !eat_word(scanner, "never") {
        return false;
    }
    scanner.take_while(is_word_character);
    let first_words = scanner.peek_while(|next| !matches!(next, '\n' | ':' | '/'));
    first_words.starts_with('{') && !ARROWS.iter().any(|arrow| first_words.contains(arrow))
}

fn eat_word(scanner: &mut Scanner, word: &str) -> bool {
    scanner.peek_while(is_word_character) == word && scanner.eat(word)
}

fn eat_separator(scanner: &mut Scanner) -> bool {
    scanner.eat_any(&["->", "–>", "→", ";"])
}

struct Claim<'text, 'labels> {
    grammar: GuardGrammar<'labels>,
    statements: Statements<'text>,
}

/// One alternative of an `if` or `do`. The guard of `else` is known only after the others.
struct Alternative<'text> {
    guard: Option<Label>,
    assertion: Label,
    target: Target<'text>,
}

impl<'text> Alternative<'text> {
    fn always(target: Target<'text>) -> Self {
        Alternative { guard: Some(Label::all()), assertion: Label::all(), target }
    }
}

pub fn read(scanner: &mut Scanner, limits: &Limits, labels: &mut Labels) -> Result<Automaton> {
    labels.start_automaton();
    scanner.expect("never")?;
    scanner.take_while(is_word_character);
    let name = formula_in_comment(scanner.rest());
    scanner.expect("{")?;
    let mut claim = Claim { grammar: GuardGrammar::new(labels), statements: Statements::default() };
    if scanner.peek() == Some('}') {
        return Err(scanner.error("the never claim has no statement"));
    }
    while !scanner.eat("}") {
        let start = scanner.offset();
        let statement = claim.read_statement(scanner);
        scanner
            .locate(start, statement.and(limits.check_input_states(claim.statements.list.len())))?;
    }
    let GuardGrammar { propositions, slip, .. } = claim.grammar;
    let mut automaton = claim.statements.into_automaton(propositions.alphabet(), scanner)?;
    if let Some(slip) = slip {
        automaton.notify(slip);
    }
    automaton.name = name.map(String::from);
    Ok(automaton)
}

/// Translators put the formula in a comment after the opening brace.
fn formula_in_comment(text: &str) -> Option<&str> {
    let comment = text.strip_prefix('{')?.trim_start_matches([' ', '\t']).strip_prefix("/*")?;
    Some(comment.split_once("*/")?.0.trim()).filter(|name| !name.is_empty() && !name.contains('\n'))
}

impl<'text> Claim<'text, '_> {
    fn read_statement(&mut self, scanner: &mut Scanner<'text>) -> Result<()> {
        let here = self.statements.list.len();
        let labels = self.read_labels(scanner)?;
        let is_special = |label: &&str| SPECIAL_LABELS.iter().any(|start| label.starts_with(start));
        let jump = read_bare_jump(scanner, None)?;
        let passes_to = jump.filter(|_| !labels.iter().any(is_special));
        self.statements.list.push(Statement { labels, passes_to });
        let next = Target::Statement(here + 1);
        let alternatives = if passes_to.is_some() {
            Vec::new()
        } else if let Some(target) = jump {
            vec![Alternative::always(target)]
        } else if eat_word(scanner, "if") {
            self.read_alternatives(scanner, "fi", next, None)?
        } else if eat_word(scanner, "do") {
            self.read_alternatives(scanner, "od", Target::Statement(here), Some(next))?
        } else {
            let ends = scanner.peek() == Some('}');
            let guard = if ends || eat_word(scanner, "skip") {
                Label::all()
            } else {
                self.read_condition(scanner)?
            };
            let target = read_jump(scanner, None)?.unwrap_or(next);
            vec![Alternative { guard: Some(guard), assertion: Label::all(), target }]
        };
        while eat_separator(scanner) {}
        self.add_edges(here, alternatives)
    }

    fn read_labels(&mut self, scanner: &mut Scanner<'text>) -> Result<Vec<&'text str>> {
        let mut labels = Vec::new();
        loop {
            let mut ahead = scanner.clone();
            let label = ahead.take_while(is_word_character);
            if label.is_empty() || ahead.rest().starts_with("::") || !ahead.eat(":") {
                return Ok(labels);
            }
            if self.statements.positions.insert(label, self.statements.list.len()).is_some() {
                return Err(scanner.error(format!("the label {} is defined twice", shown(label))));
            }
            labels.push(label);
            *scanner = ahead;
        }
    }

    /// A condition that is a statement by itself. A bare word there is more likely a label without
    /// its colon, or a declaration, than a proposition.
    fn read_condition(&mut self, scanner: &mut Scanner) -> Result<Label> {
        let is_constant =
            matches!(scanner.peek_while(is_word_character), "true" | "false" | "0" | "1");
        if !is_constant && !scanner.rest().starts_with(['(', '!']) {
            return Err(scanner
                .expected("a label, `if`, `do`, `goto`, `skip`, a condition in brackets, or `}`"));
        }
        boolean::parse(scanner, &mut self.grammar)
    }

    /// An alternative without a jump leads to `onward`, and `break` to `exit`.
    fn read_alternatives(
        &mut self,
        scanner: &mut Scanner<'text>,
        closing: &str,
        onward: Target<'text>,
        exit: Option<Target<'text>>,
    ) -> Result<Vec<Alternative<'text>>> {
        let mut alternatives = Vec::new();
        while !eat_word(scanner, closing) {
            if !scanner.eat("::") {
                return Err(scanner.expected(&format!("`-> goto`, `::` or `{closing}`")));
            }
            if let Some(target) = read_bare_jump(scanner, exit)? {
                scanner.eat(";");
                alternatives.push(Alternative::always(target));
                continue;
            }
            let is_atomic = eat_word(scanner, "atomic");
            if is_atomic {
                scanner.expect("{")?;
            }
            let (guard, assertion) = self.read_test(scanner, is_atomic)?;
            let mut jump = read_jump(scanner, exit)?;
            if is_atomic {
                scanner.eat(";");
                scanner.expect("}")?;
                jump = jump.map_or_else(|| read_jump(scanner, exit), |jump| Ok(Some(jump)))?;
            }
            scanner.eat(";");
            alternatives.push(Alternative { guard, assertion, target: jump.unwrap_or(onward) });
        }
        Ok(alternatives)
    }

    /// A guard and an assertion, either of which may be missing.
    fn read_test(
        &mut self,
        scanner: &mut Scanner,
        is_atomic: bool,
    ) -> Result<(Option<Label>, Label)> {
        if eat_word(scanner, "assert") {
            return Ok((Some(Label::all()), self.read_kept(scanner)?));
        }
        let guard = if eat_word(scanner, "else") { None } else { Some(self.read_kept(scanner)?) };
        let mut ahead = scanner.clone();
        if !(eat_separator(&mut ahead) && eat_word(&mut ahead, "assert")) {
            return Ok((guard, Label::all()));
        }
        let assertion = self.read_kept(&mut ahead)?;
        if !is_atomic && !assertion.is_empty() {
            return Err(scanner.error("a guard and an assertion are two steps; put them in `atomic { … }` to test one letter"));
        }
        *scanner = ahead;
        Ok((guard, assertion))
    }

    fn read_kept(&mut self, scanner: &mut Scanner) -> Result<Label> {
        let label = boolean::parse(scanner, &mut self.grammar)?;
        self.grammar.labels.keep(&label).map(|()| label)
    }

    fn add_edges(&mut self, from: usize, alternatives: Vec<Alternative<'text>>) -> Result<()> {
        let has_else = alternatives.iter().any(|alternative| alternative.guard.is_none());
        let guards =
            alternatives.iter().filter(|_| has_else).filter_map(|other| other.guard.clone());
        let otherwise = union(guards)?.not();
        let labels = &mut *self.grammar.labels;
        for Alternative { guard, assertion, target } in alternatives {
            let guard = guard.unwrap_or_else(|| otherwise.clone());
            for (test, target) in [(labels.negate(&assertion)?, Target::End), (assertion, target)] {
                let label = labels.join(Operator::And, [guard.clone(), test])?;
                labels.keep(&label)?;
                self.statements.edges.push((from, label, target));
            }
        }
        Ok(())
    }
}

/// `-> goto label` or `-> break`, if that is next.
fn read_jump<'text>(
    scanner: &mut Scanner<'text>,
    exit: Option<Target<'text>>,
) -> Result<Option<Target<'text>>> {
    let mut ahead = scanner.clone();
    if !eat_separator(&mut ahead) {
        return Ok(None);
    }
    match read_bare_jump(&mut ahead, exit)? {
        Some(target) => {
            *scanner = ahead;
            Ok(Some(target))
        }
        None if scanner.peek() == Some(';') => Ok(None),
        None => Err(ahead.expected("`goto`")),
    }
}

/// `goto label`, or `break` where that has an `exit`, if that is next.
fn read_bare_jump<'text>(
    scanner: &mut Scanner<'text>,
    exit: Option<Target<'text>>,
) -> Result<Option<Target<'text>>> {
    if !eat_word(scanner, "goto") {
        return Ok(exit.filter(|_| eat_word(scanner, "break")));
    }
    let start = scanner.offset();
    match scanner.take_while(is_word_character) {
        "" => Err(scanner.expected("a label")),
        label => Ok(Some(Target::Goto(label, start))),
    }
}
