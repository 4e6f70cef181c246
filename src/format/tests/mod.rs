mod alternation;
mod other_tools;
mod readers;
mod round_trips;
mod saved_files;
mod typed;
mod words;

use super::*;

fn one(text: &str) -> Automaton {
    let mut automata =
        read(text, &Limits::default()).unwrap_or_else(|error| panic!("{error}\n{text}"));
    assert_eq!(automata.len(), 1);
    automata.remove(0)
}

fn sample(file: &str) -> String {
    crate::fixtures::text(&format!("inputs/{file}"))
}

fn accepts(automaton: &Automaton, word: &str) -> bool {
    let word = read_word(word, &automaton.alphabet).unwrap();
    crate::analysis::accepts_within(automaton, &word, &Limits::default()).unwrap().is_some()
}

/// Each case is a text, with ` / ` for a line break, and a part of the error that it must give.
fn assert_refused(cases: &[(&str, &str)]) {
    for (text, cause) in cases {
        match read(&text.replace(" / ", "\n"), &Limits::default()) {
            Ok(_) => panic!("{text:?} was read"),
            Err(error) => assert!(error.to_string().contains(cause), "{text:?} gave: {error}"),
        }
    }
}

/// The plain text after the version, with ` / ` for a line break.
fn as_plain(text: &str) -> String {
    let written = to_plain(&one(&text.replace(" / ", "\n"))).unwrap();
    written.lines().skip(1).collect::<Vec<_>>().join(" / ")
}

fn edge_lines(text: &str) -> String {
    as_plain(text).split(" / ").filter(|line| line.contains(" -> ")).collect::<Vec<_>>().join(" / ")
}

const HOA: &str = include_str!("../../../tests/data/formats/eventually-always.hoa");
const PLAIN: &str = include_str!("../../../tests/data/formats/eventually-always.txt");
const DSTAR: &str = include_str!("../../../tests/data/formats/eventually-always.dstar");
const GFF: &str = include_str!("../../../tests/data/formats/eventually-always.gff");
const BA: &str = include_str!("../../../tests/data/formats/finitely-many-a.ba");
