//! Which question comes next.

use super::questions::{ABOUT_A_STEP, ABOUT_A_WORD, Ask, Question};
use super::random_words::{below, random_lasso};
use crate::automaton::Word;
use crate::explorer::hash::stable_hash;
use crate::explorer::stepping::{Cursor, Frame};
use fastrand::Rng;
use serde::{Deserialize, Serialize};
use std::collections::BTreeSet;
use std::rc::Rc;

/// Steps of one word, and other words, to look at for something worth asking.
const STEPS: usize = 8;
const WORDS: usize = 12;
/// Nobody can answer a question on a longer word by hand.
const LONGEST_WORD: usize = 1000;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Examiner {
    /// By their fingerprints.
    asked: BTreeSet<u32>,
    /// The kind and the outcome of each, in order.
    outcomes: Vec<(usize, usize)>,
}

fn fingerprint(question: &Question) -> u32 {
    stable_hash(&question.key) as u32
}

impl Examiner {
    /// The kinds take turns. Of a kind's new questions, one with its rarest outcome so far is asked.
    pub fn next(&mut self, frame: &Frame) -> Option<Question> {
        let rng = &mut Rng::with_seed(self.asked.len() as u64);
        let automaton = &frame.instance.form().automaton;
        let others = (0..WORDS).filter_map(|_| random_lasso(automaton, rng)).map(Rc::new);
        let own = Some(Rc::clone(&frame.word)).filter(|word| word.written_len() <= LONGEST_WORD);
        let words: Vec<Rc<Word>> = own.into_iter().chain(others).collect();
        let starts: Vec<Frame> =
            words.into_iter().map(|word| Frame::start(&frame.instance, word)).collect();
        let kinds: Vec<Ask> = ABOUT_A_STEP.into_iter().chain(ABOUT_A_WORD).collect();
        let last = self.outcomes.last().map_or(0, |(kind, _)| kind % kinds.len() + 1);
        let (kind, question) =
            (last..last + kinds.len()).map(|turn| turn % kinds.len()).find_map(|kind| {
                let mut best: Option<(u32, Question)> = None;
                let times = |outcome| {
                    self.outcomes.iter().filter(|&&met| met == (kind, outcome)).count() as u32
                };
                let steps = if kind < ABOUT_A_STEP.len() { 1..=STEPS } else { 0..=0 };
                let places = starts
                    .iter()
                    .flat_map(|start| steps.clone().map(move |letters| (start, letters)));
                for (start, letters) in places.filter(|(start, letters)| {
                    *letters == 0 || start.word.letter(letters - 1).is_some()
                }) {
                    let Ok(frame) = start.at(Cursor::after(letters)) else { continue };
                    let mut questions = kinds[kind](&frame, rng);
                    questions.retain(|question| !self.asked.contains(&fingerprint(question)));
                    let first = below(questions.len(), rng);
                    questions.rotate_left(first);
                    for question in questions {
                        // A little chance keeps the outcomes from coming round in order.
                        let cost = 2 * times(question.outcome)
                            + (question.outcome + self.asked.len() / 3) as u32 % 3;
                        if best.as_ref().is_none_or(|(least, _)| cost < *least) {
                            best = Some((cost, question));
                        }
                    }
                }
                Some((kind, best?.1))
            })?;
        self.outcomes.push((kind, question.outcome));
        self.asked.insert(fingerprint(&question));
        Some(question)
    }
}
