//! The dialog that is open, with its part of the state.

use super::help::Help;
use super::side::Shown;
use crate::explorer::jobs::job::Purpose;
use crate::web::document::{Examples, Export, Open, Share};
use crate::web::hooks::Dialog;
use crate::web::stepping::FullInput;
use crate::web::widgets::Modal;
use std::rc::Rc;
use yew::prelude::*;

pub fn dialog(shown: &Shown) -> Html {
    let (Some(dialog), explorer) = (shown.dialog, shown.explorer) else { return Html::default() };
    let (title, body) = match dialog {
        Dialog::Examples => ("Examples", html! { <Examples /> }),
        Dialog::Open => {
            ("Open", html! { <Open formula={shown.formula()} shelf={shown.shelf.clone()} /> })
        }
        Dialog::Share => (
            "Share",
            html! { <Share session={Rc::new(explorer.session())} exercise={Rc::new(explorer.session_as_exercise())} /> },
        ),
        Dialog::Export => (
            "Export",
            html! {
                <Export text={Rc::clone(explorer.editor.now.text())} has_its={explorer.instance().terms().has_spines}
                    hides_answers={explorer.practice.hides_answers()} status={explorer.status(Purpose::Download)}
                    has_two_sides={explorer.compared.frame.is_some()} complaint={explorer.notice.clone()} />
            },
        ),
        Dialog::Help => ("Help", html! { <Help /> }),
        Dialog::Input => {
            ("The input", html! { <FullInput instance={Rc::clone(explorer.instance())} /> })
        }
    };
    let wide = matches!(dialog, Dialog::Examples | Dialog::Open | Dialog::Input);
    html! { <Modal key={title} {title} {wide}>{body}</Modal> }
}
