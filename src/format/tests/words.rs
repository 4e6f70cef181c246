use super::*;
use crate::automaton::{Alphabet, arbitrary};

fn alphabets(names: &[&str]) -> [Alphabet; 2] {
    [Alphabet::Named, Alphabet::Propositions]
        .map(|kind| kind(names.iter().map(|&name| name.into()).collect()))
}

/// Each case is a word, and how it is written back or a part of its error.
fn assert_read(alphabet: &Alphabet, cases: &[(&str, Result<&str, &str>)]) {
    for (text, expected) in cases {
        match (read_word(text, alphabet), expected) {
            (Ok(word), Ok(written)) => assert_eq!(write_word(&word, alphabet), *written, "{text}"),
            (Err(error), Err(cause)) => {
                assert!(error.to_string().contains(cause), "{text}: {error}")
            }
            (result, _) => panic!("{text} gave {result:?}"),
        }
    }
}

#[test]
fn words_over_named_letters() {
    let lasso = Ok("a; b; cycle{a; b}");
    assert_read(
        &alphabets(&["a", "b", "#"])[0],
        &[
            ("", Ok("")),
            ("ε", Ok("")),
            ("a b (a b)^w", lasso),
            ("ab(ab)^ω", lasso),
            ("a, b (a, b)ω", lasso),
            ("a & !b; b; cycle{\"a\"; !a & !\"#\"}", lasso),
            ("a#b^w", Ok("a; #; cycle{b}")),
            ("a c", Err("column 3: there is no letter `c`")),
            ("a (b)", Err("ends with `)^w`")),
            ("cycle{}", Err("at least one letter")),
            ("(a)^w b", Err("after its cycle")),
            ("!a", Err("several letters")),
        ],
    );
    assert_read(
        &alphabets(&["a", "b", "ab"])[0],
        &[("ab ba", Ok("ab; b; a")), ("aab", Err("several ways"))],
    );
}

#[test]
fn words_over_propositions() {
    assert_read(
        &alphabets(&["p", "q"])[1],
        &[
            ("p; cycle{!p; 1; q && p}", Ok("p & !q; cycle{!p & !q; !p & !q; p & q}")),
            ("(p & q); ((q); p)^w", Ok("p & q; cycle{!p & q; p & !q}")),
            ("p !q", Err("`;` between letters")),
            ("p & !p", Err("no letter satisfies")),
            ("cycle{r}", Err("column 7: there is no proposition `r`")),
            ("cycle{p", Err("expected `}`")),
        ],
    );
    assert_read(&alphabets(&[])[1], &[("cycle{1}", Ok("cycle{1}"))]);
}

#[test]
fn words_and_labels_read_back() {
    let mut rng = fastrand::Rng::with_seed(3);
    for alphabet in round_trips::ODD_NAMES.chunks(3).flat_map(alphabets) {
        for word in (0..20).map(|_| arbitrary::lasso(&mut rng, &alphabet, 3)) {
            let label =
                labels::union(word.cycle.iter().map(|letter| alphabet.label_of(letter))).unwrap();
            assert_eq!(read_label(&write_label(&label, &alphabet), &alphabet), Ok(label));
            assert_eq!(read_word(&write_word(&word, &alphabet), &alphabet), Ok(word));
        }
    }
}
