//! Keeps the second construction in step: the chosen one in Compare, and the corrected one in Debug.

use super::action::Action;
use super::screen::{Show, View};
use super::state::Explorer;
use super::stepping::Frame;
use super::stepping::compared::{Compared, matching_cursor};
use super::stepping::journey::Journey;
use crate::construction::Method;
use crate::construction::musts::Switches;
use crate::error::Result;
use std::rc::Rc;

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
