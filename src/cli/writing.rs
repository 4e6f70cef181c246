//! Writes the automata of `determinize` and `convert`.

use super::arguments::{AutomatonFormat, WritingFlags};
use super::failure::Failure;
use super::figure::Document;
use super::input::Input;
use super::progress::stage;
use crate::automaton::Automaton;
use crate::construction::Construction;
use crate::draw::dot::write_dot_with;
use crate::draw::scene::Scene;
use crate::draw::states::trees_of;
use crate::error::Result;
use crate::format::{HoaOptions, write_hoa_with};
use crate::limits::Limits;
use std::io::Write;

pub struct Writer<'a> {
    format: AutomatonFormat,
    flags: &'a WritingFlags,
    /// That the automata may be wrong. It goes into the output too.
    warning: Option<String>,
    limits: &'a Limits,
    /// Figures wait here, since they share one document.
    scenes: Vec<(String, Scene)>,
    written: usize,
}

impl<'a> Writer<'a> {
    pub fn new(
        format: AutomatonFormat,
        flags: &'a WritingFlags,
        warning: Option<String>,
        limits: &'a Limits,
    ) -> Self {
        Writer { format, flags, warning, limits, scenes: Vec::new(), written: 0 }
    }

    /// `automaton` was made from `input`. With `trees_by`, each state shows its tree in that.
    pub fn write(
        &mut self,
        automaton: &Automaton,
        trees_by: Option<&dyn Construction>,
        input: &Input,
        out: &mut impl Write,
    ) -> Result<(), Failure> {
        stage("writing");
        let failure = |error| input.failure(error);
        let is_plain = self.format == AutomatonFormat::Plain;
        // Plain text has no marks on edges.
        let split =
            (self.flags.state_based || is_plain).then(|| automaton.to_state_based(self.limits));
        let split = split.transpose().map_err(failure)?;
        let (automaton, warning) = (split.as_ref().unwrap_or(automaton), self.warning.as_deref());
        match self.format {
            AutomatonFormat::Hoa => {
                let options = HoaOptions { warning, no_aliases: self.flags.no_aliases };
                write_hoa_with(automaton, options, out)?;
            }
            // Two in a row would be read back as one.
            AutomatonFormat::Plain if self.written > 0 => {
                return Err(Failure::usage("plain text holds one automaton, and there are more"));
            }
            AutomatonFormat::Plain => {
                let text = automaton.to_plain().map_err(failure)?;
                let comment = warning.map(|warning| format!("# {warning}\n")).unwrap_or_default();
                write!(out, "{comment}{text}")?;
            }
            AutomatonFormat::Dot => {
                let texts = trees_by.map(|construction| notations(automaton, construction));
                let texts = texts.transpose().map_err(failure)?.unwrap_or_default();
                write_dot_with(automaton, &texts, warning, out)?;
            }
            AutomatonFormat::Svg | AutomatonFormat::Tikz => {
                stage("drawing");
                let scene = match trees_by {
                    Some(construction) => automaton.scene_with_trees(construction),
                    None => automaton.scene(),
                };
                self.scenes.push((input.origin.clone(), scene.map_err(failure)?));
            }
        }
        self.written += 1;
        Ok(out.flush()?)
    }

    pub fn finish(self, out: &mut impl Write) -> Result<(), Failure> {
        let document = match self.format {
            AutomatonFormat::Hoa | AutomatonFormat::Plain | AutomatonFormat::Dot => return Ok(()),
            AutomatonFormat::Svg => Document::Svg,
            AutomatonFormat::Tikz => Document::Tikz,
        };
        Ok(document.write(self.scenes, self.warning.as_deref(), out)?)
    }
}

fn notations(automaton: &Automaton, construction: &dyn Construction) -> Result<Vec<String>> {
    Ok(trees_of(automaton, construction)?
        .iter()
        .map(|trees| construction.notation(trees))
        .collect())
}
