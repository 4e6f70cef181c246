//! Compact mode: a small parity automaton for the same language, whose states need not be the
//! paper's trees.
//!
//! `portfolio` chooses among the constructions `acd`, `trees` and `divide`, `race` has them take
//! turns, and `reduce` shrinks what they build.

mod acd;
mod context;
mod divide;
mod parity;
mod portfolio;
mod race;
mod reduce;
mod technique;
#[cfg(test)]
mod tests;
mod trees;

pub use technique::{Technique, Techniques};

use crate::analysis::{MarkedGraph, Work};
use crate::automaton::Automaton;
use crate::construction::musts::Options;
use crate::determinize::classes::Classes;
use crate::determinize::{Output, Progress, Settings, plain};
use crate::error::{Error, Result};
use context::Context;
use parity::Parity;
use portfolio::smallest;
use reduce::{finish, reduce};

/// As [`crate::output::determinize`] with [`Output::Compact`], using only `techniques`.
pub fn compact(
    automaton: &Automaton,
    settings: &Settings,
    techniques: Techniques,
    progress: &mut dyn FnMut(Progress),
) -> Result<Automaton> {
    if settings.options != Options::default() {
        return Err(Error::input(
            "compact mode chooses its own construction, so indices, naming and as-printed do not apply",
        ));
    }
    if automaton.alphabet.everything()?.is_empty() {
        // Without letters there are no arcs to reduce, and the first tree is the only one.
        let settings = Settings { output: Output::Parity, ..*settings };
        return Ok(plain(automaton, &settings, progress)?.automaton);
    }
    let work = &mut Work::new(&settings.limits);
    // Several constructions take turns, so only the one that is furthest on is heard.
    let mut furthest = 0;
    let progress = &mut |now: Progress| {
        if now.found >= furthest {
            furthest = now.found;
            progress(now);
        }
    };
    let (alphabet, limits) = (&automaton.alphabet, &settings.limits);
    let everything = work.labels.intern(alphabet.everything()?);
    let context = &mut Context {
        alphabet,
        everything,
        techniques,
        limits,
        classes: Classes::default(),
        progress,
    };
    let mut parity = if techniques.has(Technique::Regions) {
        smallest(MarkedGraph::new(automaton, work).joined(work)?, context, work)?
    } else {
        let settings = Settings { output: Output::Parity, complement: false, ..*settings };
        let mut parity =
            Parity::from_automaton(&plain(automaton, &settings, context.progress)?.automaton, work);
        reduce(&mut parity, context, work);
        parity
    };
    settings.limits.check_states(parity.state_count())?;
    if settings.complement {
        parity = parity.complemented();
    }
    finish(&mut parity, techniques, work);
    Ok(parity.into_automaton(automaton, work))
}
