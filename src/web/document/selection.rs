//! The selected state or edge, and the form that changes it.

use crate::automaton::{Automaton, State};
use crate::explorer::document::Document;
use crate::explorer::document::edit::Edit;
use crate::explorer::document::editor::Change;
use crate::explorer::document::field::{self, Filling};
use crate::web::hooks::use_dispatch;
use crate::web::widgets::{Button, Checkbox, Field, Select};
use std::rc::Rc;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlInputElement};
use yew::prelude::*;

/// A state, or the edge from it to another.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Selection {
    pub from: usize,
    pub to: Option<usize>,
}

fn has_edge(input: &Automaton, from: usize, to: usize) -> bool {
    input.edges_from(State::new(from)).iter().any(|edge| edge.to.index() == to)
}

fn set_edge(from: usize, to: usize, letters: &str) -> Change {
    Change::Draw(Edit::SetEdge {
        from: State::new(from),
        to: State::new(to),
        letters: letters.into(),
    })
}

/// A new edge starts with every letter.
pub fn connecting(input: &Automaton, from: usize, to: usize) -> Option<Change> {
    (!has_edge(input, from, to)).then(|| set_edge(from, to, "*"))
}

/// What is typed after drawing or clicking an edge replaces its letters. The form's own menus keep the focus.
fn offer_letters(form: &NodeRef) -> Option<()> {
    let form =
        form.cast::<Element>().filter(|form| matches!(form.matches(":focus-within"), Ok(false)))?;
    let field: HtmlInputElement = form.query_selector("input").ok()??.unchecked_into();
    field.select();
    field.focus().ok()
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub document: Rc<Document>,
    pub selection: Selection,
    pub choose: Callback<Selection>,
    pub filling: Option<Filling>,
}

#[function_component]
pub fn SelectionForm(Props { document, selection, choose, filling }: &Props) -> Html {
    let (dispatch, input) = (use_dispatch(), document.input());
    let Selection { from, to } = *selection;
    let state = State::new(from);
    let form = use_node_ref();
    use_effect_with((*selection, form.clone()), |(selection, form)| {
        selection.to.and_then(|_| offer_letters(form)).unwrap_or_default()
    });
    let names = || input.states().map(|state| input.state_name(state).into_owned());
    let text_field = |label: &'static str, field: field::Field| {
        let changed = dispatch.with(move |typed| Change::Fill(field, typed));
        html! { <Field {label} value={field.shown(input, filling.as_ref())} {changed} /> }
    };
    let controls = match to {
        None => html! {
            <>
                {text_field("Name", field::Field::Name(state))}
                <Checkbox label="Initial" pressed={input.initial.contains(&state)} action={Change::Draw(Edit::ToggleInitial(state))} />
                <Button label="Delete state" ignores_double_clicks=true action={Change::Draw(Edit::RemoveState(state))} />
            </>
        },
        Some(to) => html! {
            <>
                {text_field("Letters", field::Field::Letters { from: state, to: State::new(to) })}
                <Button label="Delete edge" enabled={has_edge(input, from, to)} action={set_edge(from, to, "")} />
            </>
        },
    };
    let onsubmit = dispatch.with(|event: SubmitEvent| {
        event.prevent_default();
        Change::LeaveField
    });
    let onfocusout = dispatch.with(|_| Change::LeaveField);
    html! {
        <form class="stack" ref={form} {onsubmit} {onfocusout}>
            <div class="row">
                <Select label="State" options={names().collect::<Vec<_>>()} chosen={from}
                    changed={choose.reform(move |from| Selection { from, to })} />
                <Select label="Edge to" options={["none".into()].into_iter().chain(names()).collect::<Vec<_>>()} chosen={to.map_or(0, |to| to + 1)}
                    changed={choose.reform(move |to: usize| Selection { from, to: to.checked_sub(1) })} />
            </div>
            <div class="row">{controls}</div>
        </form>
    }
}
