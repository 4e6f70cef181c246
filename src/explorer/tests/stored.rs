//! Links and storage: every released version opens, and what is damaged gets a message.

use super::shelf::{Memory, entries};
use super::*;
use crate::construction::musts::Switch;
use crate::explorer::screen::Panel;
use crate::explorer::shelf::{Storage, keep_as_last_visit, last_visit};
use crate::explorer::teaching::lessons::LESSONS;
use crate::fixtures;

/// Both fixtures hold the same visit.
fn check_the_visit(explorer: &Explorer) {
    assert_eq!(explorer.notice, None);
    assert_eq!(explorer.tree(), "1:0{x,y}Y (2:2{x}Y (3:1{x}Y), ?:1{y}R)");
    assert_eq!((explorer.word().as_str(), explorer.player.pace.grain), ("a (b)^ω", Grain::Event));
    assert!(
        explorer.instance().method.options.as_printed.has(Switch::C5)
            && explorer.screen.panel == Panel::Its
    );
    assert!(
        explorer.text().ends_with("half typed") && explorer.editor.now.places.points.len() == 3
    );
    assert_eq!(
        (explorer.jobs.choices.limit, explorer.jobs.choices.trace.as_str()),
        (1000, "1:0{x}R")
    );
}

/// Whatever a fixture says is still said after opening it.
fn check_nothing_is_dropped(fixture: &serde_json::Value, now: &serde_json::Value) {
    match fixture.as_object() {
        Some(fields) => {
            // The one exception: the Textbook switch is gone, and every node is now shown.
            let kept = fields.iter().filter(|(name, _)| *name != "folded");
            kept.for_each(|(name, value)| check_nothing_is_dropped(value, &now[name]))
        }
        None => assert_eq!(fixture, now),
    }
}

#[test]
fn version_1_of_the_link_and_of_the_storage_open_whole() {
    let json = fixtures::text("stored/storage-v1.json");
    let fixture: serde_json::Value = serde_json::from_str(&json).unwrap();
    let storage = &Memory::default();
    storage.set("musts.session", &json);
    let from_link = linked(fixtures::text("stored/link-v1.txt").trim());
    let from_storage = arrived(None, last_visit(storage));
    for explorer in [&from_link, &from_storage] {
        check_the_visit(explorer);
        check_nothing_is_dropped(
            &fixture["session"],
            &serde_json::to_value(explorer.session()).unwrap(),
        );
    }
    assert!(keep_as_last_visit(storage, example("rabin").session(), 1));
    let mut shelf: Vec<String> = entries(storage).iter().map(|entry| entry.text().into()).collect();
    shelf.sort();
    assert_eq!(
        shelf,
        [&fixture["session"]["draft"], &fixture["own"]].map(|text| text.as_str().unwrap())
    );
}

/// A fixture with a field for each key, and a storage that has those.
fn stored(name: &str) -> (serde_json::Value, Memory) {
    let fixture: serde_json::Value = serde_json::from_str(&fixtures::text(name)).unwrap();
    let storage = Memory::default();
    for (key, value) in fixture.as_object().unwrap() {
        storage.set(key, &value.to_string());
    }
    (fixture, storage)
}

#[test]
fn version_2_of_the_link_and_of_the_storage_open_whole() {
    let (fixture, storage) = &stored("stored/storage-v2.json");
    for explorer in
        [linked(fixtures::text("stored/link-v2.txt").trim()), arrived(None, last_visit(storage))]
    {
        assert_eq!(
            (explorer.document().formula(), explorer.tree().as_str()),
            (Some("FG b"), "1{q0,q0′} (2{q0′}!)")
        );
        check_nothing_is_dropped(
            &fixture["musts.session"]["session"],
            &serde_json::to_value(explorer.session()).unwrap(),
        );
    }
    let [entry] = &entries(storage)[..] else { panic!("one entry") };
    assert_eq!((entry.text(), storage.get(&entry.key()).is_some()), ("FG b", true));
    assert_eq!(
        example("graft").act(Action::Reopen(Rc::clone(entry))).document().formula(),
        Some("FG b")
    );
}

#[test]
fn version_3_of_the_link_and_of_the_storage_open_whole() {
    let (fixture, storage) = &stored("stored/storage-v3.json");
    let [exercise, automaton] = &entries(storage)[..] else { panic!("two entries") };
    for explorer in [
        linked(fixtures::text("stored/link-v3.txt").trim()),
        arrived(None, last_visit(storage)),
        example("graft").act(Action::Reopen(Rc::clone(exercise))).clone(),
    ] {
        let attempt = explorer.instance().construction().notation(&explorer.attempt().trees);
        assert_eq!(attempt, "1{p} (2{}, ?{p})");
        let now = serde_json::to_value(explorer.session()).unwrap();
        check_nothing_is_dropped(
            &fixture["musts.session"]["session"]["practice"],
            &now["practice"],
        );
    }
    assert!(automaton.is_edited && storage.get(&exercise.key()).is_some());
    let reopened = example("graft").act(Action::Reopen(Rc::clone(automaton))).session();
    check_nothing_is_dropped(
        &fixture[automaton.key()]["session"],
        &serde_json::to_value(reopened.for_the_shelf()).unwrap(),
    );
}

fn version_1(session: serde_json::Value) -> Explorer {
    arrived(Some(Session::from_json(session.to_string().as_bytes())), None)
}

#[test]
fn a_released_link_to_a_lesson_that_is_gone_opens_its_step_with_every_node() {
    let explorer = version_1(serde_json::json!({
        "text": example("finitely-many").text(),
        "word": "b; a; cycle{b}",
        "cursor": { "letters": 4, "moment": null },
        "screen": { "view": "step", "panel": "timeline", "folded": true },
        "lesson": ["green", 0],
    }));
    assert_eq!(
        (explorer.tree().as_str(), explorer.tour),
        ("1:0{p,f}Y (2:1{p}R, 3:0{f}G (4:1{f}R))", None)
    );
}

#[test]
fn a_stored_draft_is_kept_even_if_it_now_reads() {
    for draft in ["GF a -> GF b", "never { accept_init: if :: (1) -> goto accept_init fi; }"] {
        let explorer =
            version_1(serde_json::json!({ "text": "start: p\np a -> p", "draft": draft }));
        assert_eq!((explorer.text(), explorer.tree().as_str()), (draft, "1:0{p}R"));
    }
}

#[test]
fn a_link_brings_back_every_lesson() {
    for number in 0..LESSONS.len() {
        let explorer = &mut Explorer::first_visit();
        let session = explorer.act(Opening::Lesson(number)).act(Move::Forward).session();
        let back = linked(&session.to_fragment().unwrap());
        assert_eq!(
            (back.session(), back.tree(), back.runs()),
            (session, explorer.tree(), explorer.runs())
        );
    }
}

#[test]
fn a_damaged_link_gets_a_message_and_is_never_misread() {
    let link = example("graft").session().to_fragment().unwrap();
    let message = |fragment: &str| linked(fragment).notice.unwrap_or_default();
    for at in (3..link.len() - 1).step_by(7) {
        let other = if &link[at..=at] == "A" { "B" } else { "A" };
        assert!(message(&link[..at]).contains("damaged"));
        assert!(message(&format!("{}{other}{}", &link[..at], &link[at + 1..])).contains("damaged"));
    }
    assert!(message(&link.replacen("v3", "v4", 1)).contains("newer version"));
    assert!(message(&format!("v1.{}", "A".repeat(300_000))).contains("larger"));

    use base64::Engine;
    let bomb = miniz_oxide::deflate::compress_to_vec_zlib(&vec![b' '; 5 << 20], 1);
    let bomb = format!("v1.{}", base64::engine::general_purpose::URL_SAFE_NO_PAD.encode(bomb));
    assert!(Session::from_fragment(&bomb).unwrap_err().message().contains("larger"));
}

#[test]
fn each_opening_is_one_entry_of_the_history_and_going_back_is_none() {
    let explorer = &mut example("michel");
    let (before, openings) = (Rc::new(explorer.session()), explorer.openings);
    explorer
        .act(Move::Forward)
        .act(Opening::Example(Choice { id: "michel".into(), n: 3 }))
        .act(Opening::Text("nonsense".into()));
    assert_eq!(explorer.openings, openings);
    assert_eq!(explorer.act(Opening::Text("start: p".into())).openings, openings + 1);
    explorer.act(Action::Return(Ok(Rc::clone(&before))));
    assert_eq!((explorer.openings, &explorer.session()), (openings + 1, &*before));
}
