//! A routed graph as shapes, and the same shapes with parts lit.

use super::router::{Course, Role, Routing};
use super::{Graph, MARGIN, NOTE_HEIGHT, RING_GAP, Vertex};
use crate::draw::geometry::{Curve, Rectangle};
use crate::draw::scene::{
    Ink, Item, Paint, Point, Scene, Segment, Shape, Text, Topic, point, size,
};

const LINE: f32 = 1.2;
const LIT_LINE: f32 = 2.2;
const HEAD_LENGTH: f32 = 8.5;

/// The figure with the states centred exactly on `positions`, one for each. If they are close to
/// the top or the left, loops and labels may reach past the origin.
pub fn route(graph: &Graph, positions: &[Point]) -> Scene {
    let Some(&origin) = positions.first() else { return Scene::default() };
    let relative: Vec<Point> = positions.iter().map(|&at| at - origin).collect();
    let routing = Routing::new(graph, &relative);
    let (mut items, mut labels) = (Vec::new(), Vec::new());
    for course in &routing.courses {
        let [from, to] = course.ends.map(|state| &graph.states[state]);
        let Role::Arrow(arrow) = course.role else {
            items.push(Item::new(format!("entry{}", to.number), origin, arrow_shapes(course)));
            continue;
        };
        let arrow = &graph.arrows[arrow];
        let item = |kind: &str, at, shapes| {
            Item::new(format!("{kind}{}-{}", from.number, to.number), at, shapes).about(
                Topic::Edge(from.number, to.number),
                format!("{} to {} on {}", from.name, to.name, arrow.label),
            )
        };
        items.push(item("edge", origin, arrow_shapes(course)));
        if let Some(label) = course.label {
            let (at, mut shapes) = (label.area.centre(), Vec::new());
            if label.covers_a_line {
                let area = Rectangle::about(Point::default(), label.area.most - at);
                shapes.push(rounded(area, 5.0, Paint::fill(Ink::Paper)));
            }
            // Labels are mostly small letters, whose middle is below that of the line.
            shapes.push(Text::new(point(0.0, -0.5), arrow.caption()).into());
            labels.push(item("label", origin + at, shapes));
        }
    }
    items.append(&mut labels);
    items.extend(graph.states.iter().zip(positions).map(|(state, &at)| state_item(state, at)));
    let corner = origin + routing.bounds().grown(MARGIN).most;
    Scene { size: size(corner.x.ceil(), corner.y.ceil()), items }
}

fn rounded(area: Rectangle, radius: f32, paint: Paint) -> Shape {
    Shape::Box { corner: area.least, size: area.size(), radius, paint }
}

fn state_item(state: &Vertex, at: Point) -> Item {
    let outline = state.outline(Point::default());
    let paint = Paint { dashed: state.leads_out, ..Paint::line(Ink::Text, LINE) };
    let mut shapes = vec![rounded(outline.bounds(), outline.radius, paint.on(Ink::Paper))];
    let mut title = format!("State {}", state.name);
    if state.initial {
        title += ", initial";
    }
    if state.leads_out {
        title += ", with edges to states that are not shown";
    }
    if state.ringed {
        shapes.push(rounded(outline.bounds().grown(-RING_GAP), outline.radius - RING_GAP, paint));
        title += ", accepting";
    }
    if state.note.is_empty() {
        shapes.push(Text::new(point(0.0, -0.5), state.caption()).into());
    } else {
        let line = point(0.0, NOTE_HEIGHT / 2.0);
        shapes.push(Text::new(line * -1.0, state.caption()).into());
        shapes.push(Text::new(line, state.note_caption()).ink(Ink::Muted).into());
        title.extend([", ", &state.note]);
    }
    Item::new(format!("state{}", state.number), at, shapes).about(Topic::State(state.number), title)
}

fn arrow_shapes(Course { curve, .. }: &Course) -> Vec<Shape> {
    let Curve([start, first, second, end]) = *curve;
    let neck = curve.at((1.0 - 0.6 * HEAD_LENGTH / curve.length().max(1.0)).max(0.0));
    let forward = (end - neck).unit();
    let (tip, aside) = (end - forward * 0.8, forward.left() * 3.5);
    let (back, notch) = (tip - forward * HEAD_LENGTH, tip - forward * (HEAD_LENGTH - 2.0));
    // The line stops inside the head, which would otherwise be blunt.
    let line =
        vec![Segment::Move(start), Segment::Curve(first, second + (notch - end) * 0.5, notch)];
    let mut head = vec![Segment::Move(tip)];
    head.extend([back + aside, notch, back - aside].map(Segment::Line));
    head.push(Segment::Close);
    vec![
        Shape::Path { segments: line, paint: Paint::line(Ink::Muted, LINE) },
        Shape::Path { segments: head, paint: Paint::fill(Ink::Muted) },
    ]
}

/// How a state or an edge stands out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Light {
    Off,
    /// Passed on the way, like the prefix of a run: a dashed edge, or a state without a tint.
    Passed,
    /// Live, just taken, or on the cycle of a run.
    On,
}

/// A scene from [`route`] with its [`Topic::State`]s and [`Topic::Edge`]s lit. Nothing moves.
pub fn lit(scene: &Scene, light: &dyn Fn(&Topic) -> Light) -> Scene {
    let mut scene = scene.clone();
    for item in &mut scene.items {
        let light = item.topic.as_ref().map_or(Light::Off, light);
        if light == Light::Off {
            continue;
        }
        for shape in &mut item.shapes {
            match shape {
                Shape::Text(text) if text.ink == Ink::Text => text.ink = Ink::Accent,
                Shape::Path { paint, .. } if paint.stroke.is_none() => {
                    *paint = Paint::line(Ink::Accent, 1.0).on(Ink::Accent);
                }
                Shape::Path { paint, .. } => {
                    let dashed = light == Light::Passed;
                    *paint = Paint { dashed, ..Paint::line(Ink::Accent, LIT_LINE) };
                }
                Shape::Box { paint, .. } if paint.stroke.is_some() => {
                    paint.stroke = Some(Ink::Accent);
                    if paint.fill.is_some() && light == Light::On {
                        *paint = Paint { width: LIT_LINE, ..paint.on(Ink::AccentTint) };
                    }
                }
                Shape::Box { .. } | Shape::Text(_) => {}
            }
        }
    }
    scene
}
