//! The room that an element has.

use crate::draw::scene::{Size, size};
use wasm_bindgen::JsCast;
use wasm_bindgen::closure::Closure;
use web_sys::{Element, ResizeObserver};
use yew::prelude::*;

/// `None` until the element is in the page.
#[hook]
pub fn use_size(node: &NodeRef) -> Option<Size> {
    let room = use_state_eq(|| None);
    let (node, setter) = (node.clone(), room.setter());
    use_effect_with((), move |()| {
        let element = node.cast::<Element>();
        let measured = element.clone();
        let measure = move || {
            setter.set(
                measured
                    .as_ref()
                    .map(|of| size(of.client_width() as f32, of.client_height() as f32)),
            )
        };
        measure();
        let resized = Closure::<dyn Fn()>::new(measure);
        let observer = ResizeObserver::new(resized.as_ref().unchecked_ref()).ok();
        observer.iter().zip(&element).for_each(|(observer, element)| observer.observe(element));
        move || {
            observer.iter().for_each(ResizeObserver::disconnect);
            drop(resized);
        }
    });
    *room
}
