//! The built-in examples, and the card of the one that is open.

use crate::automaton::Word;
use crate::construction::Method;
use crate::explorer::Opening;
use crate::explorer::document::examples::{Choice, EXAMPLES, Example};
use crate::explorer::document::letters::word_for_reading;
use crate::explorer::stepping::Instance;
use crate::web::hooks::use_dispatch;
use crate::web::widgets::Slider;
use std::rc::Rc;
use yew::prelude::*;

#[function_component]
pub fn Examples() -> Html {
    let dispatch = use_dispatch();
    let card = |example: &'static Example| {
        html! {
            <button type="button" data-example={example.id} onclick={dispatch.with(|_| Opening::Example(Choice::of(example.id)))}>
                <strong>{example.title}</strong>
                <span class="kind">{example.kind}</span>
                <span class="hint">{example.watch}</span>
            </button>
        }
    };
    html! { <div class="examples">{for EXAMPLES.iter().map(card)}</div> }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub choice: Choice,
    pub instance: Rc<Instance>,
    pub word: Rc<Word>,
}

#[function_component]
pub fn AboutExample(Props { choice, instance, word }: &Props) -> Html {
    let dispatch = use_dispatch();
    let Some(example) = choice.example() else { return Html::default() };
    // What to watch for is said of one word and of the µSTS.
    let own_word = choice.texts().and_then(|(_, word)| instance.read_word(&word)).ok();
    let is_as_given = own_word.as_ref() == Some(word) && instance.method == Method::default();
    let setting = own_word
        .filter(|_| !is_as_given)
        .map(|word| format!("With the µSTS on {}: ", word_for_reading(&word, instance.alphabet())));
    html! {
        <div class="card">
            <p>{setting.unwrap_or_default()}{example.watch}</p>
            if let Some(sizes) = example.sizes() {
                <Slider label={format!("n = {}", choice.n)} range={[*sizes.start(), *sizes.end()]} value={choice.n}
                    changed={dispatch.with(|n| Opening::Example(Choice { id: example.id.into(), n }))} />
            }
        </div>
    }
}
