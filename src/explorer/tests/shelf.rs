//! Tabs add to the shelf, and nothing leaves it unasked.

use super::*;
use crate::automaton::State;
use crate::explorer::document::edit::{Edit, Side};
use crate::explorer::keeper::Keeper;
use crate::explorer::shelf::{Entry, Storage, keep_as_last_visit};
use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;

#[derive(Default)]
pub struct Memory {
    items: RefCell<BTreeMap<String, String>>,
    pub is_full: Cell<bool>,
    clock: Cell<u64>,
}

impl Storage for Memory {
    fn keys(&self) -> Vec<String> {
        self.items.borrow().keys().cloned().collect()
    }

    fn get(&self, key: &str) -> Option<String> {
        self.items.borrow().get(key).cloned()
    }

    fn set(&self, key: &str, value: &str) -> bool {
        (!self.is_full.get())
            .then(|| self.items.borrow_mut().insert(key.into(), value.into()))
            .is_some()
    }

    fn remove(&self, key: &str) {
        self.items.borrow_mut().remove(key);
    }
}

/// The newest first.
pub fn entries(storage: &Memory) -> Vec<Rc<Entry>> {
    Keeper::default().entries(storage).into_iter().map(|(entry, _)| entry).collect()
}

impl Memory {
    /// The newest first.
    fn texts(&self) -> Vec<String> {
        entries(self).iter().map(|entry| entry.text().into()).collect()
    }
}

struct Tab<'a>(&'a Memory, Keeper, Explorer);

impl<'a> Tab<'a> {
    fn on(storage: &'a Memory) -> Self {
        Tab(storage, Keeper::default(), Explorer::first_visit())
    }

    /// Acts, and then writes as the page does. Says whether the automaton was kept.
    fn act(&mut self, action: impl Into<Action>) -> bool {
        let Tab(storage, keeper, explorer) = self;
        let time = storage.clock.replace(storage.clock.get() + 1);
        keeper.keep(*storage, explorer.act(action), time);
        keep_as_last_visit(*storage, explorer.session(), time);
        keeper.unsaved().is_empty()
    }
}

/// Each is a small revision of any other.
fn automaton(state: &str) -> String {
    format!("letters: a b\nstart: p\np a b -> p\np a -> {state}\n")
}

#[test]
fn two_tabs_never_overwrite_each_other() {
    let storage = &Memory::default();
    let (mut a, mut b) = (Tab::on(storage), Tab::on(storage));
    a.act(Opening::Text(automaton("shared")));
    b.act(Opening::Text(automaton("shared")));
    b.act(Change::Type(automaton("b")));
    // The first tab passes through the very text of the second.
    ["a", "b", "aa"].into_iter().for_each(|state| _ = a.act(Change::Type(automaton(state))));
    a.act(Move::Forward);
    assert_eq!(storage.texts(), ["aa", "b", "shared"].map(automaton));
}

#[test]
fn an_entry_that_another_tab_has_reached_is_no_longer_replaced() {
    let storage = &Memory::default();
    let (mut a, mut b) = (Tab::on(storage), Tab::on(storage));
    a.act(Change::Type(automaton("same")));
    b.act(Change::Type(automaton("same")));
    a.act(Change::Type(automaton("later")));
    assert_eq!(storage.texts(), ["later", "same"].map(automaton));
}

#[test]
fn every_file_and_every_edited_example_stays() {
    let storage = &Memory::default();
    let tab = &mut Tab::on(storage);
    for number in 0..40 {
        tab.act(file(&format!("{number}.musts"), &automaton(&format!("q{number}"))));
    }
    tab.act(Opening::Example(Choice::of("graft")));
    tab.act(Change::Draw(Edit::Tick { tree: 0, pair: 0, side: Side::G, state: State(0) }));
    tab.act(Change::Draw(Edit::AddState));
    tab.act(Opening::Example(Choice::of("rabin")));
    let shelf = entries(storage);
    assert_eq!(
        (shelf.len(), &*shelf[0].name, &*shelf[1].name, &*shelf[40].name),
        (41, "A graft (edited)", "39.musts", "0.musts")
    );
    tab.act(Action::Reopen(Rc::clone(&shelf[0])));
    assert_eq!(
        (tab.2.document().input().state_count(), tab.2.player.word_text().as_str()),
        (4, "a; cycle{b}")
    );
}

#[test]
fn full_storage_is_reported_and_drops_nothing() {
    let storage = &Memory::default();
    let tab = &mut Tab::on(storage);
    assert!(tab.act(Change::Type(automaton("kept"))));
    storage.is_full.set(true);
    assert!(
        !tab.act(Change::Type(automaton("more"))) && !tab.act(Opening::Text(automaton("other")))
    );
    assert_eq!(storage.texts(), [automaton("kept")]);
}

#[test]
fn released_storage_is_not_overwritten_until_it_is_on_the_shelf() {
    let (storage, released) = (&Memory::default(), crate::fixtures::text("stored/storage-v1.json"));
    storage.set("musts.session", &released);
    storage.is_full.set(true);
    Tab::on(storage).act(Move::Forward);
    assert_eq!(storage.get("musts.session"), Some(released));
}

#[test]
fn an_unfinished_text_is_kept_and_reopens_in_the_editor() {
    let storage = &Memory::default();
    Tab::on(storage).act(Change::Type("start: p\nhalf".into()));
    let explorer = &mut Explorer::first_visit();
    explorer.act(Action::Reopen(entries(storage).remove(0)));
    assert_eq!((explorer.text(), explorer.screen.view), ("start: p\nhalf", View::Edit));
}

#[test]
fn editing_the_automaton_of_a_formula_keeps_the_formula() {
    let storage = &Memory::default();
    let tab = &mut Tab::on(storage);
    tab.act(Opening::Formula("FG b".into()));
    tab.act(Change::Draw(Edit::AddState));
    assert_eq!(
        (tab.2.document().formula(), storage.texts().len(), storage.texts()[1].as_str()),
        (None, 2, "FG b")
    );
}

const OTHER: &str = "start: x\nx c -> x\nbuchi: x\n";

#[test]
fn a_typed_automaton_stays_when_another_takes_its_place_in_the_editor() {
    let broken = format!("{OTHER}half");
    let pasting = vec![Action::from(Change::Type(OTHER.into()))];
    let fixing = vec![file("x.txt", &broken).into(), Opening::Refused.into()];
    for replacing in [pasting, fixing] {
        let storage = &Memory::default();
        let tab = &mut Tab::on(storage);
        tab.act(Change::Type(automaton("typed")));
        let openings = tab.2.openings;
        for action in replacing {
            tab.act(action);
        }
        assert!(storage.texts()[0].starts_with(OTHER) && storage.texts()[1] == automaton("typed"));
        assert_eq!(tab.2.openings, openings + 1);
        assert_eq!(tab.2.act(Change::Undo).text(), automaton("typed"));
    }
}

#[test]
fn a_failed_write_is_made_once_there_is_room_even_after_a_reload() {
    let storage = &Memory::default();
    let tab = &mut Tab::on(storage);
    tab.act(file("large", OTHER));
    storage.is_full.set(true);
    assert!(
        !tab.act(Change::Type(automaton("mine")))
            && !tab.act(Opening::Example(Choice::of("graft")))
    );
    let mut reloaded = Keeper::with(tab.1.unsaved().into());
    let listed = reloaded.entries(storage);
    assert_eq!((listed[0].0.text(), listed[0].1), (automaton("mine").as_str(), false));
    storage.is_full.set(false);
    reloaded.delete(storage, &listed[1].0.key());
    assert_eq!((storage.texts(), reloaded.unsaved().len()), (vec![automaton("mine")], 0));
}

#[test]
fn it_comes_off_the_shelf_with_its_word_step_construction_and_layout() {
    let storage = &Memory::default();
    let tab = &mut Tab::on(storage);
    tab.act(Opening::Text(automaton("q")));
    tab.act(Show::View(View::Edit));
    tab.act(Change::Place(State(0), crate::draw::scene::point(77.0, 55.0)));
    tab.act(Action::SetMethod(Kind::Safra.into()));
    tab.act(Action::TypeWord("a (b)^w".into()));
    tab.act(Move::Forward);
    let left = tab.2.session().for_the_shelf();
    // A link to the same automaton does not count as leaving it otherwise.
    tab.act(Action::Return(Ok(Rc::new(Session::of_text(automaton("q"))))));
    tab.act(Opening::Example(Choice::of("graft")));
    tab.act(Action::Reopen(entries(storage).remove(0)));
    assert_eq!((tab.2.session().for_the_shelf(), left.places[0]), (left.clone(), [77, 55]));
}

#[test]
fn work_on_one_automaton_over_several_visits_is_one_entry() {
    let storage = &Memory::default();
    Tab::on(storage).act(Change::Type(automaton("q")));
    for _ in 0..3 {
        let tab = &mut Tab::on(storage);
        tab.act(Action::Reopen(entries(storage).remove(0)));
        tab.act(Change::Draw(Edit::AddState));
    }
    let [entry] = &entries(storage)[..] else { panic!("{:?}", storage.texts()) };
    assert_eq!(
        (&*entry.name, &*entry.about),
        ("Automaton on p, q, r, s, t (edited)", "5 states, 2 edges, µSTS")
    );
}

#[test]
fn files_that_come_together_are_all_kept() {
    let storage = &Memory::default();
    let tab = &mut Tab::on(storage);
    let files = [("1.txt", automaton("q")), ("2.txt", OTHER.into()), ("3.ltl", "FG b".into())];
    tab.act(Opening::Files(files.map(|(name, text)| (name.into(), text.into())).into()));
    assert!(tab.2.notice.as_ref().unwrap().ends_with("has the rest: 2.txt, 3.ltl."));
    let formula = entries(storage).into_iter().find(|entry| entry.name == "3.ltl").unwrap();
    tab.act(Action::Reopen(formula));
    assert_eq!((tab.2.document().formula(), entries(storage).len()), (Some("FG b"), 3));
}

#[test]
fn an_exercise_that_is_opened_again_offers_the_earlier_answers() {
    use crate::explorer::teaching::{attempt::Work, practice::Drill};
    let storage = &Memory::default();
    let link = Action::Return(Ok(Rc::new(example("graft").session_as_exercise())));
    let [first, second] = &mut [Tab::on(storage), Tab::on(storage)];
    for action in [link.clone(), Drill::Build { by_phase: false }.into(), Work::Reveal.into()] {
        first.act(action);
        assert!(first.1.earlier_answers().is_none());
    }
    second.act(link);
    second.act(Drill::Build { by_phase: true });
    second.act(Action::Reopen(Rc::new(second.1.earlier_answers().unwrap().clone())));
    assert_eq!(second.2.session().practice, first.2.session().practice);
}
