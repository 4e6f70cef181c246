//! The `musts` program, run as people run it.

mod commands;
mod compatibility;
mod constructions;
mod failures;
mod formulas;
mod large_inputs;
#[cfg(target_os = "linux")]
mod progress;

use std::io::Write;
use std::process::{Command, Stdio};

const DATA: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/data");
const MUSTS: &str = env!("CARGO_BIN_EXE_musts");

#[derive(Debug)]
struct Ran {
    code: Option<i32>,
    out: String,
    err: String,
}

/// Runs `line` in tests/data. Blanks separate its arguments, except between single quotes.
fn musts(line: &str, input: impl AsRef<[u8]>) -> Ran {
    let parts = line.split('\'').enumerate();
    let arguments =
        parts.flat_map(
            |(at, part)| if at % 2 == 1 { vec![part] } else { part.split_whitespace().collect() },
        );
    run(Command::new(MUSTS).args(arguments), input.as_ref())
}

fn run(command: &mut Command, input: &[u8]) -> Ran {
    let piped = command
        .current_dir(DATA)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped());
    let mut child = piped.spawn().unwrap();
    // A command that fails early does not read its input.
    let _ = child.stdin.take().unwrap().write_all(input);
    let output = child.wait_with_output().unwrap();
    let [out, err] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    Ran { code: output.status.code(), out, err }
}

fn data(path: &str) -> String {
    std::fs::read_to_string(format!("{DATA}/{path}")).unwrap()
}
