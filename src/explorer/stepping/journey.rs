//! A move that is too far to make at once. The page makes it leg by leg, and responds in between.

use super::cursor::Cursor;
use super::frame::Frame;
use crate::error::{Error, Result};
use std::rc::Rc;

/// So many letters are within reach, however large the automaton.
const NEAR: usize = 8;
/// For the trees that are kept along the word. A browser gives WebAssembly 4 GB at most.
const MOST_BYTES: usize = 1 << 30;

#[derive(Clone, PartialEq)]
pub struct Journey {
    pub from: Rc<Frame>,
    pub to: Cursor,
}

impl Journey {
    /// `None` if the trees at `to` can be had at once.
    pub fn if_far(from: &Rc<Frame>, to: Cursor) -> Option<Self> {
        let journey = Journey { from: Rc::clone(from), to };
        let letters_to_go = journey.length().saturating_sub(journey.letters_known());
        (letters_to_go > from.instance.letters_at_once.max(NEAR)).then_some(journey)
    }

    pub fn length(&self) -> usize {
        self.to.letters.min(self.from.furthest())
    }

    pub fn letters_known(&self) -> usize {
        self.from.instance.trace.letters_known(&self.from.word)
    }

    pub fn is_over(&self) -> bool {
        self.letters_known() >= self.length()
    }

    /// Computes the trees of up to `letters` more letters, and says whether that was all.
    pub fn travel(&self, letters: usize) -> Result<bool> {
        let reached = self.letters_known().saturating_add(letters).min(self.length());
        let bytes = self.from.instance.trace.extend(&self.from.word, reached)?;
        if reached < self.length() && bytes > MOST_BYTES {
            return Err(Error::limit("the trees up to here take all the memory that the page has"));
        }
        Ok(reached == self.length())
    }
}
