//! The automaton as a text that can be changed.

use super::shelf::download;
use crate::construction::prose::capitalised;
use crate::explorer::document::editor::Change;
use crate::explorer::document::version::Version;
use crate::web::hooks::{Dialog, use_dispatch};
use crate::web::widgets::{Button, Excerpt, TextArea};
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub version: Rc<Version>,
    pub can_undo: bool,
    pub can_redo: bool,
}

#[function_component]
pub fn Source(Props { version, can_undo, can_redo }: &Props) -> Html {
    let (dispatch, document) = (use_dispatch(), &version.document);
    html! {
        <section class="source" aria-label="Text">
            <div class="heading">
                <Button label="New" onclick={dispatch.opens(Dialog::Open)} />
                <Button label="Undo" enabled={*can_undo} action={Change::Undo} />
                <Button label="Redo" enabled={*can_redo} action={Change::Redo} />
                <SaveButton text={Rc::clone(version.text())} />
            </div>
            <TextArea label="The automaton as text" value={Rc::clone(version.text())} changed={dispatch.with(Change::Type)} />
            <div role="status" class="stack">
                if let Some(draft) = &version.draft {
                    <Excerpt draft={draft.clone()} />
                    <div class="row">
                        <span class="hint grow">{"The last good automaton is still shown."}</span>
                        <Button label="Discard" spoken="Discard the unfinished text" action={Change::DropDraft} />
                    </div>
                } else if document.formulas.is_some() {
                    <p class="hint">{"This is the formula's automaton. A change makes a copy, and the formula stays on your shelf."}</p>
                } else {
                    {for document.input().notices().iter().map(|notice| html! { <p class="hint">{capitalised(&format!("{notice}."))}</p> })}
                }
            </div>
        </section>
    }
}

#[derive(PartialEq, Properties)]
pub struct SaveProps {
    pub text: Rc<str>,
}

#[function_component]
pub fn SaveButton(SaveProps { text }: &SaveProps) -> Html {
    let (dispatch, text) = (use_dispatch(), Rc::clone(text));
    html! { <Button label="Save to a file" onclick={Callback::from(move |_| download(&dispatch, "automaton", &text))} /> }
}
