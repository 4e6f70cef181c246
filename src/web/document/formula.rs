//! The field that takes an LTL formula.

use crate::construction::prose::contained;
use crate::explorer::document::Draft;
use crate::explorer::document::examples::FORMULAS;
use crate::explorer::document::preview::Preview;
use crate::explorer::{Action, Opening, Status, Unsent};
use crate::web::hooks::use_dispatch;
use crate::web::jobs::Outcome;
use crate::web::widgets::{Excerpt, prose, value_of};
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
    let preview = use_memo(state.unsent.formula.clone(), |typed| Preview::of(typed.as_deref()?));
    let preview = Option::as_ref(&preview).filter(|_| state.refused.is_none());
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
            } else if let Some(preview) = preview {
                {as_understood(preview)}
            } else {
                <div class="row"><span class="hint">{"Try"}</span>{for FORMULAS.iter().take(*offered).map(offer)}</div>
            }
        </form>
    }
}

fn as_understood(preview: &Preview) -> Html {
    let content = match preview {
        Preview::Understood { formula, warnings } => html! {
            <>
                <p><span class="hint">{"Read as "}</span><code class="understood">{contained(formula)}</code></p>
                {for warnings.iter().map(|warning| html! { <p class="slip">{prose(warning)}</p> })}
            </>
        },
        Preview::Unfinished(why) => html! { <p class="hint">{prose(why)}</p> },
    };
    html! { <div class="preview" role="status">{content}</div> }
}
