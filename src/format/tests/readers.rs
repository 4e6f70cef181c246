use super::*;

const HEAD: &str = "HOA: v1 Start: 0 AP: 2 \"p\" \"q\" Acceptance: 1 Inf(0)";

#[test]
fn formats_are_recognised() {
    let formats = [Format::Hoa, Format::Plain, Format::Dstar, Format::Gff, Format::Ba];
    assert_eq!([HOA, PLAIN, DSTAR, GFF, BA].map(detect), formats);
    assert_eq!(
        ["a,0->1", "[0]", "q0, a -> q1", "start: q\nq,a->q"].map(detect),
        [Format::Ba, Format::Ba, Format::Plain, Format::Plain]
    );
    assert_refused(&[(" ", "empty"), ("digraph G {", "DOT"), ("/* */", "no automaton")]);
}

#[test]
fn hoa_labels_in_every_form() {
    let edges = |body: &str| edge_lines(&format!("{HEAD} --BODY-- {body} --END--"));
    assert_eq!(edges("State: 0 0 1 0 1"), "0 [!p] -> 0 / 0 [p] -> 1");
    assert_eq!(edges("State: [1] 0 0 1"), "0 [q] -> 0 1");
    assert_eq!(
        edges("State: 0 [0 | 1 & f] 0 [!(0 | 1) & t] 1 [f] 1"),
        "0 [p] -> 0 / 0 [!p & !q] -> 1"
    );
    assert_eq!(
        edges("State: 0 [0 /* ] */ & 1] 0 [0 /* ] */ & !1] 1"),
        "0 [p & q] -> 0 / 0 [p & !q] -> 1"
    );
}

#[test]
fn a_hoa_stream_skips_aborted_automata() {
    let text = format!(
        "{HOA} {HEAD} --BODY-- State: 0 0 --ABORT-- HOA: v1 AP: 2 \"p\" --ABORT-- {DSTAR} {HOA}"
    );
    assert_eq!(read(&text, &Limits::default()).unwrap(), [one(HOA), one(DSTAR), one(HOA)]);
}

#[test]
fn an_acceptance_name_is_kept_only_if_true() {
    let name = |header: &str| {
        one(&format!("HOA: v1 {header} --BODY-- --END--")).acceptance.name().map(String::from)
    };
    assert_eq!(name("acc-name: Buchi Acceptance: 1 Fin(0)").unwrap(), "co-Buchi");
    assert_eq!(
        name("acc-name: parity min odd 2 Acceptance: 2 Fin(0) & Inf(1)").unwrap(),
        "parity min odd 2"
    );
    assert_eq!(name("acc-name: Streett 1 Acceptance: 2 Inf(0) | Fin(0)"), None);
}

#[test]
fn bad_hoa_is_refused() {
    let with_body = |body: &str| format!("{HEAD} States: 2 / --BODY-- / {body}");
    assert_refused(&[
        ("HOA: v2", "line 1, column 6: expected the version `v1`"),
        ("States: 1 / --BODY--", "expected `HOA: v1`"),
        ("HOA: v1 / --BODY--", "line 2, column 1: the header has no `Acceptance:`"),
        (
            "HOA: v1 / Start: 5 / States: 2 Acceptance: 0 t --BODY--",
            "line 2, column 8: there is no such state",
        ),
        ("HOA: v1 / States: 1 States: 1", "given twice"),
        ("HOA: v1 / Alphabet: 1 \"a\"", "cannot be ignored"),
        ("HOA: v1 / AP: 2 \"p\" \"p\"", "listed twice"),
        ("HOA: v1 / Alias: @a 0 Alias: @a 0", "defined twice"),
        (
            "HOA: v1 / Alias: @a 1 AP: 1 \"p\" Acceptance: 0 t --BODY--",
            "line 2, column 11: there is no proposition 1",
        ),
        ("HOA: v1 / Acceptance: 1 Inf(1)", "no acceptance set 1"),
        ("HOA: v1 / name: \"open", "never closed"),
        ("HOA: v1 /* open", "comment that is never closed"),
        (&with_body("State: 0 [t] 0"), "found the end of the input"),
        (&with_body("State: 0 [t] 0&2"), "no such state"),
        (&with_body("State: 0 [t] 2"), "line 3, column 14: there is no such state"),
        (&with_body("State: 0 [t] 01"), "starts with a zero"),
        (&with_body("State: 0 [t] 0 {1}"), "no acceptance set 1"),
        (&with_body("State: 0 [@a] 0"), "not defined"),
        (&with_body("State: 0 [(0] 0"), "expected `)`"),
        (&with_body("State: 0 State: 0"), "defined twice"),
        (&with_body("State: 0 0 0 0 --END--"), "one for each valuation"),
        (&with_body("State: 0 [t] 0 0"), "cannot mix"),
        (&with_body("State: [t] 0 [t] 0"), "when its state has one"),
    ]);
}

#[test]
fn plain_text_is_read_forgivingly() {
    let strict = "letters: a b / states: -1 +1 / start: -1 / -1 a b -> -1 +1 / +1 b -> +1 / pair: G = -1; B = +1";
    for loose in [
        strict,
        "Start: {-1} / -1, a, b → {-1, +1} / +1 b->+1 / PAIR 1: b = {+1}, g = {-1}",
        "pair: ({−1}, {+1}) / initial: -1 / -1 [a, b] --> -1 +1 # both / \"+1\" {b} –> “+1”",
        "musts 1 / -1 * -> -1 +1 / +1 !a -> +1 / alphabet: a, b / start: -1 / pair: G = -1 B = +1",
    ] {
        assert_eq!(as_plain(loose), strict, "{loose}");
    }
}

#[test]
fn plain_text_has_every_kind_of_acceptance() {
    for (lines, name) in [
        ("", "Streett 0"),
        ("pair: G = x; B = / pair: G =; B = x y", "Streett 2"),
        ("buchi: y", "Buchi"),
        ("buchi: x / buchi: y", "generalized-Buchi 2"),
        ("cobuchi: y", "co-Buchi"),
        ("rabin: inf = x; fin = y", "Rabin 1"),
        ("parity max odd: x = 2, y = 1", "parity max odd 3"),
    ] {
        let text = format!("letters: a / states: x y / start: x / x a -> y / {lines}");
        assert_eq!(one(&text.replace(" / ", "\n")).acceptance.name(), Some(name));
        assert_eq!(as_plain(&text), text.trim_end_matches(" / "));
    }
    // Set 0 of a Rabin pair is the one to avoid.
    assert!(one("start: x\nrabin: inf = x").marks_of_state(crate::automaton::State(0)).contains(1));
}

#[test]
fn bad_plain_text_is_refused() {
    assert_refused(&[
        ("musts 2 / start: q", "version 2"),
        ("q a -> q", "no initial state"),
        ("start: q / q -> q", "line 2, column 3: this edge has no letter"),
        ("start: q / q -a-> q", "stands apart from the arrow"),
        ("start: q / q a q", "neither an edge"),
        ("start: q / q # -> q", "in quotes"),
        ("start: q / q a ->", "expected a target"),
        ("start: q / q !p -> q", "props: p q"),
        ("start: q / q * -> q", "there is none"),
        ("letters: a / start: q / q b -> q", "line 3, column 3: there is no letter `b`"),
        ("props: p q / start: s / s p q -> s", "`&` or `|`"),
        ("props: p q / start: s / s p, !q -> s", "`&` or `|`"),
        ("states: q / start: r", "there is no state `r`"),
        ("states: q q", "listed twice"),
        ("letters: a / props: p", "gives again"),
        ("start: q / buchi: r", "there is no state `r`"),
        ("start: q / buchi: q / cobuchi: q", "another kind"),
        ("start: q / pair: q; q", "`G = …; B = …`"),
        ("start: q r / parity min even: q = 0", "`r` needs one priority"),
        ("start: q / parity: q = 0", "not a keyword"),
    ]);
}

#[test]
fn dstar_signs_depend_on_the_kind() {
    assert!(as_plain(DSTAR).ends_with("rabin: inf = après; fin = début"));
    assert!(as_plain(&DSTAR.replace("DRA", "DSA")).ends_with("pair: G = après; B = début"));
    assert_refused(&[
        (DSTAR.trim_end().trim_end_matches('1'), "has 3 successors"),
        (&DSTAR.replace("States: 2", "States: 3"), "each of the 3 states"),
        (&DSTAR.replace("+0", "+1"), "no pair 1"),
    ]);
}

#[test]
fn ba_has_defaults_for_initial_and_accepting_states() {
    assert_eq!(
        as_plain("a,[1]->[0]"),
        "letters: a / states: 1 0 / start: 1 / 1 a -> 0 / buchi: 1 0"
    );
    assert_eq!(
        as_plain("0 / a,1->0 / 1"),
        "letters: a / states: 0 1 / start: 0 / 1 a -> 0 / buchi: 1"
    );
    assert_refused(&[
        ("a,[0]->[1] / a,[1]-", "line 2"),
        ("a,0->1 / 1 / a,1->1", "before the accepting"),
    ]);
}

#[test]
fn gff_that_could_be_misread_is_refused() {
    let sets = "<Acc type=\"Generalized Buchi\"><AccSet><StateID>1</StateID></AccSet><AccSet/>";
    let generalized = GFF.replace("<Acc type=\"Buchi\"><StateID>1</StateID>", sets);
    assert!(as_plain(&generalized).ends_with("buchi: 1 / buchi:"));
    assert_refused(&[
        (&GFF.replace("Buchi", "Classic"), "line 13, column 3: GFF with `Classic` acceptance"),
        (&GFF.replace("FiniteStateAutomaton", "AlternatingAutomaton"), "alternating"),
        (&GFF.replace("\"Transition\"", "\"State\""), "labels on states"),
        (&GFF.replace("p ~q", "p ~r"), "`r` is not in the alphabet"),
        (&GFF.replace("True", ""), "ε-transitions"),
        (&GFF.replace("<To>1", "<To>2"), "there is no state `2`"),
        (&GFF.replace("</Acc>", ""), "malformed"),
    ]);
}

#[test]
fn xml_that_is_cut_off_has_its_error_at_its_end() {
    for cut in ["<Acc", "</Acc>", "</TransitionSet>"] {
        let text = &GFF[..GFF.find(cut).unwrap() + 3];
        let error = read(text, &Limits::default()).unwrap_err();
        assert_eq!(error.place().unwrap().line, text.lines().count(), "{error}");
    }
}
