//! Practice as links and storage hold it.

use super::attempt::{Attempt, Work};
use super::examiner::Examiner;
use super::exercise::Exercise;
use super::practice::{Detour, Posed, Practice};
use super::score::Score;
use crate::explorer::stepping::{Cursor, Frame};
use serde::{Deserialize, Serialize};
use std::rc::Rc;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct SavedPractice {
    posed: Option<Posed>,
    attempt: Option<SavedAttempt>,
    set_aside: Option<SavedAttempt>,
    pub score: Score,
    exercise: Option<Exercise>,
    pub detour: Option<Detour>,
    examiner: Examiner,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
struct SavedAttempt {
    /// The letter whose step is built, counted from 1.
    letter: usize,
    /// By its id.
    phase: Option<String>,
    work: Vec<Work>,
}

impl SavedAttempt {
    fn of(attempt: &Attempt) -> Self {
        let phases = &attempt.goal.instance.terms().phases;
        SavedAttempt {
            letter: attempt.goal.cursor.letters,
            phase: attempt.phase.map(|phase| phases[phase].id.into()),
            work: attempt.work.clone(),
        }
    }

    fn done_again(&self, frame: &Frame) -> Option<Rc<Attempt>> {
        let goal = frame.at(Cursor::after(self.letter)).ok().filter(|goal| goal.step.is_some())?;
        let phase = self.phase.as_ref().and_then(|id| frame.instance.phase(id));
        Some(Rc::new(Attempt::after(Rc::new(goal), phase, &self.work)))
    }
}

impl SavedPractice {
    pub fn of(practice: &Practice) -> Self {
        SavedPractice {
            posed: practice.posed.clone(),
            attempt: practice.attempt.as_deref().map(SavedAttempt::of),
            set_aside: practice.set_aside.as_deref().map(SavedAttempt::of),
            score: practice.score,
            exercise: practice.exercise,
            detour: practice.detour.clone(),
            examiner: practice.examiner.clone(),
        }
    }

    pub fn is_empty(&self) -> bool {
        *self == SavedPractice::default()
    }

    /// On the construction and the word of `frame`. An exercise that has not been begun is known
    /// only by the letters whose trees are `given`.
    pub fn restored(&self, frame: &Frame, given: Option<usize>) -> Practice {
        let done_again = |saved: &Option<SavedAttempt>| saved.as_ref()?.done_again(frame);
        Practice {
            posed: self.posed.clone(),
            attempt: done_again(&self.attempt),
            set_aside: done_again(&self.set_aside),
            score: self.score,
            exercise: self.exercise.or_else(|| Some(Exercise::on(frame, given?))),
            detour: self.detour.clone(),
            examiner: self.examiner.clone(),
        }
    }
}
