//! The text and the drawing stay in step, and nothing typed is lost.

use super::*;
use crate::automaton::State;
use crate::explorer::edit::{Edit, Side};
use crate::explorer::examples::EXAMPLES;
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
    let body = "states: p f \"<script>\"\nstart: p \"<script>\"\np a b -> p\np b -> f\nf a -> \"<script>\"\nbuchi: f\n";
    assert!(explorer.text().ends_with(body), "{}", explorer.text());
    assert_eq!((explorer.word_for_reading().as_str(), explorer.cursor().letters), ("b a (b)^ω", 3));
    assert_eq!(explorer.verdict().unwrap().accepted(), Some(false));

    assert_eq!(explorer.repeat_change(5, Change::Undo).text(), example("finitely-many").text());
    assert!(explorer.repeat_change(5, Change::Redo).text().ends_with(body));
    assert!(
        explorer
            .act(Change::Draw(Edit::RemoveState(State(0))))
            .text()
            .contains("start: \"<script>\"\nf a ->")
    );
    assert!(explorer.act(Change::Draw(Edit::Rename(State(0), "<script>".into()))).notice.is_some());
}

impl Explorer {
    fn repeat_change(&mut self, times: usize, change: Change) -> &mut Self {
        (0..times).fold(self, |explorer, _| explorer.act(change.clone()))
    }
}

#[test]
fn ticking_a_box_twice_keeps_the_language_under_every_acceptance() {
    for id in EXAMPLES.iter().map(|example| example.id) {
        for side in [Side::G, Side::B] {
            let (before, after) = (example(id), &mut example(id));
            let tick = Change::Draw(Edit::Tick { tree: 0, pair: 0, side, state: State(0) });
            assert_ne!(
                after.act(tick.clone()).document.form.conditions,
                before.document.form.conditions,
                "{id}"
            );
            assert_eq!(
                after.act(tick).document.form.conditions,
                before.document.form.conditions,
                "{id}"
            );
            assert_eq!(
                compare(before.document.input(), after.document.input(), &Limits::default()),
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
        (explorer.tree(), explorer.editor.draft.as_ref().unwrap().error.place().unwrap().line),
        (tree, 6)
    );

    explorer.act(Change::Type("start: ok\nok a -> ok\nbuchi: ok".into()));
    assert!(explorer.word_draft.is_some());
    assert_eq!(explorer.act(Change::Type(text)).word_for_reading(), "b a (b c a)^ω");
}

#[test]
fn a_bad_file_leaves_what_was_open() {
    let explorer = &mut example("graft");
    explorer.tree_at(2);
    let before = explorer.session();
    explorer
        .act(Change::OpenFile { name: "bad.hoa".into(), bytes: b"HOA: v1\nStates: x".to_vec() });
    assert_eq!(explorer.refused.as_ref().unwrap().1.error.place().unwrap().line, 2);
    assert_eq!(explorer.session(), before);
}

#[test]
fn editing_one_automaton_of_a_file_keeps_the_others() {
    let both = crate::fixtures::text("golden/rough-1.hoa")
        + &crate::fixtures::text("golden/example-1.hoa");
    let explorer = &mut opened(&both);
    explorer.act(Change::Pick(1)).act(Change::Draw(Edit::AddState));
    let names: Vec<_> =
        explorer.document.automata.iter().map(|automaton| automaton.name().unwrap()).collect();
    assert_eq!((names, explorer.document.input().state_count()), (vec!["rough-1", "example-1"], 4));
}
