//! Putting something else in place of what is open.

use super::action::{Action, Opening};
use super::document::examples::{Choice, FIRST_EXAMPLE, new_automaton};
use super::document::version::{Origin, Version};
use super::document::{Document, Draft, is_formula};
use super::jobs::deterministic::Build;
use super::jobs::job::Task;
use super::jobs::queue::Outcome;
use super::screen::{Focus, Screen, Show, View};
use super::state::Explorer;
use super::stepping::{Cursor, Grain};
use super::teaching::lessons::LESSONS;
use super::teaching::tour::Tour;
use super::wording::as_sentence;
use crate::automaton::{Notice, Recipe, random_streett};
use crate::construction::Method;
use crate::construction::musts::Options;
use crate::construction::prose::{contained, list};
use crate::error::{Error, Result};
use crate::format::{decode, encoding_warning, to_plain};
use crate::limits::Limits;
use std::rc::Rc;

/// What a pasted text is called when it is refused.
const THE_TEXT: &str = "The text";

impl Explorer {
    pub fn first_visit() -> Self {
        let (id, letters) = FIRST_EXAMPLE;
        let open = || -> Result<Self> {
            let (version, word) = example(Choice::of(id))?;
            let mut explorer = Explorer::on(version)?;
            explorer.player.type_word(&word);
            explorer.player.go(Cursor::after(letters))?;
            explorer.screen.welcome = true;
            Ok(explorer)
        };
        open().expect("the first example reads")
    }

    pub(super) fn open(&mut self, opening: Opening) -> Result<()> {
        match opening {
            Opening::Files(files) => self.open_files(files)?,
            Opening::Refused => self.open_refused()?,
            Opening::Text(text) => self.open_text(None, text)?,
            Opening::Formula(text) => self.translate(text, None),
            Opening::Example(choice) => {
                // Moving a family's slider is one visit to one example.
                let is_resize = self
                    .editor
                    .now
                    .example()
                    .is_some_and(|old| old.id == choice.id && old.n != choice.n);
                let (mut method, (version, word)) = (self.instance().method, example(choice)?);
                if !is_resize {
                    // What an example says to watch for is said of the µSTS.
                    method =
                        Options { as_printed: method.options.as_printed, ..Options::default() }
                            .into();
                }
                self.replace(version, method, &word)?;
                self.openings -= u32::from(is_resize);
            }
            Opening::New(kind) => {
                let blank =
                    Version::of(Document::read(&new_automaton(kind), 0)?, Origin::Elsewhere);
                self.replace(blank, self.own_method(), "")?;
                self.screen.change(Show::View(View::Edit));
            }
            Opening::Random(recipe) => {
                if let Err(error) = self.open_random(&recipe) {
                    let again = Opening::Random(recipe).into();
                    self.hold_or_complain("The random automaton", &error, again);
                }
            }
            Opening::Pick(pick) => match self.editor.now.picking(pick, self.wait) {
                Ok(version) => self.replace(version, self.instance().method, "")?,
                Err(error) => {
                    let subject = format!("Automaton {}", pick + 1);
                    self.hold_or_complain(&subject, &error, Opening::Pick(pick).into());
                }
            },
            Opening::Lesson(number) => self.open_lesson(number)?,
        }
        Ok(())
    }

    fn open_random(&mut self, recipe: &Recipe) -> Result<()> {
        let document = Document::read_within(&to_plain(&random_streett(recipe)?)?, 0, self.wait)?;
        let has_the_letters = document.input().alphabet == self.document().input().alphabet;
        let word = if has_the_letters { self.player.word_text() } else { String::new() };
        self.open_own(document, None, &word)
    }

    fn open_files(&mut self, files: Vec<(String, Vec<u8>)>) -> Result<()> {
        // Even to decode a file may take long.
        let too_long = |(name, bytes): &(String, Vec<u8>)| {
            Some((name.clone(), self.wait.check_length(bytes.len()).err()?))
        };
        if let Some((name, error)) = files.iter().find_map(too_long) {
            self.hold(&name, &error, Opening::Files(files).into());
            return Ok(());
        }
        let mut files = files.into_iter();
        let Some((name, bytes)) = files.next() else { return Ok(()) };
        match decode(&bytes, &Limits::default()) {
            Ok(text) => self.open_text(Some(name), text)?,
            Err(error) => self.refused = Some((name, Draft { text: "".into(), error })),
        }
        let mut sentences = Vec::from_iter(encoding_warning(&bytes).map(String::from));
        sentences.extend(self.notice.take());

        let mut shelved = Vec::new();
        for (name, bytes) in files {
            match decode(&bytes, &Limits::default()) {
                Ok(text) => {
                    shelved.push(contained(&name));
                    Rc::make_mut(&mut self.spare_files).push((name, text.into()));
                }
                Err(error) => sentences.push(format!("{} was left out: {error}.", contained(name))),
            }
        }
        if !shelved.is_empty() {
            let names = list(shelved);
            sentences.push(format!(
                "One file is opened at a time. Your shelf, under Open, has the rest: {names}."
            ));
        }
        self.notice = (!sentences.is_empty()).then(|| sentences.join(" "));
        Ok(())
    }

    /// What was open keeps its place on the shelf and in the history.
    fn open_refused(&mut self) -> Result<()> {
        let Some((name, draft)) = self.refused.take() else { return Ok(()) };
        let file = (name != THE_TEXT).then_some(name);
        let version = self.editor.now.replaced_by(&draft.text, file);
        let stepped = self.stepped();
        self.replace(version, self.own_method(), &stepped.word)?;
        self.screen.change(Show::View(View::Edit));
        self.player.go(Cursor::after(stepped.letters))
    }

    pub(super) fn open_text(&mut self, file: Option<String>, text: String) -> Result<()> {
        let is_short_enough = self.wait.check_length(text.len()).is_ok();
        if is_short_enough && is_formula(&text) {
            self.translate(text, Some(file.unwrap_or_default()));
            return Ok(());
        }
        match Document::read_within(&text, 0, self.wait) {
            Ok(document) => {
                self.open_own(document, file, "")?;
                self.unsent.forget(&text);
            }
            Err(error) => self.refuse_or_hold(file, text, error),
        }
        Ok(())
    }

    fn refuse_or_hold(&mut self, file: Option<String>, text: String, error: Error) {
        let again = match &file {
            Some(name) => Opening::Files(vec![(name.clone(), text.clone().into())]),
            None => Opening::Text(text.clone()),
        };
        let name = file.unwrap_or(THE_TEXT.into());
        (self.refused, self.held) = (None, None);
        if !self.hold(&name, &error, Action::Open(again)) {
            self.refused = Some((name, Draft { text: text.into(), error }));
        }
    }

    fn translate(&mut self, text: String, file: Option<String>) {
        (self.refused, self.held) = (None, None);
        self.start(Task::Translate { text, file });
    }

    /// The construction stays the user's choice, but not a lesson's.
    fn own_method(&self) -> Method {
        if self.tour.is_some() { Method::default() } else { self.instance().method }
    }

    pub(super) fn open_own(
        &mut self,
        document: Document,
        file: Option<String>,
        word: &str,
    ) -> Result<()> {
        // The text of a translation is ours, so advice on mending it would mislead.
        let notices = document.input().notices().iter().map(|notice| match notice {
            Notice::NoAcceptingRun if document.formulas.is_some() => {
                "No word satisfies this formula.".into()
            }
            notice => as_sentence(notice),
        });
        let notice = notices.reduce(|one, other| format!("{one} {other}"));
        let mut version = Version::of(document, Origin::Opened);
        version.file = file;
        self.replace(version, self.own_method(), word)?;
        self.notice = self.notice.take().or(notice);
        Ok(())
    }

    pub(super) fn replace(&mut self, version: Version, method: Method, word: &str) -> Result<()> {
        self.editor.open(version, self.stepped());
        (self.tour, self.screen.welcome) = (None, false);
        (self.refused, self.held) = (None, None);
        (self.player.pace.playing, self.player.pace.grain) = (false, Grain::Letter);
        self.openings += 1;
        self.jobs.queue.mark_as_seen(|ending| !matches!(ending.outcome, Outcome::Found(_)));
        self.restart(method, word)
    }

    fn open_lesson(&mut self, number: usize) -> Result<()> {
        let Some(lesson) = LESSONS.get(number) else { return Ok(()) };
        let (version, word) = lesson.automaton()?;
        self.replace(version, lesson.method(), &word)?;
        self.player.pace.grain = lesson.grain;
        self.player.go(lesson.cursor(self.instance()))?;
        let selected = self
            .frame()
            .snapshot
            .nodes
            .iter()
            .find(|node| lesson.selects.is_some() && node.name == lesson.selects);
        self.screen = Screen {
            view: lesson.view,
            panel: lesson.panel.unwrap_or_default(),
            selected: selected.map(|node| node.id),
            focus: Focus { why: lesson.why, run: lesson.run.into() },
            present: self.screen.present,
            embed: self.screen.embed,
            ..Screen::default()
        };
        Rc::make_mut(&mut self.jobs.choices).build =
            Build { complement: lesson.complement, ..Build::default() };
        self.tour = Some(Tour { number, picture: 0 });
        Ok(())
    }
}

fn example(choice: Choice) -> Result<(Version, String)> {
    let (text, word) = choice.texts()?;
    Ok((Version::of(Document::read(&text, 0)?, Origin::Example(choice)), word))
}
