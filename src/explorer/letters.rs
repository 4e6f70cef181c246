//! The letters that are offered as buttons.

use super::explain::set;
use super::{Document, Explorer};
use crate::automaton::{Bits, Label, Letter, Set};
use crate::draw::caption::shortened;
use crate::draw::scene::text_width;
use crate::format::{write_label, write_letter};
use std::rc::Rc;

/// Three propositions.
const MOST_VALUATIONS: usize = 8;
const MOST_CLASSES: usize = 32;
const WIDEST_FORMULA: f32 = 104.0;
const WIDEST_IN_SENTENCE: f32 = 300.0;

#[derive(Clone, Debug, PartialEq)]
pub struct Key {
    pub letter: Letter,
    /// The letter as it stands in a word.
    pub written: String,
    /// The letter, or the class of letters that it stands for.
    pub meaning: String,
    /// That, or if it is long, the propositions that are true in the letter.
    pub caption: String,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Keypad {
    pub keys: Vec<Key>,
    /// Whether the keys stand for classes, so that single propositions need their own switches.
    pub by_class: bool,
}

impl Document {
    /// A letter for a narrow place.
    pub fn short_letter(&self, letter: &Letter) -> String {
        self.letter_within(letter, WIDEST_FORMULA)
    }

    /// A letter for a sentence: its formula, as on the buttons, unless that is long.
    pub fn spoken_letter(&self, letter: &Letter) -> String {
        let written = write_letter(letter, &self.input().alphabet);
        if text_width(&written) <= WIDEST_FORMULA {
            written
        } else {
            self.letter_within(letter, WIDEST_IN_SENTENCE)
        }
    }

    /// Of several propositions, this lists the true ones.
    fn letter_within(&self, letter: &Letter, width: f32) -> String {
        let alphabet = &self.input().alphabet;
        let text = match alphabet.names() {
            names if names.len() > 1 && !alphabet.is_named() => {
                set(letter.true_propositions().iter().map(|at| &names[at]))
            }
            _ => write_letter(letter, alphabet),
        };
        shortened(&text.replace(", ", ","), width)
    }

    /// Every letter if they are named or few, and otherwise one from each class that the edges out
    /// of `live` tell apart. Past a few dozen classes, one letter for each of the first labels.
    fn keypad(&self, live: &Bits) -> Rc<Keypad> {
        let automaton = &self.form.automaton;
        let alphabet = &automaton.alphabet;
        let most = if alphabet.is_named() { usize::MAX } else { MOST_VALUATIONS };
        let letters = alphabet.letters(most);
        let labels = if letters.is_some() { Bits::default() } else { automaton.labels_from(live) };
        let key = |letter: Letter, class: Option<&Label>| {
            let written = write_letter(&letter, alphabet);
            let meaning =
                class.map_or_else(|| written.clone(), |class| write_label(class, alphabet));
            Key { letter, written, caption: meaning.clone(), meaning }
        };
        let build = |labels: &Bits| {
            let by_class = letters.is_none();
            let mut keys: Vec<Key> = match letters {
                Some(letters) => letters.into_iter().map(|letter| key(letter, None)).collect(),
                None => {
                    let labels = || labels.iter().map(|label| &automaton.labels[label]);
                    let classes = alphabet.classes_up_to(labels(), MOST_CLASSES);
                    let classes =
                        classes.unwrap_or_else(|_| labels().take(MOST_CLASSES).cloned().collect());
                    classes
                        .iter()
                        .map(|class| key(alphabet.representative(class), Some(class)))
                        .collect()
                }
            };
            if keys.iter().any(|key| text_width(&key.caption) > WIDEST_FORMULA) {
                keys.iter_mut().for_each(|key| {
                    key.caption = self.letter_within(&key.letter, 2.0 * WIDEST_FORMULA)
                });
            }
            Keypad { keys, by_class }
        };
        Rc::clone(
            self.keypads
                .borrow_mut()
                .entry(labels)
                .or_insert_with_key(|labels| Rc::new(build(labels))),
        )
    }
}

impl Explorer {
    pub fn keypad(&self) -> Rc<Keypad> {
        self.document.keypad(&self.trace.construction().live_states(&self.frame.forest))
    }

    /// The word as books write it where the letters have names, and otherwise as Spot does.
    pub fn word_for_reading(&self) -> String {
        let alphabet = &self.document.input().alphabet;
        if self.word_draft.is_some() || !alphabet.is_named() {
            return self.word_text();
        }
        let spell = |letters: &[Letter]| {
            letters.iter().map(|letter| write_letter(letter, alphabet)).collect::<Vec<_>>()
        };
        let cycle =
            self.word.is_lasso().then(|| format!("({})^ω", spell(&self.word.cycle).join(" ")));
        spell(&self.word.prefix).into_iter().chain(cycle).collect::<Vec<_>>().join(" ")
    }
}

impl Keypad {
    /// The letter that a key on the keyboard reads: the one of that name, or else the digit's.
    pub fn typed(&self, key: &str) -> Option<&Letter> {
        let by_name = self.keys.iter().find(|candidate| candidate.written == key);
        let by_digit = || self.keys.get(key.parse::<usize>().ok()?.checked_sub(1)?);
        by_name.or_else(by_digit).map(|key| &key.letter)
    }
}
