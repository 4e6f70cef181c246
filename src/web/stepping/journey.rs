//! Drives a far move, leg by leg, and shows how far it has come.

use crate::explorer::Action;
use crate::explorer::stepping::Cursor;
use crate::explorer::stepping::journey::Journey;
use crate::explorer::stepping::player::Move;
use crate::web::browser;
use crate::web::hooks::{use_dispatch, use_is_overdue};
use crate::web::widgets::Button;
use gloo::timers::callback::Interval;
use yew::prelude::*;

/// A leg grows or shrinks until it takes about this long.
const LEG_MILLISECONDS: u64 = 50;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub journey: Journey,
    /// It changes from leg to leg, while the journey stays the same.
    pub letters_known: usize,
}

#[function_component]
pub fn JourneyBand(Props { journey, letters_known }: &Props) -> Html {
    let (dispatch, length) = (use_dispatch(), journey.length());
    use_effect_with(journey.clone(), move |_| {
        let mut letters = 1;
        let clock = Interval::new(0, move || {
            let start = browser::now();
            dispatch.send(Action::Travel(letters));
            let was_quick = browser::now().saturating_sub(start) < LEG_MILLISECONDS;
            letters = if was_quick { letters.saturating_mul(2) } else { letters.div_ceil(2) };
        });
        || drop(clock)
    });
    let is_overdue = use_is_overdue();
    html! {
        if is_overdue {
            <div class="notice job">
                <strong>{format!("Going to letter {length}")}</strong>
                <div class="outcome">
                    <progress aria-label="Letters read" max={length.to_string()} value={letters_known.to_string()} />
                    <span class="working">{format!("{letters_known} read")}</span>
                    <Button label="Stop here" action={Move::To(Cursor::after(*letters_known))} />
                    <Button label="Cancel" action={Action::StopTravelling} />
                </div>
            </div>
        }
    }
}
