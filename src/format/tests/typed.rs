//! Files as people type them.

use super::*;
use crate::fixtures;

#[test]
fn each_typed_file_has_its_outcome() {
    for [file, accepted, rejected, outcome, _] in fixtures::table("typed/expected.tsv") {
        let automaton = fixtures::automaton(&format!("typed/{file}"));
        let has_slip = automaton.notices().iter().any(|notice| matches!(notice, Notice::Slip(_)));
        assert_eq!(has_slip, outcome != "read", "{file}");
        if outcome != "notice" {
            assert!(accepts(&automaton, &accepted) && !accepts(&automaton, &rejected), "{file}");
        }
    }
}

fn names(text: &str) -> Vec<String> {
    let automata = read(text, &Limits::default()).unwrap_or_else(|error| panic!("{error}\n{text}"));
    automata.iter().flat_map(Automaton::name).map(String::from).collect()
}

#[test]
fn comments_and_models_around_formulas_are_skipped() {
    let commented =
        "/* two\n   start: here */ G a\n// note: b\nF b # later\n-- c\na U c -- last\n% d";
    assert_eq!(names(commented), ["G a", "F b", "a U c"]);
    assert_eq!(
        names("ltl p {\n <> a\n}\nG b\nLTLSPEC F c;"),
        ["ltl p { <> a }", "G b", "LTLSPEC F c;"]
    );
    let promela = "byte n;\nactive proctype P() {\nstart: do :: n++ od }\n/* ltl old { [] x } */\n\
                   ltl up { [] (n > 0) }\nltl { <> P@start }";
    assert_eq!(names(promela), ["ltl up { [] (n > 0) }", "ltl { <> P@start }"]);
    let smv = "MODULE main\nVAR a : boolean;\nLTLSPEC G\n  a\nSPEC AG a\nLTLSPEC F a\nFAIRNESS a";
    assert_eq!(names(smv), ["LTLSPEC G a", "LTLSPEC F a"]);
    assert_eq!(read(smv, &Limits::default()).unwrap()[0].notices(), [Notice::ModelSkipped]);
}

#[test]
fn a_mistake_in_a_formula_file_is_reported_as_that() {
    let cases = [
        ("always p -> eventualy q", "line 1, column 13: `eventualy` is no operator"),
        ("G a -> F b c", "line 1, column 12: an operator is missing"),
        ("G(a -> F b) / F a b -> c", "line 2, column 5: an operator is missing"),
        ("G a / p q -> r / F b", "line 2, column 3: an operator is missing"),
        ("G a / second: F b", "line 2, column 7: `:` is no operator"),
        ("a $ b U c", "line 1, column 3: `$` is no operator"),
        ("/* one / two */ G(a", "line 2, column 9: this `(` is never closed"),
        ("ltl p { / [] a && / }", "line 2, column 8: the formula ends"),
        ("ltl p { [] a / ltl q { <> b }", "line 1, column 7: this `{` is never closed"),
        ("ltl p { [] a } / G(b", "line 2, column 2: this `(` is never closed"),
    ];
    assert_refused(&cases);
    for (text, _) in cases {
        assert_eq!(detect(&text.replace(" / ", "\n")), Format::Ltl, "{text}");
    }
}

#[test]
fn only_logic_binds_less_tightly_than_a_comparison_in_a_claim() {
    for (guard, propositions) in [
        ("(!p == q)", &["!p == q"][..]),
        ("!(p == q) && !!r", &["p == q", "r"]),
        ("(!(p) != q || s)", &["!(p) != q", "s"]),
        ("(x & 4) && (x&4) && (y | z) > 1", &["x & 4", "(y | z) > 1"]),
        ("((p && q) == r)", &["(p && q) == r"]),
        ("(x &\n 1 && q)", &["x & 1", "q"]),
        ("(\"a\" & !\"b\" && c & \"a\")", &["a", "b", "c"]),
    ] {
        let claim = one(&format!("never {{ accept: do :: {guard} od }}"));
        assert_eq!(claim.alphabet.names(), propositions, "{guard}");
    }
    assert!(one("never { do :: p & !q od }").notices()[0].to_string().contains("`&&`"));
    assert_eq!(one("never { do :: p & 1 od }").notices(), []);
}

/// As Spin 6.5.2's tables of transitions have it.
#[test]
fn jumps_take_a_letter_where_they_do_in_spin() {
    for (body, accepted, rejected) in [
        ("accept_all: skip; (p)", "!p; p; cycle{!p}", "p; cycle{!p}"),
        ("do :: break od; (p)", "!p; p; cycle{!p}", "p; cycle{!p}"),
        ("if :: goto A fi; false; A: (p)", "!p; p; cycle{!p}", "p; cycle{!p}"),
        ("goto A; false; A: (p)", "p; cycle{!p}", "!p; cycle{p}"),
        ("if :: p fi; goto A; B: goto C; A: goto B; C: (!p)", "p; !p; cycle{p}", "p; p; cycle{!p}"),
        ("S: if :: p fi; accept: goto S", "cycle{p; !p}", "p; p; cycle{!p; p}"),
    ] {
        let claim = one(&format!("never {{ {body} }}"));
        assert!(accepts(&claim, accepted) && !accepts(&claim, rejected), "{body}");
    }
    assert_refused(&[
        ("never { / (p); / A: goto A }", "line 3, column 9: this `goto` is in a loop"),
        ("never { goto A }", "there is no label `A`"),
        ("init { / do / :: skip od } / never { skip }", "line 1, column 1: this is outside any"),
    ]);
}

#[test]
fn a_word_may_space_a_comparison_in_its_own_way() {
    let claim = fixtures::automaton("typed/spacing.never");
    assert!(accepts(&claim, r#""n==0" cycle{"n ==0"}"#));
    assert!(accepts(&claim, r#""n == 0" & !"n==0"; cycle{!"n == 0" & "n==0"}"#));
    assert!(!accepts(&claim, r#"cycle{!"n == 0" & !"n==0"}"#));
    assert!(read_word(r#""n==1""#, &claim.alphabet).is_err());
}

#[test]
fn jflap_8_has_words_for_letters_and_its_own_errors() {
    let text = fixtures::text("typed/jflap8.jflap");
    assert_eq!(detect(&text), Format::Jflap);
    assert_eq!(one(&text.replace(">a<", ">ask<")).alphabet.names(), ["ask", "b"]);
    assert_refused(&[
        (&text.replace("\"fsa\"", "\"pda\""), "type `pda`"),
        (
            &text.replacen("<input>a</input>", "<input/>", 1),
            "line 7, column 12: this transition reads nothing",
        ),
        (&text.replacen("<id>1</id>", "<id>7</id>", 1), "there is no state `7`"),
        (&text.replace("start_state", "other"), "no state is marked as initial"),
    ]);
}
