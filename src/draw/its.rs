//! The ITS as an outline, a row for each path. It can have µ! leaves, so only what is unfolded is
//! ever computed.

use super::caption::shortened;
use super::scene::{
    Anchor, Ink, Item, Paint, Point, Scene, Segment, Shape, Text, Topic, point, size, text_width,
};
use crate::automaton::Set;
use crate::construction::musts::{Its, PathId};
use crate::construction::{Index, Snapshot};
use rustc_hash::FxHashSet;
use std::ops::Range;

const ROW: f32 = 28.0;
const INDENT: f32 = 28.0;
const BADGE: f32 = 22.0;
const MARGIN: f32 = 4.0;
const MOST_ROWS: usize = 400;
const ALL_ROWS: Range<usize> = 0..MOST_ROWS + 1;
/// Deep rows keep this much room for their set, even if they then pass the width.
const LEAST_SET_WIDTH: f32 = 110.0;

/// The paths of the nodes of `tree`. With each path come all its prefixes.
pub fn paths_in_use(snapshot: &Snapshot, tree: usize) -> FxHashSet<Vec<u32>> {
    let nodes = (0..snapshot.nodes.len()).filter(|&at| snapshot.nodes[at].id.0 == tree);
    nodes.map(|at| snapshot.path(at).iter().map(|index| index.0).collect()).collect()
}

/// The greatest depth down to which all of the ITS fits in `most_rows`, but at least 1.
pub fn depth_that_fits(its: &mut Its, most_rows: usize) -> usize {
    let (mut level, mut rows, mut depth) = (vec![PathId::ROOT], 1, 0);
    loop {
        rows += level.iter().map(|&path| its.mini(path).len()).sum::<usize>();
        if level.is_empty() || rows > most_rows {
            return depth.max(1);
        }
        let mut next = Vec::new();
        for path in level {
            next.extend(its.mini(path).to_vec().into_iter().map(|index| its.extend(path, index)));
        }
        (level, depth) = (next, depth + 1);
    }
}

/// For export: every level that fits on a long page, with what lies deeper marked as folded.
pub fn whole_its(its: &mut Its, captions: &[String], in_use: &FxHashSet<Vec<u32>>) -> Scene {
    let depth = depth_that_fits(its, 120);
    let unfolded = &|path: &[u32]| path.len() < depth;
    ItsFigure { tree: 0, captions, in_use, unfolded, width: 640.0, rows: ALL_ROWS }.scene(its)
}

pub struct ItsFigure<'a> {
    /// Which tree of the forest, for the topics.
    pub tree: usize,
    /// The name of each state.
    pub captions: &'a [String],
    pub in_use: &'a FxHashSet<Vec<u32>>,
    /// Whether the children of a path are shown. Those of the root always are.
    pub unfolded: &'a dyn Fn(&[u32]) -> bool,
    /// Sets are cut short to fit this.
    pub width: f32,
    /// The rows to draw. The others only take their room.
    pub rows: Range<usize>,
}

/// The row at this height of a figure.
pub fn row_at(y: f32) -> usize {
    (y / ROW) as usize
}

impl ItsFigure<'_> {
    pub fn scene(&self, its: &mut Its) -> Scene {
        let (mut branches, mut rows) = ([Vec::new(), Vec::new()], Vec::new());
        let (mut right, mut count): (f32, usize) = (0.0, 0);
        // Each entry has the path of its parent, its own indices, and its parent's row and place.
        let mut pending = vec![(PathId::ROOT, Vec::<u32>::new(), None)];
        while let Some((above, indices, parent)) = pending.pop() {
            let number = count;
            count += 1;
            let corner = point(indices.len() as f32 * INDENT, number as f32 * ROW);
            let at = corner + point(1.0, 1.0) * (MARGIN + BADGE / 2.0);
            if number == MOST_ROWS {
                let text = Text::new(point(-BADGE / 2.0, 0.0), "… and more rows");
                right = right.max(at.x + text_width(&text.text));
                let text = text.anchor(Anchor::Start).ink(Ink::Muted);
                let more = Item::new("more", at, vec![text.into()]);
                rows.extend(self.rows.contains(&number).then_some(more));
                break;
            }
            let path = indices.last().map_or(above, |&index| its.extend(above, Index(index)));
            let is_open = indices.is_empty() || (self.unfolded)(&indices);
            for index in its.mini(path).iter().rev().filter(|_| is_open) {
                pending.push((path, [&indices[..], &[index.0]].concat(), Some((number, at))));
            }
            let lit = self.in_use.contains(&indices);
            // A branch may pass the rows that are drawn, and have neither end among them.
            let passes =
                |&(from, _): &(usize, _)| from < self.rows.end && self.rows.start <= number;
            if let Some((_, parent)) = parent.filter(passes) {
                branches[usize::from(lit)].extend(branch(parent, at));
            }
            if self.rows.contains(&number) {
                let hidden = if is_open { 0 } else { its.mini(path).len() };
                let (row, width) = self.row(its, indices, at, hidden, lit);
                right = right.max(at.x + width);
                rows.push(Item { key: format!("row{number}"), ..row });
            }
        }
        let paints = [Paint::line(Ink::Faint, 1.4), Paint::line(Ink::Accent, 1.8)];
        let paths = branches.into_iter().zip(paints).filter(|(segments, _)| !segments.is_empty());
        let paths = paths.map(|(segments, paint)| Shape::Path { segments, paint }).collect();
        rows.insert(0, Item::new("branches", Point::default(), paths));
        let height = count as f32 * ROW - (ROW - BADGE) + 2.0 * MARGIN;
        Scene { size: size((right + MARGIN).ceil(), height), items: rows }
    }

    /// The item, and how far it reaches right of `at`. `hidden` children are folded away.
    fn row(
        &self,
        its: &Its,
        indices: Vec<u32>,
        at: Point,
        hidden: usize,
        lit: bool,
    ) -> (Item, f32) {
        let numbers: Vec<String> = indices.iter().map(u32::to_string).collect();
        let (badge, set, mut title) = match indices.last() {
            None => ("ε".into(), "the empty path".into(), "The empty path".into()),
            Some(&index) => {
                let set = format!("B({index}) = {}", self.braces(&its.pair(Index(index)).b));
                let title = format!("Path {}: {set}", numbers.join(", "));
                (format!("i={index}"), set, title)
            }
        };
        let (line, tint, ink) = match lit {
            true => (Paint::line(Ink::Accent, 1.6), Ink::AccentTint, Ink::Text),
            false => (Paint::line(Ink::Muted, 1.0), Ink::Paper, Ink::Muted),
        };
        let badge_width = BADGE.max(text_width(&badge) + 12.0);
        let (left, mut right) = (-BADGE / 2.0, badge_width - BADGE / 2.0 + 8.0);
        let more = if hidden > 0 { format!("+{hidden}") } else { String::new() };
        let room = self.width - MARGIN - at.x - right - text_width(&more) - 16.0;
        let set = shortened(&set, room.max(LEAST_SET_WIDTH));
        let set_width = text_width(&set);
        let number = Text::new(point(left + badge_width / 2.0, 0.0), badge);
        let mut shapes = vec![
            tag(left, badge_width, line.on(tint)),
            if lit { number.ink(Ink::Accent).bold() } else { number }.into(),
            Text::new(point(right, 0.0), set).anchor(Anchor::Start).ink(ink).into(),
        ];
        right += set_width;
        if lit {
            title += ", in use";
        }
        if hidden > 0 {
            let width = text_width(&more) + 10.0;
            shapes.push(tag(right + 6.0, width, Paint::line(Ink::Faint, 1.0).on(Ink::Paper)));
            shapes.push(
                Text::new(point(right + 6.0 + width / 2.0, 0.0), more).ink(Ink::Muted).into(),
            );
            right += 6.0 + width;
            title += &format!(", folded with {hidden} below it");
        }
        let item = Item { at, shapes, ..Item::default() };
        (item.about(Topic::Path { tree: self.tree, indices }, title), right)
    }

    fn braces(&self, states: &impl Set) -> String {
        const LISTED: usize = 40;
        let mut names: Vec<&str> =
            states.iter().take(LISTED).map(|state| &*self.captions[state]).collect();
        names.extend((states.len() > LISTED).then_some("…"));
        if names.is_empty() { "∅".into() } else { format!("{{{}}}", names.join(", ")) }
    }
}

/// Square, since a number in a circle is a name.
fn tag(left: f32, width: f32, paint: Paint) -> Shape {
    let corner = point(left, -BADGE / 2.0);
    Shape::Box { corner, size: size(width, BADGE), radius: 4.0, paint }
}

/// Down from `parent`, and round a corner to `child`.
fn branch(parent: Point, child: Point) -> [Segment; 4] {
    const TURN: f32 = 9.0;
    let at = |right: f32, up: f32| point(parent.x + right, child.y - up);
    [
        Segment::Move(parent),
        Segment::Line(at(0.0, TURN)),
        Segment::Curve(at(0.0, TURN / 2.0), at(TURN / 2.0, 0.0), at(TURN, 0.0)),
        Segment::Line(child),
    ]
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::automaton::{Bits, StreettPair};
    use crate::construction::Method;
    use crate::construction::musts::Options;
    use crate::{Limits, fixtures};

    fn titles(scene: &Scene) -> Vec<&str> {
        scene.items.iter().filter_map(|item| item.title.as_deref()).collect()
    }

    fn all_unfolded<'a>(captions: &'a [String], in_use: &'a FxHashSet<Vec<u32>>) -> ItsFigure<'a> {
        ItsFigure { tree: 0, captions, in_use, unfolded: &|_| true, width: 330.0, rows: ALL_ROWS }
    }

    #[test]
    fn example_1_fits_a_side_panel() {
        let input = fixtures::automaton("golden/example-1.hoa");
        let construction = Method::default().on(&input, &Limits::default()).unwrap();
        let its = &mut Its::new(&construction.form().conditions[0], Options::default());
        let in_use = &paths_in_use(&construction.snapshot(&construction.first()), 0);
        let captions = &["q0", "q1", "q2"].map(String::from);
        let figure = all_unfolded(captions, in_use);
        let scene = figure.scene(its);
        assert!(scene.size.width <= 330.0 && scene.size.height <= 400.0, "{:?}", scene.size);
        assert_eq!(titles(&scene).len(), 11);
        assert_eq!(titles(&scene)[10], "Path 4, 3, 1: B(1) = {q0, q1}, in use");

        let folded = ItsFigure { unfolded: &|_| false, ..figure }.scene(its);
        assert_eq!(titles(&folded)[1], "Path 2: B(2) = {q0}, folded with 2 below it");
        assert_eq!(titles(&folded).len(), 3);
    }

    #[test]
    fn an_its_with_twenty_factorial_leaves_is_cut_off() {
        let pair = |state| StreettPair { g: Bits::default(), b: Bits::of([state]) };
        let mut its = Its::new(&(0..20).map(pair).collect::<Vec<_>>(), Options::default());
        let (captions, in_use) = (&vec![String::from("q"); 20], &FxHashSet::default());
        assert_eq!(titles(&whole_its(&mut its, captions, in_use)).len(), 21);
        let figure = all_unfolded(captions, in_use);
        let whole = figure.scene(&mut its);
        assert_eq!(titles(&whole).len(), MOST_ROWS);

        let part = ItsFigure { rows: 100..110, ..figure }.scene(&mut its);
        assert_eq!(
            (&part.items[1..], part.size.height),
            (&whole.items[101..111], whole.size.height)
        );
        assert_eq!(row_at(part.items[1].at.y), 100);
        let branches_in_view = |scene: &Scene| {
            let Shape::Path { segments, .. } = &scene.items[0].shapes[0] else { panic!() };
            let is_in_view = |branch: &&[Segment]| match *branch {
                [Segment::Move(from), .., Segment::Line(to)] => {
                    row_at(from.y) < 110 && row_at(to.y) >= 100
                }
                _ => panic!("{branch:?}"),
            };
            segments.chunks(4).filter(is_in_view).collect::<Vec<_>>().concat()
        };
        assert!(branches_in_view(&part).len() > 4 * 10);
        assert_eq!(branches_in_view(&part), branches_in_view(&whole));
    }
}
