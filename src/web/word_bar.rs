//! The bar at the bottom: the word and its verdict, the letters, and the transport.

use super::ui::Ui;
use super::widgets::{
    button, div, element, group, icon_button, nothing, outcome, slider, status, text, toggle,
};
use super::word_field::{Propositions, WordField};
use crate::draw::scene::text_width;
use crate::explorer::bench::{Purpose, Request};
use crate::explorer::job::Task;
use crate::explorer::letters::Key;
use crate::explorer::player::Move;
use crate::explorer::tour::Stage;
use crate::explorer::{Action, Cursor, Grain, in_page_terms};
use yew::prelude::*;

/// The room for the letters of the tape, at the ordinary size of text.
const TAPE_WIDTH: f32 = 290.0;
const SPEEDS: [u32; 5] = [3, 5, 8, 15, 40];

pub fn word_bar(ui: &Ui) -> Html {
    match ui.stage() {
        Stage::Explorer => {}
        Stage::Renaming => {
            return element("footer", "", vec![div("controls alone", vec![transport(ui)])]);
        }
        Stage::Bounds => return nothing(),
    }
    let suggest =
        |label, accepted| button(label, ui.click(Request::Start(Task::Suggest { accepted })));
    let speed = SPEEDS.iter().position(|&speed| speed == ui.player.speed).unwrap_or(0);
    element(
        "footer",
        "",
        vec![
            div(
                "wording",
                vec![
                    html! { <WordField ui={ui.clone()} /> },
                    group(
                        "suggest",
                        "Suggest a word",
                        vec![
                            text("span", "hint", "Suggest"),
                            suggest("accepted", true),
                            suggest("rejected", false),
                        ],
                    ),
                    if ui.bench.busy_with(Purpose::Suggestion).is_some() {
                        outcome(ui, Purpose::Suggestion)
                    } else {
                        verdict(ui)
                    },
                ],
            ),
            div(
                "controls",
                vec![
                    keypad(ui),
                    tape(ui),
                    transport(ui),
                    grains(ui),
                    div(
                        "speed",
                        vec![slider(
                            "Speed",
                            [0, SPEEDS.len() - 1],
                            speed,
                            ui.with(|_, at: usize| Action::SetSpeed(SPEEDS[at])),
                        )],
                    ),
                ],
            ),
        ],
    )
}

fn verdict(ui: &Ui) -> Html {
    let parts = match (&ui.word_draft, ui.verdict()) {
        (Some(draft), _) => vec![text(
            "span",
            "complaint",
            &in_page_terms(&draft.error).replacen("Line 1, column", "Column", 1),
        )],
        _ if ui.player.cycle_is_open && !ui.word.is_lasso() => {
            vec![text("span", "hint", "Press the letters that repeat, then close the cycle.")]
        }
        (None, None) => {
            vec![text("span", "hint", "A finite word has no verdict. Start a cycle, or type one.")]
        }
        (None, Some(verdict)) => {
            let (class, word) = match verdict.accepted() {
                Some(true) => ("badge accepted", "Accepted"),
                Some(false) => ("badge", "Rejected"),
                None => ("badge", "Undecided"),
            };
            let wrong = if verdict.is_wrong() {
                text("strong", "", "Wrong: the input says otherwise. ")
            } else {
                nothing()
            };
            vec![
                text("strong", class, word),
                element(
                    "span",
                    "reason",
                    vec![wrong, verdict.reason(&|name| ui.shows(name)).into()],
                ),
            ]
        }
    };
    status("verdict", parts)
}

fn keypad(ui: &Ui) -> Html {
    let keypad = ui.keypad();
    let next = ui.word.letter(ui.cursor().letters);
    let key = |key: &Key| {
        html! {
            <button type="button" class={classes!("key", (next == Some(&key.letter)).then_some("next"))} data-letter={key.written.clone()}
                title={key.meaning.clone()} onclick={ui.click(Move::Read(key.letter.clone()))}>{&key.caption}</button>
        }
    };
    let is_crowded =
        keypad.keys.iter().map(|key| text_width(&key.caption) + 26.0).sum::<f32>() > 260.0;
    group(
        if is_crowded { "keypad crowded" } else { "keypad" },
        "Read a letter",
        vec![
            text("span", "eyebrow", "Read"),
            div("keys", keypad.keys.iter().map(key).collect()),
            if keypad.by_class {
                html! { <Propositions ui={ui.clone()} /> }
            } else {
                nothing()
            },
            div(
                "bracket",
                vec![toggle(
                    if ui.player.cycle_is_open { "Close cycle" } else { "Start cycle" },
                    ui.player.cycle_is_open,
                    ui.click(Move::Bracket),
                )],
            ),
        ],
    )
}

/// The written letters around the one that was read last.
fn tape(ui: &Ui) -> Html {
    let (word, read) = (&ui.word, ui.cursor().letters);
    let current = read.checked_sub(1).and_then(|last| word.place(last));
    let caption = |place| {
        word.letter(place).map(|letter| ui.document.short_letter(letter)).unwrap_or_default()
    };
    let mut shown = current.unwrap_or(0)..current.unwrap_or(0);
    let mut room = if ui.screen.present { TAPE_WIDTH * 0.75 } else { TAPE_WIDTH };
    while shown.len() < word.written_len() {
        let goes_right =
            shown.end < word.written_len() && (shown.start == 0 || shown.len().is_multiple_of(2));
        room -= text_width(&caption(if goes_right { shown.end } else { shown.start - 1 })) + 12.0;
        match goes_right {
            _ if room < 0.0 && !shown.is_empty() => break,
            true => shown.end += 1,
            false => shown.start -= 1,
        }
    }
    // Letters of the cycle lead to the round that the cursor is in.
    let rounds_before = current.map_or(0, |place| read - 1 - place);
    let sign = |sign: &str| text("span", "sign", sign);
    let mut cells = Vec::from_iter((shown.start > 0).then(|| sign("…")));
    for place in shown.clone() {
        let in_cycle = place >= word.prefix.len();
        cells.extend((place == word.prefix.len()).then(|| sign("(")));
        let target = Cursor::after(place + 1 + if in_cycle { rounds_before } else { 0 });
        cells.push(html! {
            <button type="button" aria-current={(Some(place) == current).then_some("step")} class={(Some(place) > current).then_some("ahead")}
                title={format!("Go to letter {}", target.letters)} onclick={ui.click(Move::To(target))}>{caption(place)}</button>
        });
    }
    if shown.end < word.written_len() {
        cells.push(sign("…"));
    } else if ui.player.cycle_is_open {
        cells.extend((!word.is_lasso()).then(|| sign("(")));
    } else if word.is_lasso() {
        cells.push(element("span", "sign", vec![")".into(), text("sup", "", "ω")]));
    }
    group("tape", "The word", cells)
}

fn transport(ui: &Ui) -> Html {
    let (play, icon) = if ui.player.playing {
        ("Pause", "M4 3h3v10H4zm5 0h3v10H9z")
    } else {
        ("Play", "M4 2l10 6-10 6z")
    };
    group(
        "transport",
        "Move in the word",
        vec![
            icon_button(
                "Restart",
                "M3 3h2v10H3zm9 0l1.4 1.4L9.8 8l3.6 3.6L12 13 7 8z",
                ui.click(Move::Restart),
            ),
            icon_button(
                "Step back",
                "M10 3l1.4 1.4L7.8 8l3.6 3.6L10 13 5 8z",
                ui.click(Move::Back),
            ),
            icon_button(
                "Step forward",
                "M6 3L4.6 4.4 8.2 8l-3.6 3.6L6 13l5-5z",
                ui.click(Move::Forward),
            ),
            icon_button(
                "Go to the end",
                "M11 3h2v10h-2zM4 3L2.6 4.4 6.2 8l-3.6 3.6L4 13l5-5z",
                ui.click(Move::ToEnd),
            ),
            icon_button(play, icon, ui.click(Move::TogglePlay)),
        ],
    )
}

fn grains(ui: &Ui) -> Html {
    let grain =
        |(label, grain)| toggle(label, ui.player.grain == grain, ui.click(Action::SetGrain(grain)));
    group(
        "segmented",
        "Step by",
        [("Letter", Grain::Letter), ("Phase", Grain::Phase), ("Event", Grain::Event)]
            .map(grain)
            .into(),
    )
}
