//! Every way to bring an automaton of one's own.

use super::formula::{FormulaField, FormulaState};
use super::shelf::{Shelf, ShelfAccess};
use crate::explorer::document::examples::NEW;
use crate::explorer::{Action, Opening};
use crate::web::browser;
use crate::web::hooks::{Dispatch, use_dispatch};
use crate::web::widgets::{Button, TextArea, choose_file};
use yew::prelude::*;

pub const FILE_INPUT: &str = "file";

pub fn open_files(dispatch: &Dispatch, files: Vec<web_sys::File>) {
    let dispatch = dispatch.clone();
    browser::read_files(files, move |read| match read {
        Ok(files) => dispatch.send(Opening::Files(files)),
        Err(notice) => dispatch.send(notice),
    });
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub formula: FormulaState,
    pub shelf: ShelfAccess,
}

#[function_component]
pub fn Open(Props { formula, shelf }: &Props) -> Html {
    let text = formula.unsent.text.clone();
    let changed = use_dispatch().with(Action::JotText);
    let new = |(kind, &(label, _)): (usize, &(&'static str, &'static str))| {
        html! {
            <Button {label} spoken={format!("New {label} automaton")} action={Opening::New(kind)} />
        }
    };
    html! {
        <div class="opening">
            <div class="stack">
                <h3>{"A formula"}</h3>
                <FormulaField state={formula.clone()} />
                <h3>{"An automaton"}</h3>
                <p class="hint">
                    {"HOA, DSTAR, never claims, LBTT, BA, GFF, JFLAP or plain text. You can also drop a file, or paste one, anywhere on the page."}
                </p>
                <TextArea label="The automaton as text" value={text.clone()} {changed}
                    placeholder={"start: p\np a b -> p\np b -> q\nq b -> q\nbuchi: q"} />
                <div class="row">
                    <Button class="primary" label="Choose a file" onclick={choose_file(FILE_INPUT)} />
                    <Button label="Open this text" enabled={!text.trim().is_empty()} action={Opening::Text(text.clone())} />
                </div>
                <div class="row" role="group" aria-label="New"><h3>{"Draw a new one"}</h3>{for NEW.iter().enumerate().map(new)}</div>
            </div>
            <Shelf access={shelf.clone()} />
        </div>
    }
}
