//! The workbench's part of the state: the job under way, and what jobs have found.

use super::export::{Figure, File};
use super::job::{Answer, Job, Reply, Task};
use super::rival::Rival;
use super::whole::{Build, Look, Question, Summary};
use super::{Explorer, Medium, Panel, View, in_page_terms};
use crate::determinize::Progress;
use crate::error::Result;
use crate::format::write_word;
use crate::verify::Breakpoint;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;
use std::rc::Rc;

/// Where the outcome of a job is reported.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Purpose {
    Suggestion,
    Whole,
    Look,
    Download,
    Sizes,
    WrongWord,
    Breakpoint,
    Rival,
    Trace,
}

impl Task {
    pub fn purpose(&self) -> Purpose {
        match self {
            Task::Suggest { .. } => Purpose::Suggestion,
            Task::Build(_) => Purpose::Whole,
            Task::Look(..) => Purpose::Look,
            Task::Download(..) | Task::Export(..) => Purpose::Download,
            Task::Sizes => Purpose::Sizes,
            Task::Refute | Task::Shrink => Purpose::WrongWord,
            Task::Search(_) => Purpose::Breakpoint,
            Task::Compare(_) => Purpose::Rival,
        }
    }
}

/// The choices that links and the browser's storage keep.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Saved {
    pub build: Build,
    /// The most states that a job may build.
    pub limit: usize,
    /// A state of the whole automaton.
    pub chosen: Option<usize>,
    pub search: String,
    /// The text of the user's own automaton.
    pub rival: String,
    /// The user's own trees.
    pub trace: String,
}

impl Default for Saved {
    fn default() -> Self {
        Saved {
            build: Build::default(),
            limit: 100_000,
            chosen: None,
            search: String::new(),
            rival: String::new(),
            trace: String::new(),
        }
    }
}

#[derive(Clone)]
pub struct Running {
    pub number: u32,
    pub job: Rc<Job>,
    pub progress: Option<Progress>,
}

#[derive(Clone, Default)]
pub struct Bench {
    pub saved: Saved,
    pub running: Option<Running>,
    pub reports: BTreeMap<Purpose, String>,
    pub summary: Option<Rc<Summary>>,
    pub look: Option<Rc<Look>>,
    pub sizes: Option<Vec<Option<usize>>>,
    pub rival: Option<Rc<Rival>>,
    /// The last file that was made. The page offers each one once.
    pub download: Option<Rc<File>>,
    asked: Option<Question>,
    jobs_started: u32,
}

impl Bench {
    /// Called when the automaton or the options change.
    pub fn forget_results(&mut self) {
        let saved = Saved { chosen: None, ..self.saved.clone() };
        *self = Bench { saved, jobs_started: self.jobs_started, ..Bench::default() };
    }

    pub fn busy_with(&self, purpose: Purpose) -> Option<&Running> {
        self.running.as_ref().filter(|running| running.job.task.purpose() == purpose)
    }

    pub(super) fn report(&mut self, purpose: Purpose, report: impl Into<String>) {
        self.reports.insert(purpose, report.into());
    }
}

#[derive(Clone, Debug)]
pub enum Request {
    Save(Saved),
    Start(Task),
    Export(Figure, Medium),
    Cancel,
    /// Builds the whole automaton again, after a cancel or a failure.
    Rebuild,
    /// From the worker, about the job with this number.
    Reply(u32, Rc<Reply>),
    /// Steps through a shortest word to the state that is shown.
    StepThrough,
    OpenMisprint(usize),
    RunUntil(Breakpoint),
    CheckRival,
    CheckTrace,
}

impl Explorer {
    pub(super) fn request(&mut self, request: Request) -> Result<()> {
        match request {
            Request::Save(saved) => self.save_choices(saved),
            Request::Start(task) => self.start(task),
            Request::Export(figure, medium) => {
                self.start(Task::Export(self.session().to_json(), figure, medium))
            }
            Request::Cancel => self.cancel(),
            Request::Rebuild => self.forget_whole(),
            Request::Reply(number, reply) => self.receive(number, &reply)?,
            Request::StepThrough => {
                if let Some(look) = self.bench.look.clone() {
                    self.type_word(&look.shortest_word);
                    self.screen.view = View::Step;
                }
            }
            Request::OpenMisprint(number) => self.open_misprint(number)?,
            Request::RunUntil(breakpoint) => self.run_until(breakpoint),
            Request::CheckRival => self.check_rival(),
            Request::CheckTrace => self.check_trace(),
        }
        Ok(())
    }

    fn save_choices(&mut self, saved: Saved) {
        let old = std::mem::replace(&mut self.bench.saved, saved);
        if (old.build, old.limit) != (self.bench.saved.build, self.bench.saved.limit) {
            self.bench.saved.chosen = None;
            self.forget_whole();
        }
        if old.rival != self.bench.saved.rival {
            self.bench.rival = None;
            self.bench.reports.remove(&Purpose::Rival);
            self.bench.running.take_if(|running| running.job.task.purpose() == Purpose::Rival);
        }
    }

    fn forget_whole(&mut self) {
        let bench = &mut self.bench;
        (bench.summary, bench.look, bench.asked, bench.sizes) = (None, None, None, None);
        let is_about_the_whole = |purpose| {
            matches!(purpose, Purpose::Whole | Purpose::Look | Purpose::Sizes | Purpose::Download)
        };
        bench.reports.retain(|&purpose, _| !is_about_the_whole(purpose));
        bench.running.take_if(|running| is_about_the_whole(running.job.task.purpose()));
    }

    /// There is one job at a time, so this replaces the one under way.
    pub(super) fn start(&mut self, task: Task) {
        if self.bench.busy_with(Purpose::Look).is_some() && task.purpose() != Purpose::Look {
            self.bench.asked = None;
        }
        self.bench.reports.remove(&task.purpose());
        self.bench.jobs_started += 1;
        let (text, pick) = (self.document.text.to_string(), self.document.pick);
        let job = Job { text, pick, options: self.options, limit: self.bench.saved.limit, task };
        self.bench.running =
            Some(Running { number: self.bench.jobs_started, job: Rc::new(job), progress: None });
    }

    fn cancel(&mut self) {
        if let Some(running) = self.bench.running.take() {
            self.bench.report(running.job.task.purpose(), "Cancelled.");
        }
    }

    /// The Automaton view starts the jobs for what it shows by itself.
    pub(super) fn ask_for_what_is_shown(&mut self) {
        let (bench, panel) = (&self.bench, self.screen.panel());
        if self.screen.view != View::Automaton || bench.running.is_some() {
            return;
        }
        let build = bench.saved.build;
        let question = Question {
            word: write_word(&self.word, &self.document.input().alphabet),
            letters: self.cursor().letters,
            chosen: bench.saved.chosen,
            search: (panel == Panel::Search).then(|| bench.saved.search.clone()),
        };
        if bench.summary.is_none() && !bench.reports.contains_key(&Purpose::Whole) {
            self.start(Task::Build(build));
        } else if bench.summary.is_some() && bench.asked.as_ref() != Some(&question) {
            self.bench.asked = Some(question.clone());
            self.start(Task::Look(build, question));
        } else if panel == Panel::Sizes
            && bench.sizes.is_none()
            && !bench.reports.contains_key(&Purpose::Sizes)
        {
            self.start(Task::Sizes);
        }
    }

    fn receive(&mut self, number: u32, reply: &Reply) -> Result<()> {
        let Some(running) = self.bench.running.take_if(|running| running.number == number) else {
            return Ok(());
        };
        let task = &running.job.task;
        match reply {
            Reply::Progress(progress) => {
                self.bench.running = Some(Running { progress: Some(*progress), ..running })
            }
            Reply::Failed(error) => {
                self.bench.report(task.purpose(), format!("Not finished. {}", in_page_terms(error)))
            }
            Reply::Done(Answer::Built(summary)) => {
                self.bench.summary = Some(Rc::new(summary.clone()))
            }
            Reply::Done(Answer::Looked(look)) => self.bench.look = Some(Rc::new(look.clone())),
            Reply::Done(Answer::Sizes(sizes)) => self.bench.sizes = Some(sizes.clone()),
            Reply::Done(Answer::File(text)) => {
                let (stem, medium) = match *task {
                    Task::Export(_, figure, medium) => (figure.stem(), medium),
                    Task::Download(_, medium) => ("automaton", medium),
                    _ => return Ok(()),
                };
                self.bench.download = Some(Rc::new(File { stem, medium, text: text.clone() }));
            }
            Reply::Done(found) => self.show_finding(task, found)?,
        }
        // These two have no panel of their own.
        for purpose in [Purpose::Suggestion, Purpose::Download] {
            self.notice = self.bench.reports.remove(&purpose).or(self.notice.take());
        }
        Ok(())
    }
}
