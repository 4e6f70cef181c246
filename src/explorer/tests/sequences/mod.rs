//! Seeded random sequences of what users do, with reloads, a second tab, full storage and late
//! answers among them. After each deed the page must have lost nothing, and say nothing false.
//!
//! Every new action joins `deeds.rs`. `MUSTS_SEQUENCES=100000`, or a range such as `17..18`, chooses
//! the seeds.

mod answers;
mod browser;
mod claims;
mod deeds;
mod ledger;
mod samples;
mod screen;

use browser::Browser;
use deeds::Deed;
use ledger::Ledger;
use samples::Dice;
use std::collections::BTreeMap;
use std::ops::Range;
use std::panic::{AssertUnwindSafe, catch_unwind};

const USUAL_SEEDS: Range<u64> = 0..150;
const DEEDS_IN_A_SEQUENCE: usize = 40;

/// A promise that the page has broken.
struct Fault {
    promise: &'static str,
    evidence: String,
}

type Checked = Result<(), Fault>;

fn require(holds: bool, promise: &'static str, evidence: impl FnOnce() -> String) -> Checked {
    if holds { Ok(()) } else { Err(Fault { promise, evidence: evidence() }) }
}

/// Plays one sequence, up to its first fault. `story` gets the deeds.
fn play(seed: u64, story: &mut Vec<Deed>) -> Checked {
    let rng = &mut Dice::with_seed(seed);
    let mut browser = Browser::new();
    let mut ledger = Ledger::default();
    let theme = rng.usize(..deeds::THEMES);
    while story.len() < DEEDS_IN_A_SEQUENCE {
        for deed in deeds::next(&browser, theme, rng) {
            story.push(deed.clone());
            let before = browser.tab().explorer.clone();
            browser.perform(&deed);
            let (now, reloaded) = (&browser.tab().explorer, &browser.reloaded());
            ledger.note(&deed, &before, now);
            ledger.check(&browser)?;
            ledger::check_it_is_kept_as_left(&deed, &before, &browser)?;
            screen::check_the_reload(now, reloaded)?;
            screen::check_the_editor(&before, now)?;
            screen::check_the_exercise(&deed, &before, now)?;
            answers::check_the_jobs(&deed, &before, now)?;
            answers::check_they_are_fresh(now, reloaded)?;
            claims::check(now)?;
        }
    }
    Ok(())
}

fn seeds() -> Range<u64> {
    let Ok(chosen) = std::env::var("MUSTS_SEQUENCES") else { return USUAL_SEEDS };
    let (first, end) = chosen.split_once("..").unwrap_or(("0", &chosen));
    first.parse().unwrap()..end.parse().unwrap()
}

#[test]
fn no_sequence_of_deeds_loses_work_or_shows_what_is_false() {
    // For each broken promise: how often, and the shortest story that shows it.
    let mut broken = BTreeMap::<&str, (usize, Vec<Deed>, String)>::new();
    for seed in seeds() {
        let mut story = Vec::new();
        let played = catch_unwind(AssertUnwindSafe(|| play(seed, &mut story)));
        let checked = played.unwrap_or_else(|_| require(false, "nothing panics", String::new));
        let Err(Fault { promise, evidence }) = checked else { continue };
        let (times, shortest, shown) = broken.entry(promise).or_default();
        *times += 1;
        if shortest.is_empty() || story.len() < shortest.len() {
            *shortest = story;
            *shown = format!("seed {seed}: {evidence}");
        }
    }
    for (promise, (times, story, evidence)) in &broken {
        println!("BROKEN in {times} sequences: {promise}\n  {evidence}");
        for deed in story {
            println!("    {deed:?}");
        }
    }
    assert!(broken.is_empty(), "{:?}", broken.keys());
}
