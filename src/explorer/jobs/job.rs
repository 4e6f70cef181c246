//! What is asked of a worker, and what it answers.

use super::deterministic::{Build, Excerpt, Query, Summary};
use super::export::{File, Medium, Shot};
use crate::construction::Method;
use crate::determinize::Progress;
use crate::error::Error;
use crate::explorer::debugging::finding::Finding;
use crate::explorer::document::Source;
use crate::explorer::stepping::Cursor;
use crate::explorer::stepping::verdict::Judgement;
use crate::verify::Breakpoint;
use serde::{Deserialize, Serialize};

/// A job carries all that it needs, so a new worker can take over from one that was stopped. It is
/// also the question that its answer is kept with.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Job {
    pub input: Source,
    pub method: Method,
    /// The most states to build.
    pub limit: usize,
    pub task: Task,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Task {
    /// One formula, or else a file with one on each line.
    Translate {
        text: String,
        file: Option<String>,
    },
    Suggest {
        accepted: bool,
    },
    /// Finds the verdict of a construction, which may be the compared one, on a word.
    Judge(Method, String),
    Build(Build),
    Excerpt(Build, Query),
    Download {
        build: Build,
        medium: Medium,
        with_trees: bool,
    },
    Export(Box<Shot>, Medium),
    Sizes,
    Refute,
    Shrink,
    RunUntil {
        breakpoint: Breakpoint,
        word: String,
        from: Cursor,
    },
    Search(Breakpoint),
    /// With the user's own automaton.
    Compare(Source),
}

/// Where a job is reported. Each has room for the ending of one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Purpose {
    Translation,
    Suggestion,
    Verdict,
    Automaton,
    Excerpt,
    Download,
    Sizes,
    WrongWord,
    Breakpoint,
    Candidate,
}

/// Each lane has a worker of its own, so a long search holds up neither a picture nor a file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Lane {
    /// Its worker holds the whole automaton.
    Automaton,
    Searches,
    Errands,
}

impl Lane {
    pub const ALL: [Lane; 3] = [Lane::Automaton, Lane::Searches, Lane::Errands];
}

impl Task {
    pub fn purpose(&self) -> Purpose {
        match self {
            Task::Translate { .. } => Purpose::Translation,
            Task::Suggest { .. } => Purpose::Suggestion,
            Task::Judge(..) => Purpose::Verdict,
            Task::Build(_) => Purpose::Automaton,
            Task::Excerpt(..) => Purpose::Excerpt,
            Task::Download { .. } | Task::Export(..) => Purpose::Download,
            Task::Sizes => Purpose::Sizes,
            Task::Refute | Task::Shrink => Purpose::WrongWord,
            Task::RunUntil { .. } | Task::Search(_) => Purpose::Breakpoint,
            Task::Compare(_) => Purpose::Candidate,
        }
    }

    pub fn lane(&self) -> Lane {
        match self {
            Task::Build(_) | Task::Excerpt(..) | Task::Download { .. } => Lane::Automaton,
            Task::Sizes | Task::Refute | Task::Shrink | Task::Search(_) | Task::Compare(_) => {
                Lane::Searches
            }
            Task::Translate { .. }
            | Task::Suggest { .. }
            | Task::Judge(..)
            | Task::Export(..)
            | Task::RunUntil { .. } => Lane::Errands,
        }
    }

    /// What it is called away from its own panel.
    pub fn title(&self) -> &'static str {
        match self {
            Task::Translate { .. } => "Translation",
            Task::Suggest { .. } => "Suggestion",
            Task::Judge(..) => "The verdict",
            Task::Build(_) => "The whole automaton",
            Task::Excerpt(..) => "The automaton's picture",
            Task::Download { .. } | Task::Export(..) => "Your file",
            Task::Sizes => "Sizes",
            Task::Refute => "Find a wrong word",
            Task::Shrink => "Shrink",
            Task::RunUntil { .. } => "Run on this word",
            Task::Search(_) => "Find the shortest word",
            Task::Compare(_) => "Check my automaton",
        }
    }

    /// Whether the page asks for it by itself, whenever it needs it.
    pub fn is_automatic(&self) -> bool {
        matches!(self, Task::Judge(..) | Task::Build(_) | Task::Excerpt(..) | Task::Sizes)
    }
}

/// A construction, and its states unless it passed the limit.
pub type Size = (String, Option<usize>);

/// Each is complete in itself. A search that finds nothing says so in its own [`Finding`].
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Answer {
    Summary(Box<Summary>),
    Excerpt(Box<Excerpt>),
    Sizes(Vec<Size>),
    Judgement(Box<Judgement>),
    File(File),
    Finding(Box<Finding>),
}

/// What a worker sends back, any number of the first and then one of the others.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Reply {
    Progress(Progress),
    Done(Answer),
    Failed(Error),
}
