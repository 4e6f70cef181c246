//! Moving through the word, and writing it by pressing letters.

use super::state::MOST_LETTERS;
use super::{Cursor, Explorer, Grain};
use crate::automaton::{Letter, Word};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Player {
    pub grain: Grain,
    pub playing: bool,
    /// Steps in ten seconds of play.
    pub speed: u32,
    /// Whether pressed letters are being added to the cycle.
    pub cycle_is_open: bool,
    /// Whether the last action was one step ahead, whose events the page then animates.
    pub stepped_ahead: bool,
}

impl Default for Player {
    fn default() -> Self {
        Player {
            grain: Grain::Letter,
            playing: false,
            speed: 8,
            cycle_is_open: false,
            stepped_ahead: false,
        }
    }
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

impl Explorer {
    pub fn can_go_forward(&self) -> bool {
        self.cursor().moment.is_some() || self.word.letter(self.cursor().letters).is_some()
    }

    pub(super) fn make_move(&mut self, chosen: Move) {
        self.refused = None;
        let was_playing = std::mem::take(&mut self.player.playing);
        let (cursor, grain) = (self.cursor(), self.player.grain);
        match chosen {
            Move::Read(letter) => self.read(letter),
            Move::Forward => self.forward(),
            Move::Back => self.go(cursor.earlier(grain, &self.frame.log)),
            Move::Restart => self.go(Cursor::default()),
            Move::ToEnd => self.go(Cursor::after(self.end())),
            Move::To(cursor) => self.go(cursor),
            Move::Bracket => self.bracket(),
            Move::TogglePlay if was_playing => {}
            Move::TogglePlay => {
                if !self.can_go_forward() {
                    self.go(Cursor::default());
                }
                self.play_on();
            }
            Move::Tick if was_playing => self.play_on(),
            Move::Tick => {}
        }
    }

    /// Play pauses where the trees repeat, and goes on from there if it is started again.
    fn play_on(&mut self) {
        self.player.playing = true;
        self.forward();
        self.player.playing &= self.can_go_forward() && self.cursor() != Cursor::after(self.end());
    }

    fn forward(&mut self) {
        if self.cursor().moment.is_some() {
            self.go(self.cursor().later(self.player.grain, &self.frame.log));
            self.player.stepped_ahead = true;
        } else if self.can_go_forward() {
            self.enter(self.cursor().letters + 1);
        }
    }

    fn enter(&mut self, letters: usize) {
        self.go(Cursor::after(letters));
        if self.player.grain != Grain::Letter && self.cursor().letters == letters {
            self.go(Cursor::entering(letters, self.player.grain, &self.frame.log));
        }
        self.player.stepped_ahead = true;
    }

    /// The word's own next letter keeps the word. Any other replaces what was to come.
    pub(super) fn read(&mut self, letter: Letter) {
        let read =
            if self.player.cycle_is_open { self.word.written_len() } else { self.cursor().letters };
        if read >= MOST_LETTERS {
            self.notice = Some(format!("The explorer reads up to {MOST_LETTERS} letters."));
            return;
        }
        if self.player.cycle_is_open || self.word.letter(read) != Some(&letter) {
            let mut word =
                if self.player.cycle_is_open { (*self.word).clone() } else { self.read_so_far() };
            if self.player.cycle_is_open { &mut word.cycle } else { &mut word.prefix }.push(letter);
            self.set_word(word, Cursor::default());
        }
        self.enter(read + 1);
    }

    fn bracket(&mut self) {
        self.player.cycle_is_open = !self.player.cycle_is_open;
        if self.player.cycle_is_open {
            self.set_word(self.read_so_far(), Cursor::after(self.cursor().letters));
        }
    }

    pub fn read_so_far(&self) -> Word {
        let letters =
            (0..self.cursor().letters).map_while(|position| self.word.letter(position).cloned());
        Word { prefix: letters.collect(), cycle: Vec::new() }
    }
}
