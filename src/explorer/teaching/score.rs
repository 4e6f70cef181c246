//! How practice has gone. A task is a question, or a tree or phase to build.

use crate::construction::prose::count;
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Score {
    pub tasks: u32,
    /// Those that were right at their first check.
    pub right: u32,
    pub wrong_checks: u32,
    /// Whether the open task is among the `tasks` already.
    has_counted: bool,
}

impl Score {
    pub fn begin_task(&mut self) {
        self.has_counted = false;
    }

    pub fn note_check(&mut self, is_right: bool) {
        if !is_right {
            self.wrong_checks = self.wrong_checks.saturating_add(1);
        }
        self.count_task(is_right);
    }

    pub fn note_solution_shown(&mut self) {
        self.count_task(false);
    }

    fn count_task(&mut self, is_right: bool) {
        if !self.has_counted {
            self.has_counted = true;
            self.tasks = self.tasks.saturating_add(1);
            self.right = self.right.saturating_add(is_right.into());
        }
    }

    /// `None` until there is one.
    pub fn in_words(&self) -> Option<String> {
        let right = format!("{} of {} right at the first check", self.right, self.tasks);
        match self.wrong_checks {
            _ if self.tasks == 0 => None,
            0 => Some(right),
            wrong => Some(format!("{right}; {}", count(wrong as usize, "wrong check"))),
        }
    }
}
