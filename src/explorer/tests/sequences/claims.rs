//! Each claim of a sentence is true of the frame that it stands under.

use super::{Checked, require};
use crate::automaton::Set;
use crate::construction::prose::name_in;
use crate::construction::{Colour, NodeId, ShownNode, Snapshot};
use crate::explorer::Explorer;
use crate::explorer::stepping::Frame;
use crate::explorer::stepping::follow::Followed;
use crate::explorer::stepping::player::Move;
use std::rc::Rc;

/// Letters after which the trees of these small automata have long been repeating.
const FAR: usize = 60;

pub fn check(explorer: &Explorer) -> Checked {
    let frame = explorer.frame();
    let caption = explorer.said();
    turned_green(frame, &caption)?;
    if caption.contains("Press →") {
        let mut stepped = explorer.clone();
        stepped.apply(Move::Forward.into());
        let refusal = stepped.notice;
        require(refusal.is_none(), "→ works where it is asked for", || format!("{refusal:?}"))?;
    }
    if explorer.screen.focus.why.is_none() {
        return Ok(());
    }
    let (overlay, answer) = explorer.runs();
    why_green(frame, overlay.band, &answer)?;
    keeps_it_for_good(explorer, &answer)?;
    acceptance(frame, &answer)
}

/// The text between `start` and the first `end` after it.
fn between<'a>(sentence: &'a str, start: &str, end: &str) -> Option<&'a str> {
    Some(sentence.split_once(start)?.1.split_once(end)?.0)
}

fn is_green(node: &ShownNode) -> bool {
    node.colour == Colour::Green
}

/// The trees from the frame's letter on, as far as the word and the limits allow.
fn later_trees(frame: &Frame) -> impl Iterator<Item = (usize, Rc<Snapshot>)> {
    let here = frame.letters_done();
    (here..here + FAR).map_while(|letters| {
        let trees = frame.instance.trace.snapshots(&frame.word, letters..=letters).ok()?.pop()?;
        Some((letters, trees))
    })
}

fn turned_green(frame: &Frame, caption: &str) -> Checked {
    // A priority's reason speaks of the ranks before the step.
    let summary = caption.split(". Priority").next().unwrap_or_default();
    let Some((start, _)) = summary.split_once(" turned green") else { return Ok(()) };
    let Some((_, listed)) = start.rsplit_once("node") else { return Ok(()) };
    let listed = listed.trim_start_matches('s').trim();
    let green = frame.snapshot.nodes.iter().filter(|node| is_green(node));
    let mut names: Vec<String> = green
        .filter_map(|node| Some(name_in(node.name?, node.id.0, frame.snapshot.trees)))
        .collect();
    let mut said: Vec<&str> = listed.split(", ").filter(|name| !name.is_empty()).collect();
    names.sort();
    said.sort();
    require(said == names || listed.ends_with(" more"), "what turned green is green", || {
        format!("{caption} Over {}", frame.notation())
    })
}

fn why_green(frame: &Frame, band: Option<NodeId>, answer: &str) -> Checked {
    let Some(called) = between(answer, "Each state of node ", " at letter") else { return Ok(()) };
    let evidence = || format!("{answer} Over {}", frame.notation());
    let node = band.and_then(|id| frame.snapshot.node(id));
    let name = node.and_then(|node| node.name).map(|name| name.to_string());
    require(name.as_deref() == Some(called), "Why green? is about a node on the screen", evidence)?;
    let is_green_again = later_trees(frame)
        .skip(1)
        .any(|(_, trees)| trees.node(band.unwrap()).is_some_and(is_green));
    let is_wrong = if is_green_again { "not green again" } else { "its next green moment" };
    require(!answer.contains(is_wrong), "a green moment is promised just if it comes", evidence)
}

fn keeps_it_for_good(explorer: &Explorer, answer: &str) -> Checked {
    let Some(called) = between(answer, " on, node ", " keeps it for good") else { return Ok(()) };
    let frame = explorer.frame();
    let evidence = || format!("{answer} Over {}", frame.notation());
    let followed = Followed::of(frame, &explorer.screen.focus).unwrap();
    let home = frame.snapshot.node(followed.home().unwrap()).unwrap();
    let keeps = later_trees(frame).all(|(letters, trees)| {
        let state = followed.state_at(letters).unwrap();
        trees.node(home.id).is_some_and(|node| node.states.contains(state.index()))
    });
    require(keeps && home.name.unwrap().to_string() == called, "it keeps the run", evidence)?;
    let mut late = later_trees(frame).skip(FAR / 2);
    let recurs = late.any(|(_, trees)| trees.node(home.id).is_some_and(is_green));
    require(recurs || !answer.contains("green again and again"), "green recurs", evidence)?;
    require(is_green(home) || !answer.contains("green at every"), "it is green now", evidence)
}

fn acceptance(frame: &Frame, answer: &str) -> Checked {
    let accepts = frame.verdict().and_then(|verdict| verdict.input_accepts());
    let says_any = |phrases: &[&str]| phrases.iter().any(|phrase| answer.contains(phrase));
    let says_yes = says_any(&["This accepting run", "how it accepts"]);
    let says_no = says_any(&["none is accepting", "no accepting run", "loop (blue) fails"]);
    let is_true = (!says_yes || accepts == Some(true)) && (!says_no || accepts == Some(false));
    require(is_true, "a sentence has the word's verdict", || format!("{answer} {accepts:?}"))
}
