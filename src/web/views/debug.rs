//! Two readings side by side: printed and corrected, or the user's automaton and the open one.

use crate::explorer::rival::Rival;
use crate::explorer::{Frame, Panel, Trace, in_page_terms};
use crate::web::canvas::Canvas;
use crate::web::panels::{input, side, tree};
use crate::web::ui::Ui;
use crate::web::widgets::{div, hint, nothing, section, status, text};
use std::rc::Rc;
use yew::prelude::*;

pub fn debug(ui: &Ui) -> Vec<Html> {
    let reading = |title: &str, figure: Html, trace: &Trace, frame: &Frame| {
        let heading = div("heading", vec![text("h2", "eyebrow", title)]);
        section("hero", title, vec![heading, figure, tree::caption(ui, trace, frame)])
    };
    let middle = match (&ui.bench.rival, &ui.beside) {
        (Some(rival), _) if ui.screen.panel() == Panel::MyAutomaton => {
            vec![reading("Our tree", tree::figure(ui), &ui.trace, &ui.frame), yours(ui, rival)]
        }
        (_, Some(corrected)) => {
            let [own, other] = tree::figures(ui, corrected);
            vec![
                reading("As printed", own, &ui.trace, &ui.frame),
                reading("Corrected", other, &corrected.trace, &corrected.frame),
            ]
        }
        _ => vec![reading(tree::title(ui.options), tree::figure(ui), &ui.trace, &ui.frame)],
    };
    vec![input::input(ui), div("readings", middle), side(ui, nothing())]
}

fn yours(ui: &Ui, rival: &Rc<Rival>) -> Html {
    let (scene, caption) = rival.view(&ui.word, ui.cursor().letters);
    let figure = match scene {
        Ok(scene) => {
            html! { <Canvas scene={Rc::new(scene)} label="Your automaton" most_scale=1.2 subject={Rc::as_ptr(rival) as usize} /> }
        }
        Err(error) => hint(&in_page_terms(&error)),
    };
    section(
        "hero rival",
        "Your automaton",
        vec![
            div("heading", vec![text("h2", "eyebrow", "Your automaton")]),
            figure,
            status("caption", vec![caption.into()]),
        ],
    )
}
