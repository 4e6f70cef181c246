//! What a step reports. Sentences, animation and breakpoints all read these events.

use super::prose::{name_in, nodes};
use super::{Colour, Index, Name, NodeId, Snapshot};
use crate::automaton::Bits;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum EventKind {
    /// Every set became its successors. `states` are now the root's.
    Moved,
    /// `states` of `node` are in F, and were copied to its child `to`.
    Branched,
    /// `states` met the B of `node`, and left it for its new sibling `to`.
    Done,
    /// `states` met a G that `node` must avoid, and start again in its new sibling `to`.
    Reset,
    /// `states` left `node`, because its sibling `to` has them.
    Merged,
    /// `node` had no states left, and went with its descendants.
    Removed,
    /// `node` turned green, and lost any descendants.
    Green,
    /// New nodes grew under the leaf `node`, down to `to`.
    Grown,
    /// The spine from `node` joined another. `to` is the same node, labelled with its new name.
    Grafted,
    /// The new nodes from `node` down to `to` got names. With no `node`, the tree got its ranks.
    Named,
}

/// What a node was called when an event mentioned it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Label {
    pub name: Option<Name>,
    pub index: Option<Index>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Event {
    /// Its position among the construction's phases.
    pub phase: usize,
    pub kind: EventKind,
    pub tree: usize,
    pub node: Option<NodeId>,
    pub to: Option<NodeId>,
    /// Those of `node` and of `to`.
    pub labels: [Label; 2],
    pub states: Bits,
}

impl Event {
    /// The watcher fills in the phase.
    pub(super) fn new(kind: EventKind, tree: usize) -> Self {
        let (labels, states) = Default::default();
        Event { phase: 0, kind, tree, node: None, to: None, labels, states }
    }

    pub(super) fn at(self, (node, label): (NodeId, Label)) -> Self {
        Event { node: Some(node), labels: [label, self.labels[1]], ..self }
    }

    pub(super) fn towards(self, (to, label): (NodeId, Label)) -> Self {
        Event { to: Some(to), labels: [self.labels[0], label], ..self }
    }

    pub(super) fn with(self, states: Bits) -> Self {
        Event { states, ..self }
    }
}

/// Watches a step. Everything comes as a function, so that `()`, which calls none, costs nothing.
pub trait Watcher {
    /// `picture` has at least the event's tree, as the event left it.
    fn event(&mut self, _event: impl FnOnce() -> Event, _picture: impl FnOnce() -> Snapshot) {}

    fn phase_ended(&mut self, _picture: impl FnOnce() -> Snapshot) {}
}

impl Watcher for () {}

/// A step that is over, for the sentences about it.
pub struct Record {
    pub before: Snapshot,
    pub events: Vec<Event>,
    pub after: Snapshot,
}

impl Record {
    pub fn of_kind(&self, kind: EventKind) -> impl Iterator<Item = &Event> {
        self.events.iter().filter(move |event| event.kind == kind)
    }

    /// Which nodes turned green, under the names that they have when the step is over.
    pub fn green_in_words(&self) -> String {
        let after = &self.after;
        let green = after.nodes.iter().filter(|node| node.colour == Colour::Green);
        let names = green.filter_map(|node| Some(name_in(node.name?, node.id.0, after.trees)));
        let was_green_in_passing = self.of_kind(EventKind::Green).next().is_some();
        nodes(names, ["turned green"; 2]).unwrap_or_else(|| {
            // A node that is renamed later in the step ends it red.
            if was_green_in_passing { "no node is green" } else { "no node turned green" }.into()
        })
    }
}
