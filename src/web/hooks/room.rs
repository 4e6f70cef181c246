//! The room that an element has.

use crate::draw::scene::{Size, TEXT, size};
use wasm_bindgen::JsCast;
use wasm_bindgen::closure::Closure;
use web_sys::{Element, ResizeObserver};
use yew::prelude::*;

#[derive(Clone, Copy, PartialEq)]
pub struct Room {
    pub pixels: Size,
    /// How much larger than ordinary its text is, as on a projector.
    pub scale: f32,
}

impl Room {
    /// For a scene that is drawn as large as the text around it. Small changes make no difference.
    pub fn in_scene_units(self) -> Size {
        let side = |pixels: f32| (pixels / self.scale / 8.0).floor() * 8.0;
        size(side(self.pixels.width), side(self.pixels.height))
    }

    /// The width for a scene that scrolls up and down, in scene units.
    pub fn width_beside_scroll_bar(self) -> f32 {
        const SCROLL_BAR: f32 = 10.0;
        self.in_scene_units().width - SCROLL_BAR
    }
}

fn room_of(element: &Element) -> Room {
    let style = gloo::utils::window().get_computed_style(element).ok().flatten();
    let font_size = style.and_then(|style| style.get_property_value("font-size").ok());
    let scale = font_size.map_or(1.0, |pixels| js_sys::parse_float(&pixels) as f32 / TEXT);
    Room { pixels: size(element.client_width() as f32, element.client_height() as f32), scale }
}

/// `None` until the element is in the page.
#[hook]
pub fn use_room(node: &NodeRef) -> Option<Room> {
    let room = use_state_eq(|| None);
    let (node, setter) = (node.clone(), room.setter());
    use_effect_with((), move |()| {
        let element = node.cast::<Element>();
        let measured = element.clone();
        let measure = move || setter.set(measured.as_ref().map(room_of));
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
