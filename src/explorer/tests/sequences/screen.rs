//! The parts of the screen agree with each other, and a reload gives the same screen.

use super::deeds::Deed;
use super::{Checked, require};
use crate::explorer::document::Document;
use crate::explorer::screen::View;
use crate::explorer::stepping::runs::with_runs_figure;
use crate::explorer::teaching::attempt::Attempt;
use crate::explorer::teaching::practice::Drill;
use crate::explorer::{Action, Explorer};
use std::rc::Rc;

/// What can be seen, but for the answers of jobs.
fn seen(explorer: &Explorer) -> String {
    let practice = &explorer.practice;
    let work =
        |attempt: &Rc<Attempt>| (attempt.trees.clone(), attempt.selected, attempt.status.clone());
    let tasks = [&practice.attempt, &practice.set_aside].map(|attempt| attempt.as_ref().map(work));
    let beside = explorer.compared.frame.as_ref().map(|frame| frame.notation());
    format!(
        "{:?}",
        (
            (explorer.text(), &explorer.editor.now.places.points, &explorer.screen, explorer.tour),
            (
                explorer.word(),
                &explorer.player.draft,
                explorer.player.cycle_is_open,
                explorer.cursor()
            ),
            (explorer.tree(), beside, explorer.said()),
            (tasks, &practice.posed, practice.score, practice.exercise, &practice.detour),
        )
    )
}

pub fn check_the_reload(now: &Explorer, reloaded: &Explorer) -> Checked {
    if now.journey().is_some() {
        let [now, reloaded] = [now, reloaded].map(|explorer| explorer.player.destination());
        return require(now == reloaded, "a reload goes on to the same place", String::new);
    }
    let [now, reloaded] = [now, reloaded].map(seen);
    require(now == reloaded, "a reload gives the same screen", || format!("{now}\n  {reloaded}"))
}

pub fn check_the_editor(before: &Explorer, now: &Explorer) -> Checked {
    let (version, document) = (&now.editor.now, now.document());
    let is_drawn = now.screen.view != View::Edit
        || version.places.points.len() == document.input().state_count();
    let is_stepped = *document == now.instance().document;
    let is_its_text = before.editor.now == *version
        || match Document::read(version.text(), document.pick) {
            Ok(read) => version.draft.is_none() && read.input() == document.input(),
            Err(_) => version.draft.is_some(),
        };
    require(is_drawn && is_stepped && is_its_text, "text, drawing and table agree", || {
        now.text().into()
    })
}

pub fn check_the_exercise(deed: &Deed, before: &Explorer, now: &Explorer) -> Checked {
    let is_the_same_visit = matches!(deed, Deed::Act(_) | Deed::Answer(_))
        && before.editor.now.lineage == now.editor.now.lineage
        && !matches!(deed, Deed::Act(Action::Drill(Drill::EndExercise)));
    if let Some(earlier) = before.practice.exercise.filter(|_| is_the_same_visit) {
        let is_kept = now.practice.exercise.is_some_and(|exercise| exercise.known >= earlier.known)
            && now.practice.score.tasks >= before.practice.score.tasks
            && now.frame().word == before.frame().word;
        require(is_kept, "an exercise keeps its word and its progress", String::new)?;
    }
    let Some(exercise) = now.practice.exercise else { return Ok(()) };
    let tells = with_runs_figure(now.frame(), &now.runs_choices(), 900.0, |figure, _| {
        figure.repeating.is_some() || !figure.overlay.strokes.is_empty()
    });
    let is_hidden = tells != Ok(true) && now.cursor().letters <= exercise.known;
    require(is_hidden, "an exercise gives no answer away", String::new)
}
