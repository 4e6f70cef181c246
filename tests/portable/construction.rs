use crate::portable_test;
use musts::{Automaton, Limits, Options, Output, Settings, Side, Stepper, Switch};

macro_rules! data {
    ($path:literal) => {
        include_str!(concat!("../data/", $path))
    };
}

fn one(text: &str) -> Automaton {
    text.parse().unwrap()
}

#[portable_test]
fn golden_traces_and_state_counts() {
    for (file, text, trace) in [
        ("example-1.hoa", data!("golden/example-1.hoa"), data!("golden/example-1.trace")),
        ("rough-3.hoa", data!("golden/rough-3.hoa"), data!("golden/rough-3.trace")),
        (
            "connected-5-3-1.hoa",
            data!("golden/connected-5-3-1.hoa"),
            data!("golden/connected-5-3-1.trace"),
        ),
    ] {
        let row = data!("golden/index.tsv").lines().find(|row| row.starts_with(file)).unwrap();
        let row: Vec<&str> = row.split('\t').collect();
        let mut stepper = Stepper::new(&one(text), Options::default(), &Limits::default()).unwrap();
        let steps = [stepper.current()].into_iter().chain(stepper.read(row[1]).unwrap());
        assert_eq!(steps.map(|step| step.notation + "\n").collect::<String>(), trace);
        let rabin = musts::determinize(&one(text), &Settings::default()).unwrap();
        assert_eq!(rabin.state_count().to_string(), row[2]);
    }
}

#[portable_test]
fn every_output_reads_back_with_the_right_language() {
    let limits = &Limits::default();
    for input in [
        data!("golden/rough-3.hoa"),
        data!("formats/finitely-many-a.ba"),
        data!("traps/parallel-edges-with-other-marks.hoa"),
    ]
    .map(one)
    {
        for output in [Output::Rabin, Output::Parity, Output::Compact] {
            let mut settings = Settings::default();
            (settings.output, settings.complement) = (output, true);
            let complement = one(&musts::determinize(&input, &settings).unwrap().to_hoa().unwrap());
            assert!(musts::compare(&input, &complement, limits).unwrap().is_some());
            let twice = one(&musts::determinize(&complement, &settings).unwrap().to_hoa().unwrap());
            assert_eq!(musts::compare(&input, &twice, limits), Ok(None));
        }
    }
}

#[portable_test]
fn a_misprint_is_found_and_confirmed() {
    let (input, limits) = (one(data!("counterexamples/c3.hoa")), &Limits::default());
    let mut settings = Settings::default();
    settings.options.as_printed = [Switch::C3].into_iter().collect();
    let wrong = musts::determinize(&input, &settings).unwrap();
    let difference = musts::compare(&input, &wrong, limits).unwrap().unwrap();
    assert_eq!(difference.accepted_by, Side::Right);
    assert_eq!(musts::accepts(&input, &difference.word, limits), Ok(None));
    assert!(wrong.to_hoa().unwrap().contains("As printed (c3)"));
}

#[portable_test]
fn a_witness_set_holds_the_pairs_whose_b_recurs() {
    let witness = |acceptance: &str| {
        let automaton = one(&format!("start: x\nx a -> y\ny a -> y\n{acceptance}"));
        let run = musts::accepts(&automaton, "a^w", &Limits::default()).unwrap().unwrap();
        assert_eq!((run.prefix, run.cycle), (vec!["x".into()], vec!["y".into()]));
        (run.witness_set.unwrap(), run.tree)
    };
    assert_eq!(witness("pair: G = x; B = x\npair: G = y; B = y"), (vec![2], None));
    assert_eq!(witness("rabin: inf = x\nrabin: inf = y; fin = x").1, Some(2));
}
