//! The state graph of an automaton.
//!
//! - [`graph_scene`] is the full view, with every label whole, and [`nested_scene`] the same with
//!   a picture inside each state.
//! - [`SteppingView`] fits a given room, and labels a few edges at a time.
//! - [`layout`] and [`route`] serve the editor, where the user moves the states.
//! - [`lit`] restyles any of these.

mod abbreviation;
mod canvas;
mod drawing;
mod excerpt;
mod extract;
mod fitted;
mod full;
mod labelling;
mod layered;
mod layout;
mod model;
mod router;
mod seating;
mod shapes;
mod stepping;
#[cfg(test)]
mod tests;
mod text;

pub use abbreviation::abbreviated;
pub use excerpt::Excerpt;
pub use extract::{StateMarks, Transition, arrows_from, neighbourhood, transitions};
pub use full::{graph_scene, nested_scene};
pub use layout::layout;
pub use model::Graph;
pub use shapes::{Light, lit, placed_scene, route};
pub use stepping::{Picture, SteppingView};
pub use text::label_lines;
