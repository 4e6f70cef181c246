//! A second automaton that is checked against the open one, and stepped through beside it.

use crate::analysis::accepts;
use crate::automaton::{Alphabet, Automaton, Bits, Letter, Set, State, Word};
use crate::draw::graph::{Excerpt, Light, lit, neighbourhood};
use crate::draw::scene::{Scene, Size, Topic};
use crate::error::Result;
use crate::format;
use crate::limits::Limits;
use crate::verify::align;
use std::cell::RefCell;

const ROOM: Size = Size { width: 560.0, height: 400.0 };
const MOST_DRAWN: usize = 16;
const NEIGHBOURS: usize = 8;

/// The states that `automaton` can be in after that many letters of `word`.
pub fn live_states(automaton: &Automaton, word: &Word, letters: usize) -> Bits {
    (0..letters).map_while(|position| word.letter(position)).fold(
        automaton.initial_set(),
        |live: Bits, letter| {
            live.iter()
                .flat_map(|state| automaton.edges_on(State::new(state), letter))
                .map(|edge| edge.to.index())
                .collect()
        },
    )
}

pub struct Rival {
    /// Over an alphabet that starts with the names of `ours`.
    pub automaton: Automaton,
    ours: Alphabet,
    excerpt: RefCell<Excerpt>,
}

impl Rival {
    pub fn read(text: &str, ours: &Automaton) -> Result<Self> {
        let theirs = format::read(text, &Limits::default())?.remove(0);
        let [_, automaton] = align(ours, &theirs)?;
        Ok(Rival {
            automaton: automaton.into_owned(),
            ours: ours.alphabet.clone(),
            excerpt: RefCell::new(Excerpt::within(ROOM)),
        })
    }

    fn is_one_hot(&self) -> bool {
        self.ours.is_named() && !self.automaton.alphabet.is_named()
    }

    fn to_theirs(&self, word: &Word) -> Word {
        let letter = |letter: &Letter| {
            if self.is_one_hot() {
                Letter::valuation(Bits::of([letter.number()]))
            } else {
                letter.clone()
            }
        };
        Word {
            prefix: word.prefix.iter().map(letter).collect(),
            cycle: word.cycle.iter().map(letter).collect(),
        }
    }

    /// The same word in our alphabet, unless it has a letter that ours lacks.
    pub fn to_ours(&self, word: &Word) -> Option<Word> {
        let count = self.ours.names().len();
        let letter = |letter: &Letter| {
            let mut true_ones = letter.true_propositions().iter();
            match (self.ours.is_named(), self.is_one_hot()) {
                (true, true) => true_ones
                    .next()
                    .filter(|&at| at < count && true_ones.next().is_none())
                    .map(Letter::numbered),
                (true, false) => (letter.number() < count).then(|| letter.clone()),
                (false, _) => true_ones.all(|at| at < count).then(|| letter.clone()),
            }
        };
        let all = |letters: &[Letter]| letters.iter().map(letter).collect::<Option<Vec<_>>>();
        Some(Word { prefix: all(&word.prefix)?, cycle: all(&word.cycle)? })
    }

    /// The verdict on one of our words, if it is infinite.
    pub fn accepts(&self, word: &Word) -> Option<bool> {
        word.is_lasso()
            .then(|| accepts(&self.automaton, &self.to_theirs(word)).ok())
            .flatten()
            .map(|run| run.is_some())
    }

    pub fn live_states(&self, word: &Word, letters: usize) -> Bits {
        live_states(&self.automaton, &self.to_theirs(word), letters)
    }

    /// Its graph, or the part around a live state, with the live states lit.
    pub fn scene(&self, live: &Bits) -> Result<Scene> {
        let automaton = &self.automaton;
        let shown = match live.iter().next() {
            Some(state) if automaton.state_count() > MOST_DRAWN => {
                neighbourhood(automaton, State::new(state), NEIGHBOURS)
            }
            _ => automaton.states().take(MOST_DRAWN).collect(),
        };
        let mut scene = lit(self.excerpt.borrow_mut().scene(automaton, shown)?, &|topic| {
            if matches!(topic, Topic::State(state) if live.contains(*state)) {
                Light::On
            } else {
                Light::Off
            }
        });
        // Its states are not ours, so pointing at them must light nothing.
        scene.items.iter_mut().for_each(|item| item.topic = None);
        Ok(scene)
    }
}
