//! Input that belongs to no one control: keys, dropped files, pasted text, and the clock.

use super::habits::{around, close_drawer};
use crate::explorer::document::editor::Change;
use crate::explorer::screen::{Show, View};
use crate::explorer::stepping::player::{Move, Pace};
use crate::explorer::teaching::practice::Drill;
use crate::explorer::{Action, Explorer, Opening};
use crate::web::document::open_files;
use crate::web::hooks::{Dispatch, use_window_event};
use crate::web::widgets::files_in;
use gloo::timers::callback::Interval;
use wasm_bindgen::JsCast;
use web_sys::ClipboardEvent;
use yew::prelude::*;

/// Controls that use the arrows and printable keys themselves. A menu keeps only ↑ and ↓, so that
/// stepping goes on after a choice.
const FIELDS: &str = "input:not([type=checkbox], [type=file]), textarea";

fn is_within(event: &Event, selector: &str) -> bool {
    around(event, selector).is_some()
}

/// What a clicker's button for a blank screen sends.
fn is_for_blanking(event: &KeyboardEvent) -> bool {
    let is_plain = !(event.ctrl_key() || event.meta_key() || event.alt_key());
    is_plain && matches!(event.key().as_str(), "b" | "B" | ".") && !is_within(event, FIELDS)
}

/// In Present, `is_blank` covers the screen, until the next key.
#[hook]
pub fn use_keyboard(
    explorer: &UseReducerHandle<Explorer>,
    dispatch: &Dispatch,
    is_blank: &UseStateHandle<bool>,
) {
    let (explorer, dispatch, is_blank) = (explorer.clone(), dispatch.clone(), is_blank.clone());
    let pressed = move |event: Event| {
        // The focus may have fallen out of a dialog, and its keys are still its own.
        let has_dialog =
            matches!(gloo::utils::document().query_selector("dialog[open]"), Ok(Some(_)));
        let Some(key) = event.dyn_ref::<KeyboardEvent>() else { return };
        if has_dialog || event.default_prevented() {
            return;
        }
        if *is_blank {
            is_blank.set(false);
        } else if explorer.screen.present && is_for_blanking(key) {
            is_blank.set(true);
        } else if key.key() == "Escape" && close_drawer() {
            // That was all that it meant.
        } else if let Some(action) = meaning(&explorer, key) {
            dispatch.send(action);
        } else {
            return;
        }
        event.prevent_default();
    };
    use_window_event("keydown", pressed.into());
}

fn meaning(explorer: &Explorer, event: &KeyboardEvent) -> Option<Action> {
    let key = event.key();
    let in_field = is_within(event, FIELDS);
    if event.ctrl_key() || event.meta_key() || event.alt_key() {
        let redo = key.eq_ignore_ascii_case("y") || event.shift_key();
        let is_undo_key = matches!(key.as_str(), "z" | "Z" | "y") && !event.alt_key();
        if is_undo_key && !redo && !in_field && explorer.practice.attempt.is_some() {
            return Some(Drill::Undo.into());
        }
        // The editor's own fields change the document, so they share its history.
        let is_for_the_editor =
            explorer.screen.view == View::Edit && (!in_field || is_within(event, ".stage"));
        return (is_undo_key && is_for_the_editor)
            .then(|| if redo { Change::Redo } else { Change::Undo }.into());
    }
    if is_within(event, "textarea") {
        return None;
    }
    Some(match key.as_str() {
        // A clicker sends these, wherever the focus happens to be.
        "PageDown" => Move::Forward.into(),
        "PageUp" => Move::Back.into(),
        _ if in_field => return None,
        "ArrowRight" => Move::Forward.into(),
        "ArrowLeft" => Move::Back.into(),
        "Home" => Move::Restart.into(),
        "End" => Move::ToEnd.into(),
        " " if !is_within(event, "button, summary, input, select, a, [role=button]") => {
            Move::TogglePlay.into()
        }
        "Escape" if explorer.journey().is_some() => Action::StopTravelling,
        "Escape" if explorer.screen.present => Show::Present(false).into(),
        "Escape" => Action::Dismiss,
        key => match explorer.frame().keypad().typed(key) {
            Some(letter) => Move::Read(letter.clone()).into(),
            None if key == "(" || key == ")" => Move::Bracket.into(),
            None => return None,
        },
    })
}

/// Opens files or a text that are dropped or pasted anywhere outside a field.
#[hook]
pub fn use_dropping(dispatch: &Dispatch) {
    let dispatch = dispatch.clone();
    let received = Callback::from(move |event: Event| {
        let dropped = event.dyn_ref::<DragEvent>().and_then(DragEvent::data_transfer);
        let Some(data) = dropped.or_else(|| event.dyn_ref::<ClipboardEvent>()?.clipboard_data())
        else {
            return;
        };
        let text = data.get_data("text/plain").unwrap_or_default();
        let is_for_a_field = is_within(&event, FIELDS);
        // Slides put a picture of the copied text on the clipboard too, so pasted text comes first.
        let files = files_in(data.files());
        if !files.is_empty() && (event.type_() == "drop" || text.is_empty()) {
            open_files(&dispatch, files);
        } else if is_for_a_field || text.trim().is_empty() {
            return;
        } else {
            dispatch.send(Opening::Text(text));
        }
        event.prevent_default();
    });
    use_window_event("drop", received.clone());
    use_window_event("paste", received);
    use_window_event("dragover", Callback::from(|event: Event| event.prevent_default()));
}

#[hook]
pub fn use_play(pace: Pace, dispatch: &Dispatch) {
    let dispatch = dispatch.clone();
    use_effect_with((pace.playing, pace.speed), move |&(playing, speed)| {
        let clock =
            playing.then(|| Interval::new(10_000 / speed, move || dispatch.send(Move::Tick)));
        || drop(clock)
    });
}
