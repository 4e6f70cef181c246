//! Keeps the address and the browser's storage in step with the state.

use super::use_window_event;
use crate::explorer::session::Session;
use crate::explorer::{Action, Explorer, in_page_terms};
use crate::web::browser;
use crate::web::ui::Ui;
use gloo::timers::callback::Timeout;
use js_sys::Date;
use std::collections::VecDeque;
use yew::prelude::*;

/// Browsers refuse more than about 100 changes of address in 30 seconds, so a burst waits.
const BURST: (usize, f64) = (40, 30_000.0);
const WAIT_MILLISECONDS: u32 = 350;
/// A larger session takes too long to pack between a key press and its picture.
const SMALL: usize = 8000;
/// With more states, drawing the trees needs all of that time.
const FEW_STATES: usize = 12;

#[derive(Default)]
struct Keeper {
    written: Option<Session>,
    times: VecDeque<f64>,
    warned: bool,
}

impl Keeper {
    /// Gives a warning the first time that work cannot be kept.
    fn write(&mut self, explorer: &Explorer) -> Option<Action> {
        let session = explorer.session();
        if self.written.as_ref() == Some(&session) {
            return None;
        }
        self.times.push_back(Date::now());
        let fragment = session.to_fragment();
        browser::replace_fragment(fragment.as_deref().unwrap_or_default());
        // A figure in someone's notes must not replace the reader's own work.
        let is_stored = explorer.screen.embed
            || browser::store(browser::SESSION_KEY, &explorer.stored(session.clone()).to_json());
        self.written = Some(session);
        let error =
            fragment.err().filter(|_| !is_stored && !std::mem::replace(&mut self.warned, true))?;
        Some(Action::Notify(format!(
            "A reload would lose this: the browser's storage is full or blocked. {}",
            in_page_terms(&error)
        )))
    }

    fn has_room(&mut self) -> bool {
        self.times.retain(|&time| Date::now() - time < BURST.1);
        self.times.len() < BURST.0
    }
}

#[hook]
pub fn use_persistence(ui: &Ui) {
    let keeper = use_mut_ref(Keeper::default);
    let write = {
        let (ui, keeper) = (ui.clone(), keeper.clone());
        Callback::from(move |()| {
            let warning = keeper.borrow_mut().write(&ui);
            warning.into_iter().for_each(|warning| ui.act(warning));
        })
    };
    use_window_event("pagehide", write.reform(|_| ()));
    let opener = ui.clone();
    use_window_event(
        "hashchange",
        Callback::from(move |_| {
            let fragment = browser::fragment();
            if fragment.len() > 1 {
                opener.act(Action::OpenLink(fragment));
            }
        }),
    );
    use_effect_with(ui.text().clone(), |text| browser::keep_for_rescue(text));
    let is_small = ui.document.captions.len() <= FEW_STATES
        && ui.text().len() + 8 * ui.word.written_len() + ui.bench.saved.rival.len() < SMALL;
    use_effect(move || {
        let is_due = is_small && keeper.borrow_mut().has_room();
        let later = if is_due {
            write.emit(());
            None
        } else {
            Some(Timeout::new(WAIT_MILLISECONDS, move || write.emit(())))
        };
        || drop(later)
    });
}
