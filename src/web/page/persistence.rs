//! Keeps the address, the history and the browser's storage in step with the state.

use crate::explorer::arrival::OpeningMarks;
use crate::explorer::keeper::{Keeper, Unsaved};
use crate::explorer::session::Session;
use crate::explorer::shelf::{Entry, keep_as_last_visit, last_visit};
use crate::explorer::{Action, Explorer, Unsent};
use crate::web::browser::{self, LocalStorage};
use crate::web::document::ShelfAccess;
use crate::web::hooks::{Dispatch, use_window_event};
use gloo::timers::callback::Timeout;
use serde::{Deserialize, Serialize};
use std::cell::RefCell;
use std::collections::VecDeque;
use std::rc::Rc;
use yew::prelude::*;

/// Browsers refuse more than about 100 changes of address in 30 seconds, so a burst waits.
const BURST: (usize, u64) = (40, 30_000);
const WAIT_MILLISECONDS: u32 = 350;
/// A larger session takes too long to pack between a key press and its picture.
const SMALL: usize = 8000;
/// With more states, drawing the trees needs all of that time.
const FEW_STATES: usize = 12;

/// What must outlast a reload, and belongs in no link.
#[derive(Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
struct TabMemory {
    unsaved: Vec<Unsaved>,
    unsent: Unsent,
}

/// A reload asks for the address as it was, even if the page changes it on leaving. So what was
/// still waiting to be written is left in a note for the next page.
#[derive(Serialize, Deserialize)]
struct PartingNote {
    /// That the session is newer than.
    address: String,
    session: Session,
    memory: TabMemory,
    /// About the jobs that ended with the page.
    notice: Option<String>,
}

fn marks() -> OpeningMarks<'static> {
    OpeningMarks { storage: &LocalStorage, time: browser::now() }
}

/// The state in which the page starts, and the writes that are still due.
pub fn arrive() -> (Explorer, Vec<Unsaved>) {
    let note = browser::take_parting_note().and_then(|json| serde_json::from_str(&json).ok());
    let (link, memory, notice) =
        match note.filter(|note: &PartingNote| note.address == browser::address()) {
            Some(note) => (Some(Ok(note.session)), note.memory, note.notice),
            None => {
                let json = browser::memory_of_the_tab().unwrap_or_default();
                (browser::linked_session(), serde_json::from_str(&json).unwrap_or_default(), None)
            }
        };
    let mut explorer = Explorer::arrive(link, last_visit(&LocalStorage), marks());
    explorer.unsent = memory.unsent;
    explorer.notice = explorer.notice.take().or(notice);
    (explorer, memory.unsaved)
}

/// What the user should know about the shelf.
#[derive(Clone, Default, PartialEq)]
pub struct ShelfRemarks {
    /// How many automata could not be put on it.
    pub unsaved: usize,
    /// To the exercise that has just been opened.
    pub earlier_answers: Option<Rc<Entry>>,
}

struct Writer {
    keeper: Keeper,
    /// The latest state. It is a copy, since a handle would follow later changes.
    explorer: Explorer,
    /// What the current entry of the history has.
    written: Option<(Session, TabMemory)>,
    /// The state's count of openings at that entry.
    openings: u32,
    /// Whether that entry has a session that was held back, which Back should still lead to.
    has_a_held_session: bool,
    times: VecDeque<u64>,
    remarks: UseStateSetter<ShelfRemarks>,
}

impl Writer {
    fn flush(&mut self) {
        if self.explorer.is_a_stand_in() {
            return;
        }
        let (explorer, now) = (&self.explorer, browser::now());
        self.keeper.keep(&LocalStorage, explorer, now);
        self.remarks.set(ShelfRemarks {
            unsaved: self.keeper.unsaved().len(),
            earlier_answers: self.keeper.earlier_answers().cloned().map(Rc::new),
        });

        let is_new_entry =
            std::mem::take(&mut self.has_a_held_session) || self.openings != explorer.openings;
        self.openings = explorer.openings;
        let due = self.due();
        if self.written.as_ref() == Some(&due) {
            return;
        }
        let (session, memory) = &due;
        self.times.push_back(now);
        browser::write_address(
            session,
            &serde_json::to_string(memory).unwrap_or_default(),
            is_new_entry,
        );
        // A figure in someone's notes must not replace the reader's own work.
        if !explorer.screen.embed {
            keep_as_last_visit(&LocalStorage, session.clone(), now);
        }
        self.written = Some(due);
    }

    fn due(&self) -> (Session, TabMemory) {
        let unsent = self.explorer.unsent.clone();
        (self.explorer.session(), TabMemory { unsaved: self.keeper.unsaved().into(), unsent })
    }

    fn part(&mut self) {
        if self.explorer.is_a_stand_in() {
            return;
        }
        let (address, was_due) = (browser::address(), self.written != Some(self.due()));
        self.flush();
        let notice = self.explorer.unfinished_jobs();
        if was_due || notice.is_some() {
            let (session, memory) = self.due();
            let note = PartingNote { address, session, memory, notice };
            browser::leave_parting_note(&serde_json::to_string(&note).unwrap_or_default());
        }
    }

    fn retry(&mut self) {
        if !self.keeper.unsaved().is_empty() {
            self.flush();
        }
    }

    /// Says whether writing it has to wait.
    fn take(&mut self, explorer: &Explorer) -> bool {
        let [old, new] = [&self.explorer, explorer].map(|state| &state.editor.now);
        let has_new_text = !Rc::ptr_eq(old.text(), new.text());
        let has_opened = old.lineage != new.lineage || self.explorer.openings != explorer.openings;
        // What was open must be on the shelf and in its own entry before the next one is written.
        if has_opened {
            self.flush();
        }
        self.explorer = explorer.clone();
        browser::keep_for_rescue(explorer.editor.now.text());

        let now = browser::now();
        self.times.retain(|&time| now.saturating_sub(time) < BURST.1);
        let bytes = explorer.editor.now.text().len()
            + 8 * explorer.frame().word.written_len()
            + explorer.jobs.choices.candidate.len();
        let is_quick = explorer.instance().captions.len() <= FEW_STATES
            && bytes < SMALL
            && self.times.len() < BURST.0;
        let is_new = has_opened || self.written.is_none();
        if is_new || is_quick {
            self.flush();
            if is_new {
                marks().finish(&explorer.document().text);
            }
            return false;
        }
        // The address can wait, but not what was typed.
        if has_new_text {
            self.keeper.keep(&LocalStorage, explorer, now);
        }
        true
    }

    /// The user has gone back or forward. The state must not be written into the entry that they
    /// have come to, so it counts as written.
    fn leave_entry(&mut self) {
        self.keeper.keep(&LocalStorage, &self.explorer, browser::now());
        self.written = Some(self.due());
    }
}

/// `due` are the writes that [`arrive`] gave.
#[hook]
pub fn use_persistence(
    explorer: &UseReducerHandle<Explorer>,
    due: &[Unsaved],
    dispatch: &Dispatch,
) -> (ShelfAccess, ShelfRemarks) {
    let remarks = use_state_eq(ShelfRemarks::default);
    let writer = use_mut_ref(|| Writer {
        keeper: Keeper::with(due.into()),
        explorer: (**explorer).clone(),
        written: None,
        openings: explorer.openings,
        has_a_held_session: explorer.is_a_stand_in(),
        times: VecDeque::new(),
        remarks: remarks.setter(),
    });
    let flush = {
        let writer = writer.clone();
        Callback::from(move |()| writer.borrow_mut().flush())
    };
    let parting = writer.clone();
    use_window_event("beforeunload", Callback::from(move |_| parting.borrow_mut().part()));
    use_window_event("pagehide", flush.reform(|_| ()));
    // Another tab may have made room.
    let retrying = writer.clone();
    use_window_event("storage", Callback::from(move |_| retrying.borrow_mut().retry()));
    let (moved, dispatch) = (writer.clone(), dispatch.clone());
    use_window_event(
        "popstate",
        Callback::from(move |_| {
            moved.borrow_mut().leave_entry();
            if let Some(session) = browser::linked_session() {
                dispatch.send(Action::Return(session.map(Rc::new)));
            }
        }),
    );

    let (taker, state) = (writer.clone(), explorer.clone());
    use_effect_with(explorer.revision, move |_| {
        let waits = taker.borrow_mut().take(&state);
        let later = waits.then(|| Timeout::new(WAIT_MILLISECONDS, move || flush.emit(())));
        || drop(later)
    });
    let access = use_memo((), |()| shelf_access(&writer));
    ((*access).clone(), (*remarks).clone())
}

fn shelf_access(writer: &Rc<RefCell<Writer>>) -> ShelfAccess {
    let [reader, deleter] = [writer.clone(), writer.clone()];
    let entries = move |()| {
        reader.borrow_mut().flush();
        reader.borrow().keeper.entries(&LocalStorage)
    };
    let delete = move |key: String| deleter.borrow_mut().keeper.delete(&LocalStorage, &key);
    ShelfAccess { entries: entries.into(), delete: delete.into() }
}
