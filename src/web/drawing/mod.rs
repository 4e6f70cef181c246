//! The automaton as a drawing that can be changed, by pointer or by keyboard.

mod selection;

use super::shapes::{item, on_activate, shape, topic_at, topic_of};
use super::ui::{Ui, UiProps};
use super::widgets::{button, div, group, hint, text, toggle};
use crate::automaton::State;
use crate::draw::graph::{Graph, Light, StateMarks, lit, route};
use crate::draw::scene::{Ink, Paint, Point, Segment, Shape, Topic, point};
use crate::explorer::edit::Edit;
use crate::explorer::editor::{Change, DRAWING_ROOM};
use crate::explorer::in_page_terms;
use selection::{Selection, connect, form};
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

#[function_component]
pub fn Drawing(UiProps { ui }: &UiProps) -> Html {
    let node = use_node_ref();
    let chosen = use_state(Selection::default);
    let drag = use_state(|| None::<Drag>);
    let connecting = use_state(|| false);
    let states = ui.document.input().state_count();
    let is_valid = chosen.from.max(chosen.to.unwrap_or(0)) < states;
    let selection = if is_valid { (*chosen).clone() } else { Selection::default() };
    let choose = Callback::from(move |selection| chosen.set(selection));

    let mut places = ui.editor.places.clone();
    let moving = drag.filter(|drag| !drag.connects && drag.state < places.len());
    moving
        .into_iter()
        .for_each(|drag| places[drag.state] = inside(places[drag.state] + drag.at - drag.start));
    let routed = {
        let document = ui.document.clone();
        use_memo((document.text.clone(), document.pick, places.clone()), move |(.., places)| {
            Graph::of(document.input(), StateMarks::RingsOnly).map(|graph| route(&graph, places))
        })
    };
    let selected =
        selection.to.map_or(Topic::State(selection.from), |to| Topic::Edge(selection.from, to));
    let scene = match &*routed {
        Ok(scene) => lit(scene, &|topic| if *topic == selected { Light::On } else { Light::Off }),
        Err(error) => {
            return div(
                "drawing",
                vec![hint(&format!("Too large to draw. {}", in_page_terms(error)))],
            );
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
        Topic::Edge(from, to) => Some(Selection { from, to: Some(to), typed: None }),
        _ => None,
    });
    let pick = Callback::from(move |topic| _ = pick.emit(topic));
    let onpointerdown = {
        let (drag, pointer, pick, connects) =
            (drag.clone(), pointer.clone(), pick.clone(), *connecting);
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
        let (ui, drag, choose, places) = (ui.clone(), drag.clone(), choose.clone(), places.clone());
        move |event: PointerEvent| {
            let Some(ended) = *drag else { return };
            drag.set(None);
            let beneath = gloo::utils::document()
                .element_from_point(event.client_x() as f32, event.client_y() as f32);
            match beneath.as_ref().and_then(topic_at) {
                Some(Topic::State(to)) if ended.connects => {
                    connect(&ui, ended.state, to);
                    choose.emit(Selection { from: ended.state, to: Some(to), typed: None });
                }
                _ if !ended.connects && ended.has_moved() && ended.state < places.len() => {
                    ui.act(Change::Place(State::new(ended.state), places[ended.state]))
                }
                _ => {}
            }
        }
    };
    let ondblclick = {
        let (ui, choose) = (ui.clone(), choose.clone());
        move |event: MouseEvent| {
            if topic_of(&event).is_none() {
                ui.act(Change::AddStateAt(inside(pointer(&event))));
                choose.emit(Selection { from: states, ..Selection::default() });
            }
        }
    };
    let onkeydown = {
        let (ui, activate) = (ui.clone(), on_activate(pick));
        move |event: KeyboardEvent| match topic_of(&event)
            .and_then(|topic| key_change(&ui, &topic, &event.key()))
        {
            Some(change) => {
                event.prevent_default();
                ui.act(change);
            }
            None => activate.emit(event),
        }
    };
    let thread = drag.filter(|drag| drag.connects).and_then(|drag| {
        let segments = vec![Segment::Move(*places.get(drag.state)?), Segment::Line(drag.at)];
        Some(shape(&Shape::Path { segments, paint: Paint::line(Ink::Accent, 2.0).dashed() }))
    });
    let tool = |label, connects| {
        let connecting = connecting.clone();
        toggle(label, *connecting == connects, Callback::from(move |_| connecting.set(connects)))
    };
    let style = format!(
        "min-width:{}px;min-height:{}px",
        scene.size.width as u32,
        scene.size.height.max(DRAWING_ROOM.height / 2.0) as u32
    );
    div(
        "drawing",
        vec![
            div(
                "heading",
                vec![
                    text("h2", "eyebrow grow", "Drawing"),
                    group(
                        "segmented",
                        "What dragging a state does",
                        vec![tool("Move", false), tool("Connect", true)],
                    ),
                    button("Add state", ui.click(Change::Draw(Edit::AddState))),
                    button("Tidy", ui.click(Change::Tidy)),
                ],
            ),
            div(
                "board scroller",
                vec![html! {
                    <svg class="scene still" ref={node} {style} role="group" aria-label="The drawing. Arrow keys move a state, and Delete removes it."
                        {onpointerdown} {onpointermove} {onpointerup} {ondblclick} {onkeydown} onpointercancel={move |_| drag.set(None)}>
                        <g class="items">{for scene.items.iter().map(item)}</g>
                        <g class="thread">{for thread}</g>
                    </svg>
                }],
            ),
            if states == 0 {
                hint("Double-click to add a state.")
            } else {
                form(ui, selection, &choose)
            },
        ],
    )
}

fn key_change(ui: &Ui, topic: &Topic, key: &str) -> Option<Change> {
    let &Topic::State(state) = topic else { return None };
    let step = match key {
        "Delete" | "Backspace" => return Some(Change::Draw(Edit::RemoveState(State::new(state)))),
        "ArrowLeft" => point(-NUDGE, 0.0),
        "ArrowRight" => point(NUDGE, 0.0),
        "ArrowUp" => point(0.0, -NUDGE),
        "ArrowDown" => point(0.0, NUDGE),
        _ => return None,
    };
    Some(Change::Place(State::new(state), inside(*ui.editor.places.get(state)? + step)))
}
