//! The input automaton while a word is read: laid out once for its room, at full size, with labels
//! on the edges that matter at the moment.

use super::abbreviation::abbreviated;
use super::drawing::{Drawing, MARGIN};
use super::extract::{StateMarks, around, arrows_in};
use super::fitted::{fitted, inside};
use super::labelling::{Demand, Labeller, clearly_labelled};
use super::layout::layout;
use super::model::{Graph, Look, SMALL_TEXT};
use super::router::Routing;
use super::shapes::{Light, emphasis, label_item, light_up, scene_at};
use super::text::TextBlock;
use crate::automaton::{Alphabet, Automaton, State};
use crate::draw::scene::{Ink, Item, Point, Scene, Size, TEXT, Topic, point, size};
use std::rc::Rc;

/// A larger automaton is shown in part.
const MOST_STATES: usize = 30;
/// A part has at least this many states, and at most this many that were asked for.
const PART: usize = 12;
/// If a name is longer, the states go by their numbers, as they do in trees.
const LONGEST_NAME: usize = 10;
/// More would hide the graph.
const MOST_LABELS: usize = 40;
const LEAST_ROOM: Size = size(160.0, 120.0);

pub struct SteppingView {
    graph: Graph,
    is_whole: bool,
    edges: Rc<Scene>,
    /// The states, with either all the labels or none.
    over_edges: Vec<Item>,
    /// There is none if all the labels are drawn.
    labeller: Option<Labeller>,
}

pub struct Picture {
    /// The same in every picture of a view, so that the page need not look at them again.
    pub edges: Rc<Scene>,
    /// What lies on them: the edges that stand out, the labels and the states.
    pub scene: Scene,
    /// The edges whose label was asked for, but found no room or has an end that is not shown.
    pub left_out: Vec<(usize, usize)>,
}

impl SteppingView {
    /// `focus` holds the states to show if not all can be, with the most important first.
    pub fn new(automaton: &Automaton, marks: StateMarks, room: Size, focus: &[usize]) -> Self {
        let room = room.max(LEAST_ROOM);
        let is_whole = automaton.state_count() <= MOST_STATES;
        let states = if is_whole { automaton.states().collect() } else { part(automaton, focus) };
        let mut graph = Graph::among(automaton, &states, marks);
        if automaton.state_names.iter().any(|name| name.chars().count() > LONGEST_NAME) {
            graph.states.iter_mut().for_each(|state| state.name = state.number.to_string());
        }
        let area = |half: Point| 4.0 * half.x * half.y;
        let halves = graph.states.iter().map(|state| state.outline(Point::default()).bounds().most);
        if halves.map(area).sum::<f32>() > 0.1 * room.width * room.height {
            graph.states.iter_mut().for_each(|state| state.look = Look::Small);
        }

        let mut complete = with_all_labels(&graph, room);
        if complete.is_none() {
            let (alphabet, _) = abbreviated(&automaton.alphabet);
            shorten_captions(&mut graph, automaton, &alphabet);
            complete = with_all_labels(&graph, room);
        }
        let (mut labeller, mut room) = (None, room);
        let drawing = complete.unwrap_or_else(|| {
            let drawing;
            (drawing, room) = fitted(&graph, room);
            let within = Some(inside(room));
            let complete = could_hold_all_labels(&graph, room)
                .then(|| clearly_labelled(&graph, drawing.clone(), within));
            complete.flatten().unwrap_or_else(|| {
                labeller = Some(Labeller::new(&graph, &drawing, within));
                drawing
            })
        });
        let to_centre = inside(room).centre() - drawing.bounds().centre();
        let origin = match labeller {
            Some(_) => Point::default(),
            None => point(to_centre.x.round(), to_centre.y.round()),
        };
        let mut items = scene_at(&graph, &drawing, origin).items;
        let over_edges = items.split_off(drawing.strokes.len());
        let edges = Rc::new(Scene { size: room, items });
        SteppingView { graph, is_whole, edges, over_edges, labeller }
    }

    /// Whether it shows as much of `focus` as a new view is sure to.
    pub fn suits(&self, focus: &[usize]) -> bool {
        self.is_whole || focus.iter().take(PART).all(|&state| self.position(state).is_some())
    }

    /// Whether it has as many of `states` as a new view would be built around.
    pub fn has_enough_of(&self, states: impl Iterator<Item = usize>) -> bool {
        states.filter(|&state| self.position(state).is_some()).count() >= PART
    }

    /// The number of states that are drawn.
    pub fn shown(&self) -> usize {
        self.graph.states.len()
    }

    /// Whether all the labels fit at once. They are then in every picture.
    pub fn labels_all(&self) -> bool {
        self.labeller.is_none()
    }

    /// The drawn edges out of `state`.
    pub fn edges_from(&self, state: usize) -> Vec<(usize, usize)> {
        let number = |position: usize| self.graph.states[position].number;
        let edges = self.graph.arrows.iter().map(|arrow| (number(arrow.from), number(arrow.to)));
        edges.filter(|&(from, _)| from == state).collect()
    }

    /// The scene with parts lit, and labels on the edges in `labelled`. Nothing else moves.
    pub fn picture(&self, light: &dyn Fn(&Topic) -> Light, labelled: &[(usize, usize)]) -> Picture {
        let arrow = |&(from, to): &(usize, usize)| {
            self.graph.arrow(self.position(from)?, self.position(to)?)
        };
        let mut is_drawn = vec![self.labels_all(); self.graph.arrows.len()];
        let (mut items, mut just_labelled) = (self.over_edges.clone(), Vec::new());
        if let Some(labeller) = &self.labeller {
            let mut arrows = Vec::new();
            for arrow in labelled.iter().filter_map(arrow) {
                if arrows.len() < MOST_LABELS && !arrows.contains(&arrow) {
                    arrows.push(arrow);
                }
            }
            for label in labeller.place(&arrows, Demand::Attached) {
                is_drawn[label.arrow] = true;
                let item = label_item(&self.graph, &label, Point::default());
                just_labelled.extend(item.topic.clone());
                items.push(item);
            }
        }
        let is_left_out = |edge: &(usize, usize)| !arrow(edge).is_some_and(|arrow| is_drawn[arrow]);
        let left_out = labelled.iter().copied().filter(is_left_out).collect();
        light_up(&mut items, light);
        let is_lit = |topic: &Topic| light(topic) != Light::Off;
        let is_dark = |topic: &Topic| just_labelled.contains(topic) && !is_lit(topic);
        let over = |key, ink, is_chosen: &dyn Fn(&Topic) -> bool| {
            let edges = self.edges.items.iter();
            emphasis(key, edges.filter(|edge| edge.topic.as_ref().is_some_and(is_chosen)), ink)
        };
        items.insert(0, over("lit", Ink::Accent, &is_lit));
        items.insert(0, over("dark", Ink::Text, &is_dark));
        let scene = Scene { size: self.edges.size, items };
        Picture { edges: Rc::clone(&self.edges), scene, left_out }
    }

    fn position(&self, state: usize) -> Option<usize> {
        self.graph.states.binary_search_by_key(&state, |vertex| vertex.number).ok()
    }
}

fn part(automaton: &Automaton, focus: &[usize]) -> Vec<State> {
    let known = focus.iter().filter(|&&state| state < automaton.state_count());
    let mut centres: Vec<State> = known.take(PART).map(|&state| State::new(state)).collect();
    if centres.is_empty() {
        centres.push(automaton.initial.first().copied().unwrap_or_default());
    }
    around(automaton, &centres, PART.max(centres.len() + PART / 2))
}

/// Captions in the short names of `alphabet`, and in smaller type if there are many.
fn shorten_captions(graph: &mut Graph, automaton: &Automaton, alphabet: &Alphabet) {
    let size = if graph.arrows.len() > 12 { SMALL_TEXT } else { TEXT };
    for arrows in graph.arrows.chunk_by_mut(|one, next| one.from == next.from) {
        let from = State::new(graph.states[arrows[0].from].number);
        for (to, label) in arrows_in(alphabet, automaton, from) {
            let leads_there = |to_position: usize| graph.states[to_position].number == to.index();
            if let Some(arrow) = arrows.iter_mut().find(|arrow| leads_there(arrow.to)) {
                arrow.caption = TextBlock::new(&label, size);
            }
        }
    }
}

/// Saves the time of trying where it is hopeless.
fn could_hold_all_labels(graph: &Graph, room: Size) -> bool {
    let halves = graph.arrows.iter().map(|arrow| arrow.caption.half() + point(8.0, 8.0));
    halves.map(|half| 4.0 * half.x * half.y).sum::<f32>() < 0.35 * room.width * room.height
}

fn with_all_labels(graph: &Graph, room: Size) -> Option<Drawing> {
    const MOST_STATES: usize = 9;
    if graph.states.is_empty() {
        return Some(Drawing::default());
    }
    if graph.states.len() > MOST_STATES || !could_hold_all_labels(graph, room) {
        return None;
    }
    let drawing = Routing::new(graph, &layout(graph, room), None).drawing(graph);
    let drawing = clearly_labelled(graph, drawing, None)?;
    let Size { width, height } = drawing.bounds().grown(MARGIN / 2.0).size();
    (width <= room.width && height <= room.height).then_some(drawing)
}
