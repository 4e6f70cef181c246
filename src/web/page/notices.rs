//! What the user must not miss: a misprint in force, work that is not kept, a file that was
//! refused or held back, a far move, and the jobs that no panel shows.

use super::persistence::ShelfRemarks;
use crate::construction::Method;
use crate::construction::musts::{Options, Switches};
use crate::construction::prose::contained;
use crate::explorer::document::{Draft, is_formula};
use crate::explorer::screen::{Show, View};
use crate::explorer::stepping::journey::Journey;
use crate::explorer::wording::compact_may_avoid;
use crate::explorer::{Action, News, Opening};
use crate::web::hooks::{Dialog, use_dispatch};
use crate::web::jobs::news_band;
use crate::web::stepping::JourneyBand;
use crate::web::widgets::{Button, Excerpt, prose};
use std::rc::Rc;
use yew::prelude::*;

/// A larger text would make the editor crawl.
const LARGEST_TO_FIX: usize = 1 << 20;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub method: Method,
    pub notice: Option<String>,
    pub refused: Option<(String, Draft)>,
    /// Why something was held back.
    pub held: Option<String>,
    /// With the letters that it has read.
    pub journey: Option<(Journey, usize)>,
    pub misprints: Option<String>,
    /// Whether the editor, which is not on the screen, has a text that does not read.
    pub hides_a_draft: bool,
    pub remarks: ShelfRemarks,
    pub news: Vec<News>,
}

#[function_component]
pub fn Notices(props: &Props) -> Html {
    let Props { method, notice, refused, held, journey, misprints, hides_a_draft, remarks, news } =
        props;
    let ShelfRemarks { unsaved, earlier_answers } = remarks;
    let dispatch = use_dispatch();
    let corrected = Method {
        options: Options { as_printed: Switches::default(), ..method.options },
        ..*method
    };
    let what_is = if *unsaved == 1 {
        "an automaton of yours is".into()
    } else {
        format!("{unsaved} automata of yours are")
    };
    html! {
        <div class="notices">
            <div role="alert">
                if let Some(warning) = misprints {
                    <div class="notice warning">
                        <p class="grow">{warning}</p>
                        <Button label="Use the corrected rules" action={Action::SetMethod(corrected)} />
                    </div>
                }
                if *unsaved > 0 {
                    <div class="notice">
                        <p class="grow">
                            {format!("The browser's storage is full or blocked, so {what_is} not saved on your shelf. Nothing was dropped. ")}
                            {"Before you close this tab, download what is not saved, or delete others to make room."}
                        </p>
                        <Button label="Show the shelf" onclick={dispatch.opens(Dialog::Open)} />
                    </div>
                }
                if let Some(entry) = earlier_answers {
                    <div class="notice">
                        <p class="grow">{"You have worked on this exercise before. New answers here replace those."}</p>
                        <Button label="Go on where I left off" action={Action::Reopen(Rc::clone(entry))} />
                    </div>
                }
                if *hides_a_draft {
                    <div class="notice">
                        <p class="grow">{"The editor's text has a mistake, so this is the last automaton that could be read."}</p>
                        <Button label="Mend it" action={Show::View(View::Edit)} />
                    </div>
                }
                if let Some(notice) = notice {
                    <div class="notice"><p class="grow">{prose(notice)}</p><Button label="Close" action={Action::Dismiss} /></div>
                }
                if let Some(sentence) = held {
                    <div class="notice">
                        <p class="grow">{sentence}</p>
                        <Button label="Go on anyway" action={Action::GoOnAnyway} />
                        <Button label="Close" action={Action::Dismiss} />
                    </div>
                }
                if let Some((name, draft)) = refused {
                    <div class="notice">
                        <div class="grow">
                            <p>{format!("{} was not opened. What you had open is unchanged.", contained(name))}</p>
                            <Excerpt draft={draft.clone()} shows_line_above=true />
                            if compact_may_avoid(&draft.error) {
                                <p>{"On the command line, musts determinize --compact may stay within this limit."}</p>
                            }
                        </div>
                        if (1..=LARGEST_TO_FIX).contains(&draft.text.len()) && !is_formula(&draft.text) {
                            <Button label="Fix it in the editor" action={Opening::Refused} />
                        }
                        <Button label="Close" action={Action::Dismiss} />
                    </div>
                }
            </div>
            if let Some((journey, letters_known)) = journey.clone() {
                <JourneyBand {journey} {letters_known} />
            }
            {news_band(news.clone())}
        </div>
    }
}
