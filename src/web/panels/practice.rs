//! A question on the next step, and then its answer.

use crate::automaton::Set;
use crate::explorer::Action;
use crate::explorer::practice::Drill;
use crate::web::ui::Ui;
use crate::web::widgets::{div, group, hint, nothing, status, styled_button, text, toggle};
use yew::Html;

pub fn practice(ui: &Ui) -> Vec<Html> {
    let practice = &ui.practice;
    let drill = |drill| ui.click(Action::Drill(drill));
    let score = if practice.answered == 0 {
        nothing()
    } else {
        hint(&format!("{} of {} right", practice.answered_right, practice.answered))
    };
    let mut parts = vec![
        hint("Predict where a state goes, which nodes turn green, or a new name."),
        nothing(),
        nothing(),
    ];
    let mut next = styled_button("primary", "Ask me", true, drill(Drill::Ask));
    if let Some(question) = &practice.question {
        let choice = |(at, choice): (usize, &String)| {
            let label = if practice.checked && question.right.contains(at) {
                format!("✓ {choice}")
            } else {
                choice.clone()
            };
            toggle(&label, practice.chosen.contains(at), drill(Drill::Choose(at)))
        };
        let judgement = if practice.chosen == question.right { "Right. " } else { "Not quite. " };
        parts = vec![
            text("p", "prompt", &question.prompt),
            group("choices", "Choices", question.choices.iter().enumerate().map(choice).collect()),
            status(
                "",
                if practice.checked {
                    vec![text("strong", "", judgement), question.explanation.as_str().into()]
                } else {
                    Vec::new()
                },
            ),
        ];
        next = match practice.checked {
            true => styled_button("primary", "Next question", true, drill(Drill::Ask)),
            false => styled_button(
                "primary",
                "Check",
                question.several || !practice.chosen.is_empty(),
                drill(Drill::Check),
            ),
        };
    }
    parts.push(div("row", vec![next, score]));
    parts
}
