//! Figures as files. Each says so if its construction may be wrong.

use crate::construction::Method;
use crate::draw::caption::captioned;
use crate::draw::graph::{Graph, graph_scene, placed_scene};
use crate::draw::scene::{Point, Scene, point, size};
use crate::draw::strip::{self, MOST_LETTERS, word_strip};
use crate::draw::svg::to_svg;
use crate::draw::tikz::try_to_tikz;
use crate::draw::tree::TreeFigure;
use crate::error::{Error, Result};
use crate::explorer::screen::{Panel, Screen, View};
use crate::explorer::stepping::acceptance::AcceptanceInFull;
use crate::explorer::stepping::input::drawn_automaton;
use crate::explorer::stepping::its::ItsView;
use crate::explorer::stepping::runs::{RunsChoices, with_runs_figure};
use crate::explorer::stepping::tree::{TreeChoices, tree_scene};
use crate::explorer::stepping::{Cursor, Frame, Instance};
use serde::{Deserialize, Serialize};
use std::rc::Rc;

const RUNS_WIDTH: f32 = 900.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Medium {
    Svg,
    /// SVG, which the browser then paints.
    Png,
    Tikz,
    Hoa,
    Dot,
}

impl Medium {
    pub fn title(self) -> &'static str {
        ["SVG", "PNG", "TikZ", "HOA", "DOT"][self as usize]
    }

    pub fn extension(self) -> &'static str {
        ["svg", "png", "tex", "hoa", "dot"][self as usize]
    }

    pub(super) fn render(self, scene: Scene, warning: Option<&str>) -> Result<String> {
        let scene = warning.into_iter().fold(scene, captioned);
        if self == Medium::Tikz { try_to_tikz(&scene) } else { Ok(to_svg(&scene)) }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Figure {
    Tree,
    Runs,
    Its,
    Input,
    /// Every tree along the word.
    Strip,
}

impl Figure {
    /// The name of its file.
    pub fn stem(self) -> &'static str {
        ["tree", "runs", "its", "input", "word"][self as usize]
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct File {
    pub stem: String,
    pub medium: Medium,
    pub text: String,
    /// What it has that the screen does not.
    pub remark: Option<String>,
}

/// One figure as the page shows it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Shot {
    figure: Figure,
    word: String,
    cursor: Cursor,
    /// A second construction that stands beside the first, and where it is.
    beside: Option<(Method, Cursor)>,
    screen: Screen,
    /// Where the user has put the input's states, if that drawing is the one on the screen.
    places: Vec<Point>,
}

impl Shot {
    pub fn of(
        figure: Figure,
        own: &Frame,
        beside: Option<&Frame>,
        screen: &Screen,
        places: &[Point],
    ) -> Self {
        Shot {
            figure,
            word: own.word_text(),
            cursor: own.cursor,
            beside: beside.map(|frame| (frame.instance.method, frame.cursor)),
            screen: screen.clone(),
            places: if screen.view == View::Edit { places.into() } else { Vec::new() },
        }
    }

    pub fn export(&self, instance: &Rc<Instance>, medium: Medium) -> Result<File> {
        let at = |instance: &Rc<Instance>, cursor| {
            Frame::start(instance, instance.read_word(&self.word)?).at(cursor)
        };
        let own = at(instance, self.cursor)?;
        let text = match self.beside.filter(|_| self.figure != Figure::Input) {
            Some((method, cursor)) => {
                let other = at(&Instance::new(&instance.document, method)?, cursor)?;
                medium.render(self.side_by_side(&own, &other)?, None)?
            }
            None => medium
                .render(self.scene(&own, &self.screen)?, instance.method.warning().as_deref())?,
        };
        Ok(File { stem: self.figure.stem().into(), medium, text, remark: None })
    }

    /// In the screen's order, each under the name of its construction.
    fn side_by_side(&self, own: &Frame, other: &Frame) -> Result<Scene> {
        // What is selected or followed is in the first construction alone.
        let mut plain = self.screen.clone();
        plain.forget_selection();
        let mut sides = [(own, &self.screen), (other, &plain)];
        if self.screen.view == View::Compare {
            sides.reverse();
        }
        let mut scenes = Vec::new();
        for (frame, screen) in sides {
            let method = frame.instance.method;
            if self.figure == Figure::Its && !frame.instance.terms().has_spines {
                continue;
            }
            let scene = method
                .warning()
                .iter()
                .fold(self.scene(frame, screen)?, |scene, warning| captioned(scene, warning));
            scenes.push((method.title(), scene));
        }
        Ok(strip::strip(scenes))
    }

    fn input(&self, instance: &Rc<Instance>) -> Result<Scene> {
        // The editor draws the user's own automaton, whatever the construction converts it to.
        let is_placed = !self.places.is_empty();
        let instance = if is_placed {
            &Instance::new(&instance.document, Method::default())?
        } else {
            instance
        };
        let AcceptanceInFull { state_marks, lines } = AcceptanceInFull::of(instance)?;
        let graph = Graph::of(drawn_automaton(instance), state_marks)?;
        let scene = if is_placed && self.places.len() == graph.states.len() {
            placed_scene(&graph, &self.places)
        } else {
            graph_scene(&graph, size(800.0, 480.0))
        };
        Ok(lines.iter().fold(scene, |scene, line| captioned(scene, line)))
    }

    fn scene(&self, frame: &Frame, screen: &Screen) -> Result<Scene> {
        let instance = &frame.instance;
        let Screen { labels, focus, selected, .. } = screen.clone();
        match self.figure {
            Figure::Tree => {
                Ok(tree_scene(frame, &TreeChoices { labels, focus, ..TreeChoices::default() }))
            }
            Figure::Runs => {
                let all_names = screen.panel == Panel::Names;
                let choices = RunsChoices { focus, selected, all_names, hides_answers: false };
                with_runs_figure(frame, &choices, RUNS_WIDTH, |figure, sentence| {
                    let mut scene = Scene::default();
                    scene.place("", figure.scene(), point(8.0, 8.0));
                    captioned(scene, sentence)
                })
            }
            Figure::Input => self.input(instance),
            Figure::Its if instance.terms().has_spines => {
                Ok(ItsView::new(instance, screen.its_tree).whole(&frame.snapshot))
            }
            Figure::Its => Err(Error::input("only Streett trees have an ITS")),
            Figure::Strip => strip_of(frame, TreeFigure { labels, ..instance.figure() }),
        }
    }
}

/// To the end of a finite word, and along an infinite one until a tree repeats.
fn strip_of(frame: &Frame, figure: TreeFigure) -> Result<Scene> {
    let repeating = frame.verdict().and_then(|verdict| verdict.repeating());
    let shown = frame.end().min(MOST_LETTERS);
    let letters: Vec<_> = (0..shown).map_while(|at| frame.word.letter(at).cloned()).collect();
    let noun = frame.instance.terms().noun;
    let ending = match repeating {
        _ if shown < frame.end() => {
            format!("These are the first {shown} of {} letters.", frame.end())
        }
        Some(round) if round.start == 0 => {
            format!("The last {noun} is the first again, and from there on they repeat.")
        }
        Some(round) => format!(
            "The last {noun} is that after letter {} again, and from there on they repeat.",
            round.start
        ),
        None => String::new(),
    };
    Ok(captioned(word_strip(figure, &letters)?, &ending))
}
