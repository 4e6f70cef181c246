//! Each lesson shows what its text says, within five presses.

use super::*;
use crate::construction::Name;
use crate::explorer::stepping::follow::Followed;
use crate::explorer::stepping::its::ItsView;
use crate::explorer::teaching::lesson::Stage;
use crate::explorer::teaching::lessons::LESSONS;
use crate::explorer::teaching::measure::{TreeSize, growth};
use crate::explorer::teaching::practice::Drill;
use crate::explorer::teaching::tour::twins;

/// The tree after each of some presses of →.
fn pressing(shown: &mut Explorer, times: usize) -> Vec<String> {
    (0..times).map(|_| shown.act(Move::Forward).tree()).collect()
}

#[test]
fn a_lesson_knows_when_its_word_is_gone() {
    for (number, lesson) in LESSONS.iter().enumerate() {
        let shown = &mut Explorer::first_visit();
        shown.act(Opening::Lesson(number)).repeat(5, Move::Forward);
        assert!(lesson.has_its_word(shown.frame()), "{}", lesson.id);
        assert!(!lesson.has_its_word(shown.on_word("").frame()), "{}", lesson.id);
    }
}

#[test]
fn each_lesson_shows_what_it_says() {
    for (number, lesson) in LESSONS.iter().enumerate() {
        let shown = &mut Explorer::first_visit();
        shown.act(Opening::Lesson(number));
        assert_eq!(
            (shown.cursor().letters, &shown.notice, &shown.player.draft),
            (lesson.place.0, &None, &None)
        );
        assert_eq!(shown.cursor().moment.is_some(), lesson.place.1.is_some());
        assert_eq!(shown.screen.selected.is_some(), lesson.selects.is_some());
        let says = |shown: &Explorer, part: &str| {
            assert!(shown.runs().1.contains(part), "{}: {}", lesson.id, shown.runs().1)
        };
        match lesson.id {
            "many-runs" => assert_eq!(pressing(shown, 3), ["{p,f}!", "{p}", "{p,f}!"]),
            "subsets-too-much" => {
                assert!(shown.verdict().is_wrong() && shown.verdict().accepted() == Some(true));
                says(shown, "The loop through p never visits F");
            }
            "breakpoints-too-little" => {
                assert!(shown.verdict().is_wrong() && pressing(shown, 2) == ["{p,f}/{f}"; 2]);
                says(shown, "misses the run");
            }
            "safra-children" => assert_eq!(pressing(shown, 2), ["1{p}", "1{p,f} (2{f})"]),
            "safra-horizontal" => {
                assert_eq!(shown.tree(), "1{q0,q1,q2} (2{q2}, 3{q2}, 4{q1})");
                assert_eq!(
                    pressing(shown, 2),
                    ["1{q0,q1,q2} (2{q2}, 3{}, 4{q1})", "1{q0,q1,q2} (2{q2}, 4{q1})"]
                );
            }
            "safra-vertical" => assert_eq!(
                pressing(shown, 3),
                ["1{p,f} (2{f} (4{f}), 3{})", "1{p,f} (2{f} (4{f}))", "1{p,f} (2{f}!)"]
            ),
            "green-gives-pieces" => {
                assert_eq!(
                    [shown.tree(), pressing(shown, 1).remove(0)],
                    ["1{f,q} (2{f})", "1{p,g}!"]
                );
                assert_eq!(shown.runs().0.ticks.len(), 2);
            }
            "green-gives-a-run" => {
                says(
                    shown.repeat(2, Move::Forward),
                    "2 pieces join into one run (thick), though others are dead ends",
                );
                says(shown.repeat(2, Move::Forward), "3 pieces");
            }
            "a-run-forces-green" => {
                for part in ["in node 2: a visit to F", "in node 1: node 1 turned green"].repeat(2)
                {
                    says(shown.act(Move::Forward), part);
                }
            }
            "a-run-settles" => {
                for part in [
                    "in node 3: a visit to F",
                    "in node 2: it moved to an older sibling",
                    "a visit to F took it down",
                    "node 5 turned green",
                    "node 5 turned green",
                ] {
                    says(shown.act(Move::Forward), part);
                }
                says(shown, "keeps it for good");
            }
            "names-return" => {
                let fates = &shown.verdict().trees.as_ref().unwrap().fates;
                assert!(
                    fates
                        .iter()
                        .any(|fate| fate.name == Name(2) && fate.why.starts_with("green, but"))
                        && shown.accepting().is_empty()
                );
            }
            "rabin-automaton" => assert!(
                shown.summary().unwrap().acceptance == "Rabin 1"
                    && shown.excerpt().unwrap().has_trees
            ),
            "parity-by-age" => {
                let priority = |shown: &Explorer| {
                    shown
                        .instance()
                        .construction()
                        .priority(shown.frame().step.as_ref().unwrap().target())
                };
                assert_eq!(
                    [(); 4].map(|()| priority(shown.act(Move::Forward)).unwrap()),
                    [4, 3, 5, 4]
                );
            }
            "fairness" => assert_eq!(shown.document().form.conditions[0].len(), 2),
            "one-pair" => assert_eq!(
                pressing(shown, 4),
                [
                    "1:0{ask}Y (2:1{ask}R)",
                    "1:0{ok}Y (2:1{ok}G)",
                    "1:0{ask}Y (2:1{ask}R)",
                    "1:0{got}G (2:1{got}R)"
                ]
            ),
            "checklist" => {
                says(shown, "☑\u{a0}B(2), ☐\u{a0}B(1)");
                says(shown.repeat(3, Move::Forward), "☑\u{a0}B(2), ☑\u{a0}B(1)");
                assert_eq!(
                    shown
                        .runs()
                        .0
                        .ticks
                        .iter()
                        .map(|(_, state)| &*shown.instance().captions[state.index()])
                        .collect::<Vec<_>>(),
                    ["b2", "a2"]
                );
                let token =
                    Followed::of(shown.frame(), &shown.screen.focus).unwrap().token().unwrap();
                assert_eq!(shown.frame().snapshot.node(token.0).unwrap().parent, Some(0));
                says(shown.repeat(2, Move::Forward), "node 1 turned green");
            }
            "a-round-ends" => {
                let indices = |shown: &Explorer| -> Vec<u32> {
                    let children =
                        shown.frame().snapshot.nodes.iter().filter(|node| node.parent == Some(0));
                    children.map(|node| node.index.unwrap().0).collect()
                };
                assert_eq!(indices(shown), [0]);
                assert_eq!(pressing(shown, 1), ["1:0{w,a1}G"]);
                assert_eq!(indices(shown.act(Move::Forward)), [2]);
            }
            "hedging" => {
                says(shown, "visits B(1) (✓) and avoids G(2)");
                let other = shown
                    .frame()
                    .snapshot
                    .nodes
                    .iter()
                    .find(|node| node.name == Some(Name(4)))
                    .unwrap()
                    .id;
                says(shown.act(Show::Node(other)), "visits B(2) (✓) and avoids G(1)");
            }
            "six-phases" => assert_eq!(shown.repeat(6, Move::Forward).cursor(), Cursor::after(3)),
            "fewer-indices" => {
                assert!(
                    TreeSize::of(&shown.frame().snapshot).height <= shown.document().form.mu(0) + 1
                        && shown.compared.frame.is_some()
                );
                let reasons = ItsView::new(shown.instance(), 0).reasons(&[1]).1;
                assert!(
                    reasons[2].1.starts_with("is covered")
                        && reasons[4].1.starts_with("is covered")
                );
            }
            "its" => assert_eq!(
                ItsView::new(shown.instance(), 0).reasons(&[]).1[0].1,
                "is not minimal: it adds {q0, q1}, and 2 only {q0}"
            ),
            "twin-trees" => {
                let Stage::Twins(words) = shown.stage() else { panic!("no twins") };
                let [safra, musts] = twins(shown.frame(), words).unwrap();
                assert_eq!(
                    safra.trees.iter().map(|(_, frame)| frame.notation()).collect::<Vec<_>>(),
                    ["1:0{w,qa}Y (2:1{qa}G, 3:1{w}R)", "1:0{w,qa}Y (3:1{qa}G, 2:1{w}R)"]
                );
                assert!(!safra.are_one_state && musts.are_one_state);
            }
            "spines-and-buckets" => assert_eq!(
                shown
                    .act(Move::Forward)
                    .frame()
                    .snapshot
                    .nodes
                    .iter()
                    .filter_map(|node| Some(node.bucket?.0))
                    .max(),
                Some(3)
            ),
            "graft" => assert!(
                shown
                    .repeat(4, Move::Forward)
                    .said()
                    .starts_with("Name: The spine of node 4 is grafted onto bucket 1")
            ),
            "example-2" => assert!(
                shown
                    .repeat(2, Move::Forward)
                    .tour
                    .unwrap()
                    .sketch()
                    .1
                    .starts_with("The spine of v5 is grafted")
            ),
            "complement" => {
                assert!(shown.summary().unwrap().acceptance.starts_with("Streett"))
            }
            "bounds" => {
                let rows = growth().unwrap();
                assert!(
                    rows.iter()
                        .all(|row| row.reduced.nodes.max(row.reduced.highest_name) <= row.bound
                            && row.mu <= row.states + 1)
                );
                assert!(rows.iter().all(|row| row.reduced.height < row.safra.height));
            }
            "misprints" => assert_eq!(
                [shown.tree(), shown.compared.frame.as_ref().unwrap().notation()],
                ["1:0{s,t}Y (2:1{s}Y, ?:0{t}R)", "1:0{s,t}Y (2:1{}Y, ?:1{s}R, ?:0{t}R)"]
            ),
            "your-turn" => assert!(shown.act(Drill::Ask).practice.posed.is_some()),
            id => panic!("{id} has no test"),
        }
    }
}

#[test]
fn no_lesson_uses_a_term_before_the_one_that_explains_it() {
    let explained = [
        ("node", "safra-children"),
        ("rabin", "rabin-automaton"),
        ("priority", "parity-by-age"),
        ("index", "one-pair"),
        (" red", "one-pair"),
        (" mini", "fewer-indices"),
        ("µsts", "fewer-indices"),
        ("spine", "twin-trees"),
        ("bucket", "twin-trees"),
        ("graft", "graft"),
    ];
    for (term, id) in explained {
        let uses = |text: String| text.to_lowercase().contains(term);
        let first = (0..LESSONS.len()).find(|&number| {
            let (lesson, shown) = (&LESSONS[number], &mut Explorer::first_visit());
            let has_tree = shown.act(Opening::Lesson(number)).stage() == Stage::Explorer;
            uses(format!("{} {}", lesson.text, lesson.task))
                || has_tree && (0..5).any(|_| uses(shown.act(Move::Forward).said()))
        });
        assert_eq!(LESSONS[first.unwrap()].id, id, "{term}");
    }
}
