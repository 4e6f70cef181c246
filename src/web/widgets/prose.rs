//! A sentence that quotes text between backticks, as the messages of errors do.

use crate::construction::prose::contained;
use yew::prelude::*;

/// With its quotations set as code. A stray backtick is in a user's name, and then all stay.
pub fn prose(sentence: &str) -> Html {
    let sentence = contained(sentence);
    if sentence.matches('`').count() % 2 == 1 {
        return sentence.into();
    }
    let part = |(at, part): (usize, &str)| {
        if at % 2 == 1 {
            html! { <code class="quoted">{part}</code> }
        } else {
            part.into()
        }
    };
    sentence.split('`').enumerate().map(part).collect()
}
