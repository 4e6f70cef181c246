//! From settings to the deterministic automaton that they ask for.

use crate::automaton::{Acceptance, Automaton, Marks, MarksId};
use crate::compact::{Techniques, compact};
use crate::construction::Kind;
use crate::determinize::{
    Explored, Output, Progress, Settings, Sink, complete_over_propositions, plain,
};
use crate::error::{Error, Result};
use indexmap::IndexSet;

/// A deterministic and complete automaton over the alphabet of `input`. State 0 is the initial one.
pub fn determinize(
    input: &Automaton,
    settings: &Settings,
    progress: &mut dyn FnMut(Progress),
) -> Result<Automaton> {
    determinize_using(input, settings, Techniques::ALL, progress)
}

/// As [`determinize`], with only `techniques` in compact mode.
pub fn determinize_using(
    input: &Automaton,
    settings: &Settings,
    techniques: Techniques,
    progress: &mut dyn FnMut(Progress),
) -> Result<Automaton> {
    let built = build(input, settings, techniques, progress)?;
    Ok(with_chosen_acceptance(built.automaton, settings))
}

/// As [`determinize_using`], for HOA: named letters become propositions, and the result is
/// complete over those. Its states keep their numbers.
pub fn determinize_over_propositions(
    input: &Automaton,
    settings: &Settings,
    techniques: Techniques,
    progress: &mut dyn FnMut(Progress),
) -> Result<Automaton> {
    let Explored { mut automaton, sink, .. } = build(input, settings, techniques, progress)?;
    if automaton.alphabet.is_named() {
        automaton = complete_over_propositions(&automaton, &sink, &settings.limits)?;
    }
    Ok(with_chosen_acceptance(automaton, settings))
}

/// Compact mode gives parity here, whichever acceptance `settings` ask for.
pub fn build(
    input: &Automaton,
    settings: &Settings,
    techniques: Techniques,
    progress: &mut dyn FnMut(Progress),
) -> Result<Explored> {
    match (settings.construction, settings.output) {
        (_, Output::Rabin) | (Kind::Musts | Kind::RankedMusts, Output::Parity) => {
            plain(input, settings, progress)
        }
        (Kind::Musts, Output::Compact | Output::CompactRabin) => {
            let automaton = compact(input, settings, techniques, progress)?;
            let sink = Sink::found_in(&automaton, settings.complement);
            Ok(Explored { automaton, pair_names: Vec::new(), sink })
        }
        _ => Err(Error::input(
            "this construction has its own acceptance, so no other output can be chosen",
        )),
    }
}

fn with_chosen_acceptance(built: Automaton, settings: &Settings) -> Automaton {
    if settings.output == Output::CompactRabin { as_rabin(built) } else { built }
}

/// A parity automaton (min even) with a Rabin pair for each even priority: that one must recur, and
/// no lower odd one.
fn as_rabin(mut parity: Automaton) -> Automaton {
    let pairs = parity.acceptance.sets.div_ceil(2).max(1);
    let sets = |priority: u32| match priority % 2 {
        0 => vec![priority + 1],
        _ => (priority.div_ceil(2)..pairs).map(|pair| 2 * pair).collect(),
    };
    let mut distinct = IndexSet::new();
    let renumber =
        |marks: &Marks| distinct.insert_full(Marks::from_iter(marks.iter().flat_map(sets))).0;
    let numbers = Vec::from_iter(parity.mark_sets.iter().map(renumber));
    let on_edges = parity.edges.iter_mut().map(|edge| &mut edge.marks);
    for marks in on_edges.chain(&mut parity.state_marks) {
        *marks = MarksId::new(numbers[marks.index()]);
    }
    Automaton {
        acceptance: Acceptance::rabin(pairs),
        mark_sets: distinct.into_iter().collect(),
        ..parity
    }
}
