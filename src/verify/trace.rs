//! Holds the trees of another implementation against ours.

use super::notation::{Line, read_line, state_spellings};
use crate::automaton::Word;
use crate::construction::{
    Colour, Colouring, Construction, NodeId, Notation, ShownNode, Snapshot, state_list,
};
use crate::error::{Error, Place, Result};
use crate::format::write_letter;
use std::cmp::Ordering;

/// A tree with more nodes than this past those that are possible is no slip, and too large to draw.
const MOST_EXTRA_NODES: usize = 500;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum TraceCheck {
    /// All of this many lines are right. The word may go on.
    Agrees { lines: usize },
    Differs {
        /// Letters read before the first wrong tree.
        position: usize,
        /// Its line in the text, from 1.
        line: usize,
        /// The node of our tree to point at, if there is one.
        node: Option<NodeId>,
        sentence: String,
        /// The wrong tree, for drawing alone: its indices need not be the input's.
        theirs: Snapshot,
    },
}

/// `text` has the first tree and then a line for each letter of `word`. Blank lines and those that
/// start with `#` are passed over. A line may leave out its priority.
pub fn check_trace(construction: &dyn Construction, word: &Word, text: &str) -> Result<TraceCheck> {
    let automaton = &construction.form().automaton;
    let spellings = state_spellings(automaton);
    let text = text.trim_start_matches('\u{feff}').replace("\r\n", "\n");
    let lines = (1..).zip(text.split(['\n', '\r']));
    let lines = lines.filter(|(_, line)| !matches!(line.trim().chars().next(), None | Some('#')));
    let (mut state, mut position) = (construction.first(), 0);
    for (line, written) in lines {
        let Line { snapshot: theirs, priority } =
            read_line(written, line, construction.terms(), &spellings)?;
        let refuse = |message: String| Error::input(message).at(Place { line, column: 1 });
        let (trees, most_nodes) = (construction.form().conditions.len(), construction.most_nodes());
        if theirs.trees != trees {
            return Err(refuse(format!(
                "the trees on a line, joined by ` | `, should number {trees}, not {}",
                theirs.trees
            )));
        }
        if theirs.nodes.len() > most_nodes.saturating_add(MOST_EXTRA_NODES) {
            let nodes = theirs.nodes.len();
            return Err(refuse(format!(
                "this line has {nodes} nodes, and at most {most_nodes} are possible"
            )));
        }
        let mut when = String::from("Before any letter");
        if position > 0 {
            let letter = word.letter(position - 1).ok_or_else(|| {
                refuse(format!("this is the tree after letter {position}, which the word lacks"))
            })?;
            state = construction.next(&state, letter)?;
            when =
                format!("After letter {position} ({})", write_letter(letter, &automaton.alphabet));
        }
        let comparison =
            Comparison { construction, ours: &construction.snapshot(&state), theirs: &theirs };
        let in_trees = (0..trees).find_map(|tree| {
            let (node, how) = comparison.first_difference(tree)?;
            Some((node, if trees > 1 { format!("in tree {}, {how}", tree + 1) } else { how }))
        });
        let in_priority = match (construction.priority(&state), priority) {
            (Some(ours), Some(theirs)) if ours != theirs => {
                Some((None, format!("the priority should be {ours}, not {theirs}")))
            }
            (None, Some(_)) => Some((None, "there should be no priority".into())),
            _ => None,
        };
        if let Some((node, how)) = in_trees.or(in_priority) {
            let sentence = format!("{when}, {how}.");
            return Ok(TraceCheck::Differs { position, line, node, sentence, theirs });
        }
        position += 1;
    }
    if position == 0 {
        return Err(Error::input(
            "there is no tree here: give the first tree, then one for each letter",
        ));
    }
    Ok(TraceCheck::Agrees { lines: position })
}

struct Comparison<'a> {
    construction: &'a dyn Construction,
    ours: &'a Snapshot,
    theirs: &'a Snapshot,
}

impl Comparison<'_> {
    /// The trees before `tree` must agree.
    fn first_difference(&self, tree: usize) -> Option<(Option<NodeId>, String)> {
        let sides = [self.ours, self.theirs];
        let [our_nodes, their_nodes] = sides.map(|side| &side.nodes[side.tree(tree)]);
        let noun = self.construction.terms().noun;
        (0..our_nodes.len().max(their_nodes.len())).find_map(|at| {
            let (ours, theirs) = (our_nodes.get(at), their_nodes.get(at));
            // The lists agree up to here, so the node with the later parent is the deeper one, and
            // the other tree does not have it.
            match ours.map(|node| node.parent).cmp(&theirs.map(|node| node.parent)) {
                Ordering::Equal => {
                    let (ours, how) = (ours?, self.how_nodes_differ(ours?, theirs?)?);
                    Some((Some(ours.id), format!("{} {how}", called(ours))))
                }
                Ordering::Greater => {
                    let how = match ours?.parent.map(|parent| &self.ours.nodes[parent]) {
                        Some(parent) => format!("{} lacks a {}", called(parent), self.child(ours?)),
                        None => format!("the {noun} should not be empty"),
                    };
                    Some((Some(ours?.id), how))
                }
                Ordering::Less => {
                    Some(match theirs?.parent.map(|parent| &self.ours.nodes[parent]) {
                        Some(parent) => (
                            Some(parent.id),
                            format!("{} has an extra {}", called(parent), self.child(theirs?)),
                        ),
                        None => (None, format!("no run is left, so the {noun} should be empty")),
                    })
                }
            }
        })
    }

    /// A wrong index or set explains a wrong name or colour, so it is the one to report.
    fn how_nodes_differ(&self, ours: &ShownNode, theirs: &ShownNode) -> Option<String> {
        let colouring = match self.construction.terms().notation {
            Notation::Trees { colours, .. } => colours,
            Notation::PairOfSets => Colouring::Mark,
        };
        let colour = |node: &ShownNode| ["red", "yellow", "green"][node.colour as usize];
        match ours.index.zip(theirs.index) {
            Some((right, wrong)) if right != wrong => {
                return Some(format!("should have index {right}, not {wrong}"));
            }
            _ if ours.states != theirs.states => {
                return Some(format!("should hold {}, not {}", self.set(ours), self.set(theirs)));
            }
            _ => {}
        }
        let in_colour = match colouring {
            _ if ours.colour == theirs.colour => None,
            Colouring::Unwritten => None,
            Colouring::Letters => {
                Some(format!("should be {}, not {}", colour(ours), colour(theirs)))
            }
            _ if ours.colour == Colour::Green => {
                Some("should be green, which is written `!`".into())
            }
            _ => Some("should not be green".into()),
        };
        if ours.name == theirs.name {
            return in_colour;
        }
        let misnamed = format!("the trace calls it {}", called(theirs));
        Some(match in_colour {
            None => format!("is right but for its name: {misnamed}"),
            Some(in_colour) => format!("{in_colour}, and {misnamed}"),
        })
    }

    fn child(&self, node: &ShownNode) -> String {
        let index = node.index.map(|index| format!("index {index} and "));
        format!("child with {}the states {}", index.unwrap_or_default(), self.set(node))
    }

    fn set(&self, node: &ShownNode) -> String {
        format!("{{{}}}", state_list(&node.states, &self.construction.form().automaton))
    }
}

fn called(node: &ShownNode) -> String {
    match (node.name, node.parent) {
        (Some(name), _) => format!("node {name}"),
        (None, None) => "the first set".into(),
        (None, Some(_)) => "the second set".into(),
    }
}
