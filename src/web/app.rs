//! The whole page: one state, its effects, and the four bands of the screen.

use super::header::Header;
use super::ui::Ui;
use super::{browser, hooks, notices, views, word_bar};
use crate::explorer::Explorer;
use crate::explorer::session::Stored;
use yew::prelude::*;

#[function_component]
pub fn App() -> Html {
    let ui = Ui(use_reducer(|| {
        let stored = browser::load(browser::SESSION_KEY).and_then(|json| Stored::read(&json));
        Explorer::arrive(&browser::fragment(), stored)
    }));
    hooks::use_keyboard(&ui);
    hooks::use_dropping(&ui);
    hooks::use_play(&ui);
    hooks::use_jobs(&ui);
    hooks::use_spotlight(&ui);
    hooks::use_persistence(&ui);
    html! {
        <div class={classes!("page", ui.screen.present.then_some("present"), ui.screen.embed.then_some("embed"), ui.screen.wide_input.then_some("wide-input"))}>
            <Header ui={ui.clone()} />
            {notices::notices(&ui)}
            {views::view(&ui)}
            {word_bar::word_bar(&ui)}
        </div>
    }
}
