//! The explorer as a user drives it, without a browser.

mod debugging;
mod deterministic;
mod editing;
mod examples;
mod exercises;
mod files;
mod formulas;
mod jobs;
mod lecturers;
mod lessons;
mod practice;
mod runs;
mod sentences;
mod sequences;
mod shelf;
mod stepping;
mod stored;
mod waiting;

use super::arrival::OpeningMarks;
use super::document::editor::Change;
use super::document::examples::Choice;
use super::document::letters::word_for_reading;
use super::jobs::choices::Choose;
use super::jobs::export::File;
use super::jobs::job::{Purpose, Reply};
use super::jobs::runner::Runner;
use super::screen::{Show, View, Why};
use super::session::Session;
use super::stepping::player::Move;
use super::stepping::runs::with_runs_figure;
use super::stepping::tree::caption;
use super::stepping::verdict::Verdict;
use super::stepping::{Cursor, Grain};
use super::{Action, Explorer, Opening, Status};
use crate::construction::Kind;
use crate::draw::runs::Overlay;
use crate::error::Result;
use std::rc::Rc;

fn example(id: &str) -> Explorer {
    let mut explorer = Explorer::first_visit();
    explorer.act(Opening::Example(Choice::of(id)));
    assert_eq!(explorer.editor.now.example(), Some(&Choice::of(id)));
    explorer
}

fn opened(text: &str) -> Explorer {
    let mut explorer = Explorer::first_visit();
    explorer.act(Opening::Text(text.into()));
    assert_eq!(explorer.refused, None);
    explorer
}

/// In a browser in which no page has ever frozen.
fn arrived(link: Option<Result<Session>>, last_visit: Option<Session>) -> Explorer {
    Explorer::arrive(link, last_visit, OpeningMarks { storage: &shelf::Memory::default(), time: 0 })
}

fn linked(fragment: &str) -> Explorer {
    arrived(Some(Session::from_fragment(fragment)), None)
}

impl Explorer {
    /// Applies an action, and then finishes the journeys and the jobs that it starts.
    fn act(&mut self, action: impl Into<Action>) -> &mut Self {
        self.apply(action.into());
        while self.journey().is_some() {
            self.apply(Action::Travel(1000));
        }
        let mut runner = Runner::default();
        while let Some(running) = self.jobs.queue.tickets.first().cloned() {
            let reply =
                runner.run(&running.job, &mut |_| {}).map_or_else(Reply::Failed, Reply::Done);
            let sent: Reply =
                serde_json::from_str(&serde_json::to_string(&reply).unwrap()).unwrap();
            self.apply(Action::Reply(running.number, Rc::new(sent)));
        }
        self
    }

    fn reloaded(&self) -> Self {
        linked(&self.session().to_fragment().unwrap())
    }

    fn repeat(&mut self, times: usize, action: impl Into<Action> + Clone) -> &mut Self {
        (0..times).fold(self, |explorer, _| explorer.act(action.clone()))
    }

    fn with(&mut self, kind: Kind) -> &mut Self {
        self.act(Action::SetMethod(kind.into()))
    }

    fn on_word(&mut self, word: &str) -> &mut Self {
        assert_eq!(self.act(Action::TypeWord(word.into())).player.draft, None);
        self
    }

    fn cursor(&self) -> Cursor {
        self.frame().cursor
    }

    fn word(&self) -> String {
        word_for_reading(&self.frame().word, self.instance().alphabet())
    }

    fn text(&self) -> &str {
        self.editor.now.text()
    }

    fn tree(&self) -> String {
        self.frame().notation()
    }

    fn tree_at(&mut self, letters: usize) -> String {
        self.act(Move::To(Cursor::after(letters))).tree()
    }

    fn said(&self) -> String {
        caption(self.frame(), &self.tree_choices())
    }

    fn verdict(&self) -> &Verdict {
        self.frame().verdict().unwrap()
    }

    /// The names that accept the word, with their trees.
    fn accepting(&self) -> Vec<(usize, u32)> {
        let fates = &self.verdict().trees.as_ref().unwrap().fates;
        fates.iter().filter(|fate| fate.accepts).map(|fate| (fate.tree, fate.name.0)).collect()
    }

    /// What the runs picture lights and says.
    fn runs(&self) -> (Overlay, String) {
        with_runs_figure(self.frame(), &self.runs_choices(), 900.0, |figure, sentence| {
            assert!(figure.scene().size.width <= 900.0);
            (figure.overlay.clone(), sentence.into())
        })
        .unwrap()
    }

    fn report(&self, purpose: Purpose) -> Rc<str> {
        let Status::Reported { report, .. } = self.status(purpose) else { panic!("no report") };
        report
    }

    /// The last that was made.
    fn file(&self) -> &File {
        &self.jobs.files.last().expect("a file").1
    }
}

fn file(name: &str, text: &str) -> Opening {
    Opening::Files(vec![(name.into(), text.into())])
}
