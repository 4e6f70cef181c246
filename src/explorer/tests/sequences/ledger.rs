//! No automaton of the user's is gone unless they deleted it, and the shelf has each as it was left.

use super::browser::Browser;
use super::deeds::Deed;
use super::{Checked, require};
use crate::explorer::document::editor::Change;
use crate::explorer::document::version::Origin;
use crate::explorer::session::Session;
use crate::explorer::shelf::{Entry, key_of, stored_entries};
use crate::explorer::{Action, Explorer, Opening};
use std::collections::BTreeSet;
use std::rc::Rc;

/// The texts that the shelf must have.
#[derive(Default)]
pub struct Ledger {
    /// From a file, a paste or a formula. They stay beside their revisions.
    brought: BTreeSet<String>,
    /// Made in the editor. A revision may take the place of one.
    written: BTreeSet<String>,
}

impl Ledger {
    pub fn note(&mut self, deed: &Deed, before: &Explorer, now: &Explorer) {
        let [old, new] = [before, now].map(|explorer| explorer.session().written().to_string());
        let is_another_automaton = before.editor.now.lineage != now.editor.now.lineage;
        match deed {
            Deed::PasteOver(_) | Deed::Act(Action::Open(Opening::Refused)) => {
                _ = self.written.insert(new)
            }
            Deed::Act(Action::Change(Change::Undo | Change::Redo)) if is_another_automaton => {}
            Deed::Act(Action::Change(_)) if old != new => {
                self.written.remove(&old);
                self.written.extend(now.editor.now.is_edited().then_some(new));
            }
            Deed::Act(Action::Open(Opening::Files(files))) if before.openings != now.openings => {
                self.brought
                    .extend(files.iter().map(|(_, bytes)| String::from_utf8_lossy(bytes).into()));
            }
            Deed::Delete(entry) if entry.session.exercise.is_none() => {
                self.brought.remove(entry.text());
                self.written.remove(entry.text());
            }
            Deed::Act(_) | Deed::Answer(_)
                if is_another_automaton && now.editor.now.origin == Origin::Opened =>
            {
                self.brought.insert(new);
            }
            _ => {}
        }
    }

    /// What a tab could not write counts, since that tab says so and still has it.
    pub fn check(&self, browser: &Browser) -> Checked {
        let unsaved = [browser.tab(), browser.other_tab()].map(|tab| tab.keeper.unsaved());
        let mut kept = stored_entries(&browser.storage);
        kept.extend(unsaved.iter().copied().flatten().map(|unsaved| Rc::clone(&unsaved.entry)));
        for text in self.brought.iter().chain(&self.written) {
            let is_kept =
                kept.iter().any(|entry| entry.text() == text && entry.session.exercise.is_none());
            require(is_kept, "no automaton is gone", || text.clone())?;
        }
        let is_all_saved = browser.storage.is_full.get() || unsaved[0].is_empty();
        require(is_all_saved, "a write that failed is made once there is room", String::new)
    }
}

pub fn check_it_is_kept_as_left(deed: &Deed, before: &Explorer, browser: &Browser) -> Checked {
    let now = &browser.tab().explorer;
    let without_layout = |session: &Session| {
        let mut session = session.clone();
        session.places.clear();
        session
    };
    let session = now.session().for_the_shelf();
    let evidence = |entry: &Entry| format!("{:?} and {session:?}", entry.session);
    if let Deed::Act(Action::Reopen(entry)) = deed
        && !entry.about.is_empty()
    {
        let has_the_layout =
            entry.session.places.is_empty() || entry.session.places == session.places;
        let is_as_left =
            without_layout(&entry.session) == without_layout(&session) && has_the_layout;
        return require(is_as_left, "it comes off the shelf as it was left", || evidence(entry));
    }
    let has_worked_on_it = matches!(deed, Deed::Act(_))
        && before.editor.now.lineage == now.editor.now.lineage
        && before.session().for_the_shelf() != session
        && now.editor.now.example().is_none()
        && (session.exercise.is_none() || now.practice.score.tasks > 0);
    let key = key_of(&session);
    match browser.shelf.iter().find(|entry| entry.key() == key) {
        Some(entry) if has_worked_on_it => {
            let has_the_layout =
                session.places.is_empty() || entry.session.places == session.places;
            let is_as_left =
                without_layout(&entry.session) == without_layout(&session) && has_the_layout;
            require(is_as_left, "the shelf has it as it was left", || evidence(entry))
        }
        _ => Ok(()),
    }
}
