//! Phases 1 to 5 of a step, on one tree. Phase 6 is in `naming`.

use super::{Colour, Event, Index, Its, NodeRef, Observer, Options, Phase, Slot, Switch, Tree};
use crate::automaton::{Bits, Set};

#[derive(Clone, Copy)]
pub(super) struct Rules {
    pub options: Options,
    pub bucket_size: u32,
}

/// Buffers that outlive a step, so that a step allocates nothing.
#[derive(Clone, Debug, Default)]
pub(super) struct Scratch {
    pub slots: Vec<Slot>,
    pub taken: Bits,
}

/// One phase at work on one tree.
pub(super) struct Step<'a, S, O> {
    pub tree: &'a mut Tree<S>,
    pub its: &'a mut Its<S>,
    pub rules: Rules,
    pub scratch: &'a mut Scratch,
    pub phase: Phase,
    pub number: usize,
    pub observer: &'a mut O,
}

impl<S: Set, O: Observer<S>> Step<'_, S, O> {
    /// 1. Replace every state set by its successors.
    pub fn subset(&mut self, successors: &impl Fn(&S) -> S) {
        let Some(root) = self.tree.root() else { return };
        let before = self.tree[root].states.clone();
        // Most nodes of a spine hold the same states as the one above.
        let mut last = (S::default(), S::default());
        for node in self.tree.stored_mut() {
            if node.states != last.0 {
                last = (node.states.clone(), successors(&node.states));
            }
            node.states.clone_from(&last.1);
        }
        self.report(Event::Moved { before, after: self.tree[root].states.clone() });
    }

    /// 2. States that visited B move on to the next index, and those that visited G start again.
    pub fn expand(&mut self) {
        self.top_down(|step, parent| {
            let mut next = step.tree[parent].first_child;
            while let Some(child) = next {
                if !step.tree.is_new(child) && step.tree[child].index != Index::ZERO {
                    step.expand_child(parent, child);
                }
                next = step.tree[child].next_sibling;
            }
        });
    }

    fn expand_child(&mut self, parent: Slot, child: Slot) {
        let (index, path) = (self.tree[child].index, self.tree[child].path);
        let from = self.describe(child);

        let done = self.tree[child].states.intersection(&self.its.pair(index).b);
        if !done.is_empty() {
            let next_index = self.its.next_below(self.tree[parent].path, index);
            let to = self.move_to_new_sibling(parent, child, next_index, &done);
            self.report(Event::Done { from, to, states: done });
            if self.as_printed(Switch::C3) {
                return;
            }
        }

        let forbidden = if self.as_printed(Switch::C4) {
            &self.its.pair(index).g
        } else {
            self.its.forbidden(path)
        };
        let reset = self.tree[child].states.intersection(forbidden);
        if !reset.is_empty() {
            let same_index =
                if self.as_printed(Switch::C2) { self.tree[parent].index } else { index };
            let to = self.move_to_new_sibling(parent, child, same_index, &reset);
            self.report(Event::Reset { from, to, states: reset });
        }
    }

    fn move_to_new_sibling(
        &mut self,
        parent: Slot,
        child: Slot,
        index: Index,
        states: &S,
    ) -> NodeRef {
        self.tree.remove_states(child, states);
        let sibling = self.add_child(parent, index, states.clone());
        self.describe(sibling)
    }

    /// 3. A state that siblings share stays in the one with the lowest index, the oldest of those.
    pub fn horizontal_merge(&mut self) {
        if let Some(root) = self.tree.root() {
            self.remove_if_empty(root);
        }
        let mut siblings = std::mem::take(&mut self.scratch.slots);
        self.top_down(|step, parent| {
            let Some(first) = step.tree[parent].first_child else { return };
            // An only child holds its parent's states, so it has nothing to lose.
            if step.tree[first].next_sibling.is_some() {
                siblings.clear();
                siblings.extend(step.tree.children(parent));
                siblings.sort_unstable_by_key(|&child| {
                    (step.tree[child].index, step.tree[child].identity)
                });
                step.merge_siblings(&siblings);
            }
        });
        self.scratch.slots = siblings;
    }

    /// `siblings` are in order of precedence.
    fn merge_siblings(&mut self, siblings: &[Slot]) {
        let mut claimed = S::default();
        for (at, &sibling) in siblings.iter().enumerate() {
            if self.tree[sibling].states.intersects(&claimed) {
                for &keeper in &siblings[..at] {
                    let states = self.tree[sibling].states.intersection(&self.tree[keeper].states);
                    if !states.is_empty() {
                        self.tree.remove_states(sibling, &states);
                        self.report(Event::Merged {
                            from: self.describe(sibling),
                            to: self.describe(keeper),
                            states,
                        });
                    }
                }
            }
            claimed.union_with(&self.tree[sibling].states);
        }
        for &sibling in siblings {
            self.remove_if_empty(sibling);
        }
    }

    fn remove_if_empty(&mut self, node: Slot) {
        if self.tree[node].states.is_empty() {
            self.tree.remove(node);
            self.report(Event::Removed { node: self.describe(node) });
        }
    }

    /// 4. An old node whose children all have index 0 loses its descendants and turns green.
    pub fn vertical_merge(&mut self) {
        self.top_down(|step, node| {
            let leftmost = step.tree[node].first_child;
            // The leftmost child has the highest index.
            let all_zero = match leftmost {
                Some(child) => step.tree[child].index == Index::ZERO,
                None => !step.as_printed(Switch::C5),
            };
            if all_zero && !step.tree.is_new(node) {
                step.tree.remove_descendants(node);
                step.tree[node].colour = Colour::Green;
                step.report(Event::Green { node: step.describe(node), leaf: leftmost.is_none() });
            }
        });
    }

    /// 5. Procedure 2: extend every leaf by the largest index in its Mini, until that is empty.
    pub fn grow(&mut self) {
        let mut next = self.tree.root();
        while let Some(node) = next {
            next = self.tree.next(node);
            if self.tree[node].first_child.is_none() {
                let mut last = node;
                while let Some(&index) = self.its.mini(self.tree[last].path).last() {
                    last = self.add_child(last, index, self.tree[node].states.clone());
                }
                if last != node {
                    self.report(Event::Grown {
                        leaf: self.describe(node),
                        last: self.describe(last),
                    });
                }
            }
        }
    }

    /// Visits the nodes in preorder. `visit` may change the children of the node that it is given.
    #[inline]
    fn top_down(&mut self, mut visit: impl FnMut(&mut Self, Slot)) {
        let mut next = self.tree.root();
        while let Some(node) = next {
            visit(self, node);
            next = self.tree.next(node);
        }
    }

    fn add_child(&mut self, parent: Slot, index: Index, states: S) -> Slot {
        let path = self.its.extend(self.tree[parent].path, index);
        self.tree.add(Some(parent), index, path, states)
    }

    pub fn as_printed(&self, switch: Switch) -> bool {
        self.rules.options.as_printed.has(switch)
    }

    pub fn describe(&self, node: Slot) -> NodeRef {
        NodeRef::from(&self.tree[node])
    }

    #[inline]
    pub fn report(&mut self, event: Event<S>) {
        self.observer.event(self.phase, self.number, self.tree, event);
    }
}
