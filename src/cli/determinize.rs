//! `musts determinize`.

use super::arguments::{AutomatonFormat, Determinize};
use super::construction::Acceptance;
use super::failure::{Failure, Outcome};
use super::input::{Input, origins};
use super::messages::{say, warn};
use super::progress::{READING, report_states, stage};
use super::writing::Writer;
use crate::automaton::Automaton;
use crate::compact::Techniques;
use crate::construction::{Kind, Method};
use crate::determinize::{Output, Settings};
use crate::error::Result;
use crate::limits::Limits;
use crate::output::{determinize_over_propositions, determinize_using};
use std::io::Write;
use std::time::{Duration, Instant};

pub fn run(command: &Determinize, limits: &Limits, out: &mut impl Write) -> Outcome {
    let method @ Method { kind, options } = command.construction.method(command.acceptance)?;
    if command.compact && !kind.takes_options() {
        return Err(Failure::usage(
            "--compact has its own construction, so --construction does not apply",
        ));
    }
    if command.trees && matches!(command.format, AutomatonFormat::Hoa | AutomatonFormat::Plain) {
        return Err(Failure::usage("--trees needs --format dot, svg or tikz"));
    }
    let (construction, output) = match (command.compact, command.acceptance) {
        (true, Some(Acceptance::Rabin)) => (Kind::Musts, Output::CompactRabin),
        (true, _) => (Kind::Musts, Output::Compact),
        (false, _) => (kind, Output::default()),
    };
    let complement = command.complement;
    let settings = Settings { construction, output, complement, options, limits: *limits };
    let warning = method.warning();
    warn(warning.as_ref());
    let mut writer = Writer::new(command.format, &command.writing, warning, limits);
    for origin in origins(&command.sources.ltl, &command.sources.files) {
        stage(READING);
        for input in origin.load(limits)? {
            input.note_conversion(method);
            let result =
                build(command, &input, &settings).map_err(|error| match command.compact {
                    true => input.failure(error),
                    false => Failure::about_construction(&input.origin, &error),
                })?;
            let trees = command.trees.then(|| method.on(&input.automaton, limits));
            let trees = trees.transpose().map_err(|error| input.failure(error))?;
            writer.write(&result, trees.as_deref(), &input, out)?;
        }
    }
    writer.finish(out)?;
    Ok(true)
}

/// Other formats keep named letters. HOA has only propositions, and must be complete over those.
fn build(command: &Determinize, input: &Input, settings: &Settings) -> Result<Automaton> {
    let start = Instant::now();
    let determinize = match command.format {
        AutomatonFormat::Hoa => determinize_over_propositions,
        _ => determinize_using,
    };
    let techniques = Techniques::all_but(&command.unstable_without);
    stage("determinizing");
    let result = determinize(&input.automaton, settings, techniques, &mut report_states)?;
    if command.stats {
        say(stats(input, &result, start.elapsed()));
    }
    Ok(result)
}

fn stats(input: &Input, result: &Automaton, time: Duration) -> String {
    format!(
        "{}: input states: {}, states: {}, edges: {}, acceptance: {}, seconds: {:.6}",
        input.origin,
        input.automaton.state_count(),
        result.state_count(),
        result.edge_count(),
        result.acceptance.name().unwrap_or("generic"),
        time.as_secs_f64(),
    )
}
