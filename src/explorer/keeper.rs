//! One tab's part in keeping the shelf. Saving is a function of the state: after each action, what
//! the shelf should hold of the open automaton is compared with what it holds.
//!
//! Nothing is dropped to make room, and a write that fails is tried again. The only entry that a tab
//! removes by itself is the one for the previous revision of the automaton that it is editing, and
//! only if no other tab has written to that since.

use super::document::letters::word_for_reading;
use super::document::version::Origin;
use super::session::Session;
use super::shelf::{Entry, Storage, key_of, stored_entries};
use super::state::Explorer;
use crate::construction::prose::{count, list};
use crate::draw::caption::shortened;
use crate::order;
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// In the units of scenes.
const WIDEST_NAME: f32 = 360.0;

/// An entry as this tab last knew it, which a revision may replace.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
struct Claim {
    key: String,
    json: String,
}

/// A write that has not worked yet.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Unsaved {
    pub entry: Rc<Entry>,
    /// What can go once it has.
    replaces: Option<Claim>,
}

/// What is known of the automaton that is open.
struct Track {
    lineage: u32,
    /// As it was after the last action.
    session: Session,
    /// The entry that it had when it was opened.
    opened_from: Option<Entry>,
    claim: Option<Claim>,
}

#[derive(Default)]
pub struct Keeper {
    track: Option<Track>,
    unsaved: Vec<Unsaved>,
    spare_files_kept: usize,
}

impl Keeper {
    /// After a reload, with what could not be written before it.
    pub fn with(unsaved: Vec<Unsaved>) -> Self {
        Keeper { unsaved, ..Keeper::default() }
    }

    pub fn unsaved(&self) -> &[Unsaved] {
        &self.unsaved
    }

    /// If the open exercise has no answers yet, those that the shelf has from an earlier time.
    pub fn earlier_answers(&self) -> Option<&Entry> {
        let Track { session, opened_from, .. } = self.track.as_ref()?;
        let is_fresh = session.exercise.is_some() && session.practice.score.tasks == 0;
        opened_from.as_ref().filter(|_| is_fresh)
    }

    /// The newest first, each with whether the storage has it as it is.
    pub fn entries(&self, storage: &dyn Storage) -> Vec<(Rc<Entry>, bool)> {
        let replaced = self.unsaved.iter().filter_map(|unsaved| unsaved.replaces.as_ref());
        let mut hidden: Vec<String> =
            replaced.filter(|claim| claim.holds(storage)).map(|claim| claim.key.clone()).collect();
        hidden.extend(self.unsaved.iter().map(|unsaved| unsaved.entry.key()));

        let stored =
            stored_entries(storage).into_iter().filter(|entry| !hidden.contains(&entry.key()));
        let mut entries: Vec<_> = stored.map(|entry| (entry, true)).collect();
        entries.extend(self.unsaved.iter().map(|unsaved| (Rc::clone(&unsaved.entry), false)));
        order::sort_by_key(&mut entries, |(entry, _)| std::cmp::Reverse(entry.time));
        entries
    }

    /// If it is the open automaton, that stays off the shelf until it is changed.
    pub fn delete(&mut self, storage: &dyn Storage, key: &str) {
        storage.remove(key);
        if let Some(Claim { key, .. }) = self.withdraw(key).filter(|claim| claim.holds(storage)) {
            storage.remove(&key);
        }
        self.write(storage);
    }

    pub fn keep(&mut self, storage: &dyn Storage, explorer: &Explorer, time: u64) {
        // A figure in someone's notes is not the reader's work.
        if !explorer.screen.embed {
            self.keep_spare_files(storage, explorer, time);
            self.keep_open_automaton(storage, explorer, time);
        }
        self.write(storage);
    }

    /// Tries every write that is due.
    pub fn write(&mut self, storage: &dyn Storage) {
        self.unsaved.retain(|Unsaved { entry, replaces }| {
            let key = entry.key();
            if !storage.set(&key, &entry.to_json()) {
                return true;
            }
            if let Some(old) = replaces.as_ref().filter(|old| old.key != key && old.holds(storage))
            {
                storage.remove(&old.key);
            }
            false
        });
    }

    fn keep_spare_files(&mut self, storage: &dyn Storage, explorer: &Explorer, time: u64) {
        for (name, text) in explorer.spare_files.iter().skip(self.spare_files_kept) {
            let session = Session::of_text(Rc::clone(text));
            let known =
                self.json_at(storage, &key_of(&session)).and_then(|json| Entry::from_json(&json));
            let session = known.map_or(session, |known| known.session);
            let mut entry = Entry::new(shortened(name, WIDEST_NAME), time, session);
            entry.file = Some(name.clone());
            self.schedule(entry, None);
        }
        self.spare_files_kept = explorer.spare_files.len();
    }

    fn keep_open_automaton(&mut self, storage: &dyn Storage, explorer: &Explorer, time: u64) {
        let (version, session) = (&explorer.editor.now, explorer.session().for_the_shelf());
        let earlier = self.track.take().filter(|track| track.lineage == version.lineage);
        if earlier.as_ref().is_some_and(|track| track.session == session) {
            self.track = earlier;
            return;
        }
        let key = key_of(&session);
        let json = self.json_at(storage, &key);
        let known =
            json.as_deref().and_then(Entry::from_json).filter(|_| version.example().is_none());
        let is_just_opened = earlier.is_none();
        let has_new_key = earlier.as_ref().is_none_or(|track| key_of(&track.session) != key);
        let mut track = earlier.unwrap_or_else(|| Track {
            lineage: version.lineage,
            session: Session::default(),
            opened_from: known.clone(),
            claim: json
                .clone()
                .filter(|_| known.as_ref().is_some_and(|entry| entry.is_edited))
                .map(|json| Claim { key: key.clone(), json }),
        });
        track.session = session;
        // Another tab may have written to it, or deleted it.
        let claim = track
            .claim
            .take()
            .filter(|claim| self.json_at(storage, &claim.key).as_ref() == Some(&claim.json));
        let is_claimed = claim.as_ref().is_some_and(|claim| claim.key == key);

        let entry = if track.session.exercise.is_some() {
            exercise_entry(explorer, &track, is_just_opened, time)
        } else if let Some(known) = known.clone() {
            updated_entry(explorer, &track, known, is_just_opened, time)
        } else if has_new_key {
            new_entry(explorer, &track, time)
        } else {
            None
        };
        match entry {
            Some(entry) => {
                let is_replaceable = entry.is_edited && (is_claimed || known.is_none());
                track.claim = is_replaceable.then(|| Claim { key, json: entry.to_json() });
                self.schedule(entry, claim);
            }
            None if is_claimed => track.claim = claim,
            // The revisions were undone, back to an automaton that is not the user's.
            None => claim.into_iter().for_each(|claim| self.delete(storage, &claim.key)),
        }
        self.track = Some(track);
    }

    /// What the shelf has under `key`, or is about to have.
    fn json_at(&self, storage: &dyn Storage, key: &str) -> Option<String> {
        let unsaved = self.unsaved.iter().find(|unsaved| unsaved.entry.key() == key);
        unsaved.map(|unsaved| unsaved.entry.to_json()).or_else(|| storage.get(key))
    }

    fn schedule(&mut self, entry: Entry, replaces: Option<Claim>) {
        // If the previous revision was never written, this one replaces what that one would have.
        let inherited = replaces.as_ref().and_then(|claim| self.withdraw(&claim.key));
        self.withdraw(&entry.key());
        self.unsaved.push(Unsaved { entry: Rc::new(entry), replaces: inherited.or(replaces) });
    }

    /// Gives up the write under `key`, if one is due. Gives what it would have replaced.
    fn withdraw(&mut self, key: &str) -> Option<Claim> {
        let at = self.unsaved.iter().position(|unsaved| unsaved.entry.key() == key)?;
        self.unsaved.remove(at).replaces
    }
}

impl Claim {
    fn holds(&self, storage: &dyn Storage) -> bool {
        storage.get(&self.key).as_ref() == Some(&self.json)
    }
}

/// An exercise is kept from its first answer on. Its link, opened again, leaves the answers alone.
fn exercise_entry(
    explorer: &Explorer,
    track: &Track,
    is_just_opened: bool,
    time: u64,
) -> Option<Entry> {
    let score = track.session.practice.score.in_words().filter(|_| !is_just_opened)?;
    let mut entry =
        Entry::new(format!("Exercise: {}", title(explorer, None)), time, track.session.clone());
    entry.about = format!("{}; {score}", about(explorer));
    Some(entry)
}

/// Opening an automaton that is on the shelf leaves its word, step and layout as they were left.
fn updated_entry(
    explorer: &Explorer,
    track: &Track,
    mut entry: Entry,
    is_just_opened: bool,
    time: u64,
) -> Option<Entry> {
    let version = &explorer.editor.now;
    entry.time = time;
    if !is_just_opened {
        let places = std::mem::replace(&mut entry.session, track.session.clone()).places;
        if entry.session.places.is_empty() {
            entry.session.places = places;
        }
        entry.about = about(explorer);
    } else if let Some(file) = version.file.as_ref().filter(|_| version.origin == Origin::Opened) {
        entry.name = shortened(file, WIDEST_NAME);
        entry.file = Some(file.clone());
        entry.is_edited = false;
    } else if version.origin != Origin::Opened && !version.is_edited() {
        return None;
    }
    Some(entry)
}

/// `None` unless the open automaton is the user's own.
fn new_entry(explorer: &Explorer, track: &Track, time: u64) -> Option<Entry> {
    let (version, source) = (&explorer.editor.now, track.opened_from.as_ref());
    let is_own = version.origin == Origin::Opened || version.is_edited() || source.is_some();
    if !is_own || version.text().trim().is_empty() {
        return None;
    }
    let is_edited = version.is_edited() || source.is_some_and(|source| source.is_edited);
    let file = version.file.clone().or_else(|| source?.file.clone());
    let name = match &file {
        Some(file) if !is_edited || version.draft.is_some() => shortened(file, WIDEST_NAME),
        _ => title(explorer, file.as_deref()),
    };
    let name = if is_edited { format!("{name} (edited)") } else { name };
    let mut entry = Entry::new(name, time, track.session.clone());
    entry.about = about(explorer);
    entry.file = file;
    entry.is_edited = is_edited;
    Some(entry)
}

/// The automaton's own name, or else its file's, or else its states.
fn title(explorer: &Explorer, file: Option<&str>) -> String {
    let input = explorer.document().input();
    let by_states =
        || format!("Automaton on {}", list(input.states().map(|state| input.state_name(state))));
    shortened(&input.name().or(file).map_or_else(by_states, String::from), WIDEST_NAME)
}

fn about(explorer: &Explorer) -> String {
    if explorer.editor.now.draft.is_some() {
        return "An unfinished text".into();
    }
    let (instance, word) = (explorer.instance(), &explorer.frame().word);
    let input = explorer.document().input();
    let [states, edges] = [count(input.state_count(), "state"), count(input.edge_count(), "edge")];
    let mut about = format!("{states}, {edges}, {}", instance.method.title());
    if word.written_len() > 0 && explorer.practice.detour.is_none() {
        about += &format!(", on {}", word_for_reading(word, instance.alphabet()));
    }
    shortened(&about, WIDEST_NAME)
}
