//! The open document as it is at one moment: what undo brings back.

use super::edit::Edit;
use super::examples::Choice;
use super::places::Places;
use super::source::{Document, Draft};
use super::wait::Wait;
use crate::error::{Error, Result};
use std::rc::Rc;

/// Whose the automaton was when it was opened.
#[derive(Clone, Debug, PartialEq)]
pub enum Origin {
    Example(Choice),
    /// A link, an earlier visit or the shelf has it.
    Elsewhere,
    /// The user brought it.
    Opened,
}

#[derive(Clone, PartialEq)]
pub struct Version {
    pub document: Rc<Document>,
    pub draft: Option<Draft>,
    pub places: Places,
    pub origin: Origin,
    /// The name of the file that it came from.
    pub file: Option<String>,
    /// The same for all the revisions of one automaton, of which the shelf keeps the last.
    pub lineage: u32,
    /// The text that those revisions started from.
    first_text: Rc<str>,
}

impl Version {
    pub fn of(document: Document, origin: Origin) -> Self {
        Version::with_draft(document, origin, None)
    }

    pub fn with_draft(document: Document, origin: Origin, draft: Option<Draft>) -> Self {
        Version {
            first_text: Rc::clone(draft.as_ref().map_or(&document.text, |draft| &draft.text)),
            document: Rc::new(document),
            draft,
            places: Places::default(),
            origin,
            file: None,
            lineage: 0,
        }
    }

    /// The text in the editor, which may be ahead of the automaton.
    pub fn text(&self) -> &Rc<str> {
        self.draft.as_ref().map_or(&self.document.text, |draft| &draft.text)
    }

    pub fn is_edited(&self) -> bool {
        *self.text() != self.first_text
    }

    pub fn example(&self) -> Option<&Choice> {
        match &self.origin {
            Origin::Example(choice) if !self.is_edited() => Some(choice),
            _ => None,
        }
    }

    /// With another automaton of the same text.
    pub fn picking(&self, pick: usize, wait: Wait) -> Result<Self> {
        let document = Rc::new(self.document.picking(pick, wait)?);
        Ok(Version { document, places: Places::default(), ..self.clone() })
    }

    /// With `text` as a revision of its own.
    pub fn typed(&self, text: &str) -> Self {
        match self.document.read_revision(text) {
            Ok(document) => {
                let places = self.places.carried_over(self.document.input(), document.input());
                self.revised(document, places)
            }
            Err(error) => {
                Version { draft: Some(Draft { text: text.into(), error }), ..self.clone() }
            }
        }
    }

    /// With `text` as another automaton. Until that reads, this one is still shown.
    pub fn replaced_by(&self, text: &str, file: Option<String>) -> Self {
        let first_text = Rc::clone(&self.document.text);
        Version { origin: Origin::Elsewhere, file, first_text, ..self.typed(text) }
    }

    pub fn drawn(&self, edit: &Edit) -> Result<Self> {
        if self.draft.is_some() {
            return Err(Error::input(
                "the drawing was not changed, since that would lose what you have typed: mend the text first, or discard it",
            ));
        }
        let document = self.document.read_revision(&self.document.edited(edit)?)?;
        let places = match *edit {
            Edit::Rename(..) => self.places.clone(),
            Edit::RemoveState(state) => self.places.without(state),
            _ => self.places.carried_over(self.document.input(), document.input()),
        };
        Ok(self.revised(document, places))
    }

    fn revised(&self, document: Document, places: Places) -> Self {
        Version { document: Rc::new(document), draft: None, places, ..self.clone() }
    }
}
