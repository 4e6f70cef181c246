//! Following one run through the trees: the accepting run, or one that the user has chosen.

use super::chosen_run::ChosenRun;
use super::frame::Frame;
use super::settling::{Settled, holders, state_at};
use crate::analysis::Run;
use crate::automaton::{Kind, State};
use crate::construction::prose::list;
use crate::construction::{Colour, EventKind, NodeId, ShownNode, Snapshot};
use crate::draw::runs::set_name;
use crate::explorer::screen::{Focus, Why};
use std::borrow::Cow;

/// The letters that the frame's states have moved along. A construction may have a phase before that.
pub fn letters_moved(frame: &Frame) -> usize {
    let done = frame.stops().events_done(frame.reached());
    let is_to_come = frame.events()[done..].iter().any(|event| event.kind == EventKind::Moved);
    frame.cursor.letters - usize::from(is_to_come)
}

pub struct Followed<'a> {
    frame: &'a Frame,
    run: Cow<'a, Run>,
    settled: Option<Settled>,
    is_accepting: bool,
}

impl<'a> Followed<'a> {
    pub fn of(frame: &'a Frame, focus: &Focus) -> Option<Self> {
        if focus.why != Some(Why::Follow) {
            return None;
        }
        if focus.run.is_empty() {
            let verdict = frame.verdict()?;
            let (run, settled) =
                (Cow::Borrowed(verdict.accepting_run()?), verdict.settled().copied());
            return Some(Followed { frame, run, settled, is_accepting: true });
        }
        let mut kept = frame.chosen_run.borrow_mut();
        kept.take_if(|kept| kept.choice != focus.run);
        let chosen = kept.get_or_insert_with(|| {
            let repeating = frame.verdict().and_then(|verdict| verdict.repeating());
            ChosenRun::of(&frame.instance, &frame.word, repeating, &focus.run)
        });
        let ChosenRun { settled, is_accepting, .. } = *chosen;
        Some(Followed { frame, run: Cow::Owned(chosen.run.clone()), settled, is_accepting })
    }

    pub fn state_at(&self, letters: usize) -> Option<State> {
        (letters < self.run.prefix.len() || !self.run.cycle.is_empty())
            .then(|| state_at(&self.run, letters))
    }

    /// The nodes of `snapshot` that hold the run after `letters` letters, from the root down.
    pub fn holders<'s>(&self, snapshot: &'s Snapshot, letters: usize) -> Vec<&'s ShownNode> {
        let tree = self.settled.map_or(0, |settled| settled.node.0);
        let chain = self.state_at(letters).map(|state| holders(snapshot, tree, state));
        chain.into_iter().flatten().map(|at| &snapshot.nodes[at]).collect()
    }

    /// In a Streett tree, the node whose checklist it works down, and the child that holds it. That
    /// is the node in which it settles, once it is there, and until then the root.
    pub fn stage<'s>(&self, snapshot: &'s Snapshot, letters: usize) -> Option<[&'s ShownNode; 2]> {
        let chain = self.holders(snapshot, letters);
        let home =
            self.settled.filter(|settled| settled.since <= letters).map(|settled| settled.node);
        let depth = chain.iter().position(|node| Some(node.id) == home).unwrap_or(0);
        Some([*chain.get(depth)?, *chain.get(depth + 1)?])
            .filter(|[_, child]| child.index.is_some())
    }

    /// Its state now, and the deepest node that holds it or, in a Streett tree, the child at its stage.
    pub fn token(&self) -> Option<(NodeId, State)> {
        let (snapshot, here) = (&self.frame.snapshot, letters_moved(self.frame));
        let at_stage = self.stage(snapshot, here).map(|[_, child]| child);
        Some((at_stage.or_else(|| self.holders(snapshot, here).pop())?.id, self.state_at(here)?))
    }

    /// The node in which it has settled by now.
    pub fn home(&self) -> Option<NodeId> {
        self.settled
            .filter(|settled| settled.since <= self.frame.letters_done())
            .map(|settled| settled.node)
    }

    pub fn sentence(&self) -> String {
        let (frame, here) = (self.frame, letters_moved(self.frame));
        let whose = if self.is_accepting { "This accepting run" } else { "This run" };
        let Some(state) = self.state_at(here) else {
            return format!("{whose} died on letter {}. Pick another dot.", self.run.prefix.len());
        };
        let now = self.holders(&frame.snapshot, here);
        let mut sentence = format!("{whose} is in {}", frame.instance.captions[state.index()]);
        sentence.extend(
            now.last()
                .filter(|node| node.index.is_none())
                .map(|&node| format!(", in {}", self.called(node))),
        );
        sentence.extend(self.last_move(&now).map(|how| format!(": {how}")));
        sentence + ". " + &self.checklist().unwrap_or_default() + &self.outlook()
    }

    fn checklist(&self) -> Option<String> {
        let (snapshot, form) = (&self.frame.snapshot, self.frame.instance.form());
        let [node, child] = self.stage(snapshot, letters_moved(self.frame))?;
        let checklist = self
            .frame
            .instance
            .construction()
            .obligations(snapshot, snapshot.position(node.id)?)
            .checklist;
        let item = |index| {
            format!(
                "{}\u{a0}{}",
                if Some(index) > child.index { "☑" } else { "☐" },
                set_name(form, 'B', index)
            )
        };
        Some(format!(
            "Its checklist at {}: {}. ",
            self.called(node),
            list(checklist.into_iter().map(item))
        ))
    }

    fn called(&self, node: &ShownNode) -> String {
        match (self.frame.instance.terms().name, node.name, node.parent) {
            (_, Some(name), _) => format!("node {name}"),
            (Some(_), None, _) => "a new node".into(),
            (None, _, None) => "the set".into(),
            (None, _, Some(_)) => "the lower set".into(),
        }
    }

    /// How the last letter moved it among the children of the deepest node that kept it.
    fn last_move(&self, now: &[&ShownNode]) -> Option<String> {
        let frame = self.frame;
        let before = self.holders(&frame.before, frame.cursor.letters.checked_sub(1)?);
        let kept = before.iter().zip(now).take_while(|(old, new)| old.id == new.id).count();
        let keeper = now.get(kept.checked_sub(1)?).filter(|_| frame.cursor.moment.is_none())?;
        let form = frame.instance.form();
        let has_g = !matches!(form.kind, Kind::Buchi | Kind::GeneralizedBuchi);
        Some(match (before.get(kept), now.get(kept)) {
            (Some(old), _) if keeper.colour == Colour::Green && old.index.is_some() => {
                format!(
                    "all had paid, so {} turned green and starts a new round",
                    self.called(keeper)
                )
            }
            _ if keeper.colour == Colour::Green => format!("{} turned green", self.called(keeper)),
            (Some(old), Some(new)) if new.index < old.index => {
                match (frame.before.node(new.id), old.index) {
                    (None, Some(index)) => format!(
                        "it paid {}, and moved to a lower index",
                        set_name(form, 'B', index)
                    ),
                    _ => "it moved to a lower index".into(),
                }
            }
            (Some(_), Some(new)) if frame.before.node(new.id).is_some() => {
                "it moved to an older sibling".into()
            }
            (Some(_), Some(new)) if new.index.is_some() && has_g => {
                "a G made it start again".into()
            }
            (_, Some(new)) if new.index.is_some() => return None,
            (_, Some(_)) if frame.instance.terms().name.is_none() => "it has visited F".into(),
            (_, Some(_)) => "a visit to F took it down into a child".into(),
            (_, None) => return None,
        })
    }

    fn outlook(&self) -> String {
        let (Some(settled), Some(home)) =
            (self.settled, self.home().and_then(|id| self.frame.snapshot.node(id)))
        else {
            return match self.settled {
                Some(_) => "Step on, and watch it settle.".into(),
                None if self.is_accepting || self.run.cycle.is_empty() => {
                    "Pick a dot to follow the run through it.".into()
                }
                None => {
                    "From there it is not accepting, so it forces nothing. Pick another dot.".into()
                }
            };
        };
        let (home_name, terms) = (self.called(home), self.frame.instance.terms());
        let since = if settled.since == 0 {
            "the start".into()
        } else {
            format!("letter {}", settled.since)
        };
        let snapshot = &self.frame.snapshot;
        // Between two phases any node may be without children, so the tree's shape does not tell.
        let owes_nothing = snapshot.position(home.id).is_some_and(|at| {
            self.frame.instance.construction().obligations(snapshot, at).checklist.is_empty()
        });
        let why = match (settled.is_green, terms.name) {
            (false, _) => "Yet it is not green from there on, so this construction misses the run.",
            (true, None) => "That is green again and again.",
            _ if owes_nothing => {
                "It is a leaf, which only has to last, so it turns green again and again."
            }
            _ => "No child of it does, so it turns green again and again.",
        };
        format!("From {since} on, {home_name} keeps it for good. {why}")
    }
}
