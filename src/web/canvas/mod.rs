//! A scene that fits itself to its panel, pans and zooms, and animates the change to the next.

mod memory;
mod raster;
mod stand_ins;
mod zoom;

use super::hooks::use_size;
use super::shapes::{item, on_activate, topic_of};
use super::widgets::element;
use crate::draw::scene::{Scene, Size, Topic};
use crate::draw::svg::Length;
use crate::explorer::pictures::Flight;
use memory::Memory;
use raster::Camera;
use stand_ins::StandIns;
use std::rc::Rc;
use yew::prelude::*;
use zoom::{Gestures, Zoom, use_zoom};

#[derive(Properties)]
pub struct Props {
    pub scene: Rc<Scene>,
    pub label: AttrValue,
    /// How far a small scene is enlarged.
    pub most_scale: f32,
    /// Changes when the scene shows something else altogether, so that nothing is animated.
    pub subject: usize,
    /// Room to leave for a scene beside this one, so that both get one scale.
    #[prop_or_default]
    pub least_size: Size,
    #[prop_or_default]
    pub flights: Vec<Flight>,
    #[prop_or_default]
    pub picked: Callback<Topic>,
}

impl PartialEq for Props {
    /// Every render brings a new scene, and comparing a large one costs as much as drawing it.
    fn eq(&self, _: &Self) -> bool {
        false
    }
}

#[function_component]
pub fn Canvas(props: &Props) -> Html {
    let node = use_node_ref();
    let room = use_size(&node);
    let memory = use_mut_ref(Memory::default);
    let Gestures { zoom, buttons, onpointerdown, onpointermove, onclick, onwheel, onkeydown } =
        use_zoom(&node, room, props);

    let mut memory = memory.borrow_mut();
    memory.see(props);
    let is_moved = zoom != Zoom::fitted(props.subject);
    let camera = room.map(|room| {
        let (scale, origin) = memory.fit(room, props);
        Camera { room, scale: scale * zoom.factor, origin: origin * zoom.factor + zoom.shift }
    });
    let is_shrunk = camera.is_some_and(|camera| camera.scale < 1.0);
    let is_bitmap = memory.is_bitmap;
    let bitmap = use_node_ref();
    let (target, scene) = (bitmap.clone(), Rc::clone(&props.scene));
    use_effect(move || {
        _ = target
            .cast()
            .zip(camera)
            .and_then(|(target, camera)| raster::paint(&target, &scene, camera))
    });
    let picture = camera.map(|camera| {
        let Camera { scale, origin, .. } = camera;
        let style = format!("transform:translate({}px,{}px) scale({}%)", Length(origin.x), Length(origin.y), Length(scale * 100.0));
        let items = props.scene.items.iter();
        let layers = match is_bitmap {
            true => vec![html! { <StandIns scene={Rc::clone(&props.scene)} {camera} /> }],
            false => vec![element("g", "items", items.map(item).collect()), element("g", "", vec![memory.passing.clone()])],
        };
        html! { <g key={format!("{} {is_bitmap}", props.subject)} class="camera" {style}>{for layers}</g> }
    });
    let class = classes!(
        "canvas",
        (is_moved || is_shrunk).then_some("zoomed"),
        (is_moved || is_bitmap).then_some("still"),
    );
    html! {
        <div {class} ref={node} {onkeydown}>
            {for is_bitmap.then(|| html! { <canvas ref={bitmap} aria-hidden="true" /> })}
            <svg class="scene" role="group" aria-label={&props.label} {onpointerdown} {onpointermove} {onclick} {onwheel}>{for picture}</svg>
            {buttons}
        </div>
    }
}

/// A scene at its natural size, for a panel that scrolls.
pub fn fixed_scene(scene: &Scene, label: &'static str, picked: Callback<Topic>) -> Html {
    let onkeydown = on_activate(picked.clone());
    let onclick =
        move |event: MouseEvent| topic_of(&event).into_iter().for_each(|topic| picked.emit(topic));
    let (width, height) = (scene.size.width.ceil() as u32, scene.size.height.ceil() as u32);
    html! {
        <svg class="scene fixed" role="group" aria-label={label} style={format!("width:calc({width}em / 14)")}
            viewBox={format!("0 0 {width} {height}")} {onclick} {onkeydown}>
            <g class="items">{for scene.items.iter().map(item)}</g>
        </svg>
    }
}
