//! Running until something happens, and the invariants of the current tree.

use crate::construction::{Invariant, Name, NodeId};
use crate::draw::scene::Topic;
use crate::explorer::debugging::breakpoints::offered;
use crate::explorer::jobs::choices::Choose;
use crate::explorer::jobs::job::Task;
use crate::explorer::screen::Show;
use crate::explorer::stepping::Frame;
use crate::explorer::{Check, Status};
use crate::verify::Breakpoint;
use crate::web::hooks::use_dispatch;
use crate::web::jobs::Outcome;
use crate::web::widgets::{Button, Field, Select};
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub frame: Rc<Frame>,
    pub breakpoint: Breakpoint,
    pub status: Status,
}

#[function_component]
pub fn Breakpoints(&Props { ref frame, breakpoint, ref status }: &Props) -> Html {
    let offered = offered(&frame.instance, breakpoint);
    let options: Vec<String> = offered.iter().map(|(_, title)| title.to_string()).collect();
    let chosen = offered.iter().position(|&(other, _)| other == breakpoint).unwrap_or(0);
    let changed = use_dispatch().with(move |at: usize| Choose::Breakpoint(offered[at].0));
    html! {
        <div class="stack">
            <Select label="Stop when" {options} {chosen} {changed} />
            if let Breakpoint::Red { tree, name } = breakpoint {
                <WhichName {tree} {name} trees={frame.snapshot.trees} />
            }
            <div class="row">
                <Button class="primary" label="Run on this word" action={Check::RunToBreakpoint} />
                <Button label="Find the shortest word" action={Task::Search(breakpoint)} />
            </div>
            <Outcome status={status.clone()} />
            {invariants(frame)}
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct NameProps {
    tree: usize,
    name: Name,
    trees: usize,
}

#[function_component]
fn WhichName(&NameProps { tree, name, trees }: &NameProps) -> Html {
    let dispatch = use_dispatch();
    // What is no name stays in the field only for as long as that has the focus.
    let unfinished = use_state_eq(|| None::<String>);
    let changed = {
        let (dispatch, unfinished) = (dispatch.clone(), unfinished.setter());
        move |typed: String| match typed.parse() {
            Ok(number @ 1..) => {
                unfinished.set(None);
                dispatch.send(Choose::Breakpoint(Breakpoint::Red { tree, name: Name(number) }));
            }
            _ => unfinished.set(Some(typed)),
        }
    };
    let value = (*unfinished).clone().unwrap_or_else(|| name.to_string());
    html! {
        <div class="row" onfocusout={move |_| unfinished.set(None)}>
            <Field label="Name" kind="number" {value} {changed} />
            if trees > 1 {
                <Select label="Tree" options={(1..=trees).map(|tree| tree.to_string()).collect::<Vec<_>>()} chosen={tree}
                    changed={dispatch.with(move |tree| Choose::Breakpoint(Breakpoint::Red { tree, name }))} />
            }
        </div>
    }
}

fn invariants(frame: &Frame) -> Html {
    let construction = frame.instance.construction();
    let state =
        frame.step.as_ref().map_or_else(|| construction.first(), |step| step.target().clone());
    let (invariants, snapshot) = (construction.invariants(&state), construction.snapshot(&state));
    let row = |&Invariant { statement, broken_at }: &Invariant| match broken_at {
        None => html! { <li>{"✓ "}{statement}</li> },
        Some(id @ NodeId(tree, identity)) => {
            let node = snapshot
                .node(id)
                .and_then(|node| node.name)
                .map_or("a node".into(), |name| format!("node {name}"));
            html! {
                <li class="broken" data-topic={Topic::Node { tree, identity: identity.0 }.key()}>
                    <Button label={format!("✕ {statement}: broken at {node}")} action={Show::Node(id)} />
                </li>
            }
        }
    };
    html! {
        if !invariants.is_empty() {
            <h3>{"Invariants"}</h3>
            if frame.cursor.moment.is_some() {
                <p class="hint">{"They hold between steps, so these are for the end of this one."}</p>
            }
            <ul class="invariants">{for invariants.iter().map(row)}</ul>
        }
    }
}
