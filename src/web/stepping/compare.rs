//! One of two constructions that stand side by side on the same word.

use super::menu::{Improvements, MethodMenu};
use super::tree::{Caption, Role, Tree};
use super::verdict::badge;
use crate::explorer::stepping::Frame;
use crate::explorer::stepping::tree::TreeChoices;
use crate::explorer::teaching::measure::TreeSize;
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub frame: Rc<Frame>,
    pub partner: Option<Rc<Frame>>,
    pub choices: TreeChoices,
    pub role: Role,
}

#[function_component]
pub fn Column(Props { frame, partner, choices, role }: &Props) -> Html {
    let (instance, size) = (&frame.instance, TreeSize::of(&frame.snapshot));
    let (method, is_compared) = (instance.method, *role == Role::Compared);
    let figure =
        |term: &'static str, value: String| html! { <div><dt>{term}</dt><dd>{value}</dd></div> };
    html! {
        <section class="hero" aria-label={method.title()}>
            <div class="heading">
                <div class="grow"><MethodMenu {method} {is_compared} /></div>
                if !is_compared || instance.terms().has_spines && !partner.as_ref().is_some_and(|own| own.instance.terms().has_spines) {
                    <Improvements {method} {is_compared} />
                }
            </div>
            if let Some(sentence) = method.kind.caveat().map(String::from).or(instance.construction().conversion()) {
                <p class="hint">{sentence}</p>
            }
            <Tree frame={Rc::clone(frame)} choices={choices.clone()} role={*role} partner={partner.clone()} />
            <div class="figures">
                <dl>
                    {figure("Nodes", size.nodes.to_string())}
                    {figure("Height", size.height.to_string())}
                    {figure("At most", format!("{} nodes", instance.construction().most_nodes()))}
                </dl>
                {for frame.verdict().filter(|verdict| !verdict.is_awaited()).map(|verdict| badge("", verdict.accepted()))}
            </div>
            <Caption frame={Rc::clone(frame)} choices={choices.clone()} />
        </section>
    }
}
