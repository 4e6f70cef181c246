//! Each kind of acceptance, through each output, against the direct check on lasso words.

use crate::portable_test;
use fastrand::Rng;
use musts::{Automaton, Limits, Output, Settings};

/// The kinds, over four sets. The last ones have shared, negated and oddly grouped sets.
const FORMULAS: [&str; 16] = [
    "t",
    "f",
    "Inf(0)",
    "Fin(0)",
    "Inf(0) & Inf(1) & Inf(2)",
    "Fin(0) | Fin(1)",
    "(Fin(0) | Inf(1)) & (Fin(2) | Inf(3))",
    "Fin(0) & Inf(1)",
    "(Fin(0) & Inf(1)) | (Fin(2) & Inf(3))",
    "Inf(0) | (Fin(1) & (Inf(2) | Fin(3)))",
    "Fin(0) & (Inf(1) | (Fin(2) & Inf(3)))",
    "Fin(3) & (Inf(2) | (Fin(1) & Inf(0)))",
    "Inf(3) | (Fin(2) & (Inf(1) | Fin(0)))",
    "(Inf(1) | Fin(!0) | Inf(!2)) & (Inf(0) | Fin(1))",
    "(Fin(0) | Fin(1) | Inf(2)) & Inf(3)",
    "(Inf(0) & Inf(1)) | (Fin(0) & Fin(!2) & (Inf(3) | Fin(1)))",
];

fn automaton(rng: &mut Rng, formula: &str, on_edges: bool) -> String {
    let states = if on_edges { 2 } else { 3 };
    let marks = |rng: &mut Rng, wanted: bool| {
        let sets = (0..4).filter(|_| wanted && rng.u32(..5) < 2).map(|set| format!(" {set}"));
        format!("{{{}}}", sets.collect::<String>())
    };
    let mut text = format!("HOA: v1 Start: 0 AP: 1 \"p\" Acceptance: 4 {formula} --BODY--");
    for from in 0..states {
        text += &format!("\nState: {from} {}", marks(rng, !on_edges));
        for label in ["0", "!0", "0", "!0"] {
            if rng.u32(..5) > 0 {
                text += &format!(" [{label}] {} {}", rng.u32(..states), marks(rng, on_edges));
            }
        }
    }
    text + " --END--"
}

fn lasso(rng: &mut Rng) -> String {
    let mut letters = |least| -> String {
        (0..rng.u32(least..=4)).map(|_| if rng.bool() { "p;" } else { "!p;" }).collect()
    };
    format!("{} cycle{{{}}}", letters(0), letters(1))
}

#[portable_test]
fn every_output_agrees_with_the_input_on_lasso_words() {
    let (mut rng, mut verdicts) = (Rng::with_seed(5942), [0, 0]);
    let accepts = |automaton: &Automaton, word: &str| {
        musts::accepts(automaton, word, &Limits::default()).unwrap().is_some()
    };
    for formula in FORMULAS {
        for on_edges in [false, true].repeat(6) {
            let text = automaton(&mut rng, formula, on_edges);
            let input: Automaton = text.parse().unwrap();
            for output in [Output::Rabin, Output::Parity, Output::Compact] {
                let mut settings = Settings::default();
                (settings.output, settings.complement) = (output, rng.bool());
                let result = musts::determinize(&input, &settings).unwrap();
                for word in (0..6).map(|_| lasso(&mut rng)) {
                    let verdict = accepts(&input, &word);
                    assert_eq!(
                        accepts(&result, &word) != settings.complement,
                        verdict,
                        "{settings:?} on {word}\n{text}"
                    );
                    verdicts[usize::from(verdict)] += 1;
                }
            }
        }
    }
    assert!(verdicts.iter().all(|&count| count > 500), "{verdicts:?}");
}
