//! The input's acceptance sets, and what its states stand for.

use crate::automaton::{Bits, Set, State, StreettPair};
use crate::construction::prose::{contained, list};
use crate::draw::scene::Topic;
use crate::explorer::stepping::Instance;
use crate::explorer::stepping::input::{drawn_state, has_copies};
use std::rc::Rc;
use yew::prelude::*;

const MOST_LISTED: usize = 16;
const MOST_ROWS: usize = 100;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub instance: Rc<Instance>,
}

fn members(set: &Bits, captions: &[String]) -> Html {
    let state = |state: usize| html! { <><span data-topic={Topic::State(state).key()}>{&captions[state]}</span>{" "}</> };
    match set.len() {
        0 => "∅".into(),
        all if all == captions.len() && all > 2 => "all states".into(),
        size => html! {
            <>
                {for set.iter().take(MOST_LISTED).map(state)}
                if size > MOST_LISTED {
                    {format!("and {} more", size - MOST_LISTED)}
                }
            </>
        },
    }
}

#[function_component]
pub fn Pairs(Props { instance }: &Props) -> Html {
    let (form, captions) = (instance.form(), &instance.captions);
    let row = |(tree, at, pair): (usize, usize, &StreettPair)| {
        html! {
            <tr tabindex="0" data-topic={Topic::Pair { tree, index: at as u32 + 1 }.key()}>
                <th scope="row">{if form.conditions.len() > 1 { format!("Tree {}: {}", tree + 1, at + 1) } else { (at + 1).to_string() }}</th>
                <td>{members(&pair.g, captions)}</td>
                <td>{members(&pair.b, captions)}</td>
            </tr>
        }
    };
    let trees = form.conditions.iter().enumerate();
    let pairs: Vec<_> = trees
        .flat_map(|(tree, pairs)| pairs.iter().enumerate().map(move |(at, pair)| (tree, at, pair)))
        .collect();
    html! {
        <div class="scroller pairs" role="group" aria-label="Acceptance" tabindex="0">
            if let Some(sentence) = instance.construction().conversion() {
                <p>{sentence}</p>
            }
            if pairs.is_empty() {
                <p>{"Every infinite run is accepting."}</p>
            } else if instance.terms().has_spines {
                <table class="pairs">
                    <thead><tr><th>{"Pair"}</th><th>{"If G recurs"}</th><th>{"so must B"}</th></tr></thead>
                    <tbody>{for pairs.iter().copied().take(MOST_ROWS).map(row)}</tbody>
                </table>
            } else if let Some((.., pair)) = pairs.first() {
                <p>{"Visit F again and again: "}{members(&pair.b, captions)}</p>
            }
            if pairs.len() > MOST_ROWS {
                <p class="hint">{format!("And {} more.", pairs.len() - MOST_ROWS)}</p>
            }
            {for state_notes(instance).take(MOST_ROWS).map(|(topic, note)| html! { <p class="hint" data-topic={topic.key()}>{contained(note)}</p> })}
        </div>
    }
}

/// What a translated state has to satisfy, which long name a number stands for, and which states
/// are copies.
fn state_notes(instance: &Instance) -> impl Iterator<Item = (Topic, String)> {
    let (document, captions, has_copies) =
        (&instance.document, &instance.captions, has_copies(instance));
    // A converted automaton has other states, but they are named after these.
    let is_converted = instance.construction().conversion().is_some();
    let topic = move |state| {
        if has_copies || is_converted { Topic::Original(state) } else { Topic::State(state) }
    };
    let name = |state| document.input().state_name(State::new(state));
    let obligations =
        document.obligations().iter().take(document.input().state_count()).enumerate();
    let obligations = obligations
        .map(move |(state, formula)| (topic(state), format!("{}: {formula}", name(state))));

    let names = captions.iter().zip(&instance.form().automaton.state_names).enumerate();
    let long =
        names.filter(|(state, (caption, name))| caption != name && **caption == state.to_string());
    let long =
        long.map(|(state, (caption, name))| (Topic::State(state), format!("{caption} is {name}")));

    let states: Vec<usize> =
        (0..captions.len()).filter(|_| has_copies).take(4 * MOST_ROWS).collect();
    let copies =
        states.chunk_by(|&one, &other| drawn_state(instance, one) == drawn_state(instance, other));
    let copies: Vec<_> = copies
        .filter(|copies| copies.len() > 1)
        .map(|copies| {
            let (original, listed) =
                (drawn_state(instance, copies[0]), copies.iter().map(|&copy| &captions[copy]));
            let listed = list(listed);
            (
                topic(original),
                format!("{listed}: state {}, by the marks of the edge into it", name(original)),
            )
        })
        .collect();
    obligations.chain(long).chain(copies)
}
