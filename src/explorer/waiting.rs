//! What would keep the page from responding. A far move is made in legs, and an automaton that
//! takes long to read is held back until the user agrees to wait.

use super::action::Action;
use super::document::Wait;
use super::held::Held;
use super::screen::View;
use super::state::Explorer;
use super::stepping::compared::Compared;
use super::stepping::journey::Journey;
use super::wording::in_page_terms;
use crate::error::{Error, Result};

impl Explorer {
    pub(super) fn complain(&mut self, error: &Error) {
        self.notice = Some(in_page_terms(error));
    }

    /// If a longer wait might avoid `error`, offers to do `action` with one. Says whether it does.
    pub(super) fn hold(&mut self, subject: &str, error: &Error, action: Action) -> bool {
        let Some(obstacle) = self.wait.obstacle(error) else { return false };
        self.held = Some(Held::new(subject, obstacle, action));
        true
    }

    pub(super) fn hold_or_complain(&mut self, subject: &str, error: &Error, action: Action) {
        if !self.hold(subject, error, action) {
            self.complain(error);
        }
    }

    pub(super) fn go_on_anyway(&mut self) {
        let Some(held) = self.held.take() else { return };
        // What failed for want of time is tried again.
        self.compared = Compared::default();
        self.wait = Wait::Long;
        self.apply(held.action.clone());
        self.wait = Wait::Short;
    }

    /// The far move that is under way, of either construction.
    pub fn journey(&self) -> Option<&Journey> {
        self.player.journey.as_ref().or(self.compared.journey.as_ref())
    }

    pub(super) fn travel(&mut self, letters: usize) -> Result<()> {
        if self.player.journey.is_some() {
            let leg = self.player.travel(letters);
            // It may have ended short of where the session says.
            self.revision = self.revision.wrapping_add(self.player.journey.is_none().into());
            return leg;
        }
        let leg = self.compared.journey.as_ref().map(|journey| journey.travel(letters));
        if let Some(Err(error)) = leg {
            self.stop_travelling();
            return Err(Error::limit(format!("cannot compare so far along the word: {error}")));
        }
        Ok(())
    }

    /// The player stays where it was. A view of two constructions cannot stay without the second.
    pub(super) fn stop_travelling(&mut self) {
        if self.player.journey.take().is_none() && self.compared.journey.is_some() {
            self.screen.view = View::Step;
        }
    }
}
