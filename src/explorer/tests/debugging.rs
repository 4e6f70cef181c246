//! The hunt for faults.

use super::*;
use crate::construction::musts::{Options, Switch, Switches};
use crate::determinize::Output;
use crate::explorer::Check;
use crate::explorer::jobs::deterministic::Build;
use crate::explorer::jobs::export::Medium;
use crate::explorer::jobs::job::Task;
use crate::verify::{Breakpoint, MISPRINTS};

impl Explorer {
    fn check_candidate(&mut self, text: &str) -> Rc<str> {
        self.act(Choose::Candidate(text.into())).act(Check::Candidate).report(Purpose::Candidate)
    }

    fn candidate_says(&self) -> String {
        self.candidate().unwrap().view(self.frame(), self.their_word()).1
    }
}

#[test]
fn a_limit_is_reported_as_a_limit() {
    let explorer = &mut example("example-1");
    explorer.act(Choose::Limit(3)).act(Show::View(View::Automaton));
    let report = explorer.report(Purpose::Automaton);
    assert!(
        report.starts_with("Not finished") && report.ends_with("Compact may stay within it."),
        "{report}"
    );
    let as_printed = Switches::from_iter([Switch::NoRedOnRename]);
    explorer
        .act(Show::View(View::Debug))
        .act(Action::SetMethod(Options { as_printed, ..Options::default() }.into()));
    assert!(explorer.act(Task::Refute).report(Purpose::WrongWord).starts_with("Not finished"));
    explorer.act(Choose::Limit(100_000));
    assert!(explorer.act(Task::Refute).report(Purpose::WrongWord).starts_with("There is none"));
}

#[test]
fn each_misprint_opens_where_the_readings_part() {
    for (number, misprint) in MISPRINTS.iter().enumerate() {
        let explorer = &mut Explorer::first_visit();
        explorer.act(Show::View(View::Debug)).act(Check::Misprint(number));
        for searched in [false, true] {
            if searched {
                explorer.act(Task::Shrink);
            }
            assert!(explorer.verdict().is_wrong());
            let corrected = explorer.compared.frame.as_ref().unwrap().notation();
            assert_eq!(
                explorer.tree() == corrected,
                misprint.switch == Switch::C6,
                "{}",
                misprint.title
            );
        }
    }
}

#[test]
fn breakpoints_stop_at_their_event() {
    let explorer = &mut example("graft");
    explorer.act(Choose::Breakpoint(Breakpoint::Graft)).act(Check::RunToBreakpoint);
    assert!(
        explorer
            .report(Purpose::Breakpoint)
            .starts_with("The breakpoint is at letter 2. The spine of node 4 is grafted")
    );
    assert!(
        explorer.act(Check::RunToBreakpoint).report(Purpose::Breakpoint).contains("never happens")
    );
    explorer.act(Choose::Breakpoint(Breakpoint::Green));
    assert!(explorer.act(Task::Search(Breakpoint::Green)).said().contains("Node 2 turns green"));
}

#[test]
fn our_own_downloads_are_equivalent_and_their_complements_are_not() {
    for id in ["finitely-many", "emerson-lei"] {
        for complement in [false, true] {
            let explorer = &mut example(id);
            explorer.act(Task::Download {
                build: Build { output: Output::Parity, complement },
                medium: Medium::Hoa,
                with_trees: false,
            });
            let candidate = explorer.file().text.clone();
            assert_eq!(explorer.check_candidate(&candidate).starts_with("Equivalent"), !complement);
            let theirs = explorer.candidate_says().contains("It accepts");
            assert!(
                !explorer.frame().word.is_lasso()
                    || (Some(theirs) == explorer.verdict().accepted()) != complement
            );
        }
    }
}

#[test]
fn a_wrong_automaton_is_shown_the_loop_that_decides() {
    let ours = "start: p\np a -> p\np b -> q\nq b -> q\nbuchi: q";
    for (candidate, word, caption) in [
        (
            "start: x\nx a -> x\nx b -> y\ny b -> z\nz b -> y\nbuchi: x",
            "(b)^w",
            "It is in state x, with marks {0}. It rejects this word: a run loops through y, z on the lit edges, and sees no marks there.",
        ),
        (
            "start: x\nx a -> y\ny a -> x\nx b -> z\nbuchi: y",
            "(a)^w",
            "It is in state x. It accepts this word: a run loops through x, y on the lit edges, and sees marks {0} there.",
        ),
        (
            "start: x\nx a -> y\ny a -> x\nx b -> z\nbuchi: y",
            "(b)^w",
            "It is in state x. It rejects this word: every run dies.",
        ),
    ] {
        let explorer = &mut opened(ours);
        explorer.check_candidate(candidate);
        explorer.on_word(word);
        assert_eq!(explorer.act(Move::To(Cursor::after(0))).candidate_says(), caption);
    }
}

#[test]
fn checking_an_automaton_never_changes_the_open_one() {
    let named = ("start: p\np a -> p\nbuchi: p", "start: p\np a z -> p\nbuchi: p");
    let propositional = (
        "props: p\nstart: x\nx [p] -> x\nbuchi: x",
        "props: q p\nstart: x\nx [p | q] -> x\nbuchi: x",
    );
    for (ours, theirs) in [named, propositional] {
        let explorer = &mut opened(ours);
        let report = explorer.check_candidate(theirs);
        assert!(report.starts_with("Not equivalent. Yours accepts"), "{report}");
        assert_eq!(report.contains("has no letter z"), ours == named.0);
        assert!(
            explorer.text() == ours && explorer.candidate_says().contains("It accepts this word")
        );
    }
}

#[test]
fn each_automaton_of_a_file_can_be_checked() {
    let [first, second] = ["golden/rough-1.hoa", "golden/example-1.hoa"].map(crate::fixtures::text);
    let explorer = &mut opened(&second);
    assert!(
        explorer
            .check_candidate(&(first + &second))
            .starts_with("Automaton 1 of 2. Not equivalent")
    );
    explorer.act(Choose::CandidatePick(1)).act(Check::Candidate);
    assert!(explorer.report(Purpose::Candidate).starts_with("Automaton 2 of 2. Equivalent"));
}

#[test]
fn one_click_finds_a_word_that_fools_an_inexact_construction() {
    for (kind, input_accepts, why) in
        [(Kind::Subset, false, Why::Rejected), (Kind::Breakpoint, true, Why::Follow)]
    {
        let explorer = &mut example("finitely-many");
        explorer.with(kind).on_word("").act(Task::Refute);
        assert_eq!(
            [explorer.verdict().input_accepts(), explorer.verdict().accepted()],
            [Some(input_accepts), Some(!input_accepts)]
        );
        assert_eq!(explorer.screen.focus.why, Some(why));
    }
}

#[test]
fn a_wrong_trace_has_its_tree_shown_beside_ours() {
    let explorer = &mut example("finitely-many");
    explorer.with(Kind::Safra).act(Choose::Trace("1{p}\n1{p,f} (3{f})".into())).act(Check::Trace);
    let theirs = &explorer.their_tree().unwrap().theirs;
    assert_eq!(
        (explorer.instance().construction().notation(theirs), explorer.tree()),
        ("1{p,f} (3{f})".into(), "1{p,f} (2{f})".into())
    );
    assert!(explorer.act(Move::Forward).their_tree().is_none());
    assert!(explorer.act(Move::Back).their_tree().is_some());
}

#[test]
fn suggested_words_have_their_verdicts() {
    for id in ["example-1", "fairness", "michel", "loding", "emerson-lei"] {
        for accepted in [true, false] {
            let explorer = &mut example(id);
            explorer.act(Task::Suggest { accepted });
            assert!(
                !explorer.news().is_empty() || explorer.verdict().accepted() == Some(accepted),
                "{id}"
            );
        }
    }
    let universal = &mut opened("start: p\np a b -> p\nbuchi: p");
    assert_eq!(
        &*universal.act(Task::Suggest { accepted: false }).report(Purpose::Suggestion),
        "This automaton accepts every word."
    );
}

#[test]
fn a_suggested_word_has_something_happen() {
    let explorer = &mut opened(
        "props: r g\nstart: x\nx [g | !r] -> x\nx [r & !g] -> y\ny [!g] -> y\ny [g] -> x\nbuchi: x",
    );
    explorer.act(Task::Suggest { accepted: true });
    assert!(
        (0..6).any(|letters| explorer.tree_at(letters).contains("{y}")),
        "{}",
        explorer.player.word_text()
    );
}

#[test]
fn against_named_letters_a_complement_is_checked_on_those_alone() {
    let original = &mut example("finitely-many");
    let build = Build { complement: true, ..Build::default() };
    let theirs = original
        .act(Task::Download { build, medium: Medium::Hoa, with_trees: false })
        .file()
        .text
        .clone();
    let by_hand = &mut opened("start: x\nx a -> y\nx b -> x\ny a -> y\ny b -> x\nbuchi: y");
    let report = by_hand.check_candidate(&theirs);
    assert!(report.starts_with("Equivalent") && report.contains("is on those (a, b)"), "{report}");
    assert!(original.on_word("").check_candidate(&theirs).starts_with("Not equivalent"));
    assert!(original.frame().word.is_lasso());
}
