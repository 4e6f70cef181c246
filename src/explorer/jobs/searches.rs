//! The searches for a word. Each gives a finding in its own words, also when there is no such word.

use super::suggest::suggest;
use super::translate::as_text;
use crate::automaton::Word;
use crate::construction::prose::count;
use crate::determinize::Progress;
use crate::error::Result;
use crate::explorer::debugging::candidate::Candidate;
use crate::explorer::debugging::finding::{Destination, Finding, NewDocument};
use crate::explorer::debugging::stops;
use crate::explorer::document::letters::word_for_reading;
use crate::explorer::document::{Document, Source, Wait};
use crate::explorer::stepping::player::Player;
use crate::explorer::stepping::{Cursor, Instance};
use crate::format::write_word;
use crate::limits::Limits;
use crate::verify::{self, Breakpoint};
use std::rc::Rc;

const NO_WRONG_WORD: &str =
    "There is none: a complete search found this construction right on every word.";

pub struct Search<'a> {
    pub instance: Rc<Instance>,
    pub limits: Limits,
    pub progress: &'a mut dyn FnMut(Progress),
}

fn player_on(instance: &Rc<Instance>, word: impl Into<Rc<Word>>) -> Player {
    let mut player = Player::on(instance);
    player.set_word(word);
    player
}

impl Search<'_> {
    pub fn suggest(self, accepted: bool) -> Result<Finding> {
        let (input, alphabet) = (self.instance.document.input(), self.instance.alphabet());
        let Some(word) = suggest(input, accepted, self.limits, self.progress)? else {
            let how_many = if accepted { "no" } else { "every" };
            return Ok(Finding::of(format!("This automaton accepts {how_many} word.")));
        };
        let verdict = if accepted { "accepts" } else { "rejects" };
        let report = format!("The input {verdict} {}.", word_for_reading(&word, alphabet));
        Ok(Finding::at(Destination::start_of(write_word(&word, alphabet)), report))
    }

    pub fn refute(self) -> Result<Finding> {
        let (input, method) = (self.instance.document.input(), self.instance.method);
        match verify::refute(input, method, &self.limits, self.progress)? {
            Some(found) => stops::wrong_word(player_on(&self.instance, found.word), "The input"),
            None => Ok(Finding::of(NO_WRONG_WORD)),
        }
    }

    pub fn shrink(self) -> Result<Finding> {
        let (input, method) = (self.instance.document.input(), self.instance.method);
        let Some(shrunk) = verify::shrink(input, method, &self.limits, self.progress)? else {
            return Ok(Finding::of(NO_WRONG_WORD));
        };
        let text = as_text(&shrunk.automaton)?;
        let instance =
            Instance::new(&Rc::new(Document::read_within(&text, 0, Wait::Long)?), method)?;
        let word = write_word(&shrunk.refutation.word, &shrunk.automaton.alphabet);
        let player = player_on(&instance, instance.read_word(&word)?);
        // A late finding is only offered, and then the input is still the large automaton.
        let mut finding = stops::wrong_word(player, "The shrunk automaton")?;

        let states = count(shrunk.automaton.state_count(), "state");
        let how_far = if shrunk.is_minimal {
            "no single cut keeps the fault"
        } else {
            "a limit stopped further cuts"
        };
        finding.report = format!("Shrunk to {states}: {how_far}. {}", finding.report);
        if let Some(destination) = &mut finding.destination {
            destination.document = Some(NewDocument {
                text,
                formulas: None,
                file: None,
                remarks: Vec::new(),
                method: Some(method),
            });
        }
        Ok(finding)
    }

    pub fn run_until(self, breakpoint: Breakpoint, word: &str, from: Cursor) -> Result<Finding> {
        let mut player = player_on(&self.instance, self.instance.read_word(word)?);
        player.go(from)?;
        stops::run_until(player, breakpoint)
    }

    pub fn shortest_word_to(self, breakpoint: Breakpoint) -> Result<Finding> {
        let construction = self.instance.construction();
        let found =
            verify::shortest_word_to(construction, breakpoint, &self.limits, self.progress)?;
        let Some((word, hit)) = found else {
            let noun = construction.terms().noun;
            return Ok(Finding::of(format!(
                "No word leads there: every reachable {noun} was searched."
            )));
        };
        let spelled = word_for_reading(&word, self.instance.alphabet());
        let opening = format!("Shortest word: {spelled}. At its last letter:");
        stops::hit(player_on(&self.instance, word), breakpoint, hit, &opening)
    }

    pub fn compare_with(self, theirs: &Source) -> Result<Finding> {
        let ours = self.instance.document.input();
        Candidate::read(theirs, Wait::Long)?.compare_with(ours, &self.limits, self.progress)
    }
}
