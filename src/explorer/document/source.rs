//! An open file: its text, and the automaton picked from it.

use super::wait::Wait;
use crate::automaton::{Automaton, StreettForm};
use crate::error::{Error, Result};
use crate::format::{self, Format};
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// Text that does not read yet, kept so that nothing typed is lost.
#[derive(Clone, Debug, PartialEq)]
pub struct Draft {
    pub text: Rc<str>,
    pub error: Error,
}

/// What a document's automata were translated from.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Formulas {
    /// As the user wrote it.
    pub text: String,
    /// For each automaton, the formula that each state stands for.
    pub obligations: Vec<Vec<String>>,
}

/// Such a text goes to the worker, since translating it may take long.
pub fn is_formula(text: &str) -> bool {
    format::detect(&format::clean(text)) == Format::Ltl
}

/// One automaton of a text. It is what a worker needs to read a document, and what tells whether
/// an answer is about it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Source {
    pub text: Rc<str>,
    pub pick: usize,
}

impl Source {
    /// For a worker, which has the time.
    pub fn read(&self) -> Result<Rc<Document>> {
        Document::read_within(&self.text, self.pick, Wait::Long).map(Rc::new)
    }
}

pub struct Document {
    /// The automata, also where they were translated.
    pub text: Rc<str>,
    pub formulas: Option<Rc<Formulas>>,
    pub format: Format,
    pub automata: Rc<[Automaton]>,
    pub pick: usize,
    pub form: Rc<StreettForm>,
    /// What it was read with, which holds for its revisions too.
    pub wait: Wait,
}

/// A document never changes, so the page tells two apart by where they are.
impl PartialEq for Document {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

impl Document {
    /// A `pick` past the last automaton is the last.
    pub fn read(text: &str, pick: usize) -> Result<Self> {
        Self::read_within(text, pick, Wait::Short)
    }

    pub fn read_within(text: &str, pick: usize, wait: Wait) -> Result<Self> {
        let automata = wait.read(text)?;
        Self::new(text.into(), automata.into(), pick, wait)
    }

    /// Reads what the editor has made of this document's text.
    pub fn read_revision(&self, text: &str) -> Result<Self> {
        let explained = |error| match self.wait.obstacle(&error) {
            Some(obstacle) => Error::limit(format!(
                "this is too large to read while you type, since {obstacle}; paste it under Open"
            )),
            None => error,
        };
        Document::read_within(text, self.pick, self.wait).map_err(explained)
    }

    pub fn translated_from(self, formulas: Option<Formulas>) -> Self {
        Document { formulas: formulas.map(Rc::new), ..self }
    }

    pub fn picking(&self, pick: usize, wait: Wait) -> Result<Self> {
        let wait = wait.max(self.wait);
        let picked = Self::new(Rc::clone(&self.text), Rc::clone(&self.automata), pick, wait)?;
        Ok(Document { formulas: self.formulas.clone(), ..picked })
    }

    fn new(text: Rc<str>, automata: Rc<[Automaton]>, pick: usize, wait: Wait) -> Result<Self> {
        let pick = pick.min(automata.len() - 1);
        let form = Rc::new(wait.form_of(&automata[pick])?);
        let format = format::detect(&format::clean(&text));
        Ok(Document { text, formulas: None, format, automata, pick, form, wait })
    }

    pub fn source(&self) -> Source {
        Source { text: Rc::clone(&self.text), pick: self.pick }
    }

    /// The automaton as the file has it, before any state is split.
    pub fn input(&self) -> &Automaton {
        &self.automata[self.pick]
    }

    /// The formula of the picked automaton, which is named after it.
    pub fn formula(&self) -> Option<&str> {
        self.formulas.as_ref().and(self.input().name())
    }

    /// What each state of the input stands for, if it was translated.
    pub fn obligations(&self) -> &[String] {
        let known = self.formulas.as_ref().and_then(|formulas| formulas.obligations.get(self.pick));
        known.map_or(&[], Vec::as_slice)
    }
}
