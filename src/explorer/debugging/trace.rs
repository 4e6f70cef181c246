//! The user's own trees, held against ours.

use crate::construction::prose::count;
use crate::construction::{Method, NodeId, Snapshot};
use crate::explorer::document::Source;
use crate::explorer::stepping::Frame;
use crate::explorer::wording::in_page_terms;
use crate::verify::{TraceCheck, check_trace};
use std::rc::Rc;

/// All that a check depends on.
#[derive(PartialEq)]
pub struct TraceQuestion {
    input: Source,
    method: Method,
    word: String,
    trees: String,
}

impl TraceQuestion {
    pub fn of(frame: &Frame, trees: &str) -> Self {
        TraceQuestion {
            input: frame.instance.document.source(),
            method: frame.instance.method,
            word: frame.word_text(),
            trees: trees.into(),
        }
    }
}

pub struct TraceReport {
    pub report: String,
    pub wrong_tree: Option<WrongTree>,
}

/// The first tree of the trace that differs.
pub struct WrongTree {
    /// Those that were read before it.
    pub letters: usize,
    pub theirs: Rc<Snapshot>,
    /// The node of ours to point at.
    pub node: Option<NodeId>,
}

pub fn check(frame: &Frame, trees: &str) -> TraceReport {
    let without_tree = |report| TraceReport { report, wrong_tree: None };
    match check_trace(frame.instance.construction(), &frame.word, trees) {
        Err(error) => without_tree(in_page_terms(&error)),
        Ok(TraceCheck::Agrees { lines }) => {
            without_tree(format!("No difference in {}.", count(lines, "line")))
        }
        Ok(TraceCheck::Differs { position, line, node, sentence, theirs }) => TraceReport {
            report: format!("Line {line}: {sentence}"),
            wrong_tree: Some(WrongTree { letters: position, theirs: Rc::new(theirs), node }),
        },
    }
}
