//! The as-printed switches, and the search for a word that they get wrong.

use crate::construction::Method;
use crate::construction::musts::{Options, Switch};
use crate::explorer::jobs::job::Task;
use crate::explorer::{Action, Check, Status};
use crate::verify::{MISPRINTS, Misprint};
use crate::web::jobs::{Limit, Outcome};
use crate::web::widgets::{Button, Checkbox};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub method: Method,
    pub limit: usize,
    pub status: Status,
}

#[function_component]
pub fn Switches(Props { method, limit, status }: &Props) -> Html {
    let switch = |(number, misprint): (usize, &'static Misprint)| {
        let is_on = method.kind.takes_options() && method.options.as_printed.has(misprint.switch);
        // The misprints are the µSTS's, so a switch brings it along.
        let with_switches = if method.kind.takes_options() { *method } else { Method::default() };
        let as_printed = with_switches.options.as_printed.toggled(misprint.switch);
        let toggled =
            Method { options: Options { as_printed, ..with_switches.options }, ..with_switches };
        let (title, terms) = match misprint.switch {
            Switch::NoRedOnRename => (misprint.title.into(), ["Switched on", "The paper"]),
            switch => (
                format!("{} {}", switch.name().to_ascii_uppercase(), misprint.title),
                ["Printed", "Corrected"],
            ),
        };
        let rules = [
            ("Where", misprint.place),
            (terms[0], misprint.printed),
            (terms[1], misprint.corrected),
            ("Why", misprint.why),
        ];
        html! {
            <li>
                <div class="row">
                    <Checkbox label={title.clone()} pressed={is_on} action={Action::SetMethod(toggled)} />
                    <Button label="Example" spoken={format!("Example for {title}")} action={Check::Misprint(number)} />
                </div>
                <details open={is_on}>
                    <summary>{"The two rules"}</summary>
                    {for rules.map(|(term, rule)| html! { <p><strong>{term}{": "}</strong>{rule}</p> })}
                </details>
            </li>
        }
    };
    html! {
        <>
            <div class="row">
                <Button class="primary" label="Find a wrong word" action={Task::Refute} />
                <Button label="Shrink" action={Task::Shrink} />
            </div>
            <Outcome status={status.clone()} />
            <ul class="switches">{for MISPRINTS.iter().enumerate().map(switch)}</ul>
            <p class="hint">{"The corrected construction is proved on paper, not by machine, and tested against Spot."}</p>
            <Limit limit={*limit} />
        </>
    }
}
