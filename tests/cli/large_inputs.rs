//! Answers on inputs that are large enough to take the paths for many edges, letters or characters.
//! `scripts/bench growth` times them.

use crate::musts;

/// Five Streett pairs. `{}` in `pair` stands for the number of each.
fn fairness(pair: &str, numbers: [usize; 5]) -> String {
    numbers.map(|number| pair.replace("{}", &number.to_string())).join(" & ")
}

/// `word` may have propositions that `formula` lacks, so each is added in a way that says nothing.
fn accepts(formula: &str, word: &str) -> bool {
    let others = word.split(|next: char| !next.is_alphanumeric());
    let others = others.filter(|name| name.len() == 2 && !formula.contains(name));
    let tautologies: String = others.map(|name| format!(" & ({name} | !{name})")).collect();
    let ran = musts(&format!("accepts --word '{word}' -f '{formula}{tautologies}'"), "");
    assert!(matches!(ran.code, Some(0 | 1)), "{ran:?}");
    ran.code == Some(0)
}

#[test]
fn fairness_formulas_are_compared_however_they_are_spelled() {
    let left = fairness("(GF a{} -> GF b{})", [0, 1, 2, 3, 4]);
    let compare = |right: &str| musts(&format!("compare -f '{left}' -f '{right}'"), "");
    assert_eq!(compare(&fairness("(GF b{} | FG !a{})", [3, 0, 4, 2, 1])).out, "equivalent\n");

    let weaker = fairness("(GF a{} -> GF b{})", [4, 3, 3, 1, 0]);
    let turned_round = fairness("(GF b{} -> GF a{})", [0, 1, 2, 3, 4]);
    let renamed = fairness("(GF c{} -> GF d{})", [0, 1, 2, 3, 4]);
    for right in [weaker, turned_round, renamed] {
        let ran = compare(&right);
        assert_eq!(ran.code, Some(1), "{ran:?}");
        let word = ran.out.lines().next().unwrap();
        assert_ne!(accepts(&left, word), accepts(&right, word), "{word}");
    }
}

#[test]
fn a_drawing_has_the_whole_of_a_very_long_name() {
    for piece in ["Q", "Q "] {
        let name = piece.repeat(300_000 / piece.len());
        let input = format!("start: s\ns a -> \"{name}\"\n\"{name}\" a -> s\nbuchi: s\n");
        let ran = musts("convert --format svg", input);
        assert_eq!(ran.code, Some(0), "{}", ran.err);
        assert!(ran.out.matches('Q').count() >= name.matches('Q').count());
    }
}

#[test]
fn many_named_letters_keep_their_language() {
    let mut input = String::from("start: s\nbuchi: t\n");
    for letter in 0..300 {
        input += &format!("s l{letter} -> s t\n");
        if letter % 3 == 0 {
            input += &format!("t l{letter} -> t\n");
        }
    }
    for flags in ["", "--compact"] {
        let built = musts(&format!("determinize --format plain {flags}"), &input).out;
        let verdict = |word: &str| musts(&format!("accepts --word '{word}'"), &built).out;
        assert_eq!(verdict("l299; l1; cycle{l0; l297}"), "accept\n");
        assert_eq!(verdict("l0; cycle{l297; l298}"), "reject\n");
    }
}

#[test]
fn hoa_for_named_letters_is_never_called_complete() {
    let hoa = musts("convert", "start: s\ns a b -> s\nbuchi: s\n").out;
    let properties = hoa.lines().find(|line| line.starts_with("properties:")).unwrap();
    assert!(properties.ends_with(" deterministic"), "{properties}");
}
