//! The middle of the screen, one file for each view.

pub mod automaton;
mod bounds;
mod compare;
mod debug;
mod edit;
mod step;

use super::ui::Ui;
use super::widgets::element;
use crate::explorer::View;
use crate::explorer::tour::Stage;
use yew::Html;

pub fn view(ui: &Ui) -> Html {
    let (class, columns) = match (ui.screen.view, ui.stage(), ui.tour) {
        (_, Stage::Renaming, Some(tour)) => ("staged", step::renaming(ui, tour)),
        (_, Stage::Bounds, _) => ("staged", bounds::bounds(ui)),
        (View::Step, _, Some(_)) => ("step touring", step::step(ui)),
        (View::Step, ..) => ("step", step::step(ui)),
        (View::Compare, _, Some(_)) => ("compare touring", compare::compare(ui)),
        (View::Compare, ..) => ("compare", compare::compare(ui)),
        (View::Automaton, ..) => ("automaton", automaton::automaton(ui)),
        (View::Debug, ..) => ("debug", debug::debug(ui)),
        (View::Edit, ..) => ("edit", edit::edit(ui)),
    };
    element("main", class, columns)
}
