//! Positioned shapes. The page and every exported figure are rendered from these.

use crate::construction::prose::contained;
use serde::{Deserialize, Serialize};

/// The size of ordinary text, in scene units. One unit is one CSS pixel at natural size.
pub const TEXT: f32 = 14.0;

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Point {
    pub x: f32,
    pub y: f32,
}

pub const fn point(x: f32, y: f32) -> Point {
    Point { x, y }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Size {
    pub width: f32,
    pub height: f32,
}

pub const fn size(width: f32, height: f32) -> Size {
    Size { width, height }
}

impl Size {
    /// The least size that holds both.
    pub fn max(self, other: Size) -> Size {
        size(self.width.max(other.width), self.height.max(other.height))
    }
}

/// A colour by its role, so that the page can follow the theme.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Ink {
    Paper,
    Text,
    Muted,
    /// Hairlines and whatever is not in use.
    Faint,
    /// Whatever is live or current.
    Accent,
    AccentTint,
    /// These six are for the colours of nodes, and nothing else.
    Red,
    RedTint,
    Yellow,
    YellowTint,
    Green,
    GreenTint,
    /// The band behind a spine, by its bucket counted from 0. The tints repeat.
    Bucket(u8),
    /// A line or bar in a chart.
    Series(u8),
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Paint {
    pub fill: Option<Ink>,
    pub stroke: Option<Ink>,
    pub width: f32,
    pub dashed: bool,
}

impl Paint {
    pub const fn fill(ink: Ink) -> Self {
        Paint { fill: Some(ink), stroke: None, width: 0.0, dashed: false }
    }

    pub const fn line(ink: Ink, width: f32) -> Self {
        Paint { fill: None, stroke: Some(ink), width, dashed: false }
    }

    pub const fn on(self, fill: Ink) -> Self {
        Paint { fill: Some(fill), ..self }
    }

    pub const fn dashed(self) -> Self {
        Paint { dashed: true, ..self }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Segment {
    Move(Point),
    Line(Point),
    /// A cubic Bézier curve: two controls, then the end.
    Curve(Point, Point, Point),
    Close,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Anchor {
    Start,
    Middle,
    End,
}

/// One line of text, centred vertically on `at`. It may be anything that a user typed.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Text {
    pub at: Point,
    pub text: String,
    pub anchor: Anchor,
    pub ink: Ink,
    pub size: f32,
    pub bold: bool,
}

impl Text {
    pub fn new(at: Point, text: impl Into<String>) -> Self {
        Text {
            at,
            text: contained(text),
            anchor: Anchor::Middle,
            ink: Ink::Text,
            size: TEXT,
            bold: false,
        }
    }

    pub fn anchor(self, anchor: Anchor) -> Self {
        Text { anchor, ..self }
    }

    pub fn ink(self, ink: Ink) -> Self {
        Text { ink, ..self }
    }

    pub fn bold(self) -> Self {
        Text { bold: true, ..self }
    }
}

impl From<Text> for Shape {
    fn from(text: Text) -> Self {
        Shape::Text(text)
    }
}

/// Room for `text` at size [`TEXT`]. No font is at hand, so this follows DejaVu Sans, which is
/// among the widest that a browser falls back on.
pub fn text_width(text: &str) -> f32 {
    let mut ruler = Ruler::default();
    ruler.add(text);
    ruler.width()
}

/// The [`text_width`] of a text that grows, without measuring its start again.
#[derive(Clone, Copy, Default)]
pub struct Ruler {
    ems: f32,
}

impl Ruler {
    pub fn add(&mut self, text: &str) {
        for character in text.chars() {
            self.ems += match character {
                'i' | 'j' | 'l' | 'I' | '.' | ',' | ':' | ';' | '\'' | '|' | ' ' => 0.33,
                'f' | 'r' | 't' | '!' | '(' | ')' | '[' | ']' | '-' => 0.42,
                'm' | 'w' | 'M' | 'W' | '%' | '@' => 0.99,
                'a'..='z' | '0'..='9' | '{' | '}' | '_' => 0.64,
                'A'..='Z' => 0.76,
                '\u{2e80}'.. => 1.05,
                _ => 0.84,
            };
        }
    }

    pub fn width(self) -> f32 {
        self.ems * TEXT
    }
}

/// `f32::clamp` can panic, and its message would bring the printing of floats into the page.
pub fn clamped(value: f32, least: f32, most: f32) -> f32 {
    value.max(least).min(most)
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Shape {
    /// With a large enough `radius` this is a pill or a circle.
    Box {
        corner: Point,
        size: Size,
        radius: f32,
        paint: Paint,
    },
    Path {
        segments: Vec<Segment>,
        paint: Paint,
    },
    Text(Text),
}

/// Something that several panels show, so that pointing at it in one lights it in all.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Topic {
    State(usize),
    /// A state of the user's automaton, where the trees hold copies of it.
    Original(usize),
    /// The place in the word after this many letters.
    Position(usize),
    /// A dot of the runs picture.
    Visit {
        letters: usize,
        state: usize,
    },
    /// A state of the deterministic automaton.
    Output(usize),
    /// All the edges from one state to another.
    Edge(usize, usize),
    /// A Streett pair, counted from 1, of one of the trees.
    Pair {
        tree: usize,
        index: u32,
    },
    /// A node by its identity, which survives renaming.
    Node {
        tree: usize,
        identity: u32,
    },
    Name {
        tree: usize,
        name: u32,
    },
    /// A bucket, counted from 1.
    Bucket {
        tree: usize,
        bucket: u32,
    },
    /// A path of the ITS.
    Path {
        tree: usize,
        indices: Vec<u32>,
    },
}

/// Shapes that move together. Their coordinates are relative to `at`.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Item {
    /// Unique in a scene, and the same for the same thing in the next: the page animates by it.
    pub key: String,
    pub at: Point,
    pub shapes: Vec<Shape>,
    /// What pointing at or clicking this item refers to.
    pub topic: Option<Topic>,
    /// A tooltip, which screen readers also read.
    pub title: Option<String>,
}

impl Item {
    pub fn new(key: impl Into<String>, at: Point, shapes: Vec<Shape>) -> Self {
        Item { key: key.into(), at, shapes, topic: None, title: None }
    }

    pub fn about(self, topic: Topic, title: impl Into<String>) -> Self {
        Item { topic: Some(topic), title: Some(title.into()), ..self }
    }
}

/// A picture from the origin to `size`, with y growing downwards. Later items lie on top.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Scene {
    pub size: Size,
    pub items: Vec<Item>,
}

impl Scene {
    /// Adds `other` with its origin at `at`, and grows to hold it. `prefix` keeps its keys apart.
    pub fn place(&mut self, prefix: &str, other: Scene, at: Point) {
        self.size.width = self.size.width.max(at.x + other.size.width);
        self.size.height = self.size.height.max(at.y + other.size.height);
        self.items.extend(other.items.into_iter().map(|item| Item {
            key: format!("{prefix}{}", item.key),
            at: point(at.x + item.at.x, at.y + item.at.y),
            ..item
        }));
    }
}
