//! What the page is, and its keys.

use yew::prelude::*;

const KEYS: [(&str, &str); 10] = [
    ("a letter, or 1 to 9", "Read that letter, or the one on that button"),
    ("→  ←", "Step forward and back. A clicker's PageDown and PageUp do the same."),
    ("Home  End", "Restart; go to the end of the word or of its loop"),
    ("Space", "Play and pause"),
    ("(  )", "Start and close the cycle of an infinite word"),
    ("Tab, Enter", "Reach and select a node, a state, a path or a dot of the runs"),
    ("Shift + arrows", "Pan the drawing that has the focus"),
    ("Ctrl + Z, Ctrl + Y", "Undo and redo in Edit, and undo while you build a tree"),
    ("b or .", "In Present, blank the screen. A letter b is read there by its digit."),
    ("Esc", "Close a menu or a notice, or stop presenting"),
];

#[function_component]
pub fn Help() -> Html {
    html! {
        <div class="stack">
            <p>
                {"A nondeterministic automaton on infinite words has many runs on one word. The tree keeps track of all of them, "}
                {"so that the trees are the states of a deterministic automaton. The Tour explains it from the start."}
            </p>
            <dl class="facts">{for KEYS.map(|(key, meaning)| html! { <><dt>{key}</dt><dd>{meaning}</dd></> })}</dl>
            <p class="hint">
                {"The µSTS, a reduced Safra tree for Streett automata, is from Yang Cai and Ting Zhang, "}
                {"“Can Nondeterminism Help Complementation?”, GandALF 2012, with the corrections listed under Debug."}
            </p>
        </div>
    }
}
