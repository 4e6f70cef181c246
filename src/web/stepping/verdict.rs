//! The verdict on the word, or why there is none.

use crate::error::Error;
use crate::explorer::jobs::job::Task;
use crate::explorer::stepping::verdict::Verdict;
use crate::explorer::wording::in_page_terms;
use crate::web::widgets::{Button, prose};
use std::rc::Rc;
use yew::prelude::*;

pub fn badge(by: &str, accepted: Option<bool>) -> Html {
    let word =
        accepted.map_or("Undecided", |accepted| if accepted { "Accepted" } else { "Rejected" });
    html! { <strong class={classes!("badge", (accepted == Some(true)).then_some("accepted"))}>{word}{by}</strong> }
}

/// Whose verdict stands beside the input's.
#[derive(Clone, Copy, PartialEq)]
pub enum Judge {
    /// The one that is being stepped.
    Construction,
    /// In the first lessons no construction has been met, so the input alone speaks.
    Nobody,
    /// The whole automaton, whose own reason stands under its picture. It may not have answered yet.
    Automaton { accepts: Option<bool>, is_complement: bool },
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub verdict: Option<Rc<Verdict>>,
    /// What is wrong with the word as it is typed.
    pub error: Option<Error>,
    pub cycle_is_open: bool,
    pub is_hidden: bool,
    /// Whether the last word that could be read has any.
    pub has_letters: bool,
    pub judge: Judge,
    /// The job for the verdict, if that was stopped.
    pub judging: Option<Task>,
}

#[function_component]
pub fn VerdictLine(
    Props { verdict, error, cycle_is_open, is_hidden, has_letters, judge, judging }: &Props,
) -> Html {
    let hint = |text: &'static str| html! { <span class="hint">{text}</span> };
    let content = match (error, verdict) {
        (Some(error), _) => {
            let complaint = in_page_terms(error).replacen("Line 1, column", "Column", 1);
            html! {
                <span>
                    <span class="complaint">{prose(&complaint)}</span>
                    if *has_letters {
                        {hint(" The last word that could be read is still shown.")}
                    }
                </span>
            }
        }
        (_, None) if *cycle_is_open => hint("Press the letters that repeat, then close the cycle."),
        (_, None) if *is_hidden => hint("A finite word has no verdict."),
        (_, None) => hint("A finite word has no verdict. Press Start cycle."),
        _ if *is_hidden => hint("The verdict is hidden while you practise."),
        (_, Some(verdict)) if verdict.is_awaited() => match judging.clone() {
            Some(task) => html! { <Button label="Work out the verdict" action={task} /> },
            None => hint("Working out the verdict…"),
        },
        (_, Some(verdict)) => judgement(verdict, *judge),
    };
    html! { <div class="verdict" role="status">{content}</div> }
}

fn judgement(verdict: &Verdict, judge: Judge) -> Html {
    let by_the_input = || badge(" by the input", verdict.input_accepts());
    match judge {
        Judge::Nobody => html! {
            <>
                {badge("", verdict.input_accepts())}
                <span class="reason">{if verdict.accepting_run().is_some() { "Some run is accepting." } else { "No run is accepting." }}</span>
            </>
        },
        Judge::Automaton { accepts, is_complement } => {
            let expected = verdict.input_accepts().map(|input| input != is_complement);
            let is_wrong = accepts.zip(expected).is_some_and(|(own, expected)| own != expected);
            html! {
                <>
                    if accepts.is_some() && (is_complement || is_wrong) {
                        {badge(if is_complement { " by the complement" } else { " here" }, accepts)}
                    }
                    {by_the_input()}
                    <span class="reason">
                        if is_wrong {
                            <strong>{"This automaton is wrong on this word. "}</strong>
                        }
                        {verdict.about_formula()}
                    </span>
                </>
            }
        }
        Judge::Construction if verdict.is_wrong() => html! {
            <>
                {badge(" here", verdict.accepted())}
                {by_the_input()}
                <span class="reason"><strong>{"Wrong: the input says otherwise. "}</strong>{verdict.reason()}</span>
            </>
        },
        Judge::Construction => {
            html! { <>{badge("", verdict.accepted())}<span class="reason">{verdict.reason()}</span></> }
        }
    }
}
