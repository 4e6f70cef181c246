//! Boolean expressions, for labels and acceptance alike. The parser keeps its own stack, so deep
//! brackets cannot overflow the machine's.

use super::scanner::Scanner;
use crate::error::{Error, Result};
use crate::limits::MAX_BRACKETS;

#[derive(Clone, Copy)]
pub enum Operator {
    And,
    Or,
}

/// What an expression is made of, and what it evaluates to.
pub trait Grammar {
    type Value;
    const NOT: &[&str] = &["!"];
    const AND: &[&str] = &["&"];
    const OR: &[&str] = &["|"];

    /// Whether the `!` or `(` that `text` may start with is part of an atom.
    fn starts_inside_atom(_text: &str) -> bool {
        false
    }

    fn atom(&mut self, scanner: &mut Scanner) -> Result<Self::Value>;
    fn negate(&mut self, value: Self::Value) -> Result<Self::Value>;
    fn join(&mut self, operator: Operator, parts: [Self::Value; 2]) -> Result<Self::Value>;
}

/// Operands of one operator, joined like the carries of a binary counter. Joining each to all
/// those before it would take quadratic time.
pub struct Operands<T> {
    pending: Vec<T>,
    count: usize,
}

impl<T> Default for Operands<T> {
    fn default() -> Self {
        Operands { pending: Vec::new(), count: 0 }
    }
}

impl<T> Operands<T> {
    pub fn push(&mut self, value: T, join: impl FnMut([T; 2]) -> Result<T>) -> Result<()> {
        let carries = self.count.trailing_ones() as usize;
        let joined = self.join_from(self.pending.len() - carries, value, join)?;
        self.pending.push(joined);
        self.count += 1;
        Ok(())
    }

    /// Joins all the operands and `last`, and starts afresh.
    pub fn finish(&mut self, last: T, join: impl FnMut([T; 2]) -> Result<T>) -> Result<T> {
        self.count = 0;
        self.join_from(0, last, join)
    }

    fn join_from(
        &mut self,
        first: usize,
        last: T,
        mut join: impl FnMut([T; 2]) -> Result<T>,
    ) -> Result<T> {
        self.pending.drain(first..).rev().try_fold(last, |right, left| join([left, right]))
    }
}

/// The part of an expression that is inside one pair of brackets.
struct Level<T> {
    negated: bool,
    conjuncts: Operands<T>,
    disjuncts: Operands<T>,
}

impl<T> Level<T> {
    fn new(negated: bool) -> Self {
        Level { negated, conjuncts: Operands::default(), disjuncts: Operands::default() }
    }
}

/// Reads one expression, and stops at the first token that cannot continue it.
pub fn parse<G: Grammar>(scanner: &mut Scanner, grammar: &mut G) -> Result<G::Value> {
    let start = scanner.offset();
    let value = evaluate(scanner, grammar);
    scanner.locate(start, value)
}

fn evaluate<G: Grammar>(scanner: &mut Scanner, grammar: &mut G) -> Result<G::Value> {
    let (mut outer, mut level) = (Vec::new(), Level::new(false));
    loop {
        let mut negated = false;
        let is_atom = G::starts_inside_atom(scanner.rest());
        while !is_atom && scanner.eat_any(G::NOT) {
            negated = !negated;
        }
        if !is_atom && scanner.eat("(") {
            outer.push(std::mem::replace(&mut level, Level::new(negated)));
            if outer.len() > MAX_BRACKETS {
                return Err(Error::limit(format!(
                    "brackets are nested more than {MAX_BRACKETS} deep"
                )));
            }
            continue;
        }
        let mut value = grammar.atom(scanner)?;
        loop {
            if negated {
                value = grammar.negate(value)?;
            }
            let and = |parts| grammar.join(Operator::And, parts);
            if scanner.eat_any(G::AND) {
                break level.conjuncts.push(value, and)?;
            }
            value = level.conjuncts.finish(value, and)?;
            let or = |parts| grammar.join(Operator::Or, parts);
            if scanner.eat_any(G::OR) {
                break level.disjuncts.push(value, or)?;
            }
            value = level.disjuncts.finish(value, or)?;
            let Some(enclosing) = outer.pop() else { return Ok(value) };
            scanner.expect(")")?;
            negated = std::mem::replace(&mut level, enclosing).negated;
        }
    }
}
