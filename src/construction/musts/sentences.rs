//! A sentence for each event with its real values, and what there is to say about a node.

use super::{Musts, Phase, Switch};
use crate::automaton::Set;
use crate::construction::definition::Fact;
use crate::construction::event::Record;
use crate::construction::prose::{capitalised, count, list, set, state_set, subject};
use crate::construction::{Bucket, Colour, Event, EventKind, Index, Label, Name, NodeId, Snapshot};
use crate::order;

fn who(node: Label) -> String {
    match node.name {
        Some(name) => format!("node {name}"),
        None => format!("the new node with index {}", index(node)),
    }
}

fn index(node: Label) -> Index {
    node.index.unwrap_or(Index::ZERO)
}

fn range(noun: &str, first: Name, last: Name) -> String {
    if first == last { format!("{noun} {first}") } else { format!("{noun}s {first} to {last}") }
}

fn is_leaf(snapshot: &Snapshot, node: NodeId) -> bool {
    snapshot.position(node).is_some_and(|at| !snapshot.is_leftmost_child(at + 1))
}

pub(super) fn sentence(
    musts: &mut Musts,
    step: &Record,
    event: &Event,
    captions: &[String],
) -> String {
    let [from, to] = event.labels;
    let states = |verbs| subject(&event.states, captions, verbs);
    let was_leaf = || event.node.is_some_and(|node| is_leaf(&step.before, node));
    match event.kind {
        EventKind::Moved => format!(
            "All states move along the letter: the root goes from {} to {}.",
            state_set(&step.before.live_states(), captions),
            state_set(&event.states, captions)
        ),
        EventKind::Done => {
            let (states, [is, it_leaves]) =
                states([["is", "it has paid, and leaves"], ["are", "they have paid, and leave"]]);
            let rest = match index(to) {
                Index::ZERO => "nothing more is owed".into(),
                next => format!("B({next}) is owed next"),
            };
            let (paid, from, next) = (index(from), who(from), index(to));
            format!(
                "{states} {is} in B({paid}), so {it_leaves} {from} for a new sibling with index {next}: {rest}."
            )
        }
        EventKind::Reset => {
            let (states, [is, it_starts]) = states([["is", "it starts"], ["are", "they start"]]);
            let broken =
                broken_pairs(musts, step, event).into_iter().map(|pair| format!("G({pair})"));
            format!(
                "{states} {is} in {}, which {} must avoid, so {it_starts} again in a new sibling with index {}.",
                Vec::from_iter(broken).join(" or "),
                who(from),
                index(to)
            )
        }
        EventKind::Merged => {
            let (states, [stays, leaves]) = states([["stays", "leaves"], ["stay", "leave"]]);
            let reason = if to.index < from.index { "has the lower index" } else { "is older" };
            let loser = match (from.name, to.name) {
                (None, None) => "its new sibling".into(),
                _ => who(from),
            };
            format!("{states} {stays} in {}, which {reason}, and {leaves} {loser}.", who(to))
        }
        EventKind::Removed => format!("{} is empty, and is removed.", capitalised(&who(from))),
        EventKind::Green if was_leaf() => format!(
            "{} turns green: it is a leaf, so its runs owe it no B, and only had to stay in it.",
            capitalised(&who(from))
        ),
        EventKind::Green => format!(
            "{} turns green and drops its children: all have index 0, so each of its states was reached by a run that has paid everything.",
            capitalised(&who(from))
        ),
        EventKind::Grown => grown(step, event),
        EventKind::Grafted => grafted(musts, step, event),
        _ if event.node.is_none() => ranked(step, event.tree),
        _ => named(step, event),
    }
}

/// The pairs whose G sent states out of a node.
fn broken_pairs(musts: &mut Musts, step: &Record, reset: &Event) -> Vec<Index> {
    let (its, own) = (musts.its_mut(reset.tree), index(reset.labels[0]));
    match reset.node.and_then(|node| step.before.position(node)) {
        Some(at) if !reset.states.is_subset(&its.pair(own).g) => {
            let path = its.walk(step.before.path(at));
            its.cover(path).filter(|&pair| its.pair(pair).g.intersects(&reset.states)).collect()
        }
        _ => vec![own],
    }
}

fn grown(step: &Record, event: &Event) -> String {
    let [leaf, last] = [event.node, event.to].map(|node| step.after.position(node?));
    let chain = leaf.zip(last).map_or(&[][..], |(leaf, last)| &step.after.nodes[leaf + 1..=last]);
    let indices = Vec::from_iter(chain.iter().filter_map(|node| node.index));
    let first = indices.first().copied().unwrap_or(Index::ZERO);
    let below = match indices.get(1..) {
        None | Some([]) => String::new(),
        Some([only]) => format!(" Under that grows one with index {only}."),
        Some(rest) => format!(" Under that grow nodes with indices {}.", list(rest)),
    };
    let leaf = capitalised(&who(event.labels[0]));
    format!(
        "{leaf} is a leaf whose runs owe it B({first}), so it grows a child with index {first}.{below}"
    )
}

fn grafted(musts: &Musts, step: &Record, event: &Event) -> String {
    let [Some(old), Some(first)] = event.labels.map(|label| label.name) else {
        return String::new();
    };
    let head = event.node.and_then(|node| step.after.position(node)).unwrap_or(0);
    let was_on_its_spine = |&at: &usize| {
        let before = || step.before.position(step.after.nodes[at].id);
        step.after.is_leftmost_child(at)
            && before().is_some_and(|at| step.before.is_leftmost_child(at))
    };
    let last = Name(first.0 + (head + 1..).take_while(was_on_its_spine).count() as u32);
    let colour = match musts.options().as_printed.has(Switch::NoRedOnRename) {
        true => "keeps its colours",
        false => "turns red",
    };
    let [freed, joined] = [old, first].map(|name| Bucket::of(name, musts.bucket_size(event.tree)));
    format!(
        "The spine of node {old} is grafted onto bucket {joined}: it takes {} and {colour}. Bucket {freed} is free again.",
        range("name", first, last)
    )
}

fn named(step: &Record, event: &Event) -> String {
    let [Some(first), Some(last)] = event.labels.map(|label| label.name) else {
        return String::new();
    };
    let at = event.node.and_then(|node| step.after.position(node)).unwrap_or(0);
    let names = range("name", first, last);
    match step.after.nodes[at].bucket {
        Some(bucket) if step.after.is_leftmost_child(at) => {
            format!("The spine in bucket {bucket} has grown, and counts on with {names}.")
        }
        Some(bucket) => {
            format!("A new spine takes bucket {bucket}, the lowest free one, and from it {names}.")
        }
        None if first == last => format!("A new node takes {first}, the lowest free name."),
        None => format!("New nodes take the lowest free names, from {first} up to {last}."),
    }
}

fn ranked(step: &Record, tree: usize) -> String {
    let before: rustc_hash::FxHashMap<NodeId, Option<Name>> =
        step.before.nodes.iter().map(|node| (node.id, node.name)).collect();
    let (mut changes, mut new) = (Vec::new(), Vec::new());
    for node in &step.after.nodes[step.after.tree(tree)] {
        match before.get(&node.id) {
            Some(&old) => changes.extend(old.zip(node.name).filter(|(old, new)| old != new)),
            None => new.extend(node.name),
        }
    }
    order::sort(&mut changes);
    let changes = list(changes.iter().map(|(old, new)| format!("{old} becomes {new}")));
    let closed = (!changes.is_empty()).then(|| format!("The gaps close: {changes}."));
    let youngest = new.iter().min().zip(new.iter().max()).map(|(&first, &last)| {
        let subject = if first == last { "The new node takes" } else { "The new nodes take" };
        format!("{subject} {}.", range("rank", first, last))
    });
    Vec::from_iter(closed.into_iter().chain(youngest)).join(" ")
}

pub(super) fn summary(step: &Record) -> String {
    let heads_a_spine = |event: &&Event| {
        let at = event.node.and_then(|node| step.after.position(node));
        at.is_some_and(|at| {
            step.after.nodes[at].bucket.is_some() && !step.after.is_leftmost_child(at)
        })
    };
    let counts = [
        (step.of_kind(EventKind::Grafted).count(), "graft"),
        (step.of_kind(EventKind::Named).filter(heads_a_spine).count(), "new spine"),
    ];
    let mut parts = vec![step.green_in_words()];
    parts.extend(
        counts.iter().filter(|(number, _)| *number > 0).map(|&(number, noun)| count(number, noun)),
    );
    parts.join("; ")
}

pub(super) fn colour_reason(step: &Record, snapshot: &Snapshot, at: usize, phase: usize) -> String {
    let node = &snapshot.nodes[at];
    let owed = snapshot.children(at).next().and_then(|child| snapshot.nodes[child].index);
    match (node.colour, step.before.node(node.id).and_then(|old| old.name)) {
        (Colour::Red, None) => "it was made in this step, and so has no past to be judged by".into(),
        (Colour::Red, Some(old)) => format!(
            "a graft renamed it from {old}, and its new name must not inherit another node's green moments"
        ),
        (Colour::Green, _) if is_leaf(&step.before, node.id) => {
            "it is a leaf that survived the step: its runs owe it no B, and avoided every G".into()
        }
        (Colour::Green, _) => "all its children had index 0: since it was last green or new, each of its states was reached by a run that visited every B that it owed".into(),
        (Colour::Yellow, _) if phase < Phase::VerticalMerge as usize => {
            "every old node starts a step yellow".into()
        }
        (Colour::Yellow, _) => match owed.filter(|&index| index != Index::ZERO) {
            Some(index) => format!("some of its runs still owe it a visit to B({index})"),
            None => "it has not turned green in this step".into(),
        },
    }
}

pub(super) fn facts(
    musts: &mut Musts,
    snapshot: &Snapshot,
    at: usize,
    captions: &[String],
) -> Vec<Fact> {
    let node = &snapshot.nodes[at];
    let (size, its) = (musts.bucket_size(node.id.0), musts.its_mut(node.id.0));
    let indices = snapshot.path(at);
    let path = its.walk(indices.iter().copied());
    let head =
        snapshot.ancestry(at).find(|&above| !snapshot.is_leftmost_child(above)).unwrap_or(at);
    let spine = (head..).take_while(|&on| on == head || snapshot.is_leftmost_child(on));
    let name = |on: usize| snapshot.nodes[on].name.map_or("?".into(), |name| name.to_string());
    let (index, meaning) = match (node.index.unwrap_or(Index::ZERO), node.parent) {
        (index, None) => (index, "the root has no parent to owe"),
        (Index::ZERO, _) => (Index::ZERO, "its runs have paid its parent everything"),
        (index, _) => (index, "the B that its runs still owe its parent"),
    };
    let mut facts = vec![
        ("States", state_set(&node.states, captions), ""),
        ("Index", index.to_string(), meaning),
        (
            "Path",
            if indices.is_empty() { "ε".into() } else { list(indices) },
            "indices from the root",
        ),
        ("Cover", set(its.cover(path)), "each G that its runs must avoid"),
        ("Witness set", set(its.witness_set(path)), "each B that its runs owe it"),
        ("Mini", set(its.mini(path)), "its checklist: to visit these B sets pays for all"),
        ("Spine", list(spine.map(name)), "its line of leftmost children"),
    ];
    facts.extend(node.bucket.map(|bucket| {
        let first = bucket.first_name(size);
        ("Bucket", format!("{bucket}, with {}", range("name", first, Name(first.0 + size - 1))), "")
    }));
    facts
}
