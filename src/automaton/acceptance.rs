//! Emerson-Lei acceptance: marks on states and edges, and a formula over them.

use crate::error::{Error, Result};
use crate::limits::{MAX_ACCEPTANCE_SETS, MAX_NESTING};
use crate::order;
use serde::{Deserialize, Serialize};
use smallvec::SmallVec;

/// The acceptance sets that a state or an edge belongs to, in increasing order.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Marks(SmallVec<[u32; 4]>);

impl Marks {
    /// The marks of each of `count` states or edges, given the members of each set in turn.
    pub fn of_members(
        count: usize,
        sets: impl IntoIterator<Item = impl IntoIterator<Item = usize>>,
    ) -> Vec<Marks> {
        let mut marks = vec![Marks::default(); count];
        for (set, members) in (0..).zip(sets) {
            for member in members {
                if !marks[member].contains(set) {
                    marks[member].0.push(set);
                }
            }
        }
        marks
    }

    pub fn contains(&self, set: u32) -> bool {
        self.0.binary_search(&set).is_ok()
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn iter(&self) -> impl Iterator<Item = u32> {
        self.0.iter().copied()
    }

    pub fn union(&self, other: &Marks) -> Marks {
        self.iter().chain(other.iter()).collect()
    }
}

impl FromIterator<u32> for Marks {
    fn from_iter<I: IntoIterator<Item = u32>>(sets: I) -> Self {
        let mut sets: SmallVec<_> = sets.into_iter().collect();
        order::sort(&mut sets);
        sets.dedup();
        Marks(sets)
    }
}

/// An acceptance set, or its complement.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct MarkSet {
    pub number: u32,
    pub negated: bool,
}

impl MarkSet {
    /// Whether a state or edge with `marks` is in this set.
    pub fn holds(self, marks: &Marks) -> bool {
        marks.contains(self.number) != self.negated
    }
}

/// Which sets a run must visit infinitely or finitely often. Build it with [`Formula::all`] and
/// [`Formula::any`], which keep it flat and free of inner constants.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Formula {
    Constant(bool),
    Inf(MarkSet),
    Fin(MarkSet),
    And(Vec<Formula>),
    Or(Vec<Formula>),
}

impl Formula {
    pub fn inf(number: u32) -> Self {
        Formula::Inf(MarkSet { number, negated: false })
    }

    pub fn fin(number: u32) -> Self {
        Formula::Fin(MarkSet { number, negated: false })
    }

    pub fn all(parts: impl IntoIterator<Item = Formula>) -> Self {
        Self::join(parts, true)
    }

    pub fn any(parts: impl IntoIterator<Item = Formula>) -> Self {
        Self::join(parts, false)
    }

    fn join(parts: impl IntoIterator<Item = Formula>, conjunction: bool) -> Self {
        let mut flat = Vec::new();
        for part in parts {
            match part {
                Formula::Constant(value) if value == conjunction => {}
                Formula::Constant(_) => return part,
                Formula::And(inner) if conjunction => flat.extend(inner),
                Formula::Or(inner) if !conjunction => flat.extend(inner),
                _ => flat.push(part),
            }
        }
        match flat.len() {
            0 => Formula::Constant(conjunction),
            1 => flat.remove(0),
            _ if conjunction => Formula::And(flat),
            _ => Formula::Or(flat),
        }
    }

    /// The formula with each `Inf` and `Fin` replaced by what `replace` makes of it.
    pub fn map_atoms(&self, replace: &impl Fn(&Formula) -> Formula) -> Self {
        match self {
            Formula::Constant(_) => self.clone(),
            Formula::Inf(_) | Formula::Fin(_) => replace(self),
            Formula::And(parts) => Self::all(parts.iter().map(|part| part.map_atoms(replace))),
            Formula::Or(parts) => Self::any(parts.iter().map(|part| part.map_atoms(replace))),
        }
    }

    /// The negation.
    pub fn dual(&self) -> Self {
        match self {
            Formula::Constant(value) => Formula::Constant(!value),
            Formula::Inf(set) => Formula::Fin(*set),
            Formula::Fin(set) => Formula::Inf(*set),
            Formula::And(parts) => Formula::Or(parts.iter().map(Self::dual).collect()),
            Formula::Or(parts) => Formula::And(parts.iter().map(Self::dual).collect()),
        }
    }

    /// The verdict on a run, given which sets it visits infinitely often.
    pub fn holds(&self, recurs: &impl Fn(MarkSet) -> bool) -> bool {
        match self {
            Formula::Constant(value) => *value,
            Formula::Inf(set) => recurs(*set),
            Formula::Fin(set) => !recurs(*set),
            Formula::And(parts) => parts.iter().all(|part| part.holds(recurs)),
            Formula::Or(parts) => parts.iter().any(|part| part.holds(recurs)),
        }
    }

    /// The set of every `Inf` and `Fin`, in the order written.
    pub fn sets(&self) -> Vec<MarkSet> {
        match self {
            Formula::Constant(_) => vec![],
            Formula::Inf(set) | Formula::Fin(set) => vec![*set],
            Formula::And(parts) | Formula::Or(parts) => parts.iter().flat_map(Self::sets).collect(),
        }
    }
}

/// Which end of the priorities is most significant, and which of them accept.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ParityKind {
    MinEven,
    MinOdd,
    MaxEven,
    MaxOdd,
}

impl ParityKind {
    pub const ALL: [Self; 4] = [Self::MinEven, Self::MinOdd, Self::MaxEven, Self::MaxOdd];

    pub fn name(self) -> &'static str {
        match self {
            Self::MinEven => "min even",
            Self::MinOdd => "min odd",
            Self::MaxEven => "max even",
            Self::MaxOdd => "max odd",
        }
    }

    pub fn is_min(self) -> bool {
        matches!(self, Self::MinEven | Self::MinOdd)
    }

    pub fn accepts(self, colour: u32) -> bool {
        colour.is_multiple_of(2) == matches!(self, Self::MinEven | Self::MaxEven)
    }

    pub fn most_significant_first(self, sets: u32) -> impl Iterator<Item = u32> {
        (0..sets).map(move |at| if self.is_min() { at } else { sets - 1 - at })
    }

    /// The first of `colours` that recurs decides, and `otherwise` if none does.
    fn chain(self, colours: &[u32], otherwise: bool) -> Formula {
        colours.iter().rev().fold(Formula::Constant(otherwise), |rest, &colour| {
            if self.accepts(colour) {
                Formula::any([Formula::inf(colour), rest])
            } else {
                Formula::all([Formula::fin(colour), rest])
            }
        })
    }

    /// The meaning of [`Self::chain`] within [`MAX_NESTING`]: the first half accepts, or none of its
    /// rejecting colours recurs and the second half accepts.
    fn halved_chain(self, colours: &[u32], otherwise: bool) -> Formula {
        // Each halving adds two levels, and this leaves room for all that there can be.
        if colours.len() <= MAX_NESTING - 2 * u32::BITS as usize {
            return self.chain(colours, otherwise);
        }
        let (first, second) = colours.split_at(colours.len() / 2);
        let rejecting = first.iter().copied().filter(|&colour| !self.accepts(colour));
        let later = rejecting.map(Formula::fin).chain([self.halved_chain(second, otherwise)]);
        Formula::any([self.halved_chain(first, false), Formula::all(later)])
    }
}

/// A formula over the sets `0..sets`. The constructors give HOA's canonical formulas.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Acceptance {
    pub sets: u32,
    pub formula: Formula,
    /// The `acc-name` to write. Only the constructors set it, so it is never a file's false claim.
    name: Option<String>,
}

impl Acceptance {
    pub const LONGEST_PARITY_CHAIN: u32 = MAX_NESTING as u32 + 1;

    /// Refuses an input with `sets` acceptance sets, if that is too many.
    pub fn check_size(sets: usize) -> Result<()> {
        if sets > MAX_ACCEPTANCE_SETS {
            return Err(Error::limit(format!(
                "there are more than {MAX_ACCEPTANCE_SETS} acceptance sets"
            )));
        }
        Ok(())
    }

    pub fn new(sets: u32, formula: Formula) -> Self {
        Acceptance { sets, formula, name: None }
    }

    fn named(name: String, sets: u32, formula: Formula) -> Self {
        Acceptance { sets, formula, name: Some(name) }
    }

    pub fn name(&self) -> Option<&str> {
        self.name.as_deref()
    }

    pub fn buchi() -> Self {
        Self::named("Buchi".into(), 1, Formula::inf(0))
    }

    pub fn co_buchi() -> Self {
        Self::named("co-Buchi".into(), 1, Formula::fin(0))
    }

    pub fn generalized_buchi(sets: u32) -> Self {
        Self::named(
            format!("generalized-Buchi {sets}"),
            sets,
            Formula::all((0..sets).map(Formula::inf)),
        )
    }

    /// Generalized Büchi, under the name Büchi if there is one set.
    pub fn all_of(sets: u32) -> Self {
        if sets == 1 { Self::buchi() } else { Self::generalized_buchi(sets) }
    }

    /// Pair `i` is `Fin(2i) | Inf(2i + 1)`: G, then B.
    pub fn streett(pairs: u32) -> Self {
        let pair = |i| Formula::any([Formula::fin(2 * i), Formula::inf(2 * i + 1)]);
        Self::named(format!("Streett {pairs}"), 2 * pairs, Formula::all((0..pairs).map(pair)))
    }

    /// Pair `i` is `Fin(2i) & Inf(2i + 1)`.
    pub fn rabin(pairs: u32) -> Self {
        let pair = |i| Formula::all([Formula::fin(2 * i), Formula::inf(2 * i + 1)]);
        Self::named(format!("Rabin {pairs}"), 2 * pairs, Formula::any((0..pairs).map(pair)))
    }

    /// Past [`Self::LONGEST_PARITY_CHAIN`] sets the formula is not the canonical one but a shallower
    /// one of the same meaning, since formulas are walked recursively.
    pub fn parity(kind: ParityKind, sets: u32) -> Self {
        // A run without colours counts as `sets` under min and as −1 under max.
        let uncoloured = kind.accepts(if kind.is_min() { sets } else { 1 });
        let colours: Vec<u32> = kind.most_significant_first(sets).collect();
        let formula = match sets <= Self::LONGEST_PARITY_CHAIN {
            true => kind.chain(&colours, uncoloured),
            false => kind.halved_chain(&colours, uncoloured),
        };
        Self::named(format!("parity {} {sets}", kind.name()), sets, formula)
    }

    /// The kind that [`Self::parity`] was given, if it made this condition.
    pub fn parity_kind(&self) -> Option<ParityKind> {
        let name = self.name()?.strip_prefix("parity ")?;
        ParityKind::ALL.into_iter().find(|kind| name.starts_with(kind.name()))
    }
}
