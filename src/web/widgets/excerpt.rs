//! An error at its place in a text.

use super::prose::prose;
use crate::explorer::document::Draft;
use crate::explorer::wording::in_page_terms;
use crate::format::Snippet;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub draft: Draft,
    #[prop_or_default]
    pub shows_line_above: bool,
}

#[function_component]
pub fn Excerpt(Props { draft, shows_line_above }: &Props) -> Html {
    let message = html! { <div class="complaint">{prose(&in_page_terms(&draft.error))}</div> };
    let Some(place) = draft.error.place() else { return message };
    let Snippet { line, above, before, at, after } = Snippet::of(&draft.text, place);
    html! {
        <div class="excerpt">
            if let Some(above) = above.filter(|_| *shows_line_above) {
                <code><span class="number">{line - 1}</span>{above}</code>
            }
            <code>
                <span class="number">{line}</span>
                {before}<mark>{if at.trim().is_empty() { " ".into() } else { at }}</mark>{after}
            </code>
            {message}
        </div>
    }
}
