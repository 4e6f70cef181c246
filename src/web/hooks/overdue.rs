//! Whether something has lasted long enough to be worth showing.

use gloo::timers::callback::Timeout;
use yew::prelude::*;

/// Most waits are over by then, and the page must not flash for those.
const PATIENCE_MILLISECONDS: u32 = 400;

/// False for the first moments of the component's life.
#[hook]
pub fn use_is_overdue() -> bool {
    let is_overdue = use_state_eq(|| false);
    use_effect_with(is_overdue.setter(), |setter| {
        let setter = setter.clone();
        let timer = Timeout::new(PATIENCE_MILLISECONDS, move || setter.set(true));
        || drop(timer)
    });
    *is_overdue
}
