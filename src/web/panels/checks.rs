//! Checking the user's own automaton, and the user's own trees.

use crate::explorer::bench::{Purpose, Request};
use crate::explorer::{Action, in_page_terms};
use crate::format::decode;
use crate::limits::Limits;
use crate::web::browser;
use crate::web::ui::Ui;
use crate::web::views::automaton::limit;
use crate::web::widgets::{
    button, choose_file, div, file_input, hint, outcome, styled_button, text_area,
};
use yew::prelude::*;

const RIVAL_INPUT: &str = "rival-file";

pub fn my_automaton(ui: &Ui) -> Vec<Html> {
    let rival = &ui.bench.saved.rival;
    let opener = ui.clone();
    let chosen = Callback::from(move |file| {
        let ui = opener.clone();
        browser::read_file(file, move |read| {
            let refuse = |error| Action::Notify(in_page_terms(&error));
            match read.and_then(|(_, bytes)| decode(&bytes, &Limits::default()).map_err(refuse)) {
                Ok(text) => {
                    ui.act(ui.saving(|saved| saved.rival = text));
                    ui.act(Request::CheckRival);
                }
                Err(notice) => ui.act(notice),
            }
        });
    });
    vec![
        hint(
            "Does your program's output accept the same words as the open automaton? Paste it, in any format.",
        ),
        text_area(
            "Your automaton",
            "HOA: v1 …",
            rival,
            ui.with(|ui, text| ui.saving(|saved| saved.rival = text)),
        ),
        div(
            "row",
            vec![
                styled_button(
                    "primary",
                    "Check my automaton",
                    !rival.trim().is_empty(),
                    ui.click(Request::CheckRival),
                ),
                button("From a file", choose_file(RIVAL_INPUT)),
                file_input(RIVAL_INPUT, chosen),
            ],
        ),
        outcome(ui, Purpose::Rival),
        limit(ui),
    ]
}

pub fn my_trace(ui: &Ui) -> Vec<Html> {
    let trace = &ui.bench.saved.trace;
    vec![
        hint(
            "Paste your implementation's trees for the word below: the first tree, then a line for each letter. A node is name:index{states}colour.",
        ),
        text_area(
            "Your trees",
            "1:0{0,1}Y (2:2{0}G, 4:1{1}R)",
            trace,
            ui.with(|ui, text| ui.saving(|saved| saved.trace = text)),
        ),
        div(
            "row",
            vec![styled_button(
                "primary",
                "Check my trace",
                !trace.trim().is_empty(),
                ui.click(Request::CheckTrace),
            )],
        ),
        outcome(ui, Purpose::Trace),
    ]
}
