//! The verdict on a lasso word with its reason, checked against the input without trees.

use super::instance::Instance;
use super::settling::{Settled, settled};
use crate::analysis::{Run, accepts};
use crate::automaton::Word;
use crate::construction::{Colour, Loop, NodeId};
use crate::error::{Error, Result};
use crate::verify::{FailingRun, failing_runs};
use rustc_hash::FxHashSet;
use serde::{Deserialize, Serialize};
use std::cell::OnceCell;
use std::ops::Range;
use std::rc::Rc;

/// Nodes to step through before giving up on a repeat.
const NODE_BUDGET: usize = 1_000_000;
const MOST_FAILING_RUNS: usize = 4;

pub struct Verdict {
    instance: Rc<Instance>,
    word: Rc<Word>,
    /// What the construction says.
    pub trees: Result<Loop>,
    /// An accepting run through the states that the nodes hold, if there is one.
    pub run: Result<Option<Run>>,
    /// Whether the page had no time to finish it, so that a worker has to.
    pub is_provisional: bool,
    settled: OnceCell<Option<Settled>>,
    accepting_nodes: OnceCell<Vec<NodeId>>,
    failing: OnceCell<Result<Vec<FailingRun>>>,
}

/// All that a verdict can be asked, as a worker sends it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Judgement {
    trees: Result<Loop>,
    run: Result<Option<Run>>,
    settled: Option<Settled>,
    accepting_nodes: Vec<NodeId>,
    failing: Result<Vec<FailingRun>>,
}

/// A verdict never changes, so the page tells two apart by where they are.
impl PartialEq for Verdict {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

impl Verdict {
    pub fn of(instance: &Rc<Instance>, word: &Rc<Word>) -> Self {
        let construction = instance.construction();
        let most = (NODE_BUDGET / construction.most_nodes().max(1)).clamp(200, 10_000);
        let (trees, run, is_provisional);
        if let Some(spare) = instance.letters_at_once.checked_sub(word.written_len()) {
            trees = construction.run_lasso(word, most.min(spare));
            run = accepts(&instance.form().automaton, word);
            is_provisional = trees.is_err() && spare < most;
        } else {
            let unknown = Error::limit("the verdict is not known yet");
            (trees, run, is_provisional) = (Err(unknown.clone()), Err(unknown), true);
        }
        Verdict {
            instance: Rc::clone(instance),
            word: Rc::clone(word),
            trees,
            run,
            is_provisional,
            settled: OnceCell::new(),
            accepting_nodes: OnceCell::new(),
            failing: OnceCell::new(),
        }
    }

    pub fn in_full(&self) -> Judgement {
        let is_rejected = self.input_accepts() == Some(false);
        Judgement {
            trees: self.trees.clone(),
            run: self.run.clone(),
            settled: self.settled().copied(),
            accepting_nodes: self.accepting_nodes().into(),
            failing: if is_rejected { self.failing_runs().clone() } else { Ok(Vec::new()) },
        }
    }

    pub fn from_a_worker(instance: &Rc<Instance>, word: &Rc<Word>, judgement: Judgement) -> Self {
        Verdict {
            instance: Rc::clone(instance),
            word: Rc::clone(word),
            trees: judgement.trees,
            run: judgement.run,
            is_provisional: false,
            settled: judgement.settled.into(),
            accepting_nodes: judgement.accepting_nodes.into(),
            failing: judgement.failing.into(),
        }
    }

    /// Whether there is nothing to say until a worker has answered.
    pub fn is_awaited(&self) -> bool {
        self.is_provisional && self.accepted().is_none()
    }

    /// The construction's verdict, or the input's if it reached a limit.
    pub fn accepted(&self) -> Option<bool> {
        self.trees.as_ref().map(|found| found.accepted).ok().or(self.input_accepts())
    }

    pub fn input_accepts(&self) -> Option<bool> {
        self.run.as_ref().map(Option::is_some).ok()
    }

    /// Whether the construction contradicts the input, as an inexact one or a misprint can.
    pub fn is_wrong(&self) -> bool {
        self.input_accepts().is_some_and(|accepts| Some(accepts) != self.accepted())
    }

    /// The letters after which the construction is back in a state, at the same place in the cycle.
    pub fn repeating(&self) -> Option<Range<usize>> {
        self.trees.as_ref().ok().map(|found| found.start..found.start + found.length)
    }

    pub fn accepting_run(&self) -> Option<&Run> {
        self.run.as_ref().ok()?.as_ref()
    }

    /// Where the accepting run stays.
    pub fn settled(&self) -> Option<&Settled> {
        let find = || settled(&self.instance, &self.word, self.accepting_run()?, self.repeating()?);
        self.settled.get_or_init(find).as_ref()
    }

    /// The nodes that last for ever and are green again and again. A node lasts if the repeating
    /// tree has it in the same place both times.
    pub fn accepting_nodes(&self) -> &[NodeId] {
        /// A round of large trees need not fit in memory, but each request reads all of the word.
        const TREES_AT_A_TIME: usize = 64;
        let trees_after = |letters| self.instance.trace.snapshots(&self.word, letters).ok();
        let find = || {
            let Range { start, end } = self.repeating()?;
            let first = trees_after(start..=start)?.pop()?;
            let mut green = FxHashSet::default();
            for from in (start + 1..=end).step_by(TREES_AT_A_TIME) {
                for trees in trees_after(from..=end.min(from + TREES_AT_A_TIME - 1))? {
                    let nodes = trees.nodes.iter().filter(|node| node.colour == Colour::Green);
                    green.extend(nodes.map(|node| node.id));
                }
            }
            let last = trees_after(end..=end)?.pop()?;
            let places = first.nodes.iter().zip(&last.nodes);
            let lasting = places.filter(|(then, now)| then.id == now.id).map(|(node, _)| node.id);
            Some(lasting.filter(|id| green.contains(id)).collect())
        };
        self.accepting_nodes.get_or_init(|| find().unwrap_or_default())
    }

    /// The ways to run for ever on a word that the input rejects, or the first few of them.
    pub fn failing_runs(&self) -> &Result<Vec<FailingRun>> {
        self.failing
            .get_or_init(|| failing_runs(self.instance.form(), &self.word, MOST_FAILING_RUNS))
    }

    /// If the input is a formula's, whether the word satisfies that, with a space to follow.
    pub fn about_formula(&self) -> String {
        let known = self.instance.document.formula().zip(self.input_accepts());
        let Some((formula, holds)) = known else { return String::new() };
        let formula = crate::draw::caption::shortened(formula, 260.0);
        format!("The word {} {formula}. ", if holds { "satisfies" } else { "violates" })
    }

    pub fn reason(&self) -> String {
        self.about_formula()
            + &match (&self.trees, &self.run) {
                (Ok(found), _) => found.reason.clone(),
                (Err(error), Ok(_)) => format!("Checked directly on the input, because {error}."),
                (Err(error), Err(_)) => format!("A limit was reached: {error}."),
            }
    }
}
