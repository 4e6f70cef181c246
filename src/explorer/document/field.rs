//! The small fields under the editor's drawing, each of which shows one thing about the document.

use super::edit::Edit;
use crate::automaton::{Automaton, Label, State};
use crate::error::{Error, Result};
use crate::format::write_label;

pub const HIGHEST_PRIORITY: u32 = 99;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Field {
    Name(State),
    /// Of all the edges from one state to another.
    Letters {
        from: State,
        to: State,
    },
    Priority(State),
}

/// A field that is being typed in.
#[derive(Clone, Debug, PartialEq)]
pub struct Filling {
    pub field: Field,
    pub typed: String,
}

impl Field {
    /// What it shows: the text that is being typed in it, and otherwise what `input` has.
    pub fn shown(self, input: &Automaton, filling: Option<&Filling>) -> String {
        if let Some(filling) = filling.filter(|filling| filling.field == self) {
            return filling.typed.clone();
        }
        match self {
            Field::Name(state) => input.state_name(state).into(),
            Field::Letters { from, to } => {
                let edges = input.edges_from(from).iter().filter(|edge| edge.to == to);
                let union = Label::union(edges.map(|edge| input.label(edge.label))).ok();
                let union = union.filter(|union| !union.is_empty());
                union.map(|union| write_label(&union, &input.alphabet)).unwrap_or_default()
            }
            Field::Priority(state) => {
                let priority = input.marks_of_state(state).iter().next();
                priority.map(|priority| priority.to_string()).unwrap_or_default()
            }
        }
    }

    /// The edit that `typed` asks for.
    pub fn edit(self, typed: &str) -> Result<Edit> {
        match self {
            Field::Name(state) => Ok(Edit::Rename(state, typed.into())),
            Field::Letters { from, to } => Ok(Edit::SetEdge { from, to, letters: typed.into() }),
            Field::Priority(state) => match typed.trim().parse() {
                Ok(priority @ ..=HIGHEST_PRIORITY) => Ok(Edit::SetPriority(state, priority)),
                _ => Err(Error::input(format!(
                    "here a priority is a whole number from 0 to {HIGHEST_PRIORITY}"
                ))),
            },
        }
    }
}
