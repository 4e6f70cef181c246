//! Pointing at or focusing anything with a `data-topic` lights it, and what it is related to, in
//! every panel. Only an attribute changes, so that pointing never draws the page again.

use super::use_window_event;
use crate::draw::scene::Topic;
use crate::explorer::Explorer;
use crate::web::ui::Ui;
use rustc_hash::FxHashSet;
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

fn each(selector: &str, visit: impl FnMut(Element)) {
    if let Ok(found) = gloo::utils::document().query_selector_all(selector) {
        (0..found.length())
            .filter_map(|at| found.get(at))
            .map(JsCast::unchecked_into)
            .for_each(visit);
    }
}

fn light(explorer: &Explorer, key: Option<&str>) {
    each("[data-lit]", |element| _ = element.remove_attribute("data-lit"));
    let Some(topic) = key.and_then(Topic::from_key) else { return };
    let related: FxHashSet<String> = explorer.related(&topic).iter().map(Topic::key).collect();
    each("[data-topic]", |element| {
        if element.get_attribute("data-topic").is_some_and(|key| related.contains(&key)) {
            let _ = element.set_attribute("data-lit", "");
        }
    });
}

#[hook]
pub fn use_spotlight(ui: &Ui) {
    let pointed = use_mut_ref(|| None::<String>);
    let point = {
        let (ui, pointed) = (ui.clone(), pointed.clone());
        Callback::from(move |event: Event| {
            let target = event.target().and_then(|target| target.dyn_into::<Element>().ok());
            let key = target.and_then(|target| {
                target.closest("[data-topic]").ok()??.get_attribute("data-topic")
            });
            if pointed.replace(key.clone()) != key {
                light(&ui, key.as_deref());
            }
        })
    };
    use_window_event("pointerover", point.clone());
    use_window_event("focusin", point);
    let ui = ui.clone();
    use_effect(move || {
        if let Some(key) = pointed.borrow().as_deref() {
            light(&ui, Some(key));
        }
    });
}
