//! From the state to a session, and back.

use super::document::{Document, Wait, too_slow_to_prepare};
use super::jobs::choices::Choices;
use super::screen::{Panel, Screen, View};
use super::session::{Place, PlaceInStep, Session};
use super::state::Explorer;
use super::stepping::{Cursor, Grain, Moment};
use super::teaching::saved_practice::SavedPractice;
use super::teaching::tour::Tour;
use crate::error::Result;
use std::rc::Rc;

impl Explorer {
    pub(super) fn resumed(session: &Session) -> Result<Self> {
        let mut explorer = Explorer::on(session.version(Wait::Short)?)?;
        explorer.restart(session.method(), &session.word)?;
        explorer.check_that_nothing_is_held()?;
        explorer.take_place_of(session);
        Ok(explorer)
    }

    pub fn session(&self) -> Session {
        let (now, instance, cursor) =
            (&self.editor.now, self.instance(), self.player.destination());
        let in_step = |Moment { phase, event }| PlaceInStep {
            phase: instance.terms().phases[phase].id.into(),
            event,
        };
        Session {
            text: Rc::clone(&now.document.text),
            formulas: now.document.formulas.as_deref().cloned(),
            pick: now.document.pick,
            draft: now.draft.as_ref().map(|draft| draft.text.to_string()),
            places: now
                .places
                .points
                .iter()
                .map(|place| [place.x.round() as i32, place.y.round() as i32])
                .collect(),
            example: now.example().cloned(),
            construction: instance.method.kind,
            options: instance.method.options,
            word: self.frame().word_text(),
            word_draft: self.player.draft.as_ref().map(|draft| draft.text.to_string()),
            cycle_is_open: self.player.cycle_is_open,
            cursor: Place { letters: cursor.letters, moment: cursor.moment.map(in_step) },
            grain: self.player.pace.grain,
            screen: self.screen.clone(),
            lesson: self.tour.map(|tour| (tour.lesson().id.into(), tour.picture)),
            exercise: self.practice.exercise.map(|exercise| exercise.known),
            practice: SavedPractice::of(&self.practice),
            choices: (*self.jobs.choices).clone(),
        }
    }

    /// The same automaton, construction and word, with every answer from here on hidden. At the end
    /// of a finite word that would leave nothing to do, so there it starts from the first tree.
    pub fn session_as_exercise(&self) -> Session {
        let frame = self.frame();
        let has_more = frame.word.letter(frame.letters_done()).is_some();
        let letters = if has_more { frame.letters_done() } else { 0 };
        Session {
            cursor: Place { letters, moment: None },
            screen: Screen {
                panel: Panel::Practice,
                labels: self.screen.labels,
                ..Screen::default()
            },
            exercise: Some(letters),
            practice: SavedPractice::default(),
            // An example's card would tell what happens.
            example: None,
            draft: None,
            word_draft: None,
            cycle_is_open: false,
            lesson: None,
            grain: Grain::Letter,
            choices: Choices::default(),
            ..self.session()
        }
    }

    /// Moving through the browser's history adds nothing to it.
    pub(super) fn go_back_to(&mut self, session: &Session) -> Result<()> {
        let openings = self.openings;
        let resumed = self.resume(session);
        self.openings = openings;
        resumed
    }

    /// An entry of the shelf opens in the main view, or in the editor if its text is unfinished.
    /// A spare file is read only now.
    pub(super) fn reopen(&mut self, session: &Session, file: Option<String>) -> Result<()> {
        let read = Document::read_within(&session.text, session.pick, self.wait);
        if read.is_err_and(|error| self.wait.obstacle(&error).is_none()) {
            return self.open_text(file, session.text.to_string());
        }
        let view = if session.draft.is_some() { View::Edit } else { View::Step };
        let mut screen = Screen {
            view,
            panel: if session.exercise.is_some() { Panel::Practice } else { self.screen.panel },
            welcome: false,
            ..self.screen.clone()
        };
        screen.forget_selection();
        let choices = Choices { chosen: None, ..(*self.jobs.choices).clone() };
        self.resume(&Session { screen, choices, ..session.clone() })
    }

    fn resume(&mut self, session: &Session) -> Result<()> {
        let mut next = self.clone();
        next.replace(session.version(self.wait)?, session.method(), &session.word)?;
        next.check_that_nothing_is_held()?;
        next.take_place_of(session);
        *self = next;
        Ok(())
    }

    /// A session opens whole or not at all, so not with another construction in place of its own.
    fn check_that_nothing_is_held(&self) -> Result<()> {
        match self.held {
            Some(_) => Err(too_slow_to_prepare()),
            None => Ok(()),
        }
    }

    /// Its automaton, construction and word are open already.
    fn take_place_of(&mut self, session: &Session) {
        if let Some(typed) = &session.word_draft {
            self.player.type_word(typed);
        }
        self.player.cycle_is_open = session.cycle_is_open;
        self.player.pace.grain = session.grain;
        self.screen = session.screen.clone();
        self.tour = session.lesson.as_ref().and_then(|(id, picture)| Tour::find(id, *picture));
        self.jobs.choices = Rc::new(session.choices.clone());
        self.read_candidate();
        self.practice = Rc::new(session.practice.restored(self.frame(), session.exercise));
        let in_step = |place: &PlaceInStep| {
            Some(Moment { phase: self.instance().phase(&place.phase)?, event: place.event })
        };
        let moment = session.cursor.moment.as_ref().and_then(in_step);
        // A tree that outgrows its limit stops the player early, and the rest has opened all the same.
        let _ = self.player.go(Cursor { letters: session.cursor.letters, moment });
    }
}
