//! The second construction on the same word: the chosen one in Compare, and the corrected one in Debug.

use super::action::Action;
use super::document::Document;
use super::screen::{Show, View};
use super::state::Explorer;
use super::stepping::journey::Journey;
use super::stepping::{Cursor, Frame, Instance, Moment};
use crate::construction::Method;
use crate::construction::musts::Switches;
use crate::error::Result;
use std::rc::Rc;

/// At most one of its parts is there.
#[derive(Clone, Default)]
pub struct Compared {
    /// At the same place as the first construction.
    pub frame: Option<Rc<Frame>>,
    /// On the way to there.
    pub journey: Option<Journey>,
    /// What could not be set up, and is not tried again at every step.
    failed: Option<(Rc<Document>, Method)>,
}

impl Explorer {
    fn compared_method(&self) -> Option<Method> {
        let mut method = self.instance().method;
        let as_printed = method.options.as_printed;
        match self.screen.view {
            View::Compare => {
                method = self.screen.compared;
                method.options.as_printed = as_printed;
            }
            View::Debug if method.kind.takes_options() && !as_printed.is_empty() => {
                method.options.as_printed = Switches::default()
            }
            _ => return None,
        }
        Some(method)
    }

    /// Brings the second construction to the same place as the first.
    pub(super) fn align_compared(&mut self) {
        let earlier = std::mem::take(&mut self.compared);
        let attempt = self.compared_method().map(|method| (Rc::clone(self.document()), method));
        if earlier.failed.is_some() && earlier.failed == attempt {
            self.compared = earlier;
            return;
        }
        self.held.take_if(|held| matches!(held.action, Action::Show(Show::Compared(_))));
        let Some((_, method)) = attempt else { return };
        let known = earlier.frame.or(earlier.journey.map(|journey| journey.from));
        match self.compared_start(known, method) {
            Ok(start) => match self.compared_from(start) {
                Ok(compared) => self.compared = compared,
                Err(error) => self.complain(&error),
            },
            Err(error) => {
                self.compared.failed = attempt;
                let again = Show::Compared(self.screen.compared).into();
                self.hold_or_complain(&method.title(), &error, again);
            }
        }
    }

    /// A frame of `method` on the open word. It is `known` itself if that will do.
    fn compared_start(&self, known: Option<Rc<Frame>>, method: Method) -> Result<Rc<Frame>> {
        let word = &self.frame().word;
        let instance = match known.filter(|frame| frame.instance.method == method) {
            Some(frame) if Rc::ptr_eq(&frame.word, word) => return Ok(frame),
            Some(frame) => Rc::clone(&frame.instance),
            None => self.instance_of(method)?,
        };
        Ok(Rc::new(Frame::start(&instance, Rc::clone(word))))
    }

    fn compared_from(&self, start: Rc<Frame>) -> Result<Compared> {
        let own = self.frame();
        let cursor = match self.screen.view {
            View::Debug => own.cursor,
            _ => matching_cursor(own.cursor, &own.instance, &start.instance),
        };
        if let Some(journey) = Journey::if_far(&start, cursor) {
            return Ok(Compared { journey: Some(journey), ..Compared::default() });
        }
        let frame = if start.cursor == cursor { start } else { Rc::new(start.at(cursor)?) };
        Ok(Compared { frame: Some(frame), ..Compared::default() })
    }
}

/// Two constructions have other events, so they meet at the ends of the phases that they share.
pub(super) fn matching_cursor(cursor: Cursor, own: &Instance, other: &Instance) -> Cursor {
    let phase = cursor.moment.and_then(|moment| other.phase(own.terms().phases[moment.phase].id));
    Cursor { letters: cursor.letters, moment: phase.map(Moment::end_of) }
}
