use super::*;
use crate::automaton::arbitrary::{self, MarksOn};
use crate::automaton::{
    Acceptance, Automaton, Builder, Formula, Label, MarkSet, Marks, State, Word,
};
use crate::format::{read, to_plain};
use crate::limits::Limits;
use fastrand::Rng;

const SETS: u32 = 4;

fn formula(rng: &mut Rng, depth: usize) -> Formula {
    let set = MarkSet { number: rng.u32(..SETS), negated: rng.u32(..5) == 0 };
    match rng.u32(..if depth == 0 { 2 } else { 8 }) {
        0 => Formula::Inf(set),
        1 => Formula::Fin(set),
        2..5 => Formula::all((0..3).map(|_| formula(rng, depth - 1))),
        _ => Formula::any((0..2).map(|_| formula(rng, depth - 1))),
    }
}

fn automaton(rng: &mut Rng) -> Automaton {
    let acceptance = Acceptance::new(SETS, formula(rng, 3));
    let marks_on = if rng.bool() { MarksOn::States } else { MarksOn::Edges };
    arbitrary::automaton(rng, 3, acceptance, marks_on)
}

/// The states that `edges` lead to from `from`, as a bit mask.
fn closure(mut from: u32, edges: &[&(u32, u32, Marks)]) -> u32 {
    for _ in edges {
        for (source, target, _) in edges {
            from |= (from >> source & 1) << target;
        }
    }
    from
}

/// The definition of nonemptiness: tries every set of edges as the one that a run repeats.
fn has_accepting_edge_set(automaton: &Automaton) -> bool {
    let row = |from: State| {
        automaton
            .edges_from(from)
            .iter()
            .map(move |edge| (from.0, edge.to.0, automaton.marks_on(from, edge)))
    };
    let edges: Vec<_> = automaton.states().flat_map(row).collect();
    let initial = automaton.initial.iter().map(|state| 1 << state.0).sum();
    let reachable = closure(initial, &edges.iter().collect::<Vec<_>>());
    (1..1u32 << edges.len()).any(|mask| {
        let chosen: Vec<_> =
            (0..edges.len()).filter(|at| mask >> at & 1 == 1).map(|at| &edges[at]).collect();
        let touched = chosen.iter().fold(0, |all, (from, to, _)| all | 1 << from | 1 << to);
        touched & reachable != 0
            && automaton
                .acceptance
                .formula
                .holds(&|set| chosen.iter().any(|(.., marks)| set.holds(marks)))
            && chosen.iter().all(|&&(_, to, _)| closure(1 << to, &chosen) == touched)
    })
}

fn assert_is_accepting_run(automaton: &Automaton, word: &Word, run: &Run) {
    let states: Vec<State> =
        run.prefix.iter().chain(&run.cycle).chain(&run.cycle[..1]).copied().collect();
    assert!(automaton.initial.contains(&states[0]));
    assert!(
        run.prefix.len() >= word.prefix.len() && run.cycle.len().is_multiple_of(word.cycle.len())
    );
    for (at, step) in states.windows(2).enumerate() {
        let marks = at.checked_sub(run.prefix.len()).map(|at| &run.cycle_marks[at]);
        assert!(automaton.edges_on(step[0], word.letter(at).unwrap()).any(|edge| {
            edge.to == step[1]
                && marks.is_none_or(|marks| *marks == automaton.marks_on(step[0], edge))
        }));
    }
    assert!(
        automaton
            .acceptance
            .formula
            .holds(&|set| run.cycle_marks.iter().any(|marks| set.holds(marks)))
    );
}

#[test]
fn emptiness_agrees_with_its_definition() {
    let (mut rng, mut nonempty) = (Rng::with_seed(1), 0);
    for _ in 0..1000 {
        let automaton = automaton(&mut rng);
        let word = accepted_word(&automaton).unwrap();
        assert_eq!(word.is_some(), has_accepting_edge_set(&automaton), "{automaton:?}");
        if let Some(word) = word {
            nonempty += 1;
            assert_is_accepting_run(
                &automaton,
                &word,
                &accepts(&automaton, &word).unwrap().unwrap(),
            );
        }
    }
    assert!((200..800).contains(&nonempty), "{nonempty} automata were not empty");
}

#[test]
fn a_common_word_is_found_whenever_one_is_known() {
    let (mut rng, mut known) = (Rng::with_seed(2), 0);
    for _ in 0..400 {
        let both = [automaton(&mut rng), automaton(&mut rng)];
        let in_both = |word: &Word| both.iter().all(|side| accepts(side, word).unwrap().is_some());
        let found = common_word(&both[0], &both[1], &Limits::default()).unwrap();
        assert!(found.iter().all(in_both));
        if (0..10).any(|_| in_both(&arbitrary::lasso(&mut rng, &both[0].alphabet, 3))) {
            known += 1;
            assert!(found.is_some(), "{both:?}");
        }
    }
    assert!(known > 20);
}

/// Were disjunctions split before arcs are forced out, this would have 2^200 cases.
#[test]
fn a_rabin_condition_and_its_dual_have_no_common_word() {
    const PAIRS: u32 = 200;
    let mut builder =
        Builder::new(crate::automaton::Alphabet::Propositions(vec![]), Acceptance::rabin(PAIRS));
    builder.add_initial(State(0));
    let mut rng = Rng::with_seed(3);
    for _ in 0..300 {
        let marks = (0..2 * PAIRS).filter(|_| rng.u32(..20) == 0).collect();
        builder.add_edge(State(0), &Label::all(), State(0), &marks);
    }
    let mut automaton = builder.finish();
    let rabin = automaton.acceptance.formula.clone();
    assert!(accepted_word(&automaton).unwrap().is_some());
    automaton.acceptance = Acceptance::new(2 * PAIRS, Formula::all([rabin.dual(), rabin]));
    assert_eq!(accepted_word(&automaton), Ok(None));
}

#[test]
fn components_are_numbered_from_the_sinks_and_need_no_call_stack() {
    let successors = [vec![1], vec![2, 3], vec![1], vec![3], vec![0]];
    assert_eq!(sccs(5, |node| successors[node].iter().copied()).component, [2, 1, 1, 0, 3]);
    assert_eq!(sccs(300_000, |node| std::iter::once((node + 1) % 300_000)).count, 1);
}

#[test]
fn writing_plain_text_keeps_the_language() {
    let mut rng = Rng::with_seed(2);
    for acceptance in arbitrary::acceptances() {
        for _ in 0..10 {
            let automaton = arbitrary::automaton(&mut rng, 4, acceptance.clone(), MarksOn::States);
            let text = to_plain(&automaton).unwrap();
            let again = read(&text, &Limits::default()).unwrap().remove(0);
            for word in (0..10).map(|_| arbitrary::lasso(&mut rng, &automaton.alphabet, 3)) {
                assert_eq!(
                    accepts(&again, &word).unwrap().is_some(),
                    accepts(&automaton, &word).unwrap().is_some(),
                    "{text}"
                );
            }
        }
    }
}

/// The words of `left` that `right` lacks are sought exactly, by way of the paper's complement.
fn is_included(left: &Automaton, right: &Automaton) -> Option<bool> {
    let limits = Limits { states: 2000, ..Limits::default() };
    let settings = crate::Settings { complement: true, limits, ..Default::default() };
    match crate::determinize(right, &settings) {
        Ok(complement) => {
            Some(common_word(left, &complement, &Limits::default()).unwrap().is_none())
        }
        Err(error) if error.kind() == crate::ErrorKind::Limit => None,
        Err(error) => panic!("{error}"),
    }
}

#[test]
fn an_attempt_costs_no_more_than_its_steps() {
    let work = &mut Work::with_steps(100);
    assert_eq!(work.attempt(10, |work| work.spend(1_000_000)), None);
    assert_eq!((work.spent(), work.steps_left()), (10, 100));
}

#[test]
fn a_copy_holds_only_the_runs_that_the_original_rejects() {
    // A run that avoids set 1 and passes through state 1 is accepted in place, by set 0.
    let body = "State: 0 [0] 0 [!0] 1 [!0] 0 {1} State: 1 [t] 2 {0} State: 2 [t] 0";
    let header = r#"HOA: v1 Start: 0 AP: 1 "p" Acceptance: 2 Inf(0) | Fin(1)"#;
    let input: Automaton = format!("{header} --BODY-- {body} --END--").parse().unwrap();
    let (limits, work) = (&Limits::default(), &mut Work::new(&Limits::default()));
    let copies =
        remove_fin(&MarkedGraph::new(&input, work), BuchiForm::ByFormula, limits, work).unwrap();
    assert_eq!(copies.origins, [0, 1, 2, 0].map(State));
}

#[test]
fn the_buchi_form_has_the_same_language_and_distinct_names() {
    let (mut rng, mut decided) = (Rng::with_seed(4), 0);
    for case in 0..240 {
        let known = arbitrary::acceptances().into_iter().nth(case % 40);
        let acceptance = known.unwrap_or_else(|| Acceptance::new(SETS, formula(&mut rng, 3)));
        let marks_on = if rng.bool() { MarksOn::States } else { MarksOn::Edges };
        let input = arbitrary::automaton(&mut rng, 5, acceptance, marks_on);
        let buchi = to_buchi(&input, &Limits::default()).unwrap();
        assert!(buchi::is_state_based_buchi(&buchi));
        assert!(buchi == input || buchi.state_names.len() == buchi.state_count(), "{input:?}");
        assert_eq!(to_buchi(&buchi, &Limits::default()).unwrap(), buchi);
        for word in (0..10).map(|_| arbitrary::lasso(&mut rng, &input.alphabet, 4)) {
            let verdict = |automaton| accepts(automaton, &word).unwrap().is_some();
            assert_eq!(verdict(&buchi), verdict(&input), "{word:?} {input:?}");
        }
        let both = [is_included(&buchi, &input), is_included(&input, &buchi)];
        assert!(!both.contains(&Some(false)), "{input:?}");
        decided += usize::from(both == [Some(true); 2]);
    }
    assert!(decided > 200, "only {decided} were decided exactly");
}

#[test]
fn the_buchi_form_is_as_small_as_one_would_draw_it() {
    let names = |acceptance: &str, body: &str| {
        let text = format!(
            "HOA: v1 Start: 0 AP: 2 \"p\" \"q\" Acceptance: {acceptance} --BODY-- {body} --END--"
        );
        to_buchi(&text.parse().unwrap(), &Limits::default()).unwrap().state_names.join(" ")
    };
    let loops = "State: 0 \"s\" [0&1] 0 {0 1} [0&!1] 0 {0} [!0&1] 0 {1} [!0&!1] 0";
    assert_eq!(names("2 Fin(0)", loops), "s s′");
    assert_eq!(names("2 Inf(0) & Inf(1)", loops), "s s′ s″");
    assert_eq!(names("2 Fin(0) | Inf(1)", loops), "s s′ s″");
    assert_eq!(names("2 Fin(0) & Inf(0)", loops), "s");
    // No cycle avoids both states, so this is a Büchi condition on the same states.
    assert_eq!(names("1 Fin(0)", "State: 0 {0} [0] 1 State: 1 [t] 1"), "0 1");
    assert_eq!(
        names("1 Fin(0)", "State: 0 \"s\" [0] 0 {0} [!0] 0 [t] 1 State: 1 \"s′\" [1] 1"),
        "s s″ s′"
    );
}

/// In disjunctive form the formula has 2^40 terms, but each SCC needs one pair.
#[test]
fn a_deep_formula_is_split_only_where_cycles_need_it() {
    const PAIRS: u32 = 40;
    let alphabet = crate::automaton::Alphabet::Propositions(vec!["p".into()]);
    let mut builder = Builder::new(alphabet, Acceptance::streett(PAIRS));
    builder.add_initial(State(0));
    for pair in 0..PAIRS {
        let (state, p) = (State(pair), Label::literal(0, true));
        builder.add_edge(state, &p, state, &Marks::from_iter([2 * pair]));
        builder.add_edge(state, &p.not(), state, &Marks::default());
        builder.add_edge(state, &p, State(pair + 1), &Marks::default());
    }
    let buchi = to_buchi(&builder.finish(), &Limits::default()).unwrap();
    assert_eq!(buchi.state_count(), 2 * PAIRS as usize);
}
