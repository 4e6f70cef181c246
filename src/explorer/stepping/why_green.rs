//! The answer to "Why green?": which node it is about, and what its green moment proves.

use super::frame::Frame;
use crate::construction::prose::{count, list};
use crate::construction::{Colour, Index, NodeId, ShownNode, Snapshot};
use crate::draw::runs::{Overlay, WhyGreen, set_name};
use std::rc::Rc;

/// Letters to search on either side for a green moment.
const REACH: usize = 60;

pub fn called(node: &ShownNode) -> String {
    node.name.map_or("the set".into(), |name| format!("node {name}"))
}

/// `None` past the end of the word or a limit.
fn trees_after(frame: &Frame, letters: usize) -> Option<Rc<Snapshot>> {
    frame.instance.trace.snapshots(&frame.word, letters..=letters).ok()?.pop()
}

fn is_green_in(trees: &Snapshot, id: NodeId) -> bool {
    trees.node(id).is_some_and(|node| node.colour == Colour::Green)
}

fn green_nodes(trees: &Snapshot) -> impl Iterator<Item = NodeId> {
    trees.nodes.iter().filter(|node| node.colour == Colour::Green).map(|node| node.id)
}

/// The nodes to explain, if they will do: the selected one, and then those that accept.
fn preferred(frame: &Frame, selected: Option<NodeId>) -> Vec<NodeId> {
    let accepting = frame.verdict().map(|verdict| verdict.accepting_nodes()).unwrap_or_default();
    selected.into_iter().chain(accepting.iter().copied()).collect()
}

/// A green moment to go to, with its node: a preferred node's, or else the nearest.
pub fn green_moment_near(frame: &Frame, selected: Option<NodeId>) -> Option<(usize, NodeId)> {
    let here = frame.cursor.letters;
    let near = || {
        let around = (here..here + REACH).chain((here.saturating_sub(REACH)..here).rev());
        around.filter_map(|letters| Some((letters, trees_after(frame, letters)?)))
    };
    let of_node = |id| near().find(|(_, trees)| is_green_in(trees, id)).map(|(at, _)| (at, id));
    let of_any = || near().find_map(|(at, trees)| Some((at, green_nodes(&trees).next()?)));
    let selected = selected.filter(|&id| frame.snapshot.node(id).is_some());
    preferred(frame, selected).into_iter().take(2).find_map(of_node).or_else(of_any)
}

/// What to light and say about the last green moment in view, from `first` letters on, or else why
/// there is nothing. It is always about a node of the frame's tree: the selected one while that is
/// there, and otherwise one that accepts, or any.
pub fn why_green(
    frame: &Frame,
    selected: Option<NodeId>,
    first: usize,
) -> Result<(Overlay, String), &'static str> {
    let done = frame.letters_done();
    let in_view = frame.instance.trace.snapshots(&frame.word, first.min(done)..=done);
    let in_view = in_view.unwrap_or_default();
    let backwards = || (0..=done).rev().zip(in_view.iter().rev());
    let last_green = |id: NodeId| {
        let (until, _) = backwards().find(|(_, trees)| is_green_in(trees, id))?;
        Some((until, frame.snapshot.node(id)?))
    };
    let (until, node) = match selected.filter(|&id| frame.snapshot.node(id).is_some()) {
        Some(id) => last_green(id)
            .ok_or("The selected node has no green moment in view. Step on, or select another.")?,
        None => {
            let any = backwards().flat_map(|(_, trees)| green_nodes(trees));
            let mut candidates = preferred(frame, None).into_iter().chain(any);
            candidates
                .find_map(last_green)
                .ok_or("Nothing that is on the screen now has a green moment in view.")?
        }
    };
    if !frame.instance.terms().green_proves_runs {
        return Err(
            "Green says only that some run is in F just now. It may be another run each time.",
        );
    }
    explain(frame, node, until, first)
        .ok_or("The node's last green moment is too far back to show.")
}

fn explain(
    frame: &Frame,
    node: &ShownNode,
    until: usize,
    first: usize,
) -> Option<(Overlay, String)> {
    let why = WhyGreen::of(&frame.instance.trace, &frame.word, node.id, until, first).ok()??;
    let sets = |letter: char, indices: &[Index]| {
        list(indices.iter().map(|&index| set_name(frame.instance.form(), letter, index)))
    };
    let (visit, avoid) = (&why.obligations.visit, &why.obligations.avoid);
    let duties = match (visit.is_empty(), avoid.is_empty()) {
        (true, true) => "lasts".into(),
        (false, true) => format!("visits {} (✓)", sets('B', visit)),
        (true, false) => format!("avoids {}", sets('G', avoid)),
        (false, false) => {
            format!("visits {} (✓) and avoids {}", sets('B', visit), sets('G', avoid))
        }
    };
    let start = if is_green_in(&*trees_after(frame, why.since)?, node.id) {
        format!("was last green, at {}", why.since)
    } else {
        "was born".into()
    };
    let outlook = match why.rounds {
        1 => outlook(frame, node.id).into(),
        rounds => format!(
            " Backwards, {} join into one run (thick){}.",
            count(rounds, "piece"),
            if why.has_dead_ends { ", though others are dead ends" } else { "" }
        ),
    };
    let node = called(node);
    let sentence = format!(
        "Each state of {node} at letter {until} ends a green piece of a run that {duties} since the node {start}.{outlook}"
    );
    Some((why.overlay, sentence))
}

/// Whether the node is green again, as far as that can be seen from here.
fn outlook(frame: &Frame, id: NodeId) -> &'static str {
    let done = frame.letters_done();
    for letters in done + 1..done + REACH {
        let Some(trees) = trees_after(frame, letters) else { break };
        if is_green_in(&trees, id) {
            return " Step on to its next green moment.";
        }
        if trees.node(id).is_none() {
            return " It is not green again before it is removed.";
        }
    }
    ""
}
