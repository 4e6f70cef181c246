//! A formula is a document.

use super::*;

fn formula(text: &str) -> Explorer {
    let mut explorer = Explorer::first_visit();
    explorer.act(Opening::Formula(text.into()));
    explorer
}

#[test]
fn its_automaton_is_as_small_as_one_would_draw() {
    let (mut buchi, streett) = (formula("FG b"), formula("GF r -> GF g"));
    assert_eq!(buchi.with(Kind::Safra).instance().form().automaton.state_count(), 2);
    assert_eq!(streett.document().form.conditions.iter().map(Vec::len).collect::<Vec<_>>(), [1]);
    assert_eq!(formula("F(a & G b)").document().obligations()[1], "G b");
}

#[test]
fn the_verdict_speaks_of_it_and_a_link_holds_it() {
    let explorer = &mut formula("GF r -> GF g");
    assert!(explorer.verdict().reason().starts_with("The word satisfies GF r -> GF g."));
    let back = linked(&explorer.on_word("cycle{r}").session().to_fragment().unwrap());
    assert!(back.verdict().reason().starts_with("The word violates GF r -> GF g."));
}

#[test]
fn the_formulas_that_are_offered_open() {
    for (text, _) in crate::explorer::document::examples::FORMULAS {
        assert_eq!(formula(text).verdict().accepted(), Some(true), "{text}");
    }
}

#[test]
fn an_error_is_at_its_place_and_leaves_what_was_open() {
    let explorer = formula("G(a -> ) U b");
    assert_eq!(explorer.refused.as_ref().unwrap().1.error.place().unwrap().column, 8);
    assert_eq!(explorer.tree(), Explorer::first_visit().tree());
}

#[test]
fn pasted_formulas_are_translated_in_the_worker_alone() {
    let explorer = &mut Explorer::first_visit();
    explorer.apply(Opening::Text("<>[]p\n# next\nGF q\n".into()).into());
    assert_eq!(
        (explorer.document().formula(), explorer.status(Purpose::Translation)),
        (None, Status::Working(1, None))
    );
    assert_eq!(
        explorer.act(Action::Dismiss).act(Opening::Pick(1)).document().formula(),
        Some("GF q")
    );
    assert!(
        explorer
            .act(Change::Type("GF a".into()))
            .editor
            .now
            .draft
            .as_ref()
            .unwrap()
            .error
            .message()
            .contains("a formula")
    );
}
