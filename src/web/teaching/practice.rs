//! The Practice tab: a question and its answer, or the task of building a tree and what is wrong with it.

use crate::explorer::teaching::attempt::{Attempt, Status, Work};
use crate::explorer::teaching::exercise::Due;
use crate::explorer::teaching::practice::{Drill, Posed, Practice};
use crate::explorer::teaching::questions::Form;
use crate::web::hooks::{Dispatch, use_dispatch};
use crate::web::widgets::{Button, Field, prose};
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub practice: Rc<Practice>,
    /// What a state of the construction is called.
    pub noun: &'static str,
}

#[function_component]
pub fn PracticePanel(Props { practice, noun }: &Props) -> Html {
    let (dispatch, due) = (use_dispatch(), practice.exercise.map(|exercise| exercise.due()));
    // With a key for each, no button of one task is reused for another's, with the focus on it.
    let (key, body) = match (&practice.attempt, &practice.posed) {
        (Some(attempt), _) => ("building", building(attempt, due)),
        (None, Some(posed)) => ("asking", asking(&dispatch, posed, due.is_some())),
        (None, None) => ("choosing", choosing(practice, noun, due)),
    };
    let has_task = practice.attempt.is_some() || practice.posed.is_some();
    let (label, way_out) = match due {
        Some(Due::Nothing) => ("Show the answers", Some(Drill::EndExercise)),
        _ if has_task => ("Stop", Some(Drill::Stop)),
        Some(_) => ("End the exercise, and show the answers", Some(Drill::EndExercise)),
        None => ("Back to my word", practice.detour.as_ref().map(|_| Drill::Stop)),
    };
    html! {
        <>
            <div {key} class="stack">{body}</div>
            <div key={label} class="stack">
                <div role="status">
                    if due == Some(Due::Nothing) {
                        <p class="report right"><strong>{"The exercise is finished."}</strong></p>
                    }
                </div>
                <div class="row">
                    if let Some(score) = practice.score.in_words() {
                        <span class="hint grow">{score}</span>
                    }
                    if let Some(way_out) = way_out {
                        <Button {label} class={classes!((due == Some(Due::Nothing)).then_some("primary"))} action={way_out} />
                    }
                </div>
            </div>
        </>
    }
}

/// The tasks that can be begun.
fn choosing(practice: &Practice, noun: &str, due: Option<Due>) -> Html {
    let resume = practice.set_aside.as_ref().map(|attempt| {
        let phase = attempt.phase.map(|phase| format!(", phase {}", phase + 1)).unwrap_or_default();
        let label = format!("Go on with letter {}{phase}", attempt.goal.cursor.letters);
        html! { <div class="row"><Button class="primary" {label} action={Drill::Resume} /></div> }
    });
    let is_the_thing_to_do = resume.is_none() && due != Some(Due::Verdict);
    let build = html! {
        <>
            <h3>{format!("Build the next {noun}")}</h3>
            <div class="row">
                <Button class={classes!(is_the_thing_to_do.then_some("primary"))} label="Phase by phase" action={Drill::Build { by_phase: true }} />
                <Button label="At once" action={Drill::Build { by_phase: false }} />
            </div>
        </>
    };
    match due {
        Some(Due::Tree) => html! {
            <>
                <p class="prompt">{format!("An exercise: build each {noun} along the word. An infinite word then gets its verdict.")}</p>
                {resume.unwrap_or(build)}
            </>
        },
        Some(Due::Verdict) => html! {
            <>
                <p class="prompt">{"You have built enough to give the verdict."}</p>
                <div class="row"><Button class="primary" label="Give the verdict" action={Drill::AskVerdict} /></div>
                {resume.unwrap_or(build)}
            </>
        },
        Some(Due::Nothing) => Html::default(),
        None => html! {
            <>
                {for resume}
                {build}
                <h3>{"Answer questions"}</h3>
                <p class="hint">{"On single steps and on whole words. Each answer is checked by running the construction."}</p>
                <div class="row"><Button label="Ask me" action={Drill::Ask} /></div>
            </>
        },
    }
}

fn asking(dispatch: &Dispatch, posed: &Posed, is_exercise: bool) -> Html {
    let question = &posed.question;
    let is_checked = posed.judgement.is_some();
    let choice = |(at, choice): (usize, &String)| {
        let label = if is_checked && question.right.contains(&at) {
            format!("✓ {choice}")
        } else {
            choice.clone()
        };
        html! { <Button {label} pressed={posed.chosen.contains(&at)} action={Drill::Choose(at)} /> }
    };
    let is_word = question.form == Form::FoolingWord;
    let is_ready = if is_word {
        !posed.typed.trim().is_empty()
    } else {
        question.form == Form::SeveralChoices || !posed.chosen.is_empty()
    };
    html! {
        <>
            <p class="prompt">{&question.prompt}</p>
            if is_word {
                <Field label="Your word" value={posed.typed.clone()} changed={dispatch.with(Drill::Type)} placeholder="such as a (b a)^w" />
            } else {
                <div class="choices" role="group" aria-label="Choices">{for question.choices.iter().enumerate().map(choice)}</div>
            }
            <div role="status">
                if let Some(is_right) = posed.judgement {
                    <strong>{if is_right { "Right. " } else if is_word { "" } else { "Not quite. " }}</strong>
                    {if is_right && is_word { "The sets meet F again and again, each time by another run." } else { &question.explanation }}
                } else {
                    {prose(&posed.objection)}
                }
            </div>
            <div class="row">
                if !is_checked {
                    <Button class="primary" label="Check" enabled={is_ready} action={Work::Check} />
                    if is_word {
                        <Button label="Show one" action={Work::Reveal} />
                    }
                } else if !is_exercise {
                    <Button class="primary" label="Next question" action={Drill::Ask} />
                }
            </div>
        </>
    }
}

fn building(attempt: &Attempt, due: Option<Due>) -> Html {
    let (goal, terms) = (&attempt.goal, attempt.goal.instance.terms());
    let letter = goal
        .last_letter()
        .map(|letter| goal.instance.letters().caption(letter))
        .unwrap_or_default();
    let title = |phase: usize| {
        format!("Phase {} of {}, {}", phase + 1, terms.phases.len(), terms.phases[phase].title)
    };
    let task = attempt
        .phase
        .map_or(format!("Make the {} that follows.", terms.noun), |phase| title(phase) + ".");
    let verdict = if attempt.has_changed_since_the_check() {
        "At the last check it broke"
    } else {
        "Not yet: it breaks"
    };
    let next = match (attempt.next_phase(), due) {
        (Some(_), _) => "Next phase",
        (None, None | Some(Due::Tree)) => "Next letter",
        (None, Some(Due::Verdict | Due::Nothing)) => "Go on",
    };
    let judgement = match &attempt.status {
        Status::Open => Html::default(),
        Status::Right => html! { <p class="report right"><strong>{"Right."}</strong></p> },
        Status::Revealed => html! { <p class="report">{"This is the solution."}</p> },
        Status::Wrong(broken, has_hint) => html! {
            <div class="report wrong stack">
                <p><strong>{format!("{verdict} the rule of {}. ", terms.phases[broken.phase].title)}</strong>{&broken.fault}</p>
                if *has_hint {
                    <p>{"Hint: "}{&broken.hint}</p>
                }
            </div>
        },
    };
    html! {
        <>
            <p class="prompt">{format!("Letter {} is {letter}. {task}", goal.cursor.letters)}</p>
            if let Some(phase) = attempt.phase {
                <p>{terms.phases[phase].rule}{" "}<span class="hint">{"If nothing changes, just check."}</span></p>
            }
            <div role="status">{judgement}</div>
            <div class="row">
                if attempt.is_over() {
                    <Button class="primary" label={next} action={Drill::Continue} />
                } else {
                    <Button class="primary" label="Check" action={Work::Check} />
                    if matches!(attempt.status, Status::Wrong(_, false)) {
                        <Button label="Hint" action={Work::Hint} />
                    }
                    <Button label="Undo" action={Drill::Undo} />
                    <Button label="Start over" action={Drill::StartOver} />
                    <Button label="Show the solution" action={Work::Reveal} />
                }
            </div>
        </>
    }
}
