//! What a share link holds. It is versioned, and every released version must keep opening:
//! `tests/data/stored` has a fixture of each.

use super::document::examples::Choice;
use super::document::places::Places;
use super::document::version::{Origin, Version};
use super::document::{Document, Draft, Formulas, Wait};
use super::jobs::choices::Choices;
use super::screen::Screen;
use super::stepping::Grain;
use super::teaching::saved_practice::SavedPractice;
use crate::construction::musts::Options;
use crate::construction::{Kind, Method};
use crate::draw::caption::shortened;
use crate::draw::scene::point;
use crate::error::{Error, Result};
use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use miniz_oxide::inflate::TINFLStatus;
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// Each version only adds fields, whose defaults are what the earlier ones meant. It has its own
/// number so that an earlier page refuses what it would misread.
pub const VERSION: u32 = 3;
/// Characters of a fragment. Browsers take more, but mail and chat programs do not.
const LONGEST_LINK: usize = 200_000;
/// Bytes that a link may unpack to.
const LARGEST_SESSION: usize = 4 << 20;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Session {
    /// With a formula, its automaton as it was translated, so that a link outlasts the translator.
    pub text: Rc<str>,
    pub formulas: Option<Formulas>,
    pub pick: usize,
    /// The editor's text, while it does not read.
    pub draft: Option<String>,
    pub places: Vec<[i32; 2]>,
    pub example: Option<Choice>,
    pub(super) construction: Kind,
    pub(super) options: Options,
    pub word: String,
    /// The word as it is typed, while it does not read.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) word_draft: Option<String>,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub(super) cycle_is_open: bool,
    pub(super) cursor: Place,
    pub(super) grain: Grain,
    pub screen: Screen,
    /// The lesson's id, and the picture of Example 2 that it is at.
    pub(super) lesson: Option<(String, usize)>,
    /// In an exercise, the letters whose trees may be seen.
    pub exercise: Option<usize>,
    #[serde(skip_serializing_if = "SavedPractice::is_empty")]
    pub practice: SavedPractice,
    #[serde(rename = "bench")]
    pub choices: Choices,
}

/// A cursor with its phase by id, which stays right if a construction gains a phase.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(super) struct Place {
    pub(super) letters: usize,
    pub(super) moment: Option<PlaceInStep>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(super) struct PlaceInStep {
    pub(super) phase: String,
    pub(super) event: Option<usize>,
}

fn damaged() -> Error {
    Error::input("this link is damaged, perhaps cut short in copying, so it was not opened")
}

impl Session {
    /// Of an automaton alone.
    pub fn of_text(text: impl Into<Rc<str>>) -> Self {
        Session { text: text.into(), ..Session::default() }
    }

    pub fn to_json(&self) -> String {
        serde_json::to_string(self).unwrap_or_default()
    }

    pub fn from_json(json: &[u8]) -> Result<Self> {
        serde_json::from_slice(json).map_err(|_| damaged())
    }

    pub(super) fn version(&self, wait: Wait) -> Result<Version> {
        const FURTHEST: i32 = 20_000;
        let document = Document::read_within(&self.text, self.pick, wait)?;
        let document = document.translated_from(self.formulas.clone());
        let place = |place: &[i32; 2]| place.map(|coordinate| coordinate.clamp(0, FURTHEST) as f32);
        let draft = |text: &String| {
            // A later release may read what an earlier one refused. The automaton stays the one that was shown.
            let reads_now = || {
                Error::input(
                    "this text was unfinished when it was stored, and reads now: change it to use it",
                )
            };
            Draft {
                text: text.as_str().into(),
                error: document.read_revision(text).err().unwrap_or_else(reads_now),
            }
        };
        let origin = self.example.clone().map_or(Origin::Elsewhere, Origin::Example);
        let draft = self.draft.as_ref().map(draft);
        let mut version = Version::with_draft(document, origin, draft);
        version.places =
            Places::at(self.places.iter().map(place).map(|[x, y]| point(x, y)).collect());
        Ok(version)
    }

    pub fn method(&self) -> Method {
        Method { kind: self.construction, options: self.options }
    }

    /// What the user wrote: the unfinished text, the formula or the automaton.
    pub fn written(&self) -> &str {
        let formula = self.formulas.as_ref().map(|formulas| formulas.text.as_str());
        self.draft.as_deref().or(formula).unwrap_or(&self.text)
    }

    /// `subject`, with the start of the formula if there is one.
    pub fn described_as(&self, subject: &str) -> String {
        const WIDEST: f32 = 200.0;
        match self.formulas.as_ref().and_then(|formulas| formulas.text.lines().next()) {
            Some(formula) => format!("{subject} ({})", shortened(formula, WIDEST)),
            None => subject.into(),
        }
    }

    /// The automaton with its word, step, construction and layout, and without what belongs to the
    /// visit. An exercise keeps its answers.
    pub fn for_the_shelf(mut self) -> Self {
        if self.exercise.is_none()
            && let Some(detour) = std::mem::take(&mut self.practice).detour
        {
            self.word = detour.own_word;
            self.cursor = Place { letters: detour.own_letters, moment: None };
        }
        Session { screen: Screen::default(), choices: Choices::default(), lesson: None, ..self }
    }

    /// `v3.` and then the session as JSON, in zlib format, in URL-safe Base64. The checksum catches damage.
    pub fn to_fragment(&self) -> Result<String> {
        let json = self.to_json();
        let packed = (json.len() <= LARGEST_SESSION)
            .then(|| miniz_oxide::deflate::compress_to_vec_zlib(json.as_bytes(), 6));
        let fragment =
            packed.map(|packed| format!("v{VERSION}.{}", URL_SAFE_NO_PAD.encode(packed)));
        let too_large = || {
            Error::limit("this automaton is too large for a link; save it as a file to share it")
        };
        fragment.filter(|fragment| fragment.len() <= LONGEST_LINK).ok_or_else(too_large)
    }

    pub fn from_fragment(fragment: &str) -> Result<Self> {
        let oversized =
            || Error::limit("this link is larger than the explorer takes, so it was not opened");
        let fragment = fragment.trim_start_matches('#');
        if fragment.len() > LONGEST_LINK {
            return Err(oversized());
        }
        let (version, data) =
            fragment.strip_prefix('v').and_then(|rest| rest.split_once('.')).ok_or_else(damaged)?;
        if version.parse::<u32>().map_err(|_| damaged())? > VERSION {
            return Err(Error::input(
                "this link was made by a newer version of the explorer; reload the page to get it",
            ));
        }
        let packed = URL_SAFE_NO_PAD.decode(data).map_err(|_| damaged())?;
        let json =
            miniz_oxide::inflate::decompress_to_vec_zlib_with_limit(&packed, LARGEST_SESSION)
                .map_err(|error| {
                    if error.status == TINFLStatus::HasMoreOutput { oversized() } else { damaged() }
                })?;
        Session::from_json(&json)
    }
}
