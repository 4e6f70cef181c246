//! Finite and ultimately periodic words.

use super::Letter;

/// The lasso word `prefix · cycle^ω`, or the finite word `prefix` when the cycle is empty.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Word {
    pub prefix: Vec<Letter>,
    pub cycle: Vec<Letter>,
}

impl Word {
    pub fn is_lasso(&self) -> bool {
        !self.cycle.is_empty()
    }

    /// The letters as written: the prefix, then one round of the cycle.
    pub fn written(&self) -> impl Iterator<Item = &Letter> {
        self.prefix.iter().chain(&self.cycle)
    }

    pub fn written_len(&self) -> usize {
        self.prefix.len() + self.cycle.len()
    }

    /// Which written letter is read at `position`, counting from 0.
    pub fn place(&self, position: usize) -> Option<usize> {
        match position.checked_sub(self.prefix.len()) {
            None => Some(position),
            Some(past) => Some(self.prefix.len() + past.checked_rem(self.cycle.len())?),
        }
    }

    /// The letter read at `position`, counting from 0.
    pub fn letter(&self, position: usize) -> Option<&Letter> {
        let place = self.place(position)?;
        self.prefix.get(place).or_else(|| self.cycle.get(place - self.prefix.len()))
    }

    /// The same infinite word with the shortest cycle and prefix.
    pub fn shortest(mut self) -> Self {
        let length = self.cycle.len();
        let repeats = |period: &usize| {
            length.is_multiple_of(*period) && self.cycle[*period..] == self.cycle[..length - period]
        };
        if let Some(period) = (1..length).find(repeats) {
            self.cycle.truncate(period);
        }
        while self.is_lasso() && self.prefix.last() == self.cycle.last() {
            self.prefix.pop();
            self.cycle.rotate_right(1);
        }
        self
    }
}
