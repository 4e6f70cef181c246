//! The text, the drawing and the table of pairs, which all change the same automaton.

use crate::automaton::{Set, State, StreettPair};
use crate::draw::scene::Topic;
use crate::explorer::edit::{Edit, Side};
use crate::explorer::editor::Change;
use crate::web::dialogs::save_button;
use crate::web::drawing::Drawing;
use crate::web::panels::side;
use crate::web::ui::Ui;
use crate::web::widgets::{
    button, div, element, excerpt, hint, icon_button, nothing, scroller, section, status,
    styled_button, text, text_area,
};
use yew::prelude::*;

const MOST_BOXES: usize = 1500;

pub fn edit(ui: &Ui) -> Vec<Html> {
    let source = section(
        "source",
        "Text",
        vec![
            div(
                "heading",
                vec![
                    text("h2", "eyebrow grow", "Text"),
                    styled_button("", "Undo", ui.editor.can_undo(), ui.click(Change::Undo)),
                    styled_button("", "Redo", ui.editor.can_redo(), ui.click(Change::Redo)),
                    save_button(ui),
                ],
            ),
            text_area(
                "The automaton as text",
                "",
                ui.text(),
                ui.with(|_, text| Change::Type(text).into()),
            ),
            status(
                "",
                ui.editor
                    .draft
                    .iter()
                    .flat_map(|draft| {
                        [
                            excerpt(&draft.text, &draft.error, 0),
                            hint("The last good automaton is still shown."),
                        ]
                    })
                    .collect(),
            ),
        ],
    );
    let drawing =
        section("hero", "Drawing", vec![html! { <Drawing ui={ui.clone()} /> }, memberships(ui)]);
    vec![source, drawing, side(ui, nothing())]
}

/// A row for each pair, with a box for each state in its G and in its B.
fn memberships(ui: &Ui) -> Html {
    let (conditions, captions) = (&ui.document.form.conditions, &ui.document.captions);
    if 2 * captions.len() * conditions.iter().map(Vec::len).sum::<usize>() > MOST_BOXES {
        return hint("There are too many states and pairs for a table. Edit them in the text.");
    }
    let edit = |edit| ui.click(Change::Draw(edit));
    let table = |(tree, pairs): (usize, &Vec<StreettPair>)| {
        let state = |(state, caption): (usize, &String)| html! { <th scope="col" data-topic={Topic::State(state).key()}>{caption}</th> };
        let states = || captions.iter().enumerate().map(state);
        let row = |(pair, sets): (usize, &StreettPair)| {
            let boxes = |side, letter: &'static str, set: &crate::automaton::Bits| {
                let tick = |(state, caption): (usize, &String)| {
                    html! {
                        <td><input type="checkbox" checked={set.contains(state)} aria-label={format!("{caption} in {letter}({})", pair + 1)}
                            onclick={edit(Edit::Tick { tree, pair, side, state: State::new(state) })} /></td>
                    }
                };
                [text("th", "set", &format!("{letter}({})", pair + 1))]
                    .into_iter()
                    .chain(captions.iter().enumerate().map(tick))
                    .collect::<Vec<_>>()
            };
            let remove = icon_button(
                "Remove this pair",
                "M3 7h10v2H3z",
                edit(Edit::RemovePair { tree, pair }),
            );
            html! {
                <tr data-topic={Topic::Pair { tree, index: pair as u32 + 1 }.key()}>
                    {for boxes(Side::G, "G", &sets.g)}{for boxes(Side::B, "B", &sets.b)}<td>{remove}</td>
                </tr>
            }
        };
        let gap = || element("td", "", Vec::new());
        let add = element("td", "", vec![button("Add pair", edit(Edit::AddPair { tree }))]);
        let head = element(
            "tr",
            "",
            [gap()]
                .into_iter()
                .chain(states())
                .chain([gap()])
                .chain(states())
                .chain([add])
                .collect(),
        );
        let title = if conditions.len() > 1 {
            text("caption", "hint", &format!("Tree {}", tree + 1))
        } else {
            nothing()
        };
        element(
            "table",
            "memberships",
            vec![
                title,
                element(
                    "tbody",
                    "",
                    [head].into_iter().chain(pairs.iter().enumerate().map(row)).collect(),
                ),
            ],
        )
    };
    scroller("ticks", "Members of each G and B", conditions.iter().enumerate().map(table).collect())
}
