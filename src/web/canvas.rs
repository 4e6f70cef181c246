//! A scene that fits itself to its panel, pans and zooms, and animates the change to the next.

use super::hooks::use_size;
use super::raster::{self, Camera};
use super::shapes::{item, on_activate, shape, topic_of};
use super::stand_ins::StandIns;
use super::widgets::{element, group, icon_button};
use crate::draw::scene::{
    Ink, Item, Paint, Point, Scene, Shape, Size, Text, Topic, point, size, text_width,
};
use crate::draw::svg::Length;
use crate::explorer::pictures::Flight;
use rustc_hash::FxHashSet;
use std::rc::Rc;
use web_sys::Element;
use yew::prelude::*;

/// Room for the outline of something that is lit at the edge.
const INSET: f32 = 2.0;
const ZOOM_STEP: f32 = 1.3;
/// With more items than this, a scene is painted as a bitmap, and not animated.
const MOST_ANIMATED: usize = 100;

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

/// What the user has done to the view, on top of fitting.
#[derive(Clone, Copy, PartialEq)]
struct Zoom {
    subject: usize,
    factor: f32,
    shift: Point,
}

impl Zoom {
    fn fitted(subject: usize) -> Self {
        Zoom { subject, factor: 1.0, shift: Point::default() }
    }

    fn about(self, centre: Point, change: f32) -> Self {
        let factor = (self.factor * change).clamp(0.25, 60.0);
        Zoom { factor, shift: centre - (centre - self.shift) * (factor / self.factor), ..self }
    }
}

#[derive(Default)]
struct Memory {
    subject: usize,
    scene: Rc<Scene>,
    /// What has just left, and what travels. They stay until the next change, having faded.
    passing: Html,
    changes: usize,
    /// Once a subject has needed a bitmap it keeps one, since changing over costs several frames.
    is_bitmap: bool,
    /// The most room that a scene of this subject has needed. Fitting this keeps the root still.
    envelope: Size,
}

impl Memory {
    fn see(&mut self, props: &Props) {
        let is_large = props.scene.items.len() > MOST_ANIMATED;
        if self.subject != props.subject {
            *self = Memory {
                subject: props.subject,
                scene: Rc::clone(&props.scene),
                ..Memory::default()
            };
        } else if self.is_bitmap || is_large {
            (self.scene, self.passing) = (Rc::clone(&props.scene), Html::default());
        } else if self.scene != props.scene {
            self.changes += 1;
            self.passing = passing(self.changes, &self.scene, props);
            self.scene = Rc::clone(&props.scene);
        }
        self.is_bitmap |= is_large;
    }

    /// The scale, and the place of the scene's origin.
    fn fit(&mut self, room: Size, props: &Props) -> (f32, Point) {
        let scale_for = |need: Size| {
            let across = (room.width - 2.0 * INSET) / need.width.max(1.0);
            across
                .min((room.height - 2.0 * INSET) / need.height.max(1.0))
                .clamp(0.001, props.most_scale)
        };
        let need = self.scene.size.max(props.least_size);
        self.envelope = self.envelope.max(need);
        if scale_for(self.envelope) < scale_for(need).min(props.most_scale * 0.75) {
            self.envelope = need;
        }
        let mut scale = scale_for(self.envelope);
        // Every new size of text has to be shaped and rendered anew, so a bitmap keeps to a few.
        if self.is_bitmap && (0.25..1.0).contains(&scale) {
            scale = (scale * 20.0).floor() / 20.0;
        }
        let width = if props.least_size == Size::default() {
            self.envelope.width
        } else {
            self.scene.size.width
        };
        (scale, point(room.width - width * scale, room.height - self.envelope.height * scale) * 0.5)
    }
}

fn passing(change: usize, before: &Scene, props: &Props) -> Html {
    let staying: FxHashSet<&str> = props.scene.items.iter().map(|item| item.key.as_str()).collect();
    let leaving = before.items.iter().filter(|old| !staying.contains(old.key.as_str()));
    let leaving = leaving.map(|old| item(&Item { topic: None, title: None, ..old.clone() }));
    let centre = |scene: &Scene, key: &str| {
        let found = scene.items.iter().find(|item| item.key == key)?;
        let Shape::Box { size, .. } = found.shapes.first()? else { return None };
        Some(found.at + point(size.width / 2.0, size.height - 12.0))
    };
    let flight = |flight: &Flight| {
        let from = centre(before, &flight.from).or_else(|| centre(&props.scene, &flight.from))?;
        let to = match &flight.to {
            Some(key) => centre(&props.scene, key)?,
            None => point(from.x, before.size.height + 60.0),
        };
        let width = text_width(&flight.text) + 16.0;
        let chip = Shape::Box {
            corner: point(-width / 2.0, -11.0),
            size: size(width, 22.0),
            radius: 11.0,
            paint: Paint::fill(Ink::Accent),
        };
        let style = format!(
            "--from:translate({}px,{}px);--to:translate({}px,{}px)",
            from.x as i32, from.y as i32, to.x as i32, to.y as i32
        );
        Some(
            html! { <g class="flight" {style}>{shape(&chip)}{shape(&Text::new(Point::default(), &flight.text).ink(Ink::Paper).into())}</g> },
        )
    };
    html! {
        <g key={change} aria-hidden="true">
            <g class="leaving">{for leaving}</g>
            {for props.flights.iter().filter_map(flight)}
        </g>
    }
}

#[function_component]
pub fn Canvas(props: &Props) -> Html {
    let node = use_node_ref();
    let room = use_size(&node);
    let memory = use_mut_ref(Memory::default);
    let chosen = use_state(|| Zoom::fitted(props.subject));
    let zoom = if chosen.subject == props.subject { *chosen } else { Zoom::fitted(props.subject) };
    // Where a drag began, with the zoom at that time, and whether it has moved.
    let drag = use_mut_ref(|| None::<(Point, Zoom, bool)>);
    let set = Callback::from(move |zoom| chosen.set(zoom));

    let pointer = |event: &MouseEvent| point(event.client_x() as f32, event.client_y() as f32);
    let onpointerdown = {
        let drag = drag.clone();
        move |event: PointerEvent| _ = drag.replace(Some((pointer(&event), zoom, false)))
    };
    let onpointermove = {
        let (drag, set) = (drag.clone(), set.clone());
        move |event: PointerEvent| {
            let Some((start, zoom, has_moved)) = drag.take().filter(|_| event.buttons() == 1)
            else {
                return;
            };
            let moved = pointer(&event) - start;
            let has_moved = has_moved || moved.x.abs() + moved.y.abs() > 4.0;
            drag.replace(Some((start, zoom, has_moved)));
            if has_moved {
                set.emit(Zoom { shift: zoom.shift + moved, ..zoom });
            }
        }
    };
    let onclick = {
        let picked = props.picked.clone();
        move |event: MouseEvent| {
            let was_dragged = drag.take().is_some_and(|(.., has_moved)| has_moved);
            topic_of(&event)
                .filter(|_| !was_dragged)
                .into_iter()
                .for_each(|topic| picked.emit(topic));
        }
    };
    let onwheel = {
        let (node, set) = (node.clone(), set.clone());
        move |event: WheelEvent| {
            // Where the page itself scrolls, the wheel is for that.
            let root = gloo::utils::document_element();
            let Some(element) =
                node.cast::<Element>().filter(|_| root.scroll_height() <= root.client_height())
            else {
                return;
            };
            let frame = element.get_bounding_client_rect();
            let centre = pointer(&event) - point(frame.x() as f32, frame.y() as f32);
            event.prevent_default();
            set.emit(zoom.about(centre, 1.0 - (event.delta_y() as f32 / 500.0).clamp(-0.25, 0.2)));
        }
    };
    let onkeydown = {
        let (set, activate) = (set.clone(), on_activate(props.picked.clone()));
        move |event: KeyboardEvent| {
            let directions = [
                ("ArrowLeft", 1.0, 0.0),
                ("ArrowRight", -1.0, 0.0),
                ("ArrowUp", 0.0, 1.0),
                ("ArrowDown", 0.0, -1.0),
            ];
            match directions.into_iter().find(|(key, ..)| event.shift_key() && event.key() == *key)
            {
                Some((_, x, y)) => {
                    event.prevent_default();
                    set.emit(Zoom { shift: zoom.shift + point(x, y) * 60.0, ..zoom });
                }
                None => activate.emit(event),
            }
        }
    };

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
    let middle = room.map_or(Point::default(), |room| point(room.width, room.height) * 0.5);
    let to = |zoom: Zoom| set.reform(move |_| zoom);
    let class = classes!(
        "canvas",
        (is_moved || is_shrunk).then_some("zoomed"),
        (is_moved || is_bitmap).then_some("still"),
    );
    html! {
        <div {class} ref={node} {onkeydown}>
            {for is_bitmap.then(|| html! { <canvas ref={bitmap} aria-hidden="true" /> })}
            <svg class="scene" role="group" aria-label={&props.label} {onpointerdown} {onpointermove} {onclick} {onwheel}>{for picture}</svg>
            {group("zoom", "Zoom. Shift and an arrow key pans.", vec![
                icon_button("Zoom in", "M7 3h2v4h4v2H9v4H7V9H3V7h4z", to(zoom.about(middle, ZOOM_STEP))),
                icon_button("Zoom out", "M3 7h10v2H3z", to(zoom.about(middle, 1.0 / ZOOM_STEP))),
                icon_button("Fit to view", "M2 2h5v2H4v3H2zm7 0h5v5h-2V4H9zM2 9h2v3h3v2H2zm10 0h2v5H9v-2h3z", to(Zoom::fitted(props.subject))),
            ])}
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
