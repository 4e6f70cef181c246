//! What a canvas keeps from one scene to the next, to animate the change and to hold the view still.

use super::props::Props;
use super::shapes::{item, shape};
use crate::draw::scene::{
    Ink, Item, Paint, Point, Scene, Shape, Size, Text, clamped, point, size, text_width,
};
use crate::explorer::stepping::tree::Flight;
use rustc_hash::FxHashSet;
use std::rc::Rc;
use yew::prelude::*;

/// Room for the outline of something that is lit at the edge.
const INSET: f32 = 2.0;
/// With more shapes than this, which is a tree of about 30 nodes, a scene is painted as a bitmap,
/// and not animated.
const MOST_ANIMATED: usize = 240;
/// Changing over costs several frames, so a bitmap stays until the scene is well below that, or
/// has been below it this many times in a row.
const ANIMATED_AT_ONCE: usize = 100;
const SMALL_SCENES: usize = 3;

#[derive(Default)]
pub struct Memory {
    subject: usize,
    scene: Rc<Scene>,
    /// What has just left, and what travels. They stay until the next change, having faded.
    pub passing: Html,
    changes: usize,
    pub is_bitmap: bool,
    /// How many different scenes in a row could have been animated.
    small_scenes: usize,
    /// The most room that a scene of this subject has needed. Fitting this keeps the root still.
    envelope: Size,
}

impl Memory {
    pub fn see(&mut self, props: &Props) {
        let shapes: usize = props.scene.items.iter().map(|item| item.shapes.len()).sum();
        self.small_scenes = match shapes {
            0..=MOST_ANIMATED => self.small_scenes + usize::from(self.scene != props.scene),
            _ => 0,
        };
        let waits =
            self.is_bitmap && self.subject == props.subject && self.small_scenes < SMALL_SCENES;
        let most = if waits { ANIMATED_AT_ONCE } else { MOST_ANIMATED };
        let is_large = shapes > most && !props.is_still;
        if self.subject != props.subject {
            *self = Memory {
                subject: props.subject,
                scene: Rc::clone(&props.scene),
                ..Memory::default()
            };
        } else if self.is_bitmap || is_large || props.is_still {
            (self.scene, self.passing) = (Rc::clone(&props.scene), Html::default());
        } else if self.scene != props.scene {
            self.changes += 1;
            self.passing = passing(self.changes, &self.scene, props);
            self.scene = Rc::clone(&props.scene);
        }
        self.is_bitmap = is_large;
    }

    /// The scale, and the place of the scene's origin.
    pub fn fit(&mut self, room: Size, most_scale: f32, least_size: Size) -> (f32, Point) {
        let scale_for = |need: Size| {
            let across = (room.width - 2.0 * INSET) / need.width.max(1.0);
            clamped(
                across.min((room.height - 2.0 * INSET) / need.height.max(1.0)),
                0.001,
                most_scale,
            )
        };
        let need = self.scene.size.max(least_size);
        self.envelope = self.envelope.max(need);
        if scale_for(self.envelope) < scale_for(need).min(most_scale * 0.75) {
            self.envelope = need;
        }
        let mut scale = scale_for(self.envelope);
        // Every new size of text has to be shaped and rendered anew, so a bitmap keeps to a few.
        if self.is_bitmap && (0.25..1.0).contains(&scale) {
            scale = (scale * 20.0).floor() / 20.0;
        }
        let width =
            if least_size == Size::default() { self.envelope.width } else { self.scene.size.width };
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
