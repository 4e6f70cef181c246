//! The one reducer: what each action does to the state.

use super::action::Action;
use super::document::editor::Change;
use super::findings::THE_FORMULA;
use super::jobs::choices::Choose;
use super::jobs::export::Shot;
use super::jobs::job::Task;
use super::jobs::queue::Ending;
use super::screen::{Panel, Show, View};
use super::state::Explorer;
use super::stepping::Cursor;
use super::stepping::chosen_run::run_through;
use super::stepping::player::Move;
use super::teaching::lesson::Stage;
use crate::draw::scene::Topic;
use crate::error::{Error, Result};
use std::rc::Rc;

/// A press that drops more of the word is an entry of the browser's history.
const MOST_LETTERS_DROPPED: usize = 20;

impl Explorer {
    pub fn apply(&mut self, action: Action) {
        if !action.is_progress() {
            self.revision = self.revision.wrapping_add(1);
        }
        // What a worker or the browser reports must not hide, replay or interrupt anything.
        let is_the_users =
            !matches!(action, Action::Reply(..) | Action::Delivered(_) | Action::Travel(_));
        let whereabouts = self.whereabouts();
        if is_the_users {
            self.player.stepped_ahead = false;
            self.notice = None;
            self.jobs.queue.mark_as_seen(Ending::is_passing);
            if !matches!(action, Action::Change(_)) {
                self.editor.stop_typing();
            }
        }
        let travelled = self.journey().filter(|_| matches!(action, Action::Travel(_))).cloned();
        if let Err(error) = self.perform(action) {
            self.complain(&error);
        }
        // Until a journey ends nothing follows from it, and on a long word settling costs as much as a leg.
        if travelled.is_some_and(|journey| self.journey() == Some(&journey) && !journey.is_over()) {
            return;
        }
        if is_the_users {
            self.note_departure_from(&whereabouts);
        }
        self.settle();
    }

    /// Brings up to date whatever follows from the rest of the state.
    pub(super) fn settle(&mut self) {
        if let Some(exercise) = self.practice.exercise {
            self.screen.view = View::Step;
            if self.frame().cursor.letters > exercise.known {
                self.player.pace.playing = false;
                let _ = self.player.go(Cursor::after(exercise.known));
                self.notice = Some(exercise.why_it_stops().into());
            }
        }
        let mut practice = (*self.practice).clone();
        practice.keep_up_with(self.frame());
        if practice != *self.practice {
            self.practice = Rc::new(practice);
        }
        self.align_compared();
        if self.screen.view == View::Edit {
            self.editor.place_states();
        }
        self.tend_jobs();
    }

    fn perform(&mut self, action: Action) -> Result<()> {
        match action {
            Action::Move(chosen) => self.make_move(chosen)?,
            Action::Travel(letters) => self.travel(letters)?,
            Action::StopTravelling => self.stop_travelling(),
            Action::GoOnAnyway => self.go_on_anyway(),
            Action::SetGrain(grain) => self.player.pace.grain = grain,
            Action::SetSpeed(speed) => self.player.pace.speed = speed.max(1),
            Action::TypeWord(text) => {
                self.keep_to_the_exercise()?;
                self.player.type_word(&text);
                (self.screen.selected, self.screen.focus.run) = Default::default();
            }
            Action::StepThrough(word) => {
                self.take_up_word(&word)?;
                self.screen.forget_selection();
                self.screen.view = View::Step;
            }
            Action::SetMethod(method) => {
                self.keep_to_the_exercise()?;
                self.held = None;
                self.restart_in_place(method)?
            }
            Action::Show(change) => self.screen.change(change),
            Action::Ask(why) => self.ask_why(why)?,
            Action::Pick(topic) => self.pick(topic)?,
            Action::Open(opening) => self.open(opening)?,
            Action::Reopen(entry) => {
                if let Err(error) = self.reopen(&entry.session, entry.file.clone()) {
                    self.hold_or_complain(&entry.name, &error, Action::Reopen(Rc::clone(&entry)));
                }
            }
            Action::Return(session) => {
                let session = session?;
                if let Err(error) = self.go_back_to(&session) {
                    let subject = session.described_as("This link");
                    self.hold_or_complain(&subject, &error, Action::Return(Ok(session)));
                }
            }
            Action::Change(change) => self.change(change)?,
            Action::LeaveTour => self.tour = None,
            Action::Drill(drill) => {
                Rc::make_mut(&mut self.practice).drill(drill, &mut self.player)?
            }
            Action::Check(check) => self.check(check)?,
            Action::Choose(choice) => {
                if matches!(choice, Choose::State(Some(_))) {
                    self.screen.panel = Panel::State;
                }
                Rc::make_mut(&mut self.jobs.choices).change(choice);
            }
            Action::Start(task) => self.start(task),
            Action::Export(figure, medium) => {
                let (beside, places) =
                    (self.compared.frame.as_deref(), &self.editor.now.places.points);
                let shot = Shot::of(figure, self.frame(), beside, &self.screen, places);
                self.start(Task::Export(Box::new(shot), medium));
            }
            Action::Cancel(number) => self.jobs.queue.cancel(number),
            Action::Visit(purpose) => self.visit(purpose)?,
            Action::Acknowledge(purpose) => {
                self.jobs.queue.mark_as_seen(|ending| ending.job.task.purpose() == purpose)
            }
            Action::Reply(number, reply) => self.receive(number, &reply)?,
            Action::Delivered(number) => self.jobs.files.retain(|&(other, _)| other != number),
            Action::JotFormula(text) => {
                self.refused.take_if(|(name, _)| name == THE_FORMULA);
                self.unsent.formula = Some(text);
            }
            Action::JotText(text) => self.unsent.text = text,
            Action::Notify(notice) => self.notice = Some(notice),
            Action::Dismiss => {
                (self.refused, self.held) = (None, None);
                self.jobs.queue.mark_as_seen(|_| true);
            }
        }
        Ok(())
    }

    fn make_move(&mut self, chosen: Move) -> Result<()> {
        self.refused = None;
        let is_sketch = self.stage() == Stage::Renaming;
        match (self.tour.as_mut().filter(|_| is_sketch), &chosen) {
            (Some(tour), _) => {
                tour.move_in_sketch(&chosen);
                return Ok(());
            }
            // These write at the place that is shown, and so would cut off the way that is being gone.
            (None, Move::Read(_) | Move::Bracket) if self.player.journey.is_some() => {
                return Err(Error::input(
                    "the word cannot be changed on the way: wait, or cancel the move",
                ));
            }
            (None, Move::Read(letter)) if Some(letter) == self.player.frame.next_letter() => {}
            (None, Move::Read(_) | Move::Bracket) => self.keep_to_the_exercise()?,
            (None, _) => {}
        }
        let letters = self.frame().word.written_len();
        let moved = self.player.make_move(chosen);
        if letters > self.frame().word.written_len() + MOST_LETTERS_DROPPED {
            self.openings += 1;
            self.notice = Some(
                "The rest of the word was replaced. The browser's Back brings it back.".into(),
            );
        }
        moved
    }

    fn pick(&mut self, topic: Topic) -> Result<()> {
        let frame = Rc::clone(self.frame());
        match topic {
            Topic::Position(letters) => self.make_move(Move::To(Cursor::after(letters)))?,
            Topic::Visit { .. } if frame.word.written_len() > frame.instance.letters_at_once => {
                return Err(Error::limit(
                    "with an automaton of this size, a run can be chosen only on a shorter word",
                ));
            }
            Topic::Visit { letters, state } => {
                let run = run_through(
                    &frame.instance,
                    &frame.word,
                    &self.screen.focus.run,
                    letters,
                    state,
                );
                self.screen.focus.run = run.ok_or_else(|| {
                    Error::limit("a run can be chosen only near the start of the word")
                })?;
            }
            Topic::Name { tree, name } => {
                let mut nodes = frame.snapshot.nodes.iter();
                let bearer = nodes
                    .find(|node| node.id.0 == tree && node.name.is_some_and(|own| own.0 == name));
                bearer.into_iter().for_each(|node| self.screen.change(Show::Node(node.id)));
            }
            _ => {}
        }
        Ok(())
    }

    fn change(&mut self, change: Change) -> Result<()> {
        let lineage = self.editor.now.lineage;
        if let Some(stepped) = self.editor.change(change, self.stepped())? {
            self.tour = None;
            self.restart(stepped.method, &stepped.word)?;
            return self.player.go(Cursor::after(stepped.letters));
        }
        // A text that replaces the last is an opening, so Back returns to that.
        if self.editor.now.lineage != lineage {
            self.openings += 1;
        }
        if *self.document() != self.instance().document {
            self.tour = None;
            self.restart_in_place(self.instance().method)?;
        }
        Ok(())
    }
}
