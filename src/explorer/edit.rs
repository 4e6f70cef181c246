//! Changes made in the drawing or the table of pairs, carried back into the text.

use super::Document;
use crate::automaton::{
    Acceptance, Automaton, Bits, EdgePart, Formula, Kind, Label, Marks, Parts, Set, State,
    StatePart, StreettPair,
};
use crate::error::{Error, Result};
use crate::format::{Format, read_label, to_hoa, to_plain};

/// The two sets of a Streett pair.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    G,
    B,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Edit {
    AddState,
    RemoveState(State),
    Rename(State, String),
    ToggleInitial(State),
    /// Sets the letters from one state to another. With none, the edge goes.
    SetEdge {
        from: State,
        to: State,
        letters: String,
    },
    AddPair {
        tree: usize,
    },
    RemovePair {
        tree: usize,
        pair: usize,
    },
    /// `state` is one of the Streett form, as the table shows them.
    Tick {
        tree: usize,
        pair: usize,
        side: Side,
        state: State,
    },
}

impl Document {
    /// The text after `edit`. It is HOA if it was, and otherwise plain where that can say it.
    pub fn edited(&self, edit: &Edit) -> Result<String> {
        let edited = self.apply(edit)?;
        if self.automata.len() > 1 {
            let each = self
                .automata
                .iter()
                .enumerate()
                .map(|(at, other)| to_hoa(if at == self.pick { &edited } else { other }));
            return each.collect();
        }
        if self.format == Format::Hoa {
            to_hoa(&edited)
        } else {
            to_plain(&edited).or_else(|_| to_hoa(&edited))
        }
    }

    fn apply(&self, edit: &Edit) -> Result<Automaton> {
        let input = self.input();
        let mut conditions = self.form.conditions.clone();
        let mut parts = Parts::of(input);
        match *edit {
            Edit::AddState => {
                let is_free = |name: &String| !input.state_names.contains(name);
                let name = (0..).map(|number| format!("q{number}")).find(is_free);
                parts.states.push(StatePart {
                    name: name.filter(|_| !input.state_names.is_empty()),
                    ..StatePart::default()
                });
            }
            Edit::RemoveState(state) => parts.remove_state(state.index()),
            Edit::Rename(state, ref name) => {
                let name = name.trim();
                if name.is_empty()
                    || input.states().any(|other| other != state && input.state_name(other) == name)
                {
                    return Err(Error::input("a state needs a name that no other state has"));
                }
                parts.states[state.index()].name = Some(name.into());
            }
            Edit::ToggleInitial(state) => parts.states[state.index()].initial ^= true,
            Edit::SetEdge { from, to, ref letters } => {
                parts.set_edge([from.index(), to.index()], letters)?
            }
            Edit::AddPair { tree } => conditions[tree].push(StreettPair::default()),
            Edit::RemovePair { tree, pair } => _ = conditions[tree].remove(pair),
            Edit::Tick { tree, pair, side: Side::G, state } => {
                conditions[tree][pair].g.toggle(state.index())
            }
            Edit::Tick { tree, pair, side: Side::B, state } => {
                conditions[tree][pair].b.toggle(state.index())
            }
        }
        if conditions != self.form.conditions {
            parts = Parts::of(&self.form.automaton);
            parts.set_conditions(&conditions, self.form.kind);
        }
        Ok(parts.automaton())
    }
}

impl Parts {
    /// Letters that were on the edge keep their marks.
    fn set_edge(&mut self, ends: [usize; 2], letters: &str) -> Result<()> {
        let wanted = if letters.trim().is_empty() {
            Label::none()
        } else {
            read_label(letters, &self.alphabet)?
        };
        let mut missing = wanted.clone();
        for edge in self.edges.iter_mut().filter(|edge| edge.ends == ends) {
            missing = missing.and_not(&edge.label)?;
            edge.label = edge.label.and(&wanted)?;
        }
        match self.edges.iter_mut().find(|edge| edge.ends == ends && edge.marks.is_empty()) {
            Some(edge) => edge.label = edge.label.or(&missing)?,
            None => self.edges.push(EdgePart { ends, label: missing, marks: Marks::default() }),
        }
        Ok(())
    }

    /// Büchi input stays Büchi while every G is all states. Anything else becomes Streett pairs.
    fn set_conditions(&mut self, conditions: &[Vec<StreettPair>], was: Kind) {
        let pairs: Vec<&StreettPair> = conditions.iter().flatten().collect();
        let stays_buchi = matches!(was, Kind::Buchi | Kind::GeneralizedBuchi)
            && !pairs.is_empty()
            && pairs.iter().all(|pair| pair.g.len() == self.states.len());
        let sets: Vec<&Bits> = match stays_buchi {
            true => pairs.iter().map(|pair| &pair.b).collect(),
            false => pairs.iter().flat_map(|pair| [&pair.g, &pair.b]).collect(),
        };
        for (state, StatePart { marks, .. }) in self.states.iter_mut().enumerate() {
            *marks = (0..)
                .zip(&sets)
                .filter(|(_, set)| set.contains(state))
                .map(|(number, _)| number)
                .collect();
        }
        let count = pairs.len() as u32;
        self.acceptance = match conditions {
            _ if stays_buchi && count == 1 => Acceptance::buchi(),
            _ if stays_buchi => Acceptance::generalized_buchi(count),
            [_] => Acceptance::streett(count),
            _ => {
                let mut pairs = (0..)
                    .map(|pair| Formula::any([Formula::fin(2 * pair), Formula::inf(2 * pair + 1)]));
                let each = conditions
                    .iter()
                    .map(|condition| Formula::all(pairs.by_ref().take(condition.len())));
                Acceptance::new(2 * count, Formula::any(each))
            }
        };
    }
}
