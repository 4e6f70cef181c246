//! The set of letters on an edge, as a binary decision diagram.

use super::{Bits, Letter, Set};
use crate::error::{Error, Result};
use crate::limits::{MAX_LABEL_NODES, MAX_PROPOSITIONS};
use biodivine_lib_bdd::{Bdd, BddNode, BddPointer, BddVariable, op_function};

/// A conjunction of literals: each proposition with the value that it must have, in order.
pub type Cube = Vec<(usize, bool)>;

/// Every diagram is over the same variables, so that labels need no shared context.
const VARIABLES: u16 = MAX_PROPOSITIONS as u16;

/// The two leaves among a diagram's nodes.
pub(super) const FALSE: usize = 0;
pub(super) const TRUE: usize = 1;

/// A set of letters. Equal sets are equal values.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Label(Bdd);

impl Label {
    pub fn all() -> Self {
        Self::cube(&[])
    }

    pub fn none() -> Self {
        Self::all().not()
    }

    pub fn literal(proposition: usize, value: bool) -> Self {
        Self::cube(&[(proposition, value)])
    }

    /// `literals` must be in increasing order of proposition, each below [`MAX_PROPOSITIONS`].
    pub fn cube(literals: &[(usize, bool)]) -> Self {
        let mut nodes = vec![BddNode::mk_zero(VARIABLES), BddNode::mk_one(VARIABLES)];
        for &(proposition, value) in literals.iter().rev() {
            let (rest, zero) = (BddPointer::from_index(nodes.len() - 1), BddPointer::zero());
            let (low, high) = if value { (zero, rest) } else { (rest, zero) };
            nodes.push(BddNode::mk_node(BddVariable::from_index(proposition), low, high));
        }
        Label(Bdd::from_nodes(&nodes).expect("the literals are in order and in range"))
    }

    /// A reduced diagram that is not empty. Nodes 0 and 1 are false and true, and each later one is
    /// a proposition with its low and high nodes. For equal sets to be equal values, they must be in
    /// the order in which a search from the root, high side first, finishes them.
    pub fn from_branches(branches: impl IntoIterator<Item = (usize, [usize; 2])>) -> Self {
        let mut nodes = vec![BddNode::mk_zero(VARIABLES), BddNode::mk_one(VARIABLES)];
        for (proposition, sides) in branches {
            let [low, high] = sides.map(BddPointer::from_index);
            nodes.push(BddNode::mk_node(BddVariable::from_index(proposition), low, high));
        }
        Label(Bdd::from_nodes(&nodes).expect("the branches are in order and in range"))
    }

    pub fn not(&self) -> Self {
        Label(self.0.not())
    }

    pub fn and(&self, other: &Self) -> Result<Self> {
        for (cube, label) in [(self, other), (other, self)] {
            match label.value_throughout(cube) {
                Some(true) => return Ok(cube.clone()),
                Some(false) => return Ok(Label::none()),
                None => {}
            }
        }
        self.apply(other, op_function::and)
    }

    /// Whether it holds on the letters of `cube`, if the literals that `cube` starts with decide that.
    /// This follows one path, where an operation takes time for all of the larger diagram. So a
    /// label of thousands of named letters can meet each of them in turn.
    fn value_throughout(&self, cube: &Self) -> Option<bool> {
        let mut node = self.root();
        let mut in_cube = cube.root();
        while let Some((proposition, sides)) = self.branch(node) {
            let (given, value, rest) = cube.literal_at(in_cube)?;
            if given > proposition {
                return None;
            }
            if given == proposition {
                node = sides[usize::from(value)];
            }
            in_cube = rest;
        }
        Some(node == TRUE)
    }

    pub fn or(&self, other: &Self) -> Result<Self> {
        self.apply(other, op_function::or)
    }

    pub fn and_not(&self, other: &Self) -> Result<Self> {
        self.apply(other, op_function::and_not)
    }

    /// Each label is joined to all those before it. [`union_of_many`](super::union_of_many) does
    /// better on a long list.
    pub fn union<'a>(labels: impl IntoIterator<Item = &'a Label>) -> Result<Self> {
        labels.into_iter().try_fold(Label::none(), |union, label| union.or(label))
    }

    fn apply(
        &self,
        other: &Self,
        op: fn(Option<bool>, Option<bool>) -> Option<bool>,
    ) -> Result<Self> {
        let result = Bdd::binary_op_with_limit(MAX_LABEL_NODES, &self.0, &other.0, op);
        result.map(Label).ok_or_else(too_large)
    }

    pub(super) fn within_limit(self) -> Result<Self> {
        if self.size() > MAX_LABEL_NODES { Err(too_large()) } else { Ok(self) }
    }

    #[inline]
    pub(super) fn root(&self) -> usize {
        self.0.root_pointer().to_index()
    }

    /// The proposition of `node` with its low and high nodes, unless it is [`FALSE`] or [`TRUE`].
    #[inline]
    pub(super) fn branch(&self, node: usize) -> Option<(usize, [usize; 2])> {
        let node = BddPointer::from_index(node);
        if node.is_terminal() {
            return None;
        }
        let sides = [self.0.low_link_of(node), self.0.high_link_of(node)];
        Some((self.0.var_of(node).to_index(), sides.map(|side| side.to_index())))
    }

    /// If `node` is false on one side: its proposition, with the other side's value and node.
    #[inline]
    pub(super) fn literal_at(&self, node: usize) -> Option<(usize, bool, usize)> {
        match self.branch(node)? {
            (proposition, [FALSE, high]) => Some((proposition, true, high)),
            (proposition, [low, FALSE]) => Some((proposition, false, low)),
            _ => None,
        }
    }

    /// Its literals, if it is a conjunction of them.
    pub fn as_cube(&self) -> Option<Cube> {
        let mut cube = Vec::new();
        let mut node = self.root();
        while let Some((proposition, value, rest)) = self.literal_at(node) {
            cube.push((proposition, value));
            node = rest;
        }
        (node == TRUE).then_some(cube)
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_false()
    }

    pub fn is_all(&self) -> bool {
        self.0.is_true()
    }

    /// Nodes of the diagram: a measure of its memory.
    pub fn size(&self) -> usize {
        self.0.size()
    }

    pub fn contains(&self, letter: &Letter) -> bool {
        let mut node = self.0.root_pointer();
        while !node.is_terminal() {
            let holds = letter.holds(self.0.var_of(node).to_index());
            node = if holds { self.0.high_link_of(node) } else { self.0.low_link_of(node) };
        }
        node.is_one()
    }

    /// The member that makes the earliest propositions false.
    pub fn first_letter(&self) -> Option<Letter> {
        let (mut node, mut true_ones) = (self.0.root_pointer(), Bits::default());
        while !node.is_terminal() {
            if self.0.low_link_of(node).is_zero() {
                true_ones.insert(self.0.var_of(node).to_index());
                node = self.0.high_link_of(node);
            } else {
                node = self.0.low_link_of(node);
            }
        }
        node.is_one().then(|| Letter::valuation(true_ones))
    }

    /// The propositions that change whether it holds, if they alone become true.
    pub fn deciding_alone(&self) -> Vec<usize> {
        // For each node, whether it holds when nothing more is true. Its low node comes before it.
        let mut holds = vec![false, true];
        for (_, [low, _]) in (2..self.size()).filter_map(|node| self.branch(node)) {
            holds.push(holds[low]);
        }
        let mut deciding = Vec::new();
        let mut node = self.root();
        while let Some((proposition, [low, high])) = self.branch(node) {
            if holds[low] != holds[high] {
                deciding.push(proposition);
            }
            node = low;
        }
        deciding
    }

    /// The literals on all the paths of the diagram together.
    pub fn path_literals(&self) -> usize {
        // For each node: its paths to true, and the literals on them.
        let counts = self.fold([(0usize, 0usize), (1, 0)], |_, low, high| {
            let paths = low.0.saturating_add(high.0);
            Ok((paths, paths.saturating_add(low.1).saturating_add(high.1)))
        });
        counts.map_or(usize::MAX, |(_, literals)| literals)
    }

    /// Folds the diagram from its leaves up, visiting a shared node once. `branch` gets a
    /// proposition and the results for its being false and true.
    pub fn fold<T>(
        &self,
        [none, all]: [T; 2],
        mut branch: impl FnMut(usize, &T, &T) -> Result<T>,
    ) -> Result<T> {
        let mut results = vec![none, all];
        for node in (2..self.0.size()).map(BddPointer::from_index) {
            let low = &results[self.0.low_link_of(node).to_index()];
            let high = &results[self.0.high_link_of(node).to_index()];
            results.push(branch(self.0.var_of(node).to_index(), low, high)?);
        }
        Ok(results.swap_remove(self.0.root_pointer().to_index()))
    }

    /// A disjunction of cubes, or `None` if the diagram has more than `most` paths.
    pub fn cubes(&self, most: usize) -> Option<Vec<Cube>> {
        /// Looking for a shorter cover costs many diagram operations, which only small labels repay.
        const WORTH_SHORTENING: usize = 64;
        let paths = self.fold([0usize, 1], |_, low, high| Ok(low.saturating_add(*high))).ok()?;
        if paths > most {
            return None;
        }
        let cubes = self
            .0
            .sat_clauses()
            .map(|clause| clause.to_values().into_iter().map(literal).collect())
            .collect();
        if paths > 1 && paths.max(self.size()) <= WORTH_SHORTENING {
            self.shortened(cubes).ok()
        } else {
            Some(cubes)
        }
    }

    /// A disjunction of cubes from none of which a literal can be dropped, or `None` if that is
    /// too much work. It can be short where the diagram has very many paths.
    pub fn prime_cover(&self) -> Option<Vec<Cube>> {
        const MOST_NODES_VISITED: usize = 100_000_000;
        let (mut cubes, mut uncovered, mut work) = (Vec::new(), self.clone(), 0usize);
        while let Some(path) = uncovered.0.first_clause() {
            let mut cube: Cube = path.to_values().into_iter().map(literal).collect();
            work += cube.len() * (self.size() + cube.len()) + uncovered.size();
            if work > MOST_NODES_VISITED {
                return None;
            }
            self.widen(&mut cube);
            uncovered = uncovered.and_not(&Label::cube(&cube)).ok()?;
            cubes.push(cube);
        }
        Some(cubes)
    }

    /// Drops each literal without which `cube` still lies within this label.
    fn widen(&self, cube: &mut Cube) {
        for at in (0..cube.len()).rev() {
            let literal = cube.remove(at);
            if !self.includes(cube) {
                cube.insert(at, literal);
            }
        }
    }

    /// Whether no path that agrees with `cube` leads to false.
    fn includes(&self, cube: &Cube) -> bool {
        let mut seen = Bits::default();
        let mut pending = vec![self.root()];
        while let Some(node) = pending.pop() {
            if node == FALSE {
                return false;
            }
            let Some((proposition, [low, high])) = self.branch(node) else { continue };
            if seen.contains(node) {
                continue;
            }
            seen.insert(node);
            if cube.binary_search(&(proposition, true)).is_err() {
                pending.push(low);
            }
            if cube.binary_search(&(proposition, false)).is_err() {
                pending.push(high);
            }
        }
        true
    }

    /// Drops each literal, and then each cube, that the cover does not need. The library's own
    /// way counts with big numbers, which would be a hundredth of the page.
    fn shortened(&self, mut cubes: Vec<Cube>) -> Result<Vec<Cube>> {
        cubes.iter_mut().for_each(|cube| self.widen(cube));
        for at in (0..cubes.len()).rev() {
            let own = cubes.remove(at);
            let mut uncovered = Label::cube(&own);
            for other in cubes.iter().filter(|other| overlap(&own, other)) {
                uncovered = uncovered.and_not(&Label::cube(other))?;
            }
            if !uncovered.is_empty() {
                cubes.insert(at, own);
            }
        }
        cubes.reverse();
        Ok(cubes)
    }
}

fn too_large() -> Error {
    Error::limit(format!(
        "a label needs a decision diagram of more than {MAX_LABEL_NODES} nodes; \
         listing related propositions next to each other usually shrinks it"
    ))
}

/// Whether some letter is in both.
fn overlap(one: &Cube, other: &Cube) -> bool {
    one.iter().all(|&(proposition, value)| other.binary_search(&(proposition, !value)).is_err())
}

fn literal((variable, value): (BddVariable, bool)) -> (usize, bool) {
    (variable.to_index(), value)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::automaton::arbitrary;

    #[test]
    fn an_intersection_by_one_path_is_that_of_the_whole_diagrams() {
        let rng = &mut fastrand::Rng::with_seed(10);
        let mut decided = 0;
        for _ in 0..2000 {
            let left = arbitrary::label(rng, 4);
            let right = arbitrary::label(rng, 4);
            assert_eq!(left.and(&right), left.apply(&right, op_function::and));
            decided += usize::from(left.size() > 2 && left.value_throughout(&right).is_some());
        }
        assert!(decided > 50, "one path decided {decided} pairs");
    }

    #[test]
    fn equal_sets_are_equal_values() -> Result<()> {
        let [p, q, r] = [0, 1, 2].map(|proposition| Label::literal(proposition, true));
        assert_eq!(p.and_not(&q)?, Label::cube(&[(0, true), (1, false)]));
        assert_eq!(p.and(&q)?.or(&r)?.not(), p.not().or(&q.not())?.and(&r.not())?);
        assert_eq!(p.or(&q)?.cubes(8).map(|cubes| cubes.concat().len()), Some(2));
        assert_eq!(Label::none().cubes(8), Some(vec![]));
        assert_eq!(Label::all().cubes(8), Some(vec![vec![]]));
        Ok(())
    }
}
