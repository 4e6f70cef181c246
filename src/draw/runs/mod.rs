//! The runs picture: the word, the runs of the input on it, and the colours of the names, in the
//! same columns. A column is a number of letters read, and each letter stands between two.

mod dag;
mod overlay;
mod rows;
mod timeline;
mod word;

pub use overlay::{Overlay, Stroke, StrokeKind, WhyGreen, set_name};
pub use rows::{Row, label_width};

use super::scene::{Ink, Item, Paint, Scene, Shape, point, size, text_width};
use crate::automaton::Word;
use crate::construction::{Construction, Snapshot};
use std::ops::Range;
use std::rc::Rc;

const LEAST_PITCH: f32 = 42.0;
/// On a phone the columns move closer, so that a whole round of a node stays in view.
const NARROW: f32 = 500.0;
const LEAST_NARROW_PITCH: f32 = 26.0;
/// Room on both sides of the columns.
const SIDE: f32 = 20.0;

/// The distance between columns that leaves room for each of these letters, in a figure this wide.
pub fn pitch<'a>(letters: impl IntoIterator<Item = &'a String>, width: f32) -> f32 {
    let least = if width < NARROW { LEAST_NARROW_PITCH } else { LEAST_PITCH };
    letters.into_iter().map(|letter| text_width(letter) + 16.0).fold(least, f32::max).ceil()
}

pub struct RunsFigure<'a> {
    pub construction: &'a dyn Construction,
    pub captions: &'a [String],
    pub word: &'a Word,
    /// The letters read before the first column.
    pub first: usize,
    /// What to write for each letter from there on.
    pub letters: &'a [String],
    /// The trees in the columns up to the current one, which is the last of these.
    pub snapshots: &'a [Rc<Snapshot>],
    /// The letters over which the construction's states repeat.
    pub repeating: Option<Range<usize>>,
    pub timeline: &'a [Row],
    pub overlay: &'a Overlay,
    /// From [`label_width`].
    pub left: f32,
    /// From [`pitch`].
    pub pitch: f32,
}

/// How many letters fit in `width`.
pub fn letters_that_fit(width: f32, left: f32, pitch: f32) -> usize {
    (((width - left - 2.0 * SIDE) / pitch) as usize).max(2)
}

impl RunsFigure<'_> {
    /// The word, the runs and the timeline, each as wide as the others. Rows of the timeline that
    /// are far from `in_view`, which counts from the top of the runs, only take their room.
    pub fn parts(&self, in_view: Range<f32>) -> [Scene; 3] {
        let runs = self.dag_scene();
        let above = runs.size.height;
        [self.word_scene(), runs, self.timeline_scene(in_view.start - above..in_view.end - above)]
    }

    /// The three parts, one under the other.
    pub fn scene(&self) -> Scene {
        let mut scene = Scene::default();
        for (prefix, part) in
            ["word", "runs", "timeline"].into_iter().zip(self.parts(0.0..f32::MAX))
        {
            scene.place(prefix, part, point(0.0, scene.size.height));
        }
        scene
    }

    /// The letters read in the current column.
    fn here(&self) -> usize {
        self.first + self.snapshots.len() - 1
    }

    fn last(&self) -> usize {
        self.first + self.letters.len()
    }

    fn columns(&self) -> impl Iterator<Item = (usize, &Snapshot)> {
        (self.first..).zip(self.snapshots.iter().map(|snapshot| &**snapshot))
    }

    fn x(&self, letters: usize) -> f32 {
        self.left + SIDE + (letters - self.first) as f32 * self.pitch
    }

    /// A part that so far has only the band of the current column.
    fn part(&self, height: f32, band: Range<f32>) -> Scene {
        let shape = Shape::Box {
            corner: point(-11.0, band.start),
            size: size(22.0, band.end - band.start),
            radius: 0.0,
            paint: Paint::fill(Ink::Bucket(3)),
        };
        Scene {
            size: size(self.x(self.last()) + SIDE, height),
            items: vec![Item::new("here", point(self.x(self.here()), 0.0), vec![shape])],
        }
    }
}
