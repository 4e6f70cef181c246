//! Controls that are clicked. Each takes an action, or else a callback.

use crate::explorer::Action;
use crate::web::hooks::use_dispatch;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub label: AttrValue,
    #[prop_or_default]
    pub action: Option<Action>,
    #[prop_or_default]
    pub onclick: Option<Callback<MouseEvent>>,
    #[prop_or_default]
    pub class: Classes,
    /// For a button that stays down, or a box that is ticked.
    #[prop_or_default]
    pub pressed: Option<bool>,
    #[prop_or(true)]
    pub enabled: bool,
    /// For a button that a second click would apply to something else, such as the next state.
    #[prop_or_default]
    pub ignores_double_clicks: bool,
    /// A path on a square of 16 units, to show in place of the label.
    #[prop_or_default]
    pub icon: Option<&'static str>,
    /// What a screen reader says, where the label alone says too little.
    #[prop_or_default]
    pub spoken: Option<AttrValue>,
}

#[hook]
fn use_click(props: &Props) -> Option<Callback<MouseEvent>> {
    let dispatch = use_dispatch();
    let acting = props.action.clone().map(|action| dispatch.with(move |_| action.clone()));
    let clicked = acting.or(props.onclick.clone()).filter(|_| props.enabled)?;
    let ignores_double_clicks = props.ignores_double_clicks;
    Some(Callback::from(move |event: MouseEvent| {
        if event.detail() <= 1 || !ignores_double_clicks {
            clicked.emit(event);
        }
    }))
}

/// A disabled button stays focusable, so that the keyboard's place is never lost.
#[function_component]
pub fn Button(props: &Props) -> Html {
    let onclick = use_click(props);
    let title = props.icon.map(|_| props.label.clone());
    html! {
        <button type="button" class={classes!(props.class.clone(), props.icon.map(|_| "icon"))} {onclick}
            aria-label={props.spoken.clone().or(title.clone())} {title}
            aria-pressed={props.pressed.map(|pressed| pressed.to_string())}
            aria-disabled={(!props.enabled).then_some("true")}>
            if let Some(path) = props.icon {
                <svg viewBox="0 0 16 16" aria-hidden="true"><path d={path} /></svg>
            } else {
                {&props.label}
            }
        </button>
    }
}

/// The browser ticks a box before the page hears of it. So each click draws the box again, which
/// puts it back if the change was refused.
#[function_component]
pub fn Checkbox(props: &Props) -> Html {
    let (clicked, draw_again) = (use_click(props).unwrap_or_default(), use_force_update());
    let onclick = move |event| {
        clicked.emit(event);
        draw_again.force_update();
    };
    html! {
        <label class="check">
            <input type="checkbox" checked={props.pressed == Some(true)} aria-label={props.spoken.clone()} {onclick} />
            if !props.label.is_empty() {
                <span>{&props.label}</span>
            }
        </label>
    }
}
