//! The figure of some states of one automaton. Layout is slow, so it is kept while they stay the same.

use super::extract::StateMarks;
use super::full::graph_scene;
use super::model::Graph;
use crate::automaton::{Automaton, State};
use crate::draw::scene::{Scene, Size};
use crate::error::Result;

pub struct Excerpt {
    room: Size,
    shown: Vec<State>,
    scene: Scene,
}

impl Excerpt {
    pub fn within(room: Size) -> Self {
        Excerpt { room, shown: Vec::new(), scene: Scene::default() }
    }

    /// `shown` is in increasing order, and `automaton` is the same in every call.
    pub fn scene(&mut self, automaton: &Automaton, shown: Vec<State>) -> Result<&Scene> {
        if self.shown != shown {
            let graph = Graph::part(automaton, &shown, StateMarks::All)?;
            (self.scene, self.shown) = (graph_scene(&graph, self.room), shown);
        }
        Ok(&self.scene)
    }
}
