//! A random Streett automaton from four numbers.

use crate::automaton::Recipe;
use crate::explorer::Action;
use crate::explorer::editor::Change;
use crate::web::ui::UiProps;
use crate::web::widgets::{div, field, hint, styled_button};
use yew::prelude::*;

const LABELS: [&str; 4] = ["States, n", "Pairs, k", "Density", "Seed"];

fn recipe([states, pairs, density, seed]: &[String; 4]) -> Option<Recipe> {
    // Through JSON, whose reader of fractions the page has already.
    let density = serde_json::from_slice(density.as_bytes()).ok()?;
    Some(Recipe {
        states: states.parse().ok()?,
        pairs: pairs.parse().ok()?,
        density,
        seed: seed.parse().ok()?,
        named: true,
    })
}

#[function_component]
pub fn Random(UiProps { ui }: &UiProps) -> Html {
    let values = use_state(|| ["4", "2", "1.5", "1"].map(String::from));
    let input = |(at, label): (usize, &&str)| {
        let all = values.clone();
        let changed = Callback::from(move |value| {
            let mut changed = (*all).clone();
            changed[at] = value;
            all.set(changed);
        });
        field(label, "number", values[at].clone(), changed)
    };
    let complaint = || {
        Action::Notify(
            "n, k and the seed must be whole numbers, and the density a number such as 1.5.".into(),
        )
    };
    let generate = recipe(&values).map_or_else(complaint, |recipe| Change::Generate(recipe).into());
    div("stack recipe", LABELS.iter().enumerate().map(input).chain([
        hint("The density is the mean number of successors for a state and a letter. The same four numbers always give the same automaton."),
        div("row", vec![styled_button("primary", "Generate", true, ui.click(generate))]),
    ]).collect())
}
