//! A file is what the screen shows.

use super::*;
use crate::automaton::{Automaton, Letter, State};
use crate::determinize::Output;
use crate::draw::scene::point;
use crate::explorer::jobs::deterministic::Build;
use crate::explorer::jobs::export::{Figure, Medium};
use crate::explorer::jobs::job::Task;
use crate::explorer::screen::StateStyle;
use crate::format::with_propositions;
use crate::limits::Limits;
use crate::verify::compare;

impl Explorer {
    /// All the text in the last file, which is an SVG.
    fn words_in_file(&self) -> String {
        let document = roxmltree::Document::parse(&self.file().text).unwrap();
        let texts = document.descendants().filter(|node| node.has_tag_name("text"));
        texts.filter_map(|node| node.text()).collect::<Vec<_>>().join(" ")
    }

    fn exported(&mut self, figure: Figure) -> String {
        self.act(Action::Export(figure, Medium::Svg)).words_in_file()
    }
}

#[test]
fn every_construction_exports_its_figures_and_says_if_it_may_be_wrong() {
    for &kind in Kind::ALL {
        for figure in [Figure::Tree, Figure::Runs, Figure::Input, Figure::Strip] {
            let text =
                example("fairness").with(kind).act(Action::Ask(Some(Why::Green))).exported(figure);
            let has_states = ["got1", "ask1"].iter().any(|state| text.contains(state));
            let has_the_caveat = kind.caveat().is_none_or(|caveat| text.contains(caveat));
            assert!(has_states && has_the_caveat, "{kind:?} {figure:?}: {text}");
        }
    }
}

#[test]
fn the_figure_of_an_automaton_has_its_acceptance() {
    let figure = |complement| {
        let build = Build { complement, ..Build::default() };
        let download = Task::Download { build, medium: Medium::Svg, with_trees: false };
        example("finitely-many").with(Kind::Safra).act(download).words_in_file()
    };
    assert!(figure(false).contains("Acceptance, Rabin 1: Fin(0) & Inf(1)"));
    assert!(
        figure(false)
            .ends_with("name 2 is green (mark 1) in the states {2}, and absent (mark 0) in {0}.")
    );
    assert!(figure(true).contains("The complement, Streett 1: Fin(0) | Inf(1)"));
}

#[test]
fn the_figure_of_the_input_has_its_pairs() {
    let pairs = "Pair 1: G = {ask1}; B = {got1} Pair 2: G = {ask2}; B = {got2}";
    assert!(example("fairness").exported(Figure::Input).ends_with(pairs));
    assert!(example("finitely-many").with(Kind::Safra).exported(Figure::Input).contains("F = {f}"));
    let on_edges = Explorer::first_visit()
        .act(Opening::Formula("GF r -> GF g".into()))
        .exported(Figure::Input);
    assert!(on_edges.contains("Pair 1: G = the edges with mark"), "{on_edges}");
}

#[test]
fn compare_exports_both_sides_and_a_strip_goes_round_the_loop() {
    let explorer = &mut example("fairness");
    let strip = explorer.exported(Figure::Strip);
    assert!(strip.contains("7. after r") && strip.contains("that after letter 4 again"), "{strip}");
    let both = explorer.act(Show::View(View::Compare)).exported(Figure::Tree);
    assert!(both.starts_with("Safra's Streett trees") && both.contains(" µSTS "), "{both}");
}

#[test]
fn hoa_has_the_screens_states_and_then_any_sink() {
    let outputs = [Output::Parity, Output::Compact].map(|output| (Kind::Musts, output));
    let cases = Kind::ALL.iter().map(|&kind| (kind, Output::Rabin)).chain(outputs);
    let mut sinks_added = [0, 0];
    for (kind, output) in cases {
        for (id, complement) in
            [("finitely-many", false), ("graft", true), ("forks", false), ("forks", true)]
        {
            let (explorer, build) = (&mut example(id), Build { output, complement });
            explorer.with(kind).act(Choose::Build(build)).act(Show::StateStyle(StateStyle::Table));
            explorer.act(Show::View(View::Automaton));
            explorer.act(Task::Download { build, medium: Medium::Hoa, with_trees: false });
            let (file, rows) = (explorer.file(), &explorer.excerpt().unwrap().table.rows);
            let read: Automaton = file.text.parse().unwrap();
            for (state, row) in read.states().zip(rows) {
                for (letter, cell) in row.successors.iter().enumerate() {
                    let letter = Letter::valuation([letter].into_iter().collect());
                    let State(to) = read.edges_on(state, &letter).next().unwrap().to;
                    assert_eq!(
                        cell.split(' ').next(),
                        Some(to.to_string().as_str()),
                        "{id} {kind:?}"
                    );
                }
            }
            assert_eq!(read.name().unwrap().starts_with("Complement of "), complement);
            let is_added = read.state_count() > rows.len();
            let announcement = format!("tate {} was added as a sink", rows.len());
            assert_eq!(file.text.contains(&announcement), is_added);
            assert_eq!(explorer.news().len(), usize::from(is_added));
            sinks_added[usize::from(is_added)] += 1;

            // Over all valuations, it is what determinizing over those gives.
            let input = with_propositions(explorer.document().input()).unwrap();
            let settings =
                crate::Settings { construction: kind, output, complement, ..Default::default() };
            let expected = crate::determinize(&input, &settings).unwrap();
            assert!(read.is_deterministic().unwrap() && read.is_complete().unwrap());
            assert_eq!(
                compare(&read, &expected, &Limits::default()),
                Ok(None),
                "{id} {kind:?} {output:?}"
            );
        }
    }
    assert!(sinks_added.iter().all(|&times| times > 3), "{sinks_added:?}");
}

#[test]
fn from_the_editor_the_input_is_exported_as_it_was_arranged() {
    let is_wide = |x, y| {
        let explorer = &mut example("finitely-many");
        explorer.act(Show::View(View::Edit)).act(Change::Place(State(0), point(50.0, 50.0)));
        explorer.act(Change::Place(State(1), point(x, y))).exported(Figure::Input);
        let document = roxmltree::Document::parse(&explorer.file().text).unwrap();
        let side = |name| document.root_element().attribute(name).unwrap().parse::<f32>().unwrap();
        side("width") > side("height")
    };
    assert_eq!([is_wide(700.0, 50.0), is_wide(50.0, 700.0)], [true, false]);
}
