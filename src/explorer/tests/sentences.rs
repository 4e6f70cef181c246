//! A sentence is about the frame that it stands under, with the names that are on the screen.

use super::*;
use crate::construction::musts::{Options, Switch, Switches};
use crate::explorer::Check;
use crate::explorer::debugging::breakpoints::offered;
use crate::verify::Breakpoint;

#[test]
fn why_green_takes_the_node_that_accepts() {
    for id in ["reset", "graft", "parity"] {
        let explorer = &mut example(id);
        let (overlay, sentence) =
            explorer.act(Action::Ask(Some(Why::Green))).repeat(14, Move::Forward).runs();
        let node = explorer.frame().snapshot.node(overlay.band.unwrap()).unwrap();
        let name = node.name.unwrap().0;
        assert!(explorer.accepting().contains(&(0, name)), "{id}: {sentence}");
        assert!(sentence.starts_with(&format!("Each state of node {name} ")), "{id}: {sentence}");
    }
}

#[test]
fn why_green_lets_go_of_a_selected_node_that_has_died() {
    let explorer = &mut example("reset");
    explorer.tree_at(2);
    let leaf = explorer.frame().snapshot.nodes[1].id;
    let (_, sentence) = explorer.act(Show::Node(leaf)).act(Action::Ask(Some(Why::Green))).runs();
    assert!(sentence.ends_with("It is not green again before it is removed."), "{sentence}");
    assert!(explorer.repeat(14, Move::Forward).runs().1.starts_with("Each state of node 1 "));
}

#[test]
fn a_node_that_a_graft_has_renamed_is_not_said_to_be_green() {
    let explorer = &mut example("co-buchi");
    for letters in [2, 3] {
        assert!(!explorer.tree_at(letters).contains('G'));
        assert!(explorer.said().contains(": no node is green; 1 graft"), "{}", explorer.said());
    }
}

#[test]
fn a_finite_word_is_neither_accepted_nor_rejected() {
    let explorer = &mut example("finitely-many");
    let (_, sentence) =
        explorer.on_word("(a)^w").act(Action::Ask(Some(Why::Rejected))).on_word("a b").runs();
    assert_eq!(sentence, "This word is finite, so it is neither accepted nor rejected.");
}

#[test]
fn a_node_with_a_wrong_name_and_colour_is_told_of_both() {
    let explorer = &mut example("finitely-many");
    explorer.act(Choose::Trace("1:0{p}R (3:1{p}G)".into())).act(Check::Trace);
    assert_eq!(
        explorer.trace_report().unwrap().report,
        "Line 1: Before any letter, node 2 should be red, not green, and the trace calls it node 3."
    );
}

#[test]
fn a_broken_invariant_is_named() {
    let explorer =
        &mut opened("start: p\np a -> q\nq a -> q\npair: G = p q; B = p\npair: G = p; B =\n");
    let as_printed = Switches::from_iter([Switch::C2]);
    explorer
        .on_word("(a)^w")
        .act(Action::SetMethod(Options { as_printed, ..Options::default() }.into()));
    explorer.act(Choose::Breakpoint(Breakpoint::BrokenInvariant)).act(Check::RunToBreakpoint);
    let report = explorer.report(Purpose::Breakpoint);
    assert!(report.contains("in its parent's Mini” fails at node"), "{report}");
}

#[test]
fn only_breakpoints_that_can_happen_are_offered() {
    let titles = |kind| {
        let offered = offered(example("graft").with(kind).instance(), Breakpoint::Green);
        offered.into_iter().map(|(_, title)| title).collect::<Vec<_>>()
    };
    assert_eq!(titles(Kind::Subset), ["the set turns green"]);
    assert_eq!(
        titles(Kind::Safra),
        ["a node turns green", "a name goes to a new node", "an invariant breaks"]
    );
    assert!(!titles(Kind::RankedMusts).contains(&"a graft happens"));
    assert_eq!(titles(Kind::Musts).len(), 5);
}

#[test]
fn a_name_cannot_reverse_the_names_after_it() {
    let explorer = &mut opened("start: \"a\u{202e}\" b\n\"a\u{202e}\" l -> b\nb l -> b\nbuchi: b");
    assert_eq!(explorer.instance().captions, ["a�", "b"]);
    assert!(explorer.tree().contains('\u{202e}'));
}
