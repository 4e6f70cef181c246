//! What every control gets without asking: a double click is one click, the focus is never lost,
//! and Escape closes a drawer.

use crate::web::hooks::use_window_event;
use gloo::events::{EventListener, EventListenerOptions, EventListenerPhase};
use gloo::timers::callback::Timeout;
use gloo::utils::{document, window};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

/// Long enough for the page to have been drawn again.
const REDRAW_MILLISECONDS: u32 = 30;

/// The nearest element around the target of `event` that matches `selector`.
pub fn around(event: &Event, selector: &str) -> Option<Element> {
    event.target()?.dyn_into::<Element>().ok()?.closest(selector).ok()?
}

fn focus(element: Element) {
    if let Ok(element) = element.dyn_into::<HtmlElement>() {
        let _ = element.focus();
    }
}

/// The first click of two often puts another button under the pointer: "Check" becomes "Next
/// phase", or a dialog closes. The second is not meant for that one, and is dropped.
#[hook]
pub fn use_double_click_guard() {
    use_effect_with((), |()| {
        let mut first = None;
        let options = EventListenerOptions { phase: EventListenerPhase::Capture, passive: false };
        let listener = EventListener::new_with_options(&window(), "click", options, move |event| {
            let button = around(event, "button");
            let hit =
                button.map(|button| (button.text_content(), button.get_attribute("aria-label")));
            if event.unchecked_ref::<MouseEvent>().detail() <= 1 {
                first = hit;
            } else if first.is_some() && hit != first {
                event.stop_propagation();
                event.prevent_default();
            }
        });
        || drop(listener)
    });
}

/// When the control that had the focus goes, its panel's main button gets it, or else its dialog
/// or panel.
#[hook]
pub fn use_focus_rescue() {
    let region = use_mut_ref(|| None::<(Element, Element)>);
    let noted = region.clone();
    use_window_event(
        "focusin",
        Callback::from(move |event: Event| {
            noted.replace(around(&event, "*").zip(around(&event, "dialog, .panel")));
        }),
    );
    let rescue = move || {
        let is_lost = document().active_element() == document().body().map(Element::from);
        let Some((control, region)) = region.borrow().clone() else { return };
        if is_lost && !control.is_connected() && region.is_connected() {
            let main = region.query_selector(".panel .primary").ok().flatten();
            focus(main.unwrap_or(region));
        }
    };
    let rescue_later = rescue.clone();
    // A dialog can change without the page.
    use_window_event(
        "click",
        Callback::from(move |_| {
            _ = Timeout::new(REDRAW_MILLISECONDS, rescue_later.clone()).forget()
        }),
    );
    use_effect(rescue);
}

/// Says whether one was open.
pub fn close_drawer() -> bool {
    let Ok(Some(drawer)) = document().query_selector(".drawer[open]") else { return false };
    let has_the_focus = matches!(drawer.matches(":focus-within"), Ok(true));
    if let Some(handle) = drawer.first_element_child().filter(|_| has_the_focus) {
        focus(handle);
    }
    drawer.remove_attribute("open").is_ok()
}
