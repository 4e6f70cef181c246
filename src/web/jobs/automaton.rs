//! The whole deterministic automaton, with the word's path and loop lit.

use super::outcome::{Limit, Outcome};
use crate::construction::Kind;
use crate::construction::prose::{contained, count};
use crate::determinize::Output;
use crate::draw::graph::{Light, lit};
use crate::draw::scene::{Ink, Paint, Scene, Shape, Topic};
use crate::explorer::Status;
use crate::explorer::jobs::choices::Choose;
use crate::explorer::jobs::deterministic::{
    Build, Condition, Excerpt, MOST_WITH_TREES, Summary, TableRow,
};
use crate::explorer::jobs::export::Medium;
use crate::explorer::jobs::job::Task;
use crate::explorer::screen::{Show, StateStyle};
use crate::web::hooks::use_dispatch;
use crate::web::scene::Canvas;
use crate::web::widgets::{Button, Checkbox};
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    /// The menu of constructions.
    pub menu: Html,
    pub kind: Kind,
    pub build: Build,
    pub limit: usize,
    pub style: StateStyle,
    pub summary: Option<Rc<Summary>>,
    pub excerpt: Option<Rc<Excerpt>>,
    /// Which pair is pointed at.
    pub pointed: Option<usize>,
    /// Of the job that the picture waits for.
    pub building: Status,
}

#[function_component]
pub fn WholeAutomaton(props: &Props) -> Html {
    let Props { build, style, summary, excerpt, .. } = props;
    let outputs: &[(&str, Output)] = match props.kind {
        Kind::Musts => {
            &[("Rabin", Output::Rabin), ("Parity", Output::Parity), ("Compact", Output::Compact)]
        }
        _ => &[("Its own", Output::Rabin), ("Compact", Output::Compact)],
    };
    let shown =
        outputs.iter().find(|&&(_, output)| output == build.output).unwrap_or(&outputs[0]).1;
    let output = |&(label, output): &(&'static str, Output)| {
        html! {
            <Button {label} pressed={shown == output} action={Choose::Build(Build { output, ..*build })} />
        }
    };
    let picture = match summary.as_ref().zip(excerpt.as_ref()) {
        Some((_, excerpt)) if *style == StateStyle::Table => {
            html! { <TransitionTable excerpt={Rc::clone(excerpt)} /> }
        }
        Some((summary, excerpt)) => {
            let condition = props.pointed.and_then(|at| summary.conditions.get(at)).cloned();
            html! { <Graph excerpt={Rc::clone(excerpt)} {condition} /> }
        }
        None => html! {
            <div class="waiting">
                <Outcome status={props.building.clone()} />
                if matches!(props.building, Status::Reported { .. }) {
                    <Button label="Build again" action={Task::Build(*build)} />
                }
            </div>
        },
    };
    html! {
        <section class="hero" aria-label="Deterministic automaton">
            <div class="heading">
                <div class="grow">
                    if build.output == Output::Compact {
                        <span class="hint">{"Compact chooses its own construction"}</span>
                    } else {
                        {props.menu.clone()}
                    }
                </div>
                <div class="segmented" role="group" aria-label="Acceptance">{for outputs.iter().map(output)}</div>
                <Checkbox label="Complement" pressed={build.complement}
                    action={Choose::Build(Build { complement: !build.complement, ..*build })} />
                <Limit limit={props.limit} />
            </div>
            {picture}
            {for summary.iter().map(|summary| foot(props, summary))}
        </section>
    }
}

fn foot(props: &Props, summary: &Summary) -> Html {
    let (excerpt, style) = (props.excerpt.as_deref(), props.style);
    let part = excerpt.filter(|excerpt| !excerpt.is_whole && style != StateStyle::Table);
    let part = part.map(|excerpt| {
        format!(" Shown: the states around {}; dashed ones lead further.", excerpt.state)
    });
    let facts = format!(
        "{}, {}; {}.",
        count(summary.states, "state"),
        count(summary.edges, "edge"),
        summary.acceptance
    );
    let lasso = excerpt.and_then(|excerpt| excerpt.lasso.as_ref());
    let has_trees = summary.states <= MOST_WITH_TREES && props.build.output != Output::Compact;
    let with_trees = has_trees && style != StateStyle::Numbers;
    let styles = [
        ("Trees", StateStyle::Trees),
        ("Numbers", StateStyle::Numbers),
        ("Table", StateStyle::Table),
    ];
    let shown = if style == StateStyle::Trees && !has_trees { StateStyle::Numbers } else { style };
    let style = |(label, style): (&'static str, StateStyle)| {
        html! {
            <Button {label} pressed={shown == style} enabled={has_trees || style != StateStyle::Trees} action={Show::StateStyle(style)} />
        }
    };
    let download = |medium: Medium| {
        html! {
            <Button label={medium.title()} action={Task::Download { build: props.build, medium, with_trees }} />
        }
    };
    html! {
        <>
            <div class="caption" role="status">{lasso.map_or("", |lasso| &lasso.reason)}</div>
            <div class="summary" role="status">
                {facts}{part.unwrap_or_default()}
                <span class="hint">
                    {" Filled: the current state. "}
                    {&summary.legend}
                    if with_trees && summary.has_indices {
                        {" A node is written name:index."}
                    }
                </span>
            </div>
            <div class="heading">
                <div class="segmented" role="group" aria-label="States as">{for styles.map(style)}</div>
                <div class="grow" />
                <div class="row downloads" role="group" aria-label="Download">
                    <span class="hint">{"Download"}<span class="in-the-dark">{" (figures are light)"}</span></span>
                    {for [Medium::Hoa, Medium::Dot, Medium::Svg, Medium::Png, Medium::Tikz].map(download)}
                </div>
            </div>
        </>
    }
}

#[derive(PartialEq, Properties)]
struct PictureProps {
    excerpt: Rc<Excerpt>,
    #[prop_or_default]
    condition: Option<Condition>,
}

/// The loop of an infinite word is lit, and otherwise the way that the word has come.
fn lit_scene(excerpt: &Excerpt, condition: Option<&Condition>) -> Scene {
    let path = &excerpt.path;
    let cycle = excerpt.lasso.as_ref().map_or(&[][..], |lasso| &lasso.cycle);
    let in_loop = |step| {
        cycle.iter().zip(cycle.iter().cycle().skip(1)).any(|(&from, &to)| [from, to] == step)
    };
    let mut scene = lit(&excerpt.scene, &|topic| match *topic {
        Topic::Output(state) if path.last() == Some(&state) => Light::On,
        Topic::Edge(from, to) if in_loop([from, to]) => Light::On,
        Topic::Edge(from, to)
            if cycle.is_empty() && path.windows(2).any(|step| step == [from, to]) =>
        {
            Light::On
        }
        _ => Light::Off,
    });
    for item in &mut scene.items {
        // Its edges are not the input's, so pointing at them must light nothing.
        item.topic.take_if(|topic| !matches!(topic, Topic::Output(_)));
        item.title.take_if(|_| item.topic.is_none());
        // A state's outline has the title, and the parts of its tree have none.
        let (Some(Topic::Output(state)), Some(_), Some(condition)) =
            (&item.topic, &item.title, condition)
        else {
            continue;
        };
        let outline = match (condition.green.contains(state), condition.spoiled.contains(state)) {
            (_, true) => Paint::line(Ink::Red, 3.5).dashed(),
            (true, _) => Paint::line(Ink::Green, 3.5),
            _ => continue,
        };
        if let Some(Shape::Box { paint, .. }) =
            item.shapes.iter_mut().find(|shape| matches!(shape, Shape::Box { .. }))
        {
            *paint = Paint { fill: paint.fill, ..outline };
        }
    }
    scene
}

#[function_component]
fn Graph(PictureProps { excerpt, condition }: &PictureProps) -> Html {
    let dispatch = use_dispatch();
    let picked = Callback::from(move |topic| {
        if let Topic::Output(state) = topic {
            dispatch.send(Choose::State(Some(state)));
        }
    });
    let subject =
        if excerpt.is_whole { usize::MAX - excerpt.scene.items.len() } else { excerpt.state + 1 };
    let scene = Rc::new(lit_scene(excerpt, condition.as_ref()));
    html! { <Canvas {scene} label="The deterministic automaton" is_still=true {subject} {picked} /> }
}

#[function_component]
fn TransitionTable(PictureProps { excerpt, .. }: &PictureProps) -> Html {
    let has_marks = excerpt.table.rows.iter().any(|row| !row.marks.is_empty());
    let row = |(state, TableRow { tree, marks, successors }): (usize, &TableRow)| {
        html! {
            <tr class={(excerpt.path.last() == Some(&state)).then_some("current")} data-topic={Topic::Output(state).key()}>
                <th scope="row">{state}</th>
                <td><code>{contained(tree)}</code></td>
                if has_marks {
                    <td class="target">{marks}</td>
                }
                {for successors.iter().map(|target| html! { <td class="target">{target}</td> })}
            </tr>
        }
    };
    html! {
        <div class="scroller grow" role="group" aria-label="Trees against letters" tabindex="0">
            <table class="ruled transitions">
                <thead>
                    <tr>
                        <th>{"State"}</th><th>{"It stands for"}</th>
                        if has_marks {
                            <th class="target">{"Marks"}</th>
                        }
                        {for excerpt.table.letters.iter().map(|letter| html! { <th class="target">{letter}</th> })}
                    </tr>
                </thead>
                <tbody>{for excerpt.table.rows.iter().enumerate().map(row)}</tbody>
            </table>
            if excerpt.table.is_cut {
                <p class="hint">{"These are the first states. The downloads have them all."}</p>
            }
        </div>
    }
}
