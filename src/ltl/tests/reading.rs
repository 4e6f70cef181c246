//! Both syntaxes, their errors, and the limits.

use crate::error::{ErrorKind, Result};
use crate::limits::Limits;
use crate::ltl::syntax::{Term, Written};
use crate::ltl::work::{MAX_CHARACTERS, MAX_DEPTH};
use crate::ltl::{Syntax, parse, translate};

fn bracketed(written: &Written) -> String {
    let mut texts: Vec<String> = Vec::new();
    for term in &written.terms {
        texts.push(match *term {
            Term::Constant(value) => value.to_string(),
            Term::Proposition(number) => format!("{:?}", written.propositions[number]),
            Term::Unary(operator, a) => format!("{operator:?}({})", texts[a]),
            Term::Binary(operator, a, b) => format!("{operator:?}({}, {})", texts[a], texts[b]),
        });
    }
    texts.pop().unwrap()
}

#[test]
fn spellings_and_precedence_are_spots() -> Result<()> {
    for (text, syntax, meant) in [
        ("GFa -> XXb", Syntax::Infix, "(G(F(a))) -> (X(X(b)))"),
        ("[]<>a && (b V c) || ~d", Syntax::Infix, "((G F a) & (b R c)) | !d"),
        ("□(a → ◇b) ∧ ¬○c ∨ d", Syntax::Infix, "(G(a -> F b) & !X c) | d"),
        ("a | b xor c & d U e", Syntax::Infix, "a | (b xor (c & (d U e)))"),
        ("a -> b <-> c", Syntax::Infix, "a -> (b <-> c)"),
        ("!a U F b W c", Syntax::Infix, "(!a) U ((F b) W c)"),
        ("aUb Uc", Syntax::Infix, "\"aUb\" U c"),
        ("GF1a M Up", Syntax::Infix, "(G \"F1a\") M \"Up\""),
        ("FALSE U Xtrue", Syntax::Infix, "0 U X 1"),
        ("Fa=0 /* low */ & b=1", Syntax::Infix, "F !a & b"),
        ("F[1:2] a", Syntax::Infix, "X(a | X a)"),
        ("G[2..] X[1] a", Syntax::Infix, "XXGX a"),
        ("| F G \"p0\" G F \"p1\"", Syntax::Lbt, "FG p0 | GF p1"),
        ("i V p0 t e !p1 ^ f W p2 p0", Syntax::Lbt, "p0 R 1 -> (!p1 <-> 0 xor p2 W p0)"),
    ] {
        let both = [parse(text, syntax)?.written, parse(meant, Syntax::Infix)?.written];
        let [read, meant] = both.map(|written| bracketed(&written));
        assert_eq!(read, meant, "{text}");
        let name = parse(text, syntax)?.name;
        assert_eq!(bracketed(&parse(&name, Syntax::Infix)?.written), meant, "{name}");
    }
    Ok(())
}

#[test]
fn errors_name_their_place_and_cause() {
    for (text, syntax, column, cause) in [
        ("", Syntax::Infix, 1, "empty"),
        ("G(a -> ", Syntax::Infix, 7, "ends after `->`"),
        ("G(a & F(b)", Syntax::Infix, 2, "never closed"),
        ("a U b)", Syntax::Infix, 6, "closes nothing"),
        ("□ a b", Syntax::Infix, 5, "between `a` and `b`"),
        ("a & | b", Syntax::Infix, 5, "before `|`"),
        ("F \"a", Syntax::Infix, 3, "never closed"),
        ("G x ? 3", Syntax::Infix, 5, "double quotes"),
        ("G(a <- b)", Syntax::Infix, 5, "`<` is no operator"),
        ("p Until q r", Syntax::Infix, 11, "between `q` and `r`"),
        ("G(a Wait b)", Syntax::Infix, 5, "between `a` and `Wait`"),
        ("G(Grant Foo)", Syntax::Infix, 9, "between `Grant` and `Foo`"),
        ("often Free", Syntax::Infix, 7, "between `often` and `Free`"),
        ("Often(p)", Syntax::Infix, 6, "between `Often` and `(`"),
        ("G(1st)", Syntax::Infix, 3, "`1st` needs double quotes"),
        ("G(F -> a)", Syntax::Infix, 5, "`F` needs double quotes"),
        ("a & U b", Syntax::Infix, 5, "before `U`"),
        ("always p -> eventually", Syntax::Infix, 23, "ends after `eventually`"),
        ("a v b", Syntax::Infix, 3, "write `|`"),
        ("AG(p -> AF q)", Syntax::Infix, 1, "CTL"),
        ("once p", Syntax::Infix, 1, "`once` is a past operator"),
        ("\\Box \\forall p", Syntax::Infix, 6, "`\\forall`"),
        ("G a /* open", Syntax::Infix, 5, "comment is never closed"),
        ("ltl p { [] a", Syntax::Infix, 7, "`{` is never closed"),
        ("ltl p { a } ltl q { b }", Syntax::Infix, 13, "outside the property"),
        ("G(a -> Y b)", Syntax::Infix, 8, "`Y` (yesterday) is a past operator"),
        ("a S b", Syntax::Infix, 3, "`S` (since) is a past operator"),
        ("G {a;b}[]-> c", Syntax::Infix, 3, "PSL"),
        ("F[3:1] a", Syntax::Infix, 1, "greater"),
        ("& p0", Syntax::Lbt, 5, "an operand must follow"),
        ("p0 U p1", Syntax::Lbt, 4, "already complete"),
        ("GF p0", Syntax::Lbt, 1, "`GF` is no operator"),
    ] {
        let error = parse(text, syntax).unwrap_err();
        assert_eq!(error.place().map(|place| place.column), Some(column), "{text}: {error}");
        assert!(error.message().contains(cause), "{text}: {error}");
    }
}

#[test]
fn a_formula_past_a_limit_is_refused() {
    for (text, cause) in [
        ("a & ".repeat(MAX_CHARACTERS / 4) + "a", "characters"),
        ("X".repeat(MAX_DEPTH + 1) + "a", "nested"),
        ("X[99999999999999999999] a".into(), "nested"),
    ] {
        let error = translate(&text, Syntax::Infix, &Limits::default()).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::Limit);
        assert!(error.message().contains(cause), "{error}");
    }
    let few = Limits { states: 10, ..Limits::default() };
    assert_eq!(
        translate("G(a -> X[4] b)", Syntax::Infix, &few).unwrap_err().kind(),
        ErrorKind::Limit
    );
}
