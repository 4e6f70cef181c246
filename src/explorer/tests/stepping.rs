//! Moving through a word at each grain.

use super::*;
use crate::automaton::Letter;
use crate::construction::musts::{Options, Switch, Switches};
use crate::draw::scene::Topic;
use crate::explorer::stepping::Moment;
use crate::explorer::stepping::spotlight::related;

#[test]
fn every_grain_reaches_the_same_trees_and_comes_back_the_same_way() {
    let classic = Kind::ALL.iter().map(|&kind| ("textbook", kind));
    for (id, kind) in
        [("example-1", Kind::Musts), ("rabin", Kind::Musts)].into_iter().chain(classic)
    {
        let by_letter: Vec<String> =
            (0..=5).map(|letters| example(id).with(kind).tree_at(letters)).collect();
        for grain in [Grain::Letter, Grain::Phase, Grain::Event] {
            let explorer = &mut example(id);
            let phases = 5 * explorer.with(kind).instance().terms().phases.len();
            let mut visited =
                vec![(explorer.act(Action::SetGrain(grain)).cursor(), explorer.tree())];
            while explorer.cursor() != Cursor::after(5) {
                visited.push((explorer.act(Move::Forward).cursor(), explorer.tree()));
                assert!(
                    explorer.cursor().moment.is_some()
                        || explorer.tree() == by_letter[explorer.cursor().letters]
                );
            }
            match grain {
                Grain::Letter => assert_eq!(visited.len(), 6),
                Grain::Phase => assert_eq!(visited.len(), phases + 1),
                Grain::Event => assert!(visited.len() > phases + usize::from(id != "textbook")),
            }
            for expected in visited.into_iter().rev() {
                assert_eq!((explorer.cursor(), explorer.tree()), expected);
                explorer.act(Move::Back);
            }
        }
    }
}

#[test]
fn a_moment_shows_the_tree_as_it_stood() {
    let explorer = &mut example("example-1");
    explorer
        .act(Action::SetGrain(Grain::Event))
        .act(Move::To(Cursor::at(1, Moment { phase: 1, event: Some(0) })));
    assert_eq!(explorer.tree(), "1:0{q0,q1}Y (2:4{q1}Y (3:3{q1}Y (4:1{q1}Y)), ?:4{q0}R)");
    assert_eq!(
        explorer.said(),
        "Expand: q0 is in G(4), which node 2 must avoid, so it starts again in a new sibling with index 4."
    );
}

#[test]
fn pressing_letters_writes_the_word() {
    let [a, b] = [0, 1].map(|number| Move::Read(Letter::numbered(number)));
    let explorer = &mut example("example-1");
    assert_eq!(explorer.act(a.clone()).word(), "(a b a b a)^ω");
    assert_eq!(explorer.act(a.clone()).word(), "a a");
    assert_eq!(
        explorer.act(Move::Bracket).act(b.clone()).act(a).act(Move::Bracket).word(),
        "a a (b a)^ω"
    );
    assert_eq!(explorer.act(b).cursor(), Cursor::after(5));
}

#[test]
fn a_long_word_is_replayed_from_checkpoints() {
    let explorer = &mut example("example-1");
    let (near, far) = (explorer.tree_at(7), explorer.tree_at(1002));
    assert_eq!(near, far);
    assert_eq!(explorer.tree_at(502), near);
    assert_ne!(explorer.act(Action::TypeWord("(b)^w".into())).tree_at(502), near);
}

#[test]
fn play_stops_where_the_trees_repeat() {
    let explorer = &mut example("example-1");
    explorer.act(Move::TogglePlay).repeat(20, Move::Tick);
    assert_eq!((explorer.player.pace.playing, explorer.cursor().letters), (false, 7));
}

#[test]
fn a_tree_that_outgrows_its_limit_stops_with_a_message() {
    let options = Options { as_printed: Switches::from_iter([Switch::C2]), ..Options::default() };
    let explorer =
        &mut opened("start: p\np a -> q\nq a -> q\npair: G = p q; B = p\npair: G = p; B =");
    explorer.act(Action::SetMethod(options.into())).act(Action::TypeWord("(a)^w".into()));
    assert!((100..1000).contains(&explorer.act(Move::To(Cursor::after(1500))).cursor().letters));
    assert!(explorer.notice.as_ref().unwrap().contains("can grow without bound"));
}

#[test]
fn thirty_propositions_give_a_few_keys() {
    let names: String = (0..30).map(|number| format!(" p{number}")).collect();
    let explorer = opened(&format!(
        "props:{names}\nstart: x\nx [p3 & !p29] -> y\nx [p7] -> x\ny [p1] -> y\nbuchi: y"
    ));
    assert_eq!(
        (explorer.frame().keypad().keys.len(), explorer.frame().keypad().by_class),
        (8, true)
    );
}

#[test]
fn pointing_at_a_node_lights_it_in_every_panel() {
    let explorer = &mut example("example-1");
    let nodes = &explorer.act(Move::Forward).frame().snapshot.nodes;
    let node = Topic::Node { tree: 0, identity: nodes[4].id.1.0 };
    let keys: Vec<String> = related(explorer.frame(), &node).iter().map(Topic::key).collect();
    assert_eq!(keys[2..], ["name 0 5", "bucket 0 2", "pair 0 4", "path 0 4", "state 0"]);
    assert!(keys.iter().all(|key| Topic::from_key(key).unwrap().key() == *key));
}

#[test]
fn green_nodes_of_several_trees_are_told_apart() {
    let explorer = &mut example("rabin");
    let said: Vec<String> = (0..6).map(|_| explorer.act(Move::Forward).said()).collect();
    let green = said.iter().filter(|line| !line.contains("no node turned green"));
    assert!(
        green.clone().count() > 0 && green.clone().all(|line| line.contains(" of tree ")),
        "{said:?}"
    );
}

#[test]
fn the_caption_names_a_letter_as_its_button_does() {
    let hoa = "HOA: v1 Start: 0 AP: 2 \"p\" \"q\" Acceptance: 1 Inf(0) --BODY-- State: 0 {0} [t] 0 --END--";
    let explorer = &mut opened(hoa);
    for key in &explorer.frame().keypad().keys {
        let said = explorer.act(Move::Read(key.letter.clone())).said();
        assert!(said.starts_with(&format!("After {}:", key.caption)), "{said}");
    }
}

#[test]
fn the_buttons_keep_their_places_and_show_their_classes() {
    let explorer = &mut opened(
        "props: request grant cancel error\nstart: x\nx [grant | !request] -> x\nx [request & !grant] -> y\ny [grant] -> x\nbuchi: x",
    );
    let keypad = explorer.frame().keypad();
    let meanings: Vec<_> = keypad.keys.iter().map(|key| (&*key.meaning, &*key.caption)).collect();
    assert_eq!(
        meanings,
        [("!request & !grant", "!r&!g"), ("request & !grant", "r&!g"), ("grant", "g")]
    );
    explorer.on_word("request & cancel").act(Move::Forward);
    assert!(explorer.frame().keypad() == keypad && explorer.said().starts_with("After r&!g:"));
}

#[test]
fn any_input_works_with_any_construction() {
    for id in ["fairness", "rabin", "emerson-lei", "finitely-many"] {
        for &kind in Kind::ALL {
            let explorer = &mut example(id);
            explorer.tree_at(3);
            assert_eq!((explorer.with(kind).cursor().letters, &explorer.notice), (3, &None));
            let is_converted = explorer.instance().construction().conversion().is_some();
            assert_eq!(is_converted, !kind.takes_options() && id != "finitely-many");
            assert!(
                kind.caveat().is_some() || explorer.verdict().accepted() == Some(true),
                "{id} {kind:?}"
            );
        }
    }
}

#[test]
fn any_two_constructions_are_compared_on_one_word() {
    let explorer = &mut example("finitely-many");
    explorer
        .with(Kind::Safra)
        .act(Show::View(View::Compare))
        .act(Show::Compared(Kind::Breakpoint.into()));
    assert_eq!(explorer.tree_at(4), "1{p,f} (2{f}!)");
    let compared = explorer.compared.frame.as_ref().unwrap();
    assert_eq!(
        (compared.notation().as_str(), compared.verdict().unwrap().accepted()),
        ("{p,f}/{f}", Some(false))
    );
}
