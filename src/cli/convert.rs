//! `musts convert`.

use super::arguments::Convert;
use super::failure::Outcome;
use super::input::origins;
use super::progress::{READING, stage};
use super::writing::Writer;
use crate::limits::Limits;
use std::io::Write;

pub fn run(command: &Convert, limits: &Limits, out: &mut impl Write) -> Outcome {
    let mut writer = Writer::new(command.format, &command.writing, None, limits);
    for origin in origins(&command.sources.ltl, &command.sources.files) {
        stage(READING);
        for mut input in origin.load(limits)? {
            if command.obligations {
                for (name, formula) in
                    input.automaton.state_names.iter_mut().zip(&input.obligations)
                {
                    *name = format!("{name}: {formula}");
                }
            }
            if command.buchi {
                stage("converting to Büchi");
                let buchi = input.automaton.to_buchi(limits);
                input.automaton = buchi.map_err(|error| input.failure(error))?;
            }
            writer.write(&input.automaton, None, &input, out)?;
        }
    }
    writer.finish(out)?;
    Ok(true)
}
