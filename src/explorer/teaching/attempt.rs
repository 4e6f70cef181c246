//! "Build the next tree": the student's attempt, and how it is checked.

use crate::automaton::{Bits, Set};
use crate::construction::{Colour, Identity, Index, Name, NodeId, ShownNode, Snapshot};
use crate::explorer::stepping::{Cursor, Frame, Moment};
use crate::verify::{BrokenRule, first_broken_rule};
use serde::{Deserialize, Serialize};
use std::ops::Range;
use std::rc::Rc;

/// The student's nodes count from here, clear of the construction's own.
const FIRST_IDENTITY: u32 = 1 << 30;
const MOST_NODES: usize = 200;

/// A change to the selected node.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Shaping {
    /// It joins the node and its ancestors, or leaves the node and its descendants.
    ToggleState(usize),
    ToggleGreen,
    SetIndex(Index),
    SetName(Option<Name>),
    /// The youngest child, with the node's states.
    AddChild,
    Remove,
    MoveLeft,
    MoveRight,
}

/// Anything that the student does in an attempt. The list of these is how an attempt is stored.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Work {
    Select(NodeId),
    Shape(Shaping),
    Check,
    Hint,
    Reveal,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Status {
    Open,
    /// The first rule that the attempt breaks, and whether its hint has been asked for.
    Wrong(Rc<BrokenRule>, bool),
    Right,
    Revealed,
}

#[derive(Clone, PartialEq)]
pub struct Attempt {
    /// At the end of the step that is being built.
    pub goal: Rc<Frame>,
    /// The phase to do, or `None` to do the whole step at once.
    pub phase: Option<usize>,
    /// The trees that the attempt starts from.
    pub start: Rc<Snapshot>,
    pub trees: Snapshot,
    pub selected: Option<NodeId>,
    pub status: Status,
    /// All that was done to it so far.
    pub work: Vec<Work>,
    made: u32,
}

impl Attempt {
    pub fn on(goal: Rc<Frame>, phase: Option<usize>) -> Self {
        let earlier = phase.and_then(|phase| phase.checked_sub(1));
        let after_earlier =
            |phase| goal.at(Cursor::at(goal.cursor.letters, Moment::end_of(phase))).ok();
        let start =
            earlier.and_then(after_earlier).map_or(Rc::clone(&goal.before), |frame| frame.snapshot);
        let mut trees = (*start).clone();
        for node in trees.nodes.iter_mut().filter(|_| earlier.is_none()) {
            node.colour = Colour::Yellow;
        }
        let selected = trees.nodes.first().map(|root| root.id);
        Attempt {
            goal,
            phase,
            start,
            trees,
            selected,
            status: Status::Open,
            work: Vec::new(),
            made: 0,
        }
    }

    /// With `work` done to it.
    pub fn after(goal: Rc<Frame>, phase: Option<usize>, work: &[Work]) -> Self {
        let mut attempt = Attempt::on(goal, phase);
        for piece in work {
            attempt.perform(piece.clone());
        }
        attempt
    }

    pub fn is_over(&self) -> bool {
        matches!(self.status, Status::Right | Status::Revealed)
    }

    /// The phase after this one, unless the step ends with it.
    pub fn next_phase(&self) -> Option<usize> {
        self.phase.map(|phase| phase + 1).filter(|&next| next < self.goal.stops().phases)
    }

    /// Whether the whole step is done.
    pub fn is_complete(&self) -> bool {
        self.is_over() && self.next_phase().is_none()
    }

    /// Where the student stands while working on it.
    pub fn cursor(&self) -> Cursor {
        Cursor::after(self.goal.cursor.letters - 1)
    }

    /// Whether the tree is no longer the one that its status is about.
    pub fn has_changed_since_the_check(&self) -> bool {
        let mut since = self.work.iter().rev().take_while(|&work| *work != Work::Check);
        since.any(|work| matches!(work, Work::Shape(_)))
    }

    pub fn perform(&mut self, work: Work) {
        if self.is_over() {
            return;
        }
        match &work {
            Work::Select(node) => self.selected = Some(*node),
            Work::Shape(shaping) => self.shape(shaping.clone()),
            Work::Check => self.check(),
            Work::Hint => self.hint(),
            Work::Reveal => self.finish(Status::Revealed),
        }
        self.work.push(work);
    }

    fn check(&mut self) {
        let (instance, Some(step)) = (&self.goal.instance, &self.goal.step) else { return };
        match first_broken_rule(
            instance.construction(),
            &**step,
            self.phase,
            &self.trees,
            &instance.captions,
        ) {
            None => self.finish(Status::Right),
            Some(broken) => {
                let node = broken.node.and_then(|at| self.trees.nodes.get(at));
                self.selected = node.map(|node| node.id).or(self.selected);
                self.status = Status::Wrong(Rc::new(broken), false);
            }
        }
    }

    fn hint(&mut self) {
        if let Status::Wrong(_, has_hint) = &mut self.status {
            *has_hint = true;
        }
    }

    fn finish(&mut self, status: Status) {
        let moment = self.phase.map(Moment::end_of);
        if let Ok(solution) = self.goal.at(Cursor { moment, ..self.goal.cursor }) {
            (self.trees, self.selected, self.status) = ((*solution.snapshot).clone(), None, status);
        }
    }

    /// The node and its descendants.
    fn subtree(&self, at: usize) -> Range<usize> {
        let below = self.trees.nodes[at + 1..]
            .iter()
            .take_while(|node| node.parent.is_some_and(|parent| parent >= at));
        at..at + 1 + below.count()
    }

    fn shape(&mut self, shaping: Shaping) {
        let Some(at) = self.selected.and_then(|id| self.trees.position(id)) else { return };
        let instance = &self.goal.instance;
        let pairs = instance.form().conditions[self.trees.nodes[at].id.0].len();
        let (subtree, ancestry) = (self.subtree(at), Vec::from_iter(self.trees.ancestry(at)));
        let siblings =
            self.trees.nodes[at].parent.into_iter().flat_map(|parent| self.trees.children(parent));
        let siblings: Vec<Range<usize>> = siblings.map(|sibling| self.subtree(sibling)).collect();
        // Positions change below, so parents are remembered by identity meanwhile.
        let parent_of = |node: &ShownNode| node.parent.map(|parent| self.trees.nodes[parent].id);
        let mut nodes: Vec<_> =
            self.trees.nodes.iter().map(|node| (node.clone(), parent_of(node))).collect();
        let (node, parent) = &mut nodes[at];
        match shaping {
            // A link may say anything.
            Shaping::ToggleState(state) if state >= instance.captions.len() => {}
            Shaping::SetIndex(index) if index.0 as usize > pairs || node.index.is_none() => {}
            Shaping::ToggleState(state) if node.states.contains(state) => nodes[subtree]
                .iter_mut()
                .for_each(|(node, _)| node.states.subtract(&Bits::of([state]))),
            Shaping::ToggleState(state) => {
                ancestry.into_iter().for_each(|above| nodes[above].0.states.insert(state))
            }
            Shaping::ToggleGreen if node.colour != Colour::Green => node.colour = Colour::Green,
            Shaping::ToggleGreen if self.goal.before.node(node.id).is_some() => {
                node.colour = Colour::Yellow
            }
            Shaping::ToggleGreen => node.colour = Colour::Red,
            Shaping::SetIndex(index) => node.index = Some(index),
            Shaping::SetName(name) => (node.name, node.bucket) = (name, None),
            Shaping::AddChild if self.trees.nodes.len() < MOST_NODES => {
                let id = NodeId(node.id.0, Identity(FIRST_IDENTITY + self.made));
                let index = node.index.and(Some(Index::ZERO));
                let child = ShownNode {
                    id,
                    name: None,
                    bucket: None,
                    index,
                    colour: Colour::Red,
                    ..node.clone()
                };
                let parent = Some(node.id);
                nodes.insert(subtree.end, (child, parent));
                (self.selected, self.made) = (Some(id), self.made + 1);
            }
            Shaping::AddChild => {}
            Shaping::Remove => {
                self.selected = *parent;
                nodes.drain(subtree);
            }
            Shaping::MoveLeft => {
                let left = siblings.iter().find(|sibling| sibling.end == subtree.start);
                left.into_iter()
                    .for_each(|left| nodes[left.start..subtree.end].rotate_left(left.len()));
            }
            Shaping::MoveRight => {
                let right = siblings.iter().find(|sibling| sibling.start == subtree.end);
                right
                    .into_iter()
                    .for_each(|right| nodes[subtree.start..right.end].rotate_left(subtree.len()));
            }
        }
        let position = |id: NodeId| nodes.iter().position(|(node, _)| node.id == id);
        let relinked = nodes
            .iter()
            .map(|(node, parent)| ShownNode { parent: parent.and_then(position), ..node.clone() });
        self.trees.nodes = relinked.collect();
    }
}
