//! An exercise: every tree along a word, and then its verdict.

use crate::explorer::stepping::Frame;
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Exercise {
    /// The letters whose trees have been built or were given. Nothing past them is shown.
    pub known: usize,
    /// The letters up to the last tree that has to be built. A student may build more.
    last: usize,
    pub wants_verdict: bool,
}

/// What is left to do.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Due {
    Tree,
    Verdict,
    Nothing,
}

impl Exercise {
    /// On the word of `frame`, with the trees of `given` letters. It goes to the end of a finite
    /// word, or until a tree repeats. If one has by then, it goes once more round the loop.
    pub fn on(frame: &Frame, given: usize) -> Self {
        let repeating = frame.verdict().and_then(|verdict| verdict.repeating());
        let round = repeating.map_or(frame.word.cycle.len(), |letters| letters.len());
        let last = if given < frame.end() { frame.end() } else { given.saturating_add(round) };
        let wants_verdict =
            frame.verdict().is_some_and(|verdict| verdict.input_accepts().is_some());
        Exercise { known: given, last, wants_verdict }
    }

    /// What to say when the student tries to step past the trees that are known.
    pub fn why_it_stops(&self) -> &'static str {
        match self.due() {
            Due::Tree => "This is an exercise: build the next tree under Practice to go on.",
            Due::Verdict => {
                "This is an exercise: under Practice, give the verdict or build the next tree."
            }
            Due::Nothing => "The exercise is finished. End it under Practice to step on.",
        }
    }

    pub fn due(&self) -> Due {
        if self.known < self.last {
            Due::Tree
        } else if self.wants_verdict {
            Due::Verdict
        } else {
            Due::Nothing
        }
    }
}
