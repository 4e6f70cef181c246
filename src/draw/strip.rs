//! The trees that a word leads through, side by side in rows, for a handout.

use super::runs::{Row, RunsFigure, WhyGreen, label_width, pitch};
use super::scene::{Anchor, Ink, Item, Scene, Text, point, size, text_width};
use super::tree::TreeFigure;
use crate::automaton::{Letter, Word};
use crate::construction::{Colour, PhaseTerms, Snapshot, Step, Trace};
use crate::error::{Error, Result};
use crate::format::write_letter;
use std::collections::BTreeSet;

const MARGIN: f32 = 12.0;
const GAP: f32 = 36.0;
const HEADING: f32 = 26.0;
const ROW_WIDTH: f32 = 1200.0;
/// TeX has no dimension above 16,384 pt, and nobody reads a longer strip.
pub const MOST_LETTERS: usize = 100;

/// The first trees, then those after each of `letters`.
pub fn word_strip(figure: TreeFigure, letters: &[Letter]) -> Result<Scene> {
    if letters.len() > MOST_LETTERS {
        return Err(Error::limit(format!("a strip shows at most {MOST_LETTERS} letters")));
    }
    frames(figure, letters, |number, letter, step| {
        let mut heading = format!("{number}. after {letter}");
        let priority = figure.construction.priority(step.target());
        heading.extend(priority.map(|priority| format!(" [{priority}]")));
        vec![(heading, figure.construction.snapshot(step.target()))]
    })
}

/// The first trees, then those after each phase of each letter.
pub fn phase_strip(figure: TreeFigure, letters: &[Letter]) -> Result<Scene> {
    const MOST_LETTERS: usize = 16;
    if letters.len() > MOST_LETTERS {
        return Err(Error::limit(format!(
            "a strip of phases shows at most {MOST_LETTERS} letters"
        )));
    }
    frames(figure, letters, |number, letter, step| {
        let phases = figure.construction.terms().phases.iter().enumerate();
        let frame = |(phase, terms): (usize, &PhaseTerms)| {
            let done = step.events().partition_point(|event| event.phase <= phase);
            (format!("{number}. {letter}: {}", terms.title), step.snapshot_at(phase, done))
        };
        phases.map(frame).collect()
    })
}

/// `show` gets each step with its number and its letter, and gives headings and trees.
fn frames(
    figure: TreeFigure,
    letters: &[Letter],
    show: impl Fn(usize, &str, &dyn Step) -> Vec<(String, Snapshot)>,
) -> Result<Scene> {
    let construction = figure.construction;
    let mut state = construction.first();
    let mut frames = vec![("Start".to_string(), construction.snapshot(&state))];
    for (number, letter) in (1..).zip(letters) {
        let step = construction.step(&state, letter)?;
        let letter = write_letter(letter, &construction.form().automaton.alphabet);
        frames.extend(show(number, &letter, &*step));
        state = step.target().clone();
    }
    Ok(strip(frames.into_iter().map(|(heading, trees)| (heading, figure.scene(&trees))).collect()))
}

/// `trees` with the runs on the written letters of `word` under it. The last green node's segments
/// are lit.
pub fn with_runs(
    mut trees: Scene,
    trace: &Trace,
    captions: &[String],
    word: &Word,
) -> Result<Scene> {
    const MOST_NAMES: usize = 24;
    let construction = &**trace.construction();
    let snapshots = trace.snapshots(word, 0..=word.written_len())?;
    let alphabet = &construction.form().automaton.alphabet;
    let letters: Vec<String> =
        word.written().map(|letter| write_letter(letter, alphabet)).collect();
    let nodes = || {
        snapshots
            .iter()
            .enumerate()
            .flat_map(|(at, trees)| trees.nodes.iter().map(move |node| (at, node)))
    };
    let green = || nodes().filter(|(_, node)| node.colour == Colour::Green);
    let why = green().next_back().map(|(until, node)| WhyGreen::of(trace, word, node.id, until, 0));
    let names: BTreeSet<_> =
        green().filter_map(|(_, node)| Some((node.id.0, node.name?))).collect();
    let mut timeline: Vec<Row> =
        names.into_iter().take(MOST_NAMES).map(|(tree, name)| Row::Name(tree, name)).collect();
    timeline.extend(construction.terms().name.is_none().then_some(Row::Root));
    let figure = RunsFigure {
        construction,
        captions,
        word,
        first: 0,
        letters: &letters,
        snapshots: &snapshots,
        repeating: word.is_lasso().then(|| word.prefix.len()..word.written_len()),
        timeline: &timeline,
        overlay: &why.transpose()?.flatten().map(|why| why.overlay).unwrap_or_default(),
        left: label_width(construction, captions),
        pitch: pitch(&letters, f32::INFINITY),
    };
    trees.place("runs", figure.scene(), point(MARGIN, trees.size.height));
    trees.size.height += MARGIN;
    Ok(trees)
}

/// Scenes under their headings, from left to right and in rows.
pub fn strip(frames: Vec<(String, Scene)>) -> Scene {
    let mut strip = Scene::default();
    let mut at = point(MARGIN, MARGIN);
    for (number, (heading, scene)) in frames.into_iter().enumerate() {
        let mut frame =
            Scene { size: size(text_width(&heading) * 1.15 + 8.0, HEADING), items: Vec::new() };
        let text =
            Text::new(point(4.0, 10.0), heading).anchor(Anchor::Start).ink(Ink::Accent).bold();
        frame.items.push(Item::new("heading", point(0.0, 0.0), vec![text.into()]));
        frame.place("", scene, point(0.0, HEADING));
        if at.x > MARGIN && at.x + frame.size.width > ROW_WIDTH {
            at = point(MARGIN, strip.size.height + GAP / 2.0);
        }
        let width = frame.size.width;
        strip.place(&format!("f{number}"), frame, at);
        at.x += width + GAP;
    }
    strip.size = size(strip.size.width + MARGIN, strip.size.height + MARGIN);
    strip
}
