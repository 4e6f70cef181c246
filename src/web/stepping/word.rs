//! The word as a field to type in, and as a tape where the runs picture does not show it.

use crate::automaton::Word;
use crate::draw::scene::text_width;
use crate::explorer::Action;
use crate::explorer::document::Draft;
use crate::explorer::document::letters::word_for_reading;
use crate::explorer::stepping::player::Move;
use crate::explorer::stepping::{Cursor, Frame, Instance};
use crate::web::hooks::use_dispatch;
use crate::web::widgets::value_of;
use std::rc::Rc;
use yew::prelude::*;

/// Laying out a longer word at every step would cost the frame, so it is shown only on focus.
const LONGEST_SHOWN: usize = 300;
/// The room for the letters of the tape, at the ordinary size of text.
const TAPE_WIDTH: f32 = 240.0;

#[derive(Clone, Properties)]
pub struct FieldProps {
    pub instance: Rc<Instance>,
    pub word: Rc<Word>,
    pub draft: Option<Draft>,
}

impl PartialEq for FieldProps {
    fn eq(&self, other: &Self) -> bool {
        self.instance == other.instance
            && Rc::ptr_eq(&self.word, &other.word)
            && self.draft == other.draft
    }
}

impl FieldProps {
    fn text(&self) -> String {
        self.draft.as_ref().map_or_else(
            || word_for_reading(&self.word, self.instance.alphabet()),
            |draft| draft.text.to_string(),
        )
    }

    /// Not so once something else has changed the word, such as a suggestion that arrives.
    fn is_spelled(&self, typed: &str) -> bool {
        match &self.draft {
            Some(draft) => *draft.text == *typed,
            None => self.instance.read_word(typed).is_ok_and(|word| word == *self.word),
        }
    }
}

/// Shows what was typed for as long as it has the focus, and the word itself otherwise.
#[function_component]
pub fn WordField(props: &FieldProps) -> Html {
    let (typed, dispatch) = (use_state(|| None::<String>), use_dispatch());
    let length = props.word.written_len();
    let value = (*typed).clone().filter(|typed| props.is_spelled(typed)).unwrap_or_else(|| {
        if length > LONGEST_SHOWN { format!("{length} letters") } else { props.text() }
    });
    let onfocus = {
        let (props, typed) = (props.clone(), typed.clone());
        move |_| typed.set(Some(props.text()))
    };
    let oninput = {
        let typed = typed.clone();
        move |event: InputEvent| {
            typed.set(Some(value_of(&event)));
            dispatch.send(Action::TypeWord(value_of(&event)));
        }
    };
    // Enter hands the keys back to stepping.
    let onkeydown = |event: KeyboardEvent| {
        if event.key() == "Enter" {
            let _ = event.target_unchecked_into::<web_sys::HtmlElement>().blur();
        }
    };
    let placeholder = if props.instance.alphabet().is_named() {
        "such as a b (b a)^w"
    } else {
        "such as p; cycle{!p; p}"
    };
    html! {
        <label class="field word-field">
            <span class="eyebrow">{"Word"}</span>
            <input {value} {placeholder} aria-invalid={props.draft.is_some().to_string()} spellcheck="false" autocomplete="off"
                {onfocus} {oninput} {onkeydown} onblur={move |_| typed.set(None)} />
        </label>
    }
}

#[derive(PartialEq, Properties)]
pub struct TapeProps {
    pub frame: Rc<Frame>,
    pub cycle_is_open: bool,
}

/// The written letters around the one that was read last.
#[function_component]
pub fn Tape(TapeProps { frame, cycle_is_open }: &TapeProps) -> Html {
    let (dispatch, word, read) = (use_dispatch(), &frame.word, frame.cursor.letters);
    let current = read.checked_sub(1).and_then(|last| word.place(last));
    let caption = |place| {
        word.letter(place)
            .map(|letter| frame.instance.letters().caption(letter))
            .unwrap_or_default()
    };
    let (mut shown, mut room) = (current.unwrap_or(0)..current.unwrap_or(0), TAPE_WIDTH);
    while shown.len() < word.written_len() {
        let goes_right =
            shown.end < word.written_len() && (shown.start == 0 || shown.len().is_multiple_of(2));
        room -= text_width(&caption(if goes_right { shown.end } else { shown.start - 1 })) + 12.0;
        match goes_right {
            _ if room < 0.0 && !shown.is_empty() => break,
            true => shown.end += 1,
            false => shown.start -= 1,
        }
    }
    // Letters of the cycle lead to the round that the cursor is in.
    let rounds_before = current.map_or(0, |place| read - 1 - place);
    let sign = |sign: &'static str| html! { <span class="sign">{sign}</span> };
    let cell = |place: usize| {
        let target =
            Cursor::after(place + 1 + if place >= word.prefix.len() { rounds_before } else { 0 });
        html! {
            <>
                {for (place == word.prefix.len()).then(|| sign("("))}
                <button type="button" aria-current={(Some(place) == current).then_some("step")}
                    class={(Some(place) > current).then_some("ahead")} title={format!("Go to letter {}", target.letters)}
                    onclick={dispatch.with(move |_| Move::To(target))}>{caption(place)}</button>
            </>
        }
    };
    html! {
        <div class="tape" role="group" aria-label="The word">
            {for (shown.start > 0).then(|| sign("…"))}
            {for shown.clone().map(cell)}
            if shown.end < word.written_len() {
                {sign("…")}
            } else if *cycle_is_open {
                {for (!word.is_lasso()).then(|| sign("("))}
            } else if word.is_lasso() {
                <span class="sign">{")"}<sup>{"ω"}</sup></span>
            }
        </div>
    }
}
