//! Changes to the open document, with undo and redo.

use super::edit::Edit;
use super::field::{Field, Filling};
use super::places::Places;
use super::splice::Splice;
use super::version::Version;
use crate::automaton::State;
use crate::construction::Method;
use crate::draw::caption::shortened;
use crate::draw::scene::Point;
use crate::error::Result;
use crate::explorer::wording::in_page_terms_without_place;
use std::rc::Rc;

const MOST_UNDOS: usize = 300;

#[derive(Clone, Debug, PartialEq)]
pub enum Change {
    /// The whole text, after a keystroke or a paste.
    Type(String),
    /// Goes back to the last text that could be read.
    DropDraft,
    /// The whole text of a field, after a keystroke. It takes effect at once.
    Fill(Field, String),
    /// The focus has left the field, which then shows the document again.
    LeaveField,
    Draw(Edit),
    AddStateAt(Point),
    Place(State, Point),
    /// Lays the drawing out afresh.
    Tidy,
    Undo,
    Redo,
}

/// How an automaton was being stepped. Undo brings that back only with another automaton.
#[derive(Clone, Debug, PartialEq)]
pub struct Stepped {
    pub method: Method,
    pub word: String,
    pub letters: usize,
}

/// Keystrokes that are undone as one.
#[derive(Clone)]
enum Typing {
    InText,
    /// Each keystroke is applied to the version before the first, so that what is typed on the
    /// way does no harm.
    InField {
        filling: Filling,
        before: Rc<Version>,
    },
}

#[derive(Clone)]
pub struct Editor {
    pub now: Rc<Version>,
    /// Why the last text in a field was not taken.
    pub complaint: Option<String>,
    undo: Vec<(Rc<Version>, Stepped)>,
    redo: Vec<(Rc<Version>, Stepped)>,
    typing: Option<Typing>,
    lineages: u32,
}

impl Editor {
    pub fn on(version: Version) -> Self {
        Editor {
            now: Rc::new(version),
            complaint: None,
            undo: Vec::new(),
            redo: Vec::new(),
            typing: None,
            lineages: 0,
        }
    }

    pub fn can_undo(&self) -> bool {
        !self.undo.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.redo.is_empty()
    }

    pub fn filling(&self) -> Option<&Filling> {
        match &self.typing {
            Some(Typing::InField { filling, .. }) => Some(filling),
            _ => None,
        }
    }

    /// The next keystroke starts a new step of undo.
    pub fn stop_typing(&mut self) {
        self.typing = None;
    }

    /// Puts another automaton in place of the open one.
    pub fn open(&mut self, version: Version, stepped: Stepped) {
        self.lineages += 1;
        let mut version = version;
        version.lineage = self.lineages;
        self.stop_typing();
        self.complaint = None;
        self.advance(version, stepped);
    }

    /// If the change brings back another automaton, gives how that was being stepped.
    pub fn change(&mut self, change: Change, stepped: Stepped) -> Result<Option<Stepped>> {
        let typing = self.typing.take();
        let mut next = (*self.now).clone();
        match change {
            Change::Undo | Change::Redo => return Ok(self.travel(change == Change::Undo, stepped)),
            Change::Type(text) => {
                self.type_text(&text, matches!(typing, Some(Typing::InText)), stepped);
                return Ok(None);
            }
            Change::Fill(field, typed) => {
                self.fill(Filling { field, typed }, typing, stepped);
                return Ok(None);
            }
            Change::LeaveField => {}
            Change::DropDraft => {
                next.draft = None;
                self.complaint = None;
            }
            Change::Draw(edit) => next = next.drawn(&edit)?,
            Change::AddStateAt(at) => {
                let new = State::new(next.document.input().state_count());
                next = next.drawn(&Edit::AddState)?;
                next.places.points.resize(new.index() + 1, at);
                next.places.put(new, at);
            }
            Change::Place(state, at) => next.places.put(state, at),
            Change::Tidy => {
                next.places = Places::laid_out(next.document.input()).unwrap_or_default()
            }
        }
        if next != *self.now {
            self.advance(next, stepped);
        }
        Ok(None)
    }

    /// Gives the states their places when the drawing is about to be shown.
    pub fn place_states(&mut self) {
        let input = self.now.document.input();
        if self.now.places.points.len() != input.state_count()
            && let Some(places) = Places::laid_out(input)
        {
            Rc::make_mut(&mut self.now).places = places;
        }
    }

    fn type_text(&mut self, text: &str, was_typing: bool, stepped: Stepped) {
        let now = Rc::clone(&self.now);
        let splice = Splice::between(now.text(), text);
        self.complaint = None;
        if splice.is_a_replacement() {
            self.open(now.replaced_by(text, None), stepped);
        } else if was_typing && splice.is_a_keystroke() {
            self.now = Rc::new(now.typed(text));
        } else {
            self.advance(now.typed(text), stepped);
        }
        self.typing = (!splice.is_complete()).then_some(Typing::InText);
    }

    fn fill(&mut self, filling: Filling, typing: Option<Typing>, stepped: Stepped) {
        if let Some(Typing::InField { filling: earlier, before }) = typing
            && earlier.field == filling.field
            && !Rc::ptr_eq(&before, &self.now)
        {
            self.undo.pop();
            self.now = before;
        }
        let before = Rc::clone(&self.now);
        let Filling { field, typed } = &filling;
        self.complaint = None;
        match field.edit(typed).and_then(|edit| before.drawn(&edit)) {
            Ok(next) => self.advance(next, stepped),
            // A field is empty on the way to another text.
            Err(_) if typed.trim().is_empty() => {}
            Err(error) => {
                let why = in_page_terms_without_place(&error);
                self.complaint =
                    Some(format!("“{}” was not taken. {why}", shortened(typed, 160.0)));
            }
        }
        self.typing = Some(Typing::InField { filling, before });
    }

    fn advance(&mut self, next: Version, stepped: Stepped) {
        if self.undo.len() == MOST_UNDOS {
            self.undo.remove(0);
        }
        self.undo.push((std::mem::replace(&mut self.now, Rc::new(next)), stepped));
        self.redo.clear();
    }

    fn travel(&mut self, goes_back: bool, stepped: Stepped) -> Option<Stepped> {
        let (from, to) = if goes_back {
            (&mut self.undo, &mut self.redo)
        } else {
            (&mut self.redo, &mut self.undo)
        };
        let (version, as_it_was_stepped) = from.pop()?;
        let is_another_automaton = version.lineage != self.now.lineage;
        to.push((std::mem::replace(&mut self.now, version), stepped));
        self.complaint = None;
        is_another_automaton.then_some(as_it_was_stepped)
    }
}
