//! Questions, and building the next tree.

use super::*;
use crate::automaton::Set;
use crate::construction::{Colour, Name, Snapshot};
use crate::draw::scene::size;
use crate::explorer::stepping::Frame;
use crate::explorer::stepping::input::InputGraph;
use crate::explorer::teaching::attempt::{Attempt, Shaping, Status, Work};
use crate::explorer::teaching::practice::{Drill, Posed};
use crate::explorer::teaching::questions::Form;
use std::collections::BTreeSet;

#[test]
fn the_input_shows_the_edges_of_the_letter_that_is_asked_about() {
    let mut explorer = arrived(None, None);
    explorer.apply(Action::TypeWord("a b".into()));
    let picture = |frame: &Frame, looks_ahead| {
        let graph = InputGraph::for_frame(None, frame, size(320.0, 240.0));
        let items = graph.picture(frame, None, looks_ahead).scene.items;
        let chosen =
            |key: &str| items.iter().filter(|item| item.key.starts_with(key)).cloned().collect();
        ["lit", "state"].map::<_, Vec<_>>(chosen)
    };
    let [before, after] =
        [1, 2].map(|letters| explorer.frame().at(Cursor::after(letters)).unwrap());
    let [[edges, states], [last_edges, live], [next_edges, _]] =
        [picture(&before, true), picture(&before, false), picture(&after, false)];
    assert_ne!(edges, last_edges);
    assert_eq!((edges, states), (next_edges, live));
}

#[test]
fn questions_do_not_repeat_and_every_answer_has_its_turn() {
    let explorer = &mut example("reset");
    let (mut asked, mut answers) = (BTreeSet::new(), BTreeSet::new());
    for round in 0..30 {
        let question = explorer.act(Drill::Ask).posed().question.clone();
        assert!(explorer.practice.hides_answers());
        assert!(
            asked.insert((
                question.prompt.clone(),
                question.asked_at.map(|_| (explorer.tree(), question.key.clone()))
            )),
            "{}",
            question.prompt
        );
        answers.extend(question.right.iter().map(|&at| question.choices[at].clone()));
        answers.extend(question.right.is_empty().then(|| "none".to_string()));
        if question.form == Form::FoolingWord {
            explorer.act(Work::Reveal);
            continue;
        }
        let wrong = (0..question.choices.len()).filter(|at| !question.right.contains(at)).take(1);
        let chosen: Vec<usize> =
            if round % 2 == 0 { question.right.iter().copied().collect() } else { wrong.collect() };
        chosen.into_iter().for_each(|at| _ = explorer.act(Drill::Choose(at)));
        assert_eq!(
            explorer.act(Work::Check).posed().judgement,
            Some(round % 2 == 0),
            "{}",
            question.prompt
        );
    }
    for answer in [
        "It stays",
        "To a new sibling with a lower index",
        "To a new sibling with index 1",
        "Yes",
        "No",
        "Node 2",
        "Name 2",
        "none",
    ] {
        assert!(answers.contains(answer), "{answer} in {answers:?}");
    }
    assert_eq!(explorer.act(Drill::Stop).word(), "b a (b c a)^ω");
}

#[test]
fn every_construction_has_questions() {
    for &kind in Kind::ALL {
        let explorer = &mut example("textbook");
        explorer.with(kind);
        let ask = |_| explorer.act(Drill::Ask).posed().question.key.clone();
        assert_eq!((0..10).map(ask).collect::<BTreeSet<_>>().len(), 10, "{kind:?}");
    }
}

#[test]
fn a_word_that_fools_the_subsets_is_checked_by_running_both() {
    let explorer = &mut example("finitely-many");
    assert!((0..8).any(|_| explorer.act(Drill::Ask).posed().question.form == Form::FoolingWord));
    for (word, objection) in [
        ("(b)^w", "accepts that word too"),
        ("(a)^w", "rejects that word"),
        ("a b", "finite"),
        ("(c)^w", "column 2"),
    ] {
        assert!(
            explorer
                .act(Drill::Type(word.into()))
                .act(Work::Check)
                .posed()
                .objection
                .contains(objection),
            "{word}"
        );
    }
    assert_eq!(
        explorer.act(Drill::Type("(a b b)^w".into())).act(Work::Check).posed().judgement,
        Some(true)
    );
}

impl Explorer {
    fn posed(&self) -> &Posed {
        self.practice.posed.as_ref().unwrap()
    }

    pub(super) fn attempt(&self) -> &Attempt {
        self.practice.attempt.as_ref().unwrap()
    }

    fn shape(&mut self, shaping: Shaping) -> &mut Self {
        self.act(Work::Shape(shaping))
    }

    /// Makes `wanted` with the page's tools alone, from the roots down.
    fn copy(&mut self, wanted: &Snapshot) {
        while let Some(child) =
            self.attempt().trees.nodes.iter().find(|node| node.parent.is_some()).map(|node| node.id)
        {
            self.act(Work::Select(child)).shape(Shaping::Remove);
        }
        let mut made = Vec::new();
        for node in &wanted.nodes {
            match node.parent {
                Some(parent) => self.act(Work::Select(made[parent])).shape(Shaping::AddChild),
                None => self.act(Work::Select(node.id)),
            };
            let own = self.attempt().trees.node(self.attempt().selected.unwrap()).unwrap().clone();
            let differing =
                own.states.union(&node.states).difference(&own.states.intersection(&node.states));
            differing.iter().for_each(|state| _ = self.shape(Shaping::ToggleState(state)));
            node.index.into_iter().for_each(|index| _ = self.shape(Shaping::SetIndex(index)));
            self.repeat(
                usize::from((node.colour == Colour::Green) != (own.colour == Colour::Green)),
                Work::Shape(Shaping::ToggleGreen),
            );
            self.shape(Shaping::SetName(node.name));
            made.push(own.id);
        }
    }
}

#[test]
fn the_next_tree_can_be_built_at_once_and_phase_by_phase() {
    for (id, kind) in [
        ("textbook", Kind::Safra),
        ("textbook", Kind::SafraBranchFirst),
        ("fairness", Kind::Musts),
        ("rabin", Kind::Musts),
    ] {
        for by_phase in [false, true] {
            let explorer = &mut example(id);
            explorer.with(kind).act(Drill::Build { by_phase });
            while explorer.cursor().letters < 4 {
                let solution = explorer.clone().act(Work::Reveal).attempt().trees.clone();
                explorer.copy(&solution);
                assert_eq!(
                    explorer.act(Work::Check).attempt().status,
                    Status::Right,
                    "{id} {kind:?}"
                );
                explorer.act(Drill::Continue);
            }
            assert_eq!(explorer.practice.score.tasks, explorer.practice.score.right);
        }
    }
}

#[test]
fn a_wrong_tree_gets_its_first_broken_rule_and_only_then_a_hint() {
    let explorer = &mut example("finitely-many");
    let broken = |explorer: &mut Explorer| match explorer.act(Work::Check).attempt().status.clone()
    {
        Status::Wrong(rule, false) => explorer.instance().terms().phases[rule.phase].id,
        status => panic!("{status:?}"),
    };
    assert_eq!(broken(explorer.with(Kind::Safra).act(Drill::Build { by_phase: false })), "move");
    assert!(matches!(explorer.act(Work::Hint).attempt().status, Status::Wrong(_, true)));
    assert_eq!(broken(explorer.shape(Shaping::ToggleState(1))), "branch");
    explorer
        .shape(Shaping::AddChild)
        .shape(Shaping::ToggleState(0))
        .shape(Shaping::SetName(Some(Name(2))));
    assert_eq!(explorer.act(Work::Check).attempt().status, Status::Right);
}

#[test]
fn siblings_change_places_with_their_descendants() {
    let explorer = &mut Explorer::first_visit();
    let second_spine = explorer.act(Drill::Build { by_phase: false }).attempt().trees.nodes[3].id;
    let names = |explorer: &Explorer| {
        explorer
            .attempt()
            .trees
            .nodes
            .iter()
            .map(|node| (node.name.unwrap().0, node.parent))
            .collect::<Vec<_>>()
    };
    let before = names(explorer);
    explorer.act(Work::Select(second_spine)).repeat(2, Work::Shape(Shaping::MoveLeft));
    assert_eq!(
        names(explorer),
        [(1, None), (4, Some(0)), (5, Some(1)), (2, Some(0)), (3, Some(3))]
    );
    assert_eq!(names(explorer.shape(Shaping::MoveRight)), before);
}

#[test]
fn the_users_word_outlasts_the_words_of_questions() {
    let explorer = &mut example("reset");
    let own = explorer.word();
    assert!((0..20).any(|_| explorer.act(Drill::Ask).word() != own));
    assert_eq!(explorer.reloaded().act(Drill::Stop).word(), own);
    assert_eq!(explorer.session().for_the_shelf().word, example("reset").session().word);
    assert_eq!(explorer.with(Kind::Safra).word(), own);
}

#[test]
fn undo_takes_back_the_last_change_to_a_tree() {
    let explorer = &mut Explorer::first_visit();
    let before = explorer
        .act(Drill::Build { by_phase: false })
        .shape(Shaping::ToggleGreen)
        .attempt()
        .trees
        .clone();
    assert_ne!(explorer.shape(Shaping::Remove).attempt().trees, before);
    assert_eq!(explorer.act(Drill::Undo).attempt().trees, before);
}
