//! Every construction, through the interface alone.

use super::*;
use crate::analysis::accepts;
use crate::automaton::arbitrary::{self, MarksOn};
use crate::automaton::{Acceptance, Automaton, Set, State, Word};
use crate::determinize::explore;
use crate::fixtures::{self, automaton};
use crate::format::read_word;
use crate::limits::Limits;
use fastrand::Rng;
use std::rc::Rc;

fn on(kind: Kind, input: &Automaton) -> Rc<dyn Construction> {
    Method::from(kind).on(input, &Limits::default()).unwrap()
}

fn lines(kind: Kind, input: &Automaton, word: &str) -> String {
    let (trace, word) = (Trace::new(on(kind, input)), read_word(word, &input.alphabet).unwrap());
    let line = |at| trace.construction().line(&trace.state(&word, at).unwrap()) + "\n";
    (0..=word.written_len()).map(line).collect()
}

#[test]
fn golden_traces_match() {
    for [file, word, _, _] in fixtures::table("golden/index.tsv") {
        let expected = fixtures::text(&format!("golden/{}", file.replace(".hoa", ".trace")));
        let input = automaton(&format!("golden/{file}"));
        assert_eq!(lines(Kind::Musts, &input, &word), expected, "{file}");
    }
}

#[test]
fn classic_golden_traces_and_sizes_match() {
    let titles = ["subset", "breakpoint", "safra", "safra-branch-first", "piterman"];
    for [file, word, sizes @ ..] in fixtures::table::<7>("golden-classic/index.tsv") {
        let (input, mut traces) = (automaton(&format!("golden-classic/{file}")), String::new());
        for (title, size) in titles.into_iter().zip(sizes) {
            let kind: Kind = serde_json::from_value(title.into()).unwrap();
            traces += &format!("# {title}\n{}", lines(kind, &input, &word));
            let whole = explore(&input, kind.into(), false, &Limits::default(), &mut |_| {});
            assert_eq!(whole.unwrap().automaton.state_count().to_string(), size, "{file} {title}");
        }
        let expected = format!("golden-classic/{}", file.replace(".hoa", ".traces"));
        assert_eq!(traces, fixtures::text(&expected), "{file}");
    }
}

/// Calls `check` for every construction on random automata of several kinds, each with a word.
fn on_random_cases(seed: u64, count: u32, mut check: impl FnMut(Kind, &Automaton, &Word)) {
    let mut rng = Rng::with_seed(seed);
    for case in 0..count {
        let (acceptance, most_states) = match case % 4 {
            0 | 1 => (Acceptance::buchi(), 6),
            2 => (Acceptance::streett(rng.u32(0..=3)), 4),
            _ => (Acceptance::rabin(2), 3),
        };
        let marks_on = if case % 5 == 0 { MarksOn::Edges } else { MarksOn::States };
        let input = arbitrary::automaton(&mut rng, most_states, acceptance, marks_on);
        let word = arbitrary::lasso(&mut rng, &input.alphabet, 4);
        Kind::ALL.iter().for_each(|&kind| check(kind, &input, &word));
    }
}

#[test]
fn verdicts_are_right_or_wrong_only_in_the_known_direction() {
    let (mut too_many, mut too_few, mut accepted) = (0, 0, 0);
    on_random_cases(1, 300, |kind, input, word| {
        let right = accepts(input, word).unwrap().is_some();
        let found = on(kind, input).run_lasso(word, 100_000).unwrap();
        match (kind, found.accepted, right) {
            (Kind::Subset, true, false) => too_many += 1,
            (Kind::Breakpoint, false, true) => too_few += 1,
            _ => assert_eq!(found.accepted, right, "{kind:?} {input:?} {word:?}"),
        }
        if kind.caveat().is_none() {
            assert_eq!(found.fates.iter().any(|fate| fate.accepts), right, "{kind:?} {found:?}");
        }
        accepted += usize::from(right && kind == Kind::Musts);
    });
    assert!(too_many >= 3 && too_few >= 3, "{too_many} and {too_few} wrong verdicts");
    assert!((60..240).contains(&accepted), "{accepted} words were accepted");
}

#[test]
fn a_step_shows_and_tells_each_of_its_events() {
    on_random_cases(2, 40, |kind, input, word| {
        let construction = on(kind, input);
        let states = construction.form().automaton.states();
        let captions: Vec<String> = states.map(|state| format!("q{}", state.0)).collect();
        let mut state = construction.first();
        for letter in (0..6).filter_map(|at| word.letter(at)) {
            let step = construction.step(&state, letter).unwrap();
            let (events, ends) = (step.events(), step.phase_ends());
            state = construction.next(&state, letter).unwrap();
            assert_eq!(ends.len(), construction.terms().phases.len());
            assert_eq!(ends.last(), Some(&construction.snapshot(&state)));
            assert!(construction.invariants(&state).iter().all(|check| check.broken_at.is_none()));
            assert!(step.summary(&captions).ends_with('.'));
            for (number, event) in events.iter().enumerate() {
                assert!(construction.terms().phases[event.phase].events.contains(&event.kind));
                let [before, after] =
                    [0, 1].map(|more| step.snapshot_at(event.phase, number + more));
                assert!(before != after || event.kind == EventKind::Moved, "{kind:?} {event:?}");
                assert!(event.node.is_none_or(|node| before.node(node).is_some()), "{event:?}");
                assert!(event.to.is_none_or(|node| after.node(node).is_some()), "{event:?}");
                assert!(step.sentence(number, &captions).ends_with('.'), "{kind:?} {event:?}");
            }
            for (phase, end) in ends.iter().enumerate() {
                assert_eq!(step.snapshot_at(phase, events.len()), *end);
                for at in 0..end.nodes.len() {
                    assert!(step.why_colour(end, at, phase).starts_with("It is "));
                    assert_eq!(construction.facts(end, at, &captions)[0].0, "States");
                }
            }
        }
    });
}

/// Checks the segments of a green node against the input's own edges and sets.
fn check_segments(trace: &Trace, word: &Word, node: NodeId, until: usize) -> usize {
    let construction = trace.construction();
    let Segments { since, runs } = trace.segments(word, node, until, 100).unwrap().unwrap();
    let snapshots = trace.snapshots(word, since..=until).unwrap();
    let (form, last) = (construction.form(), &snapshots[until - since]);
    let owed = construction.obligations(last, last.position(node).unwrap());
    let ends = runs.iter().map(|run| run[until - since].index());
    assert!(since < until && ends.eq(last.node(node).unwrap().states.iter()));
    for run in &runs {
        assert_eq!(run.len(), snapshots.len());
        for (state, snapshot) in run.iter().zip(&snapshots) {
            assert!(snapshot.node(node).unwrap().states.contains(state.index()));
        }
        for (position, pair) in (since..).zip(run.windows(2)) {
            let mut edges = form.automaton.edges_on(pair[0], word.letter(position).unwrap());
            assert!(edges.any(|edge| edge.to == pair[1]));
        }
        let tested: &[State] =
            if owed.tested_on_leaving { &run[..run.len() - 1] } else { &run[1..] };
        let visits =
            |set: &crate::automaton::Bits| tested.iter().any(|at| set.contains(at.index()));
        // Whatever the node owes, every pair must be met one way or the other.
        for (at, pair) in form.conditions[node.0].iter().enumerate() {
            let index = Index::of_pair(at);
            assert_ne!(owed.visit.contains(&index), owed.avoid.contains(&index));
            assert!(if owed.visit.contains(&index) { visits(&pair.b) } else { !visits(&pair.g) });
        }
    }
    assert_eq!(trace.segments(word, node, until, until - since - 1), Ok(None));
    since
}

#[test]
fn every_green_node_has_real_segments_back_to_its_last_green_or_its_birth() {
    let mut long_ones = std::collections::HashMap::<Kind, usize>::new();
    on_random_cases(3, 160, |kind, input, word| {
        let trace = Trace::new(on(kind, input));
        // When each node was last green, or born.
        let mut moments = std::collections::HashMap::new();
        for until in 1..=14 {
            let source = trace.state(word, until - 1).unwrap();
            let step = trace.construction().step(&source, word.letter(until - 1).unwrap()).unwrap();
            let [before, after] = step.ends();
            before.nodes.iter().for_each(|node| _ = moments.entry(node.id).or_insert(until - 1));
            for node in after.nodes.iter().map(|node| node.id) {
                let is_green =
                    |event: &Event| (event.kind, event.node) == (EventKind::Green, Some(node));
                if kind == Kind::Subset || !step.events().iter().any(is_green) {
                    assert_eq!(trace.segments(word, node, until, 100), Ok(None));
                    continue;
                }
                let since = check_segments(&trace, word, node, until);
                assert_eq!(moments.insert(node, until), Some(since), "{kind:?} {input:?} {word:?}");
                *long_ones.entry(kind).or_default() += usize::from(until - since > 1);
            }
        }
    });
    assert_eq!(long_ones.len(), Kind::ALL.len() - 1);
    assert!(long_ones.values().all(|&count| count >= 30), "{long_ones:?}");
}

#[test]
fn a_trace_gives_the_same_states_in_any_order_and_after_an_edit() {
    let (mut rng, input) = (Rng::with_seed(4), automaton("golden-classic/buchi-7.hoa"));
    let construction = on(Kind::Piterman, &input);
    let trace = Trace::new(Rc::clone(&construction));
    let mut word = read_word(&"p; !p; !p; ".repeat(120)[..1318], &input.alphabet).unwrap();
    for _ in 0..60 {
        if rng.bool() {
            word.prefix.swap(rng.usize(..360), rng.usize(..360));
        }
        let position = rng.usize(..=360);
        let read = |state, letter| construction.next(&state, letter).unwrap();
        let direct = word.prefix[..position].iter().fold(construction.first(), read);
        let shown = trace.snapshots(&word, position.saturating_sub(3)..=position).unwrap();
        assert_eq!(*shown[shown.len() - 1], construction.snapshot(&direct));
        assert!(trace.letters_known(&word) >= position);
    }
    assert!(trace.state(&word, 361).is_err());
}

#[test]
fn a_trace_that_shows_its_steps_has_the_states_of_one_that_does_not() {
    on_random_cases(9, 20, |kind, input, word| {
        let [shown, plain] = [(); 2].map(|()| Trace::new(on(kind, input)));
        for position in (0..40).chain([3, 36]) {
            shown.step(word, position).unwrap();
            let around = position..=position + 1;
            let seen = |trace: &Trace| {
                (trace.snapshots(word, around.clone()), trace.priorities(word, around.clone()))
            };
            assert_eq!(seen(&shown), seen(&plain), "{kind:?} {input:?} {word:?}");
            assert_eq!(shown.letters_known(word), plain.letters_known(word));
        }
    });
}

#[test]
fn the_manual_shows_real_traces() {
    let manual = include_str!("../../docs/classic.md");
    let input: Automaton =
        manual.split("\n\n").find(|block| block.contains("start:")).unwrap().parse().unwrap();
    for &kind in Kind::ALL.iter().filter(|kind| !kind.takes_options()) {
        let block: String =
            lines(kind, &input, "b b a").lines().map(|line| format!("    {line}\n")).collect();
        assert!(manual.contains(&block), "{kind:?}\n{block}");
    }
}
