//! Work that may take long, and so is done in web workers.

pub mod choices;
pub mod deterministic;
pub mod export;
pub mod job;
pub mod queue;
pub mod runner;
mod searches;
mod suggest;
mod translate;

use super::answered::Answered;
use choices::Choices;
use deterministic::{Excerpt, Summary};
use export::File;
use job::{Job, Size};
use queue::Queue;
use std::rc::Rc;

/// The page's side of the jobs.
#[derive(Clone, Default)]
pub struct Jobs {
    pub choices: Rc<Choices>,
    pub queue: Queue,
    pub summary: Answered<Job, Summary>,
    pub excerpt: Answered<Job, Excerpt>,
    pub sizes: Answered<Job, Vec<Size>>,
    /// Those that the browser has not yet been handed, each with the number of its job.
    pub files: Vec<(u32, Rc<File>)>,
}
