//! What the page starts with: a link, the last visit's work, or the first example.

use super::action::Action;
use super::document::Wait;
use super::document::preview::Preview;
use super::hash::stable_hash;
use super::held::Held;
use super::session::Session;
use super::shelf::Storage;
use super::state::Explorer;
use super::wording::in_page_terms;
use crate::error::{Error, Result};
use std::rc::Rc;

/// A mark that is younger than this may be another tab's, which is opening the same automaton.
const FRESH_MILLISECONDS: u64 = 1000;

/// Why a session is not on the screen.
enum Setback {
    Held(Rc<Held>),
    Failed(Error),
}

/// Marks in the browser's storage for the automata that a page has begun to open. One that is still
/// there at the next visit froze that page, or crashed it.
#[derive(Clone, Copy)]
pub struct OpeningMarks<'a> {
    pub storage: &'a dyn Storage,
    /// Milliseconds since 1970.
    pub time: u64,
}

impl OpeningMarks<'_> {
    fn key(text: &str) -> String {
        format!("musts.opening.{:016x}", stable_hash(text))
    }

    fn is_left_over(self, text: &str) -> bool {
        let begun = self.storage.get(&Self::key(text)).and_then(|time| time.parse().ok());
        begun.is_some_and(|begun| self.time.abs_diff(begun) > FRESH_MILLISECONDS)
    }

    fn begin(self, text: &str) {
        self.storage.set(&Self::key(text), &self.time.to_string());
    }

    /// Once the automaton with this text has been drawn.
    pub fn finish(self, text: &str) {
        self.storage.remove(&Self::key(text));
    }
}

impl Explorer {
    /// The link if there is one, else the last visit's work, else the first example.
    pub fn arrive(
        link: Option<Result<Session>>,
        last_visit: Option<Session>,
        marks: OpeningMarks,
    ) -> Self {
        let (mut held, mut complaint) = (None, None);
        let linked = link.map(|link| open("This link", link.map_err(Setback::Failed)?, marks));
        let mut opened = None;
        match linked {
            Some(Ok(explorer)) => opened = Some(explorer),
            Some(Err(Setback::Held(link))) => held = Some(link),
            Some(Err(Setback::Failed(error))) => complaint = Some(in_page_terms(&error)),
            None => {}
        }
        if let Some(mut session) = last_visit.filter(|_| opened.is_none()) {
            (session.screen.present, session.screen.embed) = (false, false);
            match open("Your last automaton", session, marks) {
                Ok(explorer) => opened = Some(explorer),
                Err(Setback::Held(visit)) => held = held.or(Some(visit)),
                // Its text is on the shelf.
                Err(Setback::Failed(_)) => {}
            }
        }
        let mut explorer = opened.unwrap_or_else(Explorer::first_visit);
        explorer.notice = complaint.or_else(|| explorer.slips_of_the_formula());
        explorer.held = held;
        explorer.settle();
        explorer
    }

    /// The formula is shown as it was typed, so its reader must be told again how it was read.
    fn slips_of_the_formula(&self) -> Option<String> {
        let is_for_an_audience = self.screen.present || self.screen.embed;
        let formula = self.document().formula().filter(|_| !is_for_an_audience)?;
        match Preview::of(formula)? {
            Preview::Understood { warnings, .. } if !warnings.is_empty() => {
                Some(warnings.join(" "))
            }
            _ => None,
        }
    }

    /// Whether the page shows something else than the user came for, and they have yet to react.
    pub fn is_a_stand_in(&self) -> bool {
        let held = self.held.as_ref();
        self.revision == 0 && held.is_some_and(|held| matches!(held.action, Action::Return(_)))
    }
}

fn open(subject: &str, session: Session, marks: OpeningMarks) -> Result<Explorer, Setback> {
    let session = Rc::new(session);
    let subject = &session.described_as(subject);
    let held =
        |why: &str| Setback::Held(Held::new(subject, why, Action::Return(Ok(Rc::clone(&session)))));
    if marks.is_left_over(&session.text) {
        return Err(held("it did not finish opening last time"));
    }
    marks.begin(&session.text);
    Explorer::resumed(&session).map_err(|error| {
        marks.finish(&session.text);
        let held = Wait::Short.obstacle(&error).map(held);
        held.unwrap_or(Setback::Failed(error))
    })
}
