//! The kinds of question. Each takes a frame at the end of a step, and gives all the questions of
//! its kind about that step or that word. The answers come from running the construction.

use super::random_words::below;
use crate::automaton::{Set, Word};
use crate::construction::prose::{capitalised, name_in, state_set};
use crate::construction::{Colour, EventKind, Index, NodeId, ShownNode};
use crate::explorer::document::letters::word_for_reading;
use crate::explorer::stepping::{Cursor, Frame, Moment};
use crate::explorer::wording::in_page_terms;
use fastrand::Rng;
use serde::{Deserialize, Serialize};
use std::collections::BTreeSet;

const MOST_CHOICES: usize = 10;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Form {
    OneChoice,
    /// Any number of choices may be right, none too.
    SeveralChoices,
    /// A word that the subset automaton gets wrong is typed.
    FoolingWord,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Question {
    pub prompt: String,
    pub form: Form,
    pub choices: Vec<String>,
    pub right: BTreeSet<usize>,
    pub explanation: String,
    /// The node that it is about.
    pub node: Option<NodeId>,
    pub word: String,
    /// Where it is asked. `None` for a question on the whole word, through which one may step.
    pub asked_at: Option<Cursor>,
    pub shown_at: Cursor,
    /// Which of its kind's answers is right. Each is picked as often as the others.
    pub outcome: usize,
    /// Equal for two questions that a student would call the same.
    pub key: String,
}

pub type Ask = fn(&Frame, &mut Rng) -> Vec<Question>;

pub const ABOUT_A_STEP: [Ask; 4] = [where_a_state_goes, which_turn_green, which_name, which_states];
pub const ABOUT_A_WORD: [Ask; 3] = [is_it_accepted, which_name_accepts, fool_the_subsets];

/// A question without its choices, asked at `asked_at`.
fn about_step(frame: &Frame, prompt: String, asked_at: Cursor, shown_at: Cursor) -> Question {
    let before = frame.instance.construction().notation(&frame.before);
    Question {
        key: format!("{prompt} {before} {:?}", frame.last_letter()),
        asked_at: Some(asked_at),
        shown_at,
        ..about_word(frame, prompt)
    }
}

fn about_word(frame: &Frame, prompt: String) -> Question {
    Question {
        key: prompt.clone(),
        prompt,
        form: Form::OneChoice,
        choices: Vec::new(),
        right: BTreeSet::new(),
        explanation: String::new(),
        node: None,
        word: frame.word_text(),
        asked_at: None,
        shown_at: Cursor::after(frame.end()),
        outcome: 0,
    }
}

impl Question {
    fn choosing(
        self,
        form: Form,
        choices: impl IntoIterator<Item = (String, bool)>,
        explanation: String,
    ) -> Self {
        let (choices, is_right): (Vec<String>, Vec<bool>) = choices.into_iter().unzip();
        let right: BTreeSet<usize> = (0..choices.len()).filter(|&at| is_right[at]).collect();
        let outcome = if form == Form::OneChoice { right.iter().sum() } else { right.len().min(2) };
        Question { form, choices, right, explanation, outcome, ..self }
    }

    fn yes_or_no(self, is_yes: bool, explanation: String) -> Self {
        self.choosing(
            Form::OneChoice,
            [("Yes".into(), is_yes), ("No".into(), !is_yes)],
            explanation,
        )
    }
}

/// The cursors just before `phase` and just after it.
fn around(frame: &Frame, phase: usize) -> [Cursor; 2] {
    let letters = frame.cursor.letters;
    let before = phase.checked_sub(1).map(|phase| Cursor::at(letters, Moment::end_of(phase)));
    [before.unwrap_or(Cursor::after(letters - 1)), Cursor::at(letters, Moment::end_of(phase))]
}

fn name(frame: &Frame, node: &ShownNode) -> Option<String> {
    Some(name_in(node.name?, node.id.0, frame.snapshot.trees))
}

fn letter(frame: &Frame) -> String {
    frame.last_letter().map(|letter| frame.instance.letters().caption(letter)).unwrap_or_default()
}

fn where_a_state_goes(frame: &Frame, _: &mut Rng) -> Vec<Question> {
    let Some([asked_at, shown_at]) =
        frame.instance.phase("expand").map(|phase| around(frame, phase))
    else {
        return Vec::new();
    };
    let (Ok(before), Ok(after)) = (frame.at(asked_at), frame.at(shown_at)) else {
        return Vec::new();
    };
    let ask = |node: &ShownNode, state: usize| {
        let (index, caption) =
            (node.index.filter(|&index| index != Index::ZERO)?, &frame.instance.captions[state]);
        let moves_it = |event: &crate::construction::Event| {
            matches!(event.kind, EventKind::Done | EventKind::Reset)
                && event.node == Some(node.id)
                && event.states.contains(state)
        };
        let event = frame.events().iter().position(moves_it);
        // A state that an ancestor loses goes with it, which is no answer here.
        if event.is_none() && !after.snapshot.node(node.id)?.states.contains(state) {
            return None;
        }
        let (name, kind) = (name(frame, node)?, event.map(|event| frame.events()[event].kind));
        let prompt =
            format!("Expand is next. Node {name} has index {index}. Where does {caption} go?");
        let choices = [
            ("It stays".into(), kind.is_none()),
            ("To a new sibling with a lower index".into(), kind == Some(EventKind::Done)),
            (format!("To a new sibling with index {index}"), kind == Some(EventKind::Reset)),
        ];
        let stays = || {
            format!(
                "{caption} is not in B({index}), nor in a G that node {name} must avoid, so it stays."
            )
        };
        let explanation = event.map_or_else(stays, |event| frame.sentence(event));
        let question = about_step(frame, prompt, asked_at, shown_at).choosing(
            Form::OneChoice,
            choices,
            explanation,
        );
        Some(Question { node: Some(node.id), ..question })
    };
    let nodes = before.snapshot.nodes.iter().take(4 * MOST_CHOICES);
    nodes.flat_map(|node| node.states.iter().take(3).filter_map(|state| ask(node, state))).collect()
}

fn which_turn_green(frame: &Frame, _: &mut Rng) -> Vec<Question> {
    let (terms, instance) = (frame.instance.terms(), &frame.instance);
    let events = || {
        (0..frame.events().len()).filter(|&event| frame.events()[event].kind == EventKind::Green)
    };
    let sentences: Vec<String> = events().take(3).map(|event| frame.sentence(event)).collect();
    let Some(phase) = instance.phase("vertical-merge") else {
        let prompt =
            format!("The next letter is {}. Is the {} green after it?", letter(frame), terms.noun);
        let summary =
            frame.step.as_ref().map(|step| capitalised(&step.summary(&instance.captions)));
        let is_green = frame.snapshot.nodes.iter().any(|node| node.colour == Colour::Green);
        let question = about_step(frame, prompt, around(frame, 0)[0], frame.cursor);
        return vec![question.yes_or_no(is_green, summary.unwrap_or_default())];
    };
    let [asked_at, shown_at] = around(frame, phase);
    let Ok(before) = frame.at(asked_at) else { return Vec::new() };
    let is_green =
        |node: &ShownNode| events().any(|event| frame.events()[event].node == Some(node.id));
    let choice = |node: &ShownNode| Some((format!("Node {}", name(frame, node)?), is_green(node)));
    let choices: Vec<_> = before.snapshot.nodes.iter().filter_map(choice).collect();
    let explanation =
        if sentences.is_empty() { terms.phases[phase].idle.into() } else { sentences.join(" ") };
    let prompt = "The vertical merge is next. Which nodes turn green, if any?".into();
    let is_fair = (1..=MOST_CHOICES).contains(&choices.len());
    let question = about_step(frame, prompt, asked_at, shown_at).choosing(
        Form::SeveralChoices,
        choices,
        explanation,
    );
    Vec::from_iter(is_fair.then_some(question))
}

fn which_name(frame: &Frame, rng: &mut Rng) -> Vec<Question> {
    const CHOICES: u32 = 4;
    let (stops, letters) = (frame.stops(), frame.cursor.letters);
    let ask = |(number, event): (usize, &crate::construction::Event)| {
        let (prompt, name) = match event.kind {
            EventKind::Named => {
                ("The ringed node is named next. Which name does it get?", event.labels[0].name?)
            }
            EventKind::Grafted => {
                ("The ringed node is renamed next. Which name does it get?", event.labels[1].name?)
            }
            EventKind::Branched => {
                ("The ringed node gets a child next. What is its name?", event.labels[1].name?)
            }
            _ => return None,
        };
        let first = name.0 - below(CHOICES.min(name.0) as usize, rng) as u32;
        let choices =
            (first..first + CHOICES).map(|other| (format!("Name {other}"), other == name.0));
        let shown_at = Cursor::at(letters, stops.after_event(number));
        let question =
            about_step(frame, prompt.into(), stops.before_event(letters, number), shown_at);
        let question = Question {
            node: Some(event.node?),
            key: format!("{} {number}", question.key),
            ..question
        };
        Some(question.choosing(Form::OneChoice, choices, frame.sentence(number)))
    };
    frame.events().iter().enumerate().take(200).filter_map(ask).collect()
}

fn which_states(frame: &Frame, _: &mut Rng) -> Vec<Question> {
    let (captions, live) = (&frame.instance.captions, frame.snapshot.live_states());
    let prompt =
        format!("The next letter is {}. Which states can a run be in after it?", letter(frame));
    let choices =
        captions.iter().enumerate().map(|(state, caption)| (caption.clone(), live.contains(state)));
    let before = state_set(&frame.before.live_states(), captions);
    let explanation =
        format!("The edges on this letter lead from {before} to {}.", state_set(&live, captions));
    let question = about_step(frame, prompt, around(frame, 0)[0], frame.cursor);
    let question = Question { key: format!("{} {before}", question.prompt), ..question };
    let is_fair = (2..=MOST_CHOICES).contains(&captions.len()) && !frame.before.nodes.is_empty();
    Vec::from_iter(is_fair.then(|| question.choosing(Form::SeveralChoices, choices, explanation)))
}

fn spelled(frame: &Frame) -> String {
    word_for_reading(&frame.word, frame.instance.alphabet())
}

pub fn is_it_accepted(frame: &Frame, _: &mut Rng) -> Vec<Question> {
    let Some((verdict, accepts)) =
        frame.verdict().and_then(|verdict| Some((verdict, verdict.input_accepts()?)))
    else {
        return Vec::new();
    };
    let explanation = match (verdict.is_wrong(), accepts) {
        (false, _) => verdict.reason(),
        (true, true) => "It has an accepting run, although this construction misses it.".into(),
        (true, false) => "No run is accepting, although this construction says so.".into(),
    };
    vec![
        about_word(frame, format!("Does the input accept {}?", spelled(frame)))
            .yes_or_no(accepts, explanation),
    ]
}

fn which_name_accepts(frame: &Frame, _: &mut Rng) -> Vec<Question> {
    let found = frame.verdict().and_then(|verdict| verdict.trees.as_ref().ok());
    let (Some(found), Some(noun)) = (found, frame.instance.terms().name) else { return Vec::new() };
    let choice = |fate: &crate::construction::Fate| {
        (
            capitalised(&format!("{noun} {}", name_in(fate.name, fate.tree, frame.snapshot.trees))),
            fate.accepts,
        )
    };
    let prompt =
        format!("Which {noun} accepts {}, if any? Step through the loop to see.", spelled(frame));
    let question = about_word(frame, prompt).choosing(
        Form::SeveralChoices,
        found.fates.iter().map(choice),
        found.reason.clone(),
    );
    Vec::from_iter((2..=MOST_CHOICES).contains(&found.fates.len()).then_some(question))
}

/// It is asked only where the frame's word shows that there is an answer.
fn fool_the_subsets(frame: &Frame, _: &mut Rng) -> Vec<Question> {
    let prompt =
        "Find a word that fools the subset automaton: it accepts the word, and the input does not.";
    let question = Question {
        form: Form::FoolingWord,
        explanation: format!("One such word is {}.", spelled(frame)),
        word: String::new(),
        shown_at: Cursor::default(),
        ..about_word(frame, prompt.into())
    };
    Vec::from_iter(fools_the_subsets(frame, &frame.word).is_ok().then_some(question))
}

/// If not, why not.
pub fn fools_the_subsets(frame: &Frame, word: &Word) -> Result<(), String> {
    let subsets = frame.instance.subsets().as_ref().map_err(in_page_terms)?;
    let start = Frame::start(subsets, word.clone());
    let verdict =
        start.verdict().ok_or("That word is finite: end it with a cycle, as in a (b a)^w.")?;
    match (verdict.input_accepts(), verdict.accepted()) {
        (Some(false), Some(true)) => Ok(()),
        _ if verdict.is_provisional => Err("That word is too long: a shorter one will do.".into()),
        (Some(true), _) => {
            Err("The input accepts that word too, so the subset automaton is right.".into())
        }
        _ => Err("The subset automaton rejects that word: its sets do not meet F again and again."
            .into()),
    }
}
