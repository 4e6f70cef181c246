//! The syntaxes, and the dialects of the infix one. Those share their operators, and differ in what
//! a word is and in how operators group.

use super::syntax::Binary;
use serde::{Deserialize, Serialize};

/// How a formula is written.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Syntax {
    /// As in Spot and Spin: `GF a -> GF b`, or `[]<> a -> []<> b`. Text that is no formula there may
    /// have words for operators, comparisons, LaTeX, or a model checker's `ltl { … }` or `LTLSPEC`.
    #[default]
    Infix,
    /// LBT's prefix form, which Storm and PRISM write: `i G F "a" G F "b"`.
    Lbt,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialect {
    /// Spot's syntax. Whatever is a formula in it is read so, and no other dialect is asked.
    Spot,
    /// Spot's, with comparisons, operators as words, and what comes from slides and papers.
    Loose,
    /// The same, from someone who does not write X, F and G for operators. So `Grant` is a name.
    Spelled,
    /// Inside Promela's `ltl { … }`.
    Promela,
    /// After NuSMV's `LTLSPEC`.
    Smv,
}

impl Dialect {
    /// Whether this is the syntax of one tool, whose reading needs no remark.
    pub fn is_a_model_checkers(self) -> bool {
        matches!(self, Dialect::Promela | Dialect::Smv)
    }

    /// A higher one binds more tightly. All are above 0.
    pub fn precedence(self, operator: Binary) -> u8 {
        match operator {
            Binary::Implies => 1,
            Binary::Equivalent if self == Dialect::Smv => 2,
            Binary::Equivalent => 1,
            Binary::Or => 3,
            Binary::Xor if self == Dialect::Smv => 3,
            Binary::Xor => 4,
            Binary::And => 5,
            Binary::Until | Binary::Release | Binary::WeakUntil | Binary::StrongRelease => 6,
        }
    }

    pub fn groups_left(self, operator: Binary) -> bool {
        match self {
            Dialect::Spot | Dialect::Loose | Dialect::Spelled => false,
            Dialect::Promela => true,
            Dialect::Smv => operator != Binary::Implies,
        }
    }
}
