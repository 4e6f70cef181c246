//! What the browser keeps between visits: the last session, and a shelf of the user's automata.
//! Each automaton has a key of its own, made from its text, so tabs cannot overwrite each other's.

use super::document::Document;
use super::hash::stable_hash;
use super::session::{Session, VERSION};
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// `www/boot.js` also reads these.
const SESSION_KEY: &str = "musts.session";
const SHELF_PREFIX: &str = "musts.shelf.";

pub trait Storage {
    fn keys(&self) -> Vec<String>;
    fn get(&self, key: &str) -> Option<String>;
    /// Says whether it worked: storage can be blocked or full.
    fn set(&self, key: &str, value: &str) -> bool;
    fn remove(&self, key: &str);
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Entry {
    version: u32,
    pub name: String,
    /// A line that tells it from others of its name.
    #[serde(default)]
    pub about: String,
    /// The name of the file that it came from.
    #[serde(default)]
    pub file: Option<String>,
    /// Whether it was made in the editor. Then a revision takes its place. One that the user
    /// brought stays, beside its revision.
    #[serde(default)]
    pub is_edited: bool,
    /// Milliseconds since 1970.
    pub time: u64,
    pub session: Session,
}

impl Entry {
    pub fn new(name: String, time: u64, session: Session) -> Self {
        Entry {
            version: VERSION,
            name,
            about: String::new(),
            file: None,
            is_edited: false,
            time,
            session,
        }
    }

    /// `None` if it is damaged, or from a newer version.
    pub fn from_json(json: &str) -> Option<Self> {
        serde_json::from_str(json).ok().filter(|entry: &Entry| entry.version <= VERSION)
    }

    pub fn to_json(&self) -> String {
        serde_json::to_string(self).unwrap_or_default()
    }

    pub fn text(&self) -> &str {
        self.session.written()
    }

    pub fn key(&self) -> String {
        key_of(&self.session)
    }
}

/// An exercise has an entry beside that of its automaton.
pub fn key_of(session: &Session) -> String {
    let hash = if session.exercise.is_some() {
        stable_hash(&[session.written(), &session.word, &session.method().title()].join("\n"))
    } else {
        stable_hash(session.written())
    };
    format!("{SHELF_PREFIX}{hash:016x}")
}

/// In no order.
pub fn stored_entries(storage: &dyn Storage) -> Vec<Rc<Entry>> {
    let keys = storage.keys().into_iter().filter(|key| key.starts_with(SHELF_PREFIX));
    keys.filter_map(|key| Entry::from_json(&storage.get(&key)?)).map(Rc::new).collect()
}

#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
struct LastVisit {
    version: u32,
    session: Option<Session>,
    /// Version 1 had no shelf, but this one automaton.
    #[serde(skip_serializing)]
    own: Option<String>,
}

fn last_visit_as_stored(storage: &dyn Storage) -> Option<LastVisit> {
    serde_json::from_str(&storage.get(SESSION_KEY)?).ok()
}

/// `None` if there is none, or it is damaged or from a newer version.
pub fn last_visit(storage: &dyn Storage) -> Option<Session> {
    last_visit_as_stored(storage).filter(|stored| (1..=VERSION).contains(&stored.version))?.session
}

/// Says whether it worked.
pub fn keep_as_last_visit(storage: &dyn Storage, session: Session, time: u64) -> bool {
    let stored = LastVisit { version: VERSION, session: Some(session), own: None };
    migrate(storage, time)
        && storage.set(SESSION_KEY, &serde_json::to_string(&stored).unwrap_or_default())
}

/// Moves what version 1 stored to the shelf. Says whether nothing is left to move.
fn migrate(storage: &dyn Storage, time: u64) -> bool {
    let Some(LastVisit { version: 1, session, own }) = last_visit_as_stored(storage) else {
        return true;
    };
    let session = session.filter(|session| session.example.is_none() || session.draft.is_some());
    // The session goes last, since it has all that the same text alone would have.
    own.map(Session::of_text).into_iter().chain(session).all(|session| {
        let name = Document::read(&session.text, session.pick).ok();
        let name = name.and_then(|document| document.input().name().map(String::from));
        let entry = Entry::new(name.unwrap_or("From an earlier visit".into()), time, session);
        storage.set(&entry.key(), &entry.to_json())
    })
}
