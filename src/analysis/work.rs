//! The labels that a series of analyses shares, and the bound on their effort. Effort is
//! counted in steps, each about a look at one arc, so the result is the same on every machine.

use super::labels::Labels;
use crate::error::{Error, Limit, Result};
use crate::limits::Limits;

/// Steps for each state that the limits allow. Only the construction itself can run out of these.
const STEPS_PER_STATE: u64 = 1024;
const LEAST_STEPS: u64 = 1 << 28;

pub struct Work {
    pub labels: Labels,
    steps: u64,
    most_steps: u64,
}

impl Work {
    pub fn new(limits: &Limits) -> Self {
        let allowed = (limits.states.min(u32::MAX as usize) as u64) * STEPS_PER_STATE;
        Self::with_steps(limits.steps.unwrap_or(allowed.max(LEAST_STEPS)))
    }

    pub fn with_steps(most_steps: u64) -> Self {
        Work { labels: Labels::default(), steps: 0, most_steps }
    }

    pub fn spent(&self) -> u64 {
        self.steps + self.labels.effort()
    }

    pub fn steps_left(&self) -> u64 {
        self.most_steps.saturating_sub(self.spent())
    }

    #[inline]
    pub fn spend(&mut self, steps: usize) -> Result<()> {
        self.steps += steps as u64;
        if self.spent() > self.most_steps {
            return Err(Self::out_of_steps());
        }
        Ok(())
    }

    #[cold]
    pub fn out_of_steps() -> Error {
        Error::past(Limit::States, "the construction takes too many steps")
    }

    /// Runs a task that the result can do without, on `steps` of its own. It gives nothing if it
    /// runs out of them or reaches another limit.
    pub fn attempt<T>(
        &mut self,
        steps: u64,
        task: impl FnOnce(&mut Self) -> Result<T>,
    ) -> Option<T> {
        self.within(steps, |work| {
            let most = work.steps + steps;
            let result = task(work);
            // Steps are paid in advance, so a task that gives up has not taken those it asked for.
            work.steps = work.steps.min(most);
            result
        })?
        .ok()
    }

    /// Runs a task on `steps` of its own. It gives nothing if it runs out of them.
    pub fn within<T>(
        &mut self,
        steps: u64,
        task: impl FnOnce(&mut Self) -> Result<T>,
    ) -> Option<Result<T>> {
        let (start, most_steps) = (self.spent(), self.most_steps);
        self.most_steps = start + steps;
        let result = task(self);
        let ran_out = result.is_err() && self.spent() > self.most_steps;
        self.most_steps = most_steps + (self.spent() - start);
        (!ran_out).then_some(result)
    }
}
