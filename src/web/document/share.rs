//! Links to what is on the screen.

use super::text::SaveButton;
use crate::error::Result;
use crate::explorer::session::Session;
use crate::explorer::wording::in_page_terms;
use crate::web::browser;
use crate::web::widgets::Button;
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub session: Rc<Session>,
    pub exercise: Rc<Session>,
}

/// The link, the link to an exercise, and the frame.
fn snippets(session: &Session, exercise: &Session) -> Result<[String; 3]> {
    let address = |session: &Session| Ok(browser::address_with(&session.to_fragment()?));
    let mut session = session.clone();
    session.screen.welcome = false;
    let (link, exercise) = (address(&session)?, address(exercise)?);
    (session.screen.embed, session.screen.present) = (true, false);
    let source = address(&session)?.replace('&', "&amp;").replace('"', "&quot;");
    let frame = format!(
        r#"<iframe src="{source}" title="µSTS Explorer" width="100%" height="620" style="border:1px solid #ccc"></iframe>"#
    );
    Ok([link, exercise, frame])
}

#[function_component]
pub fn Share(Props { session, exercise }: &Props) -> Html {
    let message = use_state(|| "");
    let start = match exercise.exercise {
        Some(given @ 1..) => format!("letter {given}"),
        _ => "the first tree".into(),
    };
    let [link, exercise, frame] = match snippets(session, exercise) {
        Ok(snippets) => snippets,
        Err(error) => {
            let text: Rc<str> = session.draft.as_deref().unwrap_or(&session.text).into();
            return html! { <div class="stack"><p>{in_page_terms(&error)}</p><div class="row"><SaveButton {text} /></div></div> };
        }
    };
    let copyable = |label: &'static str, value: String| {
        let (message, copied) = (message.setter(), value.clone());
        let onclick = Callback::from(move |_| {
            let message = message.clone();
            browser::copy(&copied, move |worked| {
                message.set(if worked {
                    "Copied."
                } else {
                    "The browser refused. Select the text and copy it."
                })
            });
        });
        html! { <div class="row"><input class="grow" readonly=true aria-label={label} {value} /><Button label="Copy" {onclick} /></div> }
    };
    html! {
        <div class="stack">
            <p>{"This link holds the automaton, the word, your place in it and the view. Nothing is sent to a server."}</p>
            {copyable("Link", link)}
            <p>{format!("As an exercise: the same automaton, construction and word. After {start} the trees and the verdict are hidden, and the student builds them.")}</p>
            {copyable("Exercise", exercise)}
            <p>{"For lecture notes, a compact frame:"}</p>
            {copyable("Frame", frame)}
            <div class="hint" role="status">{*message}</div>
        </div>
    }
}
