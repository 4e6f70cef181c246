//! Unseen boxes over the items of a bitmap, to be pointed at, focused and lit in their place.

use super::raster::Camera;
use crate::draw::scene::{Item, Scene, Shape, Topic, point};
use crate::web::widgets::element;
use gloo::timers::callback::Timeout;
use std::rc::Rc;
use yew::prelude::*;
use yew::virtual_dom::VTag;

/// Nothing smaller can be pointed at, and the keyboard can zoom in first.
const LEAST_SCALE: f32 = 0.15;
/// The boxes follow once the picture has stood still this long, so that they never delay it.
const REST_MILLISECONDS: u32 = 80;

#[derive(Clone, Properties)]
pub struct Props {
    pub scene: Rc<Scene>,
    pub camera: Camera,
}

impl PartialEq for Props {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.scene, &other.scene) && self.camera == other.camera
    }
}

#[function_component]
pub fn StandIns(props: &Props) -> Html {
    let boxes = use_state(Html::default);
    let setter = boxes.setter();
    use_effect_with(props.clone(), move |props| {
        let Props { scene, camera } = props.clone();
        let timer = Timeout::new(REST_MILLISECONDS, move || {
            let items = scene.items.iter().filter(|_| camera.scale >= LEAST_SCALE);
            setter.set(element(
                "g",
                "stand-ins",
                items.filter_map(|item| stand_in(item, &camera)).collect(),
            ));
        });
        || drop(timer)
    });
    (*boxes).clone()
}

/// It has no key, so that the next scene reuses the element.
fn stand_in(item: &Item, camera: &Camera) -> Option<Html> {
    let (Some(topic), Some(Shape::Box { corner, size, .. })) = (&item.topic, item.shapes.first())
    else {
        return None;
    };
    let least = item.at + *corner;
    if matches!(topic, Topic::Edge(..))
        || !camera.sees(least, least + point(size.width, size.height))
    {
        return None;
    }
    let mut element = VTag::new("rect");
    for (name, length) in
        [("x", least.x), ("y", least.y), ("width", size.width), ("height", size.height)]
    {
        element.add_attribute(name, (length as i32).to_string());
    }
    element.add_attribute("data-topic", topic.key());
    if let Some(title) = &item.title {
        element.add_attribute("tabindex", "0");
        element.add_attribute("role", "button");
        element.add_attribute("aria-label", title.clone());
    }
    Some(element.into())
}
