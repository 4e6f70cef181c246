//! The public functions. Words and names cross this boundary as text, which keeps it small.

mod figures;
mod questions;
mod report;
mod stepper;

pub(crate) use figures::with_caption;
pub use questions::{Difference, Run, Side, accepts, compare};
pub(crate) use report::GreenRuns;
pub use report::{Event, EventKind, Node, NodeLabel, PhaseReport, Step};
pub use stepper::Stepper;

use crate::analysis;
use crate::automaton::{Automaton, state_based};
use crate::compact::Techniques;
use crate::determinize::{Progress, Settings};
use crate::error::{Error, Result};
use crate::format::{self, HoaOptions};
use crate::limits::Limits;
use crate::ltl::{self, Syntax, Translation};
use crate::output::determinize_over_propositions;
use std::str::FromStr;

/// Every automaton in a file or a string. There is at least one.
///
/// The format and the encoding are recognised from the content. A file of LTL formulas gives an
/// automaton for each line.
/// Bytes that are no Unicode are read as Windows-1252 if they look Western, and refused otherwise.
pub fn parse(input: impl AsRef<[u8]>, limits: &Limits) -> Result<Vec<Automaton>, Error> {
    format::read(&format::decode(input.as_ref(), limits)?, limits)
}

/// An automaton for an LTL formula such as `GF a -> GF b`. An error's place is in `formula`.
pub fn translate(formula: &str, syntax: Syntax, limits: &Limits) -> Result<Translation, Error> {
    ltl::translate(formula, syntax, limits)
}

/// A deterministic and complete automaton for the language of `input`, or for its complement.
///
/// Named letters become one proposition each, as they are in HOA. The valuations that are no letter
/// lead to the state in which no run is left. If no word leads there, it is added as the last
/// state, and [`Automaton::remarks`] says so. If the settings can give a
/// wrong automaton, the result's name is a warning, so that whatever is written from it says so.
pub fn determinize(input: &Automaton, settings: &Settings) -> Result<Automaton, Error> {
    determinize_with_progress(input, settings, |_| {})
}

/// As [`determinize`], calling `progress` every few thousand steps.
pub fn determinize_with_progress(
    input: &Automaton,
    settings: &Settings,
    mut progress: impl FnMut(Progress),
) -> Result<Automaton, Error> {
    let mut result =
        determinize_over_propositions(input, settings, Techniques::ALL, &mut progress)?;
    result.name = settings.method().warning().or(result.name);
    Ok(result)
}

/// Reads a text that holds exactly one automaton, under the default limits.
impl FromStr for Automaton {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let [only] = <[_; 1]>::try_from(format::read(text, &Limits::default())?)
            .map_err(|all| Error::input(format!("expected one automaton, found {}", all.len())))?;
        Ok(only)
    }
}

impl Automaton {
    /// What the reader has to say about the text that this was read from: that it skipped some
    /// lines, that it removed alternation, or that the language is empty, which may be a slip.
    /// For a result of [`determinize`], that a sink was added.
    pub fn remarks(&self) -> Vec<String> {
        self.notices().iter().map(ToString::to_string).collect()
    }

    /// A Büchi automaton with accepting states, for the same language.
    pub fn to_buchi(&self, limits: &Limits) -> Result<Automaton, Error> {
        analysis::to_buchi(self, limits)
    }

    /// The same automaton with its acceptance marks on states, which are split where that needs it.
    /// It stays deterministic and complete if it was.
    pub fn to_state_based(&self, limits: &Limits) -> Result<Automaton, Error> {
        // Here the split states are built, not read.
        let limits = Limits { input_states: usize::MAX, ..*limits };
        let mut result = state_based(self, &limits)?.automaton;
        limits.check_states(result.state_count())?;
        if self.state_names.is_empty() {
            result.state_names.clear();
        }
        Ok(result)
    }

    /// The automaton in HOA. Named letters become one proposition each.
    pub fn to_hoa(&self) -> Result<String, Error> {
        format::to_hoa(self)
    }

    /// As [`Automaton::to_hoa`], with every label in disjunctive form, however long. PRISM needs that.
    pub fn to_hoa_without_aliases(&self) -> Result<String, Error> {
        format::to_hoa_with(self, HoaOptions { no_aliases: true, ..HoaOptions::default() })
    }

    /// The automaton in the plain text format. That cannot express marks on edges, nor acceptance
    /// other than Streett, Rabin and parity and their special cases.
    pub fn to_plain(&self) -> Result<String, Error> {
        format::to_plain(self)
    }
}
