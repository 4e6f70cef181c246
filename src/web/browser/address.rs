//! The address and the history.
//!
//! An entry of the history outlasts a reload even where storage is full or blocked. Its state is a
//! pair: the session, if that is too large for a link, and what the tab alone remembers.

use crate::error::Result;
use crate::explorer::session::Session;
use gloo::utils::window;
use js_sys::Array;
use wasm_bindgen::{JsCast, JsValue};

pub fn address() -> String {
    window().location().href().unwrap_or_default()
}

/// The page's address with another fragment, or with none.
pub fn address_with(fragment: &str) -> String {
    let address = address();
    let page = address.split('#').next().unwrap_or_default();
    if fragment.is_empty() { page.into() } else { format!("{page}#{fragment}") }
}

/// In version 2 the state was the session alone.
fn part_of_state(at: u32) -> Option<String> {
    match window().history().ok()?.state().ok()?.dyn_into::<Array>() {
        Ok(parts) => parts.get(at).as_string(),
        Err(whole) => whole.as_string().filter(|_| at == 0),
    }
}

pub fn memory_of_the_tab() -> Option<String> {
    part_of_state(1)
}

/// What the current entry of the history holds.
pub fn linked_session() -> Option<Result<Session>> {
    let fragment = window().location().hash().unwrap_or_default();
    match fragment.as_str() {
        "" | "#" => Some(Session::from_json(part_of_state(0)?.as_bytes())),
        // After a crash, `www/boot.js` asks for a start that skips the stored session.
        "#new" => Some(Ok(crate::explorer::Explorer::first_visit().session())),
        fragment => Some(Session::from_fragment(fragment)),
    }
}

pub fn write_address(session: &Session, memory: &str, is_new_entry: bool) {
    let fragment = session.to_fragment();
    let unlinked = if fragment.is_ok() { JsValue::NULL } else { session.to_json().into() };
    let state = Array::of2(&unlinked, &memory.into());
    let address = address_with(&fragment.unwrap_or_default());
    // A sandboxed frame may refuse, and nothing depends on it there.
    let _ = window().history().and_then(|history| match is_new_entry {
        true => history.push_state_with_url(&state, "", Some(&address)),
        false => history.replace_state_with_url(&state, "", Some(&address)),
    });
}
