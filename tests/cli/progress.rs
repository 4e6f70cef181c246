//! The line of progress, on a terminal that `script` provides. The input comes through a named pipe
//! and is held back until the line shows, so nothing here depends on how fast the machine is.

use super::{MUSTS, data, musts};
use std::io::Read;
use std::path::PathBuf;
use std::process::{Command, Stdio};

const INPUT: &str = "formats/finitely-many-a.txt";
const ERASE_LINE: &str = "\r\x1b[2K";

/// All that `musts COMMAND PIPE` sends to its terminal.
fn on_terminal(command: &str, number: usize) -> String {
    let name = format!("progress-{}-{number}", std::process::id());
    let pipe = PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join(name);
    assert!(Command::new("mkfifo").arg(&pipe).status().unwrap().success());
    // Without a line the command would wait for ever.
    let line = format!("timeout --foreground 60 '{MUSTS}' {command} '{}'", pipe.display());
    let mut script = Command::new("script")
        .args(["--quiet", "--command", &line, "/dev/null"])
        .env("TERM", "xterm")
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .expect("`script`, from util-linux, is installed");
    let mut terminal = script.stdout.take().unwrap();
    let mut shown = Vec::new();
    while !shown.ends_with(b"reading") {
        let mut byte = [0];
        terminal.read_exact(&mut byte).expect("the line appears");
        shown.extend(byte);
    }
    std::fs::write(&pipe, data(INPUT)).unwrap();
    terminal.read_to_end(&mut shown).unwrap();
    script.wait().unwrap();
    std::fs::remove_file(pipe).unwrap();
    String::from_utf8(shown).unwrap()
}

/// What is left to read once the erased lines are gone.
fn remaining(shown: &str) -> String {
    let lines = shown.split("\r\n").map(|line| line.rsplit(ERASE_LINE).next().unwrap());
    Vec::from_iter(lines).join("\n")
}

#[test]
fn every_command_shows_progress_and_leaves_only_its_output() {
    let commands = [
        "determinize",
        "convert --format svg",
        "trace --runs --word bba",
        "accepts --word 'cycle{b}'",
        "its",
        "compare -f 'FG b'",
        "refute",
    ];
    std::thread::scope(|scope| {
        for (number, command) in commands.into_iter().enumerate() {
            scope.spawn(move || {
                let piped = musts(&format!("{command} {INPUT}"), "");
                let left = remaining(&on_terminal(command, number));
                let expected = if command.starts_with("compare") {
                    piped.err + &piped.out
                } else {
                    piped.out + &piped.err
                };
                assert_eq!(left, expected, "{command}");
            });
        }
    });
}
