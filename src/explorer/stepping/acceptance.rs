//! The input's acceptance condition as it stands under an exported figure: the pairs of the screen.

use super::input::drawn_automaton;
use super::instance::Instance;
use crate::automaton::{Bits, Kind, MarkSet, Set, State, streett_conditions};
use crate::construction::prose::whole_set;
use crate::draw::graph::StateMarks;
use crate::error::Result;
use crate::explorer::document::edit::has_marks_on_states;
use crate::limits::Limits;

pub struct AcceptanceInFull {
    /// What the drawing must show for the lines to make sense.
    pub state_marks: StateMarks,
    pub lines: Vec<String>,
}

impl AcceptanceInFull {
    pub fn of(instance: &Instance) -> Result<Self> {
        let (form, drawn) = (instance.form(), drawn_automaton(instance));
        let states =
            |set: &Bits| whole_set(set.iter().map(|state| drawn.state_name(State::new(state))));
        let is_on_states =
            has_marks_on_states(drawn) && drawn.state_count() == form.automaton.state_count();
        // For each tree, the G and the B of each pair.
        let conditions: Vec<Vec<[String; 2]>> = if is_on_states {
            let pairs = form.conditions.iter().map(|pairs| pairs.iter());
            pairs
                .map(|pairs| pairs.map(|pair| [states(&pair.g), states(&pair.b)]).collect())
                .collect()
        } else {
            let conditions = streett_conditions(&drawn.acceptance.formula, &Limits::default())?;
            let clauses = conditions.iter().map(|clauses| clauses.iter());
            clauses
                .map(|clauses| {
                    clauses
                        .map(|clause| [edges(clause.g.as_deref()), edges(Some(&clause.b))])
                        .collect()
                })
                .collect()
        };

        let mut lines = Vec::from_iter(instance.construction().conversion());
        match &conditions[..] {
            [pairs] if pairs.is_empty() => lines.push("Every infinite run is accepting.".into()),
            [pairs] if form.kind == Kind::Buchi && is_on_states => {
                lines.push(format!(
                    "A run is accepting when it visits F = {} again and again.",
                    pairs[0][1]
                ));
            }
            _ => lines.extend(streett_pairs(&conditions)),
        }
        let state_marks = if is_on_states { StateMarks::RingsOnly } else { StateMarks::All };
        Ok(AcceptanceInFull { state_marks, lines })
    }
}

fn streett_pairs(conditions: &[Vec<[String; 2]>]) -> Vec<String> {
    let has_several = conditions.len() > 1;
    let which = if has_several { "every pair of some one tree" } else { "every pair" };
    let mut lines =
        vec![format!("A run is accepting when it meets {which}: if G recurs, so must B.")];
    for (tree, pairs) in (1..).zip(conditions) {
        let title = if has_several { format!("Tree {tree}, pair") } else { "Pair".into() };
        lines.extend(
            (1..).zip(pairs).map(|(pair, [g, b])| format!("{title} {pair}: G = {g}; B = {b}")),
        );
    }
    lines
}

/// The edges that are in any of `sets`, and without them all edges.
fn edges(sets: Option<&[MarkSet]>) -> String {
    let mark = |set: &MarkSet| {
        format!("{} mark {}", if set.negated { "without" } else { "with" }, set.number)
    };
    match sets {
        None => "all edges".into(),
        Some([]) => "∅".into(),
        Some(sets) => format!("the edges {}", Vec::from_iter(sets.iter().map(mark)).join(" or ")),
    }
}
