//! The items of a scene as SVG elements of the page.

use crate::draw::scene::{Anchor, Ink, Item, Paint, Shape, TEXT, Topic};
use crate::draw::svg::{BASELINE, Length, corner_radius, path_data};
use wasm_bindgen::JsCast;
use yew::prelude::*;
use yew::virtual_dom::VTag;

fn colour(ink: Option<Ink>) -> AttrValue {
    ink.map_or("none".into(), |ink| ["var(--ink-", ink.css_name(), ")"].concat().into())
}

fn measured(tag: &'static str, lengths: &[(&'static str, f32)]) -> VTag {
    let mut element = VTag::new(tag);
    for &(name, length) in lengths.iter().filter(|&&(_, length)| length != 0.0) {
        element.add_attribute(name, Length(length).to_string());
    }
    element
}

fn painted(mut element: VTag, paint: &Paint) -> Html {
    element.add_attribute("fill", colour(paint.fill));
    if paint.stroke.is_some() {
        element.add_attribute("stroke", colour(paint.stroke));
        element.add_attribute("stroke-width", Length(paint.width).to_string());
    }
    if paint.dashed {
        element.add_attribute("stroke-dasharray", "5 4");
    }
    element.into()
}

pub fn shape(shape: &Shape) -> Html {
    match shape {
        Shape::Box { corner, size, radius, paint } => {
            let radius = corner_radius(*size, *radius);
            let lengths = [
                ("x", corner.x),
                ("y", corner.y),
                ("width", size.width),
                ("height", size.height),
                ("rx", radius),
            ];
            painted(measured("rect", &lengths), paint)
        }
        Shape::Path { segments, paint } => {
            let mut path = VTag::new("path");
            path.add_attribute("d", path_data(segments));
            painted(path, paint)
        }
        Shape::Text(text) => {
            let size = if text.size == TEXT { 0.0 } else { text.size };
            let mut element = measured(
                "text",
                &[("x", text.at.x), ("y", text.at.y + BASELINE * text.size), ("font-size", size)],
            );
            element.add_attribute("fill", colour(Some(text.ink)));
            match text.anchor {
                Anchor::Start => element.add_attribute("text-anchor", "start"),
                Anchor::End => element.add_attribute("text-anchor", "end"),
                Anchor::Middle => {}
            }
            if text.bold {
                element.add_attribute("font-weight", "700");
            }
            element.add_child(text.text.clone().into());
            element.into()
        }
    }
}

/// One group for each item, moved by CSS so that a change of place is animated.
pub fn item(item: &Item) -> Html {
    let mut group = VTag::new("g");
    group.key = Some(item.key.as_str().into());
    group.add_attribute(
        "style",
        format!("transform:translate({}px,{}px)", Length(item.at.x), Length(item.at.y)),
    );
    if let Some(topic) = &item.topic {
        group.add_attribute("data-topic", topic.key());
    }
    if let Some(title) = &item.title {
        // Edges are many, and the states at their ends can be reached.
        if !matches!(item.topic, Some(Topic::Edge(..))) {
            group.add_attribute("tabindex", "0");
            group.add_attribute("role", "button");
        }
        group.add_child(super::widgets::text("title", "", title));
    }
    group.add_children(item.shapes.iter().map(shape));
    group.into()
}

/// The topic of the item that `event` happened in.
pub fn topic_of(event: &Event) -> Option<Topic> {
    topic_at(&event.target()?.dyn_into().ok()?)
}

pub fn topic_at(element: &web_sys::Element) -> Option<Topic> {
    Topic::from_key(&element.closest("[data-topic]").ok()??.get_attribute("data-topic")?)
}

/// Enter and Space act on a focused item as a click does.
pub fn on_activate(picked: Callback<Topic>) -> Callback<KeyboardEvent> {
    Callback::from(move |event: KeyboardEvent| {
        if let Some(topic) =
            topic_of(&event).filter(|_| matches!(event.key().as_str(), "Enter" | " "))
        {
            event.prevent_default();
            picked.emit(topic);
        }
    })
}
