//! What the page shows of the whole automaton at one moment: a part of it, a path and a search.

use super::built::Deterministic;
use crate::analysis::{accepts, some_run};
use crate::automaton::{Bits, Marks, Set, State, Word};
use crate::construction::prose::numbered_states;
use crate::draw::graph::{StateMarks, arrows_from, neighbourhood};
use crate::draw::scene::{Scene, Topic};
use crate::error::Result;
use crate::explorer::document::letters::{Letters, word_for_reading};
use crate::explorer::screen::StateStyle;
use crate::format::{read_word, write_word};
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// Past these, only the neighbourhood of one state is drawn.
const MOST_DRAWN: (usize, usize) = (24, 60);
const NEIGHBOURS: usize = 10;
const MOST_MATCHES: usize = 40;
const MOST_TABLE_ROWS: usize = 200;
const LONGEST_PATH: usize = 64;

/// What the page wants to see.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Query {
    pub word: String,
    pub letters: usize,
    /// A state to describe in place of the current one.
    pub chosen: Option<usize>,
    /// While the list is shown: a state's number, or part of its tree.
    pub search: Option<String>,
    pub style: StateStyle,
}

/// Trees against letters, as homework is written.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Table {
    pub letters: Vec<String>,
    /// For each state from 0.
    pub rows: Vec<TableRow>,
    pub is_cut: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct TableRow {
    pub tree: String,
    /// Empty under parity, whose priorities are on the edges.
    pub marks: String,
    /// On each letter, with any priority.
    pub successors: Vec<String>,
}

/// The loop that an infinite word ends in.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Lasso {
    pub cycle: Vec<usize>,
    pub is_accepted: bool,
    pub reason: String,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Excerpt {
    /// Its states have [`Topic::Output`].
    pub scene: Scene,
    pub is_whole: bool,
    pub has_trees: bool,
    pub table: Table,
    /// The last states on the word's path, up to the current one.
    pub path: Vec<usize>,
    pub lasso: Option<Lasso>,
    /// The chosen state, or else the current one.
    pub state: usize,
    /// Its tree, drawn and in the notation.
    pub tree: Option<(Scene, String)>,
    pub shortest_word: String,
    /// The letters on each edge out of it, and the target.
    pub edges: Vec<(String, usize)>,
    /// The first states that match the search, with their trees or else their words.
    pub matches: Option<Vec<(usize, String)>>,
    pub has_more_matches: bool,
}

impl Excerpt {
    /// What of this answer to `asked` also answers `wanted`. A state's picture, tree and edges
    /// are true whatever the word.
    pub fn narrowed(self: &Rc<Self>, asked: &Query, wanted: &Query) -> Option<Rc<Self>> {
        if asked == wanted {
            return Some(Rc::clone(self));
        }
        if asked.style != wanted.style {
            return None;
        }
        let mut rest = (**self).clone();
        if asked.word != wanted.word {
            rest.lasso = None;
        }
        if asked.word != wanted.word || asked.letters != wanted.letters {
            rest.path.clear();
        }
        if asked.search != wanted.search {
            rest.matches = None;
        }
        Some(Rc::new(rest))
    }
}

impl Deterministic {
    pub fn excerpt(&mut self, query: &Query) -> Result<Excerpt> {
        let with_trees =
            (query.style == StateStyle::Trees).then(|| self.scene_with_trees().cloned()).flatten();
        let automaton = &self.automaton;
        let word = read_word(&query.word, &automaton.alphabet)?;
        let mut path = automaton.initial.clone();
        for letter in (0..query.letters).map_while(|position| word.letter(position)) {
            path.extend(
                path.last()
                    .and_then(|&state| automaton.edges_on(state, letter).next())
                    .map(|edge| edge.to),
            );
        }
        let chosen = query.chosen.filter(|&state| state < automaton.state_count()).map(State::new);
        let state = chosen.or(path.last().copied()).unwrap_or_default();
        let has_trees = with_trees.is_some();
        let is_whole = has_trees
            || automaton.state_count() <= MOST_DRAWN.0 && automaton.edge_count() <= MOST_DRAWN.1;
        let mut scene = match with_trees {
            Some(scene) => scene,
            None if is_whole => {
                self.drawing.scene(automaton, automaton.states().collect())?.clone()
            }
            None => {
                self.drawing.scene(automaton, neighbourhood(automaton, state, NEIGHBOURS))?.clone()
            }
        };
        for item in &mut scene.items {
            if let Some(Topic::State(state)) = item.topic {
                item.topic = Some(Topic::Output(state));
            }
        }
        let mut matches = query.search.as_deref().map(|search| self.search(search.trim()));
        let has_more_matches = matches.as_ref().is_some_and(|found| found.len() > MOST_MATCHES);
        if let Some(found) = &mut matches {
            found.truncate(MOST_MATCHES);
        }
        let lasso = self.lasso(&word, is_whole && query.style != StateStyle::Table);
        let tree = self.tree_of(state).map(|(instance, trees)| {
            (instance.figure().scene(&trees), instance.construction().notation(&trees))
        });
        let edges = arrows_from(automaton, state).into_iter().take(MOST_MATCHES);
        Ok(Excerpt {
            scene,
            is_whole,
            has_trees,
            table: if query.style == StateStyle::Table { self.table() } else { Table::default() },
            path: path[path.len().saturating_sub(LONGEST_PATH)..]
                .iter()
                .map(|state| state.index())
                .collect(),
            lasso,
            state: state.index(),
            tree,
            shortest_word: write_word(&self.word_to(state), &automaton.alphabet),
            edges: edges.map(|(to, letters)| (letters, to.index())).collect(),
            matches,
            has_more_matches,
        })
    }

    fn described(&self, state: State) -> String {
        self.notation_of(state)
            .unwrap_or_else(|| word_for_reading(&self.word_to(state), &self.automaton.alphabet))
    }

    /// One more match than is listed, if there is one.
    fn search(&self, search: &str) -> Vec<(usize, String)> {
        let from = search.parse::<usize>().ok();
        let states = self.automaton.states().skip(from.unwrap_or(0));
        let described = states.map(|state| (state.index(), self.described(state)));
        described
            .filter(|(_, text)| from.is_some() || text.contains(search))
            .take(MOST_MATCHES + 1)
            .collect()
    }

    fn table(&self) -> Table {
        let automaton = &self.automaton;
        let source =
            self.instance.as_ref().map_or(automaton, |instance| &instance.form().automaton);
        let keys = &Letters::of(source).keypad(source, &(0..source.state_count()).collect()).keys;
        let row = |state| {
            let cell = |letter| {
                let edge = automaton.edges_on(state, letter).next()?;
                let priority =
                    automaton.marks(edge.marks).iter().next().filter(|_| self.is_parity());
                Some(format!(
                    "{}{}",
                    edge.to.0,
                    priority.map(|priority| format!(" {{{priority}}}")).unwrap_or_default()
                ))
            };
            let (is_ringed, marks) = StateMarks::All.of(automaton, state);
            TableRow {
                tree: self.described(state),
                marks: if is_ringed { "accepting".into() } else { marks },
                successors: keys.iter().map(|key| cell(&key.letter).unwrap_or_default()).collect(),
            }
        };
        Table {
            letters: keys.iter().map(|key| key.caption.clone()).collect(),
            rows: automaton.states().take(MOST_TABLE_ROWS).map(row).collect(),
            is_cut: automaton.state_count() > MOST_TABLE_ROWS,
        }
    }

    fn lasso(&self, word: &Word, is_drawn: bool) -> Option<Lasso> {
        let run = some_run(&self.automaton, word).ok()??;
        let seen: Marks = run.cycle_marks.iter().flat_map(Marks::iter).collect();
        let cycle: Vec<usize> = run.cycle.iter().map(|state| state.index()).collect();
        let states = numbered_states(&Vec::from_iter(Bits::of(cycle.iter().copied()).iter()));
        let is_accepted = accepts(&self.automaton, word).ok()?.is_some();
        let reason = format!(
            "The word ends in the {}loop through {states}: {}, so {} {}.",
            if is_drawn { "blue " } else { "" },
            self.what_marks_say(&seen)?,
            if self.complement { "the complement" } else { "this automaton" },
            if is_accepted { "accepts" } else { "rejects" }
        );
        Some(Lasso { cycle, is_accepted, reason })
    }

    /// Of a loop on which the marks `seen` recur.
    fn what_marks_say(&self, seen: &Marks) -> Option<String> {
        if self.is_parity() {
            let least = seen.iter().next()?;
            let parity = if least % 2 == 0 { "even" } else { "odd" };
            return Some(format!("its least priority is {least}, which is {parity}"));
        }
        if self.automaton.acceptance.sets == 1 {
            return Some(format!(
                "it has {} green state",
                if seen.is_empty() { "no" } else { "a" }
            ));
        }
        let (needed, spoiling) =
            if self.is_exchanged() { ("lost", "green") } else { ("green", "lost") };
        let needed_set = |pair: usize| self.green_set(pair) ^ u32::from(self.is_exchanged());
        let met: Vec<usize> =
            (0..self.pair_names.len()).filter(|&pair| seen.contains(needed_set(pair))).collect();
        Some(match met.iter().find(|&&pair| !seen.contains(needed_set(pair) ^ 1)) {
            Some(&pair) => {
                format!("{} is {needed} on it, and never {spoiling}", self.pair_title(pair))
            }
            None if met.is_empty() => format!("no name is {needed} on it"),
            None => format!("every name that is {needed} on it is also {spoiling} on it"),
        })
    }
}
