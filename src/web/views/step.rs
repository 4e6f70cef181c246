//! The main view: the input, the tree, and a side panel.

use crate::explorer::tour::Tour;
use crate::web::canvas::Canvas;
use crate::web::panels::{about, input, lesson_alone, side, tree};
use crate::web::ui::Ui;
use crate::web::widgets::{div, nothing, section, status, text};
use std::rc::Rc;
use yew::prelude::*;

pub fn step(ui: &Ui) -> Vec<Html> {
    let has_tabs = !ui.screen.present && !ui.screen.embed;
    let side = if has_tabs { side(ui, about::lesson(ui)) } else { lesson_alone(ui) };
    let figure = tree::figure(ui);
    let tree = section(
        "hero",
        "Tree",
        vec![tree::heading(ui), figure, tree::caption(ui, &ui.trace, &ui.frame), tree::shelf(ui)],
    );
    vec![input::input(ui), tree, side]
}

/// The paper's Example 2.
pub fn renaming(ui: &Ui, tour: Tour) -> Vec<Html> {
    let (scene, caption) = tour.sketch();
    let figure = section(
        "hero",
        "Example 2",
        vec![
            div("heading", vec![text("h2", "eyebrow", "Renaming")]),
            html! { <Canvas scene={Rc::new(scene)} label="The tree of Example 2" most_scale={tree::most_scale(ui)} subject=1 /> },
            status("caption", vec![caption.into()]),
        ],
    );
    vec![nothing(), figure, lesson_alone(ui)]
}
