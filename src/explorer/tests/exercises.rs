//! An exercise keeps what the student has done, gives nothing away, and says when it is finished.

use super::*;
use crate::explorer::teaching::attempt::{Shaping, Work};
use crate::explorer::teaching::exercise::Due;
use crate::explorer::teaching::practice::Drill;

fn exercise_on(id: &str) -> Explorer {
    linked(&example(id).session_as_exercise().to_fragment().unwrap())
}

impl Explorer {
    fn due(&self) -> Due {
        self.practice.exercise.unwrap().due()
    }

    fn score(&self) -> String {
        self.practice.score.in_words().unwrap_or_default()
    }
}

#[test]
fn an_exercise_hides_what_has_not_been_built() {
    let lecturer = &mut example("finitely-many");
    let given = lecturer.with(Kind::Safra).tree_at(1);
    let student = &mut linked(&lecturer.session_as_exercise().to_fragment().unwrap());
    for peek in [
        Move::Forward.into(),
        Move::ToEnd.into(),
        Show::View(View::Automaton).into(),
        Action::TypeWord("b b".into()),
        Action::Ask(Some(Why::Green)),
    ] {
        assert_eq!((student.act(peek).tree(), student.screen.view), (given.clone(), View::Step));
        assert!(student.practice.hides_answers() && student.runs().0.strokes.is_empty());
    }
    student
        .act(Drill::Build { by_phase: false })
        .act(Work::Reveal)
        .act(Drill::Continue)
        .act(Drill::Stop);
    assert_eq!(
        linked(&student.session().to_fragment().unwrap()).act(Move::ToEnd).cursor().letters,
        2
    );
    assert!(!student.act(Drill::EndExercise).practice.hides_answers());
}

#[test]
fn work_and_score_outlast_a_reload_a_stop_and_a_step_back() {
    let student = &mut exercise_on("finitely-many");
    student.act(Drill::Build { by_phase: false }).act(Work::Reveal).act(Drill::Stop);
    assert_eq!(student.cursor().letters, 1);
    student.act(Drill::Build { by_phase: true }).act(Work::Reveal).act(Drill::Continue);
    student.act(Work::Shape(Shaping::AddChild));
    let work = |student: &Explorer| {
        (student.attempt().phase, student.attempt().trees.clone(), student.score())
    };
    let before = work(student);
    assert_eq!((before.0, before.2.as_str()), (Some(1), "0 of 2 right at the first check"));
    assert_eq!(work(&student.reloaded()), before);
    for interruption in [Action::from(Drill::Stop), Move::Back.into()] {
        assert!(student.act(interruption).practice.attempt.is_none());
        assert_eq!(work(student.reloaded().act(Drill::Resume)), before);
        student.act(Drill::Resume);
    }
}

#[test]
fn a_wrong_check_counts_once_and_the_next_exercise_starts_afresh() {
    let student = &mut exercise_on("finitely-many");
    student.act(Drill::Build { by_phase: true }).repeat(2, Work::Check).act(Drill::StartOver);
    let child = student.attempt().trees.nodes[1].id;
    student.act(Work::Select(child));
    assert!(student.act(Work::Shape(Shaping::ToggleState(1))).act(Work::Check).attempt().is_over());
    assert_eq!(student.score(), "0 of 1 right at the first check; 1 wrong check");
    let next = Rc::new(example("graft").session_as_exercise());
    assert_eq!(student.act(Action::Return(Ok(next))).score(), "");
}

#[test]
fn the_verdict_comes_after_the_last_tree_and_finishes_it() {
    let student = &mut exercise_on("finitely-many");
    assert!(!student.said().contains("Press"));
    assert!(student.act(Drill::AskVerdict).practice.posed.is_none());
    student.act(Drill::Build { by_phase: false });
    while student.due() == Due::Tree {
        student.act(Work::Reveal).act(Drill::Continue);
    }
    assert_eq!((student.cursor().letters, student.due()), (student.frame().end(), Due::Verdict));
    assert!(student.clone().act(Drill::Build { by_phase: false }).practice.attempt.is_some());
    student.act(Drill::AskVerdict).act(Drill::Choose(0)).act(Work::Check);
    assert_eq!((student.reloaded().due(), student.practice.score.right), (Due::Nothing, 1));
}

#[test]
fn an_exercise_that_is_set_at_the_end_of_its_word_still_has_trees_to_build() {
    for word in ["b a b", "(b)^w"] {
        let lecturer = &mut example("finitely-many");
        let exercise = lecturer.on_word(word).act(Move::ToEnd).session_as_exercise();
        assert_eq!(linked(&exercise.to_fragment().unwrap()).due(), Due::Tree, "{word}");
    }
}
