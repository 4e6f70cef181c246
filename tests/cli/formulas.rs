use crate::musts;

#[test]
fn every_command_takes_a_formula() {
    for (line, code, start) in [
        ("convert -f 'GF r -> GF g'", 0, "HOA: v1\nname: \"GF r -> GF g\"\nStates: 1\n"),
        ("determinize -f 'F a' -f 'G b'", 0, "HOA: v1\nname: \"F a\""),
        ("trace -f 'F a' --word a", 0, "1:0{q0}R"),
        ("accepts -f 'FG a' --word '!a; cycle{a}'", 0, "accept"),
        ("accepts -f 'FG a' --word 'cycle{!a; a}'", 1, "reject"),
        ("its -f 'GF a'", 0, "1\n"),
        ("refute -f 'GF a & FG b'", 0, "none"),
        ("compare -f 'a W b' -f 'G a | a U b'", 0, "equivalent"),
        ("compare -f 'F G p0' --syntax lbt -f '! G F ! p0'", 0, "equivalent"),
        ("compare formats/eventually-always.txt -f 'FG p'", 0, "equivalent"),
        ("compare formats/eventually-always.txt -f 'GF p'", 1, "cycle{"),
    ] {
        let ran = musts(line, "");
        assert!(ran.code == Some(code) && ran.out.starts_with(start), "{line}: {ran:?}");
    }
    let ran = musts("compare formats/eventually-always.txt -f 'GF p'", "");
    assert!(ran.out.ends_with("only left accepts it: the formula `GF p`\n"), "{ran:?}");
    assert_eq!(musts("compare -f a -f b golden/example-1.hoa", "").code, Some(2));
    assert_eq!(musts("trace -f a golden/example-1.hoa", "").code, Some(2));
}

#[test]
fn an_error_in_a_formula_is_shown_at_its_place() {
    let ran = musts("convert -f 'G(a -> F b))'", "");
    let expected = "error: --formula: line 1, column 12: this `)` closes nothing\n 1 | G(a -> F b))\n   |            ^\n";
    assert_eq!((ran.code, ran.err.as_str()), (Some(2), expected));
    assert_eq!(musts(&format!("convert -f '{}a'", "X".repeat(1000)), "").code, Some(3));
}

#[test]
fn a_syntax_says_that_a_file_holds_formulas() {
    let ran = musts("convert --syntax lbt", "i p0 p1\nG p0\n");
    assert_eq!(ran.out.matches("--END--").count(), 2, "{ran:?}");
    assert_eq!(musts("convert", "p0 -> p1").code, Some(2));
    assert_eq!(musts("convert --syntax infix", "p0 -> p1").code, Some(0));
}

#[test]
fn every_way_of_writing_keeps_the_language() {
    const FORMULA: &str = "-f '(GF a -> GF b) & (c U a)'";
    for (flags, shows) in [
        ("convert --obligations", "\"q1: FG !a | GF b\""),
        ("convert --buchi", "acc-name: Buchi"),
        ("convert --buchi --obligations", "acc-name: Buchi"),
        ("convert --state-based", "state-acc"),
        ("convert --format plain", "start:"),
        ("determinize --state-based --acceptance parity", "state-acc"),
        ("determinize --compact --acceptance rabin", "acc-name: Rabin"),
        (
            "determinize --compact --acceptance rabin --state-based",
            "state-acc deterministic complete",
        ),
    ] {
        let written = musts(&format!("{flags} {FORMULA}"), "");
        assert!(written.out.contains(shows), "{flags}: {written:?}");
        assert_eq!(
            musts(&format!("compare {FORMULA}"), written.out).out,
            "equivalent\n",
            "{flags}"
        );
    }
    assert!(musts("convert --buchi -f 'FG b'", "").out.contains("\nStates: 2\n"));
}

#[test]
fn aliases_can_be_left_out() {
    let formula =
        format!("-f 'G({})'", Vec::from_iter((0..12).map(|at| format!("p{at}"))).join(" xor "));
    assert!(musts(&format!("determinize {formula}"), "").out.contains('@'));
    let written = musts(&format!("determinize {formula} --no-aliases"), "").out;
    assert!(!written.contains('@'));
    assert_eq!(musts(&format!("compare {formula}"), written).out, "equivalent\n");
}

#[test]
fn a_likely_slip_is_a_warning_beside_the_same_result() {
    let ran = musts("convert -f 'G(Request -> F Grant)'", "");
    assert!(ran.code == Some(0) && ran.out.contains(r#"AP: 2 "Request" "rant""#), "{ran:?}");
    assert!(ran.err.starts_with("warning: ") && ran.err.contains(r#"`"Grant"`"#), "{ran:?}");
    let ran = musts("convert", "G a\nF x > 1\n");
    assert!(ran.err.starts_with("note: standard input, formula 2: `x > 1`"), "{ran:?}");
    assert_eq!(musts("convert -f 'always request -> eventually grant'", "").err, "");
}
