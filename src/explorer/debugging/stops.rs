//! Finds the place on a word at which something happens, and says what is there.

use super::finding::{Destination, Finding};
use crate::construction::{Invariant, NodeId};
use crate::error::Result;
use crate::explorer::document::letters::word_for_reading;
use crate::explorer::screen::Why;
use crate::explorer::stepping::player::Player;
use crate::explorer::stepping::{Cursor, Frame, Grain, Moment};
use crate::verify::{self, Breakpoint, Divergence, Hit};
use std::rc::Rc;

/// Letters that a breakpoint waits for along an infinite word.
const PATIENCE: usize = 5000;

/// Where the printed and the corrected reading part on the player's word. An inexact construction
/// has no second reading, so there it is the end of the loop, with the runs that show the truth.
/// The report calls the player's automaton `subject`.
pub fn wrong_word(mut player: Player, subject: &str) -> Result<Finding> {
    let frame = Rc::clone(&player.frame);
    let accepts = frame.verdict().and_then(|verdict| verdict.input_accepts()) == Some(true);
    let (instance, mut node) = (&frame.instance, None);
    let parting = match verify::first_divergence(
        instance.document.input(),
        instance.method,
        &frame.word,
    )? {
        None => {
            player.go(Cursor::after(frame.end()))?;
            String::new()
        }
        Some(Divergence::FirstTree) => " The two readings differ from the first tree on.".into(),
        Some(Divergence::Event { position, event, phase }) => {
            go_to_event(&mut player, position + 1, event, Some(phase))?;
            format!(
                " The two readings part at letter {}, in {}.",
                position + 1,
                instance.terms().phases[phase].title
            )
        }
        Some(Divergence::Pair { tree, name, printed_accepts }) => {
            player.go(Cursor::after(frame.end()))?;
            let mut nodes = player.frame.snapshot.nodes.iter();
            node =
                nodes.find(|node| (node.id.0, node.name) == (tree, Some(name))).map(|node| node.id);
            let reading = if printed_accepts { "as printed" } else { "when corrected" };
            format!(
                " The trees are the same in both readings, but the pair of name {name} accepts only {reading}."
            )
        }
    };
    let (verdict, why) =
        if accepts { ("accepts", Why::Follow) } else { ("rejects", Why::Rejected) };
    let why = instance.method.kind.caveat().map(|_| why);
    let word = word_for_reading(&frame.word, instance.alphabet());
    let report =
        format!("{subject} {verdict} {word}, and the construction says the opposite.{parting}");
    Ok(Finding::at(Destination { node, why, ..Destination::of(&player) }, report))
}

/// Just after event `number` of a step, or at the end of `phase` if that has no such event.
fn go_to_event(
    player: &mut Player,
    letters: usize,
    number: usize,
    phase: Option<usize>,
) -> Result<()> {
    player.pace.grain = Grain::Event;
    // A tree that outgrows its limit still has its last sound step to show.
    if player.go(Cursor::after(letters)).is_err() {
        return Ok(());
    }
    let stops = player.frame.stops();
    let moment = match (stops.events.get(number), phase) {
        // Counted, even if it is the phase's last here, so that the other reading stops at its twin.
        (Some(event), Some(phase)) if event.phase == phase => {
            Moment { phase, event: Some(number - stops.events_of(phase).start) }
        }
        (_, Some(phase)) => Moment { phase, event: Some(stops.events_of(phase).len()) },
        (Some(_), None) => stops.after_event(number),
        (None, None) => return Ok(()),
    };
    player.go(Cursor::at(letters, moment))
}

pub fn run_until(player: Player, breakpoint: Breakpoint) -> Result<Finding> {
    let frame = &player.frame;
    let event = frame.cursor.moment.map_or(0, |moment| frame.stops().events_done(moment));
    let from = verify::Moment { position: frame.letters_done(), event };
    let construction = frame.instance.construction();
    let Some(found) = verify::run_until(construction, &frame.word, from, breakpoint, PATIENCE)?
    else {
        return Ok(Finding::of("That never happens on the rest of this word."));
    };
    let opening = format!("The breakpoint is at letter {}.", found.moment.position + 1);
    hit(player, breakpoint, found, &opening)
}

/// What happens at `found`, on the player's word. The report starts with `opening`.
pub fn hit(
    mut player: Player,
    breakpoint: Breakpoint,
    found: Hit,
    opening: &str,
) -> Result<Finding> {
    let (letters, event) = (found.moment.position + 1, found.moment.event);
    let what = if breakpoint == Breakpoint::BrokenInvariant {
        player.go(Cursor::after(letters))?;
        broken_invariant(&player.frame, found.node)
    } else {
        go_to_event(&mut player, letters, event, None)?;
        player.frame.events().get(event).map(|_| player.frame.sentence(event))
    };
    let destination = Destination { node: Some(found.node), ..Destination::of(&player) };
    Ok(Finding::at(destination, format!("{opening} {}", what.unwrap_or_default())))
}

fn broken_invariant(frame: &Frame, node: NodeId) -> Option<String> {
    let invariants = frame.instance.construction().invariants(frame.step.as_ref()?.target());
    let Invariant { statement, .. } =
        invariants.into_iter().find(|invariant| invariant.broken_at == Some(node))?;
    let name = frame.snapshot.node(node)?.name?;
    Some(format!("“{}” fails at node {name}.", statement.trim_end_matches('.')))
}
