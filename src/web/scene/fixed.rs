//! Scenes that are drawn as large as the text around them.

use super::shapes::{item, on_activate, shape, topic_of};
use crate::construction::Colour;
use crate::draw::card::colour_marks;
use crate::draw::scene::{Point, Scene, Topic};
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub scene: Rc<Scene>,
    /// A scene of the same size to draw it on, which seldom changes.
    #[prop_or_default]
    pub under: Option<Rc<Scene>>,
    pub label: &'static str,
    #[prop_or_default]
    pub picked: Callback<Topic>,
}

#[function_component]
pub fn FixedScene(Props { scene, under, label, picked }: &Props) -> Html {
    let (onkeydown, picked) = (on_activate(picked.clone()), picked.clone());
    let onclick =
        move |event: MouseEvent| topic_of(&event).into_iter().for_each(|topic| picked.emit(topic));
    let (width, height) = (scene.size.width.ceil() as u32, scene.size.height.ceil() as u32);
    html! {
        <svg class="scene fixed" role="group" aria-label={*label} viewBox={format!("0 0 {width} {height}")}
            style={format!("width:calc({width}em / 14);height:calc({height}em / 14)")} {onclick} {onkeydown}>
            if let Some(scene) = under.clone() {
                <Layer {scene} />
            }
            <g class="items">{for scene.items.iter().map(item)}</g>
        </svg>
    }
}

#[derive(Properties)]
struct LayerProps {
    scene: Rc<Scene>,
}

impl PartialEq for LayerProps {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.scene, &other.scene)
    }
}

#[function_component]
fn Layer(LayerProps { scene }: &LayerProps) -> Html {
    html! { <g class="items">{for scene.items.iter().map(item)}</g> }
}

#[derive(PartialEq, Properties)]
pub struct MarkProps {
    pub colour: Colour,
}

/// The sign of a colour, in a line of text.
#[function_component]
pub fn Mark(MarkProps { colour }: &MarkProps) -> Html {
    html! {
        <svg class="scene mark" viewBox="-7 -7 14 14" aria-hidden="true">
            <g>{shape(&colour_marks(*colour, [Point::default()]))}</g>
        </svg>
    }
}
