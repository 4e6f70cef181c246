//! How a job stands, and how far one may go.

use crate::determinize::Progress;
use crate::explorer::jobs::choices::Choose;
use crate::explorer::{Action, Status};
use crate::web::hooks::use_dispatch;
use crate::web::widgets::{Button, Select, prose};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub status: Status,
}

/// A job with its counts and a way to cancel it, or else what it found.
#[function_component]
pub fn Outcome(Props { status }: &Props) -> Html {
    let pending = |text: String, number: u32| {
        html! { <><span class="working">{text}</span><Button label="Cancel" action={Action::Cancel(number)} /></> }
    };
    let content = match status {
        Status::Idle => Html::default(),
        Status::Waiting(number) => pending("Waiting for its turn…".into(), *number),
        Status::Working(number, None) => pending("Working…".into(), *number),
        Status::Working(number, Some(Progress { found, explored })) => {
            pending(format!("{found} states found, {explored} explored"), *number)
        }
        Status::Reported { report, leads_to } => html! {
            <>
                <p class="report">{prose(report)}</p>
                if let Some(purpose) = *leads_to {
                    <Button label="Show" action={Action::Visit(purpose)} />
                }
            </>
        },
    };
    html! { <div class="outcome" role="status">{content}</div> }
}

#[derive(PartialEq, Properties)]
pub struct LimitProps {
    pub limit: usize,
}

/// The most states that any job may build.
#[function_component]
pub fn Limit(LimitProps { limit }: &LimitProps) -> Html {
    const LIMITS: [usize; 5] = [1000, 10_000, 100_000, 1_000_000, 4_000_000];
    let options =
        Vec::from(["1,000", "10,000", "100,000", "1 million", "4 million"].map(String::from));
    let chosen = LIMITS.iter().position(|other| other >= limit).unwrap_or(LIMITS.len() - 1);
    let changed = use_dispatch().with(|at: usize| Choose::Limit(LIMITS[at]));
    html! { <Select label="Limit" {options} {chosen} {changed} /> }
}
