//! The input: its graph with the live states lit, and its pairs.

use crate::automaton::{Automaton, Bits, Set, State, StreettPair};
use crate::draw::scene::Topic;
use crate::explorer::editor::Change;
use crate::explorer::explain::list;
use crate::explorer::{Panel, in_page_terms};
use crate::web::canvas::Canvas;
use crate::web::ui::Ui;
use crate::web::widgets::{
    div, element, hint, icon_button, nothing, scroller, section, select, text,
};
use std::rc::Rc;
use yew::prelude::*;

const MOST_LISTED: usize = 16;
const MOST_PAIRS: usize = 100;

pub fn input(ui: &Ui) -> Html {
    let document = &ui.document;
    // The run replaces the edges just taken where the whole word is the subject.
    let letters = ui.cursor().letters;
    let is_about_the_word = letters >= ui.end()
        || !ui.screen.present && (letters == 0 || ui.screen.panel() == Panel::Timeline);
    let run = ui.accepting_run().filter(|_| is_about_the_word);
    let most_scale = if ui.screen.present { 2.0 } else { 1.2 };
    let graph = match ui.input_scene(run.is_some()) {
        Ok(scene) => {
            html! { <Canvas scene={Rc::new(scene)} label="The input automaton" {most_scale} subject={Rc::as_ptr(document) as usize} /> }
        }
        Err(error) => {
            div("waiting", vec![hint(&format!("Too large to draw. {}", in_page_terms(&error)))])
        }
    };
    let key = match run {
        Some(run) => {
            let states = |states: &[State]| {
                list(states.iter().map(|state| &document.captions[state.index()]))
                    .replace(", ", " ")
            };
            format!("An accepting run: {} ({})^ω", states(&run.prefix), states(&run.cycle))
        }
        None if letters == 0 => "Lit: the initial states".into(),
        None => "Lit: the edges just taken, and the states that they reach".into(),
    };
    let label = if ui.screen.wide_input { "Narrow this panel" } else { "Widen this panel" };
    let widen = icon_button(
        label,
        "M5 4v3h6V4l4 4-4 4V9H5v3L1 8z",
        ui.click(ui.showing(|screen| screen.wide_input = !screen.wide_input)),
    );
    let title = match document.automata.len() {
        1 => text("span", "name", document.input().name().unwrap_or_default()),
        total => {
            let name = |(at, automaton): (usize, &Automaton)| {
                format!("{} of {total} {}", at + 1, automaton.name().unwrap_or_default())
            };
            select(
                "Automaton",
                document.automata.iter().enumerate().map(name).collect(),
                document.pick,
                ui.with(|_, pick| Change::Pick(pick).into()),
            )
        }
    };
    section(
        "input",
        "Input",
        vec![
            div("heading", vec![text("h2", "eyebrow", "Input"), title, widen]),
            graph,
            text("p", "hint run", &key),
            html! { <Pairs document={Rc::clone(document)} /> },
        ],
    )
}

#[derive(Properties)]
struct Props {
    document: Rc<crate::explorer::Document>,
}

impl PartialEq for Props {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.document, &other.document)
    }
}

#[function_component]
fn Pairs(Props { document }: &Props) -> Html {
    let (form, captions) = (&document.form, &document.captions);
    let members = |set: &Bits| {
        let state = |state: usize| html! { <span data-topic={Topic::State(state).key()}>{&captions[state]}</span> };
        let members = match set.len() {
            0 => vec!["∅".into()],
            all if all == captions.len() && all > 2 => vec!["all states".into()],
            size => {
                let more =
                    (size > MOST_LISTED).then(|| format!("and {} more", size - MOST_LISTED).into());
                set.iter()
                    .take(MOST_LISTED)
                    .flat_map(|member| [state(member), " ".into()])
                    .chain(more)
                    .collect()
            }
        };
        element("td", "", members)
    };
    let row = |tree: usize, at: usize, pair: &StreettPair| {
        html! {
            <tr tabindex="0" data-topic={Topic::Pair { tree, index: at as u32 + 1 }.key()}>
                <th scope="row">{if form.conditions.len() > 1 { format!("Tree {}: {}", tree + 1, at + 1) } else { (at + 1).to_string() }}</th>
                {members(&pair.g)}{members(&pair.b)}
            </tr>
        }
    };
    let pairs = || {
        form.conditions.iter().enumerate().flat_map(|(tree, pairs)| {
            pairs.iter().enumerate().map(move |(at, pair)| (tree, at, pair))
        })
    };
    let head =
        element("tr", "", ["Pair", "If G", "then B"].map(|title| text("th", "", title)).into());
    let rows = pairs().take(MOST_PAIRS).map(|(tree, at, pair)| row(tree, at, pair));
    let more = pairs()
        .count()
        .checked_sub(MOST_PAIRS + 1)
        .map_or_else(nothing, |more| hint(&format!("And {} more.", more + 1)));
    // Long names are drawn as numbers.
    let names = &form.automaton.state_names;
    let key = captions
        .iter()
        .zip(names)
        .filter(|(caption, name)| caption != name)
        .take(MOST_PAIRS)
        .map(|(caption, name)| hint(&format!("{caption} is {name}")));
    let table = element(
        "table",
        "pairs",
        vec![element("thead", "", vec![head]), element("tbody", "", rows.collect())],
    );
    scroller("pairs", "Streett pairs", [table, more].into_iter().chain(key).collect())
}
