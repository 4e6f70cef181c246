//! Live counts on standard error, if that is a terminal and the run is long.

use crate::determinize::Progress;
use indicatif::{HumanCount, ProgressBar, ProgressStyle};
use std::time::{Duration, Instant};

/// Runs `work`, showing the progress that it reports, and clears the line afterwards.
pub fn with_progress<T>(work: impl FnOnce(&mut dyn FnMut(Progress)) -> T) -> T {
    const QUIET_FOR: Duration = Duration::from_millis(500);
    let (start, mut spinner) = (Instant::now(), None);
    let result = work(&mut |progress| {
        if start.elapsed() >= QUIET_FOR {
            let [found, explored] =
                [progress.found, progress.explored].map(|count| HumanCount(count as u64));
            spinner
                .get_or_insert_with(new_spinner)
                .set_message(format!("{found} states found, {explored} explored"));
        }
    });
    spinner.inspect(ProgressBar::finish_and_clear);
    result
}

fn new_spinner() -> ProgressBar {
    let style =
        ProgressStyle::with_template("{spinner} {msg} ({elapsed})").expect("the template is valid");
    let spinner = ProgressBar::new_spinner().with_style(style);
    // It keeps turning through the stages that report nothing.
    if !spinner.is_hidden() {
        spinner.enable_steady_tick(Duration::from_millis(120));
    }
    spinner
}
