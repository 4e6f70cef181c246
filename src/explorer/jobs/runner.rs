//! Does the jobs, in a worker.

use super::deterministic::{Build, Deterministic};
use super::job::{Answer, Job, Size, Task};
use super::searches::Search;
use super::translate::translate;
use crate::automaton::Automaton;
use crate::construction::musts::{Indices, Naming, Options};
use crate::construction::{Kind, Method};
use crate::determinize::{Progress, explore};
use crate::error::{ErrorKind, Result};
use crate::explorer::screen::safra_streett;
use crate::explorer::stepping::Instance;
use crate::explorer::stepping::verdict::Verdict;
use crate::limits::Limits;
use std::rc::Rc;

/// It keeps the automaton that it built last, for the questions that follow.
#[derive(Default)]
pub struct Runner {
    built: Option<(Job, Deterministic)>,
}

impl Runner {
    pub fn run(&mut self, job: &Job, progress: &mut dyn FnMut(Progress)) -> Result<Answer> {
        let limits = limits_of(job);
        let instance = || Instance::new(&job.input.read()?, job.method);
        let search = |progress| Ok(Search { instance: instance()?, limits, progress });
        let finding = match &job.task {
            Task::Build(build) => {
                let summary = self.built(job, *build, progress)?.summary();
                return Ok(Answer::Summary(Box::new(summary)));
            }
            Task::Excerpt(build, query) => {
                let excerpt = self.built(job, *build, progress)?.excerpt(query)?;
                return Ok(Answer::Excerpt(Box::new(excerpt)));
            }
            Task::Download { build, medium, with_trees } => {
                let built = self.built(job, *build, progress)?;
                return built.file(*medium, *with_trees).map(Answer::File);
            }
            Task::Export(shot, medium) => {
                return shot.export(&instance()?, *medium).map(Answer::File);
            }
            Task::Judge(method, word) => {
                let instance = Instance::new(&job.input.read()?, *method)?;
                let verdict = Verdict::of(&instance, &Rc::new(instance.read_word(word)?));
                return Ok(Answer::Judgement(Box::new(verdict.in_full())));
            }
            Task::Sizes => {
                return sizes(job.input.read()?.input(), &limits, progress).map(Answer::Sizes);
            }
            Task::Translate { text, file } => translate(text, file.as_deref(), limits),
            Task::Suggest { accepted } => search(progress)?.suggest(*accepted),
            Task::Refute => search(progress)?.refute(),
            Task::Shrink => search(progress)?.shrink(),
            Task::RunUntil { breakpoint, word, from } => {
                search(progress)?.run_until(*breakpoint, word, *from)
            }
            Task::Search(breakpoint) => search(progress)?.shortest_word_to(*breakpoint),
            Task::Compare(theirs) => search(progress)?.compare_with(theirs),
        };
        Ok(Answer::Finding(Box::new(finding?)))
    }

    fn built(
        &mut self,
        job: &Job,
        build: Build,
        progress: &mut dyn FnMut(Progress),
    ) -> Result<&mut Deterministic> {
        let key = Job { task: Task::Build(build), ..job.clone() };
        let built = match self.built.take().filter(|(built, _)| *built == key) {
            Some((_, built)) => built,
            None => Deterministic::build(
                &job.input.read()?,
                job.method,
                build,
                limits_of(job),
                progress,
            )?,
        };
        Ok(&mut self.built.insert((key, built)).1)
    }
}

fn limits_of(job: &Job) -> Limits {
    Limits { states: job.limit, ..Limits::default() }
}

/// The states under each improvement alone, and under each exact construction.
fn sizes(
    input: &Automaton,
    limits: &Limits,
    progress: &mut dyn FnMut(Progress),
) -> Result<Vec<Size>> {
    let alone = [
        ("Mini indices alone", Options { naming: Naming::FirstFree, ..Options::default() }),
        ("Name buckets alone", Options { indices: Indices::All, ..Options::default() }),
    ];
    let exact =
        Kind::ALL.iter().filter(|kind| kind.caveat().is_none()).map(|&kind| Method::from(kind));
    let titled = exact.chain([safra_streett()]).map(|method| (method.title(), method));
    let size = |(title, method)| match explore(input, method, false, limits, progress) {
        Ok(explored) => Ok((title, Some(explored.automaton.state_count()))),
        Err(error) if error.kind() == ErrorKind::Limit => Ok((title, None)),
        Err(error) => Err(error),
    };
    titled.chain(alone.map(|(title, options)| (title.into(), options.into()))).map(size).collect()
}
