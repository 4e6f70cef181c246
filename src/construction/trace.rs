//! The states of a construction along a word, computed on demand.

use super::{Construction, Macrostate, Snapshot, Step};
use crate::automaton::{Letter, Word};
use crate::error::{Error, Result};
use rustc_hash::FxHashMap;
use std::cell::{RefCell, RefMut};
use std::ops::RangeInclusive;
use std::rc::Rc;

/// Far from the last position asked for, one state in this many is kept, and the rest are replayed.
const CHECKPOINT_EVERY: usize = 16;
const KEPT_NEARBY: usize = 64;

/// A call near the last one costs the same however far along the word it is.
pub struct Trace {
    construction: Rc<dyn Construction>,
    cache: RefCell<Cache>,
}

/// Everything is by the number of letters read.
pub(super) struct Cache {
    construction: Rc<dyn Construction>,
    word: Word,
    known: usize,
    /// One for every [`CHECKPOINT_EVERY`] letters, from the first state on.
    checkpoints: Vec<Macrostate>,
    nearby: FxHashMap<usize, Macrostate>,
    snapshots: FxHashMap<usize, Rc<Snapshot>>,
}

impl Trace {
    pub fn new(construction: Rc<dyn Construction>) -> Self {
        let cache = Cache {
            construction: Rc::clone(&construction),
            word: Word::default(),
            known: 0,
            checkpoints: vec![construction.first()],
            nearby: FxHashMap::default(),
            snapshots: FxHashMap::default(),
        };
        Trace { construction, cache: cache.into() }
    }

    pub fn construction(&self) -> &Rc<dyn Construction> {
        &self.construction
    }

    /// The state after this many letters.
    #[cfg(test)]
    pub fn state(&self, word: &Word, letters: usize) -> Result<Macrostate> {
        self.along(word).state(letters)
    }

    /// The whole step on the letter at `position`, whose target then need not be computed again.
    pub fn step(&self, word: &Word, position: usize) -> Result<Box<dyn Step>> {
        let mut cache = self.along(word);
        let step = self.construction.step(&cache.state(position)?, letter_at(word, position)?)?;
        cache.reached(position + 1, step.target());
        cache.nearby.insert(position + 1, step.target().clone());
        Ok(step)
    }

    /// The priority of the step that ends after each of these numbers of letters.
    pub fn priorities(
        &self,
        word: &Word,
        positions: RangeInclusive<usize>,
    ) -> Result<Vec<Option<u32>>> {
        let mut cache = self.along(word);
        positions.map(|position| Ok(self.construction.priority(&cache.state(position)?))).collect()
    }

    /// The states after each of these numbers of letters.
    pub fn snapshots(
        &self,
        word: &Word,
        positions: RangeInclusive<usize>,
    ) -> Result<Vec<Rc<Snapshot>>> {
        let mut cache = self.along(word);
        let snapshots = positions.clone().map(|position| cache.snapshot(position)).collect();
        keep_near(&mut cache.snapshots, positions);
        snapshots
    }

    /// How far along `word` the states have been computed.
    pub fn letters_known(&self, word: &Word) -> usize {
        self.along(word).known
    }

    /// Computes the states of up to this many letters. Gives about how many bytes are then kept.
    pub fn extend(&self, word: &Word, letters: usize) -> Result<usize> {
        const BYTES_OF_A_NODE: usize = 64;
        let mut cache = self.along(word);
        let nodes = self.construction.snapshot(&cache.state(letters)?).nodes.len();
        let bytes_of_a_set = self.construction.form().automaton.state_count() / 8;
        Ok(cache.checkpoints.len().saturating_mul(nodes * (BYTES_OF_A_NODE + bytes_of_a_set)))
    }

    /// The cache, with only what holds for `word`.
    pub(super) fn along(&self, word: &Word) -> RefMut<'_, Cache> {
        let mut cache = self.cache.borrow_mut();
        if cache.word != *word {
            let agrees = |&at: &usize| cache.word.letter(at) == word.letter(at);
            let common = (0..cache.known).take_while(agrees).count();
            cache.checkpoints.truncate(common / CHECKPOINT_EVERY + 1);
            cache.nearby.retain(|&at, _| at <= common);
            cache.snapshots.retain(|&at, _| at <= common);
            (cache.known, cache.word) = (common, word.clone());
        }
        cache
    }
}

pub(super) fn letter_at(word: &Word, position: usize) -> Result<&Letter> {
    word.letter(position).ok_or_else(|| Error::input("the word ends before that position"))
}

fn keep_near<T>(map: &mut FxHashMap<usize, T>, positions: RangeInclusive<usize>) {
    let near = positions.start().saturating_sub(KEPT_NEARBY)..=positions.end() + KEPT_NEARBY;
    if map.len() > 2 * (near.end() + 1).saturating_sub(*near.start()) {
        map.retain(|at, _| near.contains(at));
    }
}

impl Cache {
    pub fn state(&mut self, position: usize) -> Result<Macrostate> {
        let checkpoint = (position / CHECKPOINT_EVERY).min(self.checkpoints.len() - 1);
        let start = checkpoint * CHECKPOINT_EVERY;
        let nearest = (start..=position).rev().find_map(|at| Some((at, self.nearby.get(&at)?)));
        let (from, state) = nearest.unwrap_or((start, &self.checkpoints[checkpoint]));
        let mut state = state.clone();
        for at in from + 1..=position {
            state = self.construction.next(&state, letter_at(&self.word, at - 1)?)?;
            self.reached(at, &state);
            if position - at < KEPT_NEARBY {
                self.nearby.insert(at, state.clone());
            }
        }
        keep_near(&mut self.nearby, position..=position);
        Ok(state)
    }

    fn reached(&mut self, position: usize, state: &Macrostate) {
        self.known = self.known.max(position);
        if position == self.checkpoints.len() * CHECKPOINT_EVERY {
            self.checkpoints.push(state.clone());
        }
    }

    fn snapshot(&mut self, position: usize) -> Result<Rc<Snapshot>> {
        if let Some(known) = self.snapshots.get(&position) {
            return Ok(Rc::clone(known));
        }
        let state = self.state(position)?;
        let snapshot = Rc::new(self.construction.snapshot(&state));
        self.snapshots.insert(position, Rc::clone(&snapshot));
        Ok(snapshot)
    }
}
