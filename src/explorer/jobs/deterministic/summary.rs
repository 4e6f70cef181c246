//! The size of the whole automaton, and its acceptance condition in words.

use super::built::Deterministic;
use crate::construction::musts::Switch;
use crate::construction::prose::{count, name_in, numbered_states, whole_set};
use crate::format::write_formula;
use serde::{Deserialize, Serialize};

const MOST_CONDITIONS: usize = 200;
/// States of a set that are kept, for lighting.
const MOST_MEMBERS: usize = 1000;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Summary {
    pub states: usize,
    pub edges: usize,
    pub acceptance: String,
    /// When a word is accepted.
    pub rule: String,
    /// What the marks in the drawing mean.
    pub legend: String,
    /// Whether the nodes of its trees are written with an index.
    pub has_indices: bool,
    pub conditions: Vec<Condition>,
}

/// A pair, a priority or the one set of accepting states.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Condition {
    pub title: String,
    pub text: String,
    /// The states in which the name is green, and those in which it is red or absent.
    pub green: Vec<usize>,
    pub spoiled: Vec<usize>,
}

impl Deterministic {
    pub fn summary(&self) -> Summary {
        let own = self.instance.as_ref().map(|instance| instance.terms().acceptance);
        let (rule, legend, conditions) = match () {
            () if self.is_parity() => (
                "A word is accepted when the least priority that it sees again and again is even.",
                if own.is_some() {
                    "In braces: the priority of an edge. Those of the steps are renumbered here, in the same order."
                } else {
                    "In braces: the priority of an edge."
                },
                self.priorities(),
            ),
            () if self.automaton.acceptance.sets == 1 => {
                let legend = if self.complement {
                    "Marked {0}: green."
                } else {
                    "An accepting state is green, and drawn with a double ring."
                };
                (own.unwrap_or_default(), legend, self.green_states())
            }
            () => {
                (own.unwrap_or_default(), "In braces: a state's marks for the pairs.", self.pairs())
            }
        };
        let is_dual = self.complement && !self.is_parity();
        Summary {
            states: self.automaton.state_count(),
            edges: self.automaton.edge_count(),
            acceptance: self.automaton.acceptance.name().unwrap_or_default().into(),
            rule: if is_dual {
                format!("The complement accepts exactly where this fails: “{rule}”")
            } else {
                rule.into()
            },
            legend: legend.into(),
            has_indices: self.instance.as_ref().is_some_and(|instance| instance.terms().has_spines),
            conditions,
        }
    }

    /// The condition as it stands under a figure, line by line.
    pub(super) fn acceptance_in_full(&self) -> Vec<String> {
        let Summary { acceptance, rule, legend, conditions, .. } = self.summary();
        let whose = if self.complement { "The complement" } else { "Acceptance" };
        let formula = write_formula(&self.automaton.acceptance.formula);
        let mut lines = vec![format!("{whose}, {acceptance}: {formula}"), rule, legend];
        for (pair, Condition { title, green, spoiled, .. }) in
            conditions.iter().enumerate().take(self.pair_names.len())
        {
            let (green_mark, spoiler) = (self.green_set(pair), self.spoiler().to_lowercase());
            lines.push(format!(
                "{title} is green (mark {green_mark}) in the states {}, and {spoiler} (mark {}) in {}.",
                whole_set(green),
                green_mark ^ 1,
                whole_set(spoiled)
            ));
        }
        lines
    }

    fn spoiler(&self) -> &'static str {
        let has_red =
            self.instance.as_ref().is_some_and(|instance| instance.terms().legend.len() > 1);
        if has_red { "Red or absent" } else { "Absent" }
    }

    /// Whether the paper's misprint C6 has exchanged the two sets of each pair.
    pub(super) fn is_exchanged(&self) -> bool {
        self.instance.as_ref().is_some_and(|instance| {
            instance.method.kind.takes_options()
                && instance.method.options.as_printed.has(Switch::C6)
        })
    }

    fn marked(&self, set: u32) -> Vec<usize> {
        let states = self
            .automaton
            .states()
            .filter(|&state| self.automaton.marks_of_state(state).contains(set));
        states.take(MOST_MEMBERS).map(|state| state.index()).collect()
    }

    fn green_states(&self) -> Vec<Condition> {
        let green = self.marked(0);
        let text = format!("Green in {}.", numbered_states(&green));
        vec![Condition { title: "The green states".into(), text, green, spoiled: Vec::new() }]
    }

    /// The acceptance set of the states in which the name of `pair` is green. Its other set is next to it.
    pub(super) fn green_set(&self, pair: usize) -> u32 {
        2 * pair as u32 + u32::from(self.is_exchanged() == self.complement)
    }

    pub(super) fn pair_title(&self, pair: usize) -> String {
        let trees = self.instance.as_ref().map_or(1, |instance| instance.form().conditions.len());
        let (tree, name) = self.pair_names[pair];
        format!("name {}", name_in(name, tree, trees))
    }

    fn pairs(&self) -> Vec<Condition> {
        let describe = |pair: usize| {
            let [green, spoiled] = [0, 1].map(|other| self.marked(self.green_set(pair) ^ other));
            let spoiler = self.spoiler();
            Condition {
                title: format!("Pair {}: {}", pair + 1, self.pair_title(pair)),
                text: format!(
                    "Green in {}: outlined in green, and marked {{{}}}. {spoiler} in {}: dashed, and marked {{{}}}.",
                    numbered_states(&green),
                    self.green_set(pair),
                    numbered_states(&spoiled),
                    self.green_set(pair) ^ 1
                ),
                green,
                spoiled,
            }
        };
        (0..self.pair_names.len().min(MOST_CONDITIONS)).map(describe).collect()
    }

    fn priorities(&self) -> Vec<Condition> {
        let mut edges = vec![0; self.automaton.acceptance.sets as usize];
        for state in self.automaton.states() {
            for edge in self.automaton.edges_from(state) {
                self.automaton
                    .marks_on(state, edge)
                    .iter()
                    .for_each(|priority| edges[priority as usize] += 1);
            }
        }
        let describe = |(priority, &edges): (usize, &usize)| {
            let verdict = if priority % 2 == 0 { "Accepts" } else { "Rejects" };
            let text = format!(
                "{verdict} if it is the least seen again and again. On {}.",
                count(edges, "edge")
            );
            Condition { title: format!("Priority {priority}"), text, ..Condition::default() }
        };
        edges
            .iter()
            .enumerate()
            .filter(|&(_, &edges)| edges > 0)
            .take(MOST_CONDITIONS)
            .map(describe)
            .collect()
    }
}
