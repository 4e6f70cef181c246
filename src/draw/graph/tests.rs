use super::*;
use crate::automaton::{Automaton, Recipe, State, loding, michel, random_streett};
use crate::draw::scene::{Ink, Shape, Topic, size};
use crate::{ErrorKind, Limits};

const PANEL: Size = size(300.0, 280.0);

fn random(states: usize, density: f64, seed: u64) -> Automaton {
    random_streett(&Recipe { states, pairs: 2, density, seed, named: seed.is_multiple_of(2) })
        .unwrap()
}

fn graph(automaton: &Automaton) -> Graph {
    Graph::of(automaton, StateMarks::RingsOnly).unwrap()
}

/// Judged from the shapes alone: everything is in the scene, no two of the states and labels
/// overlap, and no edge runs through a state.
fn assert_legible(scene: &Scene, name: &str) {
    let whole =
        Rectangle { least: Point::default(), most: point(scene.size.width, scene.size.height) };
    let (mut solids, mut curves) = (Vec::new(), Vec::new());
    for item in &scene.items {
        match (&item.topic, &item.shapes[0], item.shapes.last().unwrap()) {
            (Some(Topic::State(_)), &Shape::Box { corner, size, radius, .. }, _) => {
                let core = Rectangle::about(item.at, point(size.width, size.height) * 0.5);
                assert_eq!(core.least, item.at + corner);
                solids.push((&item.key, Outline { core: core.grown(-radius), radius }));
            }
            (_, _, Shape::Text(text)) => {
                let core = Rectangle::about(item.at, point(text_width(&text.text), 12.0) * 0.5);
                solids.push((&item.key, Outline { core, radius: 0.0 }));
            }
            (_, Shape::Path { segments, .. }, _) => {
                use crate::draw::scene::Segment::{Curve, Move};
                let [Move(start), Curve(first, second, end)] = segments[..] else { panic!() };
                let points = [start, first, second, end].map(|at| item.at + at);
                curves.push((&item.key, crate::draw::geometry::Curve(points)));
            }
            _ => panic!("{name}: unexpected item {}", item.key),
        }
    }
    for (at, (key, solid)) in solids.iter().enumerate() {
        assert_eq!(whole.union(solid.bounds()), whole, "{name}: {key} is clipped");
        for (other_key, other) in &solids[..at] {
            let (least, most) =
                (solid.core.least - other.core.most, solid.core.most - other.core.least);
            let gap = Rectangle { least, most }.way_to(Point::default()).length();
            assert!(gap > solid.radius + other.radius, "{name}: {key} overlaps {other_key}");
        }
    }
    for (key, curve) in curves {
        for sample in curve.samples(3.0) {
            assert_eq!(whole.way_to(sample), Point::default(), "{name}: {key} is clipped");
            let hit = solids.iter().find(|(_, solid)| solid.distance(sample) < -1.0);
            assert!(hit.is_none(), "{name}: {key} runs through {}", hit.unwrap().0);
        }
    }
}

fn small_automata() -> Vec<Automaton> {
    let mut automata: Vec<_> = (1..=4).map(michel).chain((1..=3).map(loding)).collect();
    let mut files: Vec<_> =
        std::fs::read_dir("tests/data/golden").unwrap().map(|file| file.unwrap().path()).collect();
    files.sort();
    for path in files.iter().filter(|path| path.extension().is_some_and(|ending| ending == "hoa")) {
        let text = std::fs::read_to_string(path).unwrap();
        automata.extend(crate::format::read(&text, &Limits::default()).unwrap());
    }
    automata.extend((0..16).map(|seed| random(3 + seed as usize % 4, 1.2, seed)));
    automata
}

#[test]
fn small_automata_fit_the_input_panel() {
    for automaton in small_automata().iter().filter(|automaton| automaton.state_count() <= 6) {
        let (scene, name) = (graph_scene(&graph(automaton), PANEL), automaton.name().unwrap_or(""));
        assert_legible(&scene, name);
        let Size { width, height } = scene.size;
        assert!(width <= PANEL.width && height <= PANEL.height, "{name}: {width} by {height}");
    }
}

#[test]
fn larger_automata_take_the_room_that_they_need() {
    for (states, seed) in [(8, 1), (12, 2), (25, 3), (40, 4)] {
        let graph = Graph::of(&random(states, 1.0, seed), StateMarks::All).unwrap();
        assert_legible(&graph_scene(&graph, PANEL), &format!("{states} states"));
    }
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
