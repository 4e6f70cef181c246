//! Small controls and pieces of markup that many panels share.

use super::ui::Ui;
use crate::error::Error;
use crate::explorer::bench::{Purpose, Request};
use wasm_bindgen::JsCast;
use web_sys::{HtmlElement, HtmlInputElement};
use yew::prelude::*;
use yew::virtual_dom::VTag;

/// An element with a class. Unlike `html!`, a call adds next to nothing to the size of the page.
pub fn element(tag: &'static str, class: &'static str, children: Vec<Html>) -> Html {
    let mut element = VTag::new(tag);
    if !class.is_empty() {
        element.add_attribute("class", class);
    }
    element.add_children(children);
    element.into()
}

pub fn div(class: &'static str, children: Vec<Html>) -> Html {
    element("div", class, children)
}

pub fn text(tag: &'static str, class: &'static str, text: &str) -> Html {
    element(tag, class, vec![text.to_string().into()])
}

pub fn hint(content: &str) -> Html {
    text("p", "hint", content)
}

pub fn nothing() -> Html {
    Html::default()
}

pub fn button(label: &str, onclick: Callback<MouseEvent>) -> Html {
    styled_button("", label, true, onclick)
}

/// A disabled button stays focusable, so that the keyboard's place is never lost.
pub fn styled_button(
    class: &'static str,
    label: &str,
    enabled: bool,
    onclick: Callback<MouseEvent>,
) -> Html {
    html! { <button type="button" {class} aria-disabled={(!enabled).then_some("true")} onclick={enabled.then_some(onclick)}>{label}</button> }
}

pub fn toggle(label: &str, pressed: bool, onclick: Callback<MouseEvent>) -> Html {
    html! { <button type="button" aria-pressed={pressed.to_string()} {onclick}>{label}</button> }
}

/// A button that shows a path on a square of 16 units.
pub fn icon_button(label: &'static str, path: &'static str, onclick: Callback<MouseEvent>) -> Html {
    html! {
        <button type="button" class="icon" aria-label={label} title={label} {onclick}>
            <svg viewBox="0 0 16 16" aria-hidden="true"><path d={path} /></svg>
        </button>
    }
}

pub fn group(class: &'static str, label: &'static str, children: Vec<Html>) -> Html {
    html! { <div {class} role="group" aria-label={label}>{for children}</div> }
}

/// A region that scrolls, and so must be reachable by keyboard.
pub fn scroller(class: &'static str, label: &'static str, children: Vec<Html>) -> Html {
    html! { <div class={classes!("scroller", class)} role="group" aria-label={label} tabindex="0">{for children}</div> }
}

pub fn section(class: &'static str, label: &str, children: Vec<Html>) -> Html {
    html! { <section {class} aria-label={label.to_string()}>{for children}</section> }
}

/// Text that a screen reader reads out when it changes.
pub fn status(class: &'static str, children: Vec<Html>) -> Html {
    html! { <div {class} role="status">{for children}</div> }
}

/// The value of the input, select or text area that `event` came from.
pub fn value_of(event: &Event) -> String {
    event
        .target()
        .and_then(|target| js_sys::Reflect::get(&target, &"value".into()).ok()?.as_string())
        .unwrap_or_default()
}

fn labelled(class: &'static str, label: &str, control: Html) -> Html {
    element("label", class, vec![text("span", "", label), control])
}

pub fn checkbox(label: &str, checked: bool, onclick: Callback<MouseEvent>) -> Html {
    element(
        "label",
        "check",
        vec![html! { <input type="checkbox" {checked} {onclick} /> }, text("span", "", label)],
    )
}

/// A field that reports every keystroke.
pub fn field(label: &str, kind: &'static str, value: String, changed: Callback<String>) -> Html {
    let oninput = changed.reform(|event: InputEvent| value_of(&event));
    labelled(
        "field",
        label,
        html! { <input type={kind} step="any" {value} {oninput} spellcheck="false" autocomplete="off" /> },
    )
}

pub fn slider(label: &str, range: [usize; 2], value: usize, changed: Callback<usize>) -> Html {
    let oninput =
        changed.reform(move |event: InputEvent| value_of(&event).parse().unwrap_or(value));
    let [min, max] = range.map(|end| end.to_string());
    labelled(
        "field slider",
        label,
        html! { <input type="range" {min} {max} value={value.to_string()} {oninput} /> },
    )
}

pub fn select(label: &str, options: Vec<String>, chosen: usize, changed: Callback<usize>) -> Html {
    let onchange = changed.reform(move |event: Event| value_of(&event).parse().unwrap_or(chosen));
    // Once the user has chosen, a browser no longer follows the `selected` attribute of an option
    // that it has seen, so the key changes with the choice.
    let option = |(at, option): (usize, String)| {
        html! {
            <option key={format!("{at} {}", at == chosen)} value={at.to_string()} selected={at == chosen}>{option}</option>
        }
    };
    labelled(
        "field",
        label,
        html! { <select {onchange}>{for options.into_iter().enumerate().map(option)}</select> },
    )
}

pub fn text_area(
    label: &'static str,
    placeholder: &'static str,
    value: &str,
    changed: Callback<String>,
) -> Html {
    let oninput = changed.reform(|event: InputEvent| value_of(&event));
    html! { <textarea aria-label={label} {placeholder} value={value.to_string()} {oninput} spellcheck="false" wrap="off" /> }
}

/// A file input that only a button opens.
pub fn file_input(id: &'static str, chosen: Callback<web_sys::File>) -> Html {
    let onchange = move |event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        input.files().and_then(|files| files.get(0)).into_iter().for_each(|file| chosen.emit(file));
        // So that the same file can be opened again after it has changed.
        input.set_value("");
    };
    html! { <input {id} type="file" class="unseen" tabindex="-1" aria-label="File" {onchange} /> }
}

pub fn choose_file(id: &'static str) -> Callback<MouseEvent> {
    Callback::from(move |_| {
        if let Some(input) = gloo::utils::document().get_element_by_id(id) {
            input.unchecked_into::<HtmlElement>().click();
        }
    })
}

/// The offending line with those before it, and the error beside it.
pub fn excerpt(source: &str, error: &Error, lines_before: usize) -> Html {
    const WIDTH: usize = 60;
    let message = text("div", "complaint", &crate::explorer::in_page_terms(error));
    let Some(place) = error.place() else { return message };
    let skipped = if place.column > WIDTH { place.column - WIDTH / 2 } else { 0 };
    let lines = (1..)
        .zip(source.split('\n'))
        .take(place.line)
        .skip(place.line.saturating_sub(lines_before + 1));
    let line = |(number, line): (usize, &str)| {
        let part =
            |from: usize, most: usize| line.chars().skip(from).take(most).collect::<String>();
        let mut parts = vec![text("span", "number", &number.to_string())];
        if number == place.line {
            let at = part(place.column - 1, 1);
            parts.push(part(skipped, place.column - 1 - skipped).into());
            parts.push(text("mark", "", if at.trim().is_empty() { " " } else { &at }));
            parts.push(part(place.column, WIDTH).into());
        } else {
            parts.push(part(0, WIDTH).into());
        }
        element("code", "", parts)
    };
    div("excerpt", lines.map(line).chain([message]).collect())
}

/// The job for `purpose` with its counts and a way to cancel it, or else what it found.
pub fn outcome(ui: &Ui, purpose: Purpose) -> Html {
    let content = match (ui.bench.busy_with(purpose), ui.bench.reports.get(&purpose)) {
        (Some(running), _) => {
            let counts = running.progress.map(|progress| {
                format!("{} states found, {} explored", progress.found, progress.explored)
            });
            vec![
                text("span", "working", counts.as_deref().unwrap_or("Working…")),
                button("Cancel", ui.click(Request::Cancel)),
            ]
        }
        (None, Some(report)) => vec![text("p", "report", report)],
        (None, None) => Vec::new(),
    };
    status("outcome", content)
}
