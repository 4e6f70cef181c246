//! A second construction on the same word.

use super::cursor::{Cursor, Moment};
use super::frame::Frame;
use super::instance::Instance;
use super::journey::Journey;
use crate::construction::Method;
use crate::explorer::document::Document;
use std::rc::Rc;

/// At most one of its parts is there.
#[derive(Clone, Default)]
pub struct Compared {
    /// At the same place as the first construction.
    pub frame: Option<Rc<Frame>>,
    /// On the way to there.
    pub journey: Option<Journey>,
    /// What could not be set up, and is not tried again at every step.
    pub failed: Option<(Rc<Document>, Method)>,
}

/// Two constructions have other events, so they meet at the ends of the phases that they share.
pub fn matching_cursor(cursor: Cursor, own: &Instance, other: &Instance) -> Cursor {
    let phase = cursor.moment.and_then(|moment| other.phase(own.terms().phases[moment.phase].id));
    Cursor { letters: cursor.letters, moment: phase.map(Moment::end_of) }
}
