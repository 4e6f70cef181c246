#![no_main]

use musts::{Automaton, Limits, Options, Stepper};
use std::sync::LazyLock;

static AUTOMATA: LazyLock<[Automaton; 3]> = LazyLock::new(|| {
    ["letters: a b ab 1 \"#\" cycle ω", "props: p", "props: p q \"G r\" 1"]
        .map(|alphabet| format!("{alphabet}\nstart: s\ns * -> s").parse().unwrap())
});

// A word that is read must read the same from the letters that the steps report.
libfuzzer_sys::fuzz_target!(|word: &str| {
    for automaton in AUTOMATA.iter() {
        let letters = |word: &str| {
            let mut stepper = Stepper::new(automaton, Options::default(), &Limits::default())?;
            let steps = stepper.read(word)?;
            Ok::<Vec<_>, musts::Error>(steps.into_iter().flat_map(|step| step.letter).collect())
        };
        if let Ok(read) = letters(word) {
            assert_eq!(letters(&read.join("; ")), Ok(read));
        }
    }
});
