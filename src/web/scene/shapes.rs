//! The items of a scene as SVG elements of the page.

use crate::draw::scene::{Item, Point, Shape, Topic};
use crate::draw::svg::{ATTRIBUTES, Length, element};
use wasm_bindgen::JsCast;
use yew::prelude::*;
use yew::virtual_dom::{AttributeOrProperty, Attributes, VTag};

/// Its attributes come from the writer of SVG files, so `html!` cannot list them. They are in the
/// form that it would give them, which is compared by position.
fn tag(shape: &Shape) -> VTag {
    let (tag, values) = element(shape, |ink| ["var(--ink-", ink.css_name(), ")"].concat());
    let value = |value: Option<String>| Some(AttributeOrProperty::Attribute(value?.into()));
    let mut element = VTag::new(tag);
    element.attributes =
        Attributes::Dynamic { keys: &ATTRIBUTES, values: values.map(value).into() };
    if let Shape::Text(text) = shape {
        element.add_child(text.text.clone().into());
    }
    element
}

pub fn shape(shape: &Shape) -> Html {
    tag(shape).into()
}

/// A component of its own, so that an item which has not changed costs one comparison.
pub fn item(item: &Item) -> Html {
    html! { <Group key={item.key.as_str()} item={item.clone()} /> }
}

#[derive(PartialEq, Properties)]
struct GroupProps {
    item: Item,
}

/// It is moved by CSS, so that a change of place is animated.
#[function_component]
fn Group(GroupProps { item }: &GroupProps) -> Html {
    // The browser keeps a record of each transform in every frame, even of one that moves nothing.
    let style = (item.at != Point::default())
        .then(|| format!("transform:translate({}px,{}px)", Length(item.at.x), Length(item.at.y)));
    // Edges are many, and the states at their ends can be reached.
    let is_button = item.title.is_some() && !matches!(item.topic, Some(Topic::Edge(..)));
    // Without keys, a list that gains or loses its last shapes would be matched from that end.
    let keyed = |(place, shape): (usize, &Shape)| {
        let mut tag = tag(shape);
        tag.key = Some(place.into());
        Html::from(tag)
    };
    html! {
        <g {style} data-topic={item.topic.as_ref().map(Topic::key)}
            tabindex={is_button.then_some("0")} role={is_button.then_some("button")}>
            {for item.title.iter().map(|title| html! { <title>{title}</title> })}
            {for item.shapes.iter().enumerate().map(keyed)}
        </g>
    }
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
