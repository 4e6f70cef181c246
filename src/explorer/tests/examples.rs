//! Each example shows what its text says.

use super::*;
use crate::automaton::Kind;
use crate::construction::Index;
use crate::explorer::document::examples::EXAMPLES;
use crate::explorer::stepping::its::ItsView;
use crate::explorer::teaching::measure::TreeSize;

fn path_of_the_leftmost_leaf(explorer: &mut Explorer, letters: usize) -> Vec<Index> {
    let tree = &explorer.act(Move::To(Cursor::after(letters))).frame().snapshot;
    tree.path((0..).find(|&at| tree.children(at).next().is_none()).unwrap())
}

#[test]
fn a_first_visit_has_two_spines_and_a_green_node() {
    let explorer = Explorer::first_visit();
    assert_eq!(
        explorer.tree(),
        "1:0{got1,got2}Y (2:2{got1}G (3:1{got1}R), 4:1{got2}G (5:2{got2}R))"
    );
    assert!(explorer.screen.welcome && !example("graft").screen.welcome);
}

#[test]
fn each_example_shows_what_it_says() {
    let mut kinds = Vec::new();
    for id in EXAMPLES.iter().map(|example| example.id) {
        let shown = &mut example(id);
        kinds.push(shown.document().form.kind);
        assert!(!shown.verdict().is_wrong(), "{id}");
        let trees: Vec<String> =
            (0..=shown.frame().end().max(6)).map(|letters| shown.tree_at(letters)).collect();
        let root_is_green = |tree: &String| tree.split(' ').next().unwrap().ends_with('G');
        match id {
            "example-1" => {
                assert_eq!(shown.document().form.conditions[0].len(), 4);
                assert_eq!(shown.instance().terms().bucket_sizes, [4]);
                assert_eq!(trees.iter().position(root_is_green), Some(6));
            }
            "finitely-many" => {
                assert!(trees[1].contains("3:0{f}") && !trees[2].contains('f'));
                assert_eq!(shown.accepting(), [(0, 3)]);
            }
            "textbook" => {
                assert_eq!(
                    trees[4],
                    "1:0{q0,q2,q3}Y (2:1{q0}R, 3:0{q2,q3}Y (4:1{q2}R, 5:0{q3}G (6:1{q3}R)))"
                );
                assert_eq!(shown.accepting(), [(0, 5)]);
                assert_eq!(
                    shown.with(super::Kind::Safra).tree_at(4),
                    "1{q0,q2,q3} (2{q2,q3} (5{q3}!))"
                );
            }
            "generalized-buchi" => {
                let first = |part: &str| trees.iter().position(|tree| tree.contains(part)).unwrap();
                let green = trees.iter().position(root_is_green).unwrap();
                assert!(first(":1{b2}") < first(":0{a2}") && first(":0{a2}") < green);
            }
            "co-buchi" => {
                assert!(!trees.iter().any(root_is_green) && trees[4].contains("2:1{qa}G"))
            }
            "reset" => assert_eq!(
                [&trees[1], &trees[4]],
                ["1:0{ask}Y (2:1{ask}R)", "1:0{got}G (2:1{got}R)"]
            ),
            "fairness" => {
                assert_eq!(shown.accepting(), [(0, 2), (0, 4)]);
                assert!(trees[6].contains("2:2{got1}G") && trees[6].contains("4:1{got2}G"));
            }
            "parity" => {
                assert!((0..8).all(
                    |letters| path_of_the_leftmost_leaf(shown, letters) == [Index(1), Index(2)]
                ));
                assert_eq!(
                    ItsView::new(shown.instance(), 0).reasons(&[]).0,
                    "Under the root, Mini is {1}"
                );
            }
            "rabin" => assert_eq!(shown.accepting(), [(0, 2), (1, 2)]),
            "emerson-lei" => {
                assert_eq!(shown.frame().snapshot.trees, 2);
                assert_eq!(shown.instance().captions, ["s.0", "s.1", "t.0", "t.1"]);
            }
            "graft" => assert_eq!(
                trees[1..3],
                ["1:0{x,y}Y (2:2{x}G (3:1{x}R), 4:1{y}R (5:2{y}R))", "1:0{z}Y (2:1{z}R (3:2{z}R))"]
            ),
            "overlap" => {
                shown.act(Move::Restart).act(Show::View(View::Compare));
                let heights = [shown.compared.frame.as_ref().unwrap(), shown.frame()]
                    .map(|frame| TreeSize::of(&frame.snapshot).height);
                assert_eq!(heights, [6, 3]);
            }
            "forks" => {
                assert!(
                    shown
                        .act(Move::To(Cursor::after(4)))
                        .act(Action::Ask(Some(Why::Green)))
                        .runs()
                        .1
                        .contains("dead ends")
                )
            }
            "michel" | "loding" => {
                for (n, factorial) in [(2, 2), (3, 6), (4, 24)] {
                    shown.act(Opening::Example(Choice { id: id.into(), n }));
                    shown.act(Show::View(View::Automaton));
                    assert!(shown.summary().unwrap().states >= factorial);
                    assert_eq!(shown.verdict().accepted(), Some(true), "{id} {n}");
                }
                let orders: std::collections::BTreeSet<_> =
                    (0..8).map(|letters| path_of_the_leftmost_leaf(shown, letters)).collect();
                assert!(
                    id == "michel"
                        || orders.len() > 1 && trees.iter().all(|tree| !tree.contains(", "))
                );
            }
            _ => panic!("{id} has no test"),
        }
    }
    let wanted = [
        Kind::Buchi,
        Kind::GeneralizedBuchi,
        Kind::CoBuchi,
        Kind::Streett,
        Kind::Parity,
        Kind::Rabin,
        Kind::EmersonLei,
    ];
    assert!(wanted.iter().all(|kind| kinds.contains(kind)));
}
