//! The selected state or edge, and the form that changes it.

use crate::automaton::{Label, State};
use crate::explorer::edit::Edit;
use crate::explorer::editor::Change;
use crate::format::write_label;
use crate::web::ui::Ui;
use crate::web::widgets::{button, checkbox, div, element, field, select, styled_button};
use yew::prelude::*;

/// A state or an edge, and the text that is being typed for its name or letters.
#[derive(Clone, Default, PartialEq)]
pub struct Selection {
    pub from: usize,
    pub to: Option<usize>,
    pub typed: Option<String>,
}

/// The letters on all the edges from one state to another.
fn letters(ui: &Ui, from: usize, to: usize) -> String {
    let input = ui.document.input();
    let edges = input.edges_from(State::new(from)).iter().filter(|edge| edge.to.index() == to);
    let union = Label::union(edges.map(|edge| input.label(edge.label)))
        .ok()
        .filter(|union| !union.is_empty());
    union.map(|union| write_label(&union, &input.alphabet)).unwrap_or_default()
}

fn set_edge(from: usize, to: usize, letters: &str) -> Change {
    Change::Draw(Edit::SetEdge {
        from: State::new(from),
        to: State::new(to),
        letters: letters.into(),
    })
}

/// A new edge starts with every letter.
pub fn connect(ui: &Ui, from: usize, to: usize) {
    if letters(ui, from, to).is_empty() {
        ui.act(set_edge(from, to, "*"));
    }
}

pub fn form(ui: &Ui, selection: Selection, choose: &Callback<Selection>) -> Html {
    let (input, Selection { from, to, typed }) = (ui.document.input(), selection);
    let state = State::new(from);
    let names = || input.states().map(|state| input.state_name(state).into_owned());
    let type_in = choose.reform(move |typed| Selection { from, to, typed: Some(typed) });
    let (controls, change) = match to {
        None => {
            let name = typed.unwrap_or_else(|| input.state_name(state).into());
            let controls = vec![
                field("Name", "text", name.clone(), type_in),
                html! { <button type="submit">{"Rename"}</button> },
                checkbox(
                    "Initial",
                    input.initial.contains(&state),
                    ui.click(Change::Draw(Edit::ToggleInitial(state))),
                ),
                button("Delete state", ui.click(Change::Draw(Edit::RemoveState(state)))),
            ];
            (controls, Change::Draw(Edit::Rename(state, name)))
        }
        Some(to) => {
            let present = letters(ui, from, to);
            let wanted = typed.unwrap_or_else(|| present.clone());
            let controls = vec![
                field("Letters", "text", wanted.clone(), type_in),
                html! { <button type="submit">{"Set"}</button> },
                styled_button(
                    "",
                    "Delete edge",
                    !present.is_empty(),
                    ui.click(set_edge(from, to, "")),
                ),
            ];
            (controls, set_edge(from, to, &wanted))
        }
    };
    let onsubmit = {
        let (ui, choose) = (ui.clone(), choose.clone());
        move |event: SubmitEvent| {
            event.prevent_default();
            ui.act(change.clone());
            choose.emit(Selection { from, to, typed: None });
        }
    };
    let ends = vec![
        select(
            "State",
            names().collect(),
            from,
            choose.reform(move |from| Selection { from, to, typed: None }),
        ),
        select(
            "Edge to",
            ["none".into()].into_iter().chain(names()).collect(),
            to.map_or(0, |to| to + 1),
            choose.reform(move |to: usize| Selection { from, to: to.checked_sub(1), typed: None }),
        ),
    ];
    html! { <form class="stack" {onsubmit}>{div("row", ends)}{element("div", "row", controls)}</form> }
}
