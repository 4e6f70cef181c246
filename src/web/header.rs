//! The bar at the top: opening, the views, and sharing.

use super::dialogs::{Dialog, Modal};
use super::ui::UiProps;
use super::widgets::{button, file_input, group, icon_button, nothing, text, toggle};
use super::{browser, hooks};
use crate::explorer::{Action, View};
use yew::prelude::*;

pub const FILE_INPUT: &str = "file";

#[function_component]
pub fn Header(UiProps { ui }: &UiProps) -> Html {
    let shown = use_state(|| None);
    let opens = |dialog: Dialog| {
        let shown = shown.clone();
        Callback::from(move |_| shown.set(Some(dialog)))
    };
    let view = |label, view| {
        toggle(label, ui.screen.view == view, ui.click(ui.showing(|screen| screen.view = view)))
    };
    let views = vec![
        view("Step", View::Step),
        view("Compare", View::Compare),
        view("Automaton", View::Automaton),
        view("Debug", View::Debug),
        view("Edit", View::Edit),
    ];
    let present = ui.click(ui.showing(|screen| screen.present = !screen.present));
    let theme = icon_button(
        "Switch between light and dark",
        "M8 1a7 7 0 100 14A7 7 0 008 1zm0 1.5v11a5.5 5.5 0 010-11z",
        ui.with(|ui, _| {
            browser::toggle_theme();
            // Bitmaps do not follow the style sheet, so the page is drawn again.
            ui.showing(|_| {})
        }),
    );
    let groups = if ui.screen.embed {
        let mut session = ui.session();
        session.screen.embed = false;
        let href = browser::address_with(&session.to_fragment().unwrap_or_default());
        vec![html! { <a {href} target="_blank" rel="noopener">{"Open in the explorer"}</a> }]
    } else if ui.screen.present {
        vec![
            group("menu", "Automaton", vec![button("Examples", opens(Dialog::Examples))]),
            group("views", "View", views.into_iter().take(3).collect()),
            group("menu", "Page", vec![button("Stop presenting", present), theme]),
        ]
    } else {
        let tour = toggle(
            "Tour",
            ui.tour.is_some(),
            ui.click(Action::Lesson(ui.tour.is_none().then_some(0))),
        );
        vec![
            group(
                "menu",
                "Automaton",
                vec![
                    tour,
                    button("Examples", opens(Dialog::Examples)),
                    button("Open", opens(Dialog::Open)),
                ],
            ),
            group("views", "View", views),
            group(
                "menu",
                "Page",
                vec![
                    button("Share", opens(Dialog::Share)),
                    button("Export", opens(Dialog::Export)),
                    button("Present", present),
                    button("Help", opens(Dialog::Help)),
                    theme,
                ],
            ),
        ]
    };
    let close = {
        let shown = shown.clone();
        Callback::from(move |()| shown.set(None))
    };
    let chosen = {
        let (ui, close) = (ui.clone(), close.clone());
        Callback::from(move |file| {
            close.emit(());
            hooks::open_file(&ui, file);
        })
    };
    html! {
        <header>
            {text("h1", "", "µSTS Explorer")}
            {for groups}
            {file_input(FILE_INPUT, chosen)}
            {shown.map_or_else(nothing, |dialog| html! { <Modal ui={ui.clone()} {dialog} {close} /> })}
        </header>
    }
}
