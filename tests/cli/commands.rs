use crate::{data, musts};

#[test]
fn golden_traces_and_state_counts() {
    for row in data("golden/index.tsv").lines().skip(1) {
        let [file, word, ours, safra] = row.split('\t').collect::<Vec<_>>()[..] else {
            panic!("{row}")
        };
        let trace = data(&format!("golden/{}", file.replace(".hoa", ".trace")));
        assert_eq!(musts(&format!("trace golden/{file} --word '{word}'"), "").out, trace);
        if safra.parse().is_ok_and(|states: usize| states < 300) {
            for (flags, states) in [("", ours), ("--indices all", safra)] {
                assert!(
                    musts(&format!("determinize golden/{file} {flags}"), "")
                        .out
                        .contains(&format!("\nStates: {states}\n"))
                );
            }
        }
    }
}

#[test]
fn each_switch_alone_gives_the_wrong_verdict_and_says_so() {
    for row in data("counterexamples/words.tsv").lines().skip(1) {
        let [file, word, verdict] = row.split('\t').collect::<Vec<_>>()[..] else {
            panic!("{row}")
        };
        let verdict_on = |automaton: &str| {
            musts(&format!("accepts --word '{word}'"), automaton).out.trim().to_string()
        };
        assert_eq!(
            verdict_on(&musts(&format!("determinize counterexamples/{file}"), "").out),
            verdict
        );
        let wrong = musts(
            &format!(
                "determinize counterexamples/{file} --as-printed {}",
                file.replace(".hoa", "")
            ),
            "",
        );
        assert!(wrong.err.contains("may be wrong") && wrong.out.contains("may be wrong"));
        assert!(
            ["accept", "reject"]
                .iter()
                .any(|other| *other != verdict && *other == verdict_on(&wrong.out))
        );
    }
}

#[test]
fn every_format_gives_the_same_language() {
    for kind in ["txt", "dstar", "gff"] {
        assert_eq!(
            musts(
                &format!("compare formats/eventually-always.hoa formats/eventually-always.{kind}"),
                ""
            )
            .out,
            "equivalent\n"
        );
    }
    assert_eq!(
        musts("compare formats/finitely-many-a.ba -", data("formats/finitely-many-a.txt")).out,
        "equivalent\n"
    );
}

#[test]
fn each_automaton_of_each_file_is_done() {
    let two = data("golden/example-1.hoa") + &data("formats/eventually-always.dstar");
    assert_eq!(
        musts("determinize formats/finitely-many-a.ba -", &two).out.matches("--END--").count(),
        3
    );
    assert_eq!(musts("trace --format json", &two).out.lines().count(), 2);
    assert_eq!(musts("trace --format svg", &two).out.matches("<svg").count(), 1);
    let compared = musts("compare golden/example-1.hoa", &two);
    assert!(
        compared.code == Some(1) && compared.out.starts_with("equivalent\ncycle{"),
        "{compared:?}"
    );
}

#[test]
fn a_complement_accepts_the_valuations_that_are_no_letter() {
    for flags in ["", "--acceptance parity", "--compact"] {
        let complement =
            musts(&format!("determinize formats/finitely-many-a.txt --complement {flags}"), "").out;
        assert!(complement.contains("deterministic complete"));
        let verdict = |word| musts(&format!("accepts --word '{word}'"), &complement).code;
        assert_eq!(
            ["a & b; cycle{b}", "cycle{a}", "a; cycle{b}"].map(verdict),
            [0, 0, 1].map(Some)
        );
    }
}

#[test]
fn figures_are_documents_that_carry_the_warning() {
    for (command, start) in [
        ("determinize --format dot", "digraph"),
        ("determinize --format svg", "<svg"),
        ("determinize --format tikz", "\\documentclass"),
        ("trace --word 'a b' --format svg", "<svg"),
        ("trace --word b --phases --format tikz", "\\documentclass"),
        ("trace --word b --format json", "{\"version\":1"),
    ] {
        let ran = musts(&format!("{command} formats/finitely-many-a.ba --as-printed c4"), "");
        assert!(ran.out.contains(start) && ran.out.contains("(c4):"), "{command}: {ran:?}");
    }
}

#[test]
fn help_has_examples_and_shells_have_completions() {
    for command in ["", "determinize", "trace", "accepts", "its", "compare", "refute"] {
        assert!(musts(&format!("{command} --help"), "").out.contains("Examples:\n  musts "));
    }
    for shell in ["bash", "zsh", "fish"] {
        assert!(musts(&format!("completions {shell}"), "").out.contains("as-printed"));
    }
}

#[test]
fn a_shrunk_counterexample_still_fails() {
    let ran = musts("refute counterexamples/c3.hoa --as-printed c3 --shrink", "");
    let [word, _, automaton] = ran.out.splitn(3, '\n').collect::<Vec<_>>()[..] else {
        panic!("{ran:?}")
    };
    let verdict =
        |automaton: &str| musts(&format!("accepts --word '{word}'"), automaton).code.unwrap();
    assert_eq!(
        verdict(automaton) + verdict(&musts("determinize --as-printed c3", automaton).out),
        1
    );
}

#[cfg(unix)]
#[test]
fn the_manual_shows_what_the_commands_print() {
    let manual = data("../../docs/cli.md");
    let examples: Vec<&str> = manual.split("\n$ ").skip(1).collect();
    assert!(!examples.is_empty());
    for example in examples {
        let (line, shown) = example.split("\n```").next().unwrap().split_once('\n').unwrap();
        let script = format!("musts() {{ \"$MUSTS\" \"$@\"; }}; cd ../.. && {line}");
        let mut shell = std::process::Command::new("sh");
        let ran = crate::run(shell.args(["-c", &script]).env("MUSTS", crate::MUSTS), b"");
        assert_eq!(ran.out.trim_end(), shown, "{line}");
    }
}

#[test]
fn named_letters_keep_their_state_numbers_in_hoa_and_are_compared_alone() {
    let complement = musts("determinize --complement formats/finitely-many-a.txt", "").out;
    assert!(
        complement.contains("/* state 3 was added as a sink") && complement.contains("States: 4")
    );
    let by_hand = std::env::temp_dir().join(format!("musts-by-hand-{}", std::process::id()));
    std::fs::write(&by_hand, "start: x\nx a -> y\nx b -> x\ny a -> y\ny b -> x\nbuchi: y\n")
        .unwrap();
    let ran = musts(&format!("compare '{}'", by_hand.display()), complement);
    std::fs::remove_file(by_hand).unwrap();
    assert_eq!(ran.out, "equivalent\n");
    assert!(ran.err.contains("the comparison is on those (a, b)"), "{ran:?}");
}
