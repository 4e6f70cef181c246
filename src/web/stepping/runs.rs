//! The word, the runs and the timeline as one figure, and the three questions that it answers.

use crate::explorer::Action;
use crate::explorer::screen::Why;
use crate::explorer::stepping::Frame;
use crate::explorer::stepping::runs::{RunsChoices, with_runs_figure};
use crate::explorer::wording::in_page_terms;
use crate::web::hooks::{use_dispatch, use_room, use_scrolled};
use crate::web::scene::FixedScene;
use crate::web::widgets::Button;
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub frame: Rc<Frame>,
    pub choices: RunsChoices,
    /// The tour shows the runs before there are trees to speak of.
    #[prop_or_default]
    pub is_alone: bool,
}

#[function_component]
pub fn Runs(Props { frame, choices, is_alone }: &Props) -> Html {
    let (node, dispatch) = (use_node_ref(), use_dispatch());
    let room = use_room(&node);
    let (in_view, onscroll) = use_scrolled(room);
    let width = room.map(|room| room.width_beside_scroll_bar());
    let picked = use_memo((), |()| dispatch.with(Action::Pick));
    let drawn = width.map(|width| {
        with_runs_figure(frame, choices, width, |figure, sentence| {
            (figure.parts(in_view), sentence.to_string(), figure.legend())
        })
    });
    let (parts, sentence, legend) = match drawn {
        None => Default::default(),
        Some(Err(error)) => (None, in_page_terms(&error), String::new()),
        Some(Ok((parts, sentence, legend))) => (Some(parts.map(Rc::new)), sentence, legend),
    };
    let part = |number: usize, label| {
        let scene = parts.as_ref().map(|parts| Rc::clone(&parts[number]));
        scene
            .map(|scene| html! { <FixedScene {scene} {label} picked={&*picked} /> })
            .unwrap_or_default()
    };
    let is_roomy =
        frame.instance.captions.len() <= 4 && (*is_alone || !frame.instance.terms().has_spines);
    let is_rejected = frame.verdict().is_some_and(|verdict| verdict.input_accepts() == Some(false));
    html! {
        <section class={classes!("runs", is_roomy.then_some("roomy"))} aria-label="Runs" data-runs="">
            <div class="figure" ref={node}>
                {part(0, "The word")}
                <div class="scroller" role="group" aria-label="The runs and the names" tabindex="0" {onscroll}>
                    {part(1, "The runs")}
                    if !is_alone {
                        {part(2, "The timeline")}
                    }
                </div>
            </div>
            <div class="asking">
                if sentence.is_empty() {
                    <p class="hint grow legend-line">{legend}</p>
                } else {
                    <p class="grow answer" role="status">{sentence}</p>
                }
                if !choices.hides_answers && !is_alone {
                    <Questions asked={choices.focus.why} {is_rejected} />
                }
            </div>
        </section>
    }
}

#[derive(PartialEq, Properties)]
struct QuestionsProps {
    asked: Option<Why>,
    is_rejected: bool,
}

#[function_component]
fn Questions(&QuestionsProps { asked, is_rejected }: &QuestionsProps) -> Html {
    let question = |(label, why): (&'static str, Why)| {
        let pressed = asked == Some(why);
        let enabled = pressed || why != Why::Rejected || is_rejected;
        html! { <Button {label} {pressed} {enabled} action={Action::Ask((!pressed).then_some(why))} /> }
    };
    let questions = [
        ("Why green?", Why::Green),
        ("Follow a run", Why::Follow),
        ("Why rejected?", Why::Rejected),
    ];
    html! { <div class="segmented" role="group" aria-label="Ask the runs">{for questions.map(question)}</div> }
}
