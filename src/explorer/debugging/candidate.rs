//! A second automaton that is checked against the open one, and stepped through beside it.

use super::finding::{Destination, Finding};
use crate::analysis::{Run, accepts, some_run};
use crate::automaton::{Alphabet, Automaton, Bits, Marks, Set, State, Word};
use crate::construction::prose::{capitalised, contained, list, set};
use crate::determinize::Progress;
use crate::draw::graph::{Excerpt, Light, lit, neighbourhood};
use crate::draw::scene::{Scene, Size, Topic};
use crate::error::Result;
use crate::explorer::document::letters::word_for_reading;
use crate::explorer::document::{Source, Wait};
use crate::explorer::stepping::Frame;
use crate::format::{read_word, same_letter, write_letter, write_word};
use crate::limits::Limits;
use crate::verify::{Difference, compare_with_progress, remark_on_letters};
use rustc_hash::FxHashSet;
use std::cell::RefCell;

const ROOM: Size = Size { width: 440.0, height: 400.0 };
const MOST_DRAWN: usize = 16;
const NEIGHBOURS: usize = 8;

/// The states that `automaton` can be in after that many letters of `word`.
pub fn live_states(automaton: &Automaton, word: &Word, letters: usize) -> Bits {
    (0..letters).map_while(|position| word.letter(position)).fold(
        automaton.initial_set(),
        |live: Bits, letter| {
            live.iter()
                .flat_map(|state| automaton.edges_on(State::new(state), letter))
                .map(|edge| edge.to.index())
                .collect()
        },
    )
}

pub struct Candidate {
    automaton: Automaton,
    /// Which automaton of its file it is, and how many there are.
    pub pick: usize,
    pub count: usize,
    excerpt: RefCell<Excerpt>,
}

/// It shows the same for as long as it lives, so the page tells two apart by where they are.
impl PartialEq for Candidate {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

/// A word of the alphabet `from` in the alphabet `to`, cut off before any letter that `to` lacks.
/// Also gives that letter.
fn as_far_as_read(word: &Word, from: &Alphabet, to: &Alphabet) -> (Word, Option<String>) {
    let mut prefix: Vec<_> =
        word.written().map_while(|letter| same_letter(letter, from, to)).collect();
    let foreign = word.written().nth(prefix.len()).map(|letter| write_letter(letter, from));
    let cycle = if foreign.is_some() { Vec::new() } else { prefix.split_off(word.prefix.len()) };
    (Word { prefix, cycle }, foreign)
}

impl Candidate {
    /// A pick past the last automaton is the last.
    pub fn read(source: &Source, wait: Wait) -> Result<Self> {
        let mut automata = wait.read(&source.text)?;
        let count = automata.len();
        let pick = source.pick.min(count - 1);
        let excerpt = RefCell::new(Excerpt::within(ROOM));
        Ok(Candidate { automaton: automata.swap_remove(pick), pick, count, excerpt })
    }

    pub fn compare_with(
        &self,
        ours: &Automaton,
        limits: &Limits,
        progress: &mut dyn FnMut(Progress),
    ) -> Result<Finding> {
        let mut finding = match compare_with_progress(ours, &self.automaton, limits, progress)? {
            None => Finding::of("Equivalent: both accept the same words."),
            Some(difference) => self.tell_apart(&ours.alphabet, &difference),
        };
        if self.count > 1 {
            finding
                .report
                .insert_str(0, &format!("Automaton {} of {}. ", self.pick + 1, self.count));
        }
        if let Some(remark) = remark_on_letters(&ours.alphabet, &self.automaton.alphabet) {
            finding.report += &format!(" {}.", capitalised(&remark));
        }
        Ok(finding)
    }

    fn tell_apart(&self, ours: &Alphabet, difference: &Difference) -> Finding {
        let Difference { word, alphabet, left_accepts } = difference;
        let theirs = &self.automaton.alphabet;
        let (our_word, foreign) = as_far_as_read(word, alphabet, ours);
        let (their_word, foreign_to_them) = as_far_as_read(word, alphabet, theirs);
        let (accepting, rejecting) = if *left_accepts {
            ("The open automaton", "yours")
        } else {
            ("Yours", "the open automaton")
        };
        let spelled = word_for_reading(word, alphabet);
        let mut report =
            format!("Not equivalent. {accepting} accepts {spelled}, and {rejecting} rejects it.");
        if let Some(letter) = foreign {
            report += &format!(
                " The open automaton has no letter {letter}, so it is stepped only up to there."
            );
        }
        for (whose, own, other) in [("the open automaton", ours, theirs), ("yours", theirs, ours)] {
            let alone = list(own.names().iter().filter(|name| !other.names().contains(name)));
            if !alone.is_empty() && !alphabet.is_named() {
                report += &format!(" Only {whose} has {alone}.");
            }
        }
        let destination = Destination {
            their_word: foreign_to_them.is_none().then(|| write_word(&their_word, theirs)),
            ..Destination::start_of(write_word(&our_word, ours))
        };
        Finding::at(destination, report)
    }

    /// Its picture and a caption, beside `frame`. It reads `their_word` in place of the frame's.
    pub fn view(&self, frame: &Frame, their_word: Option<&str>) -> (Result<Scene>, String) {
        let (alphabet, letters) = (&self.automaton.alphabet, frame.cursor.letters);
        let (word, foreign) = match their_word.and_then(|text| read_word(text, alphabet).ok()) {
            Some(word) => (word, None),
            None => as_far_as_read(&frame.word, frame.instance.alphabet(), alphabet),
        };
        let is_past_its_letters = foreign.is_some() && letters > word.written_len();
        let live = if is_past_its_letters {
            Bits::default()
        } else {
            live_states(&self.automaton, &word, letters)
        };
        let (run, verdict) = match foreign {
            Some(letter) => (None, format!("It has no letter {letter}, so every run dies there.")),
            None => self.verdict(&word).unwrap_or_default(),
        };
        let cycle = run.map(|run| run.cycle).unwrap_or_default();
        (self.scene(&live, &cycle), format!("{} {verdict}", self.place(&live)).trim_end().into())
    }

    fn names(&self, states: &Bits) -> String {
        list(states.iter().map(|state| contained(self.automaton.state_name(State::new(state)))))
    }

    fn place(&self, live: &Bits) -> String {
        let only = live.iter().next().filter(|_| live.len() == 1);
        match only.map(|state| self.automaton.marks_of_state(State::new(state))) {
            _ if live.is_empty() => "It has no run left.".into(),
            Some(marks) if !marks.is_empty() => {
                format!("It is in state {}, with marks {}.", self.names(live), set(marks.iter()))
            }
            _ => format!("It is in state {}.", self.names(live)),
        }
    }

    /// The verdict on an infinite word, and a run that shows the reason.
    fn verdict(&self, word: &Word) -> Option<(Option<Run>, String)> {
        let (verdict, run) = match accepts(&self.automaton, word).ok()? {
            Some(run) => ("accepts", Some(run)),
            None => ("rejects", some_run(&self.automaton, word).ok()?),
        };
        let reason = run.as_ref().map_or("every run dies".into(), |run| {
            let states = self.names(&run.cycle.iter().map(|state| state.index()).collect());
            let marks: Marks = run.cycle_marks.iter().flat_map(Marks::iter).collect();
            let marks = if marks.is_empty() {
                "no marks".into()
            } else {
                format!("marks {}", set(marks.iter()))
            };
            format!("a run loops through {states} on the lit edges, and sees {marks} there")
        });
        Some((run, format!("It {verdict} this word: {reason}.")))
    }

    /// Its graph, or the part around a live state, with the live states and the edges of `cycle` lit.
    fn scene(&self, live: &Bits, cycle: &[State]) -> Result<Scene> {
        let automaton = &self.automaton;
        let shown = match live.iter().next() {
            Some(state) if automaton.state_count() > MOST_DRAWN => {
                neighbourhood(automaton, State::new(state), NEIGHBOURS)
            }
            _ => automaton.states().take(MOST_DRAWN).collect(),
        };
        let states = cycle.iter().map(|state| state.index());
        let edges: FxHashSet<(usize, usize)> = states.clone().zip(states.cycle().skip(1)).collect();
        let light = |topic: &Topic| match *topic {
            Topic::State(state) if live.contains(state) => Light::On,
            Topic::Edge(from, to) if edges.contains(&(from, to)) => Light::On,
            _ => Light::Off,
        };
        let mut scene = lit(self.excerpt.borrow_mut().scene(automaton, shown)?, &light);
        // Its states are not ours, so pointing at them must light nothing.
        scene.items.iter_mut().for_each(|item| item.topic = None);
        Ok(scene)
    }
}
