//! What a search has found, and where it can be seen.

use crate::construction::{Method, NodeId};
use crate::explorer::document::Formulas;
use crate::explorer::screen::Why;
use crate::explorer::stepping::player::Player;
use crate::explorer::stepping::{Cursor, Grain};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Finding {
    /// It names the word that it speaks of, so it stays true when another is open.
    pub report: String,
    pub destination: Option<Destination>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Destination {
    /// To open first.
    pub document: Option<NewDocument>,
    pub word: String,
    /// The same word as the user's own automaton reads it, which may have other letters.
    pub their_word: Option<String>,
    pub cursor: Cursor,
    /// Unless any will do.
    pub grain: Option<Grain>,
    /// To select.
    pub node: Option<NodeId>,
    /// To ask of the runs picture.
    pub why: Option<Why>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct NewDocument {
    pub text: String,
    pub formulas: Option<Formulas>,
    pub file: Option<String>,
    /// What the user should know about how it was read, in whole sentences.
    pub remarks: Vec<String>,
    /// If what was found is about one construction.
    pub method: Option<Method>,
}

impl Finding {
    pub fn of(report: impl Into<String>) -> Self {
        Finding { report: report.into(), destination: None }
    }

    pub fn at(destination: Destination, report: impl Into<String>) -> Self {
        Finding { report: report.into(), destination: Some(destination) }
    }
}

impl Destination {
    pub fn start_of(word: String) -> Self {
        Destination { word, ..Destination::default() }
    }

    /// Where `player` stands.
    pub fn of(player: &Player) -> Self {
        Destination {
            cursor: player.frame.cursor,
            grain: Some(player.pace.grain).filter(|&grain| grain != Grain::Letter),
            ..Destination::start_of(player.frame.word_text())
        }
    }
}
