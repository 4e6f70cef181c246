//! The union of minterms: cubes that all give values to the same propositions. Named letters are
//! such cubes, and so are the edges of a fairness formula. As sorted numbers they are the paths of
//! their union from left to right, so its diagram can be read off.

use super::Label;
use super::branches::Branches;
use super::label::{FALSE, TRUE};
use crate::error::Result;
use crate::order;

/// `None` unless `labels` are minterms of at most 64 propositions.
pub fn union_of_minterms(labels: &[&Label]) -> Option<Result<Label>> {
    let first = labels.first()?.as_cube()?;
    let propositions = Vec::from_iter(first.iter().map(|&(proposition, _)| proposition));
    if propositions.len() > u64::BITS as usize {
        return None;
    }
    let mut numbers = Vec::with_capacity(labels.len());
    for label in labels {
        numbers.push(number_of(label, &propositions)?);
    }
    order::sort(&mut numbers);
    let mut branches = Branches::default();
    let root = node_of(&numbers, &propositions, &mut branches);
    Some(branches.into_label(root))
}

/// The values that `label` gives to `propositions`, the first as the highest bit, if it is a minterm
/// of them.
fn number_of(label: &Label, propositions: &[usize]) -> Option<u64> {
    let mut number = 0;
    let mut node = label.root();
    for &expected in propositions {
        let (proposition, value, rest) = label.literal_at(node)?;
        if proposition != expected {
            return None;
        }
        number = number << 1 | u64::from(value);
        node = rest;
    }
    (node == TRUE).then_some(number)
}

/// `numbers` are in order, and differ only in their lowest bits, one for each of `propositions`.
fn node_of(numbers: &[u64], propositions: &[usize], branches: &mut Branches) -> usize {
    if numbers.is_empty() {
        return FALSE;
    }
    let Some((&proposition, rest)) = propositions.split_first() else { return TRUE };
    let first_high = numbers.partition_point(|number| number >> rest.len() & 1 == 0);
    // The high side goes first, as in every label.
    let high = node_of(&numbers[first_high..], rest, branches);
    let low = node_of(&numbers[..first_high], rest, branches);
    branches.node(proposition, [low, high])
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_union_is_that_of_one_minterm_at_a_time() {
        let rng = &mut fastrand::Rng::with_seed(7);
        for width in [0, 1, 2, 3, 4, 5, 6, 64] {
            for count in 1..40 {
                let mut minterms = Vec::new();
                for _ in 0..count {
                    let cube = Vec::from_iter((0..width).map(|at| (2 * at + 1, rng.bool())));
                    minterms.push(Label::cube(&cube));
                }
                let union = union_of_minterms(&Vec::from_iter(&minterms));
                assert_eq!(union, Some(Label::union(&minterms)));
            }
        }
    }

    #[test]
    fn other_labels_are_declined() {
        let minterm = Label::cube(&[(0, true), (2, false)]);
        let others = [
            Label::none(),
            Label::literal(0, true),
            Label::cube(&[(0, true), (1, false)]),
            Label::cube(&[(0, true), (2, false), (3, true)]),
            minterm.not(),
        ];
        for other in &others {
            assert_eq!(union_of_minterms(&[&minterm, other]), None);
            assert_eq!(union_of_minterms(&[other, &minterm]), None);
        }
        let wide = Label::cube(&Vec::from_iter((0..65).map(|at| (at, true))));
        assert_eq!(union_of_minterms(&[&wide]), None);
    }
}
