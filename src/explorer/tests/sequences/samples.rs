//! What users type and paste.

use crate::automaton::Word;
use crate::explorer::Explorer;
use crate::format::write_word;
use fastrand::Rng;
use std::ops::{Deref, DerefMut};

/// The chance in one sequence.
pub struct Dice {
    rng: Rng,
    automata_made: u32,
}

impl Dice {
    pub fn with_seed(seed: u64) -> Self {
        Dice { rng: Rng::with_seed(seed), automata_made: 0 }
    }
}

impl Deref for Dice {
    type Target = Rng;

    fn deref(&self) -> &Rng {
        &self.rng
    }
}

impl DerefMut for Dice {
    fn deref_mut(&mut self) -> &mut Rng {
        &mut self.rng
    }
}

pub fn one_of<T: Clone>(choices: &[T], rng: &mut Dice) -> T {
    choices[rng.usize(..choices.len())].clone()
}

/// Its states have names of their own, so that it is no revision of another.
pub fn automaton(rng: &mut Dice) -> String {
    let shapes = [
        "start: P\nP a b -> P\nP b -> Q\nQ b -> Q\nbuchi: Q\n",
        "start: P\nP a -> P Q\nP b -> Q\nQ a -> P\nQ b -> Q\npair: G = P; B =\n",
        "start: P Q\nP a -> Q\nP b -> P\nQ a b -> P Q\nparity min even: P = 1, Q = 2\n",
        "props: a\nstart: P\nP [1] -> P\nP [a] -> Q\nQ [a] -> Q\nrabin: inf = Q; fin = P\n",
    ];
    rng.automata_made += 1;
    let number = rng.automata_made;
    one_of(&shapes, rng).replace('P', &format!("p{number}")).replace('Q', &format!("q{number}"))
}

pub fn broken_text(rng: &mut Dice) -> String {
    automaton(rng) + "half a line"
}

pub fn formula(rng: &mut Dice) -> String {
    one_of(&["FG b", "GF r -> GF g", "G(r -> F g)", "FG a | FG b", "a U (b"], rng).into()
}

/// Mostly a lasso, at times a finite word or one that does not read.
pub fn word_for(explorer: &Explorer, rng: &mut Dice) -> String {
    let keypad = explorer.frame().keypad();
    if keypad.keys.is_empty() || rng.u32(..10) == 0 {
        return "a (".into();
    }
    let mut letters =
        |most| (0..rng.usize(..=most)).map(|_| one_of(&keypad.keys, rng).letter).collect();
    write_word(&Word { prefix: letters(2), cycle: letters(3) }, explorer.instance().alphabet())
}

/// The first trees along the open word, at times with a wrong one at the end.
pub fn trace_of(explorer: &Explorer, rng: &mut Dice) -> String {
    let construction = explorer.instance().construction();
    let first = construction.first();
    let mut lines = vec![construction.line(&first)];
    if let Some(Ok(second)) =
        explorer.frame().word.letter(0).map(|letter| construction.next(&first, letter))
    {
        lines.push(construction.line(if rng.bool() { &second } else { &first }));
    }
    lines.join("\n")
}
