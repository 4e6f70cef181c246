//! The files under `tests/data`, for unit tests.

use crate::automaton::Automaton;
use crate::limits::Limits;

pub fn text(path: &str) -> String {
    std::fs::read_to_string(format!("{}/tests/data/{path}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

pub fn automaton(path: &str) -> Automaton {
    crate::format::read(&text(path), &Limits::default()).unwrap().remove(0)
}

/// The rows of a tab-separated file, without its header. There is at least one.
pub fn table<const COLUMNS: usize>(path: &str) -> Vec<[String; COLUMNS]> {
    let row =
        |line: &str| line.split('\t').map(String::from).collect::<Vec<_>>().try_into().unwrap();
    let rows: Vec<_> = text(path).lines().skip(1).map(row).collect();
    assert!(!rows.is_empty(), "{path} has no rows");
    rows
}
