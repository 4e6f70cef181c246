//! The state graph of an automaton: [`layout`] places the states, [`route`] draws the figure from
//! any places, and [`lit`] restyles that figure.

mod canvas;
mod excerpt;
mod extract;
mod layout;
mod router;
mod seating;
mod shapes;
#[cfg(test)]
mod tests;

pub use excerpt::Excerpt;
pub use extract::{StateMarks, arrows_from, neighbourhood};
pub use layout::layout;
pub use shapes::{Light, lit, route};

use super::caption::shortened;
use super::geometry::{Outline, Rectangle};
use super::scene::{Point, Scene, Size, point, text_width};

const MARGIN: f32 = 4.0;
const STATE_RADIUS: f32 = 16.0;
const RING_GAP: f32 = 3.0;
const LABEL_HEIGHT: f32 = 14.0;
const NOTE_HEIGHT: f32 = 16.0;
/// Longer text is cut short in the figure, and is whole in its tooltip.
const WIDEST_NAME: f32 = 130.0;
const WIDEST_LABEL: f32 = 190.0;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Graph {
    /// In increasing order of their numbers.
    pub states: Vec<Vertex>,
    /// In increasing order of `(from, to)`, with at most one for each.
    pub arrows: Vec<Arrow>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Vertex {
    /// The state's number in its automaton, by which topics refer to it.
    pub number: usize,
    pub name: String,
    /// A second line under the name, unless it is empty.
    pub note: String,
    pub initial: bool,
    pub ringed: bool,
    /// Whether it has edges to states that are not shown. It is then drawn dashed.
    pub leads_out: bool,
}

/// All the edges between two positions in [`Graph::states`].
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Arrow {
    pub from: usize,
    pub to: usize,
    pub label: String,
}

/// The figure at its natural size, which is within `room` if that is legible.
pub fn graph_scene(graph: &Graph, room: Size) -> Scene {
    route(graph, &layout(graph, room))
}

impl Graph {
    /// With this many arrows, second thoughts take long and no longer show.
    fn is_crowded(&self) -> bool {
        self.arrows.len() > 150
    }

    fn has_arrow(&self, from: usize, to: usize) -> bool {
        self.arrows.binary_search_by_key(&(from, to), |arrow| (arrow.from, arrow.to)).is_ok()
    }
}

impl Vertex {
    fn caption(&self) -> String {
        shortened(&self.name, WIDEST_NAME)
    }

    fn note_caption(&self) -> String {
        shortened(&self.note, WIDEST_NAME)
    }

    fn outline(&self, centre: Point) -> Outline {
        let width = text_width(&self.caption()).max(text_width(&self.note_caption()));
        // Short names may fill their circle, so that they all get the same one.
        let wider = if width <= 24.0 { 0.0 } else { width / 2.0 + 8.0 - STATE_RADIUS };
        let for_note = if self.note.is_empty() { 0.0 } else { NOTE_HEIGHT / 2.0 };
        let for_ring = if self.ringed { RING_GAP } else { 0.0 };
        let half = point((wider - for_note / 2.0).max(0.0).ceil(), 0.0);
        Outline { core: Rectangle::about(centre, half), radius: STATE_RADIUS + for_ring + for_note }
    }
}

impl Arrow {
    fn caption(&self) -> String {
        shortened(&self.label, WIDEST_LABEL)
    }

    fn label_width(&self) -> f32 {
        if self.label.is_empty() { 0.0 } else { text_width(&self.caption()) + 2.0 }
    }
}
