mod checks;
mod patterns;

use super::*;
use crate::automaton::{Automaton, Recipe, State, loding, michel, random_streett};
use crate::draw::geometry::Rectangle;
use crate::draw::scene::{Ink, Item, Paint, Scene, Shape, Size, Topic, point, size};
use crate::{ErrorKind, Limits, fixtures};
use checks::{Figure, edges_out_of, flattened, is_full_view};
use std::rc::Rc;

/// The input's room in a window of 1280 by 720.
const PANEL: Size = size(420.0, 300.0);

fn random(states: usize, density: f64, seed: u64) -> Automaton {
    random_streett(&Recipe { states, pairs: 2, density, seed, named: seed.is_multiple_of(2) })
        .unwrap()
}

fn graph(automaton: &Automaton) -> Graph {
    Graph::of(automaton, StateMarks::RingsOnly).unwrap()
}

fn full_view(automaton: &Automaton) -> Scene {
    graph_scene(&Graph::of(automaton, StateMarks::All).unwrap(), size(800.0, 480.0))
}

/// The first automaton of each HOA file, with the file's name. There is at least one.
fn automata_in(folder: &str) -> Vec<(String, Automaton)> {
    let mut files: Vec<_> =
        std::fs::read_dir(folder).unwrap().map(|file| file.unwrap().path()).collect();
    files.retain(|path| path.extension().is_some_and(|ending| ending == "hoa"));
    files.sort();
    assert!(!files.is_empty(), "{folder} has no automata");
    let read = |path: &std::path::PathBuf| {
        let text = std::fs::read_to_string(path).unwrap();
        let name = path.file_stem().unwrap().to_string_lossy().into();
        (name, crate::format::read(&text, &Limits::default()).unwrap().remove(0))
    };
    files.iter().map(read).collect()
}

fn small_automata() -> Vec<Automaton> {
    let mut automata: Vec<_> = (1..=4).map(michel).chain((1..=3).map(loding)).collect();
    automata.extend(automata_in("tests/data/golden").into_iter().map(|(_, automaton)| automaton));
    automata.extend((0..16).map(|seed| random(3 + seed as usize % 4, 1.2, seed)));
    automata.retain(|automaton| automaton.state_count() <= 6);
    automata
}

#[test]
fn small_automata_fit_the_panel_and_the_smallest_show_all_their_labels() {
    for (number, automaton) in small_automata().iter().enumerate() {
        assert_eq!(patterns::steps_legibly(automaton, PANEL), Ok(()), "automaton {number}");
        let view = SteppingView::new(automaton, StateMarks::RingsOnly, PANEL, &[]);
        if automaton.alphabet.is_named() && graph(automaton).arrows.len() <= 12 {
            assert!(view.labels_all(), "automaton {number}");
        }
    }
}

#[test]
fn the_full_view_takes_the_room_that_it_needs() {
    let larger =
        [(8, 1), (12, 2), (25, 3), (40, 4)].map(|(states, seed)| random(states, 1.0, seed));
    for (number, automaton) in small_automata().iter().step_by(3).chain(&larger).enumerate() {
        assert_eq!(is_full_view(&full_view(automaton), automaton), Ok(()), "automaton {number}");
    }
}

#[test]
fn names_of_ten_letters_fit_their_states() {
    for file in ["dac34", "dac14", "dac44"] {
        let mut automaton = fixtures::automaton(&format!("pictures/{file}.hoa"));
        automaton.state_names =
            automaton.states().map(|state| format!("waiting_{:02}", state.0)).collect();
        let view = SteppingView::new(&automaton, StateMarks::All, PANEL, &[]);
        let scene = flattened(&view.picture(&|_| Light::Off, &view.edges_from(1)));
        assert_eq!(
            (scene.size, Figure::of(&scene).is_legible(&automaton)),
            (PANEL, Ok(())),
            "{file}"
        );
        assert_eq!(is_full_view(&full_view(&automaton), &automaton), Ok(()), "{file}");
    }
}

#[test]
fn past_thirty_states_the_view_follows_the_live_ones() {
    let view = |automaton, live| SteppingView::new(automaton, StateMarks::RingsOnly, PANEL, live);
    let (thirty, more) = (random(30, 1.0, 2), random(200, 1.0, 2));
    let scene = flattened(&view(&thirty, &[]).picture(&|_| Light::Off, &[]));
    assert_eq!((Figure::of(&scene).states.len(), scene.size), (30, PANEL));

    let part = view(&more, &[150, 7]);
    let edges = edges_out_of(&more, [State(150), State(7)]);
    let picture = part.picture(&|_| Light::Off, &edges);
    let figure = Figure::of(&flattened(&picture));
    assert_eq!(figure.labels_are_whole(&more, &more.alphabet, &edges), Ok(()));
    assert_eq!((part.shown(), picture.left_out), (12, vec![]));
    let hidden =
        (0..200).find(|&state| figure.states.iter().all(|shown| shown.0 != state)).unwrap();
    assert!(part.suits(&[7, 150]) && !part.suits(&[7, hidden]));
    assert_eq!(part.picture(&|_| Light::Off, &[(hidden, 7)]).left_out, [(hidden, 7)]);
}

#[test]
fn exactly_the_lit_and_the_labelled_edges_are_drawn_again() {
    let automaton = random(16, 2.0, 1);
    let view = SteppingView::new(&automaton, StateMarks::RingsOnly, PANEL, &[]);
    let (taken, pointed) = (view.edges_from(0), view.edges_from(1));
    let light = |topic: &Topic| match topic {
        Topic::Edge(0, _) => Light::On,
        _ => Light::Off,
    };
    let picture = view.picture(&light, &[&taken[..1], &pointed].concat());
    assert!(Rc::ptr_eq(&picture.edges, &view.picture(&|_| Light::Off, &[]).edges));
    assert_eq!(picture.left_out, []);
    let segments = |item: &Item, shape: usize| match &item.shapes[shape] {
        Shape::Path { segments, .. } => (item.at, segments.clone()),
        _ => panic!("{}", item.key),
    };
    for (key, edges) in [("lit", taken), ("dark", pointed)] {
        let copy = picture.scene.items.iter().find(|item| item.key == key).unwrap();
        let is_chosen = |item: &&Item| {
            edges.iter().any(|&(from, to)| item.topic == Some(Topic::Edge(from, to)))
        };
        for shape in [0, 1] {
            let (places, paths): (Vec<_>, Vec<_>) = picture
                .edges
                .items
                .iter()
                .filter(is_chosen)
                .map(|edge| segments(edge, shape))
                .unzip();
            assert_eq!(
                (places, paths.concat()),
                (vec![copy.at; edges.len()], segments(copy, shape).1)
            );
        }
    }
}

#[test]
fn each_picture_lies_inside_its_state_and_keeps_its_colours() {
    let picture = |state: State| {
        let size = size(60.0 + 25.0 * (state.0 % 5) as f32, 40.0 + 30.0 * (state.0 % 3) as f32);
        let (corner, paint) = (point(0.0, 0.0), Paint::line(Ink::Green, 1.0));
        let shapes = vec![Shape::Box { corner, size, radius: 0.0, paint }];
        Scene { size, items: vec![Item::new("node", corner, shapes)] }
    };
    for automaton in [michel(2), random(7, 1.0, 2), random(20, 1.0, 4)] {
        let scene = nested_scene(&automaton, automaton.states().map(picture).collect()).unwrap();
        assert_eq!(is_full_view(&scene, &automaton), Ok(()));
        let scene = lit(&scene, &|_| Light::On);
        for (state, outline, name) in Figure::of(&scene).states {
            let about = |item: &&Item| item.topic == Some(Topic::Output(state));
            let (inner, given) =
                (scene.items.iter().rfind(about).unwrap(), picture(State::new(state)));
            assert_eq!(inner.shapes, given.items[0].shapes);
            let area = Rectangle::holding([
                inner.at,
                inner.at + point(given.size.width, given.size.height),
            ]);
            assert!(outline.distance(area.least).max(outline.distance(area.most)) < 0.0);
            assert!(area.gap_to(name.area) > 0.0);
        }
    }
    let too_many = nested_scene(&random(full::MOST_NESTED + 1, 1.0, 0), Vec::new());
    assert_eq!(too_many.unwrap_err().kind(), ErrorKind::Limit);
}

#[test]
fn odd_automata_are_drawn_too() {
    let sets: Vec<String> = (0..400).map(|set| set.to_string()).collect();
    let many_marks = format!(
        "States: 2 Start: 0 Acceptance: 400 t --BODY-- State: 0 {{{0}}} [t] 1 {{{0}}} State: 1 [t] 0",
        sets.join(" ")
    );
    let bodies = [
        "States: 0 Acceptance: 0 t --BODY--",
        "States: 1 Acceptance: 0 t --BODY-- State: 0",
        "States: 3 Start: 0 Start: 1 Acceptance: 0 t --BODY-- State: 0 [t] 1 State: 1 [t] 0",
        &many_marks,
    ];
    for body in bodies {
        let automaton: Automaton = format!("HOA: v1 AP: 0 {body} --END--").parse().unwrap();
        assert_eq!(is_full_view(&full_view(&automaton), &automaton), Ok(()), "{body}");
        for room in [PANEL, size(0.0, 0.0)] {
            let view = SteppingView::new(&automaton, StateMarks::All, room, &[9]);
            let scene = flattened(&view.picture(&|_| Light::On, &[(0, 1), (7, 7)]));
            assert_eq!(Figure::of(&scene).is_legible(&automaton), Ok(()), "{body}");
        }
    }
}

#[test]
fn the_layered_layout_is_clear_whatever_the_graph() {
    for seed in 0..24 {
        let automaton = random(1 + seed as usize % 9, 0.5 + (seed % 4) as f64, seed);
        let graph = Graph::of(&automaton, StateMarks::All).unwrap();
        let scene = shapes::cropped_scene(&graph, &layered::layered(&graph));
        assert_eq!(is_full_view(&scene, &automaton), Ok(()), "seed {seed}");
    }
}

#[test]
fn the_table_has_a_row_for_each_target_and_set_of_marks() {
    let rows = transitions(&fixtures::automaton("pictures/dac46.hoa"), [State(3)]);
    let rows: Vec<_> =
        rows.iter().map(|row| (row.from, row.to, &*row.letters, &*row.marks)).collect();
    let expected: [(_, _, _, &[u32]); 4] = [
        (3, 1, "door_open", &[1]),
        (3, 2, "granted & door_open", &[0, 1]),
        (3, 2, "granted & !door_open", &[0]),
        (3, 3, "!granted & !door_open", &[]),
    ];
    assert_eq!(rows, expected);
}

#[test]
fn states_stay_where_they_are_put_even_on_each_other() {
    let positions = [point(50.0, 50.0), point(50.0, 50.0), point(-40.0, 90_000.0)];
    let scene = route(&graph(&michel(2)), &positions);
    let states = scene.items.iter().filter(|item| matches!(item.topic, Some(Topic::State(_))));
    assert_eq!(states.map(|item| item.at).collect::<Vec<_>>(), positions);
    assert!(!format!("{scene:?}").contains("NaN"));
    assert_eq!(graph_scene(&Graph::default(), PANEL), Scene::default());
}

#[test]
fn lighting_changes_only_what_is_lit() {
    let scene = graph_scene(&graph(&michel(2)), PANEL);
    let chosen = [Topic::State(1), Topic::Edge(0, 1)];
    let after = lit(&scene, &|topic| if chosen.contains(topic) { Light::On } else { Light::Off });
    let changed = scene.items.iter().zip(&after.items).filter(|(before, after)| before != after);
    let keys: Vec<&str> = changed.map(|(_, item)| &*item.key).collect();
    assert_eq!(keys, ["edge0-1", "label0-1", "state1"]);
    assert!(format!("{after:?}").contains(&format!("{:?}", Ink::AccentTint)));
}

#[test]
fn a_huge_automaton_is_drawn_in_part() {
    let automaton = random(900, 1.0, 0);
    assert_eq!(Graph::of(&automaton, StateMarks::All).unwrap_err().kind(), ErrorKind::Limit);
    let near = neighbourhood(&automaton, State(5), 12);
    assert_eq!(near.len(), 12);
    assert!(automaton.edges_from(State(5)).iter().all(|edge| near.contains(&edge.to)));
    let part = Graph::part(&automaton, &near, StateMarks::All).unwrap();
    assert!(part.states.iter().all(|state| state.number != 5 || !state.leads_out));
    assert!(part.states.iter().any(|state| state.leads_out));
}
