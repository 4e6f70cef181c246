//! The paper's two tables of bounds, and measured trees beside them.

use crate::draw::chart::{Series, line_chart};
use crate::draw::scene::size;
use crate::explorer::measure::{GROWTH_AUTOMATA, GROWTH_LETTERS, Growth, growth};
use crate::web::canvas::fixed_scene;
use crate::web::panels::lesson_alone;
use crate::web::ui::Ui;
use crate::web::widgets::{div, element, hint, nothing, scroller, section, text};
use yew::prelude::*;

/// Figure 4. A cell is the exponent of 2, and a second line is for k = ω(n).
const COSTS: [[&str; 4]; 6] = [
    ["Ordered tree", "O(nk)", "O(nk)", "O(n lg n)"],
    ["Names", "O(nk lg nk)", "O(nk lg nk)", "O(n lg n)"],
    ["Colours", "O(nk)", "O(lg nk)", "O(n lg k)\nO(n lg n)"],
    ["State sets", "O(n lg n)", "O(n lg n)", "O(n lg n)"],
    ["Indices", "O(nk lg nk)", "O(nk lg nk)", "O(n lg n + nk lg k)\nO(n² lg n)"],
    ["Total", "O(nk lg nk)", "O(nk lg nk)", "O(n lg n + nk lg k)\nO(n² lg n)"],
];

/// Figure 5, in the same way.
const BOUNDS: [[&str; 2]; 5] = [
    ["Büchi", "Θ(n lg n)"],
    ["Generalized Büchi", "Θ(n lg nk)"],
    ["Streett", "Θ(n lg n + nk lg k)\nΘ(n² lg n)"],
    ["Rabin", "Θ(nk lg n)"],
    ["Parity", "Θ(n lg n)"],
];

fn table(title: &str, head: &[&str], rows: Vec<Vec<String>>) -> Html {
    let row = |cells: Vec<String>| {
        let cell = |(at, cell): (usize, &String)| text(if at == 0 { "th" } else { "td" }, "", cell);
        element("tr", "", cells.iter().enumerate().map(cell).collect())
    };
    let head = element("tr", "", head.iter().map(|cell| text("th", "", cell)).collect());
    element(
        "table",
        "ruled",
        vec![
            text("caption", "", title),
            element("thead", "", vec![head]),
            element("tbody", "", rows.into_iter().map(row).collect()),
        ],
    )
}

#[function_component]
fn Measured() -> Html {
    let rows = use_memo((), |()| growth().unwrap_or_default());
    let row = |row: &Growth| {
        let sizes = [row.reduced, row.safra]
            .into_iter()
            .flat_map(|size| [size.nodes, size.height, size.highest_name]);
        [format!("{}, {}", row.states, row.pairs)]
            .into_iter()
            .chain([row.bound].into_iter().chain(sizes).map(|number| number.to_string()))
            .collect()
    };
    let head = [
        "n, k",
        "n(µ+1)",
        "µSTS\nnodes",
        "height",
        "top\nname",
        "Safra\nnodes",
        "height",
        "top\nname",
    ];
    let title = format!(
        "The largest trees met on {GROWTH_AUTOMATA} random automata, {GROWTH_LETTERS} letters each"
    );
    let series = |label: &str, nodes: fn(&Growth) -> usize, is_bound| Series {
        label: label.into(),
        points: rows.iter().map(|row| (row.states, nodes(row))).collect(),
        is_bound,
    };
    let lines = [
        series("µSTS", |row| row.reduced.nodes, false),
        series("Safra", |row| row.safra.nodes, false),
        series("n(µ+1)", |row| row.bound, true),
    ];
    let chart = line_chart(&lines, "nodes against n", size(320.0, 250.0));
    div(
        "row",
        vec![
            table(&title, &head, rows.iter().map(row).collect()),
            fixed_scene(&chart, "Nodes against n", Callback::noop()),
        ],
    )
}

pub fn bounds(ui: &Ui) -> Vec<Html> {
    let cells = |row: &[&str]| row.iter().map(|cell| cell.to_string()).collect();
    let tables = scroller(
        "bounds",
        "Bounds and measurements",
        vec![
            table(
                "What a Streett tree costs",
                &["Part", "Safra", "Piterman", "µSTS"],
                COSTS.iter().map(|row| cells(row)).collect(),
            ),
            table(
                "Determinization = complementation",
                &["Input", "Both"],
                BOUNDS.iter().map(|row| cells(row)).collect(),
            ),
            hint(
                "Each entry is an exponent of 2. Of two lines, the first is for k = O(n) and the second for k = ω(n).",
            ),
            html! { <Measured /> },
        ],
    );
    vec![nothing(), section("hero", "Bounds", vec![tables]), lesson_alone(ui)]
}
