//! The card of the current lesson.

use crate::explorer::teaching::lessons::LESSONS;
use crate::explorer::{Action, Opening};
use crate::web::hooks::use_dispatch;
use crate::web::widgets::{Button, Select};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub number: usize,
    pub has_its_word: bool,
}

#[function_component]
pub fn LessonCard(&Props { number, has_its_word }: &Props) -> Html {
    let (dispatch, lesson) = (use_dispatch(), &LESSONS[number]);
    let options: Vec<String> =
        (1..).zip(&LESSONS).map(|(at, lesson)| format!("{at}. {}", lesson.title)).collect();
    let groups: Vec<&'static str> = LESSONS.iter().map(|lesson| lesson.chapter).collect();
    let chapter = groups[..=number].chunk_by(|one, other| one == other).count();
    let is_last = number + 1 == LESSONS.len();
    let next = if is_last { Action::LeaveTour } else { Opening::Lesson(number + 1).into() };
    // The buttons come first, so that they stay under the pointer from lesson to lesson.
    html! {
        <div class="card lesson">
            <div class="row">
                <Button label="Back" enabled={number > 0} action={Opening::Lesson(number.saturating_sub(1))} />
                <Select label="Lesson" hides_label=true {options} {groups} chosen={number} changed={dispatch.with(Opening::Lesson)} />
                <Button class="primary" label={if is_last { "Finish" } else { "Next" }} action={next} />
            </div>
            <div key={number} class="stack scroller" role="status" tabindex="0">
                <p class="hint chapter">{format!("Chapter {chapter}: {}", lesson.chapter)}</p>
                <h2>{lesson.title}</h2>
                {for lesson.text.lines().map(|paragraph| html! { <p>{paragraph}</p> })}
            </div>
            if has_its_word {
                <p class="task">{lesson.task}</p>
            } else {
                <p class="task">
                    {"The lesson speaks of another word. "}
                    <Button label="Back to its word" action={Opening::Lesson(number)} />
                </p>
            }
        </div>
    }
}
