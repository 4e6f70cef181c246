//! Writes a formula in the infix syntax.

use super::formula::{Formulas, Ltl, Node};
use super::spot::is_bare;
use super::syntax::{Term, Unary, Written};
use crate::automaton::{Cube, Label};

/// Shared subformulas can make the text exponentially long, so it is cut after this many bytes.
const MOST_BYTES: usize = 500;
const MOST_CUBES: usize = 64;

/// What a formula stands inside, from the loosest to the tightest.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Inside {
    Nothing,
    Junction,
    Operator,
}

struct Writer<'a> {
    formulas: &'a Formulas,
    propositions: &'a [String],
    text: String,
}

pub fn notation(formula: Ltl, formulas: &Formulas, propositions: &[String]) -> String {
    let mut writer = Writer { formulas, propositions, text: String::new() };
    writer.formula(formula, Inside::Nothing);
    writer.text
}

impl Writer<'_> {
    fn is_full(&self) -> bool {
        self.text.len() > MOST_BYTES
    }

    fn push(&mut self, text: &str) {
        if !self.is_full() {
            self.text += text;
            self.text.extend(self.is_full().then_some('…'));
        }
    }

    fn formula(&mut self, formula: Ltl, inside: Inside) {
        if self.is_full() {
            return;
        }
        let node = self.formulas.node(formula);
        let (operator, parts) = match &node {
            Node::Letters(letters) => return self.letters(letters, inside),
            Node::Next(a) => return self.unary("X", *a),
            Node::Eventually(a) => return self.unary("F", *a),
            Node::Always(a) => return self.unary("G", *a),
            Node::Or(_) => (" | ", Inside::Junction),
            Node::And(_) => (" & ", Inside::Junction),
            Node::Until(..) => (" U ", Inside::Operator),
            Node::Release(..) => (" R ", Inside::Operator),
            Node::StrongRelease(..) => (" M ", Inside::Operator),
            Node::WeakUntil(..) => (" W ", Inside::Operator),
        };
        self.list(&node.operands(), operator, inside, |writer, &part, _| {
            writer.formula(part, parts)
        });
    }

    /// `GF a`, `X !a` and `F(a & b)`.
    fn unary(&mut self, operator: &str, operand: Ltl) {
        self.push(operator);
        let start = self.text.len();
        self.formula(operand, Inside::Operator);
        if !self.is_full() && !self.text[start..].starts_with(['(', 'X', 'F', 'G']) {
            self.text.insert(start, ' ');
        }
    }

    fn list<T>(
        &mut self,
        parts: &[T],
        operator: &str,
        inside: Inside,
        write: impl Fn(&mut Self, &T, Inside),
    ) {
        if let [only] = parts {
            return write(self, only, inside);
        }
        let is_bracketed = inside > Inside::Nothing;
        self.push(if is_bracketed { "(" } else { "" });
        for (at, part) in parts.iter().enumerate() {
            self.push(if at > 0 { operator } else { "" });
            write(self, part, Inside::Junction);
        }
        self.push(if is_bracketed { ")" } else { "" });
    }

    /// In disjunctive or conjunctive form, whichever is shorter.
    fn letters(&mut self, letters: &Label, inside: Inside) {
        if letters.is_all() || letters.is_empty() {
            return self.push(if letters.is_all() { "true" } else { "false" });
        }
        let forms = [(letters.clone(), true), (letters.not(), false)];
        let forms =
            forms.into_iter().filter_map(|(set, is_own)| Some((set.cubes(MOST_CUBES)?, is_own)));
        let literals = |cubes: &[Cube]| cubes.iter().map(Vec::len).sum::<usize>();
        let Some((mut cubes, is_own)) = forms.min_by_key(|(cubes, _)| literals(cubes)) else {
            return self.push("…");
        };
        cubes.sort();
        let [outer, inner] = if is_own { [" | ", " & "] } else { [" & ", " | "] };
        self.list(&cubes, outer, inside, |writer, cube, inside| {
            writer.list(cube, inner, inside, |writer, &(number, value), _| {
                writer.push(if value == is_own { "" } else { "!" });
                writer.push(&proposition(&writer.propositions[number]));
            });
        });
    }
}

pub fn proposition(name: &str) -> String {
    if is_bare(name) && !name.starts_with(['X', 'F', 'G']) {
        name.into()
    } else {
        format!("\"{}\"", name.replace('\\', "\\\\").replace('"', "\\\""))
    }
}

/// A formula that was read in prefix form, where every term is the operand of at most one other.
pub fn as_infix(written: &Written) -> String {
    let mut texts: Vec<String> = Vec::new();
    for term in &written.terms {
        let mut operand = |at: usize| match written.terms[at] {
            Term::Binary(..) => format!("({})", std::mem::take(&mut texts[at])),
            _ => std::mem::take(&mut texts[at]),
        };
        let text = match *term {
            Term::Constant(value) => value.to_string(),
            Term::Proposition(number) => proposition(&written.propositions[number]),
            Term::Unary(Unary::Not, a) => format!("!{}", operand(a)),
            Term::Unary(operator, a) => format!("{} {}", operator.sign(), operand(a)),
            Term::Binary(operator, a, b) => {
                format!("{} {} {}", operand(a), operator.sign(), operand(b))
            }
        };
        texts.push(text);
    }
    texts.pop().unwrap_or_default()
}
