//! What people type that is not Spot's syntax, and what they are told about what is.

use crate::ltl::{Parsed, Syntax, parse, parse_as_spot};

fn read(text: &str) -> Parsed {
    parse(text, Syntax::Infix).unwrap_or_else(|error| panic!("{text}: {error}"))
}

fn warnings(text: &str) -> Vec<String> {
    let notices = read(text).notices.into_iter();
    notices.filter(|notice| notice.is_warning()).map(|notice| notice.to_string()).collect()
}

/// Each text, with what it is understood as. That, and the text's name, must read the same again.
fn assert_understood(cases: &[(&str, &str)]) {
    for (text, meant) in cases {
        let parsed = read(text);
        assert_eq!(parsed.as_understood(), *meant, "{text}");
        assert_eq!(parse_as_spot(meant).unwrap().as_understood(), *meant);
        assert_eq!(read(&parsed.name).as_understood(), *meant, "{}", parsed.name);
    }
}

#[test]
fn what_spot_reads_keeps_its_meaning() {
    assert_understood(&[
        ("G(Request -> F Grant)", "G(Request -> F G rant)"),
        ("G a U b U c", "(G a) U (b U c)"),
        ("a & b & c | d", "(a & b & c) | d"),
        ("G(next -> until)", "G(next -> until)"),
        ("n=0 + m=1", "!n | m"),
        ("F[1:2] a", "X(a | X a)"),
    ]);
}

#[test]
fn operators_can_be_words() {
    assert_understood(&[
        ("always p -> eventually q", "(G p) -> F q"),
        ("ALWAYS (p IMPLIES NEXT q)", "G(p -> X q)"),
        ("Always(Request Until Grant)", "G(Request U \"Grant\")"),
        ("not a and b or c iff d", "((!a & b) | c) <-> d"),
        ("always next -> eventually release", "(G next) -> F release"),
        ("next U p and next R", "(next U p) & X \"R\""),
        ("always Fa", "G F a"),
    ]);
}

#[test]
fn an_expression_is_one_proposition() {
    assert_understood(&[
        ("G(x = 1 -> F x=2)", "G(\"x = 1\" -> F \"x=2\")"),
        ("G(x>3 -> F x > 3)", "G(\"x>3\" -> F \"x>3\")"),
        ("G !x > 3", "G !\"x > 3\""),
        ("G(Gate == 1 -> Fx >= -3)", "G(\"Gate == 1\" -> F \"x >= -3\")"),
        ("GFready != 0", "G F \"ready != 0\""),
        ("((x+1) > 2 & (y & 1) == 0)", "\"(x+1) > 2\" & \"(y & 1) == 0\""),
        ("n == 0 U n ≤ 1 <-> a", "(\"n == 0\" U \"n ≤ 1\") <-> a"),
        ("cs[0] * P@end + q?[red]", "(\"cs[0]\" & \"P@end\") | \"q?[red]\""),
        ("X[1] len(q) < N", "X \"len(q) < N\""),
    ]);
    let notices = read("x > 1 U x < 1").notices;
    assert!(matches!(&notices[..], [only] if only.to_string().contains("independent")));
}

#[test]
fn a_model_checkers_property_is_grouped_as_it_does() {
    assert_understood(&[
        ("ltl { a U b U c }", "(a U b) U c"),
        ("ltl p { a -> b <-> c };", "(a -> b) <-> c"),
        ("ltl p { [](!x == 1 -> <> Grant) }", "G(\"!x == 1\" -> F \"Grant\")"),
        ("ltl p { X (f & 4) && empty(q) }", "X \"f & 4\" & \"empty(q)\""),
        ("ltl p {\n always a // first\n weakuntil G }", "(G a) W \"G\""),
        ("LTLSPEC a U b V c", "(a U b) R c"),
        ("LTLSPEC NAME p := a -> b <-> c -> d;", "a -> ((b <-> c) -> d)"),
        ("LTLSPEC a | b xor c & d", "(a | b) xor (c & d)"),
        ("LTLSPEC G (s = Full -> F Go) -- why", "G(\"s = Full\" -> F \"Go\")"),
        ("LTLSPEC G next(x) = x + 1 | next(y)", "G \"next(x) = x + 1\" | X y"),
    ]);
    assert_eq!(read("ltl { a U b U c }").notices, []);
}

#[test]
fn a_formula_can_come_from_a_slide_or_a_paper() {
    assert_understood(&[
        ("G(“x > 3” —> F b) <–> c", "G(\"x > 3\" -> F b) <-> c"),
        ("𝐆(coin → 𝐅tea ∧ a𝐔b)", "G(coin -> (F tea & (a U b)))"),
        ("𝐺(𝑟𝑒𝑞 → 𝐹𝑎)", "G(req -> F a)"),
        (r"$\Box(req \rightarrow \Diamond Grant)$", "G(req -> F \"Grant\")"),
        (r"\mathbf{G}\,\left(\neg\mathit{a} \land b\,\mathcal{U}\,c\right)", "G(!a & (b U c))"),
        (r"\G (a \U b) /\ \top", "G(a U b) & true"),
        ("G a; // always", "G a"),
        ("[]((Q & !R) -> (!P U R))", "G((Q & !\"R\") -> (!P U \"R\"))"),
    ]);
}

#[test]
fn a_likely_slip_is_told_with_both_readings() {
    for (text, as_read, otherwise) in [
        ("G(Order -> F Goods)", "`G oods`", "`\"Goods\"`"),
        ("F FULL", "`F ULL`", "`\"FULL\"`"),
        ("G(Ready -> F Go)", "`G o`", "`\"Go\"`"),
        ("G(x > 1 -> Fail)", "`F ail`", "`\"Fail\"`"),
        ("p Until", "`U ntil`", "operator before"),
        ("G(r -> wUd)", "`wUd`", "`w U d`"),
        ("reqUack", "`reqUack`", "`req U ack`"),
        ("F stop & G(run -> runWstop)", "`runWstop`", "`run W stop`"),
        ("a U b W c U d", "`a U (b W (c U d))`", "`((a U b) W c) U d`"),
        ("a -> b -> c", "`a -> (b -> c)`", "`(a -> b) -> c`"),
        ("F(a ^ b)", "exclusive or", "`&`"),
        ("a ∪ b", "\"or\"", "`U`"),
        ("tt U a", "proposition", "`true`"),
        ("G ff", "proposition", "`false`"),
        ("G n=0", "`!n`", "`n == 0`"),
        ("p -> eventually", "proposition", "operands"),
        ("<>R", "proposition", "`\"R\"`"),
        ("𝐆𝐅a", "proposition", "plain letter"),
        (r"\Box~p", "\"not\"", "leave it out"),
    ] {
        let warnings = warnings(text);
        let says_both = |warning: &String| warning.contains(as_read) && warning.contains(otherwise);
        assert!(matches!(&warnings[..], [only] if says_both(only)), "{text}: {warnings:?}");
    }
}

#[test]
fn names_that_start_with_an_operator_get_a_notice() {
    for name in ["Fail", "Floor1", "Free", "Fwd", "Gate", "Gnt", "Gpio", "GO_ON", "Go", "Xmit"] {
        assert_eq!(read(&format!("G(a -> {name})")).notices.len(), 1, "{name}");
    }
}

#[test]
fn an_ordinary_formula_gets_no_notice() {
    for text in [
        "G(request -> F grant)",
        "GFa -> GFp0 | XXq_1",
        "GFready & FGstable",
        "G(req -> Freq)",
        "G(req -> Fgrant) & G(send -> Xbusy | Fack) & Gidle",
        "G(Request -> F \"Grant\")",
        "a U (b U c) & (a U b) U c",
        "a U b & c U d -> e",
        "a <-> b <-> c xor d",
        "a Ub",
        "G(linkUp & dataReady & isValid & canWrite -> F sendMsg)",
        "Xtrue U FALSE",
        "G(next -> F release)",
        "always a -> eventually b",
        r"~a /\b until c",
    ] {
        assert_eq!(read(text).notices, [], "{text}");
    }
}

/// No string of these pieces panics, and whatever reads is shown as something that reads the same.
#[test]
fn what_is_understood_reads_back() {
    const PIECES: [&str; 44] = [
        "a",
        "b",
        "x",
        "G",
        "F",
        "X",
        "U",
        "R",
        "Go",
        "1",
        "(",
        ")",
        "(",
        ")",
        " ",
        " ",
        " ",
        "->",
        "&",
        "|",
        "!",
        "==",
        ">",
        "-",
        "[",
        "]",
        "{",
        "}",
        "ltl ",
        "LTLSPEC ",
        "always ",
        " until ",
        "next",
        "𝐆",
        "𝑎",
        "\\Box",
        "\\mathbf{",
        "\"",
        "“",
        "//",
        "/*",
        "*/",
        "\n",
        "@",
    ];
    let mut random = fastrand::Rng::with_seed(21);
    let mut formulas = 0;
    for _ in 0..20_000 {
        let text: String =
            (0..random.usize(1..8)).map(|_| PIECES[random.usize(..PIECES.len())]).collect();
        let Ok(parsed) = parse(&text, Syntax::Infix) else { continue };
        let understood = parsed.as_understood();
        let again = parse_as_spot(&understood).map(|again| again.as_understood());
        assert_eq!(again.as_ref(), Ok(&understood), "{text:?}");
        formulas += 1;
    }
    assert!(formulas > 1000, "{formulas}");
}

#[test]
fn common_mistakes_are_named() {
    for (text, message) in [
        ("SPEC AG (req -> AF ack)", "`SPEC` belongs to CTL"),
        ("A[p U q]", "`A` belongs to CTL"),
        ("G(p -> eventualy q)", "did you mean `eventually`?"),
        ("alwys(p)", "did you mean `always`?"),
        ("G(p untill q)", "did you mean `until`?"),
        ("G(p -> f q)", "are capitals"),
        ("G(p - > F q)", "has no blank in it"),
        ("phi := G p", "with the formula's name"),
        ("G(p -> F q).", "without a full stop"),
    ] {
        let error = parse(text, Syntax::Infix).unwrap_err();
        assert!(error.message().contains(message), "{text}: {error}");
    }
}

#[test]
fn the_scope_of_an_operator_is_not_lost() {
    assert_eq!(read("G(next(x) = x)").as_understood(), "G \"next(x) = x\"");
    assert_eq!(read("G next(x = 2)").as_understood(), "G X \"x = 2\"");
    assert_eq!(read("always a -> eventually b").as_understood(), "(G a) -> F b");
    assert!(read("AGp").notices[0].to_string().contains("CTL"));
}
