//! The whole deterministic automaton, which stays in the worker and answers questions there.

use super::explain::{count, set};
use super::{Document, Medium};
use crate::automaton::{Automaton, Letter, State, Word};
use crate::determinize::{Output, Progress, Settings, determinize};
use crate::draw::dot::write_dot;
use crate::draw::graph::{Graph, StateMarks, arrows_from, graph_scene, neighbourhood};
use crate::draw::scene::{Scene, Size};
use crate::error::{Error, Result};
use crate::format::{read_word, to_hoa_with_warning, with_propositions, write_word};
use crate::limits::Limits;
use crate::tree::{Colour, Construction, Forest, Options, Switch, notation};
use serde::{Deserialize, Serialize};
use std::rc::Rc;

const ROOM: Size = Size { width: 860.0, height: 500.0 };
/// Past these, only the neighbourhood of one state is drawn.
const MOST_DRAWN: (usize, usize) = (24, 60);
const NEIGHBOURS: usize = 10;
const MOST_MATCHES: usize = 40;
const MOST_PAIRS: usize = 200;

/// Which automaton to build.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Build {
    pub output: Output,
    pub complement: bool,
}

impl Build {
    pub fn settings(self, options: Options, limit: usize) -> Settings {
        Settings {
            output: self.output,
            complement: self.complement,
            // Compact mode chooses its own trees.
            options: if self.output == Output::Compact { Options::default() } else { options },
            limits: Limits { states: limit, ..Limits::default() },
        }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Summary {
    pub states: usize,
    pub edges: usize,
    pub acceptance: String,
    /// A title and a description for each pair or priority.
    pub pairs: Vec<(String, String)>,
}

/// What the page wants to see.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Question {
    pub word: String,
    pub letters: usize,
    /// A state to describe in place of the current one.
    pub chosen: Option<usize>,
    /// While the list is shown: a state's number, or part of its tree.
    pub search: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Look {
    pub scene: Scene,
    pub is_whole: bool,
    /// The last states on the word's path, up to the current one.
    pub path: Vec<usize>,
    /// The chosen state, or else the current one.
    pub state: usize,
    pub shortest_word: String,
    /// The letters on each edge out of it, and the target.
    pub edges: Vec<(String, usize)>,
    /// The first states that match the search, with their trees or else their words.
    pub matches: Vec<(usize, String)>,
    pub has_more_matches: bool,
}

pub struct Whole {
    document: Document,
    settings: Settings,
    automaton: Automaton,
    construction: Construction,
    /// For each state but the first, the state and letter before it on a shortest word.
    reached_by: Vec<Option<(State, Letter)>>,
    drawn: Option<(Vec<State>, Scene)>,
}

impl Whole {
    pub fn build(
        document: Document,
        settings: Settings,
        progress: &mut dyn FnMut(Progress),
    ) -> Result<Self> {
        let automaton = determinize(document.input(), &settings, progress)?;
        let letters: Vec<Letter> =
            automaton.labels.iter().map(|label| automaton.alphabet.representative(label)).collect();
        let mut reached_by = vec![None; automaton.state_count()];
        let mut queue = std::collections::VecDeque::from_iter(automaton.initial.iter().copied());
        while let Some(state) = queue.pop_front() {
            for edge in automaton.edges_from(state) {
                if !automaton.initial.contains(&edge.to) && reached_by[edge.to.index()].is_none() {
                    reached_by[edge.to.index()] =
                        Some((state, letters[edge.label.index()].clone()));
                    queue.push_back(edge.to);
                }
            }
        }
        let construction = Construction::new(Rc::clone(&document.form), settings.options);
        Ok(Whole { document, settings, automaton, construction, reached_by, drawn: None })
    }

    pub fn summary(&mut self) -> Summary {
        Summary {
            states: self.automaton.state_count(),
            edges: self.automaton.edge_count(),
            acceptance: self.automaton.acceptance.name().unwrap_or_default().into(),
            pairs: if self.settings.output == Output::Rabin {
                self.pairs()
            } else {
                self.priorities()
            },
        }
    }

    fn pairs(&mut self) -> Vec<(String, String)> {
        let pairs = (self.automaton.acceptance.sets / 2).min(MOST_PAIRS as u32);
        let green_first =
            self.settings.options.as_printed.has(Switch::C6) != self.settings.complement;
        let green_set = |pair: u32| 2 * pair + u32::from(!green_first);
        let describe = |pair: u32| {
            let marked = |set| {
                self.automaton
                    .states()
                    .filter(|&state| self.automaton.marks_of_state(state).contains(set))
                    .collect::<Vec<_>>()
            };
            let (green, red) = (marked(green_set(pair)), marked(green_set(pair) ^ 1));
            // Pairs are in the order of their names, as are the green names of any one tree.
            let name = green.first().and_then(|&state| {
                let rank = (0..pair)
                    .filter(|&earlier| {
                        self.automaton.marks_of_state(state).contains(green_set(earlier))
                    })
                    .count();
                self.green_names(state).into_iter().nth(rank)
            });
            let numbers = |states: &[State]| set(states.iter().map(|state| state.0));
            let title = format!(
                "Pair {}{}",
                pair + 1,
                name.map(|name| format!(": {name}")).unwrap_or_default()
            );
            (title, format!("Green in {}. Red or absent in {}.", numbers(&green), numbers(&red)))
        };
        (0..pairs).map(describe).collect()
    }

    fn green_names(&mut self, state: State) -> Vec<String> {
        let forest = self.forest_of(state).unwrap_or_default();
        let mut names = Vec::new();
        for (number, tree) in forest.iter().enumerate() {
            let green =
                tree.preorder().map(|node| &tree[node]).filter(|node| node.colour == Colour::Green);
            names.extend(green.filter_map(|node| Some((number, node.name?))));
        }
        names.sort_unstable();
        names.dedup();
        let in_words = |(tree, name)| {
            if forest.len() > 1 {
                format!("name {name} of tree {}", tree + 1)
            } else {
                format!("name {name}")
            }
        };
        names.into_iter().map(in_words).collect()
    }

    fn priorities(&self) -> Vec<(String, String)> {
        let mut edges = vec![0; self.automaton.acceptance.sets as usize];
        for state in self.automaton.states() {
            for edge in self.automaton.edges_from(state) {
                self.automaton
                    .marks_on(state, edge)
                    .iter()
                    .for_each(|priority| edges[priority as usize] += 1);
            }
        }
        let describe = |(priority, &edges): (usize, &usize)| {
            let verdict = if priority % 2 == 0 { "Accepts" } else { "Rejects" };
            (
                format!("Priority {priority}"),
                format!(
                    "{verdict} if it is the least seen again and again. On {}.",
                    count(edges, "edge")
                ),
            )
        };
        edges.iter().enumerate().take(MOST_PAIRS).map(describe).collect()
    }

    pub fn look(&mut self, question: &Question) -> Result<Look> {
        const LONGEST_PATH: usize = 64;
        let automaton = &self.automaton;
        let word = read_word(&question.word, &automaton.alphabet)?;
        let mut path = automaton.initial.clone();
        for letter in (0..question.letters).map_while(|position| word.letter(position)) {
            path.extend(
                path.last()
                    .and_then(|&state| automaton.edges_on(state, letter).next())
                    .map(|edge| edge.to),
            );
        }
        let chosen =
            question.chosen.filter(|&state| state < automaton.state_count()).map(State::new);
        let state = chosen.or(path.last().copied()).unwrap_or_default();
        let is_whole =
            automaton.state_count() <= MOST_DRAWN.0 && automaton.edge_count() <= MOST_DRAWN.1;
        let shown = if is_whole {
            automaton.states().collect()
        } else {
            neighbourhood(automaton, state, NEIGHBOURS)
        };
        let scene = match self.drawn.take().filter(|(drawn, _)| *drawn == shown) {
            Some((_, scene)) => scene,
            None => graph_scene(&Graph::part(automaton, &shown, StateMarks::RingsOnly)?, ROOM),
        };
        self.drawn = Some((shown, scene.clone()));
        let mut matches = question
            .search
            .as_deref()
            .map(|search| self.search(search.trim()))
            .transpose()?
            .unwrap_or_default();
        let has_more_matches = matches.len() > MOST_MATCHES;
        matches.truncate(MOST_MATCHES);
        Ok(Look {
            scene,
            is_whole,
            path: path[path.len().saturating_sub(LONGEST_PATH)..]
                .iter()
                .map(|state| state.index())
                .collect(),
            state: state.index(),
            shortest_word: write_word(&self.word_to(state), &self.automaton.alphabet),
            edges: arrows_from(&self.automaton, state)
                .into_iter()
                .take(MOST_MATCHES)
                .map(|(to, letters)| (letters, to.index()))
                .collect(),
            matches,
            has_more_matches,
        })
    }

    fn word_to(&self, state: State) -> Word {
        let steps = std::iter::successors(self.reached_by[state.index()].as_ref(), |(from, _)| {
            self.reached_by[from.index()].as_ref()
        });
        let mut prefix: Vec<Letter> = steps.map(|(_, letter)| letter.clone()).collect();
        prefix.reverse();
        Word { prefix, cycle: Vec::new() }
    }

    fn forest_of(&mut self, state: State) -> Result<Forest> {
        let mut forest = self.construction.first_forest();
        for letter in &self.word_to(state).prefix {
            self.construction.read(&mut forest, letter, &mut ())?;
        }
        Ok(forest)
    }

    /// One more match than is listed, if there is one.
    fn search(&mut self, search: &str) -> Result<Vec<(usize, String)>> {
        let from = search.parse::<usize>().ok();
        let mut matches = Vec::new();
        for state in self.automaton.states().skip(from.unwrap_or(0)) {
            let text = match self.settings.output {
                Output::Compact => write_word(&self.word_to(state), &self.automaton.alphabet),
                _ => notation(&self.forest_of(state)?, &self.document.form.automaton),
            };
            if from.is_some() || text.contains(search) {
                matches.push((state.index(), text));
            }
            if matches.len() > MOST_MATCHES {
                break;
            }
        }
        Ok(matches)
    }

    pub fn file(&self, medium: Medium, progress: &mut dyn FnMut(Progress)) -> Result<String> {
        let warning = self.settings.options.as_printed.warning();
        match medium {
            Medium::Hoa if self.automaton.alphabet.is_named() => {
                // Over propositions there are valuations that are no letter, and they need edges too.
                let complete = determinize(
                    &*with_propositions(self.document.input())?,
                    &self.settings,
                    progress,
                )?;
                to_hoa_with_warning(&complete, warning.as_deref())
            }
            Medium::Hoa => to_hoa_with_warning(&self.automaton, warning.as_deref()),
            Medium::Dot => {
                let mut dot = Vec::new();
                write_dot(&self.automaton, warning.as_deref(), &mut dot)
                    .map_err(|error| Error::limit(error.to_string()))?;
                Ok(String::from_utf8_lossy(&dot).into())
            }
            _ => Ok(medium.render(
                graph_scene(&Graph::of(&self.automaton, StateMarks::All)?, ROOM),
                warning.as_deref(),
            )),
        }
    }
}
