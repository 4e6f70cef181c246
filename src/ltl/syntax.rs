//! A formula as it was written.

use super::names::unspaced;
use super::work::MAX_DEPTH;
use crate::automaton::Alphabet;
use crate::error::{Error, Result};
use indexmap::{IndexMap, IndexSet};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unary {
    Not,
    Next,
    Eventually,
    Always,
}

impl Unary {
    pub fn sign(self) -> &'static str {
        match self {
            Unary::Not => "!",
            Unary::Next => "X",
            Unary::Eventually => "F",
            Unary::Always => "G",
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Binary {
    And,
    Or,
    Xor,
    Implies,
    Equivalent,
    Until,
    Release,
    WeakUntil,
    StrongRelease,
}

impl Binary {
    pub fn sign(self) -> &'static str {
        match self {
            Binary::And => "&",
            Binary::Or => "|",
            Binary::Xor => "xor",
            Binary::Implies => "->",
            Binary::Equivalent => "<->",
            Binary::Until => "U",
            Binary::Release => "R",
            Binary::WeakUntil => "W",
            Binary::StrongRelease => "M",
        }
    }

    pub fn is_temporal(self) -> bool {
        matches!(self, Self::Until | Self::Release | Self::WeakUntil | Self::StrongRelease)
    }
}

/// Operands are positions in [`Written::terms`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Term {
    Constant(bool),
    Proposition(usize),
    Unary(Unary, usize),
    Binary(Binary, usize, usize),
}

#[derive(Clone, Debug, Default)]
pub struct Written {
    /// In the order of their first use.
    pub propositions: IndexSet<String>,
    /// Each comes after its operands, and the last is the whole formula.
    pub terms: Vec<Term>,
    /// The propositions that are expressions: each one's first spelling, by its [`unspaced`] one.
    pub expressions: IndexMap<String, String>,
    /// Runs of operators whose meaning rests on their grouping, as in `a U b U c`. Each has the
    /// operators' terms from the left.
    pub chains: Vec<Vec<usize>>,
    depths: Vec<usize>,
}

impl Written {
    pub fn add_expression(&mut self, spelling: String) -> Result<usize> {
        let name = self.expressions.entry(unspaced(&spelling)).or_insert(spelling).clone();
        self.add_proposition(&name)
    }

    pub fn add_proposition(&mut self, name: &str) -> Result<usize> {
        let (number, _) = self.propositions.insert_full(name.into());
        Alphabet::check_size(self.propositions.len())?;
        self.add(Term::Proposition(number))
    }

    pub fn add(&mut self, term: Term) -> Result<usize> {
        // A chain of `&`, or of `|`, is one level.
        let below = |operand: usize| match (&term, &self.terms[operand]) {
            (Term::Binary(own @ (Binary::And | Binary::Or), ..), Term::Binary(inner, ..))
                if own == inner =>
            {
                self.depths[operand]
            }
            _ => self.depths[operand] + 1,
        };
        let depth = match term {
            Term::Constant(_) | Term::Proposition(_) => 0,
            Term::Unary(_, operand) => below(operand),
            Term::Binary(_, left, right) => below(left).max(below(right)),
        };
        if depth > MAX_DEPTH {
            return Err(too_deep());
        }
        self.terms.push(term);
        self.depths.push(depth);
        Ok(self.terms.len() - 1)
    }
}

pub fn too_deep() -> Error {
    Error::limit(format!("the formula's operators are nested more than {MAX_DEPTH} deep"))
}
