//! The input's drawing while stepping: every state and arrow, with labels where they matter now.

use super::follow::letters_moved;
use super::frame::Frame;
use super::instance::Instance;
use crate::automaton::{Automaton, Bits, Kind, Set, State};
use crate::construction::prose::contained;
use crate::draw::graph::{Light, Picture, StateMarks, SteppingView};
use crate::draw::scene::{Size, Topic};
use crate::order;
use std::rc::Rc;

/// With more states and more edges just taken than this, labels on them all would hide the graph.
const FEW: usize = 12;

/// The automaton to draw: the user's own, unless the construction had to convert it.
pub fn drawn_automaton(instance: &Instance) -> &Automaton {
    if is_converted(instance) { &instance.form().automaton } else { instance.document.input() }
}

fn is_converted(instance: &Instance) -> bool {
    instance.construction().conversion().is_some()
}

/// The state of the drawing that `state` of the trees is, or is a copy of.
pub fn drawn_state(instance: &Instance, state: usize) -> usize {
    if is_converted(instance) { state } else { instance.form().origin[state].index() }
}

/// Whether the trees hold copies of the states that are drawn.
pub fn has_copies(instance: &Instance) -> bool {
    let mut origins = instance.form().origin.iter().enumerate();
    !is_converted(instance) && origins.any(|(state, origin)| origin.index() != state)
}

/// The layout is slow, so it is kept for as long as it suits.
pub struct InputGraph {
    instance: Rc<Instance>,
    room: Size,
    pub view: SteppingView,
    /// For each state of the trees, its state in the drawing.
    drawn: Vec<usize>,
}

fn in_drawing(drawn: &[usize], states: &Bits) -> Bits {
    states.iter().map(|state| drawn[state]).collect()
}

impl InputGraph {
    /// `kept` itself, if it is for this automaton and room and has the live states.
    pub fn for_frame(kept: Option<Self>, frame: &Frame, room: Size) -> Self {
        let instance = &frame.instance;
        let focus = |drawn: &[usize]| -> Vec<usize> {
            let [now, before] = [&frame.snapshot, &frame.before]
                .map(|trees| in_drawing(drawn, &trees.live_states()));
            now.iter().chain(before.difference(&now).iter()).collect()
        };
        let suits = |kept: &Self| {
            // With many states live, any part is as good as another, and one that stays is calmer.
            let live = || in_drawing(&kept.drawn, &frame.snapshot.live_states());
            kept.instance == *instance
                && kept.room == room
                && (kept.view.suits(&focus(&kept.drawn)) || kept.view.has_enough_of(live().iter()))
        };
        kept.filter(suits).unwrap_or_else(|| {
            let is_converted = is_converted(instance);
            let origins = instance.form().origin.iter().enumerate();
            let drawn: Vec<usize> = origins
                .map(|(state, origin)| if is_converted { state } else { origin.index() })
                .collect();
            // The table of pairs under the drawing has the marks of the states.
            let view = SteppingView::new(
                drawn_automaton(instance),
                StateMarks::RingsOnly,
                room,
                &focus(&drawn),
            );
            InputGraph { instance: Rc::clone(instance), room, view, drawn }
        })
    }

    /// The live states and the edges just taken are lit. Those edges are labelled, or else the ones
    /// that `pointed` is about. With `looks_ahead`, the next letter's edges take their place.
    pub fn picture(&self, frame: &Frame, pointed: Option<&Topic>, looks_ahead: bool) -> Picture {
        let (instance, automaton) = (&self.instance, drawn_automaton(&self.instance));
        let live = in_drawing(&self.drawn, &frame.snapshot.live_states());
        let (letter, sources) = if looks_ahead {
            (frame.next_letter(), &frame.snapshot)
        } else {
            let has_moved = letters_moved(frame) == frame.cursor.letters;
            (frame.last_letter().filter(|_| has_moved), &frame.before)
        };
        let sources = in_drawing(&self.drawn, &sources.live_states());
        let edges = |letter| {
            let from = move |from| {
                automaton
                    .edges_on(State::new(from), letter)
                    .map(move |edge| (from, edge.to.index()))
            };
            sources.iter().flat_map(from)
        };
        let mut taken: Vec<(usize, usize)> = letter.into_iter().flat_map(edges).collect();
        order::sort(&mut taken);
        taken.dedup();
        let labelled = match pointed {
            Some(&(Topic::State(state) | Topic::Original(state))) => self.view.edges_from(state),
            Some(&Topic::Edge(from, to)) => vec![(from, to)],
            _ if self.view.shown() > FEW && taken.len() > FEW => Vec::new(),
            _ if letter.is_none() => {
                live.iter().flat_map(|state| self.view.edges_from(state)).collect()
            }
            _ => taken.clone(),
        };
        let light = |topic: &Topic| match *topic {
            Topic::State(state) if live.contains(state) => Light::On,
            Topic::Edge(from, to) if taken.binary_search(&(from, to)).is_ok() => Light::On,
            _ => Light::Off,
        };
        let mut picture = self.view.picture(&light, &labelled);
        let (has_copies, obligations) = (has_copies(instance), instance.document.obligations());
        let obligations = if is_converted(instance) { &[] } else { obligations };
        for item in &mut picture.scene.items {
            let Some(Topic::State(state)) = item.topic else { continue };
            if let (Some(title), Some(obligation)) = (&mut item.title, obligations.get(state)) {
                title.extend([": ", obligation]);
            }
            item.topic =
                Some(if has_copies { Topic::Original(state) } else { Topic::State(state) });
        }
        picture
    }
}

/// How the input was brought into the form that the construction reads, in a sentence or two.
pub fn preparation(instance: &Instance) -> String {
    let form = instance.form();
    instance.construction().conversion().unwrap_or_else(|| match form.kind {
        Kind::Buchi if !instance.terms().has_spines => {
            "The input is a Büchi automaton already.".into()
        }
        _ => {
            let split = form.explain_split(instance.document.input());
            [form.explain_pairs()]
                .into_iter()
                .chain(split.map(contained))
                .collect::<Vec<_>>()
                .join(" ")
        }
    })
}
