//! Hostile sizes are refused as limits, and what is just inside a limit still works.

use crate::portable_test;
use musts::{Automaton, Error, ErrorKind, Limits, Options, Settings, Stepper};

fn hoa(header: &str, body: &str) -> String {
    format!("HOA: v1 Start: 0 {header} --BODY-- State: 0 {body} --END--")
}

fn propositions(count: usize) -> String {
    (0..count).fold(format!("AP: {count}"), |header, at| format!("{header} \"p{at}\""))
}

fn joined(count: usize, operator: &str, part: impl Fn(usize) -> String) -> String {
    (0..count).map(part).collect::<Vec<_>>().join(operator)
}

fn assert_limit<T>(result: Result<T, Error>, cause: &str) {
    let error = result.err().unwrap_or_else(|| panic!("no error about {cause}"));
    assert!(error.kind() == ErrorKind::Limit && error.message().contains(cause), "{error}");
}

#[portable_test]
fn huge_numbers() {
    for (text, cause) in [
        (hoa("States: 4000000000 Acceptance: 0 t", ""), "--max-input-states"),
        (hoa("States: 99999999999999999999999 Acceptance: 0 t", ""), "--max-input-states"),
        (hoa("Acceptance: 0 t", "[t] 4000000000"), "--max-input-states"),
        (hoa("States: 1500000 Acceptance: 0 t", "").repeat(1000), "--max-input-states"),
        (hoa("Acceptance: 4000000000 t", ""), "acceptance sets"),
        (hoa("AP: 4000000000", ""), "propositions"),
        (hoa("Alias: @a 4000000000", ""), "propositions"),
        ("DRA v2 explicit States: 4000000000".into(), "--max-input-states"),
        ("DRA v2 explicit Acceptance-Pairs: 4000000000".into(), "acceptance sets"),
        ("start: q\nparity min even: q = 4000000000".into(), "priority"),
    ] {
        assert_limit(text.parse::<Automaton>(), cause);
    }
}

#[portable_test]
fn deep_nesting() {
    let nested = |inner: &str| format!("{}{inner}{}", "(".repeat(200_000), ")".repeat(200_000));
    for text in [
        hoa(&format!("Acceptance: 1 {}", nested("Inf(0)")), ""),
        hoa("Acceptance: 0 t", &format!("[{}] 0", nested("t"))),
        format!("props: p\nstart: q\nq [{}] -> q", nested("p")),
        "<Structure>".repeat(200_000),
    ] {
        assert_limit(text.parse::<Automaton>(), "nested more than");
    }
    let automaton: Automaton = "props: p\nstart: q".parse().unwrap();
    assert_limit(musts::accepts(&automaton, &nested("p"), &Limits::default()), "nested more than");
    let comments = format!("{}{}", "/*".repeat(200_000), " */".repeat(200_000));
    let comments =
        comments + &"HOA: v1 States: 2000000 Acceptance: 0 t --BODY-- --ABORT--".repeat(20_000);
    let negations = hoa("Acceptance: 0 t", &format!("[{}t] 0", "!".repeat(200_000)));
    assert_eq!((comments + &negations).parse::<Automaton>().unwrap().edge_count(), 1);
}

#[portable_test]
fn the_deepest_formula_fits_the_stack() {
    let parity = |sets: usize| {
        let atom =
            |set| if set % 2 == 0 { format!("Inf({set}) | (") } else { format!("Fin({set}) & (") };
        let formula = joined(sets, "", atom) + "Inf(0)" + &")".repeat(sets);
        hoa(&format!("Acceptance: {sets} {formula}"), "{498} [t] 0").parse::<Automaton>()
    };
    assert_limit(parity(501), "nested more than 500");
    let (automaton, limits) = (parity(500).unwrap(), &Limits::default());
    assert!(musts::accepts(&automaton, "cycle{1}", limits).unwrap().is_some());
    assert_eq!(automaton.to_hoa().unwrap().parse().as_ref(), Ok(&automaton));
    let rabin = musts::determinize(&automaton, &Settings::default()).unwrap();
    assert_eq!(musts::compare(&automaton, &rabin, limits), Ok(None));
}

#[portable_test]
fn a_formula_that_splits_exponentially() {
    let formula = joined(40, " & ", |at| format!("(Fin({}) | Fin({}))", 2 * at, 2 * at + 1));
    let automaton = hoa(&format!("Acceptance: 80 {formula}"), "[t] 0").parse().unwrap();
    assert_limit(Stepper::new(&automaton, Options::default(), &Limits::default()), "--max-pairs");
    assert!(musts::accepts(&automaton, "cycle{1}", &Limits::default()).unwrap().is_some());
}

#[portable_test]
fn a_long_formula_under_many_brackets() {
    let formula = "(".repeat(9000) + &"Inf(0) & ".repeat(50_000) + "t" + &" & Inf(0))".repeat(9000);
    assert_limit(hoa(&format!("Acceptance: 1 {formula}"), "").parse::<Automaton>(), "too long");
}

#[portable_test]
fn a_label_that_explodes() {
    let label = joined(30, " | ", |at| format!("{at} & {}", at + 30));
    let text = hoa(&format!("{} Acceptance: 0 t", propositions(60)), &format!("[{label}] 0"));
    assert_limit(text.parse::<Automaton>(), "decision diagram");
}

#[portable_test]
fn many_propositions_are_not_many_letters() {
    let edges =
        format!("[t] 0 [{}] 1 State: 1 {{0}} [99] 1", joined(100, "&", |at| at.to_string()));
    let automaton =
        hoa(&format!("{} Acceptance: 1 Inf(0)", propositions(100)), &edges).parse().unwrap();
    let rabin = musts::determinize(&automaton, &Settings::default()).unwrap();
    assert_eq!(
        musts::compare(&automaton, &rabin.to_hoa().unwrap().parse().unwrap(), &Limits::default()),
        Ok(None)
    );
}
