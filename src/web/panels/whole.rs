//! The tabs beside the whole automaton: one state, the list of states, the pairs, and the sizes.

use crate::determinize::Output;
use crate::draw::chart::{Bar, bar_chart};
use crate::draw::scene::{Topic, size};
use crate::explorer::Panel;
use crate::explorer::bench::{Purpose, Request};
use crate::explorer::job::SIZE_TITLES;
use crate::web::canvas::{Canvas, fixed_scene};
use crate::web::ui::Ui;
use crate::web::widgets::{
    button, div, element, field, hint, nothing, outcome, styled_button, text,
};
use std::rc::Rc;
use yew::prelude::*;

fn not_built() -> Vec<Html> {
    vec![hint("This fills in once the automaton is built.")]
}

fn state_button(ui: &Ui, state: usize, content: Vec<Html>) -> Html {
    let ui = ui.clone();
    let onclick = move |_| {
        ui.act(ui.saving(|saved| saved.chosen = Some(state)));
        ui.act(ui.showing(|screen| screen.panel = Panel::State));
    };
    html! { <li><button type="button" data-topic={Topic::Output(state).key()} {onclick}>{for content}</button></li> }
}

pub fn state(ui: &Ui) -> Vec<Html> {
    let Some(look) = &ui.bench.look else { return not_built() };
    let is_chosen = ui.bench.saved.chosen.is_some();
    let (tree, note) = match (ui.bench.saved.build.output, ui.tree_after(&look.shortest_word)) {
        (Output::Compact, _) | (_, Err(_)) => {
            (nothing(), "A state of the compact automaton stands for no one tree.")
        }
        (output, Ok((scene, written))) => (
            html! { <div class="tree" data-state-tree={written}><Canvas scene={Rc::new(scene)} label="The state's tree" most_scale=1.1 subject={look.state + 1} /></div> },
            if output == Output::Parity {
                "A parity state is this tree with ages in place of names and colours."
            } else {
                ""
            },
        ),
    };
    let word = if look.shortest_word.is_empty() { "the empty word" } else { &look.shortest_word };
    let edge = |(letters, to): &(String, usize)| {
        state_button(ui, *to, vec![format!("{letters} → {to}").into()])
    };
    vec![
        div(
            "heading",
            vec![
                text(
                    "h3",
                    "grow",
                    &format!(
                        "{} {}",
                        if is_chosen { "State" } else { "Current state:" },
                        look.state
                    ),
                ),
                if is_chosen {
                    button("Follow the word", ui.click(ui.saving(|saved| saved.chosen = None)))
                } else {
                    nothing()
                },
            ],
        ),
        tree,
        hint(note),
        text("p", "", &format!("A shortest word to it: {word}")),
        div(
            "row",
            vec![styled_button("primary", "Step through it", true, ui.click(Request::StepThrough))],
        ),
        element("ul", "row", look.edges.iter().map(edge).collect()),
    ]
}

pub fn search(ui: &Ui) -> Vec<Html> {
    let Some(look) = &ui.bench.look else { return not_built() };
    let found = |(state, tree): &(usize, String)| {
        state_button(
            ui,
            *state,
            vec![text("strong", "", &state.to_string()), text("code", "", tree)],
        )
    };
    let is_searching = ui.bench.busy_with(Purpose::Look).is_some();
    vec![
        field(
            "Find",
            "search",
            ui.bench.saved.search.clone(),
            ui.with(|ui, text| ui.saving(|saved| saved.search = text)),
        ),
        hint("A state's number, or part of its tree such as {q0}G."),
        element("ul", "matches", look.matches.iter().map(found).collect()),
        match () {
            () if is_searching => outcome(ui, Purpose::Look),
            () if look.has_more_matches => {
                hint("There are more. Type more, or a number to list from.")
            }
            () if look.matches.is_empty() => hint("No state matches."),
            () => nothing(),
        },
    ]
}

pub fn pairs(ui: &Ui) -> Vec<Html> {
    let Some(summary) = &ui.bench.summary else { return not_built() };
    let build = ui.bench.saved.build;
    let rule = match (build.output, build.complement) {
        (Output::Rabin, false) => {
            "A word is accepted when some name is green again and again, and red or absent only finitely often. A name that is never green has no pair."
        }
        (Output::Rabin, true) => {
            "A word is accepted when every name that is green again and again is also red or absent again and again."
        }
        _ => "The priorities are on the edges, in braces.",
    };
    [hint(rule)]
        .into_iter()
        .chain(
            summary.pairs.iter().map(|(title, members)| {
                div("", vec![text("h3", "", title), text("p", "", members)])
            }),
        )
        .collect()
}

pub fn sizes(ui: &Ui) -> Vec<Html> {
    let Some(sizes) = &ui.bench.sizes else { return vec![outcome(ui, Purpose::Sizes)] };
    let bar = |(title, &value): (&&str, &Option<usize>)| Bar {
        label: title.to_string(),
        value,
        highlighted: title.starts_with('µ'),
    };
    let bars: Vec<Bar> = SIZE_TITLES.iter().zip(sizes).map(bar).collect();
    vec![
        text("h3", "", "States of the deterministic automaton"),
        fixed_scene(
            &bar_chart(&bars, size(316.0, 300.0)),
            "States under each construction",
            Callback::noop(),
        ),
        hint(
            "The paper's bounds are for the worst case. On one small automaton an improvement can also cost a few states.",
        ),
    ]
}
