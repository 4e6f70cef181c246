//! A line on standard error that says what a long run is doing, if that is a terminal.
//!
//! A thread of its own draws the line, so every stage has one, whether or not it reports counts.
//! Whatever else writes to the terminal, or waits for it, does so in [`without_line`].

use crate::determinize::Progress;
use indicatif::{HumanCount, ProgressBar, ProgressDrawTarget, ProgressStyle};
use std::sync::{Mutex, MutexGuard, OnceLock, PoisonError};
use std::thread;
use std::time::{Duration, Instant};

/// The first stage of every command. Any file may turn out to hold formulas.
pub const READING: &str = "reading and translating";

/// The line appears once the terminal has shown nothing new for this long.
const QUIET_FOR: Duration = Duration::from_millis(500);
const REDRAW_EVERY: Duration = Duration::from_millis(120);

/// It is set only if standard error is a terminal.
static STATUS: OnceLock<Mutex<Status>> = OnceLock::new();

struct Status {
    started: Instant,
    quiet_since: Instant,
    stage: &'static str,
    counts: Option<Counts>,
    /// Whether standard output has stopped within a line, which drawing would overwrite.
    is_within_line: bool,
    /// While the line is on the terminal.
    spinner: Option<ProgressBar>,
}

#[derive(Clone, Copy)]
enum Counts {
    States(Progress),
    Letters { read: usize, all: usize },
}

/// Runs a whole command, and leaves no line behind, even after a panic.
pub fn shown_during<T>(command: impl FnOnce() -> T) -> T {
    if ProgressDrawTarget::stderr().is_hidden() {
        return command();
    }
    STATUS.get_or_init(|| Mutex::new(Status::new(Instant::now())));
    let report_panic = std::panic::take_hook();
    std::panic::set_hook(Box::new(move |panic| {
        // The thread that panics may be the one that has the lock.
        if let Some(Ok(mut status)) = STATUS.get().map(Mutex::try_lock) {
            status.finish();
        }
        report_panic(panic);
    }));
    // Without a thread there is no line, and the command still works.
    let _ = thread::Builder::new().spawn(|| {
        loop {
            thread::sleep(REDRAW_EVERY);
            update(|status| status.draw(Instant::now()));
        }
    });
    let result = command();
    update(Status::finish);
    result
}

/// Says what is being done from now on.
pub fn stage(stage: &'static str) {
    update(|status| {
        status.stage = stage;
        status.counts = None;
    });
}

pub fn report_states(progress: Progress) {
    update(|status| status.counts = Some(Counts::States(progress)));
}

pub fn report_letters(read: usize, all: usize) {
    update(|status| status.counts = Some(Counts::Letters { read, all }));
}

/// Says where standard output has left the cursor.
pub fn set_within_line(is_within_line: bool) {
    update(|status| status.is_within_line = is_within_line);
}

/// Clears the line, and keeps it away until a while after `task`, which must not call this module.
pub fn without_line<T>(task: impl FnOnce() -> T) -> T {
    let Some(mut status) = status() else { return task() };
    status.clear();
    let result = task();
    status.quiet_since = Instant::now();
    result
}

fn status() -> Option<MutexGuard<'static, Status>> {
    Some(STATUS.get()?.lock().unwrap_or_else(PoisonError::into_inner))
}

fn update(change: impl FnOnce(&mut Status)) {
    if let Some(mut status) = status() {
        change(&mut status);
    }
}

impl Status {
    fn new(now: Instant) -> Self {
        Status {
            started: now,
            quiet_since: now,
            stage: "",
            counts: None,
            is_within_line: false,
            spinner: None,
        }
    }

    /// What the line says at `now`, if there is one.
    fn text(&self, now: Instant) -> Option<String> {
        let is_early = now.duration_since(self.quiet_since) < QUIET_FOR;
        if is_early || self.is_within_line || self.stage.is_empty() {
            return None;
        }
        let stage = self.stage;
        let count = |count: usize| HumanCount(count as u64);
        Some(match self.counts {
            None => stage.into(),
            Some(Counts::States(Progress { found, explored })) => {
                format!("{stage}: {} states found, {} explored", count(found), count(explored))
            }
            Some(Counts::Letters { read, all }) => {
                format!("{stage}: {} of {} letters", count(read), count(all))
            }
        })
    }

    fn draw(&mut self, now: Instant) {
        let Some(text) = self.text(now) else { return };
        let elapsed = now.duration_since(self.started);
        let spinner = self.spinner.get_or_insert_with(|| {
            let style = ProgressStyle::with_template("{spinner} {msg} ({elapsed})")
                .expect("the template is valid");
            ProgressBar::new_spinner().with_style(style).with_elapsed(elapsed)
        });
        spinner.set_message(text);
        spinner.tick();
    }

    fn clear(&mut self) {
        if let Some(spinner) = self.spinner.take() {
            spinner.finish_and_clear();
        }
    }

    fn finish(&mut self) {
        self.stage = "";
        self.clear();
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_line_waits_for_a_quiet_terminal_and_a_finished_line_of_output() {
        let start = Instant::now();
        let later = start + QUIET_FOR;
        let counts = Some(Counts::Letters { read: 1200, all: 5000 });
        let mut status = Status { stage: "tracing", counts, ..Status::new(start) };
        assert_eq!(status.text(start + QUIET_FOR / 2), None);
        assert_eq!(status.text(later).as_deref(), Some("tracing: 1,200 of 5,000 letters"));
        status.is_within_line = true;
        assert_eq!(status.text(later), None);
        status.is_within_line = false;
        status.finish();
        assert_eq!(status.text(later), None);
    }
}
