//! What the user has chosen or typed for jobs and checks. Links and the browser's storage keep it.

use super::deterministic::Build;
use crate::verify::Breakpoint;
use serde::{Deserialize, Serialize};
use std::rc::Rc;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Choices {
    pub build: Build,
    /// The most states that a job may build.
    pub limit: usize,
    /// A state of the whole automaton.
    pub chosen: Option<usize>,
    pub search: String,
    pub breakpoint: Breakpoint,
    /// The text of the user's own automaton.
    #[serde(rename = "rival")]
    pub candidate: Rc<str>,
    /// Which automaton of that text.
    pub candidate_pick: usize,
    /// The user's own trees.
    pub trace: String,
}

impl Default for Choices {
    fn default() -> Self {
        Choices {
            build: Build::default(),
            limit: 100_000,
            chosen: None,
            search: String::new(),
            breakpoint: Breakpoint::Green,
            candidate: Rc::default(),
            candidate_pick: 0,
            trace: String::new(),
        }
    }
}

/// A change to the [`Choices`].
#[derive(Clone, Debug, PartialEq)]
pub enum Choose {
    Build(Build),
    Limit(usize),
    State(Option<usize>),
    Search(String),
    Breakpoint(Breakpoint),
    Candidate(String),
    CandidatePick(usize),
    Trace(String),
}

impl Choices {
    pub fn change(&mut self, choice: Choose) {
        match choice {
            Choose::Build(build) => {
                // Another output numbers its states in another way.
                if build.output != self.build.output {
                    self.chosen = None;
                }
                self.build = build;
            }
            Choose::Limit(limit) => self.limit = limit,
            Choose::State(state) => self.chosen = state,
            Choose::Search(text) => self.search = text,
            Choose::Breakpoint(breakpoint) => self.breakpoint = breakpoint,
            Choose::Candidate(text) => self.candidate = text.into(),
            Choose::CandidatePick(pick) => self.candidate_pick = pick,
            Choose::Trace(text) => self.trace = text,
        }
    }
}
