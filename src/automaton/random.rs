//! Seeded random automata. Only 32-bit numbers are drawn, so a seed means the same automaton
//! whatever the width of `usize`.

use super::families::connect;
use super::{Acceptance, Alphabet, Automaton, Builder, Marks, State};
use crate::error::{Error, Result};
use fastrand::Rng;

const MOST_STATES: usize = 1000;
const MOST_PAIRS: usize = 256;
/// The chances, in per cent, that a state is in a given G and in a given B. B is rarer because
/// a pair whose B is everywhere asks for nothing.
const PERCENT_IN_G_AND_B: [u32; 2] = [35, 25];

/// What a random Streett automaton is made from.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Recipe {
    pub states: usize,
    pub pairs: usize,
    /// The mean number of successors for one state and letter.
    pub density: f64,
    pub seed: u64,
    /// The letters `a` and `b` and states `q0`, `q1`, … in place of one proposition `p` and numbers.
    pub named: bool,
}

/// A Streett automaton on two letters in which every state is reachable. That takes n − 1 edges,
/// however low the density.
pub fn random_streett(recipe: &Recipe) -> Result<Automaton> {
    let &Recipe { states, pairs, density, seed, named } = recipe;
    if !(1..=MOST_STATES).contains(&states) {
        return Err(Error::input(format!("a random automaton has 1 to {MOST_STATES} states")));
    }
    if pairs > MOST_PAIRS {
        return Err(Error::input(format!("a random automaton has at most {MOST_PAIRS} pairs")));
    }
    if !(density.is_finite() && density >= 0.0) {
        return Err(Error::input("the density must be a number that is not negative"));
    }
    let alphabet = if named {
        Alphabet::Named(vec!["a".into(), "b".into()])
    } else {
        Alphabet::Propositions(vec!["p".into()])
    };
    let mut rng = Rng::with_seed(seed);
    let mut builder = Builder::new(alphabet, Acceptance::streett(pairs as u32));
    builder.name = Some(format!("Random, n = {states}, k = {pairs}, seed {seed}"));
    builder.add_initial(State(0));
    for state in (0..states).map(State::new) {
        if named {
            builder.name_state(state, format!("q{}", state.0));
        }
        let chosen = |set: &u32| rng.u32(..100) < PERCENT_IN_G_AND_B[*set as usize % 2];
        builder.mark_state(state, &(0..2 * pairs as u32).filter(chosen).collect::<Marks>());
    }
    for (from, letter, to) in transitions(&mut rng, states, density) {
        connect(&mut builder, from, letter, to);
    }
    Ok(builder.finish())
}

/// Distinct transitions on two letters, by which state 0 reaches all the others.
fn transitions(rng: &mut Rng, states: usize, density: f64) -> Vec<(State, usize, State)> {
    let mut below = |bound: usize| rng.u32(..bound as u32) as usize;
    let slot = |from: usize, letter: usize, to: usize| (2 * from + letter) * states + to;
    let mut taken = vec![false; 2 * states * states];
    for to in 1..states {
        taken[slot(below(to), below(2), to)] = true;
    }
    let wanted = ((2.0 * states as f64 * density).round() as usize).min(taken.len());
    let mut free: Vec<usize> = (0..taken.len()).filter(|&at| !taken[at]).collect();
    for _ in states - 1..wanted {
        taken[free.swap_remove(below(free.len()))] = true;
    }
    let transition = |at| (State::new(at / states / 2), at / states % 2, State::new(at % states));
    (0..taken.len()).filter(|&at| taken[at]).map(transition).collect()
}

#[cfg(test)]
pub mod arbitrary {
    //! Inputs for property tests.

    use super::*;
    use crate::automaton::{Formula, Letter, MarkSet, ParityKind, Word};

    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub enum MarksOn {
        States,
        Edges,
    }

    /// Each named kind of acceptance in its first sizes, and a formula with a negated set.
    pub fn acceptances() -> Vec<Acceptance> {
        let negated = Formula::Inf(MarkSet { number: 1, negated: true });
        let mut all =
            vec![Acceptance::buchi(), Acceptance::co_buchi(), Acceptance::generalized_buchi(2)];
        all.push(Acceptance::new(3, Formula::any([negated, Formula::fin(0), Formula::inf(2)])));
        for count in 0..4 {
            all.extend([Acceptance::streett(count), Acceptance::rabin(count)]);
            all.extend(ParityKind::ALL.map(|kind| Acceptance::parity(kind, count)));
        }
        all
    }

    /// An automaton over one proposition, with 1 to `most_states` states.
    pub fn automaton(
        rng: &mut Rng,
        most_states: usize,
        acceptance: Acceptance,
        marks_on: MarksOn,
    ) -> Automaton {
        let (states, sets) = (rng.u32(1..=most_states as u32), acceptance.sets);
        let marks = |rng: &mut Rng, place| -> Marks {
            (0..sets).filter(|_| place == marks_on && rng.u32(..3) == 0).collect()
        };
        let mut builder = Builder::new(Alphabet::Propositions(vec!["p".into()]), acceptance);
        for state in (0..states).map(State) {
            builder.mark_state(state, &marks(rng, MarksOn::States));
            if state.0 == 0 || rng.u32(..6) == 0 {
                builder.add_initial(state);
            }
        }
        let density = f64::from(rng.u32(8..=18)) / 10.0;
        for (from, letter, to) in transitions(rng, states as usize, density) {
            let label = builder.alphabet.label_of(&Letter::numbered(letter));
            builder.add_edge(from, &label, to, &marks(rng, MarksOn::Edges));
        }
        builder.finish()
    }

    /// A union of up to three cubes over the first `propositions`.
    pub fn label(rng: &mut Rng, propositions: usize) -> crate::automaton::Label {
        use crate::automaton::Label;
        let mut label = Label::none();
        for _ in 0..rng.u32(..4) {
            let mut cube = Vec::new();
            for proposition in 0..propositions {
                if rng.bool() {
                    cube.push((proposition, rng.bool()));
                }
            }
            label = label.or(&Label::cube(&cube)).unwrap();
        }
        label
    }

    /// A lasso word whose prefix and cycle have at most `longest` letters each.
    pub fn lasso(rng: &mut Rng, alphabet: &Alphabet, longest: usize) -> Word {
        let count = alphabet.names().len();
        let letter = |rng: &mut Rng| match alphabet {
            Alphabet::Named(_) => Letter::numbered(rng.u32(..count as u32) as usize),
            Alphabet::Propositions(_) => {
                Letter::valuation((0..count).filter(|_| rng.bool()).collect())
            }
        };
        let mut letters =
            |least| (0..rng.u32(least..=longest as u32)).map(|_| letter(rng)).collect();
        Word { prefix: letters(0), cycle: letters(1) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const RECIPE: Recipe = Recipe { states: 5, pairs: 2, density: 1.5, seed: 7, named: true };

    #[test]
    fn the_density_sets_the_number_of_edges() {
        let edges = |density| random_streett(&Recipe { density, ..RECIPE }).unwrap().edge_count();
        assert_eq!([0.0, 1.5, 1e300].map(edges), [4, 15, 50]);
    }

    /// People pass seeds to each other, so a seed must keep its meaning.
    #[test]
    fn a_seed_keeps_its_automaton() {
        let automaton = random_streett(&RECIPE).unwrap();
        let targets: String = automaton.edges.iter().map(|edge| edge.to.0.to_string()).collect();
        assert_eq!(targets, "123123423201131");
        assert_ne!(random_streett(&Recipe { seed: 8, ..RECIPE }).unwrap().edges, automaton.edges);
    }

    #[test]
    fn senseless_recipes_are_refused() {
        assert!(random_streett(&Recipe { states: 0, ..RECIPE }).is_err());
        assert!(random_streett(&Recipe { pairs: usize::MAX, ..RECIPE }).is_err());
        assert!(random_streett(&Recipe { density: f64::NAN, ..RECIPE }).is_err());
    }
}
