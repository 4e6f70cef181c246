//! The language under every switch, and the sizes that the techniques promise.

use super::*;
use crate::analysis::{accepts, common_word, sccs, to_buchi};
use crate::automaton::arbitrary::{self, MarksOn};
use crate::automaton::{
    Acceptance, Alphabet, Builder, Formula, Label, Letter, MarkSet, Marks, ParityKind, Recipe,
    State, michel, random_streett,
};
use crate::error::ErrorKind;
use crate::limits::Limits;
use fastrand::Rng;

fn formula(rng: &mut Rng, depth: usize) -> Formula {
    let set = MarkSet { number: rng.u32(..4), negated: rng.u32(..6) == 0 };
    match rng.u32(..if depth == 0 { 2 } else { 8 }) {
        0 => Formula::Inf(set),
        1 => Formula::Fin(set),
        2..5 => Formula::all([formula(rng, depth - 1), formula(rng, depth - 1)]),
        _ => Formula::any([formula(rng, depth - 1), formula(rng, depth - 1)]),
    }
}

fn acceptance(rng: &mut Rng) -> Acceptance {
    match rng.u32(..9) {
        0 => Acceptance::buchi(),
        1 => Acceptance::co_buchi(),
        2 => Acceptance::generalized_buchi(rng.u32(0..=3)),
        3 | 4 => Acceptance::streett(rng.u32(1..=4)),
        5 => Acceptance::rabin(rng.u32(0..=3)),
        6 => Acceptance::parity(ParityKind::ALL[rng.usize(..4)], rng.u32(1..=5)),
        _ => Acceptance::new(4, formula(rng, 3)),
    }
}

/// Over two propositions, with overlapping labels. It is sometimes deterministic, and sometimes has
/// few edges back, and so several SCCs.
fn shaped(rng: &mut Rng, most_states: u32, acceptance: Acceptance) -> Automaton {
    let (states, sets) = (rng.u32(1..=most_states), acceptance.sets);
    let (is_deterministic, goes_forward, rarity) = (rng.u32(..3) == 0, rng.bool(), rng.u32(2..5));
    let alphabet = Alphabet::Propositions(vec!["p".into(), "q".into()]);
    let mut builder = Builder::new(alphabet.clone(), acceptance);
    builder.ensure_states(states as usize);
    builder.add_initial(State(if goes_forward { 0 } else { rng.u32(..states) }));
    for from in 0..states {
        let mut unused = 15;
        for _ in 0..rng.u32(2..=4) {
            let letters = rng.u32(1..16) & if is_deterministic { unused } else { 15 };
            unused &= !letters;
            let letters = (0..4).filter(|letter| letters >> letter & 1 == 1);
            let letters =
                Vec::from_iter(letters.map(|at| alphabet.label_of(&Letter::numbered(at))));
            let lowest = if goes_forward && rng.u32(..6) > 0 { from } else { 0 };
            let marks: Marks = (0..sets).filter(|_| rng.u32(..rarity) == 0).collect();
            let to = State(rng.u32(lowest..states));
            builder.add_edge(State(from), &Label::union(&letters).unwrap(), to, &marks);
        }
    }
    builder.finish()
}

fn random_input(rng: &mut Rng, most_states: u32) -> Automaton {
    let acceptance = acceptance(rng);
    match rng.u32(..4) {
        0 => arbitrary::automaton(rng, most_states as usize, acceptance, MarksOn::States),
        1 => arbitrary::automaton(rng, most_states as usize, acceptance, MarksOn::Edges),
        _ => shaped(rng, most_states, acceptance),
    }
}

fn only(on: impl Fn(Technique) -> bool) -> Techniques {
    Techniques::all_but(&Vec::from_iter(
        Technique::ALL.map(|(own, _)| own).into_iter().filter(|&own| !on(own)),
    ))
}

fn built(input: &Automaton, techniques: Techniques, complement: bool) -> Result<Automaton> {
    let limits = Limits { states: 20_000, ..Limits::default() };
    compact(input, &Settings { complement, limits, ..Settings::default() }, techniques, &mut |_| {})
}

/// `None` at a limit. Any other error fails the test.
fn within_limits(result: Result<Automaton>) -> Option<Automaton> {
    result.inspect_err(|error| assert_eq!(error.kind(), ErrorKind::Limit, "{error}")).ok()
}

/// Checks the result on lasso words, and exactly against the input and the paper's complement.
/// Says whether the exact check was within the limits.
fn keeps_language(input: &Automaton, techniques: Techniques, rng: &mut Rng) -> bool {
    let limits = Limits { states: 20_000, ..Limits::default() };
    let complement = rng.bool();
    let Some(result) = within_limits(built(input, techniques, complement)) else { return false };
    let context = format!("{techniques:?}, complement {complement}:\n{}", input.to_hoa().unwrap());
    assert!(result.is_deterministic().unwrap() && result.is_complete().unwrap(), "{context}");
    for _ in 0..4 {
        let word = arbitrary::lasso(rng, &input.alphabet, 4);
        let verdict = |automaton| accepts(automaton, &word).unwrap().is_some();
        assert_eq!(verdict(&result), verdict(input) != complement, "{word:?} {context}");
    }
    let mut dual = result.clone();
    dual.acceptance = Acceptance::new(result.acceptance.sets, result.acceptance.formula.dual());
    let (same, opposite) = if complement { (&dual, &result) } else { (&result, &dual) };
    let disjoint = |left, right| common_word(left, right, &Limits::default()).unwrap().is_none();
    assert!(disjoint(input, opposite), "a word is lost: {context}");
    let settings =
        Settings { output: Output::Parity, complement: true, limits, ..Settings::default() };
    let Some(papers) =
        within_limits(plain(input, &settings, &mut |_| {}).map(|built| built.automaton))
    else {
        return false;
    };
    assert!(disjoint(same, &papers), "a word is gained: {context}");
    true
}

fn check(seed: u64, cases: usize, most_states: u32, techniques: impl Fn(&mut Rng) -> Techniques) {
    let mut rng = Rng::with_seed(seed);
    let mut case = |_: &usize| {
        let (input, techniques) = (random_input(&mut rng, most_states), techniques(&mut rng));
        keeps_language(&input, techniques, &mut rng)
    };
    let decided = (0..cases).filter(&mut case).count();
    println!("{decided} of {cases} were decided exactly");
    assert!(decided * 10 >= cases * 9, "only {decided} of {cases} were decided");
}

fn any_techniques(rng: &mut Rng) -> Techniques {
    let bits = rng.u32(..) | u32::from(rng.u32(..4) > 0) << Technique::Regions as u32;
    only(|technique| bits >> technique as u32 & 1 == 1)
}

#[test]
fn all_techniques_together_keep_the_language() {
    check(1, 300, 4, |_| Techniques::ALL);
}

#[test]
fn each_technique_alone_keeps_the_language() {
    for (technique, _) in Technique::ALL {
        check(technique as u64, 30, 4, |_| {
            only(|own| own == technique || own == Technique::Regions)
        });
    }
}

#[test]
fn any_mix_of_techniques_keeps_the_language() {
    check(2, 200, 4, any_techniques);
}

#[test]
fn larger_automata_keep_their_language() {
    check(7, 40, 10, |_| Techniques::ALL);
}

/// Four levels of conjunctions and disjunctions in turn, over so few sets that they recur.
fn deep_formula(rng: &mut Rng, sets: u32, depth: usize) -> Formula {
    if depth == 0 {
        let set = rng.u32(..sets);
        return if rng.bool() { Formula::inf(set) } else { Formula::fin(set) };
    }
    let operands = Vec::from_iter((0..rng.u32(2..=3)).map(|_| deep_formula(rng, sets, depth - 1)));
    if depth.is_multiple_of(2) { Formula::all(operands) } else { Formula::any(operands) }
}

/// With one letter on each edge, as in the benchmark's family Deep.
fn deep_input(rng: &mut Rng, states: u32, sets: u32) -> Automaton {
    let alphabet = Alphabet::Propositions(vec!["p".into(), "q".into()]);
    let acceptance = Acceptance::new(sets, deep_formula(rng, sets, 4));
    let mut builder = Builder::new(alphabet.clone(), acceptance);
    builder.ensure_states(states as usize);
    builder.add_initial(State(0));
    for from in 0..states {
        for _ in 0..rng.u32(2..=5) {
            let label = alphabet.label_of(&Letter::numbered(rng.u32(..4) as _));
            let marks: Marks = (0..sets).filter(|_| rng.u32(..4) == 0).collect();
            builder.add_edge(State(from), &label, State(rng.u32(..states)), &marks);
        }
    }
    builder.finish()
}

/// The Büchi form of the classic constructions splits the formula, and so is an independent check.
#[test]
fn deep_formulas_keep_their_language() {
    let mut rng = Rng::with_seed(9);
    let limits = Limits::default();
    let disjoint = |left: &_, right: &_| common_word(left, right, &limits).unwrap().is_none();
    for _ in 0..30 {
        let input = deep_input(&mut rng, 4, 6);
        let result = built(&input, Techniques::ALL, false).unwrap();
        let opposite = built(&input, Techniques::ALL, true).unwrap();
        assert!(disjoint(&input, &opposite), "a word is lost: {input:?}");
        let buchi = to_buchi(&input, &limits).unwrap();
        let rejected = built(&buchi, Techniques::ALL, true).unwrap();
        assert!(disjoint(&result, &rejected), "a word is gained: {input:?}");
    }
}

#[test]
fn dividing_a_buchi_form_saves_states_within_one_scc() {
    let mut rng = Rng::with_seed(10);
    let saves = |_| {
        let input = deep_input(&mut rng, 5, 6);
        let successors = |state| input.edges_from(State::new(state)).iter().map(|e| e.to.index());
        let undivided = Techniques::ALL.without(Technique::Divide);
        sccs(input.state_count(), successors).count == 1
            && size(&input, Techniques::ALL).0 < size(&input, undivided).0
    };
    assert!((0..200).any(saves));
}

/// The division finishes first here, with a union that is too large for its languages to be decided.
#[test]
fn a_large_union_is_not_taken_for_minimal() {
    let acceptance = "8
        ((Fin(0)|Fin(2)|Inf(5)) & (Fin(4)|Fin(0)) & (Fin(6)|Fin(1))
            | Fin(5)
            | (Fin(0)|Fin(7)|Inf(4)) & (Inf(7)|Inf(1)) & Inf(2))
        & (Inf(1) & (Fin(3)|Inf(2)|Fin(5))
            | (Fin(7)|Inf(7)|Inf(5)) & (Fin(2)|Inf(2))
            | (Fin(7)|Fin(1)) & (Inf(6)|Inf(7)))";
    let body = "
        State: 0 [0&!1] 6 {0 3 4} [!0&!1] 5 {7}
        State: 1 [!0&!1] 6 {2 7} [!0&1] 0 {0 5 7} [!0&!1] 5 {0 6} [0&!1] 3 {0 2} [!0&1] 2 {1 2 5 6 7}
        State: 2 [0&1] 7 {0 1 3 5} [0&1] 1 {0 4 6} [!0&1] 2 {1 6}
        State: 3 [0&1] 1 {0 7} [0&1] 3 {3} [!0&!1] 3 {2 3} [0&1] 5 {0 3 6}
        State: 4 [0&!1] 5 {0 1 7} [!0&1] 5 {2 6} [!0&!1] 0 [0&!1] 5 {0 2 3 7}
        State: 5 [0&1] 5 {7} [!0&1] 4 {0} [0&!1] 2 {2 3 4 5} [0&!1] 1 {6} [0&!1] 6 {0}
        State: 6 [0&1] 7 {0} [!0&!1] 2 {1 3 7} [0&1] 1
        State: 7 [0&!1] 0";
    let input = parsed(acceptance, body);
    let undivided = Techniques::ALL.without(Technique::Divide);
    assert!(size(&input, Techniques::ALL).0 <= size(&input, undivided).0);
}

#[test]
#[ignore = "takes minutes; run it with --release"]
fn many_more_automata_keep_their_language() {
    check(3, 20_000, 5, |_| Techniques::ALL);
    check(4, 40_000, 5, any_techniques);
    check(8, 2_000, 10, |_| Techniques::ALL);
}

fn parsed(acceptance: &str, body: &str) -> Automaton {
    format!("HOA: v1 Start: 0 AP: 2 \"p\" \"q\" Acceptance: {acceptance} --BODY-- {body} --END--")
        .parse()
        .unwrap()
}

fn size(input: &Automaton, techniques: Techniques) -> (usize, u32) {
    let result = built(input, techniques, false).unwrap();
    (result.state_count(), result.acceptance.sets)
}

#[test]
fn trivial_languages_have_one_state() {
    let guesses = "State: 0 [t] 0 [0] 1 [!0] 2 State: 1 [0] 1 {0} [!0] 2 {0} State: 2 [t] 1 {0}";
    assert_eq!(size(&parsed("1 Inf(0)", guesses), Techniques::ALL), (1, 1));
    assert_eq!(size(&parsed("1 Inf(0) & Fin(0)", guesses), Techniques::ALL), (1, 2));
}

#[test]
fn an_alphabet_without_letters_gives_a_state_without_edges() {
    let mut builder = Builder::new(Alphabet::Named(Vec::new()), Acceptance::buchi());
    [State(0), State(1)].into_iter().for_each(|state| builder.add_initial(state));
    let result = built(&builder.finish(), Techniques::ALL, false).unwrap();
    assert_eq!((result.state_count(), result.edge_count()), (1, 0));
}

#[test]
fn finitely_many_p_needs_one_state() {
    let input = parsed("1 Inf(0)", "State: 0 [t] 0 [!0] 1 State: 1 {0} [!0] 1");
    assert_eq!(size(&input, Techniques::ALL), (1, 3));
}

#[test]
fn a_weak_language_gets_one_state_for_each_residual() {
    let mut rng = Rng::with_seed(5);
    for _ in 0..100 {
        // With every run accepting the language is a safety one, and so weak.
        let input = shaped(&mut rng, 6, Acceptance::generalized_buchi(0));
        let result = built(&input, Techniques::ALL.without(Technique::Merge), false).unwrap();
        let from = |state, formula| {
            let acceptance = Acceptance::new(result.acceptance.sets, formula);
            Automaton { initial: vec![state], acceptance, ..result.clone() }
        };
        let accepts_more = |left, right| {
            let formula = &result.acceptance.formula;
            let (left, right) = (from(left, formula.clone()), from(right, formula.dual()));
            common_word(&left, &right, &Limits::default()).unwrap().is_some()
        };
        for left in result.states() {
            for right in result.states().take(left.index()) {
                assert!(accepts_more(left, right) || accepts_more(right, left), "{input:?}");
            }
        }
    }
}

#[test]
fn a_deterministic_input_keeps_a_structure_that_can_carry_parity() {
    // Two Rabin pairs whose sets happen to form a chain.
    let rabin = "4 (Fin(0) & Inf(1)) | (Fin(2) & Inf(3))";
    let input = parsed(rabin, "State: 0 [0&1] 0 {1 2} [0&!1] 0 {2} [!0&1] 0 {3} [!0&!1] 0");
    let own = only(|own| matches!(own, Technique::Regions | Technique::Acd));
    assert_eq!(size(&input, own), (1, 4));
}

/// Each letter has a set of its own, so no parity automaton can do with fewer than the orders of the
/// pairs.
#[test]
fn rabin_pairs_on_one_state_take_their_factorial() {
    for (pairs, factorial) in [(2, 2), (3, 6), (5, 120)] {
        let alphabet = Alphabet::Propositions(["p", "q", "r", "s"].map(Into::into).into());
        let mut builder = Builder::new(alphabet.clone(), Acceptance::rabin(pairs));
        builder.add_initial(State(0));
        for letter in 0..16 {
            let marks = (letter..2 * pairs).take(1).collect();
            builder.add_edge(
                State(0),
                &alphabet.label_of(&Letter::numbered(letter as _)),
                State(0),
                &marks,
            );
        }
        let acd = only(|own| matches!(own, Technique::Regions | Technique::Acd));
        assert_eq!(size(&builder.finish(), acd).0, factorial);
    }
}

#[test]
fn each_technique_for_the_construction_saves_states_somewhere() {
    use Technique::*;
    for technique in [Trim, Buchi, Divide, Packing, Flatten, Simulation, Refine, Skip, Merge] {
        let mut rng = Rng::with_seed(6);
        let saves = |_| {
            let input = random_input(&mut rng, 5);
            let states = |on| {
                built(&input, only(|own| own == on || own == Regions), false)
                    .map(|result| result.state_count())
            };
            matches!((states(technique), states(Regions)), (Ok(with), Ok(without)) if with < without)
        };
        assert!((0..500).any(saves), "{technique:?}");
    }
}

#[test]
fn michels_family_cannot_shrink_below_its_bound() {
    let states = |n| size(&michel(n), Techniques::ALL).0;
    assert!((6..133).contains(&states(3)) && (24..4526).contains(&states(4)));
}

#[test]
fn limits_and_options_are_respected() {
    let recipe = Recipe { states: 40, pairs: 8, density: 1.4, seed: 1, named: true };
    let refusal = |settings| {
        let input = random_streett(&recipe).unwrap();
        compact(&input, &settings, Techniques::ALL, &mut |_| {}).unwrap_err().kind()
    };
    let limits = Limits { states: 100, ..Limits::default() };
    assert_eq!(refusal(Settings { limits, ..Settings::default() }), ErrorKind::Limit);
    let options =
        Options { indices: crate::construction::musts::Indices::All, ..Options::default() };
    assert_eq!(refusal(Settings { options, ..Settings::default() }), ErrorKind::Input);
}

#[test]
fn a_long_input_is_reduced_without_quadratic_work() {
    const STATES: u32 = 5000;
    let mut builder = Builder::new(Alphabet::Propositions(vec!["p".into()]), Acceptance::buchi());
    builder.add_initial(State(0));
    for state in 0..STATES {
        let (next, p) = (State((state + 1) % STATES), Label::literal(0, true));
        builder.add_edge(State(state), &Label::all(), next, &Marks::default());
        builder.add_edge(State(state), &p, next, &Marks::from_iter([0]));
    }
    assert_eq!(size(&builder.finish(), Techniques::ALL), (1, 2));
}
