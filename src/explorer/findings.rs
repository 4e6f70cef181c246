//! Starting jobs and checks, and going to what they find.

use super::action::{Action, Check};
use super::answered::Answered;
use super::answers::Status;
use super::debugging::candidate::Candidate;
use super::debugging::finding::{Destination, Finding};
use super::debugging::stops;
use super::debugging::trace::{self, TraceQuestion};
use super::document::version::{Origin, Version};
use super::document::{Document, Draft, Source};
use super::jobs::job::{Answer, Job, Purpose, Reply, Task};
use super::jobs::queue::{Ending, Outcome, Ticket};
use super::screen::{Focus, Panel, Show, View, Why};
use super::state::Explorer;
use super::stepping::Cursor;
use super::stepping::verdict::Judgement;
use super::stepping::why::place_for;
use super::wording::{compact_may_avoid, in_page_terms};
use crate::automaton::Word;
use crate::construction::musts::{Options, Switches};
use crate::determinize::Output;
use crate::error::{Error, Result};
use crate::verify::MISPRINTS;
use std::rc::Rc;

/// What a formula from the formula field is called when it is refused.
pub const THE_FORMULA: &str = "The formula";

/// What the user is busy with. Once they change it, a late finding is offered and not forced on them.
pub(super) struct Whereabouts {
    input: Source,
    word: Rc<Word>,
    word_draft: Option<Draft>,
    view: View,
    is_practising: bool,
}

impl Explorer {
    pub(super) fn start(&mut self, task: Task) {
        // Of two formulas, only the later would stay open.
        let earlier = self.jobs.queue.ticket_for(Purpose::Translation);
        if let Some(earlier) = earlier.filter(|earlier| earlier.job.task != task)
            && task.purpose() == Purpose::Translation
        {
            self.jobs.queue.take(earlier.number);
        }
        if !task.is_automatic() {
            self.jobs.queue.mark_as_seen(|ending| matches!(ending.outcome, Outcome::Overtaken(_)));
        }
        // To build again is also to draw again.
        if task.purpose() == Purpose::Automaton {
            self.jobs.queue.forget_ending(Purpose::Excerpt);
        }
        self.jobs.queue.start(self.job(task));
    }

    pub(super) fn check(&mut self, check: Check) -> Result<()> {
        match check {
            Check::Misprint(number) => self.open_misprint(number)?,
            Check::RunToBreakpoint => self.start(self.running_to_the_breakpoint()),
            Check::Candidate => {
                // If it does not read, the job says why.
                self.read_candidate();
                self.start(Task::Compare(self.candidate_source()));
            }
            Check::Trace => {
                let (frame, trees) = (self.frame(), &self.jobs.choices.trace);
                let report = trace::check(frame, trees);
                let stop = report.wrong_tree.as_ref().map(|wrong| (wrong.letters, wrong.node));
                self.trace_report = Answered::new(TraceQuestion::of(frame, trees), report);
                if let Some((letters, node)) = stop {
                    self.screen.selected = node;
                    self.player.go(Cursor::after(letters))?;
                }
            }
        }
        Ok(())
    }

    pub(super) fn read_candidate(&mut self) {
        let source = self.candidate_source();
        if let Ok(candidate) = Candidate::read(&source, self.wait) {
            self.candidate = Answered::new(source, candidate);
        }
    }

    fn open_misprint(&mut self, number: usize) -> Result<()> {
        let Some(misprint) = MISPRINTS.get(number) else { return Ok(()) };
        let options =
            Options { as_printed: Switches::from_iter([misprint.switch]), ..Options::default() };
        let version = Version::of(Document::read(misprint.automaton, 0)?, Origin::Elsewhere);
        let tour = self.tour;
        self.replace(version, options.into(), misprint.word)?;
        self.tour = tour;
        let finding = stops::wrong_word(self.player.clone(), "The input")?;
        self.jobs.queue.end(Rc::new(self.job(Task::Refute)), Outcome::Found(Rc::new(finding)));
        self.visit(Purpose::WrongWord)
    }

    pub(super) fn receive(&mut self, number: u32, reply: &Reply) -> Result<()> {
        let ended = match reply {
            Reply::Progress(progress) => {
                self.jobs.queue.note_progress(number, *progress);
                return Ok(());
            }
            Reply::Done(answer) => Ok(answer.clone()),
            Reply::Failed(error) => Err(error),
        };
        // It may have been cancelled while its reply was on the way.
        let Some(Ticket { job, is_awaited, .. }) = self.jobs.queue.take(number) else {
            return Ok(());
        };
        match ended {
            Ok(Answer::Summary(summary)) => self.jobs.summary = Answered::new(job, *summary),
            Ok(Answer::Excerpt(excerpt)) => self.jobs.excerpt = Answered::new(job, *excerpt),
            Ok(Answer::Sizes(sizes)) => self.jobs.sizes = Answered::new(job, sizes),
            Ok(Answer::Judgement(judgement)) => self.take_judgement(*judgement)?,
            Ok(Answer::File(file)) => {
                if let Some(remark) = &file.remark {
                    self.jobs.queue.end(job, Outcome::Found(Rc::new(Finding::of(remark))));
                }
                self.jobs.files.push((number, Rc::new(file)));
            }
            Ok(Answer::Finding(finding)) => {
                let purpose = job.task.purpose();
                self.jobs.queue.end(job, Outcome::Found(finding.into()));
                if is_awaited {
                    self.visit(purpose)?;
                }
            }
            Err(error) => self.report_failure(job, error),
        }
        Ok(())
    }

    /// Its job was current, so it is about the first verdict that is missing.
    fn take_judgement(&mut self, judgement: Judgement) -> Result<()> {
        if self.frame().verdict().is_some_and(|verdict| verdict.is_provisional) {
            return self.player.take_judgement(judgement);
        }
        if let Some(frame) = &mut self.compared.frame {
            *frame = Rc::new(frame.judged(judgement)?);
        }
        Ok(())
    }

    fn report_failure(&mut self, job: Rc<Job>, error: &Error) {
        if let Task::Translate { text, .. } = &job.task {
            let name = subject_of(&job.task).into();
            self.refused = Some((name, Draft { text: text.as_str().into(), error: error.clone() }));
            return;
        }
        let mut why = in_page_terms(error);
        // An error with a place is about what the user typed, and nothing was begun.
        if error.place().is_none() {
            why.insert_str(0, "Not finished. ");
        }
        let is_plain = matches!(job.task, Task::Build(build) if build.output != Output::Compact);
        if is_plain && compact_may_avoid(error) {
            why += " Compact may stay within it.";
        }
        self.jobs.queue.end(job, Outcome::Failed(why));
    }

    /// Goes to what the last job for `purpose` has found, if that is anywhere.
    pub(super) fn visit(&mut self, purpose: Purpose) -> Result<()> {
        let Some(Ending { job, outcome: Outcome::Found(finding), .. }) = self.ending(purpose)
        else {
            return Ok(());
        };
        let Finding { report, destination: Some(destination) } = (**finding).clone() else {
            return Ok(());
        };
        let task = job.task.clone();
        if let Err(error) = self.go_to(&destination) {
            self.jobs.queue.mark_as_seen(|ending| ending.job.task.purpose() == purpose);
            self.hold_or_complain(subject_of(&task), &error, Action::Visit(purpose));
            return Ok(());
        }
        if let Task::Translate { text, .. } = &task {
            self.unsent.forget(text);
        }
        // Going there has changed what is open, and the finding is now about that.
        let task = match task {
            Task::Translate { .. } | Task::Suggest { .. } => {
                self.jobs.queue.forget_ending(purpose);
                return Ok(());
            }
            Task::RunUntil { .. } => self.running_to_the_breakpoint(),
            task => task,
        };
        let finding = Finding::at(Destination { document: None, ..destination }, report);
        self.jobs.queue.end(Rc::new(self.job(task)), Outcome::Found(Rc::new(finding)));
        Ok(())
    }

    fn go_to(&mut self, destination: &Destination) -> Result<()> {
        if let Some(new) = &destination.document {
            let document = Document::read_within(&new.text, 0, self.wait)?;
            let document = document.translated_from(new.formulas.clone());
            self.open_own(document, new.file.clone(), &destination.word)?;
            if !new.remarks.is_empty() {
                let sentences = self.notice.take().into_iter().chain(new.remarks.clone());
                self.notice = Some(Vec::from_iter(sentences).join(" "));
            }
            if let Some(method) = new.method.filter(|&method| method != self.instance().method) {
                self.restart_in_place(method)?;
            }
        } else {
            self.take_up_word(&destination.word)?;
        }
        self.player.pace.playing = false;
        self.player.pace.grain = destination.grain.unwrap_or(self.player.pace.grain);
        self.player.go(destination.cursor)?;
        self.screen.selected = destination.node;
        self.screen.focus.run.clear();
        destination.why.map_or(Ok(()), |why| self.ask_why(Some(why)))
    }

    /// Puts a question to the runs picture, and goes to where it can be answered.
    pub(super) fn ask_why(&mut self, why: Option<Why>) -> Result<()> {
        self.screen.focus = Focus { why, run: Vec::new() };
        let Some(why) = why else { return Ok(()) };
        let (cursor, selected) = place_for(self.frame(), why, self.screen.selected);
        self.screen.selected = selected;
        self.screen.hides_runs = false;
        if why == Why::Rejected && self.tour.is_none() && self.screen.view == View::Step {
            self.screen.change(Show::Panel(Panel::Names));
        }
        self.player.go(cursor)
    }

    pub(super) fn whereabouts(&self) -> Whereabouts {
        Whereabouts {
            input: self.document().source(),
            word: Rc::clone(&self.frame().word),
            word_draft: self.player.draft.clone(),
            view: self.screen.view,
            is_practising: self.practice.hides_answers(),
        }
    }

    pub(super) fn note_departure_from(&mut self, before: &Whereabouts) {
        let now = self.whereabouts();
        let has_another_input = now.input != before.input;
        let has_moved_on = has_another_input
            || now.word != before.word
            || now.word_draft != before.word_draft
            || now.view != before.view
            || now.is_practising != before.is_practising;
        for ticket in &mut self.jobs.queue.tickets {
            // A formula replaces the automaton, whatever is done with that meanwhile.
            let is_translation = ticket.job.task.purpose() == Purpose::Translation;
            if has_another_input || has_moved_on && !is_translation {
                ticket.is_awaited = false;
            }
        }
    }

    /// Ends the jobs that are about something else by now, and starts those that the screen needs.
    pub(super) fn tend_jobs(&mut self) {
        for ticket in self.jobs.queue.tickets.clone() {
            if !self.is_current(&ticket.job) {
                self.jobs.queue.take(ticket.number);
                // The Automaton view simply builds what it now needs, in sight of the user.
                let was_in_the_news =
                    ticket.progress.is_some() && self.screen.view != View::Automaton;
                if !ticket.job.task.is_automatic() || was_in_the_news {
                    let what = self.what_overtook(&ticket.job);
                    self.jobs.queue.end(ticket.job, Outcome::Overtaken(what));
                }
            } else if !self.has_the_limit(&ticket.job) {
                self.jobs.queue.start_over(ticket.number, self.job(ticket.job.task.clone()));
            }
        }
        let mut missing = Vec::from_iter(self.missing_verdict());
        if self.screen.view == View::Automaton {
            missing.extend(self.missing_for_the_automaton());
        }
        for task in missing {
            if self.status(task.purpose()) == Status::Idle {
                self.start(task);
            }
        }
        let on_show: Vec<Purpose> = (self.jobs.queue.endings.iter())
            .filter(|ending| self.holds(ending))
            .map(|ending| ending.job.task.purpose())
            .filter(|&purpose| {
                self.shows_panel_for(purpose) && self.jobs.queue.ticket_for(purpose).is_none()
            })
            .collect();
        self.jobs.queue.mark_as_seen(|ending| on_show.contains(&ending.job.task.purpose()));
    }

    fn what_overtook(&self, job: &Job) -> &'static str {
        match job.task {
            _ if job.input != self.document().source() => "the automaton",
            Task::Compare(_) => "your automaton",
            Task::Sizes => "the limit",
            _ if job.method != self.instance().method => "the construction",
            Task::Search(_) => "the breakpoint",
            Task::RunUntil { .. } => "the breakpoint or the place in the word",
            _ => "a setting",
        }
    }

    fn missing_for_the_automaton(&self) -> Vec<Task> {
        let build = self.jobs.choices.build;
        let excerpt = Task::Excerpt(build, self.query());
        let mut missing = Vec::new();
        if self.summary().is_none() {
            missing.push(Task::Build(build));
        } else if self.jobs.excerpt.to(&self.job(excerpt.clone())).is_none() {
            missing.push(excerpt);
        }
        if self.panel() == Panel::Sizes && self.sizes().is_none() {
            missing.push(Task::Sizes);
        }
        missing
    }
}

/// What to call the automaton that `task` finds.
fn subject_of(task: &Task) -> &str {
    match task {
        Task::Translate { file: Some(name), .. } if !name.is_empty() => name,
        Task::Translate { .. } => THE_FORMULA,
        _ => "The automaton that was found",
    }
}
