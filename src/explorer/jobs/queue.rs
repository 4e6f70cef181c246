//! The jobs that run or wait, and how the last one for each purpose ended.

use super::job::{Job, Lane, Purpose};
use crate::determinize::Progress;
use crate::explorer::debugging::finding::Finding;
use std::rc::Rc;

#[derive(Clone, Debug)]
pub struct Ticket {
    pub number: u32,
    pub job: Rc<Job>,
    pub progress: Option<Progress>,
    /// Whether the user is still where they asked. If not, its finding must not take them away.
    pub is_awaited: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Outcome {
    Found(Rc<Finding>),
    /// With a sentence that says why.
    Failed(String),
    Cancelled,
    /// It was cancelled because this was changed.
    Overtaken(&'static str),
}

#[derive(Clone, Debug)]
pub struct Ending {
    pub job: Rc<Job>,
    pub outcome: Outcome,
    /// Whether the user has yet to see it.
    pub is_news: bool,
}

impl Ending {
    /// Whether its news only confirms what the user has just done, and so can go with their next action.
    pub fn is_passing(&self) -> bool {
        match self.outcome {
            Outcome::Cancelled => true,
            Outcome::Found(_) => self.job.task.purpose() == Purpose::Download,
            Outcome::Failed(_) | Outcome::Overtaken(_) => false,
        }
    }
}

#[derive(Clone, Default)]
pub struct Queue {
    /// The oldest first. The first in each lane is running.
    pub tickets: Vec<Ticket>,
    pub endings: Vec<Ending>,
    issued: u32,
}

impl Queue {
    pub fn running(&self, lane: Lane) -> Option<&Ticket> {
        self.tickets.iter().find(|ticket| ticket.job.task.lane() == lane)
    }

    pub fn is_running(&self, ticket: &Ticket) -> bool {
        self.running(ticket.job.task.lane()).is_some_and(|first| first.number == ticket.number)
    }

    pub fn ticket_for(&self, purpose: Purpose) -> Option<&Ticket> {
        self.tickets.iter().find(|ticket| ticket.job.task.purpose() == purpose)
    }

    pub fn ending_for(&self, purpose: Purpose) -> Option<&Ending> {
        self.endings.iter().find(|ending| ending.job.task.purpose() == purpose)
    }

    /// A second click on the same button starts nothing more.
    pub fn start(&mut self, job: Job) {
        if let Some(same) = self.tickets.iter_mut().find(|ticket| *ticket.job == job) {
            same.is_awaited = true;
            return;
        }
        self.forget_ending(job.task.purpose());
        self.issued += 1;
        let job = Rc::new(job);
        self.tickets.push(Ticket { number: self.issued, job, progress: None, is_awaited: true });
    }

    /// Puts `job` in the place of the one with this number.
    pub fn start_over(&mut self, number: u32, job: Job) {
        if let Some(ticket) = self.tickets.iter_mut().find(|ticket| ticket.number == number) {
            self.issued += 1;
            *ticket = Ticket { number: self.issued, job: Rc::new(job), progress: None, ..*ticket };
        }
    }

    pub fn note_progress(&mut self, number: u32, progress: Progress) {
        if let Some(ticket) = self.tickets.iter_mut().find(|ticket| ticket.number == number) {
            ticket.progress = Some(progress);
        }
    }

    /// Takes a job out of the queue, unless it has left it already.
    pub fn take(&mut self, number: u32) -> Option<Ticket> {
        let at = self.tickets.iter().position(|ticket| ticket.number == number)?;
        Some(self.tickets.remove(at))
    }

    pub fn end(&mut self, job: Rc<Job>, outcome: Outcome) {
        self.forget_ending(job.task.purpose());
        self.endings.push(Ending { job, outcome, is_news: true });
    }

    pub fn cancel(&mut self, number: u32) {
        if let Some(ticket) = self.take(number) {
            self.end(ticket.job, Outcome::Cancelled);
        }
    }

    pub fn mark_as_seen(&mut self, is_meant: impl Fn(&Ending) -> bool) {
        for ending in &mut self.endings {
            if is_meant(ending) {
                ending.is_news = false;
            }
        }
    }

    pub fn forget_ending(&mut self, purpose: Purpose) {
        self.endings.retain(|ending| ending.job.task.purpose() != purpose);
    }
}
