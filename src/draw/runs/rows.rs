//! The rows of the runs picture, and their names at its left.

use crate::automaton::{Kind, StreettForm};
use crate::construction::{Construction, Name};
use crate::draw::scene::{Anchor, Point, Text, text_width};

/// A row of the timeline.
#[derive(Clone, Debug, PartialEq)]
pub enum Row {
    /// The colours of the node with this name in this tree. A name that is absent has none.
    Name(usize, Name),
    /// The colours of the root, where nodes have no names.
    Root,
    /// A title, and a text for each column up to the current one.
    Numbers(&'static str, Vec<String>),
    /// Keeps the figure's height while it has few rows.
    Blank,
}

/// The room that the names of the rows need.
pub fn label_width(construction: &dyn Construction, captions: &[String]) -> f32 {
    let names = captions.iter().map(|caption| text_width(caption)).fold(0.0, f32::max);
    let trees = construction.form().conditions.len();
    let timeline = text_width(if trees > 1 { "name 00·00" } else { "word, loop" });
    (names + tag_width(construction.form())).max(timeline).ceil() + 4.0
}

/// The room for the names of the sets that a state is in.
fn tag_width(form: &StreettForm) -> f32 {
    let widest = if form.kind == Kind::Buchi { " F" } else { " G1 B1" };
    text_width(widest) + 4.0
}

pub fn row_label(text: &str) -> Text {
    Text::new(Point::default(), text).anchor(Anchor::Start)
}
