//! The page's effects, each a named hook.

mod input;
mod jobs;
mod persistence;
mod size;
mod spotlight;

pub use input::{open_file, use_dropping, use_keyboard, use_play};
pub use jobs::use_jobs;
pub use persistence::use_persistence;
pub use size::use_size;
pub use spotlight::use_spotlight;

use gloo::events::{EventListener, EventListenerOptions};
use std::rc::Rc;
use yew::prelude::*;

/// Listens on the window, always with the handler of the latest render.
#[hook]
fn use_window_event(name: &'static str, handler: Callback<Event>) {
    let latest = use_mut_ref(Callback::noop);
    latest.replace(handler);
    use_effect_with((), move |()| {
        let options = EventListenerOptions::enable_prevent_default();
        let latest = Rc::clone(&latest);
        let listener =
            EventListener::new_with_options(&gloo::utils::window(), name, options, move |event| {
                let handler = latest.borrow().clone();
                handler.emit(event.clone());
            });
        || drop(listener)
    });
}
