//! The run DAG: a row for each state, a dot where some run is in it, a line for each edge taken.
//! Lines and dots of one style share a path, so that the page has few elements to change.

use super::RunsFigure;
use super::overlay::{StrokeKind, set_name};
use super::rows::row_label;
use crate::automaton::{Bits, Kind, Set, State};
use crate::construction::{Colour, Index};
use crate::draw::card::{circle, colour_marks};
use crate::draw::scene::{
    Anchor, Ink, Item, Paint, Point, Scene, Segment, Shape, Text, Topic, point, size,
};
use crate::draw::tree::RUN_INK;

const ROW: f32 = 21.0;
/// With more states, only those that are live somewhere in view get a row.
const ALL_ROWS: usize = 8;
const MOST_ROWS: usize = 40;
/// With more pairs, nearly every dot would be marked, so only those in question are.
const MARKED_PAIRS: usize = 2;
const MOST_TAGS: usize = 2;

type NamedSets<'a> = Vec<(String, &'a Bits)>;

/// Which states have a row, in order.
struct Rows(Vec<usize>);

impl Rows {
    /// A whole number, as the columns' places are, which keeps the text of the paths short.
    fn y(&self, state: usize) -> Option<f32> {
        Some(((self.0.binary_search(&state).ok()? as f32 + 0.5) * ROW + 2.0).floor())
    }
}

fn path(key: &str, segments: Vec<Segment>, paint: Paint) -> Option<Item> {
    let is_empty = segments.is_empty();
    (!is_empty).then(|| Item::new(key, Point::default(), vec![Shape::Path { segments, paint }]))
}

fn line(from: Point, to: Point) -> [Segment; 2] {
    [Segment::Move(from), Segment::Line(to)]
}

/// A line too short to see, whose round ends make a dot.
fn dot(at: Point) -> [Segment; 2] {
    line(at, at + point(0.01, 0.0))
}

impl RunsFigure<'_> {
    pub(super) fn dag_scene(&self) -> Scene {
        let live: Vec<Bits> = self.snapshots.iter().map(|trees| trees.live_states()).collect();
        let rows = self.rows(&live);
        let height = rows.0.len() as f32 * ROW + 4.0;
        let mut scene = self.part(height, 0.0..height);
        let (b, g) = self.sets_in_question();
        scene.items.extend(rows.0.iter().filter_map(|&state| self.label(state, &rows, &b, &g)));

        let edges = self.edges(&live);
        scene.items.extend(self.band(&rows, &edges, height));
        let mut alive = live.clone();
        for (column, taken) in edges.iter().enumerate().rev() {
            let lasting = taken.iter().filter(|&&(_, to)| alive[column + 1].contains(to));
            alive[column] = lasting.map(|&(from, _)| from).collect();
        }
        let at = |column: usize, state| Some(point(self.x(self.first + column), rows.y(state)?));
        let (mut lines, mut dots, mut signs): ([Vec<_>; 2], [Vec<_>; 2], [Vec<_>; 2]) =
            Default::default();
        let mut deaths = Vec::new();
        for (column, states) in live.iter().enumerate() {
            let taken = edges.get(column).map_or(&[][..], Vec::as_slice);
            for &(from, to) in taken {
                if let (Some(start), Some(end)) = (at(column, from), at(column + 1, to)) {
                    lines[usize::from(alive[column + 1].contains(to))].extend(line(start, end));
                }
            }
            let going_on: Bits = taken.iter().map(|&(from, _)| from).collect();
            for (state, centre) in states.iter().filter_map(|q| Some((q, at(column, q)?))) {
                let is_alive = usize::from(alive[column].contains(state));
                dots[is_alive].extend(dot(centre));
                if b.iter().any(|(_, set)| set.contains(state)) {
                    signs[is_alive].extend(circle(centre, 7.0));
                } else if g.iter().any(|(_, set)| set.contains(state)) {
                    signs[is_alive].extend(diamond(centre));
                }
                if column < edges.len() && !going_on.contains(state) {
                    let cross = centre + point(self.pitch / 2.0, 0.0);
                    lines[0].extend(line(centre, cross - point(6.0, 0.0)));
                    deaths.extend(
                        [3.5, -3.5]
                            .into_iter()
                            .flat_map(|y| line(cross - point(3.5, y), cross + point(3.5, y))),
                    );
                }
            }
        }
        let ([dead_lines, live_lines], [dead_dots, live_dots]) = (lines, dots);
        let [dead_signs, live_signs] = signs;
        let below = [
            path("dead-lines", dead_lines, Paint::line(Ink::Faint, 1.5)),
            path("lines", live_lines, Paint::line(Ink::Muted, 1.3)),
            path("deaths", deaths, Paint::line(Ink::Muted, 1.5)),
        ];
        let above = [
            path("dead-signs", dead_signs, Paint::line(Ink::Muted, 1.0).on(Ink::Paper)),
            path("signs", live_signs, Paint::line(Ink::Text, 1.4).on(Ink::Paper)),
            path("dead-dots", dead_dots, Paint::line(Ink::Faint, 7.0)),
            path("dots", live_dots, Paint::line(Ink::Text, 7.0)),
        ];
        scene.items.extend(below.into_iter().flatten());
        scene.items.extend(self.strokes(&rows));
        scene.items.extend(above.into_iter().flatten());
        scene.items.extend(self.ticks(&rows));
        scene.items.extend(self.token(&rows));
        scene.items.extend(self.targets(&rows, &live));
        scene
    }

    /// What the marks on the dots mean. Sets that mark none are left out.
    pub fn legend(&self) -> String {
        let (b, g) = self.sets_in_question();
        let is_buchi = self.construction.form().kind == Kind::Buchi;
        let b = if b.is_empty() {
            ""
        } else if is_buchi {
            "◎ in F   "
        } else {
            "◎ in B   "
        };
        let g = if g.is_empty() { "" } else { "◇ in G   " };
        format!("Each path is a run. {b}{g}✕ dies   Pale: dead by now")
    }

    fn rows(&self, live: &[Bits]) -> Rows {
        if self.captions.len() <= ALL_ROWS {
            return Rows((0..self.captions.len()).collect());
        }
        let lit =
            self.overlay.strokes.iter().flat_map(|stroke| stroke.within(self.first, self.last()));
        let wanted =
            lit.map(|(_, state)| state.index()).chain(live.iter().rev().flat_map(Bits::iter));
        let (mut shown, mut count) = (Bits::default(), 0);
        for state in wanted {
            if count < MOST_ROWS && !shown.contains(state) {
                shown.insert(state);
                count += 1;
            }
        }
        Rows(shown.iter().collect())
    }

    /// For each letter that has been read, the edges that it took.
    fn edges(&self, live: &[Bits]) -> Vec<Vec<(usize, usize)>> {
        let automaton = &self.construction.form().automaton;
        let taken = |(letters, states): (usize, &Bits)| {
            let letter = self.word.letter(letters)?;
            let from = |from| {
                automaton
                    .edges_on(State::new(from), letter)
                    .map(move |edge| (from, edge.to.index()))
            };
            Some(states.iter().flat_map(from).collect())
        };
        (self.first..self.here()).zip(live).map_while(taken).collect()
    }

    /// The B and the G sets to mark, with their names. A G of all states says nothing.
    fn sets_in_question(&self) -> (NamedSets<'_>, NamedSets<'_>) {
        let form = self.construction.form();
        let all = form.conditions.iter().enumerate().flat_map(|(tree, pairs)| {
            (0..pairs.len()).map(move |pair| (tree, Index::of_pair(pair)))
        });
        let every_pair: Vec<_> = all.take(MARKED_PAIRS + 1).collect();
        let few = if every_pair.len() <= MARKED_PAIRS { &every_pair[..] } else { &[] };
        let (b, g) = self.overlay.sets.as_ref().map_or((few, few), |[b, g]| (b, g));
        let pair = |&(tree, index): &(usize, Index)| &form.conditions[tree][index.pair()];
        let name = |letter, &(_, index): &(usize, Index)| {
            set_name(form, letter, index).replace(['(', ')'], "")
        };
        let b = b.iter().map(|at| (name('B', at), &pair(at).b));
        let g = g.iter().map(|at| (name('G', at), &pair(at).g));
        let is_buchi = matches!(form.kind, Kind::Buchi | Kind::GeneralizedBuchi);
        (b.collect(), g.filter(|_| !is_buchi).collect())
    }

    fn label(
        &self,
        state: usize,
        rows: &Rows,
        b: &[(String, &Bits)],
        g: &[(String, &Bits)],
    ) -> Option<Item> {
        let mut tags: Vec<&str> = g
            .iter()
            .chain(b)
            .filter(|(_, set)| set.contains(state))
            .map(|(name, _)| &**name)
            .collect();
        let tags = if tags.len() > MOST_TAGS {
            tags.truncate(MOST_TAGS - 1);
            tags.join(" ") + " …"
        } else {
            tags.join(" ")
        };
        let lane = Shape::Box {
            corner: point(-1.0, 1.0 - ROW / 2.0),
            size: size(self.left, ROW - 2.0),
            radius: 6.0,
            paint: Paint::fill(Ink::Paper),
        };
        let tags = Text::new(point(self.left - 5.0, 0.0), tags).anchor(Anchor::End).ink(Ink::Muted);
        let name = Text { at: point(2.0, 0.0), ..row_label(&self.captions[state]) };
        let item = Item::new(
            format!("row{state}"),
            point(2.0, rows.y(state)?),
            vec![lane, name.into(), tags.into()],
        );
        Some(Item { topic: Some(Topic::State(state)), ..item })
    }

    /// The states of the chosen node in every column of its life, with its green moments ruled.
    fn band(&self, rows: &Rows, edges: &[Vec<(usize, usize)>], height: f32) -> Vec<Item> {
        let Some(id) = self.overlay.band else { return Vec::new() };
        let (mut band, mut rules) = (Vec::new(), Vec::new());
        let mut before: Option<&Bits> = None;
        for (letters, snapshot) in self.columns() {
            let Some(node) = snapshot.node(id) else { continue };
            let at = |letters, state| Some(point(self.x(letters), rows.y(state)?));
            band.extend(node.states.iter().filter_map(|state| at(letters, state)).flat_map(dot));
            if let Some(before) = before.replace(&node.states) {
                let inside = edges[letters - self.first - 1]
                    .iter()
                    .filter(|&&(from, to)| before.contains(from) && node.states.contains(to));
                let ends = |&(from, to)| Some(line(at(letters - 1, from)?, at(letters, to)?));
                band.extend(inside.filter_map(ends).flatten());
            }
            if node.colour == Colour::Green {
                rules.extend(line(point(self.x(letters), 0.0), point(self.x(letters), height)));
            }
        }
        let band = path("band", band, Paint::line(Ink::AccentTint, ROW - 5.0));
        band.into_iter().chain(path("rules", rules, Paint::line(Ink::Green, 1.0))).collect()
    }

    fn strokes(&self, rows: &Rows) -> Vec<Item> {
        let styles = [
            (StrokeKind::Segment, "segments", Paint::line(Ink::Green, 2.4)),
            (StrokeKind::Joined, "joined", Paint::line(Ink::Green, 5.5)),
            (StrokeKind::Followed, "followed", Paint::line(RUN_INK, 4.0)),
            (StrokeKind::Failing, "failing", Paint::line(Ink::Accent, 4.0)),
        ];
        let drawn = |(kind, key, paint): (StrokeKind, &str, Paint)| {
            let mut segments = Vec::new();
            for stroke in self.overlay.strokes.iter().filter(|stroke| stroke.kind == kind) {
                let at = |(letters, state): (usize, State)| {
                    Some(point(self.x(letters), rows.y(state.index())?))
                };
                let mut points = stroke.within(self.first, self.here()).filter_map(at);
                segments.extend(points.next().map(Segment::Move));
                segments.extend(points.map(Segment::Line));
            }
            path(key, segments, paint)
        };
        styles.into_iter().filter_map(drawn).collect()
    }

    fn place(&self, rows: &Rows, (letters, state): (usize, State)) -> Option<Point> {
        let is_in_view = (self.first..=self.here()).contains(&letters);
        is_in_view.then(|| Some(point(self.x(letters), rows.y(state.index())?)))?
    }

    /// A tick in a green disc takes the place of the dot.
    fn ticks(&self, rows: &Rows) -> Option<Item> {
        let places = self.overlay.ticks.iter().filter_map(|&visit| self.place(rows, visit));
        let discs = places.clone().flat_map(|centre| circle(centre, 9.0)).collect();
        let mut item = path("ticks", discs, Paint::line(Ink::Green, 1.4).on(Ink::GreenTint))?;
        item.shapes.push(colour_marks(Colour::Green, places));
        Some(item)
    }

    fn token(&self, rows: &Rows) -> Option<Item> {
        let centre = self.place(rows, (self.here(), self.overlay.token?))?;
        path("token", circle(centre, 9.0).into(), Paint::line(RUN_INK, 3.0))
    }

    /// An unseen disc on each dot, for choosing a run. The keyboard reaches the current column's.
    fn targets(&self, rows: &Rows, live: &[Bits]) -> Vec<Item> {
        let unseen = Paint { fill: None, ..Paint::fill(Ink::Paper) };
        let disc = Shape::Box {
            corner: point(-10.0, -10.0),
            size: size(20.0, 20.0),
            radius: 10.0,
            paint: unseen,
        };
        let visits =
            (self.first..).zip(live).flat_map(|(at, states)| states.iter().map(move |q| (at, q)));
        let target = |(letters, state): (usize, usize)| {
            Some(Item {
                key: format!("visit{letters}-{state}"),
                at: self.place(rows, (letters, State::new(state)))?,
                shapes: vec![disc.clone()],
                topic: Some(Topic::Visit { letters, state }),
                title: (letters == self.here())
                    .then(|| format!("Follow a run through {}", self.captions[state])),
            })
        };
        visits.filter(|_| self.overlay.offers_visits).filter_map(target).collect()
    }
}

fn diamond(centre: Point) -> [Segment; 5] {
    let at = |x: f32, y: f32| centre + point(x, y) * 8.5;
    let [a, b, c] = [at(0.0, 1.0), at(-1.0, 0.0), at(0.0, -1.0)].map(Segment::Line);
    [Segment::Move(at(1.0, 0.0)), a, b, c, Segment::Close]
}
