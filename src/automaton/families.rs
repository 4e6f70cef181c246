//! Two families for which every deterministic Rabin automaton has at least n! states, from Christof
//! Löding, "Optimal Bounds for Transformations of ω-Automata".

use super::{Acceptance, Alphabet, Automaton, Builder, Letter, Marks, State};

/// Michel's Büchi automaton, with states q0..qn and letters 1..n and #.
pub fn michel(n: usize) -> Automaton {
    let letters = (1..=n).map(|letter| letter.to_string()).chain(["#".into()]);
    let mut builder = Builder::new(Alphabet::Named(letters.collect()), Acceptance::buchi());
    builder.name = Some(format!("Michel, n = {n}"));
    let hub = builder.add_named_state("q0");
    builder.mark_state(hub, &Marks::from_iter([0]));
    for own_letter in 0..n {
        let state = builder.add_named_state(format!("q{}", own_letter + 1));
        builder.add_initial(state);
        connect(&mut builder, hub, own_letter, state);
        connect(&mut builder, state, own_letter, hub);
        for letter in 0..=n {
            connect(&mut builder, state, letter, state);
        }
    }
    builder.finish()
}

/// Löding's deterministic Streett automaton, with states ±1..±n and letters 1..n.
pub fn loding(n: usize) -> Automaton {
    let letters = (1..=n).map(|letter| letter.to_string());
    let mut builder =
        Builder::new(Alphabet::Named(letters.collect()), Acceptance::streett(n as u32));
    builder.name = Some(format!("Löding, n = {n}"));
    let mut pairs = Vec::new();
    for pair in 0..n as u32 {
        let negative = builder.add_named_state(format!("-{}", pair + 1));
        let positive = builder.add_named_state((pair + 1).to_string());
        builder.mark_state(negative, &Marks::from_iter([2 * pair]));
        builder.mark_state(positive, &Marks::from_iter([2 * pair + 1]));
        if pair == 0 {
            builder.add_initial(negative);
        }
        pairs.push((negative, positive));
    }
    for &(negative, positive) in &pairs {
        for (letter, &(next_negative, next_positive)) in pairs.iter().enumerate() {
            connect(&mut builder, negative, letter, next_positive);
            connect(&mut builder, positive, letter, next_negative);
        }
    }
    builder.finish()
}

/// Adds an unmarked edge on the letter with this number.
pub(super) fn connect(builder: &mut Builder, from: State, letter: usize, to: State) {
    let label = builder.alphabet.label_of(&Letter::numbered(letter));
    builder.add_edge(from, &label, to, &Marks::default());
}

#[cfg(test)]
mod tests {
    use super::*;

    fn successors(automaton: &Automaton, from: &str, letter: usize) -> Vec<String> {
        let from = automaton.states().find(|&state| automaton.state_name(state) == from).unwrap();
        let letter = Letter::numbered(letter);
        automaton.edges_on(from, &letter).map(|edge| automaton.state_name(edge.to).into()).collect()
    }

    #[test]
    fn michel_returns_to_the_hub_on_a_states_own_letter() {
        let automaton = michel(3);
        assert_eq!(automaton.initial.len(), 3);
        assert_eq!(successors(&automaton, "q2", 1), ["q0", "q2"]);
        assert_eq!(successors(&automaton, "q2", 3), ["q2"]);
        assert_eq!(successors(&automaton, "q0", 2), ["q3"]);
        assert!(successors(&automaton, "q0", 3).is_empty());
    }

    #[test]
    fn loding_alternates_signs() {
        let automaton = loding(3);
        assert!(automaton.is_deterministic().unwrap() && automaton.is_complete().unwrap());
        assert_eq!(successors(&automaton, "-1", 2), ["3"]);
        assert_eq!(successors(&automaton, "3", 1), ["-2"]);
    }
}
