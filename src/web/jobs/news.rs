//! The jobs whose own panels are not on the screen, in a band that every view has.

use super::outcome::Outcome;
use crate::explorer::{Action, News, Status};
use crate::web::hooks::use_is_overdue;
use crate::web::widgets::Button;
use yew::prelude::*;

pub fn news_band(news: Vec<News>) -> Html {
    let line = |news: News| {
        let key = match news.status {
            Status::Waiting(number) | Status::Working(number, _) => number.to_string(),
            Status::Idle | Status::Reported { .. } => format!("{:?}", news.purpose),
        };
        html! { <NewsLine {key} {news} /> }
    };
    news.into_iter().map(line).collect()
}

#[derive(PartialEq, Properties)]
struct Props {
    news: News,
}

#[function_component]
fn NewsLine(Props { news }: &Props) -> Html {
    let is_overdue = use_is_overdue();
    let has_ended = matches!(news.status, Status::Reported { .. });
    html! {
        if has_ended || is_overdue {
            <div class="notice job">
                <strong>{news.title}</strong>
                <Outcome status={news.status.clone()} />
                if has_ended {
                    <Button label="Close" action={Action::Acknowledge(news.purpose)} />
                }
            </div>
        }
    }
}
