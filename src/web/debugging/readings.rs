//! What stands side by side: two readings of the paper, or the user's automaton or tree and ours.

use crate::construction::Snapshot;
use crate::explorer::debugging::candidate::Candidate;
use crate::explorer::stepping::Frame;
use crate::explorer::stepping::tree::TreeChoices;
use crate::explorer::wording::in_page_terms;
use crate::web::scene::Canvas;
use crate::web::stepping::{Caption, Role, Tree};
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct ReadingProps {
    pub heading: Html,
    pub title: AttrValue,
    pub frame: Rc<Frame>,
    pub choices: TreeChoices,
    #[prop_or_default]
    pub role: Role,
    #[prop_or_default]
    pub partner: Option<Rc<Frame>>,
}

#[function_component]
pub fn Reading(
    ReadingProps { heading, title, frame, choices, role, partner }: &ReadingProps,
) -> Html {
    html! {
        <section class="hero" aria-label={title}>
            <div class="heading"><h2 class="eyebrow">{title}</h2>{heading.clone()}</div>
            <Tree frame={Rc::clone(frame)} choices={choices.clone()} role={*role} partner={partner.clone()} />
            <Caption frame={Rc::clone(frame)} choices={choices.clone()} />
        </section>
    }
}

#[derive(PartialEq, Properties)]
pub struct CandidateProps {
    pub candidate: Rc<Candidate>,
    pub frame: Rc<Frame>,
    pub their_word: Option<String>,
}

#[function_component]
pub fn CandidateGraph(CandidateProps { candidate, frame, their_word }: &CandidateProps) -> Html {
    let (scene, caption) = candidate.view(frame, their_word.as_deref());
    let picture = match scene {
        Ok(scene) => {
            html! { <Canvas scene={Rc::new(scene)} label="Your automaton" is_still=true subject={Rc::as_ptr(candidate) as usize} /> }
        }
        Err(error) => html! { <p class="hint">{in_page_terms(&error)}</p> },
    };
    html! {
        <section class="hero candidate" aria-label="Your automaton">
            <div class="heading"><h2 class="eyebrow">{"Your automaton"}</h2></div>
            {picture}
            <div class="caption" role="status">{caption}</div>
        </section>
    }
}

#[derive(PartialEq, Properties)]
pub struct TheirTreeProps {
    pub frame: Rc<Frame>,
    pub trees: Rc<Snapshot>,
}

#[function_component]
pub fn TheirTree(TheirTreeProps { frame, trees }: &TheirTreeProps) -> Html {
    let mut scene = frame.instance.figure().scene(trees);
    scene.items.iter_mut().for_each(|item| (item.topic, item.title) = (None, None));
    html! {
        <section class="hero" aria-label="Your tree">
            <div class="heading"><h2 class="eyebrow">{"Your tree"}</h2></div>
            <Canvas scene={Rc::new(scene)} label="Your tree" subject={Rc::as_ptr(trees) as usize} />
            <div class="caption">{"The first tree of your trace that differs."}</div>
        </section>
    }
}
