//! The increasing tree of sets, and why an index is or is not under a path.

use crate::construction::Index;
use crate::draw::its::row_at;
use crate::draw::scene::Topic;
use crate::explorer::screen::{ItsChoices, Show};
use crate::explorer::stepping::Frame;
use crate::explorer::stepping::its::ItsView;
use crate::web::hooks::{use_dispatch, use_room, use_scrolled};
use crate::web::scene::FixedScene;
use crate::web::widgets::Select;
use rustc_hash::FxHashSet;
use std::cell::RefCell;
use std::rc::Rc;
use yew::prelude::*;

const MOST_REASONS: usize = 64;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub frame: Rc<Frame>,
    pub choices: ItsChoices,
}

/// Most steps leave the paths in use as they were, and then nothing is drawn again.
#[function_component]
pub fn ItsPanel(Props { frame, choices }: &Props) -> Html {
    let instance = Rc::clone(&frame.instance);
    let view = use_memo((Rc::clone(&instance), choices.tree), |(instance, tree)| {
        RefCell::new(ItsView::new(instance, *tree))
    });
    let in_use = Rc::new(view.borrow().in_use(&frame.snapshot));
    let (tree, trees) = (view.borrow().tree, instance.form().conditions.len());
    let changed =
        use_dispatch().with(|tree| Show::Its(ItsChoices { tree, ..ItsChoices::default() }));
    let view = Kept(view);
    html! {
        <>
            <p class="hint its-intro">{"The increasing tree of sets: the indices that may follow each other down a branch. Blue ones are in use."}</p>
            if trees > 1 {
                <Select label="Tree" options={(1..=trees).map(|tree| tree.to_string()).collect::<Vec<_>>()} chosen={tree} {changed} />
            }
            <Outline view={view.clone()} {in_use} choices={choices.clone()} />
            <Reasons {view} path={choices.path.clone()} />
        </>
    }
}

#[derive(Clone)]
struct Kept(Rc<RefCell<ItsView>>);

impl PartialEq for Kept {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

#[derive(Clone, PartialEq, Properties)]
struct OutlineProps {
    view: Kept,
    in_use: Rc<FxHashSet<Vec<u32>>>,
    choices: ItsChoices,
}

/// One step can unfold hundreds of rows, so only those in view are drawn.
#[function_component]
fn Outline(props: &OutlineProps) -> Html {
    let (dispatch, node) = (use_dispatch(), use_node_ref());
    let picked = {
        let OutlineProps { view: Kept(view), in_use, choices } = props.clone();
        Callback::from(move |topic| {
            if let Topic::Path { indices, .. } = topic {
                let choices = view.borrow().picking(&in_use, &choices, indices);
                dispatch.send(Show::Its(choices));
            }
        })
    };
    let room = use_room(&node);
    let (in_view, onscroll) = use_scrolled(room);
    let picture = room.map(|room| {
        let OutlineProps { view: Kept(view), in_use, choices } = props;
        // The keyboard needs a row beyond each end to go to.
        let rows = row_at(in_view.start).saturating_sub(1)..row_at(in_view.end) + 2;
        let width = room.width_beside_scroll_bar();
        let scene = view.borrow_mut().scene(in_use, choices, width, rows);
        html! { <FixedScene scene={Rc::new(scene)} label="The increasing tree of sets" {picked} /> }
    });
    html! {
        <div class="its">
            // As large as the scroller can get, whose own height changes from step to step.
            <div class="room" ref={node} />
            <div class="scroller" role="group" aria-label="The ITS" tabindex="0" {onscroll}>{for picture}</div>
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct ReasonsProps {
    view: Kept,
    path: Vec<u32>,
}

#[function_component]
fn Reasons(ReasonsProps { view: Kept(view), path }: &ReasonsProps) -> Html {
    let tree = view.borrow().tree;
    let (heading, reasons) = view.borrow_mut().reasons(path);
    let reason = |(index, reason): (Index, String)| {
        html! {
            <li data-topic={Topic::Pair { tree, index: index.0 }.key()}><strong>{index.0}</strong>{" "}{reason}</li>
        }
    };
    html! {
        <div class="reasons">
            <h3>{heading}</h3>
            <ul>{for reasons.into_iter().take(MOST_REASONS).map(reason)}</ul>
        </div>
    }
}
