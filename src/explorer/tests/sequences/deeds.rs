//! What can happen next. A deed is chosen as the screen offers it, often with the clicks that lead
//! to its control.

use super::browser::{Browser, USUAL_LIMIT};
use super::samples::{Dice, automaton, broken_text, formula, one_of, trace_of, word_for};
use crate::automaton::{Recipe, State};
use crate::construction::{Index, Kind, Method, Name};
use crate::determinize::{Output, Progress};
use crate::draw::scene::{Topic, point};
use crate::explorer::debugging::breakpoints::offered;
use crate::explorer::document::edit::{Edit, Side, parity_kind};
use crate::explorer::document::editor::Change;
use crate::explorer::document::examples::{Choice, EXAMPLES, NEW};
use crate::explorer::document::field::Field;
use crate::explorer::jobs::choices::Choose;
use crate::explorer::jobs::deterministic::Build;
use crate::explorer::jobs::export::{Figure, Medium};
use crate::explorer::jobs::job::{Lane, Purpose, Reply, Task};
use crate::explorer::screen::{Panel, Show, StateStyle, View, Why, safra_streett};
use crate::explorer::session::Session;
use crate::explorer::shelf::Entry;
use crate::explorer::stepping::player::Move;
use crate::explorer::stepping::{Cursor, Grain, MOST_LETTERS};
use crate::explorer::teaching::attempt::{Shaping, Work};
use crate::explorer::teaching::lessons::LESSONS;
use crate::explorer::teaching::practice::Drill;
use crate::explorer::{Action, Check, Explorer, Opening};
use crate::verify::MISPRINTS;
use std::rc::Rc;

#[derive(Clone, Debug)]
pub enum Deed {
    Act(Action),
    /// Another automaton takes the place of the editor's whole text.
    PasteOver(String),
    FollowLink(Rc<Session>),
    /// So many entries forward.
    History(isize),
    /// The worker of this lane finishes its job.
    Answer(Lane),
    /// A worker answers a job that is no longer wanted.
    AnswerTooLate,
    Reload,
    VisitWithoutLink,
    SwitchTab,
    StorageIsFull(bool),
    Delete(Rc<Entry>),
}

fn act(action: impl Into<Action>) -> Deed {
    Deed::Act(action.into())
}

/// One to a few deeds. A user keeps to one kind of work for a while, so `theme` comes up most.
pub fn next(browser: &Browser, theme: usize, rng: &mut Dice) -> Vec<Deed> {
    let explorer = &browser.tab().explorer;
    let kind = if rng.bool() { theme } else { rng.usize(..THEMES) };
    match kind {
        0 => opening(rng),
        1 => stepping(explorer, rng),
        2 if explorer.practice.exercise.is_none() => editing(explorer, rng),
        3 if explorer.practice.exercise.is_none() => debugging(explorer, rng),
        4 if explorer.practice.exercise.is_none() => building(rng),
        5 => waiting(explorer, rng),
        6 => keeping(browser, rng),
        _ => practising(explorer, rng),
    }
}

pub const THEMES: usize = 8;

fn opening(rng: &mut Dice) -> Vec<Deed> {
    let file = |name: &str, text: String| (name.to_string(), text.into_bytes());
    let opening = match rng.u32(..13) {
        0 | 1 => Opening::Text(automaton(rng)),
        2 => Opening::Files(vec![file("mine.musts", automaton(rng))]),
        3 => Opening::Files(vec![
            file("1.txt", automaton(rng)),
            file("2.txt", automaton(rng)),
            file("3.ltl", formula(rng)),
        ]),
        4 => {
            return vec![
                act(Opening::Files(vec![file("broken.txt", broken_text(rng))])),
                act(Opening::Refused),
            ];
        }
        5 => return vec![act(Opening::Formula(formula(rng))), Deed::Answer(Lane::Errands)],
        6 => Opening::Formula(formula(rng)),
        7 => Opening::New(rng.usize(..NEW.len())),
        8 => Opening::Lesson(rng.usize(..LESSONS.len())),
        9 => Opening::Random(Recipe {
            states: 3,
            pairs: 2,
            density: 1.3,
            seed: rng.u64(..50),
            named: true,
        }),
        10 => {
            return vec![
                act(Action::JotText(broken_text(rng))),
                act(Action::JotFormula(formula(rng))),
            ];
        }
        _ => Opening::Example(Choice::of(EXAMPLES[rng.usize(..EXAMPLES.len())].id)),
    };
    vec![act(opening)]
}

fn method(rng: &mut Dice) -> Method {
    Kind::ALL.get(rng.usize(..=Kind::ALL.len())).map_or_else(safra_streett, |&kind| kind.into())
}

fn stepping(explorer: &Explorer, rng: &mut Dice) -> Vec<Deed> {
    let frame = explorer.frame();
    let action = match rng.u32(..16) {
        0..=2 => return vec![act(Move::Forward); rng.usize(1..6)],
        3 => one_of(
            &[Move::Back, Move::Restart, Move::ToEnd, Move::Bracket, Move::TogglePlay, Move::Tick],
            rng,
        )
        .into(),
        4 if !frame.keypad().keys.is_empty() => {
            Move::Read(one_of(&frame.keypad().keys, rng).letter).into()
        }
        5 | 6 => Action::TypeWord(word_for(explorer, rng)),
        7 | 8 => Action::SetMethod(method(rng)),
        9 => Action::SetGrain(one_of(&[Grain::Letter, Grain::Phase, Grain::Event], rng)),
        10 if !frame.snapshot.nodes.is_empty() => {
            Show::Node(one_of(&frame.snapshot.nodes, rng).id).into()
        }
        11 => Action::Pick(Topic::Visit { letters: frame.letters_done(), state: rng.usize(..3) }),
        12 => match rng.u32(..5) {
            0 => Show::View(View::Compare).into(),
            1 => Show::Compared(method(rng)).into(),
            2 => Show::Present(rng.bool()).into(),
            3 => Action::LeaveTour,
            _ => Action::SetSpeed(5),
        },
        _ => {
            let why = one_of(&[Why::Green, Why::Green, Why::Follow, Why::Rejected], rng);
            return vec![act(Show::View(View::Step)), act(Action::Ask(Some(why)))];
        }
    };
    vec![act(action)]
}

fn editing(explorer: &Explorer, rng: &mut Dice) -> Vec<Deed> {
    let (input, text) = (explorer.document().input(), explorer.text());
    if explorer.screen.view != View::Edit || input.state_count() == 0 {
        return vec![act(Show::View(View::Edit))];
    }
    let [from, to] = [(); 2].map(|()| State::new(rng.usize(..input.state_count())));
    let has_a_pair = !explorer.document().form.conditions[0].is_empty();
    let fill = |field, texts: &[&str]| {
        texts.iter().map(|&typed| act(Change::Fill(field, typed.into()))).collect()
    };
    let change = match rng.u32(..18) {
        0 if text.lines().count() > 2 => return vec![Deed::PasteOver(automaton(rng))],
        1 | 2 => {
            let line = one_of(&["# a", "x\n"], rng);
            return (1..=line.len())
                .map(|end| act(Change::Type(format!("{text}{}", &line[..end]))))
                .collect();
        }
        3 => Change::DropDraft,
        4 if input.state_count() < 5 => Change::Draw(Edit::AddState),
        5 if input.state_count() < 5 => Change::AddStateAt(point(40.0, 40.0)),
        6 => Change::Draw(Edit::RemoveState(from)),
        7 => Change::Draw(Edit::ToggleInitial(from)),
        8 if has_a_pair => Change::Draw(Edit::Tick {
            tree: 0,
            pair: 0,
            side: one_of(&[Side::G, Side::B], rng),
            state: State(0),
        }),
        9 => return fill(Field::Name(from), &["", "n", "ne"][..rng.usize(1..=3)]),
        10 | 11 => {
            return fill(Field::Letters { from, to }, &["a", "a ?", "*"][..rng.usize(1..=3)]);
        }
        12 if parity_kind(input).is_some() => return fill(Field::Priority(from), &["1", "100"]),
        13 => Change::Place(from, point(rng.u8(30..).into(), 50.0)),
        14 => one_of(&[Change::Tidy, Change::LeaveField], rng),
        15 => Change::Redo,
        _ => return vec![act(Change::Undo); rng.usize(1..4)],
    };
    vec![act(change)]
}

fn debugging(explorer: &Explorer, rng: &mut Dice) -> Vec<Deed> {
    let breakpoint = one_of(&offered(explorer.instance(), explorer.breakpoint()), rng).0;
    let (panel, mut deeds) = match rng.u32(..12) {
        0 | 1 => (Panel::Switches, vec![act(one_of(&[Task::Refute, Task::Shrink], rng))]),
        2 => (Panel::Switches, vec![act(Check::Misprint(rng.usize(..MISPRINTS.len())))]),
        3 => (Panel::Breakpoints, vec![act(Choose::Breakpoint(breakpoint))]),
        4 => (Panel::Breakpoints, vec![act(Check::RunToBreakpoint), Deed::Answer(Lane::Errands)]),
        5 | 6 => (Panel::Breakpoints, vec![act(Task::Search(explorer.breakpoint()))]),
        7 => (Panel::MyAutomaton, vec![act(Choose::Candidate(automaton(rng)))]),
        8 => {
            let theirs =
                if rng.bool() { automaton(rng) } else { explorer.document().text.to_string() };
            (Panel::MyAutomaton, vec![act(Choose::Candidate(theirs)), act(Check::Candidate)])
        }
        9 => (Panel::MyTrace, vec![act(Choose::Trace(trace_of(explorer, rng)))]),
        _ => (Panel::MyTrace, vec![act(Choose::Trace(trace_of(explorer, rng))), act(Check::Trace)]),
    };
    if explorer.screen.view != View::Debug || explorer.panel() != panel {
        deeds.splice(0..0, [act(Show::View(View::Debug)), act(Show::Panel(panel))]);
    }
    deeds.extend(rng.bool().then_some(Deed::Answer(Lane::Searches)));
    deeds
}

fn building(rng: &mut Dice) -> Vec<Deed> {
    let output = one_of(&[Output::Rabin, Output::Parity, Output::Compact], rng);
    let build = Build { output, complement: rng.bool() };
    let action: Action = match rng.u32(..12) {
        0 => Choose::Build(build).into(),
        1 => Choose::Limit(one_of(&[3, USUAL_LIMIT], rng)).into(),
        2 => Choose::State(Some(rng.usize(..4)).filter(|_| rng.bool())).into(),
        3 => Choose::Search(one_of(&["", "1", "G"], rng).into()).into(),
        4 => Show::Panel(one_of(&[Panel::Search, Panel::Pairs, Panel::Sizes], rng)).into(),
        5 => Show::StateStyle(one_of(&[StateStyle::Numbers, StateStyle::Table], rng)).into(),
        6 => Task::Download { build, medium: Medium::Hoa, with_trees: false }.into(),
        7 => Move::Forward.into(),
        8 => Action::StepThrough(String::new()),
        _ => Show::View(View::Automaton).into(),
    };
    let answers = vec![Deed::Answer(Lane::Automaton); rng.usize(..3)];
    [act(action)].into_iter().chain(answers).collect()
}

fn waiting(explorer: &Explorer, rng: &mut Dice) -> Vec<Deed> {
    let tickets = &explorer.jobs.queue.tickets;
    let purposes = [
        Purpose::Translation,
        Purpose::Suggestion,
        Purpose::WrongWord,
        Purpose::Breakpoint,
        Purpose::Candidate,
    ];
    if explorer.journey().is_some() && rng.bool() {
        return vec![act(one_of(&[Action::Travel(7), Action::StopTravelling], rng))];
    }
    let progress = Rc::new(Reply::Progress(Progress { found: 2, explored: 1 }));
    vec![match rng.u32(..14) {
        12 => act(Move::To(Cursor::after(MOST_LETTERS))),
        13 => act(Action::GoOnAnyway),
        0 if !explorer.practice.hides_answers() => act(Task::Suggest { accepted: rng.bool() }),
        1 => act(Action::Export(
            one_of(&[Figure::Tree, Figure::Its, Figure::Runs], rng),
            Medium::Svg,
        )),
        2 if !tickets.is_empty() => act(Action::Cancel(one_of(tickets, rng).number)),
        3 if !tickets.is_empty() => act(Action::Reply(one_of(tickets, rng).number, progress)),
        4 => act(Action::Visit(one_of(&purposes, rng))),
        5 => act(one_of(&[Action::Dismiss, Action::Acknowledge(Purpose::WrongWord)], rng)),
        6 => Deed::AnswerTooLate,
        7 if !explorer.jobs.files.is_empty() => act(Action::Delivered(explorer.jobs.files[0].0)),
        _ if tickets.is_empty() => act(Task::Refute),
        _ => Deed::Answer(one_of(tickets, rng).job.task.lane()),
    }]
}

fn keeping(browser: &Browser, rng: &mut Dice) -> Vec<Deed> {
    let shelf = &browser.shelf;
    vec![match rng.u32(..14) {
        0 | 1 => Deed::Reload,
        2 => Deed::VisitWithoutLink,
        3 | 4 => Deed::SwitchTab,
        5 | 6 => Deed::StorageIsFull(!browser.storage.is_full.get()),
        7 => Deed::History(one_of(&[-2, -1, -1, 1], rng)),
        8 => Deed::FollowLink(Rc::new(browser.other_tab().explorer.session())),
        _ if shelf.is_empty() => act(Opening::Text(automaton(rng))),
        9 => Deed::Delete(one_of(shelf, rng)),
        _ => act(Action::Reopen(one_of(shelf, rng))),
    }]
}

fn practising(explorer: &Explorer, rng: &mut Dice) -> Vec<Deed> {
    let practice = &explorer.practice;
    if explorer.screen.view != View::Step {
        return vec![act(Show::View(View::Step)), act(Show::Panel(Panel::Practice))];
    }
    let drill = if let Some(attempt) = &practice.attempt {
        let shapings = [
            Shaping::ToggleState(rng.usize(..3)),
            Shaping::ToggleGreen,
            Shaping::SetIndex(Index(rng.u32(..3))),
            Shaping::SetName(Some(Name(rng.u32(1..5)))),
            Shaping::AddChild,
            Shaping::Remove,
            Shaping::MoveLeft,
            Shaping::MoveRight,
        ];
        match rng.u32(..10) {
            0 => Drill::Stop,
            _ if attempt.is_over() => Drill::Continue,
            1 => one_of(&[Drill::StartOver, Drill::Undo, Drill::Work(Work::Hint)], rng),
            2 if !attempt.trees.nodes.is_empty() => {
                Drill::Work(Work::Select(one_of(&attempt.trees.nodes, rng).id))
            }
            3 | 4 => Drill::Work(Work::Shape(one_of(&shapings, rng))),
            5 | 6 => Drill::Work(Work::Check),
            _ => Drill::Work(Work::Reveal),
        }
    } else if practice.open_question().is_some() {
        let typed = Drill::Type(word_for(explorer, rng));
        one_of(
            &[
                Drill::Choose(0),
                typed,
                Drill::Work(Work::Check),
                Drill::Work(Work::Check),
                Drill::Stop,
            ],
            rng,
        )
    } else {
        match rng.u32(..12) {
            _ if practice.set_aside.is_some() && rng.bool() => Drill::Resume,
            0..=2 if practice.exercise.is_none() => {
                let mut exercise = explorer.session_as_exercise();
                exercise.choices.limit = USUAL_LIMIT;
                return vec![Deed::FollowLink(Rc::new(exercise))];
            }
            3 => Drill::Ask,
            4 | 5 => Drill::AskVerdict,
            6 => one_of(&[Drill::EndExercise, Drill::Stop], rng),
            _ => Drill::Build { by_phase: rng.u32(..3) == 0 },
        }
    };
    vec![act(drill)]
}
