//! The acceptance condition as boxes to tick, in its own terms where it has some.

use crate::automaton::{Acceptance, Automaton, Bits, Set, State, StreettPair};
use crate::draw::scene::Topic;
use crate::draw::tree::state_captions;
use crate::explorer::document::Document;
use crate::explorer::document::edit::{Edit, Side, has_marks_on_states, parity_kind};
use crate::explorer::document::editor::Change;
use crate::explorer::document::field::{Field, Filling, HIGHEST_PRIORITY};
use crate::web::hooks::{Dispatch, use_dispatch};
use crate::web::widgets::{Button, Checkbox, value_of};
use std::rc::Rc;
use yew::prelude::*;

const MOST_BOXES: usize = 1500;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub document: Rc<Document>,
    pub filling: Option<Filling>,
}

#[function_component]
pub fn Memberships(Props { document, filling }: &Props) -> Html {
    let (dispatch, input, form) = (use_dispatch(), document.input(), &document.form);
    let sets = input.acceptance.sets;
    let content = match () {
        () if 2
            * form.automaton.state_count()
            * form.conditions.iter().map(Vec::len).sum::<usize>()
            > MOST_BOXES =>
        {
            html! { <p class="hint">{"There are too many states and pairs for a table. Edit them in the text."}</p> }
        }
        () if has_marks_on_states(input) && input.acceptance == Acceptance::buchi() => {
            own_sets(input, &["Accepting".into()])
        }
        () if has_marks_on_states(input) && input.acceptance == Acceptance::rabin(sets / 2) => {
            let titles: Vec<String> = (0..sets)
                .map(|set| format!("{}({})", ["Fin", "Inf"][set as usize % 2], set / 2 + 1))
                .collect();
            html! { <>{own_sets(input, &titles)}<Button label="Add pair" action={Change::Draw(Edit::AddRabinPair)} /></> }
        }
        () if parity_kind(input).is_some() => priorities(&dispatch, input, filling.as_ref()),
        () => {
            let captions = state_captions(&form.automaton);
            html! { {for (0..form.conditions.len()).map(|tree| streett_pairs(&form.conditions, tree, &captions))} }
        }
    };
    html! { <div class="scroller ticks" role="group" aria-label="Acceptance" tabindex="0">{content}</div> }
}

fn heads(captions: &[String]) -> Html {
    let head = |(state, caption): (usize, &String)| html! { <th scope="col" data-topic={Topic::State(state).key()}>{caption}</th> };
    html! { {for captions.iter().enumerate().map(head)} }
}

fn tick(label: String, pressed: bool, edit: Edit) -> Html {
    html! { <td><Checkbox label="" spoken={label} {pressed} action={Change::Draw(edit)} /></td> }
}

/// A row for each acceptance set of the input.
fn own_sets(input: &Automaton, titles: &[String]) -> Html {
    let captions = state_captions(input);
    let row = |(set, title): (u32, &String)| {
        let cell = |state: State| {
            let label = format!("{} in {title}", captions[state.index()]);
            tick(label, input.marks_of_state(state).contains(set), Edit::ToggleMark(state, set))
        };
        html! { <tr><th class="set" scope="row">{title}</th>{for input.states().map(cell)}</tr> }
    };
    html! { <table class="memberships"><tbody><tr><td />{heads(&captions)}</tr>{for (0..).zip(titles).map(row)}</tbody></table> }
}

fn priorities(dispatch: &Dispatch, input: &Automaton, filling: Option<&Filling>) -> Html {
    let captions = state_captions(input);
    let cell = |state: State| {
        let field = Field::Priority(state);
        let oninput = dispatch.with(move |event: InputEvent| Change::Fill(field, value_of(&event)));
        let onblur = dispatch.with(|_| Change::LeaveField);
        let label = format!("Priority of {}", captions[state.index()]);
        html! {
            <td>
                <input type="number" min="0" max={HIGHEST_PRIORITY.to_string()} aria-label={label}
                    value={field.shown(input, filling)} {oninput} {onblur} />
            </td>
        }
    };
    html! {
        <table class="memberships">
            <tbody>
                <tr><td />{heads(&captions)}</tr>
                <tr><th class="set" scope="row">{"Priority"}</th>{for input.states().map(cell)}</tr>
            </tbody>
        </table>
    }
}

/// A row for each pair of one tree, with a box for each state in its G and in its B.
fn streett_pairs(conditions: &[Vec<StreettPair>], tree: usize, captions: &[String]) -> Html {
    let row = |(pair, sets): (usize, &StreettPair)| {
        let boxes = |side, letter: char, set: &Bits| {
            let title = format!("{letter}({})", pair + 1);
            let cell = |(state, caption): (usize, &String)| {
                let edit = Edit::Tick { tree, pair, side, state: State::new(state) };
                tick(format!("{caption} in {title}"), set.contains(state), edit)
            };
            html! { <><th class="set">{&title}</th>{for captions.iter().enumerate().map(cell)}</> }
        };
        html! {
            <tr data-topic={Topic::Pair { tree, index: pair as u32 + 1 }.key()}>
                {boxes(Side::G, 'G', &sets.g)}
                {boxes(Side::B, 'B', &sets.b)}
                <td><Button label="Remove this pair" ignores_double_clicks=true icon="M3 7h10v2H3z" action={Change::Draw(Edit::RemovePair { tree, pair })} /></td>
            </tr>
        }
    };
    html! {
        <table class="memberships">
            if conditions.len() > 1 {
                <caption class="hint">{"Tree "}{tree + 1}</caption>
            }
            <tbody>
                <tr>
                    <td />{heads(captions)}<td />{heads(captions)}
                    <td><Button label="Add pair" action={Change::Draw(Edit::AddPair { tree })} /></td>
                </tr>
                {for conditions[tree].iter().enumerate().map(row)}
            </tbody>
        </table>
    }
}
