//! The text and the drawing stay in step, and nothing typed is lost.

use super::*;
use crate::automaton::State;
use crate::explorer::document::edit::{Edit, Side};
use crate::explorer::document::examples::EXAMPLES;
use crate::explorer::document::field::Field;
use crate::limits::Limits;
use crate::verify::compare;

#[test]
fn drawing_writes_the_text_and_keeps_the_word() {
    let explorer = &mut example("finitely-many");
    explorer.tree_at(3);
    let edits = [
        Edit::AddState,
        Edit::Rename(State(2), "<script>".into()),
        Edit::SetEdge { from: State(1), to: State(2), letters: "a".into() },
        Edit::SetEdge { from: State(1), to: State(1), letters: String::new() },
        Edit::ToggleInitial(State(2)),
    ];
    edits.into_iter().for_each(|edit| assert_eq!(explorer.act(Change::Draw(edit)).notice, None));
    let body = "states: p f \"<script>\"\nstart: p \"<script>\"\np a b -> p\n# Guess that no a will follow.\np b -> f\nf a -> \"<script>\"\nbuchi: f\n";
    assert!(explorer.text().ends_with(body), "{}", explorer.text());
    assert_eq!((explorer.word().as_str(), explorer.cursor().letters), ("b a (b)^ω", 3));
    assert_eq!(explorer.verdict().accepted(), Some(false));

    assert_eq!(explorer.repeat(5, Change::Undo).text(), example("finitely-many").text());
    assert!(explorer.repeat(5, Change::Redo).text().ends_with(body));
    assert!(
        explorer
            .act(Change::Draw(Edit::RemoveState(State(0))))
            .text()
            .contains("start: \"<script>\"\nf a ->")
    );
    assert!(explorer.act(Change::Draw(Edit::Rename(State(0), "<script>".into()))).notice.is_some());
}

#[test]
fn ticking_a_box_twice_keeps_the_language_under_every_acceptance() {
    for id in EXAMPLES.iter().map(|example| example.id) {
        for side in [Side::G, Side::B] {
            let (before, after) = (example(id), &mut example(id));
            let tick = Change::Draw(Edit::Tick { tree: 0, pair: 0, side, state: State(0) });
            assert_ne!(
                after.act(tick.clone()).document().form.conditions,
                before.document().form.conditions,
                "{id}"
            );
            assert_eq!(
                after.act(tick).document().form.conditions,
                before.document().form.conditions,
                "{id}"
            );
            assert_eq!(
                compare(before.document().input(), after.document().input(), &Limits::default()),
                Ok(None),
                "{id}"
            );
        }
    }
}

#[test]
fn a_half_typed_text_keeps_the_last_good_automaton_and_the_word() {
    let explorer = &mut example("reset");
    let (text, tree) = (explorer.text().to_string(), explorer.tree_at(2));
    explorer.act(Change::Type(text.replace("ok a -> ok", "ok a -")));
    assert_eq!(
        (explorer.tree(), explorer.editor.now.draft.as_ref().unwrap().error.place().unwrap().line),
        (tree, 6)
    );

    explorer.act(Change::Type("start: ok\nok a -> ok\nbuchi: ok".into()));
    assert!(explorer.player.draft.is_some());
    assert_eq!(explorer.act(Change::Type(text)).word(), "b a (b c a)^ω");
}

#[test]
fn a_bad_file_leaves_what_was_open() {
    let explorer = &mut example("graft");
    explorer.tree_at(2);
    let before = explorer.session();
    explorer.act(file("bad.hoa", "HOA: v1\nStates: x"));
    assert_eq!(explorer.refused.as_ref().unwrap().1.error.place().unwrap().line, 2);
    assert_eq!(explorer.session(), before);
}

#[test]
fn editing_one_automaton_of_a_file_keeps_the_others() {
    let both = crate::fixtures::text("golden/rough-1.hoa")
        + &crate::fixtures::text("golden/example-1.hoa");
    let explorer = &mut opened(&both);
    explorer.act(Opening::Pick(1)).act(Change::Draw(Edit::AddState));
    let names: Vec<_> =
        explorer.document().automata.iter().map(|automaton| automaton.name().unwrap()).collect();
    assert_eq!(
        (names, explorer.document().input().state_count()),
        (vec!["rough-1", "example-1"], 4)
    );
}

#[test]
fn drawing_leaves_an_unfinished_text_alone() {
    let explorer = &mut example("reset");
    let typed = format!("{}ok b -> ask got\nhalf a line", explorer.text());
    explorer.act(Change::Type(typed.clone()));
    for change in [Change::Draw(Edit::AddState), Change::AddStateAt(Default::default())] {
        assert!(explorer.act(change).notice.as_ref().unwrap().contains("mend the text first"));
        assert_eq!(explorer.text(), typed);
    }
    assert_eq!(explorer.act(Change::Tidy).text(), typed);
    assert_eq!(explorer.act(Change::DropDraft).act(Change::Draw(Edit::AddState)).notice, None);
    assert_eq!(explorer.repeat(2, Change::Undo).text(), typed);
}

#[test]
fn drawing_keeps_the_comments_of_every_format() {
    let hoa = "HOA: v1\n/* one */\nStart: 0\nAP: 0\nAcceptance: 0 t\n--BODY--\nState: 0 /* two */\n[t] 0\n--END--\n";
    let texts = [
        "# one\nstart: p\np a -> p # two\nbuchi: p",
        hoa,
        "% one\n[p]\na,[p]->[p]\n% two\n[p]",
        "DRA v2 explicit\n// one\nStates: 1\nAcceptance-Pairs: 1\nStart: 0\nAP: 0\n---\nState: 0 /* two */\nAcc-Sig: +0\n0",
    ];
    for text in texts {
        let explorer = &mut opened(text);
        explorer.repeat(2, Change::Draw(Edit::AddState));
        assert_eq!(explorer.document().input().state_count(), 3, "{text}");
        assert_eq!(
            ["one", "two"].map(|comment| explorer.text().matches(&format!(" {comment}")).count()),
            [1, 1],
            "{}",
            explorer.text()
        );
    }
}

#[test]
fn a_new_automaton_of_each_kind_is_drawn_in_its_own_terms() {
    let accepting = [
        Edit::ToggleMark(State(1), 0),
        Edit::AddState,
        Edit::ToggleMark(State(1), 1),
        Edit::SetPriority(State(1), 0),
    ];
    let lines = ["buchi: q1", "pair: G =; B =", "rabin: inf = q1; fin =", "q0 = 1, q1 = 0"];
    for (kind, (edit, line)) in accepting.into_iter().zip(lines).enumerate() {
        let explorer = &mut Explorer::first_visit();
        assert_eq!(explorer.act(Opening::New(kind)).document().input().state_count(), 1);
        let edge = |from| Edit::SetEdge { from: State(from), to: State(1), letters: "*".into() };
        for edit in [Edit::AddState, edge(0), edge(1), edit] {
            assert_eq!(explorer.act(Change::Draw(edit)).notice, None);
        }
        assert!(explorer.text().contains(line), "{}", explorer.text());
        assert_eq!(explorer.on_word("(a)^w").verdict().accepted(), Some(true));
    }
}

#[test]
fn a_new_state_is_named_after_the_others() {
    for (states, next) in
        [("s1 s2", "s3"), ("p q", "r"), ("b a", "c"), ("ok ask", "q0"), ("x z", "q0")]
    {
        let explorer = &mut opened(&format!("letters: l\nstates: {states}\nstart: {states}"));
        assert_eq!(explorer.act(Change::Draw(Edit::AddState)).instance().captions[2], next);
    }
}

fn type_on(explorer: &mut Explorer, keys: &str) {
    for key in keys.chars() {
        let text = format!("{}{key}", explorer.text());
        explorer.act(Change::Type(text));
    }
}

#[test]
fn undo_takes_back_one_thing_at_a_time() {
    let explorer = &mut example("finitely-many");
    let first = explorer.text().to_string();
    explorer.act(Change::Draw(Edit::AddState)).on_word("a a").act(Change::Undo);
    assert_eq!((explorer.text(), explorer.word().as_str()), (first.as_str(), "a a"));

    type_on(explorer, "# one\n# two");
    explorer.act(Show::View(View::Step));
    type_on(explorer, " three");
    for left in ["# one\n# two", "# one\n", ""] {
        assert_eq!(explorer.act(Change::Undo).text(), format!("{first}{left}"));
    }
}

#[test]
fn undoing_an_opening_brings_back_the_construction_and_the_step() {
    let explorer = &mut example("finitely-many");
    let tree = explorer.with(Kind::Safra).on_word("b b a").tree_at(2);
    assert_eq!(explorer.act(Opening::Example(Choice::of("graft"))).act(Change::Undo).tree(), tree);
}

#[test]
fn a_field_takes_effect_as_it_is_typed_and_goes_back_if_that_is_refused() {
    let explorer = &mut example("finitely-many");
    let (first, field) =
        (explorer.text().to_string(), Field::Letters { from: State(0), to: State(1) });
    let shown =
        |explorer: &Explorer| field.shown(explorer.document().input(), explorer.editor.filling());
    for typed in ["", "a"] {
        explorer.act(Change::Fill(field, typed.into()));
    }
    assert!(explorer.text().contains("p a -> f"));
    assert_eq!(explorer.clone().act(Change::Undo).text(), first);

    assert_eq!(shown(explorer.act(Change::Fill(field, "ac".into()))), "ac");
    assert_eq!(
        (shown(explorer.act(Change::LeaveField)).as_str(), explorer.text()),
        ("b", first.as_str())
    );
    assert!(explorer.editor.complaint.as_ref().unwrap().starts_with("“ac” was not taken."));
}

#[test]
fn a_priority_out_of_range_is_refused_with_its_range() {
    let explorer = &mut example("parity");
    for typed in ["100", "-1", "1.5"] {
        explorer.act(Change::Fill(Field::Priority(State(0)), typed.into()));
        assert!(explorer.editor.complaint.as_ref().unwrap().ends_with("from 0 to 99."));
        assert_eq!(explorer.text(), example("parity").text());
    }
}

#[test]
fn a_state_that_is_renamed_in_the_text_keeps_its_place() {
    let explorer = &mut opened("start: p\np a -> f\nf a -> p\nbuchi: f\n");
    let places = explorer.act(Show::View(View::Edit)).editor.now.places.points.clone();
    for (old, new) in [("-> f", "-> g"), ("f a", "g a"), (": f", ": g")] {
        let text = explorer.text().replace(old, new);
        explorer.act(Change::Type(text));
    }
    assert_eq!(
        (explorer.instance().captions[1].as_str(), &explorer.editor.now.places.points),
        ("g", &places)
    );
}
