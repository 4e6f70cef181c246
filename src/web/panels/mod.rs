//! The panels that views are made of.

pub mod about;
mod breakpoints;
mod checks;
pub mod input;
mod its;
mod node;
mod practice;
mod procedure;
mod random;
mod switches;
mod timeline;
pub mod tree;
mod whole;

use super::ui::Ui;
use super::widgets::{group, nothing, scroller, section, toggle};
use crate::explorer::Panel;
use yew::prelude::*;

fn title(panel: Panel) -> &'static str {
    match panel {
        Panel::Procedure => "Rules",
        Panel::Node => "Node",
        Panel::Its => "ITS",
        Panel::Timeline => "Timeline",
        Panel::Practice => "Practice",
        Panel::State => "State",
        Panel::Search => "Search",
        Panel::Pairs => "Pairs",
        Panel::Sizes => "Sizes",
        Panel::Switches => "Misprints",
        Panel::Breakpoints => "Breakpoints",
        Panel::MyAutomaton => "My automaton",
        Panel::MyTrace => "My trace",
        Panel::Tree => "Tree",
        Panel::Random => "Random",
    }
}

/// The side panel with only the lesson. It is built as [`side`] is, so the focus stays on the
/// lesson's buttons when one takes the other's place.
pub fn lesson_alone(ui: &Ui) -> Html {
    if ui.tour.is_none() {
        return nothing();
    }
    section("side", "Details", vec![about::lesson(ui), nothing(), nothing()])
}

/// The side panel with the view's tabs, under `top`.
pub fn side(ui: &Ui, top: Html) -> Html {
    let shown = ui.screen.panel();
    let tab = |&panel: &Panel| {
        toggle(title(panel), panel == shown, ui.click(ui.showing(|screen| screen.panel = panel)))
    };
    let body = match shown {
        Panel::Procedure => procedure::procedure(ui),
        Panel::Node => node::node(ui),
        Panel::Its => its::its(ui),
        Panel::Timeline => vec![html! { <timeline::Timeline ui={ui.clone()} /> }],
        Panel::Practice => practice::practice(ui),
        Panel::State => whole::state(ui),
        Panel::Search => whole::search(ui),
        Panel::Pairs => whole::pairs(ui),
        Panel::Sizes => whole::sizes(ui),
        Panel::Switches => switches::switches(ui),
        Panel::Breakpoints => vec![html! { <breakpoints::Breakpoints ui={ui.clone()} /> }],
        Panel::MyAutomaton => checks::my_automaton(ui),
        Panel::MyTrace => checks::my_trace(ui),
        Panel::Tree => {
            vec![tree::figure(ui), tree::caption(ui, &ui.trace, &ui.frame)]
        }
        Panel::Random => vec![html! { <random::Random ui={ui.clone()} /> }],
    };
    section(
        "side",
        "Details",
        vec![
            top,
            group("tabs", "Panel", ui.screen.view.panels().iter().map(tab).collect()),
            scroller("panel", title(shown), body),
        ],
    )
}
