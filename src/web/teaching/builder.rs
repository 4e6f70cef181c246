//! "Build the next tree": the tree before, the student's own, and the tools for the selected node.

use crate::automaton::Set;
use crate::construction::{Colour, Identity, Index, Name, NodeId, ShownNode};
use crate::draw::scene::Topic;
use crate::draw::tree::TreeFigure;
use crate::explorer::stepping::Instance;
use crate::explorer::teaching::attempt::{Attempt, Shaping, Work};
use crate::web::hooks::{Dispatch, use_dispatch};
use crate::web::scene::Canvas;
use crate::web::widgets::{Button, Field, Select};
use std::rc::Rc;
use yew::prelude::*;

const MOST_STATES: usize = 64;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub attempt: Rc<Attempt>,
}

#[function_component]
pub fn Builder(Props { attempt }: &Props) -> Html {
    let (dispatch, instance) = (use_dispatch(), &attempt.goal.instance);
    let selected =
        attempt.selected.and_then(|id| attempt.trees.node(id)).filter(|_| !attempt.is_over());
    let figure = TreeFigure { banded: false, ..instance.figure() };
    let mut before = figure.scene(&attempt.start);
    before.items.iter_mut().for_each(|item| (item.topic, item.title) = (None, None));
    let mut own = TreeFigure { ringed: &Vec::from_iter(selected.map(|node| node.id)), ..figure }
        .scene(&attempt.trees);
    // A click on a state is a click on its node.
    let mut node = None;
    for item in &mut own.items {
        match item.topic {
            Some(Topic::Node { .. }) => node.clone_from(&item.topic),
            Some(Topic::State(_)) => item.topic.clone_from(&node),
            _ => {}
        }
    }
    let picked = {
        let dispatch = dispatch.clone();
        Callback::from(move |topic| {
            if let Topic::Node { tree, identity } = topic {
                dispatch.send(Work::Select(NodeId(tree, Identity(identity))));
            }
        })
    };
    let (subject, least_size) = (Rc::as_ptr(&attempt.start) as usize, before.size.max(own.size));
    let notation = |trees| instance.construction().notation(trees);
    html! {
        <section class="hero builder" aria-label="Build the next tree">
            <div class="twins">
                <figure class="before" data-tree={notation(&attempt.goal.before)}>
                    <figcaption class="eyebrow">{"Before"}</figcaption>
                    <Canvas scene={Rc::new(before)} label="The tree before" {subject} most_scale=1.0 />
                </figure>
                <figure data-attempt={notation(&attempt.trees)}>
                    <figcaption class="eyebrow">{"Yours"}</figcaption>
                    <Canvas scene={Rc::new(own)} label="Your tree" {subject} {picked} least_size={least_size} />
                </figure>
            </div>
            <div class="tools stack">
                if let Some(node) = selected {
                    {tools(&dispatch, instance, node)}
                } else if !attempt.is_over() {
                    <p class="hint">{"Select a node of your tree to change it."}</p>
                }
            </div>
        </section>
    }
}

fn tools(dispatch: &Dispatch, instance: &Instance, node: &ShownNode) -> Html {
    let state = |(state, caption): (usize, &String)| {
        html! {
            <Button label={caption.clone()} pressed={node.states.contains(state)} action={Work::Shape(Shaping::ToggleState(state))} />
        }
    };
    let name = dispatch.with(|typed: String| {
        Work::Shape(Shaping::SetName(typed.parse().ok().filter(|&name| name > 0).map(Name)))
    });
    let pairs = instance.form().conditions[node.id.0].len();
    html! {
        <>
            <div class="row" role="group" aria-label="The states of the selected node">
                <span class="hint">{"The ringed node holds"}</span>
                {for instance.captions.iter().enumerate().take(MOST_STATES).map(state)}
            </div>
            <div class="row">
                <Button label="Green" pressed={node.colour == Colour::Green} action={Work::Shape(Shaping::ToggleGreen)} />
                if instance.terms().name.is_some() {
                    <Field label="Name" kind="number" value={node.name.map(|name| name.to_string()).unwrap_or_default()} changed={name} />
                }
                if let Some(index) = node.index.filter(|_| node.parent.is_some()) {
                    <Select label="Index" options={(0..=pairs).map(|index| index.to_string()).collect::<Vec<_>>()} chosen={index.0 as usize}
                        changed={dispatch.with(|index: usize| Work::Shape(Shaping::SetIndex(Index(index as u32))))} />
                }
                <Button label="Add child" action={Work::Shape(Shaping::AddChild)} />
                <Button label="Remove" ignores_double_clicks=true action={Work::Shape(Shaping::Remove)} />
                <div class="segmented">
                    <Button label="Move left" icon="M11 3v10L4 8z" action={Work::Shape(Shaping::MoveLeft)} />
                    <Button label="Move right" icon="M5 3v10l7-5z" action={Work::Shape(Shaping::MoveRight)} />
                </div>
            </div>
        </>
    }
}
