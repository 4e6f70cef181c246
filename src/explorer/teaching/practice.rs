//! The course of a practice session: the open task, the answers, and the score.

use super::attempt::{Attempt, Status, Work};
use super::examiner::Examiner;
use super::exercise::{Due, Exercise};
use super::questions::{Form, Question, fools_the_subsets, is_it_accepted};
use super::random_words::live_letter;
use super::score::Score;
use crate::automaton::Word;
use crate::error::{Error, Result};
use crate::explorer::stepping::player::Player;
use crate::explorer::stepping::{Cursor, Frame};
use crate::explorer::wording::in_page_terms;
use fastrand::Rng;
use serde::{Deserialize, Serialize};
use std::collections::BTreeSet;
use std::rc::Rc;

/// The search for a question takes about so many steps.
const STEPS_FOR_A_QUESTION: usize = 100;

#[derive(Clone, Debug, PartialEq)]
pub enum Drill {
    Ask,
    /// Asks for the verdict on the open word.
    AskVerdict,
    Choose(usize),
    Type(String),
    /// Checking and revealing serve a question too.
    Work(Work),
    /// Starts on the next tree, phase by phase or at once.
    Build {
        by_phase: bool,
    },
    /// Takes back the last change to the tree.
    Undo,
    StartOver,
    /// To the next phase or letter, after a tree is built.
    Continue,
    Stop,
    /// Takes up the attempt that was set aside.
    Resume,
    EndExercise,
}

/// A question, and how far its answer has come.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Posed {
    pub question: Rc<Question>,
    pub chosen: BTreeSet<usize>,
    pub typed: String,
    /// Why the typed word is not yet an answer.
    pub objection: String,
    /// Whether the answer was right, once it is checked.
    pub judgement: Option<bool>,
}

/// Questions bring words of their own. This is the way back to the user's.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Detour {
    pub own_word: String,
    pub own_letters: usize,
    /// The one that is open meanwhile.
    word: String,
}

#[derive(Clone, Default, PartialEq)]
pub struct Practice {
    pub posed: Option<Posed>,
    pub attempt: Option<Rc<Attempt>>,
    /// An attempt that was stopped, or stepped away from.
    pub set_aside: Option<Rc<Attempt>>,
    pub score: Score,
    pub exercise: Option<Exercise>,
    pub detour: Option<Detour>,
    pub(super) examiner: Examiner,
}

impl Practice {
    pub fn open_question(&self) -> Option<&Question> {
        let open = self.posed.as_ref().filter(|posed| posed.judgement.is_none());
        open.map(|posed| &*posed.question)
    }

    pub fn hides_answers(&self) -> bool {
        self.exercise.is_some() || self.attempt.is_some() || self.open_question().is_some()
    }

    /// Once an exercise is finished its verdict is known, though the later trees are still hidden.
    pub fn hides_verdict(&self) -> bool {
        self.hides_answers() && self.exercise.is_none_or(|exercise| exercise.due() != Due::Nothing)
    }

    /// Drops or sets aside what no longer fits the place in the word.
    pub fn keep_up_with(&mut self, frame: &Frame) {
        // Looking ahead would give an answer away, so the question is then withdrawn.
        self.posed.take_if(|Posed { question, judgement, .. }| {
            let has_moved = question.asked_at.is_some_and(|at| at != frame.cursor);
            question.form != Form::FoolingWord
                && (question.word != frame.word_text() || has_moved && judgement.is_none())
        });
        self.detour.take_if(|detour| detour.word != frame.word_text());
        if self.attempt.as_ref().is_some_and(|attempt| {
            attempt.cursor() != frame.cursor || attempt.goal.word != frame.word
        }) {
            self.put_attempt_aside();
        }
        self.set_aside.take_if(|attempt| attempt.goal.word != frame.word);
    }

    pub fn drill(&mut self, drill: Drill, player: &mut Player) -> Result<()> {
        player.pace.playing = false;
        let outcome = match drill {
            Drill::Ask => self.ask(player),
            Drill::AskVerdict => self.ask_verdict(player),
            Drill::Build { by_phase } => self.build(by_phase, player),
            Drill::Undo | Drill::StartOver => {
                self.take_back(drill == Drill::StartOver);
                Ok(())
            }
            Drill::Continue => self.go_on(player),
            Drill::Stop => self.stop(player),
            Drill::Resume => self.resume(player),
            Drill::EndExercise => {
                self.exercise = None;
                self.stop(player)
            }
            Drill::Work(work) if self.attempt.is_some() => {
                self.work_on_attempt(work);
                Ok(())
            }
            Drill::Work(_) | Drill::Choose(_) | Drill::Type(_) => self.answer(drill, player),
        };
        if let Some(detour) = &mut self.detour {
            detour.word = player.frame.word_text();
        }
        outcome
    }

    /// Leaves the open task, and goes back to the user's own word.
    pub fn stop(&mut self, player: &mut Player) -> Result<()> {
        if let Some(complete) = self.attempt.take_if(|attempt| attempt.is_complete()) {
            player.frame = Rc::clone(&complete.goal);
        }
        self.put_attempt_aside();
        self.posed = None;
        let Some(detour) = self.detour.take() else { return Ok(()) };
        player.type_word(&detour.own_word);
        player.go(Cursor::after(detour.own_letters))
    }

    fn ask(&mut self, player: &mut Player) -> Result<()> {
        if self.exercise.is_some() {
            return Err(Error::input("an exercise has no other questions"));
        }
        if player.frame.instance.letters_at_once < STEPS_FOR_A_QUESTION {
            return Err(Error::limit(
                "this automaton is too large for questions: open a smaller one",
            ));
        }
        let question = self.examiner.next(&player.frame).ok_or_else(|| {
            Error::input("there is no new question on this automaton: open another, or change the construction")
        })?;
        self.pose(question, player)
    }

    /// Its explanation tells what the trees do, so in an exercise it comes last.
    fn ask_verdict(&mut self, player: &mut Player) -> Result<()> {
        if self.exercise.is_some_and(|exercise| exercise.due() != Due::Verdict) {
            return Err(Error::input("the verdict is given once, after the last tree"));
        }
        let question = is_it_accepted(&player.frame, &mut Rng::with_seed(0)).pop();
        let question =
            question.ok_or_else(|| Error::input("only a word with a cycle has a verdict"))?;
        self.pose(question, player)
    }

    fn pose(&mut self, question: Question, player: &mut Player) -> Result<()> {
        let own_word = player.frame.word_text();
        if question.word != own_word || question.form == Form::FoolingWord {
            let own_letters = player.frame.letters_done();
            self.detour.get_or_insert(Detour { own_word, own_letters, word: String::new() });
            player.type_word(&question.word);
        }
        player.go(question.asked_at.unwrap_or(player.frame.cursor))?;
        self.put_attempt_aside();
        self.score.begin_task();
        self.posed = Some(Posed {
            question: Rc::new(question),
            chosen: BTreeSet::new(),
            typed: String::new(),
            objection: String::new(),
            judgement: None,
        });
        Ok(())
    }

    fn answer(&mut self, drill: Drill, player: &mut Player) -> Result<()> {
        let Some(posed) = self.posed.as_mut().filter(|posed| posed.judgement.is_none()) else {
            return Ok(());
        };
        let question = Rc::clone(&posed.question);
        match (drill, question.form) {
            (Drill::Choose(choice), Form::OneChoice) => posed.chosen = BTreeSet::from([choice]),
            (Drill::Choose(choice), _) => posed.chosen = &posed.chosen ^ &BTreeSet::from([choice]),
            (Drill::Type(text), _) => {
                posed.typed = text;
                posed.objection.clear();
            }
            (Drill::Work(Work::Check), Form::FoolingWord) => {
                match player.frame.instance.read_word(&posed.typed) {
                    Err(error) => posed.objection = in_page_terms(&error),
                    Ok(word) => {
                        player.set_word(word);
                        let fools = fools_the_subsets(&player.frame, &player.frame.word);
                        self.score.note_check(fools.is_ok());
                        posed.judgement = fools.is_ok().then_some(true);
                        posed.objection = fools.err().unwrap_or_default();
                    }
                }
            }
            (Drill::Work(Work::Check), _) => {
                posed.judgement = Some(posed.chosen == question.right);
                self.score.note_check(posed.chosen == question.right);
            }
            (Drill::Work(Work::Reveal), _) => {
                posed.judgement = Some(false);
                self.score.note_solution_shown();
            }
            _ => {}
        }
        if posed.judgement.is_none() {
            return Ok(());
        }
        if let Some(exercise) = &mut self.exercise {
            exercise.wants_verdict = false;
            return Ok(());
        }
        player.stepped_ahead = true;
        match question.form {
            Form::FoolingWord => player.go(Cursor::after(player.frame.end())),
            Form::OneChoice | Form::SeveralChoices => player.go(question.shown_at),
        }
    }

    /// An exercise goes on from its last tree. Any other word that has ended gets one more letter.
    fn build(&mut self, by_phase: bool, player: &mut Player) -> Result<()> {
        let letters = self.exercise.map_or(player.frame.letters_done(), |exercise| exercise.known);
        if letters >= player.frame.instance.letters_at_once {
            return Err(Error::limit(
                "with an automaton of this size, trees can be built only nearer to the start of the word",
            ));
        }
        player.go(Cursor::after(letters))?;
        self.attempt = None;
        self.posed = None;
        if self.exercise.is_none() && player.frame.next_letter().is_none() {
            add_a_letter(player)?;
        }
        let goal = Rc::new(player.frame.at(Cursor::after(letters.saturating_add(1)))?);
        if goal.cursor.letters <= letters {
            return Err(no_next_tree());
        }
        self.set_aside = None;
        self.begin(Attempt::on(goal, by_phase.then_some(0)));
        Ok(())
    }

    fn begin(&mut self, attempt: Attempt) {
        self.attempt = Some(Rc::new(attempt));
        self.score.begin_task();
    }

    fn work_on_attempt(&mut self, work: Work) {
        let open = self.attempt.as_mut().filter(|attempt| !attempt.is_over());
        let Some(attempt) = open.map(Rc::make_mut) else { return };
        let is_checked_already =
            attempt.status != Status::Open && !attempt.has_changed_since_the_check();
        attempt.perform(work.clone());
        match work {
            Work::Check if !is_checked_already => {
                self.score.note_check(attempt.status == Status::Right)
            }
            Work::Reveal => self.score.note_solution_shown(),
            _ => {}
        }
        if let Some(exercise) = self.exercise.as_mut().filter(|_| attempt.is_complete()) {
            exercise.known = exercise.known.max(attempt.goal.cursor.letters);
        }
    }

    /// It is still the same task, so its wrong checks still count.
    fn take_back(&mut self, everything: bool) {
        let Some(attempt) = self.attempt.as_mut().filter(|attempt| !attempt.is_over()) else {
            return;
        };
        let last_change = attempt.work.iter().rposition(|work| matches!(work, Work::Shape(_)));
        let kept = if everything { 0 } else { last_change.unwrap_or(attempt.work.len()) };
        *attempt =
            Rc::new(Attempt::after(Rc::clone(&attempt.goal), attempt.phase, &attempt.work[..kept]));
    }

    fn go_on(&mut self, player: &mut Player) -> Result<()> {
        let Some(done) = self.attempt.clone().filter(|attempt| attempt.is_over()) else {
            return Ok(());
        };
        if done.is_complete() && self.exercise.is_some_and(|exercise| exercise.due() != Due::Tree) {
            return self.stop(player);
        }
        if done.is_complete() {
            player.frame = Rc::clone(&done.goal);
            return self.build(done.phase.is_some(), player);
        }
        self.begin(Attempt::on(Rc::clone(&done.goal), done.next_phase()));
        Ok(())
    }

    fn put_attempt_aside(&mut self) {
        if let Some(attempt) = self.attempt.take().filter(|attempt| !attempt.is_complete()) {
            self.set_aside = Some(attempt);
        }
    }

    fn resume(&mut self, player: &mut Player) -> Result<()> {
        let Some(attempt) = self.set_aside.take() else { return Ok(()) };
        player.go(attempt.cursor())?;
        self.posed = None;
        self.attempt = Some(attempt);
        Ok(())
    }
}

fn no_next_tree() -> Error {
    Error::input("the word ends here, so there is no next tree")
}

/// At the end of a finite word, adds a letter on which some run goes on.
fn add_a_letter(player: &mut Player) -> Result<()> {
    let frame = Rc::clone(&player.frame);
    let rng = &mut Rng::with_seed(frame.cursor.letters as u64);
    let letter = live_letter(&frame.instance.form().automaton, &frame.snapshot.live_states(), rng);
    let letter = letter.ok_or_else(no_next_tree)?;
    let prefix = frame.word.prefix.iter().cloned().chain([letter]).collect();
    player.set_word(Word { prefix, cycle: Vec::new() });
    player.go(frame.cursor)
}
