//! What a lesson is: its words, and how it sets up the real explorer.

use crate::construction::musts::{Options, Switch, Switches};
use crate::construction::{Kind, Method, Name};
use crate::error::Result;
use crate::explorer::document::Document;
use crate::explorer::document::examples::Choice;
use crate::explorer::document::version::{Origin, Version};
use crate::explorer::screen::{Panel, View, Why};
use crate::explorer::stepping::{Cursor, Frame, Grain, Instance, Moment};
use crate::verify::MISPRINTS;

/// What takes the place of the explorer's panels.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stage {
    Explorer,
    /// The input and its runs, with no tree yet.
    Runs,
    /// The trees after two words, under both ways of naming.
    Twins([&'static str; 2]),
    Renaming,
    Bounds,
}

#[derive(Debug, PartialEq)]
pub struct Lesson {
    /// Links hold this, so it never changes, and a lesson that is set up anew gets a new one.
    pub id: &'static str,
    pub chapter: &'static str,
    pub title: &'static str,
    pub text: &'static str,
    pub task: &'static str,
    pub example: &'static str,
    /// In place of the example, the automaton that shows this misprint, with its switch on.
    pub misprint: Option<Switch>,
    pub kind: Kind,
    /// In place of the example's own.
    pub word: Option<&'static str>,
    /// The letters read, and the phase at whose end the last one's step stands.
    pub place: (usize, Option<&'static str>),
    pub grain: Grain,
    pub view: View,
    /// The one panel that is shown under the lesson.
    pub panel: Option<Panel>,
    pub why: Option<Why>,
    /// The first states of the run to follow.
    pub run: &'static [u32],
    pub selects: Option<Name>,
    /// What is lit while nothing is pointed at, by the keys of topics.
    pub lit: &'static [&'static str],
    pub shows_pairs: bool,
    pub complement: bool,
    /// Whether spines and buckets have been explained.
    pub knows_spines: bool,
    pub stage: Stage,
}

impl Lesson {
    /// The automaton and the word.
    pub fn automaton(&self) -> Result<(Version, String)> {
        let (text, word, origin) = self.texts()?;
        Ok((Version::of(Document::read(&text, 0)?, origin), word))
    }

    /// Whether `frame` has the word that the lesson speaks of.
    pub fn has_its_word(&self, frame: &Frame) -> bool {
        let word = self.texts().and_then(|(_, word, _)| frame.instance.read_word(&word));
        word.is_ok_and(|word| word == *frame.word)
    }

    fn texts(&self) -> Result<(String, String, Origin)> {
        let choice = Choice::of(self.example);
        let ((text, word), origin) =
            match MISPRINTS.iter().find(|misprint| Some(misprint.switch) == self.misprint) {
                Some(misprint) => {
                    ((misprint.automaton.into(), misprint.word.into()), Origin::Elsewhere)
                }
                None => (choice.texts()?, Origin::Example(choice)),
            };
        Ok((text, self.word.map_or(word, String::from), origin))
    }

    pub fn method(&self) -> Method {
        Method {
            kind: self.kind,
            options: Options {
                as_printed: Switches::from_iter(self.misprint),
                ..Options::default()
            },
        }
    }

    pub fn cursor(&self, instance: &Instance) -> Cursor {
        let (letters, phase) = self.place;
        Cursor { letters, moment: phase.and_then(|id| instance.phase(id)).map(Moment::end_of) }
    }
}
