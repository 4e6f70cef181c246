//! A run that the user chooses by its dots, and how it goes on from the last of them.

use super::instance::Instance;
use super::settling::{Settled, settled};
use crate::analysis::{Run, accepts};
use crate::automaton::{Automaton, Bits, Set, State, StreettPair, Word};
use rustc_hash::FxHashMap;
use std::ops::Range;

/// How far along the word a run can be chosen. A link holds all its states.
const LONGEST_CHOSEN: usize = 2000;

fn successors(instance: &Instance, word: &Word, letters: usize, state: State) -> Vec<State> {
    let automaton = &instance.form().automaton;
    let edges =
        word.letter(letters).into_iter().flat_map(|letter| automaton.edges_on(state, letter));
    edges.map(|edge| edge.to).collect()
}

/// A run that is in `state` after `letters` letters, and agrees with `old` where it can.
pub fn run_through(
    instance: &Instance,
    word: &Word,
    old: &[u32],
    letters: usize,
    state: usize,
) -> Option<Vec<u32>> {
    let mut live: Vec<Bits> = vec![instance.form().automaton.initial_set()];
    for at in (0..letters).take(LONGEST_CHOSEN.min(instance.letters_at_once)) {
        let next =
            live[at].iter().flat_map(|from| successors(instance, word, at, State::new(from)));
        live.push(next.map(State::index).collect());
    }
    let mut run = vec![live.get(letters)?.contains(state).then_some(State::new(state))?];
    for at in (0..letters).rev() {
        let usual =
            old.get(at).map(|&state| state as usize).filter(|&state| live[at].contains(state));
        let mut candidates = usual.into_iter().chain(live[at].iter()).map(State::new);
        run.push(
            candidates
                .find(|&from| successors(instance, word, at, from).contains(&run[run.len() - 1]))?,
        );
    }
    Some(run.into_iter().rev().map(|state| state.0).collect())
}

/// An accepting run from `state` on the rest of the word after `letters` letters, if there is one.
fn accepting_from(instance: &Instance, word: &Word, letters: usize, state: State) -> Option<Run> {
    let prefix = word.prefix.iter().skip(letters).cloned().collect();
    let mut cycle = word.cycle.clone();
    cycle.rotate_left(letters.saturating_sub(word.prefix.len()).checked_rem(word.cycle.len())?);
    let automaton = Automaton { initial: vec![state], ..instance.form().automaton.clone() };
    accepts(&automaton, &Word { prefix, cycle }).ok()?
}

/// The run that starts as `chosen` does, and goes on to accept if it can, and otherwise by the first
/// edge that it can take. Its cycle is empty if it dies, the word ends, or it does not repeat soon.
fn continued(instance: &Instance, word: &Word, chosen: &[u32]) -> Run {
    let (mut prefix, mut options) = (Vec::new(), instance.form().automaton.initial.clone());
    let mut seen = FxHashMap::default();
    for letters in 0..=2 * LONGEST_CHOSEN {
        // The word may have changed since the choice, and a link may say anything.
        let own =
            chosen.get(letters).map(|&state| State(state)).filter(|state| options.contains(state));
        let Some(state) = own.or(options.first().copied()) else { break };
        if letters + 1 == chosen.len()
            && let Some(rest) = accepting_from(instance, word, letters, state)
        {
            prefix.extend(rest.prefix);
            return Run { prefix, ..rest };
        }
        if letters >= chosen.len()
            && let Some(start) = seen.insert((word.place(letters), state), letters)
        {
            return Run { cycle: prefix.split_off(start), prefix, cycle_marks: Vec::new() };
        }
        prefix.push(state);
        options = successors(instance, word, letters, state);
    }
    Run { prefix, cycle: Vec::new(), cycle_marks: Vec::new() }
}

/// What becomes of the run that starts with `choice`. It is the same all along the word.
pub struct ChosenRun {
    pub choice: Vec<u32>,
    pub run: Run,
    pub settled: Option<Settled>,
    pub is_accepting: bool,
}

impl ChosenRun {
    /// `repeating` are the letters over which the trees repeat.
    pub fn of(
        instance: &Instance,
        word: &Word,
        repeating: Option<Range<usize>>,
        choice: &[u32],
    ) -> Self {
        let run = continued(instance, word, choice);
        let recurring: Bits = run.cycle.iter().map(|state| state.index()).collect();
        let meets =
            |pair: &StreettPair| pair.b.intersects(&recurring) || !pair.g.intersects(&recurring);
        let is_accepting = !run.cycle.is_empty()
            && instance.form().conditions.iter().any(|pairs| pairs.iter().all(meets));
        let settled = repeating
            .filter(|_| is_accepting)
            .and_then(|letters| settled(instance, word, &run, letters));
        ChosenRun { choice: choice.to_vec(), run, settled, is_accepting }
    }
}
