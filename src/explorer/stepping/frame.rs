//! What one picture shows: a construction at one place in a word.

use super::chosen_run::ChosenRun;
use super::cursor::{Cursor, Moment, Stops};
use super::instance::{Instance, MOST_LETTERS};
use super::verdict::{Judgement, Verdict};
use crate::automaton::{Letter, Word};
use crate::construction::{Event, Snapshot, Step};
use crate::error::Result;
use crate::explorer::document::letters::Keypad;
use crate::format::write_word;
use std::cell::{OnceCell, RefCell};
use std::rc::Rc;

pub struct Frame {
    pub instance: Rc<Instance>,
    pub word: Rc<Word>,
    pub cursor: Cursor,
    pub snapshot: Rc<Snapshot>,
    /// The trees before the last letter.
    pub before: Rc<Snapshot>,
    /// The whole step on the last letter, past the cursor too.
    pub step: Option<Box<dyn Step>>,
    /// These two are shared by all the frames of one word.
    verdict: Rc<OnceCell<Rc<Verdict>>>,
    pub(super) chosen_run: Rc<RefCell<Option<ChosenRun>>>,
}

/// A frame never changes, so the page tells two apart by where they are.
impl PartialEq for Frame {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

impl Frame {
    /// Before the first letter of `word`.
    pub fn start(instance: &Rc<Instance>, word: impl Into<Rc<Word>>) -> Self {
        let construction = instance.construction();
        let snapshot = Rc::new(construction.snapshot(&construction.first()));
        Frame {
            instance: Rc::clone(instance),
            word: word.into(),
            cursor: Cursor::default(),
            before: Rc::clone(&snapshot),
            snapshot,
            step: None,
            verdict: Rc::default(),
            chosen_run: Rc::default(),
        }
    }

    /// The same word at `cursor`, or at its end if that comes first.
    pub fn at(&self, cursor: Cursor) -> Result<Self> {
        let (instance, word) = (Rc::clone(&self.instance), Rc::clone(&self.word));
        let (verdict, chosen_run) = (Rc::clone(&self.verdict), Rc::clone(&self.chosen_run));
        let letters = cursor.letters.min(self.furthest());
        let Some(last) = letters.checked_sub(1) else {
            return Ok(Frame { verdict, chosen_run, ..Frame::start(&instance, word) });
        };
        let (trace, phases) = (&instance.trace, instance.terms().phases.len());
        let step = trace.step(&word, last)?;
        let is_inside = |moment: &Moment| {
            letters == cursor.letters
                && moment.phase < phases
                && *moment != Moment::end_of(phases - 1)
        };
        let moment = cursor.moment.filter(is_inside);
        let mut around = trace.snapshots(&word, last..=letters)?;
        let before = around.remove(0);
        let snapshot = match moment {
            Some(moment) => {
                let done = Stops { events: step.events(), phases }.events_done(moment);
                Rc::new(step.snapshot_at(moment.phase, done))
            }
            None => around.remove(0),
        };
        let cursor = Cursor { letters, moment };
        Ok(Frame {
            instance,
            word,
            cursor,
            snapshot,
            before,
            step: Some(step),
            verdict,
            chosen_run,
        })
    }

    /// The same, with the verdict that a worker has reached.
    pub fn judged(&self, judgement: Judgement) -> Result<Self> {
        let verdict = Verdict::from_a_worker(&self.instance, &self.word, judgement);
        let verdict = Rc::new(OnceCell::from(Rc::new(verdict)));
        Frame { verdict, ..Frame::start(&self.instance, Rc::clone(&self.word)) }.at(self.cursor)
    }

    /// The most letters that can be read of its word.
    pub fn furthest(&self) -> usize {
        if self.word.is_lasso() { MOST_LETTERS } else { self.word.prefix.len() }
    }

    pub fn events(&self) -> &[Event] {
        self.step.as_ref().map_or(&[], |step| step.events())
    }

    pub fn stops(&self) -> Stops<'_> {
        Stops { events: self.events(), phases: self.instance.terms().phases.len() }
    }

    pub fn reached(&self) -> Moment {
        self.stops().reached(self.cursor)
    }

    pub fn letters_done(&self) -> usize {
        self.cursor.letters_done()
    }

    pub fn last_letter(&self) -> Option<&Letter> {
        self.word.letter(self.cursor.letters.checked_sub(1)?)
    }

    pub fn next_letter(&self) -> Option<&Letter> {
        self.word.letter(self.cursor.letters)
    }

    /// Event `number` of the step, in words.
    pub fn sentence(&self, number: usize) -> String {
        self.step
            .as_ref()
            .map(|step| step.sentence(number, &self.instance.captions))
            .unwrap_or_default()
    }

    /// The word in a form that reads back.
    pub fn word_text(&self) -> String {
        write_word(&self.word, self.instance.alphabet())
    }

    pub fn notation(&self) -> String {
        self.instance.construction().notation(&self.snapshot)
    }

    pub fn keypad(&self) -> Rc<Keypad> {
        let instance = &self.instance;
        instance.letters().keypad(&instance.form().automaton, &self.snapshot.live_states())
    }

    /// `None` while the word is finite.
    pub fn verdict(&self) -> Option<&Rc<Verdict>> {
        let judge = || Rc::new(Verdict::of(&self.instance, &self.word));
        self.word.is_lasso().then(|| self.verdict.get_or_init(judge))
    }

    /// The letters up to the end of a finite word, or up to where the trees of a lasso repeat.
    pub fn end(&self) -> usize {
        let found = self.verdict().and_then(|verdict| verdict.repeating());
        found.map_or(self.word.written_len(), |letters| letters.end)
    }
}
