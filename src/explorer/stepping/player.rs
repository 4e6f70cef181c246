//! Moving through the word, and writing it by pressing letters.

use super::cursor::{Cursor, Grain};
use super::frame::Frame;
use super::instance::{Instance, MOST_LETTERS};
use super::journey::Journey;
use super::verdict::Judgement;
use crate::automaton::{Letter, Word};
use crate::error::{Error, Result};
use crate::explorer::document::Draft;
use crate::explorer::document::letters::word_for_reading;
use std::rc::Rc;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pace {
    pub grain: Grain,
    pub playing: bool,
    /// Steps in ten seconds of play.
    pub speed: u32,
}

#[derive(Clone, PartialEq)]
pub struct Player {
    pub frame: Rc<Frame>,
    /// The word as it is typed, while it does not read.
    pub draft: Option<Draft>,
    pub pace: Pace,
    /// Whether pressed letters are being added to the cycle.
    pub cycle_is_open: bool,
    /// Whether the last action was one step ahead, whose events the page then animates.
    pub stepped_ahead: bool,
    /// A far move that is under way. Any other move ends it.
    pub journey: Option<Journey>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Move {
    Read(Letter),
    Forward,
    Back,
    Restart,
    ToEnd,
    To(Cursor),
    /// Starts a cycle here, or closes the one that was started.
    Bracket,
    TogglePlay,
    /// The clock's step while playing.
    Tick,
}

impl Player {
    pub fn on(instance: &Rc<Instance>) -> Self {
        Player {
            frame: Rc::new(Frame::start(instance, Word::default())),
            draft: None,
            pace: Pace { grain: Grain::Letter, playing: false, speed: 8 },
            cycle_is_open: false,
            stepped_ahead: false,
            journey: None,
        }
    }

    pub fn word_text(&self) -> String {
        let typed = self.draft.as_ref().map(|draft| draft.text.to_string());
        typed.unwrap_or_else(|| self.frame.word_text())
    }

    /// As its field has it.
    pub fn word_as_shown(&self) -> String {
        let typed = self.draft.as_ref().map(|draft| draft.text.to_string());
        typed.unwrap_or_else(|| word_for_reading(&self.frame.word, self.frame.instance.alphabet()))
    }

    /// Where it is, or is on its way to.
    pub fn destination(&self) -> Cursor {
        self.journey.as_ref().map_or(self.frame.cursor, |journey| journey.to)
    }

    /// Moves as near to `cursor` as the word and the limit on nodes allow, or sets out for there.
    pub fn go(&mut self, cursor: Cursor) -> Result<()> {
        self.journey = Journey::if_far(&self.frame, cursor);
        if self.journey.is_some() {
            self.pace.playing = false;
        } else {
            self.frame = Rc::new(self.frame.at(cursor).or_else(|error| self.halt(&error))?);
        }
        Ok(())
    }

    /// One leg of the journey.
    pub fn travel(&mut self, letters: usize) -> Result<()> {
        let Some(journey) = self.journey.clone() else { return Ok(()) };
        let has_arrived = journey.travel(letters).or_else(|error| self.halt(&error))?;
        if has_arrived { self.go(journey.to) } else { Ok(()) }
    }

    /// Stops at the last tree that could be computed, and fails with the reason.
    fn halt<T>(&mut self, error: &Error) -> Result<T> {
        (self.pace.playing, self.journey) = (false, None);
        let last_sound = self.frame.instance.trace.letters_known(&self.frame.word);
        self.frame = Rc::new(self.frame.at(Cursor::after(last_sound))?);
        Err(Error::limit(format!("cannot go on: {error}")))
    }

    pub fn take_judgement(&mut self, judgement: Judgement) -> Result<()> {
        self.frame = Rc::new(self.frame.judged(judgement)?);
        Ok(())
    }

    /// Starts on `word`.
    pub fn set_word(&mut self, word: impl Into<Rc<Word>>) {
        self.frame = Rc::new(Frame::start(&self.frame.instance, word));
        (self.draft, self.journey) = (None, None);
    }

    /// Starts on the word in `text`, or keeps the text and the last good word.
    pub fn type_word(&mut self, text: &str) {
        self.cycle_is_open = false;
        match self.frame.instance.read_word(text) {
            Ok(word) => self.set_word(word),
            Err(error) => self.draft = Some(Draft { text: text.into(), error }),
        }
    }

    /// Starts on `word` with another construction or document.
    pub fn restart_with(&mut self, instance: &Rc<Instance>, word: &str) {
        (self.frame, self.journey) = (Rc::new(Frame::start(instance, Word::default())), None);
        self.type_word(word);
    }

    fn can_go_forward(&self) -> bool {
        self.frame.cursor.moment.is_some() || self.frame.next_letter().is_some()
    }

    pub fn make_move(&mut self, chosen: Move) -> Result<()> {
        let was_playing = std::mem::take(&mut self.pace.playing);
        match chosen {
            Move::Read(letter) => self.read(letter),
            Move::Forward => self.forward(),
            Move::Back => self.go(self.frame.stops().earlier(self.frame.cursor, self.pace.grain)),
            Move::Restart => self.go(Cursor::default()),
            Move::ToEnd => self.go(Cursor::after(self.frame.end())),
            Move::To(cursor) => self.go(cursor),
            Move::Bracket => self.bracket(),
            Move::TogglePlay if was_playing => Ok(()),
            Move::TogglePlay if self.can_go_forward() => self.play_on(),
            Move::TogglePlay => self.go(Cursor::default()).and_then(|()| self.play_on()),
            Move::Tick if was_playing => self.play_on(),
            Move::Tick => Ok(()),
        }
    }

    /// Play pauses where the trees repeat, and goes on from there if it is started again.
    fn play_on(&mut self) -> Result<()> {
        self.forward()?;
        self.pace.playing =
            self.can_go_forward() && self.frame.cursor != Cursor::after(self.frame.end());
        Ok(())
    }

    fn forward(&mut self) -> Result<()> {
        let cursor = self.frame.cursor;
        if cursor.moment.is_some() {
            self.stepped_ahead = true;
            self.go(self.frame.stops().later(cursor, self.pace.grain))
        } else if self.can_go_forward() {
            self.enter(cursor.letters + 1)
        } else {
            Ok(())
        }
    }

    fn enter(&mut self, letters: usize) -> Result<()> {
        self.go(Cursor::after(letters))?;
        self.stepped_ahead = true;
        match self.pace.grain {
            Grain::Letter => Ok(()),
            grain => self.go(Cursor { letters, moment: self.frame.stops().first(grain) }),
        }
    }

    /// The word's own next letter keeps the word. Any other replaces what was to come.
    fn read(&mut self, letter: Letter) -> Result<()> {
        let (word, is_open) = (&self.frame.word, self.cycle_is_open);
        let read = if is_open { word.written_len() } else { self.frame.cursor.letters };
        if read >= MOST_LETTERS {
            return Err(Error::limit(format!("the explorer reads up to {MOST_LETTERS} letters")));
        }
        if is_open || word.letter(read) != Some(&letter) {
            let mut word = if is_open { (**word).clone() } else { self.read_so_far() };
            if is_open { &mut word.cycle } else { &mut word.prefix }.push(letter);
            self.set_word(word);
        }
        self.enter(read + 1)
    }

    fn bracket(&mut self) -> Result<()> {
        self.cycle_is_open = !self.cycle_is_open;
        let letters = self.frame.cursor.letters;
        if self.cycle_is_open {
            self.set_word(self.read_so_far());
        }
        self.go(Cursor::after(letters))
    }

    fn read_so_far(&self) -> Word {
        let letters = (0..self.frame.cursor.letters)
            .map_while(|position| self.frame.word.letter(position).cloned());
        Word { prefix: letters.collect(), cycle: Vec::new() }
    }
}
