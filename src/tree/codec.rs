//! The stored form of a forest: a few bytes that are equal exactly when the forests are the same
//! state of the deterministic automaton.
//!
//! Nodes follow in preorder, each as its index with two bits of shape, then its name and colour or
//! its rank. Only a leaf stores its states, since an inner node holds the union of its children's.

use super::{Colour, Construction, Forest, Identity, Index, Name, PathId, Slot, Tree};
use crate::automaton::Set;

/// What tells the nodes of a stored tree apart.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Labelling {
    /// Names and colours, for Rabin acceptance.
    Names,
    /// Ranks by age over the whole forest, for parity. A decoded node's identity is its rank from 0.
    Ranks,
}

const HAS_CHILD: u64 = 2;
const HAS_SIBLING: u64 = 1;

impl<S: Set> Construction<S> {
    /// Replaces the contents of `bytes`. The forest of empty trees has no bytes.
    pub fn encode(&self, forest: &Forest<S>, bytes: &mut Vec<u8>, ranks: &mut Vec<u32>) {
        bytes.clear();
        if self.labelling == Labelling::Ranks {
            rank_by_age(forest, ranks);
        }
        let mut new_before = 0;
        for tree in forest {
            let mut previous = 0;
            for slot in tree.preorder() {
                let node = &tree[slot];
                let shape = node.first_child.map_or(0, |_| HAS_CHILD)
                    | node.next_sibling.map_or(0, |_| HAS_SIBLING);
                put(bytes, u64::from(node.index.0) << 2 | shape);
                match self.labelling {
                    Labelling::Names => {
                        // Names mostly count up along a spine, which 0 stands for.
                        let name = node.name.map_or(0, |name| u64::from(name.0));
                        put(
                            bytes,
                            if name == previous + 1 { 0 } else { name * 3 } + node.colour as u64,
                        );
                        previous = name;
                    }
                    Labelling::Ranks => put(bytes, ranks[age(tree, slot, new_before)].into()),
                }
                if node.first_child.is_none() {
                    self.put_states(bytes, &node.states);
                }
            }
            new_before += tree.made_in_step();
        }
    }

    /// Replaces the trees of `forest`, which must have one for each condition.
    pub fn decode(&mut self, mut bytes: &[u8], forest: &mut Forest<S>) {
        forest.iter_mut().for_each(Tree::clear);
        if bytes.is_empty() {
            return;
        }
        for (number, tree) in forest.iter_mut().enumerate() {
            self.decode_tree(&mut bytes, number, tree);
        }
        if self.labelling == Labelling::Ranks {
            let nodes = forest.iter().map(Tree::stored).sum::<usize>();
            forest.iter_mut().for_each(|tree| tree.next_identity = nodes as u32);
        }
    }

    fn decode_tree(&mut self, bytes: &mut &[u8], number: usize, tree: &mut Tree<S>) {
        let (mut parent, mut previous) = (None::<Slot>, 0);
        loop {
            let (header, label) = (take(bytes), take(bytes));
            let index = Index((header >> 2) as u32);
            let path = self.its[number]
                .extend(parent.map_or(PathId::ROOT, |parent| tree[parent].path), index);
            let mut slot = tree.add(parent, index, path, S::default());
            let node = &mut tree[slot];
            // Until the step begins, this flag is free to say that a sibling is still to come.
            node.was_head = header & HAS_SIBLING != 0;
            match self.labelling {
                Labelling::Names => {
                    previous = if label < 3 { previous + 1 } else { (label / 3) as u32 };
                    node.name = Some(Name(previous));
                    node.colour =
                        [Colour::Red, Colour::Yellow, Colour::Green][(label % 3) as usize];
                }
                Labelling::Ranks => node.identity = Identity(label as u32),
            }
            if header & HAS_CHILD != 0 {
                parent = Some(slot);
                continue;
            }
            node.states = self.take_states(bytes);
            // Hand the states up from each subtree that this leaf completes.
            loop {
                let Some(above) = tree[slot].parent else { return };
                let states = tree[slot].states.clone();
                tree[above].states.union_with(&states);
                if tree[slot].was_head {
                    parent = Some(above);
                    break;
                }
                slot = above;
            }
        }
    }

    fn fits_a_word(&self) -> bool {
        self.form().automaton.state_count() <= 64
    }

    /// A wide set is stored as the gaps between its members, since leaves are disjoint and so sparse.
    fn put_states(&self, bytes: &mut Vec<u8>, states: &S) {
        if self.fits_a_word() {
            return put(bytes, states.convert());
        }
        let mut previous = 0;
        for next in states.iter().map(|state| state as u64 + 1) {
            put(bytes, next - previous);
            previous = next;
        }
        put(bytes, 0);
    }

    fn take_states(&self, bytes: &mut &[u8]) -> S {
        if self.fits_a_word() {
            return take(bytes).convert();
        }
        let gaps = std::iter::repeat_with(|| take(bytes) as usize).take_while(|&gap| gap > 0);
        S::of(gaps.scan(0, |next, gap| {
            *next += gap;
            Some(*next - 1)
        }))
    }
}

/// A node's place in the order of creation over the whole forest. Trees number their new nodes
/// apart, so those of a later tree are moved past the `new_before` of the earlier ones.
fn age<S: Set>(tree: &Tree<S>, node: Slot, new_before: usize) -> usize {
    tree[node].identity.0 as usize + if tree.is_new(node) { new_before } else { 0 }
}

/// Fills `ranks` so that `ranks[age]` is the number of older nodes in the forest.
fn rank_by_age<S: Set>(forest: &Forest<S>, ranks: &mut Vec<u32>) {
    ranks.clear();
    let mut new_before = 0;
    for tree in forest {
        ranks.resize(tree.next_identity as usize + new_before, 0);
        tree.preorder().for_each(|node| ranks[age(tree, node, new_before)] = 1);
        new_before += tree.made_in_step();
    }
    let mut older = 0;
    for rank in ranks {
        (*rank, older) = (older, older + *rank);
    }
}

/// Seven bits to a byte, lowest first.
#[inline]
pub fn put(bytes: &mut Vec<u8>, mut number: u64) {
    while number >= 0x80 {
        bytes.push(number as u8 | 0x80);
        number >>= 7;
    }
    bytes.push(number as u8);
}

/// The inverse of [`put`].
#[inline]
pub fn take(bytes: &mut &[u8]) -> u64 {
    let (mut number, mut shift) = (0, 0);
    while let Some((&byte, rest)) = bytes.split_first() {
        *bytes = rest;
        number |= u64::from(byte & 0x7f) << shift;
        shift += 7;
        if byte < 0x80 {
            break;
        }
    }
    number
}
