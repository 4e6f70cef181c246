//! Many labels at once, as one decision diagram whose leaves say which of them hold.
//!
//! Asking of every two labels whether they meet takes quadratic time. Here all the labels are
//! followed down together, and each is dropped where it becomes false. Labels that seldom overlap,
//! such as those out of a deterministic state, then cost about as much as reading them.

use super::Label;
use super::branches::Branches;
use super::label::{FALSE, TRUE};
use super::minterms::union_of_minterms;
use crate::error::Result;
use crate::order;
use rustc_hash::FxHashMap;

/// The coarsest partition of all valuations in which each of some labels is a union of classes.
pub struct Partition {
    /// In the order in which a search from the root, high side first, finishes them. So the root is
    /// last, and a label that is made from them in this order has the order that labels need.
    nodes: Vec<Node>,
    /// For each class, the positions of the labels that hold it, in increasing order.
    pub holders: Vec<Vec<usize>>,
}

#[derive(Clone, Copy)]
enum Node {
    Class(usize),
    /// A proposition, with its low and high nodes.
    Branch(usize, [usize; 2]),
}

/// How far down one label has been followed. It is never at [`FALSE`].
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Cursor {
    label: u32,
    node: u32,
}

enum Task {
    Visit(Vec<Cursor>),
    /// Both sides of this proposition have been visited.
    Finish(Vec<Cursor>, usize),
}

impl Partition {
    /// Up to this many labels, it is quicker to take them one at a time.
    pub const FEW_LABELS: usize = 16;
    /// How long [`Partition::of`] tries, for each node of the labels' diagrams.
    pub const STEPS_PER_NODE: usize = 16;

    /// `None` if that takes much longer than reading the labels. Those that overlap freely have
    /// exponentially many classes.
    pub fn of(labels: &[&Label]) -> Option<Self> {
        Self::with_spare_steps(labels, 0)
    }

    /// As [`Partition::of`], for a caller whose other way is quadratic, and so worth more patience.
    pub fn in_place_of_pairs(labels: &[&Label]) -> Option<Self> {
        Self::with_spare_steps(labels, labels.len().saturating_pow(2).saturating_mul(4))
    }

    /// A step moves one cursor.
    fn with_spare_steps(labels: &[&Label], spare_steps: usize) -> Option<Self> {
        /// Every cursor is remembered, so this bounds the memory.
        const MOST_STEPS: usize = 1 << 25;
        let size: usize = labels.iter().map(|label| label.size()).sum();
        let steps = size.saturating_mul(Self::STEPS_PER_NODE).saturating_add(spare_steps);
        let mut steps_left = steps.min(MOST_STEPS);

        let mut roots = Vec::with_capacity(labels.len());
        for (at, label) in labels.iter().enumerate() {
            if !label.is_empty() {
                roots.push(Cursor { label: at as u32, node: label.root() as u32 });
            }
        }
        let mut partition = Partition { nodes: Vec::new(), holders: Vec::new() };
        let mut known = FxHashMap::<Vec<Cursor>, usize>::default();
        let mut tasks = vec![Task::Visit(roots)];
        // The nodes of the sides that have been visited, and whose parents are not yet finished.
        let mut visited = Vec::new();
        while let Some(task) = tasks.pop() {
            let (cursors, node) = match task {
                Task::Visit(cursors) => {
                    if let Some(&node) = known.get(&cursors) {
                        visited.push(node);
                        continue;
                    }
                    // Remembering a list costs about as much as this many of its cursors.
                    steps_left = steps_left.checked_sub(cursors.len() + 8)?;
                    if let Some((proposition, [low, high])) = branch(labels, &cursors) {
                        tasks.push(Task::Finish(cursors, proposition));
                        tasks.push(Task::Visit(low));
                        tasks.push(Task::Visit(high));
                        continue;
                    }
                    let holders = cursors.iter().map(|cursor| cursor.label as usize);
                    partition.holders.push(holders.collect());
                    (cursors, Node::Class(partition.holders.len() - 1))
                }
                Task::Finish(cursors, proposition) => {
                    let low = visited.pop()?;
                    let high = visited.pop()?;
                    (cursors, Node::Branch(proposition, [low, high]))
                }
            };
            visited.push(partition.nodes.len());
            known.insert(cursors, partition.nodes.len());
            partition.nodes.push(node);
        }
        Some(partition)
    }

    /// Whether some valuation is in two of the labels.
    pub fn has_overlap(&self) -> bool {
        self.holders.iter().any(|holders| holders.len() > 1)
    }

    /// The union of the classes whose holders pass `is_wanted`.
    pub fn union(&self, is_wanted: impl Fn(&[usize]) -> bool) -> Result<Label> {
        let mut branches = Branches::default();
        let mut images = Vec::with_capacity(self.nodes.len());
        for &node in &self.nodes {
            images.push(match node {
                Node::Class(class) if is_wanted(&self.holders[class]) => TRUE,
                Node::Class(_) => FALSE,
                Node::Branch(proposition, sides) => {
                    branches.node(proposition, sides.map(|side| images[side]))
                }
            });
        }
        branches.into_label(images[self.nodes.len() - 1])
    }

    /// The valuations of each class. Each takes time only for the nodes above its own leaf.
    pub fn labels(&self) -> Result<Vec<Label>> {
        let mut parents = vec![Vec::new(); self.nodes.len()];
        for (parent, node) in self.nodes.iter().enumerate() {
            if let Node::Branch(_, sides) = *node {
                for side in sides {
                    parents[side].push(parent);
                }
            }
        }
        let mut labels = Vec::with_capacity(self.holders.len());
        // Every node is false again before the next class begins.
        let mut images = vec![FALSE; self.nodes.len()];
        for (leaf, node) in self.nodes.iter().enumerate() {
            if let Node::Branch(..) = node {
                continue;
            }
            let above = ancestors(leaf, &parents, &mut images);
            let mut branches = Branches::default();
            for &at in &above {
                if let Node::Branch(proposition, sides) = self.nodes[at] {
                    let sides = sides.map(|side| images[side]);
                    images[at] = branches.node(proposition, sides);
                }
            }
            labels.push(branches.into_label(images[self.nodes.len() - 1])?);
            for at in above {
                images[at] = FALSE;
            }
        }
        Ok(labels)
    }
}

/// The union of `labels`, without a diagram for each of the unions on the way.
pub fn union_of_many(labels: &[&Label]) -> Result<Label> {
    if labels.len() > Partition::FEW_LABELS {
        if let Some(union) = union_of_minterms(labels) {
            return union;
        }
        if let Some(partition) = Partition::of(labels) {
            return partition.union(|holders| !holders.is_empty());
        }
    }
    Label::union(labels.iter().copied())
}

/// Whether no letter is in two of `labels`.
pub fn are_disjoint(labels: &[&Label]) -> Result<bool> {
    if labels.len() > Partition::FEW_LABELS
        && let Some(partition) = Partition::of(labels)
    {
        return Ok(!partition.has_overlap());
    }
    let mut seen = Label::none();
    for label in labels {
        if !seen.and(label)?.is_empty() {
            return Ok(false);
        }
        seen = seen.or(label)?;
    }
    Ok(true)
}

/// The first proposition that a cursor is at, with the cursors for its being false and true. There
/// is none if all the labels have become true.
fn branch(labels: &[&Label], cursors: &[Cursor]) -> Option<(usize, [Vec<Cursor>; 2])> {
    let branch_at = |cursor: &Cursor| labels[cursor.label as usize].branch(cursor.node as usize);
    let first = cursors.iter().filter_map(branch_at).map(|(proposition, _)| proposition).min()?;
    let mut sides = [Vec::new(), Vec::new()];
    for cursor in cursors {
        let nodes = match branch_at(cursor) {
            Some((proposition, nodes)) if proposition == first => nodes,
            _ => [cursor.node as usize; 2],
        };
        for (side, node) in sides.iter_mut().zip(nodes) {
            if node != FALSE {
                side.push(Cursor { label: cursor.label, node: node as u32 });
            }
        }
    }
    Some((first, sides))
}

/// `leaf` and the nodes above it, in increasing order. They become [`TRUE`] in `images`.
fn ancestors(leaf: usize, parents: &[Vec<usize>], images: &mut [usize]) -> Vec<usize> {
    let mut found = Vec::new();
    let mut pending = vec![leaf];
    while let Some(node) = pending.pop() {
        if images[node] == FALSE {
            images[node] = TRUE;
            found.push(node);
            pending.extend(&parents[node]);
        }
    }
    order::sort(&mut found);
    found
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::automaton::{Letter, arbitrary};

    #[test]
    fn classes_and_unions_are_those_of_one_label_at_a_time() -> Result<()> {
        let rng = &mut fastrand::Rng::with_seed(1);
        for _ in 0..200 {
            let labels = Vec::from_iter((0..rng.usize(..7)).map(|_| arbitrary::label(rng, 5)));
            let labels = Vec::from_iter(&labels);
            let partition = Partition::with_spare_steps(&labels, 10_000).unwrap();
            let classes = partition.labels()?;
            for (class, holders) in classes.iter().zip(&partition.holders) {
                let mut expected = Label::all();
                for (at, &label) in labels.iter().enumerate() {
                    let side = if holders.contains(&at) { label.clone() } else { label.not() };
                    expected = expected.and(&side)?;
                }
                assert_eq!(*class, expected);
            }
            for letter in (0..32).map(Letter::numbered) {
                assert_eq!(classes.iter().filter(|class| class.contains(&letter)).count(), 1);
            }
            for (at, &label) in labels.iter().enumerate() {
                assert_eq!(partition.union(|holders| holders.contains(&at))?, *label);
            }
        }
        Ok(())
    }

    #[test]
    fn it_takes_linear_steps_on_disjoint_labels_and_gives_up_on_independent_ones() {
        let cube = |number: usize| Vec::from_iter((0..12).map(|bit| (bit, number >> bit & 1 == 1)));
        let disjoint = Vec::from_iter((0..4096).map(|number| Label::cube(&cube(number))));
        let partition = Partition::of(&Vec::from_iter(&disjoint)).unwrap();
        assert_eq!(partition.holders.len(), 4096);
        assert!(!partition.has_overlap());

        let independent = Vec::from_iter((0..40).map(|at| Label::literal(at, true)));
        assert!(Partition::in_place_of_pairs(&Vec::from_iter(&independent)).is_none());
    }
}
