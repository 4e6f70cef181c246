//! The one state of the explorer, and what keeps its parts in step.

use super::action::Action;
use super::answered::Answered;
use super::debugging::candidate::Candidate;
use super::debugging::trace::{TraceQuestion, TraceReport};
use super::document::editor::{Editor, Stepped};
use super::document::version::Version;
use super::document::{Document, Draft, Source, Wait};
use super::held::Held;
use super::jobs::Jobs;
use super::screen::{Panel, Screen, View};
use super::stepping::compared::{Compared, matching_cursor};
use super::stepping::player::Player;
use super::stepping::runs::RunsChoices;
use super::stepping::tree::TreeChoices;
use super::stepping::{Frame, Instance};
use super::teaching::lesson::{Lesson, Stage};
use super::teaching::practice::Practice;
use super::teaching::tour::Tour;
use super::wording::in_page_terms;
use crate::construction::Method;
use crate::error::{Error, Result};
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// What has been typed under Open, and not opened yet.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Unsent {
    /// With none, the field shows the formula that is open.
    pub formula: Option<String>,
    pub text: String,
}

impl Unsent {
    pub(super) fn forget(&mut self, opened: &str) {
        self.formula.take_if(|formula| formula == opened);
        if self.text == opened {
            self.text.clear();
        }
    }
}

#[derive(Clone)]
pub struct Explorer {
    pub editor: Editor,
    pub player: Player,
    pub screen: Screen,
    pub tour: Option<Tour>,
    pub practice: Rc<Practice>,
    pub jobs: Jobs,
    pub compared: Compared,
    /// The user's own automaton, to hold against the open one.
    pub(super) candidate: Answered<Source, Candidate>,
    pub(super) trace_report: Answered<TraceQuestion, TraceReport>,
    pub unsent: Unsent,
    /// The names and texts of files that came together with another, for the shelf.
    pub spare_files: Rc<Vec<(String, Rc<str>)>>,
    /// A file or a formula that could not be opened, with what to call it.
    pub refused: Option<(String, Draft)>,
    pub held: Option<Rc<Held>>,
    /// It is long only during an action that was held.
    pub(super) wait: Wait,
    pub notice: Option<String>,
    /// How many times the user has opened something, or taken up a word that was found. Each time is an entry of the browser's history.
    pub openings: u32,
    /// Counts the actions that may have changed what is stored.
    pub revision: u32,
}

impl Explorer {
    pub fn on(version: Version) -> Result<Self> {
        let instance = Instance::for_the_page(&version.document, Method::default(), Wait::Short)?;
        Ok(Explorer {
            player: Player::on(&instance),
            editor: Editor::on(version),
            screen: Screen::default(),
            tour: None,
            practice: Rc::default(),
            jobs: Jobs::default(),
            compared: Compared::default(),
            candidate: Answered::default(),
            trace_report: Answered::default(),
            unsent: Unsent::default(),
            spare_files: Rc::default(),
            refused: None,
            held: None,
            wait: Wait::Short,
            notice: None,
            openings: 0,
            revision: 0,
        })
    }

    pub fn frame(&self) -> &Rc<Frame> {
        &self.player.frame
    }

    pub fn instance(&self) -> &Rc<Instance> {
        &self.player.frame.instance
    }

    pub fn document(&self) -> &Rc<Document> {
        &self.editor.now.document
    }

    pub fn panel(&self) -> Panel {
        self.screen.panel(self.instance().terms())
    }

    pub fn lesson(&self) -> Option<&'static Lesson> {
        self.tour.map(Tour::lesson)
    }

    /// Whether the side has the chosen panel. The welcome and most lessons take its place, and a
    /// projector or a frame has room for it only during practice.
    pub fn shows_panel(&self) -> bool {
        let screen = &self.screen;
        if let Some(lesson) = self.lesson().filter(|lesson| lesson.view == screen.view) {
            return lesson.panel.is_some();
        }
        let is_bare = (screen.present || screen.embed) && !self.practice.hides_answers();
        match screen.view {
            View::Step => !screen.welcome && !is_bare,
            View::Compare => false,
            View::Automaton | View::Debug | View::Edit => true,
        }
    }

    /// Whether the tree stands under a warning that its construction can be wrong.
    pub fn shows_caveat(&self) -> bool {
        self.instance().method.kind.caveat().is_some()
            && self.screen.view == View::Step
            && self.stage() == Stage::Explorer
            && !self.screen.present
            && self.practice.attempt.is_none()
    }

    /// The misprints that bear on what is shown. The whole automaton may be another construction's.
    pub fn misprint_warning(&self) -> Option<String> {
        let mut method = self.instance().method;
        if self.screen.view == View::Automaton {
            method = self.jobs.choices.build.method(method)?;
        }
        method.warning().filter(|_| method.kind.takes_options())
    }

    pub fn stage(&self) -> Stage {
        self.lesson()
            .filter(|_| self.screen.view == View::Step)
            .map_or(Stage::Explorer, |lesson| lesson.stage)
    }

    pub fn tree_choices(&self) -> TreeChoices {
        let asked_about = self.practice.open_question().map(|question| question.node);
        TreeChoices {
            labels: self.screen.labels,
            grain: self.player.pace.grain,
            ringed: asked_about.unwrap_or(self.screen.selected),
            focus: if self.practice.hides_answers() {
                Default::default()
            } else {
                self.screen.focus.clone()
            },
            stepped_ahead: self.player.stepped_ahead,
            hides_spines: self.lesson().is_some_and(|lesson| !lesson.knows_spines),
            is_practising: self.practice.hides_answers(),
        }
    }

    pub fn runs_choices(&self) -> RunsChoices {
        RunsChoices {
            focus: self.screen.focus.clone(),
            selected: self.screen.selected,
            all_names: self.panel() == Panel::Names
                && self.tour.is_none()
                && !(self.screen.welcome || self.screen.present),
            hides_answers: self.practice.hides_answers(),
        }
    }

    pub(super) fn stepped(&self) -> Stepped {
        let (word, letters) = match self.practice.detour.clone() {
            Some(detour) => (detour.own_word, detour.own_letters),
            None => (self.player.word_as_shown(), self.player.destination().letters_done()),
        };
        Stepped { method: self.instance().method, word, letters }
    }

    pub(super) fn keep_to_the_exercise(&self) -> Result<()> {
        let refusal = || {
            Error::input(
                "an exercise keeps its word and its construction: end it under Practice first",
            )
        };
        self.practice.exercise.map_or(Ok(()), |_| Err(refusal()))
    }

    /// Puts a word that was found in place of the user's own, to which Back then returns.
    pub(super) fn take_up_word(&mut self, word: &str) -> Result<()> {
        self.keep_to_the_exercise()?;
        if self.player.word_text() != word {
            self.openings += 1;
        }
        self.player.type_word(word);
        Ok(())
    }

    pub(super) fn instance_of(&self, method: Method) -> Result<Rc<Instance>> {
        Instance::for_the_page(self.document(), method, self.wait)
    }

    /// Starts on `word` with the editor's document. If `method` cannot take that, the µSTS does.
    pub(super) fn restart(&mut self, method: Method, word: &str) -> Result<()> {
        let instance = self.instance_of(method).or_else(|error| {
            let title = method.title();
            if !self.hold(&title, &error, Action::SetMethod(method)) {
                let why = in_page_terms(&error);
                self.notice = Some(format!("{title} cannot take this automaton. {why}"));
            }
            self.instance_of(Method::default())
        })?;
        self.player.restart_with(&instance, word);
        self.compared = Compared::default();
        self.practice = Rc::default();
        self.screen.forget_selection();
        Rc::make_mut(&mut self.jobs.choices).chosen = None;
        Ok(())
    }

    /// Keeps the word, and the place in it as far as the new phases allow.
    pub(super) fn restart_in_place(&mut self, method: Method) -> Result<()> {
        if self.practice.detour.is_some() {
            Rc::make_mut(&mut self.practice).stop(&mut self.player)?;
        }
        let (old, cursor) = (Rc::clone(self.instance()), self.player.destination());
        let why = self.screen.focus.why;
        self.restart(method, &self.player.word_as_shown())?;
        self.screen.focus.why = why;
        let is_alike = self.instance().method.kind == old.method.kind;
        self.player.go(if is_alike {
            cursor
        } else {
            matching_cursor(cursor, &old, self.instance())
        })
    }
}
