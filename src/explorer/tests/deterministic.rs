//! The whole automaton.

use super::*;
use crate::determinize::Output;
use crate::explorer::jobs::deterministic::Build;
use crate::explorer::jobs::export::Medium;
use crate::explorer::jobs::job::Task;
use crate::explorer::screen::StateStyle;

#[test]
fn every_state_of_the_whole_automaton_is_where_its_shortest_word_leads() {
    let outputs = [Output::Parity, Output::Compact].map(|output| (Kind::Musts, output));
    for (kind, output) in Kind::ALL.iter().map(|&kind| (kind, Output::Rabin)).chain(outputs) {
        let explorer = &mut example("graft");
        explorer
            .with(kind)
            .act(Choose::Build(Build { output, complement: false }))
            .act(Show::View(View::Automaton));
        for state in 0..explorer.summary().unwrap().states {
            let word =
                explorer.act(Choose::State(Some(state))).excerpt().unwrap().shortest_word.clone();
            explorer
                .act(Action::StepThrough(word))
                .act(Move::ToEnd)
                .act(Show::View(View::Automaton));
            assert_eq!(explorer.excerpt().unwrap().path.last(), Some(&state));
        }
    }
}

#[test]
fn the_loop_of_a_word_has_the_verdict_of_its_automaton() {
    for &kind in Kind::ALL {
        for (word, complement) in
            ["b a (b)^w", "(b b a)^w"].into_iter().flat_map(|word| [(word, false), (word, true)])
        {
            let explorer = &mut example("finitely-many");
            explorer
                .with(kind)
                .on_word(word)
                .act(Choose::Build(Build { complement, ..Build::default() }))
                .act(Show::View(View::Automaton));
            let (excerpt, accepted) =
                (explorer.excerpt().unwrap(), explorer.verdict().accepted() == Some(true));
            let reason = &excerpt.lasso.as_ref().unwrap().reason;
            assert!(
                excerpt.has_trees
                    && reason.ends_with(if accepted != complement {
                        "accepts."
                    } else {
                        "rejects."
                    })
            );
            let says_yes = ["never lost", "a green state"].iter().any(|yes| reason.contains(yes));
            assert!(says_yes == accepted || reason.contains("priority"), "{kind:?}: {}", reason);
        }
    }
}

#[test]
fn safra_gives_the_table_of_the_course() {
    let explorer = &mut example("finitely-many");
    explorer
        .with(Kind::Safra)
        .act(Show::StateStyle(StateStyle::Table))
        .act(Show::View(View::Automaton));
    let excerpt = explorer.excerpt().unwrap();
    let rows = excerpt
        .table
        .rows
        .iter()
        .map(|row| format!("{} {} {}", row.tree, row.marks, row.successors.join(" ")));
    assert_eq!(
        rows.collect::<Vec<_>>(),
        ["1{p} {0} 0 1", "1{p,f} (2{f})  0 2", "1{p,f} (2{f}!) {1} 0 2"]
    );
    let [pair] = &explorer.summary().unwrap().conditions[..] else { panic!("one pair") };
    assert_eq!(
        (&*pair.title, &pair.green[..], &pair.spoiled[..]),
        ("Pair 1: name 2", &[2][..], &[0][..])
    );
    assert!(
        explorer
            .act(Task::Download { build: Build::default(), medium: Medium::Dot, with_trees: true })
            .file()
            .text
            .contains("(2{f}!)")
    );
}
