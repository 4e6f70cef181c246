//! Everything that a user can do, and the one reducer.

use super::document::editor::Change;
use super::findings::Check;
use super::jobs::export::{Figure, Medium, Shot};
use super::jobs::job::{Reply, Task};
use super::jobs::queue::Choose;
use super::opening::Opening;
use super::screen::{Panel, Show, View, Why};
use super::session::Session;
use super::state::Explorer;
use super::stepping::chosen_run::run_through;
use super::stepping::player::Move;
use super::stepping::{Cursor, Grain};
use super::teaching::lesson::Stage;
use super::teaching::practice::Drill;
use super::wording::in_page_terms;
use crate::construction::Method;
use crate::draw::scene::Topic;
use crate::error::{Error, Result};
use crate::format::write_word;
use std::rc::Rc;

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    Move(Move),
    SetGrain(Grain),
    SetSpeed(u32),
    TypeWord(String),
    /// Steps through this word in the main view.
    StepThrough(String),
    SetMethod(Method),
    Show(Show),
    Ask(Option<Why>),
    /// Something in the runs picture was clicked.
    Pick(Topic),
    Open(Opening),
    /// Takes up a session from the shelf.
    Reopen(Rc<Session>),
    /// Takes up the session that the browser's history has moved to.
    Return(Result<Rc<Session>>),
    Change(Change),
    LeaveTour,
    Drill(Drill),
    Check(Check),
    Choose(Choose),
    Start(Task),
    Export(Figure, Medium),
    Cancel,
    /// Builds the whole automaton again, after a cancel or a failure.
    Rebuild,
    /// From the worker, about the job with this number.
    Reply(u32, Rc<Reply>),
    Notify(String),
    /// Closes the notice, and the report on a file that was refused.
    Dismiss,
}

macro_rules! actions_from {
    ($($variant:ident($part:ty)),*) => {$(
        impl From<$part> for Action {
            fn from(part: $part) -> Self {
                Action::$variant(part)
            }
        }
    )*};
}

actions_from!(
    Move(Move),
    Show(Show),
    Open(Opening),
    Change(Change),
    Drill(Drill),
    Check(Check),
    Choose(Choose),
    Start(Task)
);

impl Explorer {
    pub fn apply(&mut self, action: Action) {
        // An answer from the worker is not the user's doing, so it must not hide or replay anything.
        if !matches!(action, Action::Reply(..)) {
            self.player.stepped_ahead = false;
            self.notice = None;
        }
        if let Err(error) = self.perform(action) {
            self.notice = Some(in_page_terms(&error));
        }
        self.settle();
    }

    fn perform(&mut self, action: Action) -> Result<()> {
        match action {
            Action::Move(chosen) => self.make_move(chosen)?,
            Action::SetGrain(grain) => self.player.pace.grain = grain,
            Action::SetSpeed(speed) => self.player.pace.speed = speed.max(1),
            Action::TypeWord(text) => {
                self.keep_to_the_exercise()?;
                self.player.type_word(&text);
                (self.screen.selected, self.screen.focus.run) = Default::default();
            }
            Action::StepThrough(word) => {
                self.player.type_word(&word);
                self.screen.view = View::Step;
            }
            Action::SetMethod(method) => {
                self.keep_to_the_exercise()?;
                self.restart_in_place(method, &self.player.word_text())?
            }
            Action::Show(change) => self.screen.change(change),
            Action::Ask(why) => self.ask_why(why)?,
            Action::Pick(topic) => self.pick(topic)?,
            Action::Open(opening) => self.open(opening)?,
            Action::Reopen(session) => self.reopen(&session)?,
            Action::Return(session) => self.go_back_to(&*session?)?,
            Action::Change(change) => self.change(change)?,
            Action::LeaveTour => self.tour = None,
            Action::Drill(drill) => {
                Rc::make_mut(&mut self.practice).drill(drill, &mut self.player)?
            }
            Action::Check(check) => self.check(check),
            Action::Choose(choice) => {
                match choice {
                    Choose::Candidate(_) => self.candidate = None,
                    Choose::State(Some(_)) => self.screen.panel = Panel::State,
                    _ => {}
                }
                self.jobs.choose(choice);
            }
            Action::Start(task) => self.jobs.start(&self.player.frame.instance, task),
            Action::Export(figure, medium) => {
                let frame = &self.player.frame;
                let word = write_word(&frame.word, frame.instance.alphabet());
                let shot = Shot { figure, word, cursor: frame.cursor, screen: self.screen.clone() };
                self.jobs.start(&frame.instance, Task::Export(Box::new(shot), medium));
            }
            Action::Cancel => self.jobs.cancel(),
            Action::Rebuild => self.jobs.forget_automaton(),
            Action::Reply(number, reply) => self.receive(number, &reply)?,
            Action::Notify(notice) => self.notice = Some(notice),
            Action::Dismiss => self.refused = None,
        }
        Ok(())
    }

    fn keep_to_the_exercise(&self) -> Result<()> {
        let refusal = || {
            Error::input(
                "an exercise keeps its word and its construction: end it under Practice first",
            )
        };
        self.practice.exercise.map_or(Ok(()), |_| Err(refusal()))
    }

    fn make_move(&mut self, chosen: Move) -> Result<()> {
        self.refused = None;
        let is_sketch = self.stage() == Stage::Renaming;
        match (self.tour.as_mut().filter(|_| is_sketch), &chosen) {
            (Some(tour), _) => {
                tour.move_in_sketch(&chosen);
                return Ok(());
            }
            (None, Move::Read(letter)) if Some(letter) == self.player.frame.next_letter() => {}
            (None, Move::Read(_) | Move::Bracket) => self.keep_to_the_exercise()?,
            (None, _) => {}
        }
        self.player.make_move(chosen)
    }

    fn pick(&mut self, topic: Topic) -> Result<()> {
        let frame = Rc::clone(self.frame());
        match topic {
            Topic::Position(letters) => self.make_move(Move::To(Cursor::after(letters)))?,
            Topic::Visit { letters, state } => {
                let run = run_through(
                    &frame.instance,
                    &frame.word,
                    &self.screen.focus.run,
                    letters,
                    state,
                );
                self.screen.focus.run = run.ok_or_else(|| {
                    Error::limit("a run can be chosen only near the start of the word")
                })?;
            }
            Topic::Name { tree, name } => {
                let mut nodes = frame.snapshot.nodes.iter();
                let bearer = nodes
                    .find(|node| node.id.0 == tree && node.name.is_some_and(|own| own.0 == name));
                bearer.into_iter().for_each(|node| self.screen.change(Show::Node(node.id)));
            }
            _ => {}
        }
        Ok(())
    }

    fn change(&mut self, change: Change) -> Result<()> {
        let word = self.editor.change(change, self.player.word_text())?;
        if *self.document() != self.instance().document {
            self.tour = None;
            self.restart_in_place(self.instance().method, &word)?;
        }
        Ok(())
    }
}
