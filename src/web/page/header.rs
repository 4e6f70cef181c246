//! The bar at the top: opening, the views, and sharing.

use crate::draw::palette::Theme;
use crate::explorer::screen::{Show, View};
use crate::explorer::{Action, Opening};
use crate::web::document::{FILE_INPUT, open_files};
use crate::web::hooks::{Dialog, use_dispatch};
use crate::web::widgets::{Button, FileInput};
use yew::prelude::*;

const VIEWS: [(&str, View); 5] = [
    ("Step", View::Step),
    ("Compare", View::Compare),
    ("Automaton", View::Automaton),
    ("Debug", View::Debug),
    ("Edit", View::Edit),
];

#[derive(PartialEq, Properties)]
pub struct Props {
    pub view: View,
    pub is_presenting: bool,
    pub shows_runs: bool,
    pub is_touring: bool,
    pub is_exercise: bool,
    /// In a frame, the address of the same picture on a page of its own.
    pub full_page: Option<String>,
    pub theme: Theme,
    pub set_theme: Callback<Theme>,
}

#[function_component]
pub fn Header(props: &Props) -> Html {
    let &Props { view: shown, is_presenting, shows_runs, is_touring, is_exercise, theme, .. } =
        props;
    let dispatch = use_dispatch();
    // On a phone the bar has room for a title and one button, which unfolds the rest.
    let is_unfolded = use_state_eq(|| false);
    let view = |&(label, view): &(&'static str, View)| {
        html! {
            <Button {label} pressed={shown == view} enabled={!is_exercise || view == View::Step} action={Show::View(view)} />
        }
    };
    let dialog =
        |label: &'static str, dialog| html! { <Button {label} onclick={dispatch.opens(dialog)} /> };
    let other_theme = if theme == Theme::Dark { Theme::Light } else { Theme::Dark };
    let chosen = {
        let dispatch = dispatch.clone();
        Callback::from(move |files| open_files(&dispatch, files))
    };
    let [toggle, fold] = [!*is_unfolded, false].map(|unfolds| {
        let setter = is_unfolded.setter();
        Callback::from(move |_: MouseEvent| setter.set(unfolds))
    });
    html! {
        <header>
            <h1>{"µSTS Explorer"}</h1>
            if let Some(href) = props.full_page.clone() {
                <a {href} target="_blank" rel="noopener">{"Open in the explorer"}</a>
            } else {
                <Button class="unfold" label="Menu" pressed={*is_unfolded} onclick={toggle} />
                <nav class={is_unfolded.then_some("unfolded")} onclick={fold}>
                    <div class="menu" role="group" aria-label="Automaton">
                        if !is_presenting {
                            <Button label="Tour" pressed={is_touring} action={if is_touring { Action::LeaveTour } else { Opening::Lesson(0).into() }} />
                        }
                        {dialog("Examples", Dialog::Examples)}
                        {for (!is_presenting).then(|| dialog("Open", Dialog::Open))}
                    </div>
                    <div class="views" role="group" aria-label="View">{for VIEWS.iter().take(if is_presenting { 3 } else { 5 }).map(view)}</div>
                    <div class="menu" role="group" aria-label="Page">
                        if is_presenting {
                            <Button label="Runs" pressed={shows_runs} action={Show::Runs(!shows_runs)} />
                            <Button label="Stop presenting" action={Show::Present(false)} />
                        } else {
                            {dialog("Share", Dialog::Share)}
                            {dialog("Export", Dialog::Export)}
                            <Button label="Present" action={Show::Present(true)} />
                            {dialog("Help", Dialog::Help)}
                        }
                        <Button label="Switch between light and dark" onclick={props.set_theme.reform(move |_| other_theme)}
                            icon="M8 1a7 7 0 100 14A7 7 0 008 1zm0 1.5v11a5.5 5.5 0 010-11z" />
                    </div>
                </nav>
            }
            <FileInput id={FILE_INPUT} multiple=true {chosen} />
        </header>
    }
}
