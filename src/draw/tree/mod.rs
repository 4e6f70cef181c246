//! A state of any construction as a figure of trees.

mod placement;

use super::card::{Card, bucket_ink, colour_marks, colour_name, joined, state_lines};
use super::scene::{
    Anchor, Ink, Item, Paint, Point, Scene, Segment, Shape, Text, Topic, point, size, text_width,
};
use crate::automaton::{Automaton, State};
use crate::construction::prose::contained;
use crate::construction::{
    Bucket, Colour, Construction, Identity, Index, NodeId, ShownNode, Snapshot,
};
use crate::order;
use placement::{BAND_PADDING, Placed, centred, in_columns};
use serde::{Deserialize, Serialize};
use std::ops::Range;

const CAPTION: f32 = 22.0;
const TREE_GAP: f32 = 28.0;
/// Up to this many nodes, each state in a node is an item of its own that can be pointed at.
const DETAILED_NODES: usize = 20;
/// The ink of a run that is followed, in the tree and in the runs picture.
pub const RUN_INK: Ink = Ink::Series(1);

/// What a node shows beside its name, as in the two halves of the paper's Figure 1.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Labels {
    #[default]
    Indices,
    WitnessSets,
}

/// What to call the states in a picture: their names, or their numbers if some name is long. The
/// copies `0.0` and `0.1` of a split state would read as fractions, so they are `0a` and `0b`.
pub fn state_captions(automaton: &Automaton) -> Vec<String> {
    const LONGEST: usize = 10;
    let names = &automaton.state_names;
    let short = names.iter().all(|name| name.chars().count() <= LONGEST);
    let lettered = |name: &str| {
        let (state, copy) = name.split_once('.')?;
        let letter = ('a'..='z').nth(copy.parse().ok()?)?;
        let caption = format!("{}{letter}", state.parse::<u32>().ok()?);
        (names.len() <= 1000 && !names.contains(&caption)).then_some(caption)
    };
    let caption = |state: State| match automaton.state_name(state) {
        _ if !short => state.0.to_string(),
        name => lettered(&name).unwrap_or_else(|| contained(name)),
    };
    automaton.states().map(caption).collect()
}

/// The key of a node's item, which the page also uses to send states from one node to another.
pub fn node_key(NodeId(tree, identity): NodeId) -> String {
    format!("t{tree}n{identity}")
}

/// How to draw the states of one construction.
#[derive(Clone, Copy)]
pub struct TreeFigure<'a> {
    pub construction: &'a dyn Construction,
    /// From [`state_captions`].
    pub captions: &'a [String],
    pub labels: Labels,
    pub ringed: &'a [NodeId],
    /// The node that holds a followed run, and the run's state.
    pub token: Option<(NodeId, State)>,
    /// Whether left spines stand on bands.
    pub banded: bool,
}

impl<'a> TreeFigure<'a> {
    pub fn new(construction: &'a dyn Construction, captions: &'a [String]) -> Self {
        let labels = Labels::Indices;
        TreeFigure { construction, captions, labels, ringed: &[], token: None, banded: true }
    }

    pub fn scene(&self, snapshot: &Snapshot) -> Scene {
        let mut scene = Scene::default();
        for tree in 0..snapshot.trees {
            let left = if tree == 0 { 0.0 } else { scene.size.width + TREE_GAP };
            let (prefix, mut top) = (format!("t{tree}"), 0.0);
            if snapshot.trees > 1 {
                scene.place(
                    &prefix,
                    note("title", &format!("Tree {}", tree + 1)),
                    point(left, 0.0),
                );
                top = CAPTION + 2.0;
            }
            let [start, end] = [tree, tree + 1]
                .map(|tree| snapshot.nodes.partition_point(|node| node.id.0 < tree));
            scene.place(&prefix, self.one_tree(snapshot, start..end), point(left, top));
        }
        scene
    }

    /// For the inside of a state: each node is one line of the notation, with nothing to point at.
    pub fn small_scene(&self, snapshot: &Snapshot) -> Scene {
        const ROW: f32 = 18.0;
        const INDENT: f32 = 13.0;
        if !self.construction.terms().has_spines {
            let mut scene = self.scene(snapshot);
            scene.items.iter_mut().for_each(|item| (item.topic, item.title) = (None, None));
            return scene;
        }
        // Streett trees are tall and wide, so they are written as an outline.
        let mut scene =
            Scene { size: size(24.0, ROW * snapshot.nodes.len().max(1) as f32), items: Vec::new() };
        let place = |at: usize| {
            point(
                snapshot.ancestry(at).count() as f32 * INDENT - INDENT / 2.0,
                (at as f32 + 0.5) * ROW,
            )
        };
        for (at, node) in snapshot.nodes.iter().enumerate() {
            let card = self.card(snapshot, at);
            let states: String = card.lines.iter().map(|line| joined(line)).collect();
            let text = format!("{}:{} {states}", card.name, node.index.unwrap_or(Index::ZERO));
            scene.size.width = scene.size.width.max(place(at).x + 10.0 + text_width(&text));
            let ink = if card.colour == Some(Colour::Green) { Ink::Green } else { Ink::Text };
            let text = Text::new(point(8.0, 0.0), text).anchor(Anchor::Start).ink(ink);
            let mut shapes = vec![colour_marks(node.colour, [Point::default()]), text.into()];
            if let Some(from) = node.parent.map(|parent| place(parent) - place(at)) {
                let corners = [point(from.x, 0.0), point(-7.0, 0.0)].map(Segment::Line);
                let segments =
                    [Segment::Move(from + point(0.0, 7.0))].into_iter().chain(corners).collect();
                shapes.push(Shape::Path { segments, paint: Paint::line(Ink::Muted, 1.0) });
            }
            scene.items.push(Item::new(format!("n{at}"), place(at), shapes));
        }
        if snapshot.nodes.is_empty() {
            scene.items.push(Item::new(
                "empty",
                point(12.0, ROW / 2.0),
                vec![Text::new(Point::default(), "∅").into()],
            ));
        }
        scene
    }

    fn one_tree(&self, snapshot: &Snapshot, nodes: Range<usize>) -> Scene {
        if nodes.is_empty() {
            return note("empty", "No run is left");
        }
        let terms = self.construction.terms();
        let bands = match (terms.has_spines, self.banded, terms.bucket_sizes.is_empty()) {
            (false, ..) => None,
            (true, false, _) => Some(Bands::Hidden),
            (true, true, true) => Some(Bands::Plain),
            (true, true, false) => Some(Bands::Buckets),
        };
        let cards = nodes.clone().map(|at| self.card(snapshot, at)).collect();
        arrange(snapshot, nodes, cards, bands, self.token)
    }

    fn card(&self, snapshot: &Snapshot, at: usize) -> Card {
        let (node, terms) = (&snapshot.nodes[at], self.construction.terms());
        let label = match (node.index, self.labels) {
            (None, _) => String::new(),
            (Some(index), Labels::Indices) => format!("i={index}"),
            (Some(_), Labels::WitnessSets) => {
                let visit = self.construction.obligations(snapshot, at).visit;
                match visit.iter().map(|index| index.to_string()).collect::<Vec<_>>().as_slice() {
                    [] => "J=∅".into(),
                    indices if indices.len() > 8 => format!("J={{{},…}}", indices[..7].join(",")),
                    indices => format!("J={{{}}}", indices.join(",")),
                }
            }
        };
        let mut lines = state_lines(&node.states, self.captions);
        let states: String = lines.iter().map(|line| joined(line)).collect();
        if snapshot.nodes.len() > DETAILED_NODES {
            lines = lines.iter().map(|line| vec![(joined(line), None)]).collect();
        }
        let colour = Some(node.colour)
            .filter(|colour| terms.legend.iter().any(|(meant, _)| meant == colour));
        let (name, mut title) = match (terms.name, node.name) {
            (None, _) if node.parent.is_none() => (String::new(), "The set".to_string()),
            (None, _) => (String::new(), "The lower set".into()),
            (Some(_), None) => ("?".into(), "New node".into()),
            (Some(_), Some(name)) => (name.to_string(), format!("Node {name}")),
        };
        title.extend(colour.map(|colour| format!(", {}", colour_name(colour))));
        title.extend(node.index.map(|index| format!(", index {index}")));
        title.extend([", states ", &states]);
        let ringed = self.ringed.contains(&node.id);
        Card { id: node.id, name, label, colour, lines, ringed, title }
    }
}

fn note(key: &str, text: &str) -> Scene {
    let width = text_width(text) + 2.0 * BAND_PADDING;
    let text = Text::new(point(width / 2.0, CAPTION / 2.0), text).ink(Ink::Muted);
    let items = vec![Item::new(key, Point::default(), vec![text.into()])];
    Scene { size: size(width, CAPTION), items }
}

/// A tree with names but no states or indices, such as those of the paper's Example 2.
pub fn sketch_scene(sketch: &Snapshot) -> Scene {
    let card = |node: &ShownNode| Card {
        id: node.id,
        name: node.name.map_or("?".into(), |name| name.to_string()),
        label: format!("v{}", node.id.1),
        colour: Some(node.colour),
        lines: Vec::new(),
        ringed: false,
        title: format!("Node v{}, {}", node.id.1, colour_name(node.colour)),
    };
    let cards = sketch.nodes.iter().map(card).collect();
    let figure = arrange(sketch, 0..sketch.nodes.len(), cards, Some(Bands::Buckets), None);
    let mut scene = Scene::default();
    scene.place("t0", figure, Point::default());
    scene
}

/// What stands behind each left spine.
#[derive(Clone, Copy, PartialEq)]
enum Bands {
    Hidden,
    Plain,
    Buckets,
}

/// Without `bands` the tree has no spines, and each parent is centred over its children.
fn arrange(
    snapshot: &Snapshot,
    range: Range<usize>,
    cards: Vec<Card>,
    bands: Option<Bands>,
    token: Option<(NodeId, State)>,
) -> Scene {
    let nodes = &snapshot.nodes[range.clone()];
    let parents: Vec<_> = nodes.iter().map(|node| Some(node.parent? - range.start)).collect();
    let sizes: Vec<_> = cards.iter().map(Card::size).collect();
    let placed =
        if bands.is_some() { in_columns(&parents, &sizes) } else { centred(&parents, &sizes) };
    let foot = if bands == Some(Bands::Buckets) { CAPTION } else { BAND_PADDING };

    // Within a layer, items go by age, so that the page never has to reorder those that move.
    let mut layers: [Vec<(Identity, Item)>; 4] = Default::default();
    let mut head = 0;
    for spine in placed.chunk_by(|a, b| a.corner.x == b.corner.x) {
        if let Some(bands) = bands.filter(|&bands| bands != Bands::Hidden) {
            layers[0].push((nodes[head].id.1, band(&nodes[head], bands, spine, foot)));
        }
        head += spine.len();
    }
    for (card, place) in cards.iter().zip(&placed) {
        let identity = card.id.1;
        if let Some(segments) = place.edge.clone() {
            let edge = Shape::Path { segments, paint: Paint::line(Ink::Muted, 1.25) };
            layers[1].push((identity, Item::new(format!("e{identity}"), place.top(), vec![edge])));
        }
        let items = card.items(place.corner, place.size);
        layers[2].extend(items.into_iter().map(|item| (identity, item)));
        if let Some((_, state)) = token.filter(|&(holder, _)| holder == card.id) {
            let (centre, width) = card.place_of(state.index(), place.size);
            layers[3].push((identity, token_item(place.corner + centre, width + 1.0)));
        }
    }
    layers.iter_mut().for_each(|layer| order::sort_by_key(layer, |&(identity, _)| identity));
    let far = |along: fn(&Placed) -> f32| placed.iter().map(along).fold(0.0, f32::max);
    Scene {
        size: size(
            far(|node| node.corner.x + node.size.width) + BAND_PADDING,
            far(|node| node.corner.y + node.size.height) + foot,
        ),
        items: layers.into_iter().flatten().map(|(_, item)| item).collect(),
    }
}

fn token_item(at: Point, width: f32) -> Item {
    let (corner, paint) = (point(-width / 2.0, -10.0), Paint::line(RUN_INK, 2.5));
    Item::new("token", at, vec![Shape::Box { corner, size: size(width, 20.0), radius: 5.0, paint }])
}

/// The band behind the spine of `head`. A spine that has no bucket yet gets only an outline.
fn band(head: &ShownNode, bands: Bands, spine: &[Placed], foot: f32) -> Item {
    let (top, leaf) = (&spine[0], &spine[spine.len() - 1]);
    let at = top.corner - point(BAND_PADDING, BAND_PADDING);
    let size =
        size(top.size.width + 2.0 * BAND_PADDING, leaf.corner.y + leaf.size.height + foot - at.y);
    let paint = match head.bucket {
        Some(bucket) => Paint::fill(bucket_ink(bucket)),
        None => Paint::line(Ink::Faint, if bands == Bands::Plain { 1.0 } else { 2.0 }),
    };
    let shape = Shape::Box { corner: Point::default(), size, radius: 12.0, paint };
    let mut item = Item::new(format!("b{}", head.id.1), at, vec![shape]);
    if bands == Bands::Buckets {
        let caption =
            head.bucket.map_or("no bucket".into(), |bucket| format!("bucket {}", bucket.0));
        let caption = Text::new(point(size.width / 2.0, size.height - CAPTION / 2.0), caption);
        item.shapes.push(caption.ink(Ink::Muted).into());
        item.topic = head.bucket.map(|Bucket(bucket)| Topic::Bucket { tree: head.id.0, bucket });
    }
    item
}
