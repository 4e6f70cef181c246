//! What is said when operators and operands do not take turns. It quotes whole words as they were
//! typed, also where the syntax cuts one into an operator and its operand.

use super::names::{is_binary_letter, is_in_name, leading_word, only_operator_letters, shown};
use super::words::misspelled;
use crate::error::{Error, Place};
use std::ops::Range;

const PAST_UNARY: [(&str, &str); 4] =
    [("Y", "yesterday"), ("Z", "weak yesterday"), ("O", "once"), ("H", "historically")];
const PAST_BINARY: [(&str, &str); 3] = [("S", "since"), ("T", "triggered"), ("B", "back to")];
const CTL: [&str; 8] = ["AX", "AF", "AG", "EX", "EF", "EG", "SPEC", "CTLSPEC"];

/// A token, with the rest of the word that it was cut from.
struct Typed<'a> {
    text: &'a str,
    place: Place,
}

impl<'a> Typed<'a> {
    fn at(text: &'a str, bytes: &Range<usize>) -> Self {
        let token = &text[bytes.clone()];
        let mut start = bytes.start;
        let mut end = bytes.end;
        if token.starts_with(is_in_name) {
            start = text[..start].trim_end_matches(is_in_name).len();
        }
        if token.ends_with(is_in_name) {
            end += leading_word(&text[end..]).len();
        }
        Typed { text: &text[start..end], place: Place::of(text, start) }
    }

    fn as_past_operator(&self, operators: &[(&str, &str)]) -> Option<Error> {
        let is_it = |(letter, name): &&(&str, &str)| {
            self.text == *letter || self.text.eq_ignore_ascii_case(name)
        };
        let (letter, name) = operators.iter().find(is_it)?;
        let meaning = if self.text == *letter { format!(" ({name})") } else { String::new() };
        let message =
            format!("`{}`{meaning} is a past operator, and only future LTL is read", self.text);
        Some(Error::input(message).at(self.place))
    }

    fn as_ctl(&self) -> Error {
        Error::input(format!("`{}` belongs to CTL, and only LTL is read", self.text)).at(self.place)
    }

    fn as_misspelled(&self) -> Option<Error> {
        let meant = misspelled(self.text)?;
        let message = format!("{} is no operator; did you mean `{meant}`?", shown(self.text));
        Some(Error::input(message).at(self.place))
    }

    /// What to add if it may have been meant as a proposition.
    fn hint_to_quote(&self) -> String {
        if only_operator_letters(self.text) || is_binary_letter(self.text) {
            format!("; as a proposition, {} needs double quotes", shown(self.text))
        } else {
            String::new()
        }
    }
}

/// For a sign at `at` that is no token. `error` is what is left to say if its neighbours explain nothing.
pub fn unknown_sign(text: &str, before: &Range<usize>, at: usize, error: Error) -> Error {
    let (before, rest) = (Typed::at(text, before), &text[at..]);
    let is_parted_arrow =
        rest.strip_prefix('-').is_some_and(|rest| rest.trim_start().starts_with('>'));
    let error = if matches!(before.text, "A" | "E") && rest.starts_with('[') {
        before.as_ctl()
    } else if is_parted_arrow {
        Error::input("the arrow `->` has no blank in it")
    } else if rest.starts_with(":=") {
        Error::input("`:=` is no operator of LTL; leave it out, with the formula's name")
    } else {
        error
    };
    error.at(Place::of(text, at))
}

pub fn early_end(text: &str, last: &Range<usize>) -> Error {
    let message = if last.is_empty() {
        "the formula is empty".into()
    } else {
        let last = Typed::at(text, last);
        let hint = last.hint_to_quote();
        format!("the formula ends after {}, where an operand must follow{hint}", shown(last.text))
    };
    Error::input(message).at(Place::of(text, last.end))
}

pub fn missing_operand(text: &str, before: &Range<usize>, found: &Range<usize>) -> Error {
    let hint = Typed::at(text, before).hint_to_quote();
    let found = Typed::at(text, found);
    Error::input(format!("an operand is missing before {}{hint}", shown(found.text)))
        .at(found.place)
}

pub fn missing_operator(text: &str, before: &Range<usize>, found: &Range<usize>) -> Error {
    let is_call = before.end == found.start && text[found.clone()].starts_with('(');
    let before = Typed::at(text, before);
    let found = Typed::at(text, found);
    let past = found.as_past_operator(&PAST_BINARY);
    if let Some(error) = past.or_else(|| before.as_past_operator(&PAST_UNARY)) {
        return error;
    }
    let is_quantifier = matches!(before.text, "A" | "E") && found.text == "(";
    if is_quantifier || CTL.contains(&before.text) {
        return before.as_ctl();
    }
    if let Some(error) = before.as_misspelled().or_else(|| found.as_misspelled()) {
        return error;
    }
    if found.text == "." {
        return Error::input("a formula ends without a full stop").at(found.place);
    }
    let message = if before.place == found.place {
        format!("{} needs double quotes to be a proposition", shown(found.text))
    } else {
        let hint = match found.text {
            "v" => "; for \"or\" write `|`",
            "u" => "; until is a capital `U`",
            _ if matches!(before.text, "x" | "f" | "g") && found.text != "in" => {
                "; the operators `X`, `F` and `G` are capitals"
            }
            "in" => "; a proposition with blanks in it needs double quotes",
            _ if is_call && before.text.ends_with(is_in_name) => {
                "; a proposition with brackets in it needs double quotes"
            }
            _ => "",
        };
        format!(
            "an operator is missing between {} and {}{hint}",
            shown(before.text),
            shown(found.text)
        )
    };
    Error::input(message).at(found.place)
}
