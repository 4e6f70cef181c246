//! A job is seen until it ends, and ends with a word. Its answer is shown for its question alone.

use super::*;
use crate::explorer::Check;
use crate::explorer::jobs::export::{Figure, Medium};
use crate::explorer::jobs::job::{Lane, Task};
use crate::explorer::screen::Panel;
use crate::explorer::teaching::lessons::LESSONS;
use crate::verify::Breakpoint;

impl Explorer {
    /// Without doing the jobs.
    fn request(&mut self, action: impl Into<Action>) -> &mut Self {
        self.apply(action.into());
        self
    }

    fn finish(&mut self, lane: Lane) -> &mut Self {
        let ticket = self.jobs.queue.running(lane).unwrap().clone();
        let reply =
            Runner::default().run(&ticket.job, &mut |_| {}).map_or_else(Reply::Failed, Reply::Done);
        self.request(Action::Reply(ticket.number, Rc::new(reply)))
    }

    fn headlines(&self) -> Vec<String> {
        let headline = |news: crate::explorer::News| match news.status {
            Status::Reported { report, .. } => format!("{}: {report}", news.title),
            Status::Waiting(_) => format!("{} waits", news.title),
            Status::Idle | Status::Working(..) => news.title.into(),
        };
        self.news().into_iter().map(headline).collect()
    }
}

#[test]
fn a_search_holds_up_neither_a_file_nor_a_suggestion_nor_the_automaton() {
    let explorer = &mut example("finitely-many");
    explorer.request(Task::Refute).request(Task::Refute).request(Task::Shrink);
    explorer
        .request(Action::Export(Figure::Tree, Medium::Svg))
        .request(Task::Suggest { accepted: false });
    assert_eq!(
        explorer.headlines(),
        ["Find a wrong word", "Shrink waits", "Your file", "Suggestion waits"]
    );
    explorer.finish(Lane::Errands).finish(Lane::Errands).request(Show::View(View::Automaton));
    explorer.finish(Lane::Automaton).finish(Lane::Automaton);
    assert!(explorer.file().text.contains("<svg") && explorer.excerpt().is_some());
    assert!(
        explorer.finish(Lane::Searches).headlines()[1]
            .starts_with("Find a wrong word: There is none")
    );
}

#[test]
fn a_job_that_no_longer_fits_says_that_it_was_cancelled() {
    let explorer = &mut example("finitely-many");
    explorer.request(Task::Refute).request(Opening::Formula("FG b".into()));
    explorer.request(Action::SetMethod(Kind::Safra.into())).request(Move::Forward);
    assert_eq!(
        explorer.headlines(),
        ["Translation", "Find a wrong word: Cancelled, since the construction was changed."]
    );
    assert_eq!(explorer.finish(Lane::Errands).document().formula(), Some("FG b"));
}

#[test]
fn a_late_finding_is_offered_and_leaves_the_users_word_alone() {
    let explorer = &mut example("finitely-many");
    explorer.with(Kind::Subset).request(Task::Refute).request(Action::TypeWord("a a b".into()));
    assert_eq!(explorer.finish(Lane::Searches).word(), "a a b");
    assert!(matches!(
        explorer.status(Purpose::WrongWord),
        Status::Reported { leads_to: Some(_), .. }
    ));
    assert!(explorer.act(Action::Visit(Purpose::WrongWord)).verdict().is_wrong());

    explorer.request(Opening::Formula("FG b".into())).request(Opening::Text("start: mine".into()));
    assert_eq!(explorer.finish(Lane::Errands).text(), "start: mine");
    assert_eq!(
        explorer.act(Action::Visit(Purpose::Translation)).document().formula(),
        Some("FG b")
    );
}

#[test]
fn cancelled_sizes_wait_until_they_are_asked_for_again() {
    let explorer = &mut example("graft");
    explorer.act(Show::View(View::Automaton)).request(Show::Panel(Panel::Sizes));
    let Status::Working(number, _) = explorer.status(Purpose::Sizes) else { panic!("not started") };
    assert_eq!(
        &*explorer.act(Action::Cancel(number)).act(Move::Forward).report(Purpose::Sizes),
        "Cancelled."
    );
    assert!(explorer.act(Task::Sizes).sizes().is_some());
}

#[test]
fn the_automaton_has_no_verdict_on_a_word_that_it_has_not_seen() {
    let explorer = &mut example("finitely-many");
    let accepts =
        |explorer: &Explorer| Some(explorer.excerpt().unwrap().lasso.as_ref()?.is_accepted);
    assert_eq!(accepts(explorer.act(Show::View(View::Automaton))), Some(true));
    assert_eq!(accepts(explorer.request(Action::TypeWord("(a)^w".into()))), None);
    assert_eq!(accepts(explorer.finish(Lane::Automaton)), Some(false));
}

#[test]
fn a_check_is_shown_for_its_own_text_word_and_breakpoint_alone() {
    let explorer = &mut example("finitely-many");
    explorer.with(Kind::Safra).act(Choose::Trace("1{p}".into())).act(Check::Trace);
    assert_eq!(explorer.trace_report().unwrap().report, "No difference in 1 line.");
    assert!(explorer.clone().act(Choose::Trace("1{f}".into())).trace_report().is_none());
    assert!(explorer.clone().on_word("a").trace_report().is_none());

    let explorer = &mut opened("start: p\np a -> p\nbuchi: p");
    explorer.act(Choose::Breakpoint(Breakpoint::Graft)).act(Task::Search(Breakpoint::Graft));
    assert!(explorer.report(Purpose::Breakpoint).starts_with("No word leads there"));
    assert_eq!(
        explorer.act(Choose::Breakpoint(Breakpoint::Green)).status(Purpose::Breakpoint),
        Status::Idle
    );
}

#[test]
fn a_search_starts_over_with_a_new_limit() {
    let explorer = &mut example("example-1");
    explorer.request(Choose::Limit(3)).request(Task::Refute).request(Choose::Limit(1000));
    assert!(
        explorer.finish(Lane::Searches).report(Purpose::WrongWord).starts_with("There is none")
    );
}

#[test]
fn an_automaton_that_is_shrunk_in_a_lesson_keeps_its_misprint() {
    let lesson = LESSONS.iter().position(|lesson| lesson.misprint.is_some()).unwrap();
    let explorer = &mut Explorer::first_visit();
    assert!(explorer.act(Opening::Lesson(lesson)).act(Task::Shrink).verdict().is_wrong());
}

#[test]
fn a_word_that_was_found_is_an_entry_of_the_history() {
    let explorer = &mut example("graft");
    let openings = explorer.openings;
    assert_eq!(explorer.act(Task::Search(Breakpoint::Green)).openings, openings + 1);
}

#[test]
fn a_build_that_goes_on_in_the_background_does_not_vanish() {
    let explorer = &mut example("graft");
    let progress = Rc::new(Reply::Progress(crate::Progress { found: 9, explored: 4 }));
    explorer.request(Show::View(View::Automaton)).request(Action::Reply(1, progress));
    explorer.request(Show::View(View::Step)).request(Action::SetMethod(Kind::Safra.into()));
    assert_eq!(
        explorer.headlines(),
        ["The whole automaton: Cancelled, since the construction was changed."]
    );
}
