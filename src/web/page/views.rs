//! The middle of the screen for each view, and the bar under it.

use super::side::{Shown, side};
use crate::explorer::jobs::job::Purpose;
use crate::explorer::screen::{Panel, View};
use crate::explorer::teaching::lesson::Stage;
use crate::explorer::{Explorer, Status};
use crate::web::debugging::{CandidateGraph, Reading, TheirTree};
use crate::web::document::{Drawing, Memberships, Source};
use crate::web::jobs::WholeAutomaton;
use crate::web::stepping::{
    Column, Controls, Input, Judge, MethodMenu, Role, Runs, Transport, TreePanel,
};
use crate::web::teaching::{Bounds, Builder, Renaming, TwinTrees};
use std::rc::Rc;
use yew::prelude::*;

pub fn view(shown: &Shown) -> Html {
    let explorer = shown.explorer;
    let (class, content) = match (explorer.screen.view, explorer.stage(), explorer.tour) {
        (_, Stage::Renaming, Some(tour)) => ("staged", html! { <Renaming {tour} /> }),
        (_, Stage::Twins(words), _) => {
            ("staged", html! { <TwinTrees frame={Rc::clone(explorer.frame())} {words} /> })
        }
        (_, Stage::Bounds, _) => ("staged", html! { <Bounds /> }),
        (_, Stage::Runs, _) => ("step runs-alone", step(explorer)),
        (View::Step, ..) => ("step", step(explorer)),
        (View::Compare, ..) => ("compare", compare(explorer)),
        (View::Automaton, ..) => ("automaton", automaton(shown)),
        (View::Debug, ..) => ("debug", debug(explorer)),
        (View::Edit, ..) => ("edit", edit(explorer)),
    };
    // The side lasts from view to view, so the focus stays on a lesson's buttons. The welcome comes
    // first for the keyboard, which would otherwise reach it only after every node and dot.
    let mut parts = vec![html! { <div key="stage" class="stage">{content}</div> }];
    let at = if explorer.screen.welcome { 0 } else { 1 };
    parts.splice(at..at, side(shown));
    html! { <main class={classes!(class, explorer.tour.map(|_| "touring"))}>{for parts}</main> }
}

fn shows_runs(explorer: &Explorer) -> bool {
    let screen = &explorer.screen;
    screen.view == View::Step
        && !(screen.present && screen.hides_runs)
        && explorer.practice.attempt.is_none()
}

pub fn footer(explorer: &Explorer) -> Html {
    match explorer.stage() {
        Stage::Twins(_) | Stage::Bounds => Html::default(),
        Stage::Renaming => {
            html! { <footer><div class="controls alone"><Transport /></div></footer> }
        }
        Stage::Explorer | Stage::Runs => {
            let practice = &explorer.practice;
            // While a tree is built, the tape is at the letter in question.
            let tape = practice.attempt.as_ref().map_or(explorer.frame(), |attempt| &attempt.goal);
            let has_stopped = matches!(explorer.status(Purpose::Verdict), Status::Reported { .. });
            let judging = has_stopped.then(|| explorer.missing_verdict()).flatten();
            html! {
                <Controls player={explorer.player.clone()} tape={(!shows_runs(explorer)).then(|| Rc::clone(tape))}
                    hides_answers={practice.hides_answers()} hides_verdict={practice.hides_verdict()} judge={judge(explorer)}
                    {judging} />
            }
        }
    }
}

fn judge(explorer: &Explorer) -> Judge {
    if explorer.screen.view == View::Automaton {
        let accepts =
            explorer.excerpt().and_then(|excerpt| Some(excerpt.lasso.as_ref()?.is_accepted));
        Judge::Automaton { accepts, is_complement: explorer.jobs.choices.build.complement }
    } else if explorer.stage() == Stage::Runs {
        Judge::Nobody
    } else {
        Judge::Construction
    }
}

fn input(explorer: &Explorer) -> Html {
    let looks_ahead = explorer.screen.view == View::Step && explorer.practice.attempt.is_some();
    html! { <Input frame={Rc::clone(explorer.frame())} is_wide={explorer.screen.wide_input} {looks_ahead} /> }
}

fn step(explorer: &Explorer) -> Html {
    let (frame, is_alone) = (explorer.frame(), explorer.stage() == Stage::Runs);
    html! {
        <>
            {input(explorer)}
            if let Some(attempt) = explorer.practice.attempt.clone() {
                <Builder {attempt} />
            } else if !is_alone {
                <TreePanel frame={Rc::clone(frame)} choices={explorer.tree_choices()} refuting={explorer.status(Purpose::WrongWord)} />
            }
            if shows_runs(explorer) {
                <Runs frame={Rc::clone(frame)} choices={explorer.runs_choices()} {is_alone} />
            }
        </>
    }
}

fn compare(explorer: &Explorer) -> Html {
    let (own, choices) = (explorer.frame(), explorer.tree_choices());
    html! {
        <>
            if let Some(frame) = explorer.compared.frame.clone() {
                <Column {frame} partner={Some(Rc::clone(own))} choices={choices.clone()} role={Role::Compared} />
            } else {
                <section class="hero"><MethodMenu method={explorer.screen.compared} is_compared=true /></section>
            }
            <Column frame={Rc::clone(own)} partner={explorer.compared.frame.clone()} {choices} role={Role::Own} />
        </>
    }
}

fn automaton(shown: &Shown) -> Html {
    let (explorer, jobs, method) =
        (shown.explorer, &shown.explorer.jobs, shown.explorer.instance().method);
    html! {
        <WholeAutomaton menu={html! { <MethodMenu {method} /> }} kind={method.kind} build={jobs.choices.build} limit={jobs.choices.limit}
            style={explorer.screen.state_style} summary={explorer.summary().cloned()} excerpt={explorer.excerpt()}
            pointed={(explorer.panel() == Panel::Pairs).then_some(shown.pointed_pair)}
            building={explorer.status(if explorer.summary().is_some() { Purpose::Excerpt } else { Purpose::Automaton })} />
    }
}

fn debug(explorer: &Explorer) -> Html {
    let (own, panel) = (explorer.frame(), explorer.panel());
    let reading = |title: &'static str, frame: &Rc<_>, role, partner: Option<&Rc<_>>| {
        let menu = partner.is_none().then(|| html! { <MethodMenu method={own.instance.method} /> });
        html! {
            <Reading {title} heading={menu.unwrap_or_default()} frame={Rc::clone(frame)} choices={explorer.tree_choices()}
                {role} partner={partner.cloned()} />
        }
    };
    let ours = || reading("Our tree", own, Role::Own, None);
    let readings = match (explorer.candidate(), explorer.their_tree(), &explorer.compared.frame) {
        (Some(candidate), ..) if panel == Panel::MyAutomaton => html! {
            <>{ours()}<CandidateGraph candidate={Rc::clone(candidate)} frame={Rc::clone(own)} their_word={explorer.their_word().map(String::from)} /></>
        },
        (_, Some(wrong), _) if panel == Panel::MyTrace => html! {
            <>{ours()}<TheirTree frame={Rc::clone(own)} trees={Rc::clone(&wrong.theirs)} /></>
        },
        (.., Some(corrected)) => html! {
            <>{reading("As printed", own, Role::Own, Some(corrected))}{reading("Corrected", corrected, Role::Compared, Some(own))}</>
        },
        _ => ours(),
    };
    html! { <>{input(explorer)}<div class="readings">{readings}</div></> }
}

fn edit(explorer: &Explorer) -> Html {
    let editor = &explorer.editor;
    html! {
        <>
            <Source version={Rc::clone(&editor.now)} can_undo={editor.can_undo()} can_redo={editor.can_redo()} />
            <section class="hero" aria-label="Drawing">
                <Drawing version={Rc::clone(&editor.now)} filling={editor.filling().cloned()} complaint={editor.complaint.clone()} />
                <Memberships document={Rc::clone(explorer.document())} filling={editor.filling().cloned()} />
            </section>
        </>
    }
}
