//! The procedure in words.

use super::{Indices, Labelling, Naming, Options, Switch};
use crate::construction::terms::Entry;
use crate::construction::{Colour, Colouring, EventKind, Notation, PhaseTerms, Terms};

pub const NAMED: Entry = Entry {
    title: "µSTS",
    about: "Cai and Zhang's reduced Safra trees, for Streett automata. They give a Rabin automaton.",
    caveat: None,
    is_for_streett: true,
};

pub const RANKED: Entry = Entry {
    title: "µSTS ranked by age",
    about: "Ranks in place of names give a parity automaton, but not within the paper's bound.",
    ..NAMED
};

pub(super) fn terms(options: Options, labelling: Labelling, bucket_sizes: Vec<u32>) -> Terms {
    let notation = |colours| Notation::Trees { names: true, indices: true, colours };
    let legend = |red| {
        vec![
            (Colour::Green, "green: its own checklist is done"),
            (Colour::Yellow, "yellow: waiting"),
            (Colour::Red, red),
        ]
    };
    let named = Terms {
        noun: "tree",
        first: "The first tree is a root with the initial states. Under it grows a chain of children, each waiting for a B that its runs owe.",
        phases: phases(options, labelling),
        legend: legend("red: new, or just renamed"),
        name: Some("name"),
        has_spines: true,
        bucket_sizes,
        acceptance: match options.as_printed.has(Switch::C6) {
            false => {
                "A word is accepted when some name is green again and again, and from some point on is never red or absent."
            }
            true => {
                "As printed, a word is accepted when some name is red or absent again and again, and from some point on is never green."
            }
        },
        green_proves_runs: true,
        notation: notation(Colouring::Letters),
    };
    match labelling {
        Labelling::Names => named,
        Labelling::Ranks => Terms {
            legend: legend("red: new"),
            name: Some("rank"),
            acceptance: "A word is accepted when the least priority that occurs again and again is even.",
            notation: notation(Colouring::Unwritten),
            ..named
        },
    }
}

fn phases(options: Options, labelling: Labelling) -> Vec<PhaseTerms> {
    let subset = PhaseTerms {
        id: "subset",
        events: &[EventKind::Moved],
        title: "Subset",
        gist: "States follow the letter",
        rule: "Every node's states move along the letter.",
        idle: "No run is left, so the tree stays empty.",
    };
    let expand = PhaseTerms {
        id: "expand",
        events: &[EventKind::Done, EventKind::Reset],
        title: "Expand",
        gist: "B moves a state on; G resets it",
        rule: "A child with index i holds the runs that still owe its parent a visit to B(i). \
               Its states in B(i) have paid, and move to a new sibling with the next lower index. \
               Its other states in a G that it must avoid start again in a new sibling with index i.",
        idle: "No state is in a B that it owes, or in a G that it must avoid.",
    };
    let horizontal_merge = PhaseTerms {
        id: "horizontal-merge",
        events: &[EventKind::Merged, EventKind::Removed],
        title: "Horizontal merge",
        gist: "Each state keeps one place",
        rule: "A state in several siblings stays in the one with the lowest index, the oldest of those. Empty nodes go.",
        idle: "No siblings share a state, and no node is empty.",
    };
    let vertical_merge = PhaseTerms {
        id: "vertical-merge",
        events: &[EventKind::Green],
        title: "Vertical merge",
        gist: "Finished nodes turn green",
        rule: "Index 0 holds the runs that have paid everything. An old node whose children all have index 0, or that has none, turns green and drops them.",
        idle: "No node turns green.",
    };
    let grow = PhaseTerms {
        id: "grow",
        events: &[EventKind::Grown],
        title: "Grow",
        gist: "Leaves start their checklists",
        rule: match options.indices {
            Indices::Mini => {
                "Each leaf grows a child with the same states and the largest index in its Mini, the list of B sets that its runs owe. So does that child, until nothing is owed."
            }
            Indices::All => {
                "Each leaf grows a child with the same states and the largest index that is not on its path. So does that child, until no index is left."
            }
        },
        idle: "No leaf can grow.",
    };
    let last = match labelling {
        Labelling::Names => PhaseTerms {
            id: "name",
            events: match options.naming {
                Naming::Buckets => &[EventKind::Grafted, EventKind::Named],
                Naming::FirstFree => &[EventKind::Named],
            },
            title: "Name",
            gist: "New and moved nodes get names",
            rule: match options.naming {
                Naming::Buckets => {
                    "Each spine, a line of leftmost children, counts names up from its bucket. A renamed node turns red."
                }
                Naming::FirstFree => {
                    "Old nodes keep their names, and new ones take the lowest that are free."
                }
            },
            idle: "Every node keeps its name.",
        },
        Labelling::Ranks => PhaseTerms {
            id: "rank",
            events: &[EventKind::Named],
            title: "Rank",
            gist: "Nodes are numbered by age",
            rule: "The nodes are numbered 1, 2, … again, from the oldest to the youngest.",
            idle: "Every node keeps its rank.",
        },
    };
    vec![subset, expand, horizontal_merge, vertical_merge, grow, last]
}
