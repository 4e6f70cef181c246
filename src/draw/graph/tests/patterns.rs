//! Spot's automata for Dwyer, Avrunin and Corbett's patterns, with long names for propositions.
//! `MUSTS_PICTURES` names another folder of HOA files to check in place of the sample.

use super::checks::{Ends, Figure, Verdict, edges_out_of, flattened, is_full_view};
use super::{PANEL, automata_in, full_view};
use crate::automaton::{Automaton, State};
use crate::draw::graph::{Light, StateMarks, SteppingView, abbreviated};
use crate::draw::scene::{Size, size};
use std::collections::BTreeSet;

fn check_each(check: impl Fn(&Automaton) -> Verdict) {
    let folder = std::env::var("MUSTS_PICTURES").unwrap_or("tests/data/pictures".into());
    let automata = automata_in(&folder);
    let fault = |(name, automaton): &(String, Automaton)| {
        check(automaton).err().map(|fault| format!("{name}: {fault}"))
    };
    let faults: Vec<String> = automata.iter().filter_map(fault).collect();
    println!("{} of {} pass", automata.len() - faults.len(), automata.len());
    assert!(faults.is_empty(), "{faults:#?}");
}

/// Every set of edges that one letter takes from a set of states that some word reaches.
pub fn steps(automaton: &Automaton) -> BTreeSet<Vec<Ends>> {
    let mut reached = vec![BTreeSet::from_iter(automaton.initial.iter().copied())];
    let (mut steps, mut next) = (BTreeSet::new(), 0);
    while let Some(live) = reached.get(next).cloned() {
        for letter in &automaton.alphabet.letters(256).unwrap() {
            let edges =
                |&from: &State| automaton.edges_on(from, letter).map(move |edge| (from, edge.to));
            let taken: BTreeSet<_> = live.iter().flat_map(edges).collect();
            let after = taken.iter().map(|&(_, to)| to).collect();
            if !reached.contains(&after) {
                reached.push(after);
            }
            steps.insert(taken.iter().map(|(from, to)| (from.index(), to.index())).collect());
        }
        next += 1;
    }
    steps
}

/// After any word, and with any state pointed at, the view fits the panel and can be read.
pub fn steps_legibly(automaton: &Automaton, room: Size) -> Verdict {
    let view = SteppingView::new(automaton, StateMarks::All, room, &[]);
    let (short_names, _) = abbreviated(&automaton.alphabet);
    let are_whole = |figure: &Figure, edges: &_| {
        let in_full = figure.labels_are_whole(automaton, &automaton.alphabet, edges);
        in_full.or_else(|_| figure.labels_are_whole(automaton, &short_names, edges))
    };

    let plain = flattened(&view.picture(&|_| Light::Off, &[]));
    if plain.size != room {
        return Err(format!("it needs {:?}", plain.size));
    }
    Figure::of(&plain).is_legible(automaton)?;
    if view.labels_all() {
        let (figure, all) = (Figure::of(&plain), edges_out_of(automaton, automaton.states()));
        return figure.labels_are_clear().and(are_whole(&figure, &all));
    }
    let pointed_at = automaton.states().map(|state| view.edges_from(state.index()));
    for edges in steps(automaton).into_iter().chain(pointed_at) {
        let picture = view.picture(&|_| Light::Off, &edges);
        let figure = Figure::of(&flattened(&picture));
        are_whole(&figure, &edges)?;
        figure.labels_are_legible()?;
        assert_eq!((figure.labels.len(), picture.left_out.len()), (edges.len(), 0));
    }
    Ok(())
}

#[test]
fn every_label_of_the_full_view_is_whole_and_clear() {
    check_each(|automaton| is_full_view(&full_view(automaton), automaton));
}

#[test]
fn every_step_can_be_read_in_the_panel() {
    check_each(|automaton| steps_legibly(automaton, PANEL));
}

#[test]
fn every_step_can_be_read_in_a_wide_panel() {
    check_each(|automaton| steps_legibly(automaton, size(620.0, 300.0)));
}
