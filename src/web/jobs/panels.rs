//! The tabs beside the whole automaton: one state, the list of states, the pairs, and the sizes.

use super::outcome::Outcome;
use crate::construction::prose::contained;
use crate::draw::chart::{Bar, bar_chart};
use crate::draw::scene::{Topic, size};
use crate::explorer::jobs::choices::Choose;
use crate::explorer::jobs::deterministic::{Condition, Excerpt, Summary};
use crate::explorer::jobs::job::{Size, Task};
use crate::explorer::{Action, Status};
use crate::web::hooks::{Dispatch, use_dispatch};
use crate::web::scene::{Canvas, FixedScene};
use crate::web::widgets::{Button, Field};
use std::rc::Rc;
use yew::prelude::*;

fn state_button(dispatch: &Dispatch, state: usize, content: Html) -> Html {
    let onclick = dispatch.with(move |_| Choose::State(Some(state)));
    html! { <li><button type="button" data-topic={Topic::Output(state).key()} {onclick}>{content}</button></li> }
}

#[derive(PartialEq, Properties)]
pub struct StateProps {
    pub excerpt: Rc<Excerpt>,
    pub is_chosen: bool,
}

#[function_component]
pub fn StateDetails(StateProps { excerpt, is_chosen }: &StateProps) -> Html {
    let dispatch = use_dispatch();
    let word =
        if excerpt.shortest_word.is_empty() { "the empty word" } else { &excerpt.shortest_word };
    let is_current = !is_chosen && excerpt.path.last() == Some(&excerpt.state);
    let edge = |(letters, to): &(String, usize)| {
        state_button(&dispatch, *to, format!("{letters} → {to}").into())
    };
    html! {
        <>
            <div class="heading">
                <h3 class="grow">{if is_current { "Current state: " } else { "State " }}{excerpt.state}</h3>
                if *is_chosen {
                    <Button label="Follow the word" action={Choose::State(None)} />
                }
            </div>
            if let Some((scene, written)) = &excerpt.tree {
                <div class="tree" data-state-tree={written.clone()}>
                    <Canvas scene={Rc::new(scene.clone())} label="The state's tree" most_scale=1.1 subject={excerpt.state + 1} />
                </div>
            } else {
                <p class="hint">{"A state of the compact automaton stands for no one tree."}</p>
            }
            <p>{"A shortest word to it: "}{word}</p>
            <div class="row">
                <Button class="primary" label="Step through it" action={Action::StepThrough(excerpt.shortest_word.clone())} />
            </div>
            <ul class="row">{for excerpt.edges.iter().map(edge)}</ul>
        </>
    }
}

#[derive(PartialEq, Properties)]
pub struct SearchProps {
    pub excerpt: Rc<Excerpt>,
    pub search: AttrValue,
}

#[function_component]
pub fn Search(SearchProps { excerpt, search }: &SearchProps) -> Html {
    let dispatch = use_dispatch();
    let found = |(state, tree): &(usize, String)| {
        state_button(
            &dispatch,
            *state,
            html! { <><strong>{state}</strong><code>{contained(tree)}</code></> },
        )
    };
    html! {
        <>
            <Field label="Find" kind="search" value={search} changed={dispatch.with(Choose::Search)} />
            <p class="hint">{"A state's number, or part of its tree such as {q0}G."}</p>
            if let Some(matches) = &excerpt.matches {
                <ul class="matches">{for matches.iter().map(found)}</ul>
                if excerpt.has_more_matches {
                    <p class="hint">{"There are more. Type more, or a number to list from."}</p>
                } else if matches.is_empty() {
                    <p class="hint">{"No state matches."}</p>
                }
            }
        </>
    }
}

#[derive(PartialEq, Properties)]
pub struct ConditionsProps {
    pub summary: Rc<Summary>,
    pub pointed: usize,
    pub point: Callback<usize>,
}

#[function_component]
pub fn Conditions(ConditionsProps { summary, pointed, point }: &ConditionsProps) -> Html {
    let condition = |(at, condition): (usize, &Condition)| {
        html! {
            <div class={classes!("condition", (*pointed == at).then_some("pointed"))} tabindex="0" role="group"
                aria-label={condition.title.clone()}
                onpointerenter={point.reform(move |_| at)} onfocus={point.reform(move |_| at)}>
                <h3>{&condition.title}</h3>
                <p>{&condition.text}</p>
            </div>
        }
    };
    html! {
        <>
            <p class="hint">{&summary.rule}</p>
            {for summary.conditions.iter().enumerate().map(condition)}
        </>
    }
}

#[derive(PartialEq, Properties)]
pub struct SizesProps {
    pub sizes: Option<Rc<Vec<Size>>>,
    pub status: Status,
    /// The construction that is being stepped.
    pub own: AttrValue,
}

#[function_component]
pub fn Sizes(SizesProps { sizes, status, own }: &SizesProps) -> Html {
    let Some(sizes) = sizes else {
        return html! {
            <>
                <Outcome status={status.clone()} />
                if matches!(status, Status::Reported { .. }) {
                    <div class="row"><Button label="Measure again" action={Task::Sizes} /></div>
                }
            </>
        };
    };
    let bar = |(label, value): &Size| Bar {
        label: label.clone(),
        value: *value,
        highlighted: own == label,
    };
    let chart = bar_chart(&sizes.iter().map(bar).collect::<Vec<_>>(), size(300.0, 400.0));
    html! {
        <>
            <h3>{"States of the deterministic automaton"}</h3>
            <FixedScene scene={Rc::new(chart)} label="States under each construction" />
            <p class="hint">{"The paper's bounds are for the worst case. On one small automaton an improvement can also cost a few states."}</p>
        </>
    }
}
