//! Checking the user's own automaton, and the user's own trees.

use crate::explorer::jobs::choices::{Choices, Choose};
use crate::explorer::stepping::Instance;
use crate::explorer::wording::in_page_terms;
use crate::explorer::{Action, Check, Status};
use crate::format::decode;
use crate::limits::Limits;
use crate::web::browser;
use crate::web::hooks::use_dispatch;
use crate::web::jobs::{Limit, Outcome};
use crate::web::widgets::{Button, FileInput, Select, TextArea, choose_file};
use std::rc::Rc;
use yew::prelude::*;

const FILE_INPUT: &str = "rival-file";

#[derive(PartialEq, Properties)]
pub struct AutomatonProps {
    pub choices: Rc<Choices>,
    /// How many automata the text has, once it has been read.
    pub count: usize,
    pub status: Status,
}

#[function_component]
pub fn MyAutomaton(AutomatonProps { choices, count, status }: &AutomatonProps) -> Html {
    let dispatch = use_dispatch();
    let check_with = {
        let dispatch = dispatch.clone();
        Callback::from(move |choice: Choose| {
            dispatch.send(choice);
            dispatch.send(Check::Candidate);
        })
    };
    let chosen = {
        let (dispatch, check_with) = (dispatch.clone(), check_with.clone());
        Callback::from(move |files| {
            let (dispatch, check_with) = (dispatch.clone(), check_with.clone());
            browser::read_files(files, move |read| match read.map(|mut files| files.pop()) {
                Ok(None) => {}
                Ok(Some((_, bytes))) => match decode(&bytes, &Limits::default()) {
                    Ok(text) => check_with.emit(Choose::Candidate(text)),
                    Err(error) => dispatch.send(Action::Notify(in_page_terms(&error))),
                },
                Err(notice) => dispatch.send(notice),
            });
        })
    };
    html! {
        <>
            <p class="hint">{"Does your program's output accept the same words as the open automaton? Paste it, in any format."}</p>
            <TextArea label="Your automaton" placeholder="HOA: v1 …" value={choices.candidate.clone()} changed={dispatch.with(Choose::Candidate)} />
            <div class="row">
                <Button class="primary" label="Check my automaton" enabled={!choices.candidate.trim().is_empty()} action={Check::Candidate} />
                <Button label="From a file" onclick={choose_file(FILE_INPUT)} />
                <FileInput id={FILE_INPUT} {chosen} />
            </div>
            if *count > 1 {
                <Select label="Which of yours" options={(1..=*count).map(|at| format!("{at} of {count}")).collect::<Vec<_>>()}
                    chosen={choices.candidate_pick.min(count - 1)} changed={check_with.reform(Choose::CandidatePick)} />
            }
            <Outcome status={status.clone()} />
            <Limit limit={choices.limit} />
        </>
    }
}

#[derive(PartialEq, Properties)]
pub struct TraceProps {
    pub instance: Rc<Instance>,
    pub trace: AttrValue,
    pub status: Status,
}

#[function_component]
pub fn MyTrace(TraceProps { instance, trace, status }: &TraceProps) -> Html {
    let (dispatch, construction) = (use_dispatch(), instance.construction());
    html! {
        <>
            <p class="hint">
                {"Paste your own trees for the word below: the first, then a line for each letter. The first is written "}
                <code>{crate::draw::caption::shortened(&construction.line(&construction.first()), 600.0)}</code>
            </p>
            <TextArea label="Your trees" value={trace} changed={dispatch.with(Choose::Trace)} />
            <div class="row">
                <Button class="primary" label="Check my trace" enabled={!trace.trim().is_empty()} action={Check::Trace} />
            </div>
            <Outcome status={status.clone()} />
        </>
    }
}
