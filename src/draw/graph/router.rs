//! Finds a course for every arrow and a place for every label, wherever the states are.
//!
//! Each arrow in turn is lifted off the canvas and put back in the cheapest of a few ways.

use super::canvas::Canvas;
use super::{Graph, LABEL_HEIGHT};
use crate::draw::geometry::{Curve, Outline, Rectangle};
use crate::draw::scene::{Point, point};
use crate::order::sort_by_number;

/// How far the middle of an edge may leave the straight line, to its left.
const BENDS: [f32; 15] =
    [0., 9., -9., 15., -15., 23., -23., 32., -32., 43., -43., 56., -56., 74., -74.];
/// Opposite edges both keep to their left.
const BEND_OF_OPPOSITES: f32 = 9.0;
const LABEL_STOPS: [f32; 9] = [0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74, 0.18, 0.8];
const LABEL_GAP: f32 = 3.0;
const SIDES: usize = 16;
const ENTRY_LENGTH: f32 = 20.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// The arrow with this position in the graph.
    Arrow(usize),
    /// The arrow into an initial state.
    Entry,
}

#[derive(Clone, Copy, Debug)]
pub struct LabelPlace {
    pub area: Rectangle,
    /// Whether a line runs under it, so that it needs paper behind it.
    pub covers_a_line: bool,
    pub collides: bool,
    cost: f32,
}

#[derive(Clone, Debug)]
pub struct Course {
    pub role: Role,
    pub ends: [usize; 2],
    pub curve: Curve,
    pub label: Option<LabelPlace>,
    label_width: f32,
    has_opposite: bool,
    drawn: bool,
    cost: f32,
}

impl Course {
    fn is_loop(&self) -> bool {
        self.role != Role::Entry && self.ends[0] == self.ends[1]
    }
}

pub struct Routing {
    pub outlines: Vec<Outline>,
    pub courses: Vec<Course>,
}

impl Routing {
    pub fn new(graph: &Graph, positions: &[Point]) -> Self {
        let outlines: Vec<Outline> =
            graph.states.iter().zip(positions).map(|(state, &at)| state.outline(at)).collect();
        let mut courses = courses(graph, positions);
        let frame = outlines.iter().map(Outline::bounds).reduce(Rectangle::union);
        let frame = frame.unwrap_or_default();
        let widest = courses.iter().map(|course| course.label_width).fold(0.0, f32::max);
        let (cell_size, rounds) = if graph.is_crowded() { (5.0, 1) } else { (3.0, 3) };
        let canvas = Canvas::new(frame.grown(80.0 + widest), cell_size, &outlines);
        let mut router = Router { canvas, outlines: &outlines, frame };
        for round in 0..rounds {
            let mut settled = true;
            for course in &mut courses {
                let before = course.curve;
                router.lift(course);
                router.choose_curve(course);
                // The first labels would only be in the way of edges that are still to come.
                router.put_down(course, round > 0 || course.is_loop());
                settled &= course.curve == before;
            }
            if settled {
                break;
            }
        }
        for course in &mut courses {
            router.lift(course);
            router.put_down(course, true);
        }
        Routing { outlines, courses }
    }

    pub fn cost(&self) -> f32 {
        let cost = |course: &Course| course.cost + course.label.map_or(0.0, |label| label.cost);
        self.courses.iter().map(cost).sum()
    }

    /// Whether a label lies on a state or on another label.
    pub fn has_collision(&self) -> bool {
        self.courses.iter().filter_map(|course| course.label).any(|label| label.collides)
    }

    pub fn bounds(&self) -> Rectangle {
        let states = self.outlines.iter().map(Outline::bounds);
        let curves = self.courses.iter().map(|course| Rectangle::holding(course.curve.samples(8.)));
        let labels = self.courses.iter().filter_map(|course| Some(course.label?.area));
        states.chain(curves).chain(labels).reduce(Rectangle::union).unwrap_or_default()
    }
}

/// Short edges come first, since they have the least choice. Loops and entries take what is left.
fn courses(graph: &Graph, positions: &[Point]) -> Vec<Course> {
    let course = |role, ends, label_width, has_opposite| Course {
        role,
        ends,
        curve: Curve::default(),
        label: None,
        label_width,
        has_opposite,
        drawn: false,
        cost: 0.0,
    };
    let mut order = Vec::new();
    for (at, arrow) in graph.arrows.iter().enumerate() {
        let length = (positions[arrow.from] - positions[arrow.to]).length() as u32;
        order.push((if arrow.from == arrow.to { u32::MAX } else { length }, at as u32));
    }
    sort_by_number(&mut order, |&(length, _)| length.into());
    let arrows = order.into_iter().map(|(_, at)| {
        let arrow = &graph.arrows[at as usize];
        let has_opposite = graph.has_arrow(arrow.to, arrow.from);
        course(Role::Arrow(at as usize), [arrow.from, arrow.to], arrow.label_width(), has_opposite)
    });
    let initial = (0..graph.states.len()).filter(|&state| graph.states[state].initial);
    arrows.chain(initial.map(|state| course(Role::Entry, [state; 2], 0.0, false))).collect()
}

struct Router<'a> {
    canvas: Canvas,
    outlines: &'a [Outline],
    /// What the states alone take up.
    frame: Rectangle,
}

impl Router<'_> {
    fn lift(&mut self, course: &mut Course) {
        if std::mem::take(&mut course.drawn) {
            self.canvas.mark_curve(course.curve, -1);
        }
        if let Some(label) = course.label.take() {
            self.canvas.mark_label(label.area, -1);
        }
    }

    fn put_down(&mut self, course: &mut Course, with_label: bool) {
        if with_label && course.label_width > 0.0 {
            let label = self.choose_label(course, course.curve);
            self.canvas.mark_label(label.area, 1);
            course.label = Some(label);
        }
        self.canvas.mark_curve(course.curve, 1);
        course.drawn = true;
    }

    fn choose_curve(&self, course: &mut Course) {
        let [from, to] = course.ends.map(|state| &self.outlines[state]);
        course.cost = f32::INFINITY;
        let is_edge = course.ends[0] != course.ends[1];
        for choice in 0..if is_edge { BENDS.len() } else { SIDES } {
            let (curve, mut cost) = if let Some(&bend) = BENDS.get(choice).filter(|_| is_edge) {
                let ideal = if course.has_opposite { BEND_OF_OPPOSITES } else { 0.0 };
                let off = (bend - ideal).abs();
                (edge(from, to, bend), 0.4 * off + off.min(4.0))
            } else {
                self.on_side(course, choice)
            };
            if cost < course.cost {
                cost += self.canvas.curve_cost(curve, course.ends, course.cost - cost);
            }
            if cost < course.cost && course.is_loop() {
                cost += self.choose_label(course, curve).cost;
            }
            if cost < course.cost {
                (course.curve, course.cost) = (curve, cost);
            }
        }
    }

    /// A loop or an entry on one side of its state, and how unusual that side is. Books draw
    /// entries from the left and loops on top, and both on the outside of the figure.
    fn on_side(&self, course: &Course, side: usize) -> (Curve, f32) {
        let state = &self.outlines[course.ends[0]];
        let direction = Point::around(side as f32 / SIDES as f32);
        let foot = state.border_towards(state.centre() + direction);
        let out = state.core.way_to(foot).unit();
        let inwards = (self.frame.centre() - state.centre()).dot(direction).clamp(-30.0, 30.0);
        let cost = 3.0 + 0.1 * inwards + [0.0, 5.0, 3.0, 5.0][side % 4];
        if course.role == Role::Entry {
            let start = foot + out * ENTRY_LENGTH;
            let curve = Curve::quadratic(start, (start + foot) * 0.5, foot);
            // An entry that touches another line reads as a part of it.
            let crowding = 2.0 * self.canvas.curve_cost(curve, course.ends, course.cost);
            return (curve, cost + crowding + 3.0 * (1.0 + direction.x));
        }
        let [start, end] = [7.5, -7.5].map(|aside| state.border_towards(foot + out.left() * aside));
        let (rise, spread) = (out * 31.0, out.left() * 13.0);
        let curve = Curve([start, start + rise + spread, end + rise - spread, end]);
        (curve, cost + 1.0 + direction.y + 2.0 * direction.x.abs())
    }

    /// Beside the curve if there is room, and else on it, where it cannot be taken for another's.
    fn choose_label(&self, course: &Course, curve: Curve) -> LabelPlace {
        let half = point(course.label_width, LABEL_HEIGHT) * 0.5;
        let (stops, sides): (&[f32], &[f32]) = if course.is_loop() {
            (&[0.5, 0.34, 0.66], &[1.0])
        } else {
            (&LABEL_STOPS, &[1.0, -1.0, 0.0])
        };
        let bulge = curve.at(0.5) - (curve.0[0] + curve.0[3]) * 0.5;
        let area = Rectangle::default();
        let mut best = LabelPlace { area, covers_a_line: false, collides: true, cost: f32::MAX };
        for &along in stops {
            for &side in sides {
                let out = curve.direction(along).left() * side;
                let habit = if side == 0.0 {
                    9.0 + 0.1 * course.label_width
                } else {
                    let inside_the_bend = if out.dot(bulge) < -1.0 { 4.0 } else { 0.0 };
                    inside_the_bend + 0.5 * (1.0 + out.y)
                };
                let mut cost = habit + 20.0 * (along - 0.5).abs();
                if cost >= best.cost {
                    continue;
                }
                let area = Rectangle::about(curve.at(along) + beside(out, half), half);
                let clutter = self.canvas.clutter(area);
                let sticks_out = self.frame.way_to(area.least).x - self.frame.way_to(area.most).x;
                cost += 60.0 * clutter.solid + 4.0 * clutter.lines + 0.3 * clutter.halos;
                cost += 0.05 * sticks_out.abs();
                if cost >= best.cost {
                    continue;
                }
                let touches = |sample| area.way_to(sample) == Point::default();
                let on_its_curve = side == 0.0 || curve.samples(6.0).any(touches);
                let on_its_head = area.way_to(curve.0[3]).length() < 8.0;
                cost += if on_its_curve && side != 0.0 { 25.0 } else { 0.0 };
                cost += if on_its_curve && on_its_head { 60.0 } else { 0.0 };
                // Two labels that nearly touch read as one.
                cost += 1.5 * self.canvas.clutter(area.grown(5.0)).solid;
                if cost < best.cost {
                    let covers_a_line = on_its_curve || clutter.lines > 0.0;
                    best = LabelPlace { area, covers_a_line, collides: clutter.solid > 0.0, cost };
                }
            }
        }
        best
    }
}

/// From a point on a line to the centre of a label that just clears the line in direction `out`.
/// A wide label by a steep line is set level with the point, where the eye looks for it.
fn beside(out: Point, half: Point) -> Point {
    let clearance = out.x.abs() * half.x + out.y.abs() * half.y + LABEL_GAP;
    let way = point(out.x * half.x, out.y * half.y);
    way * (clearance / way.dot(out).max(1e-3))
}

fn edge(from: &Outline, to: &Outline, bend: f32) -> Curve {
    let (start, end) = (from.border_towards(to.centre()), to.border_towards(from.centre()));
    let control = (start + end) * 0.5 + (to.centre() - from.centre()).unit().left() * (1.8 * bend);
    Curve::quadratic(from.border_towards(control), control, to.border_towards(control))
}
