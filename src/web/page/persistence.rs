//! Keeps the address, the history and the browser's storage in step with the state.

use crate::explorer::session::Session;
use crate::explorer::shelf::Keeper;
use crate::explorer::{Action, Explorer};
use crate::web::browser::{self, LocalStorage};
use crate::web::hooks::{Dispatch, use_window_event};
use gloo::timers::callback::Timeout;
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

#[derive(Default)]
struct Writer {
    keeper: Keeper,
    /// The state that waits to be written. It is a copy, since a handle would follow later changes.
    pending: Option<Explorer>,
    written: Option<Session>,
    /// The state's count of openings at the current entry of the history.
    openings: Option<u32>,
    times: VecDeque<u64>,
}

impl Writer {
    fn flush(&mut self) {
        let Some(explorer) = self.pending.take() else { return };
        let is_new_entry =
            self.openings.replace(explorer.openings).is_some_and(|old| old != explorer.openings);
        let session = explorer.session();
        if self.written.as_ref() == Some(&session) {
            return;
        }
        self.times.push_back(browser::now());
        browser::write_address(&session, is_new_entry);
        // A figure in someone's notes must not replace the reader's own work.
        if !explorer.screen.embed {
            self.keeper.keep_session(&LocalStorage, session.clone(), browser::now());
        }
        self.written = Some(session);
    }

    /// Says whether writing it has to wait.
    fn take(&mut self, explorer: &Explorer) -> bool {
        // What was open must be in its own entry before the next one gets an entry.
        let has_opened = self.openings != Some(explorer.openings);
        if has_opened {
            self.flush();
        }
        self.pending = Some(explorer.clone());
        let now = browser::now();
        self.times.retain(|&time| now.saturating_sub(time) < BURST.1);
        let bytes = explorer.editor.now.text().len()
            + 8 * explorer.frame().word.written_len()
            + explorer.jobs.choices.candidate.len();
        let is_quick = explorer.instance().captions.len() <= FEW_STATES
            && bytes < SMALL
            && self.times.len() < BURST.0;
        if has_opened || is_quick {
            self.flush();
        }
        self.pending.is_some()
    }
}

/// Says whether the open automaton is the user's own and could not be put on the shelf.
#[hook]
pub fn use_persistence(explorer: &UseReducerHandle<Explorer>, dispatch: &Dispatch) -> bool {
    let (writer, is_unshelved) = (use_mut_ref(Writer::default), use_state_eq(|| false));
    let flush = {
        let writer = writer.clone();
        Callback::from(move |()| writer.borrow_mut().flush())
    };
    use_window_event("pagehide", flush.reform(|_| ()));
    let (moved, dispatch) = (writer.clone(), dispatch.clone());
    use_window_event(
        "popstate",
        Callback::from(move |_| {
            // The entry that it was meant for is no longer the current one.
            moved.borrow_mut().pending = None;
            moved.borrow_mut().written = None;
            browser::linked_session()
                .into_iter()
                .for_each(|session| dispatch.send(Action::Return(session.map(Rc::new))));
        }),
    );

    let (shelver, state, setter) = (writer.clone(), explorer.clone(), is_unshelved.setter());
    use_effect_with(Rc::clone(&explorer.editor.now), move |version| {
        browser::keep_for_rescue(version.text());
        let is_kept = state.screen.embed
            || shelver.borrow_mut().keeper.shelve(&LocalStorage, &state, browser::now());
        setter.set(!is_kept);
    });
    let explorer = explorer.clone();
    use_effect(move || {
        let waits = writer.borrow_mut().take(&explorer);
        let later = waits.then(|| Timeout::new(WAIT_MILLISECONDS, move || flush.emit(())));
        || drop(later)
    });
    *is_unshelved
}
