//! Reads the infix syntax, by operator precedence on explicit stacks.

use super::complaints;
use super::dialect::Dialect;
use super::slips::is_ambiguous;
use super::spot::Token;
use super::syntax::{Binary, Term, Unary, Written};
use super::tokens::tokens;
use crate::error::{Error, Place, Result};
use std::ops::Range;

struct Reader<'a> {
    text: &'a str,
    dialect: Dialect,
    written: Written,
    operands: Vec<usize>,
    /// Open brackets, and operators that wait for an operand, with their offsets.
    pending: Vec<(Token, usize)>,
}

/// The formula that starts at `start` and ends with `text`.
pub fn read(text: &str, start: usize, dialect: Dialect) -> Result<Written> {
    let written = Written::default();
    let mut reader = Reader { text, dialect, written, operands: Vec::new(), pending: Vec::new() };
    let mut wants_operand = true;
    let mut previous = start..start;
    for found in tokens(text, start, dialect) {
        let (token, bytes) =
            found.map_err(|(error, at)| complaints::unknown_sign(text, &previous, at, error))?;
        let taken = if wants_operand {
            reader.before_operand(token, &bytes, &previous)
        } else {
            reader.after_operand(token, &bytes, &previous)
        };
        wants_operand = taken.map_err(|error| error.at(Place::of(text, bytes.start)))?;
        previous = bytes;
    }
    if wants_operand {
        return Err(complaints::early_end(text, &previous));
    }
    reader.apply_above(0)?;
    match reader.pending.pop() {
        Some((_, at)) => Err(Error::input("this `(` is never closed").at(Place::of(text, at))),
        None => Ok(reader.written),
    }
}

impl Reader<'_> {
    /// Takes a token where an operand must start. Says whether one is still wanted.
    fn before_operand(
        &mut self,
        token: Token,
        bytes: &Range<usize>,
        previous: &Range<usize>,
    ) -> Result<bool> {
        let operand = match token {
            Token::Constant(value) => self.written.add(Term::Constant(value))?,
            Token::Proposition(name) => self.written.add_proposition(&name)?,
            Token::Expression(spelling) => self.written.add_expression(spelling)?,
            Token::Unary(_) | Token::Bounded(..) | Token::Open => {
                self.pending.push((token, bytes.start));
                return Ok(true);
            }
            Token::Binary(_) | Token::Is(_) | Token::Close => {
                return Err(complaints::missing_operand(self.text, previous, bytes));
            }
        };
        self.operands.push(operand);
        Ok(false)
    }

    /// Takes a token that follows a whole operand. Says whether another is wanted.
    fn after_operand(
        &mut self,
        token: Token,
        bytes: &Range<usize>,
        previous: &Range<usize>,
    ) -> Result<bool> {
        match token {
            Token::Binary(operator) => {
                // To group left, the pending operators of the same precedence go first too.
                let level = self.dialect.precedence(operator);
                let groups_left = self.dialect.groups_left(operator);
                self.apply_above(if groups_left { level - 1 } else { level })?;
                self.pending.push((token, bytes.start));
                return Ok(true);
            }
            Token::Close => {
                self.apply_above(0)?;
                self.pending.pop().ok_or_else(|| Error::input("this `)` closes nothing"))?;
            }
            Token::Is(value) if matches!(self.written.terms.last(), Some(Term::Proposition(_))) => {
                if !value {
                    self.apply(&Token::Unary(Unary::Not))?;
                }
            }
            _ => return Err(complaints::missing_operator(self.text, previous, bytes)),
        }
        Ok(false)
    }

    /// Applies the pending operators that bind more tightly than `level`, back to a bracket.
    fn apply_above(&mut self, level: u8) -> Result<()> {
        let dialect = self.dialect;
        // The binary operators applied here, from the right. Each is an operand of the next.
        let mut applied = Vec::new();
        while let Some((token, at)) = self.pending.pop_if(|(token, _)| match token {
            Token::Open => false,
            Token::Binary(operator) => dialect.precedence(*operator) > level,
            _ => true,
        }) {
            self.apply(&token).map_err(|error| error.at(Place::of(self.text, at)))?;
            if let Token::Binary(operator) = token {
                applied.push((operator, self.written.terms.len() - 1));
            }
        }
        applied.reverse();
        for run in applied.chunk_by(|&(first, _), &(second, _)| is_ambiguous(first, second)) {
            if run.len() > 1 {
                self.written.chains.push(run.iter().map(|&(_, term)| term).collect());
            }
        }
        Ok(())
    }

    fn apply(&mut self, operator: &Token) -> Result<()> {
        let mut operand = || self.operands.pop().expect("operands and operators alternate");
        let last = operand();
        let result = match *operator {
            Token::Unary(operator) => self.written.add(Term::Unary(operator, last))?,
            Token::Binary(operator) => self.written.add(Term::Binary(operator, operand(), last))?,
            Token::Bounded(operator, from, to) => self.bounded(operator, from, to, last)?,
            _ => last,
        };
        self.operands.push(result);
        Ok(())
    }

    /// `F[1:3] a` is `X(a | X(a | X a))`, and `G[2:] a` is `X X G a`.
    fn bounded(
        &mut self,
        operator: Unary,
        first: usize,
        last: Option<usize>,
        operand: usize,
    ) -> Result<usize> {
        let written = &mut self.written;
        let junction = if operator == Unary::Always { Binary::And } else { Binary::Or };
        let mut result = match last {
            Some(_) => operand,
            None => written.add(Term::Unary(operator, operand))?,
        };
        for _ in first..last.unwrap_or(first) {
            let later = written.add(Term::Unary(Unary::Next, result))?;
            result = written.add(Term::Binary(junction, operand, later))?;
        }
        (0..first).try_fold(result, |result, _| written.add(Term::Unary(Unary::Next, result)))
    }
}
