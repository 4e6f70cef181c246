//! The dialogs behind the header's buttons.

use super::browser;
use super::header::FILE_INPUT;
use super::ui::Ui;
use super::widgets::{
    button, choose_file, div, element, hint, nothing, outcome, status, styled_button, text,
    text_area,
};
use crate::explorer::bench::{Purpose, Request};
use crate::explorer::editor::Change;
use crate::explorer::examples::{Choice, EXAMPLES};
use crate::explorer::export::Figure;
use crate::explorer::{Action, Medium, in_page_terms};
use web_sys::HtmlDialogElement;
use yew::prelude::*;

#[derive(Clone, Copy, PartialEq)]
pub enum Dialog {
    Examples,
    Open,
    Share,
    Export,
    Help,
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub ui: Ui,
    pub dialog: Dialog,
    pub close: Callback<()>,
}

#[function_component]
pub fn Modal(Props { ui, dialog, close }: &Props) -> Html {
    let node = use_node_ref();
    // What was typed under Open, or the last message under Share.
    let note = use_state(String::new);
    let opened = node.clone();
    use_effect_with((), move |()| {
        _ = opened.cast::<HtmlDialogElement>().map(|dialog| dialog.show_modal())
    });
    // Closing the element itself gives the focus back to the button that opened it.
    let closed = node.clone();
    let dismiss = Callback::from(move |()| {
        closed.cast::<HtmlDialogElement>().iter().for_each(HtmlDialogElement::close)
    });
    let finish = |action: Action| {
        let (ui, dismiss) = (ui.clone(), dismiss.clone());
        Callback::from(move |_| {
            dismiss.emit(());
            ui.act(action.clone());
        })
    };
    let set_note = {
        let note = note.clone();
        Callback::from(move |text| note.set(text))
    };
    let (title, body) = match dialog {
        Dialog::Examples => ("Examples", examples(&finish)),
        Dialog::Open => ("Open an automaton", open(ui, &note, set_note, &finish)),
        Dialog::Share => ("Share", share(ui, &note, &set_note)),
        Dialog::Export => ("Export", export(ui)),
        Dialog::Help => ("Help", help()),
    };
    let outside = {
        let (node, dismiss) = (node.clone(), dismiss.clone());
        move |event: MouseEvent| {
            if event.target_dyn_into::<web_sys::Node>() == node.get() {
                dismiss.emit(());
            }
        }
    };
    html! {
        <dialog ref={node} class={(*dialog == Dialog::Examples).then_some("wide")} aria-label={title} onclose={close.reform(|_| ())} onmousedown={outside}>
            {div("sheet", vec![div("heading", vec![text("h2", "", title), button("Close", dismiss.reform(|_| ()))]), body])}
        </dialog>
    }
}

type Finish<'a> = &'a dyn Fn(Action) -> Callback<MouseEvent>;

fn examples(finish: Finish) -> Html {
    let card = |example: &crate::explorer::examples::Example| {
        html! {
            <button type="button" data-example={example.id} onclick={finish(Change::OpenExample(Choice::of(example.id)).into())}>
                {text("strong", "", example.title)}{text("span", "kind", example.kind)}{text("span", "hint", example.watch)}
            </button>
        }
    };
    div("examples", EXAMPLES.iter().map(card).collect())
}

fn open(ui: &Ui, typed: &str, type_in: Callback<String>, finish: Finish) -> Html {
    let opening = |name: &str, text: &str| {
        finish(Change::OpenText { name: name.into(), text: text.into() }.into())
    };
    let own = ui.editor.own.as_ref().filter(|own| *own != ui.text());
    div(
        "stack",
        vec![
            hint(
                "HOA, DSTAR, RABIT's BA, GOAL's GFF or plain text. You can also drop a file, or paste one, anywhere on the page.",
            ),
            div(
                "row",
                vec![
                    styled_button("primary", "Choose a file", true, choose_file(FILE_INPUT)),
                    own.map_or_else(nothing, |own| {
                        button("Reopen my last automaton", opening("Your last automaton", own))
                    }),
                ],
            ),
            text_area(
                "The automaton as text",
                "start: p\np a b -> p\np b -> q\nq b -> q\npair: G = p; B = q",
                typed,
                type_in,
            ),
            div(
                "row",
                vec![styled_button(
                    "",
                    "Open this text",
                    !typed.trim().is_empty(),
                    opening("The text", typed),
                )],
            ),
        ],
    )
}

fn share(ui: &Ui, message: &str, say: &Callback<String>) -> Html {
    let mut session = ui.session();
    let link = session.to_fragment();
    (session.screen.embed, session.screen.present) = (true, false);
    let (link, embedded) = match link.and_then(|link| Ok((link, session.to_fragment()?))) {
        Ok(fragments) => fragments,
        Err(error) => {
            return div(
                "stack",
                vec![text("p", "", &in_page_terms(&error)), div("row", vec![save_button(ui)])],
            );
        }
    };
    let source = browser::address_with(&embedded).replace('&', "&amp;").replace('"', "&quot;");
    let frame = format!(
        r#"<iframe src="{source}" title="µSTS Explorer" width="100%" height="520" style="border:1px solid #ccc"></iframe>"#
    );
    let copyable = |label: &'static str, value: String| {
        let (say, copied) = (say.clone(), value.clone());
        let copy = Callback::from(move |_| {
            let say = say.clone();
            browser::copy(&copied, move |worked| {
                say.emit(
                    if worked {
                        "Copied."
                    } else {
                        "The browser refused. Select the text and copy it."
                    }
                    .into(),
                )
            });
        });
        div(
            "row",
            vec![
                html! { <input class="grow" readonly=true aria-label={label} {value} /> },
                button("Copy", copy),
            ],
        )
    };
    div(
        "stack",
        vec![
            text(
                "p",
                "",
                "This link holds the automaton, the word, your place in it and the view. Nothing is sent to a server.",
            ),
            copyable("Link", browser::address_with(&link)),
            text("p", "", "For lecture notes, a compact frame:"),
            copyable("Frame", frame),
            status("hint", vec![message.into()]),
        ],
    )
}

pub fn save_button(ui: &Ui) -> Html {
    let ui = ui.clone();
    button(
        "Save to a file",
        Callback::from(move |_| {
            if browser::save_text(&format!("automaton.{}", ui.document.extension()), ui.text())
                .is_err()
            {
                ui.act(Action::Notify("The browser could not save the file.".into()));
            }
        }),
    )
}

fn export(ui: &Ui) -> Html {
    let row = |(title, figure): (&str, Figure)| {
        let cell = |medium: Medium| {
            let onclick = ui.click(Request::Export(figure, medium));
            html! { <button type="button" aria-label={format!("{title} as {}", medium.title())} {onclick}>{medium.title()}</button> }
        };
        div(
            "row",
            [text("span", "grow", title)]
                .into_iter()
                .chain([Medium::Svg, Medium::Png, Medium::Tikz].map(cell))
                .collect(),
        )
    };
    let figures = [
        ("The tree", Figure::Tree),
        ("The ITS", Figure::Its),
        ("The input automaton", Figure::Input),
        ("Every tree along the word", Figure::Strip),
    ];
    let rest = [
        div("row", vec![text("span", "grow", "The input as text"), save_button(ui)]),
        hint("The deterministic automaton is downloaded from the Automaton view."),
        outcome(ui, Purpose::Download),
        text("p", "complaint", ui.notice.as_deref().unwrap_or_default()),
    ];
    div("stack", figures.map(row).into_iter().chain(rest).collect())
}

fn help() -> Html {
    const KEYS: [(&str, &str); 8] = [
        ("a letter, or 1 to 9", "Read that letter, or the one on that button"),
        ("→  ←", "Step forward and back. A clicker's PageDown and PageUp do the same."),
        ("Home  End", "Restart; go to the end of the word or of its loop"),
        ("Space", "Play and pause"),
        ("(  )", "Start and close the cycle of an infinite word"),
        ("Tab, Enter", "Reach and select a node, a state or a path"),
        ("Shift + arrows", "Pan the drawing that has the focus"),
        ("Esc", "Stop presenting"),
    ];
    let keys =
        KEYS.iter().flat_map(|(key, meaning)| [text("dt", "", key), text("dd", "", meaning)]);
    div(
        "stack",
        vec![
            text(
                "p",
                "",
                "A nondeterministic automaton on infinite words has many runs on one word. The tree keeps track of all of them, so that the trees are the states of a deterministic automaton. The Tour explains it from the start.",
            ),
            element("dl", "facts", keys.collect()),
            hint(
                "The construction is from Yang Cai and Ting Zhang, “Can Nondeterminism Help Complementation?”, GandALF 2012, with the corrections listed under Debug.",
            ),
        ],
    )
}
