//! `musts determinize`.

use super::arguments::{Acceptance, AutomatonFormat, Determinize};
use super::failure::Failure;
use super::input::{Input, load};
use super::progress::with_progress;
use super::{Outcome, say, warn};
use crate::api::determinize_with_progress;
use crate::automaton::Automaton;
use crate::determinize::{Output, Settings};
use crate::format::write_hoa;
use crate::limits::Limits;
use std::io::Write;
use std::time::{Duration, Instant};

pub fn run(command: &Determinize, limits: &Limits, out: &mut impl Write) -> Outcome {
    let output = match (command.compact, command.acceptance) {
        (true, Some(Acceptance::Rabin)) => {
            return Err(Failure::usage(
                "--compact gives a parity automaton, so it cannot go with --acceptance rabin",
            ));
        }
        (true, _) => Output::Compact,
        (false, Some(Acceptance::Parity)) => Output::Parity,
        (false, _) => Output::Rabin,
    };
    let options = command.construction.options();
    let settings = Settings { output, complement: command.complement, options, limits: *limits };
    warn(options.as_printed.warning());
    let files = command.files.iter().map(|file| Some(file.as_path()));
    for file in files.chain(command.files.is_empty().then_some(None)) {
        for input in load(file, limits)? {
            write_one(command, &input, &settings, out)?;
        }
    }
    Ok(true)
}

fn write_one(
    command: &Determinize,
    input: &Input,
    settings: &Settings,
    out: &mut impl Write,
) -> Result<(), Failure> {
    let start = Instant::now();
    let result =
        with_progress(|progress| determinize_with_progress(&input.automaton, settings, progress));
    let result = result.map_err(|error| input.failure(error))?;
    if command.stats {
        say(stats(input, &result, start.elapsed()));
    }
    let warning = settings.options.as_printed.warning();
    match command.format {
        AutomatonFormat::Hoa => write_hoa(&result, warning.as_deref(), out)?,
    }
    Ok(out.flush()?)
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
