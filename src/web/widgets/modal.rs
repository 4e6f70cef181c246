//! A dialog over the page.

use super::button::Button;
use crate::web::hooks::use_dispatch;
use web_sys::HtmlDialogElement;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub title: &'static str,
    #[prop_or_default]
    pub wide: bool,
    pub children: Html,
}

#[function_component]
pub fn Modal(Props { title, wide, children }: &Props) -> Html {
    let (node, dispatch) = (use_node_ref(), use_dispatch());
    use_effect_with(node.clone(), |node| {
        _ = node.cast::<HtmlDialogElement>().map(|dialog| dialog.show_modal())
    });
    // Closing the element itself gives the focus back to the button that opened it.
    let close = {
        let node = node.clone();
        Callback::from(move |_| {
            node.cast::<HtmlDialogElement>().iter().for_each(HtmlDialogElement::close)
        })
    };
    let outside = {
        let (node, close) = (node.clone(), close.clone());
        move |event: MouseEvent| {
            if event.target_dyn_into::<web_sys::Node>() == node.get() {
                close.emit(event);
            }
        }
    };
    html! {
        <dialog ref={node} class={wide.then_some("wide")} aria-label={*title} tabindex="-1"
            onclose={dispatch.dialogs.reform(|_| None)} onmousedown={outside}>
            <div class="sheet">
                <div class="heading"><h2>{*title}</h2><Button label="Close" onclick={close} /></div>
                {children.clone()}
            </div>
        </dialog>
    }
}
