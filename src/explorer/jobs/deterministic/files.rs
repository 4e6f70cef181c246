//! The whole automaton as a file, with the states and the numbers that the screen has.

use super::built::{Deterministic, ROOM};
use crate::construction::prose::capitalised;
use crate::determinize::complete_over_propositions;
use crate::draw::caption::captioned;
use crate::draw::dot::write_dot_with;
use crate::draw::graph::{Graph, StateMarks, graph_scene};
use crate::draw::scene::Scene;
use crate::error::{Error, Result};
use crate::explorer::jobs::export::{File, Medium};
use crate::format::{to_hoa_with_warning, write_formula};

impl Deterministic {
    pub fn file(&mut self, medium: Medium, with_trees: bool) -> Result<File> {
        let warning = self.instance.as_ref().and_then(|instance| instance.method.warning());
        let of_what =
            if self.complement { " This is the complement of its automaton." } else { "" };
        let warning = warning.map(|warning| warning + of_what);
        let warning = warning.as_deref();
        let mut remark = None;
        let text = match medium {
            Medium::Hoa => {
                let mut complete =
                    complete_over_propositions(&self.automaton, &self.sink, &self.limits)?;
                remark = complete.notices().last().map(|notice| capitalised(&format!("{notice}.")));
                if self.complement {
                    complete.name =
                        Some(format!("Complement of {}", complete.name().unwrap_or("the input")));
                }
                to_hoa_with_warning(&complete, warning)?
            }
            Medium::Dot => self.dot(with_trees, warning)?,
            Medium::Svg | Medium::Png | Medium::Tikz => {
                medium.render(self.figure(with_trees)?, warning)?
            }
        };
        let stem = if self.complement { "complement" } else { "automaton" };
        Ok(File { stem: stem.into(), medium, text, remark })
    }

    fn dot(&self, with_trees: bool, warning: Option<&str>) -> Result<String> {
        let states = self.automaton.states().filter(|_| with_trees);
        let trees: Vec<String> = states.map_while(|state| self.notation_of(state)).collect();
        let mut notes = vec![write_formula(&self.automaton.acceptance.formula)];
        notes.extend(self.complement.then(|| "The complement".into()));
        notes.extend(warning.map(String::from));
        let mut dot = Vec::new();
        write_dot_with(&self.automaton, &trees, Some(&notes.join("\n")), &mut dot)
            .map_err(|error| Error::limit(error.to_string()))?;
        Ok(String::from_utf8_lossy(&dot).into())
    }

    fn figure(&mut self, with_trees: bool) -> Result<Scene> {
        let graph = match with_trees.then(|| self.scene_with_trees().cloned()).flatten() {
            Some(scene) => scene,
            None => graph_scene(&Graph::of(&self.automaton, StateMarks::All)?, ROOM),
        };
        Ok(self.acceptance_in_full().iter().fold(graph, |scene, line| captioned(scene, line)))
    }
}
