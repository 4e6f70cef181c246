//! Constructions take turns, counted in steps, and the smallest result is kept.

use super::context::Context;
use super::parity::Parity;
use crate::analysis::Work;
use crate::error::Result;

const FIRST_TURN_STEPS: u64 = 50_000;

/// Gives a reduced automaton. If its work runs out, it can be called again to go on.
pub type Construction<'a> = Box<dyn FnMut(&mut Context, &mut Work) -> Result<Parity> + 'a>;

pub struct Entrant<'a> {
    construction: Construction<'a>,
    /// The favourite takes this many steps for each of its own.
    handicap: u64,
    spent: u64,
}

impl<'a> Entrant<'a> {
    pub fn new(construction: Construction<'a>, handicap: u64) -> Self {
        Entrant { construction, handicap, spent: 0 }
    }

    fn clock(&self) -> u64 {
        self.spent * self.handicap
    }
}

/// The entrant whose clock shows least goes next, for half as many steps again. After one has
/// finished, the clocks go on for `extra_steps`. The first is the favourite: if none finishes, its
/// refusal is the one that is given.
pub fn race(
    entrants: Vec<Entrant>,
    extra_steps: u64,
    context: &mut Context,
    work: &mut Work,
) -> Result<Parity> {
    let mut entrants = Vec::from_iter(entrants.into_iter().enumerate());
    let (most_steps, mut deadline) = (work.steps_left(), u64::MAX);
    let (mut best, mut refusal) = (None::<Parity>, Work::out_of_steps());
    while let Some(at) = (0..entrants.len()).min_by_key(|&at| entrants[at].1.clock()) {
        let (number, entrant) = &mut entrants[at];
        let left = most_steps.min(deadline / entrant.handicap).saturating_sub(entrant.spent);
        let (start, steps) = (work.spent(), (FIRST_TURN_STEPS + entrant.spent / 2).min(left));
        let result = work.within(steps, |work| (entrant.construction)(context, work));
        entrant.spent += work.spent() - start;
        match result {
            None if steps < left => continue,
            Some(Ok(parity)) if parity.is_minimal() => return Ok(parity),
            Some(Ok(parity)) => {
                deadline = deadline.min(entrant.clock() + extra_steps);
                best = best.into_iter().chain([parity]).min_by_key(Parity::state_count);
            }
            Some(Err(error)) if *number == 0 => refusal = error,
            None | Some(Err(_)) => {}
        }
        entrants.remove(at);
    }
    best.ok_or(refusal)
}
