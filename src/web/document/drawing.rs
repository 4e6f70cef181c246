//! The automaton as a drawing that can be changed, by pointer or by keyboard.

use super::selection::{Selection, SelectionForm, connecting};
use crate::automaton::State;
use crate::draw::graph::{Graph, Light, StateMarks, lit, route};
use crate::draw::scene::{Ink, Paint, Point, Segment, Shape, Topic, point};
use crate::explorer::document::edit::Edit;
use crate::explorer::document::editor::Change;
use crate::explorer::document::field::Filling;
use crate::explorer::document::places::DRAWING_ROOM;
use crate::explorer::document::version::Version;
use crate::explorer::wording::in_page_terms;
use crate::web::hooks::use_dispatch;
use crate::web::scene::{item, on_activate, shape, topic_at, topic_of};
use crate::web::widgets::{Button, prose};
use std::rc::Rc;
use web_sys::Element;
use yew::prelude::*;

const MARGIN: f32 = 30.0;
const NUDGE: f32 = 12.0;

#[derive(Clone, Copy, PartialEq)]
struct Drag {
    state: usize,
    connects: bool,
    start: Point,
    at: Point,
}

impl Drag {
    fn has_moved(&self) -> bool {
        (self.at.x - self.start.x).abs() + (self.at.y - self.start.y).abs() > 4.0
    }
}

fn inside(at: Point) -> Point {
    point(at.x.max(MARGIN).round(), at.y.max(MARGIN).round())
}

/// What the pointer does.
#[derive(Clone, Copy, PartialEq)]
enum Tool {
    Move,
    Connect,
    AddState,
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub version: Rc<Version>,
    pub filling: Option<Filling>,
    /// Why the last text in a field was not taken.
    pub complaint: Option<String>,
}

#[function_component]
pub fn Drawing(Props { version, filling, complaint }: &Props) -> Html {
    let (dispatch, document) = (use_dispatch(), &version.document);
    let node = use_node_ref();
    let chosen = use_state(Selection::default);
    let drag = use_state(|| None::<Drag>);
    let tool = use_state(|| Tool::Move);
    let states = document.input().state_count();
    let is_valid = chosen.from.max(chosen.to.unwrap_or(0)) < states;
    let selection = if is_valid { *chosen } else { Selection::default() };
    let choose = Callback::from(move |selection| chosen.set(selection));

    let mut places = version.places.points.clone();
    let moving = drag.filter(|drag| !drag.connects && drag.state < places.len());
    moving
        .into_iter()
        .for_each(|drag| places[drag.state] = inside(places[drag.state] + drag.at - drag.start));
    let routed = use_memo((Rc::clone(document), places.clone()), |(document, places)| {
        Graph::for_the_page(document.input(), StateMarks::RingsOnly)
            .map(|graph| route(&graph, places))
    });
    let selected =
        selection.to.map_or(Topic::State(selection.from), |to| Topic::Edge(selection.from, to));
    let scene = match &*routed {
        Ok(scene) => lit(scene, &|topic| if *topic == selected { Light::On } else { Light::Off }),
        Err(error) => {
            return html! { <p class="drawing hint">{"Too large to draw. "}{in_page_terms(error)}</p> };
        }
    };

    let pointer = {
        let node = node.clone();
        move |event: &MouseEvent| {
            let frame = node.cast::<Element>().map(|svg| svg.get_bounding_client_rect());
            let origin =
                frame.map_or(Point::default(), |frame| point(frame.x() as f32, frame.y() as f32));
            point(event.client_x() as f32, event.client_y() as f32) - origin
        }
    };
    let pick = choose.filter_reform(|topic| match topic {
        Topic::State(from) => Some(Selection { from, ..Selection::default() }),
        Topic::Edge(from, to) => Some(Selection { from, to: Some(to) }),
        _ => None,
    });
    let pick = Callback::from(move |topic| _ = pick.emit(topic));
    let onpointerdown = {
        let (drag, pointer, pick, connects) =
            (drag.clone(), pointer.clone(), pick.clone(), *tool != Tool::Move);
        move |event: PointerEvent| {
            let Some(topic) = topic_of(&event) else { return };
            if let Topic::State(state) = topic {
                let _ = event
                    .target_unchecked_into::<Element>()
                    .set_pointer_capture(event.pointer_id());
                drag.set(Some(Drag {
                    state,
                    connects: connects || event.shift_key(),
                    start: pointer(&event),
                    at: pointer(&event),
                }));
            }
            pick.emit(topic);
        }
    };
    let onpointermove = {
        let (drag, pointer) = (drag.clone(), pointer.clone());
        move |event: PointerEvent| {
            drag.iter()
                .for_each(|&under_way| drag.set(Some(Drag { at: pointer(&event), ..under_way })))
        }
    };
    let onpointerup = {
        let (dispatch, document) = (dispatch.clone(), Rc::clone(document));
        let (drag, choose, places) = (drag.clone(), choose.clone(), places.clone());
        let loops_on_click = *tool == Tool::Connect;
        move |event: PointerEvent| {
            let Some(ended) = *drag else { return };
            drag.set(None);
            let beneath = gloo::utils::document()
                .element_from_point(event.client_x() as f32, event.client_y() as f32);
            match beneath.as_ref().and_then(topic_at) {
                Some(Topic::State(to))
                    if ended.connects && (ended.has_moved() || loops_on_click) =>
                {
                    connecting(document.input(), ended.state, to)
                        .into_iter()
                        .for_each(|change| dispatch.send(change));
                    choose.emit(Selection { from: ended.state, to: Some(to) });
                }
                _ if !ended.connects && ended.has_moved() && ended.state < places.len() => {
                    dispatch.send(Change::Place(State::new(ended.state), places[ended.state]))
                }
                _ => {}
            }
        }
    };
    let add_state = {
        let (dispatch, choose) = (dispatch.clone(), choose.clone());
        Callback::from(move |event: MouseEvent| {
            if topic_of(&event).is_none() {
                dispatch.send(Change::AddStateAt(inside(pointer(&event))));
                choose.emit(Selection { from: states, ..Selection::default() });
            }
        })
    };
    let [onclick, ondblclick] =
        if *tool == Tool::AddState { [Some(add_state), None] } else { [None, Some(add_state)] };
    let onkeydown = {
        let (places, activate) = (places.clone(), on_activate(pick));
        move |event: KeyboardEvent| match topic_of(&event)
            .and_then(|topic| key_change(&places, &topic, &event.key()))
        {
            Some(change) => {
                event.prevent_default();
                // A key that is held down would go on to delete the next state.
                if !event.repeat() || matches!(change, Change::Place(..)) {
                    dispatch.send(change);
                }
            }
            None => activate.emit(event),
        }
    };
    let thread = drag.filter(|drag| drag.connects).and_then(|drag| {
        let segments = vec![Segment::Move(*places.get(drag.state)?), Segment::Line(drag.at)];
        Some(shape(&Shape::Path { segments, paint: Paint::line(Ink::Accent, 2.0).dashed() }))
    });
    let tools = [
        ("Move", Tool::Move),
        ("Connect", Tool::Connect),
        ("Place states", Tool::AddState),
    ]
    .map(|(label, choice)| {
        let (pressed, tool) = (*tool == choice, tool.setter());
        html! { <Button {label} {pressed} onclick={Callback::from(move |_| tool.set(choice))} /> }
    });
    let advice = match *tool {
        Tool::Move => "Drag a state to move it. Double-click for a new one.",
        Tool::Connect => "Drag from state to state for an edge. Click one for a loop.",
        Tool::AddState => "Click for a new state. Drag from state to state for an edge.",
    };
    let style = format!(
        "min-width:{}px;min-height:{}px",
        scene.size.width as u32,
        scene.size.height.max(DRAWING_ROOM.height / 2.0) as u32
    );
    html! {
        <div class="drawing">
            <div class="heading">
                <div class="segmented" role="group" aria-label="What the pointer does">{for tools}</div>
                <div class="grow" />
                <Button label="Add state" action={Change::Draw(Edit::AddState)} />
                <Button label="Tidy" action={Change::Tidy} />
            </div>
            <div class="board scroller">
                <svg class="scene still" ref={node} {style} role="group" aria-label="The drawing. Arrow keys move a state, and Delete removes it."
                    {onpointerdown} {onpointermove} {onpointerup} {onclick} {ondblclick} {onkeydown} onpointercancel={move |_| drag.set(None)}>
                    <g class="items">{for scene.items.iter().map(item)}</g>
                    <g class="thread">{for thread}</g>
                </svg>
            </div>
            <p class={if complaint.is_some() { "complaint" } else { "hint" }} role="status">{prose(complaint.as_deref().unwrap_or(advice))}</p>
            if states > 0 {
                <SelectionForm document={Rc::clone(document)} {selection} {choose} filling={filling.clone()} />
            }
        </div>
    }
}

fn key_change(places: &[Point], topic: &Topic, key: &str) -> Option<Change> {
    let &Topic::State(state) = topic else { return None };
    let step = match key {
        "Delete" | "Backspace" => return Some(Change::Draw(Edit::RemoveState(State::new(state)))),
        "ArrowLeft" => point(-NUDGE, 0.0),
        "ArrowRight" => point(NUDGE, 0.0),
        "ArrowUp" => point(0.0, -NUDGE),
        "ArrowDown" => point(0.0, NUDGE),
        _ => return None,
    };
    Some(Change::Place(State::new(state), inside(*places.get(state)? + step)))
}
