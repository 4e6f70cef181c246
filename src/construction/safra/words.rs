//! The rules in words, and a sentence for each event with its real values.

use super::step::Variant;
use crate::automaton::{Bits, Set};
use crate::construction::definition::Fact;
use crate::construction::event::Record;
use crate::construction::prose::{list, nodes, state_set, subject};
use crate::construction::terms::Entry;
use crate::construction::{
    Colour, Colouring, Event, EventKind, Notation, PhaseTerms, ShownNode, Snapshot, Terms,
};
use crate::order;

pub const MOVING_FIRST: Entry = Entry {
    title: "Safra",
    about: "A tree of sets, for Büchi automata. It gives a Rabin automaton.",
    caveat: None,
    is_for_streett: false,
};

pub const BRANCHING_FIRST: Entry = Entry {
    title: "Safra, branching first",
    about: "Safra's trees with Branch before Move, as many books have them.",
    ..MOVING_FIRST
};

pub const PITERMAN: Entry = Entry {
    title: "Piterman",
    about: "Safra's trees with nodes ranked by age. It gives a parity automaton.",
    ..MOVING_FIRST
};

const MOVE: PhaseTerms = PhaseTerms {
    id: "move",
    events: &[EventKind::Moved],
    title: "Move",
    gist: "States follow the letter",
    rule: "Every node's states move along the letter.",
    idle: "No run is left, so the tree stays empty.",
};

const BRANCH: PhaseTerms = PhaseTerms {
    id: "branch",
    events: &[EventKind::Branched],
    title: "Branch",
    gist: "States in F get a child",
    rule: "Each old node with states in F gets a youngest child that holds them. The child takes the lowest unused number.",
    idle: "No node has a state in F.",
};

const HORIZONTAL_MERGE: PhaseTerms = PhaseTerms {
    id: "horizontal-merge",
    events: &[EventKind::Merged],
    title: "Horizontal merge",
    gist: "The oldest sibling keeps a state",
    rule: "A state in several siblings stays in the oldest, and leaves the others and their descendants.",
    idle: "No siblings share a state.",
};

const REMOVE: PhaseTerms = PhaseTerms {
    id: "remove",
    events: &[EventKind::Removed],
    title: "Remove",
    gist: "Empty nodes go",
    rule: "Every node without states is removed.",
    idle: "No node is empty.",
};

const VERTICAL_MERGE: PhaseTerms = PhaseTerms {
    id: "vertical-merge",
    events: &[EventKind::Green],
    title: "Vertical merge",
    gist: "Finished nodes turn green",
    rule: "A node whose children hold all its states turns green, and loses its descendants.",
    idle: "No node turns green.",
};

/// In every variant.
const VERTICAL_MERGE_POSITION: usize = 4;

const RANK: PhaseTerms = PhaseTerms {
    id: "rank",
    events: &[EventKind::Named],
    title: "Rank",
    gist: "Ranks close their gaps",
    rule: "The nodes are numbered 1, 2, … again, from the oldest to the youngest.",
    idle: "The ranks have no gap.",
};

pub fn terms(variant: Variant) -> Terms {
    let merges = [HORIZONTAL_MERGE, REMOVE, VERTICAL_MERGE];
    let notation = |colours| Notation::Trees { names: true, indices: false, colours };
    let safra = Terms {
        noun: "tree",
        first: "The first tree is a root with the initial states.",
        phases: [&[MOVE, BRANCH], &merges[..]].concat(),
        legend: vec![(Colour::Green, "green: each of its states was reached through F")],
        name: Some("name"),
        has_spines: false,
        bucket_sizes: Vec::new(),
        acceptance: "A word is accepted when some name is green again and again, and from some point on is never absent.",
        green_proves_runs: true,
        notation: notation(Colouring::Mark),
    };
    match variant {
        Variant::MovingFirst => safra,
        Variant::BranchingFirst => {
            Terms { phases: [&[BRANCH, MOVE], &merges[..]].concat(), ..safra }
        }
        Variant::Piterman => Terms {
            phases: [&safra.phases[..], &[RANK]].concat(),
            name: Some("rank"),
            acceptance: "A word is accepted when the least priority that occurs again and again is even.",
            notation: notation(Colouring::Unwritten),
            ..safra
        },
    }
}

pub fn sentence(step: &Record, event: &Event, captions: &[String]) -> String {
    let [node, to] = event.labels.map(|label| label.name.map_or(0, |name| name.0));
    match event.kind {
        EventKind::Moved => format!(
            "All states move along the letter: the root goes from {} to {}.",
            state_set(&step.before.live_states(), captions),
            state_set(&event.states, captions)
        ),
        EventKind::Branched => {
            let (states, [is, it]) =
                subject(&event.states, captions, [["is", "it"], ["are", "them"]]);
            format!("{states} {is} in F, so node {node} gets a new child {to} that holds {it}.")
        }
        EventKind::Merged => {
            let (states, [stays, leaves]) =
                subject(&event.states, captions, [["stays", "leaves"], ["stay", "leave"]]);
            format!("{states} {stays} in node {to}, which is older, and {leaves} node {node}.")
        }
        EventKind::Removed => format!("Node {node} is empty, and is removed."),
        EventKind::Green => format!(
            "Node {node} turns green and drops its children: they hold all its states, so each was reached through F."
        ),
        _ => format!("The gaps close: {}.", list(changes_of_rank(step))),
    }
}

/// `4 becomes 3`, from the oldest node to the youngest.
fn changes_of_rank(step: &Record) -> impl Iterator<Item = String> {
    let earlier_name = |node: &ShownNode| match step.before.node(node.id) {
        Some(old) => old.name,
        None => {
            step.of_kind(EventKind::Branched).find(|born| born.to == Some(node.id))?.labels[1].name
        }
    };
    let changes = step.after.nodes.iter().filter_map(|node| earlier_name(node).zip(node.name));
    let mut changes = Vec::from_iter(changes.filter(|(old, new)| old != new));
    order::sort(&mut changes);
    changes.into_iter().map(|(old, new)| format!("{old} becomes {new}"))
}

/// Old nodes go by the names that they had before the step.
pub fn summary(step: &Record) -> String {
    let only_in = |one: &Snapshot, other: &Snapshot| {
        let nodes = one.nodes.iter().filter(|node| other.node(node.id).is_none());
        Vec::from_iter(nodes.filter_map(|node| node.name))
    };
    let (gone, new) = (only_in(&step.before, &step.after), only_in(&step.after, &step.before));
    // Piterman's new nodes can take over the ranks of those that went.
    let new = match &new[..] {
        _ if !new.iter().any(|name| gone.contains(name)) => nodes(&new, ["is new", "are new"]),
        [rank] => Some(format!("a new node has rank {rank}")),
        ranks => Some(format!("new nodes have ranks {}", list(ranks))),
    };
    let is_taken_over =
        step.after.nodes.iter().filter_map(|node| node.name).any(|name| gone.contains(&name));
    let former = if is_taken_over { "the former " } else { "" };
    let removed = nodes(gone, ["was removed", "were removed"]);
    let parts =
        [Some(step.green_in_words()), removed.map(|removed| former.to_string() + &removed), new];
    Vec::from_iter(parts.into_iter().flatten()).join("; ")
}

pub fn colour_reason(step: &Record, node: &ShownNode, phase: usize) -> &'static str {
    let turns_green = step.of_kind(EventKind::Green).any(|event| event.node == Some(node.id));
    if node.colour == Colour::Green {
        "its children held all its states: since it was last green or new, each of them was reached by a run through F"
    } else if step.before.node(node.id).is_none() {
        "it was made in this step"
    } else if phase < VERTICAL_MERGE_POSITION || turns_green {
        "green lasts for one step, and the vertical merge has not reached it yet"
    } else {
        "some of its states are in no child: their runs still owe it a visit to F"
    }
}

pub fn facts(snapshot: &Snapshot, at: usize, captions: &[String]) -> Vec<Fact> {
    let (states, mut paid) = (&snapshot.nodes[at].states, Bits::default());
    snapshot.children(at).for_each(|child| paid.union_with(&snapshot.nodes[child].states));
    vec![
        ("States", state_set(states, captions), ""),
        ("In children", state_set(&paid, captions), "reached through F since it was green or new"),
        (
            "In no child",
            state_set(&states.difference(&paid), captions),
            "still owe it a visit to F",
        ),
    ]
}
