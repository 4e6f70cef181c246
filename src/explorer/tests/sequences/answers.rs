//! Each answer on show equals a fresh one, and no job goes unseen or ends without a word.

use super::browser::{USUAL_LIMIT, reply_to};
use super::deeds::Deed;
use super::{Checked, require};
use crate::explorer::jobs::choices::Choose;
use crate::explorer::jobs::job::{Purpose, Task};
use crate::explorer::screen::View;
use crate::explorer::{Action, Check, Explorer, Status};
use std::rc::Rc;

impl Explorer {
    fn with_all_answers(mut self, action: impl Into<Action>) -> Self {
        self.apply(action.into());
        while let Some(ticket) = self.jobs.queue.tickets.first().cloned() {
            self.apply(Action::Reply(ticket.number, reply_to(&ticket.job)));
        }
        self
    }

    fn at_the_finding(&self, purpose: Purpose) -> Self {
        let mut there = Explorer { practice: Rc::default(), ..self.clone() };
        there.apply(Action::Visit(purpose));
        there
    }

    /// What a job for `purpose` has found, as its panel says it.
    fn finding(&self, purpose: Purpose) -> Option<Rc<str>> {
        let Status::Reported { report, .. } = self.status(purpose) else { return None };
        Some(report).filter(|report| {
            !report.starts_with("Cancelled") && !report.starts_with("Not finished")
        })
    }
}

/// `fresh` has what `now` has open, and has asked nothing yet.
pub fn check_they_are_fresh(now: &Explorer, fresh: &Explorer) -> Checked {
    if now.screen.view == View::Automaton && now.summary().is_some() {
        check_the_automaton(now, &fresh.clone().with_all_answers(Action::Dismiss))?;
    }
    if let Some(checked) = now.trace_report() {
        let again = fresh.clone().with_all_answers(Check::Trace);
        let is_fresh = again.trace_report().is_some_and(|again| again.report == checked.report);
        require(is_fresh, "My trace equals a fresh check", || checked.report.clone())?;
    }
    for purpose in [Purpose::WrongWord, Purpose::Breakpoint, Purpose::Candidate] {
        if let Some(report) = now.finding(purpose) {
            let is_of_the_shrunk = report.contains("The shrunk automaton");
            let fresh = if is_of_the_shrunk { &now.at_the_finding(purpose) } else { fresh };
            require(holds(&report, purpose, fresh), "a finding equals a fresh one", || {
                report.to_string()
            })?;
        }
    }
    Ok(())
}

fn check_the_automaton(now: &Explorer, fresh: &Explorer) -> Checked {
    let has_the_sizes = now.sizes().zip(fresh.sizes()).is_none_or(|(now, fresh)| now == fresh);
    require(
        now.summary() == fresh.summary() && has_the_sizes,
        "the summary is fresh",
        String::new,
    )?;
    let Some(shown) = now.excerpt() else { return Ok(()) };
    let fresh = fresh.excerpt().unwrap();
    let is_fresh = (shown.lasso.is_none() || shown.lasso == fresh.lasso)
        && (shown.path.is_empty() || shown.path == fresh.path)
        && (shown.matches.is_none() || shown.matches == fresh.matches)
        && shown.table == fresh.table;
    require(is_fresh, "the automaton's verdict and path are fresh", || format!("{:?}", shown.lasso))
}

fn holds(report: &str, purpose: Purpose, fresh: &Explorer) -> bool {
    let mut fresh = fresh.clone();
    // Neither an exercise nor a low limit makes a finding false.
    fresh.practice = Rc::default();
    fresh.apply(Choose::Limit(USUAL_LIMIT).into());
    if let Some((start, _)) = report.split_once(", and the construction says the opposite") {
        let subjects = ["The input ", "The shrunk automaton "];
        let (_, claim) = subjects.iter().find_map(|subject| start.split_once(subject)).unwrap();
        let (verdict, word) = claim.split_once(' ').unwrap();
        fresh.apply(Action::TypeWord(word.into()));
        return fresh.verdict().is_wrong()
            && fresh.verdict().input_accepts() == Some(verdict == "accepts");
    }
    // The page has gone there, unless the finding came late and is only offered.
    if report.starts_with(&format!("The breakpoint is at letter {}.", fresh.cursor().letters)) {
        return true;
    }
    let is_along_the_word =
        report.starts_with("That never") || report.starts_with("The breakpoint");
    let request: Action = match purpose {
        Purpose::Candidate => Check::Candidate.into(),
        Purpose::Breakpoint if is_along_the_word => Check::RunToBreakpoint.into(),
        Purpose::Breakpoint => Task::Search(fresh.breakpoint()).into(),
        _ => Task::Refute.into(),
    };
    fresh.with_all_answers(request).finding(purpose).as_deref() == Some(report)
}

pub fn check_the_jobs(deed: &Deed, before: &Explorer, now: &Explorer) -> Checked {
    let news = now.news();
    let mut on_show: Vec<&Status> = news.iter().map(|news| &news.status).collect();
    let purposes = now.jobs.queue.tickets.iter().map(|ticket| ticket.job.task.purpose());
    let in_panels: Vec<Status> = purposes
        .filter(|&purpose| now.shows_panel_for(purpose))
        .map(|purpose| now.status(purpose))
        .collect();
    on_show.extend(&in_panels);
    for ticket in &now.jobs.queue.tickets {
        let is_its = |status: &&Status| matches!(status, Status::Waiting(number) | Status::Working(number, _) if *number == ticket.number);
        require(on_show.iter().any(is_its), "a job can be seen and cancelled", || {
            format!("{ticket:?}")
        })?;
    }

    if matches!(deed, Deed::AnswerTooLate) {
        let is_ignored = before.session() == now.session() && before.news() == news;
        require(is_ignored, "an answer that is no longer wanted changes nothing", String::new)?;
    }
    if matches!(deed, Deed::Reload | Deed::VisitWithoutLink | Deed::SwitchTab) {
        return Ok(());
    }
    for ticket in &before.jobs.queue.tickets {
        let (task, purpose) = (&ticket.job.task, ticket.job.task.purpose());
        let is_over = now.jobs.queue.ticket_for(purpose).is_none();
        let is_told = news.iter().any(|news| news.purpose == purpose)
            || now.shows_panel_for(purpose) && now.status(purpose) != Status::Idle;
        let has_had_its_effect = matches!(deed, Deed::Answer(lane) if *lane == task.lane())
            && matches!(purpose, Purpose::Translation | Purpose::Suggestion | Purpose::Download);
        let has_ended_well = !is_over || task.is_automatic() || is_told || has_had_its_effect;
        require(has_ended_well, "a job ends with a word", || format!("{task:?}"))?;
    }
    Ok(())
}
