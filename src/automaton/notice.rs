//! What the user has to be told about an automaton that was read or made.

use std::fmt;

/// Displayed as the messages of errors are: one sentence, without a capital or a full stop.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Notice {
    /// A tool's own output stood beside the automaton. `first` is ready to be shown.
    SkippedLines {
        line: usize,
        count: usize,
        first: String,
    },
    /// The language is empty, in a format where that is usually a slip.
    NoAcceptingRun,
    /// A BA file has both `[name]` and `name`.
    MixedBrackets {
        name: String,
    },
    FiniteAutomatonAsBuchi,
    /// How many states the alternating automaton had.
    AlternationRemoved {
        states: usize,
    },
    /// Something reads, but was probably meant otherwise. The sentence says how to write that.
    Slip(String),
    /// Propositions such as `x > 3`. `names` are the first of them, ready to be shown.
    Expressions {
        names: Vec<String>,
        count: usize,
    },
    /// Formulas were taken from a model in Promela or SMV.
    ModelSkipped,
    /// Named letters became propositions, and the other valuations needed a state to go to.
    SinkAdded {
        state: usize,
    },
}

impl Notice {
    /// Whether the input probably has a slip. The other notices say how it was understood.
    pub fn is_warning(&self) -> bool {
        matches!(
            self,
            Notice::SkippedLines { .. }
                | Notice::Slip(_)
                | Notice::NoAcceptingRun
                | Notice::MixedBrackets { .. }
        )
    }
}

impl fmt::Display for Notice {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Notice::SkippedLines { line, count: 1, first } => {
                write!(f, "line {line} is not part of an automaton and was skipped: {first}")
            }
            Notice::SkippedLines { line, count, first } => write!(
                f,
                "{count} lines from line {line} on are not part of an automaton and were skipped; the first is {first}"
            ),
            Notice::NoAcceptingRun => f.write_str(
                "the automaton has no accepting run, so its language is empty; \
                 check its initial and accepting states",
            ),
            Notice::MixedBrackets { name } => write!(
                f,
                "the state {name} is written both with and without square brackets, \
                 which in BA makes two different states"
            ),
            Notice::FiniteAutomatonAsBuchi => f.write_str(
                "JFLAP's finite automaton was read as a Büchi automaton: \
                 a run accepts when it visits a final state infinitely often",
            ),
            Notice::AlternationRemoved { states } => write!(
                f,
                "the input is alternating; its alternation was removed, \
                 so each state here stands for a set of its {states} states"
            ),
            Notice::Slip(sentence) => f.write_str(sentence),
            Notice::Expressions { names, count: 1 } => write!(
                f,
                "{} is one proposition, independent of any other: what is inside it is not looked at",
                names.join(", ")
            ),
            Notice::Expressions { names, count } => write!(
                f,
                "{}{} are one proposition each, and independent: \
                 any of them can hold together, since what is inside them is not looked at",
                names.join(", "),
                if *count > names.len() {
                    format!(" and {} more", count - names.len())
                } else {
                    String::new()
                }
            ),
            Notice::ModelSkipped => {
                f.write_str("only the model's LTL properties were read, and the rest was skipped")
            }
            Notice::SinkAdded { state } => write!(
                f,
                "state {state} was added as a sink: HOA has a proposition for each letter, \
                 and the valuations that are no letter lead there"
            ),
        }
    }
}

/// Notices are about a text, so two automata are equal whatever theirs are.
#[derive(Clone, Debug, Default, Eq)]
pub struct Notices(pub Vec<Notice>);

impl PartialEq for Notices {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}
