//! Labels with their propositions in another order.

use super::Label;
use super::label::{FALSE, TRUE};
use crate::error::Result;
use crate::order;
use rustc_hash::FxHashMap;

/// Renumbers labels one after another. Those of one automaton have most of their lower nodes in
/// common, and each such node is done once.
pub struct Renumbering<'a> {
    new_numbers: &'a [usize],
    /// For a proposition with its low and high results, the place of its own in `results`.
    known: FxHashMap<(usize, [usize; 2]), usize>,
    results: Vec<Label>,
    /// The sum of their sizes.
    nodes: usize,
}

impl<'a> Renumbering<'a> {
    /// Proposition `p` becomes `new_numbers[p]`. They must be distinct.
    pub fn new(new_numbers: &'a [usize]) -> Self {
        let results = vec![Label::none(), Label::all()];
        Renumbering { new_numbers, known: FxHashMap::default(), results, nodes: 0 }
    }

    pub fn of(&mut self, label: &Label) -> Result<Label> {
        const MOST_NODES_KEPT: usize = 4_000_000;
        if let Some(mut cube) = label.as_cube() {
            for (proposition, _) in &mut cube {
                *proposition = self.new_numbers[*proposition];
            }
            order::sort(&mut cube);
            return Ok(Label::cube(&cube));
        }
        if self.nodes > MOST_NODES_KEPT {
            *self = Renumbering::new(self.new_numbers);
        }
        let root = label
            .fold([FALSE, TRUE], |proposition, &low, &high| self.branch(proposition, low, high))?;
        Ok(self.results[root].clone())
    }

    fn branch(&mut self, proposition: usize, low: usize, high: usize) -> Result<usize> {
        if let Some(&known) = self.known.get(&(proposition, [low, high])) {
            return Ok(known);
        }
        let holds = Label::literal(self.new_numbers[proposition], true);
        let result = holds.and(&self.results[high])?.or(&self.results[low].and_not(&holds)?)?;
        self.nodes += result.size();
        self.known.insert((proposition, [low, high]), self.results.len());
        self.results.push(result);
        Ok(self.results.len() - 1)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::automaton::{Letter, Set, arbitrary};

    #[test]
    fn a_renumbered_label_holds_the_renumbered_letters() {
        let rng = &mut fastrand::Rng::with_seed(2);
        let new_numbers = [3, 7, 0, 4, 1];
        let mut renumbering = Renumbering::new(&new_numbers);
        for _ in 0..300 {
            let label = arbitrary::label(rng, new_numbers.len());
            let renumbered = renumbering.of(&label).unwrap();
            for letter in (0..32).map(Letter::numbered) {
                let moved = letter.true_propositions().iter().map(|at| new_numbers[at]);
                let moved = Letter::valuation(moved.collect());
                assert_eq!(renumbered.contains(&moved), label.contains(&letter));
            }
        }
    }
}
