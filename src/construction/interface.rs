//! All that front ends know of a construction. `captions[q]` is what sentences call state q of
//! [`Construction::form`], and `at` is a node's position in its snapshot.

use super::definition::Fact;
use super::{Event, Invariant, Method, Name, Obligations, Snapshot, Terms};
use crate::automaton::{Letter, StreettForm, Word};
use crate::error::Result;
use serde::{Deserialize, Serialize};
use std::any::Any;
use std::fmt;
use std::rc::Rc;

/// A state of the deterministic automaton, cheap to clone. It keeps its nodes' identities, and
/// means something only to the construction that made it.
#[derive(Clone, Debug)]
pub struct Macrostate {
    pub(super) state: Rc<dyn Any>,
    pub(super) priority: Option<u32>,
}

pub trait Construction {
    fn method(&self) -> Method;

    /// The automaton whose states the nodes hold. A Büchi automaton has the one pair (Q, F).
    fn form(&self) -> &Rc<StreettForm>;

    /// If the input had to be converted to Büchi, a sentence that says so. The form's `origin` is
    /// then not about the input.
    fn conversion(&self) -> Option<String>;

    fn terms(&self) -> &Terms;

    fn first(&self) -> Macrostate;

    /// Quick: it reports nothing.
    fn next(&self, from: &Macrostate, letter: &Letter) -> Result<Macrostate>;

    /// The same step with its events.
    fn step(&self, from: &Macrostate, letter: &Letter) -> Result<Box<dyn Step>>;

    fn snapshot(&self, state: &Macrostate) -> Snapshot;

    /// Under a parity condition, the priority of the step that led to `state`, before renumbering.
    fn priority(&self, state: &Macrostate) -> Option<u32>;

    /// Bytes that are equal exactly for pictures of the same state of the deterministic automaton.
    fn key(&self, snapshot: &Snapshot) -> Box<[u8]>;

    /// One line, without the priority. The snapshot may be from the middle of a step.
    fn notation(&self, snapshot: &Snapshot) -> String {
        self.terms().notation.write(snapshot, &self.form().automaton)
    }

    /// A line of a trace: the notation, and then any priority in brackets.
    fn line(&self, state: &Macrostate) -> String {
        let priority = self.priority(state).map(|priority| format!(" [{priority}]"));
        self.notation(&self.snapshot(state)) + &priority.unwrap_or_default()
    }

    fn obligations(&self, snapshot: &Snapshot, at: usize) -> Obligations;

    /// What there is to know of one node.
    fn facts(&self, snapshot: &Snapshot, at: usize, captions: &[String]) -> Vec<Fact>;

    fn invariants(&self, state: &Macrostate) -> Vec<Invariant>;

    /// Runs until a state repeats at the same place in the cycle. It gives up `most` letters past
    /// those that are written.
    fn run_lasso(&self, word: &Word, most: usize) -> Result<Loop>;

    /// The most nodes that a state can have.
    fn most_nodes(&self) -> usize;
}

impl fmt::Debug for dyn Construction {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Construction").field("method", &self.method()).finish_non_exhaustive()
    }
}

/// The step on one letter. Its sentences and pictures are made only when they are asked for.
pub trait Step {
    fn target(&self) -> &Macrostate;

    /// The source and the target.
    fn ends(&self) -> [&Snapshot; 2];

    /// In order. Links count events, so the µSTS's must never change.
    fn events(&self) -> &[Event];

    /// The trees when the phases before `phase` are over, and the first `events` events of the whole
    /// step have happened. If those include all of `phase`'s, the trees at its end.
    fn snapshot_at(&self, phase: usize, events: usize) -> Snapshot;

    /// The trees at the end of each phase.
    fn phase_ends(&self) -> Vec<Snapshot>;

    fn sentence(&self, event: usize, captions: &[String]) -> String;

    /// The whole step in one line, to follow "After a: ", with any priority and its reason.
    fn summary(&self, captions: &[String]) -> String;

    /// "It is green, because …", for a snapshot of this step that was taken in `phase`.
    fn why_colour(&self, snapshot: &Snapshot, at: usize, phase: usize) -> String;
}

/// After `start` letters and after `start + length`, the state and the place in the word agree.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Loop {
    pub start: usize,
    pub length: usize,
    pub accepted: bool,
    /// A sentence in the construction's terms.
    pub reason: String,
    /// For each name or rank that occurs in the loop, in order. Under C6 as printed, where an
    /// unused name accepts, also for the first of those in each tree.
    pub fates: Vec<Fate>,
}

/// What happens to one name or rank in a round of the loop. Ranks run over all trees, and count as
/// those of tree 0.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Fate {
    pub tree: usize,
    pub name: Name,
    /// Whether it accepts the word.
    pub accepts: bool,
    /// A few words, such as "green, but also red".
    pub why: String,
}
