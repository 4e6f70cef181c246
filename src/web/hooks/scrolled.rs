//! How far an element has been scrolled, so that a long scene can draw just what is in view.

use super::room::Room;
use std::ops::Range;
use web_sys::Element;
use yew::prelude::*;

/// Scrolling by less than this, in scene units, draws nothing again.
const STEP: u32 = 8;

/// The heights in view, in scene units, and the scroller's `onscroll`.
#[hook]
pub fn use_scrolled(room: Option<Room>) -> (Range<f32>, Callback<Event>) {
    let steps = use_state_eq(|| 0);
    let (height, scale) = room.map_or((0.0, 1.0), |room| (room.pixels.height, room.scale));
    let top = (*steps * STEP) as f32;
    let onscroll = move |event: Event| {
        let scrolled = event.target_unchecked_into::<Element>().scroll_top() as f32;
        steps.set((scrolled / scale) as u32 / STEP);
    };
    (top..top + height / scale + STEP as f32, onscroll.into())
}
