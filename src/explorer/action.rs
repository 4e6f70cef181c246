//! Everything that a user can do.

use super::document::editor::Change;
use super::document::examples::Choice;
use super::jobs::choices::Choose;
use super::jobs::export::{Figure, Medium};
use super::jobs::job::{Purpose, Reply, Task};
use super::screen::{Show, Why};
use super::session::Session;
use super::shelf::Entry;
use super::stepping::Grain;
use super::stepping::player::Move;
use super::teaching::attempt::Work;
use super::teaching::practice::Drill;
use crate::automaton::Recipe;
use crate::construction::Method;
use crate::draw::scene::Topic;
use crate::error::Result;
use std::rc::Rc;

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    Move(Move),
    /// One leg of the journey that is under way, of up to so many letters.
    Travel(usize),
    StopTravelling,
    /// Does what was held back.
    GoOnAnyway,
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
    /// Takes up an entry of the shelf.
    Reopen(Rc<Entry>),
    /// Takes up the session that the browser's history has moved to.
    Return(Result<Rc<Session>>),
    Change(Change),
    LeaveTour,
    Drill(Drill),
    Check(Check),
    Choose(Choose),
    Start(Task),
    Export(Figure, Medium),
    /// The job with this number.
    Cancel(u32),
    /// Goes to what the last job for this purpose has found.
    Visit(Purpose),
    /// Closes the news of how that job ended.
    Acknowledge(Purpose),
    /// From a worker, about the job with this number.
    Reply(u32, Rc<Reply>),
    /// The browser has been handed the file of the job with this number.
    Delivered(u32),
    /// A keystroke in a field under Open.
    JotFormula(String),
    JotText(String),
    Notify(String),
    /// Closes the notice, the news of jobs, and the report on what was refused or held back.
    Dismiss,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Opening {
    /// Each with its name. The first is opened, and the others go to the shelf.
    Files(Vec<(String, Vec<u8>)>),
    /// The file or text that was refused, in the editor.
    Refused,
    /// Typed or pasted.
    Text(String),
    Formula(String),
    Example(Choice),
    /// One initial state, with this one of the kinds of acceptance that New offers.
    New(usize),
    Random(Recipe),
    /// Another automaton of the same file.
    Pick(usize),
    /// A lesson of the tour, by its number.
    Lesson(usize),
}

/// A hunt for a fault that starts from what is on the screen.
#[derive(Clone, Debug, PartialEq)]
pub enum Check {
    /// Opens the example of the misprint with this number.
    Misprint(usize),
    RunToBreakpoint,
    Candidate,
    Trace,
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

impl From<Work> for Action {
    fn from(work: Work) -> Self {
        Action::Drill(Drill::Work(work))
    }
}

impl Action {
    /// Whether it leaves all that is stored as it is.
    pub(super) fn is_progress(&self) -> bool {
        match self {
            Action::Reply(_, reply) => matches!(**reply, Reply::Progress(_)),
            action => matches!(action, Action::Travel(_)),
        }
    }
}
