//! A drawing as shapes, and the same shapes with parts lit.

use super::drawing::{Backing, Drawing, HEAD_LENGTH, MARGIN, PlacedLabel, Role, heading, shaft};
use super::model::{Graph, Look, RING_GAP, Vertex};
use super::router::Routing;
use crate::draw::geometry::{Curve, Outline, Rectangle};
use crate::draw::scene::{Ink, Item, Paint, Point, Scene, Segment, Shape, Topic, point, size};

const LINE: f32 = 1.2;
const THIN_LINE: f32 = 0.8;
const LIT_LINE: f32 = 2.2;
/// Starts the key of what is drawn inside a state, which keeps its own colours.
const PICTURE: &str = "picture";

/// The figure with the states centred exactly on `positions`, one for each. If they are close to
/// the top or the left, loops and labels may reach past the origin.
pub fn route(graph: &Graph, positions: &[Point]) -> Scene {
    let Some(&origin) = positions.first() else { return Scene::default() };
    let relative: Vec<Point> = positions.iter().map(|&at| at - origin).collect();
    scene_at(graph, &Routing::new(graph, &relative, None).drawing(graph), origin)
}

/// As [`route`], with only a margin around it.
pub fn placed_scene(graph: &Graph, positions: &[Point]) -> Scene {
    cropped_scene(graph, &Routing::new(graph, positions, None).drawing(graph))
}

/// The drawing with only a margin around it.
pub fn cropped_scene(graph: &Graph, drawing: &Drawing) -> Scene {
    let corner = drawing.bounds().grown(MARGIN).least;
    scene_at(graph, drawing, point(-corner.x.floor(), -corner.y.floor()))
}

/// The drawing with its origin at `origin`.
pub fn scene_at(graph: &Graph, drawing: &Drawing, origin: Point) -> Scene {
    let mut items = Vec::new();
    for stroke in &drawing.strokes {
        let shapes = arrow_shapes(&stroke.curves);
        items.push(match stroke.role {
            Role::Arrow(arrow) => arrow_item(graph, arrow, "edge", origin, shapes),
            Role::Entry => {
                Item::new(format!("entry{}", graph.states[stroke.ends[0]].number), origin, shapes)
            }
        });
    }
    items.extend(drawing.labels.iter().map(|label| label_item(graph, label, origin)));
    for (state, outline) in graph.states.iter().zip(&drawing.outlines) {
        add_state(&mut items, state, outline, origin);
    }
    let corner = origin + drawing.bounds().grown(MARGIN).most;
    Scene { size: size(corner.x.ceil(), corner.y.ceil()), items }
}

fn arrow_item(graph: &Graph, arrow: usize, kind: &str, at: Point, shapes: Vec<Shape>) -> Item {
    let arrow = &graph.arrows[arrow];
    let (from, to) = (&graph.states[arrow.from], &graph.states[arrow.to]);
    Item::new(format!("{kind}{}-{}", from.number, to.number), at, shapes).about(
        Topic::Edge(from.number, to.number),
        format!("{} to {} on {}", from.name, to.name, arrow.label),
    )
}

pub fn label_item(graph: &Graph, label: &PlacedLabel, origin: Point) -> Item {
    let area = Rectangle::about(Point::default(), label.text.half());
    let mut shapes = Vec::new();
    if let Some(foot) = label.leader.map(|foot| foot - label.centre) {
        // Boxes, since a path would be lit like the edge itself.
        let (start, dot) = (foot - area.way_to(foot), Paint::line(Ink::Text, 1.0).on(Ink::Text));
        let steps = ((foot - start).length() / 4.0).max(1.0) as usize;
        for step in 0..=steps {
            let at = start + (foot - start) * (step as f32 / steps as f32);
            let radius = if step == steps { 2.0 } else { 0.3 };
            shapes.push(rounded(Rectangle::about(at, point(radius, radius)), radius, dot));
        }
    }
    match label.backing {
        Backing::None => {}
        Backing::Paper => shapes.push(rounded(area, 5.0, Paint::fill(Ink::Paper))),
        Backing::Frame => {
            shapes.push(rounded(area, 4.0, Paint::line(Ink::Muted, THIN_LINE).on(Ink::Paper)));
        }
    }
    shapes.extend(label.text.shapes(area.least.y, Ink::Text));
    arrow_item(graph, label.arrow, "label", origin + label.centre, shapes)
}

fn rounded(area: Rectangle, radius: f32, paint: Paint) -> Shape {
    Shape::Box { corner: area.least, size: area.size(), radius, paint }
}

fn add_state(items: &mut Vec<Item>, state: &Vertex, outline: &Outline, origin: Point) {
    let at = origin + outline.centre();
    let bounds = Rectangle::about(Point::default(), outline.bounds().most - outline.centre());
    let paint = Paint { dashed: state.leads_out, ..Paint::line(Ink::Text, LINE) };
    let mut shapes = vec![rounded(bounds, outline.radius, paint.on(Ink::Paper))];
    let mut title = format!("State {}", state.name);
    if state.initial {
        title += ", initial";
    }
    if state.leads_out {
        title += ", with edges to states that are not shown";
    }
    if state.ringed {
        shapes.push(rounded(bounds.grown(-RING_GAP), outline.radius - RING_GAP, paint));
        title += ", accepting";
    }
    if !state.note.is_empty() {
        title.extend([", ", &state.note]);
    }
    let ([name, note], half) = (state.captions(), state.content_half());
    shapes.extend(name.shapes(-half.y, Ink::Text));
    shapes.extend(note.shapes(2.0 * name.half().y - half.y, Ink::Muted));
    let item = |kind: &str, at, shapes, topic| {
        Item::new(format!("{kind}{}", state.number), at, shapes).about(topic, &title)
    };
    let Look::Holding(picture) = &state.look else {
        return items.push(item("state", at, shapes, Topic::State(state.number)));
    };
    items.push(item("state", at, shapes, Topic::Output(state.number)));
    let corner = at + point(-picture.size.width / 2.0, half.y - picture.size.height);
    for (number, part) in picture.items.iter().enumerate() {
        let (kind, topic) = (format!("{PICTURE}{number}-"), Topic::Output(state.number));
        // Without a title it can be pointed at, but the state is one stop for the keyboard.
        items.push(Item {
            title: None,
            ..item(&kind, corner + part.at, part.shapes.clone(), topic)
        });
    }
}

fn arrow_shapes(curves: &[Curve]) -> Vec<Shape> {
    let Some((last, before)) = curves.split_last() else { return Vec::new() };
    let (end, Curve([_, first, second, notch])) = (last.0[3], shaft(last));
    let forward = heading(last);
    let (tip, aside) = (end - forward * 0.8, forward.left() * 3.5);
    let back = tip - forward * HEAD_LENGTH;
    let mut line = vec![Segment::Move(curves[0].0[0])];
    for &Curve(points @ [_, first, second, end]) in before {
        let is_level = points.iter().all(|at| (at.y - end.y).abs() < 0.01);
        match line.last_mut() {
            Some(Segment::Line(so_far)) if is_level => *so_far = end,
            _ if is_level => line.push(Segment::Line(end)),
            _ => line.push(Segment::Curve(first, second, end)),
        }
    }
    line.push(Segment::Curve(first, second, notch));
    let mut head = vec![Segment::Move(tip)];
    head.extend([back + aside, notch, back - aside].map(Segment::Line));
    head.push(Segment::Close);
    vec![
        Shape::Path { segments: line, paint: Paint::line(Ink::Muted, LINE) },
        Shape::Path { segments: head, paint: Paint::fill(Ink::Muted) },
    ]
}

/// A copy of `edges` in a heavier line, to lay over them. It is two paths however many they are.
pub fn emphasis<'a>(key: &str, edges: impl Iterator<Item = &'a Item>, ink: Ink) -> Item {
    let (mut at, mut paths) = (Point::default(), [Vec::new(), Vec::new()]);
    for edge in edges {
        at = edge.at;
        for (path, shape) in paths.iter_mut().zip(&edge.shapes) {
            if let Shape::Path { segments, .. } = shape {
                path.extend_from_slice(segments);
            }
        }
    }
    let [lines, heads] = paths;
    let shapes = vec![
        Shape::Path { segments: lines, paint: Paint::line(ink, LIT_LINE) },
        Shape::Path { segments: heads, paint: Paint::line(ink, 1.0).on(ink) },
    ];
    Item::new(key, at, shapes)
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

/// A scene of a graph with its states and edges lit. Nothing moves.
pub fn lit(scene: &Scene, light: &dyn Fn(&Topic) -> Light) -> Scene {
    let mut scene = scene.clone();
    light_up(&mut scene.items, light);
    scene
}

pub fn light_up(items: &mut [Item], light: &dyn Fn(&Topic) -> Light) {
    for item in items {
        let light = item.topic.as_ref().map_or(Light::Off, light);
        if light == Light::Off || item.key.starts_with(PICTURE) {
            continue;
        }
        let is_edge = matches!(item.topic, Some(Topic::Edge(..)));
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
                    if paint.fill.is_some() && light == Light::On && !is_edge {
                        *paint = Paint { width: LIT_LINE, ..paint.on(Ink::AccentTint) };
                    }
                }
                Shape::Box { .. } | Shape::Text(_) => {}
            }
        }
    }
}
