//! The tree, with its heading, the sentence under it, and its legend.

use super::menu::MethodMenu;
use crate::construction::{Colour, Identity, NodeId};
use crate::draw::scene::Topic;
use crate::draw::tree::Labels;
use crate::explorer::Status;
use crate::explorer::jobs::job::Task;
use crate::explorer::screen::Show;
use crate::explorer::stepping::tree::{TreeChoices, caption, flights, tree_scene};
use crate::explorer::stepping::{Frame, Instance};
use crate::web::hooks::use_dispatch;
use crate::web::jobs::Outcome;
use crate::web::scene::{Canvas, Mark};
use crate::web::widgets::Button;
use std::rc::Rc;
use yew::prelude::*;

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Role {
    /// The tree that the other panels are about. It carries `data-tree`.
    #[default]
    Own,
    /// A second construction's. It carries `data-beside`.
    Compared,
}

#[derive(PartialEq, Properties)]
pub struct TreeProps {
    pub frame: Rc<Frame>,
    pub choices: TreeChoices,
    #[prop_or_default]
    pub role: Role,
    /// A tree beside it, so that both get one scale.
    #[prop_or_default]
    pub partner: Option<Rc<Frame>>,
}

#[function_component]
pub fn Tree(TreeProps { frame, choices, role, partner }: &TreeProps) -> Html {
    let dispatch = use_dispatch();
    let picked = use_callback((), move |topic, ()| {
        if let Topic::Node { tree, identity } = topic {
            dispatch.send(Show::Node(NodeId(tree, Identity(identity))));
        }
    });
    let plain = TreeChoices { ringed: None, focus: Default::default(), ..choices.clone() };
    let mut scene = tree_scene(frame, if *role == Role::Own { choices } else { &plain });
    // Another construction's nodes and buckets are not those that the other panels show.
    for item in scene.items.iter_mut().filter(|_| *role != Role::Own) {
        (item.topic, item.title) = (None, None);
    }
    let least_size = partner
        .as_ref()
        .map(|partner| tree_scene(partner, &plain).size.max(scene.size))
        .unwrap_or_default();
    let written = |wanted| (*role == wanted).then(|| frame.notation());
    html! {
        <div class="tree" data-tree={written(Role::Own)} data-beside={written(Role::Compared)}>
            <Canvas scene={Rc::new(scene)} label="The tree" subject={Rc::as_ptr(&frame.instance) as usize}
                flights={flights(frame, choices)} {picked} {least_size} />
        </div>
    }
}

#[derive(PartialEq, Properties)]
pub struct CaptionProps {
    pub frame: Rc<Frame>,
    pub choices: TreeChoices,
}

#[function_component]
pub fn Caption(CaptionProps { frame, choices }: &CaptionProps) -> Html {
    html! { <div class="caption" role="status">{caption(frame, choices)}</div> }
}

#[derive(PartialEq, Properties)]
pub struct LegendProps {
    pub instance: Rc<Instance>,
    #[prop_or_default]
    pub labels: Labels,
}

#[function_component]
pub fn Legend(LegendProps { instance, labels }: &LegendProps) -> Html {
    let terms = instance.terms();
    let colour = |&(colour, meaning): &(Colour, &'static str)| html! { <span><Mark {colour} />{meaning}</span> };
    html! {
        <div class="legend">
            if let Some(noun) = terms.name {
                <span><b>{"1"}</b>{noun}</span>
            }
            if terms.has_spines {
                <span>{if *labels == Labels::Indices { "i: the B owed to its parent" } else { "J: each B to visit" }}</span>
            }
            {for terms.legend.iter().map(colour)}
        </div>
    }
}

#[derive(PartialEq, Properties)]
pub struct PanelProps {
    pub frame: Rc<Frame>,
    pub choices: TreeChoices,
    /// Of the search for a word that the construction gets wrong.
    pub refuting: Status,
}

#[function_component]
pub fn TreePanel(PanelProps { frame, choices, refuting }: &PanelProps) -> Html {
    let instance = &frame.instance;
    let is_told_by_the_verdict = matches!(refuting, Status::Reported { leads_to: None, .. })
        && frame.verdict().is_some_and(|verdict| verdict.is_wrong());
    let position = match frame.cursor.letters {
        0 => "at the start".into(),
        letters => format!("at letter {letters}"),
    };
    html! {
        <section class="hero" aria-label="Tree">
            <div class="heading">
                <MethodMenu method={instance.method} />
                <span class="hint grow">{position}</span>
            </div>
            if let Some(caveat) = instance.method.kind.caveat() {
                <div class="caveat">
                    <p class="grow">{caveat}</p>
                    <Button label="Find a word that it gets wrong" enabled={!choices.is_practising} action={Task::Refute} />
                </div>
                if !is_told_by_the_verdict {
                    <Outcome status={refuting.clone()} />
                }
            }
            <Tree frame={Rc::clone(frame)} choices={choices.clone()} />
            <Caption frame={Rc::clone(frame)} choices={choices.clone()} />
            <Legend instance={Rc::clone(instance)} labels={choices.labels} />
        </section>
    }
}
