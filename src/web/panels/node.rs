//! The selected node.

use super::tree::mark;
use crate::web::ui::Ui;
use crate::web::widgets::{element, hint, text};
use yew::Html;

pub fn node(ui: &Ui) -> Vec<Html> {
    let Some(facts) = ui
        .screen
        .selected
        .and_then(|(tree, identity)| ui.narrate(|narrator| narrator.facts(tree, identity)))
    else {
        let lead = if ui.screen.selected.is_some() {
            "The selected node is not in this tree. "
        } else {
            ""
        };
        return vec![hint(&format!(
            "{lead}Select a node to see its path, Cover, Mini and witness set, and why it has its colour."
        ))];
    };
    let row = |(term, value, meaning): &(&str, String, &str)| {
        [text("dt", "", term), element("dd", "", vec![value.into(), text("span", "hint", meaning)])]
    };
    vec![
        element("h3", "", vec![mark(facts.colour), facts.title.into()]),
        text("p", "", &facts.why),
        element("dl", "facts", facts.rows.iter().flat_map(row).collect()),
    ]
}
