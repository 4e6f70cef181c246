//! The picture of a frame's trees, what moves in it, and the sentence under it.

use super::cursor::Grain;
use super::follow::Followed;
use super::frame::Frame;
use crate::automaton::Set;
use crate::construction::prose::list;
use crate::construction::{Colour, Event, EventKind, NodeId, Snapshot};
use crate::draw::scene::Scene;
use crate::draw::tree::{Labels, TreeFigure, node_key};
use crate::explorer::screen::Focus;

const MOST_FLIGHTS: usize = 12;

/// How the trees are to be drawn.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct TreeChoices {
    pub labels: Labels,
    pub grain: Grain,
    /// The node that is selected or asked about.
    pub ringed: Option<NodeId>,
    pub focus: Focus,
    /// Whether the last action was one step ahead, whose events are then animated.
    pub stepped_ahead: bool,
    /// The tour speaks of spines and buckets only once it has explained them.
    pub hides_spines: bool,
    /// While a task is open, stepping on is not the thing to do.
    pub is_practising: bool,
}

/// Something that travels across the tree when a step is shown.
#[derive(Clone, Debug, PartialEq)]
pub struct Flight {
    pub text: String,
    /// The keys of items. With no target it leaves the picture.
    pub from: String,
    pub to: Option<String>,
}

fn latest_events(frame: &Frame, grain: Grain) -> &[Event] {
    &frame.events()[frame.stops().latest_events(frame.cursor, grain)]
}

pub fn tree_scene(frame: &Frame, choices: &TreeChoices) -> Scene {
    let followed = Followed::of(frame, &choices.focus);
    let latest =
        latest_events(frame, choices.grain).iter().filter(|_| choices.grain == Grain::Event);
    let acting = latest.filter_map(|event| match event.kind {
        EventKind::Grown | EventKind::Named => event.node,
        _ => event.to.or(event.node),
    });
    let home = followed.as_ref().and_then(Followed::home);
    let ringed: Vec<NodeId> = home.or(choices.ringed).into_iter().chain(acting).collect();
    let figure = TreeFigure {
        labels: choices.labels,
        ringed: &ringed,
        token: followed.and_then(|followed| followed.token()),
        banded: !choices.hides_spines,
        ..frame.instance.figure()
    };
    figure.scene(&frame.snapshot)
}

pub fn flights(frame: &Frame, choices: &TreeChoices) -> Vec<Flight> {
    let flight = |event: &Event| {
        let from = event.node?;
        let (text, to) = match event.kind {
            EventKind::Grafted => (format!("bucket {}", frame.before.node(from)?.bucket?.0), None),
            EventKind::Branched | EventKind::Done | EventKind::Reset | EventKind::Merged => {
                let states = event.states.iter().map(|state| &frame.instance.captions[state]);
                (list(states), Some(node_key(event.to?)))
            }
            _ => return None,
        };
        Some(Flight { text, from: node_key(from), to })
    };
    let latest = latest_events(frame, choices.grain).iter().filter(|_| choices.stepped_ahead);
    latest.filter_map(flight).take(MOST_FLIGHTS).collect()
}

/// A step's summary that does not speak of spines.
fn green_nodes(snapshot: &Snapshot) -> String {
    let green = snapshot.nodes.iter().filter(|node| node.colour == Colour::Green);
    match green.filter_map(|node| node.name).collect::<Vec<_>>().as_slice() {
        [] => "no node is green.".into(),
        [name] => format!("node {name} turned green."),
        names => format!("nodes {} turned green.", list(names)),
    }
}

/// What has just happened, for the line under a tree.
pub fn caption(frame: &Frame, choices: &TreeChoices) -> String {
    let grain = choices.grain;
    let (instance, terms) = (&frame.instance, frame.instance.terms());
    let hides_spines = choices.hides_spines && terms.has_spines;
    let (Some(letter), Some(step)) = (frame.last_letter(), &frame.step) else {
        return match (frame.snapshot.nodes.is_empty(), frame.next_letter()) {
            (true, _) => "There is no initial state, so there is no run.".into(),
            _ if choices.is_practising => terms.first.into(),
            (false, None) => format!("{} Press a letter.", terms.first),
            (false, Some(_)) => format!("{} Press → to follow the word.", terms.first),
        };
    };
    if grain == Grain::Letter && frame.cursor.moment.is_none() {
        let summary = if hides_spines {
            green_nodes(&frame.snapshot)
        } else {
            step.summary(&instance.captions)
        };
        return format!("After {}: {summary}", instance.letters().caption(letter));
    }
    let (moment, latest) = (frame.reached(), frame.stops().latest_events(frame.cursor, grain));
    let phase = &terms.phases[moment.phase];
    let has_no_such_event =
        moment.event.is_some_and(|event| event >= frame.stops().events_of(moment.phase).len());
    let sentence = match latest.len() {
        _ if hides_spines && phase.events.contains(&EventKind::Named) => {
            "The new nodes get their names.".into()
        }
        0 => phase.idle.into(),
        _ if has_no_such_event => "Nothing more happens in this phase.".into(),
        1 => frame.sentence(latest.start),
        events => format!("{} (And {} more.)", frame.sentence(latest.start), events - 1),
    };
    format!("{}: {sentence}", phase.title)
}
