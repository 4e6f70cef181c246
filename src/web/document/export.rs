//! Figures as files.

use super::text::SaveButton;
use crate::explorer::jobs::export::{Figure, Medium};
use crate::explorer::{Action, Status};
use crate::web::jobs::Outcome;
use crate::web::widgets::Button;
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub text: Rc<str>,
    pub has_its: bool,
    /// Whether two constructions stand side by side.
    pub has_two_sides: bool,
    pub hides_answers: bool,
    pub status: Status,
    /// The page's notice, which the dialog covers.
    pub complaint: Option<String>,
}

#[function_component]
pub fn Export(
    Props { text, has_its, has_two_sides, hides_answers, status, complaint }: &Props,
) -> Html {
    let figures = [
        ("The tree", Figure::Tree, true),
        ("The runs", Figure::Runs, !hides_answers),
        ("The ITS", Figure::Its, *has_its),
        ("The input automaton", Figure::Input, true),
        ("Every tree along the word", Figure::Strip, !hides_answers),
    ];
    let row = |(title, figure, _): (&'static str, Figure, bool)| {
        let cell = |medium: Medium| {
            html! {
                <Button label={medium.title()} spoken={format!("{title} as {}", medium.title())} action={Action::Export(figure, medium)} />
            }
        };
        html! { <div class="row"><span class="grow">{title}</span>{for [Medium::Svg, Medium::Png, Medium::Tikz].map(cell)}</div> }
    };
    html! {
        <div class="stack">
            if *has_two_sides {
                <p>{"A figure has both sides, as the screen does."}</p>
            }
            {for figures.into_iter().filter(|&(.., is_offered)| is_offered).map(row)}
            <div class="row"><span class="grow">{"The input as text"}</span><SaveButton text={Rc::clone(text)} /></div>
            <p class="hint">{"Figures are light in either theme, for paper and slides. The deterministic automaton is downloaded from the Automaton view."}</p>
            <Outcome status={status.clone()} />
            <p class="complaint">{complaint.clone().unwrap_or_default()}</p>
        </div>
    }
}
