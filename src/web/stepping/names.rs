//! The names: which buckets are in use, and how each name fares in the loop of an infinite word.

use crate::automaton::{Bits, Set};
use crate::construction::prose::{list, name_in};
use crate::construction::{Bucket, Loop, Name, Snapshot};
use crate::draw::card::bucket_ink;
use crate::draw::scene::Topic;
use crate::explorer::stepping::Frame;
use std::rc::Rc;
use yew::prelude::*;

/// Past this many names in all, a bucket shows how full it is in place of its names.
const MOST_CELLS: usize = 30;
const MOST_BUCKETS: u32 = 60;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub frame: Rc<Frame>,
    pub hides_answers: bool,
}

#[function_component]
pub fn Names(Props { frame, hides_answers }: &Props) -> Html {
    let terms = frame.instance.terms();
    let found = frame.verdict().and_then(|verdict| verdict.trees.as_ref().ok());
    html! {
        <>
            if !terms.bucket_sizes.is_empty() {
                <div class="shelf" role="group" aria-label="Buckets">
                    <h3>{"Buckets"}</h3>
                    {for terms.bucket_sizes.iter().enumerate().map(|(tree, &size)| buckets(frame, tree, size))}
                </div>
            }
            if let Some(found) = found.filter(|_| !hides_answers) {
                {fates(found, frame.snapshot.trees)}
            } else if !frame.word.is_lasso() {
                <p class="hint">{"Give the word a cycle to see how each name fares in it."}</p>
            }
            <p class="hint">{terms.acceptance}</p>
        </>
    }
}

fn fates(found: &Loop, trees: usize) -> Html {
    let mut by_fate: Vec<((bool, &str), Vec<String>)> = Vec::new();
    for fate in &found.fates {
        let (kind, name) =
            ((fate.accepts, fate.why.as_str()), name_in(fate.name, fate.tree, trees));
        match by_fate.iter_mut().find(|(other, _)| *other == kind) {
            Some((_, names)) => names.push(name),
            None => {
                by_fate.insert(if fate.accepts { 0 } else { by_fate.len() }, (kind, vec![name]))
            }
        }
    }
    let line = |((accepts, why), names): ((bool, &str), Vec<String>)| {
        html! {
            <li><strong>{list(names)}</strong>{format!(": {why}{}", if accepts { ", so it accepts" } else { "" })}</li>
        }
    };
    let (first, last) = (found.start + 1, found.start + found.length);
    let span = if first == last {
        format!("letter {first}")
    } else {
        format!("letters {first} to {last}")
    };
    html! {
        <div class="reasons">
            <h3>{"In the loop, "}{span}</h3>
            <ul>{for by_fate.into_iter().map(line)}</ul>
        </div>
    }
}

/// The buckets of one tree up to the last one in use, now or before this letter.
fn buckets(frame: &Frame, tree: usize, size: u32) -> Html {
    let names = |snapshot: &Snapshot| -> Bits {
        snapshot
            .nodes
            .iter()
            .filter(|node| node.id.0 == tree)
            .filter_map(|node| Some(node.name?.0 as usize))
            .collect()
    };
    let in_use = names(&frame.snapshot);
    let last = in_use
        .union(&names(&frame.before))
        .iter()
        .last()
        .map_or(1, |name| Bucket::of(Name(name as u32), size).0);
    let has_cells = (last * size) as usize * frame.snapshot.trees <= MOST_CELLS;
    let bucket = |bucket: Bucket| {
        let names = (bucket.first_name(size).0..).take(size as usize);
        let in_use: Vec<bool> = names.map(|name| in_use.contains(name as usize)).collect();
        html! { <Shelved key={bucket.0} {tree} {bucket} {in_use} {has_cells} /> }
    };
    html! {
        <>
            if frame.snapshot.trees > 1 {
                <span class="hint">{"Tree "}{tree + 1}</span>
            }
            {(1..=last.min(MOST_BUCKETS)).map(Bucket).map(bucket).collect::<Html>()}
        </>
    }
}

#[derive(PartialEq, Properties)]
struct BucketProps {
    tree: usize,
    bucket: Bucket,
    /// For each of its names.
    in_use: Vec<bool>,
    has_cells: bool,
}

#[function_component]
fn Shelved(&BucketProps { tree, bucket, ref in_use, has_cells }: &BucketProps) -> Html {
    let (size, used) = (in_use.len() as u32, in_use.iter().filter(|&&is_used| is_used).count());
    let cell = |(name, is_used): (u32, &bool)| {
        html! { <span class={is_used.then_some("used")} data-topic={Topic::Name { tree, name }.key()}>{name}</span> }
    };
    html! {
        <div class={classes!("bucket", (used == 0).then_some("free"))} tabindex="0" role="img"
            data-topic={Topic::Bucket { tree, bucket: bucket.0 }.key()}
            aria-label={format!("Bucket {}: {used} of {size} names in use", bucket.0)}
            style={format!("--tint:var(--ink-{})", bucket_ink(bucket).css_name())}>
            <i>{format!("b{}", bucket.0)}</i>
            if has_cells {
                {for (bucket.first_name(size).0..).zip(in_use).map(cell)}
            } else {
                <span>{format!("{used}/{size}")}</span>
            }
        </div>
    }
}
