//! The whole deterministic automaton, with the word's path lit.

use crate::determinize::Output;
use crate::draw::graph::{Light, lit};
use crate::draw::scene::Topic;
use crate::explorer::bench::{Purpose, Request};
use crate::explorer::explain::count;
use crate::explorer::job::Task;
use crate::explorer::whole::Look;
use crate::explorer::{Medium, Panel};
use crate::web::canvas::Canvas;
use crate::web::panels::{side, tree};
use crate::web::ui::Ui;
use crate::web::widgets::{
    button, checkbox, div, group, hint, nothing, outcome, section, select, status, text, toggle,
};
use std::rc::Rc;
use yew::prelude::*;

const LIMITS: [usize; 5] = [1000, 10_000, 100_000, 1_000_000, 4_000_000];

pub fn automaton(ui: &Ui) -> Vec<Html> {
    let (bench, build) = (&ui.bench, ui.bench.saved.build);
    let output = |(label, output)| {
        toggle(
            label,
            build.output == output,
            ui.click(ui.saving(|saved| saved.build.output = output)),
        )
    };
    let heading = div(
        "heading",
        vec![
            text("h2", "eyebrow grow", "Deterministic automaton"),
            group(
                "segmented",
                "Acceptance",
                [
                    ("Rabin", Output::Rabin),
                    ("Parity", Output::Parity),
                    ("Compact", Output::Compact),
                ]
                .map(output)
                .into(),
            ),
            checkbox(
                "Complement",
                build.complement,
                ui.click(ui.saving(|saved| saved.build.complement = !build.complement)),
            ),
            limit(ui),
        ],
    );
    let figure = match (&bench.summary, &bench.look) {
        (Some(_), Some(look)) => graph(ui, look),
        (Some(_), None) => div("waiting", vec![outcome(ui, Purpose::Look)]),
        (None, _) => {
            let again = bench
                .reports
                .contains_key(&Purpose::Whole)
                .then(|| button("Build again", ui.click(Request::Rebuild)));
            div("waiting", [outcome(ui, Purpose::Whole)].into_iter().chain(again).collect())
        }
    };
    let foot = bench.summary.as_ref().map_or_else(nothing, |summary| {
        let part = bench
            .look
            .as_ref()
            .filter(|look| !look.is_whole)
            .map(|look| format!(" Shown: the states around {}.", look.state));
        let facts = format!(
            "{}, {}; {}.{}",
            count(summary.states, "state"),
            count(summary.edges, "edge"),
            summary.acceptance,
            part.unwrap_or_default()
        );
        let download = |medium: Medium| {
            button(medium.title(), ui.click(Request::Start(Task::Download(build, medium))))
        };
        let downloads = match bench.busy_with(Purpose::Download) {
            Some(_) => outcome(ui, Purpose::Download),
            None => group(
                "row",
                "Download",
                [hint("Download")]
                    .into_iter()
                    .chain(
                        [Medium::Hoa, Medium::Dot, Medium::Svg, Medium::Png, Medium::Tikz]
                            .map(download),
                    )
                    .collect(),
            ),
        };
        div("heading", vec![status("grow summary", vec![facts.into()]), downloads])
    });
    vec![
        section("hero", "Deterministic automaton", vec![heading, figure, foot]),
        side(ui, nothing()),
    ]
}

/// The most states that any job may build.
pub fn limit(ui: &Ui) -> Html {
    let chosen =
        LIMITS.iter().position(|&limit| limit >= ui.bench.saved.limit).unwrap_or(LIMITS.len() - 1);
    let changed = ui.with(|ui, at: usize| ui.saving(|saved| saved.limit = LIMITS[at]));
    select(
        "Limit",
        ["1,000", "10,000", "100,000", "1 million", "4 million"].map(String::from).into(),
        chosen,
        changed,
    )
}

fn graph(ui: &Ui, look: &Look) -> Html {
    let mut scene = lit(&look.scene, &|topic| match *topic {
        Topic::State(state) if look.path.last() == Some(&state) => Light::On,
        Topic::State(state) if state == look.state || look.path.contains(&state) => Light::Passed,
        Topic::Edge(from, to) if look.path.windows(2).any(|step| step == [from, to]) => Light::On,
        _ => Light::Off,
    });
    // These are not the input's states, so their topics must not light those.
    for item in &mut scene.items {
        item.topic = match item.topic {
            Some(Topic::State(state)) => Some(Topic::Output(state)),
            _ => None,
        };
        item.title.take_if(|_| item.topic.is_none());
    }
    let (chooser, subject) = (ui.clone(), if look.is_whole { usize::MAX } else { look.state + 1 });
    let picked = Callback::from(move |topic| {
        if let Topic::Output(state) = topic {
            chooser.act(chooser.saving(|saved| saved.chosen = Some(state)));
            chooser.act(chooser.showing(|screen| screen.panel = Panel::State));
        }
    });
    html! { <Canvas scene={Rc::new(scene)} label="The deterministic automaton" most_scale={tree::most_scale(ui)} {subject} {picked} /> }
}
