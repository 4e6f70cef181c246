//! `musts trace`.

use super::arguments::{Trace, TraceFormat};
use super::failure::{Failure, Outcome};
use super::figure::Document;
use super::input::Input;
use super::messages::warn;
use super::progress::{READING, report_letters, stage};
use crate::api::{EventKind, GreenRuns, Stepper};
use crate::automaton::{Automaton, Bits, Set, State, StreettForm, StreettPair, Word};
use crate::construction::{self, Construction, Identity, Method, NodeId, SegmentFinder, Terms};
use crate::draw::scene::Scene;
use crate::draw::strip::{phase_strip, with_runs, word_strip};
use crate::draw::tree::{TreeFigure, state_captions};
use crate::error::Result;
use crate::limits::Limits;
use serde::Serialize;
use serde_json::json;
use std::io::{self, Write};
use std::rc::Rc;

/// Raised when a field changes its meaning or goes. New fields may come without that.
const JSON_VERSION: u32 = 1;

type Step = crate::api::Step<&'static str>;

pub fn run(command: &Trace, limits: &Limits, out: &mut impl Write) -> Outcome {
    let method @ Method { kind, options } = command.construction.method(command.acceptance)?;
    let warning = method.warning();
    warn(warning.as_ref());
    let mut scenes = Vec::new();
    stage(READING);
    for (at, input) in command.source.load(limits)?.iter().enumerate() {
        stage("tracing");
        if at > 0 && command.format == TraceFormat::Text {
            writeln!(out)?;
        }
        input.note_conversion(method);
        let word = Word {
            prefix: input.word(&command.word)?.written().cloned().collect(),
            cycle: Vec::new(),
        };
        let stepper = Stepper::of(&input.automaton, kind, options, limits)
            .map_err(|error| Failure::about_construction(&input.origin, &error))?;
        if let TraceFormat::Text | TraceFormat::Json = command.format {
            write_steps(command, input, stepper, &word, out)?;
        } else {
            stage("drawing");
            let scene = scene(command, stepper.construction(), &word);
            scenes.push((input.origin.clone(), scene.map_err(|error| input.failure(error))?));
        }
    }
    match command.format {
        TraceFormat::Text | TraceFormat::Json => {}
        TraceFormat::Svg => Document::Svg.write(scenes, warning.as_deref(), out)?,
        TraceFormat::Tikz => Document::Tikz.write(scenes, warning.as_deref(), out)?,
    }
    Ok(true)
}

fn scene(command: &Trace, construction: &Rc<dyn Construction>, word: &Word) -> Result<Scene> {
    let captions = state_captions(&construction.form().automaton);
    let figure = TreeFigure::new(&**construction, &captions);
    let trees = if command.phases { phase_strip } else { word_strip }(figure, &word.prefix)?;
    if command.runs {
        with_runs(trees, &construction::Trace::new(Rc::clone(construction)), &captions, word)
    } else {
        Ok(trees)
    }
}

/// Steps are written as they are taken, so a long word needs no more memory than a short one.
fn write_steps(
    command: &Trace,
    input: &Input,
    mut stepper: Stepper<&'static str>,
    word: &Word,
    out: &mut impl Write,
) -> Result<(), Failure> {
    let construction = Rc::clone(stepper.construction());
    let trace = command.runs.then(|| construction::Trace::new(Rc::clone(&construction)));
    let mut finder = trace.as_ref().map(|trace| trace.segments_along(word));
    let is_json = command.format == TraceFormat::Json;
    if is_json {
        let method = construction.method();
        write!(out, "{{\"version\":{JSON_VERSION}")?;
        write_field(out, "construction", method.kind)?;
        write_field(out, "options", method.options)?;
        write_field(out, "warning", method.warning())?;
        write_field(out, "pairs", pairs(construction.form()))?;
        write!(out, ",\"steps\":[")?;
        write_json(out, stepper.current())?;
    } else {
        write_text(out, &stepper.current(), None)?;
    }
    for (read, letter) in (1..).zip(&word.prefix) {
        report_letters(read - 1, word.prefix.len());
        let mut step = stepper.read_letter(letter).map_err(|error| input.failure(error))?;
        if let Some(finder) = &mut finder {
            let automaton = &construction.form().automaton;
            add_runs(&mut step, finder, automaton, read).map_err(|error| input.failure(error))?;
        }
        if is_json {
            write!(out, ",")?;
            write_json(out, step)?;
        } else {
            write_text(out, &step, command.phases.then(|| construction.terms()))?;
        }
    }
    if is_json {
        writeln!(out, "]}}")?;
    }
    Ok(())
}

/// `step` is the one after which `read` letters are read.
fn add_runs(
    step: &mut Step,
    finder: &mut SegmentFinder,
    automaton: &Automaton,
    read: usize,
) -> Result<()> {
    let names =
        |run: &Vec<State>| run.iter().map(|&state| automaton.state_name(state).into()).collect();
    for event in step.phases.iter_mut().flat_map(|phase| &mut phase.events) {
        if let (EventKind::Green, Some(node)) = (event.kind, event.node) {
            let found = finder.find(NodeId(event.tree - 1, Identity(node.id)), read, usize::MAX)?;
            event.runs = found.map(|found| GreenRuns {
                since: found.since,
                segments: found.runs.iter().map(names).collect(),
            });
        }
    }
    Ok(())
}

/// Phases and runs are indented, so that the other lines are the trace without them.
fn write_text(out: &mut impl Write, step: &Step, with_phases: Option<&Terms>) -> io::Result<()> {
    let phases = with_phases.iter().flat_map(|terms| &terms.phases);
    for (number, (phase, report)) in (1..).zip(phases.zip(&step.phases)) {
        writeln!(out, "  {number} {:<17}{}", phase.title, report.notation)?;
    }
    let priority = step.priority.map(|priority| format!(" [{priority}]")).unwrap_or_default();
    writeln!(out, "{}{priority}", step.notation)?;
    for event in step.phases.iter().flat_map(|phase| &phase.events) {
        let Some(GreenRuns { since, segments }) = &event.runs else { continue };
        let name = event.node.and_then(|node| node.name).map(|name| format!(" {name}"));
        let tree = (step.trees.len() > 1).then(|| format!(" in tree {}", event.tree));
        let node: String = name.into_iter().chain(tree).collect();
        for segment in segments {
            writeln!(out, "  green{node}, from position {since}: {}", segment.join("; "))?;
        }
    }
    Ok(())
}

fn write_json(out: &mut impl Write, value: impl Serialize) -> io::Result<()> {
    Ok(serde_json::to_writer(out, &value)?)
}

fn write_field(out: &mut impl Write, key: &str, value: impl Serialize) -> io::Result<()> {
    write!(out, ",\"{key}\":")?;
    write_json(out, value)
}

/// The pairs of each tree, which the indices of its nodes refer to.
fn pairs(form: &StreettForm) -> Vec<Vec<serde_json::Value>> {
    let names = |states: &Bits| -> Vec<_> {
        states.iter().map(|state| form.automaton.state_name(State::new(state))).collect()
    };
    let pair = |pair: &StreettPair| json!({ "g": names(&pair.g), "b": names(&pair.b) });
    form.conditions.iter().map(|pairs| pairs.iter().map(pair).collect()).collect()
}
