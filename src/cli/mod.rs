//! The `musts` command. docs/cli.md describes it.

mod arguments;
mod construction;
mod convert;
mod determinize;
mod failure;
mod figure;
mod input;
mod its;
mod messages;
mod progress;
mod questions;
mod standard_output;
mod trace;
mod writing;

use arguments::{Arguments, Command};
use clap::{CommandFactory, Parser};
use failure::Outcome;
use standard_output::StandardOutput;
use std::io::Write;
use std::process::ExitCode;

/// Runs the command that the process's arguments give.
pub fn main() -> ExitCode {
    let arguments = Arguments::parse();
    let out = &mut StandardOutput::new();
    let outcome = progress::shown_during(|| run(arguments, out));
    // An answer stands even if nobody is left to read it.
    let flushed = out.flush().or_else(failure::ignore_closed_pipe);
    match outcome.and_then(|answer| Ok(flushed.map(|()| answer)?)) {
        Ok(answer) => ExitCode::from(u8::from(!answer)),
        Err(failure) => failure.report(),
    }
}

fn run(arguments: Arguments, out: &mut impl Write) -> Outcome {
    let limits = &arguments.limits.limits();
    match arguments.command {
        Command::Determinize(command) => determinize::run(&command, limits, out),
        Command::Convert(command) => convert::run(&command, limits, out),
        Command::Trace(command) => trace::run(&command, limits, out),
        Command::Accepts(command) => questions::accepts(&command, limits, out),
        Command::Its(command) => its::run(&command, limits, out),
        Command::Compare(command) => questions::compare(&command, limits, out),
        Command::Refute(command) => questions::refute(&command, limits, out),
        Command::Completions { shell } => {
            // The generator panics if its writer fails.
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Arguments::command(), "musts", &mut script);
            out.write_all(&script)?;
            Ok(true)
        }
    }
}
