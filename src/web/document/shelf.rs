//! The user's own automata, as the browser has kept them.

use crate::explorer::Action;
use crate::explorer::shelf::Entry;
use crate::format::{clean, detect};
use crate::web::browser;
use crate::web::hooks::{Dispatch, use_dispatch, use_window_event};
use crate::web::widgets::Button;
use std::rc::Rc;
use yew::prelude::*;

/// Offers `text` as a file with the ending of its format.
pub fn download(dispatch: &Dispatch, stem: &str, text: &str) {
    let extension = detect(&clean(text)).extension();
    let stem = stem.strip_suffix(&format!(".{extension}")).unwrap_or(stem);
    if browser::save_text(&format!("{stem}.{extension}"), text).is_err() {
        dispatch.send(Action::Notify("The browser could not save the file.".into()));
    }
}

/// The way to the keeper of the shelf.
#[derive(Clone, PartialEq)]
pub struct ShelfAccess {
    /// Each with whether the storage has it.
    pub entries: Callback<(), Vec<(Rc<Entry>, bool)>>,
    /// By its key.
    pub delete: Callback<String>,
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub access: ShelfAccess,
}

#[function_component]
pub fn Shelf(Props { access }: &Props) -> Html {
    let shelf = use_state(|| access.entries.emit(()));
    let read_again = {
        let (shelf, entries) = (shelf.setter(), access.entries.clone());
        Callback::from(move |()| shelf.set(entries.emit(())))
    };
    use_window_event("storage", read_again.reform(|_| ()));
    let row = |(entry, is_saved): &(Rc<Entry>, bool)| {
        let (key, delete, read_again) = (entry.key(), access.delete.clone(), read_again.clone());
        let delete = Callback::from(move |_| {
            delete.emit(key.clone());
            read_again.emit(());
        });
        html! { <Row key={entry.key()} entry={Rc::clone(entry)} is_saved={*is_saved} {delete} /> }
    };
    html! {
        <div class="stack own">
            <h3>{"Your shelf"}</h3>
            if shelf.is_empty() {
                <p class="hint">{"What you open or edit is kept here, in this browser, as you last left it."}</p>
            }
            <ul class="scroller" aria-label="Your shelf">{for shelf.iter().map(row)}</ul>
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct RowProps {
    entry: Rc<Entry>,
    is_saved: bool,
    delete: Callback<MouseEvent>,
}

#[function_component]
fn Row(RowProps { entry, is_saved, delete }: &RowProps) -> Html {
    let (dispatch, name) = (use_dispatch(), &entry.name);
    // Deleting cannot be undone, so it is confirmed. The button that was the bin then keeps the entry.
    let is_doomed = use_state_eq(|| false);
    let toggle = {
        let is_doomed = is_doomed.clone();
        Callback::from(move |_| is_doomed.set(!*is_doomed))
    };
    let open = {
        let entry = Rc::clone(entry);
        dispatch.with(move |_| Action::Reopen(Rc::clone(&entry)))
    };
    let save = {
        let (dispatch, entry) = (dispatch.clone(), Rc::clone(entry));
        Callback::from(move |_| {
            download(&dispatch, entry.name.trim_end_matches(" (edited)"), entry.text())
        })
    };
    let when = if *is_saved { browser::local_time(entry.time) } else { "Not saved yet".into() };
    html! {
        <li>
            <button type="button" class="entry grow" onclick={open}>
                <strong>{name}</strong>
                <span class="hint">{&entry.about}</span>
                <time class={if *is_saved { "hint" } else { "complaint" }}>{when}</time>
            </button>
            if *is_doomed {
                <Button label="Delete for good" onclick={delete} />
                <Button label="Keep" spoken={format!("Keep {name}")} ignores_double_clicks=true onclick={toggle} />
            } else {
                <Button label={format!("Download {name}")} icon="M7 2h2v6l2-2 1.4 1.4L8 12 3.6 7.4 5 6l2 2zM3 13h10v2H3z" onclick={save} />
                <Button label={format!("Delete {name}")} icon="M6 2h4v1h3v2H3V3h3zM4 6h8l-1 8H5z" ignores_double_clicks=true onclick={toggle} />
            }
        </li>
    }
}
