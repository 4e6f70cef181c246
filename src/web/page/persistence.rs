//! Keeps the address, the history and the browser's storage in step with the state.

use crate::explorer::keeper::{Keeper, Unsaved};
use crate::explorer::session::Session;
use crate::explorer::shelf::{keep_as_last_visit, last_visit};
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

impl TabMemory {
    fn recalled() -> Self {
        let json = browser::memory_of_the_tab().unwrap_or_default();
        serde_json::from_str(&json).unwrap_or_default()
    }
}

/// The state in which the page starts.
pub fn arrive() -> Explorer {
    let mut explorer = Explorer::arrive(browser::linked_session(), last_visit(&LocalStorage));
    explorer.unsent = TabMemory::recalled().unsent;
    explorer
}

struct Writer {
    keeper: Keeper,
    /// The latest state. It is a copy, since a handle would follow later changes.
    explorer: Explorer,
    /// What the current entry of the history has.
    written: Option<(Session, TabMemory)>,
    /// The state's count of openings at that entry.
    openings: u32,
    times: VecDeque<u64>,
    /// Hears how many automata could not be put on the shelf.
    unsaved: UseStateSetter<usize>,
}

impl Writer {
    fn flush(&mut self) {
        let (explorer, now) = (&self.explorer, browser::now());
        self.keeper.keep(&LocalStorage, explorer, now);
        self.unsaved.set(self.keeper.unsaved().len());

        let is_new_entry = self.openings != explorer.openings;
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

    fn retry(&mut self) {
        if !self.keeper.unsaved().is_empty() {
            self.flush();
        }
    }

    /// Says whether writing it has to wait.
    fn take(&mut self, explorer: &Explorer) -> bool {
        let [old, new] = [&self.explorer, explorer].map(|state| &state.editor.now);
        let has_new_text = !Rc::ptr_eq(old.text(), new.text());
        let has_opened = old.lineage != new.lineage;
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
        if has_opened || is_quick || self.written.is_none() {
            self.flush();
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

/// Gives the way to the shelf, and how many of the user's automata could not be put on it.
#[hook]
pub fn use_persistence(
    explorer: &UseReducerHandle<Explorer>,
    dispatch: &Dispatch,
) -> (ShelfAccess, usize) {
    let unsaved = use_state_eq(|| 0);
    let writer = use_mut_ref(|| Writer {
        keeper: Keeper::with(TabMemory::recalled().unsaved),
        explorer: (**explorer).clone(),
        written: None,
        openings: explorer.openings,
        times: VecDeque::new(),
        unsaved: unsaved.setter(),
    });
    let flush = {
        let writer = writer.clone();
        Callback::from(move |()| writer.borrow_mut().flush())
    };
    use_window_event("beforeunload", flush.reform(|_| ()));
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
    ((*access).clone(), *unsaved)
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
