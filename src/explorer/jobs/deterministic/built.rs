//! Building the automaton, and finding the tree of a state.

use crate::automaton::{Automaton, Letter, State, Word};
use crate::compact::Techniques;
use crate::construction::{Kind, Method, Name, Snapshot};
use crate::determinize::{Explored, Output, Progress, Settings, Sink, explore};
use crate::draw::graph;
use crate::draw::scene::{Scene, Size};
use crate::draw::states::{picture_of_state, scene_with_trees};
use crate::error::Result;
use crate::explorer::document::Document;
use crate::explorer::stepping::Instance;
use crate::limits::Limits;
use crate::output;
use serde::{Deserialize, Serialize};
use std::rc::Rc;

pub(super) const ROOM: Size = Size { width: 860.0, height: 460.0 };
/// Past this many states, each shows only its number.
pub const MOST_WITH_TREES: usize = 20;

/// Which automaton to build.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Build {
    /// `Rabin` stands for the construction's own condition, and `Parity` ranks the nodes of the µSTS.
    pub output: Output,
    pub complement: bool,
}

impl Build {
    /// The construction whose states the automaton has.
    pub fn method(self, stepped: Method) -> Option<Method> {
        match (self.output, stepped.kind) {
            (Output::Compact, _) => None,
            (Output::Parity, Kind::Musts) => Some(Method { kind: Kind::RankedMusts, ..stepped }),
            _ => Some(stepped),
        }
    }
}

pub struct Deterministic {
    /// `None` in compact mode, whose states stand for no one tree.
    pub(super) instance: Option<Rc<Instance>>,
    pub(super) complement: bool,
    pub(super) limits: Limits,
    pub(super) automaton: Automaton,
    pub(super) pair_names: Vec<(usize, Name)>,
    pub(super) sink: Sink,
    /// For each state but the first, the state and letter before it on a shortest word.
    reached_by: Vec<Option<(State, Letter)>>,
    pub(super) drawing: graph::Excerpt,
    with_trees: Option<Scene>,
}

fn run(
    input: &Automaton,
    method: Option<Method>,
    complement: bool,
    limits: Limits,
    progress: &mut dyn FnMut(Progress),
) -> Result<Explored> {
    match method {
        Some(method) => explore(input, method, complement, &limits, progress),
        None => {
            let settings =
                Settings { output: Output::Compact, complement, limits, ..Settings::default() };
            output::build(input, &settings, Techniques::ALL, progress)
        }
    }
}

impl Deterministic {
    pub fn build(
        document: &Rc<Document>,
        stepped: Method,
        build: Build,
        limits: Limits,
        progress: &mut dyn FnMut(Progress),
    ) -> Result<Self> {
        let method = build.method(stepped);
        let Explored { automaton, pair_names, sink } =
            run(document.input(), method, build.complement, limits, progress)?;
        let letters: Vec<Letter> =
            automaton.labels.iter().map(|label| automaton.alphabet.representative(label)).collect();
        let mut reached_by = vec![None; automaton.state_count()];
        let mut queue = std::collections::VecDeque::from_iter(automaton.initial.iter().copied());
        while let Some(state) = queue.pop_front() {
            for edge in automaton.edges_from(state) {
                if !automaton.initial.contains(&edge.to) && reached_by[edge.to.index()].is_none() {
                    reached_by[edge.to.index()] =
                        Some((state, letters[edge.label.index()].clone()));
                    queue.push_back(edge.to);
                }
            }
        }
        Ok(Deterministic {
            instance: method.map(|method| Instance::new(document, method)).transpose()?,
            complement: build.complement,
            limits,
            automaton,
            pair_names,
            sink,
            reached_by,
            drawing: graph::Excerpt::within(ROOM),
            with_trees: None,
        })
    }

    pub(super) fn word_to(&self, state: State) -> Word {
        let steps = std::iter::successors(self.reached_by[state.index()].as_ref(), |(from, _)| {
            self.reached_by[from.index()].as_ref()
        });
        let mut prefix: Vec<Letter> = steps.map(|(_, letter)| letter.clone()).collect();
        prefix.reverse();
        Word { prefix, cycle: Vec::new() }
    }

    pub(super) fn tree_of(&self, state: State) -> Option<(&Instance, Snapshot)> {
        let (instance, word) = (self.instance.as_deref()?, self.word_to(state));
        let construction = instance.construction();
        let reached = word
            .written()
            .try_fold(construction.first(), |at, letter| construction.next(&at, letter))
            .ok()?;
        Some((instance, picture_of_state(construction, &reached, &self.automaton)))
    }

    pub(super) fn notation_of(&self, state: State) -> Option<String> {
        self.tree_of(state).map(|(instance, snapshot)| instance.construction().notation(&snapshot))
    }

    pub(super) fn is_parity(&self) -> bool {
        self.automaton.acceptance.name().is_some_and(|name| name.starts_with("parity"))
    }

    /// The graph with its tree in each state, if the states are trees and few.
    pub(super) fn scene_with_trees(&mut self) -> Option<&Scene> {
        if self.with_trees.is_none() && self.automaton.state_count() <= MOST_WITH_TREES {
            self.with_trees =
                scene_with_trees(&self.automaton, self.instance.as_ref()?.construction()).ok();
        }
        self.with_trees.as_ref()
    }
}
