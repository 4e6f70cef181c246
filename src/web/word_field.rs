//! The two inputs of the word bar that keep state of their own.

use super::ui::UiProps;
use super::widgets::{button, checkbox, div, element, scroller, text, value_of};
use crate::automaton::{Bits, Letter, Set};
use crate::explorer::Action;
use crate::explorer::player::Move;
use yew::prelude::*;

/// Laying out a longer word at every step would cost the frame, so it is shown only on focus.
const LONGEST_SHOWN: usize = 300;

/// Shows what was typed for as long as it has the focus, and the word itself otherwise.
#[function_component]
pub fn WordField(UiProps { ui }: &UiProps) -> Html {
    let typed = use_state(|| None::<String>);
    let length = ui.word.written_len();
    let value = (*typed).clone().unwrap_or_else(|| {
        if length > LONGEST_SHOWN { format!("{length} letters") } else { ui.word_for_reading() }
    });
    let onfocus = {
        let (ui, typed) = (ui.clone(), typed.clone());
        move |_| typed.set(Some(ui.word_for_reading()))
    };
    let oninput = {
        let (ui, typed) = (ui.clone(), typed.clone());
        move |event: InputEvent| {
            typed.set(Some(value_of(&event)));
            ui.act(Action::TypeWord(value_of(&event)));
        }
    };
    // Enter hands the keys back to stepping.
    let onkeydown = |event: KeyboardEvent| {
        if event.key() == "Enter" {
            let _ = event.target_unchecked_into::<web_sys::HtmlElement>().blur();
        }
    };
    let placeholder = if ui.document.input().alphabet.is_named() {
        "such as a b (b a)^w"
    } else {
        "such as p; cycle{!p; p}"
    };
    element(
        "label",
        "field word-field",
        vec![
            text("span", "eyebrow", "Word"),
            html! {
                <input {value} {placeholder} aria-invalid={ui.word_draft.is_some().to_string()} spellcheck="false" autocomplete="off"
                    {onfocus} {oninput} {onkeydown} onblur={move |_| typed.set(None)} />
            },
        ],
    )
}

/// Reads any one valuation, for alphabets that have too many for buttons.
#[function_component]
pub fn Propositions(UiProps { ui }: &UiProps) -> Html {
    let chosen = use_state(Bits::default);
    let names = ui.document.input().alphabet.names();
    let switch = |(at, name): (usize, &String)| {
        let (chosen, mut toggled) = (chosen.clone(), (*chosen).clone());
        toggled.toggle(at);
        checkbox(name, chosen.contains(at), Callback::from(move |_| chosen.set(toggled.clone())))
    };
    let letter = Letter::valuation(chosen.iter().filter(|&at| at < names.len()).collect());
    element(
        "details",
        "propositions",
        vec![
            text("summary", "", "Set propositions"),
            div(
                "popover",
                vec![
                    scroller("row", "Propositions", names.iter().enumerate().map(switch).collect()),
                    button("Read this letter", ui.click(Move::Read(letter))),
                ],
            ),
        ],
    )
}
