//! Controls that hold a value, and report each change of it.

use crate::construction::prose::contained;
use wasm_bindgen::JsCast;
use web_sys::{FileList, HtmlElement, HtmlInputElement, HtmlSelectElement};
use yew::prelude::*;

/// The value of the input, select or text area that `event` came from.
pub fn value_of(event: &Event) -> String {
    let value = |target: web_sys::EventTarget| {
        js_sys::Reflect::get(&target, &"value".into()).ok()?.as_string()
    };
    event.target().and_then(value).unwrap_or_default()
}

#[derive(PartialEq, Properties)]
pub struct TextProps {
    pub label: AttrValue,
    pub value: AttrValue,
    pub changed: Callback<String>,
    #[prop_or("text")]
    pub kind: &'static str,
    #[prop_or_default]
    pub placeholder: Option<AttrValue>,
}

#[function_component]
pub fn Field(TextProps { label, value, changed, kind, placeholder }: &TextProps) -> Html {
    let oninput = changed.reform(|event: InputEvent| value_of(&event));
    html! {
        <label class="field">
            <span>{label}</span>
            <input type={*kind} step="any" {value} {placeholder} {oninput} spellcheck="false" autocomplete="off" />
        </label>
    }
}

#[function_component]
pub fn TextArea(TextProps { label, value, changed, placeholder, .. }: &TextProps) -> Html {
    let oninput = changed.reform(|event: InputEvent| value_of(&event));
    html! { <textarea aria-label={label} {placeholder} {value} {oninput} spellcheck="false" wrap="off" /> }
}

#[derive(PartialEq, Properties)]
pub struct SliderProps {
    pub label: AttrValue,
    pub range: [usize; 2],
    pub value: usize,
    pub changed: Callback<usize>,
}

#[function_component]
pub fn Slider(SliderProps { label, range, value, changed }: &SliderProps) -> Html {
    let (value, [min, max]) = (*value, range.map(|end| end.to_string()));
    let oninput =
        changed.reform(move |event: InputEvent| value_of(&event).parse().unwrap_or(value));
    html! {
        <label class="field slider">
            <span>{label}</span>
            <input type="range" {min} {max} value={value.to_string()} {oninput} />
        </label>
    }
}

#[derive(PartialEq, Properties)]
pub struct SelectProps {
    pub label: AttrValue,
    pub options: Vec<String>,
    pub chosen: usize,
    pub changed: Callback<usize>,
    /// Where the options speak for themselves, the label is for screen readers alone.
    #[prop_or_default]
    pub hides_label: bool,
    #[prop_or_default]
    pub title: Option<AttrValue>,
    /// For each option, the heading that it stands under.
    #[prop_or_default]
    pub groups: Vec<&'static str>,
}

#[function_component]
pub fn Select(
    SelectProps { label, options, chosen, changed, hides_label, title, groups }: &SelectProps,
) -> Html {
    let chosen = *chosen;
    // A browser shows the user's choice whatever the page makes of it, so the page has the last word.
    let (node, draw_again, changed) = (use_node_ref(), use_force_update(), changed.clone());
    let onchange = move |event: Event| {
        changed.emit(value_of(&event).parse().unwrap_or(chosen));
        draw_again.force_update();
    };
    let menu = node.clone();
    use_effect(move || {
        if let Some(menu) = menu.cast::<HtmlSelectElement>() {
            menu.set_selected_index(chosen as i32);
        }
    });
    let option = |(at, option): (usize, &String)| {
        html! { <option value={at.to_string()} selected={at == chosen}>{contained(option)}</option> }
    };
    let mut listed = options.iter().enumerate().map(option);
    let group = |headings: &[&'static str]| html! { <optgroup label={headings[0]}>{for listed.by_ref().take(headings.len())}</optgroup> };
    let grouped: Vec<Html> = groups.chunk_by(|one, other| one == other).map(group).collect();
    html! {
        <label class="field">
            if !hides_label {
                <span>{label}</span>
            }
            <select ref={node} aria-label={label} {title} {onchange}>{for grouped.into_iter().chain(listed)}</select>
        </label>
    }
}

#[derive(PartialEq, Properties)]
pub struct FileProps {
    pub id: &'static str,
    pub chosen: Callback<Vec<web_sys::File>>,
    #[prop_or_default]
    pub multiple: bool,
}

pub fn files_in(list: Option<FileList>) -> Vec<web_sys::File> {
    list.iter().flat_map(|list| (0..list.length()).filter_map(|at| list.get(at))).collect()
}

/// A file input that only [`choose_file`] opens.
#[function_component]
pub fn FileInput(FileProps { id, chosen, multiple }: &FileProps) -> Html {
    let chosen = chosen.clone();
    let onchange = move |event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        chosen.emit(files_in(input.files()));
        // So that the same file can be opened again after it has changed.
        input.set_value("");
    };
    html! { <input id={*id} type="file" multiple={*multiple} class="unseen" tabindex="-1" aria-label="File" {onchange} /> }
}

pub fn choose_file(id: &'static str) -> Callback<MouseEvent> {
    Callback::from(move |_| {
        if let Some(input) = gloo::utils::document().get_element_by_id(id) {
            input.unchecked_into::<HtmlElement>().click();
        }
    })
}
