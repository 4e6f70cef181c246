//! The browser's storage, which may be blocked or full.

use crate::explorer::shelf::Storage;

pub struct LocalStorage;

fn local() -> Option<web_sys::Storage> {
    gloo::utils::window().local_storage().ok()?
}

impl Storage for LocalStorage {
    fn keys(&self) -> Vec<String> {
        let Some(storage) = local() else { return Vec::new() };
        (0..storage.length().unwrap_or(0)).filter_map(|at| storage.key(at).ok()?).collect()
    }

    fn get(&self, key: &str) -> Option<String> {
        local()?.get_item(key).ok()?
    }

    fn set(&self, key: &str, value: &str) -> bool {
        local().is_some_and(|storage| storage.set_item(key, value).is_ok())
    }

    fn remove(&self, key: &str) {
        local().into_iter().for_each(|storage| _ = storage.remove_item(key));
    }
}

const PARTING_NOTE: &str = "musts.parting";

fn of_the_tab() -> Option<web_sys::Storage> {
    gloo::utils::window().session_storage().ok()?
}

/// For the next page in this tab, if there is room.
pub fn leave_parting_note(note: &str) {
    if let Some(storage) = of_the_tab() {
        let _ = storage.set_item(PARTING_NOTE, note);
    }
}

pub fn take_parting_note() -> Option<String> {
    let storage = of_the_tab()?;
    let note = storage.get_item(PARTING_NOTE).ok()?;
    storage.remove_item(PARTING_NOTE).ok()?;
    note
}
