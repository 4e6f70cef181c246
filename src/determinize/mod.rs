//! Exploration of all reachable trees, to a Rabin or a parity automaton.

mod classes;
mod exploration;
mod parity;
mod rabin;
mod store;
#[cfg(test)]
mod tests;

pub use exploration::{Exploration, Progress};

use crate::automaton::{Automaton, Bits, Set, StreettForm};
use crate::error::{Error, Result};
use crate::limits::Limits;
use crate::tree::{Construction, Labelling, Options, Switch};
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// The acceptance condition of the deterministic automaton.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Output {
    /// The paper's automaton: a state for each tree, and a Rabin pair for each name.
    #[default]
    Rabin,
    /// Trees with their nodes ranked by age, and a priority on each edge.
    Parity,
    /// The smallest parity automaton that can be found quickly. Its states are not trees.
    Compact,
}

/// What to build.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Settings {
    /// The acceptance condition of the result.
    pub output: Output,
    /// Accept exactly the words that the input rejects.
    pub complement: bool,
    /// Which trees to use.
    pub options: Options,
    /// When to give up.
    pub limits: Limits,
}

/// A deterministic and complete automaton over the alphabet of `input`. State 0 is the initial one.
pub fn determinize(
    input: &Automaton,
    settings: &Settings,
    progress: &mut dyn FnMut(Progress),
) -> Result<Automaton> {
    let as_printed = settings.options.as_printed;
    if settings.output == Output::Compact && settings.options != Options::default() {
        return Err(Error::input(
            "compact mode chooses its own construction, so indices, naming and as-printed do not apply",
        ));
    }
    if settings.output == Output::Parity
        && (as_printed.has(Switch::C6) || as_printed.has(Switch::NoRedOnRename))
    {
        return Err(Error::input(
            "c6 and no-red-on-rename are about names, which parity output does not have",
        ));
    }
    let form = Rc::new(StreettForm::of(input, &settings.limits)?);
    if form.automaton.state_count() <= 64 {
        build::<u64>(form, settings, progress)
    } else {
        build::<Bits>(form, settings, progress)
    }
}

fn build<S: Set>(
    form: Rc<StreettForm>,
    settings: &Settings,
    progress: &mut dyn FnMut(Progress),
) -> Result<Automaton> {
    let labelling = match settings.output {
        Output::Rabin => Labelling::Names,
        Output::Parity | Output::Compact => Labelling::Ranks,
    };
    let construction = Construction::<S>::new(form, settings.options).labelled_by(labelling);
    let exploration = Exploration::run(construction, &settings.limits, progress)?;
    match settings.output {
        Output::Rabin => Ok(rabin::automaton(exploration, settings.complement)),
        Output::Parity | Output::Compact => Ok(parity::automaton(exploration, settings.complement)),
    }
}
