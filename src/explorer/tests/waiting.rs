//! Nothing holds the page for long: far moves go in legs, a worker judges long words, and a large
//! automaton is opened only with the user's consent.

use super::shelf::Memory;
use super::*;
use crate::explorer::shelf::Storage;
use crate::explorer::stepping::{Frame, Instance};
use crate::explorer::teaching::practice::Drill;

const LETTERS: usize = 300;

/// With so many states that the page takes few letters at once. Only the first three are ever live.
fn roomy() -> Explorer {
    let idle = (0..1000).map(|state| format!("u{state} a -> u{state}\n"));
    let live = "start: p\np a b -> p\np a -> q\nq a -> r\nr a -> q\nbuchi: q\n";
    let explorer = opened(&(live.to_string() + &String::from_iter(idle)));
    assert!(explorer.instance().letters_at_once < LETTERS / 3);
    explorer
}

fn long_word() -> String {
    "a a b ".repeat(LETTERS / 3)
}

fn on_the_way() -> Explorer {
    let mut explorer = roomy();
    explorer.on_word(&long_word()).apply(Move::ToEnd.into());
    explorer.apply(Action::Travel(50));
    explorer
}

/// What a worker computes in one go.
fn unhurried(explorer: &Explorer) -> Frame {
    let instance = Instance::new(explorer.document(), explorer.instance().method).unwrap();
    Frame::start(&instance, Rc::clone(&explorer.frame().word))
}

fn held(explorer: &Explorer) -> &str {
    &explorer.held.as_ref().expect("something is held back").sentence
}

/// One state, which moving the marks splits into 2^`count` copies with 2^`count` edges each.
fn recurrence(count: usize) -> String {
    Vec::from_iter((0..count).map(|at| format!("GF a{at}"))).join(" & ")
}

#[test]
fn a_far_move_goes_in_legs_and_ends_at_the_right_tree() {
    let mut explorer = on_the_way();
    let journey = explorer.journey().unwrap();
    assert_eq!((journey.letters_known(), journey.length()), (50, LETTERS));
    assert_eq!(explorer.cursor().letters, 0);

    explorer.act(Action::Travel(1));
    let end = Cursor::after(LETTERS);
    assert_eq!(explorer.cursor(), end);
    assert_eq!(explorer.tree(), unhurried(&explorer).at(end).unwrap().notation());

    explorer.act(Move::Restart).apply(Move::ToEnd.into());
    assert_eq!(explorer.cursor(), end, "trees that are known are near");
}

#[test]
fn cancel_and_any_other_move_end_a_journey() {
    for (action, letters) in
        [(Action::StopTravelling, 0), (Move::Forward.into(), 1), (Action::TypeWord("a".into()), 0)]
    {
        let mut explorer = on_the_way();
        explorer.apply(action);
        assert!(explorer.journey().is_none());
        assert_eq!(explorer.cursor().letters, letters);
    }
}

#[test]
fn a_reload_and_another_construction_keep_the_destination() {
    let mut reloaded = on_the_way().reloaded();
    assert_eq!(reloaded.journey().unwrap().length(), LETTERS);
    assert_eq!(reloaded.with(Kind::Safra).cursor().letters, LETTERS);
}

#[test]
fn the_compared_construction_catches_up_in_legs() {
    let mut explorer = on_the_way();
    explorer.act(Action::Travel(1)).apply(Show::View(View::Compare).into());
    assert!(explorer.compared.frame.is_none() && explorer.journey().is_some());

    let mut cancelled = explorer.clone();
    cancelled.apply(Action::StopTravelling);
    assert_eq!((cancelled.screen.view, cancelled.cursor().letters), (View::Step, LETTERS));

    explorer.act(Action::Travel(1));
    assert_eq!(explorer.compared.frame.unwrap().cursor.letters, LETTERS);
}

#[test]
fn a_worker_judges_a_long_word_for_both_constructions() {
    for (cycle, is_accepted) in [("(a)^w", true), ("(a b)^w", false)] {
        let mut explorer = roomy();
        explorer.apply(Action::TypeWord(long_word() + cycle));
        assert!(explorer.verdict().is_awaited());

        explorer.act(Show::View(View::Compare));
        assert_eq!(explorer.verdict().accepted(), Some(is_accepted));
        assert_eq!(explorer.verdict().in_full(), unhurried(&explorer).verdict().unwrap().in_full());
        let compared = explorer.compared.frame.as_ref().unwrap().verdict().unwrap();
        assert_eq!(compared.trees.as_ref().unwrap().accepted, is_accepted);
    }
}

#[test]
fn a_cancelled_verdict_waits_until_it_is_asked_for() {
    let mut explorer = roomy();
    explorer.apply(Action::TypeWord(long_word() + "(a)^w"));
    let Status::Working(number, _) = explorer.status(Purpose::Verdict) else { panic!("no job") };
    assert!(explorer.act(Action::Cancel(number)).act(Move::Forward).verdict().is_awaited());

    let again = explorer.missing_verdict().unwrap();
    assert_eq!(explorer.act(again).verdict().accepted(), Some(true));
    assert_eq!(explorer.cursor().letters, 1);
}

#[test]
fn a_formula_whose_form_is_large_opens_only_when_the_user_agrees() {
    let mut explorer = Explorer::first_visit();
    let before = explorer.session();
    explorer.act(file("many.ltl", &recurrence(9)));
    assert!(held(&explorer).starts_with("many.ltl was held back, since it takes long"));
    assert_eq!((explorer.session(), explorer.news()), (before, Vec::new()));

    explorer.act(Action::GoOnAnyway);
    assert_eq!((explorer.instance().captions.len(), &explorer.held), (512, &None));

    let mut reloaded = explorer.reloaded();
    assert!(held(&reloaded).starts_with("This link") && reloaded.is_a_stand_in());
    assert_eq!(reloaded.act(Action::GoOnAnyway).session(), explorer.session());
}

#[test]
fn a_long_text_is_held_back_when_opened_and_kept_when_typed() {
    let padding = "#".repeat(1 << 20);
    let text = format!("start: p\np a -> p\nbuchi: p\n{padding}\n");
    let mut explorer = Explorer::first_visit();
    explorer.act(Change::Type(text.clone()));
    let draft = explorer.editor.now.draft.as_ref().unwrap();
    assert!(*draft.text == text && draft.error.message().contains("paste it under Open"));

    explorer.act(Opening::Text(text.clone()));
    assert!(held(&explorer).contains("longer than 1 MB"));
    assert!(explorer.act(Action::GoOnAnyway).text() == text);
    explorer.act(Change::Type(text + "p b -> p\n"));
    assert_eq!(explorer.document().input().edge_count(), 2, "the consent holds for revisions");
}

#[test]
fn an_automaton_is_held_back_for_its_states_its_pairs_or_its_trees() {
    let ring = |states: usize, pairs: usize| {
        let edges = (0..states).map(|state| format!("q{state} a -> q{}\n", (state + 1) % states));
        let pairs = (0..pairs).map(|pair| format!("pair: G = q0; B = q{}\n", pair + 1));
        format!("start: q0\n{}", String::from_iter(edges.chain(pairs)))
    };
    assert!(opened(&ring(5000, 3)).held.is_none());
    for (states, pairs, cause) in [
        (5001, 1, "since it has more than 5000 states."),
        (130, 129, "more than 128 Streett pairs."),
        (5000, 4, "since its trees can have more than 20000 nodes."),
    ] {
        let mut explorer = opened(&ring(states, pairs));
        assert!(held(&explorer).contains(cause), "{}", held(&explorer));
        assert_eq!(explorer.act(Action::GoOnAnyway).instance().captions.len(), states);
    }
}

#[test]
fn what_no_wait_would_open_is_refused_at_once() {
    let mut explorer = Explorer::first_visit();
    explorer
        .act(file("huge.hoa", "HOA: v1\nStates: 4000000000\nAcceptance: 0 t\n--BODY--\n--END--"));
    assert!(explorer.held.is_none() && explorer.refused.is_some());
}

#[test]
fn a_large_conversion_to_buchi_is_held_back() {
    let ring = (0..3000).map(|state| format!("q{state} a -> q{}\n", (state + 1) % 3000));
    // A run may skip q1 for ever, and then the Büchi automaton needs a second ring.
    let pairs = "q0 b -> q9\nq1 b -> q3\npair: G = q1; B = q2\n";
    let mut explorer = opened(&format!("start: q0\n{}{pairs}", String::from_iter(ring)));
    let mut compared = explorer.clone();

    explorer.with(Kind::Safra);
    assert!(held(&explorer).starts_with("Safra"), "{}", held(&explorer));
    assert_eq!(explorer.instance().method.kind, Kind::Musts);
    assert_eq!(explorer.act(Action::GoOnAnyway).instance().method.kind, Kind::Safra);
    let mut reloaded = explorer.reloaded();
    assert_eq!(reloaded.act(Action::GoOnAnyway).instance().method.kind, Kind::Safra);

    compared.act(Show::Compared(Kind::Safra.into())).act(Show::View(View::Compare));
    assert!(compared.held.is_some() && compared.compared.frame.is_none());
    assert!(compared.clone().act(Action::Dismiss).held.is_none());
    assert!(compared.clone().act(Show::View(View::Step)).held.is_none());
    assert!(compared.act(Action::GoOnAnyway).compared.frame.is_some());
}

#[test]
fn a_session_that_did_not_finish_opening_is_not_reopened_unasked() {
    let (storage, session) = (&Memory::default(), roomy().on_word("a b").session());
    let visit =
        |time| Explorer::arrive(None, Some(session.clone()), OpeningMarks { storage, time });
    assert_eq!(visit(0).session(), session);
    assert_eq!(visit(10).session(), session, "another tab is opening it just now");

    let mut later = visit(60_000);
    assert!(held(&later).contains("did not finish opening last time"));
    assert!(later.editor.now.example().is_some());
    assert_eq!(later.act(Action::GoOnAnyway).session(), session);

    OpeningMarks { storage, time: 0 }.finish(&session.text);
    assert_eq!(storage.keys(), [""; 0]);
    assert_eq!(visit(120_000).session(), session);
}

#[test]
fn practice_says_when_the_automaton_is_too_large_for_it() {
    let mut explorer = on_the_way();
    assert!(explorer.act(Drill::Ask).notice.as_ref().unwrap().contains("too large for questions"));
    explorer.act(Drill::Build { by_phase: false });
    assert!(explorer.notice.unwrap().contains("only nearer to the start"));
}

#[test]
fn a_press_does_not_lose_a_long_word() {
    let mut explorer = on_the_way();
    explorer.apply(Move::Bracket.into());
    assert!(explorer.notice.is_some() && explorer.journey().is_some());
    assert_eq!(explorer.frame().word.written_len(), LETTERS);

    let openings = explorer.openings;
    explorer.act(Action::StopTravelling).act(Move::Bracket);
    assert_eq!(explorer.openings, openings + 1, "the word stays in the browser's history");
    assert!(explorer.notice.unwrap().contains("Back"));
}
