//! The cards of the side panel: what is open and what to watch for, and the lesson.

use crate::explorer::Action;
use crate::explorer::editor::Change;
use crate::explorer::examples::{Choice, FIRST_EXAMPLE};
use crate::explorer::lessons::LESSONS;
use crate::web::ui::Ui;
use crate::web::widgets::{div, hint, nothing, select, slider, status, styled_button, text};
use yew::Html;

pub fn about(ui: &Ui) -> Html {
    if ui.tour.is_some() {
        return nothing();
    }
    let form = &ui.document.form;
    let mut parts = Vec::new();
    if let Some((choice, example)) =
        ui.example.as_ref().and_then(|choice| Some((choice, choice.example()?)))
    {
        parts.push(text("p", "", example.watch));
        parts.extend(example.sizes().map(|sizes| {
            let resize =
                ui.with(|_, n| Change::OpenExample(Choice { id: example.id.into(), n }).into());
            slider(&format!("n = {}", choice.n), [*sizes.start(), *sizes.end()], choice.n, resize)
        }));
    }
    parts.push(hint(
        &[Some(form.explain_pairs()), form.explain_split(ui.document.input())]
            .into_iter()
            .flatten()
            .collect::<Vec<_>>()
            .join(" "),
    ));
    if ui.example == Some(Choice::of(FIRST_EXAMPLE)) && ui.cursor().letters == 0 {
        parts.push(div(
            "row",
            vec![styled_button(
                "primary",
                "New here? Take the tour",
                true,
                ui.click(Action::Lesson(Some(0))),
            )],
        ));
    }
    div("card", parts)
}

pub fn lesson(ui: &Ui) -> Html {
    let Some(tour) = ui.tour else { return nothing() };
    let (lesson, number) = (tour.lesson(), tour.number);
    let titles =
        LESSONS.iter().enumerate().map(|(at, lesson)| format!("{}. {}", at + 1, lesson.title));
    let is_last = number + 1 == LESSONS.len();
    let next = ui.click(Action::Lesson((!is_last).then_some(number + 1)));
    // The buttons come first, so that they stay under the pointer from lesson to lesson.
    div(
        "card lesson",
        vec![
            div(
                "row",
                vec![
                    styled_button(
                        "",
                        "Back",
                        number > 0,
                        ui.click(Action::Lesson(Some(number.saturating_sub(1)))),
                    ),
                    select(
                        "Lesson",
                        titles.collect(),
                        number,
                        ui.with(|_, number| Action::Lesson(Some(number))),
                    ),
                    styled_button("primary", if is_last { "Finish" } else { "Next" }, true, next),
                ],
            ),
            status(
                "stack",
                vec![
                    text("h2", "", lesson.title),
                    text("p", "", lesson.text),
                    text("p", "task", lesson.task),
                ],
            ),
        ],
    )
}
