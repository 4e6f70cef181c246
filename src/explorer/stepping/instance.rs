//! One construction on one document.

use crate::automaton::{Alphabet, StreettForm, Word};
use crate::construction::{Construction, Kind, Method, Terms, Trace};
use crate::draw::tree::{TreeFigure, state_captions};
use crate::error::{Error, Result};
use crate::explorer::document::letters::Letters;
use crate::explorer::document::{Document, Wait};
use crate::format::read_word;
use std::cell::OnceCell;
use std::rc::Rc;

/// The longest word, and the furthest position in an infinite one. Opening a link replays it all.
pub const MOST_LETTERS: usize = 100_000;

/// The edges and nodes that the page visits in about a tenth of a second.
const WORK_AT_ONCE: usize = 300_000;

pub struct Instance {
    pub document: Rc<Document>,
    pub method: Method,
    pub trace: Trace,
    /// What pictures and sentences call the states that the nodes hold.
    pub captions: Vec<String>,
    /// How many letters may be stepped through without a break.
    pub letters_at_once: usize,
    letters: OnceCell<Letters>,
    subsets: OnceCell<Result<Rc<Instance>>>,
}

/// It shows the same for as long as it lives, so the page tells two apart by where they are.
impl PartialEq for Instance {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

impl Instance {
    /// For a worker, which need never take a break.
    pub fn new(document: &Rc<Document>, method: Method) -> Result<Rc<Self>> {
        Self::on(document, method, Wait::Long).map(Rc::new)
    }

    /// `wait` is for converting the input, if the construction needs that.
    pub fn for_the_page(document: &Rc<Document>, method: Method, wait: Wait) -> Result<Rc<Self>> {
        let mut instance = Self::on(document, method, wait)?;
        instance.letters_at_once = WORK_AT_ONCE / instance.work_of_a_step();
        Ok(Rc::new(instance))
    }

    fn on(document: &Rc<Document>, method: Method, wait: Wait) -> Result<Self> {
        let construction = if method.converts(document.input()) {
            wait.run(|limits| method.on(document.input(), limits))?
        } else {
            method.on_form(&document.form)
        };
        Ok(Instance {
            document: Rc::clone(document),
            method,
            captions: state_captions(&construction.form().automaton),
            trace: Trace::new(construction),
            letters_at_once: usize::MAX,
            letters: OnceCell::new(),
            subsets: OnceCell::new(),
        })
    }

    /// An estimate, for the largest trees that there can be.
    fn work_of_a_step(&self) -> usize {
        /// So many states, or so many pairs, cost a node about as much as all the rest.
        const STATES_PER_UNIT: usize = 256;
        const PAIRS_PER_UNIT: usize = 16;
        let StreettForm { automaton, conditions, .. } = self.form();
        let pairs = conditions.iter().map(Vec::len).max().unwrap_or(0);
        let work_of_a_node = 1 + automaton.state_count() / STATES_PER_UNIT + pairs / PAIRS_PER_UNIT;
        let nodes = self.construction().most_nodes().max(1);
        nodes.saturating_mul(work_of_a_node).saturating_add(automaton.edge_count())
    }

    pub fn construction(&self) -> &dyn Construction {
        &**self.trace.construction()
    }

    pub fn terms(&self) -> &Terms {
        self.construction().terms()
    }

    pub fn form(&self) -> &StreettForm {
        self.construction().form()
    }

    pub fn alphabet(&self) -> &Alphabet {
        &self.document.input().alphabet
    }

    pub fn letters(&self) -> &Letters {
        self.letters.get_or_init(|| Letters::of(&self.form().automaton))
    }

    /// The subset construction on the same document, which questions hold against the input.
    pub fn subsets(&self) -> &Result<Rc<Instance>> {
        let set_up = || Instance::for_the_page(&self.document, Kind::Subset.into(), Wait::Short);
        self.subsets.get_or_init(set_up)
    }

    pub fn figure(&self) -> TreeFigure<'_> {
        TreeFigure::new(self.construction(), &self.captions)
    }

    /// Where the phase with this id is among the construction's.
    pub fn phase(&self, id: &str) -> Option<usize> {
        self.terms().phases.iter().position(|phase| phase.id == id)
    }

    pub fn read_word(&self, text: &str) -> Result<Word> {
        let word = read_word(text, self.alphabet())?;
        if word.written_len() > MOST_LETTERS {
            return Err(Error::limit(format!(
                "the explorer takes words of up to {MOST_LETTERS} letters"
            )));
        }
        Ok(word)
    }
}
