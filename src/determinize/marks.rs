//! Acceptance from the colours of nodes: a Rabin pair for each name, or one Büchi set.

use super::store::Store;
use super::transitions::Marking;
use crate::automaton::{Acceptance, Marks, MarksId, Set, State};
use crate::construction::{Colour, Condition, Name, Rules};
use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;
use std::collections::BTreeSet;

/// The tree, name and colour of each node of a state.
type Colours = [((usize, Name), Colour)];

pub struct Marked {
    pub marking: Marking,
    /// The tree and name of each pair, in order. Names that are never green get none.
    pub pair_names: Vec<(usize, Name)>,
    pub of_empty_tree: Marks,
}

pub fn of_states<S: Set>(
    rules: &mut impl Rules<S>,
    store: &Store,
    condition: &Condition,
    complement: bool,
) -> Marked {
    let mut names = BTreeSet::new();
    match condition {
        Condition::RabinExchanged { names: counts } => {
            for (tree, &count) in counts.iter().enumerate() {
                names.extend((1..=count).map(|name| (tree, Name(name))));
            }
        }
        Condition::Rabin => each_state(rules, store, &mut |colours| names.extend(green(colours))),
        Condition::Buchi | Condition::Parity => {}
    }
    let pair_names = Vec::from_iter(names);

    // A Rabin pair is Fin(2i) & Inf(2i + 1). Its dual is a Streett pair with the sets exchanged.
    let green_first = matches!(condition, Condition::RabinExchanged { .. }) != complement;
    let mut mark_sets: IndexSet<Marks, FxBuildHasher> = IndexSet::from_iter([Marks::default()]);
    let mut state_marks = Vec::with_capacity(store.len());
    let marks_of = |colours: &Colours| match condition {
        Condition::Buchi => green(colours).map(|_| 0).collect(),
        _ => rabin_marks(colours, &pair_names, green_first),
    };
    each_state(rules, store, &mut |colours| {
        state_marks.push(MarksId::new(mark_sets.insert_full(marks_of(colours)).0));
    });
    let of_empty_tree = marks_of(&[]);
    let acceptance = match (condition, complement) {
        (Condition::Buchi, false) => Acceptance::buchi(),
        (Condition::Buchi, true) => Acceptance::co_buchi(),
        (_, false) => Acceptance::rabin(pair_names.len() as u32),
        (_, true) => Acceptance::streett(pair_names.len() as u32),
    };
    let marking = Marking { acceptance, state_marks, mark_sets: mark_sets.into_iter().collect() };
    Marked { marking, pair_names, of_empty_tree }
}

fn green(colours: &Colours) -> impl Iterator<Item = (usize, Name)> {
    colours.iter().filter(|(_, colour)| *colour == Colour::Green).map(|&(name, _)| name)
}

fn rabin_marks(colours: &Colours, names: &[(usize, Name)], green_first: bool) -> Marks {
    // Under C2 as printed two nodes can share a name, so a name may have several colours.
    let mut seen = smallvec::SmallVec::<[_; 64]>::from_elem([false; 3], names.len());
    for (name, colour) in colours {
        if let Ok(pair) = names.binary_search(name) {
            seen[pair][*colour as usize] = true;
        }
    }
    let sets = seen.iter().flat_map(|&[red, yellow, green]| {
        let red_or_absent = red || !(yellow || green);
        if green_first { [green, red_or_absent] } else { [red_or_absent, green] }
    });
    (0..).zip(sets).filter_map(|(set, inside)| inside.then_some(set)).collect()
}

fn each_state<S: Set>(rules: &mut impl Rules<S>, store: &Store, visit: &mut dyn FnMut(&Colours)) {
    let (mut decoded, mut colours) = (rules.first(), Vec::new());
    for state in (0..store.len()).map(State::new) {
        rules.decode(store.get(state), &mut decoded);
        colours.clear();
        rules.colours(&decoded, |tree, name, colour| colours.push(((tree, name), colour)));
        visit(&colours);
    }
}
