//! A formula as it was understood: in Spot's syntax, with every operator apart from its operands and
//! every grouping in brackets.

use super::notation::proposition;
use super::syntax::{Binary, Term, Unary, Written};

/// Bounds such as `F[0:9]` repeat their operand, so the text can be far longer than what was typed.
const MOST_BYTES: usize = 600;

enum Piece {
    Text(&'static str),
    Term(usize),
}

pub fn understood(written: &Written, term: usize) -> String {
    write(written, vec![Piece::Term(term)])
}

/// `(a U b) U c` for the terms of `a U (b U c)` and of its `b U c`.
pub fn grouped_left(written: &Written, chain: &[usize]) -> String {
    let mut pieces = Vec::from_iter(chain[1..].iter().map(|_| Piece::Text("(")));
    for (at, &term) in chain.iter().enumerate() {
        let Term::Binary(operator, left, right) = written.terms[term] else { continue };
        pieces.extend(operand(written, left, None));
        if at > 0 {
            pieces.push(Piece::Text(")"));
        }
        pieces.extend([" ", operator.sign(), " "].map(Piece::Text));
        if at + 1 == chain.len() {
            pieces.extend(operand(written, right, None));
        }
    }
    write(written, pieces)
}

/// With a stack of its own, since a chain of `&` may be thousands long.
fn write(written: &Written, mut pending: Vec<Piece>) -> String {
    pending.reverse();
    let mut text = String::new();
    while let Some(piece) = pending.pop() {
        if text.len() > MOST_BYTES {
            text.push('…');
            break;
        }
        match piece {
            Piece::Text(piece) => text += piece,
            Piece::Term(term) => match written.terms[term] {
                Term::Constant(value) => text += &value.to_string(),
                Term::Proposition(number) => text += &proposition(&written.propositions[number]),
                Term::Unary(operator, inner) => {
                    pending.extend(unary(written, operator, inner).into_iter().rev());
                }
                Term::Binary(operator, left, right) => {
                    let mut pieces = operand(written, left, Some(operator));
                    pieces.extend([" ", operator.sign(), " "].map(Piece::Text));
                    pieces.extend(operand(written, right, Some(operator)));
                    pending.extend(pieces.into_iter().rev());
                }
            },
        }
    }
    text
}

fn unary(written: &Written, operator: Unary, inner: usize) -> Vec<Piece> {
    let mut pieces = vec![Piece::Text(operator.sign())];
    if operator != Unary::Not && !matches!(written.terms[inner], Term::Binary(..)) {
        pieces.push(Piece::Text(" "));
    }
    pieces.extend(operand(written, inner, None));
    pieces
}

/// `term` as an operand of `outer`, which is `None` where any binary operator needs brackets.
fn operand(written: &Written, term: usize, outer: Option<Binary>) -> Vec<Piece> {
    let needs_brackets = match written.terms[term] {
        Term::Binary(inner @ (Binary::And | Binary::Or), ..) => outer != Some(inner),
        Term::Binary(..) => true,
        // `G a U b` is `(G a) U b`, and `G a -> b` is `(G a) -> b`, which not every reader expects.
        Term::Unary(inner, _) => {
            let is_easily_misread = |outer: Binary| {
                outer.is_temporal() || outer == Binary::Implies && inner == Unary::Always
            };
            inner != Unary::Not && outer.is_some_and(is_easily_misread)
        }
        Term::Constant(_) | Term::Proposition(_) => false,
    };
    if needs_brackets {
        vec![Piece::Text("("), Piece::Term(term), Piece::Text(")")]
    } else {
        vec![Piece::Term(term)]
    }
}
