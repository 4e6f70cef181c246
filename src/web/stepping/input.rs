//! The input: its graph with the live states lit, and the same at full size.

use super::pairs::Pairs;
use crate::automaton::{Automaton, State};
use crate::construction::prose::{contained, set};
use crate::draw::graph::{
    Graph, Picture, StateMarks, Transition, abbreviated, graph_scene, transitions,
};
use crate::draw::scene::{Topic, size};
use crate::explorer::Opening;
use crate::explorer::document::Document;
use crate::explorer::screen::Show;
use crate::explorer::stepping::input::{InputGraph, drawn_automaton, preparation};
use crate::explorer::stepping::{Frame, Instance};
use crate::explorer::wording::in_page_terms;
use crate::format::write_formula;
use crate::web::hooks::{Dialog, use_dispatch, use_room};
use crate::web::scene::{Canvas, FixedScene, topic_of};
use crate::web::widgets::{Button, Select};
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub frame: Rc<Frame>,
    #[prop_or_default]
    pub is_wide: bool,
    /// While the user works out the next step, it shows the edges of that one.
    pub looks_ahead: bool,
}

#[function_component]
pub fn Input(Props { frame, is_wide, looks_ahead }: &Props) -> Html {
    html! {
        <section class="input" aria-label="Input">
            <Heading document={Rc::clone(&frame.instance.document)} is_wide={*is_wide} />
            <Drawing frame={Rc::clone(frame)} looks_ahead={*looks_ahead} />
            <Pairs instance={Rc::clone(&frame.instance)} />
        </section>
    }
}

#[derive(PartialEq, Properties)]
struct HeadingProps {
    document: Rc<Document>,
    is_wide: bool,
}

#[function_component]
fn Heading(HeadingProps { document, is_wide }: &HeadingProps) -> Html {
    let (dispatch, total) = (use_dispatch(), document.automata.len());
    let name = |(at, automaton): (usize, &Automaton)| {
        format!("{} of {total} {}", at + 1, automaton.name().unwrap_or_default())
    };
    let title = document.input().name().unwrap_or_default().to_string();
    html! {
        <div class="heading">
            <h2 class="eyebrow">{if document.formulas.is_some() { "Formula" } else { "Input" }}</h2>
            if total == 1 {
                <span class="name grow" title={title.clone()}>{title}</span>
            } else {
                <Select label="Automaton" hides_label=true chosen={document.pick} changed={dispatch.with(Opening::Pick)}
                    options={document.automata.iter().enumerate().map(name).collect::<Vec<_>>()} />
            }
            <Button label="Full view and table of transitions" onclick={dispatch.opens(Dialog::Input)}
                icon="M2 2h5v2H4v3H2zm7 0h5v5h-2V4H9zM2 9h2v3h3v2H2zm10 0h2v5H9v-2h3z" />
            <Button class="widen" label={if *is_wide { "Narrow this panel" } else { "Widen this panel" }}
                icon="M5 4v3h6V4l4 4-4 4V9H5v3L1 8z" action={Show::WideInput(!is_wide)} />
        </div>
    }
}

#[function_component]
fn Drawing(Props { frame, looks_ahead, .. }: &Props) -> Html {
    let node = use_node_ref();
    let room = use_room(&node).map(|room| room.in_scene_units());
    let (kept, pointed) = (use_mut_ref(|| None::<InputGraph>), use_state_eq(|| None::<Topic>));
    let mut note = String::new();
    let picture = room.filter(|room| room.width > 0.0).map(|room| {
        let graph = InputGraph::for_frame(kept.take(), frame, room);
        let Picture { edges, scene, left_out } =
            graph.picture(frame, pointed.as_ref(), *looks_ahead);
        let (view, states) = (&graph.view, drawn_automaton(&frame.instance).state_count());
        note = match () {
            () if view.shown() < states => {
                format!("{} of {states} states, around the live ones.", view.shown())
            }
            () if !left_out.is_empty() => "The full view has all labels.".into(),
            () if !view.labels_all() => "Point at a state for its labels.".into(),
            () if *looks_ahead => "Blue: live, and about to be taken.".into(),
            () => "Blue: just taken, and reached.".into(),
        };
        kept.replace(Some(graph));
        html! { <FixedScene under={edges} scene={Rc::new(scene)} label="The input automaton" /> }
    });
    let point = Callback::from(move |event: Event| pointed.set(topic_of(&event)));
    html! {
        <>
            <div class="graph" ref={node} data-input-graph="">
                <div class="scroller" onpointerover={point.reform(Event::from)} onfocusin={point.reform(Event::from)}
                    onpointerleave={point.reform(Event::from)}>{for picture}</div>
            </div>
            <p class="hint note">{note}</p>
            <Key instance={Rc::clone(&frame.instance)} />
        </>
    }
}

#[derive(PartialEq, Properties)]
pub struct InstanceProps {
    pub instance: Rc<Instance>,
}

/// What the short names in the drawing and on the buttons stand for. It has its room from the start,
/// since the drawing is laid out for what is left.
#[function_component]
fn Key(InstanceProps { instance }: &InstanceProps) -> Html {
    let (_, key) = abbreviated(instance.alphabet());
    let entries: Vec<String> =
        key.iter().map(|entry| format!("{} = {}", entry.short, entry.name)).collect();
    html! { <p class="hint key-to-names">{contained(entries.join(", "))}</p> }
}

#[function_component]
pub fn FullInput(InstanceProps { instance }: &InstanceProps) -> Html {
    const MOST_ROWS: usize = 500;
    let automaton = drawn_automaton(instance);
    let picture = match Graph::for_the_page(automaton, StateMarks::All) {
        Ok(graph) => html! {
            <Canvas scene={Rc::new(graph_scene(&graph, size(820.0, 540.0)))} label="The input automaton in full" is_still=true subject=1 />
        },
        Err(error) => html! { <p class="hint">{"Too large to draw. "}{in_page_terms(&error)}</p> },
    };
    let name = |state| contained(automaton.state_name(State::new(state)));
    let row = |Transition { from, to, letters, marks }: Transition| {
        html! {
            <tr>
                <th scope="row">{name(from)}</th><td>{contained(letters)}</td><td>{name(to)}</td>
                <td>{if marks.is_empty() { String::new() } else { set(marks) }}</td>
            </tr>
        }
    };
    let rows = transitions(automaton, automaton.states().take(MOST_ROWS));
    let acceptance = write_formula(&automaton.acceptance.formula);
    html! {
        <div class="full-input">
            {picture}
            <div class="scroller stack" role="group" aria-label="Transitions" tabindex="0">
                <p>{format!("Acceptance: {acceptance}. Marks are in braces. {}", preparation(instance))}</p>
                <table class="ruled">
                    <thead><tr><th>{"From"}</th><th>{"On"}</th><th>{"To"}</th><th>{"Marks"}</th></tr></thead>
                    <tbody>{for rows.into_iter().take(MOST_ROWS).map(row)}</tbody>
                </table>
                if automaton.edge_count() > MOST_ROWS {
                    <p class="hint">{"These are the first transitions. The text under Edit has them all."}</p>
                }
            </div>
        </div>
    }
}
