//! A formula is a document.

use super::*;
use crate::explorer::document::preview::Preview;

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

#[test]
fn a_formula_is_shown_as_understood_and_its_slips_are_told() {
    let typed = "G(Request -> F Grant)";
    let Some(Preview::Understood { formula, warnings }) = Preview::of(typed) else { panic!() };
    assert_eq!(formula, "G(Request -> F G rant)");
    assert!(matches!(Preview::of("G(a"), Some(Preview::Unfinished(_))));

    let mut explorer = Explorer::first_visit();
    assert_eq!(explorer.act(Opening::Formula(typed.into())).notice.as_ref(), Some(&warnings[0]));
    assert_eq!(explorer.act(Opening::Formula("always a -> F b".into())).notice, None);
    let notice = explorer.act(file("two.ltl", "G a\nF tt")).notice.clone().unwrap();
    assert!(notice.starts_with("Formula 2: `tt`"), "{notice}");
}

#[test]
fn typing_on_takes_a_formulas_error_away() {
    let mut explorer = Explorer::first_visit();
    assert!(explorer.act(Opening::Formula("G(a".into())).refused.is_some());
    assert_eq!(explorer.act(Action::JotFormula("G(a)".into())).refused, None);
}

#[test]
fn a_link_with_both_spellings_of_a_comparison_opens_on_its_word() {
    let explorer = linked(crate::fixtures::text("stored/link-v2-spacing.txt").trim());
    assert_eq!((&explorer.notice, &explorer.player.draft), (&None, &None));
    assert_eq!(explorer.word(), r#""n == 0"; cycle{"n == 0"}"#);
    assert_eq!((explorer.cursor().letters, explorer.verdict().accepted()), (2, Some(true)));
}

#[test]
fn a_slip_is_told_again_after_a_reload() {
    let mut explorer = Explorer::first_visit();
    explorer.act(Opening::Formula("G(Request -> F Grant)".into()));
    assert!(explorer.reloaded().notice.unwrap().contains("`G rant`"));
    assert_eq!(explorer.act(Show::Present(true)).reloaded().notice, None);
    explorer.act(Show::Present(false)).act(Opening::Formula("G(request -> F grant)".into()));
    assert_eq!(explorer.reloaded().notice, None);
}

#[test]
fn an_error_that_asks_gets_no_full_stop() {
    use crate::explorer::document::preview::Preview;
    let asked = "Not a formula yet: `alwys` is no operator; did you mean `always`?";
    assert_eq!(Preview::of("alwys p"), Some(Preview::Unfinished(asked.into())));
}
