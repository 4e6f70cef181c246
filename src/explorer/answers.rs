//! What jobs and checks have to show now. An answer is on show only while its question is the one
//! that the state would ask, so nothing has to be cleared when the state changes.

use super::debugging::breakpoints;
use super::debugging::candidate::Candidate;
use super::debugging::finding::Destination;
use super::debugging::trace::{TraceQuestion, TraceReport, WrongTree};
use super::document::Source;
use super::jobs::deterministic::{Excerpt, Query, Summary};
use super::jobs::job::{Job, Lane, Purpose, Size, Task};
use super::jobs::queue::{Ending, Outcome, Ticket};
use super::screen::{Panel, View};
use super::state::Explorer;
use crate::determinize::Progress;
use crate::verify::Breakpoint;
use std::rc::Rc;

/// How the job for one purpose stands. A running or waiting one has its number.
#[derive(Clone, Debug, Default, PartialEq)]
pub enum Status {
    #[default]
    Idle,
    /// For another job in its lane.
    Waiting(u32),
    Working(u32, Option<Progress>),
    Reported {
        report: Rc<str>,
        /// If what it found is not on the screen, its purpose.
        leads_to: Option<Purpose>,
    },
}

/// A job that is under way or has ended, while its own panel is not on the screen.
#[derive(Clone, Debug, PartialEq)]
pub struct News {
    pub purpose: Purpose,
    pub title: &'static str,
    pub status: Status,
}

impl Explorer {
    pub(super) fn job(&self, task: Task) -> Job {
        let (input, method) = (self.document().source(), self.instance().method);
        Job { input, method, limit: self.jobs.choices.limit, task }
    }

    pub fn breakpoint(&self) -> Breakpoint {
        breakpoints::in_force(self.instance(), self.jobs.choices.breakpoint)
    }

    pub fn running_to_the_breakpoint(&self) -> Task {
        let frame = self.frame();
        Task::RunUntil {
            breakpoint: self.breakpoint(),
            word: frame.word_text(),
            from: frame.cursor,
        }
    }

    pub(super) fn candidate_source(&self) -> Source {
        let choices = &self.jobs.choices;
        Source { text: Rc::clone(&choices.candidate), pick: choices.candidate_pick }
    }

    /// The job for the first verdict on the screen that the page could not finish by itself.
    pub fn missing_verdict(&self) -> Option<Task> {
        let mut frames = [self.frame()].into_iter().chain(&self.compared.frame);
        let frame = frames.find(|frame| frame.verdict().is_some_and(|own| own.is_provisional))?;
        Some(Task::Judge(frame.instance.method, frame.word_text()))
    }

    /// What the Automaton view wants to see.
    pub(super) fn query(&self) -> Query {
        let choices = &self.jobs.choices;
        Query {
            word: self.frame().word_text(),
            letters: self.frame().cursor.letters,
            chosen: choices.chosen,
            search: (self.panel() == Panel::Search).then(|| choices.search.clone()),
            style: self.screen.state_style,
        }
    }

    /// Whether an answer to `job` would be about what is open now.
    pub(super) fn is_current(&self, job: &Job) -> bool {
        let choices = &self.jobs.choices;
        let has_the_input = job.input == self.document().source();
        let has_the_trees = has_the_input && job.method == self.instance().method;
        let has_its_limit = job.limit == choices.limit;
        match &job.task {
            Task::Translate { .. } | Task::Download { .. } | Task::Export(..) => true,
            Task::Suggest { .. } => has_the_input,
            Task::Judge(..) => has_the_input && self.missing_verdict().as_ref() == Some(&job.task),
            Task::Sizes => has_the_input && has_its_limit,
            Task::Compare(theirs) => has_the_input && *theirs == self.candidate_source(),
            Task::Refute | Task::Shrink => has_the_trees,
            Task::Search(breakpoint) => has_the_trees && *breakpoint == self.breakpoint(),
            Task::RunUntil { .. } => has_the_trees && job.task == self.running_to_the_breakpoint(),
            Task::Build(build) | Task::Excerpt(build, _) => {
                has_the_trees && has_its_limit && *build == choices.build
            }
        }
    }

    /// What a search finds holds under any limit, but how far it goes is the user's latest choice.
    pub(super) fn has_the_limit(&self, job: &Job) -> bool {
        job.task.lane() != Lane::Searches || job.limit == self.jobs.choices.limit
    }

    /// Whether what `ending` says holds of the screen.
    pub(super) fn holds(&self, Ending { job, outcome, is_news }: &Ending) -> bool {
        let is_still_asked = match &job.task {
            Task::Excerpt(_, query) => *query == self.query(),
            // A file is made once, and nothing on the screen stands for it afterwards.
            Task::Download { .. } | Task::Export(..) => *is_news,
            _ => true,
        };
        let fits = self.is_current(job) && is_still_asked;
        match outcome {
            Outcome::Found(_) | Outcome::Cancelled => fits,
            Outcome::Failed(_) => fits && self.has_the_limit(job),
            // It is only ever news, and belongs to no panel.
            Outcome::Overtaken(_) => false,
        }
    }

    pub(super) fn ending(&self, purpose: Purpose) -> Option<&Ending> {
        self.jobs.queue.ending_for(purpose).filter(|ending| self.holds(ending))
    }

    fn destination(&self, purpose: Purpose) -> Option<&Destination> {
        match &self.ending(purpose)?.outcome {
            Outcome::Found(finding) => finding.destination.as_ref(),
            Outcome::Failed(_) | Outcome::Cancelled | Outcome::Overtaken(_) => None,
        }
    }

    pub fn status(&self, purpose: Purpose) -> Status {
        match (self.jobs.queue.ticket_for(purpose), self.ending(purpose)) {
            (Some(ticket), _) => self.status_of_ticket(ticket),
            (None, Some(ending)) => self.status_of_ending(ending),
            (None, None) => Status::Idle,
        }
    }

    fn status_of_ticket(&self, ticket: &Ticket) -> Status {
        if self.jobs.queue.is_running(ticket) {
            Status::Working(ticket.number, ticket.progress)
        } else {
            Status::Waiting(ticket.number)
        }
    }

    fn status_of_ending(&self, ending: &Ending) -> Status {
        let report = match &ending.outcome {
            Outcome::Found(finding) => &finding.report,
            Outcome::Failed(why) => why,
            Outcome::Cancelled => "Cancelled.",
            Outcome::Overtaken(what) => &format!("Cancelled, since {what} was changed."),
        };
        let purpose = ending.job.task.purpose();
        let is_elsewhere = self.destination(purpose).is_some_and(|destination| {
            destination.document.is_some() || destination.word != self.player.word_text()
        });
        Status::Reported { report: report.into(), leads_to: is_elsewhere.then_some(purpose) }
    }

    /// Whether the panel that reports on `purpose` is on the screen.
    pub(super) fn shows_panel_for(&self, purpose: Purpose) -> bool {
        let view = self.screen.view;
        let shows = |panel| self.panel() == panel && self.shows_panel();
        match purpose {
            Purpose::Translation | Purpose::Suggestion | Purpose::Verdict | Purpose::Download => {
                false
            }
            Purpose::Automaton => view == View::Automaton,
            Purpose::Excerpt => view == View::Automaton && self.excerpt().is_none(),
            Purpose::Sizes => shows(Panel::Sizes),
            Purpose::WrongWord => shows(Panel::Switches) || self.shows_caveat(),
            Purpose::Breakpoint => shows(Panel::Breakpoints),
            Purpose::Candidate => shows(Panel::MyAutomaton),
        }
    }

    /// Every job and every unseen ending that no panel on the screen has.
    pub fn news(&self) -> Vec<News> {
        let queue = &self.jobs.queue;
        let about = |job: &Job, status| News {
            purpose: job.task.purpose(),
            title: job.task.title(),
            status,
        };
        let mut news = Vec::new();
        for ticket in &queue.tickets {
            let (purpose, status) = (ticket.job.task.purpose(), self.status_of_ticket(ticket));
            if !self.shows_panel_for(purpose) || self.status(purpose) != status {
                news.push(about(&ticket.job, status));
            }
        }
        for ending in queue.endings.iter().filter(|ending| ending.is_news) {
            if matches!(ending.outcome, Outcome::Overtaken(_)) || self.holds(ending) {
                news.push(about(&ending.job, self.status_of_ending(ending)));
            }
        }
        news
    }

    /// What to tell the user if the page is left now, of the jobs that they would have to start again.
    pub fn unfinished_jobs(&self) -> Option<String> {
        let tasks = self.jobs.queue.tickets.iter().map(|ticket| &ticket.job.task);
        let titles: Vec<&str> =
            tasks.filter(|task| !task.is_automatic()).map(Task::title).collect();
        (!titles.is_empty()).then(|| {
            format!("Not finished, since the page was loaded again: {}.", titles.join(", "))
        })
    }

    pub fn summary(&self) -> Option<&Rc<Summary>> {
        self.jobs.summary.to(&self.job(Task::Build(self.jobs.choices.build)))
    }

    /// While a new one is on its way, as much of the last as still holds.
    pub fn excerpt(&self) -> Option<Rc<Excerpt>> {
        let (job, excerpt) = self.jobs.excerpt.with_question()?;
        let Task::Excerpt(_, asked) = &job.task else { return None };
        self.is_current(job).then(|| excerpt.narrowed(asked, &self.query()))?
    }

    pub fn sizes(&self) -> Option<&Rc<Vec<Size>>> {
        let (job, sizes) = self.jobs.sizes.with_question()?;
        self.is_current(job).then_some(sizes)
    }

    /// The user's own automaton, once its text has been read.
    pub fn candidate(&self) -> Option<&Rc<Candidate>> {
        self.candidate.to(&self.candidate_source())
    }

    /// The open word as that automaton reads it, if it is the word that tells the two apart.
    pub fn their_word(&self) -> Option<&str> {
        let found = self.destination(Purpose::Candidate)?;
        found.their_word.as_deref().filter(|_| found.word == self.frame().word_text())
    }

    pub fn trace_report(&self) -> Option<&Rc<TraceReport>> {
        self.trace_report.to(&TraceQuestion::of(self.frame(), &self.jobs.choices.trace))
    }

    /// The user's own tree for the letters read, if it is the first that is wrong.
    pub fn their_tree(&self) -> Option<&WrongTree> {
        let cursor = self.frame().cursor;
        let wrong = self.trace_report()?.wrong_tree.as_ref()?;
        (cursor.letters == wrong.letters && cursor.moment.is_none()).then_some(wrong)
    }
}
