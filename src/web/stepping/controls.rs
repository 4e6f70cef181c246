//! The bar at the bottom: the word and its verdict, the letters, and the transport.

use super::keypad::Keys;
use super::verdict::{Judge, VerdictLine};
use super::word::{Tape, WordField};
use crate::explorer::Action;
use crate::explorer::jobs::job::Task;
use crate::explorer::stepping::player::{Move, Pace, Player};
use crate::explorer::stepping::{Frame, Grain};
use crate::web::hooks::use_dispatch;
use crate::web::widgets::{Button, Slider};
use std::rc::Rc;
use yew::prelude::*;

const SPEEDS: [u32; 5] = [3, 5, 8, 15, 40];

#[derive(PartialEq, Properties)]
pub struct Props {
    pub player: Player,
    /// Where the tape stands, unless the runs picture shows the word.
    pub tape: Option<Rc<Frame>>,
    pub hides_answers: bool,
    pub hides_verdict: bool,
    pub judge: Judge,
    /// The job for the verdict, if that was stopped.
    pub judging: Option<Task>,
}

#[function_component]
pub fn Controls(
    Props { player, tape, hides_answers, hides_verdict, judge, judging }: &Props,
) -> Html {
    let Player { frame, draft, cycle_is_open, pace, .. } = player;
    let (instance, cycle_is_open) = (&frame.instance, *cycle_is_open);
    html! {
        <footer>
            <div class="wording">
                <WordField instance={Rc::clone(instance)} word={Rc::clone(&frame.word)} draft={draft.clone()} />
                if !hides_answers {
                    <div class="suggest" role="group" aria-label="Suggest a word">
                        <span class="hint">{"Suggest"}</span>
                        <Button label="accepted" action={Task::Suggest { accepted: true }} />
                        <Button label="rejected" action={Task::Suggest { accepted: false }} />
                    </div>
                }
                <VerdictLine verdict={frame.verdict().cloned()} error={draft.as_ref().map(|draft| draft.error.clone())}
                    {cycle_is_open} is_hidden={*hides_verdict} has_letters={frame.word.written_len() > 0} judge={*judge}
                    judging={judging.clone()} />
            </div>
            <div class="controls">
                <Keys instance={Rc::clone(instance)} keypad={frame.keypad()} next={frame.next_letter().cloned()} {cycle_is_open} />
                if let Some(frame) = tape {
                    <Tape frame={Rc::clone(frame)} {cycle_is_open} />
                }
                <Transport playing={pace.playing} />
                <PaceDrawer pace={*pace} />
            </div>
        </footer>
    }
}

#[derive(PartialEq, Properties)]
pub struct TransportProps {
    #[prop_or_default]
    pub playing: bool,
}

#[function_component]
pub fn Transport(TransportProps { playing }: &TransportProps) -> Html {
    let (play, icon) =
        if *playing { ("Pause", "M4 3h3v10H4zm5 0h3v10H9z") } else { ("Play", "M4 2l10 6-10 6z") };
    html! {
        <div class="transport" role="group" aria-label="Move in the word">
            <Button class="far" label="Restart" icon="M3 3h2v10H3zm9 0l1.4 1.4L9.8 8l3.6 3.6L12 13 7 8z" action={Move::Restart} />
            <Button label="Step back" icon="M7 3l1.4 1.4L5.8 7H14v2H5.8l2.6 2.6L7 13 2 8z" action={Move::Back} />
            <Button class="primary" label="Step forward" icon="M9 3L7.6 4.4 10.2 7H2v2h8.2l-2.6 2.6L9 13l5-5z" action={Move::Forward} />
            <Button class="far" label="Go to the end" icon="M11 3h2v10h-2zM4 3L2.6 4.4 6.2 8l-3.6 3.6L4 13l5-5z" action={Move::ToEnd} />
            <Button class="far" label={play} {icon} action={Move::TogglePlay} />
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct PaceProps {
    pace: Pace,
}

#[function_component]
fn PaceDrawer(PaceProps { pace }: &PaceProps) -> Html {
    const GRAINS: [(&str, Grain); 3] =
        [("Letter", Grain::Letter), ("Phase", Grain::Phase), ("Event", Grain::Event)];
    let grain = |(label, grain): (&'static str, Grain)| html! { <Button {label} pressed={pace.grain == grain} action={Action::SetGrain(grain)} /> };
    let value = SPEEDS.iter().position(|&speed| speed == pace.speed).unwrap_or(0);
    let changed = use_dispatch().with(|at: usize| Action::SetSpeed(SPEEDS[at]));
    html! {
        <details class="drawer pace">
            <summary>{"By "}{GRAINS[pace.grain as usize].0.to_ascii_lowercase()}</summary>
            <div class="popover">
                <div class="segmented" role="group" aria-label="Step by">{for GRAINS.map(grain)}</div>
                <Slider label="Speed" range={[0, SPEEDS.len() - 1]} {value} {changed} />
            </div>
        </details>
    }
}
