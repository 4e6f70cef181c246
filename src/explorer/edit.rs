//! Changes made in the drawing or the table of pairs, carried back into the text.

use super::Document;
use crate::automaton::{
    Acceptance, Alphabet, Automaton, Bits, Builder, Formula, Kind, Label, Marks, Set, State,
    StreettPair,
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
                let is_free = |name: &String| !parts.names.contains(name);
                let name = (0..)
                    .map(|number| format!("q{number}"))
                    .find(is_free)
                    .filter(|_| !parts.names.is_empty());
                parts.names.extend(name);
                parts.marks.push(Marks::default());
            }
            Edit::RemoveState(state) => parts.remove(state),
            Edit::Rename(state, ref name) => {
                parts.names = input.states().map(|state| input.state_name(state).into()).collect();
                let name = name.trim();
                if name.is_empty()
                    || input.states().any(|other| other != state && input.state_name(other) == name)
                {
                    return Err(Error::input("a state needs a name that no other state has"));
                }
                parts.names[state.index()] = name.into();
            }
            Edit::ToggleInitial(state) => parts.initial.toggle(state.index()),
            Edit::SetEdge { from, to, ref letters } => parts.set_edge(from, to, letters)?,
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
        Ok(parts.assemble())
    }
}

/// An automaton taken apart.
struct Parts {
    name: Option<String>,
    alphabet: Alphabet,
    acceptance: Acceptance,
    names: Vec<String>,
    initial: Bits,
    marks: Vec<Marks>,
    edges: Vec<(State, Label, State, Marks)>,
}

impl Parts {
    fn of(automaton: &Automaton) -> Self {
        let edges_from = |from| {
            let edges = automaton.edges_from(from).iter();
            edges.map(move |edge| {
                (
                    from,
                    automaton.label(edge.label).clone(),
                    edge.to,
                    automaton.marks(edge.marks).clone(),
                )
            })
        };
        Parts {
            name: automaton.name.clone(),
            alphabet: automaton.alphabet.clone(),
            acceptance: automaton.acceptance.clone(),
            names: automaton.state_names.clone(),
            initial: automaton.initial_set(),
            marks: automaton
                .states()
                .map(|state| automaton.marks_of_state(state).clone())
                .collect(),
            edges: automaton.states().flat_map(edges_from).collect(),
        }
    }

    fn remove(&mut self, state: State) {
        let renumbered = |other: State| State(other.0 - u32::from(other > state));
        self.marks.remove(state.index());
        if !self.names.is_empty() {
            self.names.remove(state.index());
        }
        self.initial.remove(state.index());
        self.initial =
            self.initial.iter().map(|other| renumbered(State::new(other)).index()).collect();
        self.edges.retain(|&(from, _, to, _)| from != state && to != state);
        for (from, _, to, _) in &mut self.edges {
            (*from, *to) = (renumbered(*from), renumbered(*to));
        }
    }

    /// Letters that were on the edge keep their marks.
    fn set_edge(&mut self, from: State, to: State, letters: &str) -> Result<()> {
        let wanted = if letters.trim().is_empty() {
            Label::none()
        } else {
            read_label(letters, &self.alphabet)?
        };
        let mut missing = wanted.clone();
        for (_, label, ..) in self.edges.iter_mut().filter(|edge| (edge.0, edge.2) == (from, to)) {
            missing = missing.and_not(label)?;
            *label = label.and(&wanted)?;
        }
        match self.edges.iter_mut().find(|edge| (edge.0, edge.2) == (from, to) && edge.3.is_empty())
        {
            Some((_, label, ..)) => *label = label.or(&missing)?,
            None => self.edges.push((from, missing, to, Marks::default())),
        }
        Ok(())
    }

    /// Büchi input stays Büchi while every G is all states. Anything else becomes Streett pairs.
    fn set_conditions(&mut self, conditions: &[Vec<StreettPair>], was: Kind) {
        let pairs: Vec<&StreettPair> = conditions.iter().flatten().collect();
        let stays_buchi = matches!(was, Kind::Buchi | Kind::GeneralizedBuchi)
            && !pairs.is_empty()
            && pairs.iter().all(|pair| pair.g.len() == self.marks.len());
        let sets: Vec<&Bits> = match stays_buchi {
            true => pairs.iter().map(|pair| &pair.b).collect(),
            false => pairs.iter().flat_map(|pair| [&pair.g, &pair.b]).collect(),
        };
        for (state, marks) in self.marks.iter_mut().enumerate() {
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

    fn assemble(self) -> Automaton {
        let mut builder = Builder::new(self.alphabet, self.acceptance);
        builder.name = self.name;
        self.names.into_iter().for_each(|name| _ = builder.add_named_state(name));
        for (state, marks) in self.marks.iter().enumerate() {
            builder.mark_state(State::new(state), marks);
        }
        self.initial.iter().for_each(|state| builder.add_initial(State::new(state)));
        for (from, label, to, marks) in &self.edges {
            builder.add_edge(*from, label, *to, marks);
        }
        builder.finish()
    }
}
