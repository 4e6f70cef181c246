//! Where the editor's drawing has each state.

use crate::automaton::{Automaton, Bits, Set, State};
use crate::draw::graph::{Graph, StateMarks, layout, route};
use crate::draw::scene::{Point, Size, point};
use rustc_hash::FxHashMap;

/// The drawing's room in a window of 1280 by 720.
pub const DRAWING_ROOM: Size = Size { width: 480.0, height: 270.0 };
const STATE_SPACING: f32 = 64.0;

#[derive(Clone, Default, PartialEq)]
pub struct Places {
    /// Empty until the drawing is first shown.
    pub points: Vec<Point>,
    /// The states that came from the text, and were put on any free spot.
    parked: Bits,
}

impl Places {
    pub fn at(points: Vec<Point>) -> Self {
        Places { points, parked: Bits::default() }
    }

    /// `None` if the automaton is too large to draw.
    pub fn laid_out(automaton: &Automaton) -> Option<Self> {
        let graph = Graph::for_the_page(automaton, StateMarks::RingsOnly).ok()?;
        Some(Places::at(centred_layout(&graph)))
    }

    pub fn put(&mut self, state: State, at: Point) {
        if let Some(place) = self.points.get_mut(state.index()) {
            *place = at;
            self.parked.subtract(&Bits::of([state.index()]));
        }
    }

    pub fn without(&self, state: State) -> Self {
        let others = self.points.iter().enumerate().filter(|&(at, _)| at != state.index());
        Places::at(others.map(|(_, &place)| place).collect())
    }

    /// The places for `new`, where these were for `old`. States are matched by name.
    ///
    /// A state is renamed in the text one mention at a time. So the new name is first parked, and
    /// takes over the place of the old one when that is gone.
    pub fn carried_over(&self, old: &Automaton, new: &Automaton) -> Self {
        let placed = old.states().take(self.points.len());
        let mut by_name: FxHashMap<_, usize> =
            placed.map(|state| (old.state_name(state), state.index())).collect();
        let sources: Vec<Option<usize>> =
            new.states().map(|state| by_name.remove(&new.state_name(state))).collect();
        let gone: Bits = by_name.into_values().collect();
        let is_a_rename = gone.len() == 1;
        if sources.iter().all(Option::is_none) && !is_a_rename {
            return Places::default();
        }

        let mut points: Vec<Option<Point>> =
            sources.iter().map(|source| source.map(|at| self.points[at])).collect();
        let mut parked = Bits::default();
        let vacated = gone.difference(&self.parked);
        let mut vacated = vacated.iter();
        for (state, source) in sources.into_iter().enumerate() {
            if source.is_some_and(|at| !self.parked.contains(at)) {
                continue;
            }
            match vacated.next() {
                Some(at) => points[state] = Some(self.points[at]),
                None => parked.insert(state),
            }
        }
        Places { points: fill_gaps(points), parked }
    }
}

fn centred_layout(graph: &Graph) -> Vec<Point> {
    let places = layout(graph, DRAWING_ROOM);
    let used = route(graph, &places).size;
    let spare = point(DRAWING_ROOM.width - used.width, DRAWING_ROOM.height - used.height);
    let shift = point(spare.x.max(0.0), spare.y.max(0.0)) * 0.5 + point(12.0, 16.0);
    // Whole numbers, which is what a link holds.
    places
        .into_iter()
        .map(|place| point((place.x + shift.x).round(), (place.y + shift.y).round()))
        .collect()
}

/// Puts each state that has no place on the first spot of a grid that is clear of the others.
fn fill_gaps(mut places: Vec<Option<Point>>) -> Vec<Point> {
    let columns = (DRAWING_ROOM.width / STATE_SPACING) as usize;
    let mut spots = (0..).map(|at| {
        point((at % columns) as f32 + 0.75, (at / columns) as f32 + 0.75) * STATE_SPACING
    });
    for at in 0..places.len() {
        if places[at].is_none() {
            let is_clear = |spot: &Point| {
                places
                    .iter()
                    .flatten()
                    .all(|other| (other.x - spot.x).hypot(other.y - spot.y) > 1.4 * STATE_SPACING)
            };
            places[at] = spots.find(is_clear);
        }
    }
    places.into_iter().flatten().collect()
}
