//! The runs picture of a frame: which columns and names are in view, and what is lit.

use super::follow::{Followed, letters_moved};
use super::frame::Frame;
use super::why::{Answer, answer};
use crate::construction::{Colour, Name, NodeId, Snapshot};
use crate::draw::runs::{Row, RunsFigure, label_width, letters_that_fit, pitch};
use crate::error::Result;
use crate::explorer::screen::Focus;
use crate::order;
use std::collections::BTreeMap;
use std::rc::Rc;

/// Rows of the timeline, unless all names are asked for.
const FEW_ROWS: usize = 2;
const MOST_ROWS: usize = 40;
/// Letters to come that stay in view.
const AHEAD: usize = 2;
/// No more columns than this are ever in view.
const MOST_COLUMNS: usize = 100;

/// What the user has asked to see of the runs.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct RunsChoices {
    pub focus: Focus,
    pub selected: Option<NodeId>,
    pub all_names: bool,
    /// During an exercise, nothing may tell the verdict, or where the trees repeat.
    pub hides_answers: bool,
}

/// Calls `draw` with the figure that fits `width` and the sentence that goes with it. The work
/// depends on the columns in view, and not on the length of the word.
pub fn with_runs_figure<T>(
    frame: &Frame,
    choices: &RunsChoices,
    width: f32,
    draw: impl FnOnce(&RunsFigure, &str) -> T,
) -> Result<T> {
    let (instance, word, here) = (&frame.instance, &frame.word, letters_moved(frame));
    let caption = |position| Some(instance.letters().caption(word.letter(position)?));
    let keypad = frame.keypad();
    let near: Vec<String> = (here.saturating_sub(8)..here + AHEAD).filter_map(caption).collect();
    // The buttons have every caption, so the columns keep their width from step to step.
    let pitch = pitch(keypad.keys.iter().map(|key| &key.caption).take(32).chain(&near), width);
    let left = label_width(instance.construction(), &instance.captions);
    let columns = letters_that_fit(width, left, pitch).min(MOST_COLUMNS);
    let ahead =
        (here..here + AHEAD.min(columns / 4)).filter(|&at| word.letter(at).is_some()).count();
    let first = (here + ahead).saturating_sub(columns);
    let letters: Vec<String> = (first..first + columns).map_while(caption).collect();

    let mut snapshots = match here.checked_sub(1).filter(|&last| last >= first) {
        Some(last) => instance.trace.snapshots(word, first..=last)?,
        None => Vec::new(),
    };
    snapshots.push(Rc::clone(&frame.snapshot));
    let no_question = Focus::default();
    let focus = if choices.hides_answers { &no_question } else { &choices.focus };
    let Answer { overlay, sentence } = answer(frame, focus, choices.selected, first);
    let mut timeline = Vec::new();
    if let Some(followed) = Followed::of(frame, focus).filter(|_| instance.terms().name.is_some()) {
        let has_indices = instance.terms().has_spines;
        let place = |(letters, snapshot): (usize, &Rc<Snapshot>)| {
            let number = match has_indices {
                true => {
                    followed.stage(snapshot, letters).and_then(|[_, child]| Some(child.index?.0))
                }
                false => {
                    followed.holders(snapshot, letters).last().and_then(|node| Some(node.name?.0))
                }
            };
            number.map(|number| number.to_string()).unwrap_or_default()
        };
        let title = if has_indices { "at index" } else { "in node" };
        timeline.push(Row::Numbers(title, (first..).zip(&snapshots).map(place).collect()));
    }
    timeline.extend(priorities(frame, first)?);
    let rows =
        if choices.all_names { MOST_ROWS } else { FEW_ROWS.saturating_sub(timeline.len()).max(1) };
    match instance.terms().name {
        None => timeline.push(Row::Root),
        Some(_) => {
            timeline.extend(names(frame, choices, overlay.band, &snapshots, rows));
            timeline.resize(timeline.len().max(FEW_ROWS), Row::Blank);
        }
    }
    let figure = RunsFigure {
        construction: instance.construction(),
        captions: &instance.captions,
        word,
        first,
        letters: &letters,
        snapshots: &snapshots,
        repeating: frame
            .verdict()
            .filter(|_| !choices.hides_answers)
            .and_then(|verdict| verdict.repeating()),
        timeline: &timeline,
        overlay: &overlay,
        left,
        pitch,
    };
    Ok(draw(&figure, &sentence))
}

/// The row of priorities, for a construction that has them.
fn priorities(frame: &Frame, first: usize) -> Result<Option<Row>> {
    let found = frame.instance.trace.priorities(&frame.word, first..=frame.letters_done())?;
    let written =
        |priority: &Option<u32>| priority.map(|number| number.to_string()).unwrap_or_default();
    let has_any = frame.letters_done() > 0 && found.last().is_some_and(Option::is_some);
    Ok(has_any.then(|| Row::Numbers("priority", found.iter().map(written).collect())))
}

/// Of the names in view, the `most` that tell most: the banded node's, those that accept, then those that are green.
fn names(
    frame: &Frame,
    choices: &RunsChoices,
    band: Option<NodeId>,
    snapshots: &[Rc<Snapshot>],
    most: usize,
) -> Vec<Row> {
    let found = frame
        .verdict()
        .filter(|_| !choices.hides_answers)
        .and_then(|verdict| verdict.trees.as_ref().ok());
    let accepting = found.iter().flat_map(|found| &found.fates).filter(|fate| fate.accepts);
    let accepting: Vec<_> = accepting.map(|fate| (fate.tree, Some(fate.name))).collect();
    let mut interest = BTreeMap::<(usize, Name), u8>::new();
    for node in snapshots.iter().flat_map(|snapshot| &snapshot.nodes) {
        let own = match node.colour {
            _ if Some(node.id) == band => 3,
            _ if accepting.contains(&(node.id.0, node.name)) => 2,
            Colour::Green => 1,
            // The other nodes of a large tree are many, and none of them gets a row.
            _ if interest.len() >= most => continue,
            _ => 0,
        };
        if let Some(name) = node.name {
            let known = interest.entry((node.id.0, name)).or_default();
            *known = own.max(*known);
        }
    }
    let mut names = Vec::from_iter(interest);
    order::sort_by_key(&mut names, |&(_, interest)| std::cmp::Reverse(interest));
    names.truncate(most);
    order::sort(&mut names);
    names.into_iter().map(|((tree, name), _)| Row::Name(tree, name)).collect()
}
