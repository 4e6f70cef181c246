//! The trees along a word, one letter at a time.

use super::figures::with_caption;
use super::report::Step;
use crate::automaton::{Automaton, Letter};
use crate::construction::musts::{Options, Phase};
use crate::construction::{Construction, Kind, Macrostate, Method};
use crate::draw::scene::Scene;
use crate::draw::svg::to_svg;
use crate::draw::tikz::{to_tikz, try_to_tikz};
use crate::draw::tree::{TreeFigure, state_captions};
use crate::error::{Error, Result};
use crate::format::read_word;
use crate::limits::Limits;
use std::rc::Rc;

/// Holds the trees of a construction, and moves them on by letters. To go back, keep a clone.
///
/// `P` is what its steps call a phase: a [`Phase`] of the µSTS, or for any construction a name such
/// as `"horizontal-merge"`.
#[derive(Clone, Debug)]
pub struct Stepper<P = Phase> {
    construction: Rc<dyn Construction>,
    state: Macrostate,
    phases: Vec<P>,
}

impl Stepper {
    /// Starts at the first µSTS of `automaton`.
    pub fn new(automaton: &Automaton, options: Options, limits: &Limits) -> Result<Self, Error> {
        let construction = Method::from(options).on(automaton, limits)?;
        Ok(Stepper { state: construction.first(), construction, phases: Phase::ALL.into() })
    }
}

impl Stepper<&'static str> {
    /// Starts at the first state of any construction. The classic ones take only the default
    /// `options`, and first convert `automaton` by [`Automaton::to_buchi`] if it needs that.
    pub fn of(
        automaton: &Automaton,
        construction: Kind,
        options: Options,
        limits: &Limits,
    ) -> Result<Self, Error> {
        let construction =
            Method { kind: construction, options }.checked()?.on(automaton, limits)?;
        let phases = construction.terms().phases.iter().map(|phase| phase.id).collect();
        Ok(Stepper { state: construction.first(), construction, phases })
    }
}

impl<P: Copy> Stepper<P> {
    /// The trees as they are now, without a letter or phases.
    pub fn current(&self) -> Step<P> {
        Step::at(&*self.construction, &self.state)
    }

    /// Reads the letters of `word`, such as `p; !p` or `a b`, and reports a step for each. Of a
    /// lasso it reads the prefix and one round of the cycle. After an error, nothing was read.
    pub fn read(&mut self, word: &str) -> Result<Vec<Step<P>>, Error> {
        let word = read_word(word, &self.construction.form().automaton.alphabet)?;
        let before = self.state.clone();
        let steps: Result<Vec<Step<P>>> =
            word.written().map(|letter| self.read_letter(letter)).collect();
        steps.inspect_err(|_| self.state = before)
    }

    /// The trees as they are now, as an SVG document.
    pub fn to_svg(&self) -> String {
        to_svg(&self.scene())
    }

    /// The trees as they are now, as a LaTeX document with TikZ. Trees that are too large for TeX
    /// are a limit.
    pub fn try_to_tikz(&self) -> Result<String, Error> {
        try_to_tikz(&self.scene())
    }

    /// As [`Stepper::try_to_tikz`], but past the limit the document holds the error's message in
    /// place of the trees.
    pub fn to_tikz(&self) -> String {
        to_tikz(&self.scene())
    }

    fn scene(&self) -> Scene {
        let (form, method) = (self.construction.form(), self.construction.method());
        let captions = state_captions(&form.automaton);
        let scene = TreeFigure::new(&*self.construction, &captions)
            .scene(&self.construction.snapshot(&self.state));
        with_caption(scene, method.warning().as_deref())
    }

    pub(crate) fn read_letter(&mut self, letter: &Letter) -> Result<Step<P>> {
        let step = self.construction.step(&self.state, letter)?;
        self.state = step.target().clone();
        Ok(Step::of(&*self.construction, &*step, letter, self.phases.iter().copied()))
    }

    pub(crate) fn construction(&self) -> &Rc<dyn Construction> {
        &self.construction
    }
}
