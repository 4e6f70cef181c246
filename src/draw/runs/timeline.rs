//! Under the runs, a row for each name with its colour in each column, and rows of numbers.

use super::RunsFigure;
use super::rows::{Row, row_label};
use crate::construction::{Colour, ShownNode};
use crate::draw::card::{circle, colour_marks, colour_name};
use crate::draw::scene::{
    Ink, Item, Paint, Point, Scene, Segment, Shape, Text, Topic, point, size,
};
use std::ops::Range;

const ROW: f32 = 19.0;
/// Rows to draw past those in view, for the keyboard to go to. It enters by the first ones.
const SPARE_ROWS: usize = 3;

impl RunsFigure<'_> {
    pub(super) fn timeline_scene(&self, in_view: Range<f32>) -> Scene {
        if self.timeline.is_empty() {
            return Scene::default();
        }
        let height = self.timeline.len() as f32 * ROW + 3.0;
        let mut scene = self.part(height, 0.0..height);
        let segments =
            vec![Segment::Move(point(2.0, 0.5)), Segment::Line(point(scene.size.width, 0.5))];
        let rule = Shape::Path { segments, paint: Paint::line(Ink::Faint, 1.0) };
        scene.items.push(Item::new("rule", Point::default(), vec![rule]));
        let [first, last] = [in_view.start, in_view.end].map(|y| (y / ROW) as usize);
        let rows = self.timeline.iter().enumerate().take(last.saturating_add(SPARE_ROWS));
        for (number, row) in rows.skip(first.saturating_sub(SPARE_ROWS)) {
            let mut item = Item::new(
                format!("row{number}"),
                point(2.0, (number as f32 + 0.5) * ROW + 3.0),
                Vec::new(),
            );
            match *row {
                Row::Blank => continue,
                Row::Root => self.colours(&mut item, "green", |node| node.parent.is_none()),
                Row::Name(tree, name) => {
                    let noun = self.construction.terms().name.unwrap_or_default();
                    let label = match self.construction.form().conditions.len() {
                        1 => format!("{noun} {name}"),
                        _ => format!("{noun} {}·{name}", tree + 1),
                    };
                    self.colours(&mut item, &label, |node| {
                        (node.id.0, node.name) == (tree, Some(name))
                    });
                    item.topic = Some(Topic::Name { tree, name: name.0 });
                }
                Row::Numbers(title, ref numbers) => {
                    item.shapes.push(label(title));
                    let cell = |(letters, number)| {
                        Text::new(point(self.x(letters) - 2.0, 0.0), number).into()
                    };
                    item.shapes.extend((self.first..).zip(numbers).map(cell));
                }
            }
            scene.items.push(item);
        }
        scene
    }

    /// A thin line joins the columns in which one node bears the name.
    fn colours(&self, item: &mut Item, title: &str, bears: impl Fn(&ShownNode) -> bool) {
        let lane = Shape::Box {
            corner: point(-1.0, 1.0 - ROW / 2.0),
            size: size(self.left, ROW - 2.0),
            radius: 6.0,
            paint: Paint::fill(Ink::Paper),
        };
        item.shapes = vec![lane, label(title)];
        let (mut places, mut life, mut bearer) = (<[Vec<Point>; 3]>::default(), Vec::new(), None);
        let mut spoken = Vec::new();
        for (letters, snapshot) in self.columns() {
            let (node, at) =
                (snapshot.nodes.iter().find(|node| bears(node)), point(self.x(letters) - 2.0, 0.0));
            let id = node.map(|node| node.id);
            if std::mem::replace(&mut bearer, id) == id && id.is_some() {
                life.extend([
                    Segment::Move(at - point(self.pitch - 8.0, 0.0)),
                    Segment::Line(at - point(8.0, 0.0)),
                ]);
            }
            node.into_iter().for_each(|node| places[node.colour as usize].push(at));
            spoken.push(node.map_or("absent", |node| colour_name(node.colour)));
        }
        if !life.is_empty() {
            item.shapes.push(Shape::Path { segments: life, paint: Paint::line(Ink::Faint, 1.5) });
        }
        for (colour, places) in [Colour::Red, Colour::Yellow, Colour::Green].into_iter().zip(places)
        {
            let is_meant =
                self.construction.terms().legend.iter().any(|&(meant, _)| meant == colour);
            let plain = |places: Vec<Point>| Shape::Path {
                segments: places.into_iter().flat_map(|at| circle(at, 2.0)).collect(),
                paint: Paint::fill(Ink::Muted),
            };
            if !places.is_empty() {
                item.shapes.push(if is_meant {
                    colour_marks(colour, places)
                } else {
                    plain(places)
                });
            }
        }
        item.title = Some(format!("{title}: {}", spoken.join(", ")));
    }
}

fn label(text: &str) -> Shape {
    Text { at: point(2.0, 0.0), ..row_label(text).ink(Ink::Muted) }.into()
}
