//! The field that takes an LTL formula.

use crate::explorer::document::Draft;
use crate::explorer::document::examples::FORMULAS;
use crate::explorer::{Action, Opening, Status, Unsent};
use crate::web::hooks::use_dispatch;
use crate::web::jobs::Outcome;
use crate::web::widgets::{Excerpt, value_of};
use web_sys::HtmlInputElement;
use yew::prelude::*;

#[derive(Clone, PartialEq)]
pub struct FormulaState {
    /// The formula that is open, which the field starts from.
    pub open: String,
    pub unsent: Unsent,
    pub translating: Status,
    pub refused: Option<Draft>,
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub state: FormulaState,
    /// How many of the formulas to try are offered.
    #[prop_or(FORMULAS.len())]
    pub offered: usize,
}

#[function_component]
pub fn FormulaField(Props { state, offered }: &Props) -> Html {
    let dispatch = use_dispatch();
    let typed = state.unsent.formula.clone().unwrap_or_else(|| state.open.clone());
    let oninput = dispatch.with(|event: InputEvent| Action::JotFormula(value_of(&event)));
    // The page may not have been drawn since the last keystroke, so this asks the field itself.
    let field = use_node_ref();
    let onsubmit = {
        let field = field.clone();
        dispatch.with(move |event: SubmitEvent| {
            event.prevent_default();
            Opening::Formula(
                field.cast::<HtmlInputElement>().map(|field| field.value()).unwrap_or_default(),
            )
        })
    };
    let offer = |&(formula, meaning): &(&'static str, &'static str)| {
        html! {
            <button type="button" title={meaning} onclick={dispatch.with(move |_| Opening::Formula(formula.into()))}><code>{formula}</code></button>
        }
    };
    html! {
        <form class="stack formula" {onsubmit}>
            <div class="row">
                <input ref={field} class="grow" data-formula="" aria-label="LTL formula" placeholder="An LTL formula" value={typed}
                    spellcheck="false" autocomplete="off" autocapitalize="off" aria-invalid={state.refused.is_some().to_string()}
                    {oninput} />
                <button type="submit">{"Translate"}</button>
            </div>
            <div role="alert">{for state.refused.iter().map(|draft| html! { <Excerpt draft={draft.clone()} /> })}</div>
            if matches!(state.translating, Status::Waiting(_) | Status::Working(..)) {
                <Outcome status={state.translating.clone()} />
            } else {
                <div class="row"><span class="hint">{"Try"}</span>{for FORMULAS.iter().take(*offered).map(offer)}</div>
            }
        </form>
    }
}
