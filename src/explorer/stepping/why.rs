//! What the runs picture lights and says in answer to each question.

use super::cursor::Cursor;
use super::follow::{Followed, letters_moved};
use super::frame::Frame;
use super::settling::state_at;
use super::why_green::{called, green_moment_near, why_green};
use crate::automaton::{Bits, Kind, Set};
use crate::construction::prose::list;
use crate::construction::{Index, NodeId, Snapshot};
use crate::draw::runs::{Overlay, Stroke, StrokeKind, set_name};
use crate::explorer::screen::{Focus, Why};
use crate::order;
use crate::verify::FailingRun;
use std::rc::Rc;

pub struct Answer {
    pub overlay: Overlay,
    /// Empty if nothing is asked.
    pub sentence: String,
}

/// For the columns from `first` on.
pub fn answer(frame: &Frame, focus: &Focus, selected: Option<NodeId>, first: usize) -> Answer {
    let of_node = || selected.and_then(|id| band(frame, id, first));
    let plain = |sentence: &str| Answer {
        overlay: of_node().map(|answer| answer.overlay).unwrap_or_default(),
        sentence: sentence.into(),
    };
    match focus.why {
        None => of_node().unwrap_or_else(|| plain("")),
        Some(Why::Green) => match why_green(frame, selected, first) {
            Ok((overlay, sentence)) => Answer { overlay, sentence },
            Err(why_not) => plain(why_not),
        },
        Some(Why::Follow) => {
            let mut answer = follow(frame, focus, first).unwrap_or_else(|| {
                let why_not =
                    without_verdict(frame).unwrap_or("There is no accepting run to take.");
                plain(&format!("{why_not} Pick a dot to follow the run through it."))
            });
            answer.overlay.offers_visits = true;
            answer
        }
        Some(Why::Rejected) => why_rejected(frame, first).unwrap_or_else(|| {
            let accepts = "The input does not reject this word. Follow a run shows how it accepts.";
            plain(without_verdict(frame).unwrap_or(accepts))
        }),
    }
}

/// Why the input's verdict is not known, if it is not.
fn without_verdict(frame: &Frame) -> Option<&'static str> {
    match frame.verdict() {
        None => Some("This word is finite, so it is neither accepted nor rejected."),
        Some(verdict) if verdict.input_accepts().is_some() => None,
        Some(verdict) if verdict.is_provisional => Some("The word's verdict is not known yet."),
        Some(_) => Some("A limit was reached before the word's verdict was known."),
    }
}

/// Where to go so that the question has something to show, and the node that it is about there.
pub fn place_for(frame: &Frame, why: Why, selected: Option<NodeId>) -> (Cursor, Option<NodeId>) {
    let here = frame.cursor.letters;
    match why {
        Why::Follow => (frame.cursor, selected),
        Why::Rejected => {
            // A second round shows that what dies in the first dies every time.
            let repeating = frame.verdict().and_then(|verdict| verdict.repeating());
            let again = repeating.map_or(0, |letters| letters.len()).min(6);
            (Cursor::after(here.max(frame.end() + again)), None)
        }
        Why::Green => match green_moment_near(frame, selected) {
            Some((letters, node)) => (Cursor::after(letters), Some(node)),
            None => (frame.cursor, selected),
        },
    }
}

fn band(frame: &Frame, id: NodeId, first: usize) -> Option<Answer> {
    let done = frame.letters_done();
    let earlier = frame.instance.trace.snapshots(&frame.word, first.min(done)..=done).ok()?;
    let mut backwards = [&frame.snapshot].into_iter().chain(earlier.iter().rev());
    let is_gone = frame.snapshot.node(id).is_none();
    let (snapshot, at) = backwards.find_map(|snapshot| Some((snapshot, snapshot.position(id)?)))?;
    Some(Answer {
        overlay: Overlay::of_node(id, &frame.instance.construction().obligations(snapshot, at)),
        sentence: format!(
            "The blue band is {}{}: the states that it holds after each letter of its life. A green line is a green moment.",
            called(&snapshot.nodes[at]),
            if is_gone { " of an earlier tree" } else { "" }
        ),
    })
}

fn follow(frame: &Frame, focus: &Focus, first: usize) -> Option<Answer> {
    let (followed, here) = (Followed::of(frame, focus)?, letters_moved(frame));
    let home = followed.home().and_then(|id| band(frame, id, first));
    let states = (first..=here).map_while(|letters| followed.state_at(letters)).collect();
    let snapshots = frame.instance.trace.snapshots(&frame.word, first..=here).ok()?;
    let payment = |(letters, before): (usize, &Rc<Snapshot>)| {
        let ([node, child], state) =
            (followed.stage(before, letters)?, followed.state_at(letters + 1)?);
        let owed = child.index.filter(|&index| index != Index::ZERO)?;
        frame.instance.form().conditions[node.id.0][owed.pair()]
            .b
            .contains(state.index())
            .then_some((letters + 1, state))
    };
    let overlay = Overlay {
        strokes: vec![Stroke { kind: StrokeKind::Followed, since: first, states }],
        ticks: (first..here).zip(&snapshots).filter_map(payment).collect(),
        token: followed.state_at(here),
        ..home.map(|home| home.overlay).unwrap_or_default()
    };
    Some(Answer { overlay, sentence: followed.sentence() })
}

fn why_rejected(frame: &Frame, first: usize) -> Option<Answer> {
    let verdict = frame.verdict().filter(|verdict| verdict.input_accepts() == Some(false))?;
    let runs = match verdict.failing_runs() {
        Ok(runs) => runs,
        Err(error) => {
            return Some(Answer {
                overlay: Overlay::default(),
                sentence: format!("Not known: {error}."),
            });
        }
    };
    let stroke = |failing: &FailingRun| Stroke {
        kind: StrokeKind::Failing,
        since: first,
        states: (first..=frame.cursor.letters)
            .map(|letters| state_at(&failing.run, letters))
            .collect(),
    };
    let mut pairs: Vec<_> = runs.iter().flat_map(|failing| failing.pairs.iter().copied()).collect();
    order::sort(&mut pairs);
    pairs.dedup();
    let form = frame.instance.form();
    let fault = |failing: &FailingRun| {
        let states: Bits = failing.run.cycle.iter().map(|state| state.index()).collect();
        let broken = failing.pairs.iter().take(2).map(|&(tree, index)| {
            let [g, b] = ['G', 'B'].map(|letter| set_name(form, letter, index));
            let place = if form.conditions.len() > 1 {
                format!(" of tree {}", tree + 1)
            } else {
                String::new()
            };
            match form.kind {
                Kind::Buchi | Kind::GeneralizedBuchi => format!("never visits {b} again"),
                _ => format!("keeps visiting {g}{place} but not {b}"),
            }
        });
        let states = list(states.iter().map(|state| &frame.instance.captions[state]));
        format!("through {states} {}", broken.collect::<Vec<_>>().join(", and "))
    };
    let mut faults: Vec<String> = runs.iter().map(fault).collect();
    faults.dedup();
    let sentence = match faults.len() {
        0 => "Every run dies (✕), so none is accepting.".into(),
        1 | 2 => format!(
            "A run either dies (✕) or loops for ever (blue). The loop {}.",
            faults.join("; the one ")
        ),
        _ => format!(
            "Each loop (blue) fails. The one {}; and so on.",
            faults[..2].join("; the one ")
        ),
    };
    let sets = (!pairs.is_empty()).then(|| [pairs.clone(), pairs]);
    Some(Answer {
        overlay: Overlay { strokes: runs.iter().map(stroke).collect(), sets, ..Overlay::default() },
        sentence,
    })
}
